//! One sheet of a whole workbook. Like a file of its own, it is planned whole and then written.

use std::{collections::HashMap, sync::Arc};

use registrar_domain::{Error, Id, Kind};
use registrar_sheets::{ColumnUse, Leaving, Reading, Unreadable};

use super::{
    WorkbookImport,
    deferred_links::{DeferredLink, Origin},
    lines::Asides,
    new_choices::with_choices,
    problems::MAX_FAULTS,
    report::ColumnOutcome,
    sampled::Sheet,
    teaching::Assignment,
};
use crate::{
    Result, StoreError,
    edits::rows,
    jobs::import::{
        Import, Progress,
        choices::SheetQuestions,
        mappings, read, roster,
        run::Run,
        spool::Spool,
        trial::Trial,
        workbook_context::{Waiting, WorkbookContext, Written},
    },
    queries::history::waitlist_moves,
};

impl WorkbookImport<'_> {
    /// `keys` are those of the fields for its kind's samples. It `is_last` if no other has its kind.
    pub(super) async fn take_sheet(
        &mut self,
        at: usize,
        kind: Kind,
        keys: &[Option<&'static str>],
        written: &mut Written,
        is_last: bool,
    ) -> Result<()> {
        let (sheet, guidance) = (&mut self.sheets[at], &mut self.guidance[at]);
        for (index, used) in &sheet.spare {
            match used {
                ColumnUse::Field(place) => {
                    guidance.fields.extend(keys[*place].map(|key| (*index, key)));
                    let had_field =
                        keys[*place].filter(|key| self.surveyed.shape(kind).field(key).is_some());
                    let column =
                        sheet.report.columns.iter_mut().find(|column| column.index == *index);
                    column
                        .zip(had_field)
                        .into_iter()
                        .for_each(|(column, key)| column.fate = ColumnOutcome::Read(key.into()));
                }
                ColumnUse::Assigning
                | ColumnUse::Grades
                | ColumnUse::TermGrades
                | ColumnUse::Ids(_) => guidance.passed_on.push(*index),
                ColumnUse::Private | ColumnUse::None(_) => {}
            }
        }
        match self.plan_and_write(at, kind, written, is_last).await {
            // Nothing of it is written before its last row is read.
            Err(StoreError::Told(Error::BadRequest(why))) => {
                self.sheets[at].report.stopped = Some(why)
            }
            done => done?,
        }
        Ok(())
    }

    async fn plan_and_write(
        &mut self,
        at: usize,
        kind: Kind,
        written: &mut Written,
        is_last: bool,
    ) -> Result<()> {
        let (sheet, guidance) = (self.sheets[at].clone(), self.guidance[at].clone());
        let (surveyed, shape, mut options) =
            (self.surveyed.shape(kind), self.tx.shape(kind), sheet.decided.options.clone());
        self.supply_fixed(kind, &mut options.fixed).await?;
        let import = Import {
            kind,
            file: sheet.file.clone(),
            options: options.clone(),
            max_faults: MAX_FAULTS,
            progress: Progress::default(),
        };
        let survey_as = move |shape| {
            let (sheet, guidance) = (sheet.clone(), guidance.clone());
            move || sheet.survey(surveyed, shape, guidance)
        };
        let mut reading = self.read_sheet(at, read(survey_as(shape), &options, None)).await?;
        let (new_choices, mut policy) = (self.new_choices(&reading), self.tx.policy.clone());
        if !new_choices.is_empty() {
            let widened = with_choices(shape, &new_choices);
            policy.college = widened.college;
            reading = self.read_sheet(at, read(survey_as(widened), &options, None)).await?;
        }
        let mut trial = Trial::of(&mut self.tx.db, &reading, &options).await?;
        if let Some((index, _)) = &trial.misfit {
            let column =
                self.sheets[at].report.columns.iter_mut().find(|column| column.index == *index);
            column.into_iter().for_each(|column| {
                column.fate = ColumnOutcome::LeftOut("nothing that it names is there".into())
            });
            let survey = survey_as(policy.college.shape(kind));
            reading = self.read_sheet(at, read(survey, &options, trial.misfit.clone())).await?;
        }
        self.sheets[at].report.unwanted = reading.unwanted_rows().collect();
        trial.asking = SheetQuestions::new(&self.choices, &reading);
        let Sheet { report, decided, .. } = &self.sheets[at];
        let mapping = reading.survey.mapping(|index| decided.freed.contains_key(&index));
        if let Some(mapping) = mapping.filter(|_| !report.is_read_again) {
            mappings::remember(&mut self.tx.db, &mapping).await?;
        }
        let mut run = Run::new(&mut self.tx.db, policy, import, &reading, trial, None).await?;
        run.workbook = WorkbookContext {
            awaited: self.awaited.clone(),
            overtaken: self.overtaken(kind).await?,
            matched: self
                .seen
                .as_ref()
                .and_then(|seen| seen.matched.get(at))
                .cloned()
                .unwrap_or_default(),
            written: std::mem::take(written),
            eased: self.eased(kind),
            new_choices,
            ..WorkbookContext::default()
        };
        self.show_writes_to_merge().await?;
        let (spool, asides) = self.plan(at, &mut run, reading).await?;
        self.add_choices(shape, std::mem::take(&mut run.workbook.new_choices)).await?;
        *written = std::mem::take(&mut run.workbook.written);
        written.keys.extend(run.headers.keys().chain(asides.graded_by.map(|_| &"grade")));

        let waiting = std::mem::take(&mut run.workbook.waiting);
        let mut ids: HashMap<u64, Option<Id>> = waiting
            .iter()
            .map(|one| one.row)
            .chain(asides.exported.keys().copied())
            .map(|row| (row, None))
            .collect();
        // A preview need not write what nothing later looks for, which is most of a large workbook.
        let is_named = kind != Kind::Enrollments
            && (self.awaited.len() > 1 || !self.later.is_empty() || kind != Kind::Students);
        // The waitlists' moves depend on the seats that it takes and frees.
        let is_skipped = self.tx.is_rehearsing()
            && is_last
            && waiting.is_empty()
            && !is_named
            && !waitlist_moves::is_anyone_waiting(&mut self.tx.db).await?;
        self.tx.reserved = std::mem::take(&mut run.planning.claims);
        self.write(at, kind, spool, &run.tally.leaving, is_skipped, |row, id| {
            ids.entry(row).and_modify(|known| *known = Some(id));
            written.records.extend((!is_last).then_some(id));
        })
        .await?;
        self.tx.reserved = Default::default();
        run.schedule.forget_rows_left_out(&run.tally);
        run.schedule.pair_labs(self.tx).await?;

        self.contacts
            .extend(asides.exported.iter().filter_map(|(row, there)| Some((*there, ids[row]?))));
        let later = |Waiting { row, field, text, was, version }| {
            let origin = Origin { sheet: at, row, column: run.header_of(field.key), text };
            Some(DeferredLink {
                origin,
                kind,
                record: ids[&row]?,
                field,
                was,
                version,
                exported: asides.linked.get(&(row, field.key)).copied(),
            })
        };
        self.later.extend(waiting.into_iter().filter_map(later));
        let is_in = |one: &Assignment| {
            !run.tally.faulty.contains(one.origin.row)
                && !run.tally.flagged.contains(one.origin.row)
                && !run.tally.gone.contains(one.origin.row)
        };
        let Asides { assignments, .. } = asides;
        self.assignments.extend(assignments.into_iter().filter(is_in));
        std::mem::take(&mut run.workbook.wanted)
            .into_iter()
            .for_each(|key| self.want_optional(kind, key));
        self.conclude(at, run);
        Ok(())
    }

    /// Waits for the sheet's `reading`. If that fails for its dates, the report says so, for a page to ask.
    async fn read_sheet(
        &mut self,
        at: usize,
        reading: impl Future<Output = Result<Result<Arc<Reading>, Unreadable>>>,
    ) -> Result<Arc<Reading>> {
        let reading = self.tx.waiting_for(reading).await??;
        if let Err(Unreadable::AmbiguousDates(dates)) = &reading {
            self.sheets[at].report.ambiguous_dates = Some(dates.clone());
        }
        Ok(reading.map_err(|why| why.told_to(self.choices.audience))?)
    }

    /// `wrote` hears of each row's record.
    async fn write(
        &mut self,
        at: usize,
        kind: Kind,
        spool: Spool,
        leaving: &HashMap<u64, Leaving>,
        is_skipped: bool,
        mut wrote: impl FnMut(u64, Id),
    ) -> Result<()> {
        for chunk in spool.chunks()? {
            let chunk = chunk?;
            for (row, planned) in &chunk {
                self.digest.write(
                    planned.stored.as_ref().map(|stored| stored.base()),
                    &planned.changes,
                    self.tx.shape(kind),
                );
                match planned.stored {
                    Some(_) => self.sheets[at].report.changed_rows.push(*row),
                    None => self.added.add(kind),
                }
            }
            let chunk = match is_skipped {
                true => Vec::new(),
                false => roster::delete_dropped(self.tx, leaving, chunk).await?,
            };
            let (rows, planned): (Vec<u64>, Vec<_>) = chunk.into_iter().unzip();
            let records = rows::write_planned(self.tx, kind, planned).await?;
            rows.into_iter().zip(records).for_each(|(row, record)| wrote(row, record.id));
        }
        Ok(())
    }

    fn conclude(&mut self, at: usize, run: Run) {
        let (mut tally, report) = (run.tally, &mut self.sheets[at].report);
        self.faults[at].extend(tally.take_faults());
        self.digest.note(&tally.drops.after(tally.report.summary()));
        self.report.disputes.extend(&report.name, tally.disputes);
        (report.rows, report.drops) = (tally.report, tally.drops);
        self.report.questions.merge(run.asking.questions);
        self.report.seen.matched[at] = run.matched;
    }
}
