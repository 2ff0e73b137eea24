//! The columns that are read as no field, and what could become of each.

use std::ops::ControlFlow;

use registrar_domain::{Kind, Shape, text::caseless};

use crate::{
    Column, Reading, Result, Sample,
    asides::aside,
    headers::{comparable, recognise, sheet_names, words},
    private::is_private_header,
};

/// As many as a kind can have fields.
const MAX_SAMPLES: usize = 100;
const PRIVATE: &str = "it looks like passwords or national id numbers";
/// What may stand beside "Instructor" in the header of a column that says who teaches a course.
const BESIDE_INSTRUCTOR: &str =
    "s name names id number no email primary lead main co course of record member 1 2 3";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Use {
    /// A new field, for the values of the sample at this place.
    Field(usize),
    /// It names a course's instructors.
    Assigning,
    /// It is never kept, nor shown.
    Private,
    /// With the reason, as the end of a sentence.
    None(&'static str),
}

impl Use {
    /// Why it is left out, if it is.
    pub fn reason(self) -> Option<&'static str> {
        match self {
            Self::Private => Some(PRIVATE),
            Self::None(why) => Some(why),
            Self::Field(_) | Self::Assigning => None,
        }
    }
}

/// The spare columns of all the sheets of one kind. Those of one name are one.
#[derive(Default)]
pub struct Samples(pub Vec<Sample>);

impl Samples {
    /// Reads a sheet's spare columns, but for those that are `unwanted`. Gives each by its index.
    pub fn take_in(
        &mut self,
        reading: &Reading,
        unwanted: impl Fn(&Column) -> bool,
    ) -> Result<Vec<(usize, Use)>> {
        let (survey, mut uses) = (&reading.survey, Vec::new());
        for column in reading.unread() {
            let is_free = |at: &usize| uses.iter().all(|(_, other)| *other != Use::Field(*at));
            let is_same =
                |at: &usize| comparable(&self.0[*at].header) == comparable(&column.header);
            let place = (0..self.0.len()).filter(is_free).find(is_same);
            let used = match (by_header(reading, column), place) {
                (Some(Use::Private), _) => Use::Private,
                _ if unwanted(column) => Use::None("you chose so"),
                (Some(used), _) => used,
                (None, Some(place)) => Use::Field(place),
                (None, None) if self.0.len() == MAX_SAMPLES => Use::None("there are too many"),
                (None, None) => {
                    self.0.push(Sample::of(&column.header));
                    Use::Field(self.0.len() - 1)
                }
            };
            uses.push((column.index, used));
        }
        if uses.iter().any(|(_, used)| matches!(used, Use::Field(_))) {
            survey.read(&mut |row| {
                if row.number > survey.header.number
                    && aside(survey, survey.shape.kind, &row).is_none()
                {
                    for (index, used) in &uses {
                        if let (Use::Field(place), Some(cell)) = (used, row.cells.get(*index)) {
                            self.0[*place].add(cell);
                        }
                    }
                }
                ControlFlow::Continue(())
            })?;
        }
        Ok(uses)
    }

    /// What is left of a use, once every sheet has been taken in.
    pub fn settle(&self, used: Use) -> Use {
        let Use::Field(place) = used else { return used };
        match &self.0[place] {
            sample if sample.is_private() => Use::Private,
            sample if sample.filled == 0 => Use::None("it is empty"),
            sample if sample.counts_rows() && is_counter(&sample.header) => {
                Use::None("it only counts the rows")
            }
            _ => used,
        }
    }
}

fn is_counter(header: &str) -> bool {
    crate::headers::may_count_rows(header)
        || ["row", "sn", "sno", "srno", "slno"].contains(&comparable(header).as_str())
}

fn by_header(reading: &Reading, Column { header, index, .. }: &Column) -> Option<Use> {
    let (survey, shape @ Shape { kind, .. }) = (&reading.survey, reading.survey.shape);
    let is_derived = shape.fields().iter().any(|field| {
        field.is_figure()
            && [field.key, field.label].iter().any(|name| caseless(name) == caseless(header))
    });
    let is_export = survey.read_as("id").is_some();
    let is_beside_link = header
        .trim_end_matches('_')
        .strip_suffix("_name")
        .and_then(|key| shape.field(key))
        .is_some();
    let is_whole_name = recognise(kind, header).is_some_and(|meaning| meaning.key == "name")
        && survey.read_as("last_name").is_some();
    Some(if is_private_header(header) {
        Use::Private
    } else if survey.header.shown(*index).is_empty() {
        Use::None("it has no name")
    } else if is_derived {
        Use::None("Registrar works that out")
    } else if is_export && is_beside_link || is_whole_name {
        Use::None("it repeats other columns")
    } else if kind == Kind::Courses && names_instructors(header) {
        Use::Assigning
    } else {
        return None;
    })
}

fn names_instructors(header: &str) -> bool {
    let is_own = |word: &String| {
        sheet_names(Kind::Instructors, word).0
            || ["tutor", "tutors", "prof", "instr"].contains(&word.as_str())
    };
    let is_beside = |word: &String| BESIDE_INSTRUCTOR.split(' ').any(|known| known == word);
    let words = words(header);
    words.iter().any(is_own) && words.iter().all(|word| is_own(word) || is_beside(word))
        || words.concat() == "taughtby"
}
