//! Puts the table of routes to work: for the Leptos router, and for plain posts.

mod built;
mod links;
#[cfg(feature = "ssr")]
pub mod plain;
mod server_html;

pub use built::fetch_this_page;
use leptos::{children::ToChildren, prelude::*, tachys::view::iterators::StaticVec};
use leptos_meta::{Title, provide_meta_context};
use leptos_router::{
    NestedRoute,
    components::{FlatRoutes, Router},
};
use registrar_domain::Error;

use crate::{
    client::{
        changes::Changes, clipboard, college::OurCollege, leave::LeaveGuard, location::LastLists,
        me::Me, stranded::Stranded,
    },
    routes::{Page, ROUTES, Route, may_open},
    shell::layout::Layout,
    ui::{form::LastPost, load::failed_page, notice::Notices},
};

#[component]
pub fn App() -> impl IntoView {
    provide_meta_context();
    Me::provide();
    Changes::provide();
    OurCollege::provide();
    Notices::provide();
    LastPost::provide();
    Stranded::provide();
    LastLists::provide();
    links::count_deeds();
    LeaveGuard::provide();
    clipboard::paste_cells_as_shown();
    let pages = || {
        let page = |route: &'static Route| {
            let page = route.page.as_ref()?;
            Some(NestedRoute::new(route.segments.clone(), move || show(route, page)))
        };
        links::fetch_before_following();
        StaticVec::from(ROUTES.iter().filter_map(page).collect::<Vec<_>>())
    };
    view! {
        <Title formatter=|page: String| format!("{page} · Registrar") />
        <Router>
            <Layout may_open>
                <FlatRoutes
                    fallback=|| failed_page(Error::NotFound)
                    children=ToChildren::to_children(pages)
                />
            </Layout>
        </Router>
    }
}

#[cfg(feature = "ssr")]
pub fn document(assets: &crate::shell::document::Assets) -> AnyView {
    crate::shell::document::around(assets, || App().into_any())
}

fn show(route: &'static Route, page: &'static Page) -> AnyView {
    match page {
        Page::ServerHtml { follows, .. } => server_html::page(*follows),
        Page::Component(code) => built::page(route, *code),
    }
}
