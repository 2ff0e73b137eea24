//! How far grading has come, for the office: who owes grades, and what the current term still lacks.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Enrollment, Filter, GradesDue, Id, Kind, Link, MissingGrades, Params, Term, TermProgress,
    UngradedRoster, grouped,
};

use crate::{
    client::{college::OurCollege, me::Me},
    ui::widgets::SimpleTable,
};

#[component]
pub fn Grading(latest: Option<TermProgress>, missing: Vec<MissingGrades>) -> impl IntoView {
    let (owed, mut not_due): (Vec<_>, Vec<_>) =
        missing.into_iter().partition(MissingGrades::are_owed);
    let latest = match latest {
        Some(progress) => {
            not_due.retain(|missing| missing.term_id() != Some(progress.term.id));
            Either::Left(view! { <LatestTerm progress /> })
        }
        None => Either::Right(
            view! { <p class="muted">"No term has begun yet. See "<a href="/terms">"the terms"</a>"."</p> },
        ),
    };
    view! {
        {owed.into_iter().map(|missing| view! { <GradesOwed missing /> }).collect_view()}
        {latest}
        {not_due.into_iter().map(|missing| view! { <NotDue missing /> }).collect_view()}
    }
}

/// Those of one term that has ended, by instructor.
#[component]
fn GradesOwed(missing: MissingGrades) -> impl IntoView {
    let college = OurCollege::here().get();
    let title = missing.term.as_ref().map(|term| format!("Grades owed for {}", term.name));
    let deadline = match missing.due {
        GradesDue::Now(Some(day)) => {
            format!("Instructors can enter them until {}.", college.date(day))
        }
        GradesDue::Overdue(day) => {
            format!("Grading closed on {}, so only the office can enter them.", college.date(day))
        }
        _ => String::new(),
    };
    let listed: u64 = missing.rosters.iter().map(|roster| roster.missing).sum();
    let cut_short =
        (listed < missing.count).then(|| format!(" The table has the first {}.", grouped(listed)));
    let rows =
        missing.rosters.iter().cloned().map(|roster| view! { <OwedRow roster /> }).collect_view();
    view! {
        <section class="stack owed">
            <h2>{title}</h2>
            <p>
                <a href=missing.list_path()>{without_a_grade(missing.count)}</a>
                <span class="muted">{format!(" · {deadline}")}{cut_short}</span>
            </p>
            <SimpleTable headers=["Instructor", "Gradebook", "#Owed"]>{rows}</SimpleTable>
        </section>
    }
}

#[component]
fn OwedRow(roster: UngradedRoster) -> impl IntoView {
    let person = |link: &Link| {
        view! { <a href=Kind::Instructors.record_path(link.id)>{link.name.to_string()}</a> }
    };
    let nobody =
        roster.instructors.is_empty().then(|| view! { <span class="muted">"No instructor"</span> });
    let href = if Me::role().grades() { roster.gradebook_path() } else { roster.list_path() };
    view! {
        <tr>
            <td class="links">{roster.instructors.iter().map(person).collect_view()}{nobody}</td>
            <td>
                <a href=href>{roster.name()}</a>
            </td>
            <td class="number">
                <a href=roster.list_path()>{grouped(roster.missing)}</a>
            </td>
        </tr>
    }
}

/// The current or the last term. The grades of one that has ended stand among those that are owed.
#[component]
fn LatestTerm(progress: TermProgress) -> impl IntoView {
    let TermProgress { term, is_running, missing_grades, courses } = progress;
    let college = OurCollege::here().get();
    let which = if is_running { "Current term: " } else { "Last term: " };
    let date = |key| term.values.of(key).date().map(|date| college.date(date)).unwrap_or_default();
    let dates = format!("{} to {}", date(Term::START_DATE), date(Term::END_DATE));
    let missing = match missing_grades {
        0 => Some(Either::Left(" · No grade is missing.")),
        _ if !is_running => None,
        count => {
            let href = ungraded_in(term.id).at("/enrollments");
            Some(Either::Right(view! {
                " · Grades are not due until it ends. So far: "
                <a href=href>{without_a_grade(count)}</a>
            }))
        }
    };
    let table = (is_running && !courses.is_empty())
        .then(|| view! { <CoursesToGrade term=term.id courses total=missing_grades /> });
    view! {
        <section class="stack">
            <h2>{which}<a href=term.path()>{term.name().to_string()}</a></h2>
            <p class="muted">{dates}{missing}</p>
            {table}
        </section>
    }
}

/// The `courses` that lack the most of a running term's `total`.
#[component]
fn CoursesToGrade(term: Id, courses: Vec<(Link, u64)>, total: u64) -> impl IntoView {
    let rest = total.saturating_sub(courses.iter().map(|(_, missing)| missing).sum());
    let rest = (rest > 0).then(|| {
        let listed = courses.iter().map(|(course, _)| format!("&course.not={}", course.id));
        let href =
            format!("/enrollments?{}{}&sort=course", ungraded_in(term), String::from_iter(listed));
        view! {
            <p>
                <a href=href>
                    {format!("Other courses lack {} more: see them all", grouped(rest))}
                </a>
            </p>
        }
    });
    let role = Me::role();
    let row = move |(course, missing): (Link, u64)| {
        let list = ungraded_in(term).with(Enrollment::COURSE, course.id).at("/enrollments");
        let gradebook = format!("/courses/{}/gradebook?term={term}", course.id);
        let href = if role.grades() { gradebook } else { list.clone() };
        view! {
            <tr>
                <td>
                    <a href=href>{course.name.to_string()}</a>
                </td>
                <td class="number">
                    <a href=list>{grouped(missing)}</a>
                </td>
            </tr>
        }
    };
    let rows = courses.into_iter().map(row).collect_view();
    view! {
        <SimpleTable headers=["Gradebook", "#Not graded yet"]>{rows}</SimpleTable>
        {rest}
    }
}

/// Those of a term that runs beside the current one, or of no term.
#[component]
fn NotDue(missing: MissingGrades) -> impl IntoView {
    let whose = match &missing.term {
        Some(term) => format!("{} is running too: ", term.name),
        None => "In no term: ".into(),
    };
    view! { <p>{whose}<a href=missing.list_path()>{without_a_grade(missing.count)}</a></p> }
}

fn without_a_grade(count: u64) -> String {
    format!("{} without a grade", Kind::Enrollments.counted(count))
}

fn ungraded_in(term: Id) -> Params {
    Params::default().with(Enrollment::TERM, term).with(Enrollment::GRADE, Filter::NO_GRADE)
}
