//! A range of cells from the clipboard, read by the same rules as a file's.

use std::io::Read;

use registrar_domain::{Field, Kind, Shape, Values, spreadsheet::unescape};

use crate::{
    Result,
    cells::{Caveat, ColumnReader, Evidence},
    quotes::Quotes,
    row::Cell,
};

/// Rows of cells, all of one width.
pub fn split_pasted(text: &str) -> Vec<Vec<String>> {
    let mut rows = pasted_rows(text);
    let width = rows.iter().map(Vec::len).max().unwrap_or_default();
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    rows
}

/// Each row as long as it came. One long row among many short ones would make a vast range.
pub fn pasted_rows(text: &str) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n");
    // The reader would skip an empty line, which here is a row with one blank cell.
    let lines: Vec<&str> = text
        .strip_suffix('\n')
        .unwrap_or(&text)
        .split('\n')
        .map(|line| if line.is_empty() { " " } else { line })
        .collect();
    let text = lines.join("\n") + "\n";
    // A spreadsheet copies a cell that merely starts with a quotation mark as it is.
    let are_quotes = Quotes::new(text.as_bytes(), b'\t').read_to_end(&mut Vec::new()).is_ok();
    let reader = csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .has_headers(false)
        .flexible(true)
        .quoting(are_quotes)
        .from_reader(text.as_bytes());
    let cells = |record: csv::StringRecord| {
        record.iter().map(|cell| unescape(cell.trim()).to_owned()).collect()
    };
    reader.into_records().flatten().map(cells).collect()
}

/// As [`read_pasted_in`], for a college that has changed nothing.
pub fn read_pasted(field: &'static Field, texts: &[&str]) -> Result<Vec<Result<Values, String>>> {
    let owner =
        Kind::ALL.into_iter().find(|kind| kind.fields().iter().any(|own| std::ptr::eq(own, field)));
    read_pasted_in(owner.unwrap_or(Kind::Contacts).into(), field, texts)
}

/// What each cell of one column sets, or what is wrong with it. References stay text.
pub fn read_pasted_in(
    shape: Shape,
    field: &'static Field,
    texts: &[&str],
) -> Result<Vec<Result<Values, String>>> {
    let cells: Vec<Cell> = texts.iter().map(|text| Cell::text(text)).collect();
    let mut evidence = Evidence::default();
    (1..).zip(&cells).for_each(|(row, cell)| evidence.add(field, cell, row));
    let reader = ColumnReader::new(shape, field, &evidence, None, shape.college.date_order)
        .map_err(|cause| {
            crate::Error(format!("{}: {cause}. Write dates like 2024-09-01.", field.label))
        })?;
    let read = |cell| {
        let mut values = Values::new();
        match reader.put(cell, &mut values)? {
            Some(Caveat::Suspect(why) | Caveat::Unlikely(why)) => Err(why),
            _ => Ok(values),
        }
    };
    Ok(cells.iter().map(read).collect())
}
