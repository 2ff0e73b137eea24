//! What a preview found, so that the import can tell what has happened since.

use std::collections::HashSet;

use registrar_domain::Base;

use super::{row_set::RowSet, tally::Tally};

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
