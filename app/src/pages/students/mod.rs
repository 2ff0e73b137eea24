//! The pages that only students have.

#[cfg(feature = "ssr")]
pub mod printed;
mod transcript;

use leptos::prelude::*;
use registrar_domain::{Id, Kind, ListQuery};

use super::records::{details, list, related::Additions};
use crate::{
    client::location::page_params,
    client::me::Me,
    grid::{Listing, grid},
    ui::widgets::button_link,
};

pub fn page(id: Id) -> AnyView {
    let additions = Me::role().sees_everything().then(|| Additions {
        actions: vec![button_link(format!("/students/{id}/transcript"), "Transcript")],
        above: Some(transcript::summary(id)),
        size: None,
    });
    details::page_with(Kind::Students, id, additions.unwrap_or_default())
}

pub fn list_page() -> AnyView {
    let params = page_params();
    let listed = move || {
        let is_own = |name: &str| ListQuery::reads(Kind::Students, name) && !ListQuery::pages(name);
        params.get().keep(is_own).at("/students/transcripts")
    };
    let transcripts = Me::role().sees_everything().then(|| {
        view! {
            <a class="button" href=listed>
                "Transcripts"
            </a>
        }
        .into_any()
    });
    list::page_with(Kind::Students, transcripts, grid(Listing::of(Kind::Students)))
}
