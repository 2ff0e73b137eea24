//! Waiting for a pause in typing.

use std::time::Duration;

use leptos::prelude::*;

/// Runs an action once typing has paused.
#[derive(Clone, Copy)]
pub struct Debounce(StoredValue<Option<TimeoutHandle>>);

impl Debounce {
    const PAUSE: Duration = Duration::from_millis(300);

    pub fn new() -> Self {
        let debounce = Self(StoredValue::new(None));
        on_cleanup(move || debounce.cancel());
        debounce
    }

    pub fn later(self, action: impl FnOnce() + 'static) {
        self.cancel();
        self.0.set_value(set_timeout_with_handle(action, Self::PAUSE).ok());
    }

    pub fn cancel(self) {
        if let Some(Some(timer)) = self.0.try_update_value(Option::take) {
            timer.clear();
        }
    }
}
