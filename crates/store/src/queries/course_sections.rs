//! All the sections that a course has in one term, with those that they are cross-listed with.

use registrar_domain::{College, Id, Kind, Section, registration::RegistrationSnapshot};

use super::{read, registration::snapshot::SnapshotLoader};
use crate::{
    Result,
    context::Context,
    database::Connection,
    mapping::{Condition, Select, Slot, table},
};

pub async fn snapshot(cx: &Context, course: Id, term: Id) -> Result<RegistrationSnapshot> {
    cx.actor.must(|role| role.sees(Kind::Sections))?;
    let loader =
        load(&mut *cx.borrow().await?, cx.whole_college(), of_course_and_term(course, term))
            .await?;
    Ok(loader.seating.snapshot)
}

/// As [`snapshot`], for the course and the term of `section`. `None` if there is no such section.
pub async fn around(cx: &Context, section: Id) -> Result<Option<RegistrationSnapshot>> {
    cx.actor.must(|role| role.sees(Kind::Sections))?;
    let loader = load_around(&mut *cx.borrow().await?, cx.whole_college(), section).await?;
    Ok(Some(loader.seating.snapshot).filter(|snapshot| snapshot.offer(section).is_some()))
}

pub async fn load_around(
    db: &mut Connection,
    college: &'static College,
    section: Id,
) -> Result<SnapshotLoader> {
    let own = |key| {
        let own = Select::of([Slot::Value(key)], [Condition::ids(Slot::Id, &[section])]);
        Condition::InSubquery(Slot::Value(key), table(Kind::Sections).select(own))
    };
    load(db, college, Condition::All(vec![own(Section::COURSE), own(Section::TERM)])).await
}

async fn load(
    db: &mut Connection,
    college: &'static College,
    which: Condition,
) -> Result<SnapshotLoader> {
    let sections = read::bare_where(db, Kind::Sections, which).await?;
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
