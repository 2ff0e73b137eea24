//! What an operator sees: health, a log line with an id for each request, and metrics.

use std::time::Instant;

use axum::{
    extract::{Request, State},
    http::{HeaderMap, HeaderValue},
    middleware::Next,
    response::{IntoResponse, Response},
};
use registrar_domain::Error;
use registrar_store::{StoreError, digest, new_key};
use tracing::Instrument;

use super::{Site, gate::bearer_token, refusal::refuse};

/// The query string is left out of the log, because it holds the names that people search for.
pub async fn record(State(site): State<Site>, request: Request, next: Next) -> Response {
    let (id, started) = (new_key().0[..12].to_owned(), Instant::now());
    let span = tracing::error_span!("request", id = %id, method = %request.method(), path = request.uri().path());
    let mut response = next.run(request).instrument(span.clone()).await;
    let (status, took) = (response.status(), started.elapsed());
    span.in_scope(|| tracing::info!(status = status.as_u16(), ms = took.as_millis()));
    site.metrics.record(status, took);
    response.headers_mut().extend(
        HeaderValue::try_from(id)
            .map(|id| (axum::http::HeaderName::from_static("x-request-id"), id)),
    );
    response
}

/// Whether the database answers.
pub async fn ready(State(site): State<Site>) -> Response {
    match site.store.has_accounts().await {
        Ok(_) => "ready".into_response(),
        Err(error) => refuse("/readyz", &error.into()),
    }
}

/// In Prometheus's text format. Without a token to ask for, there are none.
pub async fn metrics(State(site): State<Site>, headers: HeaderMap) -> Response {
    match &site.metrics_token {
        None => return refuse("/metrics", &Error::NotFound),
        // Hashes are compared, so that the time taken tells nothing of the token.
        Some(token) if bearer_token(&headers).map(digest) != Some(digest(&**token)) => {
            return refuse("/metrics", &Error::SignedOut);
        }
        Some(_) => {}
    }
    match site.metrics.to_text(&site.store, site.limits.open_streams()) {
        Ok(text) => text.into_response(),
        Err(error) => refuse("/metrics", &StoreError::Other(error.to_string()).into()),
    }
}
