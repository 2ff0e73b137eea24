//! A form of a page that the server alone renders, as it comes back from a post.

use registrar_domain::{Error, Params};

use crate::server_fns::posted::{Posted, PostedState};

/// A form that was posted and is shown again.
#[derive(Clone, Default)]
pub struct ReturnedForm {
    pub posted: Params,
    pub message: Option<String>,
}

impl ReturnedForm {
    pub fn refused(posted: &Params, error: &Error) -> Posted {
        Posted::again(
            Self { posted: posted.clone(), message: Some(error.advice("do that")) },
            Some(error),
        )
    }

    /// For a page that the server shows with a message, though nothing was posted.
    pub fn with_status(self, status: u16) -> Posted {
        Posted::Again(PostedState::new(self), status)
    }
}
