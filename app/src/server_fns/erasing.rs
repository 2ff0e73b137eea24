//! Erasing a person for good.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Kind, Record};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{notice::Notice, store},
    registrar_domain::{College, Effect, Error, ListQuery, Preview, Role, Selection},
    registrar_store::{Erased, Erasure, Lookalike},
};

use super::{Failure, answer::Done};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ErasurePreview {
    pub name: String,
    /// `None` if it has been deleted.
    pub record: Option<Record>,
    pub effects: Vec<String>,
    pub accounts: Vec<String>,
    pub deleted: Vec<DeletedLookalike>,
    /// Stored people of the same name.
    pub staying: Vec<(Kind, Id)>,
}

/// A deleted record with the same name, number or email.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct DeletedLookalike {
    pub kind: Kind,
    pub id: Id,
    pub name: String,
    pub details: String,
    /// Whether it is plainly theirs.
    pub is_same: bool,
    pub is_merged: bool,
}

#[cfg(feature = "ssr")]
impl DeletedLookalike {
    fn new(college: &'static College, lookalike: Lookalike) -> Self {
        let Lookalike { kind, id, deleted, is_same, is_merged, .. } = lookalike;
        let values = deleted.old.clone().unwrap_or_default();
        let fields =
            kind.editable_fields().filter(|field| field.in_grid && field.target().is_none());
        let shown = fields.map(|field| college.shape(kind).shown(field, values.of(field.key)));
        let filled = shown.filter(|text| !text.is_empty());
        let fate = if is_merged { "goes with them, being merged in on" } else { "deleted" };
        let last = format!("{fate} {}", college.minute(&deleted.at));
        let details =
            Vec::from_iter([kind.singular().into()].into_iter().chain(filled).chain([last]));
        Self { kind, id, name: deleted.name, details: details.join(" · "), is_same, is_merged }
    }
}

#[server(prefix = "/fn", endpoint = "preview_erasure", input = Json)]
pub async fn preview_erasure(kind: Kind, id: Id) -> Result<ErasurePreview, Failure> {
    let store = store()?;
    let Erasure { name, accounts, others } = store.preview_erasure(kind, id).await?;
    let (mut record, mut effects) = (None, Vec::new());
    if let Some(Preview { records, impact, .. }) =
        store.preview_delete(kind, &Selection::Rows(vec![id])).await?
    {
        let grades =
            (impact.grades > 0).then(|| format!("With them go {}.", impact.grades_in_words()));
        effects.extend(impact.effects.iter().map(Effect::in_words).chain(grades));
        record = records.into_iter().next();
    }
    let mut staying = Vec::new();
    for other in Kind::ALL.into_iter().filter(|kind| kind.is_person()) {
        let found = store
            .list(&ListQuery { search: name.clone(), size: 10, ..ListQuery::all(other) })
            .await?;
        let namesakes = found.records.iter().filter(|record| record.name().to_string() == name);
        staying.extend(namesakes.map(|record| (other, record.id)).filter(|one| *one != (kind, id)));
    }
    let deleted =
        others.into_iter().map(|other| DeletedLookalike::new(store.college(), other)).collect();
    Ok(ErasurePreview { name, record, effects, accounts, deleted, staying })
}

/// Erases the deleted records in `also` too, or without a list those that are plainly theirs.
#[server(prefix = "/fn", endpoint = "erase", input = Json)]
pub async fn erase(
    kind: Kind,
    id: Id,
    is_sure: bool,
    also: Option<Vec<(Kind, Id)>>,
) -> Result<Done, Failure> {
    let store = store()?;
    store.actor().must(Role::administers)?;
    if !is_sure {
        return Err(Error::BadRequest("Tick the box to confirm.".into()).into());
    }
    let Erased { others, accounts, lingers } = store.erase_with(kind, id, also).await?;
    let mut said = vec![match others {
        0 => format!("The {} is erased.", kind.singular()),
        1 => format!("The {} is erased, with 1 deleted record.", kind.singular()),
        _ => format!("The {} is erased, with {others} deleted records.", kind.singular()),
    }];
    said.extend(accounts.iter().map(|account| format!("The account {account} is disabled.")));
    said.extend(lingers.then(|| Erased::LINGERS.into()));
    Ok(Done::at(kind.path(), Notice::new(said.join(" "), None)))
}
