//! One pass over a file, which writes nothing: each row becomes new, changed, unchanged, faulty or
//! flagged.

mod leaving;
mod linking;

use std::{
    collections::{HashMap, HashSet},
    hash::{BuildHasher, RandomState},
};

use registrar_domain::{
    Edit, Enrollment, Field, ImportReport, ImportRow, Kind, Reason, RowFault, Shape, Values,
};
use registrar_sheets::{Audience, Entry, Line, Reading, Suspect, short};

use self::leaving::Leaver;
use super::{
    Import,
    choices::SheetQuestions,
    fault_kind::{FaultKind, SortedFault},
    found::{Found, Match, differences},
    identity::identity,
    matching,
    merging::{MergedRow, ThreeWayMerge},
    people,
    references::fixed_values,
    roster::Roster,
    row_set::RowSet,
    schedule::ScheduleLinks,
    seen::Seen,
    tally::{Tally, Verdict},
    trial::Trial,
    wordings::Wordings,
    workbook_context::WorkbookContext,
};
use crate::{
    Result,
    database::Connection,
    edits::{
        plan::{ConflictMode, PlanningState, plan},
        planned::Planned,
    },
    mapping::log::encode,
    transaction::policy::WritePolicy,
};

pub struct Run {
    pub kind: Kind,
    pub shape: Shape,
    pub import: Import,
    pub tally: Tally,
    /// The rows that are about a stored record.
    pub matched: RowSet,
    pub planning: PlanningState,
    pub rows_in_all: u64,
    pub previewed: Option<Seen>,
    pub workbook: WorkbookContext,
    pub asking: SheetQuestions,
    pub schedule: ScheduleLinks,
    roster: Roster,
    wordings: Wordings,
    policy: WritePolicy,
    pub headers: HashMap<&'static str, String>,
    /// The required fields that the file has been said to lack.
    lacking: HashSet<&'static str>,
    fixed: Values,
    is_encoding_guessed: bool,
    /// By a hash of the record that a row is about: the row's number, and a hash of its values.
    seen: HashMap<u64, (u64, u64)>,
    /// By a hash of its values: how often a row that is only a name has come again.
    namesakes: HashMap<u64, usize>,
    hasher: RandomState,
}

impl Run {
    pub async fn new(
        db: &mut Connection,
        policy: WritePolicy,
        import: Import,
        reading: &Reading,
        trial: Trial,
        previewed: Option<Seen>,
    ) -> Result<Self> {
        let (kind, columns) = (import.kind, &reading.survey.columns);
        let shape = policy.college.shape(kind);
        let read = columns.iter().filter_map(|column| Some((column.key?, column.header.clone())));
        let mut headers: HashMap<_, _> = read.collect();
        let givers = shape.editable_fields().filter_map(|field| {
            Some((field.key, reading.survey.column_for(field.key)?.header.clone()))
        });
        headers.extend(givers);
        let report = ImportReport {
            left_out: reading.left_out(),
            notes: reading
                .unwanted_rows()
                .map(|(_, said)| said)
                .take(20)
                .chain(advice_on_drops(&trial.asking))
                .chain(trial.wordings.count_in_words())
                .chain(reading.survey.notes.clone())
                .chain(advice_on_choices(reading, trial.asking.choices.audience))
                .collect(),
            ..ImportReport::default()
        };
        let mut planning = PlanningState::foreseeing();
        planning.catalogue = trial.catalogue;
        Ok(Self {
            kind,
            shape,
            tally: Tally::new(shape, import.max_faults, import.options.overwrite, report),
            matched: RowSet::default(),
            planning,
            rows_in_all: reading.rows,
            previewed,
            workbook: WorkbookContext::default(),
            asking: trial.asking,
            schedule: ScheduleLinks::default(),
            roster: Roster::new(db, &policy, kind, trial.siblings).await?,
            wordings: trial.wordings,
            policy,
            headers,
            lacking: HashSet::new(),
            fixed: fixed_values(db, shape, &import).await?,
            is_encoding_guessed: reading.survey.encoding_guess().is_some(),
            seen: HashMap::new(),
            namesakes: HashMap::new(),
            hasher: RandomState::new(),
            import,
        })
    }

