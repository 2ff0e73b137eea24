//! Planning a sheet's lines, with what they say beside their own fields: a course's instructors, a
//! grade under each course's number or each term's name, and the course that the sheet is called after.

use std::{collections::HashMap, sync::Arc};

use registrar_domain::{
    Course, Enrollment, Field, Id, ImportRow, Kind, Link, RowFault, Shape, Value,
};
use registrar_sheets::{ColumnUse, Entry, Line, Reading, short, term_of_grades};

use super::{WorkbookImport, deferred_links::Origin, sampled::Sheet, teaching::Assignment};
use crate::{
    Result,
    jobs::import::{chunks_of, names::Names, run::Run, spool::Spool},
    mapping::chunk_size,
};

#[derive(Default)]
pub struct Asides {
    pub assignments: Vec<Assignment>,
    /// If it has a column of grades for each course or each term: the key of the field that their headers give.
    pub graded_by: Option<&'static str>,
    /// In an export of contacts: each row's id there.
    pub exported: HashMap<u64, Id>,
    /// In an export: by row and field, the id there of the contact that it links to.
    pub linked: HashMap<(u64, &'static str), Id>,
}

impl WorkbookImport<'_> {
    pub(super) async fn plan(
        &mut self,
        at: usize,
        run: &mut Run,
        reading: Arc<Reading>,
    ) -> Result<(Spool, Asides)> {
        let (sheet, kind, mut names, mut spool) =
            (self.sheets[at].clone(), run.kind, Names::default(), Spool::new());
        let mut asides = Asides {
            graded_by: sheet.spare.iter().find_map(|(_, used)| given_by_header(*used)),
            ..Asides::default()
        };
        let lacks = |key: &str| {
            reading.survey.column_for(key).is_none()
                && sheet.decided.options.fixed.iter().all(|(fixed, _)| fixed != key)
        };
        let is_by_course = asides.graded_by == Some(Enrollment::COURSE);
        let course = match kind {
            Kind::Enrollments if lacks("course") && !(is_by_course && lacks("grade")) => {
                self.course_called(&sheet, &mut names).await?
            }
            _ => None,
        };
        let (mut chunks, awaited) = (chunks_of(reading.clone()), self.awaited.clone());
        while let Some(mut read) = self.tx.waiting_for(chunks.recv()).await?.transpose()? {
            if let Some(offerings) = &sheet.offerings {
                while let Some(more) = self.tx.waiting_for(chunks.recv()).await?.transpose()? {
                    read.extend(more);
                }
                self.prepare_schedule(at, offerings, &mut read).await?;
            }
            let mut entries = Vec::new();
            for entry in read {
                match entry {
                    Entry::Record(line) => {
                        entries.extend(asides.take(at, &sheet, run.shape, *line))
                    }
                    other => entries.push(other),
                }
            }
            while !entries.is_empty() {
                let mut chunk = Vec::from_iter(entries.drain(..entries.len().min(chunk_size())));
                let records = chunk.iter_mut().filter_map(|entry| {
                    if let Entry::Record(line) = entry { Some(&mut **line) } else { None }
                });
                let mut lines: Vec<&mut Line> = records.collect();
                for line in &mut lines {
                    if let Some((text, link)) = course
                        .as_ref()
                        .filter(|_| line.row.values.of(Enrollment::COURSE).is_empty())
                    {
                        line.row.values.set(Enrollment::COURSE, Value::text(text));
                        line.notes.push(format!(
                            "The course {} was taken from the sheet's name.",
                            link.name
                        ));
                    }
                    self.sheets[at].report.lacks_term |= kind == Kind::Enrollments
                        && lacks("term")
                        && !line.row.values.has(Enrollment::TERM);
                }
                if kind == Kind::Courses && lacks("department") {
                    self.place_courses(&mut lines).await?;
                }
                self.prepare(kind, &mut lines, &mut names, &awaited).await?;
                spool.push(&run.plan(&mut self.tx.db, &mut self.merging, chunk).await?)?;
            }
        }
        run.tally.finish();
        Ok((spool, asides))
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
                    names.find(&mut self.tx.db, Kind::Courses, &[&text]).await?.remove(0)
                {
                    return Ok(Some((known.number.unwrap_or(text), known.link)));
                }
            }
        }
        Ok(None)
    }
}

