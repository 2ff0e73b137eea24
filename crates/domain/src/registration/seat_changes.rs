//! Which of a write's changes bear on seats.

use std::collections::{BTreeMap, HashSet};

use super::{Rearranged, Wait};
use crate::{
    Component, Enrollment, Grade, Id, Kind, Record, Section, Student, Values, WaitlistEntry,
};

/// What an enrollment holds, and a wait asks for.
pub(super) const WANTED: [&str; 3] =
    [Enrollment::SECTION, Enrollment::LINKED_SECTIONS, Enrollment::CREDITS];

/// What says which combinations and which cross-listed group a section belongs to.
const ARRANGEMENT: [&str; 5] = [
    Section::COMPONENT,
    Section::GOES_WITH,
    Section::TERM,
    Section::CROSS_LIST,
    Section::CROSS_LIST_CAPACITY,
];

#[derive(Default)]
pub struct SeatChanges {
    /// The enrollments that are not yet held to the rules, by their ids.
    pub entered: BTreeMap<Id, Entered>,
    /// Likewise the waits, each with its student. A new one has no id of its own.
    pub queued: BTreeMap<Id, (Id, Wait)>,
    /// Likewise the sections that pair up or are cross-listed in another way.
    pub rearranged: Rearranged,
    /// The students whose waits may have ended.
    pub seated: HashSet<Id>,
    /// The enrollments that got a seat or a W, which ends their students' other waits for the course.
    pub settled: HashSet<Id>,
    /// The waits that this write has asked for, which ask to switch from any seat that it gives.
    asked: HashSet<Id>,
    /// Whose turn on a waitlist may have come.
    students: HashSet<Id>,
    pub sections: HashSet<Id>,
    pub everyone: bool,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entered {
    pub student: Id,
    /// Its section and the linked ones.
    pub sections: Vec<Id>,
    /// `None` for one that the write has added.
    pub before: Option<Enrollment>,
}

impl SeatChanges {
    /// Takes what the change log does. An added record has no `old`, and a deleted one no `new`.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        let sets = |key| new.is_some_and(|new| new.has(key));
        match record.kind {
            Kind::Enrollments | Kind::Waits | Kind::Permits => {
                for side in old.into_iter().chain([&record.values]) {
                    self.students.extend(side.of(Enrollment::STUDENT).id());
                    self.sections.extend(side.of(Enrollment::SECTION).id());
                    self.sections.extend(side.of(Enrollment::LINKED_SECTIONS).ids());
                }
                match (record.kind, new) {
                    (Kind::Enrollments, Some(new)) => _ = self.note_enrollment(record, old, new),
                    (Kind::Waits, Some(new)) => _ = self.note_wait(record, old, new),
                    _ => {}
                }
            }
            Kind::Students if old.is_some() && (sets(Student::HOLD) || sets(Student::STATUS)) => {
                self.students.insert(record.id);
            }
            Kind::Sections | Kind::Courses | Kind::Terms => {
                self.everyone |= old.is_some();
                if let Some(new) = new.filter(|_| record.kind == Kind::Sections) {
                    self.note_section(record, old, new);
                }
            }
            _ => {}
        }
    }

    fn note_section(&mut self, record: &Record, old: Option<&Values>, new: &Values) {
        let is_rearranged = match old {
            Some(old) => {
                ARRANGEMENT.iter().any(|key| new.has(key)) || old.of(Section::CANCELLED).is_yes()
            }
            None => Section::from_record(record)
                .is_some_and(|one| one.component != Component::Main || !one.cross_list.is_empty()),
        };
        if is_rearranged {
            let before = old.and_then(|old| Section::from_record(&as_it_was(record, old)));
            self.rearranged.entry(record.id).or_insert(before);
        }
    }

    fn note_enrollment(
        &mut self,
        record: &Record,
        old: Option<&Values>,
        new: &Values,
    ) -> Option<()> {
        record.values.of(Enrollment::SECTION).id()?;
        if old.is_some() && is_withdrawal(new.of(Enrollment::GRADE).grade()) {
            self.settled.insert(record.id);
            self.seated.extend(record.values.of(Enrollment::STUDENT).id());
        }
        if !needs_check(old, new) {
            return None;
        }
        let now = Enrollment::from_record(record).filter(|now| !is_withdrawal(now.grade))?;
        let before = old.and_then(|old| Enrollment::from_record(&as_it_was(record, old)));
        let is_new_seat = |section: &Id| {
            before.as_ref().is_none_or(|old| {
                old.section != Some(*section) && !old.linked_sections.contains(section)
            })
        };
        let sections = Vec::from_iter(now.section.into_iter().chain(now.linked_sections));
        if sections.iter().any(is_new_seat) {
            self.settled.insert(now.id);
        }
        self.seated.insert(now.student);
        let before = self.entered.remove(&now.id).map_or(before, |earlier| earlier.before);
        self.entered.insert(now.id, Entered { student: now.student, sections, before });
        Some(())
    }

    fn note_wait(&mut self, record: &Record, old: Option<&Values>, new: &Values) -> Option<()> {
        let entry = WaitlistEntry::from_record(record)?;
        self.seated.insert(entry.student);
        self.asked.insert(entry.id);
        if WANTED.iter().any(|key| new.has(key)) {
            let wait = Wait { id: old.map(|_| entry.id), ..Wait::from(&entry) };
            self.queued.insert(entry.id, (entry.student, wait));
        }
        Some(())
    }

