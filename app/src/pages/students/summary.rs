//! The answers to a student's phone call: their courses, what keeps them from registering, and their grades.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Id, Kind, Line, StudentSummary, TermCourses, TermRecord, TranscriptTotals,
    registration::Obstacle,
};

use super::{course_check::CourseCheckForm, courses::CoursesCard};
use crate::{
    client::{college::OurCollege, resource::live_resource},
    server_fns::summaries::student_summary,
    ui::failure::{Loading, failed},
};

#[component]
pub fn StudentCards(student: Id) -> impl IntoView {
    let summary = live_resource(|| (), move |()| student_summary(student));
    // An error is shown once, in place of the courses.
    let loaded = move || summary.get()?.ok()?;
    let registering = move || {
        let StudentSummary { obstacles, windows, class_level, .. } = loaded()?;
        let level = class_level.map(|level| view! { <p>{format!("Class level: {level}")}</p> });
        Some((level, view! { <CanRegister obstacles windows /> }))
    };
    let courses = |summary: Option<StudentSummary>| {
        summary.map(|StudentSummary { terms, .. }| view! { <Courses terms /> })
    };
    let grades = move || {
        let StudentSummary { last_terms, totals, .. } = loaded()?;
        Some(view! { <Grades terms=last_terms totals /> })
    };
    view! {
        <div class="cards">
            <div>
                <Transition fallback=Loading>
                    <ErrorBoundary fallback=failed>
                        {move || summary.get().map(|summary| summary.map(courses))}
                    </ErrorBoundary>
                </Transition>
            </div>
            <section class="card">
                <h2>"Registration"</h2>
                <Transition>{registering}</Transition>
                <CourseCheckForm student />
            </section>
            <div>
                <Transition>{grades}</Transition>
            </div>
        </div>
    }
}

#[component]
pub fn RegistrationCard(
    obstacles: Vec<Obstacle>,
    windows: Vec<String>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <section class="card">
            <h2>"Registration"</h2>
            <CanRegister obstacles windows />
            {children.map(|children| children())}
        </section>
    }
}

#[component]
fn CanRegister(obstacles: Vec<Obstacle>, windows: Vec<String>) -> impl IntoView {
    let verdict = if obstacles.is_empty() {
        Either::Left(view! { <p class="granted">"Nothing stands in the way of registering."</p> })
    } else {
        let line = |obstacle: Obstacle| view! { <li>{obstacle.with_remedy()}</li> };
        Either::Right(view! {
            <div class="banner obstacles">
                <strong>"What stands in the way"</strong>
                <ul>{obstacles.into_iter().map(line).collect_view()}</ul>
            </div>
        })
    };
    view! {
        {verdict}
        {windows.into_iter().map(|window| view! { <p class="muted">{window}</p> }).collect_view()}
    }
}

#[component]
fn Courses(terms: Vec<TermCourses>) -> impl IntoView {
    if terms.is_empty() {
        return Either::Left(view! {
            <section class="card">
                <h2>"Courses"</h2>
                <p class="muted">"None in the present term, or in any to come."</p>
            </section>
        });
    }
    Either::Right(terms.into_iter().map(|term| view! { <CoursesCard term /> }).collect_view())
}

#[component]
fn Grades(terms: Vec<TermRecord>, totals: TranscriptTotals) -> impl IntoView {
    let none = terms.is_empty().then(|| {
        view! {
            <section class="card">
                <h2>"Grades"</h2>
                <p class="muted">"None from a term that has ended."</p>
            </section>
        }
    });
    view! {
        {terms.into_iter().map(|term| view! { <GradesCard term /> }).collect_view()}
        {none}
        <div class="standing">
            <Totals label="Overall" totals />
        </div>
    }
}

#[component]
pub fn GradesCard(term: TermRecord) -> impl IntoView {
    let (TermRecord { term, lines, figures, .. }, college) = (term, OurCollege::here().get());
    let line = |Line { attempt, .. }| {
        let grade = match attempt.grade {
            Some(grade) => Either::Left(view! { <strong>{college.grade(grade)}</strong> }),
            None => Either::Right(view! { <span class="muted">"No grade"</span> }),
        };
        let href = Kind::Courses.record_path(attempt.course.id);
        view! {
            <li>
                <a href=href>{attempt.course.name.to_string()}</a>
                {grade}
            </li>
        }
    };
    let totals = term.is_some().then(|| view! { <Totals label="Term" totals=figures /> });
    let title =
        term.map_or("Grades without a term".into(), |term| format!("Grades in {}", term.name));
    let lines = lines.into_iter().map(line).collect_view();
    view! {
        <section class="card">
            <h2>{title}</h2>
            <ul class="lines">{lines}</ul>
            {totals}
        </section>
    }
}

#[component]
fn Totals(label: &'static str, totals: TranscriptTotals) -> impl IntoView {
    let (TranscriptTotals { attempted, earned, gpa }, college) = (totals, OurCollege::here().get());
    let figures = [
        format!("Credits attempted {attempted}"),
        format!("Credits earned {earned}"),
        gpa.map_or("No GPA".into(), |gpa| format!("GPA {gpa}")),
    ];
    view! {
        <p class="totals">
            <strong>{label}</strong>
            {figures.map(|figure| view! { <span>{college.number(&figure)}</span> })}
        </p>
    }
}
