//! Doing something when a moment comes on the server's clock, such as the opening of registration.

use std::time::Duration;

use leptos::prelude::*;
use web_sys::js_sys::{Date, Math};

/// If ringing brought no new time, as when the server was busy, it rings again after so long.
const AGAIN_MS: f64 = 5_000.0;
/// Thousands of pages wait for the same moment, and should not all ask in the same instant.
const SPREAD_MS: f64 = 1_000.0;

/// Calls `ring` once the `seconds_left` have passed. They are counted anew whenever a signal that they
/// read changes.
pub fn set_alarm(seconds_left: impl Fn() -> Option<i64> + 'static, ring: impl Fn() + 'static) {
    if cfg!(feature = "ssr") {
        return;
    }
    let due = StoredValue::new(None);
    Effect::new(move || {
        let seconds = seconds_left().and_then(|seconds| u32::try_from(seconds).ok());
        let at = |seconds| Date::now() + f64::from(seconds) * 1_000.0 + Math::random() * SPREAD_MS;
        due.set_value(seconds.map(at));
    });
    // One long timeout would stand still while a phone sleeps.
    let look = move || {
        if due.try_get_value().flatten().is_some_and(|due| due <= Date::now()) {
            due.set_value(Some(Date::now() + AGAIN_MS));
            ring();
        }
    };
    if let Ok(timer) = set_interval_with_handle(look, Duration::from_millis(250)) {
        on_cleanup(move || timer.clear());
    }
}
