//! Whether a row that drops an enrollment would take back what a colleague has done since.

use registrar_domain::{Enrollment, Record, Shape, Value};

use super::{Dispute, Disputed, MergedRow, ThreeWayMerge, former_keys::Key, past::Step};
use crate::{Result, database::Connection, mapping::log::Action};

impl ThreeWayMerge {
    /// An edit since an import last gave the enrollment is a conflict. One that somebody has put back
    /// after an import dropped it is kept, since the file says nothing new.
    pub async fn dropped_row(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        row: u64,
        stored: &Record,
    ) -> Result<MergedRow> {
        let past =
            self.pasts.load(db, shape, &[stored.id]).await?.remove(&stored.id).unwrap_or_default();
        let [_, last_given] = past.last_given_in(&self.pasts.source, 0..i64::MAX);
        let is_later = |step: &&Step| {
            step.write.action != Action::IMPORT.name
                && last_given.is_none_or(|(batch, _)| step.write.batch.0 > batch)
        };
        let mut later = past.steps.iter().rev().filter(is_later);
        let edit =
            later.clone().filter(|step| step.write.stands && step.old.is_some()).find_map(|step| {
                let field = step.new.as_ref()?.iter().find_map(|(key, _)| shape.field(key))?;
                Some((Disputed::Conflict, field, step))
            });
        let mut disputed = edit;
        if let Some(added) = later.find(|step| step.old.is_none())
            && (past.steps.iter().any(Step::is_drop) || self.was_dropped(db, shape, stored).await?)
        {
            disputed = shape.field(Enrollment::SECTION).map(|field| (Disputed::Kept, field, added));
        }
        let Some((about, field, step)) = disputed else { return Ok(MergedRow::default()) };
        let given = Value::text("dropped");
        let dispute =
            self.over_cell((shape, field), (row, &given), about, stored, Some(&step.write));
        Ok(MergedRow {
            disputes: vec![Dispute { given: "“dropped”".into(), ..dispute }],
            disputed: Some(stored.base()),
            asked: stored.version.0.to_string(),
            base: None,
        })
    }

    /// Whether an import has dropped another enrollment of this student, course and term.
    async fn was_dropped(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        stored: &Record,
    ) -> Result<bool> {
        let Some(key) = Key::of_row(shape.kind, &stored.values) else { return Ok(false) };
        let formers = self.former.of_row(db, &mut self.pasts, shape, &key).await?;
        Ok(formers.iter().any(|former| former.was_dropped))
    }
}
