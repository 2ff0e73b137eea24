//! The fields that live outside their record's table: an instructor's office, the sets, and what a row
//! knows through its links.

use std::collections::HashMap;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Enrollment, Field, Id, Instructor, Kind, Link, Record, Shape, Value, Values,
};

pub use super::sets::Members;
use super::{Cell, Comparison, Condition, Select, Slot, Statement, sets, table};
use crate::{
    Result,
    database::{
        Connection,
        schema::{course_assignments as assignments, courses, offices},
    },
};

/// Fills in those fields for `records`, which are of one kind and no more than a chunk.
pub async fn load(db: &mut Connection, kind: Kind, records: &mut [Record]) -> Result<()> {
    let ids: Vec<Id> = records.iter().map(|record| record.id).collect();
    if kind == Kind::Instructors {
        let theirs = offices::instructor_id.eq_any(Vec::from_iter(ids.iter().map(|id| id.0)));
        let rows = offices::table.filter(theirs).load(db).await?;
        let mut offices: HashMap<i64, String> = rows.into_iter().collect();
        for record in records.iter_mut() {
            let office = offices.remove(&record.id.0).unwrap_or_default();
            record.values.set(Instructor::OFFICE, Value::text(office));
        }
    }
    for set in sets::read(kind) {
        let mut members: HashMap<Id, Vec<Link>> = HashMap::new();
        for (owner, member) in set.pairs(db, &ids).await? {
            members.entry(owner).or_default().push(Link::to(member));
        }
        for record in records.iter_mut() {
            record.values.set(set.key, Value::set(members.remove(&record.id).unwrap_or_default()));
        }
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
    if let Some(office) = changes.get(Instructor::OFFICE) {
        if !old.of(Instructor::OFFICE).is_empty() {
            diesel::delete(offices::table.find(id.0)).execute(db).await?;
        }
        if let Value::Text(location) = office {
            let row = (offices::instructor_id.eq(id.0), offices::location.eq(location));
            diesel::insert_into(offices::table).values(row).execute(db).await?;
        }
    }
    for set in sets::written(kind) {
        if let Some(after) = changes.get(set.key) {
            set.replace(db, id, old.of(set.key).links(), after.links()).await?;
        }
    }
    Ok(())
}

/// Matches the records of `kind` whose set `key` holds one of `members`.
pub fn having(kind: Kind, key: &str, members: Members) -> Condition {
    match sets::read(kind).find(|set| set.key == key) {
        Some(set) => Condition::InSubquery(Slot::Id, set.owners(members)),
        None => Condition::Any(Vec::new()),
    }
}

/// Matches the records of `kind` whose `field` links to one of `targets`.
pub fn linking_to(kind: Kind, field: &Field, targets: &[Id]) -> Condition {
    if field.is_set() {
        having(kind, field.key, Members::OneOf(targets.to_vec()))
    } else {
        Condition::ids(Slot::Value(field.key), targets)
    }
}

/// Matches the records of `kind` that have one of `sections`, as their section or as a linked one.
pub fn in_sections(kind: Kind, sections: &[Id]) -> Condition {
    in_selected(kind, || sets::id_list(sections))
}

/// As [`in_sections`], for a section and those that are cross-listed with it.
pub fn meeting_with(kind: Kind, section: Id) -> Condition {
    let group = "SELECT id FROM sections WHERE id = {} UNION \
        SELECT other.id FROM sections AS own JOIN sections AS other USING (cross_list_key, term_id) \
        WHERE own.id = {} AND own.cross_list_key <> ''";
    let id = || sets::id_list(&[section]);
    in_selected(kind, || Statement::spliced(group, [id(), id()]))
}

fn in_selected(kind: Kind, sections: impl Fn() -> Statement) -> Condition {
    let direct = Condition::InSubquery(Slot::Value(Enrollment::SECTION), sections());
    let Some(linked) = sets::read(kind).find(|set| set.key == Enrollment::LINKED_SECTIONS) else {
        return direct;
    };
    // Each half has an index, which an OR would not use.
    let halves = [
        table(kind).select(Select::of([Slot::Id], [direct])),
        linked.owners(Members::Selected(sections())),
    ];
    Condition::InSubquery(Slot::Id, Statement::spliced("{} UNION ALL {}", halves))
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
