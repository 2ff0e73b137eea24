//! The rows of a roster that are about one student, course and term, wherever they stand in the file.

use std::{
    collections::{HashMap, HashSet},
    hash::{BuildHasher, RandomState},
    sync::Arc,
};

use registrar_domain::{Credits, Date, Enrollment, Grade, ImportRow};
use registrar_sheets::{Entry, Leaving};
use tokio::sync::mpsc::Receiver;

use crate::Result;

/// More rows than this are no lecture with its parts, and are taken one by one.
const MAX_SIBLINGS: usize = 20;

/// What one of them says.
#[derive(Clone)]
pub struct Sibling {
    pub row: u64,
    /// The text of its section's cell.
    pub codes: String,
    pub leaving: Option<Leaving>,
    /// When it got its status. It is known only where drops are applied.
    pub day: Option<Date>,
    pub grade: Option<Grade>,
    pub credits: Option<Credits>,
}

impl Sibling {
    /// Takes the row's status out of its values.
    pub fn of(ImportRow { row, values, .. }: &mut ImportRow) -> Self {
        let (leaving, day) = Leaving::take(values);
        Self {
            row: *row,
            leaving,
            day,
            codes: values.of(Enrollment::SECTION).to_string(),
            grade: values.of(Enrollment::GRADE).grade(),
            credits: values.of(Enrollment::CREDITS).credits(),
        }
    }
}

/// By row, for those that have any: all of them, itself included.
#[derive(Default)]
pub struct Siblings(HashMap<u64, Arc<[Sibling]>>);

impl Siblings {
    /// The file is `read` once to find the keys that come again, and only then for what their rows
    /// say. So a roster with one row for each student keeps little in memory.
    pub async fn of(read: impl Fn() -> Receiver<Result<Vec<Entry>>>) -> Result<Self> {
        let hasher = RandomState::new();
        let key = |row: &ImportRow| {
            let keys = [Enrollment::STUDENT, Enrollment::COURSE, Enrollment::TERM];
            hasher.hash_one(keys.map(|key| row.values.of(key).as_str().to_lowercase()))
        };
        let (mut seen, mut groups) = (HashSet::new(), HashMap::<u64, Vec<Sibling>>::new());
        each_row(read(), |row| {
            if !seen.insert(key(row)) {
                groups.entry(key(row)).or_default();
            }
        })
        .await?;
        if !groups.is_empty() {
            each_row(read(), |row| {
                if let Some(group) =
                    groups.get_mut(&key(row)).filter(|all| all.len() <= MAX_SIBLINGS)
                {
                    group.push(Sibling::of(row));
                }
            })
            .await?;
        }
        let mut by_row = HashMap::new();
        for group in groups.into_values().filter(|group| group.len() <= MAX_SIBLINGS) {
            let group: Arc<[Sibling]> = group.into();
            by_row.extend(group.iter().map(|one| (one.row, group.clone())));
        }
        Ok(Self(by_row))
    }

    pub fn beside(&self, row: u64) -> impl Iterator<Item = &Sibling> {
        self.0.get(&row).into_iter().flat_map(|all| all.iter()).filter(move |one| one.row != row)
    }
}

async fn each_row(
    mut chunks: Receiver<Result<Vec<Entry>>>,
    mut visit: impl FnMut(&mut ImportRow),
) -> Result<()> {
    while let Some(chunk) = chunks.recv().await.transpose()? {
        for entry in chunk {
            if let Entry::Record(mut line) = entry {
                visit(&mut line.row);
            }
        }
    }
    Ok(())
}
