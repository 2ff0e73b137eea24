//! The columns that are read as no field, and what could become of each.

use std::ops::ControlFlow;

use registrar_domain::{CustomType, DateOrder, Kind, Shape, text::caseless};

use crate::{
    Column, Reading, Result, Sample,
    headers::{comparable, recognise, sheet_names, words},
    non_record_rows::aside,
    offerings::signs::why_no_field,
    term_columns::{has_column_per_term, is_term_of_grades},
};

/// As many as a kind can have fields.
const MAX_SAMPLES: usize = 100;
const PRIVATE: &str = "it looks like passwords or national id numbers";
const NO_PLACE: &str = "a section has no such field. To keep it, make it a new field";
/// What may stand beside "Instructor" in the header of a column that says who teaches a course.
const BESIDE_INSTRUCTOR: &str = "s name names id number no email primary lead main co course module unit of record member 1 2 3";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColumnUse {
    /// A new field, for the values of the sample at this place.
    Field(usize),
    /// It names a course's instructors.
    Assigning,
    /// It has the grades in the course that its header names.
    Grades,
    /// It has the grades in the term that its header names.
    TermGrades,
    /// In an export, it has the ids of the contacts that this field links to, since names may not tell.
    Ids(&'static str),
    /// It is not kept, nor shown.
    Private,
    /// With the reason, as the end of a sentence.
    None(&'static str),
}

impl ColumnUse {
    /// Why it is left out, if it is.
    pub fn reason(self) -> Option<&'static str> {
        match self {
            Self::Private => Some(PRIVATE),
            Self::None(why) => Some(why),
            _ => None,
        }
    }
}

/// The spare columns of all the sheets of one kind. Those of one name are one.
#[derive(Default)]
pub struct Samples {
    pub all: Vec<Sample>,
    /// The orders that the dates of other columns can only have.
    proven: Vec<DateOrder>,
}

impl Samples {
    /// Reads a sheet's spare columns, and gives the use of each by its index. `chosen` overrules the guess.
    pub fn take_in(
        &mut self,
        reading: &Reading,
        chosen: impl Fn(&Column, Option<ColumnUse>) -> Option<ColumnUse>,
    ) -> Result<Vec<(usize, ColumnUse)>> {
        let (survey, mut uses) = (&reading.survey, Vec::new());
        self.proven.extend(reading.proven);
        let by_course = has_column_per_course(reading);
        let by_term = !by_course && has_column_per_term(reading);
        for column in reading.unread() {
            let is_free =
                |at: &usize| uses.iter().all(|(_, other)| *other != ColumnUse::Field(*at));
            let is_same =
                |at: &usize| comparable(&self.all[*at].header) == comparable(&column.header);
            let place = (0..self.all.len()).filter(is_free).find(is_same);
            let guessed = by_header(reading, column, by_course).or_else(|| {
                (by_term && is_term_of_grades(&column.header)).then_some(ColumnUse::TermGrades)
            });
            let used = match (chosen(column, guessed), place) {
                (Some(used), _) => used,
                (None, Some(place)) => ColumnUse::Field(place),
                (None, None) if self.all.len() == MAX_SAMPLES => {
                    ColumnUse::None("there are too many")
                }
                (None, None) => {
                    let mut sample = Sample::of(&column.header);
                    sample.made_field = survey.field_made_of(column);
                    self.all.push(sample);
                    ColumnUse::Field(self.all.len() - 1)
                }
            };
            uses.push((column.index, used));
        }
        if uses.iter().any(|(_, used)| matches!(used, ColumnUse::Field(_))) {
            survey.read(&mut |row| {
                if row.number > survey.header.number
                    && aside(survey, survey.shape.kind, &row).is_none()
                {
                    for (index, used) in &uses {
                        if let (ColumnUse::Field(place), Some(cell)) = (used, row.cells.get(*index))
                        {
                            self.all[*place].add(cell);
                        }
                    }
                }
                ControlFlow::Continue(())
            })?;
        }
        Ok(uses)
    }

    /// Makes a field of a column, whatever its values look like.
    pub fn insist(&mut self, used: ColumnUse) {
        if let ColumnUse::Field(place) = used {
            self.all[place].is_chosen = true;
        }
    }

    /// Each order that some date in these sheets can only have.
    pub fn date_orders(&self) -> impl Iterator<Item = DateOrder> {
        let of = |sample: &Sample| {
            [DateOrder::DayFirst, DateOrder::MonthFirst].into_iter().zip(sample.orders)
        };
        let sampled = self
            .all
            .iter()
            .filter(|sample| sample.guess().0 == CustomType::Date)
            .flat_map(of)
            .filter_map(|(order, is_proven)| is_proven.then_some(order));
        sampled.chain(self.proven.iter().copied())
    }

    /// What is left of a use, once every sheet has been taken in.
    pub fn settle(&self, used: ColumnUse) -> ColumnUse {
        let ColumnUse::Field(place) = used else { return used };
        match &self.all[place] {
            sample if sample.is_chosen => used,
            sample if sample.is_private() => ColumnUse::Private,
            sample if sample.filled == 0 && sample.has_no_result => ColumnUse::None(
                "its formulas have no results. Open the workbook in a spreadsheet, and save it",
            ),
            sample if sample.filled == 0 => ColumnUse::None("it is empty"),
            sample if sample.counts_rows() && is_counter(&sample.header) => {
                ColumnUse::None("it only counts the rows")
            }
            _ => used,
        }
    }
}

fn is_counter(header: &str) -> bool {
    crate::headers::may_count_rows(header)
        || ["row", "sn", "sno", "srno", "slno"].contains(&comparable(header).as_str())
}

fn by_header(
    reading: &Reading,
    column @ Column { header, index, .. }: &Column,
    by_course: bool,
) -> Option<ColumnUse> {
    let (survey, shape @ Shape { kind, .. }) = (&reading.survey, reading.survey.shape);
    let is_export = survey.read_as("id").is_some();
    // An office's files may have had a column of that name before there was such a figure.
    let is_derived = shape.fields().iter().any(|field| {
        field.is_figure()
            && [field.key, field.header()].iter().any(|name| caseless(name) == caseless(header))
            && (!kind.is_later(field.key) || is_export && header == field.key)
    });
    let is_beside_link = header
        .trim_end_matches('_')
        .strip_suffix("_name")
        .and_then(|key| shape.field(key))
        .is_some();
    let is_whole_name = recognise(kind, header).is_some_and(|meaning| meaning.key == "name")
        && survey.read_as("last_name").is_some();
    Some(if survey.header.shown(*index).is_empty() {
        ColumnUse::None("it has no name")
    } else if is_derived {
        ColumnUse::None("Registrar works that out")
    } else if is_export && is_beside_link || is_whole_name {
        ColumnUse::None("it repeats other columns")
    } else if let Some(field) = header
        .strip_suffix("_id")
        .and_then(|key| shape.field(key))
        .filter(|field| is_export && field.target() == Some(Kind::Contacts))
    {
        ColumnUse::Ids(field.key)
    } else if by_course && may_be_course_number(header) {
        ColumnUse::Grades
    } else if kind == Kind::Courses && names_instructors(header) {
        ColumnUse::Assigning
    } else if only_sorts_rows(reading, column) {
        ColumnUse::None("")
    } else if kind == Kind::Sections && !is_export {
        // A published schedule has many columns that are of use only to the system that made it.
        let is_one_of_all = survey.guidance.is_one_of_all;
        ColumnUse::None(why_no_field(column).or(is_one_of_all.then_some(NO_PLACE))?)
    } else {
        return None;
    })
}

/// The status in a schedule or a roster says which rows count, and is out of date the next day. Beside
/// grades it is part of the record.
fn only_sorts_rows(Reading { survey, .. }: &Reading, column: &Column) -> bool {
    column.key == Some("status")
        && match survey.shape.kind {
            Kind::Sections => true,
            Kind::Enrollments => survey.read_as("grade").is_none(),
            _ => false,
        }
}

/// Whether a header says who teaches a course.
pub fn names_instructors(header: &str) -> bool {
    let is_own = |word: &String| {
        sheet_names(Kind::Instructors, word).0
            || ["tutor", "tutors", "prof", "instr", "leader", "convenor", "coordinator"]
                .contains(&word.as_str())
    };
    let is_beside = |word: &String| BESIDE_INSTRUCTOR.split(' ').any(|known| known == word);
    let words = words(header);
    words.iter().any(is_own) && words.iter().all(|word| is_own(word) || is_beside(word))
        || words.concat() == "taughtby"
}

fn has_column_per_course(reading: &Reading) -> bool {
    let mut courses = reading.unread().filter(|column| is_course_number(&column.header));
    reading.survey.shape.kind == Kind::Enrollments
        && ["course", "grade"].iter().all(|key| reading.survey.column_for(key).is_none())
        && courses.nth(1).is_some()
}

/// Beside plain ones, "Math 90" is a course too. If it is not, its rows are refused and say so.
fn may_be_course_number(header: &str) -> bool {
    matches!(&words(header)[..], [subject, number, ..]
        if subject.chars().all(char::is_alphabetic) && (2..=4).contains(&number.len()) && number.parse::<u16>().is_ok())
}

/// Whether a text begins as "BIO 101" does.
pub(crate) fn is_course_number(text: &str) -> bool {
    may_be_course_number(text)
        && matches!(&words(text)[..], [subject, number, ..]
        if (2..=5).contains(&subject.len()) && text.starts_with(&subject.to_uppercase()) && number.len() > 2)
}
