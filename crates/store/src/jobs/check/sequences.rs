//! Raising the id sequences that have fallen behind their tables.

use futures::FutureExt;

use crate::{
    Result,
    context::Context,
    mapping::{
        log::Action,
        sequences::{highest_seen, last, raise, tables},
    },
    operations::write,
    transaction::End,
};

/// Raises the sequences that would give out an id again, and says so if there were any.
pub async fn mend(cx: &Context) -> Result<Option<String>> {
    let mut behind = Vec::new();
    for table in tables() {
        let db = &mut *cx.borrow().await?;
        // In this order, a write that commits between the two does not look like a fault.
        if highest_seen(db, table).await? > last(db, table).await? {
            behind.push(table);
        }
    }
    if behind.is_empty() {
        return Ok(None);
    }
    let said = format!(
        "The id sequences of {} would have given out ids that were used before. They now go on above those.",
        registrar_domain::text::listed(&behind)
    );
    write::run(cx, Action::UPKEEP, |tx| {
        async {
            for table in behind {
                raise(&mut tx.db, table, 0).await?;
            }
            Ok(End::Commit(Some(said)))
        }
        .boxed()
    })
    .await
}
