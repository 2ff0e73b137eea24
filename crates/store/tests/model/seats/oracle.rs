//! The rules of registration and the waitlist, written a second time, over plain lists.

use std::collections::{BTreeMap, BTreeSet};

use registrar_domain::{Id, Kind, Record};
use registrar_store::Store;

/// Each with the hours of the week that it takes.
pub const MEETINGS: [(&str, &[u8]); 5] = [
    ("", &[]),
    ("M 09:00-10:00", &[9]),
    ("M 10:00-11:00", &[10]),
    ("M 09:00-11:00", &[9, 10]),
    ("T 09:00-10:00", &[33]),
];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seat {
    pub student: Id,
    pub course: Id,
    pub term: Id,
    pub section: Option<Id>,
    pub grade: String,
}

#[derive(Clone)]
pub struct State {
    pub records: BTreeMap<(Kind, Id), Record>,
    pub seats: Vec<Seat>,
    /// Student and section, in turn.
    pub queue: Vec<(Id, Id)>,
}

fn link(record: &Record, key: &str) -> Id {
    record.values.of(key).id().unwrap()
}

impl State {
    pub async fn read(store: &Store) -> Self {
        let mut state = Self { records: BTreeMap::new(), seats: Vec::new(), queue: Vec::new() };
        for kind in [
            Kind::Students,
            Kind::Courses,
            Kind::Terms,
            Kind::Sections,
            Kind::Enrollments,
            Kind::Waits,
        ] {
            for record in store.all(kind, 500).await {
                match kind {
                    Kind::Enrollments => state.seats.push(Seat {
                        student: link(&record, "student"),
                        course: link(&record, "course"),
                        term: link(&record, "term"),
                        section: record.values.of("section").id(),
                        grade: record.values.of("grade").to_string(),
                    }),
                    Kind::Waits => {
                        state.queue.push((link(&record, "student"), link(&record, "section")))
                    }
                    _ => {}
                }
                state.records.insert((kind, record.id), record);
            }
        }
        state.seats.sort();
        state
    }

    pub fn text(&self, kind: Kind, id: Id, key: &str) -> String {
        self.records[&(kind, id)].values.of(key).to_string()
    }

    pub fn seat(&self, student: Id, section: Id) -> Seat {
        let record = &self.records[&(Kind::Sections, section)];
        Seat {
            student,
            course: link(record, "course"),
            term: link(record, "term"),
            section: Some(section),
            grade: String::new(),
        }
    }

    pub fn count(&self, section: Id) -> usize {
        self.seats.iter().filter(|seat| seat.section == Some(section)).count()
    }

    pub fn capacity(&self, section: Id) -> usize {
        self.text(Kind::Sections, section, "capacity").parse().unwrap_or(usize::MAX)
    }

    pub fn is_open(&self, term: Id) -> bool {
        self.text(Kind::Terms, term, "registration_closes").starts_with("29")
    }

    fn hours(&self, section: Option<Id>) -> &[u8] {
        let text = section
            .map(|section| self.text(Kind::Sections, section, "meetings"))
            .unwrap_or_default();
        MEETINGS.iter().find(|(own, _)| *own == text).unwrap().1
    }

    /// The rules that an enrollment breaks which is not among the seats. Every course has 3 credits.
    pub fn broken(&self, new: &Seat) -> Vec<&'static str> {
        let own = || self.seats.iter().filter(|seat| seat.student == new.student);
        let in_term = || own().filter(|seat| seat.term == new.term);
        if in_term().any(|seat| seat.course == new.course) {
            return vec!["duplicate"];
        }
        let has = |number: &str| {
            own().any(|seat| {
                self.text(Kind::Courses, seat.course, "number") == number
                    && (seat.grade == "A" || seat.grade.is_empty() && seat.term < new.term)
            })
        };
        let (needs, section) =
            (self.text(Kind::Courses, new.course, "prerequisites"), new.section.unwrap());
        let rules = [
            ("full", self.count(section) >= self.capacity(section)),
            ("prerequisite", !needs.is_empty() && !needs.split(" or ").any(has)),
            (
                "clash",
                in_term().any(|seat| {
                    self.hours(seat.section)
                        .iter()
                        .any(|hour| self.hours(new.section).contains(hour))
                }),
            ),
            (
                "credits",
                3 * (in_term().count() + 1)
                    > self.text(Kind::Terms, new.term, "max_credits").parse().unwrap_or(99),
            ),
            ("hold", !self.text(Kind::Students, new.student, "hold").is_empty()),
            ("status", self.text(Kind::Students, new.student, "status") != "active"),
        ];
        rules.into_iter().filter(|(_, is_broken)| *is_broken).map(|(rule, _)| rule).collect()
    }

    /// The rules that a student's enrollment in a section stands against, if it is among the seats.
    pub fn broken_by(&self, like: &Seat) -> Vec<&'static str> {
        let mut others = self.clone();
        let is_it = |seat: &Seat| (seat.student, seat.section) == (like.student, like.section);
        let own = others.seats.iter().position(is_it).map(|at| others.seats.remove(at));
        own.map(|own| others.broken(&own)).unwrap_or_default()
    }

    /// Each course, with each that its prerequisites name.
    pub fn needs(&self) -> BTreeSet<(Id, Id)> {
        let courses =
            || self.records.keys().filter(|(kind, _)| *kind == Kind::Courses).map(|(_, id)| *id);
        let mut needs = BTreeSet::new();
        for course in courses() {
            let text = self.text(Kind::Courses, course, "prerequisites");
            for number in text.split(" or ").filter(|number| !number.is_empty()) {
                let named = courses().find(|id| self.text(Kind::Courses, *id, "number") == number);
                needs.insert((course, named.unwrap()));
            }
        }
        needs
    }

    /// Seats a student if the rules allow, from another section of the course if need be.
    pub fn promote(&mut self, student: Id, section: Id) -> bool {
        let (new, mut after) = (self.seat(student, section), self.clone());
        after.seats.retain(|seat| {
            seat.section == new.section || *seat != Seat { section: seat.section, ..new.clone() }
        });
        let passes = after.broken(&new).is_empty();
        if passes {
            after.enter(new);
            *self = after;
        }
        passes
    }

    pub fn enter(&mut self, new: Seat) {
        self.queue
            .retain(|(student, section)| (*student, Some(*section)) != (new.student, new.section));
        self.seats.push(new);
        self.seats.sort();
    }

    /// Serves the first who passes, again and again. Returns how many were seated.
    pub fn settle(&mut self) -> usize {
        let serve = |state: &mut Self| {
            let mut queue = state.queue.clone().into_iter();
            queue.any(|(student, section)| {
                state.is_open(state.seat(student, section).term) && state.promote(student, section)
            })
        };
        std::iter::from_fn(|| serve(self).then_some(())).count()
    }
}
