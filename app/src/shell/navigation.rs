//! What stands beside every page: the way to the others, and who is signed in.

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{Account, Role};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, MouseEvent};

use super::{
    connection::Connection,
    menu::{self, Group},
    search_box::SearchBox,
    sign_in_again::SignInAgain,
};
use crate::client::draft;

/// On a phone the menu is a popover, which opens without JavaScript. A wide screen always shows it.
#[component]
pub fn Navigation(me: Account, may_open: fn(Role, &str) -> bool) -> impl IntoView {
    let group = |Group { title, links }| {
        let links = links.into_iter().map(|(path, label)| view! { <SectionLink path label /> });
        view! {
            <div class="group">
                {title.map(|title| view! { <p>{title}</p> })} {links.collect_view()}
            </div>
        }
    };
    view! {
        <SearchBox />
        <button type="button" class="opens-menu" popovertarget="menu">
            "Menu"
        </button>
        <div id="menu" popover="auto" on:click=close_after_link>
            <nav aria-label="Main">
                {menu::groups(me.role, may_open).into_iter().map(group).collect_view()}
            </nav>
            <nav class="me" aria-label="Your account">
                <SectionLink path="/account" label=me.name.clone() />
                <form method="post" action="/sign-out" on:submit=|_| draft::clear_all()>
                    <button class="quiet small">"Sign out"</button>
                </form>
            </nav>
        </div>
        <SignInAgain name=me.name />
        <Connection />
    }
}

/// The router keeps the document, and the popover would stay open with it.
fn close_after_link(click: MouseEvent) {
    let link = event_target::<Element>(&click).closest("a").ok().flatten();
    if let Some(menu) = link.and_then(|link| link.closest(":popover-open").ok()?) {
        drop(menu.unchecked_into::<HtmlElement>().hide_popover());
    }
}

/// For a plain form that came back because its sign-in had ended: leaving it would lose its input.
#[component]
pub fn SignInElsewhere() -> impl IntoView {
    let path = use_location().pathname.get_untracked();
    let signing_in =
        ["/sign-in", "/set-up", "/set-password"].iter().any(|page| path.starts_with(page));
    view! {
        <Show when=move || !signing_in>
            <a class="button primary" href="/sign-in" target="_blank">
                "Sign in (new tab)"
            </a>
        </Show>
    }
}

#[component]
fn SectionLink(#[prop(into)] path: String, #[prop(into)] label: String) -> impl IntoView {
    let (here, href) = (use_location().pathname, path.clone());
    let current = move || {
        let below =
            here.read().strip_prefix(&path).map(|rest| rest.is_empty() || rest.starts_with('/'));
        (below == Some(true)).then_some("page")
    };
    view! {
        <a href=href aria-current=current>
            {label}
        </a>
    }
}
