//! Pages made only of links and plain forms. Their views are rendered on the server even when the
//! router reaches them in the browser, which keeps them, and the types they show, out of the wasm.

use leptos::{prelude::*, server_fn::codec::Json};
use leptos_router::hooks::use_location;

use crate::{
    server_fns::Failure,
    ui::{load::load_and_follow, served::Served},
};

#[cfg(feature = "ssr")]
use crate::pages::{
    accounts::{self, sign_in},
    history::{self, removals},
    import,
    records::erase,
    statistics,
};

/// For pages with inputs, which must not be replaced under the user's hands.
pub fn served_page() -> AnyView {
    page(false)
}

/// For pages that show records, and so follow their changes.
pub fn served_report() -> AnyView {
    page(true)
}

fn page(follow: bool) -> AnyView {
    let location = use_location();
    // On the way to another route the address changes first, and that is no call to load anything.
    let address = Memo::new(move |before: Option<&(String, String)>| {
        let now = (location.pathname.get(), location.search.get());
        before
            .filter(|(path, _)| path.rsplit('/').next() != now.0.rsplit('/').next())
            .cloned()
            .unwrap_or(now)
    });
    let show = Served::show;
    let page = move || {
        let (path, query) = address.get();
        let fetch = move || render(path.clone(), query.clone());
        if follow { load_and_follow(fetch, show) } else { crate::ui::load::load(fetch, show) }
    };
    page.into_any()
}

#[server(name = RenderPage, prefix = "/fn", endpoint = "render", input = Json)]
async fn render(path: String, query: String) -> Result<Served, Failure> {
    let (store, query) = (&crate::server_fns::store()?, &registrar_domain::Params::parse(&query));
    let again = &crate::server_fns::posted::Kept::of_type().unwrap_or_default();
    Ok(match path.split('/').skip(1).collect::<Vec<_>>()[..] {
        ["sign-in"] => sign_in::page(store, again).await,
        ["set-up"] => Ok(sign_in::set_up_page(again)),
        ["account"] => accounts::own_page(store, again).await,
        ["accounts"] => accounts::page(store, again).await,
        ["statistics"] => statistics::page(store).await,
        ["activity"] if query.get("undo").is_some() => {
            history::activity::undo_page(store, query).await
        }
        ["activity"] => history::activity::activity_page(store, query).await,
        ["import"] => import::page(store, query, again).await,
        ["deleted"] => removals::page(store, query).await,
        [kind, id, "history"] => history::page(store, kind.parse()?, id.parse()?, query).await,
        [kind, id, "erase"] => erase::page(store, kind.parse()?, id.parse()?, again).await,
        _ => Err(registrar_domain::Error::NotFound),
    }?)
}
