//! Holding many students' enrollments to the rules, one after another.
//!
//! What counts is the state that a write leaves, so two students can swap their full sections in one
//! save. A preview cannot wait for that state, and tries the edits one by one.

use std::collections::{BTreeMap, HashMap};

use super::{
    Admission, CourseTaken, Entered, Progress, Refused, Registrant, RegistrationSnapshot, Rule,
};
use crate::{Date, Enrollment, Id, PendingEdit, Scale};

/// A snapshot, and the students who are asked about.
#[non_exhaustive]
pub struct Seating {
    pub snapshot: RegistrationSnapshot,
    pub students: HashMap<Id, Registrant>,
}

/// An enrollment that its student does not have just now.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entrant {
    pub student: Id,
    pub enrollment: CourseTaken,
    /// An enrollment that only changes hands has its seat already.
    takes_seat: bool,
}

/// An edit of an enrollment, for a preview to try.
#[non_exhaustive]
pub struct EnrollmentEdit {
    before: Option<Enrollment>,
    pub after: Entrant,
    /// Whether it puts a student into a section, and so is held to the rules.
    pub enters: bool,
}

impl Seating {
    pub fn new(snapshot: RegistrationSnapshot) -> Self {
        Self { snapshot, students: HashMap::new() }
    }

    /// Takes the enrollments that have `entered` away again, and gives them in the order in which they
    /// are checked: those that had their seats first, and then term by term, for the prerequisites.
    pub fn line_up(&mut self, entered: BTreeMap<Id, Entered>) -> Vec<Entrant> {
        let leave = |(id, Entered { student, takes_seat })| {
            Some(Entrant { takes_seat, ..self.leave(student, id)? })
        };
        let mut entrants = Vec::from_iter(entered.into_iter().filter_map(leave));
        entrants.sort_by_key(|entrant| (entrant.takes_seat, self.start(entrant)));
        entrants
    }

    /// What stands against it. Nothing does for a student who is not here.
    pub fn refusals(&self, entrant: &Entrant, admission: &Admission) -> Vec<Refused> {
        let Some(student) = self.students.get(&entrant.student) else { return Vec::new() };
        let mut refusals = self.snapshot.refusals(student, &entrant.enrollment);
        refusals.retain(|refused| entrant.takes_seat || refused.rule != Rule::Full);
        admission.sift(&mut refusals);
        refusals
    }

    pub fn enter(&mut self, entrant: Entrant) {
        if let Some(student) = self.students.get_mut(&entrant.student) {
            self.snapshot.enter(student, entrant.enrollment);
        }
    }

    /// The students and the sections that must be here before `edits` are tried.
    pub fn needed_for<'a>(
        &self,
        edits: impl Iterator<Item = &'a EnrollmentEdit>,
    ) -> (Vec<Id>, Vec<Id>) {
        let (mut students, mut sections) = (Vec::new(), Vec::new());
        for EnrollmentEdit { before, after, .. } in edits.filter(|edit| edit.involves_section()) {
            let before = before.map(|old| (old.student, old.term, old.section));
            let after = (after.student, after.enrollment.term, after.enrollment.section);
            for (student, term, section) in [after].into_iter().chain(before) {
                if self.snapshot.is_current(term) {
                    students.push(student);
                    sections.extend(section);
                }
            }
        }
        (students, sections)
    }

    /// The key that edits are tried by. Those that enter no section come first, since they free seats
    /// and meet prerequisites. The others go term by term.
    pub fn turn(&self, edit: &EnrollmentEdit) -> Option<Date> {
        self.start(&edit.after).filter(|_| edit.enters)
    }

    /// Takes away the enrollment as it was before `edit`. It enters again if the edit is refused.
    pub fn take_out(&mut self, edit: &EnrollmentEdit) -> Option<Entrant> {
        let before = edit.before?;
        self.leave(before.student, before.id)
    }

    fn leave(&mut self, student: Id, enrollment: Id) -> Option<Entrant> {
        let owner = self.students.get_mut(&student)?;
        let at = owner.taken.iter().position(|taken| taken.id == Some(enrollment))?;
        Some(Entrant { student, enrollment: self.snapshot.leave(owner, at), takes_seat: false })
    }

    fn start(&self, entrant: &Entrant) -> Option<Date> {
        Some(self.snapshot.period(entrant.enrollment.term?)?.start)
    }
}

impl EnrollmentEdit {
    /// `None` for one that lacks its student or its course, which the checks of its fields refuse.
    pub fn new(edit: &PendingEdit, scale: &Scale) -> Option<Self> {
        let enrollment = CourseTaken {
            id: edit.stored.map(|stored| stored.id),
            course: edit.value(Enrollment::COURSE).id()?,
            term: edit.value(Enrollment::TERM).id(),
            section: edit.value(Enrollment::SECTION).id(),
            credits: edit.value(Enrollment::CREDITS).credits().unwrap_or_default(),
            progress: Progress::of(edit.value(Enrollment::GRADE).grade(), scale),
        };
        let student = edit.value(Enrollment::STUDENT).id()?;
        let takes_seat = edit.changes.has(Enrollment::SECTION);
        Some(Self {
            before: edit.stored.and_then(Enrollment::from_record),
            enters: enrollment.section.is_some()
                && (takes_seat || edit.changes.has(Enrollment::STUDENT)),
            after: Entrant { student, enrollment, takes_seat },
        })
    }

    /// Whether the enrollment is in a section before or after it.
    pub fn involves_section(&self) -> bool {
        self.after.enrollment.section.or(self.before.and_then(|old| old.section)).is_some()
    }
}

#[cfg(test)]
mod tests;
