//! One record's history, and everyone's activity.

pub mod removals;

use leptos::prelude::*;
use registrar_domain::{Change, Field, History, Id, Kind, Params, Result};
use registrar_store::{Counts, Extent, Store};

use self::removals::{batch_in, restore_button, undo_button};
use crate::{
    served::Served,
    ui::{
        forms::on_this_site,
        heading::Crumb,
        widgets::{anchor, button_link, hidden, options, simple_table},
    },
};

pub async fn page(store: &Store, kind: Kind, id: Id, query: &Params) -> Result<Served> {
    let (history, role) = (store.history(kind, id, query).await?, store.actor().role()?);
    let stored = store.get(kind, id).await.ok();
    let path = format!("{}/history", kind.record_path(id));
    let newest = history.changes.first().filter(|_| history.previous.is_none());
    let restorable =
        newest.filter(|change| stored.is_none() && role.edits() && change.verb() == "deleted");
    let along = match restorable {
        Some(change) => store.went_along(change.batch, kind, id).await?,
        None => Counts::default(),
    };
    let line = |change: &Change| {
        let action = match &stored {
            _ if !role.edits() => ().into_any(),
            Some(stored) if change.new.is_some() && change.version < stored.version => anchor(
                format!("{}/edit?version={}", stored.path(), change.version),
                "Restore this version".into(),
            ),
            None if Some(change) == restorable => (
                restore_button(change.batch, Some((kind, id)), &path),
                (!along.is_empty())
                    .then(|| view! { <p class="hint along">{format!("with {along}")}</p> }),
            )
                .into_any(),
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
    let several =
        if role.edits() { store.with_several_changes(&history.changes).await? } else { vec![] };
    let (mut last_batch, here) = (None, query.at("/activity"));
    let line = |change: &Change| {
        let leads = last_batch.replace(change.batch) != Some(change.batch)
            && role.edits()
            && change.action != "erase";
        let undo = leads.then(|| {
            if !several.contains(&change.batch) {
                return undo_button(change.batch, &here, "Undo");
            }
            let question = Params::default().with("undo", change.batch.0).with("next", &here);
            view! {
                <a class="button small" href=question.at("/activity")>
                    "Undo whole action…"
                </a>
            }
            .into_any()
        });
        vec![
            change.when().into_any(),
            change.who.clone().into_any(),
            history_link(change),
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

/// Asked before an undo of several changes, of which the page or its filter may have shown only one.
pub async fn undo_page(store: &Store, query: &Params) -> Result<Served> {
    let (batch, next) =
        (batch_in(query, "undo"), query.get("next").map_or("/activity".into(), on_this_site));
    let Extent { added, changed, deleted, changes } = store.extent(batch).await?;
    let all: u64 = [&added, &changed, &deleted]
        .iter()
        .flat_map(|counts| &counts.0)
        .map(|(_, count)| count)
        .sum();
    let effects = [
        (added, "will be deleted"),
        (changed, "will be changed back"),
        (deleted, "will be restored"),
    ];
    let effects = effects.into_iter().filter(|(counts, _)| !counts.is_empty());
    let effects = effects.map(|(counts, fate)| view! { <li>{format!("{counts} {fate}.")}</li> });
    let question = changes
        .first()
        .map(|last| format!("Undo all that {} did in this action, at {}?", last.who, last.when()));
    let heading = if all > changes.len() as u64 {
        format!("The last {} of its {} changes", changes.len(), registrar_domain::grouped(all))
    } else {
        "What it did".into()
    };
    let lines = changes.iter().map(|change| vec![history_link(change), what_changed(change)]);
    let content = view! {
        <form class="confirmation" method="post" action="/undo">
            <p class="question">{question}</p>
            <ul class="effects">{effects.collect_view()}</ul>
            {hidden("batch", batch.0.to_string())}
            {hidden("next", next.clone())}
            <div class="buttons">
                <button class="primary">"Undo all of it"</button>
                {button_link(next.clone(), "Cancel")}
            </div>
        </form>
        <h2>{heading}</h2>
        {simple_table(&["Record", "What"], lines)}
    };
    Ok(Served::new("Undo", vec![Crumb(next, "Activity".into())], content))
}

fn history_link(change: &Change) -> AnyView {
    anchor(format!("{}/history", change.kind.record_path(change.record)), change.name.clone())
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
