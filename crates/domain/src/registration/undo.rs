//! What an undo or a restore excuses. An enrollment that stood against a rule before, as that of a
//! student with a hold does, may stand against it again.

use super::{Candidate, Desk, Refused, Rule, Taken};
use crate::{Enrollment, Id, Kind, Section, Student, Term};

/// An enrollment as it stood before the changes that are being taken back.
pub struct Precedent {
    desk: Desk,
    /// Without that enrollment.
    student: Candidate,
    enrollment: Taken,
    section: Id,
    term: Id,
}

impl Precedent {
    /// The fields whose old values the rules look at. Prerequisites have a history of their own.
    pub const FIELDS: [(Kind, &[&str]); 4] = [
        (Kind::Students, &[Student::HOLD, Student::STATUS]),
        (Kind::Terms, &[Term::MAX_CREDITS]),
        (Kind::Sections, &[Section::COURSE, Section::TERM, Section::CAPACITY, Section::MEETINGS]),
        (
            Kind::Enrollments,
            &[
                Enrollment::STUDENT,
                Enrollment::COURSE,
                Enrollment::TERM,
                Enrollment::SECTION,
                Enrollment::CREDITS,
                Enrollment::GRADE,
            ],
        ),
    ];

    /// `desk` and `student` are as they were then. `None` if the student was not in the section of `new`.
    pub fn find(desk: Desk, mut student: Candidate, new: &Taken) -> Option<Self> {
        let (section, term) = (new.section?, new.term?);
        let at = student.taken.iter().position(|old| old.section == Some(section))?;
        let enrollment = student.taken.remove(at);
        Some(Self { desk, student, enrollment, section, term })
    }

    /// The section, if it is refused as full although it has lost no seats. The student then gets their
    /// seat back, unless somebody has come into the section since.
    pub fn seat_to_claim(&self, today: &Desk, refusals: &[Refused]) -> Option<Id> {
        let capacity = |desk: &Desk| desk.offer(self.section)?.seats.capacity;
        let is_full = refusals.iter().any(|refused| refused.rule == Rule::Full);
        (is_full && capacity(&self.desk)? <= capacity(today)?).then_some(self.section)
    }

    /// Takes out of the `refusals` of `new` those for rules that it had broken already, and no worse.
    /// `is_seat_kept` says that there is a [seat to claim](Self::seat_to_claim), and no newcomer.
    pub fn excuse(
        &self,
        today: &Desk,
        student: &Candidate,
        new: &Taken,
        is_seat_kept: bool,
        refusals: &mut Vec<Refused>,
    ) {
        let broken = self.desk.refusals(&self.student, &self.enrollment);
        refusals.retain(|Refused { rule, .. }| {
            let was_broken = broken.iter().any(|old| old.rule == *rule);
            let is_excused = match rule {
                Rule::Full => is_seat_kept,
                Rule::Clash => self.had_every_clash(today, student),
                Rule::Credits => was_broken && self.had_as_many_credits(student, new),
                Rule::Prerequisite | Rule::Hold | Rule::Status => was_broken,
                Rule::Duplicate | Rule::Closed | Rule::Graded => false,
            };
            !is_excused
        });
    }

    fn had_every_clash(&self, today: &Desk, student: &Candidate) -> bool {
        let clashes = |desk: &Desk, other: &Taken| {
            let alone = Candidate { taken: vec![other.clone()], ..student.clone() };
            desk.clash_of(&alone, self.section).is_some()
        };
        let clashed = |other: &Taken| {
            let mut then = self.student.taken.iter();
            then.any(|old| old.section == other.section && clashes(&self.desk, old))
        };
        student.taken.iter().filter(|other| clashes(today, other)).all(clashed)
    }

    fn had_as_many_credits(&self, student: &Candidate, new: &Taken) -> bool {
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
        mut desk: Desk,
        mut student: Candidate,
        since: impl FnOnce(&mut Desk, &mut Candidate),
    ) -> Vec<Rule> {
        enroll(&mut desk, &mut student, 10);
        let new = taken(&desk, 10);
        let precedent = Precedent::find(desk.clone(), student.clone(), &new).unwrap();
        let last = student.taken.len() - 1;
        desk.leave(&mut student, last);
        since(&mut desk, &mut student);
        let mut refusals = desk.refusals(&student, &new);
        assert_ne!(refusals, []);
        let is_seat_kept = precedent.seat_to_claim(&desk, &refusals).is_some();
        precedent.excuse(&desk, &student, &new, is_seat_kept, &mut refusals);
        rules(&refusals)
    }

    #[test]
    fn a_student_who_was_not_in_the_section_has_no_precedent() {
        let (mut desk, mut student) = (desk([10, 11].map(section).map(offer)), candidate(1));
        enroll(&mut desk, &mut student, 11);
        let new = taken(&desk, 10);
        assert!(Precedent::find(desk, student, &new).is_none());
    }

    #[test]
    fn an_old_hold_is_excused_and_a_new_one_is_not() {
        let (desk, held) =
            (desk([offer(section(10))]), Candidate { hold: "Fees".into(), ..candidate(1) });
        assert_eq!(undo(desk.clone(), held, |_, _| {}), []);
        assert_eq!(
            undo(desk, candidate(1), |_, student| student.hold = "Fees".into()),
            [Rule::Hold]
        );
    }

    #[test]
    fn an_overfull_section_takes_its_student_back_unless_it_has_lost_seats() {
        assert_eq!(undo(desk([with_seats(10, 0)]), candidate(1), |_, _| {}), []);
        for before in [with_seats(10, 1), offer(section(10))] {
            let shrink = |desk: &mut Desk, _: &mut Candidate| desk.put(with_seats(10, 0));
            assert_eq!(undo(desk([before]), candidate(1), shrink), [Rule::Full]);
        }
    }

    #[test]
    fn an_old_clash_does_not_excuse_a_new_one() {
        let mut desk = desk([10, 20, 30].map(|id| meeting(id, "M 09:00-10:00")));
        let mut student = candidate(1);
        enroll(&mut desk, &mut student, 20);
        assert_eq!(undo(desk.clone(), student.clone(), |_, _| {}), []);
        assert_eq!(
            undo(desk, student, |desk, student| _ = enroll(desk, student, 30)),
            [Rule::Clash]
        );
    }

    #[test]
    fn too_many_credits_are_excused_up_to_what_the_student_had() {
        let mut desk = desk([10, 20].map(section).map(offer));
        period(&mut desk, FALL).max_credits = Some(Credits(200));
        assert_eq!(undo(desk.clone(), candidate(1), |_, _| {}), []);
        let add = |desk: &mut Desk, student: &mut Candidate| _ = enroll(desk, student, 20);
        assert_eq!(undo(desk, candidate(1), add), [Rule::Credits]);
    }
}
