//! A store beside its model, and what must hold of the two after every step.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use registrar_domain::{BatchId, Id, Kind, Params, Record};
use registrar_store::{Settings, Store, testing::TestDatabase};

use crate::{
    files::Exported,
    model::{Action, Key, Model, Row, Rows, differing, row_of},
    older_files::OfficeFile,
    rosters::GivenEnrollment,
};

pub struct World {
    pub random: Rng,
    pub database: TestDatabase,
    pub store: Store,
    pub model: Model,
    /// The records as they were read after the last step.
    pub records: BTreeMap<Key, Record>,
    /// As a form holds them that was opened some steps ago.
    pub opened: Vec<Record>,
    pub actions: Vec<Action>,
    pub undone: BTreeSet<BatchId>,
    /// The write that undid each.
    pub undos: BTreeMap<BatchId, BatchId>,
    /// With their undos, and the undos of those.
    pub merges: BTreeSet<BatchId>,
    /// The actions that an erasure has taken part of.
    pub forgotten: BTreeSet<BatchId>,
    /// Each deleted record, with the write that deleted it.
    pub deleted: BTreeMap<Key, (BatchId, Row)>,
    /// The records whose history an erasure has reached.
    pub erased: BTreeSet<Key>,
    pub exports: Vec<Exported>,
    pub files: Vec<OfficeFile>,
    /// By the command line's imports, oldest first.
    pub given: Vec<GivenEnrollment>,
    /// The highest id that each kind has ever had.
    highest: BTreeMap<Kind, Id>,
}

pub async fn open(database: &TestDatabase) -> Store {
    database.open(Settings { large_table: 4, ..Settings::default() }).await
}

pub async fn read(store: &Store) -> BTreeMap<Key, Record> {
    let mut records = BTreeMap::new();
    for kind in Kind::ALL {
        for record in store.all(kind, 7).await {
            assert!(records.insert((kind, record.id), record).is_none(), "listed twice");
        }
    }
    records
}

pub fn rows_of(records: &BTreeMap<Key, Record>) -> Rows {
    records.iter().map(|(key, record)| (*key, row_of(record))).collect()
}

impl World {
    pub async fn new(seed: u64) -> Self {
        let database = TestDatabase::new().await;
        Self {
            random: Rng::with_seed(seed),
            store: open(&database).await,
            database,
            model: Model::default(),
            records: BTreeMap::new(),
            opened: Vec::new(),
            actions: Vec::new(),
            undone: BTreeSet::new(),
            undos: BTreeMap::new(),
            merges: BTreeSet::new(),
            forgotten: BTreeSet::new(),
            deleted: BTreeMap::new(),
            erased: BTreeSet::new(),
            exports: Vec::new(),
            files: Vec::new(),
            given: Vec::new(),
            highest: BTreeMap::new(),
        }
    }

    pub fn pick<T: Clone>(&mut self, among: &[T]) -> Option<T> {
        self.random.choice(among).cloned()
    }

    /// Up to `most` records of a kind, in the order of their ids.
    pub fn some(&mut self, kind: Kind, most: usize) -> Vec<Key> {
        let count = self.random.usize(1..=most);
        let mut keys = self.random.choose_multiple(self.model.keys(kind), count);
        keys.sort();
        keys
    }

    /// Moves on to `after`, in which every changed part is a new edit.
    pub async fn edited(&mut self, batch: Option<BatchId>, mut after: Model) {
        for (key, before) in &self.model.rows {
            let parts = after.rows.get(key).map(|row| differing(before, row)).unwrap_or_default();
            after.stamps.extend(parts.into_iter().map(|part| ((*key, part), batch.unwrap())));
        }
        for (kind, id) in after.rows.keys().filter(|key| !self.model.rows.contains_key(key)) {
            let earlier = self.highest.insert(*kind, *id);
            assert!(earlier < Some(*id), "{kind} {id} is not above {earlier:?}, which was used");
        }
        self.wrote(batch, after).await;
    }

    /// Moves on to `after`, if the history of `batch` names exactly the records that differ there.
    pub async fn wrote(&mut self, batch: Option<BatchId>, after: Model) {
        let before = std::mem::replace(&mut self.model, after.clone());
        let changed = differing(&before.rows, &after.rows);
        let Some(batch) = batch else { return assert_eq!(changed, BTreeSet::new(), "unreported") };
        let log = self.store.activity(&Params::parse("size=500")).await.unwrap().changes;
        let own: Vec<_> = log.iter().filter(|change| change.batch == batch).collect();
        assert_eq!(changed, own.iter().map(|change| (change.kind, change.record)).collect());
        assert!(self.actions.iter().all(|action| action.batch < batch), "{batch:?} is not new");
        for key in changed {
            self.deleted.remove(&key);
            if !after.rows.contains_key(&key) {
                self.deleted.insert(key, (batch, before.rows[&key].clone()));
            }
        }
        self.actions.push(Action { batch, is_delete: own[0].action == "delete", before, after });
    }

    pub async fn verify(&mut self) {
        let records = read(&self.store).await;
        let rows = rows_of(&records);
        if let Some(key) = differing(&rows, &self.model.rows).first() {
            panic!("{key:?} is {:?}, and should be {:?}", rows.get(key), self.model.rows.get(key));
        }
        for (key, earlier) in &self.records {
            let Some(now) = records.get(key) else { continue };
            let expected = if row_of(now) == row_of(earlier) { 0..=0 } else { 1..=i64::MAX };
            assert!(expected.contains(&(now.version.0 - earlier.version.0)), "version of {key:?}");
        }
        self.records = records;
        self.verify_figures().await;
        self.verify_recently_deleted().await;
        self.store.assert_sound().await;
    }

    /// Whatever was deleted, and is neither back nor erased, can be found there.
    async fn verify_recently_deleted(&self) {
        let mut expected: BTreeMap<(BatchId, Kind), u64> = BTreeMap::new();
        for ((kind, _), (batch, _)) in &self.deleted {
            *expected.entry((*batch, *kind)).or_default() += 1;
        }
        let mut listed = BTreeMap::new();
        for removal in self.store.removals(None).await.unwrap().0 {
            let batch = removal.change.batch;
            listed.extend(removal.counts.into_iter().map(|(kind, count)| ((batch, kind), count)));
        }
        assert_eq!(listed, expected);
    }
}
