//! The rules of registration and the waitlist, written a second time, over plain lists. They follow the
//! manual, and share no code with the domain's.

mod catalogue;
mod prerequisites;
mod requests;
mod rules;
mod waitlist;

use std::{collections::BTreeMap, rc::Rc};

pub use catalogue::{CLASS_LEVELS, Catalogue, Section};
use registrar_domain::{Id, Kind, Record};
use registrar_store::Store;
pub use requests::Wish;
pub use rules::Rules;

/// A main section, and the lab and the discussion that are taken with it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pick {
    pub main: Id,
    /// In the order of their ids.
    pub parts: Vec<Id>,
}

/// An enrollment.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seat {
    pub student: Id,
    pub course: Id,
    pub term: Id,
    pub pick: Option<Pick>,
    /// In hundredths, as are all credits here.
    pub credits: i64,
    pub grade: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Wait {
    pub student: Id,
    pub pick: Pick,
    pub credits: Option<i64>,
}

#[derive(Clone)]
pub struct State {
    pub catalogue: Rc<Catalogue>,
    pub seats: Vec<Seat>,
    /// In turn.
    pub queue: Vec<Wait>,
}

impl Pick {
    pub fn new(main: Id, parts: impl IntoIterator<Item = Id>) -> Self {
        let mut parts = Vec::from_iter(parts);
        parts.sort();
        Self { main, parts }
    }

    fn of(record: &Record) -> Option<Self> {
        let parts = record.values.of("linked_sections").ids();
        Some(Self::new(record.values.of("section").id()?, parts))
    }

    pub fn sections(&self) -> Vec<Id> {
        [&[self.main], &self.parts[..]].concat()
    }

    pub fn replacing(&self, old: Option<Id>, new: Option<Id>) -> Self {
        let kept = self.parts.iter().copied().filter(|part| Some(*part) != old);
        Self::new(self.main, kept.chain(new))
    }
}

impl Seat {
    pub fn of(record: &Record) -> Self {
        Self {
            student: link(record, "student"),
            course: link(record, "course"),
            term: link(record, "term"),
            pick: Pick::of(record),
            credits: credits(record, "credits").unwrap(),
            grade: record.values.of("grade").to_string(),
        }
    }

    pub fn main(&self) -> Option<Id> {
        self.pick.as_ref().map(|pick| pick.main)
    }

    pub fn is_withdrawn(&self) -> bool {
        self.grade == "W"
    }

    /// The sections in which it takes up a seat.
    pub fn held(&self) -> Vec<Id> {
        self.pick.iter().filter(|_| !self.is_withdrawn()).flat_map(Pick::sections).collect()
    }
}

fn link(record: &Record, key: &str) -> Id {
    record.values.of(key).id().unwrap()
}

fn credits(record: &Record, key: &str) -> Option<i64> {
    record.values.of(key).credits().map(|credits| credits.0)
}

impl State {
    pub async fn read(store: &Store) -> Self {
        use Kind::*;
        let (mut records, mut seats, mut queue) = (BTreeMap::new(), Vec::new(), Vec::new());
        for kind in [Students, Courses, Terms, Sections, Enrollments, Waits, Permits] {
            for record in store.all(kind, 500).await {
                match kind {
                    Enrollments => seats.push(Seat::of(&record)),
                    Waits => queue.push(Wait {
                        student: link(&record, "student"),
                        pick: Pick::of(&record).unwrap(),
                        credits: credits(&record, "credits"),
                    }),
                    _ => {}
                }
                records.insert((kind, record.id), record);
            }
        }
        seats.sort();
        Self { catalogue: Rc::new(Catalogue::new(records)), seats, queue }
    }

    /// These seats and this queue, under the courses, sections and holds of `other`.
    pub fn under(&self, other: &Self) -> Self {
        Self { catalogue: other.catalogue.clone(), ..self.clone() }
    }

    pub fn section(&self, id: Id) -> &Section {
        &self.catalogue.sections[&id]
    }

    pub fn seats_of(&self, student: Id) -> impl Iterator<Item = &Seat> + Clone {
        self.seats.iter().filter(move |seat| seat.student == student)
    }

    /// With or without a W.
    pub fn seat_in(&self, student: Id, main: Id) -> Option<&Seat> {
        self.seats_of(student).find(|seat| seat.main() == Some(main))
    }

    pub fn wait_for(&self, student: Id, main: Id) -> Option<&Wait> {
        self.queue.iter().find(|wait| (wait.student, wait.pick.main) == (student, main))
    }

    /// How many seats are taken in these sections together.
    pub fn count(&self, sections: &[Id]) -> usize {
        self.seats.iter().flat_map(Seat::held).filter(|held| sections.contains(held)).count()
    }

    /// The enrollment that a pick comes to. One that continues `old` keeps its credits.
    pub fn seat(&self, student: Id, pick: &Pick, credits: Option<i64>, old: Option<&Seat>) -> Seat {
        let Section { course, term, .. } = *self.section(pick.main);
        let least = *self.catalogue.credit_range(course).start();
        let credits = credits.or(old.map(|old| old.credits)).unwrap_or(least);
        Seat { student, course, term, pick: Some(pick.clone()), credits, grade: String::new() }
    }

    pub fn without(&self, seat: Option<&Seat>) -> Self {
        let mut rest = self.clone();
        rest.seats.retain(|other| Some(other) != seat);
        rest
    }

    pub fn put(&mut self, seat: Seat) {
        self.seats.push(seat);
        self.seats.sort();
    }
}
