//! Tells whatever is on the page that records have changed, so that it reads them again.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Changes(Trigger);

impl Changes {
    pub fn provide() {
        provide_context(Self(Trigger::new()));
    }

    pub fn here() -> Self {
        expect_context()
    }

    pub fn announce(self) {
        self.0.notify();
    }

    /// Calls `then` after each change, for as long as the calling component lives.
    pub fn watch(self, then: impl Fn() + 'static) {
        Effect::watch(move || self.0.track(), move |(), _, _| then(), false);
    }
}
