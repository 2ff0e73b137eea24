//! The university of Microsoft's "Contoso University" tutorial. Its people are fictional.

use registrar_domain::{Course, Enrollment, Kind, Link, Value};

use super::{add, assign_courses, texts};
use crate::{Result, transaction::Transaction};

const STUDENTS: [(&str, &str, &str); 8] = [
    ("Alexander", "Carson", "2016-09-01"),
    ("Alonso", "Meredith", "2018-09-01"),
    ("Anand", "Arturo", "2019-09-01"),
    ("Barzdukas", "Gytis", "2018-09-01"),
    ("Li", "Yan", "2018-09-01"),
    ("Justice", "Peggy", "2017-09-01"),
    ("Norman", "Laura", "2019-09-01"),
    ("Olivetto", "Nino", "2011-09-01"),
];

/// With their office, and their courses as positions in `COURSES`.
const INSTRUCTORS: [(&str, &str, &str, &str, &[usize]); 5] = [
    ("Abercrombie", "Kim", "1995-03-11", "", &[2, 3]),
    ("Fakhouri", "Fadi", "2002-07-06", "Smith 17", &[0]),
    ("Harui", "Roger", "1998-07-01", "Gowan 27", &[1, 4]),
    ("Kapoor", "Candace", "2001-01-15", "Thompson 304", &[1]),
    ("Zheng", "Roger", "2004-02-12", "", &[5, 6]),
];

/// Each is administered by the instructor at the same position.
const DEPARTMENTS: [(&str, &str); 4] = [
    ("English", "350000"),
    ("Mathematics", "100000"),
    ("Engineering", "350000"),
    ("Economics", "100000"),
];

const COURSES: [(&str, &str, &str, usize); 7] = [
    ("1045", "Calculus", "4", 1),
    ("1050", "Chemistry", "3", 2),
    ("2021", "Composition", "3", 0),
    ("2042", "Literature", "4", 0),
    ("3141", "Trigonometry", "4", 1),
    ("4022", "Microeconomics", "3", 3),
    ("4041", "Macroeconomics", "3", 3),
];

/// Positions of student and course, and the grade.
const ENROLLMENTS: [(usize, usize, &str); 11] = [
    (0, 1, "A"),
    (0, 5, "C"),
    (0, 6, "B"),
    (1, 0, "B"),
    (1, 4, "B"),
    (1, 2, "B"),
    (2, 1, ""),
    (2, 5, "B"),
    (3, 1, "B"),
    (4, 2, "B"),
    (5, 3, "B"),
];

pub async fn add_university(tx: &mut Transaction) -> Result<()> {
    let rows = STUDENTS.map(|(last, first, date)| {
        texts([("last_name", last), ("first_name", first), ("enrollment_date", date)])
    });
    let students = add(tx, Kind::Students, rows.into()).await?;

    let rows = INSTRUCTORS.map(|(last, first, date, office, _)| {
        texts([("last_name", last), ("first_name", first), ("hire_date", date), ("office", office)])
    });
    let instructors = add(tx, Kind::Instructors, rows.into()).await?;

    let rows = DEPARTMENTS.iter().zip(&instructors).map(|((name, budget), administrator)| {
        let mut values = texts([("name", name), ("budget", budget), ("start_date", "2007-09-01")]);
        values.set("administrator", Value::link(*administrator));
        values
    });
    let departments = add(tx, Kind::Departments, rows.collect()).await?;

    let rows = COURSES.map(|(number, title, credits, department)| {
        let mut values = texts([("number", number), ("title", title), ("credits", credits)]);
        values.set(Course::DEPARTMENT, Value::link(departments[department]));
        values
    });
    let courses = add(tx, Kind::Courses, rows.into()).await?;

    let taught =
        INSTRUCTORS.map(|(.., taught)| Value::set(taught.iter().map(|at| Link::to(courses[*at]))));
    assign_courses(tx, instructors.into_iter().zip(taught).collect()).await?;

    let rows = ENROLLMENTS.map(|(student, course, grade)| {
        let mut values = texts([("grade", grade)]);
        values.set(Enrollment::STUDENT, Value::link(students[student]));
        values.set(Enrollment::COURSE, Value::link(courses[course]));
        values
    });
    add(tx, Kind::Enrollments, rows.into()).await.map(drop)
}
