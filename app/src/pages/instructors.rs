//! The instructors' list, with the selected one's courses below it and a course's students below those.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Link};

use super::records::{list, related::section};
use crate::{
    client::location::page_params,
    grid::{Listing, grid},
    server_fns::reports,
    ui::{load::load_and_follow, widgets::button_link},
};

#[component]
pub fn InstructorsPage() -> impl IntoView {
    let params = page_params();
    let selected = move |name| Memo::new(move |_| params.read().of(name).parse::<Id>().ok());
    let (instructor, course) = (selected("selected"), selected("courses-selected"));
    let below = move |instructor| {
        view! {
            {courses_of(instructor)}
            {move || course.get().map(|course| students_of(instructor, course))}
        }
        .into_any()
    };
    let instructors = grid(Listing {
        selects_for: &["courses-", "enrollments-"],
        ..Listing::of(Kind::Instructors)
    });
    list::page_with(
        Kind::Instructors,
        None,
        view! {
            {instructors}
            {move || instructor.get().map(below)}
        }
        .into_any(),
    )
}

/// The first list of the record's own page.
fn listing(owner: Kind, id: Id) -> Listing {
    Listing::related(&owner.declared().related[0], owner, id)
}

fn courses_of(instructor: Id) -> AnyView {
    let title =
        title(instructor, |(instructor, _)| Some(format!("Courses taught by {}", instructor.name)));
    let listing = listing(Kind::Instructors, instructor);
    section(title, vec![], grid(Listing { selects_for: &["enrollments-"], ..listing }))
}

fn students_of(instructor: Id, course: Id) -> AnyView {
    let title = title(instructor, move |(_, courses)| {
        courses
            .into_iter()
            .find(|link| link.id == course)
            .map(|course| format!("Students in {}", course.name))
    });
    let grades = crate::client::me::Me::role().grades();
    let gradebook =
        grades.then(|| button_link(format!("/courses/{course}/gradebook"), "Gradebook")).into_any();
    section(title, vec![gradebook], grid(listing(Kind::Courses, course)))
}

/// A selection that no longer holds is no error: its section is simply not shown.
fn title(
    instructor: Id,
    words: impl Fn((Link, Vec<Link>)) -> Option<String> + Clone + Send + Sync + 'static,
) -> AnyView {
    load_and_follow(
        move || reports::teaching(instructor),
        move |found| match found.and_then(&words) {
            Some(title) => title.into_any(),
            None => view! { <span class="stale"></span> }.into_any(),
        },
    )
}
