//! Taking back a run of like changes, which undoing and restoring both do. Each is checked like any
//! other write, so none tramples what was done since.

use std::collections::HashMap;

use registrar_domain::{
    Base, Change, College, Edit, Field, FieldType, Id, OnDelete, Reason, Shape, Value, Values,
    registration::{OVERRIDDEN, OVERRIDE},
    text,
};

use super::{
    apply,
    plan::{ConflictMode, PlanningState, dead_link, plan},
    planned::Planned,
    rows,
};
use crate::{
    Result,
    database::Connection,
    mapping::log::is_damaged,
    queries::{
        history::{
            self,
            since::{self, Part},
        },
        prerequisites::{self, Links},
        read,
    },
    transaction::Transaction,
};

/// The most obstacles or remarks that an answer spells out.
pub const MAX_REMARKS: usize = 20;

/// For each change of a run: why it cannot be taken back, if it cannot.
pub type Obstacles = Vec<Option<String>>;

/// Says of each change whether the parts that are `at_stake` in it were edited afterwards.
pub async fn edited_since(
    tx: &mut Transaction,
    run: &[Change],
    at_stake: impl Fn(&Change, &Part) -> bool,
) -> Result<Obstacles> {
    let Some(first) = run.first() else { return Ok(Vec::new()) };
    let (shape, ids, own) = (tx.shape(first.kind), records(run), tx.batch.id());
    let edits = since::standing_edits(&mut tx.db, shape, &ids, first.batch, own).await?;
    let hindrance = |change: &Change| {
        let parts = edits.get(&change.record)?.iter().filter(|part| at_stake(change, part));
        let mut labels: Vec<_> = parts.map(|(field, _)| field.in_sentence()).collect();
        labels.sort();
        labels.dedup();
        let verb = if labels.len() == 1 { "has" } else { "have" };
        labels.first().map(|_| format!("Its {} {verb} changed since.", text::listed(&labels)))
    };
    Ok(run.iter().map(hindrance).collect())
}

/// Gives changed fields their old values.
pub async fn change_back(tx: &mut Transaction, run: &[Change]) -> Result<Obstacles> {
    let college = tx.policy.college;
    let sides = |change: &Change| {
        [&change.old, &change.new].map(|values| values.clone().unwrap_or_default())
    };
    let links = Links::of_changes(&mut tx.db, run).await?;
    // A grade belongs to one student in one course. So it is not given back after a move, and a
    // move is not taken back after a grade, or any other edit.
    let at_stake = |change: &Change, part: &Part| {
        let [old, new] = sides(change);
        let own = since::parts(college.shape(change.kind), &old, &new);
        let moves = |(field, _): &Part| {
            field.required && change.kind.describe().unique_together.contains(&field.key)
        };
        let is_respelled =
            part.0.key == prerequisites::KEY && links.respelled_since(change).is_some();
        own.contains(part) && !is_respelled || moves(part) || own.iter().any(moves)
    };
    let mut obstacles = edited_since(tx, run, at_stake).await?;
    for (change, hindrance) in run.iter().zip(&mut obstacles) {
        let (shape, [old, _]) = (college.shape(change.kind), sides(change));
        if let Some(unfit) = unfit(shape, &old).first().filter(|_| hindrance.is_none()) {
            *hindrance = Some(format!("Its old {} no longer fits.", unfit.1));
        }
    }
    let free: Vec<usize> = (0..run.len()).filter(|at| obstacles[*at].is_none()).collect();
    let edit = |at: &usize| {
        let (change, [values, mut original]) = (&run[*at], sides(&run[*at]));
        if let Some(text) = links.respelled_since(change)
            && !tx.renumbered.has_written(change.record)
        {
            original.set(prerequisites::KEY, Value::text(text));
        }
        let base = Some(Base { id: change.record, version: change.version });
        Edit { kind: change.kind, base, values, original }
    };
    let edits = free.iter().map(edit).collect();
    let results = apply::apply(tx, edits, ConflictMode::Reversal).await?;
    for (at, result) in free.into_iter().zip(results) {
        if result.is_ok() {
            tx.renumbered.recall(&links, &run[at]);
        }
        obstacles[at] = result.err().map(|reason| in_words(college, &run[at], &reason));
    }
    // Prerequisites follow their courses' numbers in any case, when the write ends.
    for (change, hindrance) in run.iter().zip(&mut obstacles) {
        hindrance.take_if(|_| links.only_respells(change));
    }
    Ok(obstacles)
}

