//! XLS: the workbook of Excel 5 to 2003, as records in a compound file. The numbers are those of
//! [MS-XLS] 2.3.

use std::{io::Read, ops::Range, path::Path};

use encoding_rs::{Encoding, WINDOWS_1252};

use super::{
    binary::{Bytes, error, wide_units},
    events::{Area, Book, Event, Flow, Sink, Tab, damaged, formula, truth},
    formats::Formats,
    strings::Strings,
};
use crate::{Error, Result, limits::room_for, row::Cell, strangers};

/// The file and a sheet's cells are held in memory, because those may come in any order.
const MAX_BYTES: u64 = 64 << 20;
const MAX_CELLS: usize = 4_000_000;
const MAX_PIECES: usize = 100_000;

const FORMULA: u16 = 0x06;
const END: u16 = 0x0a;
const DATE_MODE: u16 = 0x22;
const PASSWORD: u16 = 0x2f;
const CONTINUE: u16 = 0x3c;
const CODE_PAGE: u16 = 0x42;
const SHEET: u16 = 0x85;
const SHORT_NUMBERS: u16 = 0xbd;
const RICH_LABEL: u16 = 0xd6;
const STYLE: u16 = 0xe0;
const MERGED: u16 = 0xe5;
const SHARED_STRINGS: u16 = 0xfc;
const SHARED_LABEL: u16 = 0xfd;
const CALCULATED_BY: u16 = 0x1c1;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const TRUTH_OR_ERROR: u16 = 0x205;
const FORMULA_TEXT: u16 = 0x207;
const ROW: u16 = 0x208;
const SHORT_NUMBER: u16 = 0x27e;
const FORMAT: u16 = 0x41e;
const BEGIN: u16 = 0x809;

pub struct Xls {
    stream: Vec<u8>,
    tabs: Vec<Tab>,
    starts: Vec<usize>,
    strings: Strings,
    formats: Formats,
    /// Of the texts, before Excel 97.
    code_page: Option<&'static Encoding>,
    is_calculated_by_excel: bool,
}

#[derive(Clone, Copy)]
enum Content {
    Number(f64),
    Shared(u32),
    Own(usize),
    Truth(bool),
    Error(u8),
    Blank,
}

struct Placed {
    row: u16,
    column: u16,
    style: u16,
    is_formula: bool,
    content: Content,
}

impl Xls {
    pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Self> {
        let stream = stream(path)?;
        let (tabs, starts, strings, formats) = Default::default();
        let mut book = Self {
            stream: Vec::new(),
            tabs,
            starts,
            strings,
            formats,
            code_page: None,
            is_calculated_by_excel: false,
        };
        let mut rest = &stream[..];
        loop {
            let (id, mut record) = next(&mut rest)?;
            match id {
                BEGIN if record.u16()? == 0x500 => book.code_page = encoding.or(Some(WINDOWS_1252)),
                CODE_PAGE if encoding.is_none() && book.code_page.is_some() => {
                    book.code_page = codepage::to_encoding(record.u16()?).or(book.code_page);
                }
                PASSWORD => return Err(strangers::protected()),
                DATE_MODE => book.formats.is_1904 = record.u16()? == 1,
                CALCULATED_BY => book.is_calculated_by_excel = true,
                STYLE => book.formats.add_style(record.u32()? >> 16)?,
                FORMAT => {
                    let id = record.u16()?;
                    let length = if book.code_page.is_some() {
                        record.u8()?.into()
                    } else {
                        record.u16()?
                    };
                    book.formats
                        .add_code(id.into(), &book.text(&mut record, length).unwrap_or_default())?;
                }
                SHEET => {
                    let (start, [state, sort, length]) = (record.u32()?, record.array()?);
                    let name = book.text(&mut record, length.into())?;
                    if sort == 0 {
                        Tab::add(&mut book.tabs, &name, state & 3 == 0)?;
                        book.starts.push(start as usize);
                    }
                }
                SHARED_STRINGS => {
                    record.array::<8>()?;
                    while !record.is_empty() {
                        let length = record.u16()?;
                        book.strings.push(&book.text(&mut record, length)?)?;
                    }
                }
                END => break,
                _ => {}
            }
        }
        Ok(Self { stream, ..book })
    }

    /// Each piece of a text says anew whether its characters take one byte or two.
    fn text(&self, record: &mut Bytes, length: u16) -> Result<String> {
        if let Some(encoding) = self.code_page {
            return Ok(encoding.decode_without_bom_handling(&record.take(length.into())?).0.into());
        } else if length == 0 && record.is_empty() {
            return Ok(String::new());
        }
        let mut flags = record.u8()?;
        let runs = if flags & 8 == 0 { 0 } else { usize::from(record.u16()?) * 4 };
        let phonetic = if flags & 4 == 0 { 0 } else { record.u32()? as usize };
        let mut units: Vec<u16> = Vec::new();
        while let missing @ 1.. = usize::from(length) - units.len() {
            if record.left_in_piece() == 0 {
                flags = record.u8()?;
            }
            match flags & 1 {
                0 => units.extend(record.some(missing)?.iter().map(|byte| u16::from(*byte))),
                _ => units.extend(wide_units(record.some(missing * 2)?)),
            }
        }
        record.take(runs + phonetic)?;
        Ok(String::from_utf16_lossy(&units))
    }

