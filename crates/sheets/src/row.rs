//! Cells and rows, whichever format they come from.

use std::ops::ControlFlow;

use registrar_domain::{Date, text};

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// Cleaned, but with its line breaks; empty for a blank cell.
    Text(String),
    Number(f64),
    /// A number whose format shows more than its value, such as `00417` or `09:30`.
    Padded(f64, String),
    Date(Date),
    /// A formula's error, such as `#REF!`.
    Broken(String),
    /// A formula whose result was never saved.
    Uncalculated,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// As a spreadsheet or an editor numbers it.
    pub number: u64,
    pub cells: Vec<Cell>,
    pub is_hidden: bool,
    /// The blank cells that a merged one covers, each with the column of that one.
    pub covered: Vec<(usize, usize)>,
}

pub type Visitor<'a> = &'a mut dyn FnMut(Row) -> ControlFlow<()>;

/// A text as a cell holds it.
pub fn cleaned(text: &str) -> String {
    if text.contains(['\r', '\n']) { text::clean_lines(text) } else { text::clean(text) }
}

impl Cell {
    pub const BLANK: Self = Self::Text(String::new());

    pub fn text(text: &str) -> Self {
        Self::Text(cleaned(text))
    }

    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }

    /// The day of a date cell, whether or not that shows a time too.
    pub fn day(&self) -> Option<Date> {
        match self {
            Self::Date(date) => Some(*date),
            Self::Padded(_, shown) if shown.contains(':') => shown.split_once(' ')?.0.parse().ok(),
            _ => None,
        }
    }

    /// On one line.
    pub fn shown(&self) -> String {
        match self {
            Self::Text(text) if text.contains('\n') => text::clean(text),
            Self::Text(text) | Self::Broken(text) | Self::Padded(_, text) => text.clone(),
            // Spreadsheets show fifteen digits; what lies beyond is a float's noise.
            Self::Number(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
            Self::Date(date) => date.to_string(),
            Self::Uncalculated => "=…".into(),
        }
    }

    /// About how many bytes it takes.
    pub fn weight(&self) -> usize {
        match self {
            Self::Text(text) | Self::Broken(text) | Self::Padded(_, text) => text.len(),
            _ => 8,
        }
    }

    /// Whether it is a number, a date or an email address, as no column's name is.
    pub fn is_data(&self) -> bool {
        match self {
            Self::Text(text) => {
                let digits = text.chars().filter(char::is_ascii_digit).count();
                digits > text.chars().filter(|c| c.is_alphabetic()).count() || text.contains('@')
            }
            _ => true,
        }
    }
}

impl Row {
    /// The cells that are not blank, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> + Clone {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_blank())
    }

    /// The column of the merged cell that covers this one, if one does.
    pub fn covering(&self, column: usize) -> Option<usize> {
        self.covered.iter().find(|(covered, _)| *covered == column).map(|(_, from)| *from)
    }

    /// As [`Self::shown`], with its line breaks.
    pub fn written(&self, column: usize) -> String {
        if let Some(Cell::Text(text)) = self.cells.get(column) {
            text.clone()
        } else {
            self.shown(column)
        }
    }

    /// What a column shows: nothing if the row stops short of it.
    pub fn shown(&self, column: usize) -> String {
        self.cells.get(column).map(Cell::shown).unwrap_or_default()
    }
}
