//! Columns whose headers mean other things in other programs, such as Status and Hold. One is left out
//! if none of its values fits its field. Otherwise it is read, and each value that does not fit is asked about.
//! So is each word that a college's own yes-or-no field does not know.

use std::{collections::HashMap, ops::ControlFlow};

use registrar_domain::{Field, FieldType, Kind, RowFault, text::caseless};

use crate::{
    Column, Result, Survey,
    cells::check_calculated,
    columns::is_plainly_of,
    headers::{comparable, recognise, same_header},
    limits::MAX_ROWS,
    non_record_rows::aside,
    row::{Cell, Row},
    short,
};

/// Of each column. More come up once these are answered.
const MAX_ASKED: usize = 50;
/// A longer text is corrected in its file.
const MAX_ASKED_BYTES: usize = 300;

/// A value that its field cannot hold as it is written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct UnfitValue {
    pub key: &'static str,
    pub column: String,
    pub written: String,
    pub rows: u64,
    /// The answer, if it has one.
    pub meant: Option<String>,
}

/// What is done about the values that do not fit, in all of a file's columns.
#[derive(Default)]
pub struct Unfit {
    columns: Vec<Tried>,
    /// The indexes of the columns that are not read as the field that they were taken for.
    pub left_out: Vec<usize>,
}

struct Tried {
    index: usize,
    header: String,
    field: &'static Field,
    /// By a value's caseless text.
    meanings: HashMap<String, String>,
    /// Whether its values are asked about, rather than left to their field's reader.
    asks: bool,
    /// Whether it is read: because it was chosen, or because some value fits or has an answer.
    is_read: bool,
    /// The row and the text of the first value that does not fit.
    first: Option<(u64, String)>,
    values: Vec<UnfitValue>,
}

impl Unfit {
    /// Reads the file if it has such columns, and settles which of them are read.
    pub fn settle(survey: &mut Survey) -> Result<Self> {
        let of_rows = status_of_rows(survey);
        let open = survey.columns.iter().filter(|column| Some(column.index) != of_rows);
        let mut tried = Vec::from_iter(open.filter_map(|column| Tried::of(survey, column)));
        if tried.iter().any(|column| column.asks) {
            survey.read(&mut |row| {
                if row.number > survey.header.number {
                    tried.iter_mut().filter(|one| one.asks).for_each(|one| one.add(survey, &row));
                }
                if row.number > MAX_ROWS {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            })?;
        }
        let mut unfit = Self { columns: Vec::new(), left_out: Vec::from_iter(of_rows) };
        for mut one in tried {
            let key = one.field.key;
            let is_taken = survey.read_as(key).is_some_and(|other| other.index != one.index);
            let Some(column) = survey.columns.iter_mut().find(|column| column.index == one.index)
            else {
                continue;
            };
            if one.is_read && !is_taken {
                column.key.get_or_insert(key);
                one.asks &= one.first.is_some();
                unfit.columns.push(one);
            } else if let Some((row, text)) = one.first.filter(|_| !is_taken) {
                // A status that does not fit still tells which rows are deleted.
                column.key = column.key.filter(|key| *key == "status");
                unfit.left_out.push(one.index);
                survey.notes.push(format!(
                    "“{}” was not read as the field {}, because none of its values fits: row {row} has “{text}” there.",
                    one.header,
                    one.field.label
                ));
            }
        }
        Ok(unfit)
    }

    pub fn values(&self) -> impl Iterator<Item = &UnfitValue> {
        self.columns.iter().flat_map(|column| &column.values)
    }

    /// Whether it has been said what a text means in the column with this index.
    pub fn has_meaning(&self, index: usize, text: &str) -> bool {
        self.columns
            .iter()
            .any(|one| one.index == index && one.meanings.contains_key(&caseless(text)))
    }

    /// Puts what was answered in place of each value. One that still lacks an answer is a fault, which for
    /// a college's own field its reader names.
    pub fn replace(&self, survey: &Survey, row: &mut Row) -> Vec<RowFault> {
        let mut faults = Vec::new();
        for column in self.columns.iter().filter(|one| one.asks || !one.meanings.is_empty()) {
            let Some(text) = column.text(row) else { continue };
            if let Some(meant) = column.meanings.get(&caseless(&text)) {
                row.cells[column.index] = Cell::text(meant);
            } else if column.asks
                && !column.field.is_custom()
                && !is_plainly_of(survey.shape, column.field, &text)
            {
                row.cells[column.index] = Cell::BLANK;
                faults.push(column.question(survey, row.number, &text));
            }
        }
        faults
    }
}

impl Tried {
    /// `None` for a column that is not in doubt, and has no answers.
    fn of(survey: &Survey, column: &Column) -> Option<Self> {
        let (shape, header) = (survey.shape, &column.header);
        let doubtful = shape.kind.declared().in_files.only_if_all_fit;
        // No value in the first rows fitted, but a later one may.
        let passed_over = || {
            let key = recognise(shape.kind, header)?.key;
            let is_settled = survey.is_mapped(column) || survey.refused.contains(&column.index);
            (doubtful.contains(&key) && key != "status" && !is_settled).then_some(key)
        };
        let field = shape.field(column.key.or_else(passed_over)?)?;
        let is_own = |name: &String| {
            (is_called(field, name) || same_header(name, header))
                && (doubtful.contains(&field.key) || !names_doubtful_field(name))
        };
        let meanings = survey.answers.meanings.iter().filter(|(name, ..)| is_own(name));
        let meanings: HashMap<_, _> =
            meanings.map(|(_, written, meant)| (caseless(written), meant.clone())).collect();
        let is_exported = survey.read_as("id").is_some() && header == field.key;
        let is_chosen = survey.is_chosen(column);
        // A text that was chosen by hand holds whatever is written.
        let asks = (doubtful.contains(&field.key)
            || field.is_custom() && field.ty == FieldType::YesNo)
            && !is_exported
            && !(is_chosen && field.style().is_some());
        (asks || !meanings.is_empty()).then(|| Self {
            index: column.index,
            header: header.clone(),
            field,
            meanings,
            asks,
            is_read: is_chosen || !asks || field.is_custom(),
            first: None,
            values: Vec::new(),
        })
    }

