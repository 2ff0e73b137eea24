//! A page's title, its actions and the way back.

use leptos::prelude::*;
use leptos_meta::Title;
use registrar_domain::{Kind, Record};

use super::views::CollectAny;
use crate::client::location::LastLists;

/// A link on the way back to where the user came from.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Crumb(pub String, pub String);

impl Crumb {
    /// Leads to the list as it was last sorted, searched and paged.
    pub fn list(kind: Kind) -> Self {
        Self(LastLists::address(kind), kind.title().into())
    }

    /// The way to a page that is about `record`.
    pub fn through(record: &Record) -> Vec<Self> {
        vec![Self::list(record.kind), Self(record.path(), record.name().to_string())]
    }
}

/// A page's title, with its actions as children.
#[component]
pub fn Heading(
    #[prop(into)] title: String,
    #[prop(optional)] crumbs: Vec<Crumb>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    // On the server, leptos_meta writes the title into the page without escaping it.
    let page_title = if cfg!(feature = "ssr") {
        title.replace('&', "&amp;").replace('<', "&lt;")
    } else {
        title.clone()
    };
    let crumb = |Crumb(href, label)| {
        view! {
            <a class="crumb" href=href>
                {label}
            </a>
        }
    };
    view! {
        <Title text=page_title />
        <div class="heading">
            {crumbs.into_iter().map(crumb).collect_any()} <h1>{title}</h1>
            <div class="actions">{children.map(|actions| actions())}</div>
        </div>
    }
    .into_any()
}
