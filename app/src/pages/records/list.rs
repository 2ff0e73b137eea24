//! The page of all records of a kind.

use leptos::prelude::*;
use registrar_domain::Kind;

use crate::{
    client::{location::LastLists, me::Me},
    grid::{Listing, grid},
    ui::{heading::Heading, widgets::button_link},
};

#[component]
pub fn ListPage(kind: Kind) -> impl IntoView {
    page_with(kind, None, grid(Listing::of(kind)))
}

/// For a kind whose page has an `action` of its own, or more than the one grid.
pub fn page_with(kind: Kind, action: Option<AnyView>, content: AnyView) -> AnyView {
    LastLists::follow(kind);
    let adding = Me::role().edits().then(|| {
        view! {
            {button_link(format!("/import?kind={kind}"), "Import")}
            <a class="button primary" href=format!("/{kind}/new")>
                {format!("New {}", kind.singular())}
            </a>
        }
    });
    view! {
        <Heading title=kind.title()>{action}{adding}</Heading>
        {content}
    }
    .into_any()
}
