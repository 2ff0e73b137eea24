//! A page made only of links and plain forms. It is rendered on the server even when the router
//! reaches it in the browser, so neither its view nor the types that it shows are in the wasm.

use std::hash::{DefaultHasher, Hasher};

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::heading::{Crumb, Heading};
use crate::client::leave::LeaveGuard;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ServerHtml {
    title: String,
    crumbs: Vec<Crumb>,
    /// Rendered by `view!`, which escapes all text.
    html: String,
}

#[cfg(feature = "ssr")]
impl ServerHtml {
    pub fn new(title: impl Into<String>, crumbs: Vec<Crumb>, content: impl IntoView) -> Self {
        Self { title: title.into(), crumbs, html: content.into_any().to_html() }
    }
}

/// A served page as it is hydrated. Its HTML is in the document by then, and is not sent again.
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

impl HydratedHtml {
    pub fn view(self) -> AnyView {
        let unsaved = RwSignal::new(false);
        LeaveGuard::protect(unsaved.into());
        let typed = move |event| {
            let form = event_target::<web_sys::Element>(&event).closest("form.settings");
            *unsaved.write() |= form.is_ok_and(|form| form.is_some());
        };
        view! {
            <Heading title=self.title crumbs=self.crumbs />
            <div
                class="content stack"
                inner_html=self.html
                on:input=typed
                on:submit=move |_| unsaved.set(false)
            ></div>
        }
        .into_any()
    }
}
