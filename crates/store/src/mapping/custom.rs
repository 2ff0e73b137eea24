//! The columns of custom fields. Each field has its value and its keys in its kind's own table, under
//! the same slots as a declared field, but diesel cannot know them: they are named at run time.

use std::collections::HashMap;

use diesel::{
    IntoSql,
    dsl::sql,
    sql_types::{BigInt, Text, Untyped},
};
use diesel_async::RunQueryDsl;
use registrar_domain::{Field, Id, Kind, Record, Shape, TextStyle, Value, is_custom};

use super::{Cell, Condition, Select, Slot, Statement, columns::Column, statement::Spliced, table};
use crate::{Result, database::Connection};

/// All of a kind's, in the order of their cells.
pub fn slots(shape: Shape) -> impl Iterator<Item = Slot> {
    let search = shape.custom_fields().first().map(|_| Slot::CustomSearch);
    shape.custom_fields().iter().flat_map(slots_of).chain(search)
}

pub fn slots_of(field: &Field) -> impl Iterator<Item = Slot> + use<> {
    let key =
        if field.style().is_some() { Slot::Folded(field.key) } else { Slot::Order(field.key) };
    let given = field.target().filter(|kind| kind.is_person()).map(|_| Slot::GivenOrder(field.key));
    [Slot::Value(field.key), key].into_iter().chain(given)
}

/// What a field is sorted by, with last names first.
pub fn sorting(field: &Field) -> Slot {
    match field.style() {
        Some(TextStyle::Long) => Slot::Start(field.key),
        Some(_) => Slot::Folded(field.key),
        None => Slot::Order(field.key),
    }
}

/// A key has only letters, digits and underscores, so it can stand in SQL between quotes.
pub fn name(slot: Slot) -> Option<String> {
    match slot {
        Slot::CustomSearch => Some("search_key_custom".into()),
        Slot::Value(key) if is_custom(key) => Some(key.into()),
        Slot::Folded(key) | Slot::Order(key) | Slot::Start(key) if is_custom(key) => {
            Some(format!("key_{key}"))
        }
        Slot::GivenOrder(key) if is_custom(key) => Some(format!("given_{key}")),
        _ => None,
    }
}

/// `prefix` is the table's name and a dot, without which SQLite takes a missing column for a string.
pub fn expression(prefix: &str, slot: Slot) -> Option<String> {
    let column = format!("{prefix}\"{}\"", name(slot)?);
    Some(if let Slot::Start(_) = slot { format!("substr({column}, 1, 200)") } else { column })
}

/// A value is only ever compared if it is a link.
pub fn column(prefix: &str, slot: Slot) -> Option<Column> {
    let expression = expression(prefix, slot)?;
    Some(match slot {
        Slot::Value(_) => Column::Int(Spliced::of(sql::<BigInt>(&expression))),
        _ => Column::Text(Spliced::of(sql::<Text>(&expression))),
    })
}

/// Fills in the custom fields of `records`, which are no more than a chunk.
pub async fn load(db: &mut Connection, shape: Shape, records: &mut [Record]) -> Result<()> {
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
pub async fn update(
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
        Some(Statement::spliced("{} = {}", [fixed(&expression("", slot)?), value]))
    };
    let set = Statement::spliced("{}", cells.into_iter().filter_map(assignment));
    let by = expression("", by).unwrap_or("id".into());
    let parts = [fixed(kind.slug()), set, fixed(&format!("{by} = {id}"))];
    Ok(Statement::spliced("UPDATE {} SET {} WHERE {}", parts).execute(db).await.map(drop)?)
}
