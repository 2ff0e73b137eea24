//! Whose GPA and credits a write may have changed.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{
    Attempt, College, Credits, Figures, Grade, Id, Kind, Link, Record, Transcript, Values,
};

use crate::{
    Result,
    database::{
        Connection,
        schema::{college, enrollments, students},
    },
    mapping::chunk_size,
    queries::figures::Stale,
};

/// The records of a write that students' figures depend on.
#[derive(Default)]
pub struct Moved(BTreeSet<(Kind, Id)>);

impl Moved {
    /// Takes what the change log does: an added record has no `old`, and a deleted one no `new`.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        let changes = |key| old.is_some() && new.is_some_and(|new| new.has(key));
        match record.kind {
            Kind::Enrollments => {
                let sides = old.into_iter().chain([&record.values]);
                let students = sides.filter_map(|values| values.of("student").id());
                self.0.extend(students.map(|id| (Kind::Students, id)));
            }
            Kind::Terms if changes("start_date") => _ = self.0.insert((record.kind, record.id)),
            Kind::Courses if changes("repeatable") => _ = self.0.insert((record.kind, record.id)),
            _ => {}
        }
    }

    pub async fn renew(self, db: &mut Connection, college: &College) -> Result<()> {
        let mut students = BTreeSet::new();
        for (kind, id) in self.0 {
            let theirs = enrollments::table.select(enrollments::student_id);
            let ids: Vec<i64> = match kind {
                Kind::Terms => theirs.filter(enrollments::term_id.eq(id.0)).load(db).await?,
                Kind::Courses => theirs.filter(enrollments::course_id.eq(id.0)).load(db).await?,
                _ => vec![id.0],
            };
            students.extend(ids.into_iter().map(Id));
        }
        for chunk in Vec::from_iter(students).chunks(chunk_size()) {
            Stale::among(db, college, chunk).await?.renew(db).await?;
        }
        Ok(())
    }
}
