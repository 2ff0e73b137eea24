//! A small college for the tests of its rules. It is the first of August 2030 there.

use crate::{
    Component, Course, Credits, Id, Kind, Moment, Name, Record, Section, Student, StudentStatus,
    Term, Values, Version,
    registration::{
        CourseTaken, Prerequisites, Progress, Refused, Registrant, RegistrationSnapshot, Rule,
        Seating, SectionListing, TermState, Wait,
    },
};

/// It has ended.
pub const SPRING: Id = Id(1);
pub const FALL: Id = Id(2);
pub const WINTER: Id = Id(3);

pub fn moment(text: &str) -> Moment {
    Moment::typed(text, None).unwrap()
}

pub fn now() -> Moment {
    moment("2030-08-01 12:00")
}

/// Its registration is open until it ends.
pub fn term(id: Id) -> Term {
    let (name, start, end) = match id {
        SPRING => ("Spring", "2030-02-01", "2030-05-31"),
        FALL => ("Fall", "2030-09-01", "2030-12-20"),
        _ => ("Winter", "2031-01-05", "2031-03-31"),
    };
    Term {
        id,
        name: name.into(),
        start_date: start.parse().unwrap(),
        end_date: end.parse().unwrap(),
        registration_opens: Some(moment("2030-01-01 09:00")),
        registration_closes: None,
        max_credits: None,
        withdraw_by: None,
        early_registration: String::new(),
    }
}

/// It gives three credits.
pub fn course(id: i64) -> Course {
    Course {
        id: Id(id),
        number: format!("CS {id}"),
        title: "Computing".into(),
        credits: Credits(300),
        department: Id(1),
        is_repeatable: false,
        prerequisites: String::new(),
        prerequisite_note: String::new(),
        description: String::new(),
        max_credits: None,
    }
}

/// Sections 10 to 19 are of course 1, 20 to 29 of course 2, and so on. All are in the fall.
pub fn section(id: i64) -> Section {
    Section {
        id: Id(id),
        course: Id(id / 10),
        term: FALL,
        code: (id % 10).to_string(),
        instructors: Vec::new(),
        capacity: None,
        meetings: Default::default(),
        enrolled: 0,
        waiting: 0,
        title: String::new(),
        component: Component::Main,
        goes_with: Vec::new(),
        start_date: None,
        end_date: None,
        add_by: None,
        withdraw_by: None,
        cross_list: String::new(),
        cross_list_capacity: None,
        needs_consent: false,
        is_cancelled: false,
    }
}

pub fn listing(section: Section) -> SectionListing {
    let course = course(section.course.0);
    SectionListing::new(section, &course, Prerequisites::default())
}

pub fn with_seats(id: i64, capacity: i64) -> SectionListing {
    listing(Section { capacity: Some(capacity), ..section(id) })
}

pub fn meeting(id: i64, meetings: &str) -> SectionListing {
    listing(Section { meetings: meetings.parse().unwrap(), ..section(id) })
}

/// A section in the winter, of a course that needs another.
pub fn needing(id: i64, needed: i64) -> SectionListing {
    let needed = crate::Link { id: Id(needed), name: Name::plain(course(needed).number) };
    SectionListing { term: WINTER, needs: Prerequisites::Course(needed), ..listing(section(id)) }
}

/// A section in the fall, of a course that needs another concurrently.
pub fn alongside(id: i64, needed: i64) -> SectionListing {
    let course = crate::Link { id: Id(needed), name: Name::plain(course(needed).number) };
    let needs = Prerequisites::Qualified { course, least: None, concurrently: true };
    SectionListing { needs, ..listing(section(id)) }
}

pub fn lab(id: i64, goes_with: &[i64]) -> Section {
    let goes_with = goes_with.iter().copied().map(Id).collect();
    Section { component: Component::Lab, goes_with, ..section(id) }
}

/// For a main section, and the parts that follow it.
pub fn wait(sections: &[i64]) -> Wait {
    Wait::new(Id(sections[0]), sections[1..].iter().copied().map(Id).collect())
}

pub fn snapshot(listings: impl IntoIterator<Item = SectionListing>) -> RegistrationSnapshot {
    let mut snapshot = RegistrationSnapshot::new(&[SPRING, FALL, WINTER].map(term), now());
    listings.into_iter().for_each(|listing| snapshot.put(listing));
    snapshot
}

pub fn term_state(snapshot: &mut RegistrationSnapshot, term: Id) -> &mut TermState {
    snapshot.periods.iter_mut().find(|term_state| term_state.term.id == term).unwrap()
}

pub fn student(id: i64) -> Student {
    Student {
        id: Id(id),
        name: Name::plain(format!("Student {id}")),
        number: id.to_string(),
        status: Some(StudentStatus::Active),
        hold: String::new(),
    }
}

pub fn registrant(id: i64) -> Registrant {
    student(id).into()
}

/// With the students 1 to 3, who have no enrollments.
pub fn seating(listings: impl IntoIterator<Item = SectionListing>) -> Seating {
    let mut seating = Seating::new(snapshot(listings));
    seating.students.extend((1..=3).map(|id| (Id(id), registrant(id))));
    seating
}

/// A new enrollment in a section.
pub fn taken(snapshot: &RegistrationSnapshot, section: i64) -> CourseTaken {
    snapshot.offer(Id(section)).unwrap().taken()
}

/// Gives a student a stored enrollment, and returns its id.
pub fn enroll(snapshot: &mut RegistrationSnapshot, student: &mut Registrant, section: i64) -> Id {
    let id = Id(100 * student.student.id.0 + section);
    snapshot.enter(student, CourseTaken { id: Some(id), ..taken(snapshot, section) });
    id
}

pub fn seat(seating: &mut Seating, student: i64, section: i64) -> Id {
    enroll(&mut seating.snapshot, seating.students.get_mut(&Id(student)).unwrap(), section)
}

/// An enrollment of the spring.
pub fn past(course: i64, progress: Progress) -> CourseTaken {
    let grade = crate::Grade::spelled(match progress {
        Progress::Ungraded => "",
        Progress::Earned => "B",
        Progress::NotEarned => "F",
        Progress::Withdrawn => "W",
    });
    let taken = listing(section(course * 10)).taken();
    CourseTaken { term: Some(SPRING), section: None, grade, progress, ..taken }
}

pub fn rules(refusals: &[Refused]) -> Vec<Rule> {
    refusals.iter().map(|refused| refused.rule).collect()
}

/// As they would be typed into a form. A link is its id.
pub fn values(kind: Kind, typed: &[(&'static str, &str)]) -> Values {
    let parse =
        |(key, text): &(&'static str, &str)| (*key, kind.field(key).unwrap().parse(text).unwrap());
    typed.iter().map(parse).collect()
}

/// Its id is 7.
pub fn record(kind: Kind, typed: &[(&'static str, &str)]) -> Record {
    Record { kind, id: Id(7), version: Version::FIRST, values: values(kind, typed) }
}
