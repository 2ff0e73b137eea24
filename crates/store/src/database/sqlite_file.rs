//! A SQLite database's file: making it, and keeping saves safe when someone moves it.
//!
//! SQLite finds its write-ahead log by name. A server whose file has been moved still has the log of
//! the old name, and a new database at that path would share it or delete it.

use std::{
    fs::{self, File, OpenOptions, TryLockError},
    io::ErrorKind,
    path::{Path, PathBuf},
    time::Duration,
};

use diesel_async::SimpleAsyncConnection;

use super::{Session, clock, connect};
use crate::{Location, Result, StoreError};

/// A server's hold on the path of its database. With PostgreSQL there is nothing to hold.
pub struct InService(Option<(File, Session)>);

pub async fn put_in_service(location: &Location) -> Result<InService> {
    let Location::Sqlite(path) = location else { return Ok(InService(None)) };
    let name = lock_file(path);
    // Reading is enough to lock one that another user has made.
    let lock = File::open(&name).or_else(|_| File::create(&name));
    let lock = lock.and_then(|lock| lock.lock_shared().map(|()| lock));
    let lock = lock.map_err(|error| failed("lock", &name, error))?;
    let mut session = connect(location, Duration::from_secs(2)).await?;
    // Opens the write-ahead log while the file is surely here.
    session.batch_execute("SELECT 1 FROM college").await?;
    Ok(InService(Some((lock, session))))
}

impl InService {
    /// Moves the latest saves from the write-ahead log into the file, under whatever name that has now.
    pub async fn end(self) -> Result<()> {
        let Some((_lock, mut session)) = self.0 else { return Ok(()) };
        Ok(session.batch_execute("PRAGMA wal_checkpoint(TRUNCATE)").await?)
    }
}

impl Location {
    /// Refuses a SQLite path that a running server has, also if its file is no longer there.
    pub fn expect_no_server(&self) -> Result<()> {
        match self {
            Self::Sqlite(path) if is_in_service(path)? => Err(in_service(path)),
            _ => Ok(()),
        }
    }
}

/// Makes a missing file, for its owner alone. SQLite gives its other files the same permissions.
pub fn create_if_missing(path: &Path) -> Result<()> {
    if path.exists() {
        return Ok(());
    }
    // Another process may have made it meanwhile.
    let (is_in_service, has_log) = (is_in_service(path)?, has_write_ahead_log(path));
    if path.exists() {
        return Ok(());
    } else if is_in_service {
        return Err(in_service(path));
    } else if has_log {
        set_write_ahead_log_aside(path)?;
    }
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.append(true).create(true).open(path).map_err(|error| failed("open", path, error))?;
    Ok(())
}

/// Tells the file that is at a path from any that takes its place.
#[derive(Clone, Copy, PartialEq)]
pub struct FileId {
    device: u64,
    inode: u64,
}

impl FileId {
    pub fn at(location: &Location) -> Option<Self> {
        #[cfg(unix)]
        if let Location::Sqlite(path) = location {
            use std::os::unix::fs::MetadataExt;
            return fs::metadata(path)
                .ok()
                .map(|file| Self { device: file.dev(), inode: file.ino() });
        }
        None
    }
}

fn is_in_service(path: &Path) -> Result<bool> {
    let name = lock_file(path);
    let lock = match File::open(&name) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(false),
        opened => opened.map_err(|error| failed("open", &name, error))?,
    };
    // Another process that is only looking has the lock for a moment too.
    for _ in 0..10 {
        match lock.try_lock() {
            Ok(()) => return Ok(false),
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(20)),
            Err(TryLockError::Error(error)) => return Err(failed("lock", &name, error)),
        }
    }
    Ok(true)
}

/// Its name starts with a dot, so that `mv registrar.db* …` leaves it where it is.
fn lock_file(path: &Path) -> PathBuf {
    let path = without_links(path);
    path.with_file_name(format!(".{}.lock", path.file_name().unwrap_or_default().display()))
}

/// Unlike `canonicalize`, this also follows a link whose file is gone.
fn without_links(path: &Path) -> PathBuf {
    let target = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), target).take(40).last().unwrap_or_default()
}

fn write_ahead_log(path: &Path) -> PathBuf {
    let mut name = without_links(path).into_os_string();
    name.push("-wal");
    name.into()
}

fn has_write_ahead_log(path: &Path) -> bool {
    fs::metadata(write_ahead_log(path)).is_ok_and(|log| log.len() > 0)
}

/// One that a killed server left holds the last saves of a file that has been moved since.
fn set_write_ahead_log_aside(path: &Path) -> Result<()> {
    let log = write_ahead_log(path);
    let aside = log.with_added_extension(clock::now().format("%Y%m%d-%H%M%S").to_string());
    fs::rename(&log, &aside).map_err(|error| failed("move", &log, error))?;
    tracing::warn!(
        "the last saves of the database that was here are now in {}. If that database is now OLD.db, \
         rename this file to OLD.db-wal before you open it",
        aside.display()
    );
    Ok(())
}

fn in_service(path: &Path) -> StoreError {
    StoreError::refused(format!(
        "A server is running on {}. Stop it first, or choose another path with --database.",
        Location::Sqlite(path.into())
    ))
}

fn failed(verb: &str, path: &Path, error: std::io::Error) -> StoreError {
    StoreError::Other(format!("cannot {verb} {}: {error}", Location::Sqlite(path.into())))
}
