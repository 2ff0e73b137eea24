//! Puts the table of routes to work: for the Leptos router, and for plain posts.

#[cfg(feature = "ssr")]
mod compat;
mod component;
mod links;
#[cfg(feature = "ssr")]
pub mod plain;
mod server_html;

use component::ComponentPage;
pub use component::fetch_this_page;
use leptos::{
    children::ToChildren, either::Either, prelude::*, tachys::view::iterators::StaticVec,
};
use leptos_meta::provide_meta_context;
use leptos_router::{
    NestedRoute,
    components::{FlatRoutes, Router},
};
use registrar_domain::Error;
use server_html::ServerPage;

use crate::{
    client::{
        changes::Changes, clipboard, college::OurCollege, leave::LeaveGuard, location::LastLists,
        me::Me, unsaved_input::UnsavedInput,
    },
    routes::{Page, ROUTES, Route, help_for, may_open},
    shell::{layout::Layout, tab_title::TabTitle},
    ui::{failure::FailedPage, form::LastPost, notice::Notices},
};

#[component]
pub fn App() -> impl IntoView {
    provide_contexts();
    clipboard::paste_cells_as_shown();
    // What `<Route path view />` makes, for each line of the table.
    let route = |route: &'static Route| {
        let page = route.page.as_ref()?;
        Some(NestedRoute::new(route.segments.clone(), move || match *page {
            Page::Component(code) => Either::Left(view! { <ComponentPage route code /> }),
            Page::ServerHtml { follows, .. } => Either::Right(view! { <ServerPage follows /> }),
        }))
    };
    let routes = move || {
        links::fetch_before_following();
        StaticVec::from(Vec::from_iter(ROUTES.iter().filter_map(route)))
    };
    view! {
        <TabTitle />
        <Router>
            <Layout may_open help_for>
                <FlatRoutes
                    fallback=|| view! { <FailedPage error=Error::NotFound /> }
                    children=ToChildren::to_children(routes)
                />
            </Layout>
        </Router>
    }
}

/// What every page can expect.
fn provide_contexts() {
    provide_meta_context();
    Me::provide();
    Changes::provide();
    OurCollege::provide();
    Notices::provide();
    LastPost::provide();
    UnsavedInput::provide();
    LastLists::provide();
    links::count_user_actions();
    LeaveGuard::provide();
}

#[cfg(feature = "ssr")]
pub fn document(assets: &crate::shell::document::Assets) -> AnyView {
    use crate::shell::document::Document;

    view! {
        <Document assets=assets.clone()>
            <App />
        </Document>
    }
    .into_any()
}
