//! Copying one term's sections into another.

use leptos::prelude::*;
use registrar_domain::{Kind, ListQuery, Params, Record, Result, WriteKey};
use registrar_store::new_key;

use crate::{
    pages::request::{Post, Visit},
    server_fns::{notice::Notice, posted::Posted},
    ui::{
        heading::Crumb,
        server_html::ServerHtml,
        widgets::{button_link, hidden, options},
    },
};

/// How many of the latest terms are offered.
const TERMS: u32 = 40;

pub async fn page(Visit { store, at, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let term = store.get(Kind::Terms, at.record()?.1).await?;
    let mut sources = Vec::new();
    for other in
        store.list(&ListQuery { size: TERMS, ..ListQuery::all(Kind::Terms) }).await?.records
    {
        let count = store
            .count(&ListQuery::parse(Kind::Sections, &Params::default().with("term", other.id))?)
            .await?;
        sources.extend((count > 0 && other.id != term.id).then_some((other, count)));
    }
    let start = |term: &Record| term.values.of("start_date").date().map(|date| date.naive());
    let from_a_year_before =
        |other: &Record| Some(((start(&term)? - start(other)?).num_days() - 365).abs());
    let usual = sources
        .iter()
        .min_by_key(|(other, _)| from_a_year_before(other))
        .map(|(other, _)| other.id.to_string());
    let choices = sources.iter().map(|(other, count)| {
        (other.id.to_string(), format!("{} ({})", other.name(), Kind::Sections.counted(*count)))
    });
    let crumbs = vec![
        Crumb(Kind::Terms.path(), Kind::Terms.title().into()),
        Crumb(term.path(), term.name().to_string()),
    ];
    let Some(usual) = usual else {
        return Ok(ServerHtml::new(
            "Copy sections",
            crumbs,
            view! { <p class="empty">"No other term has sections."</p> },
        ));
    };
    let form = view! {
        <form class="plain" method="post">
            {again.banner()}
            {hidden("key", new_key().0)}
            <label class="field">
                "From"
                <select name="from">
                    {options(choices, again.posted.get("from").unwrap_or(&usual))}
                </select>
            </label>
            <p class="hint">
                {format!(
                    "Each comes with its instructors, capacity and meetings, and with no students. Those that {} has already stay as they are.",
                    term.name(),
                )}
            </p>
            <div class="buttons">
                <button class="primary">"Copy sections"</button>
                {button_link(term.path(), "Cancel")}
            </div>
        </form>
    };
    Ok(ServerHtml::new("Copy sections", crumbs, form))
}

pub async fn post(Post { store, at, form, .. }: Post<'_>) -> Result<Posted> {
    let (_, term) = at.record()?;
    let (count, batch) = store
        .copy_sections(form.of("from").parse()?, term, WriteKey(form.of("key").into()))
        .await?;
    let notice = Notice::new(format!("Copied {}.", Kind::Sections.counted(count)), batch);
    Ok(Posted::Redirect(Kind::Terms.record_path(term), Some(notice)))
}
