//! The notice that follows a write. The shell shows it, with its Undo.

use leptos::{prelude::*, task::spawn_local};
use registrar_domain::BatchId;

use crate::{
    client::changes::Changes,
    server_fns::{Failure, notice::Notice, records, waitlists::waitlist_moves},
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

    /// The notice of a write gains a sentence on the waitlists, if it has moved them.
    pub fn show(self, notice: Notice) {
        self.show_about(notice.batch, notice);
    }

    /// As [`Self::show`], for a notice that may offer no Undo of the `write` that it is about.
    pub fn show_about(self, write: Option<BatchId>, notice: Notice) {
        self.set(notice.clone());
        self.add_waitlist_moves(write, notice);
    }

    /// For a `write` that needs no notice unless it has moved the waitlists.
    pub fn add_waitlist_moves(self, write: Option<BatchId>, notice: Notice) {
        let Some(write) = write else { return };
        spawn_local(async move {
            let Ok(Some(moves)) = waitlist_moves(write).await else { return };
            // Another write's notice may have come meanwhile, and keeps its Undo.
            let shown = self.0.try_get_untracked().flatten().map_or(notice, Shown::in_words);
            self.set(Notice::new(format!("{} {moves}", shown.text.trim_end()), shown.batch));
        });
    }

    fn set(self, notice: Notice) {
        self.0.try_set(Some(Shown::Notice(notice)));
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
        self.set(match self.0.get_untracked() {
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
