//! Which records were merged into another.

use diesel::{dsl, prelude::*};
use registrar_domain::{BatchId, Id, Kind};

use super::{latest, of_records};
use crate::{
    Result,
    database::{
        Connection, RunQueryDsl,
        schema::{batches, changes},
    },
    mapping::chunk_size,
    write::log::{Action, undo_key, undone_by},
};

/// Those that are still part of the record `id`, directly or through others.
pub async fn merged_into(db: &mut Connection, kind: Kind, id: Id) -> Result<Vec<Id>> {
    let (mut found, mut open) = (Vec::new(), vec![id]);
    while let Some(into) = open.pop() {
        let own: Vec<(i64, i64)> =
            of_records(kind, &[into]).select((changes::id, changes::batch_id)).load(db).await?;
        let made = batches::table.filter(batches::action.eq(Action::MERGE.name));
        let mut merges: Vec<i64> = Vec::new();
        for chunk in own.chunks(chunk_size()) {
            let theirs = batches::id.eq_any(Vec::from_iter(chunk.iter().map(|(_, batch)| *batch)));
            merges.extend(made.filter(theirs).select(batches::id).load::<i64>(db).await?);
        }
        for (row, batch) in own.into_iter().filter(|(_, batch)| merges.contains(batch)) {
            let rows = changes::table.filter(changes::batch_id.eq(batch));
            let last: Option<i64> = rows.select(dsl::max(changes::id)).get_result(db).await?;
            let from = joined(db, BatchId(batch)).await?.map(|(_, from)| from);
            let Some(from) =
                from.filter(|from| last == Some(row) && *from != id && !found.contains(from))
            else {
                continue;
            };
            // An undo has parted them, unless that was undone in its turn.
            let Some(end) = latest(db, kind, &[from]).await?.remove(&from) else { continue };
            if merge_done_by(db, BatchId(end.batch_id)).await? == Some(BatchId(batch)) {
                found.push(from);
                open.push(from);
            }
        }
    }
    Ok(found)
}

/// The merge that `batch` is, or does again by undoing its undo.
pub async fn merge_done_by(db: &mut Connection, mut batch: BatchId) -> Result<Option<BatchId>> {
    let mut is_forward = true;
    loop {
        let row = batches::table.find(batch.0).select((batches::action, batches::write_key));
        let row: Option<(String, Option<String>)> = row.get_result(db).await.optional()?;
        let (action, key) = row.unwrap_or_default();
        let undone =
            key.and_then(|key| undone_by(&key).filter(|one| undo_key(*one, None).0 == key));
        match undone.filter(|undone| undone.0 < batch.0) {
            Some(undone) => (batch, is_forward) = (undone, !is_forward),
            None => return Ok((action == Action::MERGE.name && is_forward).then_some(batch)),
        }
    }
}

/// The person whom a merge made part of another. `None` once they are erased.
pub async fn joined(db: &mut Connection, merge: BatchId) -> Result<Option<(Kind, Id)>> {
    let people =
        Vec::from_iter(Kind::ALL.into_iter().filter(|kind| kind.is_person()).map(Kind::slug));
    let deleted = changes::table
        .filter(changes::batch_id.eq(merge.0))
        .filter(changes::kind.eq_any(people).and(changes::new_values.is_null()));
    let found: Option<(String, i64)> =
        deleted.select((changes::kind, changes::record_id)).first(db).await.optional()?;
    Ok(found.and_then(|(kind, id)| Some((kind.parse().ok()?, Id(id)))))
}
