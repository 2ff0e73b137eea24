//! The texts that a workbook keeps once, and that its cells refer to by number.

use super::events::damaged;
use crate::{
    Error, Result,
    row::{Cell, cleaned},
};

const MAX_BYTES: usize = 96 << 20;

/// End to end in one string, because there may be millions.
#[derive(Default)]
pub struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    /// Returns the text's number.
    pub fn push(&mut self, text: &str) -> Result<usize> {
        let text = &cleaned(text);
        let end = self.text.len() + text.len();
        let end = u32::try_from(end)
            .ok()
            .filter(|_| end + 4 * self.ends.len() < MAX_BYTES)
            .ok_or_else(|| {
                Error(format!(
                    "The workbook holds more than {} MB of text. Save it as CSV.",
                    MAX_BYTES >> 20
                ))
            })?;
        // Doubling could take twice the limit.
        if self.text.capacity() < end as usize {
            self.text.reserve_exact(text.len() + self.text.len() / 4);
        }
        self.text.push_str(text);
        self.ends.push(end);
        Ok(self.ends.len() - 1)
    }

    pub fn cell(&self, number: usize) -> Result<Cell> {
        let end = *self.ends.get(number).ok_or_else(|| damaged("a cell's text is missing"))?;
        let start = number.checked_sub(1).map_or(0, |before| self.ends[before]);
        Ok(Cell::Text(self.text[start as usize..end as usize].into()))
    }
}
