//! The values that a file has for a college's own field of choices, and that are not among those.

use registrar_domain::{Field, FieldType, TextStyle, Value, text::caseless};

use crate::{private::is_private_value, row::Cell, sample::MAX_DISTINCT};

/// Of one field. A column with more was misread, most likely.
const MAX_LISTED: usize = 100;

/// Each by its first spelling.
#[derive(Default)]
pub struct UnknownChoices(pub Vec<(&'static Field, String)>);

impl UnknownChoices {
    /// The cell's text, if it could be a further choice of `field` and is not listed yet.
    pub fn news(&self, field: &Field, cell: &Cell) -> Option<String> {
        let choices = field.alternatives();
        if choices.is_empty() || !field.is_custom() || cell.is_blank() {
            return None;
        }
        let text = cell.shown();
        if choices.iter().any(|one| one.text == text) {
            return None;
        }
        let (most, max_chars) = MAX_DISTINCT;
        let mut listed = self.0.iter().filter(|(own, _)| *own == field);
        let has_room = listed.clone().count() < MAX_LISTED.min(most.saturating_sub(choices.len()));
        let (plain, key) =
            (FieldType::Text { max_chars, style: TextStyle::Plain }, caseless(&text));
        let is_new = has_room
            && listed.all(|(_, other)| caseless(other) != key)
            && field.parse(&text).is_err()
            && Field::new("", "", plain).check(&Value::text(&text)).is_ok()
            && !is_private_value(&text);
        is_new.then_some(text)
    }
}
