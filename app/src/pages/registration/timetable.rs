//! A student's or an instructor's week in each term that has not ended, to print or to take along.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Grade, Id, Kind, Link, NameOrder, registration::TermState, schedule::when_in_words,
};

use crate::{
    client::{college::OurCollege, resource::live_resource},
    pages::students::courses::entries,
    server_fns::registration::{Timetable, timetable},
    ui::{
        failure::{Loading, failed},
        heading::{Crumb, Heading},
        week::{Entry, Week, short_name},
        widgets::SimpleTable,
    },
};

/// Without a record, it is the timetable of whoever is signed in.
#[component]
pub fn TimetablePage(
    #[prop(optional)] kind: Option<Kind>,
    #[prop(optional)] id: Option<Id>,
) -> impl IntoView {
    let timetable = live_resource(|| (), move |()| timetable(kind.zip(id)));
    let show = |timetable| view! { <Terms timetable /> };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || timetable.get().map(|timetable| timetable.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Terms(timetable: Timetable) -> impl IntoView {
    let Timetable { kind, person, terms, courses } = timetable;
    let held = |listing| (Entry::new(listing, "", &[]), String::new());
    let mut terms: Vec<(TermState, Vec<_>)> = match kind {
        Kind::Students => courses.iter().map(|own| (own.term.clone(), entries(own))).collect(),
        _ => terms
            .into_iter()
            .map(|(term, all)| (term, all.into_iter().map(held).collect()))
            .collect(),
    };
    let unseated = |term: &TermState| {
        let own = courses.iter().filter(|own| own.term == *term).flat_map(|own| &own.courses);
        let own = own
            .filter(|one| one.sections.is_empty() && !one.grade.is_some_and(Grade::is_withdrawal));
        Vec::from_iter(own.map(|one| one.course.clone()))
    };
    terms.retain(|(term, rows)| !(rows.is_empty() && unseated(term).is_empty()));
    let (path, name) = (kind.record_path(person.id), person.name.written(NameOrder::FirstLast));
    let content = if terms.is_empty() {
        let words = "There are no sections in the present term, or in any to come.";
        Either::Left(view! { <p class="empty">{words}</p> })
    } else {
        let term = |(term_state, rows)| {
            let unseated = unseated(&term_state);
            view! { <Term name=name.clone() term_state rows unseated /> }
        };
        Either::Right(view! {
            <div class="buttons">
                <button type="button" class="js-only" data-print>
                    "Print"
                </button>
                <a class="button" href=format!("{path}/timetable.ics") download>
                    "Add to a calendar"
                </a>
            </div>
            {terms.into_iter().map(term).collect_view()}
        })
    };
    view! {
        <Heading title="Timetable" crumbs=vec![Crumb(path, person.name.to_string())] />
        <div class="content stack">{content}</div>
    }
}

#[component]
fn Term(
    name: String,
    term_state: TermState,
    rows: Vec<(Entry, String)>,
    /// The courses in which the student has no section.
    unseated: Vec<Link>,
) -> impl IntoView {
    let college = OurCollege::here().get();
    let dates = format!("{} to {}", college.date(term_state.start), college.date(term_state.end));
    let entries = rows.iter().map(|(entry, _)| entry.clone()).collect();
    view! {
        <section class="stack timetable">
            <h2>{format!("{name}, {}", term_state.term.name)}</h2>
            <p class="muted">{dates}</p>
            <Week entries />
            <SimpleTable headers=[
                "Section",
                "Meets",
                "Instructors",
            ]>
                {rows
                    .into_iter()
                    .map(|(entry, remark)| view! { <SectionRow entry remark /> })
                    .collect_view()}
                {unseated.into_iter().map(|course| view! { <CourseRow course /> }).collect_view()}
            </SimpleTable>
        </section>
    }
}

#[component]
fn SectionRow(entry: Entry, remark: String) -> impl IntoView {
    let Entry { listing, state, .. } = entry;
    let title = format!("{} · {}", short_name(&listing), listing.title);
    let meetings = when_in_words(OurCollege::here().get(), &listing);
    let class = if state.is_empty() { "problem" } else { "muted" };
    let remark = (!remark.is_empty()).then(|| view! { <p class=class>{remark}</p> });
    let instructors =
        listing.instructors.iter().map(|link| link.name.written(NameOrder::FirstLast));
    view! {
        <tr>
            <td>
                <a href=Kind::Sections.record_path(listing.seats.section)>{title}</a>
                {remark}
            </td>
            <td>{meetings}</td>
            <td>{Vec::from_iter(instructors).join(", ")}</td>
        </tr>
    }
}

#[component]
fn CourseRow(course: Link) -> impl IntoView {
    view! {
        <tr>
            <td>
                <a href=Kind::Courses.record_path(course.id)>{course.name.to_string()}</a>
            </td>
            <td colspan="2">"No section"</td>
        </tr>
    }
}
