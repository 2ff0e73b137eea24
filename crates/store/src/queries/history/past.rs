//! What the log says of particular records, for the writes that must know their past.

use std::collections::{HashMap, HashSet};

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{Base, Change, Id, Kind, Shape, text};

use super::{LogEntry, decoded, of_record, of_records};
use crate::{
    Result,
    database::{Connection, schema::changes},
    mapping::{chunk_size, log::decode},
};

/// Every change of one record, oldest first, each with the id of its row.
pub async fn whole(
    db: &mut Connection,
    Shape { kind, college }: Shape,
    id: Id,
) -> Result<Vec<(i64, Change)>> {
    let mut rows: Vec<LogEntry> =
        of_record(kind, id).select(LogEntry::as_select()).load(db).await?;
    rows.sort_by_key(|row| row.id);
    let ids: Vec<i64> = rows.iter().map(|row| row.id).collect();
    Ok(ids.into_iter().zip(decoded(db, college, rows).await?).collect())
}

/// The last row in the log of each of these records.
pub async fn latest(db: &mut Connection, kind: Kind, ids: &[Id]) -> Result<HashMap<Id, LogEntry>> {
    let mut latest = HashMap::new();
    for chunk in ids.chunks(chunk_size()) {
        let theirs = changes::kind
            .eq(kind.slug())
            .and(changes::record_id.eq_any(chunk.iter().map(|id| id.0).collect::<Vec<_>>()));
        let last: Vec<Option<i64>> = changes::table
            .filter(theirs)
            .group_by(changes::record_id)
            .select(dsl::max(changes::id))
            .load(db)
            .await?;
        let rows = changes::table
            .filter(changes::id.eq_any(last.into_iter().flatten().collect::<Vec<_>>()));
        latest.extend(
            rows.select(LogEntry::as_select())
                .load(db)
                .await?
                .into_iter()
                .map(|row: LogEntry| (Id(row.record_id), row)),
        );
    }
    Ok(latest)
}

/// Every text that a field of these records had before a change, without its letter case.
pub async fn former_texts(
    db: &mut Connection,
    kind: Kind,
    ids: &[Id],
    key: &str,
) -> Result<HashSet<(Id, String)>> {
    let mut texts = HashSet::new();
    for chunk in ids.chunks(chunk_size()) {
        let rows = of_records(kind, chunk).select((changes::record_id, changes::old_values));
        for (id, old) in rows.load::<(i64, Option<String>)>(db).await? {
            let old = decode(kind.into(), old.as_deref().unwrap_or("{}"))?;
            texts.extend(old.get(key).map(|old| (Id(id), text::caseless(old.as_str()))));
        }
    }
    Ok(texts)
}

/// Every name that these records have had.
pub async fn former_names(
    db: &mut Connection,
    kind: Kind,
    ids: &[Id],
) -> Result<HashSet<(Id, String)>> {
    let mut names = HashSet::new();
    for chunk in ids.chunks(chunk_size()) {
        let rows = of_records(kind, chunk).select((changes::record_id, changes::name));
        names.extend(
            rows.load::<(i64, String)>(db).await?.into_iter().map(|(id, name)| (Id(id), name)),
        );
    }
    Ok(names)
}

/// Who changed or deleted a record after the version in `since`, and when last: "ann and bo, at
/// 2024-09-01 14:05". `None` if the log has no such change, which means outside SQL.
pub async fn changed_by(
    db: &mut Connection,
    Shape { kind, college }: Shape,
    since: Base,
) -> Result<Option<String>> {
    let version = since.version.0;
    let later = changes::version
        .gt(version)
        .or(changes::version.eq(version).and(changes::new_values.is_null()));
    let rows = of_record(kind, since.id).filter(later).order(changes::id.desc()).limit(20);
    let rows = rows.select(LogEntry::as_select()).load(db).await?;
    let changes = decoded(db, college, rows).await?;
    let mut people: Vec<&str> = changes.iter().map(|change| change.who.as_str()).collect();
    people.sort_unstable();
    people.dedup();
    let people = text::listed(&people);
    Ok(changes.first().map(|last| format!("{people}, at {}", college.minute(&last.at))))
}
