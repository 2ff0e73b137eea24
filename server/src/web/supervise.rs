//! Runs each request to its end in a task of its own, within limits of size, time and number.
//!
//! When a client disconnects, axum drops the handler's future. Leptos, dropped in mid-render, leaks
//! its reactive graph and can panic. In its own task a render always finishes and cleans up.

use axum::{
    body::{Body, HttpBody, to_bytes},
    extract::{Request, State},
    http::header,
    middleware::Next,
    response::Response,
};
use registrar_domain::Error;
use tokio::time::timeout;
use tracing::Instrument;

use super::{Site, refusal::refuse};

pub const MAX_BODY_BYTES: usize = 4 << 20;
/// For how many times the store's patience a request may run: a little longer than a write waits for its turn.
const REQUEST_TAKES: u32 = 6;

pub async fn run_to_the_end(State(site): State<Site>, request: Request, next: Next) -> Response {
    let (uri, may_write) = (request.uri().clone(), !request.method().is_safe());
    let limit = site.store.settings().patience * REQUEST_TAKES;
    let answer = timeout(limit, supervise(site, request, next)).await.unwrap_or_else(|_| {
        tracing::warn!("no answer within {limit:?}");
        Err(if may_write { Error::Unfinished } else { Error::Unavailable })
    });
    answer.unwrap_or_else(|error| refuse(uri.path(), &error))
}

async fn supervise(site: Site, request: Request, next: Next) -> Result<Response, Error> {
    let too_large =
        || Error::TooLarge(format!("A request can hold at most {} MB.", MAX_BODY_BYTES >> 20));
    let (parts, body) = request.into_parts();
    if declared_length(&parts.headers) > MAX_BODY_BYTES as u64 {
        return Err(too_large());
    }
    let bytes = body.size_hint().upper().unwrap_or(u64::MAX).min(MAX_BODY_BYTES as u64);
    let place = site.limits.request(bytes)?;
    let body = to_bytes(body, MAX_BODY_BYTES).await.map_err(|_| too_large())?;

    let task = async move {
        let _place = place;
        let (parts, body) = next.run(Request::from_parts(parts, body.into())).await.into_parts();
        let body = to_bytes(body, usize::MAX).await.map_err(|_| Error::Unavailable)?;
        Ok(Response::from_parts(parts, Body::from(body)))
    };
    tokio::spawn(task.in_current_span()).await.map_err(|_| Error::Unavailable)?
}

pub fn declared_length(headers: &axum::http::HeaderMap) -> u64 {
    headers
        .get(header::CONTENT_LENGTH)
        .and_then(|length| length.to_str().ok()?.parse().ok())
        .unwrap_or(0)
}
