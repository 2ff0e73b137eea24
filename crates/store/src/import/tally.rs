//! Adding up the verdicts on a file's rows: the report that people read, and its fingerprint.

use std::collections::BTreeMap;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_domain::{
    Base, ByField, Field, ImportReport, Kind, RowFault, Shape, grouped, text::shortened,
};
use sha2::{Digest, Sha256};

use super::row_set::RowSet;
use crate::write::{log::encode, planned::Planned};

/// How many new records a report spells out, and how many changed ones.
const EXAMPLES: (u64, u64) = (50, 1_000);

/// How many remarks on one topic it lists.
const REMARKS: u64 = 20;

/// How many notes on the whole file, which may have a heading for every row.
const NOTES: usize = 200;

pub enum Verdict {
    Unchanged,
    /// It says just what this earlier row does.
    Repeat(u64),
    Faulty(Vec<RowFault>),
    /// With the reason why it takes an overwrite, if it does.
    Write(Box<Planned>, Option<RowFault>),
}

pub struct Tally {
    shape: Shape,
    kind: Kind,
    max_faults: usize,
    overwrite: bool,
    pub report: ImportReport,
    /// The stored records that rows would change.
    pub changing: Vec<Base>,
    digest: Sha256,
    /// By field: in how many records it is given another value, and in how many it is cleared.
    fields: ByField<[u64; 2]>,
    pub faulty: RowSet,
    pub flagged: RowSet,
    /// The flags of the rows that were written all the same.
    pub overwritten: Vec<RowFault>,
    /// By topic: the first remarks, and how many there are in all.
    remarks: BTreeMap<&'static str, (Vec<String>, u64)>,
    skipped: Vec<String>,
}

impl Tally {
    pub fn new(
        shape @ Shape { kind, .. }: Shape,
        max_faults: usize,
        overwrite: bool,
        report: ImportReport,
    ) -> Self {
        let (changing, fields, faulty, flagged, remarks, skipped) = Default::default();
        let digest = Sha256::new();
        Self {
            shape,
            kind,
            max_faults,
            overwrite,
            report,
            changing,
            digest,
            fields,
            faulty,
            flagged,
            overwritten: Vec::new(),
            remarks,
            skipped,
        }
    }

    /// The same for two passes only if every row would write the same, over the same version of the
    /// same record. It leaves out whether flagged rows are overwritten, which is chosen afterwards.
    pub fn fingerprint(&self) -> String {
        let digest = self.digest.clone().chain_update(self.kind.slug()).finalize();
        // It may be typed after a flag, so it does not start with a dash.
        format!("p{}", URL_SAFE_NO_PAD.encode(&digest[..12]))
    }

    /// Counts a row, and gives what is to be written for it. `late` flags it for something that
    /// happened after the preview.
    pub fn add(&mut self, row: u64, verdict: Verdict, late: Option<RowFault>) -> Option<Planned> {
        self.digest.update(match &verdict {
            Verdict::Unchanged => format!("{row} unchanged\n"),
            Verdict::Repeat(first) => format!("{row} repeats {first}\n"),
            Verdict::Faulty(_) => format!("{row} faulty\n"),
            Verdict::Write(planned, flag) => {
                let Planned { stored, changes, .. } = &**planned;
                let (id, version) = stored.as_ref().map_or((0, 0), |old| (old.id.0, old.version.0));
                let is_flagged = flag.is_some() || late.is_some();
                format!("{row} {id} {version} {is_flagged} {}\n", encode(self.kind, changes))
            }
        });
        match verdict {
            Verdict::Unchanged => self.report.unchanged += 1,
            Verdict::Repeat(first) => self.repeat(row, first),
            Verdict::Faulty(faults) => {
                self.faulty.push(row);
                self.report.faulty += 1;
                self.list(faults);
            }
            Verdict::Write(planned, flag) => {
                self.changing.extend(planned.stored.as_ref().map(|stored| stored.base()));
                let Some(mut flag) = late.or(flag) else {
                    self.accept(row, &planned);
                    return Some(*planned);
                };
                flag.reason += &match &planned.stored {
                    Some(stored) => format!(
                        " An overwrite would change {} ({}).",
                        stored.name(),
                        self.in_words(&planned)
                    ),
                    None => format!(" An overwrite would add a new {}.", self.kind.singular()),
                };
                if self.overwrite {
                    self.overwritten
                        .extend(Some(flag).filter(|_| self.overwritten.len() < self.max_faults));
                    self.accept(row, &planned);
                    return Some(*planned);
                }
                self.flagged.push(row);
                self.report.flagged += 1;
                self.list(vec![flag]);
            }
        }
        None
    }

