//! The connection pool. Rule one of data access: each operation borrows a fresh connection, and
//! dropping the [`Borrowed`] returns it.

use std::{
    ops::{Deref, DerefMut},
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

use deadpool::managed::{self, Metrics, PoolError, RecycleError, RecycleResult};
use diesel_async::{AsyncConnection, SimpleAsyncConnection};

use super::{Connection, Session, SqlLog, connect, connection::InUse, sql_log::Watcher};
use crate::{Fault, Location, Result, Settings, boxed};

/// A healthy connection answers an empty statement well within this.
const GREETING_TAKES: Duration = Duration::from_secs(2);

pub struct Borrowed {
    // First, so that it ends before the next borrower's begins.
    _in_use: InUse,
    session: managed::Object<Manager>,
}

impl Borrowed {
    /// Instead of returning it to the pool.
    pub fn close(self) {
        drop(managed::Object::take(self.session));
    }
}

impl Deref for Borrowed {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        &self.session
    }
}

impl DerefMut for Borrowed {
    fn deref_mut(&mut self) -> &mut Connection {
        &mut self.session
    }
}

pub struct Pool(managed::Pool<Manager>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PoolStatus {
    pub open: usize,
    pub borrowed: usize,
    pub waiting: usize,
    /// Statements run since the pool was made.
    pub statements: u64,
}

impl Pool {
    pub fn new(location: &Location, settings: &Settings) -> Result<Self> {
        let manager = Manager {
            location: location.clone(),
            patience: settings.patience,
            sql_log: settings.sql_log,
            statements: Arc::default(),
            last_silence: Mutex::default(),
        };
        let limit = Some(settings.patience);
        let builder = managed::Pool::builder(manager)
            .max_size(settings.pool_size)
            .runtime(deadpool::Runtime::Tokio1)
            // The connection used last has the warmest cache.
            .queue_mode(managed::QueueMode::Lifo)
            .wait_timeout(limit)
            .create_timeout(limit)
            .recycle_timeout(limit);
        builder.build().map(Self).map_err(Fault::other)
    }

    #[boxed]
    pub async fn borrow(&self) -> Result<Borrowed> {
        let session = self.0.get().await.map_err(|error| match error {
            PoolError::Backend(fault) => fault,
            PoolError::Timeout(managed::TimeoutType::Wait) => {
                Fault::Busy("every pooled connection is in use".into())
            }
            other => Fault::other(other),
        })?;
        Ok(Borrowed { _in_use: session.in_use(), session })
    }

    pub fn status(&self) -> PoolStatus {
        let status = self.0.status();
        PoolStatus {
            open: status.size,
            borrowed: status.size - status.available,
            waiting: status.waiting,
            statements: self.0.manager().statements.load(Ordering::Relaxed),
        }
    }
}

pub struct Manager {
    location: Location,
    patience: Duration,
    sql_log: SqlLog,
    statements: Arc<AtomicU64>,
    last_silence: Mutex<Option<Instant>>,
}

impl managed::Manager for Manager {
    type Type = Session;
    type Error = Fault;

    async fn create(&self) -> Result<Session> {
        let mut connection = connect(&self.location, self.patience).await?;
        connection
            .set_instrumentation(Watcher { log: self.sql_log, count: self.statements.clone() });
        Ok(connection)
    }

    /// A server may have closed the connection while it was idle. A file cannot. When one has gone
    /// silent, as in a failover, those made before it are dropped rather than waited for in turn.
    async fn recycle(&self, session: &mut Session, metrics: &Metrics) -> RecycleResult<Fault> {
        let Connection::Postgres(postgres) = &mut **session else { return Ok(()) };
        let last_silence = || self.last_silence.lock().unwrap_or_else(PoisonError::into_inner);
        if last_silence().is_some_and(|silence| metrics.created < silence) {
            return Err(RecycleError::message("made before a silence"));
        }
        let Ok(answer) = tokio::time::timeout(GREETING_TAKES, postgres.batch_execute("")).await
        else {
            *last_silence() = Some(Instant::now());
            return Err(RecycleError::message("silent"));
        };
        answer.map_err(|error| RecycleError::Backend(error.into()))
    }
}
