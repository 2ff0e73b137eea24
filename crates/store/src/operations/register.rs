//! A registration, from its request to its commit.

use futures::FutureExt;
use registrar_domain::{
    Edit, Error, Id, Kind, Value, Values, WaitlistEntry,
    registration::{Decision, Registered, Request, Step},
};

use super::write;
use crate::{
    Actor, Result,
    context::Context,
    edits::{apply, rows, seats},
    mapping::log::Action,
    queries::{access, registration::snapshot::SnapshotLoader},
    transaction::{End, Transaction, log::KeyUse},
};

pub async fn run(cx: &Context, student: Id, request: Request) -> Result<Registered> {
    request.check()?;
    write::run_again_if_overtaken(cx, Action::REGISTER, move |tx| {
        attempt(tx, student, request.clone()).boxed()
    })
    .await
}

async fn attempt(tx: &mut Transaction, student: Id, request: Request) -> Result<End<Registered>> {
    let role = tx.policy.actor.role()?;
    access::visible(&tx.policy.actor, &mut tx.db, Kind::Students, &[student])
        .await?
        .pop()
        .ok_or(Error::NotFound)?;
    match tx
        .batch
        .claim(&mut tx.db, &request.key, &format!("{student} {:?}", request.wishes))
        .await?
    {
        KeyUse::First => {}
        KeyUse::Retry { batch, .. } => return Ok(End::RollBack(Registered::Done(Some(batch)))),
        KeyUse::Reused => return Ok(End::RollBack(Registered::KeyReused)),
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let registrant = loader.take_out(&mut tx.db, student, &request.sections()).await?;
    let registrant = registrant.ok_or(Error::NotFound)?;
    let steps =
        match loader.seating.snapshot.decide(registrant, &request, role, &tx.policy.admission)? {
            Decision::Granted(steps) => steps,
            Decision::Refused(refusals) => return Ok(End::RollBack(Registered::Refused(refusals))),
        };
    // The rules have said what may be written, which is more than a student's role would.
    tx.policy.actor = Actor::Operator;
    let (mut dropped, mut left, mut seated, mut waits) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for step in steps {
        match step {
            Step::Drop(enrollment) => dropped.push(enrollment),
            Step::StopWaiting(section) => left.extend(seats::wait_of(tx, student, section).await?),
            Step::Enter(taken) => seated.push((student, taken)),
            Step::Wait(section) => {
                let values = Values::from([
                    (WaitlistEntry::STUDENT, Value::link(student)),
                    (WaitlistEntry::SECTION, Value::link(section)),
                ]);
                waits.push(Edit::add(Kind::Waits, values));
            }
        }
    }
    rows::remove_by_ids(tx, Kind::Enrollments, &dropped).await?;
    rows::remove_by_ids(tx, Kind::Waits, &left).await?;
    seats::seat(tx, seated).await?;
    apply::apply_whole(tx, waits).await?;
    // The rules have passed these, so the admission step need not load them again.
    tx.seat_changes.entered.clear();
    Ok(End::Commit(Registered::Done(tx.batch.flush(&mut tx.db).await?)))
}
