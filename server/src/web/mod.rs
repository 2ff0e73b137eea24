//! The HTTP side: routes, and the middleware around them.

mod assets;
mod gate;
mod headers;
mod help;
mod limits;
mod live;
mod logo;
mod metrics;
mod observe;
mod oidc;
mod pages;
mod refusal;
mod same_site;
mod supervise;
mod transfer;

use std::sync::Arc;

use axum::{
    Router,
    extract::DefaultBodyLimit,
    middleware::{from_fn_with_state, map_response_with_state},
    routing::{get, post},
};
use leptos::{config::LeptosOptions, server_fn::axum::server_fn_paths};
pub use oidc::CALLBACK;
use registrar_app::{Assets, Cookies};
use registrar_domain::Error;
use registrar_store::{Actor, ChangeFeed, Store, StoreError};
pub use same_site::PublicUrl;
use tokio::sync::watch;

use crate::oidc::Provider;

/// What every handler shares.
#[derive(Clone)]
pub struct Site {
    store: Store,
    assets: Arc<Assets>,
    public_url: Option<PublicUrl>,
    limits: Arc<limits::Limits>,
    feed: ChangeFeed,
    metrics: Arc<metrics::Metrics>,
    /// Whoever shows this may read `/metrics`.
    pub metrics_token: Option<Arc<str>>,
    /// Where people sign in with the college's own accounts.
    pub provider: Option<Arc<Provider>>,
    stopping: watch::Sender<bool>,
}

impl Site {
    pub async fn new(
        store: &Store,
        options: LeptosOptions,
        public_url: Option<PublicUrl>,
    ) -> Result<Self, StoreError> {
        // Fails only if it is already set.
        _ = any_spawner::Executor::init_tokio();
        let metrics =
            metrics::Metrics::new().map_err(|error| StoreError::Other(error.to_string()))?;
        Ok(Self {
            feed: store.feed().await?,
            // Handlers get a handle for their sender from the gate. This one can do nothing by itself.
            store: store.acting_as(Actor::Nobody(Error::SignedOut)),
            assets: Arc::new(assets::locate(options)),
            public_url,
            metrics: Arc::new(metrics),
            metrics_token: None,
            provider: None,
            limits: Arc::default(),
            stopping: watch::Sender::new(false),
        })
    }

    /// Ends the live streams, which would otherwise keep a stopping server waiting for ever.
    pub fn stop(&self) {
        self.stopping.send_replace(true);
    }

    /// Waits for the requests and imports whose clients have gone. A write on SQLite would outlive the
    /// runtime, and commit with nothing left to record that it did.
    pub async fn finish(&self) {
        self.limits.idle().await;
    }

    /// What to tell whoever starts a binary that has no wasm.
    pub fn missing_wasm(&self) -> Option<&'static str> {
        (!self.assets.has_wasm).then_some(
            "This build has no wasm, so pages are plain HTML forms, without instant search or editing in place.\n\
             For the whole app, run `rustup target add wasm32-unknown-unknown` and build again with \
             `cargo build --release`, or use scripts/run.",
        )
    }

    fn cookies(&self) -> Cookies {
        Cookies { secure: self.public_url.as_ref().is_some_and(PublicUrl::is_https) }
    }

    pub fn router(self) -> Router {
        let functions = server_fn_paths()
            .fold(Router::new(), |router, (path, _)| router.route(path, post(pages::call)));
        let streams = Router::new()
            .route("/{kind}/export", get(transfer::export))
            .route("/import/upload", post(transfer::upload).layer(DefaultBodyLimit::max(300 << 20)))
            .route("/{kind}/{id}/timetable.ics", get(transfer::calendar))
            .route("/students/links.csv", post(transfer::links))
            .route("/live", get(live::stream))
            .route("/settings/logo", post(logo::change).layer(DefaultBodyLimit::max(100 << 20)))
            .route("/import/run", post(transfer::run))
            .route_layer(from_fn_with_state(self.clone(), gate::identify));
        functions
            .nest("/api/v1", crate::api::router())
            .route("/sign-in/oidc", get(oidc::start))
            .route(CALLBACK, get(oidc::finish))
            .route("/sign-out", post(pages::sign_out))
            // Refused uploads are shown at these addresses, whose posts are among the streams.
            .route("/import/upload", get(pages::show))
            .route("/settings/logo", get(pages::show))
            .fallback(get(pages::show).post(pages::submit).with_state(self.clone()))
            .layer(DefaultBodyLimit::max(supervise::MAX_BODY_BYTES))
            .layer(from_fn_with_state(self.clone(), gate::identify))
            .route("/logo/{digest}", get(logo::serve))
            .layer(from_fn_with_state(self.clone(), supervise::run_to_the_end))
            .merge(streams)
            .layer(from_fn_with_state(self.clone(), limits::by_credential))
            .route("/healthz", get(async || "ok"))
            .route("/readyz", get(observe::ready))
            .route("/metrics", get(observe::metrics))
            .route("/help", get(help::show))
            .route("/help/", get(help::show))
            .route("/help/{*page}", get(help::show))
            .route("/assets/{version}/{name}", get(assets::serve))
            .layer(from_fn_with_state(self.clone(), same_site::refuse_other_sites))
            .layer(map_response_with_state(self.clone(), headers::add))
            .layer(from_fn_with_state(self.clone(), observe::record))
            .with_state(self)
    }
}
