//! The columns of custom fields. Each field has its value and its keys in its kind's own table, under
//! the same slots as a declared field, but diesel cannot know them: they are named at run time.

use diesel::{
    dsl::sql,
    sql_types::{BigInt, Text},
};
use registrar_domain::{Field, Shape, TextStyle, is_custom};

use super::{Slot, columns::Column, statement::Spliced};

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
