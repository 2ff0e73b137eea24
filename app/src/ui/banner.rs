//! The banner above a form's inputs.

use leptos::prelude::*;
use registrar_domain::Error;

use super::widgets::Alert;
use crate::client::changes::{Changes, Heard};

/// Why a form is still here after it was sent. An ended sign-in is no longer why, once there is a new one.
#[component]
pub fn Banner(#[prop(into)] text: Signal<Option<String>>) -> impl IntoView {
    let is_past = RwSignal::new(false);
    Effect::watch(move || text.track(), move |(), _, _| is_past.set(false), false);
    Changes::here().watch(move |heard| {
        let is_signed_out = |text: String| text.contains(&Error::SignedOut.to_string());
        if matches!(heard, Heard::Own)
            && text.try_get_untracked().flatten().is_some_and(is_signed_out)
        {
            is_past.set(true);
        }
    });
    move || text.get().filter(|_| !is_past.get()).map(|text| view! { <Alert text /> })
}
