//! The sorts of thing that can be wrong with a row. A workbook's preview shows like ones together.

use registrar_domain::{Reason, RowFault};

pub type SortedFault = (FaultKind, RowFault);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    /// A cell is no value of its field, or names no record.
    Unreadable,
    /// A cell looks damaged, as by a spreadsheet.
    Suspect,
    /// A cell names a record that has been deleted.
    LinkToDeleted,
    /// A link could not be made after the last sheet. Its row is in all the same.
    Unlinked,
    /// The file has no column for a required field.
    NoColumn,
    /// A value breaks its field's rules.
    Invalid,
    /// Another record has a value that must be unique.
    Duplicate,
    /// The rules of registration refuse the row.
    Refused,
    /// Its record was changed or deleted meanwhile.
    Overtaken,
    /// An earlier row is about the same record, with other values.
    Contradictory,
    /// The row could be about several records.
    Ambiguous,
    /// The row repeats one that is faulty or in doubt.
    Repeat,
    /// The row is sound, and waits for an overwrite.
    InDoubt,
}

impl FaultKind {
    pub fn of(reason: &Reason) -> Self {
        match reason {
            Reason::Invalid(_) => Self::Invalid,
            Reason::Duplicate(_) => Self::Duplicate,
            Reason::Refused(_) => Self::Refused,
            Reason::Stale(_) | Reason::Gone => Self::Overtaken,
        }
    }

    pub fn all(self, faults: Vec<RowFault>) -> Vec<SortedFault> {
        faults.into_iter().map(|fault| (self, fault)).collect()
    }
}
