//! A registration, from its request to its commit.

use futures::FutureExt;
use registrar_domain::{
    Error, Id, Kind,
    registration::{
        Decision, Overridden, Registered, Registrant, RegistrationRequest, RegistrationSnapshot,
        RegistrationStep,
    },
};

use super::write;
use crate::{
    Actor, Result,
    context::Context,
    edits::{rows, seats},
    mapping::log::Action,
    queries::{access, registration::snapshot::SnapshotLoader},
    steps::waitlist,
    transaction::{End, Transaction, log::KeyUse},
};

pub async fn run(cx: &Context, student: Id, request: RegistrationRequest) -> Result<Registered> {
    request.check()?;
    write::run_again_if_overtaken(cx, Action::REGISTER, move |tx| {
        attempt(tx, student, request.clone()).boxed()
    })
    .await
}

async fn attempt(
    tx: &mut Transaction,
    student: Id,
    request: RegistrationRequest,
) -> Result<End<Registered>> {
    let role = tx.policy.actor.role()?;
    access::visible(&tx.policy.actor, &mut tx.db, Kind::Students, &[student])
        .await?
        .pop()
        .ok_or(Error::NotFound)?;
    match tx.batch.claim(&mut tx.db, &request.key, &content(student, &request)).await? {
        KeyUse::First => {}
        KeyUse::Retry { batch, .. } => return Ok(End::RollBack(Registered::Done(Some(batch)))),
        KeyUse::Reused => return Ok(End::RollBack(Registered::KeyReused)),
    }
    let (mut snapshot, mut registrant) = load(tx, student, &request).await?;
    let contested = snapshot.free_and_awaited(&request);
    if !contested.is_empty() && waitlist::serve_first(tx, Some(&contested)).await? {
        (snapshot, registrant) = load(tx, student, &request).await?;
    }
    let (steps, overridden) =
        match snapshot.decide(registrant, &request, role, &tx.policy.admission)? {
            Decision::Granted(steps, overridden) => (steps, overridden),
            Decision::Refused(refusals) => return Ok(End::RollBack(Registered::Refused(refusals))),
        };
    // The rules have said what may be written, which is more than a student's role would.
    tx.policy.actor = Actor::Operator;
    take_steps(tx, student, steps, &overridden).await?;
    // They have also said which waits end, so the steps that follow need not load the student again.
    tx.seat_changes.skip_checks();
    tx.seat_changes.seated.clear();
    Ok(End::Commit(Registered::Done(tx.batch.flush(&mut tx.db).await?)))
}

/// What makes two requests the same.
fn content(student: Id, request: &RegistrationRequest) -> String {
    let wishes = format!("{student} {:?}", request.wishes);
    if request.credits.is_empty() { wishes } else { format!("{wishes} {:?}", request.credits) }
}

async fn load(
    tx: &mut Transaction,
    student: Id,
    request: &RegistrationRequest,
) -> Result<(RegistrationSnapshot, Registrant)> {
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let registrant = loader.take_out(&mut tx.db, student, &request.sections()).await?;
    Ok((loader.seating.snapshot, registrant.ok_or(Error::NotFound)?))
}

async fn take_steps(
    tx: &mut Transaction,
    student: Id,
    steps: Vec<RegistrationStep>,
    overridden: &[Overridden],
) -> Result<()> {
    let (mut dropped, mut withdrawn, mut left, mut seated, mut waits) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for step in steps {
        match step {
            RegistrationStep::Drop(taken) => dropped.push(taken),
            RegistrationStep::Withdraw(enrollment) => withdrawn.push(enrollment),
            RegistrationStep::StopWaiting(wait) => left.push(wait),
            RegistrationStep::Enter(taken) => seated.push(taken),
            RegistrationStep::Wait(wait) => waits.push(wait),
        }
    }
    let dropped_ids = Vec::from_iter(dropped.iter().filter_map(|taken| taken.id));
    rows::remove_by_ids(tx, Kind::Enrollments, &dropped_ids).await?;
    rows::remove_by_ids(tx, Kind::Waits, &left).await?;
    seats::withdraw(tx, withdrawn).await?;
    let seated_ids =
        seats::seat(tx, seated.iter().map(|one| (student, one.clone())).collect()).await?;
    let wait_ids = seats::wait(tx, student, waits.clone()).await?;

    let among = |sections: Vec<Id>| {
        Vec::from_iter(overridden.iter().filter(|one| sections.contains(&one.section)).cloned())
    };
    for (id, taken) in
        [dropped_ids, seated_ids].concat().into_iter().zip([dropped, seated].concat())
    {
        let own = among(taken.sections().collect());
        seats::note_overrides(tx, Kind::Enrollments, id, &own).await?;
    }
    for (id, wait) in wait_ids.into_iter().zip(waits) {
        let own = among(wait.sections().collect());
        seats::note_overrides(tx, Kind::Waits, id, &own).await?;
    }
    Ok(())
}
