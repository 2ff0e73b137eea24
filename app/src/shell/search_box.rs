//! The box on every page that finds records of any kind.

use leptos::{either::Either, ev, prelude::*};
use leptos_router::hooks::use_location;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::{
    client::{debounce::Debounce, dom::focus_now},
    pages::search::Results,
    server_fns::reports,
    ui::widgets::submit_as_link,
};

#[component]
pub fn SearchBox() -> impl IntoView {
    // Blank while nothing is looked for.
    let (text, debounce) = (RwSignal::new(String::new()), Debounce::new());
    let close = move || {
        debounce.cancel();
        text.set(String::new());
    };
    let look = move |typed: String| {
        if typed.trim().is_empty() {
            close()
        } else {
            debounce.later(move || text.set(typed.clone()))
        }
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
                on:input=move |event| look(event_target_value(&event))
            />
            <Show when=move || !text.read().is_empty()>
                <Popup text />
            </Show>
        </form>
    }
}

#[component]
fn Popup(text: RwSignal<String>) -> impl IntoView {
    let found = LocalResource::new(move || {
        let text = text.get();
        async move { (reports::search(text.clone(), 4).await, text) }
    });
    move || {
        let content = match found.get()? {
            (Ok(found), text) => Either::Left(view! { <Results text found /> }),
            (Err(failure), _) => Either::Right(failure.0.advice("search")),
        };
        Some(view! {
            <div class="popup" on:mousedown=|event| event.prevent_default()>
                {content}
            </div>
        })
    }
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
