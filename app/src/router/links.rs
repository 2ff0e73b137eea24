//! Fetching a page's code before the link to it is followed, so that the page in view stays, with all
//! of its input, if that fails.

use leptos::{ev, prelude::*, task::spawn_local};
use leptos_router::hooks::use_navigate;
use wasm_bindgen::{JsCast, closure::Closure};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, HtmlAnchorElement, Response};

use crate::{
    client::{
        code::Code,
        dom::{each_element, first_to_hear, followed_link, link_at},
        leave::LeaveGuard,
    },
    routes::{self, Show},
    server_fns::notice::Notice,
    ui::notice::Notices,
};

/// What has happened since a link was clicked whose page is still on its way.
#[derive(Clone, Default)]
struct Wait {
    /// Tells this wait from later ones.
    number: u32,
    has_typed: bool,
}

#[derive(Clone, Copy)]
struct Links {
    wait: StoredValue<Wait>,
    navigate: Callback<String>,
    guard: LeaveGuard,
    notices: Notices,
}

/// Call this once, inside the router.
pub fn fetch_before_following() {
    if !cfg!(split) {
        return;
    }
    let navigate = use_navigate();
    let links = Links {
        wait: StoredValue::default(),
        navigate: Callback::new(move |href: String| navigate(&href, Default::default())),
        guard: expect_context(),
        notices: Notices::here(),
    };
    for name in ["pointerover", "focusin"] {
        first_to_hear(name, |event| {
            link_at(&event).as_ref().and_then(missing_code).inspect(|code| code.fetch_early());
        });
    }
    for name in ["keydown", "input", "paste"] {
        first_to_hear(name, move |_| links.wait.write_value().has_typed = true);
    }
    window_event_listener(ev::popstate, move |_| _ = links.wait_afresh());
    // On the document: after the link's own handlers, and before the router's on the window.
    let click = Closure::<dyn Fn(Event)>::new(move |event| links.on_click(&event)).into_js_value();
    drop(document().add_event_listener_with_callback("click", click.unchecked_ref()));
}

fn missing_code(link: &HtmlAnchorElement) -> Option<Code<Show>> {
    let is_ours = window().location().origin().is_ok_and(|origin| origin == link.origin());
    routes::code_of(&link.pathname()).filter(|code| is_ours && code.at_hand().is_none())
}

impl Links {
    /// Gives up any wait that is going on, and numbers the next.
    fn wait_afresh(self) -> u32 {
        show_waiting(false);
        let number = self.wait.read_value().number + 1;
        self.wait.set_value(Wait { number, has_typed: false });
        number
    }

    fn on_click(self, event: &Event) {
        let Some(link) = followed_link(event).filter(|_| !event.default_prevented()) else {
            return;
        };
        let number = self.wait_afresh();
        let Some(code) = missing_code(&link) else { return };
        event.prevent_default();
        show_waiting(true);
        let (from, to) =
            (window().location().pathname(), link.pathname() + &link.search() + &link.hash());
        spawn_local(async move {
            let is_fetched = code.fetch().await.is_some();
            let is_upgraded = !is_fetched && server_answers().await;
            let wait = self.wait.get_value();
            if wait.number != number {
                return;
            }
            show_waiting(false);
            if window().location().pathname() != from {
                // A form has closed meanwhile.
            } else if is_upgraded {
                // The browser itself asks about unsaved input, and drafts outlive the load.
                drop(window().location().assign(&to));
            } else if !is_fetched {
                self.notices.show(Notice::new(UNREACHABLE, None));
            } else if !wait.has_typed || self.guard.may_leave() {
                self.navigate.run(to);
            }
        });
    }
}

const UNREACHABLE: &str =
    "That page cannot be opened, because Registrar cannot be reached. Nothing on this one is lost.";

async fn server_answers() -> bool {
    let answer = JsFuture::from(window().fetch_with_str("/healthz")).await;
    answer.is_ok_and(|answer| answer.unchecked_into::<Response>().ok())
}

fn show_waiting(is_waiting: bool) {
    each_element("html", |page| {
        page.class_list().toggle_with_force("waiting", is_waiting).map(drop)
    });
}
