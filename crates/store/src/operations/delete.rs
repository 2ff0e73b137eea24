//! Deleting, with all that goes along. The cascade is walked here, from the field descriptions,
//! rather than left to the database, so that every affected record is shown first and logged after.

use futures::FutureExt;
use registrar_domain::{
    Deleted, Deletion, Effect, Field, FieldType, Id, Impact, Kind, OnDelete, Preview, Record, Role,
    Selection, Shape, Value, Values, Version,
};

use super::{bulk::selected, write::run_again_if_overtaken};
use crate::{
    Result,
    context::Context,
    database::Connection,
    edits::rows,
    mapping::{Cell, Select, Slot, chunk_size, log::Action, related, table},
    queries::{prerequisites, read},
    tokens::digest,
    transaction::{End, Transaction, log::KeyUse, policy::WritePolicy},
};

pub async fn preview(cx: &Context, kind: Kind, selection: &Selection) -> Result<Option<Preview>> {
    cx.actor.must(Role::edits)?;
    let mut db = cx.borrow().await?;
    let mut records = selected(&mut db, &WritePolicy::of(cx), kind, selection).await?;
    if records.is_empty() {
        return Ok(None);
    }
    let impact = Cascade::from(&mut db, cx.shape(kind), &records).await?.impact;
    records.iter_mut().for_each(|record| cx.actor.redact(cx.shape(kind), &mut record.values));
    Ok(Some(Preview { records, impact, by: None }))
}

pub async fn run(cx: &Context, deletion: Deletion) -> Result<Deleted> {
    cx.actor.must(|role| role.adds(deletion.kind))?;
    run_again_if_overtaken(cx, Action::DELETE, move |tx| attempt(tx, deletion.clone()).boxed())
        .await
}

async fn attempt(tx: &mut Transaction, deletion: Deletion) -> Result<End<Deleted>> {
    let Deletion { key, kind, records: mut asked, shown, with_grades } = deletion;
    match tx.batch.claim(&mut tx.db, &key, &serde_json::to_string(&(kind, &asked))?).await? {
        KeyUse::First => {}
        KeyUse::Retry { batch, .. } => return Ok(End::RollBack(Deleted::Done(Some(batch)))),
        KeyUse::Reused => return Ok(End::RollBack(Deleted::KeyReused)),
    }
    asked.sort_by_key(|base| base.id);
    let ids: Vec<Id> = asked.iter().map(|base| base.id).collect();
    let shape = tx.shape(kind);
    let mut records: Vec<Record> =
        selected(&mut tx.db, &tx.policy, kind, &Selection::Rows(ids)).await?;
    if records.is_empty() {
        return Ok(End::RollBack(Deleted::Done(None)));
    }
    let cascade = Cascade::from(&mut tx.db, shape, &records).await?;
    let impact = cascade.impact.clone();
    let as_asked = |record: &Record| {
        asked
            .binary_search_by_key(&record.id, |base| base.id)
            .is_ok_and(|at| [record.version, Version::ANY].contains(&asked[at].version))
    };
    let stop = if !records.iter().all(as_asked) {
        Deleted::Stale
    } else if impact.is_refused() {
        Deleted::InUse
    } else if shown.is_some_and(|shown| shown != impact.fingerprint) {
        Deleted::Stale
    } else if impact.grades > 0 && !with_grades {
        Deleted::GradesWouldGo
    } else {
        carry_out(tx, cascade).await?;
        return Ok(End::Commit(Deleted::Done(tx.batch.flush(&mut tx.db).await?)));
    };
    let by = match asked[..] {
        [base] => crate::queries::history::changed_by(&mut tx.db, shape, base).await?,
        _ => None,
    };
    records.iter_mut().for_each(|record| tx.policy.actor.redact(shape, &mut record.values));
    Ok(End::RollBack(stop(Preview { records, impact, by })))
}

/// Works from the far end of the cascade inward, so that no link is ever left dangling. The records
/// that it starts from go last, as they are by then: one may have linked to another.
pub async fn carry_out(tx: &mut Transaction, cascade: Cascade) -> Result<()> {
    let is_self_linked = cascade.steps.iter().any(|step| step.kind == cascade.shape.kind);
    for step in cascade.steps.into_iter().rev() {
        for chunk in step.affected.chunks(chunk_size()) {
            let records: Vec<Record> =
                read::by_ids(&mut tx.db, tx.policy.college.shape(step.kind), chunk)
                    .await?
                    .into_values()
                    .collect();
            if step.goes_along() {
                rows::remove(tx, step.kind, &records).await?;
                continue;
            }
            for record in records {
                let links = record.values.of(step.field.key).links().iter();
                let kept = links.filter(|link| step.deleted.binary_search(&link.id).is_err());
                let changes = Values::from([(step.field.key, Value::set(kept.cloned()))]);
                rows::update(tx, record, &changes).await?;
            }
        }
    }
    let (shape, mut records) = (cascade.shape, cascade.records);
    if is_self_linked {
        let ids: Vec<Id> = records.iter().map(|record| record.id).collect();
        records = read::by_ids(&mut tx.db, shape, &ids).await?.into_values().collect();
    }
    rows::remove(tx, shape.kind, &records).await
}

