//! The seats that the waitlists gave, read from the change log.

use std::collections::HashMap;

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    BatchId, Course, Enrollment, Id, Kind,
    schedule::{WaitlistMove, WaitlistMoves, place_in_words},
};

use crate::{
    Actor, Result,
    context::Context,
    database::{
        Connection,
        schema::{batches, changes, waits},
    },
    mapping::{chunk_size, log::Action},
    queries::{access, read},
};

/// What the waitlists did is the next batch, whose receipt names the one that caused it.
pub async fn caused_by(cx: &Context, batch: BatchId) -> Result<WaitlistMoves> {
    cx.actor.role()?;
    let db = &mut *cx.borrow().await?;
    let next = batches::table.filter(batches::id.gt(batch.0)).order(batches::id);
    let next = next.select((batches::id, batches::action, batches::receipt));
    match next.first::<(i64, String, String)>(db).await.optional()? {
        Some((id, action, cause))
            if action == Action::WAITLIST.name && cause.parse() == Ok(batch.0) =>
        {
            in_batch(db, &cx.actor, BatchId(id), 0).await
        }
        _ => Ok(WaitlistMoves::default()),
    }
}

/// The seats in the changes of `batch` that follow the change `after`. It leaves out the enrollments
/// that `actor` may not see, so a student never learns another's name.
pub async fn in_batch(
    db: &mut Connection,
    actor: &Actor,
    batch: BatchId,
    after: i64,
) -> Result<WaitlistMoves> {
    let seats = changes::table
        .filter(changes::batch_id.eq(batch.0).and(changes::id.gt(after)))
        .filter(changes::kind.eq(Kind::Enrollments.slug()).and(changes::new_values.is_not_null()))
        .order(changes::id)
        .select((changes::record_id, changes::old_values));
    let seats: Vec<(i64, Option<String>)> = seats.load(db).await?;
    let mut moves = Vec::new();
    for chunk in seats.chunks(chunk_size()) {
        let ids = Vec::from_iter(chunk.iter().map(|(id, _)| Id(*id)));
        let visible = access::visible(actor, db, Kind::Enrollments, &ids).await?;
        let mut enrollments = read::by_ids(db, Kind::Enrollments.into(), &visible).await?;
        let courses = enrollments.values().filter_map(|one| one.values.of(Enrollment::COURSE).id());
        let courses = Vec::from_iter(courses);
        let courses = read::bare_by_ids(db, Kind::Courses, &courses).await?;
        let numbers: HashMap<Id, String> = courses
            .iter()
            .filter_map(Course::from_record)
            .map(|one| (one.id, one.number))
            .collect();
        // A student who was moved twice is named once, with the seat that they end in.
        moves.extend(chunk.iter().filter_map(|(id, old)| {
            let values = enrollments.remove(&Id(*id))?.values;
            let number = numbers.get(&values.of(Enrollment::COURSE).id()?)?;
            let parts = [Enrollment::SECTION, Enrollment::LINKED_SECTIONS].into_iter();
            let codes = parts.flat_map(|key| values.of(key).links()).map(|part| &*part.name.given);
            let student = values.of(Enrollment::STUDENT).links().first()?.clone();
            Some(WaitlistMove::new(student, place_in_words(number, codes), old.is_some()))
        }));
    }
    Ok(WaitlistMoves::new(moves))
}

/// The id of the log's last change.
pub async fn last_change(db: &mut Connection) -> Result<i64> {
    let last = changes::table.select(dsl::max(changes::id));
    Ok(last.get_result::<Option<i64>>(db).await?.unwrap_or(0))
}

pub async fn is_anyone_waiting(db: &mut Connection) -> Result<bool> {
    Ok(waits::table.select(waits::id).first::<i64>(db).await.optional()?.is_some())
}
