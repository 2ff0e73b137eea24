//! Which of a write's changes bear on seats.

use std::collections::{BTreeMap, HashSet};

use crate::{Enrollment, Id, Kind, Record, Student, Values};

#[derive(Default)]
pub struct SeatChanges {
    /// The enrollments that have entered a section and are not yet checked, by their ids.
    pub entered: BTreeMap<Id, Entered>,
    /// The students who may now be in a section that they wait for.
    pub seated: HashSet<Id>,
    /// Whose turn on a waitlist may have come.
    students: HashSet<Id>,
    sections: HashSet<Id>,
    pub everyone: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entered {
    pub student: Id,
    /// An enrollment that only changed hands had its seat already.
    pub takes_seat: bool,
}

impl SeatChanges {
    /// Takes what the change log does, and says whether that is an enrollment entering a section. An
    /// added record has no `old`, and a deleted one no `new`.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) -> bool {
        let sets = |key| new.is_some_and(|new| new.has(key));
        match record.kind {
            Kind::Enrollments | Kind::Waits => {
                for side in old.into_iter().chain([&record.values]) {
                    self.students.extend(side.of(Enrollment::STUDENT).id());
                    self.sections.extend(side.of(Enrollment::SECTION).id());
                }
                let takes_seat = sets(Enrollment::SECTION);
                return (takes_seat || sets(Enrollment::STUDENT))
                    && self.note_entry(record, takes_seat);
            }
            Kind::Students if old.is_some() && (sets(Student::HOLD) || sets(Student::STATUS)) => {
                self.students.insert(record.id);
            }
            Kind::Sections | Kind::Courses | Kind::Terms => self.everyone |= old.is_some(),
            _ => {}
        }
        false
    }

    fn note_entry(&mut self, record: &Record, takes_seat: bool) -> bool {
        let link = |key| record.values.of(key).id();
        let (Some(student), Some(_)) = (link(Enrollment::STUDENT), link(Enrollment::SECTION))
        else {
            return false;
        };
        self.seated.insert(student);
        if record.kind != Kind::Enrollments {
            return false;
        }
        let took_seat = self.entered.get(&record.id).is_some_and(|earlier| earlier.takes_seat);
        self.entered.insert(record.id, Entered { student, takes_seat: takes_seat || took_seat });
        true
    }

    /// Whether nobody's turn on a waitlist can have come.
    pub fn is_calm(&self) -> bool {
        !self.everyone && self.students.is_empty()
    }

    /// Whether this student's turn for this section may have come.
    pub fn reaches(&self, student: Id, section: Id) -> bool {
        self.everyone || self.students.contains(&student) || self.sections.contains(&section)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{record, values};

    const IN_SECTION: [(&str, &str); 2] = [(Enrollment::STUDENT, "1"), (Enrollment::SECTION, "10")];

    /// Notes that one field of `record` had another value before.
    fn change(changes: &mut SeatChanges, record: &Record, key: &'static str, old: &str) -> bool {
        let old = values(record.kind, &[(key, old)]);
        changes.note(record, Some(&old), Some(&record.values.for_keys_of(&old)))
    }

    #[test]
    fn an_enrollment_enters_when_it_gets_a_section_or_another_student() {
        let (mut changes, enrollment) =
            (SeatChanges::default(), record(Kind::Enrollments, &IN_SECTION));
        let entered = |takes_seat| Entered { student: Id(1), takes_seat };
        assert!(!change(&mut changes, &enrollment, Enrollment::GRADE, "A"));
        assert!(changes.entered.is_empty());
        assert!(change(&mut changes, &enrollment, Enrollment::STUDENT, "2"));
        assert_eq!(changes.entered[&enrollment.id], entered(false));
        assert!(change(&mut changes, &enrollment, Enrollment::SECTION, "11"));
        assert!(change(&mut changes, &enrollment, Enrollment::STUDENT, "3"));
        assert_eq!(changes.entered[&enrollment.id], entered(true));
    }

    #[test]
    fn a_wait_and_an_enrollment_without_a_section_enter_nothing() {
        let mut changes = SeatChanges::default();
        for added in [record(Kind::Enrollments, &IN_SECTION[..1]), record(Kind::Waits, &IN_SECTION)]
        {
            assert!(!changes.note(&added, None, Some(&added.values)));
        }
        assert!(changes.entered.is_empty() && changes.seated.contains(&Id(1)));
    }

    #[test]
    fn a_drop_reaches_the_waits_of_its_student_and_for_its_section() {
        let (mut changes, dropped) =
            (SeatChanges::default(), record(Kind::Enrollments, &IN_SECTION));
        assert!(!changes.note(&dropped, Some(&dropped.values), None));
        assert!(changes.reaches(Id(1), Id(20)) && changes.reaches(Id(2), Id(10)));
        assert!(!changes.reaches(Id(2), Id(20)));
    }

    #[test]
    fn of_a_students_fields_only_the_hold_and_the_status_matter() {
        let student = record(Kind::Students, &[]);
        let is_calm = |key, old| {
            let mut changes = SeatChanges::default();
            change(&mut changes, &student, key, old);
            changes.is_calm()
        };
        assert!(is_calm(Student::NUMBER, "1"));
        assert!(!is_calm(Student::HOLD, "Fees") && !is_calm(Student::STATUS, "withdrawn"));
    }

    #[test]
    fn a_changed_section_reaches_everyone_and_a_new_one_nobody() {
        let (mut changes, section) = (SeatChanges::default(), record(Kind::Sections, &[]));
        changes.note(&section, None, Some(&section.values));
        assert!(changes.is_calm());
        change(&mut changes, &section, crate::Section::CAPACITY, "1");
        assert!(changes.reaches(Id(2), Id(20)));
    }
}
