//! Showing a view whose code may have to be fetched first.

use leptos::{prelude::*, task::spawn_local};

use super::load::loading;
use crate::client::code::Code;

/// Shows what `show` makes of the function, once that has come. If it cannot be fetched, `failed`
/// gets the words and buttons that say so.
pub fn when_fetched<F: Copy + Send + Sync>(
    code: Code<F>,
    show: impl Fn(F) -> AnyView + Send + 'static,
    failed: impl Fn(AnyView) -> AnyView + Send + 'static,
) -> AnyView {
    let is_fetching = RwSignal::new(code.at_hand().is_none());
    let fetch = move || {
        spawn_local(async move {
            code.fetch().await;
            is_fetching.try_set(false);
        });
    };
    if is_fetching.get_untracked() {
        fetch();
    }
    let again = Callback::new(move |()| {
        is_fetching.set(true);
        fetch();
    });
    let view = move || match (is_fetching.get(), code.at_hand()) {
        (true, _) => loading(),
        (false, Some(function)) => show(function),
        (false, None) => failed(not_fetched(again)),
    };
    view.into_any()
}

fn not_fetched(again: Callback<()>) -> AnyView {
    view! {
        <p role="alert">
            "This could not be fetched: Registrar cannot be reached, or has been upgraded since you opened it."
        </p>
        <button type="button" on:click=move |_| again.run(())>
            "Try again"
        </button>
        <a class="button" href="" rel="external">
            "Reload the page"
        </a>
    }
    .into_any()
}
