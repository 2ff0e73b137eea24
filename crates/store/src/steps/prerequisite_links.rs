//! The end of a write that touched the catalogue: the texts that it wrote are linked to their courses,
//! and those that name a renumbered or deleted course are written anew, as changes of the same batch.

use std::collections::HashMap;

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    BatchId, Catalogue, Id, Kind, Value, Values, registration::Prerequisites, text::caseless,
};

use crate::{
    Result, StoreError,
    database::schema::batches,
    edits::rows,
    mapping::log::Action,
    queries::{
        prerequisites::{
            KEY, courses,
            links::{self, Linked, Links},
        },
        read,
    },
    transaction::{Transaction, renumbered::Renumbered},
};

#[derive(Default)]
pub struct PrerequisiteEffects {
    /// One on each course that has lost a prerequisite.
    remarks: Vec<String>,
    /// The courses whose texts were written anew.
    pub respelled: Vec<String>,
    /// A course that has got other prerequisites, and that nobody could enter now.
    shut: Option<String>,
}

/// Returns a remark on each course that has lost a prerequisite by it.
pub async fn follow_courses(tx: &mut Transaction) -> Result<Vec<String>> {
    let Renumbered { former, written, recalled } = &tx.renumbered;
    if former.is_empty() && written.is_empty() && recalled.is_empty() {
        return Ok(Vec::new());
    }
    let PrerequisiteEffects { remarks, shut, .. } = link_and_respell(tx).await?;
    shut.map_or(Ok(remarks), |own| {
        Err(StoreError::refused(format!(
            "Nothing was written, because {}",
            Catalogue::in_a_circle(&own)
        )))
    })
}

pub async fn link_and_respell(tx: &mut Transaction) -> Result<PrerequisiteEffects> {
    let (done, shape) = (std::mem::take(&mut tx.renumbered), tx.shape(Kind::Courses));
    let courses = courses(&mut tx.db).await?;
    let ids = Vec::from_iter(courses.iter().map(|course| course.id));
    let links = Links::of(&mut tx.db, &ids).await?;
    let numbers: HashMap<Id, &str> =
        courses.iter().map(|course| (course.id, course.number.as_str())).collect();
    let holders: HashMap<String, Id> =
        numbers.iter().map(|(id, number)| (caseless(number), *id)).collect();
    let (mut followed, mut all, mut renewed) =
        (PrerequisiteEffects::default(), HashMap::new(), Vec::new());
    for course in &courses {
        let (own, old) = (course.number.as_str(), course.prerequisites.as_str());
        let meant = match done.meant(course, &links, &holders) {
            Ok(meant) => meant,
            Err(unknown) if done.has_written(course.id) && !tx.batch.is(Action::UNDO) => {
                return Err(StoreError::refused(format!(
                    "Nothing was written, because {own} needs {unknown}, which is no course."
                )));
            }
            // Outside SQL wrote it, and only a person can tell what it means.
            Err(_) => continue,
        };
        let needs = meant.renamed(&|id| numbers.contains_key(id).then_some(*id));
        let spelled = needs.renamed(&|id| numbers.get(id).map(ToString::to_string)).to_string();
        if needs != meant {
            let remark =
                format!("A deleted course is left out of what {own} needs, which was {old}.");
            followed.remarks.push(remark);
        }
        if spelled != old
            && let Some(stored) =
                read::by_ids(&mut tx.db, shape, &[course.id]).await?.remove(&course.id)
        {
            rows::update(tx, stored, &Values::from([(KEY, Value::text(&spelled))])).await?;
            followed.respelled.push(own.into());
        }
        let is_stored = links.latest(course.id).map_or(needs.is_nothing(), |latest| {
            latest.needs == needs && latest.spelled == spelled
        });
        renewed.extend((!is_stored).then(|| (course.id, spelled, needs.clone())));
        all.insert(course.id, needs);
    }
    tx.renumbered = Renumbered::default();
    let shut = Prerequisites::shut(&all);
    let first_shut = renewed.iter().find(|(course, ..)| shut.contains(course));
    followed.shut =
        first_shut.and_then(|(course, ..)| numbers.get(course).map(ToString::to_string));
    if !renewed.is_empty() {
        let batch = last_batch(tx).await?;
        let row = |(course, spelled, needs)| (course, Linked { batch, spelled, needs });
        links::store(&mut tx.db, &Vec::from_iter(renewed.into_iter().map(row))).await?;
    }
    Ok(followed)
}

/// This write's own, if it has changed anything.
async fn last_batch(tx: &mut Transaction) -> Result<BatchId> {
    if let Some(own) = tx.batch.flush(&mut tx.db).await? {
        return Ok(own);
    }
    let last = batches::table.select(dsl::max(batches::id));
    Ok(BatchId(last.get_result::<Option<i64>>(&mut tx.db).await?.unwrap_or(0)))
}
