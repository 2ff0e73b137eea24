//! Asks before unsaved input is left behind: by a link, by Back, or by closing the tab.

use leptos::{ev, prelude::*};
use registrar_domain::Params;
use web_sys::HtmlAnchorElement;

use super::dom::{first_to_hear, followed_link};

/// The parameter that names a page's open tab.
pub const TAB: &str = "tab";

const QUESTION: &str = "You have unsaved changes. Leave without saving them?";
const WHILE_SAVING: &str =
    "Leaving does not stop the save that is on its way, but discards other unsaved changes. Leave?";

/// Each open form's address, and whether it has unsaved input.
#[derive(Clone, Copy)]
pub struct LeaveGuard(StoredValue<Vec<(StoredValue<String>, Signal<bool>)>>);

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
        let address = StoredValue::new(String::new());
        Effect::new(move || {
            guard.0.update_value(|forms| {
                forms.retain(|(_, unsaved)| unsaved.try_get_untracked().is_some());
                forms.push((address, unsaved));
            });
        });
        // The address may have changed since the component was made.
        let is_unsaved = Memo::new(move |_| unsaved.get());
        Effect::new(move || {
            is_unsaved.get();
            address.set_value(window().location().href().unwrap_or_default());
        });
    }

    /// For navigation by code, which no listener hears of. Asks if there is unsaved input.
    pub fn may_leave(self) -> bool {
        self.unsaved_at().is_none() || !stays()
    }

    fn unsaved_at(self) -> Option<String> {
        let forms = self.0.get_value().into_iter();
        forms
            .rev()
            .find(|(_, unsaved)| unsaved.try_get_untracked() == Some(true))
            .map(|(address, _)| address.get_value())
    }

    fn listen(self) {
        first_to_hear("click", move |event| {
            // A tab's link has this, since the other tabs stay on the page with their input.
            let leaves = |link: HtmlAnchorElement| !link.has_attribute("data-keeps-input");
            if followed_link(&event).is_some_and(leaves) && !self.may_leave() {
                event.prevent_default();
                event.stop_immediate_propagation();
            }
        });
        // Back cannot be cancelled. The router is kept from hearing of it, and the address put back.
        first_to_hear("popstate", move |event| {
            let now = window().location().href().unwrap_or_default();
            let is_left = |address: &String| without_tab(address) != without_tab(&now);
            if let Some(address) = self.unsaved_at().filter(is_left).filter(|_| stays()) {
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

/// Addresses that differ only in their tab are one page, which keeps the input of all its tabs.
fn without_tab(address: &str) -> (&str, Params) {
    let address = address.split('#').next().unwrap_or_default();
    let (page, query) = address.split_once('?').unwrap_or((address, ""));
    (page, Params::parse(query).with(TAB, ""))
}

fn stays() -> bool {
    let question = if super::waiting::is_any_on_its_way() { WHILE_SAVING } else { QUESTION };
    !window().confirm_with_message(question).unwrap_or(true)
}
