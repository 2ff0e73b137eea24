//! A file of any supported format, as rows of cells. The format is told by content, not by name.

use std::{
    fs::File,
    io::Read,
    ops::ControlFlow,
    path::{Path, PathBuf},
};

use registrar_domain::{Date, grouped, text};

use crate::{Error, Result, delimited::Delimited, workbook::Workbook};

pub const MAX_BYTES: u64 = 256 << 20;
pub const MAX_ROWS: u64 = 2_000_000;
pub(crate) const MAX_COLUMNS: usize = 1_000;
/// How many rows are looked at to find the header.
pub(crate) const HEAD_ROWS: usize = 30;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// Cleaned; empty for a blank cell.
    Text(String),
    Number(f64),
    Date(Date),
    /// A formula's error, such as `#REF!`.
    Broken(String),
}

#[derive(Clone, Debug)]
pub struct Row {
    /// As a spreadsheet or an editor numbers it.
    pub number: u64,
    pub cells: Vec<Cell>,
}

pub type Visitor<'a> = &'a mut dyn FnMut(Row) -> ControlFlow<()>;

pub struct Source {
    path: PathBuf,
    pub format: Format,
}

pub enum Format {
    Delimited(Delimited),
    Workbook(Workbook),
}

pub fn too_large() -> Error {
    Error(format!("The file is larger than {} MB. Split it.", MAX_BYTES >> 20))
}

pub(crate) fn too_long() -> Error {
    Error(format!("The file has more than {} rows. Split it.", grouped(MAX_ROWS)))
}

impl Cell {
    pub fn text(text: &str) -> Self {
        Self::Text(text::clean(text))
    }

    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }

    pub fn shown(&self) -> String {
        match self {
            Self::Text(text) | Self::Broken(text) => text.clone(),
            // Spreadsheets show fifteen digits; what lies beyond is a float's noise.
            Self::Number(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
            Self::Date(date) => date.to_string(),
        }
    }
}

impl Source {
    /// `score` counts the known headers in a row: it picks the delimiter, or the sheet.
    pub fn open(path: &Path, sheet: Option<&str>, score: &dyn Fn(&Row) -> usize) -> Result<Self> {
        let file = File::open(path)
            .map_err(|error| Error(format!("Cannot read {}: {error}.", path.display())))?;
        if file.metadata()?.len() > MAX_BYTES {
            return Err(too_large());
        }
        let mut start = Vec::new();
        file.take(8).read_to_end(&mut start)?;
        let format = match Workbook::open(path, &start, sheet, score)? {
            Some(workbook) => Format::Workbook(workbook),
            None => Format::Delimited(Delimited::open(path, score)?),
        };
        Ok(Self { path: path.into(), format })
    }

    /// Hands over each row that is not blank. Only the row in hand is kept in memory, where the
    /// format allows.
    pub fn read(&self, visit: Visitor) -> Result<()> {
        let visit = &mut skipping_blanks(visit);
        match &self.format {
            Format::Delimited(delimited) => delimited.read(&self.path, visit),
            Format::Workbook(workbook) => workbook.read(&self.path, visit),
        }
    }
}

fn skipping_blanks(visit: Visitor<'_>) -> impl FnMut(Row) -> ControlFlow<()> {
    |row| if row.cells.iter().all(Cell::is_blank) { ControlFlow::Continue(()) } else { visit(row) }
}

/// The first rows that `read` hands over.
pub(crate) fn head(read: impl FnOnce(Visitor) -> Result<()>) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    read(&mut skipping_blanks(&mut |row| {
        rows.push(row);
        if rows.len() < HEAD_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }))?;
    Ok(rows)
}

/// How much the best of `rows` looks like a header: by known names first, and then by width.
pub(crate) fn best_header(
    rows: &[Row],
    score: &dyn Fn(&Row) -> usize,
) -> Option<((usize, usize), usize)> {
    let rank = |row: &Row| match score(row) {
        0 => (0, row.cells.iter().filter(|cell| !cell.is_blank()).count()),
        known => (known, 0),
    };
    rows.iter()
        .enumerate()
        .rev()
        .map(|(index, row)| (rank(row), index))
        .max_by_key(|(rank, _)| *rank)
}
