//! Who is where in the week: one person's sections, and the rooms and instructors that are booked twice.

use std::collections::BTreeMap;

use registrar_domain::{
    Id, Kind, Link, Role,
    registration::{Candidate, Meeting, Offer, Period, Refused},
};

use super::{
    sections,
    snapshot::{SnapshotLoader, offers},
    student,
};
use crate::{
    Fault, Result,
    context::Context,
    fold,
    mapping::{
        Condition, Slot,
        related::{self, Members},
    },
    queries::read,
};

/// A term with more of them has one cause for most.
const MAX_DOUBLE_BOOKINGS: usize = 200;
const NO_ROOMS: [&str; 6] = ["", "online", "remote", "zoom", "tba", "tbd"];

#[derive(Clone, Debug, PartialEq)]
pub struct Timetable {
    pub kind: Kind,
    pub person: Link,
    /// Those that have not ended, and in which the person has sections. The earliest comes first.
    pub terms: Vec<(Period, Vec<Offer>)>,
}

pub async fn timetable(cx: &Context, kind: Kind, id: Id) -> Result<Timetable> {
    let (person, periods, mut own) = match kind {
        Kind::Students => {
            let (desk, student) = student::registration(cx, id, &[]).await?;
            let own = desk.offers().iter().filter(|offer| student.is_in(offer.seats.section));
            (student.student.clone(), desk.periods.clone(), Vec::from_iter(own.cloned()))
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
                SnapshotLoader::open(db, cx.whole_college()).await?.desk.periods,
                offers(db, &taught).await?,
            )
        }
        _ => return Err(Fault::bad_request("Only students and instructors have a timetable.")),
    };
    own.sort_by_key(Offer::name);
    let with_own = |period: Period| {
        let own = Vec::from_iter(own.iter().filter(|offer| offer.term == period.term.id).cloned());
        (!period.has_ended && !own.is_empty()).then_some((period, own))
    };
    let mut terms = Vec::from_iter(periods.into_iter().filter_map(with_own));
    terms.sort_by_key(|(period, _)| period.start);
    Ok(Timetable { kind, person, terms })
}

pub async fn section_troubles(cx: &Context, section: Id) -> Result<Vec<String>> {
    cx.actor.must(Role::sees_everything)?;
    let (db, mut students) = (&mut *cx.borrow().await?, Vec::new());
    let mut loader = SnapshotLoader::open(db, cx.whole_college()).await?;
    loader.learn(db, &[], &[section]).await?;
    let Some(offer) =
        loader.desk.offer(section).cloned().filter(|offer| loader.is_current(Some(offer.term)))
    else {
        return Ok(Vec::new());
    };
    let waits = (!offer.seats.is_full()).then_some(Kind::Waits);
    for kind in [Kind::Enrollments].into_iter().chain(waits) {
        let own =
            read::bare_where(db, kind, Condition::ids(Slot::Value("section"), &[section])).await?;
        students.extend(own.iter().filter_map(|one| one.values.of("student").id()));
    }
    loader.learn(db, &students, &[]).await?;
    let trouble = |student: &Candidate| {
        let name = &student.student.name;
        if student.is_in(section) {
            return Some(format!("{name}: {}", loader.desk.clash_of(student, section)?.detail));
        }
        let why = loader.desk.clone().promote(&mut student.clone(), section).err();
        let why = why.map_or("Registration has closed.".into(), |all| Refused::in_words(&all));
        Some(format!("{name} is passed over for a free seat. {why}"))
    };
    let students = students.iter().filter_map(|id| loader.students.get(id));
    Ok(students.filter_map(trouble).take(MAX_DOUBLE_BOOKINGS).collect())
}

pub async fn double_bookings(cx: &Context, term: Id, only: Option<Id>) -> Result<Vec<String>> {
    cx.actor.must(Role::sees_everything)?;
    let db = &mut *cx.borrow().await?;
    let sections = sections::of_term(db, Kind::Sections.into(), term).await?;
    let offers = offers(db, &sections).await?;
    let mut booked: BTreeMap<_, (String, Vec<(&Offer, &Meeting)>)> = BTreeMap::new();
    for (offer, meeting) in
        offers.iter().flat_map(|offer| offer.meetings.0.iter().map(move |meeting| (offer, meeting)))
    {
        let room = Some(fold(&meeting.room)).filter(|room| !NO_ROOMS.contains(&room.as_str()));
        let people = offer.instructors.iter().map(|link| (Err(link.id), link.name.to_string()));
        for (what, name) in
            room.map(|room| (Ok(room), meeting.room.clone())).into_iter().chain(people)
        {
            booked.entry(what).or_insert((name, Vec::new())).1.push((offer, meeting));
        }
    }
    let mut said = Vec::new();
    for (name, bookings) in booked.values() {
        for (at, (first, meeting)) in bookings.iter().enumerate() {
            let twice = bookings[at + 1..].iter().filter(|(second, other)| {
                let both = [first, second].map(|offer| offer.seats.section);
                both[0] != both[1]
                    && meeting.overlaps(other)
                    && only.is_none_or(|only| both.contains(&only))
            });
            let words = twice.map(|(second, _)| {
                format!(
                    "{name} is booked for both {} and {}, {} {}.",
                    first.name(),
                    second.name(),
                    meeting.days,
                    meeting.start
                )
            });
            said.extend(words.take(MAX_DOUBLE_BOOKINGS - said.len()));
        }
    }
    Ok(said)
}
