//! Imports that overwrote records of their own with later rows of the same file. The log still has
//! each record as it was before that.

use std::collections::HashSet;

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use diesel_async::RunQueryDsl;
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{BatchId, Change, Id, Kind, Values};

use super::Damage;
use crate::{
    Result,
    database::{
        Connection,
        schema::{batches, changes},
    },
    edits::apply,
    jobs::import::identity,
    mapping::{
        chunk_size,
        log::{Action, decode, undo_key},
    },
    queries::history,
    transaction::Transaction,
};

pub struct SelfOverwrite {
    batch: BatchId,
    /// The records that it both added and changed.
    records: Vec<(String, i64)>,
}

impl Damage for SelfOverwrite {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>> {
        async move {
            let imports = batches::table
                .filter(batches::action.eq(Action::IMPORT.name).and(batches::write_key.is_null()));
            let was_added_too =
                "EXISTS (SELECT 1 FROM changes added WHERE added.kind = changes.kind
                AND added.record_id = changes.record_id AND added.id < changes.id
                AND added.batch_id + 0 = changes.batch_id)";
            let mut found = Vec::new();
            for batch in imports.select(batches::id).order(batches::id).load::<i64>(db).await? {
                let rows = changes::table
                    .filter(changes::batch_id.eq(batch).and(changes::old_values.is_not_null()))
                    // A Contoso import adds instructors first, and gives them their courses later.
                    .filter(changes::old_values.ne(r#"{"courses":""}"#))
                    .filter(sql::<Bool>(was_added_too));
                let records: Vec<_> =
                    rows.select((changes::kind, changes::record_id)).distinct().load(db).await?;
                let undone =
                    batches::table.filter(batches::write_key.eq(undo_key(BatchId(batch), None).0));
                if !records.is_empty() && undone.count().get_result::<i64>(db).await? == 0 {
                    found.push(Self { batch: BatchId(batch), records });
                }
            }
            Ok(found)
        }
        .boxed()
    }

    fn mend(self, tx: &mut Transaction) -> BoxFuture<'_, Result<Option<String>>> {
        async move {
            // Marks it as dealt with, so that a record which is deleted from now on stays deleted.
            let mark = batches::write_key.eq(format!("checked:{}", crate::tokens::random_token()));
            diesel::update(batches::table.find(self.batch.0)).set(mark).execute(&mut tx.db).await?;
            let (mut lost, mut first) = (Vec::new(), None::<Change>);
            for (kind, id) in self.records {
                let log = history::whole(&mut tx.db, kind.parse::<Kind>()?.into(), Id(id)).await?;
                let mut state = Values::new();
                for (_, change) in log.into_iter().filter(|(_, change)| change.batch == self.batch) {
                    lost.extend(change.old.as_ref().map(|_| state.clone()));
                    state = state.with(change.new.as_ref().unwrap_or(&Values::new()));
                    first.get_or_insert(change);
                }
            }
            let Some(first) = first else { return Ok(None) };
            let (kind, count, mut added) = (first.kind, lost.len(), 0);
            let deleted = deleted_after(&mut tx.db, kind, self.batch).await?;
            lost.retain(|values| identity(kind, values).is_none_or(|it| !deleted.contains(&it)));
            // A person may have been entered again and erased since, which nothing would tell.
            for chunk in lost.chunks(chunk_size()).filter(|_| !kind.is_person()) {
                added += apply::add_all(tx, kind, chunk.to_vec()).await?.iter().flatten().count();
            }
            let rest = match count - added {
                0 => "",
                _ if kind.is_person() => " Import that file again to get them back.",
                _ => " The others have been entered again or deleted since.",
            };
            Ok(Some(format!(
                "The import of {} overwrote {} with later rows of its own file. Added {} again.{rest}",
                first.when(),
                kind.counted(count as u64),
                kind.counted(added as u64),
            )))
        }
        .boxed()
    }
}

/// What told apart the records of `kind` that were deleted after a batch.
async fn deleted_after(
    db: &mut Connection,
    kind: Kind,
    batch: BatchId,
) -> Result<HashSet<(&'static str, String)>> {
    let deletes = changes::table
        .filter(changes::kind.eq(kind.slug()).and(changes::new_values.is_null()))
        .filter(changes::batch_id.gt(batch.0));
    let mut deleted = HashSet::new();
    for old in
        deletes.select(changes::old_values).load::<Option<String>>(db).await?.iter().flatten()
    {
        deleted.extend(identity(kind, &decode(kind.into(), old)?));
    }
    Ok(deleted)
}
