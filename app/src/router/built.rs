//! Showing a page that runs in the browser.
//!
//! The router is handed a view at once, and never a future as by `#[lazy_route]`. While it awaited
//! one, the old page would still take input, after the question about leaving it had been answered.

use leptos::prelude::*;
use leptos_router::hooks::use_params_map;
use registrar_domain::Error;

use crate::{
    client::{code::Code, me::Me},
    routes::{self, Route, Show},
    ui::{
        lazy::when_fetched,
        load::{failed_page, failure},
    },
};

/// Fetches the code of the page that the document shows, so that it is hydrated in one go. If this
/// gives false, the page must stay as it is.
pub async fn fetch_this_page() -> bool {
    match routes::code_of(&window().location().pathname().unwrap_or_default()) {
        Some(code) => code.fetch().await.is_ok(),
        None => true,
    }
}

/// The page is built anew for each record, so that no state carries over from another.
pub fn page(route: &'static Route, code: Code<Show>) -> AnyView {
    let params = use_params_map();
    let at = Memo::new(move |_| route.at(&params.read()));
    let page = move |show: Show| {
        let admit = |at| {
            SharedValue::new(|| route.admit_to_page(Me::account().map(|me| me.role), at))
                .into_inner()
        };
        let admitted = at.get().and_then(|at| admit(at).map(|()| at));
        admitted.and_then(|at| show(at).ok_or(Error::NotFound)).unwrap_or_else(failed_page)
    };
    // A link has fetched the code by now, but Back and a form that closes may not have.
    when_fetched(code, page, failure)
}
