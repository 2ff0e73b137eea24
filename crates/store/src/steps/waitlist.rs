//! Giving free seats to those who wait, first come, first served.

use std::collections::BTreeSet;

use diesel::{
    dsl::sql,
    prelude::*,
    sql_types::{Bool, Date},
};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Id, Kind,
    registration::{Taken, Window},
};

use crate::{
    Actor, Result,
    context::admission::Admission,
    database::{clock, schema::waits},
    edits::{rows, seats::seat},
    mapping::{chunk_size, log::Action},
    queries::registration::snapshot::SnapshotLoader,
    transaction::{Transaction, log::Batch},
};

/// In the history. No account's name has a space.
const ACTOR: &str = "the waitlist";

const IN_CURRENT_SECTION_WITH_A_FREE_SEAT: [&str; 2] = [
    "section_id IN (SELECT id FROM sections WHERE term_id IN (SELECT id FROM terms WHERE end_date >= ",
    ") AND CASE WHEN EXISTS (SELECT 1 FROM waits WHERE section_id = sections.id)
        THEN capacity IS NULL OR capacity > (SELECT count(*) FROM enrollments WHERE section_id = sections.id) END)",
];

/// Ends the waits of those who are now in their section. It is part of the write that seated them,
/// so that its undo gives them their places back.
pub async fn end_met_waits(tx: &mut Transaction) -> Result<()> {
    let is_met = "EXISTS (SELECT 1 FROM enrollments WHERE student_id = waits.student_id AND section_id = waits.section_id)";
    let students = Vec::from_iter(tx.seat_changes.seated.drain().map(|id| id.0));
    for chunk in students.chunks(chunk_size()) {
        let met = waits::table.filter(waits::student_id.eq_any(chunk)).filter(sql::<Bool>(is_met));
        let ids: Vec<i64> = met.select(waits::id).load(&mut tx.db).await?;
        rows::remove_by_ids(tx, Kind::Waits, &Vec::from_iter(ids.into_iter().map(Id))).await?;
    }
    Ok(())
}

/// What it does is an action of its own in the history. So nobody's undo takes a seat back from
/// whoever got it, and no student's name stands beside another's.
pub async fn give_free_seats(tx: &mut Transaction) -> Result<()> {
    // Another grading scale may make a prerequisite met.
    tx.seat_changes.everyone |= tx.batch.is(Action::SETTINGS) || tx.batch.is(Action::UNDO);
    if tx.seat_changes.is_calm() {
        return Ok(());
    }
    tx.batch.flush(&mut tx.db).await?;
    tx.batch = Batch::new(Action::WAITLIST, ACTOR.into());
    (tx.rules.actor, tx.rules.admission) = (Actor::Operator, Admission::Checked);
    while serve_queues(tx).await? {}
    Ok(())
}

/// Says whether a student was moved, which frees a seat that this round has not looked at.
async fn serve_queues(tx: &mut Transaction) -> Result<bool> {
    let [before, after] = IN_CURRENT_SECTION_WITH_A_FREE_SEAT;
    let is_free = sql::<Bool>(before).bind::<Date, _>(clock::today(tx.rules.college)).sql(after);
    let queue = waits::table.filter(is_free).order((waits::since_order, waits::id));
    let queue: Vec<(i64, i64)> =
        queue.select((waits::student_id, waits::section_id)).load(&mut tx.db).await?;
    let mut queue =
        Vec::from_iter(queue.into_iter().map(|(student, section)| (Id(student), Id(section))));
    if !queue.iter().any(|(student, section)| tx.seat_changes.reaches(*student, *section)) {
        return Ok(false);
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.rules.college).await?;
    let sections = Vec::from_iter(BTreeSet::from_iter(queue.iter().map(|(_, section)| *section)));
    loader.learn(&mut tx.db, &[], &sections).await?;

    let (mut seated, mut at, mut has_moved) = (Vec::new(), 0, false);
    while let Some((student, section)) = queue.get(at).copied().filter(|_| !has_moved) {
        at += 1;
        let offer = loader.desk.offer(section).filter(|offer| !offer.seats.is_full());
        if offer
            .and_then(|offer| loader.desk.period(offer.term))
            .is_none_or(|period| period.window == Window::Closed)
        {
            continue;
        } else if !loader.students.contains_key(&student) {
            // Most seats go to one of the first few.
            let next = queue[at - 1..].iter().take(at.max(8)).map(|(student, _)| *student);
            loader.learn(&mut tx.db, &Vec::from_iter(next), &[]).await?;
        }
        let Some(candidate) = loader.students.get_mut(&student) else { continue };
        let is_again = |(other, taken): &(Id, Taken)| {
            let offer = loader.desk.offer(section).filter(|_| *other == student);
            offer
                .is_some_and(|offer| (offer.course, Some(offer.term)) == (taken.course, taken.term))
        };
        // A seat of this round must be written before its student can be moved on from it.
        if seated.iter().any(is_again) {
            has_moved = true;
            break;
        }
        let before = candidate.taken.clone();
        let Ok(taken) = loader.desk.promote(candidate, section) else { continue };
        has_moved = before.iter().any(|old| (old.course, old.term) == (taken.course, taken.term));
        seated.push((student, taken));
        queue.remove(at - 1);
        // The new enrollment may be the prerequisite that they were passed over for.
        at = queue[..at - 1].iter().position(|(other, _)| *other == student).unwrap_or(at - 1);
    }
    seat(tx, seated).await?;
    end_met_waits(tx).await?;
    tx.seat_changes.entered.clear();
    Ok(has_moved)
}
