//! Undo: a new write that reverses a batch, last change first. It is checked like any other, so it
//! never tramples what was done since.

use std::collections::HashSet;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{
    Base, BatchId, Change, ConflictPolicy, Edit, Error, Id, Judged, Kind, OnDelete, Reason, Record,
    Undone, Value, Values, WriteKey,
};

use super::{
    End, Writer,
    delete::Cascade,
    log::{Action, KeyUse, encode},
    plan::{Judging, plan},
    unique::Claims,
};
use crate::{
    Fault, Result, Store,
    history::{self, Logged},
    read,
    schema::changes,
};

const MAX_OBSTACLES: usize = 20;

impl Store {
    /// Restoring what a batch deleted is undoing that batch.
    pub async fn undo(&self, batch: BatchId) -> Result<Undone> {
        self.write_again_if_overtaken(Action::UNDO, move |writer| {
            Undo::new(writer).run(batch).boxed()
        })
        .await
    }
}

struct Undo<'a> {
    writer: &'a mut Writer,
    obstacles: Vec<String>,
    remarks: Vec<String>,
    /// Whether records have been brought back. The changes that remain then merely cut links to them.
    restoring: bool,
}

impl<'a> Undo<'a> {
    fn new(writer: &'a mut Writer) -> Self {
        Self { writer, obstacles: Vec::new(), remarks: Vec::new(), restoring: false }
    }

    async fn run(mut self, batch: BatchId) -> Result<End<Undone>> {
        // A batch is undone once, so its id is all the idempotency key that is needed.
        let key = WriteKey(format!("undo:{}", batch.0));
        match self.writer.batch.claim(&mut self.writer.db, &key, "").await? {
            KeyUse::First => {}
            KeyUse::Retry { .. } | KeyUse::Reused => {
                return Ok(End::RollBack(Undone::Done { batch: None, remarks: Vec::new() }));
            }
        }
        let mut before = i64::MAX;
        while self.obstacles.len() < MAX_OBSTACLES {
            let rows =
                changes::table.filter(changes::batch_id.eq(batch.0).and(changes::id.lt(before)));
            let rows = rows
                .order(changes::id.desc())
                .limit(crate::mapping::chunk_limit())
                .select(Logged::as_select());
            let rows: Vec<Logged> = rows.load(&mut *self.writer.db).await?;
            match rows.last() {
                Some(last) => before = last.id,
                None if before == i64::MAX => return Err(Error::NotFound.into()),
                None => break,
            }
            let changes = history::decoded(&mut self.writer.db, rows).await?;
            self.reverse(&changes).await?;
        }
        if !self.obstacles.is_empty() {
            self.obstacles.truncate(MAX_OBSTACLES);
            return Ok(End::RollBack(Undone::Blocked(self.obstacles)));
        }
        self.remarks.truncate(MAX_OBSTACLES);
        let batch = self.writer.batch.flush(&mut self.writer.db).await?;
        Ok(End::Commit(Undone::Done { batch, remarks: self.remarks }))
    }

    /// Takes the changes in runs that are alike and about different records.
    async fn reverse(&mut self, mut changes: &[Change]) -> Result<()> {
        while let Some(first) = changes.first() {
            let actor = &self.writer.rules.actor;
            actor.must(|role| {
                role.edits() || (first.who == actor.name() && first.verb() == "changed")
            })?;
            if first.action == Action::ERASE.name {
                return Err(Fault::refused("An erasure cannot be undone."));
            }
            let shape = |change: &Change| (change.kind, change.old.is_some(), change.new.is_some());
            let mut seen = HashSet::new();
            let length = changes
                .iter()
                .take_while(|change| shape(change) == shape(first) && seen.insert(change.record))
                .count();
            let (run, rest) = changes.split_at(length);
            match shape(first) {
                (kind, false, _) => self.take_away(kind, run).await?,
                (kind, _, false) => self.bring_back(kind, run).await?,
                _ => self.change_back(run).await?,
            }
            changes = rest;
        }
        Ok(())
    }

