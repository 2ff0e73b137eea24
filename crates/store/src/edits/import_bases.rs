//! Keeping what a file gave but did not write, which the change log therefore lacks.

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Enrollment, Id, Kind, Values};
use serde::{Deserialize, Serialize};

use crate::{
    Result,
    database::{Connection, schema::batches},
    mapping::{
        Cell, bulk, chunk_limit, chunk_size,
        log::{decode, encode},
    },
};

diesel::table! {
    imports {
        id -> BigInt,
        source -> Text,
        batch_id -> Nullable<BigInt>,
        last_batch -> BigInt,
    }
}

diesel::table! {
    import_bases (record_id, kind, import_id) {
        record_id -> BigInt,
        kind -> Text,
        import_id -> BigInt,
        given -> Text,
    }
}

diesel::table! {
    restore_point (last_batch) {
        last_batch -> BigInt,
    }
}

diesel::joinable!(import_bases -> imports (import_id));
diesel::allow_tables_to_appear_in_same_query!(import_bases, imports);

/// In place of a kind: the rows that said "dropped" of no enrollment. They are kept under their student's id.
const DROPS: &str = "drops";

/// The cells of one record that the next import from the same source is to be measured against.
#[derive(Serialize, Deserialize)]
pub struct NewBase {
    kind: String,
    record: Id,
    given: String,
}

impl NewBase {
    /// `None` if there is nothing to keep.
    pub fn of(kind: Kind, record: Id, given: &Values) -> Option<Self> {
        (!given.is_empty()).then(|| Self {
            kind: kind.slug().into(),
            record,
            given: encode(kind, given),
        })
    }

    /// Of a dropped row that has no enrollment. `None` if it names no student.
    pub fn of_drop(row: &Values) -> Option<Self> {
        let mut given = row.clone();
        given.retain(|key, _| [Enrollment::COURSE, Enrollment::TERM].contains(&key));
        let record = row.of(Enrollment::STUDENT).id()?;
        Some(Self { kind: DROPS.into(), record, given: encode(Kind::Enrollments, &given) })
    }
}

/// Whether a source has said "dropped" of a row's student, course and term while they had no enrollment.
pub async fn has_said_dropped(db: &mut Connection, source: &str, row: &Values) -> Result<bool> {
    let Some(NewBase { kind, record, given }) = NewBase::of_drop(row) else { return Ok(false) };
    let said = import_bases::table
        .inner_join(imports::table)
        .filter(import_bases::record_id.eq(record.0).and(import_bases::kind.eq(kind)))
        .filter(import_bases::given.eq(given).and(imports::source.eq(source)));
    Ok(said.count().get_result::<i64>(db).await? > 0)
}

/// Ends an import. `batch` is what it wrote.
pub async fn keep_bases(
    db: &mut Connection,
    source: &str,
    batch: Option<BatchId>,
    chunks: impl Iterator<Item = Result<Vec<NewBase>>>,
) -> Result<()> {
    let mut chunks = chunks.peekable();
    if batch.is_none() && chunks.peek().is_none() {
        return Ok(());
    }
    let last: Option<i64> = imports::table.select(dsl::max(imports::id)).get_result(db).await?;
    let last_batch: Option<i64> =
        batches::table.select(dsl::max(batches::id)).get_result(db).await?;
    let id = last.unwrap_or(0) + 1;
    let row = (
        imports::id.eq(id),
        imports::source.eq(source),
        imports::batch_id.eq(batch.map(|batch| batch.0)),
        imports::last_batch.eq(last_batch.unwrap_or(0)),
    );
    diesel::insert_into(imports::table).values(row).execute(db).await?;
    let columns = ["record_id", "kind", "import_id", "given"].map(String::from);
    for chunk in chunks {
        let cells = |NewBase { kind, record, given }| {
            vec![Cell::Int(record.0), Cell::Text(kind), Cell::Int(id), Cell::Text(given)]
        };
        let rows = bulk::json(&columns, chunk?.into_iter().map(cells))?;
        bulk::insert(db, "import_bases", &columns, rows).await?;
    }
    Ok(())
}

/// For an erasure: removes what files gave for these records.
pub async fn forget_bases(db: &mut Connection, kind: Kind, ids: &[i64]) -> Result<()> {
    let kinds =
        Vec::from_iter([kind.slug()].into_iter().chain((kind == Kind::Students).then_some(DROPS)));
    for chunk in ids.chunks(chunk_size()) {
        let theirs = import_bases::record_id.eq_any(chunk).and(import_bases::kind.eq_any(&kinds));
        diesel::delete(import_bases::table.filter(theirs)).execute(db).await?;
    }
    Ok(())
}

/// Takes an erased field out of what files gave.
pub async fn forget_field(db: &mut Connection, kind: Kind, key: &str) -> Result<()> {
    let having = || {
        let pattern = format!("%\"{key}\":%");
        import_bases::kind.eq(kind.slug()).and(import_bases::given.like(pattern))
    };
    let (columns, mut last) = (["record_id", "kind", "import_id", "given"].map(String::from), 0);
    loop {
        let next = import_bases::table.filter(having().and(import_bases::record_id.gt(last)));
        let next = next.select(import_bases::record_id).order(import_bases::record_id);
        let records: Vec<i64> = next.limit(chunk_limit()).load(db).await?;
        let Some(end) = records.last() else { return Ok(()) };
        last = *end;
        let taken: Vec<(i64, i64, String)> = diesel::delete(
            import_bases::table.filter(having().and(import_bases::record_id.eq_any(records))),
        )
        .returning((import_bases::record_id, import_bases::import_id, import_bases::given))
        .load(db)
        .await?;
        let without = |(record, import, json): (i64, i64, String)| {
            let mut given = decode(kind.into(), &json)?;
            given.remove(key);
            let (kind, given) = (Cell::Text(kind.slug().into()), Cell::Text(encode(kind, &given)));
            Ok(vec![Cell::Int(record), kind, Cell::Int(import), given])
        };
        let rows: Vec<Vec<Cell>> = taken.into_iter().map(without).collect::<Result<_>>()?;
        bulk::insert(db, "import_bases", &columns, bulk::json(&columns, rows)?).await?;
    }
}

/// The last batch that this database shares with the one whose backup it comes from.
pub async fn restored_after(db: &mut Connection) -> Result<Option<BatchId>> {
    let point = restore_point::table.select(dsl::min(restore_point::last_batch));
    Ok(point.get_result::<Option<i64>>(db).await?.map(BatchId))
}

/// In the copy that a backup or a restore has just made. A copy of a copy keeps the first mark.
pub async fn mark_restore_point(db: &mut Connection) -> Result<()> {
    let last: Option<i64> = batches::table.select(dsl::max(batches::id)).get_result(db).await?;
    if let (None, Some(last)) = (restored_after(db).await?, last) {
        let mark = restore_point::last_batch.eq(last);
        diesel::insert_into(restore_point::table).values(mark).execute(db).await?;
    }
    Ok(())
}
