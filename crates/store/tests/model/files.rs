//! Imports, exports and backups.

use std::collections::BTreeSet;

use registrar_domain::{Commit, ConflictCheck, Edit, ImportOptions, ImportReport, Kind, Outcome};
use registrar_store::{Format, Store, new_key, testing::TestDatabase};

use crate::{
    model::{FIELDS, Key, Model, Row, Rows, differing, links, text},
    world::{World, open, read, rows_of},
};

#[derive(Clone)]
pub struct Exported {
    pub kind: Kind,
    content: Vec<u8>,
    is_from_here: bool,
}

/// The rows without their ids: each link is spelled out as the row that it points at.
fn portable(rows: &Rows) -> Vec<String> {
    fn spell(rows: &Rows, key: Key, depth: u8) -> String {
        let (mut row, mut linked) = (rows[&key].clone(), Vec::new());
        for (part, target, _) in links(key.0, &rows[&key]) {
            row.remove(&part);
            linked.extend((depth > 0).then(|| spell(rows, target, depth - 1)));
        }
        linked.sort();
        format!("{} {row:?} {linked:?}", key.0)
    }
    let mut all: Vec<String> = rows.keys().map(|key| spell(rows, *key, 1)).collect();
    all.sort();
    all
}

/// Whether an import has left a record recognisably the same thing.
fn is_same_thing(kind: Kind, before: &Row, after: &Row) -> bool {
    let agree =
        |keys: &[&'static str]| keys.iter().all(|key| text(before, key) == text(after, key));
    match kind {
        Kind::Students | Kind::Instructors => {
            agree(&["number"]) || agree(&["last_name", "first_name"])
        }
        Kind::Courses => agree(&["number"]) || agree(&["title"]),
        _ => {
            agree(&["name", "last_name", "first_name", "student", "course"])
                || text(before, "first_name").is_empty()
        }
    }
}

impl World {
    /// Over a contact and past the end of the list. With one faulty cell, nothing is written.
    pub async fn paste_rows(&mut self) {
        let Some(last) = self.pick(&self.model.keys(Kind::Contacts)) else { return };
        let (kind, mark, is_faulty) =
            (Kind::Contacts, self.random.u32(..), self.random.u8(..3) == 0);
        let mut lines = Vec::from_iter(
            (0..self.random.u8(2..9)).map(|at| format!("Row{mark}, Kid{at}\tk{at}@x.org")),
        );
        lines.extend(is_faulty.then(|| "Odd, Otto\tnobody".into()));
        println!("paste {lines:?} from {last:?} on");
        let (covered, columns) =
            ([self.records[&last].clone()], ["name", "email"].map(String::from));
        let (mut edits, rows) = self
            .store
            .check_spill(kind, &covered, &columns, (1, 1), &lines.join("\n"))
            .await
            .unwrap();
        edits.extend(rows.into_iter().map(|row| Edit::add(kind, row)));
        let outcome = self
            .store
            .commit_rows(kind, Commit { key: new_key(), judged: ConflictCheck::ByField, edits })
            .await
            .unwrap();
        let Outcome::Saved(saved) = outcome else { return assert!(is_faulty, "{outcome:?}") };
        assert!(
            !is_faulty
                && saved.records.len() == lines.len()
                && saved.records[0].record.id == last.1
        );
        let mut after = self.model.clone();
        for (at, saved) in saved.records.iter().enumerate() {
            let typed = [
                ("last_name", format!("Row{mark}")),
                ("first_name", format!("Kid{at}")),
                ("email", format!("k{at}@x.org")),
            ];
            after.edit((kind, saved.record.id), &typed);
        }
        self.edited(saved.batch, after).await;
    }

    pub async fn export(&mut self) {
        let (kind, format) = (
            self.any_kind(),
            self.pick(&[Format::Csv, Format::SemicolonCsv, Format::Xlsx]).unwrap(),
        );
        println!("export {kind}");
        let content = self.store.exported(kind, format).await;
        self.exports.push(Exported { kind, content, is_from_here: true });
    }

    /// Of an export from some steps ago, or from another installation. Only the good rows are taken.
    pub async fn import_an_export(&mut self) {
        let Some(Exported { kind, content, is_from_here }) = self.pick(&self.exports.clone())
        else {
            return;
        };
        let overwrite = self.random.u8(..3) == 0;
        println!("import {kind}, from here: {is_from_here}, overwrite: {overwrite}");
        let options = ImportOptions { overwrite, skip_faulty: true, ..ImportOptions::default() };
        let report = self.store.imported(kind, content, options).await;
        let after = Model { rows: rows_of(&read(&self.store).await), ..self.model.clone() };
        for key in differing(&self.model.rows, &after.rows).iter().filter(|_| !overwrite) {
            assert!(!is_from_here, "an untouched export wrote {key:?}: {report:?}");
            let before = self.model.rows.get(key);
            assert!(
                before.is_none_or(|before| is_same_thing(kind, before, &after.rows[key])),
                "{report:?}"
            );
        }
        self.imported(kind, &report, after).await;
    }

    /// The report counts all that differs in `after`.
    pub async fn imported(&mut self, kind: Kind, report: &ImportReport, after: Model) {
        let changed = differing(&self.model.rows, &after.rows);
        assert!(changed.iter().all(|key| key.0 == kind && after.rows.contains_key(key)));
        let new = changed.iter().filter(|key| !self.model.rows.contains_key(key)).count() as u64;
        assert_eq!((report.new, report.changed), (new, changed.len() as u64 - new), "{report:?}");
        self.note_written_grades(report.batch, &after);
        self.edited(report.batch, after).await;
    }

    /// Every kind, exported and imported into an empty database, gives the same records. That one's
    /// exports are kept, with ids that mean something else here.
    pub async fn move_by_files(&mut self) {
        use Kind::*;
        println!("move by files");
        let database = TestDatabase::new().await;
        let elsewhere = open(&database).await;
        elsewhere.try_to_set(&FIELDS).await;
        let order = [
            Instructors,
            Departments,
            Courses,
            Instructors,
            Terms,
            Students,
            Enrollments,
            Sections,
            Permits,
            Contacts,
        ];
        let mut done = BTreeSet::new();
        for kind in order {
            let too_early = done.insert(kind) && kind == Instructors;
            let map = Vec::from_iter(too_early.then(|| ("courses".into(), String::new())));
            let options = ImportOptions { map, ..ImportOptions::default() };
            let report = elsewhere
                .imported(kind, self.store.exported(kind, Format::Csv).await, options)
                .await;
            assert!(report.written, "{kind}: {report:?}");
        }
        assert_eq!(portable(&rows_of(&read(&elsewhere).await)), portable(&self.model.rows));
        for kind in [self.any_kind(), self.any_kind()] {
            let content = elsewhere.exported(kind, Format::Csv).await;
            self.exports.push(Exported { kind, content, is_from_here: false });
        }
    }

    /// As one workbook into an empty database, and out of it again by one undo.
    pub async fn move_by_workbook(&mut self) {
        println!("move by workbook");
        let database = TestDatabase::new().await;
        let elsewhere = open(&database).await;
        let books = database.workbooks(&[("all.xlsx", self.store.exported_whole().await)]);
        let report = elsewhere.imported_whole(&books).await;
        assert!(report.written, "{report:?}");
        assert_eq!(portable(&rows_of(&read(&elsewhere).await)), portable(&self.model.rows));
        elsewhere.assert_sound().await;
        elsewhere.undo(report.batch.unwrap()).await.unwrap();
        assert!(read(&elsewhere).await.is_empty());
    }

    /// Two sheets, of which the first enrolls the students that the second adds, in a term that is new.
    pub async fn import_workbook(&mut self) {
        let course = self.pick(&self.model.keys(Kind::Courses));
        let Some(course) = course.filter(|key| !self.has_anothers_number(*key)) else { return };
        let (mark, count) = (self.random.u32(..), self.random.u8(1..8));
        let number = text(&self.model.rows[&course], "number");
        let lines = |line: &dyn Fn(u8) -> String| String::from_iter((0..count).map(line));
        let grades = lines(&|at| format!("W{mark}-{at},{number},Fall 2031 x{mark},A\n"));
        let students = lines(&|at| format!("W{mark}-{at},Ward{mark},Kid{at},2020-01-01\n"));
        println!("import a workbook of {students:?}");
        let books = self.database.workbooks(&[
            ("grades.csv", format!("Student ID,Course code,Term,Grade\n{grades}")),
            (
                "students.csv",
                format!("Student ID,Last name,First name,Enrollment date\n{students}"),
            ),
        ]);
        let report = self.store.imported_whole(&books).await;
        let after = Model { rows: rows_of(&read(&self.store).await), ..self.model.clone() };
        let changed = differing(&self.model.rows, &after.rows);
        assert!(changed.iter().all(|key| !self.model.rows.contains_key(key)), "it only adds");
        assert_eq!(changed.len(), 2 * usize::from(count) + 1, "{report:?}");
        self.note_written_grades(report.batch, &after);
        self.edited(report.batch, after).await;
    }

    /// Goes on in a restored backup: of the other database where there are two, or of that one's backup.
    pub async fn move_by_backup(&mut self) {
        let history = async |store: &Store| {
            store.activity(&registrar_domain::Params::parse("size=500")).await.unwrap()
        };
        for _ in 0..self.random.u8(1..=3) {
            println!("move by backup");
            let file = self.database.folder.path().join("backup.db");
            self.store.backup(&file).await.unwrap();
            let database = if self.database.is_sqlite() {
                TestDatabase::new().await
            } else {
                TestDatabase::sqlite()
            };
            let store = open(&database).await;
            store.restore(&file).await.unwrap();
            assert_eq!(history(&store).await, history(&self.store).await);
            (self.store, self.database) = (store, database);
        }
    }
}
