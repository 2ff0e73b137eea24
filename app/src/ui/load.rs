//! Loading a page's data, with the states that go with it: loading, failed and shown.

use std::sync::Arc;

use leptos::prelude::*;
use registrar_domain::Error;
use serde::{Serialize, de::DeserializeOwned};

use super::failure::{DeadEnd, FailedPage, Loading};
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
    view! { <Loading /> }.into_any()
}

pub fn failed_page(error: Error) -> AnyView {
    view! { <FailedPage error /> }.into_any()
}

pub fn failure(title: &'static str, why: AnyView) -> AnyView {
    view! { <DeadEnd title>{why}</DeadEnd> }.into_any()
}
