//! The HTML document around the app, and the script that starts the wasm.

use leptos::{nonce::use_nonce, prelude::*};
use leptos_meta::MetaTags;
use registrar_store::Store;

/// Where the page finds its static files.
#[derive(Clone)]
pub struct Assets {
    /// A path that changes with their content, so that they can be cached for good.
    pub prefix: String,
    pub has_wasm: bool,
    pub options: LeptosOptions,
}

#[component]
pub fn Document(assets: Assets, children: Children) -> impl IntoView {
    let Assets { prefix, has_wasm, options } = assets;
    set_content_policy();
    let logo = use_context::<Store>().and_then(|store| store.college().logo_path());
    // The `js` class swaps in the controls that need the wasm before anything is painted, and swaps
    // them out again should it fail to load. Hydration waits for its data, at the end of the page.
    let start = format!(
        "const page = document.documentElement.classList; page.add('js');\
         const parsed = new Promise(done => addEventListener('DOMContentLoaded', done));\
         const wasm = fetch('{prefix}/registrar.wasm');\
         Promise.all([import('{prefix}/registrar.js'), wasm]).then(async ([app]) => {{\
           await app.default({{ module_or_path: wasm }});\
           if (!await app.prepare()) return page.remove('js');\
           await parsed; app.hydrate();\
         }}).catch(() => page.remove('js'));"
    );
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <meta name="color-scheme" content="light dark" />
                <link rel="icon" href=logo.unwrap_or_else(|| format!("{prefix}/icon.svg")) />
                <link rel="stylesheet" href=format!("{prefix}/registrar.css") />
                {has_wasm.then(|| view! { <script nonce=use_nonce() inner_html=start></script> })}
                <AutoReload options />
                <MetaTags />
            </head>
            <body>{children()}</body>
        </html>
    }
}

/// Only this site's own files, and the scripts that carry this page's nonce.
fn set_content_policy() {
    let (Some(nonce), Some(response)) =
        (use_nonce(), use_context::<leptos_axum::ResponseOptions>())
    else {
        return;
    };
    let reload = if std::env::var_os("LEPTOS_WATCH").is_some() { " ws:" } else { "" };
    let policy = format!(
        "default-src 'none'; script-src 'self' 'nonce-{nonce}' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; \
         connect-src 'self'{reload}; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    );
    if let Ok(policy) = policy.try_into() {
        response.insert_header(axum::http::header::CONTENT_SECURITY_POLICY, policy);
    }
}
