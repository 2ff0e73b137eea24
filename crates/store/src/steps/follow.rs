//! The end of a write that touched the catalogue: the texts that it wrote are linked to their courses,
//! and those that name a renumbered or deleted course are written anew, as changes of the same batch.

use std::collections::{HashMap, HashSet};

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{
    BatchId, Change, Id, Kind, Record, Value, Values, registration::Needs, text::caseless,
};

use crate::{
    Context, Fault, Result,
    database::schema::batches,
    edits::rows,
    operations::write::{self, End, Writer},
    queries::{
        prerequisites::{
            CIRCLE, KEY, courses,
            links::{self, Linked, Links, resolved},
            number, text,
        },
        read,
    },
    transaction::log::Action,
};

/// What a write has done to the catalogue.
#[derive(Default)]
pub struct Renumbered {
    /// The numbers that courses have lost, in lower case.
    former: HashMap<String, Id>,
    /// The courses whose prerequisites it wrote.
    written: HashSet<Id>,
    /// What the old texts that it put back stood for in their time.
    recalled: HashMap<Id, Needs<Id>>,
}

impl Renumbered {
    /// Takes what the change log does.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        if record.kind == Kind::Courses {
            if let Some(old) = old.filter(|old| old.has("number")) {
                self.former.entry(caseless(number(old))).or_insert(record.id);
            }
            let writes = |new: &&Values| new.has(KEY) && (old.is_some() || !text(new).is_empty());
            self.written.extend(new.filter(writes).map(|_| record.id));
        }
    }

    /// Notes that a change was taken back.
    pub fn recall(&mut self, links: &Links, change: &Change) {
        if let Some(needs) = links.old(change) {
            self.recalled.insert(change.record, needs.clone());
        } else if change.kind == Kind::Courses && change.old.iter().any(|old| old.has(KEY)) {
            self.recalled.remove(&change.record);
        }
    }

    pub fn has_written(&self, course: Id) -> bool {
        self.written.contains(&course) || self.recalled.contains_key(&course)
    }

    /// What a course's text stands for, or else what in it names no course.
    fn meant(
        &self,
        course: &Record,
        links: &Links,
        holders: &HashMap<String, Id>,
    ) -> Result<Needs<Id>, String> {
        let (is_new, text) = (self.written.contains(&course.id), text(&course.values));
        if let Some(known) =
            self.recalled.get(&course.id).or(links.current(course).filter(|_| !is_new))
        {
            return Ok(known.clone());
        }
        let typed: Needs<String> = text.parse().map_err(|_| text.to_owned())?;
        // A text of this write goes by the numbers that it leaves, and an older one by those that it found.
        let order = if is_new { [holders, &self.former] } else { [&self.former, holders] };
        let find =
            |one: &str| order.iter().find_map(|numbers| numbers.get(&caseless(one)).copied());
        resolved(&typed, find).ok_or_else(|| {
            typed.courses().into_iter().find(|one| find(one).is_none()).cloned().unwrap_or_default()
        })
    }
}

#[derive(Default)]
pub struct Followed {
    /// One on each course that has lost a prerequisite.
    remarks: Vec<String>,
    /// The courses whose texts were written anew.
    respelled: Vec<String>,
    /// A course that has got other prerequisites, and that nobody could enter now.
    shut: Option<String>,
}

/// Returns a remark on each course that has lost a prerequisite by it.
pub async fn follow_courses(tx: &mut Writer) -> Result<Vec<String>> {
    let Renumbered { former, written, recalled } = &tx.renumbered;
    if former.is_empty() && written.is_empty() && recalled.is_empty() {
        return Ok(Vec::new());
    }
    let Followed { remarks, shut, .. } = link_and_respell(tx).await?;
    shut.map_or(Ok(remarks), |own| {
        Err(Fault::refused(format!("Nothing was written, because {own} {CIRCLE}")))
    })
}

pub async fn link_and_respell(tx: &mut Writer) -> Result<Followed> {
    let (done, shape) = (std::mem::take(&mut tx.renumbered), tx.shape(Kind::Courses));
    let courses = courses(&mut tx.db).await?;
    let ids = Vec::from_iter(courses.iter().map(|course| course.id));
    let links = Links::of(&mut tx.db, &ids).await?;
    let numbers: HashMap<Id, &str> =
        courses.iter().map(|course| (course.id, number(&course.values))).collect();
    let holders: HashMap<String, Id> =
        numbers.iter().map(|(id, number)| (caseless(number), *id)).collect();
    let (mut followed, mut all, mut renewed) = (Followed::default(), HashMap::new(), Vec::new());
    for course in &courses {
        let (own, old) = (number(&course.values), text(&course.values));
        let meant = match done.meant(course, &links, &holders) {
            Ok(meant) => meant,
            Err(unknown) if done.has_written(course.id) && !tx.batch.is(Action::UNDO) => {
                return Err(Fault::refused(format!(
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
    let shut = Needs::shut(&all);
    let first_shut = renewed.iter().find(|(course, ..)| shut.contains(course));
    followed.shut =
        first_shut.and_then(|(course, ..)| numbers.get(course).map(ToString::to_string));
    if !renewed.is_empty() {
        let batch = last_batch(tx).await?;
        let row = |(course, spelled, needs)| (course, Linked { batch, spelled, needs });
        links::cx(&mut tx.db, &Vec::from_iter(renewed.into_iter().map(row))).await?;
    }
    Ok(followed)
}

/// This write's own, if it has changed anything.
async fn last_batch(tx: &mut Writer) -> Result<BatchId> {
    if let Some(own) = tx.batch.flush(&mut tx.db).await? {
        return Ok(own);
    }
    let last = batches::table.select(dsl::max(batches::id));
    Ok(BatchId(last.get_result::<Option<i64>>(&mut tx.db).await?.unwrap_or(0)))
}

/// Follows what outside SQL has done to the catalogue, and says whose prerequisites that changed.
pub async fn renew_prerequisites(cx: &Context) -> Result<Vec<String>> {
    let followed = write::run(cx, Action::CHECK, |tx| {
        async { link_and_respell(tx).await.map(End::Commit) }.boxed()
    })
    .await?;
    let said = |own| format!("The prerequisites of {own} now have their courses' numbers.");
    Ok(followed.respelled.into_iter().map(said).collect())
}
