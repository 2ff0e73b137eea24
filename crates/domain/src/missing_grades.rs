//! The grades that have not been given yet: when they are due, and who owes them.

use serde::{Deserialize, Serialize};

use crate::{Date, Enrollment, Filter, Id, Kind, Link, Name, Params, Section, Term};

/// Those of one term, or of the enrollments that have no term.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MissingGrades {
    pub term: Option<Link>,
    pub due: GradesDue,
    pub count: u64,
    /// Those of one instructor stand together. They may be only the first of many.
    pub rosters: Vec<UngradedRoster>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GradesDue {
    /// The term has not ended, or there is none.
    NotYet,
    /// Instructors can give them until this day, if there is a last one.
    Now(Option<Date>),
    /// Since this day has passed, only the office can enter them.
    Overdue(Date),
}

/// The students of one section who lack a grade, or those of a course who are in no section.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct UngradedRoster {
    pub course: Link,
    pub term: Option<Id>,
    /// Named by its code.
    pub section: Option<Link>,
    /// Who owes the grades. It may be nobody.
    pub instructors: Vec<Link>,
    pub missing: u64,
}

impl MissingGrades {
    /// With no rosters yet. Instructors may grade until `grace_days` after a term's end.
    pub fn new(term: Option<&Term>, count: u64, today: Date, grace_days: u32) -> Self {
        let ended = term.filter(|term| term.has_ended(today));
        let due = match ended.map(|term| term.last_day_of_grading(grace_days)) {
            None => GradesDue::NotYet,
            Some(Some(last_day)) if last_day < today => GradesDue::Overdue(last_day),
            Some(last_day) => GradesDue::Now(last_day),
        };
        Self { term: term.map(Term::link), due, count, rosters: Vec::new() }
    }

    pub fn are_owed(&self) -> bool {
        self.due != GradesDue::NotYet
    }

    pub fn term_id(&self) -> Option<Id> {
        self.term.as_ref().map(|term| term.id)
    }

    /// The list of all the term's enrollments that lack a grade.
    pub fn list_path(&self) -> String {
        ungraded_in(self.term_id()).with("sort", Enrollment::COURSE).at(&Kind::Enrollments.path())
    }
}

impl UngradedRoster {
    /// A section's own instructors owe its grades. If it has none, those `assigned` to the course do.
    pub fn new(
        course: Link,
        term: Option<Id>,
        section: Option<&Section>,
        assigned: &[Link],
        missing: u64,
    ) -> Self {
        let own = section.map(|section| &section.instructors[..]).filter(|own| !own.is_empty());
        let mut instructors = own.unwrap_or(assigned).to_vec();
        instructors.sort_by_key(|instructor| instructor.id);
        let section =
            section.map(|section| Link { id: section.id, name: Name::plain(&section.code) });
        Self { course, term, section, instructors, missing }
    }

    pub fn is_owed_by(&self, instructor: Id) -> bool {
        self.instructors.contains(&Link::to(instructor))
    }

    /// "CS 101 Algorithms, section A".
    pub fn name(&self) -> String {
        match &self.section {
            Some(section) => format!("{}, section {}", self.course.name, section.name),
            None => self.course.name.to_string(),
        }
    }

    /// The list of just the enrollments that it counts.
    pub fn list_path(&self) -> String {
        let filter = ungraded_in(self.term).with(Enrollment::COURSE, self.course.id);
        let section = self.section.as_ref().map(|section| section.id);
        linking_to(filter, Enrollment::SECTION, section).at(&Kind::Enrollments.path())
    }

    pub fn gradebook_path(&self) -> String {
        let term = self.term.map_or("none".into(), |term| term.to_string());
        let section = self.section.as_ref().map(|section| section.id.to_string());
        let query =
            Params::default().with("term", term).with("section", section.unwrap_or_default());
        query.at(&format!("/courses/{}/gradebook", self.course.id))
    }
}

fn ungraded_in(term: Option<Id>) -> Params {
    linking_to(Params::default(), Enrollment::TERM, term).with(Enrollment::GRADE, Filter::NO_GRADE)
}

/// Adds the filter that the field `key` links to `target`, or is blank if there is none.
fn linking_to(filter: Params, key: &str, target: Option<Id>) -> Params {
    match target {
        Some(id) => filter.with(key, id),
        None => filter.with(&format!("{key}.empty"), true),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FALL, section, term};

    #[test]
    fn grades_are_owed_from_the_day_after_a_term_and_overdue_after_the_grace() {
        let due =
            |today: &str| MissingGrades::new(Some(&term(FALL)), 1, today.parse().unwrap(), 10).due;
        let last_day = "2030-12-30".parse().unwrap();
        assert_eq!(due("2030-12-20"), GradesDue::NotYet);
        assert_eq!(["2030-12-21", "2030-12-30"].map(due), [GradesDue::Now(Some(last_day)); 2]);
        assert_eq!(due("2030-12-31"), GradesDue::Overdue(last_day));
    }

    #[test]
    fn a_sections_instructors_owe_its_grades_and_the_courses_owe_the_rest() {
        let (of_section, of_course) = (Link::to(Id(7)), Link::to(Id(8)));
        let taught = Section { instructors: vec![of_section], ..section(10) };
        let assigned = [of_course];
        let who_owes = |section: Option<&Section>| {
            UngradedRoster::new(Link::to(Id(1)), Some(FALL), section, &assigned, 1).instructors
        };
        assert_eq!(who_owes(Some(&taught)), taught.instructors);
        assert_eq!(who_owes(Some(&section(11))), assigned);
        assert_eq!(who_owes(None), assigned);
    }
}
