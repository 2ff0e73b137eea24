//! Reading a student's registration, and changing it.

use futures::FutureExt;
use registrar_domain::{
    Edit, Error, Id, Kind, ListQuery, Params, Role, Value, Values,
    registration::{Candidate, Desk, Offer, Registered, Request, Step},
};

use super::write::{self, End, Writer};
use crate::{
    Actor, Context, Fault, Result,
    database::Connection,
    edits::rows,
    queries::{
        list, read,
        registration::ledger::{Ledger, offers},
    },
    steps::waitlist,
    transaction::log::{Action, KeyUse},
};

pub async fn registration(cx: &Context, student: Id, sections: &[Id]) -> Result<(Desk, Candidate)> {
    cx.actor.must(Role::sees_whole_students)?;
    let sections = sections.to_vec();
    cx.read(move |db, cx| async move { desk_of(db, cx, student, &sections).await }.boxed()).await
}

pub async fn catalogue(
    cx: &Context,
    term: Id,
    search: &str,
    size: u32,
) -> Result<(Vec<Offer>, u64)> {
    let search = search.to_owned();
    cx.read(move |db, cx| async move { catalogue_on(db, cx, term, &search, size).await }.boxed())
        .await
}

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

async fn desk_of(
    db: &mut Connection,
    cx: &Context,
    student: Id,
    sections: &[Id],
) -> Result<(Desk, Candidate)> {
    let student =
        cx.actor.visible(db, Kind::Students, &[student]).await?.pop().ok_or(Error::NotFound)?;
    let mut ledger = Ledger::open(db, cx.whole_college()).await?;
    let mut student = ledger.take_out(db, student, sections).await?.ok_or(Error::NotFound)?;
    student.places.retain(|place| {
        ledger.is_current(ledger.desk.offer(place.section).map(|offer| offer.term))
    });
    let ids = Vec::from_iter(ledger.desk.offers().iter().map(|offer| offer.seats.section));
    for (id, section) in read::by_ids(db, Kind::Sections.into(), &ids).await? {
        let instructors = section.values.of("instructors").links().to_vec();
        ledger
            .desk
            .offer(id)
            .cloned()
            .into_iter()
            .for_each(|offer| ledger.desk.put(Offer { instructors: instructors.clone(), ..offer }));
    }
    Ok((ledger.desk, student))
}

async fn catalogue_on(
    db: &mut Connection,
    cx: &Context,
    term: Id,
    search: &str,
    size: u32,
) -> Result<(Vec<Offer>, u64)> {
    let query = |search: &str| {
        let params = Params::default().with("term", term).with("q", search).with("size", size);
        ListQuery::of(cx.shape(Kind::Sections), &params)
    };
    let mut page = list::page(db, cx, &query(search)?).await?;
    // BIO 101 is often typed without its space.
    if let Some(at) = search
        .find(|c: char| c.is_ascii_digit())
        .filter(|at| page.total == 0 && *at > 0 && search.len() < 30)
    {
        page = list::page(db, cx, &query(&format!("{} {}", &search[..at], &search[at..]))?).await?;
    }
    Ok((offers(db, &page.records).await?, page.total))
}

async fn register_in(tx: &mut Writer, student: Id, request: Request) -> Result<End<Registered>> {
    let is_in_person = !tx.rules.actor.role()?.edits();
    tx.rules
        .actor
        .visible(&mut tx.db, Kind::Students, &[student])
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
    let mut ledger = Ledger::open(&mut tx.db, tx.rules.college).await?;
    let mut candidate =
        ledger.take_out(&mut tx.db, student, &sections).await?.ok_or(Error::NotFound)?;
    if let Some(unknown) = sections.iter().find(|section| ledger.desk.offer(**section).is_none()) {
        return Err(Fault::bad_request(format!(
            "There is no section {unknown}. It may have been deleted."
        )));
    }
    let (steps, mut refusals) = ledger.desk.try_out(&mut candidate, &request, is_in_person);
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
            Step::StopWaiting(section) => {
                left.extend(waitlist::wait_of(tx, student, section).await?)
            }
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
    waitlist::seat(tx, seated).await?;
    waitlist::apply_whole(tx, waits).await?;
    tx.stirred.entered.clear();
    Ok(End::Commit(Registered::Done(tx.batch.flush(&mut tx.db).await?)))
}
