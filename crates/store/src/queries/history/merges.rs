//! Which records were merged into another.

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Id, Kind, Link, Name, Role};

use super::latest;
use crate::{
    Result,
    context::Context,
    database::{
        Connection,
        schema::{batches, changes},
    },
    mapping::log::{Action, undo_key, undone_by},
    queries::read,
};

/// Those that are still part of the record `id`, directly or through others.
pub async fn merged_into(db: &mut Connection, kind: Kind, id: Id) -> Result<Vec<Id>> {
    let (mut found, mut open) = (Vec::new(), vec![id]);
    while let Some(into) = open.pop() {
        // A merge ends with the record that stays. The action is spelled out for its index's sake.
        let merges = format!(
            "SELECT id FROM batches WHERE action = '{}' AND '{kind} {into}' = (SELECT kind || ' ' || record_id
                FROM changes WHERE batch_id = batches.id ORDER BY id DESC LIMIT 1) ORDER BY id",
            Action::MERGE.name
        );
        for batch in sql::<BigInt>(&merges).load::<i64>(db).await? {
            let from = joined(db, BatchId(batch)).await?.map(|(_, from)| from);
            let Some(from) = from.filter(|from| *from != id && !found.contains(from)) else {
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

/// The record that `id` was merged into, or the one that this was merged into in its turn. It may have
/// been deleted since.
pub async fn kept_in_place_of(cx: &Context, kind: Kind, id: Id) -> Result<Option<Link>> {
    cx.actor.must(Role::sees_everything)?;
    let (db, mut kept, mut logged_name) = (&mut *cx.borrow().await?, id, String::new());
    let mut passed = Vec::new();
    while let Some(end) = latest(db, kind, &[kept]).await?.remove(&kept) {
        logged_name = end.name;
        passed.push(kept);
        let merge = behind(db, BatchId(end.batch_id)).await?;
        let is_theirs =
            |merge: &Merge| merge.is_forward && (merge.kind, merge.from) == (kind, kept);
        let Some(merge) = merge.filter(is_theirs).filter(|merge| !passed.contains(&merge.into))
        else {
            break;
        };
        kept = merge.into;
    }
    if kept == id {
        return Ok(None);
    }
    let stored = read::bare_by_ids(db, kind, &[kept]).await?.pop();
    Ok(Some(stored.map_or(Link { id: kept, name: Name::plain(logged_name) }, |one| one.link())))
}

/// The merge that `batch` is, or does again by undoing its undo.
pub async fn merge_done_by(db: &mut Connection, batch: BatchId) -> Result<Option<BatchId>> {
    Ok(origin(db, batch).await?.and_then(|(merge, is_forward)| is_forward.then_some(merge)))
}

/// Two people whom a batch has joined or, if it is not forward, parted again.
#[derive(Clone, Copy)]
pub struct Merge {
    pub kind: Kind,
    pub into: Id,
    pub from: Id,
    pub is_forward: bool,
}

/// `None` if `batch` neither does a merge nor undoes one, or one of the two has been erased.
pub async fn behind(db: &mut Connection, batch: BatchId) -> Result<Option<Merge>> {
    let Some((merge, is_forward)) = origin(db, batch).await? else { return Ok(None) };
    let Some((kind, from)) = joined(db, merge).await? else { return Ok(None) };
    let rows = changes::table.filter(changes::batch_id.eq(merge.0)).order(changes::id.desc());
    let (slug, into): (String, i64) =
        rows.select((changes::kind, changes::record_id)).first(db).await?;
    let into = Id(into);
    Ok((slug == kind.slug() && into != from).then_some(Merge { kind, into, from, is_forward }))
}

/// The merge that a chain of undos leads back to, and whether `batch` goes the same way.
async fn origin(db: &mut Connection, mut batch: BatchId) -> Result<Option<(BatchId, bool)>> {
    let mut is_forward = true;
    loop {
        let row = batches::table.find(batch.0).select((batches::action, batches::write_key));
        let row: Option<(String, Option<String>)> = row.get_result(db).await.optional()?;
        let (action, key) = row.unwrap_or_default();
        let undone =
            key.and_then(|key| undone_by(&key).filter(|one| undo_key(*one, None).0 == key));
        match undone.filter(|undone| undone.0 < batch.0) {
            Some(undone) => (batch, is_forward) = (undone, !is_forward),
            None => return Ok((action == Action::MERGE.name).then_some((batch, is_forward))),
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
