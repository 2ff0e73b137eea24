//! The one loader of students' academic records: for transcripts, stored GPAs and registration.

use std::collections::HashMap;

use registrar_domain::{AcademicRecord, Credits, Enrollment, Grade, Id, Kind};

use crate::{
    Result,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, table},
};

const COLUMNS: [Slot; 9] = [
    Slot::Id,
    Slot::Value(Enrollment::STUDENT),
    Slot::Value(Enrollment::COURSE),
    Slot::Value(Enrollment::TERM),
    Slot::Value(Enrollment::SECTION),
    Slot::Value(Enrollment::CREDITS),
    Slot::Value(Enrollment::GRADE),
    Slot::Literal("(SELECT start_date FROM terms WHERE terms.id = term_id)"),
    Slot::Literal("(SELECT repeatable FROM courses WHERE courses.id = course_id)"),
];

/// Takes one statement, so `students` are no more than a chunk. Those without enrollments are left out.
///
/// A row becomes an [`Enrollment`] without being made a generic record first, because an import reads
/// every enrollment of the college through here.
pub async fn of_students(
    db: &mut Connection,
    students: &[Id],
) -> Result<HashMap<Id, AcademicRecord>> {
    let theirs = Condition::ids(Slot::Value(Enrollment::STUDENT), students);
    let rows = table(Kind::Enrollments).select(Select::of(COLUMNS, [theirs])).rows(db).await?;
    let mut records: HashMap<Id, AcademicRecord> = HashMap::with_capacity(students.len());
    for row in rows.into_iter().flat_map(<[Cell; COLUMNS.len()]>::try_from) {
        let [id, student, course, term, section, credits, grade, term_start, repeatable] = row;
        let [id, student, course] = [id, student, course].map(|cell| Id(cell.int()));
        let mut enrollment = Enrollment::new(id, student, course, Credits(credits.int()));
        enrollment.term = optional_id(&term);
        enrollment.section = optional_id(&section);
        enrollment.grade = Grade::spelled(&grade.into_text());
        let term_start = term_start.into_text().parse().ok();
        records.entry(student).or_default().add(enrollment, term_start, repeatable.int() != 0);
    }
    Ok(records)
}

fn optional_id(cell: &Cell) -> Option<Id> {
    (*cell != Cell::Null).then(|| Id(cell.int()))
}
