//! The title of the browser's tab: the page's own, and then the college's name.

use leptos::prelude::*;
use leptos_meta::Title;
use registrar_domain::College;

use crate::client::college::OurCollege;

#[component]
pub fn TabTitle() -> impl IntoView {
    let college = OurCollege::here();
    let on_server = college.now();
    let formatter = move |page: String| {
        if cfg!(feature = "ssr") {
            // There, leptos_meta writes the title after the render, and without escaping it.
            title(&page, on_server).replace('&', "&amp;").replace('<', "&lt;")
        } else {
            title(&page, college.get())
        }
    };
    view! { <Title formatter /> }
}

fn title(page: &str, college: &College) -> String {
    format!("{page} · {}", college.definition.get("name").unwrap_or("Registrar"))
}
