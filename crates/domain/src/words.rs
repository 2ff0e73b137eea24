//! Speaking of records as the office does. The words themselves are declared in `kinds/`.

use std::collections::HashSet;

use crate::{Course, Enrollment, Kind, Link, Name, NameOrder, Values, Words, grouped};

impl Kind {
    pub fn words(self) -> &'static Words {
        &self.declared().on_pages.words
    }

    /// As [`Self::singular`], for pages. Files, commands and the API keep that one.
    pub fn noun(self) -> &'static str {
        self.words().nouns.map_or(self.singular(), |(one, _)| one)
    }

    /// As [`Self::counted`], for pages: "3 waitlist entries".
    pub fn in_words(self, count: u64) -> String {
        match self.words().nouns {
            Some((one, many)) => {
                format!("{} {}", grouped(count), if count == 1 { one } else { many })
            }
            None => self.counted(count),
        }
    }

    /// What follows the verb when these records are deleted: "Li, Yan", "3 contacts", or "Bo Aho from
    /// ECON 101". A `course` of theirs goes by the name that it has there.
    pub fn to_remove(self, records: &[&Values], course: Option<&Link>) -> String {
        let place = self.words().place.as_ref();
        match (place.zip(who_and_where(records, course)), records) {
            (Some((place, (who, course))), _) => format!("{who} {} {course}", place.from),
            (None, [one]) => self.name_of(one).to_string(),
            (None, _) => self.in_words(records.len() as u64),
        }
    }
}

impl Course {
    /// Named as it is spoken of: "ECON 101". A number without letters says too little, so the title follows it.
    pub fn short_link(&self) -> Link {
        let Self { id, number, title, .. } = self;
        let has_letters = number.contains(char::is_alphabetic);
        let name = if has_letters { number.clone() } else { format!("{number} {title}") };
        Link { id: *id, name: Name::plain(name) }
    }
}

/// `None` unless the records are one student's in different courses, or different students' in one.
fn who_and_where(records: &[&Values], short: Option<&Link>) -> Option<(String, String)> {
    let different = |key| HashSet::<_>::from_iter(records.iter().map(|one| one.of(key).id())).len();
    let first = |key| records.first()?.of(key).links().first();
    let student = first(Enrollment::STUDENT)?.name.written(NameOrder::FirstLast);
    let course = first(Enrollment::COURSE)?;
    let course = short.filter(|short| *short == course).unwrap_or(course).name.to_string();
    let all = records.len();
    match (different(Enrollment::STUDENT), different(Enrollment::COURSE)) {
        _ if all == 1 => Some((student, course)),
        (1, courses) if courses == all => Some((student, Kind::Courses.counted(all as u64))),
        (students, 1) if students == all => Some((Kind::Students.counted(all as u64), course)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Id, Value, testing::course};

    /// Of records that each have a student and a course. The course 1 has a short name.
    fn said(kind: Kind, places: &[(i64, i64)]) -> String {
        let link = |id, name| Value::Link(Link { id: Id(id), name });
        let values = |&(student, course): &(i64, i64)| {
            Values::from([
                (
                    Enrollment::STUDENT,
                    link(student, Name { main: "Aho".into(), given: "Bo".into() }),
                ),
                (Enrollment::COURSE, link(course, Name::plain(format!("CS {course} Computing")))),
            ])
        };
        let all = Vec::from_iter(places.iter().map(values));
        kind.to_remove(&Vec::from_iter(&all), Some(&course(1).short_link()))
    }

    #[test]
    fn a_student_is_dropped_from_a_course_or_removed_from_its_waitlist() {
        assert_eq!(said(Kind::Enrollments, &[(1, 1)]), "Bo Aho from CS 1");
        assert_eq!(said(Kind::Enrollments, &[(1, 2)]), "Bo Aho from CS 2 Computing");
        assert_eq!(said(Kind::Waits, &[(1, 1)]), "Bo Aho from the waitlist for CS 1");
    }

    #[test]
    fn several_are_named_by_what_they_share_and_always_counted() {
        assert_eq!(said(Kind::Enrollments, &[(1, 1), (2, 1)]), "2 students from CS 1");
        assert_eq!(said(Kind::Enrollments, &[(1, 1), (1, 2)]), "Bo Aho from 2 courses");
        assert_eq!(said(Kind::Enrollments, &[(1, 1), (1, 1)]), "2 enrollments");
        assert_eq!(said(Kind::Waits, &[(1, 1), (2, 2)]), "2 waitlist entries");
    }

    #[test]
    fn a_course_whose_number_has_no_letters_keeps_its_title() {
        let numbered = Course { number: "1050".into(), ..course(1) };
        assert_eq!(numbered.short_link().name.main, "1050 Computing");
    }

    #[test]
    fn a_related_list_uses_the_verb_of_its_records() {
        for related in Kind::ALL.into_iter().flat_map(|kind| kind.declared().related) {
            assert_eq!(related.remove, related.kind.words().remove, "{}", related.title);
        }
    }
}
