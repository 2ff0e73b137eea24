//! Who is where in the week: one person's sections, and the rooms and instructors that are booked twice.

use registrar_domain::{
    Enrollment, Id, Kind, Link, Role,
    registration::{Seating, SectionListing, TermState},
    schedule,
};

use super::{
    sections,
    snapshot::{SnapshotLoader, listings},
    student,
};
use crate::{
    Result, StoreError,
    context::Context,
    fold,
    mapping::{
        Condition, Slot,
        related::{self, Members},
    },
    queries::read,
};

#[derive(Clone, Debug, PartialEq)]
pub struct Timetable {
    pub kind: Kind,
    pub person: Link,
    /// Those that have not ended, and in which the person has sections. The earliest comes first.
    pub terms: Vec<(TermState, Vec<SectionListing>)>,
}

pub async fn timetable(cx: &Context, kind: Kind, id: Id) -> Result<Timetable> {
    let (person, periods, own) = match kind {
        Kind::Students => {
            let (snapshot, student) = student::registration(cx, id, &[]).await?;
            let own =
                snapshot.offers().iter().filter(|listing| student.is_in(listing.seats.section));
            (student.student.clone(), snapshot.periods.clone(), Vec::from_iter(own.cloned()))
        }
        Kind::Instructors => {
            let (person, db) = (read::get(cx, kind, id).await?.link(), &mut *cx.borrow().await?);
            let mut taught = read::bare_where(
                db,
                Kind::Sections,
                related::having(Kind::Sections, Members::OneOf(vec![id])),
            )
            .await?;
            read::complete(db, Kind::Sections.into(), &mut taught).await?;
            (
                person,
                SnapshotLoader::open(db, cx.whole_college()).await?.seating.snapshot.periods,
                listings(db, &taught).await?,
            )
        }
        _ => {
            return Err(StoreError::bad_request("Only students and instructors have a timetable."));
        }
    };
    Ok(Timetable { kind, person, terms: schedule::timetable(periods, own) })
}

pub async fn section_troubles(cx: &Context, section: Id) -> Result<Vec<String>> {
    cx.actor.must(Role::sees_everything)?;
    let (db, mut students) = (&mut *cx.borrow().await?, Vec::new());
    let mut loader = SnapshotLoader::open(db, cx.whole_college()).await?;
    loader.learn(db, &[], &[section]).await?;
    let snapshot = &loader.seating.snapshot;
    let Some(listing) =
        snapshot.offer(section).filter(|listing| snapshot.is_current(Some(listing.term)))
    else {
        return Ok(Vec::new());
    };
    let waits = (!listing.seats.is_full()).then_some(Kind::Waits);
    for kind in [Kind::Enrollments].into_iter().chain(waits) {
        let own = read::bare_where(
            db,
            kind,
            Condition::ids(Slot::Value(Enrollment::SECTION), &[section]),
        )
        .await?;
        students.extend(own.iter().filter_map(|one| one.values.of(Enrollment::STUDENT).id()));
    }
    loader.learn(db, &students, &[]).await?;
    let Seating { snapshot, students: known, .. } = &loader.seating;
    Ok(schedule::student_warnings(
        snapshot,
        section,
        students.iter().filter_map(|id| known.get(id)),
    ))
}

pub async fn double_bookings(cx: &Context, term: Id, only: Option<Id>) -> Result<Vec<String>> {
    cx.actor.must(Role::sees_everything)?;
    let db = &mut *cx.borrow().await?;
    let sections = sections::of_term(db, Kind::Sections.into(), term).await?;
    Ok(schedule::double_bookings(&listings(db, &sections).await?, only, fold))
}
