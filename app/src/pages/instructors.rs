//! An instructor's page, and their list: the selected one's courses are below it, and a course's students
//! below those.

use leptos::{children::ViewFnOnce, either::Either, prelude::*};
use registrar_domain::{Id, Kind, Link};

use super::{
    records::{details::RecordPage, list::ListHeading},
    sections::current::CurrentSections,
};
use crate::{
    client::{location::page_params, me::Me, resource::live_resource},
    grid::{Listing, RecordGrid},
    server_fns::reports,
    ui::failure::{Loading, failed},
};

#[component]
pub fn InstructorPage(id: Id) -> impl IntoView {
    let summary = move || view! { <CurrentSections kind=Kind::Instructors id /> };
    view! { <RecordPage kind=Kind::Instructors id summary /> }
}

#[component]
pub fn InstructorsPage() -> impl IntoView {
    let params = page_params();
    let selected = move |name| Memo::new(move |_| params.read().of(name).parse::<Id>().ok());
    let (instructor, course) = (selected("selected"), selected("courses-selected"));
    let listing =
        Listing { selects_for: &["courses-", "enrollments-"], ..Listing::of(Kind::Instructors) };
    let below = move |instructor| {
        view! {
            <CoursesTaught instructor />
            {move || course.get().map(|course| view! { <StudentsTaught instructor course /> })}
        }
    };
    view! {
        <ListHeading kind=Kind::Instructors />
        <RecordGrid listing />
        {move || instructor.get().map(below)}
    }
}

#[component]
fn CoursesTaught(instructor: Id) -> impl IntoView {
    let words = |instructor: Link, _| Some(format!("Courses taught by {}", instructor.name));
    let title = move || view! { <SelectionTitle instructor words /> };
    let listing =
        Listing { selects_for: &["enrollments-"], ..first_list(Kind::Instructors, instructor) };
    view! {
        <ListSection title>
            <RecordGrid listing />
        </ListSection>
    }
}

#[component]
fn StudentsTaught(instructor: Id, course: Id) -> impl IntoView {
    let words = move |_, courses: Vec<Link>| {
        let course = courses.into_iter().find(|link| link.id == course)?;
        Some(format!("Students in {}", course.name))
    };
    let title = move || view! { <SelectionTitle instructor words /> };
    let grades = Me::role().grades();
    let actions = move || {
        let href = format!("/courses/{course}/gradebook");
        grades.then(|| {
            view! {
                <a class="button" href=href>
                    "Gradebook"
                </a>
            }
        })
    };
    view! {
        <ListSection title actions>
            <RecordGrid listing=first_list(Kind::Courses, course) />
        </ListSection>
    }
}

/// A list below the instructors', under a title of its own.
#[component]
fn ListSection(
    #[prop(into)] title: ViewFnOnce,
    #[prop(optional, into)] actions: ViewFnOnce,
    children: Children,
) -> impl IntoView {
    view! {
        <section class="related">
            <div class="heading">
                <h2>{title.run()}</h2>
                <div class="actions">{actions.run()}</div>
            </div>
            {children()}
        </section>
    }
}

/// A selection that no longer holds is no error: its section is simply not shown.
#[component]
fn SelectionTitle(
    instructor: Id,
    /// Given the instructor and their courses. `None` if the selection no longer holds.
    words: impl Fn(Link, Vec<Link>) -> Option<String> + Copy + Send + 'static,
) -> impl IntoView {
    let teaching = live_resource(|| (), move |()| reports::teaching(instructor));
    let title = move |teaching: Option<(Link, Vec<Link>)>| match teaching
        .and_then(|(instructor, courses)| words(instructor, courses))
    {
        Some(title) => Either::Left(title),
        None => Either::Right(view! { <span class="stale"></span> }),
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || teaching.get().map(|teaching| teaching.map(title))}
            </ErrorBoundary>
        </Transition>
    }
}

/// The first list of the record's own page.
fn first_list(owner: Kind, id: Id) -> Listing {
    Listing::related(&owner.declared().related[0], owner, id)
}
