//! The demo: the living college with a name and three accounts, in a database that is used for nothing else.

use std::sync::atomic::Ordering::Relaxed;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Role, SettingsChange};

use super::living;
use crate::{
    Actor, Location, Result, StoreError,
    context::Context,
    database::{
        self, Connection,
        schema::{batches, users},
        settings::Settings,
    },
    mapping::log::Action,
    new_key,
    operations::{accounts, settings::amend, write},
    queries::reports::counts::counts,
    transaction::{End, Transaction, log::Batch},
};

/// Who the history says added the records. No account's name has a space, so it marks a database as a demo's.
const ACTOR: &str = "the demo";

const SETTINGS: [(&str, &str); 2] =
    [("name", "Larkfield College"), ("address", "1 College Green\nLarkfield")];

/// Opening a database upgrades it, so one that is in use has to be told before that.
pub async fn expect_room(location: &Location) -> Result<()> {
    if database::is_blank(location).await? {
        return Ok(());
    }
    let db = &mut *database::connect(location, Settings::default().patience).await?;
    let has_room = is_demos(db).await?
        || database::expect_current(location).await.is_ok() && !has_history_or_accounts(db).await?;
    if has_room { Ok(()) } else { Err(in_use()) }
}

/// Whoever visited a demo may have left themselves an account, a token or a link.
pub async fn expect_none(cx: &Context) -> Result<()> {
    if is_demos(&mut *cx.borrow().await?).await? {
        return Err(StoreError::refused(
            "This is a demo's database, which anyone may have entered, so it is served only with --demo. \
             Start a new one for real records. `registrar export all` takes records out of this one.",
        ));
    }
    Ok(())
}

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

/// A demo that is there already is left as it is, with all that was tried in it. An emptied one is filled again.
async fn fill(tx: &mut Transaction) -> Result<End<()>> {
    let db = &mut *tx.db;
    let (is_demos, records) = (is_demos(db).await?, counts(db, &Actor::Operator).await?);
    if is_demos && !records.is_empty() {
        return Ok(End::RollBack(()));
    } else if !is_demos && (!records.is_empty() || has_history_or_accounts(db).await?) {
        return Err(in_use());
    }
    tx.batch = Batch::new(Action::SEED, ACTOR.into());
    let people = living::add_college(tx).await?;
    accounts::demo::set_up(&mut tx.db, people.instructor, people.student).await.map(End::Commit)
}

fn in_use() -> StoreError {
    StoreError::refused(
        "It has records, settings or accounts of its own, and they were left as they are. Without \
         --database and DATABASE_URL, the demo makes a file for itself.",
    )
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
