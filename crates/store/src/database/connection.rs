//! One connection type for both databases, so that each query is written once.

use std::{path::Path, time::Duration};

use diesel::{Connection as _, SqliteConnection, connection::SimpleConnection};
use diesel_async::{
    AsyncPgConnection, SimpleAsyncConnection, sync_connection_wrapper::SyncConnectionWrapper,
};

use crate::{Fault, Location, Result};

/// An alias, because the derive below cannot read generics in a variant.
type AsyncSqliteConnection = SyncConnectionWrapper<SqliteConnection>;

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

/// `patience` is how long a statement waits for another process's lock.
pub async fn connect(location: &Location, patience: Duration) -> Result<Connection> {
    match location {
        Location::Sqlite(path) => {
            let path = path.clone();
            let opened = tokio::task::spawn_blocking(move || open_sqlite(&path, "rw", patience));
            Ok(Connection::Sqlite(SyncConnectionWrapper::new(opened.await??)))
        }
        Location::Postgres(url) => Ok(Connection::Postgres(connect_postgres(url, patience).await?)),
    }
}

/// `mode` is SQLite's: `ro`, `rw`, or `rwc` to create a missing file.
pub fn open_sqlite(path: &Path, mode: &str, patience: Duration) -> Result<SqliteConnection> {
    let absolute = std::path::absolute(path)?;
    let escaped =
        absolute.to_string_lossy().replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    let unopened = |cause: &dyn std::fmt::Display| {
        Fault::Other(format!("cannot open {}: {cause}", path.display()))
    };
    let mut connection = SqliteConnection::establish(&format!("file:{escaped}?mode={mode}"))
        .map_err(|error| unopened(&error))?;
    // A rename touches some 35 pages, so the usual checkpoint after 1,000 would stall every 30th save.
    let settings = format!(
        "PRAGMA busy_timeout = {}; PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL;
         PRAGMA secure_delete = ON; PRAGMA journal_size_limit = 67108864;
         PRAGMA wal_autocheckpoint = 8000",
        patience.as_millis()
    );
    connection.batch_execute(&settings).map_err(|error| unopened(&error))?;
    Ok(connection)
}

pub async fn connect_postgres(url: &str, patience: Duration) -> Result<AsyncPgConnection> {
    let mut connection = super::postgres::tls::establish(url).await.map_err(|error| {
        let causes =
            std::iter::successors(Some(&*error as &dyn std::error::Error), |error| error.source());
        let causes: Vec<String> = causes.map(ToString::to_string).collect();
        Fault::Other(format!("cannot connect to PostgreSQL: {}", causes.join(": ")))
    })?;
    // The best plan for a list depends on the words searched for, and none runs long enough for JIT.
    let settings = format!(
        "SET lock_timeout = {}; SET plan_cache_mode = force_custom_plan; SET jit = off",
        patience.as_millis()
    );
    connection.batch_execute(&settings).await?;
    Ok(connection)
}
