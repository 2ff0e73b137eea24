//! The banner above a form's inputs.

use leptos::prelude::*;

use super::widgets::Alert;
use crate::{client::changes::Changes, server_fns::banner::BannerText};

/// Why a form is still here after it was sent. An ended sign-in is no longer why, once there is a new one.
#[component]
pub fn Banner(#[prop(into)] text: Signal<Option<BannerText>>) -> impl IntoView {
    let is_past = RwSignal::new(false);
    Effect::watch(move || text.track(), move |(), _, _| is_past.set(false), false);
    Changes::here().after_own(move || {
        if text.try_get_untracked().flatten().is_some_and(|text| text.is_about_signing_in()) {
            is_past.set(true);
        }
    });
    move || {
        text.get().filter(|_| !is_past.get()).map(|text| view! { <Alert text=text.to_string() /> })
    }
}
