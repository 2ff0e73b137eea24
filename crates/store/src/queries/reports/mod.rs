//! Reads that span kinds. Each takes a fixed number of statements, whatever the number of rows.

pub mod calendar;
pub mod counts;
pub mod head_counts;
pub mod missing_grades;
pub mod overview;
pub mod statistics;
pub mod terms;
pub mod to_do;
pub mod transcript;
mod zone;

use registrar_domain::Kind;

use super::read;
use crate::{Result, database::Connection, mapping::Condition};

/// Every record of a kind that has few, bare.
async fn all(db: &mut Connection, kind: Kind) -> Result<Vec<registrar_domain::Record>> {
    read::bare_where(db, kind, Condition::All(Vec::new())).await
}

fn size(count: i64) -> u64 {
    count.unsigned_abs()
}
