//! What the live stream says. It names records and never their values: a page reads those again
//! through the usual operations, under its user's role.

use serde::{Deserialize, Serialize};

use crate::{Id, Kind, Record, Role};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ChangeSummary {
    /// The stretch of the change log that this covers. A reader whose own position is before `from`
    /// has missed something, and reads everything again.
    pub from: i64,
    pub to: i64,
    /// The changed records of each kind. No ids means that any of them may have changed.
    pub changed: Vec<(Kind, Vec<Id>)>,
}

impl ChangeSummary {
    pub fn nothing(at: i64) -> Self {
        Self { from: at, to: at, changed: Vec::new() }
    }

    pub fn everything(from: i64, to: i64) -> Self {
        Self { from, to, changed: Kind::ALL.map(|kind| (kind, Vec::new())).into() }
    }

    pub fn is_refresh(&self) -> bool {
        !self.changed.is_empty() && self.changed.iter().all(|(_, ids)| ids.is_empty())
    }

    pub fn touches(&self, kind: Kind) -> bool {
        self.changed.iter().any(|(other, _)| *other == kind)
    }

    pub fn touches_record(&self, kind: Kind, id: Id) -> bool {
        self.changed
            .iter()
            .any(|(other, ids)| *other == kind && (ids.is_empty() || ids.contains(&id)))
    }

    /// A role that sees only some records of a kind is not told which ones changed.
    #[must_use]
    pub fn for_role(&self, role: Role) -> Self {
        let seen = self.changed.iter().filter(|(kind, _)| role.sees(*kind));
        let changed = seen.map(|(kind, ids)| {
            (*kind, if role.sees_everything() { ids.clone() } else { Vec::new() })
        });
        Self { changed: changed.collect(), ..*self }
    }
}

/// What became of a record that is open in a form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LatestRecord {
    pub id: Id,
    /// `None` once it is deleted.
    pub record: Option<Record>,
    /// Who, and when.
    pub by: Option<String>,
}

/// How a record came to differ from a form, where nobody but the form's own user has changed it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OwnChange {
    Undo,
    /// Any other write, as in another window.
    Edit,
}
