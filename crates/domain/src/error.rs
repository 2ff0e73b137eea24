//! The one error type. It crosses from server to browser, so it holds only what a user may read.

use serde::{Deserialize, Serialize};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An operation that did not happen. Invalid input and conflicts are not errors: they are ordinary
/// outcomes of a save (see [`crate::Outcome`]).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Error {
    #[error("There is no such record. It may have been deleted.")]
    NotFound,
    /// The request cannot be understood; the text says why.
    #[error("{0}")]
    BadRequest(String),
    /// The request is sound, but the stored data stands in its way; the text says how.
    #[error("{0}")]
    Refused(String),
    /// The request is past a stated limit of size; the text says which.
    #[error("{0}")]
    TooLarge(String),
    #[error("You are not signed in, or your sign-in has expired.")]
    SignedOut,
    #[error("{0}")]
    Forbidden(String),
    #[error("{0}")]
    Throttled(String),
    /// Too many others are waiting. Nothing was done.
    #[error("The server is busy with other work, such as an import.")]
    Busy,
    /// The database or the network failed. The cause is in the server's log. A write may have gone through.
    #[error("The server or its database is not answering.")]
    Unavailable,
    #[error("The database's disk is full: tell whoever runs the server.")]
    DiskFull,
    /// The request has outlived its time limit, but goes on.
    #[error(
        "This is taking long, and may still finish. It is safe to send again: nothing is done twice."
    )]
    Unfinished,
    /// Nothing was done, for a cause that will pass or that the server's operator can mend; the text names it.
    #[error("{0}")]
    TryLater(String),
}

impl Error {
    pub fn status(&self) -> u16 {
        match self {
            Self::NotFound => 404,
            Self::BadRequest(_) => 400,
            Self::SignedOut => 401,
            Self::Forbidden(_) => 403,
            Self::Throttled(_) => 429,
            Self::Refused(_) => 409,
            Self::TooLarge(_) => 413,
            Self::Busy
            | Self::Unavailable
            | Self::DiskFull
            | Self::Unfinished
            | Self::TryLater(_) => 503,
        }
    }

    /// Whether the same request may well succeed a moment later.
    pub fn is_temporary(&self) -> bool {
        self.status() == 503
    }

    /// What to tell someone whose attempt to `verb` ("save", "delete") ended in this error.
    pub fn advice(&self, verb: &str) -> String {
        if self.is_temporary() && *self != Self::Unfinished {
            format!("Could not {verb}, try again. {self}")
        } else if *self == Self::SignedOut {
            format!("Could not {verb}. {self} Sign in, then try again; nothing here is lost.")
        } else {
            self.to_string()
        }
    }
}
