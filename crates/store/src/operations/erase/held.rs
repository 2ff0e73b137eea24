//! The records that a student holds, and that the change log names after them.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind};

use crate::{
    Result,
    database::{Connection, schema::changes},
};

/// The kinds that are named after a student, each with the word that follows the name.
pub const HELD: [(Kind, &str); 3] =
    [(Kind::Enrollments, "in"), (Kind::Waits, "for"), (Kind::Permits, "for")];

/// The enrollments, waits or permits that the log has ever given to a student.
pub async fn ever_held_by(db: &mut Connection, held: Kind, student: Id) -> Result<Vec<Id>> {
    let theirs = format!("%\"student\":\"{student}\"%");
    let mentions = changes::table
        .filter(changes::kind.eq(held.slug()))
        .filter(changes::old_values.like(&theirs).or(changes::new_values.like(&theirs)));
    let records: Vec<i64> = mentions.select(changes::record_id).distinct().load(db).await?;
    Ok(records.into_iter().map(Id).collect())
}
