//! Fetching a page's code before the link to it is followed, so that the page in view stays, with all
//! of its input, if that fails.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use leptos::{prelude::*, task::spawn_local};
use leptos_router::hooks::use_navigate;

use web_sys::{Event, HtmlAnchorElement};

use crate::{
    client::dom::{each_element, first_to_hear, followed_link, link_at, listen},
    routes::{self, Code, NotFetched},
    ui::notice::Notices,
};

/// How many things the user has done. A link is followed only if clicking it was the last: leaving
/// has not been asked about anything that they did while its page was on the way.
static USER_ACTIONS: AtomicU32 = AtomicU32::new(0);

/// Call this before the leave guard is made, which keeps what it refuses from later listeners.
pub fn count_user_actions() {
    for name in
        ["click", "keydown", "input", "paste", "popstate"].into_iter().filter(|_| cfg!(split))
    {
        first_to_hear(name, |_| {
            USER_ACTIONS.fetch_add(1, Relaxed);
            show_waiting(false);
        });
    }
}

/// Call this once, inside the router.
pub fn fetch_before_following() {
    if !cfg!(split) {
        return;
    }
    for name in ["pointerover", "focusin"] {
        first_to_hear(name, |event| {
            link_at(&event).as_ref().and_then(missing_code).inspect(|code| code.fetch_early());
        });
    }
    let (navigate, notices) = (use_navigate(), Notices::here());
    let navigate = Callback::new(move |href: String| navigate(&href, Default::default()));
    // On the document: after the link's own handlers, and before the router's on the window.
    listen(&document(), "click", move |event| on_click(&event, navigate, notices));
}

fn missing_code(link: &HtmlAnchorElement) -> Option<Code> {
    let is_ours = window().location().origin().is_ok_and(|origin| origin == link.origin());
    routes::code_of(&link.pathname()).filter(|code| is_ours && code.at_hand().is_none())
}

fn on_click(event: &Event, navigate: Callback<String>, notices: Notices) {
    let Some(link) = followed_link(event).filter(|_| !event.default_prevented()) else { return };
    notices.withdraw_unreachable();
    let Some(code) = missing_code(&link) else { return };
    event.prevent_default();
    show_waiting(true);
    let (count, from) = (USER_ACTIONS.load(Relaxed), window().location().pathname());
    let to = link.pathname() + &link.search() + &link.hash();
    spawn_local(async move {
        let fetched = code.fetch().await;
        if USER_ACTIONS.load(Relaxed) != count {
            return;
        }
        show_waiting(false);
        match fetched {
            // A form has closed meanwhile.
            _ if window().location().pathname() != from => {}
            Ok(()) => navigate.run(to),
            // The browser itself asks about unsaved input, and drafts outlive the load.
            Err(NotFetched::Upgraded | NotFetched::Failed) => drop(window().location().assign(&to)),
            Err(NotFetched::Offline) => notices.show_unreachable(),
        }
    });
}

fn show_waiting(is_waiting: bool) {
    each_element("html", |page| {
        page.class_list().toggle_with_force("waiting", is_waiting).map(drop)
    });
}
