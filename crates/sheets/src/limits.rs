//! How much a file may hold. Together these keep any file, however it was made, within 500 MB.

use registrar_domain::grouped;

use crate::{Error, Result, row::Cell};

pub const MAX_BYTES: u64 = 256 << 20;
pub const MAX_ROWS: u64 = 2_000_000;
pub const MAX_COLUMNS: usize = 1_000;
/// Twice what a record can hold: a hundred texts of 5,000 characters, each of up to four bytes.
pub const MAX_ROW_BYTES: usize = 4 << 20;
/// Of a workbook, in which a cell's text can come in any number of pieces.
pub const MAX_CELL_BYTES: usize = 1 << 20;
/// A few bytes of a workbook can stand for any number of cells, and for any amount of text.
pub const MAX_CELLS: u64 = 50_000_000;
pub const MAX_UNPACKED_BYTES: u64 = 512 << 20;

/// How much of the limits one pass over a sheet has used.
#[derive(Default)]
pub struct LimitUsage {
    row: u64,
    in_row: usize,
    cells: u64,
    bytes: u64,
}

impl LimitUsage {
    pub fn add(&mut self, row: u64, column: usize, cell: &Cell) -> Result<()> {
        if cell.is_blank() {
            return Ok(());
        }
        self.in_row = cell.weight() + if row == self.row { self.in_row } else { 0 };
        self.row = row;
        self.bytes += cell.weight() as u64;
        self.cells += 1;
        Err(if column >= MAX_COLUMNS {
            too_wide(row)
        } else if self.in_row > MAX_ROW_BYTES {
            too_heavy(row)
        } else if self.cells > MAX_CELLS {
            too_many(MAX_CELLS, "cells")
        } else if self.bytes > MAX_UNPACKED_BYTES {
            unpacks_too_far()
        } else {
            return Ok(());
        })
    }
}

pub fn too_large() -> Error {
    Error(format!("The file is larger than {} MB. Split it.", MAX_BYTES >> 20))
}

pub fn too_long() -> Error {
    too_many(MAX_ROWS, "rows")
}

pub fn too_wide(row: u64) -> Error {
    Error(format!("Row {row} has more than {} columns.", grouped(MAX_COLUMNS as u64)))
}

pub fn too_heavy(row: u64) -> Error {
    Error(format!("Row {row} holds more than {} MB.", MAX_ROW_BYTES >> 20))
}

pub fn unpacks_too_far() -> Error {
    Error(format!(
        "The workbook unpacks to more than {} MB. Save it as CSV.",
        MAX_UNPACKED_BYTES >> 20
    ))
}

pub fn too_many(most: u64, things: &str) -> Error {
    Error(format!("The file has more than {} {things}. Split it.", grouped(most)))
}

/// Refuses the next of some things, if there already are `most`.
pub fn room_for(count: usize, most: usize, things: &str) -> Result<()> {
    if count < most { Ok(()) } else { Err(too_many(most as u64, things)) }
}
