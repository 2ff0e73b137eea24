//! A range of cells from the clipboard, read by the same rules as a file's.

use registrar_domain::{Field, Values, spreadsheet::unescape};

use crate::{
    Result,
    cells::{ColumnReader, Evidence},
    source::Cell,
};

/// Rows of cells, all of one width.
pub fn split_pasted(text: &str) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n");
    // The reader would skip an empty line, which here is a row with one blank cell.
    let lines: Vec<&str> = text
        .strip_suffix('\n')
        .unwrap_or(&text)
        .split('\n')
        .map(|line| if line.is_empty() { " " } else { line })
        .collect();
    let text = lines.join("\n");
    let reader = csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let cells = |record: csv::StringRecord| {
        record.iter().map(|cell| unescape(cell.trim()).to_owned()).collect()
    };
    let mut rows: Vec<Vec<String>> = reader.into_records().flatten().map(cells).collect();
    let width = rows.iter().map(Vec::len).max().unwrap_or_default();
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    rows
}

/// What each cell of one column sets, or what is wrong with it. References stay text.
pub fn read_pasted(field: &'static Field, texts: &[&str]) -> Result<Vec<Result<Values, String>>> {
    let cells: Vec<Cell> = texts.iter().map(|text| Cell::text(text)).collect();
    let mut evidence = Evidence::default();
    (1..).zip(&cells).for_each(|(row, cell)| evidence.add(field, cell, row));
    let reader = ColumnReader::new(field, &evidence, None).map_err(|cause| {
        crate::Error(format!("{}: {cause}. Write dates like 2024-09-01.", field.label))
    })?;
    let read = |cell| {
        let mut values = Values::new();
        reader.put(cell, &mut values).map(|()| values)
    };
    Ok(cells.iter().map(read).collect())
}
