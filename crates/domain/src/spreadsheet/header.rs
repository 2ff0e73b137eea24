//! Telling a row of headers that was copied with a range from the range's first record.

use crate::{Field, text::caseless};

/// Whether the first of `rows` names the `columns` that it is pasted into. Other programs have their
/// own headers, so one known name is enough, as long as nothing in the row looks like a value.
pub fn starts_with_header(rows: &[Vec<String>], columns: &[&Field]) -> bool {
    let Some((first, below)) = rows.split_first() else { return false };
    let mut named = 0;
    for (at, (cell, column)) in first.iter().zip(columns).enumerate() {
        let comes_again = || below.iter().any(|row| row.get(at) == Some(cell));
        if is_choice_of(column, cell) {
            return false;
        } else if is_name_of(column, cell) && !comes_again() {
            named += 1;
        } else if cell.contains(|c: char| c.is_numeric() || c == '@') {
            return false;
        }
    }
    // A word that stands over nothing is what somebody wants in that cell.
    let has_values = below.iter().flatten().any(|cell| !cell.is_empty());
    named >= if has_values { 1 } else { 2 }
}

fn is_choice_of(column: &Field, cell: &str) -> bool {
    column.alternatives().iter().any(|choice| caseless(choice.label) == caseless(cell))
}

/// Also as in "Full name", "E-mail address" or "Phone number".
fn is_name_of(column: &Field, cell: &str) -> bool {
    let letters = |text: &str| caseless(text).replace(|c: char| !c.is_alphanumeric(), "");
    let cell = letters(cell);
    let shorter =
        [cell.strip_prefix("full"), cell.strip_suffix("address"), cell.strip_suffix("number")];
    let names = [column.label, column.header(), column.key].map(letters);
    let mut spellings = shorter.into_iter().flatten().chain([cell.as_str()]);
    spellings.any(|spelling| !spelling.is_empty() && names.iter().any(|name| name == spelling))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, spreadsheet::read_range};

    fn has_header(kind: Kind, keys: &str, text: &str) -> bool {
        let columns = Vec::from_iter(keys.split(' ').map(|key| kind.field(key).unwrap()));
        starts_with_header(&read_range(text, None), &columns)
    }

    #[test]
    fn a_row_that_names_its_columns_is_a_header() {
        for text in
            ["Name\nAda Lee", "Full name\tTel\nAda Lee", "Who\tTel\tE-mail\nAda", "NAME\tphone"]
        {
            assert!(has_header(Kind::Contacts, "name phone email", text), "{text}");
        }
        for text in ["Student ID\n7", "Number\n7"] {
            assert!(has_header(Kind::Students, "number", text), "{text}");
        }
    }

    #[test]
    fn values_that_resemble_a_header_are_kept() {
        for text in
            ["Kansas City\nOslo", "City", "City\n\n", "City\nCity", "Oslo\tState\t0150\nBergen"]
        {
            assert!(!has_header(Kind::Contacts, "city state zip_code", text), "{text}");
        }
        assert!(!has_header(Kind::Students, "status hold", "Active\tHold\nActive\t"));
    }
}
