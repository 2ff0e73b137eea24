//! The sections that an instructor teaches, or a course has, in the terms that have not ended.

use leptos::prelude::*;
use registrar_domain::{
    College, Component, Id, Kind, NameOrder,
    registration::{SectionListing, TermState},
    schedule::when_in_words,
};

use crate::{
    client::{college::OurCollege, resource::live_resource},
    server_fns::summaries::current_sections,
    ui::failure::{Loading, failed},
};

/// A summary is short. The page's list of sections has them all.
const MOST_SHOWN: usize = 5;

#[component]
pub fn CurrentSections(kind: Kind, id: Id) -> impl IntoView {
    let terms = live_resource(|| (), move |()| current_sections(kind, id));
    let cards = move |terms: Vec<(TermState, Vec<SectionListing>)>| {
        let card = |(term, sections)| view! { <TermCard kind term sections /> };
        let none = "No sections in the present term, or in any to come.";
        let none = terms.is_empty().then(|| view! { <p class="muted">{none}</p> });
        view! { <div class="cards">{terms.into_iter().map(card).collect_view()}{none}</div> }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || terms.get().map(|terms| terms.map(cards))}
            </ErrorBoundary>
        </Transition>
    }
}

/// A line leaves out what the page of that `kind` says itself.
#[component]
fn TermCard(kind: Kind, term: TermState, sections: Vec<SectionListing>) -> impl IntoView {
    let college = OurCollege::here().get();
    let line = |section: &SectionListing| {
        let (title, details) = if kind == Kind::Courses {
            (with_topic(section), when_and_with_whom(college, section))
        } else {
            (format!("{} {}", section.number, section.title), section_and_time(college, section))
        };
        let (href, seats) = (Kind::Sections.record_path(section.seats.section), section.seats);
        let state = if section.is_cancelled { "Cancelled".into() } else { seats.in_words() };
        view! {
            <li>
                <a href=href>{title}</a>
                <span>{format!("{} enrolled", seats.enrolled)}</span>
                <p class="muted">{format!("{details} · {state}")}</p>
            </li>
        }
    };
    let more = sections.len().saturating_sub(MOST_SHOWN);
    let more = (more > 0).then(|| format!("And {more} more, under Sections below."));
    let lines = sections.iter().take(MOST_SHOWN).map(line).collect_view();
    view! {
        <section class="card">
            <h2>{format!("Sections in {}", term.term.name)}</h2>
            <ul class="lines">{lines}</ul>
            {more.map(|more| view! { <p class="muted">{more}</p> })}
        </section>
    }
}

/// "Section A", or "Lab L1".
pub fn part_name(section: &SectionListing) -> String {
    let part = match section.component {
        Component::Lab => "Lab",
        Component::Discussion => "Discussion",
        _ => "Section",
    };
    format!("{part} {}", section.code)
}

fn with_topic(section: &SectionListing) -> String {
    if section.title == section.course_title {
        part_name(section)
    } else {
        format!("{}: {}", part_name(section), section.title)
    }
}

/// "Section A · MWF 09:00-09:50 Hall 2 · Kim Abercrombie".
pub fn section_in_words(college: &College, section: &SectionListing) -> String {
    format!("{} · {}", part_name(section), when_and_with_whom(college, section))
}

pub fn section_and_time(college: &College, section: &SectionListing) -> String {
    format!("{} · {}", part_name(section), when_in_words(college, section))
}

pub fn when_and_with_whom(college: &College, section: &SectionListing) -> String {
    let instructors = section.instructors.iter().map(|one| one.name.written(NameOrder::FirstLast));
    Vec::from_iter([when_in_words(college, section)].into_iter().chain(instructors)).join(" · ")
}
