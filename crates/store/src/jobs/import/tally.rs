//! Adding up the verdicts on a file's rows: the report that people read, and its fingerprint.

use std::collections::{BTreeMap, HashMap};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_domain::{
    Base, ByField, Field, ImportReport, Kind, RowFault, Shape, grouped, text::shortened,
};
use registrar_sheets::Leaving;
use sha2::{Digest, Sha256};

use super::{
    fault_kind::{FaultKind, SortedFault},
    merging::{Disputes, MergedRow, NewBase},
    roster::Drops,
    row_set::RowSet,
};
use crate::{edits::planned::Planned, mapping::log::encode};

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
    Faulty(Vec<SortedFault>),
    /// With the reason why it takes an overwrite, if it does.
    Write(Box<Planned>, Option<RowFault>),
}

pub struct Tally {
    shape: Shape,
    kind: Kind,
    max_faults: usize,
    overwrite: bool,
    pub report: ImportReport,
    /// One for each of the report's faults.
    fault_kinds: Vec<FaultKind>,
    /// The stored records that rows would change.
    pub changing: Vec<Base>,
    digest: Sha256,
    /// By field: in how many records it is given another value, and in how many it is cleared.
    fields: ByField<[u64; 2]>,
    pub faulty: RowSet,
    pub flagged: RowSet,
    /// The rows whose records are not added again.
    pub gone: RowSet,
    pub disputes: Disputes,
    /// The rows of a roster that free their enrollments' seats, if they are written.
    pub leaving: HashMap<u64, Leaving>,
    pub drops: Drops,
    /// What the rows so far gave but do not write.
    pub bases: Vec<NewBase>,
    /// The flags of the rows that were written all the same.
    overwritten: Vec<RowFault>,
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
            fault_kinds: Vec::new(),
            changing,
            digest,
            fields,
            faulty,
            flagged,
            gone: RowSet::default(),
            disputes: Disputes::default(),
            leaving: HashMap::new(),
            drops: Drops::default(),
            bases: Vec::new(),
            overwritten: Vec::new(),
            remarks,
            skipped,
        }
    }

    /// The same for two passes only if every row would write the same, over the same version of the
    /// same record. It leaves out whether flagged rows are overwritten and how disputes are settled,
    /// which is chosen afterwards.
    pub fn fingerprint(&self) -> String {
        let digest = self.digest.clone().chain_update(self.kind.slug()).finalize();
        // It may be typed after a flag, so it does not start with a dash.
        format!("p{}", URL_SAFE_NO_PAD.encode(&digest[..12]))
    }

    /// Counts a row, and gives what is to be written for it. `late` flags it for something that
    /// happened after the preview.
    pub fn add(
        &mut self,
        row: u64,
        verdict: Verdict,
        late: Option<RowFault>,
        mut merged: MergedRow,
    ) -> Option<Planned> {
        if matches!(verdict, Verdict::Repeat(_)) {
            merged = MergedRow::default();
        } else if merged.stays_gone() {
            self.gone.push(row);
        }
        let ids = Vec::from_iter(merged.disputes.iter().map(|dispute| dispute.id.as_str()));
        self.digest.update(match &verdict {
            _ if !ids.is_empty() => format!("{row} disputes {} {}\n", ids.join(" "), merged.asked),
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
        let is_open = merged.disputes.iter().any(|dispute| dispute.side.is_none());
        merged.disputes.into_iter().for_each(|dispute| self.disputes.add(dispute));
        let written = match &verdict {
            Verdict::Write(planned, _) => planned.stored.as_ref().map(|stored| stored.base()),
            _ => None,
        };
        self.changing.extend(written.or(merged.disputed));
        let is_unchanged = matches!(verdict, Verdict::Unchanged);
        let planned = self.count(row, verdict, late, is_open);
        // A row that is left out has to come up again in the next import.
        self.bases.extend(merged.base.filter(|_| is_unchanged || planned.is_some()));
        planned
    }

    /// A row `is_open` while it has a conflict that is not settled.
    fn count(
        &mut self,
        row: u64,
        verdict: Verdict,
        late: Option<RowFault>,
        is_open: bool,
    ) -> Option<Planned> {
        match verdict {
            Verdict::Unchanged => self.report.unchanged += 1,
            Verdict::Repeat(first) => self.repeat(row, first),
            Verdict::Faulty(faults) => {
                self.faulty.push(row);
                self.report.faulty += 1;
                self.list(faults);
            }
            Verdict::Write(_, None) if is_open && late.is_none() => self.flag(row),
            Verdict::Write(planned, flag) => {
                let Some(mut flag) = late.or(flag) else {
                    self.accept(row, &planned);
                    return Some(*planned);
                };
                flag.reason += &match &planned.stored {
                    Some(stored) if self.leaving.get(&row) == Some(&Leaving::Dropped) => {
                        format!(" An overwrite would drop {}.", stored.name())
                    }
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
                self.flag(row);
                self.list(vec![(FaultKind::InDoubt, flag)]);
            }
        }
        None
    }

    fn flag(&mut self, row: u64) {
        self.flagged.push(row);
        self.report.flagged += 1;
    }

    /// The report with its disputes, for a reader who is not shown those apart.
    pub fn into_full_report(mut self) -> ImportReport {
        let open = self.disputes.listed.iter().filter(|dispute| dispute.side.is_none());
        let conflicts = Vec::from_iter(open.map(|dispute| RowFault {
            row: dispute.row,
            column: dispute.field.clone(),
            value: dispute.given.trim_matches(['“', '”']).into(),
            reason: dispute.in_words(),
        }));
        self.list(FaultKind::InDoubt.all(conflicts));
        self.report.faults.sort_by_key(|fault| fault.row);
        self.report.notes.extend(self.disputes.notes());
        self.report
    }

    /// Takes the faults out of the report, followed by the flags of the rows that were written all the same.
    pub fn take_faults(&mut self) -> Vec<SortedFault> {
        let listed = self.fault_kinds.drain(..).zip(self.report.faults.drain(..));
        // A row with several grades makes several records. No overwrite helps it while one is faulty.
        let listed = listed.map(|(kind, fault)| match kind {
            FaultKind::InDoubt if self.faulty.contains(fault.row) => (FaultKind::Invalid, fault),
            _ => (kind, fault),
        });
        listed.chain(self.overwritten.drain(..).map(|flag| (FaultKind::InDoubt, flag))).collect()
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
        self.list(vec![(
            FaultKind::Repeat,
            RowFault { row, column: String::new(), value: String::new(), reason: said },
        )]);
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
        if let Some((stored, how)) = planned.stored.as_ref().zip(self.leaving.get(&row)) {
            let (count, what) = match how {
                Leaving::Dropped => (&mut self.drops.dropped, "Dropped".into()),
                _ => {
                    let what = format!("Withdrawn. {}", self.in_words(planned));
                    (&mut self.drops.withdrawn, what)
                }
            };
            *count += 1;
            let example = (row, stored.name().to_string(), what);
            return self.report.examples.extend((*count <= EXAMPLES.1).then_some(example));
        }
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

    fn list(&mut self, faults: Vec<SortedFault>) {
        for (kind, fault) in faults {
            if self.report.faults.len() < self.max_faults {
                self.fault_kinds.push(kind);
                self.report.faults.push(fault)
            } else {
                self.report.unlisted += 1
            }
        }
    }
}
