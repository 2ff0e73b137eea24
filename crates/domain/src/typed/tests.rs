//! Each typed record holds what was typed into its kind's fields. The keys are spelled out here, as
//! files and the API have them.

use super::*;
use crate::{
    Credits, Id, Kind, Name, Value,
    testing::{moment, record},
};

#[test]
fn a_student_has_the_values_of_their_record() {
    let typed = [
        ("last_name", "Aho"),
        ("first_name", "Bo"),
        ("number", "S7"),
        ("status", "On leave"),
        ("hold", "Fees"),
    ];
    let record = record(Kind::Students, &typed);
    let student = Student {
        id: Id(7),
        name: Name { main: "Aho".into(), given: "Bo".into() },
        number: "S7".into(),
        status: Some(StudentStatus::OnLeave),
        hold: "Fees".into(),
    };
    assert_eq!(student.link().name, record.name());
    assert_eq!(Student::from_record(&record), Some(student));
}

#[test]
fn every_declared_status_is_typed() {
    for status in Kind::Students.field(Student::STATUS).unwrap().alternatives() {
        let student = Student::from_record(&record(Kind::Students, &[("status", status.text)]));
        assert_eq!(student.unwrap().status.map(StudentStatus::as_str), Some(status.text));
    }
}

#[test]
fn a_term_has_the_values_of_its_record() {
    let typed = [
        ("name", "Fall"),
        ("start_date", "2030-09-01"),
        ("end_date", "2030-12-20"),
        ("registration_opens", "2030-04-01 09:00"),
        ("registration_closes", "2030-09-10 17:00"),
        ("max_credits", "18"),
        ("withdraw_by", "2030-11-01 17:00"),
        ("early_registration", "Senior 2030-03-30 09:00"),
    ];
    let record = record(Kind::Terms, &typed);
    let term = Term {
        id: Id(7),
        name: "Fall".into(),
        start_date: "2030-09-01".parse().unwrap(),
        end_date: "2030-12-20".parse().unwrap(),
        registration_opens: Some(record.values.of("registration_opens").moment().unwrap()),
        registration_closes: Some(record.values.of("registration_closes").moment().unwrap()),
        max_credits: Some(Credits(1800)),
        withdraw_by: Some(moment("2030-11-01 17:00")),
        early_registration: "Senior 2030-03-30 09:00".into(),
    };
    assert_eq!(term.link().name, record.name());
    assert!(!term.has_ended(term.end_date) && term.has_ended("2030-12-21".parse().unwrap()));
    assert_eq!(Term::from_record(&record), Some(term));
}

#[test]
fn a_course_has_the_values_of_its_record() {
    let typed = [
        ("number", "CS 201"),
        ("title", "Algorithms"),
        ("credits", "4"),
        ("department", "2"),
        ("repeatable", "yes"),
        ("prerequisites", "CS 101"),
        ("prerequisite_note", "Some calculus"),
        ("description", "Sorting and searching."),
        ("max_credits", "6"),
    ];
    let course = Course {
        id: Id(7),
        number: "CS 201".into(),
        title: "Algorithms".into(),
        credits: Credits(400),
        department: Id(2),
        is_repeatable: true,
        prerequisites: "CS 101".into(),
        prerequisite_note: "Some calculus".into(),
        description: "Sorting and searching.".into(),
        max_credits: Some(Credits(600)),
    };
    assert_eq!(Course::from_record(&record(Kind::Courses, &typed)), Some(course));
}

