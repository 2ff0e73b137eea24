//! Making the values that the rules look at from terms, sections, students, enrollments and waits.

use super::{
    CourseTaken, Prerequisites, Progress, Registrant, RegistrationSnapshot, Seats, SectionListing,
    TermState, Wait, Window, window::Deadlines,
};
use crate::{
    Course, Credits, Enrollment, Grade, Link, Moment, Scale, Section, Student, StudentStatus, Term,
    WaitlistEntry,
};

impl RegistrationSnapshot {
    /// With every term as it stands `now`, and no sections yet. Times are on the college's clocks.
    pub fn new(terms: &[Term], now: Moment) -> Self {
        let mut snapshot = Self::default();
        snapshot.periods.extend(terms.iter().map(|term| TermState::new(term, now)));
        snapshot.periods.sort_by_key(|term_state| term_state.term.id);
        let current = terms.iter().filter(|term| !term.has_ended(now.date));
        snapshot.deadlines.extend(current.map(Deadlines::of));
        snapshot.now = Some(now);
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
            title: if section.title.is_empty() { course.title.clone() } else { section.title },
            course_title: course.title.clone(),
            credits: course.credits,
            max_credits: course.max_credits,
            is_repeatable: course.is_repeatable,
            needs,
            needs_consent: section.needs_consent,
            term: section.term,
            component: section.component,
            goes_with: section.goes_with,
            meetings: section.meetings,
            start_date: section.start_date,
            end_date: section.end_date,
            add_by: section.add_by,
            withdraw_by: section.withdraw_by,
            instructors: section.instructors,
            cross_list: section.cross_list,
            cross_list_capacity: section.cross_list_capacity,
            is_cancelled: section.is_cancelled,
        }
    }
}

impl From<&Section> for Seats {
    fn from(section: &Section) -> Self {
        let Section { id, capacity, enrolled, waiting, .. } = *section;
        Self { section: id, capacity, enrolled, waiting }
    }
}

/// Without their enrollments, credits, permits and waits.
impl From<Student> for Registrant {
    fn from(student: Student) -> Self {
        Self {
            student: Link { id: student.id, name: student.name },
            hold: student.hold,
            is_active: student.status == Some(StudentStatus::Active),
            credits_earned: Credits(0),
            taken: Vec::new(),
            permits: Vec::new(),
            waits: Vec::new(),
            places: Vec::new(),
        }
    }
}

impl CourseTaken {
    pub fn new(enrollment: &Enrollment, scale: &Scale) -> Self {
        let Enrollment { id, course, term, section, credits, grade, .. } = *enrollment;
        let mut linked_sections = enrollment.linked_sections.clone();
        linked_sections.sort_unstable();
        let progress = Progress::of(grade, scale);
        Self { id: Some(id), course, term, section, linked_sections, credits, grade, progress }
    }
}

impl From<&WaitlistEntry> for Wait {
    fn from(entry: &WaitlistEntry) -> Self {
        let wait = Self::new(entry.section, entry.linked_sections.clone());
        Self { id: Some(entry.id), credits: entry.credits, ..wait }
    }
}

impl Progress {
    pub(super) fn of(grade: Option<Grade>, scale: &Scale) -> Self {
        match grade {
            None => Self::Ungraded,
            Some(grade) if grade.is_withdrawal() => Self::Withdrawn,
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
        assert_eq!(["F", "97"].map(progress), [Progress::NotEarned; 2]);
        assert_eq!(progress("W"), Progress::Withdrawn);
    }

    #[test]
    fn a_student_of_any_other_status_is_not_active() {
        let is_active = |status| Registrant::from(Student { status, ..student(1) }).is_active;
        assert!(is_active(Some(StudentStatus::Active)));
        assert!(!is_active(Some(StudentStatus::OnLeave)) && !is_active(None));
    }
}