    /// Tells of hidden rows and merged ranges, and gives the cells with the texts that they alone have.
    fn gather(&self, index: usize, sink: Sink, cells: &mut Vec<Placed>, own: &mut Strings) -> Flow {
        let mut rest = self.stream.get(self.starts[index]..).unwrap_or_default();
        let mut depth = 0;
        loop {
            let (id, mut record) = next(&mut rest)?;
            let mut own_text = |record: &mut Bytes| {
                let length = record.u16()?;
                own.push(&self.text(record, length)?).map(Content::Own)
            };
            match id {
                BEGIN => depth += 1,
                END if depth <= 1 => return Ok(()),
                END => depth -= 1,
                // A chart in the sheet has numbers of its own.
                _ if depth > 1 => {}
                ROW => {
                    let row = u32::from(record.u16()?);
                    if record.array::<11>()?[10] & 0x20 != 0 {
                        sink(Event::Hidden(Range { start: row, end: row + 1 }))?;
                    }
                }
                MERGED => {
                    for _ in 0..record.u16()? {
                        let bounds = [record.u16()?, record.u16()?, record.u16()?, record.u16()?];
                        sink(Event::Merged(Area::within(bounds.map(u32::from))))?;
                    }
                }
                FORMULA_TEXT if let Some(last) = cells.last_mut() => {
                    last.content = own_text(&mut record)?
                }
                NUMBER | SHORT_NUMBER | SHORT_NUMBERS | SHARED_LABEL | LABEL | RICH_LABEL
                | TRUTH_OR_ERROR | FORMULA => {
                    let (row, first) = (record.u16()?, record.u16()?);
                    let count = if id == SHORT_NUMBERS { record.left_in_piece() / 6 } else { 1 };
                    for column in (first..=u16::MAX).take(count) {
                        let style = record.u16()?;
                        let content = match id {
                            NUMBER => Content::Number(record.f64()?),
                            SHORT_NUMBER | SHORT_NUMBERS => Content::Number(record.short_number()?),
                            SHARED_LABEL => Content::Shared(record.u32()?),
                            LABEL | RICH_LABEL => own_text(&mut record)?,
                            TRUTH_OR_ERROR => match record.array()? {
                                [value, 0] => Content::Truth(value != 0),
                                [code, _] => Content::Error(code),
                            },
                            _ => match record.array::<8>()? {
                                [1, _, value, .., 0xff, 0xff] => Content::Truth(value != 0),
                                [2, _, code, .., 0xff, 0xff] => Content::Error(code),
                                [.., 0xff, 0xff] => Content::Blank,
                                number => Content::Number(f64::from_le_bytes(number)),
                            },
                        };
                        room_for(cells.len(), MAX_CELLS, "cells in an XLS sheet")?;
                        cells.push(Placed {
                            row,
                            column,
                            style,
                            is_formula: id == FORMULA,
                            content,
                        });
                    }
                }
                _ => {}
            }
        }
    }
}

impl Book for Xls {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn is_1904(&self) -> bool {
        self.formats.is_1904
    }

    fn scan(&self, index: usize, sink: Sink) -> Flow {
        let (mut cells, mut own) = (Vec::new(), Strings::default());
        self.gather(index, sink, &mut cells, &mut own)?;
        cells.sort_by_key(|cell| (cell.row, cell.column));
        // The format has no way to ask for a calculation, so only a result shows that there was one.
        let has_result = |cell: &Placed| {
            cell.is_formula && !matches!(cell.content, Content::Blank | Content::Number(0.0))
        };
        let is_calculated = self.is_calculated_by_excel || cells.iter().any(has_result);
        for Placed { row, column, style, is_formula, content } in cells {
            let cell = match content {
                Content::Number(number) => self.formats.cell(style.into(), number),
                Content::Shared(number) => self.strings.cell(number as usize)?,
                Content::Own(number) => own.cell(number)?,
                Content::Truth(is_true) => truth(is_true),
                Content::Error(code) => error(code),
                Content::Blank => Cell::BLANK,
            };
            sink(Event::Cell(
                row.into(),
                column.into(),
                formula(cell, is_calculated || !is_formula),
            ))?;
        }
        Ok(())
    }
}

fn stream(path: &Path) -> Result<Vec<u8>> {
    let size = path.metadata()?.len();
    if size > MAX_BYTES {
        return Err(Error(format!(
            "An XLS file can have at most {} MB. Save it as XLSX.",
            MAX_BYTES >> 20
        )));
    }
    let mut file = cfb::open(path).map_err(damaged)?;
    let Some(name) = ["/Workbook", "/Book"].into_iter().find(|name| file.is_stream(name)) else {
        let has = |start: &str| {
            file.read_root_storage().any(|part| part.name().to_lowercase().starts_with(start))
        };
        return Err(strangers::container(false, has));
    };
    let mut stream = Vec::with_capacity(usize::try_from(size).unwrap_or(0));
    file.open_stream(name)
        .and_then(|part| part.take(size).read_to_end(&mut stream))
        .map_err(damaged)?;
    Ok(stream)
}

/// The next record, with those that continue it.
fn next<'a>(rest: &mut &'a [u8]) -> Result<(u16, Bytes<'a>)> {
    let one = |rest: &mut &'a [u8]| {
        let mut start = wide_units(rest.split_off(..4)?);
        Some((start.next()?, rest.split_off(..usize::from(start.next()?))?))
    };
    let ((id, first), mut further) =
        (one(rest).ok_or_else(|| damaged("it ends too soon"))?, Vec::new());
    while rest.starts_with(&CONTINUE.to_le_bytes())
        && let Some((_, piece)) = one(rest)
    {
        room_for(further.len(), MAX_PIECES, "pieces in one record")?;
        further.push(piece);
    }
    Ok((id, Bytes::new(first, further)))
}
