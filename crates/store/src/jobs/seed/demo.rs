//! The demo: the living college with a name and three accounts, in a database that is used for nothing else.

use std::sync::atomic::Ordering::Relaxed;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Role, SettingsChange};

use super::living;
use crate::{
    Actor, Result, StoreError,
    context::Context,
    database::{
        Connection,
        schema::{batches, users},
    },
    mapping::log::Action,
    new_key,
    operations::{accounts, settings::amend, write},
    queries::{reports::counts::counts, sample},
    transaction::{End, Transaction, log::Batch},
};

/// Who the history says added the records. No account's name has a space, so it marks a database as a demo's.
const ACTOR: &str = "the demo";

const SETTINGS: [(&str, &str); 2] =
    [("name", "Larkfield College"), ("address", "1 College Green\nLarkfield")];

pub async fn open(cx: &Context) -> Result<()> {
    cx.actor.must(Role::administers)?;
    write::run(cx, Action::SEED, |tx| fill(tx).boxed()).await?;
    let college = cx.whole_college();
    if SETTINGS.iter().all(|(key, _)| college.setting(key).is_empty()) {
        amend::run(cx, SettingsChange::of(college, SETTINGS), new_key()).await?;
    }
    cx.shared.is_demo.store(true, Relaxed);
    Ok(())
}

/// A demo that is there already is left as it is, with all that was tried in it.
async fn fill(tx: &mut Transaction) -> Result<End<()>> {
    let db = &mut *tx.db;
    let (is_demos, records) = (is_demos(db).await?, counts(db, &Actor::Operator).await?);
    if is_demos && sample::is_stored(db).await? {
        return Ok(End::RollBack(()));
    } else if is_demos && !records.is_empty() {
        return Err(StoreError::refused(format!(
            "Its sample has been removed, and it now has {records}. Serve it without --demo. To sign in, \
             make a link with `registrar user link demo-admin`."
        )));
    } else if !is_demos && (!records.is_empty() || has_history_or_accounts(db).await?) {
        return Err(StoreError::refused(
            "It has records, settings or accounts of its own, and they were left as they are. Without \
             --database and DATABASE_URL, the demo makes a file for itself.",
        ));
    }
    tx.batch = Batch::new(Action::SEED, ACTOR.into());
    let people = living::add_college(tx).await?;
    accounts::demo::set_up(&mut tx.db, people.instructor, people.student).await.map(End::Commit)
}

async fn is_demos(db: &mut Connection) -> Result<bool> {
    let seeding = batches::table.filter(batches::actor.eq(ACTOR)).select(batches::id);
    Ok(seeding.first::<i64>(db).await.optional()?.is_some())
}

async fn has_history_or_accounts(db: &mut Connection) -> Result<bool> {
    let batch = batches::table.select(batches::id).first::<i64>(db).await.optional()?;
    let account = users::table.select(users::id).first::<i64>(db).await.optional()?;
    Ok(batch.or(account).is_some())
}
