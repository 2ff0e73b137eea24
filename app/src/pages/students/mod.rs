//! The pages that only students have.

#[cfg(feature = "ssr")]
mod grade_key;
#[cfg(feature = "ssr")]
pub mod printed;
mod transcript;

use leptos::prelude::*;
use registrar_domain::{Id, Kind, ListQuery, Shortcut};

use super::records::{details, list, related::Additions};
use crate::{
    client::location::page_params,
    client::me::Me,
    grid::{Listing, grid},
    ui::{views::CollectAny, widgets::button_link},
};

#[component]
pub fn StudentPage(id: Id) -> impl IntoView {
    let additions = Me::role().sees_whole_students().then(|| Additions {
        actions: vec![button_link(format!("/students/{id}/transcript"), "Transcript")],
        above: Some(transcript::summary(id)),
        size: None,
    });
    details::page_with(Kind::Students, id, additions.unwrap_or_default())
}

#[component]
pub fn StudentsPage() -> impl IntoView {
    let params = page_params();
    let is_own = |name: &str| ListQuery::reads(Kind::Students, name) && !ListQuery::pages(name);
    let link = |one: &'static Shortcut| {
        view! {
            <a class="button" href=move || params.get().keep(is_own).at(one.path)>
                {one.label}
            </a>
        }
    };
    // The first stands next to the page's own buttons, which follow.
    let shortcuts = Kind::Students.declared().on_pages.for_many.iter().rev();
    let shortcuts = shortcuts.filter(|one| (one.shown_to)(Me::role())).map(link).collect_any();
    list::page_with(Kind::Students, Some(shortcuts.into_any()), grid(Listing::of(Kind::Students)))
}
