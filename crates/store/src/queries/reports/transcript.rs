//! Students' transcripts, with the names of their courses and terms.

use std::collections::{BTreeSet, HashMap};

use registrar_domain::{
    AcademicRecord, Course, Enrollment, Error, Id, Kind, Link, ListQuery, Name, Record, Role,
    Section, Transcript, grouped,
};

use crate::{
    Result, StoreError,
    context::Context,
    database::Connection,
    mapping::{Condition, Select, Slot, chunk_size, table},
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
        let (names, grading) = (Names::load(db, &records).await?, &cx.college().grading);
        for student in chunk {
            let record = records.remove(&student.id).unwrap_or_default();
            let transcript =
                record.named_transcript(grading, |one| names.course(one), |id| names.term(id));
            all.push((student.clone(), transcript));
        }
    }
    Ok(all)
}

/// What some academic records refer to.
struct Names {
    courses: HashMap<Id, Course>,
    terms: HashMap<Id, Link>,
    /// Of the sections that have one of their own.
    titles: HashMap<Id, String>,
}

impl Names {
    async fn load(db: &mut Connection, records: &HashMap<Id, AcademicRecord>) -> Result<Self> {
        let ids = |of: fn(&Enrollment) -> Option<Id>| {
            let all = records.values().flat_map(AcademicRecord::enrollments);
            Vec::from_iter(BTreeSet::from_iter(all.filter_map(of)))
        };
        let courses = read::bare_by_ids(db, Kind::Courses, &ids(|one| Some(one.course))).await?;
        let courses = courses.iter().filter_map(Course::from_record);
        let courses = courses.map(|course| (course.id, course)).collect();
        let terms = read::bare_by_ids(db, Kind::Terms, &ids(|one| one.term)).await?;
        let terms = terms.iter().map(|term| (term.id, term.link())).collect();
        let mut titles = HashMap::new();
        for chunk in ids(|one| one.section).chunks(chunk_size()) {
            let columns = [Slot::Id, Slot::Value(Section::TITLE)];
            let select = Select::of(columns, [Condition::ids(Slot::Id, chunk)]);
            for mut row in table(Kind::Sections).select(select).rows(db).await? {
                titles.insert(Id(row[0].int()), row.remove(1).into_text());
            }
        }
        titles.retain(|_, title| !title.is_empty());
        Ok(Self { courses, terms, titles })
    }

    /// A section's title replaces the course's.
    fn course(&self, enrollment: &Enrollment) -> Link {
        let id = enrollment.course;
        let Some(course) = self.courses.get(&id) else { return Link::to(id) };
        let topic = enrollment.section.and_then(|section| self.titles.get(&section));
        let name = format!("{} {}", course.number, topic.unwrap_or(&course.title));
        Link { id, name: Name::plain(name) }
    }

    fn term(&self, id: Id) -> Link {
        self.terms.get(&id).cloned().unwrap_or_else(|| Link::to(id))
    }
}
