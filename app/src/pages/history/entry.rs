//! How any change is shown, and the way through pages of them.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind, Params};

use crate::server_fns::history::{Entries, Entry, FieldChange};

#[component]
pub fn WhatChanged(entry: Entry) -> impl IntoView {
    let overridden = |value| FieldChange { label: "Rules overridden".into(), old: None, value };
    let fields = entry.fields.into_iter().chain(entry.reason.map(overridden));
    view! {
        <div class="what">
            <strong>{entry.verb}</strong>
            {fields.map(|change| view! { <ChangedField change /> }).collect_view()}
        </div>
    }
}

#[component]
fn ChangedField(change: FieldChange) -> impl IntoView {
    let FieldChange { label, old, value } = change;
    let values = match old {
        Some(old) => Either::Left(view! {
            <del>{old}</del>
            " → "
            <ins>{value}</ins>
        }),
        None => Either::Right(value),
    };
    view! {
        <span>
            <span class="muted">{format!("{label}: ")}</span>
            {values}
        </span>
    }
}

#[component]
pub fn HistoryLink(kind: Kind, record: Id, #[prop(into)] text: String) -> impl IntoView {
    view! { <a href=format!("{}/history", kind.record_path(record))>{text}</a> }
}

#[component]
pub fn Pager(page: Entries, #[prop(into)] path: String) -> impl IntoView {
    let query = Params::parse(&leptos_router::hooks::use_location().search.read_untracked());
    let step = |cursor: Option<String>, label: &'static str| {
        let href = query.clone().with("cursor", cursor?).at(&path);
        Some(view! {
            <a class="button" href=href>
                {label}
            </a>
        })
    };
    if page.entries.is_empty() {
        Either::Left(view! { <p class="empty">"There are no changes to show."</p> })
    } else {
        Either::Right(
            view! { <div class="buttons">{step(page.newer, "Newer")}{step(page.older, "Older")}</div> },
        )
    }
}
