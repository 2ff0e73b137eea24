//! An office's own list of students, imported again and again while others edit the records.

use std::collections::BTreeMap;

use registrar_domain::{BatchId, ImportOptions, Kind, Role};
use registrar_store::{Actor, testing::PASSWORD};

use crate::{
    model::{Key, text},
    world::World,
};

const COLUMNS: [&str; 2] = ["email", "custom_notes"];

type Cells = BTreeMap<Key, [String; 2]>;
/// By record and column.
type Given = BTreeMap<(Key, usize), String>;

#[derive(Clone)]
pub struct OfficeFile {
    /// The account that imports it, and nothing else.
    owner: String,
    numbers: BTreeMap<Key, String>,
    /// As it was first saved.
    cells: Cells,
    /// What each of its imports gave that the one before had not, with the batch that this wrote.
    imports: Vec<(Option<BatchId>, Given)>,
}

impl World {
    /// Mostly of a file from some steps ago, edited or not.
    pub async fn import_an_older_file(&mut self) {
        if self.files.is_empty() || self.random.u8(..6) == 0 {
            self.save_a_file().await;
        }
        let at = self.random.usize(..self.files.len());
        let mut cells = self.files[at].cells.clone();
        for row in cells.values_mut() {
            match self.random.u8(..8) {
                0 => row[0] = format!("f{}@x.y", self.random.u32(..)),
                1 => row[1] = format!("Note {}", self.random.u32(..)),
                _ => {}
            }
        }
        self.import_file(at, cells).await;
    }

    /// A file of some students as they are now. Its first import has nothing to write.
    pub async fn save_a_file(&mut self) {
        let (keys, owner) = (self.some(Kind::Students, 6), format!("clerk{}", self.files.len()));
        self.store.add_account(&owner, Role::Editor, "", PASSWORD).await.unwrap();
        let of = |key: &Key, field| text(&self.model.rows[key], field).to_owned();
        let numbers = keys.iter().map(|key| (*key, of(key, "number"))).collect();
        let cells: Cells = keys.iter().map(|key| (*key, COLUMNS.map(|it| of(key, it)))).collect();
        self.files.push(OfficeFile { owner, numbers, cells: cells.clone(), imports: Vec::new() });
        self.import_file(self.files.len() - 1, cells).await;
    }

    async fn import_file(&mut self, at: usize, mut cells: Cells) {
        let file = self.files[at].clone();
        // An erased student can come back, and a number that is another's names that one.
        let holder = |number: &str| {
            let mut students = self.model.keys(Kind::Students).into_iter();
            students.find(|key| text(&self.model.rows[key], "number") == number)
        };
        cells.retain(|key, _| {
            !self.erased.contains(key) && holder(&file.numbers[key]).is_none_or(|own| own == *key)
        });
        if cells.is_empty() {
            return;
        }
        let line = |(key, [email, notes]): (&Key, &[String; 2])| {
            format!("{},{email},\"{notes}\"\n", file.numbers[key])
        };
        let content =
            format!("Student ID,Email,Notes\n{}", String::from_iter(cells.iter().map(line)));
        println!("import as {}: {content:?}", file.owner);

        let (mut after, mut conflicts, mut taken) = (self.model.clone(), 0, Given::new());
        for (key, given) in cells.iter().filter(|(key, _)| holder(&file.numbers[key]).is_some()) {
            let standing =
                file.imports.iter().filter(|(batch, _)| batch.is_none_or(|it| self.stands(it)));
            let last = |at| standing.clone().rev().find_map(|(_, cells)| cells.get(&(*key, at)));
            let base = [0, 1].map(|at| last(at).unwrap_or(&given[at]).clone());
            let stored = COLUMNS.map(|field| text(&self.model.rows[key], field));
            let moved =
                (0..COLUMNS.len()).filter(|at| ![stored[*at], &base[*at]].contains(&&*given[*at]));
            if moved.clone().any(|at| stored[at] != base[at]) {
                conflicts += 1;
            } else {
                after.edit(*key, &Vec::from_iter(moved.map(|at| (COLUMNS[at], given[at].clone()))));
                let new = (0..COLUMNS.len()).filter(|at| last(*at) != Some(&given[*at]));
                taken.extend(new.map(|at| ((*key, at), given[at].clone())));
            }
        }
        let owner =
            self.store.acting_as(Actor::User(self.store.account_named(&file.owner).await.unwrap()));
        let options = ImportOptions { skip_faulty: true, ..ImportOptions::default() };
        let report = owner.imported(Kind::Students, content, options).await;
        assert_eq!((report.faulty, report.flagged), (0, conflicts), "{report:?}");
        self.files[at].imports.push((report.batch, taken));
        self.imported(Kind::Students, &report, after).await;
    }

    /// Whether a write has not been undone, or has been done again.
    pub fn stands(&self, batch: BatchId) -> bool {
        self.undos.get(&batch).is_none_or(|undo| !self.stands(*undo))
    }
}
