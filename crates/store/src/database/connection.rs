//! One connection type for both databases, so that each query is written once.

use std::{
    ops::{Deref, DerefMut},
    path::Path,
    sync::Arc,
    time::{Duration, Instant},
};

use diesel::{Connection as _, SqliteConnection, connection::SimpleConnection};
use diesel_async::{AsyncPgConnection, sync_connection_wrapper::SyncConnectionWrapper};

use super::{postgres, threads::Threads};
use crate::{Location, Result, StoreError};

/// An alias, because the derive below cannot read generics in a variant.
pub type AsyncSqliteConnection = SyncConnectionWrapper<SqliteConnection, Threads>;

#[derive(diesel::MultiConnection)]
#[diesel_async]
#[expect(
    clippy::large_enum_variant,
    reason = "there are only a few, and the derive takes no boxes"
)]
pub enum Connection {
    Postgres(AsyncPgConnection),
    Sqlite(AsyncSqliteConnection),
}

pub type Db = MultiBackend;

/// An open connection. One to PostgreSQL is given up if it goes silent while it is in use.
pub struct Session {
    connection: Connection,
    watchdog: Option<Arc<postgres::ConnectionWatchdog>>,
    /// When it was last seen to answer.
    pub(super) greeted: Instant,
}

impl Session {
    /// A session is in use from its start until the first of these is dropped.
    pub fn in_use(&self) -> InUse {
        self.watchdog.iter().for_each(|watchdog| watchdog.set_in_use(true));
        InUse(self.watchdog.clone())
    }
}

pub struct InUse(Option<Arc<postgres::ConnectionWatchdog>>);

impl Drop for InUse {
    fn drop(&mut self) {
        self.0.iter().for_each(|watchdog| watchdog.set_in_use(false));
    }
}

impl Deref for Session {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        &self.connection
    }
}

impl DerefMut for Session {
    fn deref_mut(&mut self) -> &mut Connection {
        &mut self.connection
    }
}

/// `patience` is how long a statement waits for another process's lock.
pub async fn connect(location: &Location, patience: Duration) -> Result<Session> {
    match location {
        Location::Sqlite(path) => {
            let path = path.clone();
            let opened = tokio::task::spawn_blocking(move || open_sqlite(&path, "rw", patience));
            let connection = Connection::Sqlite(SyncConnectionWrapper::new(opened.await??));
            Ok(Session { connection, watchdog: None, greeted: Instant::now() })
        }
        Location::Postgres(place) => {
            let (connection, watchdog) = postgres::connect(place, patience).await?;
            Ok(Session {
                connection: Connection::Postgres(connection),
                watchdog: Some(watchdog),
                greeted: Instant::now(),
            })
        }
    }
}

/// `mode` is SQLite's: `ro`, `rw`, or `rwc` to create a missing file.
pub fn open_sqlite(path: &Path, mode: &str, patience: Duration) -> Result<SqliteConnection> {
    let absolute = std::path::absolute(path)?;
    let escaped =
        absolute.to_string_lossy().replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    let unopened = |cause: &dyn std::fmt::Display| {
        StoreError::Other(format!("cannot open {}: {cause}", Location::Sqlite(path.into())))
    };
    let mut connection = SqliteConnection::establish(&format!("file:{escaped}?mode={mode}"))
        .map_err(|error| unopened(&error))?;
    // A rename touches some 35 pages, so the usual checkpoint after 1,000 would stall every 30th save.
    // On macOS, only a full fsync gets past the drive's cache.
    let settings = format!(
        "PRAGMA busy_timeout = {}; PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL;
         PRAGMA secure_delete = ON; PRAGMA journal_size_limit = 67108864;
         PRAGMA wal_autocheckpoint = 16000; PRAGMA fullfsync = ON",
        patience.as_millis()
    );
    connection.batch_execute(&settings).map_err(|error| unopened(&error))?;
    Ok(connection)
}
