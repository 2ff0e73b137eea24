//! The fields that hold a set of links. Each has a table of pairs: the record, and a member of its set.

use diesel::{IntoSql, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use registrar_domain::{Course, Enrollment, Id, Instructor, Kind, Link, Section, WaitlistEntry};

use super::{Cell, Statement, columns::bound_list};
use crate::{Result, database::Connection};

pub struct SetTable {
    kind: Kind,
    pub key: &'static str,
    pub name: &'static str,
    /// The column of the record that holds the set.
    pub owner: &'static str,
    member: &'static str,
}

pub const SET_TABLES: &[SetTable] = &[
    SetTable {
        kind: Kind::Instructors,
        key: Instructor::COURSES,
        name: "course_assignments",
        owner: "instructor_id",
        member: "course_id",
    },
    SetTable {
        kind: Kind::Sections,
        key: Section::INSTRUCTORS,
        name: "section_assignments",
        owner: "section_id",
        member: "instructor_id",
    },
    SetTable {
        kind: Kind::Sections,
        key: Section::GOES_WITH,
        name: "section_pairings",
        owner: "section_id",
        member: "main_id",
    },
    SetTable {
        kind: Kind::Enrollments,
        key: Enrollment::LINKED_SECTIONS,
        name: "enrollment_sections",
        owner: "enrollment_id",
        member: "section_id",
    },
    SetTable {
        kind: Kind::Waits,
        key: WaitlistEntry::LINKED_SECTIONS,
        name: "wait_sections",
        owner: "wait_id",
        member: "section_id",
    },
];

/// A course's instructors, which are only read. They are those who are assigned to it, and those who
/// have a section of it. Only an assignment lets someone into the grades of the whole course: see
/// `queries/access.rs`.
const TEACHING: SetTable = SetTable {
    kind: Kind::Courses,
    key: Course::INSTRUCTORS,
    name: "(SELECT course_id, instructor_id FROM course_assignments UNION ALL \
        SELECT course_id, instructor_id FROM section_assignments JOIN sections ON sections.id = section_id) AS teaching",
    owner: "course_id",
    member: "instructor_id",
};

/// Which members a set must have at least one of.
pub enum Members {
    Any,
    OneOf(Vec<Id>),
    /// Those whose ids this statement selects.
    Selected(Statement),
}

/// The sets that records of `kind` hold themselves.
pub fn written(kind: Kind) -> impl Iterator<Item = &'static SetTable> {
    SET_TABLES.iter().filter(move |table| table.kind == kind)
}

/// As [`written`], with the derived ones.
pub fn read(kind: Kind) -> impl Iterator<Item = &'static SetTable> {
    written(kind).chain((kind == TEACHING.kind).then_some(&TEACHING))
}

impl SetTable {
    /// Each of `owners`, which are no more than a chunk, with each of its members.
    pub async fn pairs(&self, db: &mut Connection, owners: &[Id]) -> Result<Vec<(Id, Id)>> {
        let [owner, member, name] = [self.owner, self.member, self.name].map(Statement::fixed);
        let parts = [owner, member, name, is_among(self.owner, id_list(owners))];
        let rows = Statement::spliced("SELECT {}, {} FROM {} WHERE {}", parts).rows(db).await?;
        Ok(rows.iter().map(|row| (Id(row[0].int()), Id(row[1].int()))).collect())
    }

    /// Selects the ids of the records whose set holds one of `members`.
    pub fn owners(&self, members: Members) -> Statement {
        let holds = match members {
            Members::Any => Statement::fixed("TRUE"),
            Members::OneOf(ids) => is_among(self.member, id_list(&ids)),
            Members::Selected(ids) => is_among(self.member, ids),
        };
        let parts = [Statement::fixed(self.owner), Statement::fixed(self.name), holds];
        Statement::spliced("SELECT {} FROM {} WHERE {}", parts)
    }

    /// Writes the difference between the set that a record held and the one that it holds now.
    pub async fn replace(
        &self,
        db: &mut Connection,
        id: Id,
        before: &[Link],
        after: &[Link],
    ) -> Result<()> {
        let (fixed, bound) = (Statement::fixed, |id: Id| Statement::new(id.0.into_sql::<BigInt>()));
        for gone in before.iter().filter(|link| !after.contains(link)) {
            let parts = [
                fixed(self.name),
                fixed(self.owner),
                bound(id),
                fixed(self.member),
                bound(gone.id),
            ];
            Statement::spliced("DELETE FROM {} WHERE {} = {} AND {} = {}", parts)
                .execute(db)
                .await?;
        }
        for new in after.iter().filter(|link| !before.contains(link)) {
            let parts =
                [fixed(self.name), fixed(self.owner), fixed(self.member), bound(id), bound(new.id)];
            Statement::spliced("INSERT INTO {} ({}, {}) VALUES ({}, {})", parts)
                .execute(db)
                .await?;
        }
        Ok(())
    }
}

/// What stands in the brackets of `IN`.
pub fn id_list(ids: &[Id]) -> Statement {
    bound_list(ids.iter().map(|id| Cell::Int(id.0)).collect())
}

fn is_among(column: &'static str, values: Statement) -> Statement {
    Statement::new(values.includes(Statement::fixed(column)))
}
