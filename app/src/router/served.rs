//! Showing a page that the server renders.

use leptos::{prelude::*, server_fn::codec::Json};
use leptos_router::hooks::use_location;

use crate::{
    server_fns::Failure,
    ui::{
        load::{load, load_and_follow},
        served::{Served, Shown},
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
            async { rendering.await.map(Shown::from) }
        };
        if follows { load_and_follow(fetch, Shown::view) } else { load(fetch, Shown::view) }
    };
    page.into_any()
}

/// The one server function outside `server_fns`, because it leads to views.
#[server(name = RenderPage, prefix = "/fn", endpoint = "render", input = Json)]
async fn render(path: String, query: String) -> Result<Served, Failure> {
    use registrar_domain::{Error, Params};

    use crate::{
        pages::request::Visit,
        routes::{self, Page},
        server_fns::posted::Kept,
    };

    let (store, kept) = (&crate::server_fns::store()?, Kept::of_type());
    let (route, at) = routes::find(&path).ok_or(Error::NotFound)?;
    let Some(Page::Served { render, .. }) = route.page else { return Err(Error::NotFound.into()) };
    route.admit_to_page(store.actor().role().ok(), at)?;
    let (query, again) = (&Params::parse(&query), &kept.unwrap_or_default());
    Ok(render(Visit { store, at, query, again }).await?)
}
