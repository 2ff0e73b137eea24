//! What a preview found, so that the import can tell what has happened since.

use std::collections::HashSet;

use registrar_domain::Base;
use serde::{Deserialize, Serialize};

use super::tally::Tally;

pub struct Seen {
    /// Of the last report that was shown, if that is known.
    pub fingerprint: Option<String>,
    /// Lets a stopped import point at the rows that have changed.
    pub rows: Option<SeenRows>,
}

pub struct SeenRows {
    /// The records that rows would change, at the versions that were shown.
    pub changing: HashSet<Base>,
    /// The rows that were about a stored record.
    pub matched: RowSet,
}

impl Seen {
    /// Whether a pass that came to `tally` would do what was shown.
    pub fn holds_for(&self, tally: &Tally) -> bool {
        match (&self.fingerprint, &self.rows) {
            (Some(shown), _) => *shown == tally.fingerprint(),
            (None, Some(rows)) => rows.changing == tally.changing.iter().copied().collect(),
            (None, None) => true,
        }
    }
}

/// Row numbers, as runs from a first row to a last.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct RowSet(Vec<(u64, u64)>);

impl RowSet {
    /// `row` must be later than every row so far.
    pub fn push(&mut self, row: u64) {
        match self.0.last_mut() {
            Some((_, last)) if *last + 1 == row => *last = row,
            _ => self.0.push((row, row)),
        }
    }

    pub fn contains(&self, row: u64) -> bool {
        let run = self.0.partition_point(|(_, last)| *last < row);
        self.0.get(run).is_some_and(|(first, _)| *first <= row)
    }
}
