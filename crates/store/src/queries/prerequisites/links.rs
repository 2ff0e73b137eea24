//! The stored form: what each course has needed, by id, from one batch to the next.

use std::collections::{HashMap, HashSet};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{
    BatchId, Change, Course, Id, Kind, Link, Name, Record, Value, registration::Prerequisites,
};

use super::KEY;
use crate::{
    Result, StoreError,
    database::{Connection, schema::prerequisites},
    mapping::{Cell, Condition, bulk, chunk_size},
    queries::read::{self, lookup},
};

/// What a course needs from a batch on.
pub struct Linked {
    pub batch: BatchId,
    /// Its text then. Where a course has another, outside SQL wrote that, and no ids are known for it.
    pub spelled: String,
    pub needs: Prerequisites<Id>,
}

/// All that some courses have needed, oldest first.
#[derive(Default)]
pub struct Links(HashMap<Id, Vec<Linked>>);

/// The grammar of the text, with `#12` for a course.
fn encode(needs: &Prerequisites<Id>) -> String {
    needs.renamed(&|id| Some(format!("#{id}"))).to_string()
}

fn decode(stored: &str) -> Option<Prerequisites<Id>> {
    resolved(&stored.parse::<Prerequisites<String>>().ok()?, |term| {
        term.strip_prefix('#')?.parse().ok()
    })
}

/// `None` unless every course is found.
pub fn resolved(
    needs: &Prerequisites<String>,
    find: impl Fn(&str) -> Option<Id>,
) -> Option<Prerequisites<Id>> {
    let by_id = needs.renamed(&|one| find(one));
    (by_id.courses().len() == needs.courses().len()).then_some(by_id)
}

pub async fn store(db: &mut Connection, rows: &[(Id, Linked)]) -> Result<()> {
    let columns = ["course_id", "batch_id", "spelled", "needs"].map(String::from);
    let cells = |(course, Linked { batch, spelled, needs }): &(Id, Linked)| {
        let texts = [spelled.clone(), encode(needs)].map(Cell::Text);
        [[course.0, batch.0].map(Cell::Int), texts].concat()
    };
    for of_batch in rows.chunk_by(|(_, one), (_, other)| one.batch == other.batch) {
        for chunk in of_batch.chunks(chunk_size()) {
            let ids = Vec::from_iter(chunk.iter().map(|(course, _)| course.0));
            let replaced = prerequisites::table
                .filter(prerequisites::batch_id.eq(chunk[0].1.batch.0))
                .filter(prerequisites::course_id.eq_any(ids));
            diesel::delete(replaced).execute(db).await?;
            let json = bulk::json(&columns, chunk.iter().map(cells))?;
            bulk::insert(db, "prerequisites", &columns, json).await?;
        }
    }
    Ok(())
}

impl Links {
    pub async fn of(db: &mut Connection, courses: &[Id]) -> Result<Self> {
        let mut links = Self::default();
        for chunk in courses.chunks(chunk_size()) {
            let ids = Vec::from_iter(chunk.iter().map(|id| id.0));
            let rows = prerequisites::table.filter(prerequisites::course_id.eq_any(ids));
            let mut rows: Vec<(i64, i64, String, String)> = rows.load(db).await?;
            rows.sort_unstable();
            for (course, batch, spelled, needs) in rows {
                let damaged = || StoreError::other("stored prerequisites cannot be read");
                let needs = decode(&needs).ok_or_else(damaged)?;
                let linked = Linked { batch: BatchId(batch), spelled, needs };
                links.0.entry(Id(course)).or_default().push(linked);
            }
        }
        Ok(links)
    }

    /// Of the courses whose prerequisites these changes mention.
    pub async fn of_changes(db: &mut Connection, changes: &[Change]) -> Result<Self> {
        let mentions = |change: &&Change| {
            change.kind == Kind::Courses
                && change.old.iter().chain(&change.new).any(|side| side.has(KEY))
        };
        let ids = changes.iter().filter(mentions).map(|change| change.record);
        Self::of(db, &Vec::from_iter(HashSet::<Id>::from_iter(ids))).await
    }

    fn all(&self, course: Id) -> &[Linked] {
        self.0.get(&course).map_or(&[], Vec::as_slice)
    }

    pub fn latest(&self, course: Id) -> Option<&Linked> {
        self.all(course).last()
    }

    /// What a course's text stands for.
    pub fn current(&self, course: &Course) -> Option<&Prerequisites<Id>> {
        let latest = self.latest(course.id).filter(|one| one.spelled == course.prerequisites);
        latest.map(|one| &one.needs)
    }

    pub fn before(&self, course: Id, batch: BatchId) -> Option<&Linked> {
        self.all(course).iter().rfind(|one| one.batch < batch)
    }

    /// What the old text of a change stood for. Its own batch may have put that back from further ago.
    pub fn old(&self, change: &Change) -> Option<&Prerequisites<Id>> {
        let old = change.old.as_ref()?.get(KEY)?.as_str();
        let is_it = |one: &&Linked| one.batch < change.batch && one.spelled == old;
        self.all(change.record).iter().rfind(is_it).map(|one| &one.needs)
    }

