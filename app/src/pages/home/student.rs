//! A student's Home: their week, their grades and what stands in their way.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Id, Kind, Params, StudentSummary, TermCourses, TranscriptTotals,
    registration::{Obstacle, Rule, SectionListing, TermState},
};

use super::{week::OwnWeek, whose::Whose};
use crate::{
    client::{alarm::set_alarm, changes::Changes, college::OurCollege},
    pages::students::{
        courses::{CoursesCard, entries},
        summary::{GradesCard, RegistrationCard},
    },
    server_fns::home::StudentHome,
};

#[component]
pub fn Student(home: StudentHome) -> impl IntoView {
    let StudentHome { today, student, summary, registering, seconds_to_next_deadline } = home;
    let changes = Changes::here();
    set_alarm(move || seconds_to_next_deadline, move || changes.announce());
    let StudentSummary { totals, class_level, permitted, obstacles, terms, last_terms, .. } =
        summary;
    // For most of the year registration is simply closed, and the week matters more.
    let is_pressing = registering.iter().any(TermState::is_open)
        || obstacles.iter().any(|obstacle| obstacle.rule != Rule::Closed);
    let registration = view! { <Registration obstacles permitted terms=registering /> };
    let (above, beside) =
        if is_pressing { (Some(registration), None) } else { (None, Some(registration)) };
    let week = |own: &TermCourses| {
        (own.term.clone(), entries(own).into_iter().map(|(entry, _)| entry).collect())
    };
    let week = terms.iter().map(week).collect();
    let courses = |term: TermCourses| {
        let href = format!("/registration?term={}", term.term.term.id);
        view! {
            <CoursesCard term>
                <a href=href>"Withdraw from a course"</a>
            </CoursesCard>
        }
    };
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
                {terms.into_iter().map(courses).collect_view()}
                {last_terms.into_iter().map(|term| view! { <GradesCard term /> }).collect_view()}
                <Standing student=student.id totals class_level />
            </div>
        </div>
    }
}

#[component]
fn Registration(
    obstacles: Vec<Obstacle>,
    permitted: Vec<SectionListing>,
    terms: Vec<TermState>,
) -> impl IntoView {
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
    let permit = |section: SectionListing| {
        let search = Params::default().with("term", section.term).with("q", &section.number);
        view! {
            <p>
                "You have a permit for " <a href=search.at("/registration")>{section.name()}</a>
                ". To take it, add it yourself."
            </p>
        }
    };
    view! {
        <RegistrationCard obstacles windows=Vec::new()>
            {permitted.into_iter().map(permit).collect_view()}
            {terms.into_iter().map(link).collect_view()}
        </RegistrationCard>
    }
}

#[component]
fn Standing(student: Id, totals: TranscriptTotals, class_level: Option<String>) -> impl IntoView {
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
                {class_level.map(|level| view! { <li>"Class level"<strong>{level}</strong></li> })}
            </ul>
        </section>
    }
}
