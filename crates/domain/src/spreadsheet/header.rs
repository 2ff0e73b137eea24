//! Telling a row of headers that was copied with a range from the range's first record.

use crate::{Field, Shape, text::caseless};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FirstRow {
    Record,
    /// It names the columns that it is pasted into.
    Header,
    /// It is a header whose cell in this place names another field than the column there.
    Misplaced(usize),
}

impl FirstRow {
    /// Of `rows` that are pasted into `columns`. Other programs have their own headers, so one known
    /// name is enough, as long as nothing in the row looks like a value.
    pub fn of(shape: Shape, rows: &[Vec<String>], columns: &[&Field]) -> Self {
        let Some((first, below)) = rows.split_first() else { return Self::Record };
        let is_a_name = |cell: &String| shape.fields().iter().any(|field| is_name_of(field, cell));
        let (mut named, mut misplaced) = (0, None);
        for (at, (cell, column)) in first.iter().zip(columns).enumerate() {
            // A column such as "Reached by" has Phone and Email for its values.
            let has_more_names = || below.iter().filter_map(|row| row.get(at)).any(is_a_name);
            if is_choice_of(column, cell) {
                return Self::Record;
            } else if is_a_name(cell) && !has_more_names() {
                named += 1;
                misplaced = misplaced.or((!is_name_of(column, cell)).then_some(at));
            } else if cell.contains(|c: char| c.is_numeric() || c == '@') {
                return Self::Record;
            }
        }
        // A word that stands over nothing is what somebody wants in that cell.
        let has_values = below.iter().flatten().any(|cell| !cell.is_empty());
        let is_header = named >= if has_values { 1 } else { 2 };
        if is_header { misplaced.map_or(Self::Header, Self::Misplaced) } else { Self::Record }
    }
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

    fn first_row(kind: Kind, keys: &str, text: &str) -> FirstRow {
        let columns = Vec::from_iter(keys.split(' ').map(|key| kind.field(key).unwrap()));
        FirstRow::of(kind.into(), &read_range(text, None), &columns)
    }

    #[test]
    fn a_row_that_names_its_columns_is_a_header() {
        for text in
            ["Name\nAda Lee", "Full name\tTel\nAda Lee", "Who\tTel\tE-mail\nAda", "NAME\tphone"]
        {
            assert_eq!(
                first_row(Kind::Contacts, "name phone email", text),
                FirstRow::Header,
                "{text}"
            );
        }
        for text in ["Student ID\n7", "Number\n7"] {
            assert_eq!(first_row(Kind::Students, "number", text), FirstRow::Header, "{text}");
        }
    }

    #[test]
    fn a_header_that_names_other_columns_is_misplaced() {
        for (keys, text, at) in [
            ("name street city", "Name\tCity\tStreet\nAda Lee\tOslo\t1 Elm St", 1),
            ("city state", "State\tCity\nTX\tAustin", 0),
            ("city state", "State\nTX", 0),
            ("name phone", "Last name\tFirst name\nLee\tAda", 0),
        ] {
            assert_eq!(first_row(Kind::Contacts, keys, text), FirstRow::Misplaced(at), "{text}");
        }
    }

    #[test]
    fn values_that_resemble_a_header_are_kept() {
        for text in [
            "Kansas City\nOslo",
            "City",
            "City\n\n",
            "City\nCity",
            "Phone\nEmail",
            "Oslo\tState\t0150\nBergen",
        ] {
            assert_eq!(
                first_row(Kind::Contacts, "city state zip_code", text),
                FirstRow::Record,
                "{text}"
            );
        }
        assert_eq!(
            first_row(Kind::Students, "status hold", "Active\tHold\nActive\t"),
            FirstRow::Record
        );
    }
}
