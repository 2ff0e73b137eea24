//! Counting and deleting the enrollments that a roster says were dropped.

use std::collections::HashMap;

use registrar_domain::{Kind, grouped};
use registrar_sheets::Leaving;
use serde::{Deserialize, Serialize};

use crate::{
    Result,
    edits::{planned::Planned, rows},
    transaction::Transaction,
};

/// The seats that an import frees. They are not among its changed records.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Drops {
    pub dropped: u64,
    pub withdrawn: u64,
}

impl Drops {
    /// "2 dropped, 1 withdrawn". `None` if there are none.
    pub fn in_words(self) -> Option<String> {
        let Self { dropped, withdrawn } = self;
        (dropped + withdrawn > 0)
            .then(|| format!("{} dropped, {} withdrawn", grouped(dropped), grouped(withdrawn)))
    }

    /// A report's `summary`, with these counts after the others.
    pub fn after(self, summary: String) -> String {
        self.in_words().map_or(summary.clone(), |drops| format!("{summary}, {drops}"))
    }
}

/// Deletes the enrollments of the rows that are dropped, and gives the rest of a planned chunk.
pub async fn delete_dropped(
    tx: &mut Transaction,
    leaving: &HashMap<u64, Leaving>,
    chunk: Vec<(u64, Planned)>,
) -> Result<Vec<(u64, Planned)>> {
    let (dropped, rest): (Vec<_>, _) =
        chunk.into_iter().partition(|(row, _)| leaving.get(row) == Some(&Leaving::Dropped));
    let records = Vec::from_iter(dropped.into_iter().filter_map(|(_, planned)| planned.stored));
    rows::remove(tx, Kind::Enrollments, &records).await?;
    Ok(rest)
}
