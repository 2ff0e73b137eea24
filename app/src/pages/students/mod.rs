//! The pages that only students have.

pub mod transcript;

use leptos::prelude::*;
use registrar_domain::{Id, Kind};

use super::records::{details, related::Additions};
use crate::{client::me::Me, ui::widgets::button_link};

pub fn page(id: Id) -> AnyView {
    let additions = Me::role().sees_everything().then(|| Additions {
        actions: vec![button_link(format!("/students/{id}/transcript"), "Transcript")],
        above: Some(transcript::summary(id)),
    });
    details::page_with(Kind::Students, id, additions.unwrap_or_default())
}
