//! The key by which a file's row names its record.

use registrar_domain::{Kind, Person, Values, text};

use crate::{
    edits::unique,
    mapping::{Cell, keys::fold},
};

/// What makes two rows of a file rows about one record.
pub fn identity(kind: Kind, values: &Values) -> Option<(&'static str, String)> {
    let text = |key| {
        Some((key, text::caseless(values.of(key).as_str()))).filter(|(_, text)| !text.is_empty())
    };
    let by_email = || {
        text("email").map(|(key, email)| {
            (key, format!("{email} {}", fold(values.of(Person::FIRST_NAME).as_str())))
        })
    };
    match kind.describe().unique_together {
        [] => kind
            .fields()
            .iter()
            .find(|field| field.unique)
            .and_then(|field| text(field.key))
            .or_else(by_email),
        keys => {
            Some((keys[0], unique::combination(keys.iter().map(|key| Cell::of(values.of(key))))))
        }
    }
}
