//! What an operator sees: health, a log line with an id for each request, and metrics.

use std::{
    fmt::Write,
    sync::atomic::{AtomicU64, Ordering::Relaxed},
    time::Instant,
};

use axum::{
    extract::{Request, State},
    http::{HeaderMap, HeaderValue},
    middleware::Next,
    response::{IntoResponse, Response},
};
use registrar_domain::Error;
use registrar_store::{digest, new_key};
use tracing::Instrument;

use super::{Site, gate::bearer_token, refusal::refuse};

const BUCKET_MILLISECONDS: [u32; 7] = [5, 25, 50, 100, 250, 1_000, 5_000];

#[derive(Default)]
pub struct Metrics {
    /// By the first digit of their status.
    answers: [AtomicU64; 6],
    within: [AtomicU64; BUCKET_MILLISECONDS.len()],
    microseconds: AtomicU64,
}

/// The query string is left out of the log, because it holds the names that people search for.
pub async fn record(State(site): State<Site>, request: Request, next: Next) -> Response {
    let (id, started) = (new_key().0[..12].to_owned(), Instant::now());
    let span = tracing::error_span!("request", id = %id, method = %request.method(), path = request.uri().path());
    let mut response = next.run(request).instrument(span.clone()).await;
    let (status, took, metrics) = (response.status().as_u16(), started.elapsed(), &site.metrics);
    span.in_scope(|| tracing::info!(status, ms = took.as_millis()));

    metrics.answers[usize::from(status / 100).min(5)].fetch_add(1, Relaxed);
    metrics.microseconds.fetch_add(took.as_micros().try_into().unwrap_or(0), Relaxed);
    for (limit, count) in BUCKET_MILLISECONDS.into_iter().zip(&metrics.within) {
        count.fetch_add((took.as_millis() < limit.into()).into(), Relaxed);
    }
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
        Err(fault) => refuse("/readyz", &fault.into()),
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
    let (metrics, pool, mut text) = (&site.metrics, site.store.pool_status(), String::new());
    let mut family = |name: &str, kind: &str, samples: Vec<(String, String)>| {
        _ = writeln!(text, "# TYPE registrar_{name} {kind}");
        samples
            .iter()
            .for_each(|(labels, value)| _ = writeln!(text, "registrar_{name}{labels} {value}"));
    };
    let one = |value: String| vec![(String::new(), value)];
    let answers = (2..=5).map(|class| {
        (format!("{{status=\"{class}xx\"}}"), metrics.answers[class].load(Relaxed).to_string())
    });
    let all = metrics.answers.iter().map(|count| count.load(Relaxed)).sum::<u64>().to_string();
    let buckets = BUCKET_MILLISECONDS.into_iter().zip(&metrics.within);
    let buckets = buckets.map(|(limit, count)| {
        (format!("_bucket{{le=\"{}\"}}", f64::from(limit) / 1e3), count.load(Relaxed).to_string())
    });
    let sum = (metrics.microseconds.load(Relaxed) as f64 / 1e6).to_string();
    let totals = [
        ("_bucket{le=\"+Inf\"}".into(), all.clone()),
        ("_count".into(), all),
        ("_sum".into(), sum),
    ];
    family("requests_total", "counter", answers.collect());
    family("request_seconds", "histogram", buckets.chain(totals).collect());
    family("statements_total", "counter", one(pool.statements.to_string()));
    family("connections_borrowed", "gauge", one(pool.borrowed.to_string()));
    family("connections_awaited", "gauge", one(pool.waiting.to_string()));
    family("live_streams", "gauge", one(site.limits.open_streams().to_string()));
    text.into_response()
}
