//! A student's courses and waits in one term: as a card, and as the entries of their week.

use leptos::prelude::*;
use registrar_domain::{
    CurrentCourse, CurrentWait, Grade, HeldSection, Kind, TermCourses,
    registration::{Refused, SectionListing},
};

use crate::{
    client::college::OurCollege, pages::sections::current::section_in_words, ui::week::Entry,
};

#[component]
pub fn CoursesCard(
    term: TermCourses,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (TermCourses { term, credits, courses, waits, withdraw_by, .. }, college) =
        (term, OurCollege::here().get());
    let limit = term.max_credits.map(|most| college.number(&format!(" of at most {most}")));
    let facts = format!(
        "{} to {} · {}{}",
        college.date(term.start),
        college.date(term.end),
        college.credits(credits),
        limit.unwrap_or_default(),
    );
    let withdrawing = withdraw_by.map(|by| {
        let words = format!("Withdrawing, with a W, is possible until {}. ", college.moment(by));
        view! { <p class="muted">{words} {children.map(|children| children())}</p> }
    });
    let courses = courses.into_iter().map(|course| view! { <CourseLine course /> }).collect_view();
    let waits = waits.into_iter().map(|wait| view! { <WaitLine wait /> }).collect_view();
    view! {
        <section class="card">
            <h2>{format!("Courses in {}", term.term.name)}</h2>
            <p class="muted">{facts}</p>
            <ul class="lines">{courses}{waits}</ul>
            {withdrawing}
        </section>
    }
}

#[component]
fn CourseLine(course: CurrentCourse) -> impl IntoView {
    let (CurrentCourse { course, credits, grade, sections, .. }, college) =
        (course, OurCollege::here().get());
    let mut details = sections.iter().map(|held| section_in_words(college, &held.listing));
    let without = if grade.is_some_and(Grade::is_withdrawal) { "Withdrawn" } else { "No section" };
    let first =
        format!("{} · {}", details.next().unwrap_or(without.into()), college.credits(credits));
    let details =
        [first].into_iter().chain(details).map(|words| view! { <p class="muted">{words}</p> });
    let details = details.collect_view();
    let problems =
        sections.iter().filter_map(problem).map(|words| view! { <p class="problem">{words}</p> });
    let problems = problems.collect_view();
    view! {
        <li>
            <a href=Kind::Courses.record_path(course.id)>{course.name.to_string()}</a>
            <strong>{grade.map(|grade| college.grade(grade))}</strong>
            {details}
            {problems}
        </li>
    }
}

#[component]
fn WaitLine(wait: CurrentWait) -> impl IntoView {
    let college = OurCollege::here().get();
    let details =
        awaited(&wait).map(|one| view! { <p class="muted">{section_in_words(college, one)}</p> });
    let details = details.collect_view();
    let (state, problem) = wait_in_words(&wait);
    let SectionListing { course, number, title, .. } = wait.section;
    view! {
        <li>
            <a href=Kind::Courses.record_path(course)>{format!("{number} {title}")}</a>
            <span class="waiting">{state}</span>
            {details}
            {problem.map(|why| view! { <p class="problem">{why}</p> })}
        </li>
    }
}

/// Where a wait stands, and what is wrong with it.
fn wait_in_words(wait: &CurrentWait) -> (String, Option<String>) {
    let Some(position) = wait.position else {
        return ("No seat".into(), Some("Registration has closed, so this wait is over.".into()));
    };
    let passed_over = (!wait.obstacles.is_empty())
        .then(|| format!("Would not get a free seat. {}", wait.obstacles));
    (format!("Waitlist, number {position}"), passed_over)
}

fn awaited(wait: &CurrentWait) -> impl Iterator<Item = &SectionListing> {
    (!wait.holds_section).then_some(&wait.section).into_iter().chain(&wait.parts)
}

fn problem(held: &HeldSection) -> Option<String> {
    if held.listing.is_cancelled {
        return Some(format!("{} is cancelled.", held.listing.name()));
    }
    (!held.troubles.is_empty()).then(|| Refused::in_words(&held.troubles))
}

/// The sections that they have or still wait for, each with a remark if there is anything to say.
pub fn entries(term: &TermCourses) -> Vec<(Entry, String)> {
    let held = term.courses.iter().flat_map(|course| &course.sections);
    let mut all = Vec::from_iter(held.filter(|held| !held.listing.is_cancelled).map(|held| {
        (Entry::new(held.listing.clone(), "", &held.troubles), problem(held).unwrap_or_default())
    }));
    for wait in term.waits.iter().filter(|wait| wait.position.is_some()) {
        let entry = |listing: &SectionListing| Entry::new(listing.clone(), "waiting", &[]);
        all.extend(awaited(wait).map(|listing| (entry(listing), wait_in_words(wait).0)));
    }
    all
}
