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
    let additions = Me::role().sees_whole_students().then(|| Additions {
        actions: vec![button_link(format!("/students/{id}/transcript"), "Transcript")],
        above: Some(transcript::summary(id)),
        size: None,
    });
    details::page_with(Kind::Students, id, additions.unwrap_or_default())
}

pub fn list_page() -> AnyView {
    let params = page_params();
    let link = move |path: &'static str, label: &'static str| {
        let is_own = |name: &str| ListQuery::reads(Kind::Students, name) && !ListQuery::pages(name);
        view! {
            <a class="button" href=move || params.get().keep(is_own).at(path)>
                {label}
            </a>
        }
        .into_any()
    };
    let role = Me::role();
    let transcripts = role.sees_everything().then(|| {
        view! {
            {role.administers().then(|| link("/students/links", "Sign-in links"))}
            {link("/students/transcripts", "Transcripts")}
        }
        .into_any()
    });
    list::page_with(Kind::Students, transcripts, grid(Listing::of(Kind::Students)))
}
