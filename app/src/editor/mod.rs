//! What forms and cells edit with: controls, the unit of work, and the questions before a delete or
//! a bulk change.

pub mod bulk;
pub mod calendar;
pub mod checklist;
pub mod confirm;
pub mod control;
pub mod deletion;
pub mod field;
pub mod field_state;
mod finder;
pub mod local_transition;
pub mod overriding;
pub mod picker;
#[cfg(feature = "ssr")]
pub mod plain;
pub mod presence;
pub mod work;

use leptos::prelude::*;

/// Enter presses a form's first button, which would otherwise be some picker's Find.
#[component]
pub fn DefaultButton() -> impl IntoView {
    view! { <button class="unseen" tabindex="-1" aria-hidden="true"></button> }
}
