//! Reaching PostgreSQL: connecting, a session's settings, and whether the server will do.

mod options;
mod tls;
pub mod watchdog;

use std::{sync::Arc, time::Duration};

use diesel_async::AsyncPgConnection;
use futures::{FutureExt, future::BoxFuture};
pub use options::{Options, is_pairs};
use tls::Failure;
use tokio::time::timeout;
pub use watchdog::ConnectionWatchdog;
use watchdog::{UnwatchedConnection, first_cell};

use crate::{Result, StoreError};

const CONNECTING_TAKES: Duration = Duration::from_secs(30);

/// `patience` is how long a statement waits for a lock.
pub async fn connect(
    place: &str,
    patience: Duration,
) -> Result<(AsyncPgConnection, Arc<ConnectionWatchdog>)> {
    // No statement runs long enough for JIT.
    // A commit is acknowledged only once it is on disk, and a vanished client loses its locks.
    let settings = format!(
        "SET lock_timeout = {}; SET jit = off;
        SELECT set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false);
        SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 3; SET tcp_keepalives_count = 3;
        SET tcp_user_timeout = 20000",
        patience.as_millis()
    );
    in_time(
        async {
            let (client, messages) = tls::establish(place).await?;
            let watchdog = ConnectionWatchdog::open(place, &client, messages, patience).await?;
            client.batch_execute(&settings).await?;
            Ok((AsyncPgConnection::try_from(client).await?, watchdog))
        }
        .boxed(),
    )
    .await
}

/// Refuses a pooler that would break locks and settings, before any is made. Gives the database's
/// encoding, unless that is UTF-8.
pub async fn examine(place: &str) -> Result<Option<String>> {
    in_time(async {
        let own = UnwatchedConnection::open(place).await?;
        if is_sharing_sessions(&own, place).await {
            return Err("it is behind a pooler, such as PgBouncer, that passes a session from one client \
                to another. Registrar needs its own: use session mode (pool_mode = session), or connect directly"
                .into());
        }
        if first_cell(&own.0, "SHOW fsync").await?.as_deref() == Some("off") {
            tracing::warn!("PostgreSQL runs with fsync = off, so a power cut can lose saves and damage it");
        }
        Ok(first_cell(&own.0, "SHOW server_encoding").await?.filter(|name| name != "UTF8"))
    }.boxed())
    .await
}

/// Two clients each keep a server process of their own, unless a pooler deals those out anew.
async fn is_sharing_sessions(own: &UnwatchedConnection, place: &str) -> bool {
    let ask = async {
        let (other, mut processes) = (UnwatchedConnection::open(place).await.ok()?, Vec::new());
        for client in [own, &other, &other, own, own, &other] {
            processes.push(first_cell(&client.0, "SELECT pg_backend_pid()").await.ok()?);
        }
        let (first, second) = (&processes[0], &processes[1]);
        Some(first == second || processes.iter().ne([first, second, second, first, first, second]))
    };
    // There may be no room for a second client, which is then no sign of sharing.
    timeout(Duration::from_secs(5), ask).await.ok().flatten().unwrap_or(false)
}

/// Boxed, because a handshake's state would otherwise swell the future of every operation.
async fn in_time<T>(connecting: BoxFuture<'_, Result<T, Failure>>) -> Result<T> {
    let ended = timeout(CONNECTING_TAKES, connecting).await;
    ended.unwrap_or_else(|_| Err("it does not answer".into())).map_err(|error| {
        let causes =
            std::iter::successors(Some(&*error as &dyn std::error::Error), |error| error.source());
        let causes: Vec<String> = causes.map(ToString::to_string).collect();
        StoreError::Other(format!("cannot connect to PostgreSQL: {}", causes.join(": ")))
    })
}
