//! The record that a row was found to be about, and how the two differ.

use registrar_domain::{ImportRow, Record, TextStyle, Value, Values};

use crate::read::numbers;

pub struct Match {
    pub found: Found,
    /// Why the row may not be written without an explicit overwrite.
    pub doubt: Option<String>,
}

pub enum Found {
    None,
    One(Record),
    /// By an email address that several records have.
    Several,
    /// The row is little more than a name, and so many records are just like it.
    Namesakes(usize),
}

impl From<Found> for Match {
    fn from(found: Found) -> Self {
        Self { found, doubt: None }
    }
}

/// The fields of a row that differ from `stored`. A blank that would only be filled in again is none.
pub fn differences(given: &Values, stored: &Record) -> Values {
    let fields =
        stored.kind.editable_fields().filter_map(|field| Some((field, given.get(field.key)?)));
    let differing = fields.filter(|(field, value)| {
        *value != stored.values.of(field.key) && !(value.is_empty() && field.filled_in)
    });
    differing.map(|(field, value)| (field.key, value.clone())).collect()
}

/// A row's values, with the record's own numbers wherever a spreadsheet may have taken their zeros.
/// Zeros that a row adds are meant, except in the number that it was found by.
pub fn with_zeros(row: &ImportRow, stored: &Record) -> Values {
    let mut values = row.values.clone();
    for field in stored.kind.editable_fields() {
        let (given, own) =
            (row.values.of(field.key).as_str(), stored.values.of(field.key).as_str());
        let is_found_by = field.style() == Some(TextStyle::Code) && row.base.is_none();
        if (given.len() < own.len() || is_found_by) && numbers::are_alike(given, own) {
            values.set(field.key, Value::text(own));
        }
    }
    values
}
