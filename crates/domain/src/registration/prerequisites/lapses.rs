//! Prerequisites that a student has failed, withdrawn from or lost, while enrolled in a course that needs them.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{Background, Prerequisites, Studied, background::is_enough};
use crate::{College, Credits, Enrollment, Grade, Id, Link, Permit, Term};

/// What the office is told.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LapsedPrerequisite {
    pub student: Link,
    pub section: Id,
    /// Sentences that name nobody.
    pub detail: String,
}

/// An enrollment whose prerequisites a grade or a drop has left unmet.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lapse {
    pub enrollment: Id,
    /// The enrollment that has that grade, or was dropped.
    pub cause: Id,
    pub told: LapsedPrerequisite,
}

/// Looks for lapses in the terms that have not ended.
pub struct LapseCheck<'a> {
    college: &'a College,
    terms: HashMap<Id, Term>,
    /// By course: its number, and its prerequisites.
    courses: HashMap<Id, (String, Prerequisites<Link>)>,
    /// By course: each minimum grade with which another needs it, or `None` for any pass.
    minimums: HashMap<Id, Vec<Option<Grade>>>,
}

impl<'a> LapseCheck<'a> {
    /// `terms` are those that have not ended. `courses` gives each its number and its prerequisites.
    pub fn new(
        college: &'a College,
        terms: Vec<Term>,
        courses: HashMap<Id, (String, Prerequisites<Link>)>,
    ) -> Self {
        let mut minimums: HashMap<Id, Vec<Option<Grade>>> = HashMap::new();
        for condition in courses.values().flat_map(|(_, needs)| needs.conditions()) {
            if let Some(course) = condition.course() {
                minimums.entry(course.id).or_default().push(condition.least_grade());
            }
        }
        Self {
            college,
            terms: terms.into_iter().map(|term| (term.id, term)).collect(),
            courses,
            minimums,
        }
    }

    /// The grades of the scale that are enough for every prerequisite.
    pub fn safe_grades(&self) -> Vec<Grade> {
        let is_safe =
            |grade: &Grade| self.minimums.keys().all(|one| !self.falls_short(*one, *grade));
        self.college.grading.scale.grades().filter(is_safe).collect()
    }

    pub fn is_needed(&self, course: Id) -> bool {
        self.minimums.contains_key(&course)
    }

    /// Whether a grade in a course is too little for some other course.
    pub fn falls_short(&self, course: Id, grade: Grade) -> bool {
        let mut minimums = self.minimums.get(&course).into_iter().flatten();
        minimums.any(|least| !is_enough(&self.college.grading.scale, grade, *least))
    }

    /// `enrollments` and `permits` are all of the student's, who has `earned` so many credits. `dropped` are
    /// the enrollments that they had, each with its course, the latest first.
    pub fn of_student(
        &self,
        (student, earned): (&Link, Credits),
        enrollments: &[Enrollment],
        permits: &[Permit],
        dropped: &[(Id, Id)],
    ) -> Vec<Lapse> {
        let lapse = |later: &Enrollment| {
            let section = later.section.filter(|_| later.grade.is_none())?;
            let (term, (number, needs)) =
                (self.terms.get(&later.term?)?, self.courses.get(&later.course)?);
            let permit = permits.iter().find(|permit| permit.section == section);
            if permit.is_some_and(|permit| permit.without_prerequisites) {
                return None;
            }
            let background = self.background(earned, enrollments, term);
            let lacking = needs.lacking(&background.with_permit(permit.is_some()))?;
            let needed = lacking.courses();
            let named = |id: Id| Some(&needed.iter().find(|course| course.id == id)?.name.main);
            let by_grade = enrollments.iter().rev().find_map(|earlier| {
                let (course, grade) = named(earlier.course).zip(earlier.grade)?;
                Some((earlier.id, format!("The grade in {course} is {grade}.")))
            });
            let by_drop = dropped.iter().find_map(|(enrollment, course)| {
                Some((*enrollment, format!("{} was dropped.", named(*course)?)))
            });
            // After a failure, it is the loss of the retake that is news.
            let is_retake = |(dropped, _): &(Id, String)| {
                by_grade.as_ref().is_none_or(|(graded, _)| graded < dropped)
            };
            let (cause, why) = by_drop.filter(is_retake).or(by_grade)?;
            let detail = format!("{number} in {} needs {}. {why}", term.name, lacking.in_words());
            let told = LapsedPrerequisite { student: student.clone(), section, detail };
            Some(Lapse { enrollment: later.id, cause, told })
        };
        enrollments.iter().filter_map(lapse).collect()
    }

    fn background(&self, earned: Credits, all: &[Enrollment], wanted: &Term) -> Background<'a> {
        let studied = |one: &Enrollment| {
            let start = one.term.and_then(|term| self.terms.get(&term)).map(|term| term.start_date);
            Some((one.course, Studied::by_starts(one.grade, start, wanted.start_date)?))
        };
        let College { grading, class_levels, .. } = self.college;
        Background::new(
            &grading.scale,
            class_levels,
            earned,
            all.iter().filter_map(studied).collect(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Name, testing::*};

    /// What is said of a student who has CS 2 in the winter, and these grades in CS 1 in the fall.
    fn told(needs: &str, grades: &[&str]) -> Vec<String> {
        let link = |number: &String| Some(Link { id: Id(1), name: Name::plain(number) });
        let needs = needs.parse::<Prerequisites<String>>().unwrap().renamed(&link);
        let terms = [FALL, WINTER].map(term).into();
        let check =
            LapseCheck::new(College::plain(), terms, [(Id(2), ("CS 2".into(), needs))].into());
        let enrollment = |course, term, grade| Enrollment {
            term: Some(term),
            section: Some(Id(course * 10)),
            grade: Grade::spelled(grade),
            ..Enrollment::new(Id(course), Id(1), Id(course), Credits(300))
        };
        let earlier = grades.iter().map(|grade| enrollment(1, FALL, *grade));
        let all = Vec::from_iter(earlier.chain([enrollment(2, WINTER, "")]));
        let lapses = check.of_student((&Link::to(Id(1)), Credits(0)), &all, &[], &[]);
        lapses.into_iter().map(|lapse| lapse.told.detail).collect()
    }

    #[test]
    fn a_failure_a_withdrawal_or_too_low_a_grade_is_told() {
        assert_eq!(told("CS 1", &["F"]), ["CS 2 in Winter needs CS 1. The grade in CS 1 is F."]);
        assert_eq!(told("CS 1", &["W"]).len(), 1);
        assert_eq!(told("CS 1 with C", &["D"]).len(), 1);
    }

    #[test]
    fn a_pass_a_retake_under_way_and_a_course_never_taken_are_not() {
        for grades in [&["C"][..], &["F", ""], &[""], &[]] {
            assert!(told("CS 1 with C", grades).is_empty(), "{grades:?}");
        }
    }
}
