//! The college's logo and name, as they head a page.

use leptos::prelude::*;
use registrar_domain::College;

/// It is empty for a college that has neither.
#[component]
pub fn CollegeName(college: &'static College) -> impl IntoView {
    let name = Some(college.setting("name")).filter(|name| !name.is_empty());
    view! {
        <div class="college-name">
            {college.logo_path().map(|path| view! { <img src=path alt="" /> })}
            {name.map(|name| view! { <strong dir="auto">{name}</strong> })}
        </div>
    }
}
