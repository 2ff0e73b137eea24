//! What one row of a schedule says, and then what all the rows of a section say together.

use registrar_domain::{
    Component, RowFault, Section, Value, is_custom,
    spreadsheet::{join_list, split_list},
};

use super::{
    dates::{Period, WrittenDate},
    meetings::WrittenMeeting,
};
use crate::{Line, short};

pub const IDENTITY: [&str; 3] = [Section::COURSE, Section::TERM, Section::CODE];
/// More than a section can have.
const MAX_INSTRUCTORS: usize = 50;

/// Something with the cells that said it, for a fault to name.
pub struct Sourced<T> {
    pub what: T,
    /// It lacks only its reason.
    pub source: RowFault,
}

#[derive(Default)]
pub struct Draft {
    pub line: Line,
    /// `None` if the row has no cell for them, and so leaves the stored ones as they are.
    pub meetings: Option<Vec<Sourced<WrittenMeeting>>>,
    /// The section's own dates.
    pub periods: Vec<Sourced<Period<WrittenDate>>>,
    pub is_exam: bool,
    /// Its CRN or class number.
    pub reference: String,
    /// What it says of the sections that it meets with.
    pub cross_listing: Option<String>,
    /// What PeopleSoft gives a lecture and its labs alike.
    pub association: String,
}

impl Draft {
    pub fn text(&self, key: &str) -> &str {
        self.line.row.values.of(key).as_str()
    }

    pub fn is_main(&self) -> bool {
        Component::named(self.text(Section::COMPONENT)).unwrap_or_default() == Component::Main
    }

    /// The title that the row gives its course.
    pub fn course_title(&self) -> Option<&str> {
        self.line
            .names
            .iter()
            .find(|(key, _)| *key == Section::COURSE)
            .map(|(_, title)| title.as_str())
    }

    /// Takes in another row of the same section.
    pub fn join(&mut self, other: Self) {
        let Line { row, suspects, remarks, notes, weight, .. } = other.line;
        let line = &mut self.line;
        line.row.faults.extend(row.faults);
        line.suspects.extend(suspects);
        line.remarks.extend(remarks);
        line.weight += weight;
        let joined = "The rows of one section were joined, each as one of its meetings.";
        for note in notes.into_iter().chain([joined.into()]) {
            if !line.notes.contains(&note) {
                line.notes.push(note);
            }
        }
        if let Some(meetings) = other.meetings {
            self.meetings.get_or_insert_default().extend(meetings);
        }
        // The seats and the proctor of an examination are not the section's.
        if other.is_exam {
            return;
        }
        self.periods.extend(other.periods);
        if self.cross_listing.as_ref().is_none_or(String::is_empty) {
            self.cross_listing = other.cross_listing.or(self.cross_listing.take());
        }
        for (key, value) in
            row.values.iter().filter(|(key, value)| !value.is_empty() && !IDENTITY.contains(key))
        {
            self.join_value(key, value, row.row);
        }
    }

    fn join_value(&mut self, key: &str, value: &Value, row: u64) {
        let line = &mut self.line;
        let both = match (key, line.row.values.of(key)) {
            (_, Value::Empty) => value.clone(),
            (_, own) if own == value => return,
            (Section::INSTRUCTORS, own) => {
                let mut names = [split_list(own.as_str()), split_list(value.as_str())].concat();
                names.sort();
                names.dedup();
                Value::text(join_list(names.iter().take(MAX_INSTRUCTORS).map(String::as_str)))
            }
            // A lecture that has a lab among its own meetings is a main section.
            (Section::COMPONENT, own) => {
                let lesser =
                    [own, value].into_iter().min_by_key(|one| Component::named(one.as_str()));
                lesser.cloned().unwrap_or_default()
            }
            (_, own) => {
                let [own, other] = [own, value].map(|value| short(&value.to_string()));
                if is_custom(key) {
                    let said = format!("Its “{own}” was kept, and not the “{other}” of row {row}.");
                    line.remarks.push(("meetings", said));
                } else {
                    let reason = format!("Row {} has “{own}” for the same section.", line.row.row);
                    line.row.faults.push(RowFault {
                        row,
                        column: key.into(),
                        value: other,
                        reason,
                    });
                }
                return;
            }
        };
        line.row.values.set(key.to_owned(), both);
    }
}
