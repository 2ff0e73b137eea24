//! Saves, bulk changes and deletes. Values come from small pools, so that they collide and recur.

use registrar_domain::{
    Bulk, BulkChange, BulkOutcome, Commit, ConflictCheck, Deleted, Deletion, Edit, Field,
    FieldType, Id, Kind, Outcome, Selection, Values, is_custom,
};
use registrar_store::new_key;

use crate::{
    model::{FIELDS, Model, Row, identity, row_of, shape, text},
    world::World,
};

pub type Typed = Vec<(&'static str, String)>;

/// Enrollments have the most rules, and so get the most turns.
const KINDS: [Kind; 13] = {
    use Kind::*;
    [
        Students,
        Students,
        Instructors,
        Departments,
        Courses,
        Courses,
        Terms,
        Contacts,
        Sections,
        Permits,
        Enrollments,
        Enrollments,
        Enrollments,
    ]
};

/// Seats and prerequisites have a model of their own.
const LEFT_TO_SEATS: [&str; 5] =
    ["section", "linked_sections", "goes_with", "prerequisites", "registration_closes"];

/// Whether the course and the term come with the section, or stay as they are.
fn is_placed(kind: Kind, key: &str) -> bool {
    [Kind::Sections, Kind::Permits].contains(&kind) && ["course", "term"].contains(&key)
}

fn values(kind: Kind, typed: &Typed) -> Values {
    typed
        .iter()
        .map(|(key, text)| (*key, shape(kind).field(key).unwrap().parse(text).unwrap()))
        .collect()
}

impl World {
    pub fn any_kind(&mut self) -> Kind {
        self.pick(&KINDS).unwrap()
    }

    /// `None` if the field needs a link, and there is nothing to link to.
    pub fn draw(&mut self, field: &Field) -> Option<String> {
        let may_be_blank = !field.required && !field.filled_in;
        if may_be_blank && (LEFT_TO_SEATS.contains(&field.key) || self.random.u8(..4) == 0) {
            return Some(String::new());
        } else if let Some(target) = field.target() {
            let keys = self.some(target, if field.is_set() { 3 } else { 1 });
            let ids: Vec<String> = keys.iter().map(|(_, id)| id.to_string()).collect();
            return Some(ids.join(",")).filter(|ids| !field.required || !ids.is_empty());
        }
        let pool = match (field.key, field.ty) {
            _ if field.unique => return Some(format!("0{}", self.random.u8(..16))),
            ("email", _) => "a@x.y b@x.y c@x.y",
            ("end_date", _) => "2998-05-01 2998-06-01",
            ("max_credits", _) => "5 8",
            ("component", _) => "main lab discussion",
            ("code", _) => "A B 01",
            ("cross_list", _) => "X1 Y2",
            ("meetings", _) => return Some("T 18:00-20:00 Hall on 2031-10-07".into()),
            ("early_registration", _) => return Some("Senior 2024-07-01 08:00".into()),
            (_, FieldType::Count) => "0 12",
            (_, FieldType::Date) => "2024-09-01 2024-10-01",
            (_, FieldType::Moment) => return Some("2024-08-01 09:00".into()),
            (_, FieldType::Money) => "10.00 2500.50",
            (_, FieldType::Credits) => "1 2.5 5",
            (_, FieldType::Grade) => "A B I",
            ("status", _) => "active graduated",
            (_, FieldType::Choice(_)) => "Art Law",
            (_, FieldType::YesNo) => "Yes No",
            (_, FieldType::Number) => "-1.5 12",
            ("custom_notes" | "description", _) => "One\n=two Li",
            _ => "Li Núñez O'Neil =Ana Bo",
        };
        self.pick(&pool.split(' ').map(String::from).collect::<Vec<_>>())
    }

    fn draw_record(&mut self, kind: Kind) -> Option<Typed> {
        let mut typed = Typed::new();
        for field in shape(kind).editable_fields() {
            match (kind, field.key) {
                (Kind::Enrollments, "credits") if self.random.bool() => {}
                // A blank would be filled in with today.
                (Kind::Enrollments, "enrolled_on") => typed.push((field.key, "2024-08-20".into())),
                (Kind::Permits, key) if is_placed(kind, key) => {}
                (Kind::Contacts, "last_name") => typed.push((field.key, "Li".into())),
                (Kind::Contacts, key)
                    if key != "first_name" && key != "email" && !field.is_custom() => {}
                _ => typed.push((field.key, self.draw(field)?)),
            }
        }
        Some(typed)
    }

    fn draw_change(&mut self, kind: Kind) -> Option<(&'static str, String)> {
        let is_fixed = |key| is_placed(kind, key) || (kind, key) == (Kind::Permits, "section");
        let fields = shape(kind).editable_fields().filter(|field| !is_fixed(field.key));
        let fields = fields.filter(|field| (kind, field.key) != (Kind::Contacts, "last_name"));
        let field = self.pick(&Vec::from_iter(
            fields.filter(|field| !["state", "zip_code", "country"].contains(&field.key)),
        ))?;
        Some((field.key, self.draw(field)?))
    }

    pub async fn populate(&mut self) {
        use Kind::*;
        self.store.try_to_set(&FIELDS).await;
        let plan = [(Departments, 2), (Courses, 5), (Instructors, 3), (Terms, 2), (Students, 7)];
        let linking = [(Sections, 4), (Permits, 6), (Enrollments, 14), (Contacts, 5)];
        for (kind, count) in plan.into_iter().chain(linking) {
            for _ in 0..count {
                self.add_one(kind).await;
            }
        }
        self.verify().await;
    }

    pub async fn add(&mut self) {
        let kind = self.any_kind();
        self.add_one(kind).await;
    }

    async fn add_one(&mut self, kind: Kind) {
        let Some(typed) = self.draw_record(kind) else { return };
        println!("add {kind} {typed:?}");
        let outcome = self.store.submit(vec![Edit::add(kind, values(kind, &typed))]).await;
        let id =
            if let Outcome::Saved(saved) = &outcome { saved.records[0].record.id } else { Id(0) };
        let mut after = self.model.clone();
        after.edit((kind, id), &typed);
        let allowed = after.is_sound();
        self.saved(outcome, allowed.then_some(after)).await;
    }

    /// One save of several records.
    pub async fn change(&mut self) {
        let kind = self.any_kind();
        let (mut after, mut edits) = (self.model.clone(), Vec::new());
        for key in self.some(kind, 5) {
            let typed: Typed =
                (0..self.random.u8(1..3)).filter_map(|_| self.draw_change(kind)).collect();
            let mut next = after.clone();
            next.edit(key, &typed);
            // Whether one edit may take what another gives up is no promise of the store's.
            if edits.is_empty()
                || identity(kind, &next.rows[&key]) == identity(kind, &after.rows[&key])
            {
                println!("change {key:?} {typed:?}");
                edits.push(Edit::change(&self.records[&key], values(kind, &typed)));
                self.opened.push(self.records[&key].clone());
                after = next;
            }
        }
        let (outcome, allowed) = (self.store.submit(edits).await, after.is_sound());
        self.saved(outcome, allowed.then_some(after)).await;
    }

    /// A cell that is saved against a record as it was some steps ago.
    pub async fn save_stale(&mut self) {
        let Some(old) = self.pick(&self.opened.clone()) else { return };
        let (kind, key) = (old.kind, (old.kind, old.id));
        let Some((name, mine)) = self.draw_change(kind) else { return };
        if ["courses", "course", "instructors"].contains(&name) {
            return;
        }
        println!("stale {key:?} at {} {name}={mine}", old.version);
        let typed = vec![(name, mine.clone())];
        let edits = vec![Edit::change(&old, values(kind, &typed))];
        let commit = Commit { key: new_key(), judged: ConflictCheck::ByField, edits };
        let outcome = self.store.commit(commit).await.unwrap();
        let (mut after, original) = (self.model.clone(), row_of(&old));
        // A grade is for one student, course and term, and so is a move for the grade that it saw.
        let premises: &[&str] = match (kind, name) {
            (Kind::Enrollments, "student" | "term") => &["grade"],
            (Kind::Enrollments, _) if name == "grade" || is_custom(name) => {
                &["student", "course", "term"]
            }
            _ => &[],
        };
        let has_moved =
            |row: &Row| premises.iter().any(|key| text(row, key) != text(&original, key));
        let stored = self.model.rows.get(&key).filter(|row| !has_moved(row));
        let allowed = match stored.map(|row| text(row, name)) {
            Some(stored) if mine == stored || mine == text(&original, name) => true,
            Some(stored) if stored == text(&original, name) => {
                after.edit(key, &typed);
                after.is_sound()
            }
            _ => false,
        };
        self.saved(outcome, allowed.then_some(after)).await;
    }

    async fn saved(&mut self, outcome: Outcome, expected: Option<Model>) {
        match (outcome, expected) {
            (Outcome::Saved(saved), Some(after)) => self.edited(saved.batch, after).await,
            (Outcome::Stopped(_), None) => {}
            (outcome, _) => panic!("the model expects the opposite of {outcome:?}"),
        }
    }

    pub async fn bulk(&mut self) {
        let kind = self.any_kind();
        let Some((name, value)) = self.draw_change(kind) else { return };
        let (keys, mut after) = (self.some(kind, 8), self.model.clone());
        println!("bulk {keys:?} {name}={value}");
        keys.iter().for_each(|key| after.edit(*key, &[(name, value.clone())]));
        let value = shape(kind).field(name).unwrap().parse(&value).unwrap();
        let selection = Selection::Rows(keys.iter().map(|(_, id)| *id).collect());
        let bulk = Bulk { kind, selection, change: BulkChange::Set { key: name.into(), value } };
        let preview = self.store.preview_bulk(&bulk).await.unwrap();
        match self.store.apply_bulk(bulk, preview.fingerprint, new_key()).await.unwrap() {
            BulkOutcome::Done { changed, batch } => {
                let differing = keys.iter().filter(|key| after.rows[key] != self.model.rows[key]);
                assert_eq!([changed, preview.changing], [differing.count() as u64; 2]);
                self.edited(batch, after).await;
            }
            BulkOutcome::Stopped(preview) => assert!(!after.is_sound(), "{preview:?}"),
        }
    }

    pub async fn delete(&mut self) {
        let kind = self.any_kind();
        let keys = self.some(kind, (self.model.keys(kind).len() / 3).max(1));
        println!("delete {keys:?}");
        let mut after = self.model.clone();
        after.delete(&keys);
        let records = keys.iter().map(|key| self.records[key].base()).collect();
        let deletion = Deletion { key: new_key(), kind, records, shown: None, with_grades: true };
        match self.store.delete(deletion).await.unwrap() {
            Deleted::Done(batch) => self.edited(batch, after).await,
            refused => assert!(!after.is_sound(), "{refused:?}"),
        }
    }
}
