//! The page of all records of a kind.

use leptos::prelude::*;
use registrar_domain::Kind;

use crate::{
    client::{location::LastLists, me::Me},
    grid::{Listing, RecordGrid},
    ui::heading::Heading,
};

#[component]
pub fn ListPage(kind: Kind) -> impl IntoView {
    view! {
        <ListHeading kind />
        <RecordGrid listing=Listing::of(kind) />
    }
}

/// Heads a kind's list, and makes its page the one that a record's crumb leads back to.
#[component]
pub fn ListHeading(
    kind: Kind,
    /// Buttons that only this kind has.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    LastLists::follow(kind);
    let edits = Me::role().edits();
    view! {
        <Heading title=kind
            .title()>
            {children.map(|buttons| buttons())} <Show when=move || edits>
                <a class="button" href=format!("/import?kind={kind}")>
                    "Import"
                </a>
                <a class="button primary" href=format!("/{kind}/new")>
                    {format!("New {}", kind.noun())}
                </a>
            </Show>
        </Heading>
    }
}
