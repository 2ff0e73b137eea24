//! One sheet of the files: how it is surveyed, and what a sample shows of its columns.

use std::{path::PathBuf, sync::Arc};

use registrar_domain::{DateOrder, ImportOptions, Kind, Shape};
use registrar_sheets::{Answers, Column, ColumnUse, Guidance, Offerings, Reading, Samples, Survey};

use super::{
    decisions::{Freed, SheetDecisions},
    report::{ColumnOutcome, ColumnReport, SheetReport},
};

#[derive(Clone)]
pub struct Sheet {
    pub file: PathBuf,
    /// The file's name less its extension.
    pub title: String,
    pub decided: SheetDecisions,
    pub answers: Arc<Answers>,
    /// The columns that are read as no field.
    pub spare: Vec<(usize, ColumnUse)>,
    /// The indexes of those that another reading of the same sheet takes.
    pub elsewhere: Vec<usize>,
    pub is_one_of_all: bool,
    /// Whether there are sections, stored or in the files, for a column to name.
    pub has_sections: bool,
    /// If it is a schedule, or one that is read again for its courses.
    pub offerings: Option<Arc<Offerings>>,
    /// Whether it is a schedule that another reading takes the courses of.
    pub gives_courses: bool,
    pub report: SheetReport,
}

impl Sheet {
    /// `surveyed` has the fields that there were before the import proposed any.
    pub fn survey(
        &self,
        surveyed: Shape,
        shape: Shape,
        guidance: Guidance,
    ) -> registrar_sheets::Result<Survey> {
        let SheetDecisions { options, layout, corrections, .. } = &self.decided;
        let corrections =
            corrections.iter().map(|(row, index, text)| ((*row, *index), text.clone())).collect();
        let guidance = Guidance {
            corrections,
            file_name: self.title.clone(),
            map: options.map.clone(),
            is_one_of_all: self.is_one_of_all,
            ..guidance
        };
        let mut survey = Survey::answered(&self.file, surveyed, options, layout, &self.answers)?
            .with_grades_by_term()
            .guided(shape, guidance)
            .asking_for_number();
        if let Some(offerings) = self.offerings.clone().filter(|_| self.report.is_read_again) {
            survey = survey.of_offerings(offerings);
        }
        survey.has_term_columns = self.spare.iter().any(|(_, used)| *used == ColumnUse::TermGrades);
        let is_guessed =
            |column: &&Column| !survey.is_mapped(column) && survey.column_for("id").is_none();
        let section = survey.column_for("section").filter(is_guessed).map(|column| column.index);
        section
            .filter(|_| !self.has_sections)
            .into_iter()
            .for_each(|index| survey.leave_out(index));
        Ok(survey)
    }

    /// Notes what a schedule offers. One that cannot be read says why when it is sampled.
    pub fn read_offerings(&mut self, shape: Shape) {
        let survey = || self.survey(shape, shape, Guidance::default());
        if survey().is_ok_and(|survey| survey.column_for("id").is_none()) {
            self.offerings = Offerings::of(survey, &self.decided.options).ok().map(Arc::new);
        }
    }

    pub fn sample(&mut self, shape: Shape, samples: &mut Samples) -> registrar_sheets::Result<()> {
        let survey = self.survey(shape, shape, Guidance::default())?;
        let column = |Column { index, header, examples, key }: &Column| ColumnReport {
            index: *index,
            header: header.clone(),
            // Until it is known that they are no passwords, which an undecided column's are not.
            examples: Vec::from_iter(
                examples
                    .iter()
                    .filter(|_| key.is_some() || survey.undecided.contains(index))
                    .cloned(),
            ),
            fate: match key {
                _ if survey.undecided.contains(index) => ColumnOutcome::Undecided,
                Some(key) => ColumnOutcome::Read((*key).into()),
                None => ColumnOutcome::Freed(Freed::Field),
            },
        };
        self.report.columns = survey.columns.iter().map(column).collect();
        (self.report.header_row, self.report.is_text) =
            (survey.header_row(), survey.encoding().is_some());
        self.report.encoding_guess = survey.encoding_guess();
        // The order of dates is asked about later, when the new fields' own may settle it.
        let options =
            ImportOptions { date_order: Some(DateOrder::DayFirst), ..self.decided.options.clone() };
        let reading = Reading::of(survey, shape.kind, &options)?;
        // Only the whole of a column tells whether some value fits its field.
        for (shown, column) in self.report.columns.iter_mut().zip(&reading.survey.columns) {
            if let Some(key) = column.key {
                (shown.fate, shown.examples) =
                    (ColumnOutcome::Read(key.into()), column.examples.clone());
            }
        }
        let is_new_field = |column: &Column| {
            let is_named = self.answers.new_fields.iter().any(|name| column.is_called(name));
            self.decided.freed.get(&column.index) == Some(&Freed::Field)
                || is_named && !self.report.is_read_again
        };
        let chosen = |column: &Column, guessed: Option<ColumnUse>| {
            // The instructors of a schedule teach its sections, and not the whole of their courses.
            let is_assigning = guessed == Some(ColumnUse::Assigning) && self.offerings.is_none();
            let is_again = self.report.is_read_again && !is_assigning;
            match self.decided.freed.get(&column.index) {
                _ if is_new_field(column) => None,
                Some(Freed::Assigning) if shape.kind == Kind::Courses => Some(ColumnUse::Assigning),
                Some(Freed::Grades) if shape.kind == Kind::Enrollments => Some(ColumnUse::Grades),
                Some(Freed::TermGrades) if shape.kind == Kind::Enrollments => {
                    Some(ColumnUse::TermGrades)
                }
                Some(Freed::Guessed) if guessed == Some(ColumnUse::TermGrades) => guessed,
                Some(_) => guessed.filter(|used| used.reason().is_some()),
                None if is_again || self.elsewhere.contains(&column.index) => {
                    Some(ColumnUse::None(""))
                }
                None if column.key.is_none() && reading.survey.is_mapped(column) => {
                    Some(ColumnUse::None("you chose so"))
                }
                None => guessed,
            }
        };
        let spare = samples.take_in(&reading, chosen)?;
        for column in reading.survey.columns.iter().filter(|column| is_new_field(column)) {
            let own = spare.iter().filter(|(index, _)| *index == column.index);
            own.for_each(|(_, used)| samples.insist(*used));
        }
        self.spare = spare;
        Ok(())
    }

    pub fn settle(&mut self, samples: &Samples) {
        for (index, used) in &mut self.spare {
            *used = samples.settle(*used);
            let Some(column) = self.report.columns.iter_mut().find(|column| column.index == *index)
            else {
                continue;
            };
            column.fate = match (*used, used.reason()) {
                (ColumnUse::Field(place), _) => {
                    column.examples = samples.all[place].examples();
                    ColumnOutcome::Freed(Freed::Field)
                }
                // A status is read, though no record gets it.
                (_, Some("")) if matches!(column.fate, ColumnOutcome::Read(_)) => continue,
                (_, Some(why)) => ColumnOutcome::LeftOut(why.into()),
                (ColumnUse::Assigning, _) => ColumnOutcome::Freed(Freed::Assigning),
                (ColumnUse::Grades, _) => ColumnOutcome::Freed(Freed::Grades),
                (ColumnUse::TermGrades, _) => ColumnOutcome::Freed(Freed::TermGrades),
                _ => ColumnOutcome::LeftOut(String::new()),
            };
        }
    }
}
