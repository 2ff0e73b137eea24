//! What a write has done that bears on seats.

use std::collections::{BTreeMap, HashSet};

use registrar_domain::{Id, Kind, Record, Values};

#[derive(Default)]
pub struct SeatChanges {
    /// The enrollments that have entered a section and are not yet checked, each with its student and
    /// whether it took a seat. One that only changed hands had it already.
    pub entered: BTreeMap<Id, (Id, bool)>,
    /// The students who may now be in a section that they wait for.
    pub seated: HashSet<Id>,
    /// Whose turn on a waitlist may have come.
    students: HashSet<Id>,
    sections: HashSet<Id>,
    pub everyone: bool,
}

impl SeatChanges {
    /// Takes what the change log does, and says whether that is an enrollment entering a section.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) -> bool {
        let sets = |key| new.is_some_and(|new| new.has(key));
        match record.kind {
            Kind::Enrollments | Kind::Waits => {
                for side in old.into_iter().chain([&record.values]) {
                    self.students.extend(side.of("student").id());
                    self.sections.extend(side.of("section").id());
                }
            }
            Kind::Students if old.is_some() && (sets("hold") || sets("status")) => {
                _ = self.students.insert(record.id)
            }
            Kind::Sections | Kind::Courses | Kind::Terms => self.everyone |= old.is_some(),
            _ => {}
        }
        let student =
            record.values.of("student").id().filter(|_| !record.values.of("section").is_empty());
        let Some(student) = student.filter(|_| sets("section") || sets("student")) else {
            return false;
        };
        self.seated.insert(student);
        if record.kind == Kind::Enrollments {
            let entry = self.entered.entry(record.id).or_insert((student, false));
            *entry = (student, entry.1 || sets("section"));
        }
        record.kind == Kind::Enrollments
    }

    pub fn is_calm(&self) -> bool {
        !self.everyone && self.students.is_empty()
    }

    pub fn reaches(&self, student: Id, section: Id) -> bool {
        self.everyone || self.students.contains(&student) || self.sections.contains(&section)
    }
}
