//! The pages that only students have.

mod course_check;
pub mod courses;
#[cfg(feature = "ssr")]
mod grade_key;
#[cfg(feature = "ssr")]
pub mod printed;
pub mod summary;

use leptos::prelude::*;
use registrar_domain::{Id, Kind, ListQuery, Shortcut};
use summary::StudentCards;

use super::records::{details::RecordPage, list::ListHeading};
use crate::{
    client::{location::page_params, me::Me},
    grid::{Listing, RecordGrid},
};

#[component]
pub fn StudentPage(id: Id) -> impl IntoView {
    let summary =
        move || Me::role().sees_whole_students().then(|| view! { <StudentCards student=id /> });
    view! { <RecordPage kind=Kind::Students id summary /> }
}

#[component]
pub fn StudentsPage() -> impl IntoView {
    let (params, role) = (page_params(), Me::role());
    let is_own = |name: &str| ListQuery::reads(Kind::Students, name) && !ListQuery::pages(name);
    let shortcut = move |one: &'static Shortcut| {
        view! {
            <a class="button" href=move || params.get().keep(is_own).at(one.path)>
                {one.label}
            </a>
        }
    };
    // The first stands next to the page's own buttons, which follow.
    let shortcuts = Kind::Students.declared().on_pages.for_many.iter().rev();
    let shortcuts = shortcuts.filter(|one| (one.shown_to)(role)).map(shortcut).collect_view();
    view! {
        <ListHeading kind=Kind::Students>{shortcuts}</ListHeading>
        <RecordGrid listing=Listing::of(Kind::Students) />
    }
}
