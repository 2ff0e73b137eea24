//! A page's title, its actions and the way back.

use leptos::prelude::*;
use leptos_meta::Title;
use registrar_domain::{Kind, Record};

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
    if let Some(HeadingElsewhere(place)) = use_context() {
        place.set_value(Some((title, crumbs)));
        return None;
    }
    let crumb = |Crumb(href, label)| {
        view! {
            <a class="crumb" href=href>
                {label}
            </a>
        }
    };
    Some(view! {
        <Title text=title.clone() />
        <div class="heading">
            {crumbs.into_iter().map(crumb).collect_view()} <h1>{title}</h1>
            <div class="actions">{children.map(|actions| actions())}</div>
        </div>
    })
}

/// Takes the title and the crumbs from a page's [`Heading`], which then shows nothing.
#[derive(Clone, Copy)]
pub struct HeadingElsewhere(StoredValue<Option<(String, Vec<Crumb>)>>);

#[cfg(feature = "ssr")]
impl HeadingElsewhere {
    pub fn provide() -> Self {
        let place = Self(StoredValue::default());
        provide_context(place);
        place
    }

    pub fn taken(self) -> Option<(String, Vec<Crumb>)> {
        self.0.get_value()
    }
}
