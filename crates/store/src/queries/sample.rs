//! Which records belong to a sample. The change log tells: they are those that a seeding added.

use diesel::{
    dsl::sql,
    prelude::*,
    sql_types::{BigInt, Bool},
};
use diesel_async::RunQueryDsl;
use registrar_domain::{Base, BatchId, Id, Kind, Role, Version};

use crate::{
    Result,
    context::Context,
    database::{Connection, schema::changes},
    mapping::{Condition, Select, Slot, Statement, log::Action, table},
};

/// The college's own records may need some of these. They then outlive the sample.
const MAY_STAY: [Kind; 3] = [Kind::Departments, Kind::Terms, Kind::Sections];

pub async fn has_sample(cx: &Context) -> Result<bool> {
    cx.actor.must(Role::sees_everything)?;
    let db = &mut *cx.borrow().await?;
    for seeding in seedings(db).await? {
        for kind in Kind::ALL.into_iter().filter(|kind| !MAY_STAY.contains(kind)) {
            let exists = format!("EXISTS (SELECT 1 FROM {kind} WHERE id = changes.record_id)");
            let stored =
                changes::table.filter(is_part_of(seeding, kind)).filter(sql::<Bool>(&exists));
            if stored.select(changes::id).first::<i64>(db).await.optional()?.is_some() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// There are several if a sample was loaded again after the first had been removed.
pub async fn seedings(db: &mut Connection) -> Result<Vec<BatchId>> {
    // The action is spelled out for its index's sake.
    let all = format!("SELECT id FROM batches WHERE action = '{}'", Action::SEED.name);
    Ok(sql::<BigInt>(&all).load::<i64>(db).await?.into_iter().map(BatchId).collect())
}

/// The records of `kind` that a seeding added and that are still there, as they are now.
pub async fn records(db: &mut Connection, seeding: BatchId, kind: Kind) -> Result<Vec<Base>> {
    let added = changes::table.filter(is_part_of(seeding, kind)).select(changes::record_id);
    let is_added = Condition::InSubquery(Slot::Id, Statement::new(added));
    let rows =
        table(kind).select(Select::of([Slot::Id, Slot::Version], [is_added])).rows(db).await?;
    Ok(rows
        .iter()
        .map(|row| Base { id: Id(row[0].int()), version: Version(row[1].int()) })
        .collect())
}

#[diesel::dsl::auto_type]
fn is_part_of(batch: BatchId, kind: Kind) -> _ {
    let batch: i64 = batch.0;
    let kind: &'static str = kind.slug();
    changes::kind.eq(kind).and(changes::batch_id.eq(batch))
}
