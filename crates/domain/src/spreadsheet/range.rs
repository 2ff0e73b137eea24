//! A range of cells as text, with tabs between its cells and line breaks between its rows.
//!
//! This is not CSV. A spreadsheet puts quotation marks around a cell only if it has several lines, and
//! copies any other as it is, so most quotation marks in a range are its author's own.

use super::{escape, quoted, unescape};
use crate::{College, Field, Record, TextStyle};

/// As [`Record::copied`], with the college's decimal mark.
pub fn copied(college: &College, record: &Record, field: &Field) -> String {
    if field.is_number() {
        college.input(record.values.of(field.key))
    } else {
        record.copied(field)
    }
}

/// Whether a cell that is pasted into this column may have several lines.
pub fn takes_lines(column: &Field) -> bool {
    matches!(column.style(), Some(TextStyle::Long | TextStyle::Meetings))
}

/// Each row as long as it came, and each cell trimmed and unescaped. `first` is the column that the
/// range begins in, if that is known.
pub fn read_range(text: &str, first: Option<&Field>) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let text = text.strip_suffix('\n').unwrap_or(&text);
    let tabs = Vec::from_iter(text.split('\n').map(|line| line.matches('\t').count()));
    let has_columns = tabs.iter().any(|count| *count > 0);
    let are_lines_rows = tabs.iter().all(|count| *count == tabs[0]);
    // `"Larches` above `Plot 12"` is also how one cell of two lines is written.
    let is_one_cell = |inner: &str| match (inner.contains('\n'), inner.contains('\t')) {
        _ if inner.contains("\"\"") => true,
        (false, _) => false,
        (true, true) => !are_lines_rows,
        (true, false) => has_columns || first.is_some_and(takes_lines),
    };
    let (mut rows, mut row, mut rest) = (Vec::new(), Vec::new(), text);
    loop {
        let (cell, after) = match in_quotes(rest).filter(|(inner, _)| is_one_cell(inner)) {
            Some((inner, after)) => (inner.replace("\"\"", "\""), after),
            None => {
                let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
                (cell.to_owned(), after)
            }
        };
        row.push(unescape(cell.trim()).to_owned());
        if !after.starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        match after.get(1..) {
            Some(next) => rest = next,
            None => return rows,
        }
    }
}

/// What stands between quotation marks that open `text` and close at a cell's end, and what follows.
fn in_quotes(text: &str) -> Option<(&str, &str)> {
    let (body, mut end) = (text.strip_prefix('"')?, 0);
    loop {
        end += body[end..].find('"')?;
        let after = &body[end + 1..];
        if !after.starts_with('"') {
            let ends_cell = after.is_empty() || after.starts_with(['\t', '\n']);
            return ends_cell.then(|| (&body[..end], after));
        }
        end += 2;
    }
}

/// The reverse of [`read_range`]. A spreadsheet reads it too, and takes no cell for a formula.
pub fn write_range(rows: &[Vec<String>]) -> String {
    let cell = |text: &String| {
        let text = escape(text).replace('\t', " ");
        if text.starts_with('"') || text.contains(['\r', '\n']) { quoted(&text, &[]) } else { text }
    };
    let line = |row: &Vec<String>| Vec::from_iter(row.iter().map(cell)).join("\t");
    let mut lines = Vec::from_iter(rows.iter().map(line));
    // A last line break ends a line, so an empty line at the end needs one of its own.
    if lines.last().is_some_and(String::is_empty) {
        lines.push(String::new());
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;
    use crate::{FieldType, Kind};

    fn notes() -> Field {
        let ty = FieldType::Text { max_chars: 100, style: TextStyle::Long };
        Field { ty, ..*Kind::Contacts.field("city").unwrap() }
    }

    fn read(text: &str, first: Option<&Field>) -> String {
        Vec::from_iter(read_range(text, first).iter().map(|row| row.join("|"))).join("/")
    }

    #[test]
    fn quotation_marks_stay_as_they_are_written() {
        for text in [
            "\"The Larches\" Mill Lane",
            "\"The Larches\"",
            "Hall \"B\" west",
            "\"Larches\nPlot 12\"",
            "\"Larches\tPlot 12\"",
            "1\t\"Larches\n2\tPlot 12\"",
            "\"Open\nand never closed",
        ] {
            assert_eq!(read(text, None), text.replace('\t', "|").replace('\n', "/"));
        }
    }

    #[test]
    fn a_cell_that_a_spreadsheet_has_quoted_is_one_cell() {
        assert_eq!(read("\"Hall \"\"B\"\" west\"\r\n", None), "Hall \"B\" west");
        assert_eq!(read("\"one\r\ntwo\"\r\nnext\r\n", Some(&notes())), "one\ntwo/next");
        assert_eq!(
            read("a\t\"one\ntwo\"\tb\n\"Elm\" Road\t\tc", None),
            "a|one\ntwo|b/\"Elm\" Road||c"
        );
        assert_eq!(read("a\t\"one\n\ttwo\n\"\tb\tc", None), "a|one\n\ttwo|b|c");
    }

    #[test]
    fn blank_cells_and_rows_count() {
        assert_eq!(read("\n", None), "");
        assert_eq!(read("a\t\n\n\tb\n\n", None), "a|//|b/");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn what_is_written_reads_back_the_same(
            rows in prop::collection::vec(prop::collection::vec("[\"'=+é \n]{0,5}", 1..4), 1..4),
        ) {
            let trimmed = |row: Vec<String>| Vec::from_iter(row.iter().map(|cell| cell.trim().to_owned()));
            let rows = Vec::from_iter(rows.into_iter().map(trimmed));
            prop_assert_eq!(read_range(&write_range(&rows), Some(&notes())), rows);
        }
    }
}
