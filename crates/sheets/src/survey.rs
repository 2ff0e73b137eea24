//! A first look at a file: where its header is, and which column is which field.

use std::path::Path;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};
use registrar_domain::{ImportOptions, Kind, text};

use crate::{
    Error, Result,
    headers::{comparable, recognise},
    source::{Cell, Format, Row, Source, best_header, head},
};

#[derive(Clone, Debug)]
pub struct Column {
    pub index: usize,
    /// `Column 3` where the file has none.
    pub header: String,
    pub examples: Vec<String>,
    /// A field's key, `id` or `version`. `None` leaves the column out.
    pub key: Option<&'static str>,
}

pub struct Survey {
    pub(crate) source: Source,
    pub(crate) header_row: u64,
    /// How many cells the header row has.
    pub(crate) width: usize,
    pub columns: Vec<Column>,
    pub notes: Vec<String>,
}

impl Survey {
    pub fn of(path: &Path, kind: Kind, options: &ImportOptions) -> Result<Self> {
        let is_mapped =
            |header: &str| options.map.iter().any(|(mapped, _)| same_header(mapped, header));
        let score = |row: &Row| {
            row.cells
                .iter()
                .map(Cell::shown)
                .filter(|header| recognise(kind, header).is_some() || is_mapped(header))
                .count()
        };
        let source = Source::open(path, options.sheet.as_deref(), &score)?;
        let rows = head(|visit| source.read(visit))?;
        let (_, at) =
            best_header(&rows, &score).ok_or_else(|| Error("The file is empty.".into()))?;
        let (header, below) = (&rows[at], &rows[at + 1..]);

        let shown = |row: &Row, index: usize| {
            row.cells.get(index).map(Cell::shown).filter(|text| !text.is_empty())
        };
        let column = |index: usize| {
            let examples: Vec<String> =
                below.iter().filter_map(|row| shown(row, index)).take(3).collect();
            let header = shown(header, index)
                .or_else(|| examples.first().map(|_| format!("Column {}", index + 1)))?;
            Some(Column { index, header, examples, key: None })
        };
        let widest = rows[at..].iter().map(|row| row.cells.len()).max().unwrap_or_default();
        let mut columns: Vec<Column> = (0..widest).filter_map(column).collect();
        guess(kind, &mut columns);
        correct(kind, &mut columns, &options.map)?;

        let mut notes = Vec::new();
        match &source.format {
            Format::Delimited(file) if ![UTF_8, UTF_16LE, UTF_16BE].contains(&file.encoding) => {
                notes.push(format!(
                    "The file is not Unicode, and was read as {}. Check its accented letters.",
                    file.encoding.name()
                ));
            }
            Format::Workbook(book) if book.sheets.len() > 1 => {
                notes.push(format!("Of {} sheets, “{}” was read.", book.sheets.len(), book.sheet))
            }
            _ => {}
        }
        if at > 0 {
            notes.push(format!(
                "The header is in row {}; the rows above it were passed over.",
                header.number
            ));
        }
        Ok(Self { source, header_row: header.number, width: header.cells.len(), columns, notes })
    }

    /// A workbook's sheets, and the one that is read.
    pub fn sheets(&self) -> Option<(&[String], &str)> {
        if let Format::Workbook(book) = &self.source.format {
            Some((&book.sheets, &book.sheet))
        } else {
            None
        }
    }
}

fn same_header(a: &str, b: &str) -> bool {
    text::caseless(&text::clean(a)) == text::caseless(b)
}

fn guess(kind: Kind, columns: &mut [Column]) {
    // An id means something only in Registrar's own exports, which have a version beside it.
    let find = |name| columns.iter().position(|column| comparable(&column.header) == name);
    if let (Some(id), Some(version)) = (find("id"), find("version")) {
        (columns[id].key, columns[version].key) = (Some("id"), Some("version"));
    }
    let open = columns.iter().enumerate().filter(|(_, column)| column.key.is_none());
    let candidates = open.filter_map(|(at, column)| {
        recognise(kind, &column.header).map(|(key, rank)| (key, rank, at))
    });
    let mut candidates: Vec<_> = candidates.collect();
    // Outlook has a column for every sort of phone and address: one that is filled in comes first.
    candidates
        .sort_by_key(|&(_, rank, at)| (rank > 2 && columns[at].examples.is_empty(), rank, at));
    let has_parts = candidates.iter().any(|(key, ..)| matches!(*key, "last_name" | "first_name"));
    for (key, _, at) in candidates {
        if !(key == "name" && has_parts) && columns.iter().all(|column| column.key != Some(key)) {
            columns[at].key = Some(key);
        }
    }
}

fn correct(kind: Kind, columns: &mut [Column], map: &[(String, String)]) -> Result<()> {
    let keys = kind.importable_fields().map(|field| field.key);
    let keys: Vec<&'static str> = keys.chain(["id", "version"]).collect();
    let mut chosen = Vec::new();
    for (header, key) in map {
        let is_meant = |column: &Column| {
            same_header(header, &column.header) || *header == format!("#{}", column.index + 1)
        };
        let all =
            || columns.iter().map(|column| column.header.as_str()).collect::<Vec<_>>().join(", ");
        let at = columns.iter().position(is_meant).ok_or_else(|| {
            Error(format!("The file has no column “{header}”. It has: {}.", all()))
        })?;
        let known = keys.iter().copied().find(|known| known == key);
        if known.is_none() && !key.is_empty() {
            return Err(Error(format!(
                "{} have no field “{key}”. They have: {}.",
                kind.title(),
                keys.join(", ")
            )));
        } else if known.is_some() && chosen.contains(&known) {
            return Err(Error(format!("Two columns are mapped to {key}.")));
        }
        chosen.push(known);
        columns
            .iter_mut()
            .filter(|column| column.key == known)
            .for_each(|column| column.key = None);
        columns[at].key = known;
    }
    Ok(())
}
