//! Showing the notice that follows a write, with its Undo.

use std::time::Duration;

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{BatchId, Params};

use crate::{
    client::{changes::Changes, location::address_of, unsaved_input::UnsavedInput},
    server_fns::notice::Notice,
    ui::{action::GuardedAction, form::FormButton, notice::Notices},
};

#[component]
pub fn NoticeArea() -> impl IntoView {
    let notices = Notices::here();
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        // A longer text, such as what a save replaced, stays longer.
        let length = notices.current()?.text.len() as u64;
        set_timeout_with_handle(move || notices.clear(), Duration::from_secs(10 + length / 5)).ok()
    });
    let (changes, unsaved_input) = (Changes::here(), UnsavedInput::here());
    let undo = GuardedAction::new(move |form: Params| {
        notices.undone(BatchId(form.of("batch").parse().unwrap_or_default()), changes)
    });
    let unsaved = move |(key, address): (String, String)| {
        view! {
            <div class="notice stranded">
                <span>"A change on a page that you left was not saved."</span>
                <a href=address>"Go back to it"</a>
                <button
                    type="button"
                    class="small"
                    on:click=move |_| drop(unsaved_input.take(&key))
                >
                    "Discard"
                </button>
            </div>
        }
    };
    view! {
        <div class="notices" role="status">
            {move || unsaved_input.first().map(unsaved)}
            {move || notices.current().map(|notice| view! { <ShownNotice notice undo /> })}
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
