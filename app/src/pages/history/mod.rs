//! One record's history, and how any change is shown.

pub mod activity;
pub mod removals;

use leptos::prelude::*;
use registrar_domain::{Change, Field, History, Params, Result, Shape, registration::OVERRIDE};
use registrar_store::Counts;

use self::removals::restore_button;
use super::request::Visit;
use crate::ui::{
    heading::Crumb,
    server_html::ServerHtml,
    views::CollectAny,
    widgets::{anchor, button_link, simple_table},
};

pub async fn page(Visit { store, at, query, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (kind, id) = at.record()?;
    let (history, role) = (
        store.uncounted_history(kind, id, &query.clone().with("related", true)).await?,
        store.actor().role()?,
    );
    let stored = store.get(kind, id).await.ok();
    let path = format!("{}/history", kind.record_path(id));
    let own = store.uncounted_history(kind, id, &Params::default().with("size", 1)).await?;
    let newest = own.changes.first();
    let restorable =
        newest.filter(|change| stored.is_none() && role.edits() && change.verb() == "deleted");
    let along = match restorable {
        Some(change) => store.went_along(change.batch, kind, id).await?,
        None => Counts::default(),
    };
    let line = |change: &Change| {
        let is_related = (change.kind, change.record) != (kind, id);
        let action = match &stored {
            _ if is_related => anchor(
                format!("{}/history", change.kind.record_path(change.record)),
                "Its history".into(),
            ),
            _ if !role.edits() => ().into_any(),
            Some(stored) if change.new.is_some() && change.version < stored.version => anchor(
                format!("{}/edit?version={}", stored.path(), change.version),
                "Restore this version".into(),
            ),
            None if Some(change) == restorable => {
                let along = (!along.is_empty())
                    .then(|| view! { <p class="hint along">{format!("with {along}")}</p> });
                view! {
                    {restore_button(change.batch, Some((kind, id)), &path)}
                    {along}
                }
                .into_any()
            }
            _ => ().into_any(),
        };
        let subject = is_related.then(|| view! { <p>{change.name.clone()}</p> });
        let what = view! {
            {subject}
            {what_changed(store.shape(change.kind), change)}
        }
        .into_any();
        vec![change.when().into_any(), change.who.clone().into_any(), what, action]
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
    Ok(ServerHtml::new("History", crumbs, content))
}

fn what_changed(shape: Shape, change: &Change) -> AnyView {
    let line = |field: &Field| {
        let [old, new] = [&change.old, &change.new]
            .map(|values| values.as_ref().and_then(|values| values.get(field.key)));
        let values = match (old, new) {
            (Some(old), Some(new)) => view! {
                <del>{shape.in_words(field.key, old)}</del>
                " → "
                <ins>{shape.in_words(field.key, new)}</ins>
            }
            .into_any(),
            _ => shape
                .shown(field, old.or(new).filter(|value| **value != field.default_value())?)
                .into_any(),
        };
        Some(view! {
            <span>
                <span class="muted">{format!("{}: ", field.label)}</span>
                {values}
            </span>
        })
    };
    let reason = change.new.as_ref().and_then(|new| new.get(OVERRIDE));
    let cause = if change.action == "merge" { " in a merge" } else { "" };
    let verb = format!(
        "{}{} {}{cause}",
        change.verb()[..1].to_uppercase(),
        &change.verb()[1..],
        change.kind.singular()
    );
    view! {
        <div class="what">
            <strong>{verb}</strong>
            {shape.editable_fields().filter_map(line).collect_any()}
            {reason
                .map(|reason| {
                    view! {
                        <span>
                            <span class="muted">"Rules overridden: "</span>
                            {reason.to_string()}
                        </span>
                    }
                })}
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
