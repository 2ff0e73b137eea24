//! The other ways into and out of a section. The oracle does not say what each comes to, but whatever
//! that is, the promises hold afterwards.

use registrar_domain::{
    Bulk, BulkChange, Deletion, Edit, Id, ImportOptions, Kind, Params, Selection, Undone, Value,
};
use registrar_store::{MergeRequest, Store, new_key, testing::input};

use super::game::{Game, STUDENT, answered};

impl Game<'_> {
    pub async fn other_entry_point(&mut self) -> Option<()> {
        let store = &self.office();
        let (name, ()) = match self.random.u8(..28) {
            0..3 => ("a form", self.fill_in_a_form(store).await?),
            3 => ("no section", self.enroll_in_no_section(store).await?),
            4..7 => ("a bulk change", self.change_in_bulk(store).await?),
            7..11 => ("a roster", self.import_roster(store).await?),
            11..15 => ("a delete", self.delete(store).await?),
            15..21 => ("an undo", self.undo(store).await?),
            21..24 => ("a restore", self.restore(store).await?),
            24 | 25 => ("a merge", self.merge(store).await?),
            26 => ("a renumbering", self.renumber(store).await?),
            _ => ("a copied term", self.copy_term(store).await?),
        };
        self.step.entry_point = Some(name);
        Some(())
    }

    async fn fill_in_a_form(&mut self, store: &Store) -> Option<()> {
        let (student, main) = (self.any(Kind::Students)?.id, self.any_main()?);
        let parts = Vec::from_iter(self.any_pick(main)?.parts.iter().map(Id::to_string)).join(",");
        let kind = self.pick(&[Kind::Enrollments, Kind::Enrollments, Kind::Waits]);
        let fields = format!("student={student}&section={main}&linked_sections={parts}");
        println!("add {kind} {fields}");
        _ = store.submit(vec![Edit::add(kind, input(kind, &fields))]).await;
        Some(())
    }

    async fn enroll_in_no_section(&mut self, store: &Store) -> Option<()> {
        let student = self.any(Kind::Students)?.id;
        let course = self.any_such(Kind::Courses, |it| !it.values.of("repeatable").is_yes())?.id;
        let (kind, fields) =
            (Kind::Enrollments, format!("student={student}&course={course}&term=1"));
        println!("add {kind} {fields}");
        _ = store.submit(vec![Edit::add(kind, input(kind, &fields))]).await;
        Some(())
    }

    async fn change_in_bulk(&mut self, store: &Store) -> Option<()> {
        let (student, main) = (self.any(Kind::Students)?.id, self.any_main()?);
        let (key, id) = self.pick(&[("section", main), ("student", student)]);
        let rows = (0..self.random.u8(1..4)).filter_map(|_| Some(self.any(Kind::Enrollments)?.id));
        let rows = Vec::from_iter(rows);
        println!("set {key} to {id} in {rows:?}");
        let bulk = Bulk {
            kind: Kind::Enrollments,
            selection: Selection::Rows(rows),
            change: BulkChange::Set { key: key.into(), value: Value::link(id) },
        };
        let fingerprint = store.preview_bulk(&bulk).await.unwrap().fingerprint;
        store.apply_bulk(bulk, fingerprint, new_key()).await.unwrap();
        Some(())
    }

    async fn import_roster(&mut self, store: &Store) -> Option<()> {
        let mut file = "student,course,term,section,linked_sections\n".to_owned();
        for _ in 0..5 {
            let (student, main) = (self.any(Kind::Students)?.id, self.any_main()?);
            let pick = self.any_pick(main)?;
            let code = |id: &Id| self.state.catalogue.text(Kind::Sections, *id, "code");
            let parts = Vec::from_iter(pick.parts.iter().map(code)).join("; ");
            file += &format!("{},{parts}\n", self.roster_row(student, main));
        }
        println!("import {file:?}");
        let options = ImportOptions { skip_faulty: true, ..ImportOptions::default() };
        store.imported(Kind::Enrollments, file, options).await;
        Some(())
    }

    async fn delete(&mut self, store: &Store) -> Option<()> {
        use Kind::*;
        let often = self.pick(&[Enrollments, Enrollments, Waits, Permits]);
        let seldom = self.pick(&[Students, Sections, Sections, Courses]);
        let kind = self.pick(&[often, often, often, seldom]);
        let records = vec![self.any(kind)?.base()];
        println!("delete {kind} {}", records[0].id);
        let deletion = Deletion { key: new_key(), kind, records, shown: None, with_grades: true };
        answered(store.delete(deletion).await).map(drop)
    }

    async fn undo(&mut self, store: &Store) -> Option<()> {
        let log = store.activity(&Params::parse("size=15")).await.unwrap().changes;
        // The game's own beginning stays.
        let first = *self.earlier.first_key_value()?.0;
        let batch = self.one_of(log.iter().map(|change| change.batch).filter(|it| *it >= first))?;
        println!("undo {batch:?}");
        self.step.reversed = Some(batch);
        matches!(answered(store.undo(batch).await)?, Undone::Done { .. }).then_some(())
    }

    async fn restore(&mut self, store: &Store) -> Option<()> {
        let batch = self.one_of(store.removals(None).await.unwrap().0)?.change.batch;
        println!("restore {batch:?}");
        self.step.reversed = Some(batch);
        answered(store.restore_deleted(batch, None).await).map(drop)
    }

    async fn merge(&mut self, store: &Store) -> Option<()> {
        let into = self.any(Kind::Students)?;
        let from = self.any_such(Kind::Students, |other| other.id != into.id)?.id;
        println!("merge {from} into {}", into.id);
        let request = MergeRequest {
            key: new_key(),
            kind: Kind::Students,
            into: into.base(),
            from,
            choices: None,
        };
        answered(store.merge(request).await);
        if store.get(Kind::Students, from).await.is_err() {
            store.add(Kind::Students, STUDENT).await;
        }
        Some(())
    }

    /// One course takes the number that another has just given up.
    async fn renumber(&mut self, store: &Store) -> Option<()> {
        let (one, other) = (self.any(Kind::Courses)?, self.any(Kind::Courses)?);
        println!("course {} takes the number of {}", other.id, one.id);
        store.change(&one, &format!("number=D {}", self.random.u32(..))).await;
        let number = format!("number={}", one.values.of("number"));
        store.change(&store.reload(&other).await, &number).await;
        Some(())
    }

    async fn copy_term(&mut self, store: &Store) -> Option<()> {
        println!("copy the first term");
        answered(store.copy_sections(Id(1), Id(2), new_key()).await).map(drop)
    }
}
