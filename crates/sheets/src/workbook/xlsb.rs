//! XLSB: the parts of an XLSX file, as binary records. The numbers are those of [MS-XLSB] 2.3.

use std::io::BufRead;

use super::{
    archive::Archive,
    binary::{Bytes, error, wide_units},
    events::{Area, Book, Event, Flow, Sink, Stop, Tab, damaged, formula, truth},
    formats::Formats,
    package::Package,
    strings::Strings,
};
use crate::{Result, limits::MAX_CELL_BYTES, row::Cell};

const ROW: u32 = 0;
const CELLS: std::ops::RangeInclusive<u32> = 1..=11;
/// The same as the first seven of those, for the column after the last.
const SHORT_CELLS: std::ops::RangeInclusive<u32> = 12..=18;
const SHARED_STRING: u32 = 19;
const BEGIN_ALTERNATE: u32 = 37;
const END_ALTERNATE: u32 = 38;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const RICH_CELL: u32 = 62;
const END_OF_CELLS: u32 = 146;
const PROPERTIES: u32 = 153;
const SHEET: u32 = 156;
const CALCULATION: u32 = 157;
const MERGED: u32 = 176;
const BEGIN_CELL_STYLES: u32 = 617;
const END_CELL_STYLES: u32 = 618;

pub struct Xlsb {
    archive: Archive,
    tabs: Vec<Tab>,
    parts: Vec<String>,
    strings: Strings,
    formats: Formats,
    is_calculated: bool,
}

impl Xlsb {
    pub fn open(archive: Archive, package: Package) -> Result<Self> {
        let (mut tabs, mut parts, mut strings) = (Vec::new(), Vec::new(), Strings::default());
        let (mut formats, mut is_calculated, mut are_cell_styles) =
            (Formats::default(), true, false);
        let mut visit = |id, mut record: Bytes| {
            match id {
                PROPERTIES => formats.is_1904 = record.u8()? & 1 != 0,
                CALCULATION => is_calculated = record.array::<25>()?[24] & 1 == 0,
                SHEET => {
                    let [state, _] = [record.u32()?, record.u32()?];
                    if let Some(part) = package.worksheet(&text(&mut record)?) {
                        Tab::add(&mut tabs, &text(&mut record)?, state == 0)?;
                        parts.push(part);
                    }
                }
                FORMAT => formats.add_code(record.u16()?.into(), &text(&mut record)?)?,
                BEGIN_CELL_STYLES | END_CELL_STYLES => are_cell_styles = id == BEGIN_CELL_STYLES,
                STYLE if are_cell_styles => formats.add_style(record.u32()? >> 16)?,
                SHARED_STRING => drop(strings.push(&record.u8().and(text(&mut record))?)?),
                _ => {}
            }
            Ok(())
        };
        for part in
            [package.workbook.clone(), package.part("styles"), package.part("sharedStrings")]
        {
            Stop::ended(archive.read(&part, |part| records(part, &mut visit)))?;
        }
        Ok(Self { archive, tabs, parts, strings, formats, is_calculated })
    }

    /// From the rest of a cell's record, after its column.
    fn cell(&self, id: u32, record: &mut Bytes) -> Result<Cell> {
        let style = (record.u32()? & 0xff_ffff) as usize;
        let cell = match id {
            2 => self.formats.cell(style, record.short_number()?),
            3 | 11 => error(record.u8()?),
            4 | 10 => truth(record.u8()? != 0),
            5 | 9 => self.formats.cell(style, record.f64()?),
            6 | 8 => Cell::text(&text(record)?),
            7 => self.strings.cell(record.u32()? as usize)?,
            RICH_CELL => Cell::text(&record.u8().and(text(record))?),
            _ => Cell::BLANK,
        };
        Ok(if (8..=11).contains(&id) { formula(cell, self.is_calculated) } else { cell })
    }
}

impl Book for Xlsb {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn is_1904(&self) -> bool {
        self.formats.is_1904
    }

    fn scan(&self, index: usize, sink: Sink) -> Flow {
        let (mut row, mut next_column, mut is_whole) = (0, 0_u32, false);
        let mut visit = |id, mut record: Bytes| {
            let (id, column) = match id {
                ROW => {
                    (row, next_column) = (record.u32()?, 0);
                    let is_hidden = record.array::<8>()?[7] & 0x10 != 0;
                    return if is_hidden {
                        sink(Event::Hidden(row..row.saturating_add(1)))
                    } else {
                        Ok(())
                    };
                }
                MERGED => {
                    let bounds = [record.u32()?, record.u32()?, record.u32()?, record.u32()?];
                    return sink(Event::Merged(Area::within(bounds)));
                }
                _ if CELLS.contains(&id) || id == RICH_CELL => (id, record.u32()?),
                _ if SHORT_CELLS.contains(&id) => (id - 11, next_column),
                _ => {
                    is_whole |= id == END_OF_CELLS;
                    return Ok(());
                }
            };
            next_column = column.saturating_add(1);
            sink(Event::Cell(row, column, self.cell(id, &mut record)?))
        };
        self.archive.read(&self.parts[index], |part| records(part, &mut visit))?;
        if is_whole || row == 0 { Ok(()) } else { Err(damaged("a sheet has no end").into()) }
    }
}

/// All but the alternate content, which is for particular programs.
fn records(part: &mut dyn BufRead, visit: &mut dyn FnMut(u32, Bytes) -> Flow) -> Flow {
    let (mut record, mut is_alternate) = (Vec::new(), false);
    while !part.fill_buf().map_err(damaged)?.is_empty() {
        let (id, length) = (short_integer(part)?, short_integer(part)? as usize);
        if length > 4 * MAX_CELL_BYTES {
            return Err(damaged("a record is longer than 4 MB").into());
        }
        record.resize(length, 0);
        part.read_exact(&mut record).map_err(damaged)?;
        match id {
            BEGIN_ALTERNATE | END_ALTERNATE => is_alternate = id == BEGIN_ALTERNATE,
            _ if is_alternate => {}
            _ => visit(id, Bytes::new(&record, Vec::new()))?,
        }
    }
    if is_alternate { Err(damaged("a block has no end").into()) } else { Ok(()) }
}

/// Seven bits a byte, for as long as the eighth is set.
fn short_integer(part: &mut dyn BufRead) -> Result<u32> {
    let (mut number, mut byte) = (0, [0]);
    for shift in [0, 7, 14, 21] {
        part.read_exact(&mut byte).map_err(damaged)?;
        number |= u32::from(byte[0] & 0x7f) << shift;
        if byte[0] & 0x80 == 0 {
            break;
        }
    }
    Ok(number)
}

fn text(record: &mut Bytes) -> Result<String> {
    let length = match record.u32()? {
        u32::MAX => 0,
        length => length as usize,
    };
    Ok(String::from_utf16_lossy(&Vec::from_iter(wide_units(
        &record.take(length.saturating_mul(2))?,
    ))))
}
