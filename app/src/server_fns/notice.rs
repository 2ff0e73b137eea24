//! The short message that follows a successful write.

use registrar_domain::BatchId;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub text: String,
    /// The write that it is about.
    pub batch: Option<BatchId>,
}

/// To redo a write is to undo its undo. Only the words differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UndoDirection {
    Undo,
    Redo,
}

impl Notice {
    pub fn new(text: impl Into<String>, batch: Option<BatchId>) -> Self {
        Self { text: text.into(), batch }
    }

    #[cfg(feature = "ssr")]
    pub(crate) fn of_sample(added: &registrar_store::Counts) -> Self {
        Self::new(format!("Added {added}."), None)
    }

    #[cfg(feature = "ssr")]
    pub(crate) fn of_undo(way: UndoDirection, undone: registrar_domain::Undone) -> Self {
        use registrar_domain::Undone;

        let (done, done_as_sentence) = match way {
            UndoDirection::Undo => ("undone", "Undone."),
            UndoDirection::Redo => ("redone", "Redone."),
        };
        match undone {
            Undone::Done { batch: None, .. } => {
                Self::new(format!("That was already {done}."), None)
            }
            Undone::Done { batch, remarks } => {
                Self::new(format!("{done_as_sentence} {}", remarks.join(" ")), batch)
            }
            Undone::Blocked(obstacles) => {
                Self::new(format!("Nothing was {done}. {}", obstacles.join(" ")), None)
            }
        }
    }
}

#[cfg(all(test, feature = "ssr"))]
mod tests {
    use registrar_domain::Undone;

    use super::*;

    #[test]
    fn a_redo_has_words_of_its_own_and_leaves_the_stores_remarks_alone() {
        let done = |batch| Undone::Done { batch, remarks: vec!["Ann Undone is gone.".into()] };
        let blocked = Undone::Blocked(vec!["Ann Undone was changed.".into()]);
        for (undone, undo, redo) in [
            (done(Some(BatchId(7))), "Undone. Ann Undone is gone.", "Redone. Ann Undone is gone."),
            (done(None), "That was already undone.", "That was already redone."),
            (
                blocked,
                "Nothing was undone. Ann Undone was changed.",
                "Nothing was redone. Ann Undone was changed.",
            ),
        ] {
            assert_eq!(Notice::of_undo(UndoDirection::Undo, undone.clone()).text, undo);
            assert_eq!(Notice::of_undo(UndoDirection::Redo, undone).text, redo);
        }
    }
}
