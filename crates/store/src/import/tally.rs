//! Adding up the verdicts on a file's rows: the report that people read, and its fingerprint.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_domain::{Base, Field, ImportReport, Kind, RowFault};
use sha2::{Digest, Sha256};

use crate::write::{log::encode, plan::Planned};

const EXAMPLES: u64 = 50;

pub enum Verdict {
    Unchanged,
    Faulty(Vec<RowFault>),
    /// With the reason why it takes an overwrite, if it does.
    Write(Planned, Option<RowFault>),
}

pub struct Tally {
    kind: Kind,
    max_faults: usize,
    overwrite: bool,
    pub report: ImportReport,
    /// The stored records that rows would change.
    pub changing: Vec<Base>,
    digest: Sha256,
}

impl Tally {
    pub fn new(kind: Kind, max_faults: usize, overwrite: bool, report: ImportReport) -> Self {
        Self { kind, max_faults, overwrite, report, changing: Vec::new(), digest: Sha256::new() }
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
            Verdict::Faulty(_) => format!("{row} faulty\n"),
            Verdict::Write(Planned { stored, changes, .. }, flag) => {
                let (id, version) = stored.as_ref().map_or((0, 0), |old| (old.id.0, old.version.0));
                let is_flagged = flag.is_some() || late.is_some();
                format!("{row} {id} {version} {is_flagged} {}\n", encode(self.kind, changes))
            }
        });
        match verdict {
            Verdict::Unchanged => self.report.unchanged += 1,
            Verdict::Faulty(faults) => {
                self.report.faulty += 1;
                self.list(faults);
            }
            Verdict::Write(planned, flag) => {
                self.changing.extend(planned.stored.as_ref().map(|stored| stored.base()));
                let Some(mut flag) = late.or(flag).filter(|_| !self.overwrite) else {
                    self.accept(row, &planned);
                    return Some(planned);
                };
                flag.reason += &match &planned.stored {
                    Some(stored) => format!(
                        " An overwrite would change {} ({}).",
                        stored.name(),
                        self.in_words(&planned)
                    ),
                    None => format!(" An overwrite would add a new {}.", self.kind.singular()),
                };
                self.report.flagged += 1;
                self.list(vec![flag]);
            }
        }
        None
    }

    fn accept(&mut self, row: u64, planned: &Planned) {
        let count =
            if planned.stored.is_some() { &mut self.report.changed } else { &mut self.report.new };
        *count += 1;
        if *count <= EXAMPLES {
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
                    stored.values.of(field.key).in_words(),
                    new.in_words()
                )),
                None => (!new.is_empty()).then(|| format!("{}: {new}", field.label)),
            }
        };
        self.kind.editable_fields().filter_map(line).collect::<Vec<_>>().join("; ")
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
