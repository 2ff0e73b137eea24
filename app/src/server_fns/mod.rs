//! The server functions: thin entry points from components to the store's operations. Each has a fixed
//! endpoint, so that a page opened before an upgrade still finds it.

pub mod account;
pub mod accounts;
pub mod answer;
pub mod banner;
pub mod cancelling;
#[cfg(feature = "ssr")]
pub mod cookies;
pub mod enrolling;
pub mod erasing;
pub mod form;
pub mod gradebook;
pub mod history;
pub mod home;
pub mod import;
#[cfg(feature = "ssr")]
pub mod last_lists;
pub mod lists;
pub mod merging;
pub mod notice;
#[cfg(feature = "ssr")]
mod opening;
pub mod permits;
#[cfg(feature = "ssr")]
pub mod posted;
pub mod prerequisites;
pub mod question;
pub mod records;
pub mod registration;
pub mod reports;
pub mod sample;
pub mod sections;
pub mod settings;
pub mod summaries;
pub mod terms;
pub mod waitlists;

use leptos::server_fn::{
    codec::JsonEncoding,
    error::{FromServerFnError, ServerFnErrorErr},
};
use registrar_domain::Error;
use serde::{Deserialize, Serialize};

/// Sent to the window whenever a server function finds that the sign-in has ended.
pub const SIGNED_OUT: &str = "registrar:signed-out";

/// [`Error`] on its way to the browser.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure(pub Error);

impl FromServerFnError for Failure {
    type Encoder = JsonEncoding;

    /// Every error that reaches the browser passes here, so this is where an ended sign-in is noticed.
    #[cfg(feature = "hydrate")]
    fn de(data: leptos::server_fn::Bytes) -> Self {
        let error = serde_json::from_slice(&data).unwrap_or(Error::Unavailable);
        if let (Error::SignedOut, Ok(event)) = (&error, web_sys::Event::new(SIGNED_OUT)) {
            drop(leptos::prelude::window().dispatch_event(&event));
        }
        Self(error)
    }

    fn from_server_fn_error(error: ServerFnErrorErr) -> Self {
        match error {
            ServerFnErrorErr::Args(_) | ServerFnErrorErr::MissingArg(_) => {
                Error::BadRequest("The server could not read the request. Reload the page.".into())
            }
            _ => Error::Unavailable,
        }
        .into()
    }
}

impl std::fmt::Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Failure {}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        set_status(&error);
        Self(error)
    }
}

#[cfg(feature = "ssr")]
impl From<registrar_store::StoreError> for Failure {
    fn from(fault: registrar_store::StoreError) -> Self {
        Error::from(fault).into()
    }
}

/// Leptos would answer 500 for every error, and 200 for a page that shows one.
#[cfg(feature = "ssr")]
pub fn set_status(error: &Error) {
    let response = leptos::prelude::use_context::<leptos_axum::ResponseOptions>();
    if let (Some(response), Ok(status)) = (response, error.status().try_into()) {
        response.set_status(status);
    }
}

#[cfg(not(feature = "ssr"))]
pub fn set_status(_: &Error) {}

/// The request's handle on the store. It holds no connection: each operation borrows its own.
#[cfg(feature = "ssr")]
pub fn store() -> Result<registrar_store::Store, Failure> {
    Ok(leptos::prelude::use_context().ok_or(Error::Unavailable)?)
}

#[cfg(feature = "ssr")]
pub fn reply<T>(outcome: T) -> registrar_domain::Reply<T> {
    registrar_domain::Reply { outcome, next_key: registrar_store::new_key() }
}
