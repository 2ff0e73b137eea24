//! Rosters of someone else's making, which add some enrollments and grade others.

use registrar_domain::{BatchId, ImportOptions, Kind};

use crate::{
    model::{Key, Model, Row, Rows, differing, text},
    world::{World, read, rows_of},
};

const KIND: Kind = Kind::Enrollments;

/// An enrollment as one import gave it.
pub struct GivenEnrollment {
    batch: Option<BatchId>,
    /// The last write by then.
    after: BatchId,
    key: Key,
    place: [String; 2],
    /// `None` if the import said nothing of it.
    grade: Option<String>,
}

/// Its student and its course.
fn place(row: &Row) -> [String; 2] {
    ["student", "course"].map(|key| text(row, key).to_owned())
}

fn attempts(rows: &Rows, wanted: &[String; 2]) -> Vec<Key> {
    let theirs = rows.iter().filter(|(key, row)| key.0 == KIND && place(row) == *wanted);
    theirs.map(|(key, _)| *key).collect()
}

impl World {
    pub async fn import_roster(&mut self) {
        let Some(course) = self.pick(&self.model.keys(Kind::Courses)) else { return };
        let (mut file, mut lines) = ("Student,Course,Grade\n".to_owned(), Vec::new());
        for student in self.some(Kind::Students, 8) {
            let grade = self.draw(KIND.field("grade").unwrap()).unwrap();
            let wanted = [student, course].map(|key| key.1.to_string());
            // The model does not say how much of a history an erasure has left, nor which of two
            // records a key means that has passed from one to the other.
            let present = attempts(&self.model.rows, &wanted);
            let mut given = self.given.iter().filter(|one| one.place == wanted).map(|one| one.key);
            if given.clone().chain(present.clone()).any(|key| self.erased.contains(&key))
                || !present.is_empty() && given.any(|key| !present.contains(&key))
                || [student, course].iter().any(|key| self.has_anothers_number(*key))
            {
                continue;
            }
            let [of_student, of_course] =
                [student, course].map(|key| text(&self.model.rows[&key], "number"));
            file += &format!("{of_student},{of_course},{grade}\n");
            lines.push((wanted, grade));
        }
        if lines.is_empty() {
            return;
        }
        println!("import {file:?}");
        let options = ImportOptions { skip_faulty: true, ..ImportOptions::default() };
        let report = self.store.imported(KIND, &file, options).await;
        let (stored, mut after) = (rows_of(&read(&self.store).await), self.model.clone());
        let (last, mut unwritten) = (self.actions.last().unwrap().batch, Vec::new());
        for (wanted, grade) in lines {
            let [student, course] = wanted.clone();
            let typed = [("student", student), ("course", course), ("grade", grade.clone())];
            let has = |key: &Key| text(&self.model.rows[key], "grade") == grade;
            match attempts(&self.model.rows, &wanted)[..] {
                [] if self.standing().any(|one| one.place == wanted) => {}
                [] => after.edit(attempts(&stored, &wanted)[0], &typed),
                [only] if !has(&only) && self.is_written_over(only, &grade) => {
                    after.edit(only, &typed)
                }
                // With several attempts and no term, the row is flagged unless it changes nothing.
                ref all => {
                    let termless =
                        all.iter().find(|key| text(&self.model.rows[*key], "term").is_empty());
                    let key = *termless.or(all.last()).unwrap();
                    let is_kept = self.base(key) == Some(&grade);
                    unwritten.extend((has(&key) || is_kept).then_some((key, wanted, grade)));
                }
            }
        }
        self.given.extend(unwritten.into_iter().map(|(key, place, grade)| GivenEnrollment {
            batch: report.batch,
            after: report.batch.unwrap_or(last),
            key,
            place,
            grade: Some(grade),
        }));
        self.imported(KIND, &report, after).await;
    }

    /// Of an import that leads to `after`.
    pub fn note_written_grades(&mut self, batch: Option<BatchId>, after: &Model) {
        for key in differing(&self.model.rows, &after.rows).into_iter().filter(|key| key.0 == KIND)
        {
            let (row, before) = (&after.rows[&key], self.model.rows.get(&key));
            let grade = Some(text(row, "grade").to_owned())
                .filter(|grade| before.is_none_or(|before| text(before, "grade") != grade));
            let after = batch.unwrap();
            self.given.push(GivenEnrollment { batch, after, key, place: place(row), grade });
        }
    }

    pub fn has_anothers_number(&self, key: Key) -> bool {
        let number = text(&self.model.rows[&key], "number").trim_start_matches('0');
        let mut states = self.actions.iter().flat_map(|action| &action.after.rows);
        states.any(|(other, row)| {
            other.0 == key.0
                && *other != key
                && text(row, "number").trim_start_matches('0') == number
        })
    }

    fn standing(&self) -> impl DoubleEndedIterator<Item = &GivenEnrollment> {
        self.given.iter().filter(|one| one.batch.is_none_or(|batch| self.stands(batch)))
    }

    fn base(&self, key: Key) -> Option<&String> {
        self.standing().rev().filter(|one| one.key == key).find_map(|one| one.grade.as_ref())
    }

    /// Whether a roster may replace an enrollment's grade with another.
    fn is_written_over(&self, key: Key, grade: &str) -> bool {
        let created = self.actions.iter().find_map(|action| action.after.rows.get(&key)).unwrap();
        let base = self.base(key).map_or(text(created, "grade"), String::as_str);
        let edited_in = self.model.stamps.get(&(key, ("grade", None))).copied();
        let by_hand =
            edited_in.filter(|edit| self.given.iter().all(|one| one.batch != Some(*edit)));
        let is_older = |one: &GivenEnrollment| {
            one.key == key
                && one.grade.as_deref() == Some(grade)
                && by_hand.is_some_and(|edit| one.after < edit)
        };
        base == text(&self.model.rows[&key], "grade") && !self.standing().any(is_older)
    }
}
