//! Which records were merged into another.

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind};

use super::{latest, of_records};
use crate::{
    Result,
    database::{
        Connection,
        schema::{batches, changes},
    },
    write::log::Action,
};

/// Those that are still part of the record `id`, directly or through others.
pub async fn merged_into(db: &mut Connection, kind: Kind, id: Id) -> Result<Vec<Id>> {
    let (mut found, mut open) = (Vec::new(), vec![id]);
    while let Some(into) = open.pop() {
        let own: Vec<(i64, i64)> =
            of_records(kind, &[into]).select((changes::id, changes::batch_id)).load(db).await?;
        for (row, batch) in own {
            if action(db, batch).await? != Action::MERGE.name {
                continue;
            }
            let rows = changes::table.filter(changes::batch_id.eq(batch));
            let last: Option<i64> = rows.select(dsl::max(changes::id)).get_result(db).await?;
            let deleted =
                rows.filter(changes::kind.eq(kind.slug()).and(changes::new_values.is_null()));
            let from: Option<i64> =
                deleted.select(changes::record_id).first(db).await.optional()?;
            let Some(from) = from
                .map(Id)
                .filter(|from| last == Some(row) && *from != id && !found.contains(from))
            else {
                continue;
            };
            // An undo has parted them, unless that was undone in its turn.
            let Some(end) = latest(db, kind, &[from]).await?.remove(&from) else { continue };
            if end.batch_id == batch
                || end.new_values.is_none() && action(db, end.batch_id).await? == Action::UNDO.name
            {
                found.push(from);
                open.push(from);
            }
        }
    }
    Ok(found)
}

async fn action(db: &mut Connection, batch: i64) -> Result<String> {
    Ok(batches::table.find(batch).select(batches::action).get_result(db).await?)
}