    /// Adds a chunk of rows to the report, and returns what is to be written for them, by row.
    pub async fn plan(
        &mut self,
        db: &mut Connection,
        merging: &mut ThreeWayMerge,
        entries: Vec<Entry>,
    ) -> Result<Vec<(u64, Planned)>> {
        let mut lines = Vec::new();
        for entry in entries {
            match entry {
                Entry::Record(mut line) => {
                    line.notes.drain(..).for_each(|note| self.tally.note(note));
                    lines.push(*line);
                }
                Entry::LeftOut(said) => self.tally.leave_out(said),
            }
        }
        let (mut doubts, former_links) = self.link(db, merging, &mut lines).await?;
        self.pass_over(&mut lines);
        let (mut lines, faulty): (Vec<_>, Vec<_>) =
            lines.into_iter().partition(|line| line.row.faults.is_empty());
        let faults = |Line { row, suspects, .. }| {
            let suspected = suspects.into_iter().map(|suspect| (FaultKind::Suspect, suspect.fault));
            let unreadable = row.faults.into_iter().map(|fault| (FaultKind::Unreadable, fault));
            let verdict = Verdict::Faulty(unreadable.chain(suspected).collect());
            (row.row, verdict, None, MergedRow::default())
        };
        let mut verdicts: Vec<_> = faulty.into_iter().map(faults).collect();

        let mut matches = matching::find(db, self.shape, &mut lines, &self.fixed).await?;
        self.wordings.apply(&mut lines, &matches, &mut self.tally);
        let (mut edits, mut origins) = (Vec::new(), Vec::new());
        for leaver in self.take_leavers(db, merging, &mut lines, &mut matches).await? {
            let Leaver { row, asked, flag, late, merged } = leaver;
            match asked {
                Ok(edit) => {
                    origins.push((row, false, flag, late, merged));
                    edits.push(edit);
                }
                Err(verdict) => verdicts.push((row.row, verdict, None, merged)),
            }
        }
        merging.recall(db, self.shape, &lines, &mut matches, &self.fixed).await?;
        self.asking.settle_namesakes(db, self.shape, &lines, &mut matches).await?;
        let merged = merging.rows(db, self.shape, &mut lines, &mut matches).await?;
        matching::doubt_changes(db, self.shape, &lines, &mut matches).await?;
        for ((line, Match { found, doubt }), mut merged) in
            lines.into_iter().zip(matches).zip(merged)
        {
            let Line { row, suspects, remarks, .. } = line;
            remarks.into_iter().for_each(|(topic, said)| self.tally.remark(topic, row.row, &said));
            if let (Some(base), Some(_)) = (row.base, &doubt)
                && !matches!(&found, Found::One(stored) if stored.id == base.id)
            {
                self.tally.note("Some of this export's ids name nothing here, or other records. If it is from another installation, look closely at the changed rows too.".into());
            }
            let keyed = self.fixed.with(&row.values);
            let [flag, late] = [doubt, self.since_preview(&row, &found)]
                .map(|reason| reason.map(|reason| self.about(&row, &keyed, reason)));
            if matches!(found, Found::Gone(_, None)) && late.is_some() {
                merged = MergedRow::default();
            } else if merged.stays_gone() {
                verdicts.push((row.row, Verdict::Unchanged, None, merged));
                continue;
            }
            // Where the change shows as a dispute, to settle that is to have seen it.
            let late = late.filter(|_| self.import.options.overwrite || !merged.is_settled());
            let asked =
                clear(suspects, &row, &found).map_err(Verdict::Faulty).and_then(|suspicion| {
                    let edit = self.decide(&row, keyed, found)?;
                    let moved = self.writes_former_link(row.row, &edit, &former_links)?;
                    Ok((edit, flag.or(doubts.remove(&row.row)).or(suspicion).or(moved)))
                });
            match asked {
                Ok((mut edit, flag)) => {
                    let clash = self
                        .workbook
                        .contradiction(&edit)
                        .map(|why| self.about(&row, &row.values, why));
                    let is_new = edit.base.is_none();
                    if let Err(reason) = self.workbook.vet(&row, &mut edit, self.shape.fields()) {
                        verdicts.push((
                            row.row,
                            Verdict::Faulty(self.faults(&row, is_new, &reason)),
                            None,
                            merged,
                        ));
                        continue;
                    }
                    origins.push((row, is_new, flag.or(clash), late, merged));
                    edits.push(edit);
                }
                Err(verdict) => verdicts.push((row.row, verdict, None, merged)),
            }
        }
        let plan =
            plan(db, &self.policy, self.kind, edits, ConflictMode::STRICT, &mut self.planning)
                .await?;
        for ((row, is_new, flag, late, merged), entry) in origins.into_iter().zip(plan) {
            let verdict = match entry {
                // Prerequisites may differ from the stored ones in their spelling alone.
                Ok(planned) if self.kind == Kind::Courses && planned.changes.is_empty() => {
                    Verdict::Unchanged
                }
                Ok(planned) => Verdict::Write(planned.into(), flag),
                Err(reason) => Verdict::Faulty(self.faults(&row, is_new, &reason)),
            };
            verdicts.push((row.row, verdict, late, merged));
        }
        verdicts.sort_by_key(|(row, ..)| *row);
        let count =
            |(row, verdict, late, merged)| Some((row, self.tally.add(row, verdict, late, merged)?));
        let passed: Vec<(u64, Planned)> = verdicts.into_iter().filter_map(count).collect();
        merging.remember(&std::mem::take(&mut self.tally.bases))?;
        self.remark_on_namesakes(db, &passed).await?;
        Ok(passed)
    }

