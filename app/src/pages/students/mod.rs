//! The pages that only students have.

#[cfg(feature = "ssr")]
mod grade_key;
#[cfg(feature = "ssr")]
pub mod printed;
mod transcript;

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind, ListQuery, Shortcut};
use transcript::TranscriptSummary;

use super::records::{details::RecordPage, list::ListHeading, related::FirstList};
use crate::{
    client::{location::page_params, me::Me},
    grid::{Listing, RecordGrid},
};

#[component]
pub fn StudentPage(id: Id) -> impl IntoView {
    if !Me::role().sees_whole_students() {
        return Either::Left(view! { <RecordPage kind=Kind::Students id /> });
    }
    let transcript = format!("/students/{id}/transcript");
    let actions = || {
        view! {
            <a class="button" href=transcript>
                "Transcript"
            </a>
        }
    };
    Either::Right(view! {
        <RecordPage kind=Kind::Students id>
            <FirstList slot actions>
                <TranscriptSummary student=id />
            </FirstList>
        </RecordPage>
    })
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
