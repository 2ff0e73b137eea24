//! Whether a row that drops or withdraws would take back what somebody has done since its file was made.

use registrar_domain::{Date, Enrollment, Field, Record, Shape, Value, Values};
use registrar_sheets::Leaving;

use super::{
    Dispute, Disputed, MergedRow, NewBase, Past, ThreeWayMerge, former_keys::Key, past::Step,
};
use crate::{
    Result, database::Connection, edits::import_bases, jobs::import::former::Former,
    mapping::log::Action,
};

/// A row of a roster that says that its student has left.
pub struct LeavingRow {
    pub row: u64,
    pub how: Leaving,
    /// When they left, if it says.
    pub day: Option<Date>,
    pub values: Values,
}

/// What a dispute is about, the field that it names, and the write that it names.
type Objection<'a> = (Disputed, &'static Field, Option<&'a Step>);

impl ThreeWayMerge {
    /// An edit since an import last gave the enrollment is a conflict, and so is an enrollment that is newer
    /// than the row. One that somebody has put back after an import dropped it is kept, since the file says
    /// nothing new.
    pub async fn dropped_row(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        said: &LeavingRow,
        stored: &Record,
    ) -> Result<MergedRow> {
        let past = self.past_of(db, shape, stored).await?;
        let put_back = match self.added_by_hand(&past) {
            Some(added)
                if past.steps.iter().any(Step::is_drop)
                    || self
                        .predecessors(db, shape, stored)
                        .await?
                        .iter()
                        .any(|one| one.was_dropped) =>
            {
                shape.field(Enrollment::SECTION).map(|field| (Disputed::Kept, field, Some(added)))
            }
            _ => None,
        };
        let edit = self
            .later_steps(&past)
            .filter(|step| step.write.stands && step.old.is_some())
            .find_map(|step| {
                let field = step.new.as_ref()?.iter().find_map(|(key, _)| shape.field(key))?;
                Some((Disputed::Conflict, field, Some(step)))
            });
        let objection = match put_back.or(edit) {
            None => self.newer_than(db, shape, said, stored, &past).await?,
            found => found,
        };
        Ok(self.objected(shape, said, stored, objection))
    }

    /// It has a conflict if the enrollment is newer than the row, and otherwise nothing.
    pub async fn outdated_row(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        said: &LeavingRow,
        stored: &Record,
    ) -> Result<MergedRow> {
        let past = self.past_of(db, shape, stored).await?;
        let objection = self.newer_than(db, shape, said, stored, &past).await?;
        Ok(self.objected(shape, said, stored, objection))
    }

    /// For a dropped row that has no enrollment. It is remembered, so that the same row does not drop one
    /// that is made later.
    pub async fn dropped_nothing(
        &self,
        db: &mut Connection,
        said: &LeavingRow,
    ) -> Result<MergedRow> {
        let is_new = !import_bases::has_said_dropped(db, &self.pasts.source, &said.values).await?;
        Ok(MergedRow {
            base: NewBase::of_drop(&said.values).filter(|_| is_new),
            ..MergedRow::default()
        })
    }

    /// The dates tell, if they differ. Otherwise an enrollment is newer if it was made by hand after this
    /// source had given an earlier one, or had said that there was none.
    async fn newer_than<'a>(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        said: &LeavingRow,
        stored: &Record,
        past: &'a Past,
    ) -> Result<Option<Objection<'a>>> {
        let enrolled_on = stored.values.of(Enrollment::ENROLLED_ON);
        let step = match (said.day.zip(enrolled_on.date()), self.added_by_hand(past)) {
            (Some((left, enrolled)), _) if left < enrolled => past.steps.iter().rfind(|step| {
                step.new.as_ref().is_some_and(|new| new.has(Enrollment::ENROLLED_ON))
            }),
            (Some((left, enrolled)), _) if left > enrolled => return Ok(None),
            (_, Some(added))
                if self
                    .predecessors(db, shape, stored)
                    .await?
                    .iter()
                    .any(|one| one.last_given[0].is_some())
                    || import_bases::has_said_dropped(db, &self.pasts.source, &said.values)
                        .await? =>
            {
                Some(added)
            }
            _ => return Ok(None),
        };
        let key =
            if enrolled_on.is_empty() { Enrollment::SECTION } else { Enrollment::ENROLLED_ON };
        Ok(shape.field(key).map(|field| (Disputed::Conflict, field, step)))
    }

    fn objected(
        &self,
        shape: Shape,
        said: &LeavingRow,
        stored: &Record,
        objection: Option<Objection>,
    ) -> MergedRow {
        let Some((about, field, step)) = objection else { return MergedRow::default() };
        let (word, write) = (said.how.word(), step.map(|step| &*step.write));
        let dispute =
            self.over_cell((shape, field), (said.row, &Value::text(word)), about, stored, write);
        let given = match said.day {
            Some(day) => format!("“{word} on {}”", shape.college.date(day)),
            None => format!("“{word}”"),
        };
        MergedRow {
            disputes: vec![Dispute { given, ..dispute }],
            disputed: Some(stored.base()),
            asked: stored.version.0.to_string(),
            base: None,
        }
    }

    async fn past_of(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        stored: &Record,
    ) -> Result<Past> {
        Ok(self.pasts.load(db, shape, &[stored.id]).await?.remove(&stored.id).unwrap_or_default())
    }

    /// What was done by hand since an import last gave the enrollment, the newest first.
    fn later_steps<'a>(&self, past: &'a Past) -> impl Iterator<Item = &'a Step> + use<'a> {
        let [_, last_given] = past.last_given_in(&self.pasts.source, 0..i64::MAX);
        past.steps.iter().rev().filter(move |step| {
            step.write.action != Action::IMPORT.name
                && last_given.is_none_or(|(batch, _)| step.write.batch.0 > batch)
        })
    }

    fn added_by_hand<'a>(&self, past: &'a Past) -> Option<&'a Step> {
        self.later_steps(past).find(|step| step.old.is_none())
    }

    /// The deleted enrollments of the same student, course and term.
    async fn predecessors(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        stored: &Record,
    ) -> Result<Vec<Former>> {
        let Some(key) = Key::of_row(shape.kind, &stored.values) else { return Ok(Vec::new()) };
        let formers = self.former.of_row(db, &mut self.pasts, shape, &key).await?;
        Ok(formers.iter().filter(|former| !former.is_stored).cloned().collect())
    }
}
