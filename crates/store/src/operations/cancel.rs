//! Cancelling a section. Its preview is the same write, rolled back.

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{
    Edit, Enrollment, Error, Id, Kind, Link, Record, Section, Value, Values, Version,
    WaitlistEntry,
    registration::{Cancellation, CancellationPlan, CancellationPreview, Cancelled, Refused, Wait},
    schedule::WaitlistMoves,
};

use super::write;
use crate::{
    Result, StoreError,
    context::Context,
    database::{clock, schema::waits},
    edits::{apply::apply_whole, rows, seats},
    mapping::{Condition, log::Action, related},
    queries::{
        course_sections::{self, of_course_and_term},
        history::{cancellations::Receipt, waitlist_moves},
        read,
    },
    steps::waitlist,
    tokens::digest,
    transaction::{End, Transaction, log::KeyUse},
};

pub async fn preview(
    cx: &Context,
    section: Id,
    move_to: Option<Id>,
) -> Result<CancellationPreview> {
    write::run(cx, Action::CANCEL, move |tx| {
        async move {
            tx.rehearse();
            match carry_out(tx, section, move_to).await? {
                Ok((preview, _)) => Ok(End::RollBack(preview)),
                Err(refused) => Err(StoreError::refused(refused.detail)),
            }
        }
        .boxed()
    })
    .await
}

pub async fn run(cx: &Context, cancellation: Cancellation) -> Result<Cancelled> {
    write::run_again_if_overtaken(cx, Action::CANCEL, move |tx| {
        attempt(tx, cancellation.clone()).boxed()
    })
    .await
}

async fn attempt(tx: &mut Transaction, cancellation: Cancellation) -> Result<End<Cancelled>> {
    let Cancellation { key, section, move_to, shown, versions, .. } = cancellation;
    match tx.batch.claim(&mut tx.db, &key, &format!("{section} {move_to:?}")).await? {
        KeyUse::First => {}
        KeyUse::Reused => return Ok(End::RollBack(Cancelled::KeyReused)),
        KeyUse::Retry { batch, receipt } => {
            let (fates, after): Receipt = serde_json::from_str(&receipt)?;
            let waitlist_moves =
                waitlist_moves::in_batch(&mut tx.db, &tx.policy.actor, batch, after).await?;
            return Ok(End::RollBack(Cancelled::Done {
                batch: Some(batch),
                fates,
                waitlist_moves,
            }));
        }
    }
    let shape = tx.shape(Kind::Sections);
    let stored = read::by_ids(&mut tx.db, shape, &[section]).await?.remove(&section);
    let mut stored = stored.ok_or(Error::NotFound)?;
    if !versions.iter().any(|version| [stored.version, Version::ANY].contains(version)) {
        tx.policy.actor.redact(shape, &mut stored.values);
        return Ok(End::RollBack(Cancelled::Changed(stored)));
    }
    let (preview, after) = match carry_out(tx, section, move_to).await? {
        Ok(done) => done,
        Err(refused) => return Ok(End::RollBack(Cancelled::Refused(vec![refused]))),
    };
    if shown.is_some_and(|shown| shown != preview.fingerprint) {
        return Ok(End::RollBack(Cancelled::Stale(preview)));
    }
    let fates = preview.fates();
    tx.batch.receipt = serde_json::to_string(&(&fates, after))?;
    let batch = tx.batch.flush(&mut tx.db).await?;
    Ok(End::Commit(Cancelled::Done { batch, fates, waitlist_moves: preview.waitlist_moves }))
}

/// Returns what it did, and the change after which it served the waitlists.
async fn carry_out(
    tx: &mut Transaction,
    section: Id,
    move_to: Option<Id>,
) -> Result<Result<(CancellationPreview, i64), Refused>> {
    let mut loader = course_sections::load_around(&mut tx.db, tx.policy.college, section).await?;
    let own = loader.seating.snapshot.offer(section).ok_or(Error::NotFound)?;
    let (course, term) = (own.course, own.term);
    loader.learn(&mut tx.db, &[], move_to.as_slice()).await?;
    let mut plan = match CancellationPlan::close(&mut loader.seating.snapshot, section, move_to)? {
        Ok(plan) => plan,
        Err(refused) => return Ok(Err(refused)),
    };
    let in_closed = related::in_sections(Kind::Enrollments, &plan.closed);
    let enrollments = whole(tx, Kind::Enrollments, in_closed).await?;
    let enrollments = Vec::from_iter(enrollments.iter().filter_map(Enrollment::from_record));
    let wait_records = whole(tx, Kind::Waits, of_course_and_term(course, term)).await?;
    let mut waits = Vec::from_iter(wait_records.iter().filter_map(WaitlistEntry::from_record));
    waits.sort_by_key(|wait| wait.since.map(|since| since.instant()));
    let students =
        enrollments.iter().map(|one| one.student).chain(waits.iter().map(|one| one.student));
    let students = Vec::from_iter(students);
    loader.learn(&mut tx.db, &students, &[]).await?;
    plan.displace(&mut loader.seating, &enrollments, &waits, &tx.policy.admission);

    close(tx, &plan.closed).await?;
    rows::remove_by_ids(tx, Kind::Waits, &plan.ended_waits).await?;
    rows::remove_by_ids(tx, Kind::Enrollments, &plan.dropped).await?;
    for (id, overridden) in seats::seat(tx, plan.moved).await?.into_iter().zip(plan.overridden) {
        seats::note_overrides(tx, Kind::Enrollments, id, &overridden).await?;
    }
    let moved_waits = plan.moved_waits.iter().filter_map(|wait| {
        let stored = wait_records.iter().find(|record| Some(record.id) == wait.id)?;
        Some(Edit::change(stored, sections_of(wait)))
    });
    let moved_waits = moved_waits.collect();
    apply_whole(tx, moved_waits).await?;
    put_first_in_line(tx, term, plan.first_in_line).await?;
    // The plan has held these to the rules.
    tx.seat_changes.skip_checks();

    waitlist::end_met_waits(tx).await?;
    let left = read::bare_where(&mut tx.db, Kind::Waits, of_course_and_term(course, term)).await?;
    let mut preview = plan.preview;
    for wait in waits.iter().filter(|wait| !plan.ended_waits.contains(&wait.id)) {
        if left.iter().all(|record| record.id != wait.id) {
            preview.note_ended(&loader.seating.snapshot, wait);
        }
    }
    let (waitlist_moves, after) = serve_waitlists(tx).await?;
    preview.waitlist_moves = waitlist_moves;
    preview.fingerprint = digest(serde_json::to_string(&preview)?);
    Ok(Ok((preview, after)))
}

