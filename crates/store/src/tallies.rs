//! Counts that triggers keep, because making them takes longer than a page should: the rows of the
//! tables that grow large, and the enrollments of each course in each term.

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use registrar_domain::{Id, Kind};

use crate::{
    Actor, Result,
    database::{Connection, Db},
    mapping::{Boxed, Select, Slot, table},
    schema::{courses, head_counts, row_counts},
};

const KEPT: [Kind; 3] = [Kind::Students, Kind::Enrollments, Kind::Contacts];

pub fn is_kept(kind: Kind) -> bool {
    KEPT.contains(&kind)
}

pub async fn rows(db: &mut Connection, kind: Kind) -> Result<u64> {
    if !is_kept(kind) {
        return Ok(table(kind).select(Select::of([Slot::COUNT], [])).count(db).await?);
    }
    let total = row_counts::table.find(kind.slug()).select(row_counts::total);
    Ok(total.get_result::<i64>(db).await?.unsigned_abs())
}

/// A course's enrollments in this term, or in all.
pub fn head_count(term: Option<Id>) -> Boxed<courses::table, BigInt> {
    match term {
        Some(term) => Box::new(
            sql::<BigInt>("coalesce((SELECT enrolled FROM head_counts WHERE course_id = courses.id AND term_id = ")
                .bind::<BigInt, _>(term.0)
                .sql("), 0)"),
        ),
        None => Box::new(sql::<BigInt>("(SELECT CAST(coalesce(sum(enrolled), 0) AS BIGINT) FROM head_counts WHERE course_id = courses.id)")),
    }
}

/// The head counts of the courses that the actor may count.
pub fn heads(actor: &Actor) -> head_counts::BoxedQuery<'static, Db> {
    let all = head_counts::table.into_boxed();
    match actor.own_courses() {
        Some(own) => all.filter(own.includes::<head_counts::table>(head_counts::course_id)),
        None => all,
    }
}

/// For `check`: SQL that replaces rows, or that runs with triggers off, gets past the counting.
pub async fn recount(db: &mut Connection) -> Result<()> {
    for kind in KEPT {
        let rows = sql::<BigInt>(&format!("(SELECT count(*) FROM {kind})"));
        let update = diesel::update(row_counts::table.find(kind.slug()));
        update.set(row_counts::total.eq(rows)).execute(db).await?;
    }
    let heads = "DELETE FROM head_counts; INSERT INTO head_counts
        SELECT course_id, coalesce(term_id, 0), count(*), count(*) - count(grade) FROM enrollments GROUP BY 1, 2";
    Ok(db.batch_execute(heads).await?)
}
