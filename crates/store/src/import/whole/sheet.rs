//! One sheet of a whole workbook. Like a file of its own, it is planned whole and then written.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use registrar_domain::{Error, Field, Id, Kind, Link, RowFault, Value};
use registrar_sheets::{Entry, Guidance, Line, Reading, Use};

use super::{
    Intake,
    later::{Assignment, Later, Origin},
    look::Sheet,
    names::Names,
    report::Fate,
};
use crate::{
    Fault, Result,
    import::{Import, Progress, among::Among, chunks_of, run::Run, spool::Spool},
};

/// Of each sheet. Corrections reach those that are listed.
pub const MAX_FAULTS: usize = 10_000;

impl Intake<'_> {
    /// `keys` are those of the fields for its kind's samples. `written` gains the records that it writes.
    pub(super) async fn take_sheet(
        &mut self,
        at: usize,
        kind: Kind,
        keys: &[Option<&'static str>],
        written: &mut HashSet<Id>,
    ) -> Result<()> {
        let sheet = &mut self.sheets[at];
        for (index, used) in &sheet.spare {
            let Use::Field(place) = used else { continue };
            let had_field =
                keys[*place].filter(|key| self.surveyed.shape(kind).field(key).is_some());
            let column = sheet.report.columns.iter_mut().find(|column| column.index == *index);
            column
                .zip(had_field)
                .into_iter()
                .for_each(|(column, key)| column.fate = Fate::Read(key.into()));
        }
        let field = |(index, used): &(usize, Use)| match used {
            Use::Field(place) => Some((*index, keys[*place]?)),
            _ => None,
        };
        self.guidance[at] = Guidance {
            fields: sheet.spare.iter().filter_map(field).collect(),
            passed_on: sheet
                .spare
                .iter()
                .filter(|(_, used)| *used == Use::Assigning)
                .map(|(index, _)| *index)
                .collect(),
            is_one_of_all: self.decisions.only.is_none(),
            ..Guidance::default()
        };
        match self.plan_and_write(at, kind, written).await {
            // Nothing of it is written before its last row is read.
            Err(Fault::Told(Error::BadRequest(why))) => self.sheets[at].report.stopped = Some(why),
            done => done?,
        }
        Ok(())
    }

    async fn plan_and_write(
        &mut self,
        at: usize,
        kind: Kind,
        written: &mut HashSet<Id>,
    ) -> Result<()> {
        let (sheet, guidance) = (self.sheets[at].clone(), self.guidance[at].clone());
        let (surveyed, shape, options) =
            (self.surveyed.shape(kind), self.writer.shape(kind), sheet.decided.options.clone());
        let import = Import {
            kind,
            file: sheet.file.clone(),
            options: options.clone(),
            max_faults: MAX_FAULTS,
            progress: Progress::default(),
        };
        let reading = tokio::task::spawn_blocking(move || {
            Reading::of(sheet.survey(surveyed, shape, guidance)?, kind, &options)
        });
        let reading = Arc::new(self.writer.waiting_for(reading).await???);
        let mut run =
            Run::new(&mut self.writer.db, self.writer.rules.clone(), import, &reading, None)
                .await?;
        run.among = Among {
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
            ..Among::default()
        };
        let (spool, assignments) = self.plan(at, &mut run, reading).await?;
        *written = std::mem::take(&mut run.among.written);

        let waiting = std::mem::take(&mut run.among.waiting);
        let mut ids: HashMap<u64, Option<Id>> =
            waiting.iter().map(|(row, ..)| (*row, None)).collect();
        self.writer.reserved = std::mem::take(&mut run.claims);
        for chunk in spool.chunks()? {
            let (rows, planned): (Vec<u64>, Vec<_>) = chunk?.into_iter().unzip();
            for (row, planned) in rows.iter().zip(&planned) {
                self.digest.write(
                    planned.stored.as_ref().map(|stored| stored.base()),
                    &planned.changes,
                    shape,
                );
                match planned.stored {
                    Some(_) => self.sheets[at].report.changed_rows.push(*row),
                    None => self.added.add(kind),
                }
            }
            for (row, record) in
                rows.into_iter().zip(self.writer.write_planned(kind, planned).await?)
            {
                ids.entry(row).and_modify(|id| *id = Some(record.id));
                written.insert(record.id);
            }
        }
        self.writer.reserved = Default::default();
        let later = |(row, field, text): (u64, &'static Field, String)| {
            let origin = Origin { sheet: at, row, column: run.header_of(field.key), text };
            Some(Later { origin, kind, record: ids[&row]?, field })
        };
        self.later.extend(waiting.into_iter().filter_map(later));
        let is_in = |one: &Assignment| {
            !run.tally.faulty.contains(one.origin.row)
                && !run.tally.flagged.contains(one.origin.row)
        };
        self.assignments.extend(assignments.into_iter().filter(is_in));
        std::mem::take(&mut run.among.wanted)
            .into_iter()
            .for_each(|key| self.want_optional(kind, key));
        self.conclude(at, run);
        Ok(())
    }

    async fn plan(
        &mut self,
        at: usize,
        run: &mut Run,
        reading: Arc<Reading>,
    ) -> Result<(Spool, Vec<Assignment>)> {
        let (mut spool, mut assignments, mut names, kind) =
            (Spool::new(), Vec::new(), Names::default(), run.kind);
        let sheet = self.sheets[at].clone();
        let lacks = |key: &str| {
            reading.survey.column_for(key).is_none()
                && sheet.decided.options.fixed.iter().all(|(fixed, _)| fixed != key)
        };
        let course = match kind {
            Kind::Enrollments if lacks("course") => self.course_called(&sheet, &mut names).await?,
            _ => None,
        };
        let (mut chunks, awaited) = (chunks_of(reading.clone()), self.awaited.clone());
        while let Some(mut chunk) = self.writer.waiting_for(chunks.recv()).await?.transpose()? {
            let records = chunk.iter_mut().filter_map(|entry| {
                if let Entry::Record(line) = entry { Some(&mut **line) } else { None }
            });
            let mut lines: Vec<&mut Line> = records.collect();
            for line in &mut lines {
                if let Some((text, link)) =
                    course.as_ref().filter(|_| line.row.values.of("course").is_empty())
                {
                    line.row.values.set("course", Value::text(text));
                    line.notes
                        .push(format!("The course {} was taken from the sheet's name.", link.name));
                }
                for (index, text) in std::mem::take(&mut line.passed_on)
                    .into_iter()
                    .filter(|(_, text)| !text.is_empty())
                {
                    let column = reading.survey.columns.iter().find(|column| column.index == index);
                    let origin = Origin {
                        sheet: at,
                        row: line.row.row,
                        column: column.map(|column| column.header.clone()).unwrap_or_default(),
                        text,
                    };
                    assignments.push(Assignment {
                        origin,
                        course: line.row.values.of("number").to_string(),
                    });
                }
            }
            if kind == Kind::Courses && lacks("department") {
                self.place_courses(&mut lines).await?;
            }
            self.prepare(kind, &mut lines, &mut names, &awaited).await?;
            spool.push(&run.plan(&mut self.writer.db, chunk).await?)?;
        }
        run.tally.finish();
        Ok((spool, assignments))
    }

    /// The course that a gradebook's tab or file is called after, with the text that names it.
    async fn course_called(
        &mut self,
        sheet: &Sheet,
        names: &mut Names,
    ) -> Result<Option<(String, Link)>> {
        for name in sheet.decided.options.sheet.iter().chain([&sheet.title]) {
            let words: Vec<&str> = name.split([' ', '_']).filter(|word| !word.is_empty()).collect();
            for text in (1..=words.len().min(8)).rev().map(|count| words[..count].join(" ")) {
                if let Ok(known) =
                    names.find(&mut self.writer.db, Kind::Courses, &[&text]).await?.remove(0)
                {
                    return Ok(Some((known.number.unwrap_or(text), known.link)));
                }
            }
        }
        Ok(None)
    }

    fn conclude(&mut self, at: usize, run: Run) {
        let (mut tally, report) = (run.tally, &mut self.sheets[at].report);
        let faults = std::mem::take(&mut tally.report.faults).into_iter();
        let with_sort = |fault: RowFault| {
            let is_flag = tally.flagged.contains(fault.row);
            (fault, is_flag)
        };
        self.faults[at].extend(
            faults.map(with_sort).chain(tally.overwritten.into_iter().map(|flag| (flag, true))),
        );

        self.digest.note(&tally.report.summary());
        report.rows = tally.report;
        self.report.seen.matched[at] = run.matched;
    }
}
