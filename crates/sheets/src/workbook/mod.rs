//! XLSX, XLSB, XLS and ODS. Each format's reader tells of cells, merged ranges and hidden rows as it
//! meets them, and this makes rows of those as a spreadsheet shows them.
//!
//! The readers are our own, because calamine keeps number formats to itself, and builds an XLS or ODS
//! sheet whole before a limit can be applied.

mod archive;
mod binary;
mod events;
mod formats;
#[cfg(test)]
mod fuzz;
mod ods;
mod package;
mod strings;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use std::{collections::BTreeMap, ops::Range, path::Path};

use archive::Archive;
use encoding_rs::Encoding;
pub use events::Tab;
use events::{Area, Book, Event, Flow, Stop, damaged};

use crate::{
    Result,
    limits::{LimitUsage, MAX_COLUMNS, room_for, too_wide},
    row::{Cell, Row, Visitor},
    strangers,
};

const MAX_RANGES: usize = 1 << 20;

pub struct Workbook {
    book: Box<dyn Book>,
    visible: Vec<String>,
}

/// What has to be known of a sheet before its rows: some formats tell it only after them.
#[derive(Default)]
pub struct Sheet {
    pub index: usize,
    /// By their first rows.
    merged: Vec<Area>,
    hidden: Vec<Range<u32>>,
}

impl Sheet {
    /// Good enough for a first look.
    pub fn bare(index: usize) -> Self {
        Self { index, ..Self::default() }
    }
}

impl Workbook {
    /// `None` if a file that begins with `start` is no workbook. Only the oldest has an `encoding`.
    pub fn open(
        path: &Path,
        start: &[u8],
        encoding: Option<&'static Encoding>,
    ) -> Result<Option<Self>> {
        let book: Box<dyn Book> = match start {
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Box::new(xls::Xls::open(path, encoding)?),
            [b'P', b'K', 3, 4, ..] => {
                let archive = Archive::open(path)?;
                match package::Package::find(&archive)? {
                    Some(package) if package.workbook.ends_with(".bin") => {
                        Box::new(xlsb::Xlsb::open(archive, package)?)
                    }
                    Some(package) => Box::new(xlsx::Xlsx::open(archive, package)?),
                    None if archive.has("content.xml") => Box::new(ods::Ods::open(archive)?),
                    None => return Err(strangers::container(true, |name| archive.has(name))),
                }
            }
            _ => return Ok(None),
        };
        let visible =
            book.tabs().iter().filter(|tab| tab.is_visible).map(|tab| tab.name.clone()).collect();
        Ok(Some(Self { book, visible }))
    }

    pub fn tabs(&self) -> &[Tab] {
        self.book.tabs()
    }

    pub fn visible_names(&self) -> &[String] {
        &self.visible
    }

    /// Whether its days are counted from 1904 rather than from 1900.
    pub fn is_1904(&self) -> bool {
        self.book.is_1904()
    }

    pub fn sheet(&self, index: usize) -> Result<Sheet> {
        let (mut sheet, mut spent) = (Sheet::bare(index), LimitUsage::default());
        Stop::ended(self.book.scan(index, &mut |event| {
            room_for(
                sheet.merged.len() + sheet.hidden.len(),
                MAX_RANGES,
                "merged or hidden ranges",
            )?;
            match (event, sheet.hidden.last_mut()) {
                (Event::Merged(area), _) => sheet.merged.push(area),
                (Event::Hidden(rows), Some(last)) if last.end == rows.start => last.end = rows.end,
                (Event::Hidden(rows), _) => sheet.hidden.push(rows),
                (Event::Cell(row, column, cell), _) => {
                    spent.add(u64::from(row) + 1, column as usize, &cell)?
                }
            }
            Ok(())
        }))?;
        sheet.merged.sort_by_key(|area| area.rows.start);
        sheet.hidden.sort_by_key(|rows| rows.start);
        Ok(sheet)
    }

    pub fn read(&self, sheet: &Sheet, visit: Visitor) -> Result<()> {
        let mut rows = Rows {
            sheet,
            visit,
            ahead: &sheet.merged,
            open: BTreeMap::new(),
            row: Row::default(),
            spent: LimitUsage::default(),
        };
        let scanned = self.book.scan(sheet.index, &mut |event| match event {
            Event::Cell(row, column, cell) => rows.add(u64::from(row) + 1, column as usize, cell),
            _ => Ok(()),
        });
        Stop::ended(scanned.and_then(|()| rows.hand_over()))
    }
}

struct Rows<'a> {
    sheet: &'a Sheet,
    visit: Visitor<'a>,
    /// The merged ranges that have not begun, and by first column those that have, with their cell.
    ahead: &'a [Area],
    open: BTreeMap<usize, (&'a Area, Cell)>,
    row: Row,
    spent: LimitUsage,
}

impl Rows<'_> {
    fn add(&mut self, number: u64, column: usize, cell: Cell) -> Flow {
        if cell.is_blank() {
            return Ok(());
        } else if number < self.row.number {
            return Err(damaged("its rows are out of order").into());
        } else if number > self.row.number {
            self.hand_over()?;
            self.row.number = number;
        }
        if column >= MAX_COLUMNS {
            // The row is shown first, since it tells what the sheet was meant to be.
            Stop::ended(self.hand_over())?;
            return Err(too_wide(number).into());
        }
        self.put(column, cell)
    }

    fn put(&mut self, column: usize, cell: Cell) -> Flow {
        self.spent.add(self.row.number, column, &cell)?;
        self.row.cells.resize(self.row.cells.len().max(column + 1), Cell::BLANK);
        self.row.cells[column] = cell;
        Ok(())
    }

    /// A merged cell counts in each of its rows that has something of its own.
    fn hand_over(&mut self) -> Flow {
        let Some(index) =
            self.row.number.checked_sub(1).and_then(|index| u32::try_from(index).ok())
        else {
            return Ok(());
        };
        self.open.retain(|_, (area, _)| area.rows.contains(&index));
        let begun = self.ahead.partition_point(|area| area.rows.start <= index);
        for area in self.ahead.split_off(..begun).unwrap_or_default() {
            let column = area.columns.start as usize;
            let cell = self
                .row
                .cells
                .get(column)
                .filter(|cell| area.rows.start == index && !cell.is_blank());
            self.open.extend(cell.map(|cell| (column, (area, cell.clone()))));
        }
        let open = std::mem::take(&mut self.open);
        let mut taken = 0;
        for (column, (area, cell)) in &open {
            if area.rows.start < index {
                self.put(*column, cell.clone())?;
            }
            let end = (area.columns.end as usize).min(MAX_COLUMNS);
            for covered in taken.max(column + 1)..end {
                self.row.cells.get_mut(covered).into_iter().for_each(|cell| *cell = Cell::BLANK);
                self.row.covered.push((covered, *column));
            }
            taken = taken.max(end);
        }
        let hidden = &self.sheet.hidden;
        let last = hidden[..hidden.partition_point(|rows| rows.start <= index)].last();
        self.row.is_hidden = last.is_some_and(|rows| rows.contains(&index));
        self.open = open;
        if (self.visit)(std::mem::take(&mut self.row)).is_break() {
            Err(Stop::Enough)
        } else {
            Ok(())
        }
    }
}
