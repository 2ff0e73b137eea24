//! What a student asks first: what am I taking, why can I not register, and what did I get last term?

use serde::{Deserialize, Serialize};

use crate::{
    Attempt, Credits, Grade, Id, Link, Moment, TermRecord, Transcript, TranscriptTotals,
    registration::{
        CourseTaken, Obstacle, Progress, Refused, Registrant, RegistrationSnapshot, SectionListing,
        TermState, WaitlistPosition, Window,
    },
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StudentSummary {
    pub totals: TranscriptTotals,
    /// Only where it says when they may register.
    pub class_level: Option<String>,
    pub obstacles: Vec<Obstacle>,
    /// A sentence on each term's registration, unless those are among the obstacles.
    pub windows: Vec<String>,
    /// The sections for which they have a permit that they can still use.
    pub permitted: Vec<SectionListing>,
    /// The terms that have not ended, and in which they have a course or a wait. The earliest comes first.
    pub terms: Vec<TermCourses>,
    /// The last of their terms to have ended, and those that ran beside it. If none has, their
    /// enrollments without a term.
    pub last_terms: Vec<TermRecord>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TermCourses {
    pub term: TermState,
    pub credits: Credits,
    pub courses: Vec<CurrentCourse>,
    pub waits: Vec<CurrentWait>,
    /// The last moment to withdraw from any of the courses, while they can.
    pub withdraw_by: Option<Moment>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurrentCourse {
    pub course: Link,
    pub credits: Credits,
    pub grade: Option<Grade>,
    /// Its section, and then its lab and its discussion. After a W there are none.
    pub sections: Vec<HeldSection>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HeldSection {
    pub listing: SectionListing,
    /// What has gone wrong since they got it.
    pub troubles: Vec<Refused>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurrentWait {
    pub section: SectionListing,
    /// The labs and discussions that they wait for with it.
    pub parts: Vec<SectionListing>,
    /// Whether they have `section` already, and wait only to change its parts.
    pub holds_section: bool,
    /// The first in line is 1. `None` once registration has closed, and the wait is over.
    pub position: Option<usize>,
    /// Why a free seat would not go to them. It is empty if it would.
    pub obstacles: String,
}

impl RegistrationSnapshot {
    /// What has gone wrong with a section since the student got it: it was moved onto another, a
    /// prerequisite was failed, or it now comes with a lab.
    pub fn troubles_of(&self, student: &Registrant, section: Id) -> Vec<Refused> {
        let is_main = |taken: &CourseTaken| {
            taken.section == Some(section) && taken.progress == Progress::Ungraded
        };
        let mut troubles = Vec::from_iter(self.clash_of(student, section));
        if student.taken.iter().any(is_main) {
            troubles.extend(self.unmet_of(student, section));
            troubles.extend(self.missing_part_of(student, section));
        }
        troubles
    }

    /// Whether the student waits for a section, and it is too late for that to give them a seat.
    pub fn is_wait_over(&self, student: &Registrant, section: Id) -> bool {
        let is_closed = |part| !student.is_in(part) && !self.is_serving_waitlist(part);
        student.wait_for(section).is_some_and(|wait| wait.sections().any(is_closed))
    }
}

impl StudentSummary {
    /// `snapshot` has the sections that `student` is in, waits for or has a permit for.
    pub fn new(
        snapshot: &RegistrationSnapshot,
        student: &Registrant,
        transcript: Transcript,
    ) -> Self {
        let current = snapshot.periods.iter().filter(|term| !term.has_ended);
        let mut terms = Vec::from_iter(
            current.map(|term| TermCourses::new(snapshot, student, &transcript, term)),
        );
        terms.retain(|term| !(term.courses.is_empty() && term.waits.is_empty()));
        terms.sort_by_key(|term| term.term.start);
        let coming = snapshot.terms_to_register_in();
        let level_matters = coming.iter().any(|term| snapshot.has_early_registration(term.term.id));
        Self {
            totals: transcript.cumulative,
            class_level: level_matters.then(|| snapshot.class_level(student).into()),
            obstacles: snapshot.obstacles(student),
            windows: snapshot.windows_in_words(),
            permitted: permitted(snapshot, student),
            terms,
            last_terms: last_terms(snapshot, transcript.terms),
        }
    }
}

impl TermCourses {
    fn new(
        snapshot: &RegistrationSnapshot,
        student: &Registrant,
        transcript: &Transcript,
        term: &TermState,
    ) -> Self {
        let held = |section| {
            let troubles = snapshot.troubles_of(student, section);
            Some(HeldSection { listing: snapshot.offer(section)?.clone(), troubles })
        };
        let course = |attempt: &Attempt| {
            let taken = student.taken.iter().filter(|taken| taken.id == Some(attempt.id));
            CurrentCourse {
                course: attempt.course.clone(),
                credits: attempt.credits,
                grade: attempt.grade,
                sections: taken.flat_map(CourseTaken::seats).filter_map(held).collect(),
            }
        };
        let wait = |&WaitlistPosition { section, position }: &WaitlistPosition| {
            let listing = snapshot.offer(section).filter(|one| one.term == term.term.id)?;
            let parts =
                student.wait_for(section).into_iter().flat_map(|wait| &wait.linked_sections);
            let parts = parts.filter(|part| !student.is_in(**part));
            Some(CurrentWait {
                section: listing.clone(),
                parts: parts.filter_map(|part| snapshot.offer(*part)).cloned().collect(),
                holds_section: student.is_in(section),
                position: (!snapshot.is_wait_over(student, section)).then_some(position),
                obstacles: snapshot.passed_over_because(student, section),
            })
        };
        let own = transcript.terms.iter().filter(|own| own.term.as_ref() == Some(&term.term));
        let mut courses =
            Vec::from_iter(own.flat_map(|own| &own.lines).map(|line| course(&line.attempt)));
        courses.sort_by(|one, other| one.course.name.main.cmp(&other.course.name.main));
        let ungraded = courses.iter().filter(|course| course.grade.is_none());
        let mains = ungraded.filter_map(|course| Some(course.sections.first()?.listing.id()));
        let deadlines = mains
            .filter(|main| snapshot.may_withdraw(*main))
            .filter_map(|main| snapshot.withdraw_by(main));
        Self {
            term: term.clone(),
            withdraw_by: deadlines.max_by_key(|moment| moment.instant()),
            credits: student.credits_in(term.term.id),
            courses,
            waits: student.places.iter().filter_map(wait).collect(),
        }
    }
}

fn permitted(snapshot: &RegistrationSnapshot, student: &Registrant) -> Vec<SectionListing> {
    let is_usable = |listing: &&SectionListing| {
        student.permit(listing.id()).is_some()
            && student.enrollment_in(listing.id()).is_none()
            && student.wait_for(listing.id()).is_none()
            && !listing.is_cancelled
            && snapshot.window_of(listing.id()) != Window::Closed
    };
    snapshot.offers().iter().filter(is_usable).cloned().collect()
}

fn last_terms(snapshot: &RegistrationSnapshot, mut all: Vec<TermRecord>) -> Vec<TermRecord> {
    let ended =
        |own: &TermRecord| snapshot.period(own.term.as_ref()?.id).filter(|term| term.has_ended);
    match all.iter().filter_map(ended).max_by_key(|term| term.end) {
        Some(last) => all.retain(|own| ended(own).is_some_and(|term| term.overlaps(last))),
        None => all.retain(|own| own.term.is_none()),
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn attempt(id: Id, course: i64, term_id: Option<Id>, grade: &str) -> Attempt {
        Attempt {
            id,
            course: Link::to(Id(course)),
            term: term_id.map(|id| (Link::to(id), term(id).start_date)),
            credits: Credits(300),
            grade: Grade::spelled(grade),
        }
    }

    fn last(snapshot: &RegistrationSnapshot, terms: &[Option<Id>]) -> Vec<Option<Id>> {
        let attempts = (1..).zip(terms).map(|(id, term)| attempt(Id(id), id, *term, "B"));
        let summary =
            StudentSummary::new(snapshot, &registrant(1), Transcript::of(attempts.collect()));
        summary.last_terms.into_iter().map(|own| own.term.map(|term| term.id)).collect()
    }

    #[test]
    fn a_term_has_its_courses_with_or_without_a_section_and_its_waits() {
        let listings = [meeting(10, "M 09:00-10:00"), meeting(20, "M 09:30-10:30"), needing(40, 9)];
        let (mut snapshot, mut student) = (snapshot(listings), registrant(1));
        let [first, second] = [10, 20].map(|id| enroll(&mut snapshot, &mut student, id));
        student.places.push(WaitlistPosition { section: Id(40), position: 2 });
        student.waits.push(crate::registration::Wait::new(Id(40), Vec::new()));
        let attempts = [(first, 1), (second, 2), (Id(7), 3)]
            .map(|(id, course)| attempt(id, course, Some(FALL), ""));

        let summary = StudentSummary::new(&snapshot, &student, Transcript::of(attempts.into()));
        let [fall, winter] = &summary.terms[..] else { panic!() };
        let [without, with, _] = &fall.courses[..] else { panic!() };
        assert_eq!(without.sections, []);
        assert_eq!(with.sections[0].listing.id(), Id(10));
        assert!(
            with.sections[0].troubles.len() == 1
                && fall.waits.is_empty()
                && winter.courses.is_empty()
        );
        assert_eq!(
            (winter.waits[0].position, &*winter.waits[0].obstacles),
            (Some(2), "CS 4 needs CS 9.")
        );
    }

    #[test]
    fn last_term_is_the_one_that_ended_last_and_never_a_running_one() {
        let mut snapshot = snapshot([]);
        let all = [None, Some(SPRING), Some(FALL), Some(WINTER)];
        assert_eq!(last(&snapshot, &all), [Some(SPRING)]);
        assert_eq!(last(&snapshot, &[None, Some(FALL)]), [None]);
        term_state(&mut snapshot, FALL).has_ended = true;
        assert_eq!(last(&snapshot, &all), [Some(FALL)]);
    }

    #[test]
    fn a_short_term_does_not_hide_the_long_one_beside_it() {
        let mut snapshot = snapshot([]);
        let short = term_state(&mut snapshot, FALL);
        (short.start, short.has_ended) = (term(SPRING).end_date, true);
        assert_eq!(last(&snapshot, &[Some(SPRING), Some(FALL)]), [Some(SPRING), Some(FALL)]);
    }
}
