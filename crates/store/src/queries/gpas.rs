//! Comparing students' stored GPAs and credits with their academic records. The stored ones are copies
//! of what a transcript shows, kept so that lists can sort and filter by them.

use std::collections::{BTreeMap, HashMap};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{College, Id, TranscriptTotals};

use super::academic_record;
use crate::{
    Result,
    database::{
        Connection,
        schema::{standings, students},
    },
    mapping::chunk_limit,
};

/// A GPA and the credits earned, in hundredths, as their columns hold them.
#[derive(Clone, Copy, PartialEq, Queryable)]
pub struct StoredGpa {
    pub gpa: i64,
    pub earned: i64,
}

impl StoredGpa {
    /// The GPA of a student who has no graded credits.
    const NO_GPA: i64 = -1;

    fn of(figures: TranscriptTotals) -> Self {
        Self { gpa: figures.gpa.map_or(Self::NO_GPA, |gpa| gpa.0), earned: figures.earned.0 }
    }
}

/// The right GPAs and credits of the students whose stored ones are wrong.
#[derive(Default)]
pub struct GpaCorrections {
    pub cumulative: Vec<(Id, StoredGpa)>,
    /// All the terms of each student who has a wrong one.
    pub by_term: Vec<(Id, BTreeMap<Id, StoredGpa>)>,
    /// How many students have a wrong cumulative GPA.
    pub wrong_gpas: u64,
    /// How many students have anything wrong.
    pub students: usize,
}

impl GpaCorrections {
    /// `ids` are no more than a chunk. A deleted student should have no terms.
    pub async fn among(db: &mut Connection, college: &College, ids: &[Id]) -> Result<Self> {
        let mut records = academic_record::of_students(db, ids).await?;
        let stored_cumulative = stored_cumulative(db, ids).await?;
        let mut stored_by_term = stored_by_term(db, ids).await?;
        let mut corrections = Self::default();
        for &id in ids {
            let transcript = records.remove(&id).unwrap_or_default().transcript(&college.grading);
            let cumulative = StoredGpa::of(transcript.cumulative);
            let terms = transcript.terms.iter();
            let by_term = BTreeMap::from_iter(
                terms.filter_map(|one| Some((one.term.as_ref()?.id, StoredGpa::of(one.figures)))),
            );
            let right = (cumulative, college.class_levels.rank(transcript.cumulative.earned));
            let wrong = stored_cumulative.get(&id).filter(|stored| **stored != right);
            let are_terms_wrong = by_term != stored_by_term.remove(&id).unwrap_or_default();
            if let Some((stored, _)) = wrong {
                corrections.wrong_gpas += u64::from(stored.gpa != cumulative.gpa);
                corrections.cumulative.push((id, cumulative));
            }
            if are_terms_wrong {
                corrections.by_term.push((id, by_term));
            }
            corrections.students += usize::from(wrong.is_some() || are_terms_wrong);
        }
        Ok(corrections)
    }
}

/// Each with the rank of the student's class level.
async fn stored_cumulative(
    db: &mut Connection,
    ids: &[Id],
) -> Result<HashMap<Id, (StoredGpa, i64)>> {
    let figures = (students::gpa_hundredths, students::earned_hundredths);
    let rows: Vec<(i64, StoredGpa, i64)> = students::table
        .filter(students::id.eq_any(Vec::from_iter(ids.iter().map(|id| id.0))))
        .select((students::id, figures, students::class_rank))
        .load(db)
        .await?;
    Ok(rows.into_iter().map(|(student, stored, rank)| (Id(student), (stored, rank))).collect())
}

/// By student, and then by term.
async fn stored_by_term(
    db: &mut Connection,
    ids: &[Id],
) -> Result<HashMap<Id, BTreeMap<Id, StoredGpa>>> {
    let theirs = standings::student_id.eq_any(Vec::from_iter(ids.iter().map(|id| id.0)));
    let rows: Vec<(i64, i64, i64, i64)> = standings::table.filter(theirs).load(db).await?;
    let mut stored: HashMap<Id, BTreeMap<Id, StoredGpa>> = HashMap::new();
    for (student, term, gpa, earned) in rows {
        stored.entry(Id(student)).or_default().insert(Id(term), StoredGpa { gpa, earned });
    }
    Ok(stored)
}

/// The next chunk of students.
pub async fn students_after(db: &mut Connection, last: Option<&Id>) -> Result<Vec<Id>> {
    let later = students::table.filter(students::id.gt(last.map_or(i64::MIN, |id| id.0)));
    let ids = later.select(students::id).order(students::id).limit(chunk_limit());
    Ok(ids.load::<i64>(db).await?.into_iter().map(Id).collect())
}
