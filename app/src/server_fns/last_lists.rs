//! How each kind's list was left, for the way back to it after a reload or without JavaScript.
//!
//! Search words and cursors hold people's names, so the server stores none. They are in a cookie that
//! scripts cannot read, which counts only beside the sign-in that made it and goes at sign-out.

use axum::http::{header::SET_COOKIE, request::Parts};
use leptos::prelude::use_context;
use leptos_axum::ResponseOptions;
use registrar_domain::{Kind, Params};

use super::cookies::Cookies;

/// The query string of each list, by its kind.
pub fn all() -> Params {
    use_context().map(|request: Parts| Cookies::read_lists(&request.headers)).unwrap_or_default()
}

pub fn remember(kind: Kind, query: &str) -> Option<()> {
    let (request, cookies): (Parts, Cookies) = use_context().zip(use_context())?;
    let (lists, query) = (Cookies::read_lists(&request.headers), Params::parse(query));
    let query = query.keep_filled().to_string();
    if lists.of(kind.slug()) != query {
        let cookie = cookies.lists(&request.headers, lists.with(kind.slug(), query));
        use_context::<ResponseOptions>()?.append_header(SET_COOKIE, cookie);
    }
    Some(())
}
