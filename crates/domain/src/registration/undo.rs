//! What an undo or a restore excuses. An enrollment that stood against a rule before, as that of a
//! student with a hold does, may stand against it again.

use super::{CourseTaken, Refused, Registrant, RegistrationSnapshot, Rule};
use crate::{Enrollment, Id, Kind, Section, Student, Term};

/// An enrollment as it stood before the changes that are being taken back.
pub struct Precedent {
    snapshot: RegistrationSnapshot,
    /// Without that enrollment.
    student: Registrant,
    enrollment: CourseTaken,
    term: Id,
}

impl Precedent {
    /// The fields whose old values the rules look at. Prerequisites have a history of their own.
    pub const FIELDS: [(Kind, &[&str]); 4] = [
        (Kind::Students, &[Student::HOLD, Student::STATUS]),
        (Kind::Terms, &[Term::MAX_CREDITS]),
        (
            Kind::Sections,
            &[
                Section::COURSE,
                Section::TERM,
                Section::CAPACITY,
                Section::MEETINGS,
                Section::COMPONENT,
                Section::GOES_WITH,
                Section::START_DATE,
                Section::END_DATE,
                Section::CROSS_LIST,
                Section::CROSS_LIST_CAPACITY,
                Section::NEEDS_CONSENT,
                Section::CANCELLED,
            ],
        ),
        (
            Kind::Enrollments,
            &[
                Enrollment::STUDENT,
                Enrollment::COURSE,
                Enrollment::TERM,
                Enrollment::SECTION,
                Enrollment::LINKED_SECTIONS,
                Enrollment::CREDITS,
                Enrollment::GRADE,
            ],
        ),
    ];

    /// `snapshot` and `student` are as they were then. `None` if the student had no seat in the section of `new`.
    pub fn find(
        snapshot: RegistrationSnapshot,
        mut student: Registrant,
        new: &CourseTaken,
    ) -> Option<Self> {
        let (section, term) = (new.section?, new.term?);
        let at = student.taken.iter().position(|old| old.holds(section))?;
        let enrollment = student.taken.remove(at);
        Some(Self { snapshot, student, enrollment, term })
    }

    /// The sections that are refused as full although they have lost no seats. The student then gets their
    /// seat back, unless somebody has come into the section since.
    pub fn seats_to_claim(&self, today: &RegistrationSnapshot, refusals: &[Refused]) -> Vec<Id> {
        let capacities = |snapshot: &RegistrationSnapshot, section| {
            let listing = snapshot.offer(section)?;
            let shared = snapshot.shared_seats(listing).and_then(|seats| seats.capacity);
            Some([listing.seats.capacity, shared].map(|capacity| capacity.unwrap_or(i64::MAX)))
        };
        let has_lost_none = |section: &Id| {
            let both = capacities(&self.snapshot, *section).zip(capacities(today, *section));
            both.is_some_and(|(then, now)| then.iter().zip(now).all(|(then, now)| *then <= now))
        };
        let full = refusals.iter().filter(|refused| refused.rule == Rule::Full);
        let held = full.map(|refused| refused.section).filter(|one| self.enrollment.holds(*one));
        held.filter(has_lost_none).collect()
    }

    /// Takes out of the `refusals` of `new` those for rules that it had broken already, and no worse.
    /// `kept` are the [seats to claim](Self::seats_to_claim) that have had no newcomer.
    pub fn excuse(
        &self,
        today: &RegistrationSnapshot,
        student: &Registrant,
        new: &CourseTaken,
        kept: &[Id],
        refusals: &mut Vec<Refused>,
    ) {
        let broken = self.snapshot.refusals(&self.student, &self.enrollment);
        refusals.retain(|Refused { section, rule, .. }| {
            let was_broken = broken.iter().any(|old| old.rule == *rule);
            let is_excused = match rule {
                Rule::Full => kept.contains(section),
                Rule::Clash => self.had_every_clash(today, student, new, *section),
                Rule::Credits => was_broken && self.had_as_many_credits(student, new),
                Rule::Prerequisite | Rule::Consent | Rule::Hold | Rule::Status => was_broken,
                Rule::Component | Rule::Cancelled | Rule::Duplicate => was_broken,
                Rule::Closed | Rule::Graded | Rule::Waitlist => false,
            };
            !is_excused
        });
    }

