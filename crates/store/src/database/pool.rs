//! The connection pool. Rule one of data access: each operation borrows a fresh connection, and
//! dropping the [`Borrowed`] returns it.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use deadpool::managed::{self, Metrics, PoolError, RecycleError, RecycleResult};
use diesel_async::{AsyncConnection, SimpleAsyncConnection};

use super::{Connection, SqlLog, connect, sql_log::Watcher};
use crate::{Fault, Location, Result, Settings};

pub type Borrowed = managed::Object<Manager>;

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

    pub async fn borrow(&self) -> Result<Borrowed> {
        self.0.get().await.map_err(|error| match error {
            PoolError::Backend(fault) => fault,
            PoolError::Timeout(managed::TimeoutType::Wait) => {
                Fault::Busy("every pooled connection is in use".into())
            }
            other => Fault::other(other),
        })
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
}

impl managed::Manager for Manager {
    type Type = Connection;
    type Error = Fault;

    async fn create(&self) -> Result<Connection> {
        let mut connection = connect(&self.location, self.patience).await?;
        connection
            .set_instrumentation(Watcher { log: self.sql_log, count: self.statements.clone() });
        Ok(connection)
    }

    /// A server may have closed the connection while it was idle. A file cannot.
    async fn recycle(&self, connection: &mut Connection, _: &Metrics) -> RecycleResult<Fault> {
        match connection {
            Connection::Postgres(postgres) => postgres
                .batch_execute("")
                .await
                .map_err(|error| RecycleError::Backend(error.into())),
            Connection::Sqlite(_) => Ok(()),
        }
    }
}
