//! Giving free seats to those who wait, first come, first served.

use std::{collections::BTreeSet, mem};

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use registrar_domain::{
    Course, Enrollment, Id, Kind, Role, WaitlistEntry,
    registration::{Admission, Queued, SeatChanges, WaitlistRound},
};

use super::gpas;
use crate::{
    Actor, Result,
    database::schema::waits,
    edits::{rows, seats},
    mapping::{Condition, Slot, Statement, chunk_size, log::Action, related},
    queries::{
        read,
        registration::{
            queue, relatives,
            snapshot::{SnapshotLoader, waits_where},
        },
    },
    transaction::{Transaction, log::Batch},
};

/// In the history. No account's name has a space.
const ACTOR: &str = "the waitlist";

const HAS_THE_COURSE: &str = "EXISTS (SELECT 1 FROM enrollments \
    WHERE student_id = waits.student_id AND course_id = waits.course_id AND term_id = waits.term_id)";

/// Ends the waits of those who now have what they waited for, or got another section of its course or a W.
/// It is part of the write that seated them, so that its undo gives them their places back.
pub async fn end_met_waits(tx: &mut Transaction) -> Result<()> {
    if matches!(tx.policy.actor.role(), Ok(Role::Instructor)) {
        // An instructor could not undo a batch that has a wait in it, so the waitlist's own batch ends these.
        return Ok(());
    } else if tx.policy.past.is_some() || tx.batch.is(Action::MERGE) {
        // A seat or a W that is given back, or merged in, was had beside those waits before.
        tx.seat_changes.settled.clear();
    }
    let students = Vec::from_iter(tx.seat_changes.seated.drain().map(|id| id.0));
    for chunk in students.chunks(chunk_size()) {
        let theirs = waits::table.filter(waits::student_id.eq_any(chunk.to_vec()));
        let ids = Statement::new(theirs.filter(sql::<Bool>(HAS_THE_COURSE)).select(waits::id));
        let waits = waits_where(&mut tx.db, Condition::InSubquery(Slot::Id, ids)).await?;
        let ended = ended_among(tx, &waits).await?;
        rows::remove_by_ids(tx, Kind::Waits, &ended).await?;
    }
    tx.seat_changes.forget_seats();
    Ok(())
}

/// `waits` are of no more than a chunk of students.
async fn ended_among(tx: &mut Transaction, waits: &[WaitlistEntry]) -> Result<Vec<Id>> {
    if waits.is_empty() {
        return Ok(Vec::new());
    }
    let students = Vec::from_iter(BTreeSet::from_iter(waits.iter().map(|wait| wait.student)));
    let theirs = Condition::ids(Slot::Value(Enrollment::STUDENT), &students);
    let mut enrollments = read::bare_where(&mut tx.db, Kind::Enrollments, theirs).await?;
    enrollments.retain(|enrollment| !enrollment.values.of(Enrollment::SECTION).is_empty());
    for chunk in enrollments.chunks_mut(chunk_size()) {
        related::load(&mut tx.db, Kind::Enrollments, chunk).await?;
    }
    let enrollments = Vec::from_iter(enrollments.iter().filter_map(Enrollment::from_record));
    let courses = Vec::from_iter(waits.iter().map(|wait| wait.course));
    let courses = read::bare_by_ids(&mut tx.db, Kind::Courses, &courses).await?;
    let courses = courses.iter().filter_map(Course::from_record);
    let repeatable = BTreeSet::from_iter(courses.filter(|one| one.is_repeatable).map(|one| one.id));
    let is_ended = |wait: &&WaitlistEntry| {
        let is_repeatable = repeatable.contains(&wait.course);
        enrollments.iter().any(|enrollment| tx.seat_changes.ends(wait, enrollment, is_repeatable))
    };
    Ok(waits.iter().filter(is_ended).map(|wait| wait.id).collect())
}

