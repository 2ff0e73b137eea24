//! Holding many students' enrollments and waits to the rules, one after another.
//!
//! What counts is the state that a write leaves, so two students can swap their full sections in one
//! save. A preview cannot wait for that state, and tries the edits one by one.

use std::collections::{BTreeMap, HashMap};

use super::{
    CourseTaken, Entered, Overridden, Progress, Refused, Registrant, RegistrationSnapshot, Rule,
    Wait,
    seat_changes::{WANTED, needs_check},
};
use crate::{Credits, Date, Enrollment, Id, PendingEdit, Scale, WaitlistEntry};

/// A snapshot, and the students who are asked about.
#[non_exhaustive]
pub struct Seating {
    pub snapshot: RegistrationSnapshot,
    pub students: HashMap<Id, Registrant>,
    /// By student: what the same write enrolls them in. A concurrent prerequisite may come later in it.
    expected: HashMap<Id, Vec<CourseTaken>>,
}

/// An enrollment that its student does not have just now.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entrant {
    pub student: Id,
    pub enrollment: CourseTaken,
    /// Whose it was before the write, and how it was.
    before: Option<(Id, CourseTaken)>,
}

/// An edit of an enrollment, for a preview to try.
#[non_exhaustive]
pub struct EnrollmentEdit {
    pub after: Entrant,
    /// Whether it is held to the rules.
    pub enters: bool,
}

impl Seating {
    pub fn new(snapshot: RegistrationSnapshot) -> Self {
        Self { snapshot, students: HashMap::new(), expected: HashMap::new() }
    }

    /// Takes away again what the enrollments that have `entered` gained by the write. It gives them in the
    /// order in which they are checked: those that take no seat first, and then term by term, for the
    /// prerequisites.
    pub fn line_up(&mut self, entered: BTreeMap<Id, Entered>) -> Vec<Entrant> {
        let mut entrants = Vec::new();
        for (id, Entered { student, before, .. }) in entered {
            let Some(enrollment) = self.leave(student, |taken| taken.id == Some(id)) else {
                continue;
            };
            let before =
                before.map(|old| (old.student, CourseTaken::new(&old, &self.snapshot.scale)));
            let entrant = Entrant { student, enrollment, before };
            entrant.kept().into_iter().for_each(|kept| self.give(student, kept));
            entrants.push(entrant);
        }
        self.expect(entrants.iter());
        entrants.sort_by_key(|entrant| (entrant.takes_a_seat(), self.start(entrant)));
        entrants
    }

    /// Takes away what an entrant has kept since it was lined up, or what it became when it entered.
    pub fn call(&mut self, Entrant { student, enrollment, .. }: &Entrant) {
        self.leave(*student, |taken| {
            taken == enrollment || taken.id.is_some() && taken.id == enrollment.id
        });
    }

