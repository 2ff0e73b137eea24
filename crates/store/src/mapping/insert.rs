//! Inserting rows of cells. Records and the change log both go into SQLite this way.

use diesel::{
    QueryResult, RunQueryDsl,
    query_builder::{AstPass, QueryFragment, QueryId},
    query_dsl::RunQueryDslSupport,
    sql_types::{BigInt, Nullable, Text},
    sqlite::Sqlite,
};
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::Base;

use super::Cell;
use crate::database::AsyncSqliteConnection;

/// Up to this many rows go into SQLite one by one, by a statement that stays prepared.
const FEW: usize = 16;

/// Each row's cells, after its id and its version.
pub fn with_bases(rows: Vec<(Base, Vec<Cell>)>) -> Vec<Vec<Cell>> {
    let row = |(base, mut cells): (Base, Vec<Cell>)| {
        cells.splice(..0, [Cell::Int(base.id.0), Cell::Int(base.version.0)]);
        cells
    };
    rows.into_iter().map(row).collect()
}

/// Each of `fits` gives a cell the type of its column.
pub fn fitted(mut rows: Vec<Vec<Cell>>, fits: &[fn(Cell) -> Cell]) -> Vec<Vec<Cell>> {
    for cells in &mut rows {
        cells.resize(fits.len(), Cell::Null);
        for (cell, fit) in cells.iter_mut().zip(fits) {
            *cell = fit(std::mem::take(cell));
        }
    }
    rows
}

/// `rows` are no more than a chunk.
pub fn into_sqlite<'a>(
    db: &'a mut AsyncSqliteConnection,
    table: &str,
    columns: &[&str],
    rows: Vec<Vec<Cell>>,
) -> BoxFuture<'a, QueryResult<()>> {
    let start = format!("INSERT INTO {table} ({}) VALUES ", columns.join(", "));
    db.spawn_blocking(move |db| {
        let mut statements = rows.chunks(if rows.len() > FEW { rows.len() } else { 1 });
        statements.try_for_each(|rows| Insert { start: &start, rows }.execute(db).map(drop))
    })
    .boxed()
}

struct Insert<'a> {
    start: &'a str,
    rows: &'a [Vec<Cell>],
}

impl QueryFragment<Sqlite> for Insert<'_> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Sqlite>) -> QueryResult<()> {
        if self.rows.len() > 1 {
            out.unsafe_to_cache_prepared();
        }
        out.push_sql(self.start);
        for (line, row) in self.rows.iter().enumerate() {
            out.push_sql(if line == 0 { "(" } else { ", (" });
            for (at, cell) in row.iter().enumerate() {
                out.push_sql(if at == 0 { "" } else { ", " });
                match cell {
                    Cell::Null => out.push_bind_param::<Nullable<BigInt>, _>(&None::<i64>)?,
                    Cell::Int(number) => out.push_bind_param::<BigInt, _>(number)?,
                    Cell::Text(text) => out.push_bind_param::<Text, _>(text)?,
                }
            }
            out.push_sql(")");
        }
        Ok(())
    }
}

impl QueryId for Insert<'_> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl RunQueryDslSupport for Insert<'_> {}
