//! What stands beside every page: the way to the others, and who is signed in.

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{Account, Kind};

use super::{search_box::search_box, sign_in_again::sign_in_again};
use crate::client::live;

pub fn navigation(me: Account) -> AnyView {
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
            <form method="post" action="/sign-out" on:submit=|_| live::signing_out()>
                <button class="quiet small">"Sign out"</button>
            </form>
        </nav>
        {sign_in_again(me.name)}
        {connection()}
    }
    .into_any()
}

/// For a plain form that came back because its sign-in had ended: leaving it would lose its input.
pub fn sign_in_elsewhere() -> AnyView {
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

fn connection() -> AnyView {
    let offline = live::connect();
    let words = move || {
        offline
            .get()
            .then_some("Offline. Changes by others do not show; your unsaved work is kept.")
    };
    view! {
        <p class="offline" role="status">
            {words}
        </p>
    }
    .into_any()
}
