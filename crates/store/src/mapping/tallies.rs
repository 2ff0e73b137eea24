//! Counts that triggers keep, because making them takes longer than a page should: the rows of the
//! tables that grow large, and the enrollments of each course in each term. A count is the sum of its
//! rows, of which outside SQL leaves several on PostgreSQL.

use diesel::prelude::*;
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use registrar_domain::Kind;

use super::{Select, Slot, chunk_size, table};
use crate::{
    Result,
    database::{Connection, schema::row_counts},
};

const KEPT: [Kind; 3] = [Kind::Students, Kind::Enrollments, Kind::Contacts];

pub fn is_kept(kind: Kind) -> bool {
    KEPT.contains(&kind)
}

pub async fn rows(db: &mut Connection, kind: Kind) -> Result<u64> {
    if !is_kept(kind) {
        return Ok(table(kind).select(Select::of([Slot::COUNT], [])).count(db).await?);
    }
    let parts =
        row_counts::table.filter(row_counts::name.eq(kind.slug())).select(row_counts::total);
    Ok(parts.load::<i64>(db).await?.iter().sum::<i64>().unsigned_abs())
}

/// How many records a write updates on PostgreSQL before its head counts go into rows of their own.
pub fn updates_in_place() -> usize {
    chunk_size().min(100)
}

/// For the rest of the transaction, which must end with [`gather`].
pub async fn count_apart(db: &mut Connection) -> Result<()> {
    if let Connection::Postgres(db) = db {
        db.batch_execute("SET LOCAL registrar.many_updates = on").await?;
    }
    Ok(())
}

/// Sums each head count's rows into one.
pub async fn gather(db: &mut Connection) -> Result<()> {
    let sum = "WITH parts AS (DELETE FROM head_counts WHERE own IS NULL RETURNING *)
        INSERT INTO head_counts AS tally
            SELECT course_id, term_id, sum(enrolled), sum(ungraded), TRUE FROM parts GROUP BY 1, 2
        ON CONFLICT (course_id, term_id, own) DO UPDATE
        SET enrolled = tally.enrolled + excluded.enrolled, ungraded = tally.ungraded + excluded.ungraded";
    if let Connection::Postgres(db) = db {
        db.batch_execute(sum).await?;
    }
    Ok(())
}

/// For `check`: SQL that replaces rows, or that runs with triggers off, gets past the counting.
pub async fn recount(db: &mut Connection) -> Result<()> {
    if let Connection::Postgres(db) = db {
        db.batch_execute("LOCK students, enrollments, contacts IN SHARE MODE").await?;
    }
    let rows =
        KEPT.map(|kind| format!("INSERT INTO row_counts SELECT '{kind}', count(*) FROM {kind};"));
    let heads = "INSERT INTO head_counts
        SELECT course_id, coalesce(term_id, 0), count(*), count(*) - count(grade) FROM enrollments GROUP BY 1, 2";
    let all = format!("DELETE FROM row_counts; DELETE FROM head_counts; {} {heads}", rows.concat());
    Ok(db.batch_execute(&all).await?)
}
