//! Enrollments that were moved to another course, and kept the credits of the first.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{Change, Course, Enrollment, Id, Kind, Record, Value, Values};

use super::Damage;
use crate::{
    Result,
    database::{Connection, schema::changes},
    edits::rows,
    mapping::log::Action,
    queries::{history, read},
    transaction::Transaction,
};

pub struct OldCredits {
    enrollment: Record,
    /// What its course was worth when it moved there.
    right: Value,
}

impl Damage for OldCredits {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>> {
        async move {
            let moves = changes::table
                .filter(changes::kind.eq(Kind::Enrollments.slug()))
                .filter(changes::old_values.like("%\"course\"%"))
                .filter(changes::new_values.not_like("%\"credits\"%"));
            let moved: Vec<i64> = moves.select(changes::record_id).distinct().load(db).await?;
            let moved: Vec<Id> = moved.into_iter().map(Id).collect();
            let mut found = Vec::new();
            for enrollment in
                read::by_ids(db, Kind::Enrollments.into(), &moved).await?.into_values()
            {
                let right = credits_at_its_move(db, &enrollment).await?;
                let right =
                    right.filter(|right| right != enrollment.values.of(Enrollment::CREDITS));
                found.extend(right.map(|right| Self { enrollment, right }));
            }
            Ok(found)
        }
        .boxed()
    }

    fn mend(self, tx: &mut Transaction) -> BoxFuture<'_, Result<Option<String>>> {
        async move {
            let Self { enrollment, right } = self;
            let said = format!(
                "{} had kept the credits of the course that it was moved from. Credits: {} → {right}.",
                enrollment.name(),
                enrollment.values.of(Enrollment::CREDITS)
            );
            rows::update(tx, enrollment, &Values::from([(Enrollment::CREDITS, right)])).await?;
            Ok(Some(said))
        }
        .boxed()
    }
}

fn credits(values: &Option<Values>) -> Option<&Value> {
    values.as_ref()?.get(Course::CREDITS)
}

/// `None` wherever someone may have meant the credits that it has, or the history is not whole.
async fn credits_at_its_move(db: &mut Connection, enrollment: &Record) -> Result<Option<Value>> {
    let log = history::whole(db, enrollment.kind.into(), enrollment.id).await?;
    let sets = |change: &Change, key| {
        change.old.is_some() && change.new.as_ref().is_some_and(|new| new.has(key))
    };
    let last_move = log.iter().rfind(|(_, change)| sets(change, Enrollment::COURSE));
    let (Some((added_at, Change { old: None, new: Some(added), .. })), Some((moved_at, moved))) =
        (log.first(), last_move)
    else {
        return Ok(None);
    };
    let versions = log.iter().filter(|(_, change)| change.new.is_some()).count();
    let (first, last) = (added.of(Enrollment::COURSE), enrollment.values.of(Enrollment::COURSE));
    if ![Action::SAVE.name, Action::BULK.name].contains(&moved.action.as_str())
        || log.iter().any(|(_, change)| sets(change, Enrollment::CREDITS))
        || i64::try_from(versions) != Ok(enrollment.version.0)
        || first == last
        || worth(db, first, *added_at).await?.as_ref() != Some(added.of(Enrollment::CREDITS))
    {
        return Ok(None);
    }
    worth(db, last, *moved_at).await
}

/// A course's credits when a row of the log was written, if what came before and after agrees.
async fn worth(db: &mut Connection, course: &Value, row: i64) -> Result<Option<Value>> {
    let Some(id) = course.id() else { return Ok(None) };
    let stored = read::bare_by_ids(db, Kind::Courses, &[id]).await?.pop();
    let log = history::whole(db, Kind::Courses.into(), id).await?;
    let (earlier, later) = log.split_at(log.partition_point(|(other, _)| *other < row));
    let before = earlier.iter().rev().find_map(|(_, change)| credits(&change.new));
    let after = later.iter().find_map(|(_, change)| credits(&change.old));
    let after = after.or(stored.as_ref().map(|course| course.values.of(Course::CREDITS)));
    Ok(before.filter(|_| before == after).cloned())
}
