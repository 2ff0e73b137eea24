//! The short message that follows a successful write.

use registrar_domain::BatchId;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub text: String,
    /// The write that it is about.
    pub batch: Option<BatchId>,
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
    pub(crate) fn of_undo(undone: registrar_domain::Undone) -> Self {
        use registrar_domain::Undone;

        match undone {
            Undone::Done { batch: None, .. } => Self::new("That was already undone.", None),
            Undone::Done { batch, remarks } => {
                Self::new(format!("Undone. {}", remarks.join(" ")), batch)
            }
            Undone::Blocked(obstacles) => {
                Self::new(format!("Nothing was undone. {}", obstacles.join(" ")), None)
            }
        }
    }
}