/// In the order of their ids.
async fn whole(tx: &mut Transaction, kind: Kind, condition: Condition) -> Result<Vec<Record>> {
    let (shape, mut records) =
        (tx.shape(kind), read::bare_where(&mut tx.db, kind, condition).await?);
    records.sort_by_key(|record| record.id);
    read::complete(&mut tx.db, shape, &mut records).await?;
    Ok(records)
}

/// Not as a planned edit, which is refused while the section has students.
async fn close(tx: &mut Transaction, sections: &[Id]) -> Result<()> {
    let (shape, cancelled) = (tx.shape(Kind::Sections), [(Section::CANCELLED, Value::YesNo(true))]);
    let cancelled = Values::from(cancelled);
    for record in read::by_ids(&mut tx.db, shape, sections).await?.into_values() {
        if !record.values.of(Section::CANCELLED).is_yes() {
            rows::update(tx, record, &cancelled).await?;
        }
    }
    Ok(())
}

fn sections_of(wait: &Wait) -> Values {
    let parts = Value::set(wait.linked_sections.iter().copied().map(Link::to));
    [(WaitlistEntry::SECTION, Value::link(wait.section)), (WaitlistEntry::LINKED_SECTIONS, parts)]
        .into()
}

/// They are timed a second before the term's earliest wait, since labs and cross-listed sections share
/// their queues. Among themselves they go by their ids.
async fn put_first_in_line(tx: &mut Transaction, term: Id, new: Vec<(Id, Wait)>) -> Result<()> {
    let (college, now) = (tx.policy.college, clock::now());
    let earliest =
        waits::table.filter(waits::term_id.eq(term.0)).select(dsl::min(waits::since_order));
    let earliest: Option<i64> = earliest.get_result(&mut tx.db).await?;
    let ahead = earliest.zip(clock::moment(college, now));
    let ahead = ahead.map_or(0, |(earliest, now)| (now.instant() - earliest + 1).max(0));
    let since = clock::moment(college, now - chrono::TimeDelta::seconds(ahead));
    let edit = |(student, wait): (Id, Wait)| {
        let own = Values::from([
            (WaitlistEntry::STUDENT, Value::link(student)),
            (WaitlistEntry::CREDITS, wait.credits.map_or(Value::Empty, Value::Credits)),
            (WaitlistEntry::SINCE, since.map_or(Value::Empty, Value::Moment)),
        ]);
        Edit::add(Kind::Waits, sections_of(&wait).with(&own))
    };
    let edits = new.into_iter().map(edit).collect();
    apply_whole(tx, edits).await
}

/// Unlike after other writes, these seats are given in the same batch, so that one Undo takes back all.
async fn serve_waitlists(tx: &mut Transaction) -> Result<(WaitlistMoves, i64)> {
    tx.batch.flush(&mut tx.db).await?;
    let after = waitlist_moves::last_change(&mut tx.db).await?;
    waitlist::serve(tx).await?;
    let moves = match tx.batch.flush(&mut tx.db).await? {
        Some(batch) => waitlist_moves::in_batch(&mut tx.db, &tx.policy.actor, batch, after).await?,
        None => WaitlistMoves::default(),
    };
    Ok((moves, after))
}

/// For an undo that has cancelled `sections` again: why not, if that strands anyone in one of them.
pub async fn stranded(tx: &mut Transaction, sections: &[Id]) -> Result<Option<String>> {
    if sections.is_empty() {
        return Ok(None);
    }
    for kind in [Kind::Enrollments, Kind::Waits] {
        let theirs =
            read::bare_where(&mut tx.db, kind, related::in_sections(kind, sections)).await?;
        if theirs.iter().any(|record| record.values.of(Enrollment::GRADE).is_empty()) {
            let why = "That would cancel a section that students are in or wait for. Press “Cancel section” on its page instead.";
            return Ok(Some(why.into()));
        }
    }
    Ok(None)
}
