//! A student's academic record, from which the transcript, the GPA and prerequisites are worked out.

use crate::{Attempt, Date, Enrollment, Grading, Id, Link, Transcript};

/// All of one student's enrollments, with what the GPA needs to know of their terms and courses.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct AcademicRecord {
    /// Each with the day on which its term starts.
    enrollments: Vec<(Enrollment, Option<Date>)>,
    repeatable_courses: Vec<Id>,
}

impl AcademicRecord {
    pub fn add(&mut self, enrollment: Enrollment, term_start: Option<Date>, is_repeatable: bool) {
        self.repeatable_courses.extend(is_repeatable.then_some(enrollment.course));
        self.enrollments.push((enrollment, term_start));
    }

    /// In the order in which they were added.
    pub fn enrollments(&self) -> impl Iterator<Item = &Enrollment> {
        self.enrollments.iter().map(|(enrollment, _)| enrollment)
    }

    /// Its courses and terms have no names, which GPAs and credits do not need.
    pub fn transcript(&self, grading: &Grading) -> Transcript {
        self.named_transcript(grading, |enrollment| Link::to(enrollment.course), Link::to)
    }

    /// `course` names the course of an enrollment, and `term` a term.
    pub fn named_transcript(
        &self,
        grading: &Grading,
        course: impl Fn(&Enrollment) -> Link,
        term: impl Fn(Id) -> Link,
    ) -> Transcript {
        let attempts = self.enrollments.iter().map(|(enrollment, term_start)| Attempt {
            id: enrollment.id,
            course: course(enrollment),
            term: enrollment.term.map(&term).zip(*term_start),
            credits: enrollment.credits,
            grade: enrollment.grade,
        });
        Transcript::under(grading, attempts.collect(), &self.repeatable_courses)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Credits, Gpa, Grade, Name,
        testing::{FALL, SPRING, term},
    };

    /// Course 5, for three credits, in each of these terms.
    fn record(grades: &[(Option<Id>, &str)], is_repeatable: bool) -> AcademicRecord {
        let mut record = AcademicRecord::default();
        for (id, &(term_id, grade)) in (1..).zip(grades) {
            let enrollment = Enrollment {
                term: term_id,
                grade: Grade::spelled(grade),
                ..Enrollment::new(Id(id), Id(1), Id(5), Credits(300))
            };
            record.add(enrollment, term_id.map(|id| term(id).start_date), is_repeatable);
        }
        record
    }

    #[test]
    fn the_later_term_replaces_a_grade_unless_the_course_is_repeatable() {
        let totals = |is_repeatable| {
            let record = record(&[(Some(FALL), "A"), (Some(SPRING), "C")], is_repeatable);
            let totals = record.transcript(&Grading::default()).cumulative;
            (totals.gpa, totals.earned)
        };
        assert_eq!(totals(false), (Some(Gpa(400)), Credits(300)));
        assert_eq!(totals(true), (Some(Gpa(300)), Credits(600)));
    }

    #[test]
    fn a_named_transcript_names_its_terms_and_courses() {
        let link = |kind, id| Link { id, name: Name::plain(format!("{kind} {id}")) };
        let course = |enrollment: &Enrollment| link("courses", enrollment.course);
        let record = record(&[(Some(FALL), "A"), (None, "")], false);
        let terms =
            record.named_transcript(&Grading::default(), course, |id| link("terms", id)).terms;
        assert_eq!(terms[0].term, None);
        assert_eq!(terms[1].term.as_ref().unwrap().name.main, "terms 2");
        assert_eq!(terms[1].lines[0].attempt.course.name.main, "courses 5");
    }

    #[test]
    fn a_student_without_enrollments_has_no_terms_and_no_gpa() {
        let transcript = AcademicRecord::default().transcript(&Grading::default());
        assert_eq!((transcript.terms.len(), transcript.cumulative.gpa), (0, None));
    }
}