#[test]
fn a_section_has_the_values_of_its_record() {
    let typed = [
        ("course", "1"),
        ("term", "2"),
        ("code", "A"),
        ("instructors", "3"),
        ("capacity", "20"),
        ("meetings", "MWF 09:00-09:50 Hall 2"),
        ("enrolled", "19"),
        ("waiting", "4"),
        ("title", "Graphs"),
        ("component", "Lab"),
        ("goes_with", "5,6"),
        ("start_date", "2030-09-02"),
        ("end_date", "2030-10-20"),
        ("add_by", "2030-09-05 12:00"),
        ("withdraw_by", "2030-10-01"),
        ("cross_list", "X1"),
        ("cross_list_capacity", "30"),
        ("needs_consent", "yes"),
        ("cancelled", "no"),
    ];
    let section = Section {
        id: Id(7),
        course: Id(1),
        term: Id(2),
        code: "A".into(),
        instructors: Value::link(Id(3)).links().to_vec(),
        capacity: Some(20),
        meetings: "MWF 09:00-09:50 Hall 2".parse().unwrap(),
        enrolled: 19,
        waiting: 4,
        title: "Graphs".into(),
        component: Component::Lab,
        goes_with: vec![Id(5), Id(6)],
        start_date: "2030-09-02".parse().ok(),
        end_date: "2030-10-20".parse().ok(),
        add_by: Some(moment("2030-09-05 12:00")),
        withdraw_by: Some(moment("2030-10-01 23:59")),
        cross_list: "X1".into(),
        cross_list_capacity: Some(30),
        needs_consent: true,
        is_cancelled: false,
    };
    assert_eq!(Section::from_record(&record(Kind::Sections, &typed)), Some(section));
}

const PLACE: [(&str, &str); 4] =
    [("student", "1"), ("course", "2"), ("term", "3"), ("section", "4")];

#[test]
fn an_enrollment_has_the_values_of_its_record() {
    let own = [
        ("credits", "3"),
        ("grade", "B+"),
        ("linked_sections", "5"),
        ("enrolled_on", "2030-09-02"),
        ("withdrawn_on", "2030-10-01"),
    ];
    let typed = [&PLACE[..], &own].concat();
    let enrollment = Enrollment {
        id: Id(7),
        student: Id(1),
        course: Id(2),
        term: Some(Id(3)),
        section: Some(Id(4)),
        credits: Credits(300),
        grade: Some("B+".parse().unwrap()),
        linked_sections: vec![Id(5)],
        enrolled_on: "2030-09-02".parse().ok(),
        withdrawn_on: "2030-10-01".parse().ok(),
    };
    assert_eq!(Enrollment::from_record(&record(Kind::Enrollments, &typed)), Some(enrollment));
}

#[test]
fn a_waitlist_entry_has_the_values_of_its_record() {
    let own = [("since", "2030-04-01 09:00"), ("linked_sections", "5"), ("credits", "2")];
    let record = record(Kind::Waits, &[&PLACE[..], &own].concat());
    let entry = WaitlistEntry {
        id: Id(7),
        student: Id(1),
        course: Id(2),
        term: Id(3),
        section: Id(4),
        linked_sections: vec![Id(5)],
        credits: Some(Credits(200)),
        since: Some(record.values.of("since").moment().unwrap()),
    };
    assert_eq!(WaitlistEntry::from_record(&record), Some(entry));
}

#[test]
fn a_permit_has_the_values_of_its_record() {
    let typed = [("student", "1"), ("section", "4"), ("over_capacity", "yes")];
    let permit = Permit {
        id: Id(7),
        student: Id(1),
        section: Id(4),
        without_prerequisites: false,
        over_capacity: true,
    };
    assert_eq!(Permit::from_record(&record(Kind::Permits, &typed)), Some(permit));
}

#[test]
fn a_record_of_another_kind_or_without_a_required_field_is_not_typed() {
    assert_eq!(Enrollment::from_record(&record(Kind::Waits, &PLACE)), None);
    assert_eq!(Enrollment::from_record(&record(Kind::Enrollments, &PLACE[1..])), None);
}

#[test]
fn the_keys_of_fields_that_kinds_share_are_declared_in_each() {
    for (kind, key) in [
        (Kind::Students, Student::NUMBER),
        (Kind::Terms, Term::NAME),
        (Kind::Courses, Course::NUMBER),
        (Kind::Courses, Course::CREDITS),
        (Kind::Enrollments, Enrollment::CREDITS),
        (Kind::Waits, WaitlistEntry::SECTION),
    ] {
        assert!(kind.field(key).is_some(), "{kind} have no {key}");
    }
}
