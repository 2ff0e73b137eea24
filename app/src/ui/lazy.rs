//! Showing a view whose code may have to be fetched first.

use leptos::{prelude::*, task::spawn_local};

use super::load::loading;
use crate::client::{
    changes::Changes,
    code::{Code, NotFetched},
};

/// Shows what `show` makes of the function, once that has come. If it cannot be fetched, `failed` gets
/// a title, and the words and the button that say what to do.
pub fn when_fetched<F: Copy + Send + Sync>(
    code: Code<F>,
    show: impl Fn(F) -> AnyView + Send + 'static,
    failed: impl Fn(&'static str, AnyView) -> AnyView + Send + 'static,
) -> AnyView {
    let fetched = RwSignal::new(code.at_hand().map(|_| Ok(())));
    let fetch = Callback::new(move |()| {
        spawn_local(async move { _ = fetched.try_set(Some(code.fetch().await.map(drop))) });
    });
    if fetched.read_untracked().is_none() {
        fetch.run(());
        // News comes as soon as the server is back.
        Changes::here().watch(move |_| {
            if let Some(Err(NotFetched::Offline)) = fetched.get_untracked() {
                fetch.run(());
            }
        });
    }
    // A second fetch that succeeds must not start the view afresh.
    let outcome = Memo::new(move |_| fetched.get());
    let view = move || match (outcome.get(), code.at_hand()) {
        (Some(Err(NotFetched::Upgraded)), _) => failed("Reload to go on", upgraded()),
        (Some(Err(NotFetched::Offline)), _) => failed("This cannot be shown", offline(fetch)),
        (Some(Ok(())), Some(function)) => show(function),
        _ => loading(),
    };
    view.into_any()
}

fn upgraded() -> AnyView {
    view! {
        <p role="alert">
            "Registrar seems to have been upgraded since you opened it. All that you saved is kept."
        </p>
        <a class="button primary" href="" rel="external">
            "Reload the page"
        </a>
    }
    .into_any()
}

fn offline(again: Callback<()>) -> AnyView {
    view! {
        <p role="alert">"Registrar cannot be reached. This goes on as soon as it can."</p>
        <button type="button" on:click=move |_| again.run(())>
            "Try again"
        </button>
    }
    .into_any()
}