impl Asides {
    /// Gives the lines that one stands for: itself, or one for each of its grades.
    fn take(&mut self, at: usize, sheet: &Sheet, shape: Shape, mut line: Line) -> Vec<Entry> {
        let (row, mut graded) = (line.row.row, Vec::new());
        self.exported.extend(
            line.row.base.filter(|_| shape.kind == Kind::Contacts).map(|base| (row, base.id)),
        );
        for (index, text) in
            std::mem::take(&mut line.passed_on).into_iter().filter(|(_, text)| !text.is_empty())
        {
            let column = sheet.report.columns.iter().find(|column| column.index == index);
            let column = column.map(|column| column.header.clone()).unwrap_or_default();
            match sheet.spare.iter().find(|(other, _)| *other == index) {
                Some((_, ColumnUse::Ids(key))) => {
                    self.linked.extend(text.parse().ok().map(|id| ((row, *key), id)))
                }
                Some((_, used)) if let Some(key) = given_by_header(*used) => graded
                    .extend((text != "-").then(|| with_grade(&line, shape, (key, column), &text))),
                Some((_, ColumnUse::Assigning)) => {
                    let origin = Origin { sheet: at, row, column, text };
                    self.assignments.push(Assignment {
                        origin,
                        course: line.row.values.of(Course::NUMBER).to_string(),
                    });
                }
                _ => {}
            }
        }
        let values = &line.row.values;
        match self
            .graded_by
            .filter(|key| !values.has(key) && values.of(Enrollment::GRADE).is_empty())
        {
            None => graded.push(line),
            Some(key) if graded.is_empty() => {
                return Vec::from_iter(without_grades(line, shape, key));
            }
            Some(_) => {}
        }
        graded.into_iter().map(|line| Entry::Record(line.into())).collect()
    }
}

/// For a column of grades: the key of the field that its header gives.
fn given_by_header(used: ColumnUse) -> Option<&'static str> {
    match used {
        ColumnUse::Grades => Some(Enrollment::COURSE),
        ColumnUse::TermGrades => Some(Enrollment::TERM),
        _ => None,
    }
}

/// A row with no grade makes no enrollment, so any further values that it has would be lost.
fn without_grades(mut line: Line, shape: Shape, key: &str) -> Option<Entry> {
    let is_filled = |field: &&Field| field.is_custom() && !line.row.values.of(field.key).is_empty();
    let Some(field) = shape.fields().iter().find(is_filled) else {
        // Unlike a student who took no course, a student beside a course says something.
        let said = format!("Row {} was left out, having no grade in any term.", line.row.row);
        return (key == Enrollment::TERM).then_some(Entry::LeftOut(said));
    };
    line.row.faults.push(RowFault {
        row: line.row.row,
        column: field.label.into(),
        value: short(&line.row.values.of(field.key).to_string()),
        reason: format!(
            "This row has no grade in any {key}, so there is no enrollment to hold this."
        ),
    });
    Some(Entry::Record(line.into()))
}

fn with_grade(
    line: &Line,
    shape: Shape,
    (key, header): (&'static str, String),
    text: &str,
) -> Line {
    let mut row = ImportRow { base: None, ..line.row.clone() };
    row.faults.extend(line.suspects.iter().map(|suspect| suspect.fault.clone()));
    match shape.college.grading.scale.read(text) {
        Ok(grade) => row.values.set(Enrollment::GRADE, Value::Grade(grade)),
        Err(reason) => row.faults.push(RowFault {
            row: row.row,
            column: header.clone(),
            value: short(text),
            reason,
        }),
    }
    let is_by_course = key == Enrollment::COURSE;
    row.values.set(key, Value::Text(if is_by_course { header } else { term_of_grades(&header) }));
    let mut notes = line.notes.clone();
    if is_by_course && row.values.remove(Enrollment::CREDITS).is_some() {
        notes.push(
            "A row's credits are of all its courses, so each course's own were taken.".into(),
        );
    }
    Line { row, names: line.names.clone(), notes, ..Line::default() }
}
