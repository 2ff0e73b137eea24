//! One pass over a file, which writes nothing: each row becomes new, changed, unchanged, faulty or
//! flagged.

use std::{
    collections::HashMap,
    hash::{BuildHasher, RandomState},
};

use registrar_domain::{Edit, Field, ImportReport, ImportRow, Kind, Reason, RowFault, Values};
use registrar_sheets::Reading;

use super::{
    Import,
    matching::{self, Found, Match, differences, identity},
    references::{fixed_values, resolve},
    seen::{RowSet, Seen},
    tally::{Tally, Verdict},
};
use crate::{
    Result,
    database::Connection,
    write::{
        log::encode,
        plan::{Judging, Planned, Rules, plan},
        unique::Claims,
    },
};

pub struct Run {
    pub kind: Kind,
    pub import: Import,
    pub tally: Tally,
    /// The rows that are about a stored record.
    pub matched: RowSet,
    pub claims: Claims,
    pub rows_in_all: u64,
    pub previewed: Option<Seen>,
    rules: Rules,
    headers: HashMap<&'static str, String>,
    fixed: Values,
    /// By a hash of the record that a row is about: the row's number, and a hash of its values.
    seen: HashMap<u64, (u64, u64)>,
    hasher: RandomState,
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
        let left_out = columns.iter().filter(|column| column.key.is_none());
        let report = ImportReport {
            left_out: left_out.map(|column| column.header.clone()).collect(),
            notes: reading.survey.notes.clone(),
            ..ImportReport::default()
        };
        Ok(Self {
            kind,
            tally: Tally::new(kind, import.max_faults, import.options.overwrite, report),
            matched: RowSet::default(),
            claims: Claims::default(),
            rows_in_all: reading.rows,
            previewed,
            rules,
            headers: columns
                .iter()
                .filter_map(|column| Some((column.key?, column.header.clone())))
                .collect(),
            fixed: fixed_values(db, &import).await?,
            seen: HashMap::new(),
            hasher: RandomState::new(),
            import,
        })
    }

    /// Adds a chunk of rows to the report, and returns what is to be written for them.
    pub async fn plan(
        &mut self,
        db: &mut Connection,
        mut rows: Vec<ImportRow>,
    ) -> Result<Vec<Planned>> {
        for field in self.kind.editable_fields() {
            for (at, text, reason) in
                resolve(db, field, rows.iter_mut().map(|row| &mut row.values).collect()).await?
            {
                let fault = self.fault(rows[at].row, field.key, text, reason);
                rows[at].faults.push(fault);
                self.advise_on_order(field);
            }
        }
        let (rows, faulty): (Vec<_>, Vec<_>) =
            rows.into_iter().partition(|row| row.faults.is_empty());
        let mut verdicts: Vec<_> =
            faulty.into_iter().map(|row| (row.row, Verdict::Faulty(row.faults), None)).collect();

        let keyed: Vec<Values> = rows.iter().map(|row| self.fixed.with(&row.values)).collect();
        let matches = matching::find(db, self.kind, &rows, &keyed).await?;
        let (mut edits, mut origins) = (Vec::new(), Vec::new());
        for ((row, keyed), Match { found, doubt }) in rows.into_iter().zip(keyed).zip(matches) {
            if let (Some(base), Some(_)) = (row.base, &doubt)
                && !matches!(&found, Found::One(stored) if stored.id == base.id)
            {
                self.tally.note("Some of this export's ids name nothing here, or other records. If it is from another installation, look closely at the changed rows too.".into());
            }
            let [flag, late] = [doubt, self.since_preview(&row, &found)]
                .map(|reason| reason.map(|reason| self.about(&row, &keyed, reason)));
            match self.decide(&row, keyed, found) {
                Ok(Some(edit)) => {
                    origins.push((row, edit.base.is_none(), flag, late));
                    edits.push(edit);
                }
                Ok(None) => verdicts.push((row.row, Verdict::Unchanged, None)),
                Err(fault) => verdicts.push((row.row, Verdict::Faulty(vec![fault]), None)),
            }
        }
        let plan =
            plan(db, &self.rules, self.kind, edits, Judging::STRICT, &mut self.claims).await?;
        for ((row, is_new, flag, late), entry) in origins.into_iter().zip(plan) {
            let verdict = match entry {
                Ok(planned) => Verdict::Write(planned, flag),
                Err(reason) => Verdict::Faulty(self.faults(&row, is_new, &reason)),
            };
            verdicts.push((row.row, verdict, late));
        }
        verdicts.sort_by_key(|(row, ..)| *row);
        let count = |(row, verdict, late)| self.tally.add(row, verdict, late);
        Ok(verdicts.into_iter().filter_map(count).collect())
    }

    /// Instructors have courses, which have departments, which have instructors: one file is early.
    fn advise_on_order(&mut self, field: &Field) {
        let Some(target) = field.target().filter(|_| field.is_set()) else { return };
        let header = self.headers.get(field.key).map_or(field.key, String::as_str);
        self.tally.note(format!(
            "If the {target} are still to come, leave that column out (--map '{header}='), and import this file again after them."
        ));
    }

    /// The edit that a row asks for, if any.
    fn decide(
        &mut self,
        row: &ImportRow,
        keyed: Values,
        found: Found,
    ) -> Result<Option<Edit>, RowFault> {
        let content = self.hasher.hash_one(encode(self.kind, &row.values));
        let subject = match (&found, identity(self.kind, &keyed), row.base) {
            (Found::One(stored), ..) => self.hasher.hash_one(stored.id),
            // An export has a row for each record, however alike two people are.
            (_, None | Some(("email", _)), Some(base)) => self.hasher.hash_one((base.id, content)),
            (_, None, _) => content,
            (_, Some(identity), _) => self.hasher.hash_one(identity),
        };
        if matches!(found, Found::One(_)) {
            self.matched.push(row.row);
        }
        let refused = match (*self.seen.entry(subject).or_insert((row.row, content)), found) {
            ((first, same), _) if first != row.row && same == content => return Ok(None),
            ((first, _), _) if first != row.row => {
                format!("Row {first} is about the same record, with other values.")
            }
            (_, Found::Several) => format!("Several {} have this email address.", self.kind),
            (_, Found::One(stored)) => {
                let edit = Edit::change(&stored, differences(&row.values, &stored));
                return Ok(Some(edit).filter(|edit| !edit.values.is_empty()));
            }
            (_, Found::None) => return Ok(Some(Edit::add(self.kind, keyed))),
        };
        Err(self.about(row, &keyed, refused))
    }

    /// What has happened to a row's record that its preview did not show.
    fn since_preview(&self, row: &ImportRow, found: &Found) -> Option<String> {
        let seen = self.previewed.as_ref()?.rows.as_ref()?;
        match found {
            Found::One(stored) if !seen.changing.contains(&stored.base()) => {
                Some(format!("{} was changed after the preview.", stored.name()))
            }
            Found::None if seen.matched.contains(row.row) => {
                Some("Its record was deleted, or got another key, after the preview.".into())
            }
            _ => None,
        }
    }

    fn faults(&self, row: &ImportRow, is_new: bool, reason: &Reason) -> Vec<RowFault> {
        let (Reason::Invalid(problems) | Reason::Duplicate(problems)) = reason else {
            return vec![self.fault(row.row, "", String::new(), reason.in_words())];
        };
        let fault = |(key, why): (&str, &String)| {
            let is_lacking = is_new
                && self.kind.field(key).is_some_and(|field| field.required)
                && !(self.headers.contains_key(key) || row.values.has(key) || self.fixed.has(key));
            let advice = " The file has no such column: map one, or give a fixed value.";
            let reason = format!("{why}{}", if is_lacking { advice } else { "" });
            self.fault(row.row, key, row.values.of(key).to_string(), reason)
        };
        problems.iter().map(fault).collect()
    }

    /// A fault of the row as a whole, shown in the column that says which record it is about.
    fn about(&self, row: &ImportRow, keyed: &Values, reason: String) -> RowFault {
        let (key, _) = identity(self.kind, keyed).unwrap_or_default();
        self.fault(row.row, key, keyed.of(key).to_string(), reason)
    }

    fn fault(&self, row: u64, key: &str, value: String, reason: String) -> RowFault {
        let column = self.headers.get(key).cloned().unwrap_or(key.into());
        RowFault { row, column, value, reason }
    }
}
