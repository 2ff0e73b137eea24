//! Making the values that the rules look at from terms, sections, students and enrollments.

use super::{
    CourseTaken, Prerequisites, Progress, Registrant, RegistrationSnapshot, Seats, SectionListing,
    TermState, Window,
};
use crate::{
    Course, Enrollment, Grade, Link, Moment, Scale, Section, Student, StudentStatus, Term,
};

impl RegistrationSnapshot {
    /// With every term as it stands `now`, and no sections yet. Times are on the college's clocks.
    pub fn new(terms: &[Term], now: Moment) -> Self {
        let mut snapshot = Self::default();
        snapshot.periods.extend(terms.iter().map(|term| TermState::new(term, now)));
        snapshot.periods.sort_by_key(|term_state| term_state.term.id);
        snapshot
    }
}

impl TermState {
    fn new(term: &Term, now: Moment) -> Self {
        Self {
            term: term.link(),
            start: term.start_date,
            end: term.end_date,
            has_ended: term.has_ended(now.date),
            window: Window::of(term, now),
            max_credits: term.max_credits,
        }
    }
}

impl SectionListing {
    /// `needs` are the course's prerequisites.
    pub fn new(section: Section, course: &Course, needs: Prerequisites<Link>) -> Self {
        Self {
            seats: Seats::from(&section),
            code: section.code,
            course: course.id,
            number: course.number.clone(),
            title: course.title.clone(),
            credits: course.credits,
            needs,
            term: section.term,
            meetings: section.meetings,
            instructors: section.instructors,
        }
    }
}

impl From<&Section> for Seats {
    fn from(section: &Section) -> Self {
        let Section { id, capacity, enrolled, waiting, .. } = *section;
        Self { section: id, capacity, enrolled, waiting }
    }
}

/// Without their enrollments and their places on waitlists.
impl From<Student> for Registrant {
    fn from(student: Student) -> Self {
        Self {
            student: Link { id: student.id, name: student.name },
            hold: student.hold,
            is_active: student.status == Some(StudentStatus::Active),
            taken: Vec::new(),
            places: Vec::new(),
        }
    }
}

impl CourseTaken {
    pub fn new(enrollment: &Enrollment, scale: &Scale) -> Self {
        let Enrollment { id, course, term, section, credits, grade, .. } = *enrollment;
        Self { id: Some(id), course, term, section, credits, progress: Progress::of(grade, scale) }
    }
}

impl Progress {
    pub(super) fn of(grade: Option<Grade>, scale: &Scale) -> Self {
        match grade {
            None => Self::Ungraded,
            Some(grade) if scale.worth(grade).is_some_and(|worth| worth.earned) => Self::Earned,
            Some(_) => Self::NotEarned,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FALL, SPRING, WINTER, now, student, term};

    #[test]
    fn terms_are_found_in_whatever_order_they_were_read() {
        let snapshot = RegistrationSnapshot::new(&[WINTER, SPRING, FALL].map(term), now());
        assert_eq!(
            [SPRING, FALL, WINTER].map(|id| snapshot.is_current(Some(id))),
            [false, true, true]
        );
        assert!(snapshot.period(SPRING).is_some() && !snapshot.is_current(None));
    }

    #[test]
    fn only_a_grade_that_earns_credit_on_the_scale_is_earned() {
        let progress = |grade| Progress::of(Grade::spelled(grade), &Scale::letters());
        assert_eq!(progress(""), Progress::Ungraded);
        assert_eq!(["D-", "P"].map(progress), [Progress::Earned; 2]);
        assert_eq!(["F", "W", "97"].map(progress), [Progress::NotEarned; 3]);
    }

    #[test]
    fn a_student_of_any_other_status_is_not_active() {
        let is_active = |status| Registrant::from(Student { status, ..student(1) }).is_active;
        assert!(is_active(Some(StudentStatus::Active)));
        assert!(!is_active(Some(StudentStatus::OnLeave)) && !is_active(None));
    }
}
