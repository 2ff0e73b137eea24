//! The change log as people read it, and the outcome of an undo.

use serde::{Deserialize, Serialize};

use crate::{BatchId, Id, Kind, Values, Version};

/// One record's part in one action.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub batch: BatchId,
    pub who: String,
    /// RFC 3339, in the server's time zone.
    pub at: String,
    /// What the batch was: "save", "delete", "bulk", "import", "seed", "merge", "register",
    /// "waitlist", "copy", "undo", "erase" or "check".
    pub action: String,
    pub kind: Kind,
    pub record: Id,
    pub version: Version,
    /// The record's name at the time.
    pub name: String,
    /// `None` when the record was added.
    pub old: Option<Values>,
    /// `None` when it was deleted.
    pub new: Option<Values>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    /// Newest first.
    pub changes: Vec<Change>,
    /// Counted for one record's history only.
    pub total: Option<u64>,
    pub next: Option<String>,
    pub previous: Option<String>,
}

/// A delete that can be taken back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Removal {
    /// The record that was deleted last, which the others went along with.
    pub change: Change,
    pub counts: Vec<(Kind, u64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Undone {
    /// `remarks` name the records and links that could not be put back.
    Done { batch: Option<BatchId>, remarks: Vec<String> },
    /// Nothing was written, because of these.
    Blocked(Vec<String>),
}

impl Change {
    /// To the minute: `2024-09-01 14:05`.
    pub fn when(&self) -> String {
        self.at.get(..16).unwrap_or_default().replace('T', " ")
    }

    pub fn verb(&self) -> &'static str {
        match (&self.old, &self.new, self.action.as_str()) {
            (_, None, "erase") => "erased",
            (_, None, _) => "deleted",
            (None, _, "undo") => "restored",
            (None, ..) => "added",
            _ => "changed",
        }
    }
}
