//! The page of all records of a kind.

use leptos::prelude::*;
use registrar_domain::{Kind, ListQuery};

use crate::{
    client::location::{LastLists, page_params},
    grid::{Listing, grid},
    pages::instructors,
    ui::heading::Heading,
};

pub fn list_page(kind: Kind) -> AnyView {
    LastLists::follow(kind);
    let (params, edits) = (page_params(), crate::client::me::Me::role().edits());
    let credits = move || {
        let filter = params.get().keep(|name| !ListQuery::arranges(name));
        filter.at("/courses/credits")
    };
    view! {
        <Heading title=kind
            .title()>
            {(edits && kind == Kind::Courses)
                .then(|| {
                    view! {
                        <a class="button" href=credits>
                            "Update credits"
                        </a>
                    }
                })}
            {edits
                .then(|| crate::ui::widgets::button_link(format!("/import?kind={kind}"), "Import"))}
            {edits
                .then(|| {
                    view! {
                        <a class="button primary" href=format!("/{kind}/new")>
                            {format!("New {}", kind.singular())}
                        </a>
                    }
                })}
        </Heading>
        {if kind == Kind::Instructors {
            instructors::instructors()
        } else {
            grid(Listing::of(kind))
        }}
    }
    .into_any()
}
