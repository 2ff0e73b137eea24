//! XLSX and XLSM: Excel's workbook as XML.

use super::{
    archive::Archive,
    events::{Area, Book, Event, Flow, Sink, Stop, Tab, damaged, formula, truth},
    formats::Formats,
    package::Package,
    strings::Strings,
    xml::{Attributes, Node, append, boolean, walk},
};
use crate::{Result, dates::iso_cell, row::Cell};

pub struct Xlsx {
    archive: Archive,
    tabs: Vec<Tab>,
    parts: Vec<String>,
    strings: Strings,
    formats: Formats,
    is_calculated: bool,
}

impl Xlsx {
    pub fn open(archive: Archive, package: Package) -> Result<Self> {
        let (mut tabs, mut parts, mut strings) = (Vec::new(), Vec::new(), Strings::default());
        let (mut formats, mut is_calculated) = (Formats::default(), true);
        let read = |part: &str, visit: &mut dyn FnMut(Node) -> Flow| {
            Stop::ended(archive.read(part, |xml| walk(xml, visit)))
        };
        read(&package.workbook, &mut |node| {
            match node {
                Node::Open("workbookPr", attributes) => {
                    formats.is_1904 |= attributes.is_set("date1904")
                }
                Node::Open("calcPr", attributes) => {
                    is_calculated = !attributes.is_set("fullCalcOnLoad")
                }
                Node::Open("sheet", attributes)
                    if let Some(part) = package.worksheet(&attributes.text("id")) =>
                {
                    let is_visible = attributes.get("state").is_none_or(|state| state == "visible");
                    Tab::add(&mut tabs, &unescaped(&attributes.text("name")), is_visible)?;
                    parts.push(part);
                }
                _ => {}
            }
            Ok(())
        })?;
        let mut within = "";
        read(&package.part("styles"), &mut |node| {
            let id = |attributes: Attributes| attributes.number("numFmtId").unwrap_or(0);
            match (node, within) {
                (Node::Open("numFmts", _), _) => within = "codes",
                (Node::Open("cellXfs", _), _) => within = "styles",
                (Node::Close("numFmts" | "cellXfs"), _) => within = "",
                (Node::Open("numFmt", attributes), "codes") => {
                    formats.add_code(id(attributes), &attributes.text("formatCode"))?
                }
                (Node::Open("xf", attributes), "styles") => formats.add_style(id(attributes))?,
                _ => {}
            }
            Ok(())
        })?;
        let mut text = Text::default();
        read(&package.part("sharedStrings"), &mut |node| match node {
            Node::Close("si") => Ok(strings.push(&unescaped(&text.take())).map(drop)?),
            node => Ok(text.follow(&node)?),
        })?;
        Ok(Self { archive, tabs, parts, strings, formats, is_calculated })
    }

    fn cell(&self, sort: &str, style: usize, text: &str) -> Result<Cell> {
        Ok(match (sort, text.trim()) {
            (_, "") => Cell::BLANK,
            ("s", number) => self.strings.cell(number.parse().map_err(damaged)?)?,
            ("b", value) if let Some(is_true) = boolean(value) => truth(is_true),
            ("e", error) => Cell::Broken(error.into()),
            ("d", date) => iso_cell(date, self.formats.shows_time(style)),
            ("" | "n", number) if let Ok(number) = number.parse() => {
                self.formats.cell(style, number)
            }
            _ => Cell::text(&unescaped(text)),
        })
    }
}

impl Book for Xlsx {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn is_1904(&self) -> bool {
        self.formats.is_1904
    }

