//! "Recently deleted": the deletes that have not been taken back.

use diesel::{
    dsl::{self, sql},
    prelude::*,
    sql_types::Bool,
};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Kind, Removal, Role};

use super::{LogEntry, readable};
use crate::{Result, context::Context, database::schema::changes};

const BATCHES_A_PAGE: usize = 50;

/// The condition on a row of the log that nothing has happened to its record since.
pub const IS_LATEST: &str = "NOT EXISTS (SELECT 1 FROM changes later
    WHERE later.kind = changes.kind AND later.record_id = changes.record_id AND later.id > changes.id)";

pub async fn page(
    cx: &Context,
    before: Option<BatchId>,
) -> Result<(Vec<Removal>, Option<BatchId>)> {
    cx.actor.must(Role::edits)?;
    let db = &mut *cx.borrow().await?;
    let deletes =
        changes::table.filter(changes::new_values.is_null()).filter(sql::<Bool>(IS_LATEST));
    let mut lasts: Vec<(i64, Option<i64>)> = deletes
        .clone()
        .filter(changes::batch_id.lt(before.map_or(i64::MAX, |batch| batch.0)))
        .group_by(changes::batch_id)
        .select((changes::batch_id, dsl::max(changes::id)))
        .order(changes::batch_id.desc())
        .limit(i64::try_from(BATCHES_A_PAGE + 1).unwrap_or(i64::MAX))
        .load(db)
        .await?;
    let more = lasts.len() > BATCHES_A_PAGE;
    lasts.truncate(BATCHES_A_PAGE);
    let (batches, ids): (Vec<i64>, Vec<i64>) =
        lasts.into_iter().filter_map(|(batch, id)| Some((batch, id?))).unzip();
    let counts: Vec<(i64, String, i64)> = deletes
        .filter(changes::batch_id.eq_any(&batches))
        .group_by((changes::batch_id, changes::kind))
        .select((changes::batch_id, changes::kind, dsl::count_star()))
        .load(db)
        .await?;
    let roots = changes::table.filter(changes::id.eq_any(ids)).order(changes::id.desc());
    let roots: Vec<LogEntry> = roots.select(LogEntry::as_select()).load(db).await?;

    let removal = |change: registrar_domain::Change| {
        let own = counts.iter().filter(|(batch, ..)| *batch == change.batch.0);
        let mut counts: Vec<_> = own
            .filter_map(|(_, kind, count)| Some((kind.parse::<Kind>().ok()?, count.unsigned_abs())))
            .collect();
        counts.sort();
        (change.action != "erase").then_some(Removal { change, counts })
    };
    let removals = readable(cx, db, roots).await?.into_iter().filter_map(removal).collect();
    Ok((removals, batches.last().filter(|_| more).map(|batch| BatchId(*batch))))
}