/// What it does is an action of its own in the history. So nobody's undo takes a seat back from
/// whoever got it, and no student's name stands beside another's. Its receipt names the batch that caused it.
pub async fn give_free_seats(tx: &mut Transaction) -> Result<()> {
    // Another grading scale, or other class levels, may make a prerequisite met.
    tx.seat_changes.everyone |= tx.batch.is(Action::SETTINGS) || tx.batch.is(Action::UNDO);
    if tx.seat_changes.is_calm() {
        return Ok(());
    }
    let cause = tx.batch.flush(&mut tx.db).await?;
    act_as_the_waitlist(tx);
    tx.batch.receipt = cause.map(|batch| batch.0.to_string()).unwrap_or_default();
    serve(tx).await
}

/// Gives out the free seats, as part of the batch that is being written.
pub async fn serve(tx: &mut Transaction) -> Result<()> {
    end_met_waits(tx).await?;
    while serve_queues(tx).await? {}
    Ok(())
}

/// [Lets the queue go first](serve_first), if the write is one that may seat any number of newcomers.
pub async fn serve_before(tx: &mut Transaction) -> Result<()> {
    if [Action::BULK, Action::IMPORT, Action::UNDO].into_iter().any(|action| tx.batch.is(action)) {
        serve_first(tx, None).await?;
    }
    Ok(())
}

/// Gives out the seats that have become somebody's with no write, as when a clash ends with its term at
/// midnight. It comes before a write that may seat a newcomer in `sections`, or in any if there are none,
/// and stands even if that is refused. Says whether anyone got a seat.
pub async fn serve_first(tx: &mut Transaction, sections: Option<&[Id]>) -> Result<bool> {
    let mut reach = SeatChanges::default();
    reach.everyone = sections.is_none();
    reach.sections.extend(sections.into_iter().flatten());
    let (changes, policy) = (mem::replace(&mut tx.seat_changes, reach), tx.policy.clone());
    let batch = act_as_the_waitlist(tx);
    serve(tx).await?;
    let has_served = tx.batch.flush(&mut tx.db).await?.is_some();
    if has_served {
        gpas::renew(tx).await?;
        tx.keep_so_far().await?;
    }
    (tx.seat_changes, tx.policy, tx.batch) = (changes, policy, batch);
    Ok(has_served)
}

/// Returns the batch that was being written.
fn act_as_the_waitlist(tx: &mut Transaction) -> Batch {
    (tx.policy.actor, tx.policy.admission) = (Actor::Operator, Admission::Checked);
    tx.policy.past = None;
    mem::replace(&mut tx.batch, Batch::new(Action::WAITLIST, ACTOR.into()))
}

/// One round. Says whether another must follow.
async fn serve_queues(tx: &mut Transaction) -> Result<bool> {
    let queue = queue::servable(&mut tx.db, tx.policy.college).await?;
    if !is_reached(tx, &queue).await? {
        return Ok(false);
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let sections = Vec::from_iter(queue.iter().flat_map(|queued| queued.wait.sections()));
    loader.learn(&mut tx.db, &[], &sections).await?;

    let mut round = WaitlistRound::new(queue);
    while let Some(students) = round.serve(&mut loader.seating) {
        loader.learn(&mut tx.db, &students, &[]).await?;
    }
    let (needs_another, seated) = (round.needs_another(), round.into_seated());
    let waived = Vec::from_iter(seated.iter().map(|(id, taken)| loader.seating.waived(*id, taken)));
    for (id, waived) in seats::seat(tx, seated).await?.into_iter().zip(waived) {
        seats::note_overrides(tx, Kind::Enrollments, id, &waived).await?;
    }
    end_met_waits(tx).await?;
    tx.seat_changes.skip_checks();
    Ok(needs_another)
}

/// Whether the write may have brought the turn of anyone in `queue`.
async fn is_reached(tx: &mut Transaction, queue: &[Queued]) -> Result<bool> {
    let reaches = |changes: &SeatChanges| {
        queue.iter().any(|queued| changes.reaches(queued.student, &queued.wait))
    };
    if !queue.is_empty() && !reaches(&tx.seat_changes) {
        // A seat that one cross-listed section frees is the whole group's.
        for chunk in Vec::from_iter(tx.seat_changes.sections.clone()).chunks(chunk_size()) {
            let partners = relatives::cross_listed_with(chunk).rows(&mut tx.db).await?;
            tx.seat_changes.sections.extend(partners.iter().flatten().map(|cell| Id(cell.int())));
        }
    }
    Ok(reaches(&tx.seat_changes))
}
