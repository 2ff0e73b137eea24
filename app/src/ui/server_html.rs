//! A page that the server alone renders, even when the router reaches it in the browser. Signing in has
//! to work before any wasm has come, and a page made for paper has nothing to hydrate.

use std::hash::{DefaultHasher, Hasher};

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::heading::{Crumb, Heading};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ServerHtml {
    pub title: String,
    pub crumbs: Vec<Crumb>,
    /// Rendered by `view!`, which escapes all text.
    pub html: String,
}

#[cfg(feature = "ssr")]
impl ServerHtml {
    pub fn new(title: impl Into<String>, crumbs: Vec<Crumb>, content: impl IntoView) -> Self {
        Self { title: title.into(), crumbs, html: content.into_any().to_html() }
    }
}

/// Such a page as it is hydrated. Its HTML is in the document by then, and is not sent again.
#[derive(Clone, Serialize, Deserialize)]
pub struct HydratedHtml {
    title: String,
    crumbs: Vec<Crumb>,
    #[serde(skip)]
    html: String,
    digest: u64,
}

impl From<ServerHtml> for HydratedHtml {
    fn from(ServerHtml { title, crumbs, html }: ServerHtml) -> Self {
        let mut hasher = DefaultHasher::new();
        hasher.write(html.as_bytes());
        Self { title, crumbs, html, digest: hasher.finish() }
    }
}

impl PartialEq for HydratedHtml {
    fn eq(&self, other: &Self) -> bool {
        (&self.title, &self.crumbs, self.digest) == (&other.title, &other.crumbs, other.digest)
    }
}

#[component]
pub fn RawPage(page: HydratedHtml) -> impl IntoView {
    view! {
        <Heading title=page.title crumbs=page.crumbs />
        <div class="content stack" inner_html=page.html></div>
    }
}
