//! Everyone's changes.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Date, Kind, Params};

use super::{
    entry::{HistoryLink, Pager, WhatChanged},
    undoing::{self, UndoButton, UndoQuestion, batch_in, question_about},
};
use crate::{
    client::{changes::Changes, college::OurCollege, location::page_params, me::Me},
    server_fns::{
        answer::{Done, on_this_site},
        history::{Entries, Entry, UndoOption, activity},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::FormAction,
        heading::Heading,
        widgets::{Options, SimpleTable, submit_as_link},
    },
};

const PATH: &str = "/activity";

#[component]
pub fn ActivityPage() -> impl IntoView {
    let params = page_params();
    let asked = Memo::new(move |_| {
        let params = params.read();
        let next = params.get("next").map_or(PATH.into(), on_this_site);
        params.get("undo").map(|_| (batch_in(&params, "undo"), next))
    });
    move || match asked.get() {
        Some((batch, next)) => Either::Left(view! { <UndoQuestion batch next /> }),
        None => Either::Right(view! { <Activity params /> }),
    }
}

#[component]
fn Activity(params: Memo<Params>) -> impl IntoView {
    let found = Resource::new(move || params.read().to_string(), activity);
    // Not after those of others: a line could move away just as its Undo is pressed.
    Changes::here().after_own(move || found.refetch());
    let undo = GuardedAction::form(undoing::undo);
    let show = move |(page, people): (Entries, Vec<String>)| {
        let query = params.get_untracked();
        let (lines, here) = (page.entries.clone().into_iter().enumerate(), query.at(PATH));
        view! {
            <Heading title="Activity" />
            <div class="content stack">
                <Banner text=undo.problem() />
                <Filters query people />
                <div class="log">
                    <SimpleTable headers=["When", "Who", "Record", "What", "Action"]>
                        <For
                            each=move || lines.clone()
                            key=|(place, entry)| (*place, entry.batch.0, entry.remedy.is_some())
                            let((_, entry))
                        >
                            <Line entry undo here=here.clone() />
                        </For>
                    </SimpleTable>
                </div>
                <Pager page path=PATH />
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || found.get().map(|found| found.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Filters(query: Params, people: Vec<String>) -> impl IntoView {
    let role = Me::role();
    let kinds = Kind::ALL.into_iter().filter(|kind| role.sees_history(*kind));
    let kinds = kinds.map(|kind| (kind.slug(), kind.title()));
    let people = people.into_iter().map(|name| (name.clone(), name));
    view! {
        <form class="buttons" action=PATH on:submit=submit_as_link(PATH)>
            <select name="who" aria-label="Person">
                <option value="">"Anyone"</option>
                <Options pairs=people selected=query.of("who") />
            </select>
            <select name="kind" aria-label="Kind of record">
                <option value="">"Any record"</option>
                <Options pairs=kinds selected=query.of("kind") />
            </select>
            <Day label="From " name="from" value=query.of("from") />
            <Day label="To " name="to" value=query.of("to") />
            <button>"Filter"</button>
        </form>
    }
}

#[component]
fn Day(label: &'static str, name: &'static str, #[prop(into)] value: String) -> impl IntoView {
    let placeholder = Date::pattern(OurCollege::here().now().date_order);
    view! { <label>{label}<input placeholder=placeholder size="12" name=name value=value /></label> }
}

#[component]
fn Line(entry: Entry, undo: FormAction<Done>, here: String) -> impl IntoView {
    let batch = entry.batch;
    let remedy = match entry.remedy {
        Some(UndoOption::Undo) => {
            Some(Either::Left(view! { <UndoButton action=undo batch next=here /> }))
        }
        Some(UndoOption::AskToUndo { has_several }) => {
            let label = if has_several { "Undo whole action…" } else { "Undo…" };
            let href = question_about(batch, &here);
            Some(Either::Right(view! {
                <a class="button small" href=href>
                    {label}
                </a>
            }))
        }
        _ => None,
    };
    view! {
        <tr>
            <td>{entry.when.clone()}</td>
            <td>{entry.who.clone()}</td>
            <td>
                <HistoryLink kind=entry.kind record=entry.record text=entry.name.clone() />
            </td>
            <td>
                <WhatChanged entry />
            </td>
            <td>{remedy}</td>
        </tr>
    }
}
