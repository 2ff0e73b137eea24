//! Forms without JavaScript. A post is answered by a redirect once it has succeeded, and otherwise
//! by the same page again, built from what was posted, so that no input is lost.

use registrar_domain::{Error, Params};
use registrar_store::Store;

use crate::{
    pages::{
        accounts::{self, sign_in},
        courses::{credits, enroll, gradebook},
        history::removals,
        records::{delete, erase, save},
    },
    server_fns::notice::Notice,
    ui::forms::Again,
};

pub use crate::server_fns::posted::{Kept, Posted};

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
        [kind, "new"] => save::post(store, kind.parse()?, None, query, form).await,
        [kind, id, "edit"] => {
            save::post(store, kind.parse()?, Some(id.parse()?), query, form).await
        }
        [kind, id, "delete"] => delete::post(store, kind.parse()?, id.parse()?, query, form).await,
        _ => Err(Error::NotFound),
    }
}
