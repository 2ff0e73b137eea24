//! The changes that have been made to the settings and fields.

use chrono::NaiveDateTime;
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Role, SettingsChange, WriteKey};

use super::amend::logged;
use crate::{
    Result,
    context::Context,
    database::{
        clock,
        schema::{batches, changes},
    },
    mapping::log::COLLEGE,
    queries::history::batch::with_several,
};

/// A settings change in the history.
#[derive(Clone, Debug, PartialEq)]
pub struct PastSettingsChange {
    pub batch: BatchId,
    pub who: String,
    pub when: String,
    pub what: String,
    /// It erased something, or came with records and is undone with those.
    pub is_final: bool,
}

pub async fn latest(cx: &Context, most: u32) -> Result<Vec<PastSettingsChange>> {
    cx.actor.must(Role::administers)?;
    let db = &mut *cx.borrow().await?;
    let rows = changes::table
        .filter(changes::kind.eq(COLLEGE))
        .order(changes::id.desc())
        .limit(most.into());
    let rows: Vec<(i64, String, Option<String>)> =
        rows.select((changes::batch_id, changes::name, changes::new_values)).load(db).await?;
    let made =
        batches::table.filter(batches::id.eq_any(Vec::from_iter(rows.iter().map(|row| row.0))));
    let made: Vec<(String, NaiveDateTime)> =
        made.order(batches::id.desc()).select((batches::actor, batches::made_at)).load(db).await?;
    let with_records = with_several(db, rows.iter().map(|row| row.0).collect()).await?;
    let past = |((batch, what, new), (who, at)): ((_, _, Option<String>), _)| PastSettingsChange {
        batch: BatchId(batch),
        who,
        when: clock::to_the_minute(cx.college(), at),
        what,
        is_final: logged(None, new).erases() || with_records.contains(&BatchId(batch)),
    };
    Ok(rows.into_iter().zip(made).map(past).collect())
}

pub async fn made_with(cx: &Context, key: &WriteKey) -> Result<Option<SettingsChange>> {
    cx.actor.must(Role::administers)?;
    let db = &mut *cx.borrow().await?;
    let batch = batches::table.filter(batches::write_key.eq(&key.0)).select(batches::id);
    let Some(batch) = batch.get_result::<i64>(db).await.optional()? else { return Ok(None) };
    let row = changes::table.filter(changes::batch_id.eq(batch).and(changes::kind.eq(COLLEGE)));
    let row = row.select((changes::old_values, changes::new_values)).get_result(db).await;
    Ok(row.optional()?.map(|(old, new)| logged(old, new)))
}