    /// In a large college most names have namesakes, so they are looked up only while they are listed.
    async fn remark_on_namesakes(
        &mut self,
        db: &mut Connection,
        passed: &[(u64, Planned)],
    ) -> Result<()> {
        const TOPIC: &str = "stored namesakes";
        let new = passed.iter().filter(|(_, planned)| planned.stored.is_none());
        let (rows, values): (Vec<u64>, Vec<&Values>) =
            new.map(|(row, planned)| (*row, &planned.changes)).unzip();
        if !self.kind.is_person() || rows.is_empty() {
            return Ok(());
        } else if self.tally.is_full(TOPIC) {
            self.tally.note("Further rows were not searched for namesakes.".into());
            return Ok(());
        }
        for (row, namesake) in
            rows.into_iter().zip(people::namesakes(db, self.kind, &values).await?)
        {
            let said = namesake.map(|namesake| format!("It adds a namesake of {namesake}."));
            said.into_iter().for_each(|said| self.tally.remark(TOPIC, row, &said));
        }
        Ok(())
    }

    /// The edit that a row asks for, or the verdict on one that asks for none.
    fn decide(&mut self, row: &ImportRow, keyed: Values, found: Found) -> Result<Edit, Verdict> {
        let content = self.hasher.hash_one(encode(self.kind, &row.values));
        let subject = match (&found, identity(self.kind, &keyed), row.base) {
            (Found::One(stored), ..) => self.hasher.hash_one(stored.id),
            // An export has a row for each record, however alike two people are.
            (_, None | Some(("email", _)), Some(base)) => self.hasher.hash_one((base.id, content)),
            (_, None, _) => content,
            // A student may have a course twice in a term, in two sections.
            (_, Some(identity), _) if self.kind == Kind::Enrollments => {
                self.hasher.hash_one((identity, keyed.of(Enrollment::SECTION).id()))
            }
            (_, Some(identity), _) => self.hasher.hash_one(identity),
        };
        let (first, same) = *self.seen.entry(subject).or_insert((row.row, content));
        let (kind, refused) = match found {
            // Each such row is one person, and is about the next stored one that is like it.
            Found::Namesakes(stored) => {
                let earlier = if first == row.row {
                    0
                } else {
                    *self.namesakes.entry(content).and_modify(|count| *count += 1).or_insert(1)
                };
                if earlier < stored {
                    self.matched.push(row.row);
                    return Err(Verdict::Unchanged);
                } else if earlier > 0 {
                    let said = format!(
                        "It is just like row {first}, and was taken for a namesake: {}.",
                        self.kind.name_of(&keyed)
                    );
                    self.tally.remark("namesakes", row.row, &said);
                }
                return Ok(Edit::add(self.kind, keyed));
            }
            _ if first != row.row && same == content => return Err(Verdict::Repeat(first)),
            _ if first != row.row => (
                FaultKind::Contradictory,
                format!("Row {first} is about the same record, with other values."),
            ),
            Found::Several if self.kind == Kind::Enrollments => (
                FaultKind::Ambiguous,
                "The student has this course more than once in this term. Give the section.".into(),
            ),
            Found::Several => {
                (FaultKind::Ambiguous, format!("Several {} have this email address.", self.kind))
            }
            Found::One(stored) => {
                self.matched.push(row.row);
                let edit = Edit::change(&stored, differences(&row.values, &stored));
                if let Some(fault) = self.respelled_by_guess(row, &edit, &stored.values) {
                    return Err(Verdict::Faulty(vec![(FaultKind::Suspect, fault)]));
                }
                return Some(edit).filter(|edit| !edit.values.is_empty()).ok_or(Verdict::Unchanged);
            }
            Found::None | Found::Gone(..)
                if row.base.is_none()
                    && let Some(why) = self.roster.lacks_section(row.row, &keyed) =>
            {
                let fault = self.fault(row.row, Enrollment::SECTION, String::new(), why.into());
                return Err(Verdict::Faulty(vec![(FaultKind::Invalid, fault)]));
            }
            Found::None | Found::Gone(..) => return Ok(Edit::add(self.kind, keyed)),
        };
        Err(Verdict::Faulty(vec![(kind, self.about(row, &keyed, refused))]))
    }

