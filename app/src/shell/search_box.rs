//! The box on every page that finds records of any kind.

use leptos::{ev, html, prelude::*};
use leptos_router::hooks::use_location;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::{
    client::{busy::BusyGuard, debounce::Debounce, dom::focus_now},
    pages::search::results,
    server_fns::reports,
    ui::widgets::submit_as_link,
};

pub fn search_box() -> AnyView {
    let (input, busy, debounce) =
        (NodeRef::<html::Input>::new(), BusyGuard::new(), Debounce::new());
    let found = RwSignal::new(None);
    let close = move || {
        debounce.cancel();
        busy.read(async {}, move |()| found.set(None));
        found.set(None);
    };
    let look = move |text: String| {
        if text.trim().is_empty() {
            return close();
        }
        debounce.later(move || {
            busy.read(reports::search(text.clone(), 4), move |answer| {
                found.set(Some((text, answer)))
            })
        });
    };
    let location = use_location();
    Effect::watch(
        move || (location.pathname.get(), location.search.get()),
        move |_, _, _| close(),
        false,
    );
    Effect::new(listen_for_shortcut);

    let key = move |event: ev::KeyboardEvent| {
        match event.key().as_str() {
            "ArrowDown" => step(1),
            "ArrowUp" => step(-1),
            "Escape" => {
                close();
                focus_now("#find");
            }
            _ => return,
        }
        event.prevent_default();
    };
    let leave = move |event: ev::FocusEvent| {
        let next = event
            .related_target()
            .and_then(|next| next.dyn_into::<Element>().ok()?.closest(".find").ok()?);
        if next.is_none() {
            close();
        }
    };
    let popup = move || {
        let content = match found.get()? {
            (text, Ok(found)) => results(&text, found),
            (_, Err(failure)) => failure.0.advice("search").into_any(),
        };
        Some(view! {
            <div class="popup" on:mousedown=|event| event.prevent_default()>
                {content}
            </div>
        })
    };
    view! {
        <form
            class="find"
            action="/search"
            role="search"
            aria-label="All records"
            on:submit=submit_as_link("/search")
            on:keydown=key
            on:focusout=leave
        >
            <input
                type="search"
                id="find"
                name="q"
                placeholder="Find anything  /"
                aria-label="Find any record"
                aria-keyshortcuts="/ Control+K"
                autocomplete="off"
                node_ref=input
                on:input=move |event| look(event_target_value(&event))
            />
            {popup}
        </form>
    }
    .into_any()
}

fn listen_for_shortcut() {
    window_event_listener(ev::keydown, |event| {
        let typing =
            event_target::<Element>(&event).matches("input, select, textarea").unwrap_or(false);
        let wanted = match event.key().as_str() {
            "k" => event.ctrl_key() || event.meta_key(),
            key => key == "/" && !typing,
        };
        if wanted {
            event.prevent_default();
            focus_now("#find");
        }
    });
}

/// Moves the focus along the box and its results.
fn step(by: i32) {
    let Ok(stops) = document().query_selector_all(".find input, .find a") else { return };
    let focused = document().active_element();
    let at = (0..stops.length()).find(|index| stops.get(*index).as_ref() == focused.as_deref());
    let next = at.and_then(|at| stops.get(at.checked_add_signed(by)?));
    next.map(|next| next.unchecked_into::<HtmlElement>().focus());
}