    async fn change_back(&mut self, run: &[Change]) -> Result<()> {
        let edit = |change: &Change| Edit {
            kind: change.kind,
            base: Some(Base { id: change.record, version: change.version }),
            values: change.old.clone().unwrap_or_default(),
            original: change.new.clone().unwrap_or_default(),
        };
        let judging = Judging(Judged::ByField, ConflictPolicy::Merge);
        for (change, result) in
            run.iter().zip(self.writer.apply(run.iter().map(edit).collect(), judging).await?)
        {
            match result {
                Ok(_) => {}
                Err(reason) if self.restoring => self.remarks.push(format!(
                    "{} was left as it is. {}",
                    change.name,
                    reason.in_words()
                )),
                Err(reason) => self.blocked(change, &reason),
            }
        }
        Ok(())
    }

    async fn take_away(&mut self, kind: Kind, run: &[Change]) -> Result<()> {
        let ids: Vec<Id> = run.iter().map(|change| change.record).collect();
        let stored = read::by_ids(&mut self.writer.db, kind, &ids).await?;
        for change in run {
            let as_added = |record: &&Record| {
                change
                    .new
                    .as_ref()
                    .is_some_and(|new| encode(kind, new) == encode(kind, &record.values))
            };
            if let Some(changed) = stored.get(&change.record).filter(|record| !as_added(record)) {
                self.blocked(change, &Reason::Stale(changed.clone()));
            }
        }
        let records: Vec<Record> = stored.into_values().collect();
        let effects = Cascade::from(&mut self.writer.db, kind, &records).await?.impact.effects;
        // After an obstacle, records that it kept in place would be reported here as another.
        if let Some(effect) = effects.first().filter(|_| self.obstacles.is_empty()) {
            let added =
                if let [one] = run { one.name.clone() } else { format!("the added {kind}") };
            self.obstacles.push(format!(
                "{} would be affected, through links to {added}.",
                effect.kind.counted(effect.count)
            ));
        }
        if self.obstacles.is_empty() { self.writer.remove(kind, &records).await } else { Ok(()) }
    }

    async fn bring_back(&mut self, kind: Kind, run: &[Change]) -> Result<()> {
        self.restoring = true;
        let ids: Vec<Id> = run.iter().map(|change| change.record).collect();
        let latest = history::latest(&mut self.writer.db, kind, &ids).await?;
        let (run, overtaken): (Vec<&Change>, Vec<&Change>) = run.iter().partition(|change| {
            latest.get(&change.record).is_some_and(|last| last.batch_id == change.batch.0)
        });
        self.obstacles
            .extend(overtaken.iter().map(|change| format!("{} was restored since.", change.name)));

        let mut values: Vec<Values> =
            run.iter().map(|change| change.old.clone().unwrap_or_default()).collect();
        self.drop_dead_links(kind, &run, &mut values).await?;
        let edits = values.into_iter().map(|values| Edit::add(kind, values)).collect();
        let plan = plan(
            &mut self.writer.db,
            &self.writer.rules,
            kind,
            edits,
            Judging::STRICT,
            &mut Claims::default(),
        )
        .await?;
        let mut passed = Vec::new();
        for (change, entry) in run.into_iter().zip(plan) {
            let restore_as = Some(Base { id: change.record, version: change.version.next() });
            match entry {
                Ok(planned) => passed.push(super::plan::Planned { restore_as, ..planned }),
                Err(reason) => self.blocked(change, &reason),
            }
        }
        self.writer.write_planned(kind, passed).await.map(drop)
    }

    /// A link that its target's delete would have cleared anyway is no obstacle.
    async fn drop_dead_links(
        &mut self,
        kind: Kind,
        run: &[&Change],
        values: &mut [Values],
    ) -> Result<()> {
        for field in kind
            .editable_fields()
            .filter(|field| field.target().is_some() && field.on_delete() == OnDelete::Clear)
        {
            let alive =
                read::linked(&mut self.writer.db, field, &values.iter_mut().collect::<Vec<_>>())
                    .await?;
            for (change, values) in run.iter().zip(values.iter_mut()) {
                let links = values.of(field.key).links();
                if links.iter().any(|link| !alive.contains_key(&link.id)) {
                    self.remarks.push(format!(
                        "{} came back without the deleted {}.",
                        change.name, field.key
                    ));
                    values.set(
                        field.key,
                        Value::set(
                            links.iter().filter(|link| alive.contains_key(&link.id)).cloned(),
                        ),
                    );
                }
            }
        }
        Ok(())
    }

    fn blocked(&mut self, change: &Change, reason: &Reason) {
        self.obstacles.push(format!("{}: {}", change.name, reason.in_words()));
    }
}
