//! The office's Home: how large the college is, what is to do next, and which grades are missing.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Kind, Overview, ToDoItem, grouped};

use super::{
    grading::Grading,
    welcome::{DropZone, Welcome},
};
use crate::{client::me::Me, pages::lapsed_prerequisites::LapseList, server_fns::home::OfficeHome};

#[component]
pub fn Office(home: OfficeHome) -> impl IntoView {
    let OfficeHome {
        overview: Overview { counts, term },
        to_do,
        missing_grades,
        lapses,
        has_sample,
        is_demo,
    } = home;
    let edits = Me::role().edits();
    if edits && counts.iter().all(|(_, count)| *count == 0) {
        return Either::Left(view! { <Welcome is_demo /> });
    }
    Either::Right(view! {
        <Tiles counts />
        {(edits && has_sample).then(|| view! { <SampleNote /> })}
        <LapseList lapses />
        <ToDo items=to_do />
        <Grading latest=term missing=missing_grades />
        {edits.then(|| view! { <DropZone is_demo /> })}
    })
}

#[component]
fn Tiles(counts: Vec<(Kind, u64)>) -> impl IntoView {
    let tile = |(kind, count): (Kind, u64)| {
        // It counts the places on waitlists, and not the lists.
        let label = if kind == Kind::Waits { "Waiting" } else { kind.title() };
        view! {
            <a class="tile" href=kind.path()>
                <strong>{grouped(count)}</strong>
                {label}
            </a>
        }
    };
    let shown = counts.into_iter().filter(|(kind, count)| {
        *count > 0 || !matches!(kind, Kind::Sections | Kind::Waits | Kind::Permits)
    });
    view! { <div class="tiles">{shown.map(tile).collect_view()}</div> }
}

#[component]
fn SampleNote() -> impl IntoView {
    view! {
        <div class="buttons">
            <span class="muted">"This college has sample records, which are made up."</span>
            <a class="button small" href="/sample/remove">
                "Remove the sample"
            </a>
        </div>
    }
}

#[component]
fn ToDo(items: Vec<ToDoItem>) -> impl IntoView {
    let line = |ToDoItem { text, path }| {
        view! {
            <li>
                <a href=path>{text}</a>
            </li>
        }
    };
    (!items.is_empty()).then(|| {
        view! {
            <section class="stack">
                <h2>"To do next"</h2>
                <ul class="notes">{items.into_iter().map(line).collect_view()}</ul>
            </section>
        }
    })
}
