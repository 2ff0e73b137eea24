//! Showing the notice that follows a write, with its Undo.

use std::time::Duration;

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{BatchId, Error, Params};

use super::{action::GuardedAction, form::FormButton, widgets::Alert};
use crate::{
    client::{
        changes::{Changes, Heard},
        location::address_of,
        stranded::Stranded,
    },
    server_fns::{Failure, notice::Notice, records},
};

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

    /// Undoes a write, and shows how that went.
    pub async fn undone(self, batch: BatchId, changes: Changes) {
        let retry = |failure: Failure| Notice::new(failure.0.advice("undo"), Some(batch));
        self.show(records::undo(batch).await.unwrap_or_else(retry));
        changes.announce();
    }

    pub fn undoable(self) -> Option<BatchId> {
        self.0.get_untracked()?.batch
    }

    /// Adds a sentence to the notice, if that is about a write.
    pub fn remark(self, sentence: &str) {
        if let Some(Notice { text, batch: batch @ Some(_) }) = self.0.get_untracked() {
            self.show(Notice::new(format!("{text} {sentence}"), batch));
        }
    }

    /// Clears the notice if it offers an Undo, which a later write makes stale. True if it did.
    pub fn withdraw_undo(self) -> bool {
        self.undoable().map(|_| self.clear()).is_some()
    }

    pub fn clear(self) {
        self.0.set(None);
    }

    /// Clears the notice if it says `text`.
    pub fn withdraw(self, text: &str) {
        if self.0.with_untracked(|shown| shown.as_ref().is_some_and(|shown| shown.text == text)) {
            self.clear();
        }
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
    let (changes, stranded) = (Changes::here(), Stranded::here());
    let undo = GuardedAction::new(move |form: Params| {
        notices.undone(BatchId(form.of("batch").parse().unwrap_or_default()), changes)
    });
    let unsaved = move |(key, address): (String, String)| {
        view! {
            <div class="notice stranded">
                <span>"A change on a page that you left was not saved."</span>
                <a href=address>"Go back to it"</a>
                <button type="button" class="small" on:click=move |_| drop(stranded.take(&key))>
                    "Discard"
                </button>
            </div>
        }
    };
    view! {
        <div class="notices" role="status">
            {move || stranded.first().map(unsaved)}
            {move || notices.0.get().map(|notice| view! { <ShownNotice notice undo /> })}
        </div>
    }
}

#[component]
fn ShownNotice(notice: Notice, undo: GuardedAction<Params, ()>) -> impl IntoView {
    let (notices, location) = (Notices::here(), use_location());
    let here = address_of(&location);
    let button = notice.batch.map(|batch| {
        let fields = Params::default().with("batch", batch.0).with("next", here);
        view! {
            <FormButton action=undo fields to="/undo">
                "Undo"
            </FormButton>
        }
    });
    view! {
        <div class="notice">
            <span>{notice.text}</span>
            {button}
            <button
                type="button"
                class="quiet js-only"
                aria-label="Dismiss"
                on:click=move |_| notices.clear()
            >
                "×"
            </button>
        </div>
    }
}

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
