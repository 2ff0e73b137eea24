//! One record's history, and everyone's activity.

use leptos::prelude::*;
use registrar_domain::{Change, Field, History, Id, Kind, Params, Result};
use registrar_store::Store;

use super::{Served, removals::undo_button};
use crate::{
    layout::Crumb,
    widgets::{anchor, button_link, options, simple_table},
};

pub async fn page(store: &Store, kind: Kind, id: Id, query: &Params) -> Result<Served> {
    let (history, role) = (store.history(kind, id, query).await?, store.actor().role()?);
    let stored = store.get(kind, id).await.ok();
    let path = format!("{}/history", kind.record_path(id));
    let newest = history.changes.first().filter(|_| history.previous.is_none());
    let line = |change: &Change| {
        let action = match &stored {
            _ if !role.edits() => ().into_any(),
            Some(stored) if change.new.is_some() && change.version < stored.version => anchor(
                format!("{}/edit?version={}", stored.path(), change.version),
                "Restore this version".into(),
            ),
            None if Some(change) == newest && change.verb() == "deleted" => {
                undo_button(change.batch, &path, "Restore")
            }
            _ => ().into_any(),
        };
        vec![change.when().into_any(), change.who.clone().into_any(), what_changed(change), action]
    };
    let name = stored
        .as_ref()
        .map(|record| record.name().to_string())
        .or(newest.map(|change| change.name.clone()));
    let crumbs = vec![
        Crumb(kind.path(), kind.title().into()),
        Crumb(kind.record_path(id), name.unwrap_or_default()),
    ];
    let erasable = role.administers()
        && kind.is_person()
        && newest.is_none_or(|change| change.verb() != "erased");
    let content = view! {
        <div class="log">
            {simple_table(&["When", "Who", "What", "Action"], history.changes.iter().map(line))}
        </div>
        {pager(&history, &path, query)}
        {erasable
            .then(|| {
                view! {
                    <p>
                        {anchor(
                            format!("{}/erase", kind.record_path(id)),
                            "Erase this person for good…".into(),
                        )}
                    </p>
                }
            })}
    };
    Ok(Served::new("History", crumbs, content))
}

pub async fn activity_page(store: &Store, query: &Params) -> Result<Served> {
    let (history, people, role) =
        (store.activity(query).await?, store.people().await?, store.actor().role()?);
    let mut last_batch = None;
    let line = |change: &Change| {
        let record = anchor(
            format!("{}/history", change.kind.record_path(change.record)),
            change.name.clone(),
        );
        let leads = last_batch.replace(change.batch) != Some(change.batch)
            && role.edits()
            && change.action != "erase";
        let undo = leads.then(|| {
            undo_button(
                change.batch,
                &query.at("/activity"),
                if change.action == "save" { "Undo" } else { "Undo whole action" },
            )
        });
        vec![
            change.when().into_any(),
            change.who.clone().into_any(),
            record,
            what_changed(change),
            undo.into_any(),
        ]
    };
    let any = |label: &str| [(String::new(), label.to_owned())].into_iter();
    let kinds = Kind::ALL
        .into_iter()
        .filter(|kind| role.sees_history(*kind))
        .map(|kind| (kind.to_string(), kind.title().into()));
    let content = view! {
        <form class="buttons" action="/activity">
            <select name="who" aria-label="Person">
                {options(
                    any("Anyone").chain(people.into_iter().map(|name| (name.clone(), name))),
                    query.of("who"),
                )}
            </select>
            <select name="kind" aria-label="Kind of record">
                {options(any("Any record").chain(kinds), query.of("kind"))}
            </select>
            <label>
                "From "<input type="date" name="from" value=query.of("from").to_owned() />
            </label>
            <label>"To "<input type="date" name="to" value=query.of("to").to_owned() /></label>
            <button>"Filter"</button>
        </form>
        <div class="log">
            {simple_table(
                &["When", "Who", "Record", "What", "Action"],
                history.changes.iter().map(line),
            )}
        </div>
        {pager(&history, "/activity", query)}
    };
    Ok(Served::new("Activity", vec![], content))
}

fn what_changed(change: &Change) -> AnyView {
    let line = |field: &Field| {
        let [old, new] = [&change.old, &change.new]
            .map(|values| values.as_ref().and_then(|values| values.get(field.key)));
        let values = match (old, new) {
            (Some(old), Some(new)) => view! {
                <del>{old.in_words()}</del>
                " → "
                <ins>{new.in_words()}</ins>
            }
            .into_any(),
            _ => old.or(new).filter(|value| !value.is_empty())?.to_string().into_any(),
        };
        Some(view! {
            <span>
                <span class="muted">{format!("{}: ", field.label)}</span>
                {values}
            </span>
        })
    };
    let verb = format!(
        "{}{} {}",
        change.verb()[..1].to_uppercase(),
        &change.verb()[1..],
        change.kind.singular()
    );
    view! {
        <div class="what">
            <strong>{verb}</strong>
            {change.kind.editable_fields().filter_map(line).collect_view()}
        </div>
    }
    .into_any()
}

fn pager(history: &History, path: &str, query: &Params) -> AnyView {
    if history.changes.is_empty() {
        return view! { <p class="empty">"There are no changes to show."</p> }.into_any();
    }
    let step = |cursor: &Option<String>, label| {
        cursor
            .as_ref()
            .map(|cursor| button_link(query.clone().with("cursor", cursor).at(path), label))
    };
    view! {
        <div class="buttons">{step(&history.previous, "Newer")}{step(&history.next, "Older")}</div>
    }
    .into_any()
}
