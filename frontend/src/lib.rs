//! The wasm entry point.

#![cfg(target_arch = "wasm32")]

#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    console_error_panic_hook::set_once();
    // Not `hydrate_lazy`: server/build.rs removes the code that it needs.
    leptos::mount::hydrate_body(registrar_app::App);
}
