//! Noticing that a connection has gone silent.
//!
//! In a failover, a relay can keep a socket open and pass nothing on. Keepalives are still answered,
//! and a fixed deadline would cut off statements that are merely long. So when a connection that is
//! in use has been quiet for a while, the server is asked over another whether it is working on it.

use std::{
    sync::{
        Arc, OnceLock, Weak,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
    },
    time::Duration,
};

use futures::StreamExt;
use tokio::{
    sync::Notify,
    task::JoinHandle,
    time::{sleep, timeout},
};
use tokio_postgres::{AsyncMessage, Client, SimpleQueryMessage};

use super::tls::{Failure, Messages, establish};

const TICK: Duration = Duration::from_secs(1);
const MAX_QUIET_TICKS: u64 = 10;
const ASKING_TAKES: Duration = Duration::from_secs(5);

/// Dropping this closes the connection.
#[derive(Default)]
pub struct ConnectionWatchdog {
    is_in_use: AtomicBool,
    /// Rises whenever anything is sent or received.
    moves: AtomicU64,
    /// Selects the session from `pg_stat_activity`.
    session: OnceLock<String>,
    /// Woken by each NOTIFY that the session listens for.
    pub notified: Notify,
}

impl ConnectionWatchdog {
    /// Reads the connection's messages from now on, and watches it while it is in use. It may be
    /// quiet for twice the `patience`, and ten seconds at most, before the server is asked about it.
    pub async fn open(
        place: &str,
        client: &Client,
        mut messages: Messages,
        patience: Duration,
    ) -> Result<Arc<Self>, Failure> {
        let watchdog = Arc::new(Self { is_in_use: true.into(), ..Self::default() });
        let weak = Arc::downgrade(&watchdog);
        let reader = tokio::spawn(futures::future::poll_fn(move |cx| {
            let watchdog = weak.upgrade();
            watchdog.iter().for_each(|watchdog| _ = watchdog.moves.fetch_add(1, Relaxed));
            while let Some(Ok(message)) = std::task::ready!(messages.poll_next_unpin(cx)) {
                if let (AsyncMessage::Notification(_), Some(watchdog)) = (message, &watchdog) {
                    watchdog.notified.notify_one();
                }
            }
            std::task::Poll::Ready(())
        }));
        let quiet_ticks = (2 * patience.as_secs()).clamp(2, MAX_QUIET_TICKS);
        tokio::spawn(watch(Arc::downgrade(&watchdog), place.into(), reader, quiet_ticks));
        // A process id alone may be another session's on the server that took over.
        let own = "SELECT format('pid = %s AND extract(epoch FROM backend_start)::text = %L', pid,
            extract(epoch FROM backend_start)) FROM pg_stat_activity WHERE pid = pg_backend_pid()";
        _ = watchdog.session.set(first_cell(client, own).await?.unwrap_or("FALSE".into()));
        Ok(watchdog)
    }

    /// Silence is no fault of a connection that waits in the pool.
    pub fn set_in_use(&self, is_in_use: bool) {
        self.is_in_use.store(is_in_use, Relaxed);
        self.moves.fetch_add(1, Relaxed);
    }
}

/// Stopping the `reader` closes the socket, and fails whatever waits for an answer.
async fn watch(
    watchdog: Weak<ConnectionWatchdog>,
    place: String,
    reader: JoinHandle<()>,
    quiet_ticks: u64,
) {
    let (mut seen, mut quiet, mut unanswered) = (0, 0, 0);
    while !reader.is_finished() {
        sleep(TICK).await;
        let Some(watchdog) = watchdog.upgrade() else { break };
        let moves = watchdog.moves.load(Relaxed);
        if std::mem::replace(&mut seen, moves) != moves || !watchdog.is_in_use.load(Relaxed) {
            (quiet, unanswered) = (0, 0);
            continue;
        }
        quiet += 1;
        if quiet < quiet_ticks {
            continue;
        }
        match timeout(ASKING_TAKES, end_if_stuck(&place, &watchdog, moves)).await {
            Ok(Ok(true)) => {}
            Ok(Ok(false)) => {
                (quiet, unanswered) = (0, 0);
                continue;
            }
            // A server that turns us away, as when it has too many connections, is at least there.
            Ok(Err(refusal)) if is_from_server(&refusal) => {
                quiet = quiet_ticks / 2;
                continue;
            }
            _ if unanswered == 0 => {
                unanswered += 1;
                continue;
            }
            _ => {}
        }
        tracing::warn!("gave up a connection to PostgreSQL that had gone silent");
        break;
    }
    reader.abort();
}

/// Ends the session, which frees its locks, if it is waiting for us as we are for it. Says whether
/// it is over.
async fn end_if_stuck(
    place: &str,
    watchdog: &ConnectionWatchdog,
    moves: u64,
) -> Result<bool, Failure> {
    let Some(session) = watchdog.session.get() else { return Ok(true) };
    let asking = UnwatchedConnection::open(place).await?;
    let working = format!(
        "SELECT 1 FROM pg_stat_activity WHERE {session} AND wait_event_type IS DISTINCT FROM 'Client'"
    );
    if first_cell(&asking.0, &working).await?.is_some() {
        return Ok(false);
    }
    // Its answer may be on the way just now.
    sleep(TICK).await;
    if watchdog.moves.load(Relaxed) != moves {
        return Ok(false);
    }
    let end = format!("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE {session}");
    drop(asking.0.batch_execute(&end).await);
    Ok(true)
}

fn is_from_server(failure: &Failure) -> bool {
    failure.downcast_ref::<tokio_postgres::Error>().is_some_and(|error| error.code().is_some())
}

/// A connection that nothing watches, for a few short questions. It closes when this is dropped.
pub struct UnwatchedConnection(pub Client, JoinHandle<()>);

impl UnwatchedConnection {
    pub async fn open(place: &str) -> Result<Self, Failure> {
        let (client, mut messages) = establish(place).await?;
        Ok(Self(
            client,
            tokio::spawn(async move { while let Some(Ok(_)) = messages.next().await {} }),
        ))
    }
}

impl Drop for UnwatchedConnection {
    fn drop(&mut self) {
        // It has a moment to say goodbye, or the server would log that it broke off.
        let reader = self.1.abort_handle();
        tokio::spawn(async move {
            sleep(TICK).await;
            reader.abort();
        });
    }
}

/// Through the simple protocol, which prepares nothing and so leaves nothing behind in a pooler.
pub async fn first_cell(client: &Client, query: &str) -> Result<Option<String>, Failure> {
    Ok(client.simple_query(query).await?.into_iter().find_map(|message| match message {
        SimpleQueryMessage::Row(row) => row.get(0).map(String::from),
        _ => None,
    }))
}
