//! Merging a chunk of rows. Each is left with what may be written of it: a cell that stays as it is
//! stored gets the stored value.

use std::collections::HashMap;

use registrar_domain::{Base, Id, ImportRow, Record, Shape, Value, Values};
use registrar_sheets::Line;

use super::{Dispute, Past, Side, ThreeWayMerge};
use crate::{
    Result,
    database::Connection,
    edits::import_bases::NewBase,
    jobs::import::{
        exported,
        found::{Found, Match, differences, meant},
    },
    mapping::log::encode,
};

#[derive(Default)]
pub struct MergedRow {
    pub disputes: Vec<Dispute>,
    /// The stored record that the disputes are about.
    pub disputed: Option<Base>,
    /// What the row asks for beside the disputes. It is the same however those are settled.
    pub asked: String,
    /// To be kept if the row is imported.
    pub base: Option<NewBase>,
}

impl MergedRow {
    /// Whether it has disputes over cells, and none of them is open.
    pub fn is_settled(&self) -> bool {
        self.disputed.is_some() && self.disputes.iter().all(|one| one.side.is_some())
    }

    /// Whether its record is gone, and is not to be added again.
    pub fn stays_gone(&self) -> bool {
        self.disputed.is_none() && self.disputes.iter().any(|one| one.side == Some(Side::Stored))
    }
}

impl ThreeWayMerge {
    pub async fn rows(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        lines: &mut [Line],
        matches: &mut [Match],
    ) -> Result<Vec<MergedRow>> {
        let needs_past = |(line, found): (&Line, &Match)| match (&found.found, line.row.base) {
            (Found::One(stored), None) => Some(stored.id),
            (Found::One(stored), Some(base)) => {
                let may_be_stale = base.version < stored.version || self.restored_after.is_some();
                Some(stored.id).filter(|id| may_be_stale && *id == base.id && found.doubt.is_none())
            }
            _ => None,
        };
        let ids: Vec<Option<Id>> = lines.iter().zip(matches.iter()).map(needs_past).collect();
        let gone = |(line, found): (&Line, &mut Match)| self.gone_row(shape, &line.row, found);
        let mut merged: Vec<MergedRow> = lines.iter().zip(matches.iter_mut()).map(gone).collect();
        let wanted = Vec::from_iter(ids.iter().flatten().copied());
        let pasts: HashMap<Id, Past> = self.pasts.load(db, shape, &wanted).await?;
        for (at, id) in ids.into_iter().enumerate() {
            let (Some(id), Match { found: Found::One(stored), doubt }) = (id, &mut matches[at])
            else {
                continue;
            };
            let (row, past) = (&mut lines[at].row, &pasts[&id]);
            match row.base.and_then(|base| self.unexplained(row, base, stored, past)) {
                Some(why) => *doubt = Some(why),
                None => merged[at] = self.row(shape, row, stored, past),
            }
        }
        Ok(merged)
    }

    /// One that is wanted back cannot be added while another has its key. It can only overwrite that.
    fn gone_row(&self, shape: Shape, row: &ImportRow, found: &mut Match) -> MergedRow {
        let Found::Gone(former, holder) = &found.found else { return MergedRow::default() };
        let (dispute, mut disputed) = (self.gone(shape, row.row, former), None);
        if let Some(holder) = holder.clone().filter(|_| dispute.side == Some(Side::File)) {
            let doubt = former.replacement_in_words();
            disputed = Some(holder.base());
            *found = Match { found: Found::One(holder), doubt: Some(doubt) };
        }
        let asked = encode(shape.kind, &row.values);
        MergedRow { disputes: vec![dispute], disputed, asked, base: None }
    }

    fn row(&self, shape: Shape, row: &mut ImportRow, stored: &Record, past: &Past) -> MergedRow {
        // A link whose record a later sheet brings is merged when that is in.
        let is_linked = |key: &str, value: &Value| {
            value.as_str().is_empty()
                || shape.field(key).is_none_or(|field| field.target().is_none())
        };
        let mut unwritten = meant(&row.values, stored.kind);
        unwritten.retain(|key, value| {
            row.base.is_none()
                && is_linked(key, value)
                && !past.was_last_given(&self.pasts.source, key, value)
        });
        let (mut written, mut disputes) = (differences(&row.values, stored), Vec::new());
        for field in shape.editable_fields() {
            let Some(given) = written.get(field.key).filter(|given| is_linked(field.key, given))
            else {
                continue;
            };
            let version = row.base.map(|base| base.version);
            let dispute = self.cell((shape, field), (row.row, given), version, (stored, past));
            if dispute.as_ref().is_some_and(|dispute| dispute.side == Some(Side::Stored)) {
                row.values.set(field.key, stored.values.of(field.key).clone());
            } else {
                unwritten.remove(field.key);
            }
            if let Some(dispute) = dispute {
                written.remove(field.key);
                disputes.push(dispute);
            }
        }
        MergedRow {
            disputed: disputes.first().map(|_| stored.base()),
            asked: match written.is_empty() || disputes.is_empty() {
                true => String::new(),
                false => format!("{} {}", stored.version.0, encode(shape.kind, &written)),
            },
            disputes,
            base: NewBase::of(shape.kind, stored.id, &unwritten),
        }
    }

    /// Why the history cannot say what an export's row was exported from, if it cannot.
    pub(super) fn unexplained(
        &self,
        row: &ImportRow,
        base: Base,
        stored: &Record,
        past: &Past,
    ) -> Option<String> {
        let is_stale = base.version < stored.version;
        // A row that has a value from before its own version got that version somewhere else.
        let own_edit =
            past.steps.iter().find(|step| step.version == base.version && step.new.is_some());
        let lacks_own_edit = own_edit.is_some_and(|edit| {
            let may_be_another =
                is_stale || self.restored_after.is_some_and(|last| edit.write.batch > last);
            let mut replaced = edit.old.iter().flat_map(Values::iter);
            may_be_another
                && replaced.any(|(key, old)| {
                    row.values.get(key) == Some(old)
                        && edit.new.iter().all(|new| new.of(key) != old)
                })
        });
        let is_known = past.at_version(stored, base.version).is_some_and(|values| {
            let then = Record { values, ..stored.clone() };
            exported::is_same_record(&row.values, &then, stored)
        });
        match (is_known && !lacks_own_edit, is_stale) {
            (true, _) => None,
            (_, true) => {
                Some(format!("Stale: {} was changed after this file was exported.", stored.name()))
            }
            (_, false) => Some(format!(
                "{} was changed after a backup was restored, and this file may be from before that.",
                stored.name()
            )),
        }
    }
}
