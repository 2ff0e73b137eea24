//! The short message that follows a successful write.

use std::time::Duration;

use leptos::prelude::*;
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
}

#[derive(Clone, Copy)]
pub struct Notices(RwSignal<Option<Notice>>);

impl Notices {
    /// Starts with the notice that a plain form post sent along with its redirect.
    pub fn provide() {
        provide_context(Self(RwSignal::new(SharedValue::new(use_context::<Notice>).into_inner())));
    }

    pub fn here() -> Self {
        expect_context()
    }

    pub fn show(self, notice: Notice) {
        self.0.set(Some(notice));
    }

    pub fn clear(self) {
        self.0.set(None);
    }
}

#[component]
pub fn NoticeArea() -> impl IntoView {
    let notices = Notices::here();
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        // A longer text, such as what a save replaced, stays longer.
        let length = notices.0.read().as_ref()?.text.len() as u64;
        set_timeout_with_handle(move || notices.clear(), Duration::from_secs(10 + length / 5)).ok()
    });
    let show = move |notice: Notice| {
        view! {
            <div class="notice">
                <span>{notice.text}</span>
                <button type="button" class="quiet js-only" aria-label="Dismiss" on:click=move |_| notices.clear()>"×"</button>
            </div>
        }
    };
    view! { <div class="notices" role="status">{move || notices.0.get().map(show)}</div> }
}

/// Why a form is still here after it was sent.
pub fn banner(text: Signal<Option<String>>) -> AnyView {
    (move || text.get().map(|text| view! { <p class="banner" role="alert">{text}</p> })).into_any()
}