    /// For a write whose enrollments and waits the rules have passed already.
    pub fn skip_checks(&mut self) {
        self.entered.clear();
        self.queued.clear();
    }

    /// Whether an enrollment ends a wait of its student: it has all of the wait's seats, or this write has
    /// seated it in another section of the course, or given it a W. Each topic of a repeatable course is
    /// waited for apart.
    pub fn ends(&self, wait: &WaitlistEntry, enrollment: &Enrollment, is_repeatable: bool) -> bool {
        if (enrollment.student, enrollment.course, enrollment.term)
            != (wait.student, wait.course, Some(wait.term))
        {
            return false;
        }
        let is_same_section = enrollment.section == Some(wait.section);
        let has_parts =
            wait.linked_sections.iter().all(|id| enrollment.linked_sections.contains(id));
        let came_after = self.settled.contains(&enrollment.id) && !self.asked.contains(&wait.id);
        let is_met = is_same_section && has_parts && !is_withdrawal(enrollment.grade);
        is_met || came_after && (is_same_section || !is_repeatable)
    }

    /// Once the waits that [`Self::ends`] names are gone. A seat that is given later ends any other.
    pub fn forget_seats(&mut self) {
        self.settled.clear();
        self.asked.clear();
    }

    /// Whether nobody's turn on a waitlist can have come.
    pub fn is_calm(&self) -> bool {
        !self.everyone && self.students.is_empty()
    }

    /// Whether the turn of this student's wait may have come.
    pub fn reaches(&self, student: Id, wait: &Wait) -> bool {
        self.everyone
            || self.students.contains(&student)
            || wait.sections().any(|section| self.sections.contains(&section))
    }
}

/// Whether `changes` to an enrollment that had the `old` values are held to the rules.
pub(super) fn needs_check(old: Option<&Values>, changes: &Values) -> bool {
    let had_w = old.is_some_and(|old| is_withdrawal(old.of(Enrollment::GRADE).grade()));
    WANTED.iter().chain(&[Enrollment::STUDENT]).any(|key| changes.has(key))
        || had_w && changes.has(Enrollment::GRADE)
}

fn is_withdrawal(grade: Option<Grade>) -> bool {
    grade.is_some_and(Grade::is_withdrawal)
}

fn as_it_was(record: &Record, old: &Values) -> Record {
    Record { values: record.values.with(old), ..*record }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{record, values};

    const IN_SECTION: [(&str, &str); 4] = [
        (Enrollment::STUDENT, "1"),
        (Enrollment::COURSE, "1"),
        (Enrollment::TERM, "2"),
        (Enrollment::SECTION, "10"),
    ];

    /// Notes that one field of `record` had another value before.
    fn change(changes: &mut SeatChanges, record: &Record, key: &'static str, old: &str) {
        let old = values(record.kind, &[(key, old)]);
        changes.note(record, Some(&old), Some(&record.values.for_keys_of(&old)));
    }

    fn reaches(changes: &SeatChanges, student: i64, section: i64) -> bool {
        changes.reaches(Id(student), &Wait::new(Id(section), Vec::new()))
    }

    #[test]
    fn an_enrollment_enters_when_it_gets_a_section_or_another_student_or_loses_its_w() {
        let enrollment = record(Kind::Enrollments, &IN_SECTION);
        let enters = |key, old| {
            let mut changes = SeatChanges::default();
            change(&mut changes, &enrollment, key, old);
            !changes.entered.is_empty()
        };
        assert!(!enters(Enrollment::GRADE, "A") && enters(Enrollment::GRADE, "W"));
        assert!(enters(Enrollment::STUDENT, "2") && enters(Enrollment::SECTION, "11"));
    }

    #[test]
    fn an_enrollment_that_changes_twice_is_compared_with_how_the_write_found_it() {
        let (mut changes, enrollment) =
            (SeatChanges::default(), record(Kind::Enrollments, &IN_SECTION));
        change(&mut changes, &enrollment, Enrollment::SECTION, "11");
        change(&mut changes, &enrollment, Enrollment::STUDENT, "3");
        let before = changes.entered[&enrollment.id].before.clone().unwrap();
        assert_eq!((before.student, before.section), (Id(1), Some(Id(11))));
    }

    #[test]
    fn a_wait_and_an_enrollment_without_a_section_enter_nothing() {
        let mut changes = SeatChanges::default();
        for added in [record(Kind::Enrollments, &IN_SECTION[..3]), record(Kind::Waits, &IN_SECTION)]
        {
            changes.note(&added, None, Some(&added.values));
        }
        assert!(changes.entered.is_empty() && changes.seated.contains(&Id(1)));
    }

    #[test]
    fn a_drop_reaches_the_waits_of_its_student_and_for_its_section() {
        let (mut changes, dropped) =
            (SeatChanges::default(), record(Kind::Enrollments, &IN_SECTION));
        changes.note(&dropped, Some(&dropped.values), None);
        assert!(reaches(&changes, 1, 20) && reaches(&changes, 2, 10));
        assert!(!reaches(&changes, 2, 20));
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
        change(&mut changes, &section, Section::CAPACITY, "1");
        assert!(reaches(&changes, 2, 20));
    }
}
