//! Undoing, restoring and erasing.

use registrar_domain::{BatchId, Kind, OnDelete, Undone};

use crate::{
    model::{Action, Key, Model, Part, Row, differing, links, text},
    world::World,
};

impl World {
    /// Mostly of one of the last few actions, which may itself be an undo.
    pub async fn undo(&mut self) {
        let reach = if self.random.u8(..4) == 0 { 30 } else { 4 };
        let recent = self.actions[self.actions.len().saturating_sub(reach)..].to_vec();
        let action = self.pick(&recent).filter(|action| !self.forgotten.contains(&action.batch));
        let Some(action) = action else { return };
        println!("undo {:?}", action.batch);
        let expected = match action.is_delete {
            true => Some(self.restored(action.batch, None)),
            false if self.undone.contains(&action.batch) => Some(self.model.clone()),
            false => self.reversed(&action),
        };
        match (self.store.undo(action.batch).await.unwrap(), expected) {
            (Undone::Done { batch, .. }, Some(after)) => {
                self.undone.extend(batch.map(|_| action.batch));
                self.undos.extend(batch.map(|undo| (action.batch, undo)));
                let is_merge = self.merges.contains(&action.batch);
                self.merges.extend(batch.filter(|_| is_merge));
                self.wrote(batch, after).await;
            }
            (Undone::Blocked(_), None) => {}
            (Undone::Blocked(_), Some(after)) if action.is_delete => self.wrote(None, after).await,
            (undone, _) => panic!("the model expects the opposite of {undone:?}"),
        }
    }

    /// The model without an action, unless that would take away something that was done since.
    fn reversed(&self, Action { batch, before, after, .. }: &Action) -> Option<Model> {
        let (now, mut next) = (&self.model, self.model.clone());
        for key in differing(&before.rows, &after.rows) {
            let untouched = |part: &Part| now.is_untouched_since(after, key, *part);
            let stamped = now.stamps.keys().chain(after.stamps.keys());
            let is_all_untouched =
                stamped.filter(|(of, _)| *of == key).all(|(_, part)| untouched(part));
            match (before.rows.get(&key), after.rows.get(&key)) {
                (None, added) => {
                    let Some(row) = next.rows.remove(&key) else { continue };
                    (Some(&row) == added && is_all_untouched).then_some(())?;
                }
                (Some(old), Some(new)) => {
                    let row = now.rows.get(&key)?;
                    // A move of an enrollment, and any other edit of it, stand in each other's way.
                    let places = [("student", None), ("course", None)];
                    let is_move = places.iter().any(|part| old.get(part) != new.get(part));
                    (places.iter().all(untouched) && (!is_move || is_all_untouched))
                        .then_some(())?;
                    for part in differing(old, new) {
                        let as_left =
                            [new, old].iter().any(|then| row.get(&part) == then.get(&part));
                        (untouched(&part) && as_left).then_some(())?;
                        next.revert(before, key, part);
                    }
                }
                (Some(_), None) => {}
            }
        }
        for key in self.deleted_by(*batch) {
            next.revive(key, self.deleted[&key].1.clone());
        }
        next.is_sound().then_some(next)
    }

    /// Those that others link to come first.
    fn deleted_by(&self, batch: BatchId) -> Vec<Key> {
        self.deleted.iter().filter(|(_, (by, _))| *by == batch).map(|(key, _)| *key).collect()
    }

    /// A line of Recently deleted, or one record from its history.
    pub async fn restore(&mut self) {
        let Some(key) = self.pick(&self.deleted.keys().copied().collect::<Vec<_>>()) else {
            return;
        };
        let (batch, only) = (self.deleted[&key].0, self.random.bool().then_some(key));
        println!("restore {only:?} of {batch:?}");
        let is_parting =
            self.merges.contains(&batch) && only.is_none_or(|(kind, _)| kind.is_person());
        if is_parting && self.forgotten.contains(&batch) {
            return;
        }
        let action = self.actions.iter().find(|one| is_parting && one.batch == batch);
        let parted = action.and_then(|action| self.reversed(action));
        let restored = self.store.restore_deleted(batch, only).await.unwrap();
        if parted.is_some() {
            self.undone.insert(batch);
            self.merges.extend(restored.batch);
        }
        let after = parted.unwrap_or_else(|| self.restored(batch, only));
        for kind in Kind::ALL {
            let more = after.keys(kind).len() - self.model.keys(kind).len();
            assert_eq!(restored.counts.of(kind), more as u64, "{restored:?}");
        }
        self.wrote(restored.batch, after).await;
    }

