//! The numbers that `/metrics` gives to Prometheus.

use std::time::Duration;

use axum::http::StatusCode;
use prometheus::{
    Gauge, Histogram, HistogramOpts, IntCounter, IntCounterVec, Opts, Registry, Result, TextEncoder,
};
use registrar_store::Store;

const BUCKET_SECONDS: [f64; 7] = [0.005, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0];

pub struct Metrics {
    requests: IntCounterVec,
    request_seconds: Histogram,
}

impl Metrics {
    pub fn new() -> Result<Self> {
        let requests = Opts::new("requests_total", "Requests answered, by class of status.");
        let requests = IntCounterVec::new(requests, &["status"])?;
        // A series has to start at zero, or Prometheus misses its first increase.
        for class in ["2xx", "3xx", "4xx", "5xx"] {
            requests.with_label_values(&[class]).reset();
        }
        let seconds = HistogramOpts::new("request_seconds", "Time until an answer begins.");
        let request_seconds = Histogram::with_opts(seconds.buckets(BUCKET_SECONDS.into()))?;
        Ok(Self { requests, request_seconds })
    }

    pub fn record(&self, status: StatusCode, took: Duration) {
        self.requests.with_label_values(&[format!("{}xx", status.as_u16() / 100)]).inc();
        self.request_seconds.observe(took.as_secs_f64());
    }

    /// The pool and the streams keep their own counts, so each scrape registers those afresh.
    pub fn to_text(&self, store: &Store, open_streams: usize) -> Result<String> {
        let registry = Registry::new_custom(Some("registrar".into()), None)?;
        registry.register(Box::new(self.requests.clone()))?;
        registry.register(Box::new(self.request_seconds.clone()))?;

        let pool = store.pool_status();
        let statements = IntCounter::new("statements_total", "SQL statements run.")?;
        statements.inc_by(pool.statements);
        registry.register(Box::new(statements))?;
        for (name, help, value) in [
            ("connections_borrowed", "Database connections in use.", pool.borrowed),
            ("connections_awaited", "Requests that wait for a connection.", pool.waiting),
            ("live_streams", "Open streams of live updates.", open_streams),
        ] {
            let gauge = Gauge::new(name, help)?;
            gauge.set(value as f64);
            registry.register(Box::new(gauge))?;
        }
        TextEncoder::new().encode_to_string(&registry.gather())
    }
}
