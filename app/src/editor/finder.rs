//! The search behind a picker or a checklist, and its latest answer.

use leptos::prelude::*;
use registrar_domain::{Choices, Kind};

use crate::{
    client::{busy::BusyGuard, debounce::Debounce},
    server_fns::records,
};

/// Not a resource, because a picker's keys read the answer, which would suspend the form around it, and
/// because Enter acts on the answer to its own search. The guard keeps the answers in order.
#[derive(Clone, Copy)]
pub struct Finder {
    kind: Kind,
    busy: BusyGuard,
    debounce: Debounce,
    within: Signal<String>,
    /// The text that was searched for, and what it found.
    pub found: RwSignal<(String, Choices)>,
    failed: RwSignal<bool>,
}

impl Finder {
    pub fn new(kind: Kind, within: Signal<String>, found: (String, Choices)) -> Self {
        Self {
            kind,
            within,
            busy: BusyGuard::new(),
            debounce: Debounce::new(),
            found: RwSignal::new(found),
            failed: RwSignal::new(false),
        }
    }

    pub fn search(self, text: String, then: impl FnOnce() + 'static) {
        self.debounce.cancel();
        self.busy.read(
            records::choices(self.kind, text.clone(), self.within.get_untracked()),
            move |answer| {
                self.failed.set(answer.is_err());
                self.found.set((text, answer.unwrap_or_default()));
                then();
            },
        );
    }

    pub fn search_after_pause(self, text: String) {
        self.debounce.later(move || self.search(text, || ()));
    }

    /// What to say below the choices.
    pub fn remark(self) -> Option<&'static str> {
        let (search, choices) = &*self.found.read();
        if self.failed.get() {
            Some("Could not search, try again.")
        } else if choices.more {
            Some("Type to find others.")
        } else {
            (choices.found.is_empty() && !self.busy.is_reading()).then_some(if search.is_empty() {
                "There are none yet."
            } else {
                "Nothing matches."
            })
        }
    }
}
