//! One pass over a file: each row becomes new, changed, unchanged, faulty or flagged.

use std::{
    collections::HashMap,
    hash::{BuildHasher, RandomState},
};

use registrar_domain::{
    Base, Edit, Field, Id, ImportReport, ImportRow, Kind, Reason, Record, RowFault, Values,
};
use registrar_sheets::Reading;

use super::{
    Import,
    matching::{self, Match, differences, identity},
    references::{fixed_values, resolve},
    seen::{RowSet, Seen},
};
use crate::{
    Result,
    database::Connection,
    keys::fold,
    mapping::{Select, Slot, table},
    write::{
        log::encode,
        plan::{Judging, Planned, Rules, plan},
        unique::Claims,
    },
};

const EXAMPLES: u64 = 50;

pub struct Run {
    pub kind: Kind,
    pub report: ImportReport,
    /// The stored records that rows would change.
    pub changing: Vec<Base>,
    /// The rows that are about a stored record.
    pub matched: RowSet,
    import: Import,
    rules: Rules,
    previewed: Option<Seen>,
    headers: HashMap<&'static str, String>,
    fixed: Values,
    /// The highest id from before the import.
    newest: Id,
    /// By a hash of the record that a row is about: the row's number, and a hash of its values.
    seen: HashMap<u64, (u64, u64)>,
    hasher: RandomState,
    claims: Claims,
    rows_done: u64,
    rows_in_all: u64,
}

impl Run {
    pub async fn new(
        db: &mut Connection,
        rules: Rules,
        import: Import,
        reading: &Reading,
        previewed: Option<Seen>,
    ) -> Result<Self> {
        let (kind, columns) = (import.kind, &reading.survey.columns);
        let left_out = columns
            .iter()
            .filter(|column| column.key.is_none())
            .map(|column| column.header.clone())
            .collect();
        Ok(Self {
            kind,
            report: ImportReport {
                left_out,
                notes: reading.survey.notes.clone(),
                ..ImportReport::default()
            },
            changing: Vec::new(),
            matched: RowSet::default(),
            rules,
            previewed,
            headers: columns
                .iter()
                .filter_map(|column| Some((column.key?, column.header.clone())))
                .collect(),
            fixed: fixed_values(db, &import).await?,
            newest: newest(db, kind).await?,
            seen: HashMap::new(),
            hasher: RandomState::new(),
            claims: Claims::default(),
            rows_done: 0,
            rows_in_all: reading.rows,
            import,
        })
    }

    /// Under the write lock: rows must also match what another import has added while this one waited.
    pub async fn catch_up(&mut self, db: &mut Connection) -> Result<()> {
        self.newest = newest(db, self.kind).await?;
        Ok(())
    }

    pub fn may_write(&self) -> bool {
        self.report.is_clean() || self.import.options.skip_faulty
    }

    /// Adds a chunk of rows to the report, and returns what is to be written for them.
    pub async fn plan(
        &mut self,
        db: &mut Connection,
        mut rows: Vec<ImportRow>,
    ) -> Result<Vec<Planned>> {
        self.rows_done += rows.len() as u64;
        let first_fault = self.report.faults.len();
        for field in self.kind.editable_fields() {
            for (at, text, reason) in
                resolve(db, field, rows.iter_mut().map(|row| &mut row.values).collect()).await?
            {
                let fault = self.fault(rows[at].row, field.key, text, reason);
                rows[at].faults.push(fault);
            }
        }
        let (rows, faulty): (Vec<_>, Vec<_>) =
            rows.into_iter().partition(|row| row.faults.is_empty());
        faulty.into_iter().for_each(|row| self.refuse(row.faults));

        let keyed: Vec<Values> = rows.iter().map(|row| self.fixed.with(&row.values)).collect();
        let matches = matching::find(db, self.kind, &rows, &keyed, self.newest).await?;
        let (mut edits, mut origins) = (Vec::new(), Vec::new());
        for ((row, keyed), found) in rows.into_iter().zip(keyed).zip(matches) {
            if let Some(edit) = self.decide(&row, keyed, found) {
                edits.push(edit);
                origins.push(row);
            }
        }
        let mut passed = Vec::new();
        for (row, entry) in origins
            .iter()
            .zip(plan(db, &self.rules, self.kind, edits, Judging::STRICT, &mut self.claims).await?)
        {
            match entry {
                Ok(planned) => {
                    self.accept(row.row, &planned);
                    passed.push(planned);
                }
                Err(Reason::Invalid(problems) | Reason::Duplicate(problems)) => {
                    let fault = |(key, why): (&str, &String)| {
                        self.fault(row.row, key, row.values.of(key).to_string(), why.clone())
                    };
                    self.refuse(problems.iter().map(fault).collect());
                }
                Err(other) => {
                    self.refuse(vec![self.fault(row.row, "", String::new(), other.in_words())])
                }
            }
        }
        self.report.faults[first_fault..].sort_by_key(|fault| fault.row);
        self.import.progress.set(self.rows_done, self.rows_in_all);
        Ok(passed)
    }

