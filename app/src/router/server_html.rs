//! Showing a page that the server renders.

use leptos::{prelude::*, server_fn::codec::Json};
use leptos_router::hooks::use_location;

use crate::{
    server_fns::Failure,
    ui::{
        load::{load, load_and_follow},
        server_html::{HydratedHtml, ServerHtml},
    },
};

pub fn page(follows: bool) -> AnyView {
    let location = use_location();
    // On the way to another route the address changes first, and that is no call to load anything.
    let address = Memo::new(move |before: Option<&(String, String)>| {
        let now = (location.pathname.get(), location.search.get());
        before
            .filter(|(path, _)| path.rsplit('/').next() != now.0.rsplit('/').next())
            .cloned()
            .unwrap_or(now)
    });
    let page = move || {
        let (path, query) = address.get();
        let fetch = move || {
            let rendering = render(path.clone(), query.clone());
            async { rendering.await.map(HydratedHtml::from) }
        };
        if follows {
            load_and_follow(fetch, HydratedHtml::view)
        } else {
            load(fetch, HydratedHtml::view)
        }
    };
    page.into_any()
}

/// The one server function outside `server_fns`, because it leads to views.
#[server(name = RenderPage, prefix = "/fn", endpoint = "render", input = Json)]
async fn render(path: String, query: String) -> Result<ServerHtml, Failure> {
    use registrar_domain::{Error, Params};

    use crate::{
        pages::request::Visit,
        routes::{self, Page},
        server_fns::posted::PostedState,
    };

    let (store, kept) = (&crate::server_fns::store()?, PostedState::of_type());
    let (route, at) = routes::find(&path).ok_or(Error::NotFound)?;
    let Some(Page::ServerHtml { render, .. }) = route.page else {
        return Err(Error::NotFound.into());
    };
    route.admit_to_page(store.actor().role().ok(), at)?;
    let (query, again) = (&Params::parse(&query), &kept.unwrap_or_default());
    Ok(render(Visit { store, at, query, again }).await?)
}
