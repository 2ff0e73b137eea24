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
    registration::{Admission, WaitlistRound},
};

use crate::{
    Actor, Result,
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
    (tx.policy.actor, tx.policy.admission) = (Actor::Operator, Admission::Checked);
    while serve_queues(tx).await? {}
    Ok(())
}

/// One round. Says whether another must follow.
async fn serve_queues(tx: &mut Transaction) -> Result<bool> {
    let [before, after] = IN_CURRENT_SECTION_WITH_A_FREE_SEAT;
    let is_free = sql::<Bool>(before).bind::<Date, _>(clock::today(tx.policy.college)).sql(after);
    let queue = waits::table.filter(is_free).order((waits::since_order, waits::id));
    let queue: Vec<(i64, i64)> =
        queue.select((waits::student_id, waits::section_id)).load(&mut tx.db).await?;
    let queue =
        Vec::from_iter(queue.into_iter().map(|(student, section)| (Id(student), Id(section))));
    if !queue.iter().any(|(student, section)| tx.seat_changes.reaches(*student, *section)) {
        return Ok(false);
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let sections = Vec::from_iter(BTreeSet::from_iter(queue.iter().map(|(_, section)| *section)));
    loader.learn(&mut tx.db, &[], &sections).await?;

    let mut round = WaitlistRound::new(queue);
    while let Some(students) = round.serve(&mut loader.seating) {
        loader.learn(&mut tx.db, &students, &[]).await?;
    }
    let needs_another = round.needs_another();
    seat(tx, round.into_seated()).await?;
    end_met_waits(tx).await?;
    tx.seat_changes.entered.clear();
    Ok(needs_another)
}
