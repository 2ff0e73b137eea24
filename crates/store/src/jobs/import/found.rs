//! The record that a row was found to be about, and how the two differ.

use registrar_domain::{ImportRow, Kind, Record, TextStyle, Value, Values, is_custom};

use super::former::Former;
use crate::queries::read::numbers;

pub struct Match {
    pub found: Found,
    /// Why the row may not be written without an explicit overwrite.
    pub doubt: Option<String>,
}

pub enum Found {
    None,
    One(Record),
    /// An import gave it, and it has since been deleted, merged or renumbered. With the record that
    /// has its key now, if one does.
    Gone(Former, Option<Record>),
    /// By an email address that several records have, or a course that a student has twice in a term.
    Several,
    /// The row is little more than a name, and so many records are just like it.
    Namesakes(usize),
}

impl From<Found> for Match {
    fn from(found: Found) -> Self {
        Self { found, doubt: None }
    }
}

/// Whether a cell says something of its field. A blank that would only be filled in again does not.
fn is_meant(kind: Kind, key: &str, value: &Value) -> bool {
    let field = kind.field(key).filter(|field| field.editable);
    field.map_or(is_custom(key), |field| !(value.is_empty() && field.filled_in))
}

/// The cells of a row that say something of their fields.
pub fn meant(given: &Values, kind: Kind) -> Values {
    let mut meant = given.clone();
    meant.retain(|key, value| is_meant(kind, key, value));
    meant
}

/// The fields of a row that differ from `stored`.
pub fn differences(given: &Values, stored: &Record) -> Values {
    let differs = |(key, value): &(&str, &Value)| {
        is_meant(stored.kind, key, value) && *value != stored.values.of(key)
    };
    given.iter().filter(differs).map(|(key, value)| (key.to_owned(), value.clone())).collect()
}

/// A row's values, with the record's own numbers wherever a spreadsheet may have taken their zeros.
/// Zeros that a row adds are meant, except in the number that it was found by.
pub fn with_zeros(row: &ImportRow, stored: &Record) -> Values {
    let mut values = row.values.clone();
    for (key, given) in row.values.iter() {
        let (given, own) = (given.as_str(), stored.values.of(key).as_str());
        let is_code =
            stored.kind.field(key).is_some_and(|field| field.style() == Some(TextStyle::Code));
        if (given.len() < own.len() || is_code && row.base.is_none())
            && numbers::are_alike(given, own)
        {
            values.set(key.to_owned(), Value::text(own));
        }
    }
    values
}