    /// A wrong guess at the encoding makes every stored name with an accent look changed.
    fn respelled_by_guess(
        &self,
        row: &ImportRow,
        edit: &Edit,
        stored: &Values,
    ) -> Option<RowFault> {
        let mut changed = edit.values.iter().filter(|_| self.is_encoding_guessed);
        let (key, value) = changed.find(|(key, value)| {
            !value.as_str().is_ascii() && !stored.of(key).as_str().is_ascii()
        })?;
        let reason = format!(
            "It would replace “{}”, but the file's encoding is only a guess. Choose the encoding.",
            short(stored.of(key).as_str())
        );
        Some(self.fault(row.row, key, value.to_string(), reason))
    }

    /// What has happened to a row's record that its preview did not show.
    fn since_preview(&self, row: &ImportRow, found: &Found) -> Option<String> {
        let Some(seen) = &self.previewed else {
            return self.workbook.since_preview(row.row, found);
        };
        let seen = seen.rows.as_ref()?;
        match found {
            Found::One(stored) if !seen.changing.contains(&stored.base()) => {
                Some(format!("{} was changed after the preview.", stored.name()))
            }
            Found::None | Found::Gone(..) | Found::Namesakes(_)
                if seen.matched.contains(row.row) =>
            {
                Some("Its record was deleted, or got another key, after the preview.".into())
            }
            _ => None,
        }
    }

