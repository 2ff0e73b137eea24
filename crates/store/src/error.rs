//! Why an operation failed, in full for the log and in safe words for the user.

use diesel::{
    pg::sql_state,
    result::{DatabaseErrorKind, Error::DatabaseError},
};
use registrar_domain::Error;

pub type Result<T, E = StoreError> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    /// An answer meant for the user.
    #[error(transparent)]
    Told(#[from] Error),
    #[error("the database is busy: {0}")]
    Busy(String),
    #[error("the disk is full: {0}")]
    Full(String),
    #[error("outside SQL changed a row in the middle of a write")]
    Overtaken,
    #[error("database error: {0}")]
    Database(diesel::result::Error),
    #[error("{0}")]
    Other(String),
}

impl StoreError {
    pub(crate) fn other(cause: impl ToString) -> Self {
        Self::Other(cause.to_string())
    }

    pub(crate) fn refused(why: impl Into<String>) -> Self {
        Self::Told(Error::Refused(why.into()))
    }

    pub(crate) fn bad_request(why: impl Into<String>) -> Self {
        Self::Told(Error::BadRequest(why.into()))
    }

    /// SQL_ASCII takes any text, but checks its length in bytes.
    pub(crate) fn in_encoding(self, encoding: Option<&str>) -> Self {
        match (&self, encoding) {
            (
                Self::Database(DatabaseError(DatabaseErrorKind::CheckViolation, _)),
                Some("SQL_ASCII"),
            ) => Self::bad_request(
                "The database's encoding is SQL_ASCII rather than UTF-8, so it counts some letters several times, and finds this text too long. Tell whoever runs the server.",
            ),
            _ => self,
        }
    }
}

impl From<diesel::result::Error> for StoreError {
    fn from(error: diesel::result::Error) -> Self {
        let DatabaseError(_, cause) = &error else { return Self::Database(error) };
        // PostgreSQL's messages are in its server's language, so only their codes count. diesel drops
        // SQLite's codes, but the library that is built in has one fixed text for each.
        match (cause.sqlstate(), cause.message()) {
            (Some(sql_state::LOCK_NOT_AVAILABLE | sql_state::T_R_DEADLOCK_DETECTED), text)
            | (None, text @ "database is locked") => Self::Busy(text.into()),
            (Some(sql_state::DISK_FULL), text) | (None, text @ "database or disk is full") => {
                Self::Full(text.into())
            }
            (Some(sql_state::UNTRANSLATABLE_CHARACTER), _) => Self::bad_request(
                "The database's encoding is not UTF-8, and has no place for one of these characters. Tell whoever runs the server.",
            ),
            _ => Self::Database(error),
        }
    }
}

impl From<std::io::Error> for StoreError {
    fn from(error: std::io::Error) -> Self {
        match error.kind() {
            std::io::ErrorKind::StorageFull => Self::Full(error.to_string()),
            _ => Self::other(error),
        }
    }
}

impl From<serde_json::Error> for StoreError {
    fn from(error: serde_json::Error) -> Self {
        Self::other(error)
    }
}

impl From<tokio::task::JoinError> for StoreError {
    fn from(error: tokio::task::JoinError) -> Self {
        Self::other(error)
    }
}

/// The only way from a fault to a page: the cause goes to the log, and no further.
impl From<StoreError> for Error {
    fn from(fault: StoreError) -> Self {
        match fault {
            StoreError::Told(error) => error,
            StoreError::Busy(_) | StoreError::Overtaken => {
                tracing::warn!("{fault}");
                Self::Busy
            }
            StoreError::Full(_) => {
                tracing::error!("{fault}");
                Self::DiskFull
            }
            StoreError::Database(_) | StoreError::Other(_) => {
                tracing::error!("{fault}");
                Self::Unavailable
            }
        }
    }
}
