//! How many students are enrolled and graded, by course and term.

use std::collections::BTreeMap;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Enrollment, Id, Kind};

use super::size;
use crate::{
    Actor, Result,
    database::{Connection, schema::head_counts},
    mapping::{Cell, Condition, Select, Slot, Statement, table},
    queries::access,
};

#[derive(Default)]
pub struct HeadCount {
    pub enrolled: i64,
    pub ungraded: i64,
}

pub enum HeadCountScope {
    Term(Id),
    Course(Id),
}

/// The head counts of the enrollments that the actor may see, by course and term.
pub async fn heads(
    db: &mut Connection,
    actor: &Actor,
    within: HeadCountScope,
) -> Result<BTreeMap<(Id, Id), HeadCount>> {
    let rows: Vec<(i64, i64, i64, i64)> = match (access::scope(actor, Kind::Enrollments)?, within) {
        (None, HeadCountScope::Term(term)) => {
            head_counts::table.filter(head_counts::term_id.eq(term.0)).load(db).await?
        }
        (None, HeadCountScope::Course(course)) => {
            head_counts::table.filter(head_counts::course_id.eq(course.0)).load(db).await?
        }
        // Someone who has one section of a course must not count the others.
        (Some(scope), within) => {
            let wanted = match within {
                HeadCountScope::Term(term) => {
                    Condition::ids(Slot::Value(Enrollment::TERM), &[term])
                }
                HeadCountScope::Course(course) => {
                    Condition::ids(Slot::Value(Enrollment::COURSE), &[course])
                }
            };
            let columns = [
                Slot::Value(Enrollment::COURSE),
                Slot::Value(Enrollment::TERM),
                Slot::COUNT,
                Slot::Literal("count(*) - count(grade)"),
            ];
            let select = table(Kind::Enrollments).select(Select::of(columns, [scope, wanted]));
            let rows = Statement::spliced("{} GROUP BY 1, 2", [select]).rows(db).await?;
            rows.iter()
                .map(|row| (row[0].int(), row[1].int(), row[2].int(), row[3].int()))
                .collect()
        }
    };
    let mut sums: BTreeMap<_, HeadCount> = BTreeMap::new();
    for (course, term, enrolled, ungraded) in rows {
        let sum = sums.entry((Id(course), Id(term))).or_default();
        sum.enrolled += enrolled;
        sum.ungraded += ungraded;
    }
    sums.retain(|_, heads| heads.enrolled > 0);
    Ok(sums)
}

/// Of every term that lacks any grades, and of the enrollments that have no term.
pub async fn ungraded_by_term(db: &mut Connection) -> Result<BTreeMap<Option<Id>, u64>> {
    let sums = "SELECT term_id, CAST(sum(ungraded) AS BIGINT) FROM head_counts WHERE ungraded <> 0 GROUP BY 1";
    let rows = Statement::fixed(sums).rows(db).await?;
    // The tally has 0 for no term.
    let sum =
        |row: &Vec<Cell>| (Some(Id(row[0].int())).filter(|term| term.0 != 0), size(row[1].int()));
    Ok(rows.iter().map(sum).filter(|(_, count)| *count > 0).collect())
}
