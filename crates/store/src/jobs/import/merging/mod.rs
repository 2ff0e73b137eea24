//! The three-way merge of a file with the stored records, cell by cell.
//!
//! A cell's *base* is what the file's author last knew of it. In an export, that is its value at the
//! row's version. In any other file, it is what the same source last gave. `rule` decides from the three
//! values; the rest finds the bases, and turns a row into what may be written of it.

mod dispute;
mod drops;
mod former_keys;
mod links;
mod past;
mod recall;
mod rows;
mod rule;

use std::collections::HashMap;

pub use dispute::{Dispute, Disputed, Disputes, MergeOptions, Side};
pub use drops::LeavingRow;
use former_keys::FormerKeys;
pub use links::FormerLink;
use past::{Past, PastLoader, Write};
use registrar_domain::{BatchId, Field, Id, Link, Record, Shape, Value, Version, text};
pub use rows::MergedRow;
use rule::{CellHistory, Ruling, rule};

use super::{former::Former, spool::Spool};
pub use crate::edits::import_bases::NewBase;
use crate::{
    Result, StoreError, context::Context, database::Connection, edits::import_bases,
    mapping::log::Action,
};

const MAX_SOURCE_CHARS: usize = 100;

/// One import's merge, through all its sheets.
pub struct ThreeWayMerge {
    options: MergeOptions,
    overwrite: bool,
    pasts: PastLoader,
    former: FormerKeys,
    /// The last batch that this database shares with the one that it was restored from.
    restored_after: Option<BatchId>,
    bases: Spool<NewBase>,
}

pub(super) async fn begin_merging(
    cx: &Context,
    options: &MergeOptions,
    overwrite: bool,
) -> Result<ThreeWayMerge> {
    let named = options.source.as_deref().map(text::clean);
    let fits = |name: &String| {
        (1..=MAX_SOURCE_CHARS).contains(&name.chars().count()) && !name.contains(char::is_control)
    };
    if !named.as_ref().is_none_or(fits) {
        return Err(StoreError::bad_request(format!(
            "A source's name has 1 to {MAX_SOURCE_CHARS} printable characters."
        )));
    }
    Ok(ThreeWayMerge {
        options: options.clone(),
        overwrite,
        pasts: PastLoader::new(named.unwrap_or_else(|| cx.actor.name().into())),
        former: FormerKeys::default(),
        restored_after: import_bases::restored_after(&mut *cx.borrow().await?).await?,
        bases: Spool::new(),
    })
}

impl ThreeWayMerge {
    /// Says that the import has written this batch so far.
    pub fn goes_on_in(&mut self, batch: Option<BatchId>) {
        self.pasts.own = batch;
    }

    /// `bases` are no more than a chunk.
    pub fn remember(&mut self, bases: &[NewBase]) -> Result<()> {
        self.bases.push(bases)
    }

    /// Keeps the bases for the next import. `batch` is what this one wrote.
    pub async fn end(self, db: &mut Connection, batch: Option<BatchId>) -> Result<()> {
        import_bases::keep_bases(db, &self.pasts.source, batch, self.bases.chunks()?).await
    }

    /// `ids` are no more than a chunk.
    pub async fn pasts(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        ids: &[Id],
    ) -> Result<HashMap<Id, Past>> {
        self.pasts.load(db, shape, ids).await
    }

    /// The record that a cell named, before that was deleted or got another number or name.
    pub async fn formerly(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        cell: &str,
    ) -> Result<Option<Former>> {
        self.former.of_link(db, &mut self.pasts, shape, cell).await
    }

    /// The dispute over a cell that differs from the stored one, or `None` if it is simply written.
    /// `exported` is the version of an export's row.
    pub fn cell(
        &self,
        (shape, field): (Shape, &Field),
        (row, given): (u64, &Value),
        exported: Option<Version>,
        (stored, past): (&Record, &Past),
    ) -> Option<Dispute> {
        let now = stored.values.of(field.key);
        let write = past.writer_of(field.key, now);
        // Between two sheets of one workbook, `WorkbookContext` decides.
        if write.is_some_and(|write| Some(write.batch) == self.pasts.own) {
            return None;
        }
        let then = exported.and_then(|version| Some((version, past.at_version(stored, version)?)));
        let known = match &then {
            Some((version, then)) => CellHistory {
                bases: vec![then.of(field.key)],
                given_before_edit: past.imported_before_edit(*version, field.key, now),
                created: None,
            },
            None => past.known(&self.pasts.source, field.key, now),
        };
        let about = match rule(given, now, &known) {
            Ruling::Written => return None,
            Ruling::Kept => Disputed::Kept,
            Ruling::Conflict => Disputed::Conflict,
        };
        Some(self.over_cell((shape, field), (row, given), about, stored, write))
    }

    /// The dispute over a member that a file would add to a set, if somebody has taken it out.
    pub fn member(
        &self,
        (shape, field): (Shape, &Field),
        (row, member): (u64, &Link),
        (stored, past): (&Record, &Past),
    ) -> Option<Dispute> {
        let mut edits = past.steps.iter().rev().filter(|step| step.write.stands);
        let removal = edits.find(|step| {
            let had = step.old.iter().any(|old| old.of(field.key).links().contains(member));
            had && step.new.iter().any(|new| !new.of(field.key).links().contains(member))
        })?;
        if removal.write.action == Action::IMPORT.name {
            return None;
        }
        let members = stored.values.of(field.key).links().iter().chain([member]);
        let given = Value::set(members.cloned());
        let dispute = self.over_cell(
            (shape, field),
            (row, &given),
            Disputed::Kept,
            stored,
            Some(&removal.write),
        );
        Some(dispute)
    }

    fn over_cell(
        &self,
        (shape, field): (Shape, &Field),
        (row, given): (u64, &Value),
        about: Disputed,
        stored: &Record,
        write: Option<&Write>,
    ) -> Dispute {
        let now = stored.values.of(field.key);
        let place = format!("{shape} {} {}", stored.id, field.key);
        let id = Dispute::id_of(&[&place, &now.to_exact(), &given.to_exact()]);
        Dispute {
            side: self.side(&id, about),
            id,
            about,
            sheet: String::new(),
            row,
            record: stored.name().to_string(),
            field: field.label.into(),
            stored: quoted(shape, field, now),
            given: quoted(shape, field, given),
            by: by(write),
        }
    }

    /// The dispute over a record that a row would add again.
    pub fn gone(&self, shape: Shape, row: u64, former: &Former) -> Dispute {
        let id = Dispute::id_of(&[&format!("{shape} {}", former.id), &former.fate]);
        Dispute {
            side: self.side(&id, Disputed::Gone),
            id,
            about: Disputed::Gone,
            sheet: String::new(),
            row,
            record: former.name.to_string(),
            field: String::new(),
            stored: former.fate.clone(),
            given: String::new(),
            by: former.by.clone(),
        }
    }

    fn side(&self, id: &str, about: Disputed) -> Option<Side> {
        let MergeOptions { chosen, prefer, spares_kept, .. } = &self.options;
        let for_all = prefer.or(self.overwrite.then_some(Side::File));
        chosen.get(id).copied().or(match about {
            Disputed::Conflict => for_all,
            _ => for_all.filter(|_| !spares_kept).or(Some(Side::Stored)),
        })
    }
}

fn by(write: Option<&Write>) -> String {
    write.map_or("another program".into(), |write| write.by.clone())
}

fn quoted(shape: Shape, field: &Field, value: &Value) -> String {
    match value {
        Value::Empty => "blank".into(),
        _ => format!("“{}”", text::shortened(&shape.shown(field, value), 300)),
    }
}