/// Everything that refers, directly or not, to records about to be deleted.
pub struct Cascade {
    shape: Shape,
    records: Vec<Record>,
    steps: Vec<Step>,
    pub impact: Impact,
}

/// The records of `kind` whose `field` links to one of `deleted`. Both lists are sorted.
struct Step {
    kind: Kind,
    field: &'static Field,
    deleted: Vec<Id>,
    affected: Vec<Id>,
}

impl Step {
    fn goes_along(&self) -> bool {
        self.kind.on_delete(self.field) == OnDelete::GoAlong
    }
}

impl Cascade {
    /// `records` must be in the order of their ids.
    pub async fn from(db: &mut Connection, shape: Shape, records: &[Record]) -> Result<Self> {
        let mut cascade =
            Self { shape, records: records.into(), steps: Vec::new(), impact: Impact::default() };
        let grade = shape.kind.fields().iter().find(|field| field.ty == FieldType::Grade);
        let is_graded =
            |record: &&Record| grade.is_some_and(|grade| !record.values.of(grade.key).is_empty());
        cascade.impact.grades = records.iter().filter(is_graded).count() as u64;
        let mut seen = String::new();
        let mut going =
            vec![(shape.kind, records.iter().map(|record| record.id).collect::<Vec<_>>())];
        while let Some((target, deleted)) = going.pop() {
            let needing = if target == Kind::Courses {
                prerequisites::needing(db, &deleted).await?
            } else {
                vec![]
            };
            if !needing.is_empty() {
                seen += &digest(format!("{:?}", Vec::from_iter(needing.iter().map(Record::base))));
                let (field, count) = (prerequisites::KEY.into(), needing.len() as u64);
                cascade.impact.effects.push(Effect { kind: target, field, count });
            }
            for (Shape { kind, .. }, field) in shape.of(target).referrers() {
                let mut rows = referring(db, kind, field, &deleted).await?;
                // A section is in use only by the enrollments that do not go along with its course.
                let on_delete = kind.on_delete(field);
                let is_going = |step: &&Step| step.kind == kind && step.goes_along();
                for step in
                    cascade.steps.iter().filter(is_going).filter(|_| on_delete != OnDelete::Clear)
                {
                    rows.retain(|(id, ..)| step.affected.binary_search(id).is_err());
                }
                if rows.is_empty() {
                    continue;
                }
                seen += &digest(format!("{kind} {rows:?}"));
                let affected: Vec<Id> = rows.iter().map(|(id, ..)| *id).collect();
                if on_delete == OnDelete::GoAlong {
                    cascade.impact.grades +=
                        rows.iter().filter(|(.., graded)| *graded).count() as u64;
                    going.push((kind, affected.clone()));
                }
                // A link between two that both go, as from a lab to its lecture, affects nobody.
                let is_other = |id: &&Id| kind != target || deleted.binary_search(id).is_err();
                let count = affected.iter().filter(is_other).count() as u64;
                if count > 0 {
                    cascade.impact.effects.push(Effect { kind, field: field.key.into(), count });
                }
                cascade.steps.push(Step { kind, field, deleted: deleted.clone(), affected });
            }
        }
        cascade.impact.fingerprint = digest(seen);
        Ok(cascade)
    }
}

/// The id and version of each record that links to one of `targets`, and whether it holds a grade.
pub async fn referring(
    db: &mut Connection,
    kind: Kind,
    field: &Field,
    targets: &[Id],
) -> Result<Vec<(Id, i64, bool)>> {
    let mut columns = vec![Slot::Id, Slot::Version];
    columns.extend(
        kind.fields()
            .iter()
            .find(|field| field.ty == FieldType::Grade)
            .map(|field| Slot::Value(field.key)),
    );
    let mut found = Vec::new();
    for chunk in targets.chunks(chunk_size()) {
        let links_there = related::linking_to(kind, field, chunk);
        let rows = table(kind).select(Select::of(columns.clone(), [links_there])).rows(db).await?;
        let graded = |row: &[_]| row.get(2).is_some_and(|grade| *grade != Cell::Null);
        found.extend(rows.iter().map(|row| (Id(row[0].int()), row[1].int(), graded(row))));
    }
    found.sort_unstable();
    found.dedup();
    Ok(found)
}
