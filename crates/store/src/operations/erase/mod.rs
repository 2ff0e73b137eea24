//! Erasing a person for good: their record, what hangs on it, and their values in the change log.

mod copies;
mod forget;
mod held;
pub mod person;

use diesel_async::RunQueryDsl;
use futures::FutureExt;
pub use person::{Erasure, Lookalike};
use registrar_domain::{Error, Id, Kind, Person, Record, Role, Value, Values, Version};

use super::{
    accounts,
    delete::{self, Cascade},
    write::run_again_if_overtaken,
};
use crate::{
    Result, StoreError,
    context::{Context, write_ahead_log},
    database::schema::uploads,
    mapping::log::Action,
    queries::{history, list::trigrams, read},
    transaction::{End, Transaction},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Erased {
    /// How many deleted records were erased beside the one that was named.
    pub others: usize,
    /// The names of the accounts that were disabled.
    pub accounts: Vec<String>,
    /// The old values are still in SQLite's files, because something is reading them.
    pub lingers: bool,
}

impl Erased {
    pub const LINGERS: &str = "Their data is not yet gone from the database's files, because a backup \
        or another program is reading them. It goes when that ends, or at the next `registrar check`.";
}

pub async fn preview(cx: &Context, kind: Kind, id: Id) -> Result<Erasure> {
    cx.actor.must(Role::administers)?;
    person::erasure(&mut *cx.borrow().await?, kind, id).await
}

pub async fn run_by_default(cx: &Context, kind: Kind, id: Id) -> Result<()> {
    if run(cx, kind, id, None).await?.lingers {
        return Err(StoreError::refused(format!("They are erased. {}", Erased::LINGERS)));
    }
    Ok(())
}

pub async fn run(
    cx: &Context,
    kind: Kind,
    id: Id,
    others: Option<Vec<(Kind, Id)>>,
) -> Result<Erased> {
    let erased = run_again_if_overtaken(cx, Action::ERASE, move |tx| {
        attempt(tx, kind, id, others.clone()).boxed()
    })
    .await?;
    Ok(Erased { lingers: !write_ahead_log::empty(cx).await, ..erased })
}

async fn attempt(
    tx: &mut Transaction,
    kind: Kind,
    id: Id,
    chosen: Option<Vec<(Kind, Id)>>,
) -> Result<End<Erased>> {
    let listed = person::erasure(&mut tx.db, kind, id).await?.others;
    let is_chosen = |other: &&Lookalike| {
        chosen.as_ref().map_or(other.is_same, |chosen| chosen.contains(&(other.kind, other.id)))
    };
    let mut others: Vec<_> =
        listed.iter().filter(is_chosen).map(|other| (other.kind, other.id)).collect();
    if chosen.is_some_and(|chosen| chosen.iter().any(|one| !others.contains(one))) {
        return Err(StoreError::refused(
            "Nothing was erased, because one of the deleted records has been restored or erased meanwhile.",
        ));
    }
    for (kind, id) in [others.clone(), vec![(kind, id)]].concat() {
        let merged = history::merges::merged_into(&mut tx.db, kind, id).await?;
        others.extend(merged.into_iter().map(|id| (kind, id)));
    }
    others.sort_unstable();
    others.dedup();
    others.retain(|other| *other != (kind, id));
    let mut erased = Erased { others: others.len(), ..Erased::default() };
    others.push((kind, id));
    for &(kind, id) in &others {
        erase_one(tx, kind, id).await?;
        erased.accounts.extend(accounts::close_tied_to(&mut tx.db, kind, id).await?);
        if kind == Kind::Students {
            accounts::forget_student(&mut tx.db, id).await?;
        }
    }
    // The index has pieces of a deleted student's text too, unless it was rewritten since.
    if others.iter().any(|(kind, _)| *kind == Kind::Students) {
        trigrams::compact(&mut tx.db).await?;
    }
    // A staged file, or the report of its import, may name them too.
    diesel::delete(uploads::table).execute(&mut tx.db).await?;
    Ok(End::Commit(erased))
}

async fn erase_one(tx: &mut Transaction, kind: Kind, id: Id) -> Result<()> {
    let shape = tx.shape(kind);
    let records: Vec<Record> =
        read::by_ids(&mut tx.db, shape, &[id]).await?.into_values().collect();
    let cascade = Cascade::from(&mut tx.db, shape, &records).await?;
    delete::carry_out(tx, cascade).await?;

    tx.batch.flush(&mut tx.db).await?;

    let last = history::latest(&mut tx.db, kind, &[id]).await?.remove(&id);
    let version = Version(last.ok_or(Error::NotFound)?.version);
    forget::person(&mut tx.db, tx.policy.college, kind, id).await?;
    let values = Values::from([(Person::LAST_NAME, Value::text("(erased)"))]);
    tx.batch.note(&Record { kind, id, version, values }, Some(&Values::new()), None);
    Ok(())
}
