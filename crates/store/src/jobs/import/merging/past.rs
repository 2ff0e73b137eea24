//! What has happened to records: their changes from the log, and what files gave for them.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
    sync::Arc,
};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Id, Record, Shape, Value, Values, Version};

use super::rule::CellHistory;
use crate::{
    Result,
    database::{
        Connection, clock,
        schema::{batches, changes},
    },
    edits::import_bases::{import_bases, imports},
    jobs::import::former::Order,
    mapping::{
        chunk_size,
        log::{Action, decode, undo_key, undone_by},
    },
    queries::history::of_records,
};

/// One write, as the log has it.
pub struct Write {
    pub batch: BatchId,
    pub action: String,
    /// "vera, at 2026-09-01 14:05".
    pub by: String,
    /// Of an import.
    source: Option<Arc<str>>,
    /// It is no undo, and has not been undone.
    pub stands: bool,
}

/// A write's part in one record. `old` is `None` where it added the record, and `new` where it deleted it.
pub struct Step {
    pub write: Arc<Write>,
    pub version: Version,
    pub name: String,
    pub old: Option<Values>,
    pub new: Option<Values>,
}

impl Step {
    /// Whether an import deleted the record here, and has not been undone.
    pub fn is_drop(&self) -> bool {
        self.new.is_none() && self.write.stands && self.write.action == Action::IMPORT.name
    }
}

/// What one import gave for a record, written or not.
struct Given {
    order: Order,
    source: Arc<str>,
    values: Values,
}

/// Both oldest first.
#[derive(Default)]
pub struct Past {
    pub steps: Vec<Step>,
    given: Vec<Given>,
}

/// Reads pasts, and remembers the writes that it has met.
pub struct PastLoader {
    writes: HashMap<i64, Arc<Write>>,
    /// The batch of the import that is under way. What it has written is no base yet.
    pub own: Option<BatchId>,
    /// That import's source.
    pub source: String,
}

type LogRow = (i64, i64, i64, i64, String, Option<String>, Option<String>);
type BaseRow = (i64, String, i64, String, Option<i64>, i64);

impl PastLoader {
    pub fn new(source: String) -> Self {
        Self { writes: HashMap::new(), own: None, source }
    }

    /// `ids` are no more than a chunk. Each of them gets a past, if only an empty one.
    pub async fn load(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        ids: &[Id],
    ) -> Result<HashMap<Id, Past>> {
        let mut pasts: HashMap<Id, Past> = ids.iter().map(|id| (*id, Past::default())).collect();
        if ids.is_empty() {
            return Ok(pasts);
        }
        let columns = (
            changes::id,
            changes::batch_id,
            changes::record_id,
            changes::version,
            changes::name,
            changes::old_values,
            changes::new_values,
        );
        let mut log: Vec<LogRow> = of_records(shape.kind, ids).select(columns).load(db).await?;
        log.sort_unstable_by_key(|(id, ..)| *id);
        let unwritten: Vec<BaseRow> = import_bases::table
            .inner_join(imports::table)
            .filter(import_bases::record_id.eq_any(Vec::from_iter(ids.iter().map(|id| id.0))))
            .filter(import_bases::kind.eq(shape.kind.slug()))
            .select((
                import_bases::record_id,
                import_bases::given,
                imports::id,
                imports::source,
                imports::batch_id,
                imports::last_batch,
            ))
            .load(db)
            .await?;
        let logged = log.iter().map(|(_, batch, ..)| *batch);
        let met = logged.chain(unwritten.iter().filter_map(|(.., batch, _)| *batch)).collect();
        self.learn(db, shape, met).await?;

        for (_, batch, record, version, name, old, new) in log {
            let (Some(write), Some(past)) = (self.writes.get(&batch), pasts.get_mut(&Id(record)))
            else {
                continue;
            };
            let [old, new] = [old, new].map(|json| json.map(|json| decode(shape, &json)));
            let (old, new) = (old.transpose()?, new.transpose()?);
            if let (Some(source), Some(new)) = (&write.source, &new)
                && write.stands
                && Some(write.batch) != self.own
            {
                let (source, values) = (source.clone(), new.clone());
                past.given.push(Given { order: (batch, 0), source, values });
            }
            past.steps.push(Step {
                write: write.clone(),
                version: Version(version),
                name,
                old,
                new,
            });
        }
        for (record, json, import, source, batch, last_batch) in unwritten {
            let stands = |batch| self.writes.get(&batch).is_some_and(|write| write.stands);
            if let Some(past) = pasts.get_mut(&Id(record)).filter(|_| batch.is_none_or(stands)) {
                let order = batch.map_or((last_batch, import), |batch| (batch, 0));
                past.given.push(Given {
                    order,
                    source: source.into(),
                    values: decode(shape, &json)?,
                });
            }
        }
        pasts.values_mut().for_each(|past| past.given.sort_by_key(|given| given.order));
        Ok(pasts)
    }

