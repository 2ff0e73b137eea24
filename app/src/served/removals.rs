//! Taking a delete back, and erasing a person so that nobody can.

use leptos::prelude::*;
use registrar_domain::{BatchId, Error, Id, Kind, Params, Removal, Result, Role};
use registrar_store::{Counts, Store};

use super::{
    Served,
    forms::{Again, on_this_site, post_button},
};
use crate::{
    Notice,
    layout::Crumb,
    plain::Posted,
    widgets::{anchor, button_link, simple_table},
};

pub async fn page(store: &Store, query: &Params) -> Result<Served> {
    let (removals, next) = store.removals(query.of("before").parse().ok().map(BatchId)).await?;
    let nothing =
        removals.is_empty().then(|| view! { <p class="empty">"There is nothing to restore."</p> });
    let line = |Removal { change, counts }| {
        vec![
            change.when().into_any(),
            change.who.into_any(),
            anchor(format!("{}/history", change.kind.record_path(change.record)), change.name),
            Counts(counts).to_string().into_any(),
            undo_button(change.batch, "/deleted", "Restore"),
        ]
    };
    let content = view! {
        <div class="log">
            {simple_table(
                &["When", "Who", "Record", "In all", "Action"],
                removals.into_iter().map(line),
            )}
        </div>
        {nothing}
        <div>{next.map(|batch| button_link(format!("/deleted?before={}", batch.0), "Older"))}</div>
    };
    Ok(Served::new("Recently deleted", vec![], content))
}

pub fn undo_button(batch: BatchId, next: &str, label: &'static str) -> AnyView {
    post_button("/undo", &Params::default().with("batch", batch.0).with("next", next), label)
}

pub async fn post_undo(store: &Store, form: &Params) -> Result<Posted> {
    let undone = store.undo(BatchId(form.of("batch").parse().unwrap_or_default())).await?;
    Ok(Posted::Redirect(on_this_site(form.of("next")), Some(Notice::of_undo(undone))))
}

pub async fn erase_page(store: &Store, kind: Kind, id: Id, again: &Again) -> Result<Served> {
    store.actor().must(Role::administers)?;
    let newest = store.history(kind, id, &Params::default().with("size", 1)).await?.changes.pop();
    let name = newest.map(|change| change.name).unwrap_or_default();
    let history = format!("{}/history", kind.record_path(id));
    let form = view! {
        <form class="confirmation" method="post">
            {again.banner()}
            <p class="question">{format!("Erase {name} for good?")}</p>
            <p>
                "This deletes the record with all that goes along, grades included, and removes its values from the history. It cannot be undone. Earlier backups and exports still hold them."
            </p>
            <p>
                "Files that wait to be imported are discarded too, everyone's, because they may name this person."
            </p>
            <label class="tick">
                <input type="checkbox" name="sure" required />
                "I understand that this cannot be undone"
            </label>
            <div class="buttons">
                <button class="danger">"Erase for good"</button>
                {button_link(history.clone(), "Cancel")}
            </div>
        </form>
    };
    Ok(Served::new("Erase", vec![Crumb(history, name)], form))
}

pub async fn post_erase(store: &Store, kind: Kind, id: Id, form: &Params) -> Result<Posted> {
    store.actor().must(Role::administers)?;
    form.get("sure").ok_or_else(|| Error::BadRequest("Tick the box to confirm.".into()))?;
    store.erase(kind, id).await?;
    Ok(Posted::Redirect(
        kind.path(),
        Some(Notice::new(format!("The {} is erased.", kind.singular()), None)),
    ))
}
