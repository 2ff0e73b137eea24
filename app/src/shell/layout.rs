//! The frame around every page: side navigation, notices, and a page's heading.

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{Account, Kind};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent};

use crate::{
    client::{
        dom::first_to_hear,
        me::{Me, sign_in_again},
    },
    pages::search::search_box,
    ui::notice::NoticeArea,
};

#[component]
pub fn Layout(children: Children) -> impl IntoView {
    // Tells the styles, and the browser tests, that the page now answers to its own handlers.
    Effect::new(|_| document().body().map(|body| body.set_attribute("data-hydrated", "")));
    Effect::new(close_menus_on_outside_click);
    Effect::new(ignore_repeated_submits);
    let me = Me::account();
    view! {
        <a class="skip" href="#main" rel="external">
            "Skip to the content"
        </a>
        <header class="side">
            <a class="brand" href="/" rel=me.is_none().then_some("external")>
                "Registrar"
            </a>
            {me.map_or_else(sign_in_elsewhere, navigation)}
        </header>
        <main id="main">{children()}</main>
        <NoticeArea />
    }
}

fn navigation(me: Account) -> AnyView {
    let role = me.role;
    let kinds = Kind::ALL
        .into_iter()
        .filter(|kind| role.sees(*kind))
        .map(|kind| section(kind.path(), kind.title().into()));
    let tools = [
        ("/statistics", "Statistics", true),
        ("/activity", "Activity", true),
        ("/import", "Import", role.edits()),
        ("/deleted", "Recently deleted", role.edits()),
        ("/accounts", "Accounts", role.administers()),
    ];
    let tools = tools
        .into_iter()
        .filter(|(.., shown)| *shown)
        .map(|(path, label, _)| section(path.into(), label.into()));
    view! {
        {search_box()}
        <nav aria-label="Main">{kinds.collect_view()}<hr />{tools.collect_view()}</nav>
        <nav class="me" aria-label="Your account">
            {section("/account".into(), me.name.clone())}
            <form method="post" action="/sign-out" on:submit=|_| crate::client::live::signing_out()>
                <button class="quiet small">"Sign out"</button>
            </form>
        </nav>
        {sign_in_again(me.name)}
        {crate::client::live::connection()}
    }
    .into_any()
}

/// For a plain form that came back because its sign-in had ended: leaving it would lose its input.
fn sign_in_elsewhere() -> AnyView {
    let signing_in =
        ["/sign-in", "/set-up"].contains(&use_location().pathname.get_untracked().as_str());
    (!signing_in)
        .then(|| {
            view! {
                <a class="button primary" href="/sign-in" target="_blank">
                    "Sign in (new tab)"
                </a>
            }
        })
        .into_any()
}

/// A `<details>` menu works without JavaScript, but would stay open until it is clicked again.
fn close_menus_on_outside_click() {
    let close = |spared: Option<web_sys::Node>| {
        let open = document().query_selector("details.menu[open]").ok().flatten();
        open.filter(|menu| !menu.contains(spared.as_ref()))
            .map(|menu| menu.remove_attribute("open"));
    };
    window_event_listener(leptos::ev::pointerdown, move |event| close(Some(event_target(&event))));
    window_event_listener(leptos::ev::keyup, move |event| {
        close((event.key() != "Escape").then(|| event_target(&event)))
    });
}

/// The second half of a double click, or a held Enter, can land after the first save has met a conflict.
/// It would then count as "Save again", and overwrite what the user has not yet seen.
fn ignore_repeated_submits() {
    let is_in =
        |event: &Event, selector| event_target::<Element>(event).matches(selector) == Ok(true);
    first_to_hear("click", move |event| {
        let again = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 1);
        if again && is_in(&event, "form button:not([type=button])") {
            event.prevent_default();
        }
    });
    first_to_hear("keydown", move |event| {
        let held = event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|key| key.repeat() && key.key() == "Enter");
        if held && is_in(&event, "form *") {
            event.prevent_default();
            event.stop_propagation();
        }
    });
}

fn section(path: String, label: String) -> AnyView {
    let here = use_location().pathname;
    let href = path.clone();
    let current = move || {
        (*here.read() == path || here.read().starts_with(&format!("{path}/"))).then_some("page")
    };
    view! {
        <a href=href aria-current=current>
            {label}
        </a>
    }
    .into_any()
}
