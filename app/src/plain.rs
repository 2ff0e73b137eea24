//! Forms without JavaScript. A post is answered by a redirect once it has succeeded, and otherwise
//! by the same page again, built from what was posted, so that no input is lost.

use std::{any::Any, sync::Arc};

use leptos::prelude::use_context;
use registrar_domain::{Error, Params};
use registrar_store::Store;

use crate::{
    editor::{self, deletion},
    pages::{
        accounts::{self, sign_in},
        courses::{credits, enroll, gradebook},
        history::removals,
        records::erase,
    },
    server_fns::notice::Notice,
    ui::forms::Again,
};

pub enum Posted {
    Redirect(String, Option<Notice>),
    Again(Kept, u16),
    SignedIn { secret: String, next: String, notice: Option<Notice> },
}

/// A page's state after a post, handed to that page in place of what it would load.
#[derive(Clone)]
pub struct Kept(Arc<dyn Any + Send + Sync>);

impl Kept {
    pub(crate) fn of_type<T: Clone + 'static>() -> Option<T> {
        use_context::<Self>()?.0.downcast_ref().cloned()
    }
}

impl Posted {
    /// A conflict or a mistake is an ordinary answer; only an `error` changes the status.
    pub(crate) fn again(state: impl Any + Send + Sync, error: Option<&Error>) -> Self {
        Self::Again(Kept(Arc::new(state)), error.map_or(200, Error::status))
    }
}

pub async fn post(
    store: &Store,
    path: &str,
    query: &Params,
    form: &Params,
) -> Result<Posted, Error> {
    let or_again = |result: Result<Posted, Error>| {
        Ok(result.unwrap_or_else(|error| Again::refused(form, &error)))
    };
    match path.split('/').skip(1).collect::<Vec<_>>()[..] {
        [""] => Ok(Posted::Redirect("/".into(), Some(Notice::of_sample(&store.seed(None).await?)))),
        ["sign-in"] => Ok(sign_in::post(store, query, form).await),
        ["set-up"] => Ok(sign_in::post_set_up(store, query, form).await),
        ["account"] => or_again(accounts::post_own(store, form).await),
        ["accounts"] => or_again(accounts::post(store, form).await),
        ["undo"] => removals::post_undo(store, form).await,
        ["restore"] => removals::post_restore(store, form).await,
        [kind, id, "erase"] => or_again(erase::post(store, kind.parse()?, id.parse()?, form).await),
        ["courses", "credits"] => credits::post(store, query, form).await,
        ["courses", id, "enroll"] => enroll::post(store, id.parse()?, form).await,
        ["courses", id, "gradebook"] => gradebook::post(store, id.parse()?, query, form).await,
        [kind, "new"] => editor::plain::post(store, kind.parse()?, None, query, form).await,
        [kind, id, "edit"] => {
            editor::plain::post(store, kind.parse()?, Some(id.parse()?), query, form).await
        }
        [kind, id, "delete"] => {
            deletion::post(store, kind.parse()?, id.parse()?, query, form).await
        }
        _ => Err(Error::NotFound),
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
