//! The pages that only courses have.

pub mod credits;
pub mod enroll;
pub mod gradebook;
mod pasted_grades;
mod pasted_list;
pub mod roster;

use leptos::prelude::*;
use registrar_domain::{Kind, ListQuery};

use super::records::list::ListHeading;
use crate::{
    client::{location::page_params, me::Me},
    grid::{Listing, RecordGrid},
};

#[component]
pub fn CoursesPage() -> impl IntoView {
    let (params, role) = (page_params(), Me::role());
    let credits =
        move || params.get().keep(|name| !ListQuery::arranges(name)).at("/courses/credits");
    view! {
        <ListHeading kind=Kind::Courses>
            <Show when=move || role.edits()>
                <a class="button" href=credits>
                    "Update credits"
                </a>
            </Show>
        </ListHeading>
        <RecordGrid listing=Listing::of(Kind::Courses) />
    }
}
