//! The menu that narrows a list of students to a term, which brings that term's figures.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Choice, Kind};

use super::Menu;
use crate::{grid::address::Address, server_fns::records};

#[component]
pub fn TermMenu(address: Address) -> impl IntoView {
    view! {
        <Menu words="Term">
            <Terms address />
        </Menu>
    }
}

#[component]
fn Terms(address: Address) -> impl IntoView {
    let terms = LocalResource::new(|| records::choices(Kind::Terms, String::new(), String::new()));
    let link = move |Choice { link, .. }| {
        view! {
            <a href=move || address.with("term", &link.id.to_string()) data-noscroll>
                {link.name.to_string()}
            </a>
        }
    };
    let links = move || {
        Some(match terms.get()? {
            Ok(terms) if terms.found.is_empty() => Either::Left("There are no terms yet.".into()),
            Ok(terms) => Either::Right(terms.found.into_iter().map(link).collect_view()),
            Err(failure) => Either::Left(failure.0.advice("load the terms")),
        })
    };
    view! {
        <div class="terms">
            <Suspense fallback=|| "Loading…">{links}</Suspense>
        </div>
    }
}
