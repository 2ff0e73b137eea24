//! What stands in place of a page's data while it loads, or when it cannot be loaded.

use leptos::prelude::*;
use registrar_domain::Error;

use super::heading::Heading;
use crate::server_fns::Failure;

#[component]
pub fn Loading() -> impl IntoView {
    view! {
        <p class="loading" role="status">
            "Loading…"
        </p>
    }
}

/// The fallback of a page's `<ErrorBoundary>`.
pub fn failed(errors: ArcRwSignal<Errors>) -> impl IntoView {
    let first = |errors: &Errors| {
        errors.iter().find_map(|(_, error)| Some(error.downcast_ref::<Failure>()?.0.clone()))
    };
    let error = errors.with_untracked(first).unwrap_or(Error::Unavailable);
    view! { <FailedPage error /> }
}

/// Sets the answer's status too.
#[component]
pub fn FailedPage(error: Error) -> impl IntoView {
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
    view! {
        <DeadEnd title>
            <p role="alert">{advice}</p>
            <Show when=move || error.is_temporary()>
                <a class="button" href="" rel="external">
                    "Try again"
                </a>
            </Show>
        </DeadEnd>
    }
}

/// A page that only says why there is none, and leads home.
#[component]
pub fn DeadEnd(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <div class="failed">
            <Heading title />
            <div class="empty">
                {children()} <a class="button" href="/">
                    "Go to the home page"
                </a>
            </div>
        </div>
    }
}