    /// `None` for a blank, and for a formula that has no result.
    fn text(&self, row: &Row) -> Option<String> {
        let cell = row.cells.get(self.index).filter(|cell| !cell.is_blank())?;
        check_calculated(cell).ok().map(|()| cell.shown())
    }

    fn add(&mut self, survey: &Survey, row: &Row) {
        let Some(text) = self.text(row) else { return };
        let fits = is_plainly_of(survey.shape, self.field, &text);
        if fits && self.is_read || aside(survey, survey.shape.kind, row).is_some() {
            return;
        }
        let key = caseless(&text);
        let meant = self.meanings.get(&key);
        self.is_read |= fits || meant.is_some();
        if fits {
            return;
        }
        self.first.get_or_insert_with(|| (row.number, short(&text)));
        let unanswered = self.values.iter().filter(|value| value.meant.is_none()).count();
        if let Some(value) = self.values.iter_mut().find(|value| caseless(&value.written) == key) {
            value.rows += 1;
        } else if meant.is_some() || unanswered < MAX_ASKED && text.len() <= MAX_ASKED_BYTES {
            let (key, column, meant) = (self.field.key, self.header.clone(), meant.cloned());
            self.values.push(UnfitValue { key, column, written: text, rows: 1, meant });
        }
    }

    fn question(&self, survey: &Survey, row: u64, text: &str) -> RowFault {
        let (value, key) = (short(text), self.field.key);
        let rule = survey
            .shape
            .college
            .parse(self.field, text)
            .err()
            .map(|why| why + " ")
            .unwrap_or_default();
        let or_flag = survey.answers.audience.or_with(&format!("--value '{key}:{value}=MEANING'"));
        let reason = format!(
            "What does “{value}” mean? {rule}Say it once for all its rows: in the preview{or_flag}."
        );
        RowFault { row, column: self.header.clone(), value, reason }
    }
}

fn is_called(field: &Field, name: &str) -> bool {
    [field.key, field.header(), field.label].iter().any(|own| same_header(name, own))
}

/// What a student's Status means says nothing of another sheet's column of that name.
fn names_doubtful_field(name: &str) -> bool {
    Kind::ALL.into_iter().any(|kind| {
        let mut fields =
            kind.declared().in_files.only_if_all_fit.iter().filter_map(|key| kind.field(key));
        fields.any(|field| is_called(field, name))
    })
}

/// The status column of a feed from OneRoster, Canvas or Blackboard. Its "active" says only that
/// the row is not deleted, and would bring every graduate back.
fn status_of_rows(survey: &Survey) -> Option<usize> {
    let marks = ["sourcedid", "datelastmodified", "loginid", "schoolsisid", "rowstatus"];
    let is_feed =
        survey.columns.iter().any(|column| marks.contains(&comparable(&column.header).as_str()));
    let status = survey.read_as("status").filter(|column| is_feed && !survey.is_chosen(column));
    let is_exported =
        |column: &&Column| survey.read_as("id").is_some() && column.header == "status";
    status.filter(|column| !is_exported(column)).map(|column| column.index)
}