    /// Says a thing about the whole file, once.
    pub fn note(&mut self, note: String) {
        if self.report.notes.len() < NOTES && !self.report.notes.contains(&note) {
            self.report.notes.push(note);
        }
    }

    /// Says how a row was read.
    pub fn remark(&mut self, topic: &'static str, row: u64, said: &str) {
        let (listed, count) = self.remarks.entry(topic).or_default();
        *count += 1;
        listed.extend((*count <= REMARKS).then(|| format!("Row {row}: {said}")));
    }

    pub fn is_full(&self, topic: &str) -> bool {
        self.remarks.get(topic).is_some_and(|(_, count)| *count >= REMARKS)
    }

    pub fn leave_out(&mut self, said: String) {
        self.report.skipped += 1;
        self.skipped.extend(Some(said).filter(|_| self.report.skipped <= self.max_faults as u64));
    }

    /// It fares as the row that it repeats, less the writing.
    fn repeat(&mut self, row: u64, first: u64) {
        let (said, report) = (format!("It repeats row {first}."), &mut self.report);
        let count = match (self.faulty.contains(first), self.flagged.contains(first)) {
            (true, _) => &mut report.faulty,
            (_, true) => &mut report.flagged,
            _ => {
                report.unchanged += 1;
                return self.remark("repeats", row, &said);
            }
        };
        *count += 1;
        self.list(vec![RowFault {
            row,
            column: String::new(),
            value: String::new(),
            reason: said,
        }]);
    }

    /// Adds what is only known after the last row.
    pub fn finish(&mut self) {
        let skipped = (std::mem::take(&mut self.skipped), self.report.skipped);
        for (listed, count) in std::mem::take(&mut self.remarks).into_values().chain([skipped]) {
            let more = count - listed.len() as u64;
            self.report.notes.extend(listed);
            self.report
                .notes
                .extend((more > 0).then(|| format!("… and {} more like that.", grouped(more))));
        }
        for field in self.shape.editable_fields() {
            let Some([changed, cleared]) = self.fields.remove(field.key) else { continue };
            let parts = [("changed", changed), ("cleared", cleared)]
                .into_iter()
                .filter(|(_, count)| *count > 0);
            let parts: Vec<_> = parts
                .map(|(verb, count)| format!("{verb} for {}", self.kind.counted(count)))
                .collect();
            self.report.notes.push(format!("{}: {}.", field.label, parts.join(", and ")));
        }
    }

    /// For a report that lists its examples.
    pub fn note_unlisted(&mut self) {
        for (count, most, sort) in
            [(self.report.new, EXAMPLES.0, "new"), (self.report.changed, EXAMPLES.1, "changed")]
        {
            if count > most {
                self.report.notes.push(format!(
                    "Only the first {} of the {} {sort} records are listed.",
                    grouped(most),
                    grouped(count)
                ));
            }
        }
    }

    fn accept(&mut self, row: u64, planned: &Planned) {
        for (key, value) in planned.changes.iter().filter(|_| planned.stored.is_some()) {
            let mut counts = self.fields.remove(key).unwrap_or_default();
            counts[usize::from(value.is_empty())] += 1;
            self.fields.set(key.to_owned(), counts);
        }
        let (count, most) = match planned.stored {
            Some(_) => (&mut self.report.changed, EXAMPLES.1),
            None => (&mut self.report.new, EXAMPLES.0),
        };
        *count += 1;
        if *count <= most {
            let name = planned.stored.as_ref().map_or_else(
                || format!("New: {}", self.kind.name_of(&planned.changes)),
                |stored| stored.name().to_string(),
            );
            self.report.examples.push((row, name, self.in_words(planned)));
        }
    }

    fn in_words(&self, planned: &Planned) -> String {
        let line = |field: &Field| {
            let new = planned.changes.get(field.key)?;
            match &planned.stored {
                Some(stored) => Some(format!(
                    "{}: {} → {}",
                    field.label,
                    self.shape.in_words(field.key, stored.values.of(field.key)),
                    self.shape.in_words(field.key, new)
                )),
                None => (*new != field.default_value())
                    .then(|| format!("{}: {}", field.label, self.shape.shown(field, new))),
            }
        };
        self.shape
            .editable_fields()
            .filter_map(line)
            .map(|line| shortened(&line, 600))
            .collect::<Vec<_>>()
            .join("; ")
    }

    fn list(&mut self, faults: Vec<RowFault>) {
        for fault in faults {
            if self.report.faults.len() < self.max_faults {
                self.report.faults.push(fault)
            } else {
                self.report.unlisted += 1
            }
        }
    }
}