    async fn learn(&mut self, db: &mut Connection, shape: Shape, met: HashSet<i64>) -> Result<()> {
        let unknown = Vec::from_iter(met.into_iter().filter(|id| !self.writes.contains_key(id)));
        for chunk in unknown.chunks(chunk_size()) {
            let undone = undone(db, chunk).await?;
            let named = imports::table
                .filter(imports::batch_id.eq_any(chunk))
                .select((imports::batch_id.assume_not_null(), imports::source));
            let mut sources: HashMap<i64, String> = named.load(db).await?.into_iter().collect();
            let columns = (
                batches::id,
                batches::actor,
                batches::made_at,
                batches::action,
                batches::write_key,
            );
            let rows: Vec<(i64, String, _, String, Option<String>)> =
                batches::table.filter(batches::id.eq_any(chunk)).select(columns).load(db).await?;
            for (id, actor, at, action, key) in rows {
                let is_import = action == Action::IMPORT.name;
                let at = shape.college.minute(&clock::to_the_minute(shape.college, at));
                let write = Write {
                    batch: BatchId(id),
                    action,
                    by: format!("{actor}, at {at}"),
                    source: is_import.then(|| sources.remove(&id).unwrap_or(actor).into()),
                    stands: !undone.contains(&id) && key.as_deref().and_then(undone_by).is_none(),
                };
                self.writes.insert(id, write.into());
            }
        }
        Ok(())
    }
}

/// Those of the batches that are undone. An undo may have been undone in its turn, and so on.
async fn undone(db: &mut Connection, ids: &[i64]) -> Result<HashSet<i64>> {
    let key = |batch| undo_key(BatchId(batch), None).0;
    let mut origins: HashMap<String, i64> = ids.iter().map(|id| (key(*id), *id)).collect();
    let mut undone = HashSet::new();
    while !origins.is_empty() {
        let undos: Vec<(i64, String)> = batches::table
            .filter(batches::write_key.eq_any(Vec::from_iter(origins.keys().cloned())))
            .select((batches::id, batches::write_key.assume_not_null()))
            .load(db)
            .await?;
        origins = undos.iter().map(|(undo, its_key)| (key(*undo), origins[its_key])).collect();
        undone = &undone ^ &origins.values().copied().collect();
    }
    Ok(undone)
}

impl Past {
    /// What a source's file has to be measured against. A source that has never given the cell goes
    /// by what the others gave.
    pub fn known<'a>(&'a self, source: &str, key: &str, stored: &'a Value) -> CellHistory<'a> {
        let mut given = self.given_by(Some(source), key);
        if given.is_empty() {
            given = self.given_by(None, key);
        }
        let edited_in = match self.writer_of(key, stored) {
            Some(write) if write.source.is_some() => None,
            Some(write) => Some(write.batch.0),
            // Outside SQL, at some time that the log does not tell.
            None => Some(i64::MAX),
        };
        let is_before_edit = |(order, _): &&(Order, _)| edited_in.is_some_and(|it| order.0 < it);
        CellHistory {
            bases: last_of(&given),
            given_before_edit: given
                .iter()
                .filter(is_before_edit)
                .map(|(_, value)| *value)
                .collect(),
            created: Some(self.created(key).unwrap_or(stored)),
        }
    }

