//! Linking the prerequisites that outside SQL has changed.

use futures::FutureExt;

use crate::{
    Result, context::Context, mapping::log::Action, operations::write,
    steps::prerequisite_links::link_and_respell, transaction::End,
};

/// Follows what outside SQL has done to the catalogue, and says whose prerequisites that changed.
pub async fn renew(cx: &Context) -> Result<Vec<String>> {
    let followed = write::run(cx, Action::CHECK, |tx| {
        async { link_and_respell(tx).await.map(End::Commit) }.boxed()
    })
    .await?;
    let said = |own| format!("The prerequisites of {own} now have their courses' numbers.");
    Ok(followed.respelled.into_iter().map(said).collect())
}
