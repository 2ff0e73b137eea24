//! Asks before unsaved input is left behind: by a link, by Back, or by closing the tab.

use leptos::{ev, prelude::*};
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Element, Event, HtmlAnchorElement, MouseEvent};

const QUESTION: &str = "You have unsaved changes. Leave without saving them?";

/// Each open form's address, and whether it has unsaved input.
#[derive(Clone, Copy)]
pub struct LeaveGuard(StoredValue<Vec<(String, Signal<bool>)>>);

impl LeaveGuard {
    /// Call this before the router is made, whose own listeners must come second.
    pub fn provide() {
        let guard = Self(StoredValue::new(Vec::new()));
        provide_context(guard);
        if cfg!(feature = "hydrate") {
            guard.listen();
        }
    }

    /// Guards the calling component's input for as long as it lives.
    pub fn protect(unsaved: Signal<bool>) {
        let guard: Self = expect_context();
        Effect::new(move || {
            guard.0.update_value(|forms| {
                forms.retain(|(_, unsaved)| unsaved.try_get_untracked().is_some());
                forms.push((window().location().href().unwrap_or_default(), unsaved));
            });
        });
    }

    fn unsaved_at(self) -> Option<String> {
        let forms = self.0.get_value().into_iter();
        forms
            .rev()
            .find(|(_, unsaved)| unsaved.try_get_untracked() == Some(true))
            .map(|(address, _)| address)
    }

    fn listen(self) {
        let stays = || !window().confirm_with_message(QUESTION).unwrap_or(true);
        first_to_hear("click", move |event| {
            if follows_link(&event) && self.unsaved_at().is_some() && stays() {
                event.prevent_default();
                event.stop_immediate_propagation();
            }
        });
        // Back cannot be cancelled. The router is kept from hearing of it, and the address put back.
        first_to_hear("popstate", move |event| {
            if let Some(address) = self.unsaved_at().filter(|_| stays()) {
                event.stop_immediate_propagation();
                let restore = |history: web_sys::History| {
                    history.push_state_with_url(&0.into(), "", Some(&address))
                };
                drop(window().history().and_then(restore));
            }
        });
        window_event_listener(ev::beforeunload, move |event| {
            if self.unsaved_at().is_some() {
                event.prevent_default();
            }
        });
    }
}

fn first_to_hear(name: &str, listener: impl FnMut(Event) + 'static) {
    let listener = Closure::<dyn FnMut(Event)>::new(listener).into_js_value();
    drop(window().add_event_listener_with_callback_and_bool(name, listener.unchecked_ref(), true));
}

/// Whether a click is one that the router would turn into another page.
fn follows_link(event: &Event) -> bool {
    let link = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok()?.closest("a[href]").ok()?);
    let link = link.and_then(|link| link.dyn_into::<HtmlAnchorElement>().ok());
    event.dyn_ref().is_some_and(is_plain_click)
        && link.is_some_and(|link| {
            link.target().is_empty() && link.rel().is_empty() && link.protocol().starts_with("http")
        })
}

/// Whether a click on a link asks for it here, rather than in another tab or window.
pub fn is_plain_click(click: &MouseEvent) -> bool {
    !(click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key())
}
