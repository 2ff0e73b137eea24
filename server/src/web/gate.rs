//! Finds out who sent a request, and turns strangers away from all but the few public addresses.
//! The store checks again, whatever gets past here.

use axum::{
    extract::{Request, State},
    http::{HeaderMap, header},
    middleware::Next,
    response::{IntoResponse, Redirect, Response},
};
use registrar_app::{Cookies, is_public};
use registrar_domain::{Error, Params, registration::OVERRIDE};
use registrar_store::{Actor, Credential};

use super::{Site, refusal::refuse};

/// Beside the pages that the table of routes opens to anyone.
const PUBLIC: [&str; 3] = ["/api/v1/openapi.json", "/sign-out", "/fn/sign_in"];

/// Adds a [`registrar_store::Store`] that acts for the sender to the request's extensions.
pub async fn identify(State(site): State<Site>, mut request: Request, next: Next) -> Response {
    let is_api = request.uri().path().starts_with("/api/");
    let mut store = site.store.acting_for(credential(&request).as_ref()).await;
    if is_api {
        store =
            store.overriding(Params::parse(request.uri().query().unwrap_or_default()).of(OVERRIDE));
    }
    let (uri, is_read) = (request.uri(), request.method().is_safe());
    match store.actor() {
        Actor::Nobody(_) if PUBLIC.contains(&uri.path()) || is_public(uri.path()) => {}
        Actor::Nobody(why) if is_api || uri.path().starts_with("/fn/") || uri.path() == "/live" => {
            return refuse(uri.path(), why);
        }
        Actor::Nobody(Error::SignedOut) if is_read => {
            let next = uri.path_and_query().map_or("", |here| here.as_str()).trim_end_matches('/');
            return Redirect::to(&Params::default().with("next", next).at("/sign-in"))
                .into_response();
        }
        // A plain form post goes on, to be refused by the store and come back with its input.
        _ => {}
    }
    let _permit = match site.limits.request_of(store.actor()) {
        Ok(permit) => permit,
        Err(error) => return refuse(uri.path(), &error),
    };
    request.extensions_mut().insert(store);
    next.run(request).await
}

/// The API takes tokens only, so that a browser's cookie can never be borrowed for it.
pub fn credential(request: &Request) -> Option<Credential> {
    if request.uri().path().starts_with("/api/") {
        bearer_token(request.headers()).map(|token| Credential::Token(token.into()))
    } else {
        Cookies::read_sign_in(request.headers()).map(Credential::SignIn)
    }
}

pub fn bearer_token(headers: &HeaderMap) -> Option<&str> {
    let (scheme, token) = headers.get(header::AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then_some(token.trim())
}
