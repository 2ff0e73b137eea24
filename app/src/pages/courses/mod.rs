//! The pages that only courses have.

pub mod credits;
pub mod enroll;
pub mod gradebook;
mod pasted_grades;
mod pasted_list;
pub mod roster;

use leptos::prelude::*;
use registrar_domain::{Kind, ListQuery};

use super::records::list;
use crate::{
    client::{location::page_params, me::Me},
    grid::{Listing, grid},
};

#[component]
pub fn CoursesPage() -> impl IntoView {
    let params = page_params();
    let credits =
        move || params.get().keep(|name| !ListQuery::arranges(name)).at("/courses/credits");
    let credits = Me::role().edits().then(|| {
        view! {
            <a class="button" href=credits>
                "Update credits"
            </a>
        }
        .into_any()
    });
    list::page_with(Kind::Courses, credits, grid(Listing::of(Kind::Courses)))
}
