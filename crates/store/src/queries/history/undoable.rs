//! Which actions have nothing left to undo.

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Role};

use super::IS_LATEST;
use crate::{
    Result,
    context::Context,
    database::schema::batches,
    mapping::log::{Action, undo_key, undone_by},
};

/// The condition on a row of the log that its record is deleted now.
const IS_GONE: &str = "EXISTS (SELECT 1 FROM changes gone
    WHERE gone.kind = changes.kind AND gone.record_id = changes.record_id AND gone.new_values IS NULL
        AND NOT EXISTS (SELECT 1 FROM changes later
            WHERE later.kind = gone.kind AND later.record_id = gone.record_id AND later.id > gone.id))";

/// Those that have been undone. So has one whose deleted records are all back, and whose added ones are all gone.
pub async fn already_undone(cx: &Context, among: &[BatchId]) -> Result<Vec<BatchId>> {
    cx.actor.must(Role::edits)?;
    let db = &mut *cx.borrow().await?;
    let keys = Vec::from_iter(among.iter().map(|batch| undo_key(*batch, None).0));
    let undos = batches::table.filter(batches::write_key.eq_any(keys)).select(batches::write_key);
    let undos: Vec<Option<String>> = undos.load(db).await?;
    let mut undone = Vec::from_iter(undos.iter().flatten().filter_map(|key| undone_by(key)));

    // A delete changes other records only to cut their links, which come back with its own.
    let nothing_stands = format!(
        "NOT EXISTS (SELECT 1 FROM changes WHERE changes.batch_id = batches.id AND CASE
            WHEN changes.new_values IS NULL THEN {IS_LATEST}
            WHEN changes.old_values IS NULL THEN NOT {IS_GONE}
            ELSE batches.action <> '{}' END)",
        Action::DELETE.name
    );
    let others = Vec::from_iter(among.iter().filter(|one| !undone.contains(one)).map(|one| one.0));
    let spent = batches::table.filter(batches::id.eq_any(others));
    let spent = spent.filter(sql::<Bool>(&nothing_stands)).select(batches::id);
    undone.extend(spent.load::<i64>(db).await?.into_iter().map(BatchId));
    Ok(undone)
}
