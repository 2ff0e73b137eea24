//! Why an operation failed, in full for the log and in safe words for the user.

use registrar_domain::Error;

pub type Result<T, E = Fault> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Fault {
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

impl Fault {
    pub(crate) fn other(cause: impl ToString) -> Self {
        Self::Other(cause.to_string())
    }

    pub(crate) fn refused(why: impl Into<String>) -> Self {
        Self::Told(Error::Refused(why.into()))
    }

    pub(crate) fn bad_request(why: impl Into<String>) -> Self {
        Self::Told(Error::BadRequest(why.into()))
    }
}

impl From<diesel::result::Error> for Fault {
    fn from(error: diesel::result::Error) -> Self {
        // diesel gives these no kind of their own.
        let text = error.to_string();
        if ["database is locked", "lock timeout", "deadlock detected"]
            .iter()
            .any(|why| text.contains(why))
        {
            Self::Busy(text)
        } else if text.contains("disk is full") || text.contains("No space left") {
            Self::Full(text)
        } else {
            Self::Database(error)
        }
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        match error.kind() {
            std::io::ErrorKind::StorageFull => Self::Full(error.to_string()),
            _ => Self::other(error),
        }
    }
}

impl From<serde_json::Error> for Fault {
    fn from(error: serde_json::Error) -> Self {
        Self::other(error)
    }
}

impl From<tokio::task::JoinError> for Fault {
    fn from(error: tokio::task::JoinError) -> Self {
        Self::other(error)
    }
}

/// The only way from a fault to a page: the cause goes to the log, and no further.
impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Told(error) => error,
            Fault::Busy(_) | Fault::Overtaken => {
                tracing::warn!("{fault}");
                Self::Busy
            }
            Fault::Full(_) => {
                tracing::error!("{fault}");
                Self::DiskFull
            }
            Fault::Database(_) | Fault::Other(_) => {
                tracing::error!("{fault}");
                Self::Unavailable
            }
        }
    }
}
