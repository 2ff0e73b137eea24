//! Planning a sheet's lines, with what they say beside their own fields: a course's instructors, a
//! grade under each course's number, and the course that the sheet is called after.

use std::{collections::HashMap, sync::Arc};

use registrar_domain::{
    Course, Enrollment, Field, Id, ImportRow, Kind, Link, RowFault, Shape, Value,
};
use registrar_sheets::{ColumnUse, Entry, Line, Reading, short};

use super::{WorkbookImport, deferred_links::Origin, sampled::Sheet, teaching::Assignment};
use crate::{
    Result,
    jobs::import::{chunks_of, names::Names, run::Run, spool::Spool},
    mapping::chunk_size,
};

#[derive(Default)]
pub struct Asides {
    pub assignments: Vec<Assignment>,
    /// Whether it has a column of grades for each course.
    pub has_grades: bool,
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
            has_grades: sheet.spare.iter().any(|(_, used)| *used == ColumnUse::Grades),
            ..Asides::default()
        };
        let lacks = |key: &str| {
            reading.survey.column_for(key).is_none()
                && sheet.decided.options.fixed.iter().all(|(fixed, _)| fixed != key)
        };
        let course = match kind {
            Kind::Enrollments if lacks("course") && !(asides.has_grades && lacks("grade")) => {
                self.course_called(&sheet, &mut names).await?
            }
            _ => None,
        };
        let (mut chunks, awaited) = (chunks_of(reading.clone()), self.awaited.clone());
        while let Some(read) = self.tx.waiting_for(chunks.recv()).await?.transpose()? {
            let mut entries = Vec::new();
            for entry in read {
                match entry {
                    Entry::Record(line) => entries.extend(
                        asides
                            .take(at, &sheet, run.shape, *line)
                            .into_iter()
                            .map(|line| Entry::Record(line.into())),
                    ),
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
    fn take(&mut self, at: usize, sheet: &Sheet, shape: Shape, mut line: Line) -> Vec<Line> {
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
                Some((_, ColumnUse::Grades)) if text != "-" => {
                    graded.push(with_grade(&line, shape, column, &text))
                }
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
        if !self.has_grades
            || line.row.values.has(Enrollment::COURSE)
            || !line.row.values.of(Enrollment::GRADE).is_empty()
        {
            graded.push(line);
        } else if graded.is_empty() {
            graded.extend(without_grades(line, shape));
        }
        graded
    }
}

/// A row with no grade makes no enrollment, so any further values that it has would be lost.
fn without_grades(mut line: Line, shape: Shape) -> Option<Line> {
    let is_filled = |field: &&Field| field.is_custom() && !line.row.values.of(field.key).is_empty();
    let field = shape.fields().iter().find(is_filled)?;
    line.row.faults.push(RowFault {
        row: line.row.row,
        column: field.label.into(),
        value: short(&line.row.values.of(field.key).to_string()),
        reason: "This row has no grade in any course, so there is no enrollment to hold this."
            .into(),
    });
    Some(line)
}

fn with_grade(line: &Line, shape: Shape, course: String, text: &str) -> Line {
    let mut row = ImportRow { base: None, ..line.row.clone() };
    row.faults.extend(line.suspects.iter().map(|suspect| suspect.fault.clone()));
    match shape.college.grading.scale.read(text) {
        Ok(grade) => row.values.set(Enrollment::GRADE, Value::Grade(grade)),
        Err(reason) => row.faults.push(RowFault {
            row: row.row,
            column: course.clone(),
            value: short(text),
            reason,
        }),
    }
    row.values.set(Enrollment::COURSE, Value::Text(course));
    let mut notes = line.notes.clone();
    if row.values.remove(Enrollment::CREDITS).is_some() {
        notes.push(
            "A row's credits are of all its courses, so each course's own were taken.".into(),
        );
    }
    Line { row, names: line.names.clone(), notes, ..Line::default() }
}
