//! Brings a database up to date, under a lock, because several processes may start at once.

use std::{
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use diesel::{
    RunQueryDsl, SqliteConnection, backend::Backend, connection::SimpleConnection, dsl::sql,
    migration::MigrationSource, pg::Pg, sql_types::Text, sqlite::Sqlite,
};
use diesel_async::{AsyncPgConnection, async_connection_wrapper::AsyncConnectionWrapper};
use diesel_migrations::{EmbeddedMigrations, MigrationHarness, embed_migrations};

use super::{open_sqlite, postgres, sqlite_file};
use crate::{Location, Result, StoreError};

const SQLITE: EmbeddedMigrations = embed_migrations!("../../migrations/sqlite");
const POSTGRES: EmbeddedMigrations = embed_migrations!("../../migrations/postgres");
const MIGRATIONS_TABLE: &str = "__diesel_schema_migrations";

/// Long enough for another process to migrate a large database.
const PATIENCE: Duration = Duration::from_secs(600);

type BlockingPostgres = AsyncConnectionWrapper<AsyncPgConnection>;

pub async fn migrate(location: &Location) -> Result<()> {
    match location.clone() {
        Location::Sqlite(path) => {
            tokio::task::spawn_blocking(move || migrate_sqlite(&path)).await?
        }
        Location::Postgres(url) => {
            on_postgres(&url, |connection| {
                // Released when the connection closes.
                connection.batch_execute("SELECT pg_advisory_lock(7265670001)")?;
                if !is_current::<Pg>(&POSTGRES, &applied_on_postgres(connection)?)? {
                    connection.run_pending_migrations(POSTGRES).map_err(failed)?;
                }
                Ok(())
            })
            .await
        }
    }
}

pub async fn expect_current(location: &Location) -> Result<()> {
    let current = match location.clone() {
        Location::Sqlite(path) if !path.exists() => {
            return Err(StoreError::Other(format!("there is no database at {location}")));
        }
        Location::Sqlite(path) => {
            let check = move || {
                let applied = applied_on_sqlite(&mut open_sqlite(&path, "rw", PATIENCE)?)?;
                is_current::<Sqlite>(&SQLITE, &applied)
            };
            tokio::task::spawn_blocking(check).await??
        }
        Location::Postgres(url) => {
            on_postgres(&url, |db| is_current::<Pg>(&POSTGRES, &applied_on_postgres(db)?)).await?
        }
    };
    let behind =
        || StoreError::Other(format!("{location} is not up to date; run `registrar migrate`"));
    current.then_some(()).ok_or_else(behind)
}

/// Whether no release has made its tables here yet. Asking changes nothing.
pub async fn is_blank(location: &Location) -> Result<bool> {
    let applied = match location.clone() {
        Location::Sqlite(path) if !path.exists() => Vec::new(),
        Location::Sqlite(path) => {
            let read = move || applied_on_sqlite(&mut open_sqlite(&path, "rw", PATIENCE)?);
            tokio::task::spawn_blocking(read).await??
        }
        Location::Postgres(url) => on_postgres(&url, applied_on_postgres).await?,
    };
    Ok(applied.is_empty())
}

/// Refuses a database that will not do. Gives the encoding of one that is in use but not in UTF-8.
pub async fn examine(location: &Location) -> Result<Option<String>> {
    let Location::Postgres(url) = location else { return Ok(None) };
    let Some(encoding) = postgres::examine(url).await? else { return Ok(None) };
    let remedy = "one made with `CREATE DATABASE … ENCODING 'UTF8' TEMPLATE template0`";
    if on_postgres(url, applied_on_postgres).await?.is_empty() {
        return Err(StoreError::Other(format!(
            "{location} has the encoding {encoding}, which cannot hold every name; use {remedy}"
        )));
    }
    tracing::warn!(
        "{location} has the encoding {encoding}, which cannot hold every name; back it up, and restore it into {remedy}"
    );
    Ok(Some(encoding))
}

fn migrate_sqlite(path: &Path) -> Result<()> {
    sqlite_file::create_if_missing(path)?;
    let mut connection = open_sqlite(path, "rw", PATIENCE)?;
    let current = is_current::<Sqlite>(&SQLITE, &applied_on_sqlite(&mut connection)?)?;
    // Changing the journal mode does not wait for locks as other statements do.
    let started = Instant::now();
    while let Err(error) = connection.batch_execute("PRAGMA journal_mode = WAL") {
        match StoreError::from(error) {
            StoreError::Busy(_) if started.elapsed() < PATIENCE => {
                std::thread::sleep(Duration::from_millis(20));
            }
            fault => return Err(fault),
        }
    }
    if current {
        return Ok(());
    }
    connection.immediate_transaction(|connection| {
        // Another process may have got there first.
        let applied = applied_on_sqlite(connection)?;
        if !is_current::<Sqlite>(&SQLITE, &applied)? {
            if let Some(last) = applied.iter().max() {
                let aside = PathBuf::from(format!("{}.after-{last}", path.display()));
                // One may be left from an attempt that failed, and the data may have changed since.
                drop(std::fs::remove_file(&aside));
                copy_registrar_file(path, &aside)?;
                tracing::info!(
                    "copied the database to {} before migrating it",
                    Location::Sqlite(aside)
                );
            }
            connection.run_pending_migrations(SQLITE).map_err(failed)?;
        }
        Ok(())
    })
}

/// Copies a SQLite database of Registrar's, with whatever is in its write-ahead log, to a new file.
pub fn copy_registrar_file(from: &Path, to: &Path) -> Result<()> {
    let mut original = open_sqlite(from, "ro", PATIENCE)?;
    if applied_on_sqlite(&mut original)?.is_empty() {
        return Err(StoreError::Other(format!(
            "{} is not a database of Registrar's",
            from.display()
        )));
    }
    diesel::sql_query("VACUUM INTO ?")
        .bind::<Text, _>(std::path::absolute(to)?.to_string_lossy())
        .execute(&mut original)?;
    #[cfg(unix)]
    std::fs::set_permissions(to, std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
    Ok(())
}

/// A database that has been in use has a write-ahead log, and a backup has none.
pub fn is_backup(path: &Path) -> Result<bool> {
    // Only a connection that may write tidies the log away as it closes. Asking writes nothing.
    let file = &mut open_sqlite(path, "rw", Duration::from_secs(5))?;
    let mode: String = sql::<Text>("PRAGMA journal_mode").get_result(file)?;
    Ok(mode != "wal" && !applied_on_sqlite(file)?.is_empty())
}

async fn on_postgres<T: Send + 'static>(
    url: &str,
    work: impl FnOnce(&mut BlockingPostgres) -> Result<T> + Send + 'static,
) -> Result<T> {
    let (connection, _watchdog) = postgres::connect(url, PATIENCE).await?;
    tokio::task::spawn_blocking(move || work(&mut connection.into())).await?
}

fn applied_on_sqlite(connection: &mut SqliteConnection) -> Result<Vec<String>> {
    let tables: Vec<String> =
        sql::<Text>("SELECT name FROM sqlite_schema WHERE type = 'table'").load(connection)?;
    if tables.iter().any(|table| table == MIGRATIONS_TABLE) {
        Ok(sql::<Text>(&format!("SELECT version FROM {MIGRATIONS_TABLE}")).load(connection)?)
    } else if tables.is_empty() {
        Ok(Vec::new())
    } else {
        Err(StoreError::other(
            "this SQLite file belongs to another program; to bring in a Contoso University \
             database, use `registrar import contoso FILE`",
        ))
    }
}

fn applied_on_postgres(connection: &mut BlockingPostgres) -> Result<Vec<String>> {
    let exists = format!("SELECT to_regclass('{MIGRATIONS_TABLE}') IS NOT NULL");
    if !sql::<diesel::sql_types::Bool>(&exists).get_result::<bool>(connection)? {
        return Ok(Vec::new());
    }
    Ok(sql::<Text>(&format!("SELECT version::text FROM {MIGRATIONS_TABLE}")).load(connection)?)
}

/// Whether every migration is applied. One that this release does not know is an error.
fn is_current<DB: Backend>(source: &EmbeddedMigrations, applied: &[String]) -> Result<bool> {
    let known = MigrationSource::<DB>::migrations(source).map_err(failed)?;
    let known: Vec<String> = known.iter().map(|step| step.name().version().to_string()).collect();
    match applied.iter().find(|version| !known.contains(version)) {
        Some(unknown) => Err(StoreError::Other(format!(
            "this database was written by a newer release of Registrar (it has migration \
             {unknown}); upgrade Registrar to open it"
        ))),
        None => Ok(applied.len() == known.len()),
    }
}

fn failed(cause: Box<dyn std::error::Error + Send + Sync>) -> StoreError {
    StoreError::Other(format!("migration failed: {cause}"))
}
