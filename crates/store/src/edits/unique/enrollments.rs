//! The uniqueness of enrollments. It depends on the grade and on the course, so no index can hold it all.

use std::collections::{HashMap, HashSet};

use registrar_domain::{
    Course, Enrollment, Id, Kind, Problems, Reason, Record, Values,
    duplicates::{EnrollmentKey, KeyExtent},
};

use crate::{
    Result,
    database::Connection,
    edits::planned::{Plan, Planned},
    mapping::{Cell, Condition, Select, Slot, Statement, table},
    queries::read,
    transaction::claims::Claims,
};

/// A key, in the record of this student.
type Held = (Option<Id>, EnrollmentKey);

/// Refuses the planned enrollments that would take up what another has.
pub async fn check(db: &mut Connection, plan: &mut Plan, claims: &mut Claims) -> Result<()> {
    // Most changes, such as a grade, are none of this.
    let any = HashSet::new();
    let moving =
        plan.iter().flatten().filter(|one| keys_after(one, &any) != keys_before(one, &any));
    let ids = |key| Vec::from_iter(moving.clone().filter_map(|one| one.value(key).id()));
    let (students, courses) = (ids(Enrollment::STUDENT), ids(Enrollment::COURSE));
    if students.is_empty() {
        return Ok(());
    }
    let repeatable = repeatable_among(db, &courses).await?;
    let holders = holders(db, &students, &courses, &repeatable).await?;
    // A W makes room for another section in the same write, whichever of the two comes first.
    for planned in plan.iter().flatten() {
        let (before, after) = (keys_before(planned, &repeatable), keys_after(planned, &repeatable));
        if let ([whole, section], Some(stored)) = (&before[..], &planned.stored)
            && after == [*section]
        {
            claims.0.insert(given_up(stored.id, whole));
        }
    }
    for entry in plan {
        let Ok(planned) = entry else { continue };
        let before = keys_before(planned, &repeatable);
        let mut wanted = keys_after(planned, &repeatable);
        wanted.retain(|key| !before.contains(key));
        let is_taken = |key: &&Held| {
            let is_held =
                holders.get(*key).is_some_and(|id| !claims.0.contains(&given_up(*id, key)));
            is_held || claims.0.contains(&claim(key))
        };
        match wanted.iter().find(is_taken) {
            Some((_, key)) => *entry = Err(duplicate(key)),
            None => claims.0.extend(wanted.iter().map(claim)),
        }
    }
    Ok(())
}

/// Refuses to make a course unrepeatable while a student has it twice in one term.
pub async fn keep_repeatable(db: &mut Connection, plan: &mut Plan) -> Result<()> {
    for entry in plan {
        if let Ok(Planned { stored: Some(course), changes, .. }) = entry
            && changes.get(Course::REPEATABLE).is_some_and(|now| !now.is_yes())
            && let [first, ..] = &doubled(db, Condition::ids(Slot::Id, &[course.id])).await?[..]
        {
            let [student, term] =
                [Enrollment::STUDENT, Enrollment::TERM].map(|key| first.values.of(key).in_words());
            let why =
                format!("{student} has this course twice in {term}. Drop one of those first.");
            *entry = Err(Reason::Invalid(Problems::from([(Course::REPEATABLE, why)])));
        }
    }
    Ok(())
}

/// The first few enrollments, in the courses that match, whose student has another of that course and
/// term, with a W in neither.
pub async fn doubled(db: &mut Connection, courses: Condition) -> Result<Vec<Record>> {
    let courses = table(Kind::Courses).select(Select::of([Slot::Id], [courses]));
    let doubled = "SELECT max(id) FROM enrollments \
        WHERE coalesce(grade, '') <> 'W' AND course_id IN ({}) \
        GROUP BY student_id, course_id, coalesce(term_id, 0) HAVING count(*) > 1 LIMIT 20";
    let rows = Statement::spliced(doubled, [courses]).rows(db).await?;
    let ids = Vec::from_iter(rows.iter().flatten().map(|id| Id(id.int())));
    Ok(read::by_ids(db, Kind::Enrollments.into(), &ids).await?.into_values().collect())
}

pub fn is_repeatable(is_so: bool) -> Condition {
    Condition::equals(Slot::Value(Course::REPEATABLE), Cell::Int(is_so.into()))
}

/// `courses` are no more than a chunk.
pub async fn repeatable_among(db: &mut Connection, courses: &[Id]) -> Result<HashSet<Id>> {
    let select = Select::of([Slot::Id], [Condition::ids(Slot::Id, courses), is_repeatable(true)]);
    let rows = table(Kind::Courses).select(select).rows(db).await?;
    Ok(rows.iter().flatten().map(|id| Id(id.int())).collect())
}

/// The stored enrollments of these students in these courses, by each of their keys.
async fn holders(
    db: &mut Connection,
    students: &[Id],
    courses: &[Id],
    repeatable: &HashSet<Id>,
) -> Result<HashMap<Held, Id>> {
    let in_courses = Condition::ids(Slot::Value(Enrollment::COURSE), courses);
    let theirs = Condition::All(vec![
        Condition::ids(Slot::Value(Enrollment::STUDENT), students),
        Condition::Unindexed(in_courses.into()),
    ]);
    let mut holders = HashMap::new();
    for stored in read::bare_where(db, Kind::Enrollments, theirs).await? {
        holders.extend(keys_of(&stored.values, repeatable).into_iter().map(|key| (key, stored.id)));
    }
    Ok(holders)
}

fn keys_of(values: &Values, repeatable: &HashSet<Id>) -> Vec<Held> {
    let keys = EnrollmentKey::all_of(|key| values.of(key), repeatable);
    keys.into_iter().map(|key| (values.of(Enrollment::STUDENT).id(), key)).collect()
}

fn keys_before(planned: &Planned, repeatable: &HashSet<Id>) -> Vec<Held> {
    planned.stored.as_ref().map(|stored| keys_of(&stored.values, repeatable)).unwrap_or_default()
}

fn keys_after(planned: &Planned, repeatable: &HashSet<Id>) -> Vec<Held> {
    let keys = EnrollmentKey::all_of(|key| planned.value(key), repeatable);
    keys.into_iter().map(|key| (planned.value(Enrollment::STUDENT).id(), key)).collect()
}

/// Short, since an import keeps two for each of its rows.
fn claim((student, EnrollmentKey { course, term, extent, .. }): &Held) -> Box<str> {
    let [student, term] = [student, term].map(|id| id.map_or(0, |id| id.0));
    match extent {
        KeyExtent::Course => format!("{student} {course} {term}").into(),
        KeyExtent::Section(id) => {
            format!("{student} {course} {term} {}", id.map_or(0, |id| id.0)).into()
        }
    }
}

fn given_up(holder: Id, key: &Held) -> Box<str> {
    format!("{} given up by {holder}", claim(key)).into()
}

fn duplicate(key: &EnrollmentKey) -> Reason {
    let (blamed, parts) = match key.extent {
        KeyExtent::Section(Some(_)) => (Enrollment::SECTION, "student and section"),
        _ => (Enrollment::COURSE, "student, course and term"),
    };
    let why = format!("There already is an enrollment for this {parts}.");
    Reason::Duplicate(Problems::from([(blamed, why)]))
}
