//! A set of row numbers that stays small for a file of millions.

use serde::{Deserialize, Serialize};

/// Row numbers, as runs from a first row to a last.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct RowSet(Vec<(u64, u64)>);

impl RowSet {
    /// `row` must be no earlier than any row so far.
    pub fn push(&mut self, row: u64) {
        match self.0.last_mut() {
            Some((_, last)) if *last + 1 >= row => *last = row,
            _ => self.0.push((row, row)),
        }
    }

    pub fn contains(&self, row: u64) -> bool {
        let run = self.0.partition_point(|(_, last)| *last < row);
        self.0.get(run).is_some_and(|(first, _)| *first <= row)
    }
}
