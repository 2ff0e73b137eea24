//! Deleting: what is asked, what would go along, and how it ends.

use serde::{Deserialize, Serialize};

use crate::{Base, BatchId, Course, Field, Kind, OnDelete, Record, Section, WriteKey, grouped};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deletion {
    pub key: WriteKey,
    pub kind: Kind,
    pub records: Vec<Base>,
    /// The fingerprint of the [`Impact`] that the user agreed to, if they were shown one.
    pub shown: Option<String>,
    /// The extra tick, without which no grade is deleted.
    pub with_grades: bool,
}

/// What a delete would do beyond its own records.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Impact {
    pub effects: Vec<Effect>,
    /// How many of the deleted records, and of those that go along, hold a grade.
    pub grades: u64,
    /// Changes whenever any affected record does.
    pub fingerprint: String,
}

/// What becomes of the records of `kind` that refer to deleted ones through `field`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Effect {
    pub kind: Kind,
    pub field: String,
    pub count: u64,
}

/// The question to put to the user.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub records: Vec<Record>,
    pub impact: Impact,
    /// Who changed the record since the delete was asked for, and when.
    pub by: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Deleted {
    /// The records are gone. There is no batch if they already were.
    Done(Option<BatchId>),
    /// A record, or something that would go along, has changed. Ask again.
    Stale(Preview),
    GradesWouldGo(Preview),
    InUse(Preview),
    KeyReused,
}

impl Impact {
    pub fn is_refused(&self) -> bool {
        self.effects.iter().any(|effect| effect.on_delete() == OnDelete::Refuse)
    }

    pub fn grades_in_words(&self) -> String {
        format!("{} {}", grouped(self.grades), if self.grades == 1 { "grade" } else { "grades" })
    }
}

impl Effect {
    pub fn on_delete(&self) -> OnDelete {
        self.kind.field(&self.field).map_or(OnDelete::Clear, |field| self.kind.on_delete(field))
    }

    pub fn in_words(&self) -> String {
        let who = self.kind.in_words(self.count);
        let field = crate::college::key_in_words(&self.field);
        let set = self.kind.field(&self.field).filter(|field| field.is_set());
        let members = set.and_then(Field::target);
        match self.on_delete() {
            _ if self.field == Course::PREREQUISITES => {
                format!("{who} will stay, with fewer prerequisites.")
            }
            OnDelete::GoAlong => format!("{who} will be deleted too."),
            OnDelete::Clear if self.field == Section::GOES_WITH => format!(
                "{who} will stay, and go with fewer sections. One that names none goes with any."
            ),
            OnDelete::Clear if set.is_some() => format!("{who} will stay, with fewer {field}."),
            OnDelete::Clear => format!("{who} will stay, with no {field}."),
            OnDelete::Refuse => {
                format!("This {} is in use by {who}.", members.map_or(&*field, |of| of.singular()))
            }
        }
    }
}
