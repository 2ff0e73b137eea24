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

use deadpool::managed::{self, Metrics, PoolError, RecycleError, RecycleResult, Status, Timeouts};
use diesel_async::{AsyncConnection, SimpleAsyncConnection};
use registrar_domain::Error;
use tokio::{
    sync::{OwnedSemaphorePermit, Semaphore},
    time::timeout,
};

use super::{
    Connection, Session, SqlLog, connect, connection::InUse, settings::Settings, sql_log::Watcher,
    sqlite_file::FileId,
};
use crate::{Location, Result, StoreError};

/// A healthy connection answers an empty statement well within this.
const GREETING_TAKES: Duration = Duration::from_secs(2);

/// Under load, asking every time would double the round trips of a short operation.
const GREETING_HOLDS: Duration = Duration::from_millis(20);

pub struct Borrowed {
    // First, so that it ends before the next borrower's begins.
    _in_use: InUse,
    session: managed::Object<Manager>,
    _share: Option<OwnedSemaphorePermit>,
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

/// Writes have connections of their own: no crowd of readers delays them, and SQLite keeps the pages
/// that it has cached only while no other connection writes.
pub struct Pool {
    reading: managed::Pool<Manager>,
    writing: managed::Pool<Manager>,
    /// Students together hold at most half of the connections for reading.
    students_share: Arc<Semaphore>,
}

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
            file: FileId::at(location),
            patience: settings.patience,
            sql_log: settings.sql_log,
            statements: Arc::default(),
            last_silence: Arc::default(),
        };
        let limit = Some(settings.patience);
        let pool = |size, wait| {
            let builder = managed::Pool::builder(manager.clone())
                .max_size(size)
                .runtime(deadpool::Runtime::Tokio1)
                // The connection used last has the warmest cache.
                .queue_mode(managed::QueueMode::Lifo)
                .wait_timeout(wait)
                .create_timeout(limit)
                .recycle_timeout(limit);
            builder.build().map_err(StoreError::other)
        };
        // On PostgreSQL the next write already waits at the lock.
        let writers = if matches!(location, Location::Postgres(_)) { 2 } else { 1 };
        Ok(Self {
            reading: pool(settings.pool_size, limit)?,
            writing: pool(writers, None)?,
            students_share: Arc::new(Semaphore::new(settings.pool_size.div_ceil(2))),
        })
    }

    pub async fn borrow(&self, is_for_student: bool) -> Result<Borrowed> {
        let mut share = None;
        if is_for_student {
            let free = self.students_share.clone().acquire_owned();
            let free = timeout(self.reading.manager().patience, free).await;
            share = free
                .map_err(|_| StoreError::Busy("the students' connections are all in use".into()))?
                .ok();
        }
        Ok(Borrowed { _share: share, ..take(&self.reading, self.reading.timeouts()).await? })
    }

    pub async fn borrow_for_writing(&self, wait: Duration) -> Result<Borrowed> {
        self.writing.manager().expect_same_file()?;
        take(&self.writing, Timeouts { wait: Some(wait), ..self.writing.timeouts() }).await
    }

    /// For long work, which would keep others from a pooled connection.
    pub async fn connect_apart(&self) -> Result<Session> {
        managed::Manager::create(self.reading.manager()).await
    }

    pub fn status(&self) -> PoolStatus {
        let both = [self.reading.status(), self.writing.status()];
        let sum = |part: fn(&Status) -> usize| both.iter().map(part).sum();
        PoolStatus {
            open: sum(|pool| pool.size),
            borrowed: sum(|pool| pool.size - pool.available),
            waiting: sum(|pool| pool.waiting),
            statements: self.reading.manager().statements.load(Ordering::Relaxed),
        }
    }
}

async fn take(pool: &managed::Pool<Manager>, timeouts: Timeouts) -> Result<Borrowed> {
    let session = pool.timeout_get(&timeouts).await.map_err(|error| match error {
        PoolError::Backend(fault) => fault,
        PoolError::Timeout(managed::TimeoutType::Wait) => {
            StoreError::Busy("every pooled connection is in use".into())
        }
        other => StoreError::other(other),
    })?;
    Ok(Borrowed { _in_use: session.in_use(), session, _share: None })
}

#[derive(Clone)]
pub struct Manager {
    location: Location,
    /// SQLite's, as it was at the start.
    file: Option<FileId>,
    patience: Duration,
    sql_log: SqlLog,
    statements: Arc<AtomicU64>,
    last_silence: Arc<Mutex<Option<Instant>>>,
}

impl Manager {
    /// A save to a file that has been deleted or replaced would be acknowledged, and then lost.
    fn expect_same_file(&self) -> Result<()> {
        if FileId::at(&self.location) == self.file {
            return Ok(());
        }
        tracing::error!(
            "{} has been moved, deleted or replaced; put it back, or stop the server",
            self.location
        );
        let why = "The database's file has been moved, deleted or replaced: tell whoever runs the server.";
        Err(Error::TryLater(why.into()).into())
    }
}

impl managed::Manager for Manager {
    type Type = Session;
    type Error = StoreError;

    async fn create(&self) -> Result<Session> {
        self.expect_same_file()?;
        let mut connection = connect(&self.location, self.patience).await?;
        connection
            .set_instrumentation(Watcher { log: self.sql_log, count: self.statements.clone() });
        Ok(connection)
    }

    /// A server may have closed the connection while it was idle. A file cannot. When one has gone
    /// silent, as in a failover, those made before it are dropped rather than waited for in turn.
    async fn recycle(&self, session: &mut Session, metrics: &Metrics) -> RecycleResult<StoreError> {
        if matches!(**session, Connection::Sqlite(_)) || session.greeted.elapsed() < GREETING_HOLDS
        {
            return Ok(());
        }
        let last_silence = || self.last_silence.lock().unwrap_or_else(PoisonError::into_inner);
        if last_silence().is_some_and(|silence| metrics.created < silence) {
            return Err(RecycleError::message("made before a silence"));
        }
        let Ok(answer) = timeout(GREETING_TAKES, session.batch_execute("")).await else {
            *last_silence() = Some(Instant::now());
            return Err(RecycleError::message("silent"));
        };
        session.greeted = Instant::now();
        answer.map_err(|error| RecycleError::Backend(error.into()))
    }
}
