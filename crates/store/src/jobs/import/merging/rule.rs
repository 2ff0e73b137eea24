//! What becomes of one cell in which a file differs from the stored record.

use registrar_domain::Value;

/// What is known of a cell, beside its two values.
#[derive(Default)]
pub struct CellHistory<'a> {
    /// What the file's author last knew. One workbook may have given a cell on several sheets.
    pub bases: Vec<&'a Value>,
    /// If the stored value was set by hand: what the source had given before that.
    pub given_before_edit: Vec<&'a Value>,
    /// What the record was created with.
    pub created: Option<&'a Value>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ruling {
    /// Only the file has changed it.
    Written,
    /// Only the record has changed.
    Kept,
    Conflict,
}

pub fn rule(given: &Value, stored: &Value, known: &CellHistory) -> Ruling {
    let is_untouched = match known.bases[..] {
        [] => known.created == Some(stored),
        _ => known.bases.contains(&stored),
    };
    if known.bases.contains(&given) && !is_untouched {
        Ruling::Kept
    } else if is_untouched && !known.given_before_edit.contains(&given) {
        Ruling::Written
    } else {
        Ruling::Conflict
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_side_that_left_the_base_wins_and_two_that_did_conflict() {
        let [a, b, c] = ["a", "b", "c"].map(Value::text);
        let from_a = CellHistory { bases: vec![&a], ..CellHistory::default() };
        assert_eq!(rule(&a, &b, &from_a), Ruling::Kept);
        assert_eq!(rule(&b, &a, &from_a), Ruling::Written);
        assert_eq!(rule(&Value::Empty, &a, &from_a), Ruling::Written);
        assert_eq!(rule(&b, &c, &from_a), Ruling::Conflict);
    }

    #[test]
    fn with_no_base_only_what_is_as_it_was_created_is_written_over() {
        let [a, b, c] = ["a", "b", "c"].map(Value::text);
        let created_as_a = CellHistory { created: Some(&a), ..CellHistory::default() };
        assert_eq!(rule(&b, &a, &created_as_a), Ruling::Written);
        assert_eq!(rule(&a, &b, &created_as_a), Ruling::Conflict);
        assert_eq!(rule(&c, &b, &created_as_a), Ruling::Conflict);
    }

    #[test]
    fn an_older_file_does_not_take_back_an_edit_that_a_newer_one_agreed_with() {
        let [a, b, c] = ["a", "b", "c"].map(Value::text);
        let known = CellHistory { bases: vec![&b], given_before_edit: vec![&a], created: Some(&a) };
        assert_eq!(rule(&a, &b, &known), Ruling::Conflict);
        assert_eq!(rule(&c, &b, &known), Ruling::Written);
    }
}
