//! All the sections that a course has in one term, with those that they are cross-listed with.

use registrar_domain::{College, Id, Kind, Section, registration::RegistrationSnapshot};

use super::{read, registration::snapshot::SnapshotLoader};
use crate::{
    Result,
    context::Context,
    database::Connection,
    mapping::{Condition, Slot},
};

pub async fn snapshot(cx: &Context, course: Id, term: Id) -> Result<RegistrationSnapshot> {
    cx.actor.must(|role| role.sees(Kind::Sections))?;
    let loader = load(&mut *cx.borrow().await?, cx.whole_college(), course, term).await?;
    Ok(loader.seating.snapshot)
}

pub async fn load(
    db: &mut Connection,
    college: &'static College,
    course: Id,
    term: Id,
) -> Result<SnapshotLoader> {
    let sections = read::bare_where(db, Kind::Sections, of_course_and_term(course, term)).await?;
    let sections = Vec::from_iter(sections.iter().map(|section| section.id));
    let mut loader = SnapshotLoader::open(db, college).await?;
    loader.learn(db, &[], &sections).await?;
    Ok(loader)
}

/// Matches sections, enrollments or waits.
pub fn of_course_and_term(course: Id, term: Id) -> Condition {
    let both = [(Section::COURSE, course), (Section::TERM, term)];
    Condition::All(both.map(|(key, id)| Condition::ids(Slot::Value(key), &[id])).into())
}