    /// A column that the file lacks is named once, at the first row that needs it.
    fn faults(&mut self, row: &ImportRow, is_new: bool, reason: &Reason) -> Vec<SortedFault> {
        let kind = FaultKind::of(reason);
        let (Reason::Invalid(problems) | Reason::Duplicate(problems)) = reason else {
            let key = if matches!(reason, Reason::Refused(_)) { "section" } else { "" };
            let value = row.values.of(key).to_string();
            return vec![(kind, self.fault(row.row, key, value, reason.in_words()))];
        };
        let fault = |(key, why): (&str, &String)| {
            let is_given =
                self.headers.contains_key(key) || row.values.has(key) || self.fixed.has(key);
            let is_required =
                |field: &&Field| field.required || self.import.kind.may_be_optional(field.key);
            let Some(lacking) =
                self.shape.field(key).filter(is_required).filter(|_| is_new && !is_given)
            else {
                let value = row.values.of(key).to_string();
                return Some((kind, self.fault(row.row, key, value, why.clone())));
            };
            self.lacking.insert(lacking.key).then_some((
                FaultKind::NoColumn,
                RowFault {
                    row: row.row,
                    column: lacking.label.into(),
                    value: String::new(),
                    reason: format!(
                        "{why} The file has no such column: map one, or give a fixed value."
                    ),
                },
            ))
        };
        problems.iter().filter_map(fault).collect()
    }

    /// A fault of the row as a whole, shown in the column that says which record it is about.
    fn about(&self, row: &ImportRow, keyed: &Values, reason: String) -> RowFault {
        let (key, _) = identity(self.kind, keyed).unwrap_or_default();
        self.fault(row.row, key, keyed.of(key).to_string(), reason)
    }

    fn fault(&self, row: u64, key: &str, value: String, reason: String) -> RowFault {
        RowFault { row, column: self.header_of(key), value: short(&value), reason }
    }

    /// The header of a field's column, or where it has none, the field's label.
    pub fn header_of(&self, key: &str) -> String {
        let label = || self.shape.field(key).map_or(key, |field| field.label).to_owned();
        self.headers.get(key).cloned().unwrap_or_else(label)
    }
}

/// A file of one kind takes no proposals, so its report says where to find them.
fn advice_on_choices(reading: &Reading, audience: Audience) -> Option<String> {
    let (field, text) = reading.unknown_choices().first()?;
    Some(format!(
        "“{text}” is not among the choices of {}. An administrator can add new choices with “Propose fields for the other columns”{}.",
        field.label,
        audience.or_with("--accept")
    ))
}

fn advice_on_drops(SheetQuestions { questions, choices, .. }: &SheetQuestions) -> Option<String> {
    (questions.may_have_drops && !choices.apply_drops).then(|| {
        format!(
            "Rows that are marked dropped or withdrawn free their seats only if you say so: in the preview{}.",
            choices.audience.or_with("--apply-drops")
        )
    })
}

/// A value that looks damaged is a fault, unless its record has it already. In an export it may have
/// been stored so elsewhere, and gives a flag.
fn clear(
    suspects: Vec<Suspect>,
    row: &ImportRow,
    found: &Found,
) -> Result<Option<RowFault>, Vec<SortedFault>> {
    let is_exported = row.base.is_some() && matches!(found, Found::None);
    let is_right = |suspect: &Suspect| match found {
        Found::One(stored) => {
            let changed = differences(&row.values, stored);
            let is_name = |key: &str| suspect.key == "name" && key.ends_with("_name");
            changed.iter().all(|(key, _)| key != suspect.key && !is_name(key))
        }
        Found::Namesakes(stored) => *stored > 0,
        _ => is_exported && suspect.may_be_exported,
    };
    let faults: Vec<RowFault> = suspects
        .into_iter()
        .filter(|suspect| !is_right(suspect))
        .map(|suspect| suspect.fault)
        .collect();
    if faults.is_empty() || is_exported {
        Ok(faults.into_iter().next())
    } else {
        Err(FaultKind::Suspect.all(faults))
    }
}
