//! The frame around every page: side navigation, notices, and a page's heading.

use leptos::prelude::*;
use leptos_meta::Title;
use leptos_router::hooks::use_location;
use registrar_domain::{Kind, Record};

use crate::{grid::LastLists, notice::NoticeArea, search::search_box};

#[component]
pub fn Layout(children: Children) -> impl IntoView {
    // Tells the styles, and the browser tests, that the page now answers to its own handlers.
    Effect::new(|_| document().body().map(|body| body.set_attribute("data-hydrated", "")));
    Effect::new(close_menus_on_outside_click);
    view! {
        <a class="skip" href="#main" rel="external">"Skip to the content"</a>
        <header class="side">
            <a class="brand" href="/">"Registrar"</a>
            {search_box()}
            <nav aria-label="Main">
                {Kind::ALL.map(|kind| section(kind.path(), kind.title()))}
                <hr />
                {section("/statistics".into(), "Statistics")}
            </nav>
        </header>
        <main id="main">{children()}</main>
        <NoticeArea />
    }
}

/// A `<details>` menu works without JavaScript, but would stay open until it is clicked again.
fn close_menus_on_outside_click() {
    let close = |spared: Option<web_sys::Node>| {
        let open = document().query_selector("details.menu[open]").ok().flatten();
        open.filter(|menu| !menu.contains(spared.as_ref()))
            .map(|menu| menu.remove_attribute("open"));
    };
    window_event_listener(leptos::ev::pointerdown, move |event| close(Some(event_target(&event))));
    window_event_listener(leptos::ev::keyup, move |event| {
        close((event.key() != "Escape").then(|| event_target(&event)))
    });
}

fn section(path: String, label: &'static str) -> AnyView {
    let here = use_location().pathname;
    let href = path.clone();
    let current = move || here.read().starts_with(&path).then_some("page");
    view! { <a href=href aria-current=current>{label}</a> }.into_any()
}

/// A link on the way back to where the user came from.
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
    let crumb = |Crumb(href, label)| view! { <a class="crumb" href=href>{label}</a> };
    view! {
        <Title text=title.clone() />
        <div class="heading">
            {crumbs.into_iter().map(crumb).collect_view()}
            <h1>{title}</h1>
            <div class="actions">{children.map(|actions| actions())}</div>
        </div>
    }
    .into_any()
}
