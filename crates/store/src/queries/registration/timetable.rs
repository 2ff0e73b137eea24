//! Who is where in the week: one person's sections, and the rooms and instructors that are booked twice.

use registrar_domain::{
    Enrollment, Id, Kind, Link, Role, Section,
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
#[non_exhaustive]
pub struct PersonTimetable {
    pub kind: Kind,
    pub person: Link,
    /// Those that have not ended, and in which the person has sections. The earliest comes first. Labs are
    /// among the sections, and those that are cancelled or withdrawn from are not.
    pub terms: Vec<(TermState, Vec<SectionListing>)>,
}

pub async fn timetable(cx: &Context, kind: Kind, id: Id) -> Result<PersonTimetable> {
    let (person, terms) = match kind {
        Kind::Students => {
            let (snapshot, student) = student::registration(cx, id, &[]).await?;
            let own =
                snapshot.offers().iter().filter(|listing| student.is_in(listing.seats.section));
            let own = Vec::from_iter(own.cloned());
            (student.student, schedule::timetable(snapshot.periods, own))
        }
        Kind::Instructors => {
            (read::get(cx, kind, id).await?.link(), current_sections(cx, kind, id).await?)
        }
        _ => {
            return Err(StoreError::bad_request("Only students and instructors have a timetable."));
        }
    };
    Ok(PersonTimetable { kind, person, terms })
}

pub async fn current_sections(
    cx: &Context,
    kind: Kind,
    id: Id,
) -> Result<Vec<(TermState, Vec<SectionListing>)>> {
    cx.actor.must(|role| role.sees(Kind::Sections))?;
    let theirs = match kind {
        Kind::Instructors => {
            related::having(Kind::Sections, Section::INSTRUCTORS, Members::OneOf(vec![id]))
        }
        Kind::Courses => Condition::ids(Slot::Value(Section::COURSE), &[id]),
        _ => return Err(StoreError::bad_request("Only instructors and courses have sections.")),
    };
    let db = &mut *cx.borrow().await?;
    let snapshot = SnapshotLoader::open(db, cx.whole_college()).await?.seating.snapshot;
    let mut sections = read::bare_where(db, Kind::Sections, theirs).await?;
    sections.retain(|section| snapshot.is_current(section.values.of(Section::TERM).id()));
    read::complete(db, Kind::Sections.into(), &mut sections).await?;
    Ok(schedule::timetable(snapshot.periods, listings(db, &sections).await?))
}

pub async fn term_state(cx: &Context, term: Id) -> Result<Option<TermState>> {
    cx.actor.must(|role| role.sees(Kind::Terms))?;
    let loader = SnapshotLoader::open(&mut *cx.borrow().await?, cx.whole_college()).await?;
    Ok(loader.seating.snapshot.period(term).cloned())
}

pub async fn section_troubles(cx: &Context, section: Id) -> Result<Vec<String>> {
    cx.actor.must(Role::sees_everything)?;
    let (db, mut students) = (&mut *cx.borrow().await?, Vec::new());
    let mut loader = SnapshotLoader::open(db, cx.whole_college()).await?;
    loader.learn(db, &[], &[section]).await?;
    let snapshot = &loader.seating.snapshot;
    if !snapshot.offer(section).is_some_and(|listing| snapshot.is_current(Some(listing.term))) {
        return Ok(Vec::new());
    }
    let waits = (!snapshot.is_full(section)).then_some(Kind::Waits);
    for kind in [Kind::Enrollments].into_iter().chain(waits) {
        let own = read::bare_where(db, kind, related::in_sections(kind, &[section])).await?;
        students.extend(own.iter().filter_map(|one| one.values.of(Enrollment::STUDENT).id()));
    }
    loader.learn_with_waits(db, &students, &[]).await?;
    let Seating { snapshot, students: known, .. } = &loader.seating;
    // Someone who has withdrawn neither holds a seat nor waits for one.
    let students = students.iter().filter_map(|id| known.get(id));
    let students =
        students.filter(|student| student.is_in(section) || student.wait_for(section).is_some());
    Ok(schedule::student_warnings(snapshot, section, students))
}

pub async fn double_bookings(cx: &Context, term: Id, only: Option<Id>) -> Result<Vec<String>> {
    cx.actor.must(Role::sees_everything)?;
    let Some(term_state) = term_state(cx, term).await? else { return Ok(Vec::new()) };
    let db = &mut *cx.borrow().await?;
    let sections = sections::of_term(db, Kind::Sections.into(), term).await?;
    let listings = listings(db, &sections).await?;
    Ok(schedule::double_bookings(cx.college(), &term_state, &listings, only, fold))
}