    /// The model with those deleted records that fit into it, and the links to them that were cut.
    fn restored(&self, batch: BatchId, only: Option<Key>) -> Model {
        let (mut next, mut back) = (self.model.clone(), Vec::new());
        for key in self.deleted_by(batch) {
            let row = &self.deleted[&key].1;
            let went_along = links(key.0, row).into_iter().any(|(_, target, on_delete)| {
                on_delete == OnDelete::GoAlong && back.contains(&target)
            });
            let mut tried = next.clone();
            tried.revive(key, row.clone());
            if (only.is_none_or(|only| only == key) || went_along) && tried.is_sound() {
                next = tried;
                back.push(key);
            }
        }
        let Some(Action { before, after, .. }) = self.actions.iter().find(|one| one.batch == batch)
        else {
            return next;
        };
        for (key, left) in after.rows.iter().filter(|(key, _)| self.model.rows.contains_key(key)) {
            for (part, target, on_delete) in
                before.rows.get(key).map_or(vec![], |row| links(key.0, row))
            {
                if on_delete == OnDelete::Clear
                    && back.contains(&target)
                    && next.rows[key].get(&part) == left.get(&part)
                    && next.is_untouched_since(after, *key, part)
                    && left.get(&part).is_none()
                {
                    next.revert(before, *key, part);
                }
            }
        }
        next
    }

    /// Of someone who is stored or deleted.
    pub async fn erase(&mut self) {
        let known = self.model.rows.keys().chain(self.deleted.keys());
        let people: Vec<Key> = known.filter(|(kind, _)| kind.is_person()).copied().collect();
        let Some(person) = self.pick(&people) else { return };
        let others = self.store.preview_erasure(person.0, person.1).await.unwrap().others;
        let also: Vec<Key> = others
            .iter()
            .filter(|other| other.is_same)
            .map(|other| (other.kind, other.id))
            .collect();
        assert!(also.iter().all(|key| self.deleted.contains_key(key)), "only deleted records");
        println!("erase {person:?} and {also:?}");
        self.store.erase(person.0, person.1).await.unwrap();

        let erased = [&[person], &also[..]].concat();
        let mut after = self.model.clone();
        after.delete(&erased);
        // The links that it cuts are edits like any other.
        for (key, row) in &after.rows {
            let cut = differing(&self.model.rows[key], row).into_iter();
            after.stamps.extend(cut.map(|part| ((*key, part), BatchId(-self.random.i64(1..)))));
        }
        let is_theirs = |key: &Key, row: &_| {
            let student = text(row, "student").parse().map(|id| (Kind::Students, id));
            erased.contains(key) || student.is_ok_and(|student| erased.contains(&student))
        };
        self.deleted.retain(|key, (_, row)| !is_theirs(key, row));
        let name = |row: &Row| ["last_name", "first_name"].map(|key| text(row, key).to_owned());
        let states = self.actions.iter().flat_map(|action| &action.after.rows);
        let names: Vec<_> = states
            .filter(|(key, _)| erased.contains(key))
            .map(|(key, row)| (key.0, name(row)))
            .collect();
        self.forget(|key, row| is_theirs(key, row) || names.contains(&(key.0, name(row))));
        self.model = after;
    }

    /// Takes the records that were ever an erased person's, or bore their name, out of what can be undone or imported.
    fn forget(&mut self, is_theirs: impl Fn(&Key, &Row) -> bool) {
        let states =
            self.actions.iter().flat_map(|action| &action.after.rows).chain(&self.model.rows);
        let theirs: Vec<Key> =
            states.filter(|(key, row)| is_theirs(key, row)).map(|(key, _)| *key).collect();
        for Action { batch, before, after, .. } in &self.actions {
            if theirs.iter().any(|key| before.rows.get(key) != after.rows.get(key)) {
                self.forgotten.insert(*batch);
            }
        }
        self.erased.extend(theirs);
        self.exports.retain(|export| ![Kind::Enrollments, Kind::Permits].contains(&export.kind));
    }
}
