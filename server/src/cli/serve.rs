//! `registrar serve`.

use std::{io::ErrorKind, sync::Arc, time::Duration};

use anyhow::{Context, Result, ensure};
use axum::serve::ListenerExt;
use clap::Args;
use leptos::config::{LeptosOptions, get_config_from_str};
use registrar_domain::ConflictPolicy;
use registrar_store::Store;
use tokio::net::TcpListener;

use super::{Target, logging::announce, signals::told_to_stop};
use crate::{
    oidc::{OidcOptions, Provider},
    web::{CALLBACK, PublicUrl, Site},
};

/// Where the demo is kept, unless a database is named.
pub const DEMO_FILE: &str = "registrar-demo.db";

#[derive(Args)]
pub struct Serve {
    /// Open a made-up college that anyone can enter without a password. It is kept in registrar-demo.db
    #[arg(long, env = "REGISTRAR_DEMO", value_parser = clap::builder::BoolishValueParser::new())]
    pub demo: bool,
    /// The address to listen on [default: site-addr in Leptos.toml, 127.0.0.1:3000]
    #[arg(long, value_name = "ADDR", env = "REGISTRAR_LISTEN")]
    listen: Option<String>,
    /// The address that users reach the site at, when it is behind a proxy
    #[arg(long, value_name = "URL", env = "REGISTRAR_PUBLIC_URL")]
    public_url: Option<PublicUrl>,
    /// What a form does when someone else changed its record: store-wins, merge or client-wins
    #[arg(long, value_name = "POLICY", env = "REGISTRAR_CONFLICT_POLICY", default_value_t)]
    conflict_policy: ConflictPolicy,
    /// For how many days after a term ends its instructors may still change grades
    #[arg(long, value_name = "DAYS", env = "REGISTRAR_GRADING_DAYS", default_value_t = 30)]
    grading_days: u32,
    /// How long a sign-in lasts
    #[arg(long, value_name = "HOURS", env = "REGISTRAR_SIGN_IN_HOURS", default_value_t = 12, value_parser = clap::value_parser!(u64).range(1..=8760))]
    sign_in_hours: u64,
    /// How long to wait for a connection or a lock. A request may take six times that
    #[arg(long, value_name = "SECONDS", env = "REGISTRAR_PATIENCE", default_value_t = 5, value_parser = clap::value_parser!(u64).range(1..=600))]
    patience: u64,
    /// Serve Prometheus metrics at /metrics, to whoever sends this as a bearer token
    #[arg(long, value_name = "TOKEN", env = "REGISTRAR_METRICS_TOKEN", hide_env_values = true)]
    metrics_token: Option<String>,
    #[command(flatten)]
    oidc: OidcOptions,
}

impl Serve {
    pub async fn run(self, mut target: Target) -> Result<()> {
        let options = site_options()?;
        let address = self.listen.unwrap_or_else(|| options.site_addr.to_string());
        let listener = TcpListener::bind(&address).await.with_context(|| {
            format!("cannot listen on {address} (choose another address with --listen)")
        })?;
        target.settings.conflict_policy = self.conflict_policy;
        target.settings.grading_days = self.grading_days;
        target.settings.sign_in_lasts = Duration::from_secs(self.sign_in_hours * 3600);
        target.settings.patience = Duration::from_secs(self.patience);
        let store = if self.demo {
            ensure!(
                listener.local_addr()?.ip().is_loopback() || self.public_url.is_some(),
                "anyone who reaches {address} could enter the demo as its administrator; if that is \
                 what you want, give its address with --public-url too"
            );
            let refused = || format!("cannot open the demo in {}", target.location);
            open_demo(&target).await.with_context(refused)?
        } else {
            let store = target.open().await?;
            store.expect_no_demo().await?;
            store
        };
        let in_service = store.put_in_service().await?;
        let set_up = store.set_up_link().await?;
        tokio::spawn(keep_house(store.clone()));
        let mut site = Site::new(&store, options, self.public_url.clone()).await?;
        site.metrics_token = self.metrics_token.map(Into::into);
        site.provider = Provider::new(self.oidc)
            .context("cannot prepare for the sign-in provider")?
            .map(Arc::new);
        if let Some(missing) = site.missing_wasm() {
            announce(missing);
        }

        if registrar_store::expect_temporary_folder().is_err() {
            announce(
                "Until the temporary folder can be written to, nothing can be imported, and no workbook exported.",
            );
        }

        let told_to_stop = told_to_stop().context("cannot listen for signals")?;
        let local = listener.local_addr()?;
        let link = self.public_url.map_or_else(|| format!("http://{local}"), |url| url.to_string());
        if let Some(secret) = set_up {
            announce(&format!(
                "There are no accounts yet. Make the first administrator at this one-time link:\n  {link}/set-up?token={secret}"
            ));
        }
        if let Some(provider) = site.provider.clone() {
            announce(&format!(
                "The sign-in provider must allow the redirect address {link}{CALLBACK}"
            ));
            tokio::spawn(async move {
                if let Err(refusal) = provider.check().await {
                    tracing::warn!(
                        "{}. Passwords work, and each sign-in asks it again.",
                        refusal.cause
                    );
                }
            });
        }
        announce(&format!("Registrar is running at {link} with the database {}", target.location));
        if self.demo {
            announce(&format!(
                "This is a demo of a made-up college. Open {link} and choose who to be: the registrar, an \
                 instructor or a student.\nAnyone who can reach that address can do the same, so keep real \
                 records out of it. To start afresh, stop the server and delete the demo's database."
            ));
        }
        let listener = listener.tap_io(|connection| drop(connection.set_nodelay(true)));
        let service = site.clone().router().into_make_service();
        let stopping = site.clone();
        let stopped = async move {
            // Not through `announce`, which would panic if the terminal has gone.
            let signal = told_to_stop.await;
            tracing::info!(target: "announce", "received {signal}: stopping, and taking no new requests");
            stopping.stop();
        };
        axum::serve(listener, service).with_graceful_shutdown(stopped).await?;
        site.finish().await;
        if let Err(error) = in_service.end().await {
            tracing::warn!("the latest saves stay in the write-ahead log: {error}");
        }
        tracing::info!(target: "announce", "stopped");
        Ok(())
    }
}

async fn open_demo(target: &Target) -> Result<Store> {
    Store::expect_room_for_demo(&target.location).await?;
    let store = target.open().await?;
    store.open_demo().await?;
    Ok(store)
}

/// What has to be done because time passes.
async fn keep_house(store: Store) {
    loop {
        if let Err(error) = store.drop_expired_uploads().await {
            tracing::warn!("expired uploads stay for now: {error}");
        }
        if let Err(error) = store.serve_waitlists().await {
            tracing::warn!("the waitlists are not served for now: {error}");
        }
        tokio::time::sleep(Duration::from_secs(300)).await;
    }
}

/// Leptos.toml in the current folder, or else the one that was compiled in.
fn site_options() -> Result<LeptosOptions> {
    let text = match std::fs::read_to_string("Leptos.toml") {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            include_str!("../../../Leptos.toml").into()
        }
        read => read.context("cannot read Leptos.toml")?,
    };
    get_config_from_str(&text).context("cannot use Leptos.toml")
}
