//! A page made only of links and plain forms. It is rendered on the server even when the router
//! reaches it in the browser, so neither its view nor the types that it shows are in the wasm.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::heading::{Crumb, Heading};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Served {
    title: String,
    crumbs: Vec<Crumb>,
    /// Rendered by `view!`, which escapes all text.
    html: String,
}

impl Served {
    #[cfg(feature = "ssr")]
    pub fn new(title: impl Into<String>, crumbs: Vec<Crumb>, content: impl IntoView) -> Self {
        Self { title: title.into(), crumbs, html: content.into_any().to_html() }
    }

    pub fn show(self) -> AnyView {
        view! {
            <Heading title=self.title crumbs=self.crumbs />
            <div class="content stack" inner_html=self.html></div>
        }
        .into_any()
    }
}
