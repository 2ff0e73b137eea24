//! Renewing the stored GPAs and credits that a write may have changed. That is no change to a
//! student's record, so it raises no version and is not in the history.

use std::collections::{BTreeMap, BTreeSet};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{College, Credits, Id, Kind};

use crate::{
    Result,
    database::{
        Connection,
        schema::{enrollments, standings},
    },
    mapping::{Cell, bulk, chunk_size},
    queries::gpas::{GpaCorrections, StoredGpa},
    transaction::Transaction,
};

pub async fn renew(tx: &mut Transaction) -> Result<()> {
    let (db, college) = (&mut *tx.db, tx.policy.college);
    let mut students = BTreeSet::new();
    for (kind, id) in std::mem::take(&mut tx.stale_gpas).0 {
        let theirs = enrollments::table.select(enrollments::student_id);
        let ids: Vec<i64> = match kind {
            Kind::Terms => theirs.filter(enrollments::term_id.eq(id.0)).load(db).await?,
            Kind::Courses => theirs.filter(enrollments::course_id.eq(id.0)).load(db).await?,
            _ => vec![id.0],
        };
        students.extend(ids.into_iter().map(Id));
    }
    for chunk in Vec::from_iter(students).chunks(chunk_size()) {
        renew_among(db, college, chunk).await?;
    }
    Ok(())
}

/// `students` are no more than a chunk. Returns how many of them had anything wrong.
pub async fn renew_among(db: &mut Connection, college: &College, students: &[Id]) -> Result<usize> {
    let corrections = GpaCorrections::among(db, college, students).await?;
    if !corrections.cumulative.is_empty() {
        write_cumulative(db, college, &corrections.cumulative).await?;
    }
    if !corrections.by_term.is_empty() {
        replace_terms(db, &corrections.by_term).await?;
    }
    Ok(corrections.students)
}

async fn write_cumulative(
    db: &mut Connection,
    college: &College,
    students: &[(Id, StoredGpa)],
) -> Result<()> {
    let columns = ["id", "gpa_hundredths", "earned_hundredths", "class_rank"].map(String::from);
    let rows = students.iter().map(|(id, right)| {
        cells([id.0, right.gpa, right.earned, college.class_levels.rank(Credits(right.earned))])
    });
    bulk::update(db, "students", &columns[1..], bulk::json(&columns, rows)?).await
}

async fn replace_terms(
    db: &mut Connection,
    students: &[(Id, BTreeMap<Id, StoredGpa>)],
) -> Result<()> {
    let ids = Vec::from_iter(students.iter().map(|(id, _)| id.0));
    diesel::delete(standings::table.filter(standings::student_id.eq_any(ids))).execute(db).await?;
    let columns =
        ["student_id", "term_id", "gpa_hundredths", "earned_hundredths"].map(String::from);
    let rows = students.iter().flat_map(|(id, terms)| {
        terms.iter().map(|(term, right)| cells([id.0, term.0, right.gpa, right.earned]))
    });
    bulk::insert(db, "standings", &columns, bulk::json(&columns, rows)?).await
}

fn cells<const N: usize>(numbers: [i64; N]) -> Vec<Cell> {
    numbers.map(Cell::Int).into()
}