    /// What the batch of a change left, and all that came after it.
    fn since(&self, change: &Change) -> Option<(&Linked, &[Linked])> {
        let all = self.all(change.record);
        all[all.iter().position(|one| one.batch == change.batch)?..].split_first()
    }

    /// Whether a change did nothing but follow a course that was renumbered.
    pub fn only_respells(&self, change: &Change) -> bool {
        let is_alone = change.new.iter().flat_map(|new| new.iter()).all(|(key, _)| key == KEY);
        let sides = self.old(change).zip(self.since(change));
        is_alone && sides.is_some_and(|(old, (new, _))| *old == new.needs)
    }

    /// Today's text for what a change left, if nothing but renumbering has changed that since.
    pub fn respelled_since(&self, change: &Change) -> Option<&str> {
        let (left, later) = self.since(change)?;
        let last = later.last().filter(|_| later.iter().all(|one| one.needs == left.needs));
        last.map(|one| one.spelled.as_str())
    }

    /// The courses that a change took out.
    pub fn dropped_by(&self, change: &Change) -> Vec<Id> {
        let Some((old, (new, _))) = self.old(change).zip(self.since(change)) else { return vec![] };
        let kept = new.needs.courses();
        old.courses().into_iter().filter(|one| !kept.contains(one)).copied().collect()
    }
}

async fn numbers(
    db: &mut Connection,
    needs: Vec<&Prerequisites<Id>>,
) -> Result<HashMap<Id, String>> {
    let ids = Vec::from_iter(needs.into_iter().flat_map(Prerequisites::courses).copied());
    let courses = read::bare_by_ids(db, Kind::Courses, &ids).await?;
    Ok(courses
        .iter()
        .filter_map(Course::from_record)
        .map(|course| (course.id, course.number))
        .collect())
}

/// What each of these courses needs, if anything, with the courses named by their numbers.
pub async fn of_courses(
    db: &mut Connection,
    courses: &[Course],
) -> Result<HashMap<Id, Prerequisites<Link>>> {
    let needy = Vec::from_iter(courses.iter().filter(|course| !course.prerequisites.is_empty()));
    let links = Links::of(db, &Vec::from_iter(needy.iter().map(|course| course.id))).await?;
    let linked = Vec::from_iter(needy.iter().filter_map(|course| links.current(course)));
    let numbers = numbers(db, linked).await?;
    let mut all = HashMap::new();
    for course in needy {
        let needs = match links.current(course) {
            Some(needs) => {
                needs.renamed(&|id| Some(Link { id: *id, name: Name::plain(numbers.get(id)?) }))
            }
            None => by_text(db, &course.prerequisites).await?,
        };
        all.insert(course.id, needs);
    }
    Ok(all)
}

/// For a text of the write in progress, or of outside SQL. What cannot be read or found there is needed
/// all the same, and so never met.
async fn by_text(db: &mut Connection, text: &str) -> Result<Prerequisites<Link>> {
    let needs: Prerequisites<String> =
        text.parse().unwrap_or_else(|_| Prerequisites::Course(text.into()));
    let numbers = Vec::from_iter(needs.courses().into_iter().map(String::as_str));
    let found = lookup::by_texts(db, Kind::Courses, &numbers).await?;
    let ids: HashMap<&str, Id> = numbers
        .into_iter()
        .zip(found)
        .filter_map(|(one, link)| Some((one, link.ok()?.id)))
        .collect();
    let id = |number: &str| ids.get(number).copied().unwrap_or(Id(0));
    Ok(needs.renamed(&|number| Some(Link { id: id(number), name: Name::plain(number) })))
}

/// The courses that stay, and need one of those that go.
pub async fn needing(db: &mut Connection, going: &[Id]) -> Result<Vec<Record>> {
    let goes = |id: &Id| going.binary_search(id).is_ok();
    let mut staying = read::bare_where(db, Kind::Courses, Condition::All(Vec::new())).await?;
    staying.retain(|course| !goes(&course.id));
    let typed = Vec::from_iter(staying.iter().filter_map(Course::from_record));
    let needs = of_courses(db, &typed).await?;
    staying.retain(|course| {
        needs.get(&course.id).is_some_and(|needs| needs.courses().iter().any(|one| goes(&one.id)))
    });
    staying.sort_by_key(|course| course.id);
    Ok(staying)
}

/// Gives the old prerequisites of changes in today's numbers, for a form that is to save them again.
pub async fn respell_old(db: &mut Connection, changes: &mut [Change]) -> Result<()> {
    let links = Links::of_changes(db, changes).await?;
    let needs = Vec::from_iter(changes.iter().filter_map(|change| links.old(change)));
    let numbers = numbers(db, needs).await?;
    for change in changes {
        if let Some((needs, old)) = links.old(change).zip(change.old.as_mut()) {
            old.set(KEY, Value::text(needs.renamed(&|id| numbers.get(id).cloned()).to_string()));
        }
    }
    Ok(())
}
