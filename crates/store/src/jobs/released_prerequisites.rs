//! Linking the prerequisites that an earlier release stored as text alone, in its history too.

use std::collections::{HashMap, HashSet};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{BatchId, Id, Kind, registration::Prerequisites, text::caseless};

use crate::{
    Result,
    context::Context,
    database::{
        Connection,
        schema::{changes, college},
    },
    mapping::log::{Action, decode},
    operations::write,
    queries::prerequisites::{
        KEY, courses,
        links::{self, Linked, resolved},
        number, text,
    },
    steps::prerequisite_links,
    transaction::End,
};

/// After a migration or a restore has left them unlinked.
pub async fn link(cx: &Context) -> Result<()> {
    if !are_unlinked(&mut *cx.borrow().await?).await? {
        return Ok(());
    }
    write::run(cx, Action::CHECK, |tx| {
        async {
            // Another process may have got there first.
            if are_unlinked(&mut tx.db).await? {
                let rows = from_history(&mut tx.db).await?;
                links::store(&mut tx.db, &rows).await?;
                prerequisite_links::link_and_respell(tx).await?;
                let linked = college::has_unlinked_prerequisites.eq(0);
                diesel::update(college::table).set(linked).execute(&mut tx.db).await?;
            }
            Ok(End::Commit(()))
        }
        .boxed()
    })
    .await
}

async fn are_unlinked(db: &mut Connection) -> Result<bool> {
    let marked = college::table.select(college::has_unlinked_prerequisites);
    Ok(marked.get_result::<i64>(db).await? != 0)
}

/// Each text meant the courses that had its numbers when its batch ended. So this starts from today's
/// numbers, and takes the batches back one by one.
async fn from_history(db: &mut Connection) -> Result<Vec<(Id, Linked)>> {
    let today = courses(db).await?;
    let mut holders: HashMap<String, Id> =
        today.iter().map(|course| (caseless(&course.number), course.id)).collect();
    let log =
        changes::table.filter(changes::kind.eq(Kind::Courses.slug())).order(changes::id.desc());
    let columns = (changes::batch_id, changes::record_id, changes::old_values, changes::new_values);
    let log: Vec<(i64, i64, Option<String>, Option<String>)> = log.select(columns).load(db).await?;
    let values =
        |json: &Option<String>| decode(Kind::Courses.into(), json.as_deref().unwrap_or("{}"));
    let mut rows = Vec::new();
    for batch in log.chunk_by(|one, other| one.0 == other.0) {
        let mut seen = HashSet::new();
        for (id, course, old, new) in batch {
            let new = values(new)?;
            let is_written = new.has(KEY) && (old.is_some() || !text(&new).is_empty());
            if is_written
                && seen.insert(course)
                && let Ok(typed) = Prerequisites::of_courses_alone(text(&new))
                && let Some(needs) = resolved(&typed, |one| holders.get(&caseless(one)).copied())
            {
                let linked = Linked { batch: BatchId(*id), spelled: text(&new).into(), needs };
                rows.push((Id(*course), linked));
            }
        }
        for (_, course, old, new) in batch {
            let [old, new] = [values(old)?, values(new)?].map(|side| caseless(number(&side)));
            holders.remove(&new);
            holders.extend((!old.is_empty()).then_some((old, Id(*course))));
        }
    }
    Ok(rows)
}
