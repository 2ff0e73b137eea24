//! One action in the change log, as those read it who are about to take it back.

use std::collections::HashSet;

use diesel::{
    dsl::{self, sql},
    prelude::*,
    sql_types::Bool,
};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Change, College, Error, Kind, Role};

use super::{IS_LATEST, LogEntry, decoded, readable};
use crate::{
    Counts, Result,
    context::Context,
    database::{
        Connection,
        schema::{batches, changes},
    },
    mapping::{chunk_limit, log::COLLEGE},
};

const LISTED: i64 = 50;

/// All that one action did.
#[derive(Clone, Debug, PartialEq)]
pub struct BatchSummary {
    pub added: Counts,
    pub changed: Counts,
    pub deleted: Counts,
    /// Its last changes, of which there is at least one.
    pub changes: Vec<Change>,
}

pub async fn extent(cx: &Context, batch: BatchId) -> Result<BatchSummary> {
    cx.actor.must(Role::edits)?;
    let db = &mut *cx.borrow().await?;
    let own = changes::table.filter(changes::batch_id.eq(batch.0).and(is_of_record()));
    let last = own.order(changes::id.desc()).limit(LISTED).select(LogEntry::as_select());
    let last: Vec<LogEntry> = last.load(db).await?;
    last.first().ok_or(Error::NotFound)?;
    let sides =
        (dsl::count_star(), dsl::count(changes::old_values), dsl::count(changes::new_values));
    // What has been restored since is no longer this action's to bring back.
    let standing = own.filter(changes::new_values.is_not_null().or(sql::<Bool>(IS_LATEST)));
    let by_kind: Vec<(String, (i64, i64, i64))> =
        standing.group_by(changes::kind).select((changes::kind, sides)).load(db).await?;
    let counts = |count: fn(i64, i64, i64) -> i64| {
        let of = |kind: Kind| {
            let (_, (all, old, new)) = by_kind.iter().find(|(slug, _)| slug == kind.slug())?;
            Some((kind, count(*all, *old, *new).unsigned_abs()))
        };
        Counts(Kind::ALL.into_iter().filter_map(of).collect())
    };
    Ok(BatchSummary {
        added: counts(|all, old, _| all - old),
        changed: counts(|all, old, new| old + new - all),
        deleted: counts(|all, _, new| all - new),
        changes: readable(cx, db, last).await?,
    })
}

pub async fn with_several_changes(cx: &Context, among: &[Change]) -> Result<Vec<BatchId>> {
    cx.actor.must(Role::edits)?;
    with_several(&mut *cx.borrow().await?, among.iter().map(|change| change.batch.0).collect())
        .await
}

pub async fn with_several(db: &mut Connection, ids: HashSet<i64>) -> Result<Vec<BatchId>> {
    let several = "(SELECT min(id) FROM changes WHERE batch_id = batches.id) \
        < (SELECT max(id) FROM changes WHERE batch_id = batches.id)";
    let rows = batches::table.filter(batches::id.eq_any(ids)).filter(sql::<Bool>(several));
    let found: Vec<i64> = rows.select(batches::id).load(db).await?;
    Ok(found.into_iter().map(BatchId).collect())
}

/// An import that adds fields has a settings change among its changes.
fn is_of_record() -> dsl::NotEq<changes::kind, &'static str> {
    changes::kind.ne(COLLEGE)
}

/// Reads a batch from its last change to its first, a chunk at a time.
pub struct ReverseBatchReader {
    pub batch: BatchId,
    pub actor: String,
    pub action: String,
    before: i64,
    college: &'static College,
}

impl ReverseBatchReader {
    pub async fn through(
        db: &mut Connection,
        college: &'static College,
        batch: BatchId,
    ) -> Result<Self> {
        let row = batches::table.find(batch.0).select((batches::actor, batches::action));
        let (actor, action) = row.get_result(db).await.optional()?.ok_or(Error::NotFound)?;
        Ok(Self { batch, actor, action, before: i64::MAX, college })
    }

    pub async fn next(&mut self, db: &mut Connection) -> Result<Option<Vec<Change>>> {
        let earlier =
            changes::batch_id.eq(self.batch.0).and(changes::id.lt(self.before)).and(is_of_record());
        let rows = changes::table.filter(earlier).order(changes::id.desc()).limit(chunk_limit());
        let rows: Vec<LogEntry> = rows.select(LogEntry::as_select()).load(db).await?;
        let Some(last) = rows.last() else { return Ok(None) };
        self.before = last.id;
        decoded(db, self.college, rows).await.map(Some)
    }
}

/// Splits changes into runs that are alike, and about different records.
pub fn runs(mut changes: &[Change]) -> Vec<&[Change]> {
    let shape = |change: &Change| (change.kind, change.old.is_some(), change.new.is_some());
    let mut runs = Vec::new();
    while let Some(first) = changes.first() {
        let mut seen = HashSet::new();
        let fits = |change: &&Change| shape(change) == shape(first) && seen.insert(change.record);
        let (run, rest) = changes.split_at(changes.iter().take_while(fits).count());
        runs.push(run);
        changes = rest;
    }
    runs
}