    fn scan(&self, index: usize, sink: Sink) -> Flow {
        // A row or a cell that does not say where it is comes after the last.
        let (mut row, mut next_row, mut column, mut next_column) = (0, 0_u32, 0, 0_u32);
        let (mut sort, mut style, mut text) = (String::new(), 0, Text::default());
        let (mut is_formula, mut has_value, mut array) = (false, false, None);
        let visit = |node: Node| {
            match node {
                Node::Open("row", attributes) => {
                    row = attributes
                        .number("r")
                        .map_or(next_row, |number: u32| number.saturating_sub(1));
                    (next_row, next_column) = (row.saturating_add(1), 0);
                    if attributes.is_set("hidden") {
                        sink(Event::Hidden(row..next_row))?;
                    }
                }
                Node::Open("c", attributes) => {
                    (row, column) = attributes
                        .get("r")
                        .and_then(|name| place(&name))
                        .unwrap_or((row, next_column));
                    (sort, style) = (attributes.text("t"), attributes.number("s").unwrap_or(0));
                    (next_column, is_formula, has_value) = (column.saturating_add(1), false, false);
                }
                Node::Open("f", attributes) => {
                    is_formula = true;
                    array =
                        area(&attributes.text("ref")).filter(|_| attributes.text("t") == "array");
                }
                Node::Close("c") => {
                    let mut cell = self.cell(&sort, style, &text.take())?;
                    if is_formula {
                        let is_saved = !cell.is_blank() || has_value && sort == "str";
                        cell = formula(cell, self.is_calculated && is_saved);
                    }
                    // Only the first cell of an array has the formula, and the others fare as it does.
                    if let Some(area) = array.take().filter(|_| cell == Cell::Uncalculated) {
                        sink(Event::Merged(area))?;
                    }
                    sink(Event::Cell(row, column, cell))?;
                }
                Node::Open("mergeCell", attributes) => area(&attributes.text("ref"))
                    .map_or(Ok(()), |area| sink(Event::Merged(area)))?,
                node => {
                    has_value |= matches!(node, Node::Open("v", _));
                    text.follow(&node)?;
                }
            }
            Ok(())
        };
        self.archive.read(&self.parts[index], |xml| walk(xml, visit))
    }
}

/// Gathers the text of a cell or a shared string, less the pronunciation that Japanese ones carry.
#[derive(Default)]
struct Text {
    gathered: String,
    is_inside: bool,
    is_phonetic: bool,
}

impl Text {
    fn follow(&mut self, node: &Node) -> Result<()> {
        match node {
            Node::Open("rPh", _) | Node::Close("rPh") => {
                self.is_phonetic = matches!(node, Node::Open(..))
            }
            Node::Open("t" | "v", _) | Node::Close("t" | "v") => {
                self.is_inside = matches!(node, Node::Open(..))
            }
            // An inline text counts instead of a value before it.
            Node::Open("is", _) => self.gathered.clear(),
            Node::Text(piece) if self.is_inside && !self.is_phonetic => {
                append(&mut self.gathered, piece)?
            }
            _ => {}
        }
        Ok(())
    }

    fn take(&mut self) -> String {
        std::mem::take(&mut self.gathered)
    }
}

/// Of `B7:C9`.
fn area(range: &str) -> Option<Area> {
    let (from, to) = range.split_once(':')?;
    let ((top, left), (bottom, right)) = place(from).zip(place(to))?;
    Some(Area::within([top, bottom, left, right]))
}

/// The row and column of `B7`, counted from 0.
fn place(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let mut letters = letters.bytes().filter(u8::is_ascii_alphabetic);
    let column = letters
        .try_fold(0_u32, |sum, letter| sum.checked_mul(26)?.checked_add(u32::from(letter & 31)))?;
    digits.parse::<u32>().ok()?.checked_sub(1).zip(column.checked_sub(1))
}

/// What XML cannot hold is written as `_x000D_`.
fn unescaped(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("_x") {
        let digits = after
            .get(..5)
            .and_then(|code| code.strip_suffix('_'))
            .filter(|code| !code.starts_with('+'));
        let escaped =
            digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        plain += before;
        plain += &escaped.map_or("_x".into(), String::from);
        text = &after[escaped.map_or(0, |_| 5)..];
    }
    plain + text
}
