//! Recently deleted, and the buttons that restore a record or undo an action.

use leptos::prelude::*;
use registrar_domain::{BatchId, Id, Kind, ListQuery, Params, Removal, Result};
use registrar_store::Counts;

use crate::{
    pages::request::{Post, Visit},
    server_fns::{notice::Notice, posted::Posted},
    ui::{
        forms::{on_this_site, post_button},
        server_html::ServerHtml,
        widgets::{anchor, button_link, simple_table},
    },
};

pub async fn page(Visit { store, query, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (removals, next) = store.removals(query.of("before").parse().ok().map(BatchId)).await?;
    let has_sections = store.count(&ListQuery::all(Kind::Sections)).await? > 0;
    let nothing =
        removals.is_empty().then(|| view! { <p class="empty">"There is nothing to restore."</p> });
    let line = |Removal { change, counts }| {
        let is_one_of_many = counts.iter().any(|(kind, count)| *kind == change.kind && *count > 1);
        let has_enrollments = counts.iter().any(|(kind, _)| *kind == Kind::Enrollments);
        let question =
            Params::default().with("undo", change.batch.0).with("next", "/deleted").at("/activity");
        let overriding =
            (has_enrollments && has_sections).then(|| anchor(question, "With a reason…".into()));
        let history = format!("{}/history", change.kind.record_path(change.record));
        let when = change.when();
        let record = view! {
            {anchor(history, change.name)}
            {is_one_of_many.then_some(" and others")}
            {(change.action == "merge").then_some(", merged into another")}
        };
        vec![
            when.into_any(),
            change.who.into_any(),
            record.into_any(),
            Counts(counts).to_string().into_any(),
            view! { {restore_button(change.batch, None, "/deleted")} {overriding} }.into_any(),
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
    Ok(ServerHtml::new("Recently deleted", vec![], content))
}

pub fn undo_button(batch: BatchId, next: &str, label: &'static str) -> AnyView {
    post_button("/undo", &Params::default().with("batch", batch.0).with("next", next), label)
}

pub async fn post_undo(Post { store, form, .. }: Post<'_>) -> Result<Posted> {
    let undone = store.undo(batch_in(form, "batch")).await?;
    Ok(Posted::Redirect(on_this_site(form.of("next")), Some(Notice::of_undo(undone))))
}

/// Restores all that `batch` deleted, or `only` one record with what went along with it.
pub fn restore_button(batch: BatchId, only: Option<(Kind, Id)>, next: &str) -> AnyView {
    let mut fields = Params::default().with("batch", batch.0).with("next", next);
    if let Some((kind, id)) = only {
        fields = fields.with("kind", kind).with("id", id);
    }
    post_button("/restore", &fields, "Restore")
}

pub async fn post_restore(Post { store, form, .. }: Post<'_>) -> Result<Posted> {
    let only = match form.get("kind") {
        Some(kind) => Some((kind.parse()?, form.of("id").parse()?)),
        None => None,
    };
    let restored = store.restore_deleted(batch_in(form, "batch"), only).await?;
    let outcome = match restored.batch {
        Some(_) => format!("Restored {}.", restored.counts),
        None if restored.left_out.is_empty() => "That was already restored.".into(),
        None => "Nothing was restored.".into(),
    };
    let notice =
        Notice::new([vec![outcome], restored.all_remarks()].concat().join(" "), restored.batch);
    Ok(Posted::Redirect(on_this_site(form.of("next")), Some(notice)))
}

/// No batch has the id 0, so nonsense is not found.
pub fn batch_in(params: &Params, name: &str) -> BatchId {
    BatchId(params.of(name).parse().unwrap_or_default())
}
