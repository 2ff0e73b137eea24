//! The wasm entry point.

#![cfg(target_arch = "wasm32")]

use wasm_bindgen::prelude::wasm_bindgen;

/// Whether the page's own part of the wasm has come, which [`hydrate`] needs.
#[wasm_bindgen]
pub async fn prepare() -> bool {
    registrar_app::fetch_this_page().await
}

#[wasm_bindgen]
pub fn hydrate() {
    console_error_panic_hook::set_once();
    leptos::mount::hydrate_body(registrar_app::App);
}
