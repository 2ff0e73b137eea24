//! The fields that live outside their record's table: an instructor's office, who teaches what, and
//! what a row knows through its links.

use std::collections::HashMap;

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Course, Enrollment, Field, Id, Instructor, Kind, Link, Record, Section, Shape, Value, Values,
};

use super::{Cell, Comparison, Condition, Select, Slot, Statement, table};
use crate::{
    Result,
    database::{
        Connection, Db,
        schema::{course_assignments as assignments, courses, offices, section_assignments},
    },
};

/// A course is taught by those who are assigned to it, and by those who have a section of it. Only an
/// assignment lets someone into the grades of the whole course: see `queries/access.rs`.
const TEACHING: &str = "SELECT course_id, instructor_id FROM course_assignments UNION ALL \
    SELECT course_id, instructor_id FROM section_assignments JOIN sections ON sections.id = section_id";

/// Fills in those fields for `records`, which are of one kind and no more than a chunk.
pub async fn load(db: &mut Connection, kind: Kind, records: &mut [Record]) -> Result<()> {
    let ids: Vec<i64> = records.iter().map(|record| record.id.0).collect();
    let (key, pairs): (_, Vec<(i64, i64)>) = match kind {
        Kind::Instructors => {
            let rows = offices::table.filter(offices::instructor_id.eq_any(&ids));
            let mut offices: HashMap<i64, String> = rows.load(db).await?.into_iter().collect();
            for record in records.iter_mut() {
                record.values.set(
                    Instructor::OFFICE,
                    Value::text(offices.remove(&record.id.0).unwrap_or_default()),
                );
            }
            let rows = assignments::table.filter(assignments::instructor_id.eq_any(&ids));
            (Instructor::COURSES, rows.load(db).await?)
        }
        Kind::Courses => {
            let theirs = Statement::new(sql::<BigInt>("course_id").eq_any(ids));
            let pairs = "SELECT DISTINCT course_id, instructor_id FROM ({}) AS teaching WHERE {}";
            let rows =
                Statement::spliced(pairs, [Statement::fixed(TEACHING), theirs]).rows(db).await?;
            (Course::INSTRUCTORS, rows.iter().map(|row| (row[0].int(), row[1].int())).collect())
        }
        Kind::Sections => {
            let rows =
                section_assignments::table.filter(section_assignments::section_id.eq_any(&ids));
            (Section::INSTRUCTORS, rows.load(db).await?)
        }
        _ => return Ok(()),
    };
    let mut members: HashMap<i64, Vec<Link>> = HashMap::new();
    for (owner, member) in pairs {
        members.entry(owner).or_default().push(Link::to(Id(member)));
    }
    for record in records {
        record.values.set(key, Value::set(members.remove(&record.id.0).unwrap_or_default()));
    }
    Ok(())
}

/// Writes whichever of those fields `changes` holds, for a record that held `old`.
pub async fn save(
    db: &mut Connection,
    kind: Kind,
    id: Id,
    old: &Values,
    changes: &Values,
) -> Result<()> {
    let missing_from = |links: &[Link], others: &[Link]| {
        Vec::from_iter(links.iter().filter(|link| !others.contains(link)).map(|link| link.id.0))
    };
    let dropped_and_added = |key| {
        let (before, after) =
            (old.of(key).links(), changes.get(key).unwrap_or(old.of(key)).links());
        (missing_from(before, after), missing_from(after, before))
    };
    if kind == Kind::Sections {
        use section_assignments::{instructor_id, section_id, table};

        let (dropped, added) = dropped_and_added(Section::INSTRUCTORS);
        for instructor in dropped {
            diesel::delete(table.find((id.0, instructor))).execute(db).await?;
        }
        for instructor in added {
            diesel::insert_into(table)
                .values((section_id.eq(id.0), instructor_id.eq(instructor)))
                .execute(db)
                .await?;
        }
    }
    if kind != Kind::Instructors {
        return Ok(());
    }
    if let Some(office) = changes.get(Instructor::OFFICE) {
        if !old.of(Instructor::OFFICE).is_empty() {
            diesel::delete(offices::table.find(id.0)).execute(db).await?;
        }
        if let Value::Text(location) = office {
            let row = (offices::instructor_id.eq(id.0), offices::location.eq(location));
            diesel::insert_into(offices::table).values(row).execute(db).await?;
        }
    }
    let (dropped, added) = dropped_and_added(Instructor::COURSES);
    for course in dropped {
        diesel::delete(assignments::table.find((id.0, course))).execute(db).await?;
    }
    for course in added {
        let row = (assignments::instructor_id.eq(id.0), assignments::course_id.eq(course));
        diesel::insert_into(assignments::table).values(row).execute(db).await?;
    }
    Ok(())
}

