//! Serving the waitlists when nothing but time has passed.

use futures::FutureExt;

use super::write;
use crate::{
    Result, context::Context, mapping::log::Action, queries::registration::queue, transaction::End,
};

/// It takes the write lock only if somebody waits for a seat that is free.
pub async fn serve(cx: &Context) -> Result<()> {
    let queue = queue::servable(&mut *cx.borrow().await?, cx.whole_college()).await?;
    if queue.is_empty() {
        return Ok(());
    }
    write::run(cx, Action::UPKEEP, |tx| {
        tx.seat_changes.everyone = true;
        async { Ok(End::Commit(())) }.boxed()
    })
    .await
}
