//! After the last sheet: the links to records that came later than their rows.

use std::collections::BTreeMap;

use registrar_domain::{Edit, Field, Id, Kind, Record, RowFault, Value, Values, Version};
use registrar_sheets::short;

use super::{WorkbookImport, problems::MAX_FAULTS};
use crate::{
    Result,
    edits::{apply, plan::ConflictMode},
    jobs::import::{
        fault_kind::FaultKind,
        former::Former,
        merging::{Dispute, Disputes, NewBase, Side},
        names::Names,
        workbook_context::CONTRADICTED,
    },
    mapping::chunk_size,
    queries::read::{self, lookup},
};

/// The cell that asks for a link.
pub struct Origin {
    pub sheet: usize,
    pub row: u64,
    pub column: String,
    pub text: String,
}

pub struct DeferredLink {
    pub origin: Origin,
    pub kind: Kind,
    pub record: Id,
    pub field: &'static Field,
    /// What the field held when the row was planned.
    pub was: Value,
    /// Of an export's row.
    pub version: Option<Version>,
    /// The id that its contact has in an export.
    pub exported: Option<Id>,
}

impl WorkbookImport<'_> {
    pub(super) async fn link_later(&mut self) -> Result<()> {
        let (mut all, mut names) = (std::mem::take(&mut self.later), Names::default());
        all.sort_by_key(|one| (one.kind, one.field.key));
        let alike = all.chunk_by(|a, b| (a.kind, a.field) == (b.kind, b.field));
        for chunk in alike.flat_map(|alike| alike.chunks(chunk_size())) {
            let (DeferredLink { kind, field, .. }, mut changes) = (&chunk[0], BTreeMap::new());
            let Some(target) = field.target() else { continue };
            let texts: Vec<&str> = chunk.iter().map(|one| one.origin.text.as_str()).collect();
            let ids = Vec::from_iter(chunk.iter().map(|one| one.record));
            let shape = self.tx.shape(*kind);
            let stored = read::by_ids(&mut self.tx.db, shape, &ids).await?;
            let pasts = self.merging.pasts(&mut self.tx.db, shape, &ids).await?;
            for (one, whole) in chunk.iter().zip(names.find(&mut self.tx.db, target, &texts).await?)
            {
                let value = if field.is_set() {
                    let members =
                        names.members(&mut self.tx.db, target, &one.origin.text).await?.into_iter();
                    members
                        .map(|(_, found)| Ok(found?.link))
                        .collect::<Result<Vec<_>, String>>()
                        .map(Value::set)
                } else {
                    let mut exported = one.exported.and_then(|id| self.contacts.get(&id));
                    // The id only tells namesakes apart: the name may have been edited since.
                    if let (Some(id), Err(_)) = (exported, &whole) {
                        let named =
                            lookup::named(&mut self.tx.db, target, &[&one.origin.text]).await?;
                        exported =
                            exported.filter(|_| named[0].links.iter().any(|link| link.id == *id));
                    }
                    whole
                        .map(|known| Value::Link(known.link))
                        .or_else(|why| exported.map(|id| Value::link(*id)).ok_or(why))
                };
                let value = match value {
                    Err(why) if !field.is_set() => {
                        let former = self.formerly(target, &one.origin.text).await?;
                        former.map(|former| Value::Link(former.link())).ok_or(why)
                    }
                    value => value,
                };
                match value {
                    Ok(value) => {
                        let record =
                            stored.get(&one.record).filter(|it| *it.values.of(field.key) != value);
                        let dispute = record.and_then(|record| {
                            let given = (one.origin.row, &value);
                            self.merging.cell(
                                (shape, field),
                                given,
                                one.version,
                                (record, &pasts[&record.id]),
                            )
                        });
                        let side =
                            dispute.map_or(Some(Side::File), |it| self.settle(&one.origin, it));
                        if side == Some(Side::Stored) && one.version.is_none() {
                            let base = NewBase::of(
                                *kind,
                                one.record,
                                &[(field.key, value.clone())].into(),
                            );
                            self.merging.remember(base.as_slice())?;
                        }
                        if side != Some(Side::File) {
                            continue;
                        }
                        let earlier = changes.get(&one.record).map(|(_, earlier)| earlier);
                        let now = earlier
                            .or(stored.get(&one.record).map(|record| record.values.of(field.key)));
                        let is_contradicted =
                            now.is_some_and(|now| *now != one.was && *now != value);
                        if is_contradicted {
                            self.leave_unlinked(
                                &one.origin,
                                format!(
                                    "{CONTRADICTED} An overwrite would make it “{}”.",
                                    short(&one.origin.text)
                                ),
                                true,
                            );
                        }
                        if !is_contradicted || self.decisions.overwrite {
                            changes.insert(one.record, (&one.origin, value));
                        }
                    }
                    Err(why) => self.leave_unlinked(&one.origin, why, false),
                }
            }
            self.set_links(*kind, field.key, changes, |_, value| value).await?;
        }
        Ok(())
    }

    /// Of up to a chunk of records. `join` makes the value to store from the one that is given.
    pub(super) async fn set_links(
        &mut self,
        kind: Kind,
        key: &'static str,
        changes: BTreeMap<Id, (&Origin, Value)>,
        join: impl Fn(&Record, Value) -> Value,
    ) -> Result<()> {
        let shape = self.tx.shape(kind);
        let stored =
            read::by_ids(&mut self.tx.db, shape, &Vec::from_iter(changes.keys().copied())).await?;
        let edit = |(id, (origin, value))| {
            let record = stored.get(&id)?;
            let value = Some(join(record, value)).filter(|value| value != record.values.of(key))?;
            Some((origin, Edit::change(record, Values::from([(key, value)]))))
        };
        let (origins, edits): (Vec<&Origin>, Vec<Edit>) =
            changes.into_iter().filter_map(edit).unzip();
        edits.iter().for_each(|edit| self.digest.write(edit.base, &edit.values, shape));
        for (origin, result) in
            origins.into_iter().zip(apply::apply(self.tx, edits, ConflictMode::STRICT).await?)
        {
            result
                .err()
                .into_iter()
                .for_each(|reason| self.leave_unlinked(origin, reason.in_words(), false));
        }
        Ok(())
    }

    /// The record that a cell named, before that was deleted or got another number or name.
    pub(super) async fn formerly(&mut self, kind: Kind, text: &str) -> Result<Option<Former>> {
        let shape = self.tx.shape(kind);
        self.merging.formerly(&mut self.tx.db, shape, text).await
    }

    /// Lists a deleted record that rows name, and says whether the importer wants it back.
    pub(super) fn is_added_again(&mut self, kind: Kind, former: &Former) -> bool {
        let dispute = self.merging.gone(self.tx.shape(kind), 0, former);
        let is_wanted = dispute.side == Some(Side::File);
        if self.report.disputes.listed.iter().all(|other| other.id != dispute.id) {
            self.report.disputes.add(dispute);
        }
        is_wanted
    }

    /// Lists the dispute over a link, and gives the side that wins it.
    pub(super) fn settle(&mut self, origin: &Origin, dispute: Dispute) -> Option<Side> {
        let (side, report) = (dispute.side, &mut self.sheets[origin.sheet].report);
        report.unlinked += u64::from(side.is_none());
        let mut disputes = Disputes::default();
        disputes.add(dispute);
        self.report.disputes.extend(&report.name, disputes);
        side
    }

    pub(super) fn leave_unlinked(
        &mut self,
        Origin { sheet, row, column, text }: &Origin,
        reason: String,
        is_flag: bool,
    ) {
        self.sheets[*sheet].report.unlinked += u64::from(!(is_flag && self.decisions.overwrite));
        if self.faults[*sheet].len() < MAX_FAULTS {
            self.faults[*sheet].push((
                if is_flag { FaultKind::InDoubt } else { FaultKind::Unlinked },
                RowFault { row: *row, column: column.clone(), value: short(text), reason },
            ));
        }
    }
}
