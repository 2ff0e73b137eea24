//! The stored averages and credits of students. They are copies of what a transcript works out, kept
//! so that lists can sort and filter by them. Renewing one is no change to its record.

use std::collections::{BTreeMap, HashMap};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{College, Figures, Id};

use super::academic_record;
use crate::{
    Result,
    database::{
        Connection,
        schema::{standings, students},
    },
    mapping::{Cell, bulk, chunk_limit},
};

/// An average, which is -1 for none, and the credits earned.
type Pair = (i64, i64);

fn pair(figures: Figures) -> Pair {
    (figures.gpa.map_or(-1, |gpa| gpa.0), figures.earned.0)
}

/// The right figures, where the stored ones differ.
#[derive(Default)]
pub struct Stale {
    overall: Vec<(i64, Pair)>,
    /// By student: those of all their terms.
    terms: Vec<(i64, BTreeMap<i64, Pair>)>,
    /// How many overall averages differ.
    pub averages: u64,
    pub students: usize,
}

impl Stale {
    /// `ids` are no more than a chunk. A deleted student has no standings.
    pub async fn among(db: &mut Connection, college: &College, ids: &[Id]) -> Result<Self> {
        let (mut records, mut stale) =
            (academic_record::of_students(db, ids).await?, Self::default());
        let ids: Vec<i64> = ids.iter().map(|id| id.0).collect();
        let overall = students::table
            .filter(students::id.eq_any(&ids))
            .select((students::id, (students::gpa_hundredths, students::earned_hundredths)));
        let overall: HashMap<i64, Pair> = overall.load(db).await?.into_iter().collect();
        let rows = standings::table.filter(standings::student_id.eq_any(&ids));
        let mut by_term: HashMap<i64, BTreeMap<i64, Pair>> = HashMap::new();
        for (student, term, gpa, earned) in rows.load::<(i64, i64, i64, i64)>(db).await? {
            by_term.entry(student).or_default().insert(term, (gpa, earned));
        }
        for id in ids {
            let transcript =
                records.remove(&Id(id)).unwrap_or_default().transcript(&college.grading);
            let terms = transcript
                .terms
                .iter()
                .filter_map(|one| Some((one.term.as_ref()?.id.0, pair(one.figures))));
            let (terms, right) = (BTreeMap::from_iter(terms), pair(transcript.cumulative));
            let wrong = overall.get(&id).filter(|stored| **stored != right);
            let are_terms_wrong = terms != by_term.remove(&id).unwrap_or_default();
            stale.averages += u64::from(wrong.is_some_and(|stored| stored.0 != right.0));
            stale.students += usize::from(wrong.is_some() || are_terms_wrong);
            stale.overall.extend(wrong.map(|_| (id, right)));
            stale.terms.extend(are_terms_wrong.then_some((id, terms)));
        }
        Ok(stale)
    }

    pub async fn renew(self, db: &mut Connection) -> Result<()> {
        let cells = |numbers: &[i64]| numbers.iter().copied().map(Cell::Int).collect();
        if !self.overall.is_empty() {
            let columns = ["id", "gpa_hundredths", "earned_hundredths"].map(String::from);
            let rows = self.overall.iter().map(|(id, (gpa, earned))| cells(&[*id, *gpa, *earned]));
            bulk::update(db, "students", &columns[1..], bulk::json(&columns, rows)?).await?;
        }
        if !self.terms.is_empty() {
            let theirs =
                standings::student_id.eq_any(Vec::from_iter(self.terms.iter().map(|(id, _)| *id)));
            diesel::delete(standings::table.filter(theirs)).execute(db).await?;
            let columns =
                ["student_id", "term_id", "gpa_hundredths", "earned_hundredths"].map(String::from);
            let rows = self.terms.iter().flat_map(|(id, terms)| {
                terms.iter().map(|(term, (gpa, earned))| cells(&[*id, *term, *gpa, *earned]))
            });
            bulk::insert(db, "standings", &columns, bulk::json(&columns, rows)?).await?;
        }
        Ok(())
    }
}

/// The next chunk of students.
pub async fn students_after(db: &mut Connection, last: Option<&Id>) -> Result<Vec<Id>> {
    let later = students::table.filter(students::id.gt(last.map_or(i64::MIN, |id| id.0)));
    let ids = later.select(students::id).order(students::id).limit(chunk_limit());
    Ok(ids.load::<i64>(db).await?.into_iter().map(Id).collect())
}
