//! A resource that follows what this user and others write.

use leptos::{prelude::*, task::spawn_local};
use serde::{Serialize, de::DeserializeOwned};

use super::{busy::BusyGuard, changes::Changes};
use crate::server_fns::Failure;

/// As `Resource::new`, and read again whenever records change. Unlike after `refetch`, its views stay as
/// they are if the answer is the same, or is an error that will pass.
pub fn live_resource<S, T, F>(
    source: impl Fn() -> S + Send + Sync + 'static,
    fetch: impl Fn(S) -> F + Clone + Send + Sync + 'static,
) -> Resource<Result<T, Failure>>
where
    S: PartialEq + Clone + Send + Sync + 'static,
    T: PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static,
    F: Future<Output = Result<T, Failure>> + Send + 'static,
{
    let source = Memo::new(move |_| source());
    let (resource, busy) = (Resource::new(move || source.get(), fetch.clone()), BusyGuard::new());
    Changes::here().watch(move |_| {
        let (fetch, loaded) = (fetch.clone(), resource.ready());
        let read = async move {
            loaded.await;
            let asked = source.try_get_untracked()?;
            Some((asked.clone(), fetch(asked).await))
        };
        busy.read(read, move |read| {
            let Some((asked, answer)) = read else { return };
            let will_pass = answer.as_ref().is_err_and(|failure| failure.0.is_temporary());
            let is_news = resource.with_untracked(|shown| shown.as_ref() != Some(&answer));
            if is_news && !will_pass && *source.read_untracked() == asked {
                resource.set(Some(answer));
            }
        });
    });
    resource
}

/// As `refetch`, for a page whose input an error must not take out of sight: it then stays as it is.
pub fn read_again<T: Send + Sync + 'static>(
    resource: Resource<Result<T, Failure>>,
    read: impl Future<Output = Result<T, Failure>> + 'static,
) {
    read_again_unless(resource, read, || false);
}

/// As [`read_again`]. The answer is dropped if it `is_outdated` when it comes, as by another search.
pub fn read_again_unless<T: Send + Sync + 'static>(
    resource: Resource<Result<T, Failure>>,
    read: impl Future<Output = Result<T, Failure>> + 'static,
    is_outdated: impl FnOnce() -> bool + 'static,
) {
    spawn_local(async move {
        if let Ok(answer) = read.await
            && !is_outdated()
        {
            resource.try_set(Some(Ok(answer)));
        }
    });
}
