//! Reading a student's registration, and changing it.

use futures::FutureExt;
use registrar_domain::{
    Edit, Error, Id, Kind, Value, Values,
    registration::{Registered, Request, Step},
};

use super::write;
use crate::{
    Actor, Fault, Result,
    context::Context,
    edits::{apply, rows, seats},
    mapping::log::Action,
    queries::{access, registration::snapshot::SnapshotLoader},
    transaction::{End, Transaction, log::KeyUse},
};

pub async fn register(cx: &Context, student: Id, request: Request) -> Result<Registered> {
    let sections = Vec::from_iter(request.wishes.iter().map(|(section, _)| *section));
    if sections.len() > Request::MAX_WISHES {
        return Err(Fault::bad_request(format!(
            "A registration names at most {} sections.",
            Request::MAX_WISHES
        )));
    } else if let Some(at) = (1..sections.len()).find(|at| sections[..*at].contains(&sections[*at]))
    {
        return Err(Fault::bad_request(format!("Section {} is named twice.", sections[at])));
    }
    write::run_again_if_overtaken(cx, Action::REGISTER, move |tx| {
        register_in(tx, student, request.clone()).boxed()
    })
    .await
}

async fn register_in(
    tx: &mut Transaction,
    student: Id,
    request: Request,
) -> Result<End<Registered>> {
    let is_in_person = !tx.rules.actor.role()?.edits();
    access::visible(&tx.rules.actor, &mut tx.db, Kind::Students, &[student])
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
    let sections = Vec::from_iter(request.wishes.iter().map(|(section, _)| *section));
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.rules.college).await?;
    let mut candidate =
        loader.take_out(&mut tx.db, student, &sections).await?.ok_or(Error::NotFound)?;
    if let Some(unknown) = sections.iter().find(|section| loader.desk.offer(**section).is_none()) {
        return Err(Fault::bad_request(format!(
            "There is no section {unknown}. It may have been deleted."
        )));
    }
    let (steps, mut refusals) = loader.desk.try_out(&mut candidate, &request, is_in_person);
    tx.rules.admission.sift(&mut refusals);
    if !refusals.is_empty() {
        return Ok(End::RollBack(Registered::Refused(refusals)));
    }
    // The rules have said what may be written, which is more than a student's role would.
    tx.rules.actor = Actor::Operator;
    let (mut dropped, mut left, mut seated, mut waits) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for step in steps {
        match step {
            Step::Drop(enrollment) => dropped.push(enrollment),
            Step::StopWaiting(section) => left.extend(seats::wait_of(tx, student, section).await?),
            Step::Enter(taken) => seated.push((student, taken)),
            Step::Wait(section) => {
                let values = Values::from([
                    ("student", Value::link(student)),
                    ("section", Value::link(section)),
                ]);
                waits.push(Edit::add(Kind::Waits, values));
            }
        }
    }
    rows::remove_by_ids(tx, Kind::Enrollments, &dropped).await?;
    rows::remove_by_ids(tx, Kind::Waits, &left).await?;
    seats::seat(tx, seated).await?;
    apply::apply_whole(tx, waits).await?;
    tx.seat_changes.entered.clear();
    Ok(End::Commit(Registered::Done(tx.batch.flush(&mut tx.db).await?)))
}
