//! A kind's whole row: its declared columns, and then those of the college's own fields.

use std::collections::HashMap;

use diesel::{
    IntoSql,
    dsl::sql,
    sql_types::{BigInt, Text, Untyped},
};
use diesel_async::RunQueryDsl;
use registrar_domain::{Base, Id, Kind, Record, Shape, Value};

use super::{Cell, Condition, Select, Slot, Statement, bulk, custom, insert, table};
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
    if given.is_empty() { Ok(()) } else { update_custom(db, shape.kind, rows, given).await }
}

/// Fills in the custom fields of `records`, which are no more than a chunk.
pub async fn load_custom(db: &mut Connection, shape: Shape, records: &mut [Record]) -> Result<()> {
    let fields = shape.custom_fields();
    if fields.is_empty() {
        return Ok(());
    }
    let ids: Vec<Id> = records.iter().map(|record| record.id).collect();
    let columns = fields.iter().map(|field| Slot::Value(field.key)).chain([Slot::Id]);
    let select = Select::of(Vec::from_iter(columns), [Condition::ids(Slot::Id, &ids)]);
    let rows = table(shape.kind).select(select).rows(db).await?.into_iter();
    let mut rows: HashMap<i64, Vec<Cell>> =
        rows.map(|row| (row[fields.len()].int(), row)).collect();
    for record in records {
        for (field, cell) in fields.iter().zip(rows.remove(&record.id.0).unwrap_or_default()) {
            // Outside SQL may have put anything there, which is then shown as it is.
            let value =
                cell.clone().into_value(field).unwrap_or_else(|_| Value::text(cell.into_text()));
            record.values.set(field.key, value);
        }
    }
    Ok(())
}

/// Sets cells in the rows that have `id` in the slot `by`.
async fn update_custom(
    db: &mut Connection,
    kind: Kind,
    (by, id): (Slot, Id),
    cells: Vec<(Slot, Cell)>,
) -> Result<()> {
    let fixed = |text: &str| Statement::new(sql::<Untyped>(text));
    let assignment = |(slot, cell)| {
        let value = match cell {
            Cell::Null => fixed("NULL"),
            Cell::Int(number) => Statement::new(number.into_sql::<BigInt>()),
            Cell::Text(text) => Statement::new(text.into_sql::<Text>()),
        };
        Some(Statement::spliced("{} = {}", [fixed(&custom::expression("", slot)?), value]))
    };
    let set = Statement::spliced("{}", cells.into_iter().filter_map(assignment));
    let by = custom::expression("", by).unwrap_or("id".into());
    let parts = [fixed(kind.slug()), set, fixed(&format!("{by} = {id}"))];
    Ok(Statement::spliced("UPDATE {} SET {} WHERE {}", parts).execute(db).await.map(drop)?)
}
