//! Students' transcripts, with the names of their courses and terms.

use std::collections::HashMap;

use registrar_domain::{
    AcademicRecord, Error, Id, Kind, Link, ListQuery, Record, Role, Transcript, grouped,
};

use crate::{
    Result, StoreError,
    context::Context,
    database::Connection,
    mapping::chunk_size,
    queries::{academic_record, list, read},
};

pub async fn transcript(cx: &Context, student: Id) -> Result<(Record, Transcript)> {
    cx.actor.must(Role::sees_whole_students)?;
    let students = vec![read::get(cx, Kind::Students, student).await?];
    Ok(with_transcripts(cx, students).await?.pop().ok_or(Error::NotFound)?)
}

pub async fn transcripts(cx: &Context, query: ListQuery) -> Result<Vec<(Record, Transcript)>> {
    cx.actor.must(Role::sees_everything)?;
    let most = ListQuery::MAX_SIZE;
    let page = list::exact_page(
        cx,
        &ListQuery { kind: Kind::Students, size: most, cursor: None, ..query },
    )
    .await?;
    if page.total > most.into() {
        return Err(StoreError::bad_request(format!(
            "This list has {} students, and at most {most} transcripts print at once. Narrow the list.",
            grouped(page.total)
        )));
    }
    with_transcripts(cx, page.records).await
}

async fn with_transcripts(
    cx: &Context,
    students: Vec<Record>,
) -> Result<Vec<(Record, Transcript)>> {
    let (db, mut all) = (&mut *cx.borrow().await?, Vec::new());
    for chunk in students.chunks(chunk_size()) {
        let ids: Vec<Id> = chunk.iter().map(|student| student.id).collect();
        let mut records = academic_record::of_students(db, &ids).await?;
        let links = courses_and_terms(db, &records).await?;
        let link = |kind, id| links.get(&(kind, id)).cloned().unwrap_or_else(|| Link::to(id));
        for student in chunk {
            let record = records.remove(&student.id).unwrap_or_default();
            all.push((student.clone(), record.named_transcript(&cx.college().grading, link)));
        }
    }
    Ok(all)
}

/// Named links to all that these records refer to.
async fn courses_and_terms(
    db: &mut Connection,
    records: &HashMap<Id, AcademicRecord>,
) -> Result<HashMap<(Kind, Id), Link>> {
    let enrollments = || records.values().flat_map(AcademicRecord::enrollments);
    let courses = Vec::from_iter(enrollments().map(|enrollment| enrollment.course));
    let terms = Vec::from_iter(enrollments().filter_map(|enrollment| enrollment.term));
    let mut named = read::bare_by_ids(db, Kind::Courses, &courses).await?;
    named.extend(read::bare_by_ids(db, Kind::Terms, &terms).await?);
    Ok(named.iter().map(|record| ((record.kind, record.id), record.link())).collect())
}
