//! Everyone's changes, and the question before one action is undone.

use leptos::prelude::*;
use registrar_domain::{Change, Kind, Params, Result};
use registrar_store::{Extent, Store};

use super::{
    pager,
    removals::{batch_in, undo_button},
    what_changed,
};
use crate::{
    editor::overriding::reason_input,
    pages::request::Visit,
    ui::{
        forms::on_this_site,
        heading::Crumb,
        server_html::ServerHtml,
        views::CollectAny,
        widgets::{anchor, button_link, hidden, options, simple_table},
    },
};

pub async fn page(Visit { store, query, .. }: Visit<'_>) -> Result<ServerHtml> {
    if query.get("undo").is_some() {
        return undo_page(store, query).await;
    }
    let (history, people, role) =
        (store.activity(query).await?, store.people().await?, store.actor().role()?);
    let several =
        if role.edits() { store.with_several_changes(&history.changes).await? } else { vec![] };
    let (mut last_batch, here) = (None, query.at("/activity"));
    let line = |change: &Change| {
        let leads = last_batch.replace(change.batch) != Some(change.batch)
            && role.edits()
            && !["erase", "waitlist"].contains(&change.action.as_str());
        let undo = leads.then(|| {
            // Its undo may take a seat, and so need a reason.
            let has_left = change.kind == Kind::Enrollments
                && change.old.as_ref().is_some_and(|old| !old.of("section").is_empty());
            if !several.contains(&change.batch) && !has_left {
                return undo_button(change.batch, &here, "Undo");
            }
            let question = Params::default().with("undo", change.batch.0).with("next", &here);
            view! {
                <a class="button small" href=question.at("/activity")>
                    {if several.contains(&change.batch) {
                        "Undo whole action…"
                    } else {
                        "Undo…"
                    }}
                </a>
            }
            .into_any()
        });
        vec![
            change.when().into_any(),
            change.who.clone().into_any(),
            history_link(change),
            what_changed(store.shape(change.kind), change),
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
                "From "
                <input
                    placeholder="YYYY-MM-DD"
                    size="12"
                    name="from"
                    value=query.of("from").to_owned()
                />
            </label>
            <label>
                "To "
                <input
                    placeholder="YYYY-MM-DD"
                    size="12"
                    name="to"
                    value=query.of("to").to_owned()
                />
            </label>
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
    Ok(ServerHtml::new("Activity", vec![], content))
}

/// Asked before an undo of several changes, of which the page or its filter may have shown only one.
async fn undo_page(store: &Store, query: &Params) -> Result<ServerHtml> {
    let (batch, next) =
        (batch_in(query, "undo"), query.get("next").map_or("/activity".into(), on_this_site));
    let Extent { added, changed, deleted, changes } = store.extent(batch).await?;
    let all: u64 = [&added, &changed, &deleted]
        .iter()
        .flat_map(|counts| &counts.0)
        .map(|(_, count)| count)
        .sum();
    let may_take_seats = changed.of(Kind::Enrollments) + deleted.of(Kind::Enrollments) > 0;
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
    let lines = changes
        .iter()
        .map(|change| vec![history_link(change), what_changed(store.shape(change.kind), change)]);
    let content = view! {
        <form class="confirmation" method="post" action="/undo">
            <p class="question">{question}</p>
            <ul class="effects">{effects.collect_any()}</ul>
            {hidden("batch", batch.0.to_string())}
            {hidden("next", next.clone())}
            {may_take_seats.then(|| reason_input("", drop))}
            <div class="buttons">
                <button class="primary">"Undo all of it"</button>
                {button_link(next.clone(), "Cancel")}
            </div>
        </form>
        <h2>{heading}</h2>
        {simple_table(&["Record", "What"], lines)}
    };
    Ok(ServerHtml::new("Undo", vec![Crumb(next, "Activity".into())], content))
}

fn history_link(change: &Change) -> AnyView {
    anchor(format!("{}/history", change.kind.record_path(change.record)), change.name.clone())
}
