//! An instructor's Home: the grades that they owe, and their sections.

use leptos::prelude::*;
use registrar_domain::{
    GradesDue, Kind, Link, MissingGrades, UngradedRoster, grouped,
    registration::{SectionListing, TermState},
};

use super::{week::OwnWeek, whose::Whose};
use crate::{
    client::college::OurCollege, pages::sections::current::section_and_time,
    server_fns::home::InstructorHome, ui::week::Entry,
};

#[component]
pub fn Instructor(home: InstructorHome) -> impl IntoView {
    let InstructorHome { instructor, today, terms, other_courses, missing_grades } = home;
    let (owed, not_due): (Vec<_>, Vec<_>) =
        missing_grades.into_iter().partition(MissingGrades::are_owed);
    let owes_none = owed.is_empty().then(|| {
        view! {
            <section class="card">
                <h2>"Grades"</h2>
                <p class="granted">"You owe none for a term that has ended."</p>
            </section>
        }
    });
    let cards = |all: Vec<MissingGrades>| {
        all.into_iter().map(|missing| view! { <GradesToGive missing /> }).collect_view()
    };
    let entry = |listing: &SectionListing| Entry::new(listing.clone(), "", &[]);
    let week =
        terms.iter().map(|(term, own)| (term.clone(), own.iter().map(entry).collect())).collect();
    let has_sections = !terms.is_empty();
    let sections = terms.into_iter().map(|(term, sections)| view! { <Sections term sections /> });
    view! {
        <Whose kind=Kind::Instructors person=instructor />
        <div class="cards">
            <div>{cards(owed)} {owes_none} <OwnWeek terms=week today /></div>
            <div>
                {sections.collect_view()} {cards(not_due)}
                <OtherCourses courses=other_courses has_sections />
            </div>
        </div>
    }
}

/// Those of one term.
#[component]
fn GradesToGive(missing: MissingGrades) -> impl IntoView {
    let (college, are_owed) = (OurCollege::here().get(), missing.are_owed());
    let title = match &missing.term {
        Some(term) if are_owed => format!("Grades owed for {}", term.name),
        Some(term) => format!("Not graded yet in {}", term.name),
        None => "Not graded yet".into(),
    };
    let deadline = match missing.due {
        GradesDue::Now(Some(day)) => Some(format!("Please enter them by {}.", college.date(day))),
        GradesDue::Overdue(day) => Some(format!(
            "Grading closed on {}. Give these grades to the registrar's office.",
            college.date(day)
        )),
        _ => None,
    };
    let line = |roster: UngradedRoster| {
        view! {
            <li>
                <a href=roster.gradebook_path()>{roster.name()}</a>
                <span>{format!("{} to grade", grouped(roster.missing))}</span>
            </li>
        }
    };
    view! {
        <section class="card">
            <h2>{title}</h2>
            {deadline.map(|deadline| view! { <p class="banner">{deadline}</p> })}
            <ul class="lines">{missing.rosters.into_iter().map(line).collect_view()}</ul>
        </section>
    }
}

#[component]
fn Sections(term: TermState, sections: Vec<SectionListing>) -> impl IntoView {
    let college = OurCollege::here().get();
    let line = |section: SectionListing| {
        let when = section_and_time(college, &section);
        let SectionListing { number, title, seats, .. } = section;
        let waiting = (seats.waiting > 0).then(|| format!(" · {} waiting", seats.waiting));
        view! {
            <li>
                <a href=Kind::Sections.record_path(seats.section)>{format!("{number} {title}")}</a>
                <span>{format!("{} enrolled", seats.enrolled)}</span>
                <p class="muted">{format!("{when}{}", waiting.unwrap_or_default())}</p>
            </li>
        }
    };
    view! {
        <section class="card">
            <h2>{format!("Your sections in {}", term.term.name)}</h2>
            <p class="muted">
                {format!("{} to {}", college.date(term.start), college.date(term.end))}
            </p>
            <ul class="lines">{sections.into_iter().map(line).collect_view()}</ul>
        </section>
    }
}

/// A college may do without sections, so these may be all of an instructor's courses.
#[component]
fn OtherCourses(courses: Vec<Link>, has_sections: bool) -> impl IntoView {
    let line = |course: Link| {
        view! {
            <li>
                <a href=Kind::Courses.record_path(course.id)>{course.name.to_string()}</a>
            </li>
        }
    };
    let none = courses
        .is_empty()
        .then(|| view! { <p class="muted">"The office has given you none yet."</p> });
    (!has_sections || !courses.is_empty()).then(|| {
        view! {
            <section class="card">
                <h2>{if has_sections { "Your other courses" } else { "Your courses" }}</h2>
                <ul class="lines">{courses.into_iter().map(line).collect_view()}</ul>
                {none}
            </section>
        }
    })
}
