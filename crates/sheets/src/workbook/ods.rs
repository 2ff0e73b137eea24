//! ODS: LibreOffice's workbook, with all of its sheets in one XML part.

use std::collections::HashSet;

use registrar_domain::text;

use super::{
    archive::Archive,
    events::{Area, Book, Event, Flow, Sink, Stop, Tab, truth},
    formats::{padded, percentage},
    xml::{Attributes, Node, append, boolean, walk, walk_without},
};
use crate::{
    Result,
    dates::iso_cell,
    limits::{
        MAX_CELLS, MAX_COLUMNS, MAX_ROW_BYTES, MAX_ROWS, room_for, too_heavy, too_long, too_many,
    },
    row::Cell,
    strangers,
};

/// What a sheet or a cell can hold that is not its own: comments, drawings, and cached links.
const ASIDES: [&str; 6] =
    ["annotation", "shapes", "frame", "custom-shape", "dde-links", "tracked-changes"];

pub struct Ods {
    archive: Archive,
    tabs: Vec<Tab>,
    is_1904: bool,
}

impl Ods {
    pub fn open(archive: Archive) -> Result<Self> {
        Stop::ended(archive.read("META-INF/manifest.xml", |xml| {
            walk(xml, |node| match node {
                Node::Open("encryption-data", _) => Err(strangers::protected().into()),
                _ => Ok(()),
            })
        }))?;
        let (mut tabs, mut is_1904, mut is_spreadsheet) = (Vec::new(), false, false);
        let (mut style, mut hiding) = (String::new(), HashSet::new());
        Stop::ended(content(&archive, |node| {
            let Node::Open(name, attributes) = node else { return Ok(()) };
            match name {
                "spreadsheet" => is_spreadsheet = true,
                "null-date" => is_1904 = attributes.text("date-value").starts_with("1904"),
                "style" => style = attributes.text("name").chars().take(100).collect(),
                "table-properties" if attributes.text("display") == "false" => {
                    room_for(hiding.len(), 10_000, "styles")?;
                    hiding.insert(style.clone());
                }
                "table" => Tab::add(
                    &mut tabs,
                    &attributes.text("name"),
                    !hiding.contains(&attributes.text("style-name")),
                )?,
                _ => {}
            }
            Ok(())
        }))?;
        if !is_spreadsheet {
            return Err(strangers::container(true, |name| archive.has(name)));
        }
        Ok(Self { archive, tabs, is_1904 })
    }
}

/// Walks through all but the asides.
fn content(archive: &Archive, visit: impl FnMut(Node) -> Flow) -> Flow {
    archive.read("content.xml", |xml| walk_without(&ASIDES, xml, visit))
}

impl Book for Ods {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn is_1904(&self) -> bool {
        self.is_1904
    }

    fn scan(&self, index: usize, sink: Sink) -> Flow {
        let (mut begun, mut table) = (0, Table::default());
        let flow = content(&self.archive, |node| {
            begun += usize::from(matches!(node, Node::Open("table", _)));
            match node {
                _ if begun != index + 1 => Ok(()),
                Node::Close("table") => {
                    table.is_whole = true;
                    Err(Stop::Enough)
                }
                node => table.follow(node, sink),
            }
        });
        if table.is_whole { Ok(()) } else { flow }
    }
}

/// A row or a cell can stand for any number of like ones. Blank ones are only counted, and the
/// others are held against the limits before they are spelled out.
#[derive(Default)]
struct Table {
    row: u32,
    row_repeats: u32,
    column: u32,
    cells: Vec<(u32, Cell)>,
    bytes: usize,
    open: Option<OpenCell>,
    filled_rows: u64,
    filled_cells: u64,
    is_whole: bool,
}

struct OpenCell {
    repeats: u32,
    sort: String,
    value: String,
    is_formula: bool,
    /// What it shows, once a paragraph has begun.
    text: Option<String>,
    paragraphs_open: u32,
}

