//! Showing a page that the server alone renders.

use leptos::{prelude::*, server_fn::codec::Json};
use leptos_router::hooks::use_location;

use crate::{
    client::resource::live_resource,
    server_fns::Failure,
    ui::{
        failure::{Loading, failed},
        server_html::{HydratedHtml, RawPage, ServerHtml},
    },
};

/// With `follows`, it is rendered again whenever records change.
#[component]
pub fn ServerPage(follows: bool) -> impl IntoView {
    let location = use_location();
    // On the way to another route the address changes first, and that is no call to load anything.
    let address = Memo::new(move |before: Option<&(String, String)>| {
        let now = (location.pathname.get(), location.search.get());
        before
            .filter(|(path, _)| path.rsplit('/').next() != now.0.rsplit('/').next())
            .cloned()
            .unwrap_or(now)
    });
    let fetch = |(path, query)| async { render(path, query).await.map(HydratedHtml::from) };
    let page = match follows {
        true => live_resource(move || address.get(), fetch),
        false => Resource::new(move || address.get(), fetch),
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || page.get().map(|page| page.map(|page| view! { <RawPage page /> }))}
            </ErrorBoundary>
        </Transition>
    }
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

    let (store, again) =
        (&crate::server_fns::store()?, &PostedState::of_type().unwrap_or_default());
    let (route, at) = routes::find(&path).ok_or(Error::NotFound)?;
    route.admit_to_page(store.actor().role().ok(), at)?;
    let query = &Params::parse(&query);
    Ok(match route.page.as_ref().ok_or(Error::NotFound)? {
        Page::ServerHtml { render, .. } => render(Visit { store, at, query, again }).await?,
        Page::Component(code) => {
            let (page, account) = (code.at_hand().ok_or(Error::NotFound)?, store.actor().account());
            super::compat::as_html(page, at, &query.at(&path), account.cloned()).await?
        }
    })
}
