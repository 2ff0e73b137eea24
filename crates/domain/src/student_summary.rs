//! What a student asks first: what am I taking, why can I not register, and what did I get last term?

use serde::{Deserialize, Serialize};

use crate::{
    Attempt, Credits, Grade, Link, TermRecord, Transcript, TranscriptTotals,
    registration::{
        Obstacle, Registrant, RegistrationSnapshot, SectionListing, TermState, WaitlistPosition,
    },
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StudentSummary {
    pub totals: TranscriptTotals,
    pub obstacles: Vec<Obstacle>,
    /// A sentence on each term's registration, unless those are among the obstacles.
    pub windows: Vec<String>,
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
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurrentCourse {
    pub course: Link,
    pub credits: Credits,
    pub grade: Option<Grade>,
    pub section: Option<SectionListing>,
    /// A sentence, if another of their sections meets at the same time.
    pub clash: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurrentWait {
    pub section: SectionListing,
    /// The first in line is 1.
    pub position: usize,
    /// Why a free seat would not go to them. It is empty if it would.
    pub obstacles: String,
}

impl StudentSummary {
    /// `snapshot` has the sections that `student` is in or waits for.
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
        Self {
            totals: transcript.cumulative,
            obstacles: snapshot.obstacles(student),
            windows: snapshot.windows_in_words(),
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
        let course = |attempt: &Attempt| {
            let taken = student.taken.iter().find(|taken| taken.id == Some(attempt.id));
            let section = taken.and_then(|taken| taken.section);
            let clash = section.and_then(|section| snapshot.clash_of(student, section));
            CurrentCourse {
                course: attempt.course.clone(),
                credits: attempt.credits,
                grade: attempt.grade,
                section: section.and_then(|section| snapshot.offer(section)).cloned(),
                clash: clash.map(|clash| clash.detail),
            }
        };
        let wait = |&WaitlistPosition { section, position }: &WaitlistPosition| {
            let listing = snapshot.offer(section).filter(|one| one.term == term.term.id)?;
            let obstacles = snapshot.passed_over_because(student, section);
            Some(CurrentWait { section: listing.clone(), position, obstacles })
        };
        let own = transcript.terms.iter().filter(|own| own.term.as_ref() == Some(&term.term));
        let mut courses =
            Vec::from_iter(own.flat_map(|own| &own.lines).map(|line| course(&line.attempt)));
        courses.sort_by(|one, other| one.course.name.main.cmp(&other.course.name.main));
        Self {
            term: term.clone(),
            credits: student.credits_in(term.term.id),
            courses,
            waits: student.places.iter().filter_map(wait).collect(),
        }
    }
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
    use crate::{Id, testing::*};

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
        let attempts = [(first, 1), (second, 2), (Id(7), 3)]
            .map(|(id, course)| attempt(id, course, Some(FALL), ""));

        let summary = StudentSummary::new(&snapshot, &student, Transcript::of(attempts.into()));
        let [fall, winter] = &summary.terms[..] else { panic!() };
        let [without, with, _] = &fall.courses[..] else { panic!() };
        assert_eq!((&without.section, &without.clash), (&None, &None));
        assert_eq!(with.section.as_ref().map(|listing| listing.seats.section), Some(Id(10)));
        assert!(with.clash.is_some() && fall.waits.is_empty() && winter.courses.is_empty());
        assert_eq!(
            (winter.waits[0].position, &*winter.waits[0].obstacles),
            (2, "CS 4 needs CS 9.")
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
