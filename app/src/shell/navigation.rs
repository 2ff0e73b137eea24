//! What stands beside every page: the way to the others, and who is signed in.

use leptos::prelude::*;
use leptos_router::hooks::use_location;
use registrar_domain::{Account, GrantScope, Kind, Role};

use super::{search_box::SearchBox, sign_in_again::SignInAgain};
use crate::client::{draft, live};

const OWN: [(&str, &str); 2] = [("/registration", "Registration"), ("/timetable", "Timetable")];
const TOOLS: &[(&str, &str)] = &[
    ("/statistics", "Statistics"),
    ("/activity", "Activity"),
    ("/import", "Import"),
    ("/deleted", "Recently deleted"),
    ("/accounts", "Accounts"),
    ("/settings", "Settings"),
];

#[component]
pub fn Navigation(me: Account, may_open: fn(Role, &str) -> bool) -> impl IntoView {
    let link = |(path, label): (&str, &str)| {
        may_open(me.role, path).then(|| view! { <SectionLink path label /> })
    };
    // A list of which they see only their own part is reached from their record.
    let kinds = Kind::ALL
        .into_iter()
        .filter(|kind| !matches!(me.role.reach(*kind), Some(GrantScope::Own(_))));
    let own = OWN.into_iter().filter_map(link);
    let records =
        own.chain(kinds.filter_map(|kind| link((&kind.path(), kind.title())))).collect_view();
    let tools = TOOLS.iter().copied().filter_map(link).collect_view();
    view! {
        <SearchBox />
        <nav aria-label="Main">{records}<hr />{tools}</nav>
        <nav class="me" aria-label="Your account">
            <SectionLink path="/account" label=me.name.clone() />
            <form method="post" action="/sign-out" on:submit=|_| draft::clear_all()>
                <button class="quiet small">"Sign out"</button>
            </form>
        </nav>
        <SignInAgain name=me.name />
        <Connection />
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

#[component]
fn Connection() -> impl IntoView {
    let offline = live::connect();
    view! {
        <p class="offline" role="status">
            <Show when=move || {
                offline.get()
            }>"Offline. Changes by others do not show; your unsaved work is kept."</Show>
        </p>
        <p class="held-up" role="status"></p>
    }
}
