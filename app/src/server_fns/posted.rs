//! The answer to a form that was posted without JavaScript, and the state that such a form carries.

use std::{any::Any, sync::Arc};

use leptos::prelude::use_context;
use registrar_domain::{Error, Params};

use super::notice::Notice;

pub enum Posted {
    Redirect(String, Option<Notice>),
    Again(PostedState, u16),
    SignedIn { secret: String, next: String, notice: Option<Notice> },
}

/// A page's state after a post, handed to that page in place of what it would load. Without JavaScript,
/// Leptos's `ActionForm` redirects back after a failure, and what was typed is gone.
#[derive(Clone)]
pub struct PostedState(Arc<dyn Any + Send + Sync>);

impl PostedState {
    pub(crate) fn new(state: impl Any + Send + Sync) -> Self {
        Self(Arc::new(state))
    }

    pub(crate) fn of_type<T: Clone + 'static>() -> Option<T> {
        use_context::<Self>()?.0.downcast_ref().cloned()
    }
}

impl Posted {
    /// A conflict or a mistake is an ordinary answer; only an `error` changes the status.
    pub(crate) fn again(state: impl Any + Send + Sync, error: Option<&Error>) -> Self {
        Self::Again(PostedState::new(state), error.map_or(200, Error::status))
    }
}

/// Reads the JSON that a form carried in the hidden field `name`.
pub(crate) fn carried<T: serde::de::DeserializeOwned>(
    form: &Params,
    name: &str,
) -> Result<T, Error> {
    serde_json::from_str(form.of(name)).map_err(|_| {
        Error::BadRequest(format!("The form's hidden “{name}” field is missing or damaged."))
    })
}
