//! From field descriptions to typed diesel columns.
//!
//! `tables.rs` says, for each column, which [`Slot`] it holds. The rest of the store speaks of
//! slots and [`Cell`]s only, so reading, listing and writing are each written once for all kinds.

pub mod bulk;
mod cell;
mod columns;
pub mod custom;
pub mod insert;
pub mod keys;
pub mod log;
mod macros;
pub mod related;
pub mod rows;
mod select;
pub mod sequences;
pub mod sets;
mod slot;
mod sorting;
pub mod standings;
mod statement;
mod tables;
pub mod tallies;
pub mod users;

pub use cell::{Cell, Cells, NO_DATE};
use columns::Columns;
use diesel::QueryResult;
use futures::future::BoxFuture;
use registrar_domain::{Base, Id, Version};
pub use select::{Comparison, Condition, Select};
pub use slot::Slot;
pub use statement::Statement;
pub use tables::table;

use crate::database::Connection;

/// The statements of one kind's table. `map_table!` implements this.
pub trait Table: Sync {
    fn columns(&self) -> Columns;

    /// The slot of each column after `id` and `version`. Rows are given in this order.
    fn slots(&self) -> &'static [Slot];

    /// The names of those columns.
    fn names(&self) -> &'static [&'static str];

    fn select(&self, select: Select) -> Statement;

    /// As [`Self::select`], from those of the table's rows and columns that `source` selects.
    fn select_from(&self, source: Statement, select: Select) -> Statement;

    fn insert<'a>(
        &self,
        db: &'a mut Connection,
        rows: Vec<(Base, Vec<Cell>)>,
    ) -> BoxFuture<'a, QueryResult<()>>;

    /// Sets the columns for which `cells` has something, and the version if one is given.
    fn update(
        &self,
        rows: Condition,
        version: Option<Version>,
        cells: Vec<Option<Cell>>,
    ) -> Statement;

    fn delete(&self, rows: Condition) -> Statement;

    fn has(&self, slot: Slot) -> bool {
        self.slots().contains(&slot)
    }

    /// Rule four of data access: the row changes only if it still has the version that was read.
    fn versioned_update(&self, read: Base, cells: Vec<Option<Cell>>) -> Statement {
        self.update(at_version(&[read.id], read.version), Some(read.version.next()), cells)
    }

    fn versioned_delete(&self, ids: &[Id], read: Version) -> Statement {
        self.delete(at_version(ids, read))
    }
}

fn at_version(ids: &[Id], version: Version) -> Condition {
    Condition::All(vec![
        Condition::ids(Slot::Id, ids),
        Condition::equals(Slot::Version, Cell::Int(version.0)),
    ])
}

/// How many rows or ids one statement takes: well within both databases' limits on bound values.
const CHUNK: usize = 1_000;

/// Set to a handful, this makes little data cross every chunk's end. It holds for the whole process.
#[cfg(feature = "testing")]
pub static CHUNK_SIZE: std::sync::OnceLock<usize> = std::sync::OnceLock::new();

/// The size of the pieces in which all long work is done.
pub fn chunk_size() -> usize {
    #[cfg(feature = "testing")]
    if let Some(size) = CHUNK_SIZE.get() {
        return *size;
    }
    CHUNK
}

/// [`chunk_size`] as a statement's limit.
pub fn chunk_limit() -> i64 {
    i64::try_from(chunk_size()).unwrap_or(i64::MAX)
}
