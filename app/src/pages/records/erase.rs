//! Erasing a person for good.

use leptos::prelude::*;
use registrar_domain::{
    Effect, Error, Id, Kind, ListQuery, Params, Preview, Result, Role, Selection, text::listed,
};
use registrar_store::{Erased, Erasure, Lookalike};

use crate::{
    pages::request::{Post, Visit},
    server_fns::{notice::Notice, posted::Posted},
    ui::{
        heading::Crumb,
        server_html::ServerHtml,
        value::field_list,
        views::CollectAny,
        widgets::{anchor, button_link, hidden},
    },
};

pub async fn page(Visit { store, at, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (kind, id) = at.record()?;
    let Erasure { name, accounts, others } = store.preview_erasure(kind, id).await?;
    let history = format!("{}/history", kind.record_path(id));
    let accounts = (!accounts.is_empty()).then(
        || view! { <p>{format!("Their account is disabled too: {}.", listed(&accounts))}</p> },
    );
    let stored = store.preview_delete(kind, &Selection::Rows(vec![id])).await?;
    let reach = stored.map(|Preview { records, impact, .. }| {
        let grades =
            (impact.grades > 0).then(|| format!("With them go {}.", impact.grades_in_words()));
        let effects = impact.effects.iter().map(Effect::in_words).chain(grades);
        view! {
            {records.first().map(|record| field_list(store.shape(kind), record, None))}
            <ul class="effects">
                {effects.map(|effect| view! { <li>{effect}</li> }).collect_any()}
            </ul>
        }
    });
    let mut staying = Vec::new();
    for other in Kind::ALL.into_iter().filter(|kind| kind.is_person()) {
        let found = store
            .list(&ListQuery { search: name.clone(), size: 10, ..ListQuery::all(other) })
            .await?;
        let namesakes = found
            .records
            .into_iter()
            .filter(|record| record.name().to_string() == name && (other, record.id) != (kind, id));
        staying.extend(namesakes.map(|record| {
            view! {
                " "
                {anchor(record.path(), format!("{} {}", other.singular(), record.id))}
            }
            .into_any()
        }));
    }
    let staying = (!staying.is_empty()).then(|| view! { <p>"These stored records have the same name, and are not erased:" {staying}</p> });
    let chosen = chosen(&again.posted)?;
    let tick = |other: &Lookalike| {
        let key = (other.kind, other.id);
        lookalike(other, chosen.as_ref().map_or(other.is_same, |chosen| chosen.contains(&key)))
    };
    let lookalikes = (!others.is_empty()).then(|| {
        view! {
            <fieldset class="lookalikes">
                <legend>
                    "These deleted records have the same name, number or email. Those that are ticked are erased too."
                </legend>
                {others.iter().map(tick).collect_any()}
            </fieldset>
        }
    });
    let form = view! {
        <form class="confirmation" method="post">
            {again.banner()}
            <p class="question">{format!("Erase {name} for good?")}</p>
            {reach}
            <p>
                "This deletes the record with all that goes along, and removes its values from the history. It cannot be undone. Earlier backups and exports still hold them."
            </p>
            {accounts}
            {lookalikes}
            {staying}
            {hidden("listed", "yes")}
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
    Ok(ServerHtml::new("Erase", vec![Crumb(history, name)], form))
}

fn lookalike(
    Lookalike { kind, id, deleted, is_merged, .. }: &Lookalike,
    is_ticked: bool,
) -> AnyView {
    let values = deleted.old.clone().unwrap_or_default();
    let fields = kind.editable_fields().filter(|field| field.in_grid && field.target().is_none());
    let filled =
        fields.map(|field| values.of(field.key).to_string()).filter(|text| !text.is_empty());
    let details: Vec<String> = [kind.singular().into()].into_iter().chain(filled).collect();
    let fate = if *is_merged { "goes with them, being merged in on" } else { "deleted" };
    view! {
        <label class="tick">
            <input
                type="checkbox"
                name="also"
                value=format!("{kind}/{id}")
                checked=is_ticked || *is_merged
                disabled=*is_merged
            />
            <span>
                {deleted.name.clone()}
                <span class="muted">
                    {format!(" {} · {fate} {}", details.join(" · "), deleted.when())}
                </span>
            </span>
        </label>
    }
    .into_any()
}

/// The deleted records that were ticked, if the post is from a form that listed them.
fn chosen(form: &Params) -> Result<Option<Vec<(Kind, Id)>>> {
    let record = |path: &str| {
        let (kind, id) = path.split_once('/').unwrap_or_default();
        Ok((kind.parse()?, id.parse()?))
    };
    form.get("listed").map(|_| form.all("also").map(record).collect()).transpose()
}

pub async fn post(Post { store, at, form, .. }: Post<'_>) -> Result<Posted> {
    let (kind, id) = at.record()?;
    store.actor().must(Role::administers)?;
    form.get("sure").ok_or_else(|| Error::BadRequest("Tick the box to confirm.".into()))?;
    let Erased { others, accounts, lingers } = store.erase_with(kind, id, chosen(form)?).await?;
    let mut said = vec![match others {
        0 => format!("The {} is erased.", kind.singular()),
        1 => format!("The {} is erased, with 1 deleted record.", kind.singular()),
        _ => format!("The {} is erased, with {others} deleted records.", kind.singular()),
    }];
    said.extend(accounts.iter().map(|account| format!("The account {account} is disabled.")));
    said.extend(lingers.then(|| Erased::LINGERS.into()));
    Ok(Posted::Redirect(kind.path(), Some(Notice::new(said.join(" "), None))))
}
