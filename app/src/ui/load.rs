//! Loading a page's data, with the states that go with it: loading, failed and shown.

use std::sync::Arc;

use leptos::prelude::*;
use registrar_domain::Error;
use serde::{Serialize, de::DeserializeOwned};

use super::heading::Heading;
use crate::{
    client::{busy::BusyGuard, changes::Changes},
    server_fns::Failure,
};

/// Shows what `fetch` gives, once it has. Call this while the page is being built, never inside
/// another `show`: the server and the browser must make their resources in the same order.
pub fn load<T: Shareable, F>(
    fetch: impl Fn() -> F + Send + Sync + 'static,
    show: impl Fn(T) -> AnyView + Send + Sync + 'static,
) -> AnyView
where
    F: Future<Output = Result<T, Failure>> + Send + 'static,
{
    let data = Resource::new(|| (), move |()| fetch());
    let show = Arc::new(move |data: Result<T, Failure>| {
        data.map_or_else(|failure| failed_page(failure.0), &show)
    });
    #[cfg(feature = "ssr")]
    let view =
        move || Suspend::new(async move { super::suspense_free::SuspenseFree(show(data.await)) });
    #[cfg(not(feature = "ssr"))]
    let view = move || {
        move || {
            let show = show.clone();
            Suspend::new(async move { show(data.await) })
        }
    };
    view! { <Suspense fallback=loading>{view()}</Suspense> }.into_any()
}

/// As [`load`], and shows the data afresh whenever records change.
pub fn load_and_follow<T: Shareable + PartialEq, F>(
    fetch: impl Fn() -> F + Clone + Send + Sync + 'static,
    show: impl Fn(T) -> AnyView + Clone + Send + Sync + 'static,
) -> AnyView
where
    F: Future<Output = Result<T, Failure>> + Send + 'static,
{
    load(fetch.clone(), move |first| {
        let (fetch, show) = (fetch.clone(), show.clone());
        let (data, busy) = (RwSignal::new(Ok(first)), BusyGuard::new());
        Changes::here().watch(move |_| {
            busy.read(fetch(), move |answer| {
                let answer = answer.map_err(|failure| failure.0);
                // What is on the page is better than an error that will pass.
                if !answer.as_ref().is_err_and(Error::is_temporary)
                    && answer != *data.read_untracked()
                {
                    data.set(answer);
                }
            });
        });
        (move || data.get().map_or_else(failed_page, &show)).into_any()
    })
}

pub trait Shareable: Serialize + DeserializeOwned + Clone + Send + Sync + 'static {}

impl<T: Serialize + DeserializeOwned + Clone + Send + Sync + 'static> Shareable for T {}

pub fn loading() -> AnyView {
    view! {
        <p class="loading" role="status">
            "Loading…"
        </p>
    }
    .into_any()
}

/// What a plain form post left to be shown again, or else what `fetch` gives.
pub async fn kept_or<T: Clone + 'static>(
    fetch: impl Future<Output = Result<T, Failure>>,
) -> Result<T, Failure> {
    #[cfg(feature = "ssr")]
    if let Some(kept) = crate::server_fns::posted::PostedState::of_type() {
        return Ok(kept);
    }
    fetch.await
}

pub fn failed_page(error: Error) -> AnyView {
    crate::server_fns::set_status(&error);
    let (title, advice) = match error {
        Error::NotFound => (
            "Not found",
            "There is nothing at this address. If it was a record, it may have been deleted."
                .into(),
        ),
        Error::Forbidden(_) => ("Not allowed", error.to_string()),
        _ => ("This cannot be shown", error.advice("load this page")),
    };
    let again = error.is_temporary().then(|| {
        view! {
            <a class="button" href="" rel="external">
                "Try again"
            </a>
        }
    });
    failure(
        title,
        view! {
            <p role="alert">{advice}</p>
            {again}
        }
        .into_any(),
    )
}

pub fn failure(title: &'static str, why: AnyView) -> AnyView {
    view! {
        <div class="failed">
            <Heading title />
            <div class="empty">
                {why} <a class="button" href="/">
                    "Go to the home page"
                </a>
            </div>
        </div>
    }
    .into_any()
}