/// Which members a set must have at least one of.
pub enum Members {
    Any,
    OneOf(Vec<Id>),
    /// Those whose ids this statement selects.
    Selected(Statement),
}

/// Matches the records of `kind` whose set field holds one of `members`.
pub fn having(kind: Kind, members: Members) -> Condition {
    macro_rules! owners {
        ($table:ident: $owner:ident, $member:ident) => {{
            let all = $table::table.select($table::$owner).into_boxed::<Db>();
            Statement::new(match members {
                Members::Any => all,
                Members::OneOf(ids) => all.filter(
                    $table::$member.eq_any(ids.into_iter().map(|id| id.0).collect::<Vec<_>>()),
                ),
                Members::Selected(ids) => all.filter(ids.includes($table::$member)),
            })
        }};
    }
    let owners = match kind {
        Kind::Instructors => owners!(assignments: instructor_id, course_id),
        Kind::Sections => owners!(section_assignments: section_id, instructor_id),
        _ => courses_taught_by(members),
    };
    Condition::InSubquery(Slot::Id, owners)
}

fn courses_taught_by(instructors: Members) -> Statement {
    let instructor = sql::<BigInt>("instructor_id");
    let is_one_of_them = match instructors {
        Members::Any => Statement::fixed("TRUE"),
        Members::OneOf(ids) => {
            Statement::new(instructor.eq_any(Vec::from_iter(ids.iter().map(|id| id.0))))
        }
        Members::Selected(ids) => Statement::new(ids.includes(instructor)),
    };
    let courses = "SELECT course_id FROM ({}) AS teaching WHERE {}";
    Statement::spliced(courses, [Statement::fixed(TEACHING), is_one_of_them])
}

/// Each course with each instructor who is assigned to the whole of it.
pub async fn course_assignments(db: &mut Connection) -> Result<Vec<(Id, Id)>> {
    let pair = (assignments::course_id, assignments::instructor_id);
    let pairs: Vec<(i64, i64)> = assignments::table.select(pair).load(db).await?;
    Ok(pairs.into_iter().map(|(course, instructor)| (Id(course), Id(instructor))).collect())
}

/// Matches the courses with students in the term `id`, or the enrollments in the department `id`.
pub fn through(kind: Kind, id: Id) -> Condition {
    if kind == Kind::Courses {
        Condition::Compare(Slot::HeadCount(Some(id)), Comparison::Above, Cell::Int(0))
    } else {
        let courses = courses::table.filter(courses::department_id.eq(id.0)).select(courses::id);
        Condition::InSubquery(Slot::Value(Enrollment::COURSE), Statement::new(courses))
    }
}

/// For each record, the cell of each of its table's slots that is `wanted`.
pub async fn cells(
    db: &mut Connection,
    shape @ Shape { kind, .. }: Shape,
    records: &[&Record],
    wanted: impl Fn(Slot) -> bool,
) -> Result<Vec<Vec<Option<Cell>>>> {
    let slots = crate::mapping::rows::slots(shape);
    let own = |record: &&Record| {
        slots.iter().map(|slot| wanted(*slot).then(|| slot.cell(shape, &record.values))).collect()
    };
    let mut rows: Vec<Vec<_>> = records.iter().map(own).collect();
    for (column, slot) in slots.iter().enumerate() {
        let Slot::LinkedSearch(key) = *slot else { continue };
        let Some(target) = kind.field(key).and_then(Field::target).filter(|_| wanted(*slot)) else {
            continue;
        };
        let ids: Vec<Id> = records.iter().filter_map(|record| record.values.of(key).id()).collect();
        let select = Select::of([Slot::Id, Slot::Search], [Condition::ids(Slot::Id, &ids)]);
        let found = table(target).select(select).rows(db).await?.into_iter();
        let texts: HashMap<Id, Cell> =
            found.map(|mut row| (Id(row[0].int()), row.remove(1))).collect();
        for (row, record) in rows.iter_mut().zip(records) {
            let text = record.values.of(key).id().and_then(|id| texts.get(&id).cloned());
            row[column] = Some(text.unwrap_or(Cell::Text(String::new())));
        }
    }
    Ok(rows)
}
