//! What stands beside every page: the way to the others, and who is signed in.

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{Account, Kind, Reach, Role};

use super::{search_box::search_box, sign_in_again::sign_in_again};
use crate::{
    client::{draft, live},
    ui::views::CollectAny,
};

const TOOLS: [(&str, &str); 6] = [
    ("/statistics", "Statistics"),
    ("/activity", "Activity"),
    ("/import", "Import"),
    ("/deleted", "Recently deleted"),
    ("/accounts", "Accounts"),
    ("/settings", "Settings"),
];

pub fn navigation(me: Account, may_open: fn(Role, &str) -> bool) -> AnyView {
    let link = |path: &str, label: &str| {
        may_open(me.role, path).then(|| section(path.into(), label.into()))
    };
    let own = [("/registration", "Registration"), ("/timetable", "Timetable")]
        .map(|(path, label)| link(path, label));
    // A list of which they see only their own part is reached from their record.
    let listed =
        Kind::ALL.into_iter().filter(|kind| !matches!(me.role.reach(*kind), Some(Reach::Own(_))));
    let kinds =
        own.into_iter().flatten().chain(listed.filter_map(|kind| link(&kind.path(), kind.title())));
    let tools = TOOLS.into_iter().filter_map(|(path, label)| link(path, label));
    view! {
        {search_box()}
        <nav aria-label="Main">{kinds.collect_any()}<hr />{tools.collect_any()}</nav>
        <nav class="me" aria-label="Your account">
            {section("/account".into(), me.name.clone())}
            <form method="post" action="/sign-out" on:submit=|_| draft::clear_all()>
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
    let path = use_location().pathname.get_untracked();
    let signing_in =
        ["/sign-in", "/set-up", "/set-password"].iter().any(|page| path.starts_with(page));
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
        <p class="held-up" role="status"></p>
    }
    .into_any()
}