/// Adds deleted records again, under their ids. `remarks` gains what they come without.
pub async fn bring_back(
    tx: &mut Transaction,
    run: &[Change],
    mut planning: PlanningState,
    remarks: &mut Vec<String>,
) -> Result<Obstacles> {
    let Some(kind) = run.first().map(|change| change.kind) else { return Ok(Vec::new()) };
    let mut values: Vec<Values> =
        run.iter().map(|change| change.old.clone().unwrap_or_default()).collect();
    // The log keeps why a drop was overridden beside the record's own values.
    for values in &mut values {
        values.retain(|key, _| ![OVERRIDE, OVERRIDDEN].contains(&key));
    }
    // A link that its target's delete would have cleared anyway is no hindrance.
    let mut lacking: HashMap<usize, Vec<String>> = HashMap::new();
    let shape = tx.shape(kind);
    for field in shape.held_fields().filter(|field| kind.on_delete(field) == OnDelete::Clear) {
        let alive = read::linked(&mut tx.db, field, &Vec::from_iter(&mut values)).await?;
        for (at, values) in values.iter_mut().enumerate() {
            let links = values.of(field.key).links();
            if links.iter().any(|link| !alive.contains_key(&link.id)) {
                lacking.entry(at).or_default().push(field.in_sentence());
                let kept = links.iter().filter(|link| alive.contains_key(&link.id));
                values.set(field.key, Value::set(kept.cloned()));
            }
        }
    }
    let without_unfit = |values: &mut Values| {
        let unfit = unfit(shape, values);
        unfit.iter().for_each(|(field, _)| drop(values.remove(field.key)));
        Vec::from_iter(unfit.into_iter().map(|(_, words)| words))
    };
    let dropped: Vec<Vec<String>> = values.iter_mut().map(without_unfit).collect();
    let edits = values.into_iter().map(|values| Edit::add(kind, values)).collect();

    let plan =
        plan(&mut tx.db, &tx.policy, kind, edits, ConflictMode::Reversal, &mut planning).await?;
    let links = Links::of_changes(&mut tx.db, run).await?;
    let (mut passed, mut obstacles) = (Vec::new(), Vec::new());
    for (at, (change, entry)) in run.iter().zip(plan).enumerate() {
        obstacles.push(entry.as_ref().err().map(|reason| in_words(shape.college, change, reason)));
        let Ok(planned) = entry else { continue };
        let restore_as = Some(Base { id: change.record, version: change.version.next() });
        passed.push(Planned { restore_as, ..planned });
        tx.renumbered.recall(&links, change);
        remarks.extend(lacking.get(&at).map(|keys| {
            format!("{} came back without the deleted {}.", change.name, text::listed(keys))
        }));
        remarks.extend((!dropped[at].is_empty()).then(|| {
            format!(
                "{} came back without what no longer fits, and stays in the history: {}.",
                change.name,
                text::listed(&dropped[at])
            )
        }));
    }
    rows::write_planned(tx, kind, passed).await?;
    Ok(obstacles)
}

/// The old values that a custom field, as it has been changed since, would refuse or damage.
fn unfit(shape: Shape, values: &Values) -> Vec<(&'static Field, String)> {
    let fields = shape.held_fields().filter(|field| field.is_custom() && field.target().is_none());
    let unfit = |field: &'static Field| {
        let old = values.of(field.key).to_input();
        let words = || format!("{} “{}”", field.in_sentence(), text::shortened(&old, 40));
        (!old.is_empty() && converted(shape, field, &old).is_none()).then(|| (field, words()))
    };
    fields.filter_map(unfit).collect()
}

pub fn records(run: &[Change]) -> Vec<Id> {
    run.iter().map(|change| change.record).collect()
}

/// Those of a run of deletes whose records have not been back since.
pub async fn still_deleted(db: &mut Connection, run: &[Change]) -> Result<Vec<Change>> {
    let Some(kind) = run.first().map(|change| change.kind) else { return Ok(Vec::new()) };
    let latest = history::latest(db, kind, &records(run)).await?;
    // Outside SQL may have put one back, which leaves nothing in the log.
    let stored = read::bare_by_ids(db, kind, &records(run)).await?;
    let is_gone = |change: &&Change| {
        latest.get(&change.record).is_some_and(|last| last.batch_id == change.batch.0)
            && stored.iter().all(|record| record.id != change.record)
    };
    Ok(run.iter().filter(is_gone).cloned().collect())
}

/// Nobody chose the links of an old change, so a dead one is not called "the chosen course".
fn in_words(college: &'static College, change: &Change, reason: &Reason) -> String {
    let Reason::Invalid(problems) = reason else { return reason.in_words() };
    let mut fields =
        college.shape(change.kind).held_fields().filter(|field| problems.has(field.key));
    let dead = |field: &Field| {
        field.target().filter(|target| problems.get(field.key) == Some(&dead_link(*target)))
    };
    match (fields.clone().find_map(dead), fields.next()) {
        (Some(target), _) => format!("Its {} is deleted.", target.singular()),
        (_, Some(field)) if field.ty == FieldType::Grade => {
            format!("Its old {} no longer fits. {}", field.in_sentence(), reason.in_words())
        }
        _ => reason.in_words(),
    }
}

/// `None` if something of it would be lost.
pub fn converted(shape: Shape, field: &Field, text: &str) -> Option<Value> {
    let value = shape.college.reread(field, &Value::text(text));
    shape.college.check(field, &value).ok().filter(|_| !is_damaged(field, text))
}
