//! A kind's whole row: its declared columns, and then the college's own.

use diesel_async::RunQueryDsl;
use registrar_domain::{Base, Id, Shape};

use super::{Cell, Condition, Slot, bulk, custom, insert, table};
use crate::{Result, database::Connection};

/// The most that SQLite binds to one statement.
const MAX_VALUES: usize = 32_766;

/// The order in which a row's cells are given.
pub fn slots(shape: Shape) -> Vec<Slot> {
    table(shape.kind).slots().iter().copied().chain(custom::slots(shape)).collect()
}

pub async fn insert(db: &mut Connection, shape: Shape, rows: Vec<(Base, Vec<Cell>)>) -> Result<()> {
    if shape.custom_fields().is_empty() {
        return Ok(table(shape.kind).insert(db, rows).await?);
    }
    let declared =
        ["id", "version"].iter().chain(table(shape.kind).names()).map(ToString::to_string);
    let columns: Vec<String> =
        declared.chain(custom::slots(shape).filter_map(custom::name)).collect();
    let mut rows = insert::with_bases(rows);
    let Connection::Sqlite(db) = db else {
        return bulk::insert(db, shape.kind.slug(), &columns, bulk::json(&columns, rows)?).await;
    };
    // From JSON, SQLite would keep a copy of the whole row for each of its columns.
    let quoted = Vec::from_iter(columns.iter().map(|column| format!("\"{column}\"")));
    let names = Vec::from_iter(quoted.iter().map(String::as_str));
    while !rows.is_empty() {
        let some = rows.drain(..rows.len().min(MAX_VALUES / names.len())).collect();
        insert::into_sqlite(db, shape.kind.slug(), &names, some).await?;
    }
    Ok(())
}

/// Sets the cells that are given, in the rows that have `id` in the slot `by`. It raises no version.
pub async fn set(
    db: &mut Connection,
    shape: Shape,
    (by, id): (Slot, Id),
    mut cells: Vec<Option<Cell>>,
) -> Result<()> {
    let own = cells.split_off(table(shape.kind).slots().len());
    if cells.iter().any(Option::is_some) {
        table(shape.kind).update(Condition::ids(by, &[id]), None, cells).execute(db).await?;
    }
    set_custom(db, shape, (by, id), own).await
}

/// As [`set`], given only the cells after the declared ones.
pub async fn set_custom(
    db: &mut Connection,
    shape: Shape,
    rows: (Slot, Id),
    cells: Vec<Option<Cell>>,
) -> Result<()> {
    let given = custom::slots(shape).zip(cells).filter_map(|(slot, cell)| Some((slot, cell?)));
    let given: Vec<_> = given.collect();
    if given.is_empty() { Ok(()) } else { custom::update(db, shape.kind, rows, given).await }
}
