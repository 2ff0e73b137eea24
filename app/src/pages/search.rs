//! One search for every kind of record: a box on every page, and a page of results.

use leptos::{ev, html, prelude::*};
use leptos_router::hooks::use_location;
use registrar_domain::{Choices, Kind, Params};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::{
    client::{busy::BusyGuard, debounce::Debounce, dom::focus_now, location::page_params},
    server_fns::reports,
    ui::{
        heading::Heading,
        load::load,
        value::choice_label,
        widgets::{anchor, submit_as_link},
    },
};

pub fn search_page() -> AnyView {
    let params = page_params();
    let page = move || {
        let text = params.read().of("q").to_owned();
        let (title, searched) = (format!("Search for “{text}”"), text.clone());
        let found =
            load(move || reports::search(text.clone(), 10), move |found| results(&searched, found));
        view! {
            <Heading title />
            <div class="content">{found}</div>
        }
    };
    page.into_any()
}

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

fn results(text: &str, found: Vec<(Kind, Choices)>) -> AnyView {
    if found.is_empty() {
        return view! {
            <p class="hint" role="status">
                "Nothing matches."
            </p>
        }
        .into_any();
    }
    let group = |(kind, choices): (Kind, Choices)| {
        let links = choices
            .found
            .iter()
            .map(|choice| anchor(kind.record_path(choice.link.id), choice_label(choice)));
        let all = Params::default().with("q", text).at(&kind.path());
        view! {
            <div class="results">
                <h2>{kind.title()}</h2>
                {links.collect_view()}
                {choices
                    .more
                    .then(|| {
                        view! {
                            <a class="muted" href=all>
                                {format!("All matching {kind}")}
                            </a>
                        }
                    })}
            </div>
        }
    };
    found.into_iter().map(group).collect_view().into_any()
}
