//! A student's or an instructor's week in each term that has not ended, to print or to take along.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Id, Kind, NameOrder,
    registration::{SectionListing, TermState},
};

use crate::{
    client::{college::OurCollege, resource::live_resource},
    server_fns::registration::{Timetable, timetable},
    ui::{
        failure::{Loading, failed},
        heading::{Crumb, Heading},
        week::{Entry, Week},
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
    let Timetable { kind, person, terms } = timetable;
    let (path, name) = (kind.record_path(person.id), person.name.written(NameOrder::FirstLast));
    let content = if terms.is_empty() {
        let words = "There are no sections in the present term, or in any to come.";
        Either::Left(view! { <p class="empty">{words}</p> })
    } else {
        let term =
            |(term_state, listings)| view! { <Term name=name.clone() term_state listings /> };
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
fn Term(name: String, term_state: TermState, listings: Vec<SectionListing>) -> impl IntoView {
    let entry = |listing| Entry { listing, state: "", warnings: Vec::new() };
    let college = OurCollege::here().get();
    let dates = format!("{} to {}", college.date(term_state.start), college.date(term_state.end));
    let entries = listings.iter().cloned().map(entry).collect();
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
                {listings
                    .into_iter()
                    .map(|listing| view! { <SectionRow listing /> })
                    .collect_view()}
            </SimpleTable>
        </section>
    }
}

#[component]
fn SectionRow(listing: SectionListing) -> impl IntoView {
    let title = format!("{} {} · {}", listing.number, listing.code, listing.title);
    let meetings = if listing.meetings.0.is_empty() {
        "To be arranged".into()
    } else {
        OurCollege::here().get().meetings(&listing.meetings)
    };
    let instructors =
        listing.instructors.iter().map(|link| link.name.written(NameOrder::FirstLast));
    view! {
        <tr>
            <td>
                <a href=Kind::Sections.record_path(listing.seats.section)>{title}</a>
            </td>
            <td>{meetings}</td>
            <td>{Vec::from_iter(instructors).join(", ")}</td>
        </tr>
    }
}