    fn decide(&mut self, row: &ImportRow, keyed: Values, found: Match) -> Option<Edit> {
        let (key, identity) = identity(self.kind, &keyed).unwrap_or_default();
        let about = |reason: String| RowFault {
            reason,
            ..self.fault(row.row, key, keyed.of(key).to_string(), String::new())
        };
        let content = self.hasher.hash_one(encode(self.kind, &row.values));
        let subject = match &found {
            Match::One(stored) if stored.id <= self.newest => self.hasher.hash_one(stored.id),
            _ if key.is_empty() => content,
            _ => self.hasher.hash_one((key, identity)),
        };
        let repeated = self.seen.get(&subject).map(|(first, same)| {
            (
                *same == content,
                about(format!("Row {first} is about the same record, with other values.")),
            )
        });
        let flag = self.flag(row, &found).map(&about);
        let several = about(format!("Several {} have this email address.", self.kind));
        self.seen.entry(subject).or_insert((row.row, content));
        if matches!(found, Match::One(_)) {
            self.matched.push(row.row);
        }

        let edit = match (repeated, found) {
            (Some((true, _)), _) => None,
            (Some((false, fault)), _) => return self.refuse_one(fault),
            (_, Match::Several) => return self.refuse_one(several),
            (_, Match::One(stored)) => {
                Some(Edit::change(&stored, differences(&row.values, &stored)))
                    .filter(|edit| !edit.values.is_empty())
            }
            (_, Match::None | Match::Deleted) => Some(Edit::add(self.kind, keyed)),
        };
        self.changing.extend(edit.as_ref().and_then(|edit| edit.base));
        match (edit, flag) {
            (None, _) => self.report.unchanged += 1,
            (Some(_), Some(flag)) => {
                self.report.flagged += 1;
                self.list(vec![flag]);
            }
            (edit, None) => return edit,
        }
        None
    }

    /// Why the row may not be written as things stand.
    fn flag(&self, row: &ImportRow, found: &Match) -> Option<String> {
        match (found, &self.previewed) {
            // Nobody has seen this change, so nobody has agreed to overwrite it.
            (Match::One(stored), Some(seen)) if !seen.changing.contains(&stored.base()) => {
                Some(format!("{} was changed after the preview.", stored.name()))
            }
            _ if self.import.options.overwrite => None,
            (Match::One(stored), _) => doubt(row, stored),
            (Match::Deleted, _) => {
                Some("Its record was deleted after this file was exported.".into())
            }
            (Match::None, Some(seen)) if seen.matched.contains(row.row) => {
                Some("Its record was deleted, or got another key, after the preview.".into())
            }
            _ => None,
        }
    }

    fn accept(&mut self, row: u64, planned: &Planned) {
        let count =
            if planned.stored.is_some() { &mut self.report.changed } else { &mut self.report.new };
        *count += 1;
        if *count > EXAMPLES {
            return;
        }
        let line = |field: &Field| {
            let new = planned.changes.get(field.key)?;
            match &planned.stored {
                Some(stored) => Some(format!(
                    "{}: {} → {}",
                    field.label,
                    stored.values.of(field.key).in_words(),
                    new.in_words()
                )),
                None => (!new.is_empty()).then(|| format!("{}: {new}", field.label)),
            }
        };
        let name = planned.stored.as_ref().map_or_else(
            || format!("New: {}", self.kind.name_of(&planned.changes)),
            |stored| stored.name().to_string(),
        );
        self.report.examples.push((
            row,
            name,
            self.kind.editable_fields().filter_map(line).collect::<Vec<_>>().join("; "),
        ));
    }

    fn fault(&self, row: u64, key: &str, value: String, reason: String) -> RowFault {
        let lacking = !self.headers.contains_key(key)
            && !self.headers.contains_key("name")
            && reason.ends_with("required.");
        let reason = if lacking {
            format!("{reason} The file has no such column: map one, or give a fixed value.")
        } else {
            reason
        };
        RowFault {
            row,
            column: self.headers.get(key).cloned().unwrap_or(key.into()),
            value,
            reason,
        }
    }

    fn refuse_one(&mut self, fault: RowFault) -> Option<Edit> {
        self.refuse(vec![fault]);
        None
    }

    fn refuse(&mut self, faults: Vec<RowFault>) {
        self.report.faulty += 1;
        self.list(faults);
    }

    fn list(&mut self, faults: Vec<RowFault>) {
        for fault in faults {
            if self.report.faults.len() < self.import.max_faults {
                self.report.faults.push(fault)
            } else {
                self.report.unlisted += 1
            }
        }
    }
}

/// Why a row may not change `stored` without an explicit overwrite.
fn doubt(row: &ImportRow, stored: &Record) -> Option<String> {
    let differs = |key| {
        row.values
            .get(key)
            .is_some_and(|given| fold(given.as_str()) != fold(stored.values.of(key).as_str()))
    };
    if row.base.is_some_and(|base| base.id == stored.id && base.version != stored.version) {
        Some(format!("Stale: {} was changed after this file was exported.", stored.name()))
    } else if differs("last_name") && differs("first_name") {
        Some(format!(
            "This matches {}, whose first and last names both differ from the row's.",
            stored.name()
        ))
    } else {
        None
    }
}

async fn newest(db: &mut Connection, kind: Kind) -> Result<Id> {
    let last =
        Select { order: vec![(Slot::Id, true)], limit: Some(1), ..Select::of([Slot::Id], []) };
    Ok(Id(table(kind).select(last).rows(db).await?.first().map_or(0, |row| row[0].int())))
}
