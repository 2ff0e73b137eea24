//! The notice that follows a write. The shell shows it, with its Undo.

use leptos::prelude::*;
use registrar_domain::BatchId;

use crate::{
    client::changes::Changes,
    server_fns::{Failure, notice::Notice, records},
};

#[derive(Clone, Copy)]
pub struct Notices(RwSignal<Option<Shown>>);

#[derive(Clone)]
enum Shown {
    Notice(Notice),
    /// The page that a link leads to could not be fetched.
    Unreachable,
}

impl Shown {
    fn in_words(self) -> Notice {
        match self {
            Self::Notice(notice) => notice,
            Self::Unreachable => Notice::new(
                "That page cannot be opened, because Registrar cannot be reached. Nothing on this one is lost.",
                None,
            ),
        }
    }
}

impl Notices {
    /// Starts with the notice that a plain form post sent along with its redirect.
    pub fn provide() {
        let sent = SharedValue::new(use_context::<Notice>).into_inner();
        provide_context(Self(RwSignal::new(sent.map(Shown::Notice))));
    }

    pub fn here() -> Self {
        expect_context()
    }

    pub fn show(self, notice: Notice) {
        self.0.set(Some(Shown::Notice(notice)));
    }

    pub fn current(self) -> Option<Notice> {
        self.0.get().map(Shown::in_words)
    }

    /// Undoes a write, and shows how that went.
    pub async fn undone(self, batch: BatchId, changes: Changes) {
        let retry = |failure: Failure| Notice::new(failure.0.advice("undo"), Some(batch));
        self.show(records::undo(batch).await.unwrap_or_else(retry));
        changes.announce();
    }

    pub fn undoable(self) -> Option<BatchId> {
        self.0.get_untracked()?.in_words().batch
    }

    /// Adds a sentence to the notice, or shows it alone if there is none.
    pub fn remark(self, sentence: &str) {
        self.show(match self.0.get_untracked() {
            Some(Shown::Notice(Notice { text, batch })) => {
                Notice::new(format!("{text} {sentence}"), batch)
            }
            _ => Notice::new(sentence, None),
        });
    }

    /// Clears the notice if it offers an Undo, which a later write makes stale. True if it did.
    pub fn withdraw_undo(self) -> bool {
        self.undoable().map(|_| self.clear()).is_some()
    }

    pub fn clear(self) {
        self.0.set(None);
    }

    pub fn show_unreachable(self) {
        self.0.set(Some(Shown::Unreachable));
    }

    /// Leaves any other notice as it is.
    pub fn withdraw_unreachable(self) {
        if matches!(self.0.get_untracked(), Some(Shown::Unreachable)) {
            self.clear();
        }
    }
}
