//! One record's history.

pub mod activity;
pub mod deleted;
mod entry;
pub mod removals;
pub mod undoing;

use entry::{HistoryLink, Pager, WhatChanged};
use leptos::{either::EitherOf3, prelude::*};
use registrar_domain::{Id, Kind};
use undoing::RestoreButton;

use crate::{
    client::{location::page_params, resource::live_resource},
    server_fns::{
        answer::Done,
        history::{Entry, RecordHistory, UndoOption, history},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::FormAction,
        heading::{Crumb, Heading},
        widgets::SimpleTable,
    },
};

#[component]
pub fn HistoryPage(kind: Kind, id: Id) -> impl IntoView {
    let params = page_params();
    let past =
        live_resource(move || params.read().to_string(), move |query| history(kind, id, query));
    let restore = GuardedAction::form(undoing::restore);
    let show = move |past: RecordHistory| {
        let path = kind.record_path(id);
        let here = format!("{path}/history");
        view! {
            <Heading
                title="History"
                crumbs=vec![Crumb::list(kind), Crumb(path, past.name.clone())]
            />
            <div class="content stack">
                <Changes past of=(kind, id) restore here />
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || past.get().map(|past| past.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

/// A page of the history `of` a record. A restore leads back to the address `here`.
#[component]
fn Changes(
    past: RecordHistory,
    of: (Kind, Id),
    restore: FormAction<Done>,
    here: String,
) -> impl IntoView {
    let (RecordHistory { page, is_erasable, .. }, path) = (past, of.0.record_path(of.1));
    let erase = format!("{path}/erase");
    let lines = page.entries.clone().into_iter().enumerate();
    view! {
        <Banner text=restore.problem() />
        <div class="log">
            <SimpleTable headers=["When", "Who", "What", "Action"]>
                <For
                    each=move || lines.clone()
                    key=|(place, entry)| (*place, entry.batch.0)
                    let((_, entry))
                >
                    <Line entry of restore here=here.clone() />
                </For>
            </SimpleTable>
        </div>
        <Pager page path=format!("{path}/history") />
        <Show when=move || is_erasable>
            <p>
                <a href=erase.clone()>"Erase this person for good…"</a>
            </p>
        </Show>
    }
}

/// A change of the record that the page is `of`, or of one that belongs to it.
#[component]
fn Line(entry: Entry, of: (Kind, Id), restore: FormAction<Done>, here: String) -> impl IntoView {
    let Entry { batch, kind, record, .. } = entry;
    let (is_related, path) = ((kind, record) != of, kind.record_path(record));
    let remedy = match entry.remedy.clone() {
        _ if is_related => {
            Some(EitherOf3::A(view! { <HistoryLink kind record text="Its history" /> }))
        }
        Some(UndoOption::RestoreVersion(version)) => Some(EitherOf3::B(
            view! { <a href=format!("{path}/edit?version={version}")>"Restore this version"</a> },
        )),
        Some(UndoOption::Restore { along }) => Some(EitherOf3::C(view! {
            <RestoreButton action=restore batch only=of next=here />
            {along.map(|along| view! { <p class="hint along">{format!("with {along}")}</p> })}
        })),
        _ => None,
    };
    view! {
        <tr>
            <td>{entry.when.clone()}</td>
            <td>{entry.who.clone()}</td>
            <td>
                {is_related.then(|| view! { <p>{entry.name.clone()}</p> })} <WhatChanged entry />
            </td>
            <td>{remedy}</td>
        </tr>
    }
}
