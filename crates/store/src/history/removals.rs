//! "Recently deleted": the deletes that have not been taken back.

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Id, Kind, Removal, Role};

use super::{Logged, latest, readable};
use crate::{Result, Store, schema::changes};

const BATCHES_A_PAGE: usize = 50;

impl Store {
    /// Newest first, from before the batch `before`; and the batch to go on from, if there are more.
    pub async fn removals(
        &self,
        before: Option<BatchId>,
    ) -> Result<(Vec<Removal>, Option<BatchId>)> {
        self.actor.must(Role::edits)?;
        let db = &mut *self.borrow().await?;
        let deletes = changes::table.filter(changes::new_values.is_null());
        let mut lasts: Vec<(i64, Option<i64>)> = deletes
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
        let mut roots: Vec<Logged> = roots.select(Logged::as_select()).load(db).await?;
        for kind in Kind::ALL {
            let ids: Vec<Id> = roots
                .iter()
                .filter(|row| row.kind == kind.slug())
                .map(|row| Id(row.record_id))
                .collect();
            let last = latest(db, kind, &ids).await?;
            roots.retain(|row| {
                row.kind != kind.slug()
                    || last.get(&Id(row.record_id)).is_some_and(|last| last.id == row.id)
            });
        }

        let removal = |change: registrar_domain::Change| {
            let own = counts.iter().filter(|(batch, ..)| *batch == change.batch.0);
            let mut counts: Vec<_> = own
                .filter_map(|(_, kind, count)| {
                    Some((kind.parse::<Kind>().ok()?, count.unsigned_abs()))
                })
                .collect();
            counts.sort();
            (change.action != "erase").then_some(Removal { change, counts })
        };
        let removals = readable(db, roots).await?.into_iter().filter_map(removal).collect();
        Ok((removals, batches.last().filter(|_| more).map(|batch| BatchId(*batch))))
    }
}
