//! Names that earlier releases exported. Each goes on working.
//!
//! A renamed enum is re-exported, because its variants cannot be imported through a type alias.
//! The compiler does not warn about those names.

use crate::{Field, Kind, Role};

pub(crate) mod registration;

#[deprecated = "use `SettingsChange`"]
pub type Amendment = crate::SettingsChange;

#[deprecated = "use `ToDoItem`"]
pub type Chore = crate::ToDoItem;

#[deprecated = "use `TranscriptTotals`"]
pub type Figures = crate::TranscriptTotals;

#[deprecated = "use `ConflictCheck`"]
pub use crate::ConflictCheck as Judged;

#[deprecated = "use `LatestRecord`"]
pub type Latest = crate::LatestRecord;

#[deprecated = "use `ChangeSummary`"]
pub type News = crate::ChangeSummary;

#[deprecated = "use `GrantScope`"]
pub use crate::GrantScope as Reach;

#[deprecated = "use `GradeValue`"]
pub type Worth = crate::GradeValue;

impl Role {
    /// As [`Self::reads`], in every kind that it sees and that has such a field.
    #[deprecated = "use `Role::reads`"]
    pub fn sees_field(self, field: &Field) -> bool {
        let hides = |kind: Kind| {
            kind.field(field.key).is_some_and(|own| own.in_record) && !self.reads(kind, field.key)
        };
        !Kind::ALL.into_iter().any(|kind| self.sees(kind) && hides(kind))
    }
}

impl crate::registration::TermState {
    #[deprecated = "use `TermState::window_in_words_for`"]
    pub fn window_in_words(&self) -> String {
        self.window_in_words_for(crate::College::plain())
    }
}
