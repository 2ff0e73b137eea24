//! Reads that span kinds. Each takes a fixed number of statements, whatever the number of rows.

mod overview;
mod statistics;
mod transcript;

use registrar_domain::Kind;

use crate::{
    Actor, Result,
    database::Connection,
    mapping::{Boxed, Columns, Condition},
    read,
    schema::enrollments,
};

/// Every record of a kind that has few, bare.
async fn all(db: &mut Connection, kind: Kind) -> Result<Vec<registrar_domain::Record>> {
    read::bare_where(db, kind, Condition::All(Vec::new())).await
}

fn size(count: i64) -> u64 {
    count.unsigned_abs()
}

/// The number of enrollments in a group that have a grade.
fn graded() -> diesel::dsl::count<enrollments::grade> {
    diesel::dsl::count(enrollments::grade)
}

/// The condition on enrollments that the actor may count.
fn countable(actor: &Actor) -> Result<Boxed<enrollments::table, diesel::sql_types::Bool>> {
    Ok(enrollments::table::predicate(Condition::All(
        actor.scope(Kind::Enrollments)?.into_iter().collect(),
    )))
}
