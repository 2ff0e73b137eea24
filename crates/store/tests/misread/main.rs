//! Files that can be read in two ways: each is read as its author meant, or stops the import.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

mod columns;
mod questions;
mod records;
mod rows;
mod schedules;
mod systems;
mod values;

use std::path::Path;

use registrar_domain::{Kind::*, *};
use registrar_store::{
    Job, Settings, Store,
    testing::{TestDatabase, import_of},
    whole::ImportChoices,
};

/// Three students of MA 101 in Fall 2025: 00417 with a B, 1002 with a C, and 1003.
struct College {
    store: Store,
    database: TestDatabase,
}

async fn college() -> College {
    let database = TestDatabase::new().await;
    let college = College { store: database.open(Settings::default()).await, database };
    for kind in [Departments, Courses, Terms, Students, Enrollments] {
        college.takes(kind, &format!("base-{kind}.csv"), "").await;
    }
    college
}

impl College {
    /// `file` is a fixture's name, or else its content. `how` is a query of options, of columns
    /// (`#1=number`) and of fixed values. New people get a date.
    async fn import(&self, kind: Kind, file: &str, how: &str) -> Result<ImportReport, String> {
        let written = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&written, file).unwrap();
        let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/misread/files").join(file);
        let path = if file.contains('\n') { written.path() } else { &fixture };

        let (mut options, mut layout) = (ImportOptions::default(), Layout::default());
        let mut choices = ImportChoices::default();
        let dates =
            ["enrollment_date", "hire_date"].into_iter().filter(|key| kind.field(key).is_some());
        options.fixed.extend(dates.map(|key| (key.into(), "2025-09-01".into())));
        for (key, value) in Params::parse(how).iter() {
            match key {
                "header_row" => layout.header_row = Some(value.parse().unwrap()),
                "encoding" => layout.encoding = Some(value.into()),
                "date_order" => options.date_order = Some(value.parse().unwrap()),
                "sheet" => options.sheet = Some(value.into()),
                "overwrite" => options.overwrite = true,
                _ if let Some((field, written)) = key.split_once(':') => {
                    choices.meanings.push((field.into(), written.into(), value.into()));
                }
                "number_column" => choices.number_column = Some(value.into()),
                "namesakes" => choices.namesakes = Some(value.parse().unwrap()),
                _ if key.starts_with('#') => options.map.push((key.into(), value.into())),
                _ => options.fixed.push((key.into(), value.into())),
            }
        }
        let job = || Job { import: import_of(kind, path, options.clone()), layout: layout.clone() };
        let (preview, fingerprint) = self
            .store
            .plan_import_with(job(), &choices)
            .await
            .map_err(|error| Error::from(error).to_string())?;
        let report = self.store.import_with(job(), &choices, Some(fingerprint)).await.unwrap();
        assert_eq!(preview, ImportReport { written: false, batch: None, ..report.clone() });
        Ok(report)
    }

    /// Gives the summary, the notes, and the columns that were left out.
    async fn takes(&self, kind: Kind, file: &str, how: &str) -> String {
        let report =
            self.import(kind, file, how).await.unwrap_or_else(|why| panic!("{file}: {why}"));
        assert!(report.written, "{file}: {report:?}");
        let (notes, columns) = (report.notes.join("\n"), report.left_out.join(", "));
        format!("{}\n{notes}\nLeft out: {columns}", report.summary())
    }

    /// Fails unless nothing is written, and all the `words` are said.
    async fn stops(&self, kind: Kind, file: &str, how: &str, words: &[&str]) {
        let before = self.store.list(&ListQuery::all(kind)).await.unwrap().records;
        let said = self.import(kind, file, how).await.map_or_else(
            |why| why,
            |report| {
                assert!(!report.written, "{file}: {report:?}");
                let line = |fault: &RowFault| {
                    format!("\nrow {} {}: {}", fault.row, fault.column, fault.reason)
                };
                report.summary() + &report.faults.iter().map(line).collect::<String>()
            },
        );
        says(&said, words);
        assert_eq!(self.store.list(&ListQuery::all(kind)).await.unwrap().records, before);
    }

    /// These fields of the records that came after the first `skipped`, in the order of their making.
    async fn after(&self, skipped: usize, kind: Kind, keys: &str) -> Vec<String> {
        let mut records = self.store.list(&ListQuery::all(kind)).await.unwrap().records;
        records.sort_by_key(|record| record.id);
        let line = |record: &Record| {
            Vec::from_iter(keys.split(' ').map(|key| record.values.of(key).to_string())).join("|")
        };
        records[skipped..].iter().map(line).collect()
    }

    async fn all(&self, kind: Kind, keys: &str) -> Vec<String> {
        self.after(0, kind, keys).await
    }

    async fn new_students(&self, keys: &str) -> Vec<String> {
        self.after(3, Students, keys).await
    }

    async fn grades(&self) -> Vec<String> {
        self.all(Enrollments, "grade").await
    }
}

#[track_caller]
fn says(said: &str, words: &[&str]) {
    for word in words {
        assert!(said.contains(word), "“{word}” is not in: {said}");
    }
}
