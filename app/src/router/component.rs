//! Showing a page that is a component, once its part of the wasm has come.
//!
//! The router is handed a view at once, and never a future as by `#[lazy_route]`. While it awaited
//! one, the old page would still take input, after the question about leaving it had been answered.

use leptos::{either::EitherOf4, prelude::*, task::spawn_local};
use leptos_router::hooks::use_params_map;
use registrar_domain::Error;

use crate::{
    client::{changes::Changes, me::Me},
    pages::request::At,
    routes::{self, Code, NotFetched, PageView, Route},
    ui::failure::{DeadEnd, FailedPage, Loading},
};

/// Fetches the code of the page that the document shows, so that it is hydrated in one go. If this
/// gives false, the page must stay as it is.
pub async fn fetch_this_page() -> bool {
    match routes::code_of(&window().location().pathname().unwrap_or_default()) {
        Some(code) => code.fetch().await.is_ok(),
        None => true,
    }
}

/// A link has fetched the code by now, but Back and a form that closes may not have.
#[component]
pub fn ComponentPage(route: &'static Route, code: Code) -> impl IntoView {
    let fetched = RwSignal::new(code.at_hand().map(|_| Ok(())));
    let fetch = move || {
        spawn_local(async move { _ = fetched.try_set(Some(code.fetch().await)) });
    };
    if fetched.read_untracked().is_none() {
        fetch();
        // News comes as soon as the server is back.
        Changes::here().watch(move |_| {
            if let Some(Err(NotFetched::Offline | NotFetched::Failed)) = fetched.get_untracked() {
                fetch();
            }
        });
    }
    // A second fetch that succeeds must not start the page afresh.
    let outcome = Memo::new(move |_| fetched.get());
    move || match (outcome.get(), code.at_hand()) {
        (Some(Ok(())), Some(page)) => EitherOf4::A(view! { <Admitted route page /> }),
        (Some(Err(NotFetched::Upgraded)), _) => EitherOf4::B(view! { <Upgraded /> }),
        (Some(Err(why)), _) => EitherOf4::C(view! { <Missing why on_retry=fetch /> }),
        _ => EitherOf4::D(view! { <Loading /> }),
    }
}

/// The page is made anew for each record, so that no state or input carries over from another.
#[component]
fn Admitted(route: &'static Route, page: PageView) -> impl IntoView {
    let params = use_params_map();
    let show = move |at: Option<At>| {
        let admit = |at| route.admit_to_page(Me::account().map(|me| me.role), at);
        let admitted = at
            .ok_or(Error::NotFound)
            .and_then(|at| SharedValue::new(|| admit(at)).into_inner().map(|()| at));
        let page = admitted.and_then(|at| page(at).ok_or(Error::NotFound));
        page.unwrap_or_else(|error| view! { <FailedPage error /> }.into_any())
    };
    view! { <For each=move || [route.at(&params.read()).ok()] key=|at| *at children=show /> }
}

#[component]
fn Upgraded() -> impl IntoView {
    view! {
        <DeadEnd title="Reload to go on">
            <p role="alert">
                "Registrar has been upgraded since you opened it. All that you saved is kept."
            </p>
            <a class="button primary" href="" rel="external">
                "Reload the page"
            </a>
        </DeadEnd>
    }
}

#[component]
fn Missing(why: NotFetched, #[prop(into)] on_retry: Callback<()>) -> impl IntoView {
    let cause = match why {
        NotFetched::Offline => "Registrar cannot be reached. This goes on as soon as it can.",
        _ => "Part of this page could not be downloaded. All that you saved is kept.",
    };
    view! {
        <DeadEnd title="This cannot be shown">
            <p role="alert">{cause}</p>
            <button type="button" on:click=move |_| on_retry.run(())>
                "Try again"
            </button>
        </DeadEnd>
    }
}
