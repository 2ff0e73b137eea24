//! Removing a sample. It is tried on a copy, in which the world's first writes pass for the seeding.

use std::collections::BTreeSet;

use registrar_domain::{Kind, OnDelete, Undone};
use registrar_store::{AffectedRecords, SampleRemoved, testing::TestDatabase};

use crate::{
    model::{Key, Model, Row, links},
    world::{World, open, read, rows_of},
};

impl World {
    pub async fn remove_sample(&mut self) {
        let seeding = &self.actions[..self.random.usize(1..=self.actions.len())];
        let seeded = seeding.last().unwrap();
        println!("remove the sample, as of {:?}", seeded.batch);
        let (file, database) = (tempfile::tempdir().unwrap(), TestDatabase::new().await);
        let (file, copy) = (file.path().join("copy.db"), open(&database).await);
        self.store.backup(&file).await.unwrap();
        copy.restore(&file).await.unwrap();
        let relabel = format!("UPDATE batches SET action = 'seed' WHERE id <= {}", seeded.batch.0);
        database.outsider().await.run(&relabel).await.unwrap();

        let ever = seeding.iter().flat_map(|action| action.after.rows.keys());
        let sample =
            BTreeSet::from_iter(ever.copied().filter(|key| self.model.rows.contains_key(key)));
        let (now, after) = (&self.model.rows, without(&self.model, &sample));
        let Some(preview) = copy.preview_sample_removal().await.unwrap() else {
            return assert_eq!(*now, after.rows);
        };
        // A link that a restored record came back without is nobody's edit.
        let is_edited = |key: &Key, row: &Row| {
            let old = seeded.after.rows.get(key);
            old.is_some_and(|old| row.iter().any(|(part, value)| old.get(part) != Some(value)))
        };
        for (key, row) in now {
            match (sample.contains(key), after.rows.get(key)) {
                (false, None) => assert_told(&preview.added, *key),
                (true, None) if is_edited(key, row) => assert_told(&preview.edited, *key),
                (_, Some(left)) if left != row => assert_told(&preview.unlinked, *key),
                (true, Some(_)) => assert_told(&preview.kept, *key),
                _ => {}
            }
        }

        let removed = copy.remove_sample(preview.fingerprint).await.unwrap();
        let SampleRemoved::Done(Some(batch)) = removed else { panic!("{removed:?}") };
        assert_eq!(rows_of(&read(&copy).await), after.rows);
        assert!(!copy.has_sample().await.unwrap());
        let undone = copy.undo(batch).await.unwrap();
        assert!(
            matches!(&undone, Undone::Done { remarks, .. } if remarks.is_empty()),
            "{undone:?}"
        );
        assert_eq!(rows_of(&read(&copy).await), *now);
        copy.assert_sound().await;
    }
}

/// The sample goes with all that goes along, less the departments and terms that other records are in.
fn without(model: &Model, sample: &BTreeSet<Key>) -> Model {
    let targets = |model: &Model, is_wanted: &dyn Fn(Key, OnDelete) -> bool| {
        let all = model
            .rows
            .iter()
            .flat_map(|(key, row)| links(key.0, row).into_iter().map(|link| (*key, link)));
        BTreeSet::from_iter(
            all.filter(|(key, link)| is_wanted(*key, link.2)).map(|(_, link)| link.1),
        )
    };
    let departments = targets(model, &|key, on_delete| {
        key.0 == Kind::Courses && !sample.contains(&key) && on_delete == OnDelete::GoAlong
    });
    let (terms, others): (Vec<Key>, Vec<Key>) =
        sample.difference(&departments).partition(|key| key.0 == Kind::Terms);
    let mut after = model.clone();
    after.delete(&others);
    let in_use = targets(&after, &|_, on_delete| on_delete == OnDelete::Refuse);
    after.delete(&Vec::from_iter(terms.into_iter().filter(|term| !in_use.contains(term))));
    after
}

#[track_caller]
fn assert_told(told: &AffectedRecords, (kind, id): Key) {
    let named =
        Vec::from_iter(told.named.iter().filter(|(of, _)| *of == kind).map(|(_, link)| link.id));
    let is_among_more = told.counts.of(kind) > named.len() as u64;
    assert!(named.contains(&id) || is_among_more, "{kind} {id} is not in {told:?}");
}
