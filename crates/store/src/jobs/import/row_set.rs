//! A set of row numbers that stays small for a file of millions.

use serde::{Deserialize, Serialize};

/// Row numbers, as runs from a first row to a last.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct RowSet(Vec<(u64, u64)>);

impl RowSet {
    /// It is quickest for a row that is later than all so far.
    pub fn push(&mut self, row: u64) {
        let at = self.0.partition_point(|(_, last)| *last + 1 < row);
        if self.contains(row) {
            return;
        }
        match self.0.get_mut(at) {
            Some((_, last)) if *last + 1 == row => *last = row,
            Some((first, _)) if *first == row + 1 => *first = row,
            _ => self.0.insert(at, (row, row)),
        }
    }

    pub fn contains(&self, row: u64) -> bool {
        let run = self.0.partition_point(|(_, last)| *last < row);
        self.0.get(run).is_some_and(|(first, _)| *first <= row)
    }
}