    fn had_every_clash(
        &self,
        today: &RegistrationSnapshot,
        student: &Registrant,
        new: &CourseTaken,
        section: Id,
    ) -> bool {
        let had = |section| self.enrollment.holds(section) || self.student.is_in(section);
        let seats = student.taken.iter().chain([new]).flat_map(CourseTaken::seats);
        seats
            .filter(|other| today.meet_at_once(section, *other))
            .all(|other| had(section) && had(other) && self.snapshot.meet_at_once(section, other))
    }

    fn had_as_many_credits(&self, student: &Registrant, new: &CourseTaken) -> bool {
        let own =
            if self.enrollment.term == Some(self.term) { self.enrollment.credits.0 } else { 0 };
        student.credits_in(self.term).0 + new.credits.0
            <= self.student.credits_in(self.term).0 + own
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Credits, testing::*};

    /// Drops the student from section 10, lets `since` happen, and gives the rules that refuse the undo.
    fn undo(
        mut snapshot: RegistrationSnapshot,
        mut student: Registrant,
        since: impl FnOnce(&mut RegistrationSnapshot, &mut Registrant),
    ) -> Vec<Rule> {
        enroll(&mut snapshot, &mut student, 10);
        let new = taken(&snapshot, 10);
        let precedent = Precedent::find(snapshot.clone(), student.clone(), &new).unwrap();
        let last = student.taken.len() - 1;
        snapshot.leave(&mut student, last);
        since(&mut snapshot, &mut student);
        let mut refusals = snapshot.refusals(&student, &new);
        assert_ne!(refusals, []);
        let kept = precedent.seats_to_claim(&snapshot, &refusals);
        precedent.excuse(&snapshot, &student, &new, &kept, &mut refusals);
        rules(&refusals)
    }

    #[test]
    fn a_student_who_was_not_in_the_section_has_no_precedent() {
        let (mut snapshot, mut student) =
            (snapshot([10, 11].map(section).map(listing)), registrant(1));
        enroll(&mut snapshot, &mut student, 11);
        let new = taken(&snapshot, 10);
        assert!(Precedent::find(snapshot, student, &new).is_none());
    }

    #[test]
    fn an_old_hold_is_excused_and_a_new_one_is_not() {
        let (snapshot, held) =
            (snapshot([listing(section(10))]), Registrant { hold: "Fees".into(), ..registrant(1) });
        assert_eq!(undo(snapshot.clone(), held, |_, _| {}), []);
        assert_eq!(
            undo(snapshot, registrant(1), |_, student| student.hold = "Fees".into()),
            [Rule::Hold]
        );
    }

    #[test]
    fn an_overfull_section_takes_its_student_back_unless_it_has_lost_seats() {
        assert_eq!(undo(snapshot([with_seats(10, 0)]), registrant(1), |_, _| {}), []);
        for before in [with_seats(10, 1), listing(section(10))] {
            let shrink = |snapshot: &mut RegistrationSnapshot, _: &mut Registrant| {
                snapshot.put(with_seats(10, 0))
            };
            assert_eq!(undo(snapshot([before]), registrant(1), shrink), [Rule::Full]);
        }
    }

    #[test]
    fn a_section_that_was_cancelled_since_takes_nobody_back() {
        let cancel = |snapshot: &mut RegistrationSnapshot, _: &mut Registrant| {
            snapshot.put(listing(Section { is_cancelled: true, ..section(10) }))
        };
        assert_eq!(
            undo(snapshot([listing(section(10))]), registrant(1), cancel),
            [Rule::Cancelled]
        );
    }

    #[test]
    fn an_old_clash_does_not_excuse_a_new_one() {
        let mut snapshot = snapshot([10, 20, 30].map(|id| meeting(id, "M 09:00-10:00")));
        let mut student = registrant(1);
        enroll(&mut snapshot, &mut student, 20);
        assert_eq!(undo(snapshot.clone(), student.clone(), |_, _| {}), []);
        assert_eq!(
            undo(snapshot, student, |snapshot, student| _ = enroll(snapshot, student, 30)),
            [Rule::Clash]
        );
    }

    #[test]
    fn too_many_credits_are_excused_up_to_what_the_student_had() {
        let mut snapshot = snapshot([10, 20].map(section).map(listing));
        term_state(&mut snapshot, FALL).max_credits = Some(Credits(200));
        assert_eq!(undo(snapshot.clone(), registrant(1), |_, _| {}), []);
        let add = |snapshot: &mut RegistrationSnapshot, student: &mut Registrant| {
            _ = enroll(snapshot, student, 20)
        };
        assert_eq!(undo(snapshot, registrant(1), add), [Rule::Credits]);
    }
}
