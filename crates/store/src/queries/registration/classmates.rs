//! The students whom a change to a section bears on.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{
    BatchId, Component, Id, Kind, Role, Section, grouped,
    registration::{Registrant, Seating},
};

use super::{relatives, snapshot::SnapshotLoader};
use crate::{
    Result,
    context::Context,
    database::{Connection, schema::changes},
    mapping::{Statement, chunk_size, log::decode},
};

/// A lab's students are in a main section of its course, so its siblings have them all.
const IN_SAME_COURSE: &str = "SELECT DISTINCT student_id FROM sections AS own \
    JOIN sections AS sibling ON sibling.course_id = own.course_id AND sibling.term_id = own.term_id \
    JOIN enrollments ON enrollments.section_id = sibling.id WHERE own.id IN ({} UNION {})";

/// Those who take the course of any of `sections` in its term, or of one that it is cross-listed with.
pub async fn of(db: &mut Connection, sections: &[Id]) -> Result<Vec<Id>> {
    let mut students = Vec::new();
    for chunk in sections.chunks(chunk_size()) {
        let both = [relatives::ids(chunk), relatives::cross_listed_with(chunk)];
        let rows = Statement::spliced(IN_SAME_COURSE, both).rows(db).await?;
        students.extend(rows.iter().flatten().map(|cell| Id(cell.int())));
    }
    Ok(students)
}

/// A sentence on the students who lack a lab or a discussion in the courses where `batch` added or reopened one.
pub async fn left_without_parts(cx: &Context, batch: BatchId) -> Result<Option<String>> {
    if !Role::sees_everything(cx.actor.role()?) {
        return Ok(None);
    }
    let db = &mut *cx.borrow().await?;
    let opened = opened_by(db, batch).await?;
    let students = of(db, &opened).await?;
    if students.is_empty() {
        return Ok(None);
    }
    let mut loader = SnapshotLoader::open(db, cx.whole_college()).await?;
    loader.learn(db, &students, &opened).await?;
    let Seating { snapshot, students, .. } = &loader.seating;
    let parts = Vec::from_iter(opened.iter().filter_map(|section| snapshot.offer(*section)));
    let lacks = |student: &&Registrant| {
        let mains = student.taken.iter().filter_map(|taken| snapshot.offer(taken.section?));
        mains
            .filter(|main| parts.iter().any(|part| part.can_go_with(main)))
            .any(|main| snapshot.missing_part_of(student, main.id()).is_some())
    };
    let who = match students.values().filter(lacks).count() as u64 {
        0 => return Ok(None),
        1 => "1 enrolled student now lacks".into(),
        count => format!("{} enrolled students now lack", grouped(count)),
    };
    Ok(Some(format!("{who} a lab or a discussion. The page of their main section names them.")))
}

/// The labs and discussions that a batch added, and the sections that it reopened.
async fn opened_by(db: &mut Connection, batch: BatchId) -> Result<Vec<Id>> {
    let own = changes::batch_id.eq(batch.0).and(changes::kind.eq(Kind::Sections.slug()));
    let rows = changes::table.filter(own).select((changes::record_id, changes::new_values));
    let mut opened = Vec::new();
    for (section, new) in rows.load::<(i64, Option<String>)>(db).await? {
        let Some(new) = new else { continue };
        let new = decode(Kind::Sections.into(), &new)?;
        let is_open = new.get(Section::CANCELLED).is_some_and(|cancelled| !cancelled.is_yes());
        if is_open && new.of(Section::COMPONENT).as_str() != Component::Main.as_str() {
            opened.push(Id(section));
        }
    }
    Ok(opened)
}