impl Table {
    fn follow(&mut self, node: Node, sink: Sink) -> Flow {
        let count = |attributes: Attributes, name| {
            attributes
                .number::<u64>(name)
                .map_or(1, |count| u32::try_from(count).unwrap_or(u32::MAX).max(1))
        };
        match (node, &mut self.open) {
            (Node::Open("table-row", attributes), _) => {
                self.row_repeats = count(attributes, "number-rows-repeated");
                if attributes.get("visibility").is_some_and(|state| state != "visible") {
                    sink(Event::Hidden(self.row..self.row.saturating_add(self.row_repeats)))?;
                }
            }
            (Node::Close("table-row"), _) => self.end_row(sink)?,
            (Node::Open("covered-table-cell", attributes), _) => {
                self.column =
                    self.column.saturating_add(count(attributes, "number-columns-repeated"));
            }
            (Node::Open("table-cell", attributes), _) => {
                let spans = ["number-rows-spanned", "number-columns-spanned"]
                    .map(|name| count(attributes, name) - 1);
                if spans != [0, 0] {
                    let (row, column) = (self.row, self.column);
                    sink(Event::Merged(Area::within([
                        row,
                        row.saturating_add(spans[0]),
                        column,
                        column.saturating_add(spans[1]),
                    ])))?;
                }
                self.open =
                    Some(OpenCell::of(attributes, count(attributes, "number-columns-repeated")));
            }
            (Node::Close("table-cell"), _) => self.end_cell()?,
            (Node::Open("p" | "h", _), Some(cell)) => {
                cell.paragraphs_open += 1;
                append(cell.text.get_or_insert_default(), "\n")?;
            }
            (Node::Close("p" | "h"), Some(cell)) => {
                cell.paragraphs_open = cell.paragraphs_open.saturating_sub(1)
            }
            (node, Some(OpenCell { text: Some(text), paragraphs_open: 1.., .. })) => match node {
                Node::Open("line-break", _) => append(text, "\n")?,
                Node::Open("s" | "tab", attributes) => {
                    append(text, &" ".repeat(count(attributes, "c").min(1_000) as usize))?
                }
                Node::Text(piece) => append(text, piece)?,
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<()> {
        let Some(open) = self.open.take() else { return Ok(()) };
        let columns = self.column..self.column.saturating_add(open.repeats);
        let (cell, number) = (open.into_cell(), u64::from(self.row) + 1);
        self.column = columns.end;
        // One cell past the limit is enough to have the row refused.
        let room = (MAX_COLUMNS + 1).saturating_sub(self.cells.len());
        let columns = columns.take(if cell.is_blank() { 0 } else { room });
        self.bytes += cell.weight() * columns.len();
        if self.bytes > MAX_ROW_BYTES {
            return Err(too_heavy(number));
        }
        self.cells.extend(columns.map(|column| (column, cell.clone())));
        Ok(())
    }

    fn end_row(&mut self, sink: Sink) -> Flow {
        let (rows, cells) =
            (self.row..self.row.saturating_add(self.row_repeats), std::mem::take(&mut self.cells));
        (self.row, self.column, self.bytes) = (rows.end, 0, 0);
        if cells.is_empty() {
            return Ok(());
        }
        self.filled_rows += u64::from(self.row_repeats);
        self.filled_cells += u64::from(self.row_repeats) * cells.len() as u64;
        if self.filled_rows > MAX_ROWS + 100 || rows.end == u32::MAX {
            return Err(too_long().into());
        } else if self.filled_cells > MAX_CELLS {
            return Err(too_many(MAX_CELLS, "cells").into());
        }
        for row in rows {
            cells
                .iter()
                .try_for_each(|(column, cell)| sink(Event::Cell(row, *column, cell.clone())))?;
        }
        Ok(())
    }
}

impl OpenCell {
    fn of(attributes: Attributes, repeats: u32) -> Self {
        let is_error = attributes.all("value-type").any(|sort| sort == "error");
        let sort = if is_error { "error".into() } else { attributes.text("value-type") };
        let value = attributes.text(&match sort.as_str() {
            "date" | "boolean" | "string" => format!("{sort}-value"),
            _ => "value".into(),
        });
        Self {
            repeats,
            sort,
            value,
            is_formula: attributes.get("formula").is_some(),
            text: None,
            paragraphs_open: 0,
        }
    }

    fn into_cell(self) -> Cell {
        let shown = self.text.as_deref().unwrap_or_default().trim();
        match (self.sort.as_str(), self.value.parse::<f64>()) {
            ("error", _) => Cell::Broken(shown.into()),
            ("date", _) if !self.value.is_empty() => iso_cell(&self.value, shown.contains(':')),
            ("boolean", _) if let Some(is_true) = boolean(&self.value) => truth(is_true),
            // The paragraphs have the line breaks, which an attribute may have lost.
            ("string", _)
                if !self.value.is_empty() && text::clean(&self.value) != text::clean(shown) =>
            {
                Cell::text(&self.value)
            }
            ("percentage", Ok(number)) => percentage(number),
            ("float", Ok(number)) if shows_percentage_of(shown, number) => percentage(number),
            ("float", Ok(number)) if shows_digits_of(shown, number) => {
                padded(number, text::clean(shown))
            }
            ("float" | "currency", Ok(number)) => Cell::Number(number),
            ("", _) if self.is_formula && self.text.is_none() => Cell::Uncalculated,
            _ => Cell::text(shown),
        }
    }
}

/// Some programs leave a percentage to the cell's format. A format can also just add the sign.
fn shows_percentage_of(shown: &str, number: f64) -> bool {
    let figure = shown.strip_suffix('%').map(|figure| figure.trim().replace(',', "."));
    let figure = figure.and_then(|figure| figure.parse::<f64>().ok());
    figure.is_some_and(|figure| (figure - number * 100.0).abs() < (figure - number).abs())
}

/// The file has what each cell shows. That counts where it pads the digits, and does not round or group them.
fn shows_digits_of(shown: &str, number: f64) -> bool {
    if number.fract() != 0.0 {
        return shown.parse() == Ok(number) && !shown.contains(['e', 'E']);
    }
    let digits: String = shown.chars().filter(char::is_ascii_digit).collect();
    (0.0..1e15).contains(&number)
        && digits.parse() == Ok(number)
        && !shown.contains([',', '.', '\'', '\u{a0}', '\u{202f}', '$', '€', '£'])
}
