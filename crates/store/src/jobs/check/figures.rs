//! Working out every student's GPA and credits anew.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;

use crate::{
    Result, context::Context, database::schema::college, mapping::log::Action, operations::write,
    queries::gpas::students_after, steps::gpas, transaction::End,
};

/// After a migration or a restore has left them so.
pub async fn renew_if_stale(cx: &Context) -> Result<()> {
    let marked = college::table.select(college::has_stale_figures);
    if marked.get_result::<i64>(&mut *cx.borrow().await?).await? != 0 {
        tracing::info!("working out every student's GPA, once");
        renew(cx).await?;
    }
    Ok(())
}

/// Returns how many students had stale ones. Other writes get their turns between its chunks.
pub async fn renew(cx: &Context) -> Result<usize> {
    let (mut ids, mut renewed) = (Vec::new(), 0);
    loop {
        let last = ids.last().copied();
        let count;
        (ids, count) = write::run(cx, Action::UPKEEP, move |tx| async move {
                let (db, college) = (&mut *tx.db, tx.policy.college);
                let ids = students_after(db, last.as_ref()).await?;
                let count = gpas::renew_among(db, college, &ids).await?;
                if ids.is_empty() {
                    let orphans = "DELETE FROM standings WHERE NOT EXISTS (SELECT 1 FROM students WHERE id = student_id)";
                    diesel::sql_query(orphans).execute(db).await?;
                    diesel::update(college::table).set(college::has_stale_figures.eq(0)).execute(db).await?;
                }
                Ok(End::Commit((ids, count)))
            }.boxed()).await?;
        renewed += count;
        if ids.is_empty() {
            return Ok(renewed);
        }
    }
}
