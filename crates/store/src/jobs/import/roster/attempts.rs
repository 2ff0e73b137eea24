//! Which enrollment a row is about, where a student has a course more than once in a term. That can be
//! so for a repeatable course and after a W, and the section then tells them apart.

use std::collections::HashMap;

use registrar_domain::{Enrollment, Grade, Id, Kind, Values};

use crate::{
    Result,
    database::Connection,
    edits::unique,
    mapping::{Cell, Condition, Select, Slot, table},
};

pub struct Attempt {
    pub id: Id,
    section: Option<Id>,
    is_withdrawn: bool,
    is_repeatable: bool,
}

/// A row fits several.
pub struct Ambiguous;

/// The students' enrollments, by the [`unique::combination`] of their student, course and term.
pub async fn of_students(
    db: &mut Connection,
    students: &[Id],
) -> Result<HashMap<String, Vec<Attempt>>> {
    let [student, course, term, section, grade] = [
        Enrollment::STUDENT,
        Enrollment::COURSE,
        Enrollment::TERM,
        Enrollment::SECTION,
        Enrollment::GRADE,
    ]
    .map(Slot::Value);
    let repeatable = Slot::Literal("(SELECT repeatable FROM courses WHERE courses.id = course_id)");
    let columns = [student, course, term, section, grade, repeatable, Slot::Id];
    let select = Select::of(columns, [Condition::ids(student, students)]);
    let rows = table(Kind::Enrollments).select(select).rows(db).await?;
    let mut all: HashMap<String, Vec<Attempt>> = HashMap::new();
    for row in rows.into_iter().flat_map(<[Cell; 7]>::try_from) {
        let [student, course, term, section, grade, repeatable, id] = row;
        let key = unique::combination([student, course, term].into_iter());
        all.entry(key).or_default().push(Attempt {
            id: Id(id.int()),
            section: (section != Cell::Null).then(|| Id(section.int())),
            is_withdrawn: Grade::spelled(&grade.into_text()).is_some_and(|one| one.is_withdrawal()),
            is_repeatable: repeatable.int() != 0,
        });
    }
    Ok(all)
}

/// `attempts` have the row's student, course and term.
pub fn meant_by(row: &Values, attempts: &[Attempt]) -> Result<Option<Id>, Ambiguous> {
    let section = row.of(Enrollment::SECTION).id();
    let has_w = row.of(Enrollment::GRADE).grade().is_some_and(|grade| grade.is_withdrawal());
    let same = attempts.iter().find(|one| row.has(Enrollment::SECTION) && one.section == section);
    // Another section is a move, unless the row and the enrollment could stand side by side.
    let could_move = |one: &&Attempt| match one.section {
        None => has_w || !one.is_withdrawn,
        Some(_) => !(one.is_repeatable || one.is_withdrawn || has_w),
    };
    match (same, section, attempts) {
        (Some(one), ..) | (None, None, [one]) => Ok(Some(one.id)),
        (None, None, [_, _, ..]) => Err(Ambiguous),
        _ => Ok(attempts.iter().find(could_move).map(|one| one.id)),
    }
}
