//! Forms without JavaScript. A post is answered by a redirect once it has succeeded, and otherwise
//! by the same page again, built from what was posted, so that no input is lost.

use registrar_domain::{Error, Params, registration::OVERRIDE};
use registrar_store::Store;

#[allow(deprecated)]
pub use crate::compat::Kept;
pub use crate::server_fns::posted::{Posted, PostedState};
use crate::{
    pages::{request::Post, returned_form::ReturnedForm},
    routes::{self, Page},
};

pub async fn post(
    store: &Store,
    path: &str,
    query: &Params,
    form: &Params,
) -> Result<Posted, Error> {
    let (route, at) = routes::find(path).ok_or(Error::NotFound)?;
    let take = route.post.ok_or(Error::NotFound)?;
    let store = &store.overriding(form.of(OVERRIDE));
    let post = Post { store, path, has_page: route.page.is_some(), at, query, form };
    // Where there is input to keep, it is the store that refuses, and the page that says so.
    let posted = match route.page {
        Some(Page::ServerHtml { .. }) => {
            take(post).await.unwrap_or_else(|error| ReturnedForm::refused(form, &error))
        }
        Some(_) => take(post).await?,
        None => {
            route.admit(store.actor().role()?, at)?;
            take(post).await?
        }
    };
    Ok(match posted {
        Posted::Redirect(next, Some(notice)) => {
            Posted::Redirect(next, Some(notice.with_waitlist_moves(store).await))
        }
        other => other,
    })
}
