//! What has been edited since a change. Comparing values cannot tell: a grade that went from A to I
//! and back to A is as it was, and yet it is now someone else's decision.

use std::collections::HashMap;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Base, BatchId, Field, Id, Kind, Shape, Values};

use super::of_records;
use crate::{
    Result,
    database::{
        Connection,
        schema::{batches, changes},
    },
    mapping::log::{decode, undone_by},
};

/// The smallest thing that an edit changes: a field, or one member of a set.
pub type Part = (&'static Field, Option<Id>);

pub fn parts(shape: Shape, old: &Values, new: &Values) -> Vec<Part> {
    let mut parts = Vec::new();
    for field in shape.held_fields() {
        let (old, new) = (old.of(field.key), new.of(field.key));
        if field.is_set() {
            let members = old.links().iter().chain(new.links());
            let moved =
                members.filter(|link| old.links().contains(link) != new.links().contains(link));
            parts.extend(moved.map(|link| (field, Some(link.id))));
        } else if old != new {
            parts.push((field, None));
        }
    }
    parts
}

/// For up to a chunk of records: the parts that edits after `batch` have changed. An edit that was
/// undone does not count, nor does its undo, nor anything in the batch `except`.
pub async fn standing_edits(
    db: &mut Connection,
    shape: Shape,
    ids: &[Id],
    batch: BatchId,
    except: Option<BatchId>,
) -> Result<HashMap<Id, Vec<Part>>> {
    // Filtered and ordered here, or SQLite would go through every later change of the kind.
    let edits = of_records(shape.kind, ids)
        .filter(changes::old_values.is_not_null().and(changes::new_values.is_not_null()))
        .select((
            changes::id,
            changes::batch_id,
            changes::record_id,
            changes::old_values.assume_not_null(),
            changes::new_values.assume_not_null(),
        ));
    let mut edits: Vec<(i64, i64, i64, String, String)> = edits.load(db).await?;
    edits.retain(|(_, of, ..)| *of > batch.0 && Some(BatchId(*of)) != except);
    edits.sort_unstable();
    let mut later: Vec<i64> = edits.iter().map(|(_, of, ..)| *of).collect();
    later.dedup();
    let mut keys: HashMap<i64, Option<String>> = HashMap::new();
    for chunk in later.chunks(crate::mapping::chunk_size()) {
        let rows = batches::table.filter(batches::id.eq_any(chunk));
        keys.extend(rows.select((batches::id, batches::write_key)).load(db).await?);
    }

    let mut standing: HashMap<Id, Vec<(Part, BatchId)>> = HashMap::new();
    for (_, of, record, old, new) in edits {
        let undone = keys.get(&of).and_then(|key| undone_by(key.as_deref()?));
        let edits = standing.entry(Id(record)).or_default();
        for part in parts(shape, &decode(shape, &old)?, &decode(shape, &new)?) {
            match edits.iter().rposition(|(other, _)| *other == part) {
                Some(last) if Some(edits[last].1) == undone => drop(edits.remove(last)),
                _ => edits.push((part, BatchId(of))),
            }
        }
    }
    let without_batches = |edits: Vec<(Part, _)>| edits.into_iter().map(|(part, _)| part).collect();
    Ok(standing.into_iter().map(|(id, edits)| (id, without_batches(edits))).collect())
}

/// The new values of each change to a record after the version in `since`.
pub async fn edits(db: &mut Connection, kind: Kind, since: Base) -> Result<Vec<Values>> {
    let later = of_records(kind, &[since.id])
        .filter(changes::version.gt(since.version.0).and(changes::old_values.is_not_null()));
    let later: Vec<Option<String>> = later.select(changes::new_values).load(db).await?;
    later.iter().flatten().map(|new| decode(kind.into(), new)).collect()
}