    /// Lets these meet one another's prerequisites, in place of those that were expected before.
    pub fn expect<'a>(&mut self, entrants: impl Iterator<Item = &'a Entrant>) {
        self.expected.clear();
        for Entrant { student, enrollment, .. } in entrants {
            self.expected.entry(*student).or_default().push(enrollment.clone());
        }
    }

    /// Whether its course has a prerequisite that it may only be expected to meet.
    pub fn may_rest_on_others(&self, entrant: &Entrant) -> bool {
        let listing = entrant.enrollment.section.and_then(|section| self.snapshot.offer(section));
        listing.is_some_and(|listing| !listing.needs.concurrent_courses().is_empty())
    }

    /// Whether its student lacks any of its prerequisites, with the enrollments that they have now.
    pub fn lacks(&self, entrant: &Entrant) -> bool {
        let both = self.students.get(&entrant.student).zip(entrant.enrollment.section);
        both.is_some_and(|(student, section)| self.snapshot.lacking(student, section).is_some())
    }

    /// The rules that a student's permits set aside for an enrollment which they have now.
    pub fn waived(&self, student: Id, taken: &CourseTaken) -> Vec<Overridden> {
        let student = self.students.get(&student);
        student.map(|student| self.snapshot.waived_by_permits(student, taken)).unwrap_or_default()
    }

    /// What stands against it. Nothing does for a student who is not here.
    pub fn refusals(&self, entrant: &Entrant) -> Vec<Refused> {
        let Some(student) = self.students.get(&entrant.student) else { return Vec::new() };
        let new = &entrant.enrollment;
        let mut refusals = self.snapshot.refusals_of_change(student, entrant.own_before(), new);
        refusals.retain(|&Refused { section, rule, .. }| match (rule, &entrant.before) {
            // An enrollment that only changes hands has its seats already.
            (Rule::Full | Rule::Cancelled, Some((_, old))) => !old.holds(section),
            (Rule::Component, Some((_, old))) => !old.seats().eq(new.seats()),
            (Rule::Prerequisite, _) if self.may_rest_on_others(entrant) => {
                let mut student = student.clone();
                student
                    .taken
                    .extend(self.expected.get(&entrant.student).into_iter().flatten().cloned());
                self.snapshot.lacking(&student, section).is_some()
            }
            _ => true,
        });
        refusals
    }

    pub fn enter(&mut self, entrant: &Entrant) {
        self.give(entrant.student, entrant.enrollment.clone());
    }

    /// The students and the sections that must be here before `edits` are tried.
    pub fn needed_for<'a>(
        &self,
        edits: impl Iterator<Item = &'a EnrollmentEdit>,
    ) -> (Vec<Id>, Vec<Id>) {
        let (mut students, mut sections) = (Vec::new(), Vec::new());
        for EnrollmentEdit { after, .. } in edits.filter(|edit| edit.involves_section()) {
            let before = after.before.as_ref().map(|(student, old)| (*student, old));
            for (student, taken) in [(after.student, &after.enrollment)].into_iter().chain(before) {
                if self.snapshot.is_current(taken.term) {
                    students.push(student);
                    sections.extend(taken.sections());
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

    /// Takes away the enrollment as it was before `edit`.
    pub fn take_out(&mut self, edit: &EnrollmentEdit) {
        if let Some((student, old)) = &edit.after.before {
            self.leave(*student, |taken| taken.id == old.id);
        }
    }

    /// Gives back what [`Self::take_out`] took, since the edit is refused.
    pub fn put_back(&mut self, edit: &EnrollmentEdit) {
        if let Some((student, old)) = &edit.after.before {
            self.give(*student, old.clone());
        }
    }

    /// Takes a stored wait away, so that it can be tried.
    pub fn unqueue(&mut self, student: Id, wait: Id) {
        if let Some(owner) = self.students.get_mut(&student) {
            owner.waits.retain(|own| own.id != Some(wait));
        }
    }

    /// What stands against a wait. One without an id is new, and must be within the student's limit.
    pub fn refusals_of_wait(&self, student: Id, wait: &Wait) -> Vec<Refused> {
        let student = self.students.get(&student);
        student.map(|student| self.snapshot.refusals_of_wait(student, wait)).unwrap_or_default()
    }

    pub fn queue(&mut self, student: Id, wait: Wait) {
        if let Some(owner) = self.students.get_mut(&student) {
            owner.waits.push(wait);
        }
    }

    fn give(&mut self, student: Id, taken: CourseTaken) {
        if let Some(student) = self.students.get_mut(&student) {
            self.snapshot.enter(student, taken);
        }
    }

    fn leave(&mut self, student: Id, is_it: impl Fn(&CourseTaken) -> bool) -> Option<CourseTaken> {
        let owner = self.students.get_mut(&student)?;
        let at = owner.taken.iter().position(is_it)?;
        Some(self.snapshot.leave(owner, at))
    }

    fn start(&self, entrant: &Entrant) -> Option<Date> {
        Some(self.snapshot.period(entrant.enrollment.term?)?.start)
    }
}

impl Entrant {
    /// How it was before the write, unless it was another student's.
    fn own_before(&self) -> Option<&CourseTaken> {
        self.before.as_ref().filter(|(student, _)| *student == self.student).map(|(_, old)| old)
    }

    fn takes_a_seat(&self) -> bool {
        let had = |section| self.before.as_ref().is_some_and(|(_, old)| old.holds(section));
        !self.enrollment.seats().all(had)
    }

    /// The seats and the credits that it had before the write and still has, which nobody else can take.
    fn kept(&self) -> Option<CourseTaken> {
        let (old, mut kept) = (self.own_before()?, self.enrollment.clone());
        kept.section = kept.section.filter(|section| old.holds(*section));
        kept.linked_sections.retain(|section| old.holds(*section));
        kept.credits = kept.section.map_or(Credits(0), |_| kept.credits.min(old.credits));
        let keeps_a_seat = kept.seats().next().is_some();
        keeps_a_seat.then_some(kept)
    }
}

impl EnrollmentEdit {
    /// `None` for one that lacks its student or its course, which the checks of its fields refuse.
    pub fn new(edit: &PendingEdit, scale: &Scale) -> Option<Self> {
        let grade = edit.value(Enrollment::GRADE).grade();
        let mut linked_sections = edit.value(Enrollment::LINKED_SECTIONS).ids();
        linked_sections.sort_unstable();
        let enrollment = CourseTaken {
            id: edit.stored.map(|stored| stored.id),
            course: edit.value(Enrollment::COURSE).id()?,
            term: edit.value(Enrollment::TERM).id(),
            section: edit.value(Enrollment::SECTION).id(),
            linked_sections,
            credits: edit.value(Enrollment::CREDITS).credits().unwrap_or_default(),
            grade,
            progress: Progress::of(grade, scale),
        };
        let student = edit.value(Enrollment::STUDENT).id()?;
        let before = edit.stored.and_then(Enrollment::from_record);
        let before = before.map(|old| (old.student, CourseTaken::new(&old, scale)));
        let enters = enrollment.seats().next().is_some()
            && needs_check(edit.stored.map(|stored| &stored.values), edit.changes);
        Some(Self { after: Entrant { student, enrollment, before }, enters })
    }

    /// Whether the enrollment is in a section before or after it.
    pub fn involves_section(&self) -> bool {
        let before = self.after.before.as_ref().and_then(|(_, old)| old.section);
        self.after.enrollment.section.or(before).is_some()
    }
}

impl Wait {
    /// With its student, as an edit would leave it. `None` unless the edit is held to the rules.
    pub fn of_edit(edit: &PendingEdit) -> Option<(Id, Self)> {
        let section = edit.value(WaitlistEntry::SECTION).id()?;
        let wait = Self {
            id: edit.stored.map(|stored| stored.id),
            credits: edit.value(WaitlistEntry::CREDITS).credits(),
            ..Self::new(section, edit.value(WaitlistEntry::LINKED_SECTIONS).ids())
        };
        let student = edit.value(WaitlistEntry::STUDENT).id()?;
        WANTED.iter().any(|key| edit.changes.has(key)).then_some((student, wait))
    }
}

#[cfg(test)]
mod tests;
