//! A student's Home: their week, their grades and what stands in their way.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    CurrentCourse, CurrentWait, Id, Kind, StudentSummary, TermCourses, TranscriptTotals,
    registration::{Obstacle, Rule, TermState},
};

use super::{week::OwnWeek, whose::Whose};
use crate::{
    client::college::OurCollege,
    pages::students::summary::{CoursesCard, GradesCard, RegistrationCard},
    server_fns::home::StudentHome,
    ui::week::Entry,
};

#[component]
pub fn Student(home: StudentHome) -> impl IntoView {
    let StudentHome { today, student, summary, registering } = home;
    let StudentSummary { totals, obstacles, terms, last_terms, .. } = summary;
    // For most of the year registration is simply closed, and the week matters more.
    let is_pressing = registering.iter().any(TermState::is_open)
        || obstacles.iter().any(|obstacle| obstacle.rule != Rule::Closed);
    let registration = view! { <Registration obstacles terms=registering /> };
    let (above, beside) =
        if is_pressing { (Some(registration), None) } else { (None, Some(registration)) };
    let week = terms.iter().map(|own| (own.term.clone(), entries(own))).collect();
    let no_courses = terms.is_empty().then(|| {
        view! {
            <section class="card">
                <h2>"Your courses"</h2>
                <p class="muted">"You have none in the present term, or in any to come."</p>
            </section>
        }
    });
    view! {
        <Whose kind=Kind::Students person=student.clone() />
        <div class="cards">
            <div>{above} <OwnWeek terms=week today /> {no_courses} {beside}</div>
            <div>
                {terms.into_iter().map(|term| view! { <CoursesCard term /> }).collect_view()}
                {last_terms.into_iter().map(|term| view! { <GradesCard term /> }).collect_view()}
                <Standing student=student.id totals />
            </div>
        </div>
    }
}

fn entries(term: &TermCourses) -> Vec<Entry> {
    let held = |course: &CurrentCourse| {
        let warnings = Vec::from_iter(course.clash.as_ref().map(|_| "clash"));
        Some(Entry { listing: course.section.clone()?, state: "", warnings })
    };
    let awaited = |wait: &CurrentWait| Entry {
        listing: wait.section.clone(),
        state: "waiting",
        warnings: Vec::new(),
    };
    term.courses.iter().filter_map(held).chain(term.waits.iter().map(awaited)).collect()
}

#[component]
fn Registration(obstacles: Vec<Obstacle>, terms: Vec<TermState>) -> impl IntoView {
    let college = OurCollege::here().get();
    // While none is open, the obstacles say when they will be.
    let is_any_open = terms.iter().any(TermState::is_open);
    let link = move |term: TermState| {
        let href = format!("/registration?term={}", term.term.id);
        if is_any_open {
            Either::Left(view! {
                <a class="button" class:primary=term.is_open() href=href>
                    {term.window_in_words_for(college)}
                </a>
            })
        } else {
            Either::Right(
                view! { <a href=href>{format!("See the courses of {}", term.term.name)}</a> },
            )
        }
    };
    view! {
        <RegistrationCard obstacles windows=Vec::new()>
            {terms.into_iter().map(link).collect_view()}
        </RegistrationCard>
    }
}

#[component]
fn Standing(student: Id, totals: TranscriptTotals) -> impl IntoView {
    let college = OurCollege::here().get();
    let gpa = totals.gpa.map_or("None yet".into(), |gpa| college.number(&gpa.to_string()));
    view! {
        <section class="card">
            <div class="card-title">
                <h2>"Overall"</h2>
                <a href=format!("/students/{student}/transcript")>"Your transcript"</a>
            </div>
            <ul class="lines">
                <li>"GPA"<strong>{gpa}</strong></li>
                <li>
                    "Credits earned"<strong>{college.number(&totals.earned.to_string())}</strong>
                </li>
            </ul>
        </section>
    }
}
