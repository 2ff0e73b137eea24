//! What the reader of each format tells.

use std::ops::Range;

use crate::{Error, Result, limits::room_for, row::Cell};

const MAX_SHEETS: usize = 1_000;

pub trait Book: Send + Sync {
    fn tabs(&self) -> &[Tab];

    fn is_1904(&self) -> bool;

    /// Tells of the cells of the sheet at `index`, row by row.
    fn scan(&self, index: usize, sink: Sink) -> Flow;
}

pub struct Tab {
    pub name: String,
    pub is_visible: bool,
}

impl Tab {
    pub fn add(tabs: &mut Vec<Self>, name: &str, is_visible: bool) -> Result<()> {
        room_for(tabs.len(), MAX_SHEETS, "sheets")?;
        tabs.push(Self { name: name.chars().take(200).collect(), is_visible });
        Ok(())
    }
}

/// Rows and columns count from 0.
pub enum Event {
    Cell(u32, u32, Cell),
    Hidden(Range<u32>),
    Merged(Area),
}

pub struct Area {
    pub rows: Range<u32>,
    pub columns: Range<u32>,
}

impl Area {
    /// From its first and last row, and its first and last column.
    pub fn within([top, bottom, left, right]: [u32; 4]) -> Self {
        Self { rows: top..bottom.saturating_add(1), columns: left..right.saturating_add(1) }
    }
}

pub type Sink<'a> = &'a mut dyn FnMut(Event) -> Flow;

pub type Flow = Result<(), Stop>;

pub enum Stop {
    Enough,
    Failed(Error),
}

impl Stop {
    pub fn ended(flow: Flow) -> Result<()> {
        if let Err(Self::Failed(error)) = flow { Err(error) } else { Ok(()) }
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    Error(format!("The workbook is damaged, or cut short ({cause})."))
}

/// A program that cannot calculate saves a formula with a 0 or an empty text, and asks whoever opens
/// the file to calculate. `is_trusted` is false for such a file.
pub fn formula(result: Cell, is_trusted: bool) -> Cell {
    let is_stand_in = result.is_blank()
        || matches!(result, Cell::Number(0.0) | Cell::Padded(0.0, _))
        || matches!(result, Cell::Date(date) if [(1899, 12, 30), (1904, 1, 1)].contains(&date.parts()));
    if is_stand_in && !is_trusted { Cell::Uncalculated } else { result }
}

pub fn truth(is_true: bool) -> Cell {
    Cell::Text(if is_true { "TRUE" } else { "FALSE" }.into())
}
