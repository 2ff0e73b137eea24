//! Saying why changes by others do not show, while they do not.

use leptos::prelude::*;
use web_sys::Event;

use crate::{
    client::live::{self, Outage},
    server_fns::SIGNED_OUT,
};

#[component]
pub fn Connection() -> impl IntoView {
    let outage = live::connect();
    // Each failed attempt sets the signal again, and a screen reader would repeat the message.
    let outage = Memo::new(move |_| outage.get());
    let cause = move || match outage.get()? {
        Outage::Unexplained => None,
        Outage::Unreachable => {
            Some("Offline. Changes by others do not show; your unsaved work is kept.")
        }
        Outage::SignedOut => Some("Your sign-in has ended. Your unsaved work is kept."),
        Outage::Refused => {
            Some("The server cannot send changes by others just now. Your unsaved work is kept.")
        }
    };
    let open_dialog = |_| drop(Event::new(SIGNED_OUT).map(|event| window().dispatch_event(&event)));
    view! {
        <p class="offline" role="status">
            {cause}
            <Show when=move || outage.get() == Some(Outage::SignedOut)>
                <button type="button" class="small" on:click=open_dialog>
                    "Sign in again"
                </button>
            </Show>
        </p>
        <p class="held-up" role="status"></p>
    }
}
