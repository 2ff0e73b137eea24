//! Whom a section's cancellation displaced, read from its receipt in the change log.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind, Link, Record, Role, Section, registration::Fates};

use super::of_records;
use crate::{
    Result,
    context::Context,
    database::schema::{batches, changes},
    mapping::log::Action,
    queries::read,
};

/// What became of the students, and the change after which the waitlists were served.
pub type Receipt = (Fates, i64);

/// The students who still exist, under what became of them. There are none unless the section's
/// `cancelled` was last set by cancelling it.
pub async fn displaced(cx: &Context, section: Id) -> Result<Vec<(&'static str, Vec<Link>)>> {
    cx.actor.must(Role::sees_everything)?;
    let db = &mut *cx.borrow().await?;
    let last = of_records(Kind::Sections, &[section])
        .filter(changes::new_values.like(format!("%\"{}\":%", Section::CANCELLED)))
        .order(changes::id.desc())
        .select(changes::batch_id);
    let Some(batch) = last.first::<i64>(db).await.optional()? else { return Ok(Vec::new()) };
    let receipt = batches::table.find(batch).filter(batches::action.eq(Action::CANCEL.name));
    let receipt = receipt.select(batches::receipt).first::<String>(db).await.optional()?;
    let Some(receipt) = receipt else { return Ok(Vec::new()) };
    let (fates, _): Receipt = serde_json::from_str(&receipt)?;
    let mut groups = Vec::new();
    for (fate, students) in fates.groups() {
        let students = read::bare_by_ids(db, Kind::Students, students).await?;
        groups.push((fate, Vec::from_iter(students.iter().map(Record::link))));
    }
    groups.retain(|(_, students)| !students.is_empty());
    Ok(groups)
}
