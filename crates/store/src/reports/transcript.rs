//! Gathering students' enrollments for their transcripts.

use std::collections::BTreeMap;

use registrar_domain::{Date, Error, Id, Kind, Link, ListQuery, Record, Role, Transcript, grouped};

use crate::{
    Fault, Result, Store,
    database::{Connection, clock},
    figures::Attempts,
    mapping::chunk_size,
    read,
};

impl Store {
    pub async fn transcript(&self, student: Id) -> Result<(Record, Transcript)> {
        self.actor.must(Role::sees_whole_students)?;
        let students = vec![self.get(Kind::Students, student).await?];
        Ok(self.with_transcripts(students).await?.pop().ok_or(Error::NotFound)?)
    }

    /// Of every student that a list finds, in its order.
    pub async fn transcripts(&self, query: ListQuery) -> Result<Vec<(Record, Transcript)>> {
        self.actor.must(Role::sees_everything)?;
        let most = ListQuery::MAX_SIZE;
        let page = self
            .list(&ListQuery { kind: Kind::Students, size: most, cursor: None, ..query })
            .await?;
        if page.total > most.into() {
            return Err(Fault::bad_request(format!(
                "This list has {} students, and at most {most} transcripts print at once. Narrow the list.",
                grouped(page.total)
            )));
        }
        self.with_transcripts(page.records).await
    }

    /// In the college's time zone.
    pub fn today(&self) -> Option<Date> {
        Date::from_naive(clock::today(self.college()))
    }

    async fn with_transcripts(&self, students: Vec<Record>) -> Result<Vec<(Record, Transcript)>> {
        let (db, mut all) = (&mut *self.borrow().await?, Vec::new());
        for chunk in students.chunks(chunk_size()) {
            let ids: Vec<Id> = chunk.iter().map(|student| student.id).collect();
            let mut attempts = Attempts::of(db, &ids).await?;
            let each = attempts.values_mut().flat_map(|own| &mut own.0);
            let (courses, terms): (Vec<_>, Vec<_>) =
                each.map(|one| (&mut one.course, one.term.as_mut().map(|(term, _)| term))).unzip();
            name(db, Kind::Courses, courses).await?;
            name(db, Kind::Terms, terms.into_iter().flatten().collect()).await?;
            for student in chunk {
                let own = attempts.remove(&student.id).unwrap_or_default();
                all.push((student.clone(), own.transcript(self.college())));
            }
        }
        Ok(all)
    }
}

async fn name(db: &mut Connection, kind: Kind, links: Vec<&mut Link>) -> Result<()> {
    let ids: Vec<Id> = links.iter().map(|link| link.id).collect();
    let records = read::bare_by_ids(db, kind, &ids).await?;
    let names: BTreeMap<Id, _> = records.iter().map(|record| (record.id, record.name())).collect();
    links.into_iter().for_each(|link| link.name = names.get(&link.id).cloned().unwrap_or_default());
    Ok(())
}
