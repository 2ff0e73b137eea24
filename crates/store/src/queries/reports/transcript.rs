//! Gathering students' enrollments for their transcripts.

use std::collections::BTreeMap;

use registrar_domain::{Date, Error, Id, Kind, Link, ListQuery, Record, Role, Transcript, grouped};

use crate::{
    Fault, Result,
    context::Context,
    database::{Connection, clock},
    mapping::chunk_size,
    queries::{figures::Attempts, list, read},
};

pub async fn transcript(cx: &Context, student: Id) -> Result<(Record, Transcript)> {
    cx.actor.must(Role::sees_whole_students)?;
    let students = vec![read::get(cx, Kind::Students, student).await?];
    Ok(with_transcripts(cx, students).await?.pop().ok_or(Error::NotFound)?)
}

pub async fn transcripts(cx: &Context, query: ListQuery) -> Result<Vec<(Record, Transcript)>> {
    cx.actor.must(Role::sees_everything)?;
    let most = ListQuery::MAX_SIZE;
    let page =
        list::list(cx, &ListQuery { kind: Kind::Students, size: most, cursor: None, ..query })
            .await?;
    if page.total > most.into() {
        return Err(Fault::bad_request(format!(
            "This list has {} students, and at most {most} transcripts print at once. Narrow the list.",
            grouped(page.total)
        )));
    }
    with_transcripts(cx, page.records).await
}

pub fn today(cx: &Context) -> Option<Date> {
    Date::from_naive(clock::today(cx.college()))
}

async fn with_transcripts(
    cx: &Context,
    students: Vec<Record>,
) -> Result<Vec<(Record, Transcript)>> {
    let (db, mut all) = (&mut *cx.borrow().await?, Vec::new());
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
            all.push((student.clone(), own.transcript(cx.college())));
        }
    }
    Ok(all)
}

async fn name(db: &mut Connection, kind: Kind, links: Vec<&mut Link>) -> Result<()> {
    let ids: Vec<Id> = links.iter().map(|link| link.id).collect();
    let records = read::bare_by_ids(db, kind, &ids).await?;
    let names: BTreeMap<Id, _> = records.iter().map(|record| (record.id, record.name())).collect();
    links.into_iter().for_each(|link| link.name = names.get(&link.id).cloned().unwrap_or_default());
    Ok(())
}