    /// Whether a value is a field's base already, both for this source and for any that is new.
    pub fn was_last_given(&self, source: &str, key: &str, value: &Value) -> bool {
        [Some(source), None].iter().all(|by| last_of(&self.given_by(*by, key)).contains(&value))
    }

    pub fn was_ever_given(&self, key: &str, value: &Value) -> bool {
        self.given.iter().any(|given| given.values.get(key) == Some(value))
    }

    /// When a source last gave the record within these batches, and when any import did.
    pub fn last_given_in(&self, source: &str, batches: Range<i64>) -> [Option<Order>; 2] {
        let mut given = self.given.iter().rev().filter(|given| batches.contains(&given.order.0));
        let own = given.clone().find(|given| *given.source == *source);
        [own, given.next()].map(|given| given.map(|given| given.order))
    }

    /// What imports wrote into a field after an export's version, if somebody has edited it since.
    pub fn imported_before_edit(&self, version: Version, key: &str, stored: &Value) -> Vec<&Value> {
        let is_edited = self.writer_of(key, stored).is_none_or(|write| write.source.is_none());
        let imports = self.steps.iter().filter(|step| {
            is_edited && step.version > version && step.write.stands && step.write.source.is_some()
        });
        imports.filter_map(|step| step.new.as_ref()?.get(key)).collect()
    }

    fn given_by(&self, source: Option<&str>, key: &str) -> Vec<(Order, &Value)> {
        let own = self.given.iter().filter(|given| source.is_none_or(|it| *given.source == *it));
        own.filter_map(|given| Some((given.order, given.values.get(key)?))).collect()
    }

    /// What a field held before any edit. `None` if the log has nothing on it.
    fn created(&self, key: &str) -> Option<&Value> {
        self.steps.iter().find_map(|step| step.old.as_ref().or(step.new.as_ref())?.get(key))
    }

    /// The write that gave a field its stored value. `None` if that was outside SQL.
    pub fn writer_of(&self, key: &str, stored: &Value) -> Option<&Write> {
        let wrote =
            |step: &&Step| step.new.as_ref().is_some_and(|new| new.get(key) == Some(stored));
        let mut steps = self.steps.iter().rev();
        let mut touched = steps.clone().filter(|step| step.new.iter().any(|new| new.has(key)));
        let standing = touched.clone().find(|step| step.write.stands).filter(wrote);
        let step = standing.or(touched.next().filter(wrote));
        // A field that came after its record has been blank from the start.
        let is_untouched = self.created(key).is_none();
        step.or(steps.next_back().filter(|_| is_untouched)).map(|step| &*step.write)
    }

    /// The record as it was at an earlier version. `None` if the log lacks a change since then.
    pub fn at_version(&self, stored: &Record, version: Version) -> Option<Values> {
        let later = self
            .steps
            .iter()
            .filter(|step| step.version > version || step.version == version && step.new.is_none());
        let versions = later.clone().filter(|step| step.new.is_some()).map(|step| step.version.0);
        let olds = later.rev().filter_map(|step| step.old.as_ref());
        versions
            .eq(version.next().0..=stored.version.0)
            .then(|| olds.fold(stored.values.clone(), |values, old| values.with(old)))
    }

    /// The record after each of its steps, oldest first. `stored` is `None` if it is deleted.
    pub fn states(&self, stored: Option<&Record>) -> Vec<(&Step, Values)> {
        let mut values = stored.map(|record| record.values.clone()).unwrap_or_default();
        let mut states = Vec::new();
        for step in self.steps.iter().rev() {
            states.extend(step.new.as_ref().map(|new| (step, values.with(new))));
            values = values.with(step.old.as_ref().unwrap_or(&Values::new()));
        }
        states.reverse();
        states
    }
}

/// The values of the last import among these.
fn last_of<'a>(given: &[(Order, &'a Value)]) -> Vec<&'a Value> {
    let last = given.last().map(|(order, _)| *order);
    given.iter().filter(|(order, _)| Some(*order) == last).map(|(_, value)| *value).collect()
}
