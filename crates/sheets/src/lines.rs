//! Turning one row of a file into the values of a record.

use std::collections::BTreeMap;

use registrar_domain::{
    Base, Course, Id, ImportRow, Name, RowFault, Value, Version, text::shortened,
};

use crate::{
    Column, Survey,
    cells::{Caveat, ColumnReader, check_calculated},
    columns::ADDRESS,
    row::{Cell, Row},
    short,
    source::Source,
};

/// More than any field holds, or any list of links needs.
const MAX_CELL_BYTES: usize = 30_000;

/// A record's row, with what else it says.
#[derive(Debug, Default)]
pub struct Line {
    pub row: ImportRow,
    pub suspects: Vec<Suspect>,
    /// How something in it was read, by topic.
    pub remarks: Vec<(&'static str, String)>,
    /// The same, of what holds for many rows.
    pub notes: Vec<String>,
    /// For a link that it gives in more than one way: by field, the name that it also gives. For a lab,
    /// also the codes of its main sections that are in the same file.
    pub names: Vec<(&'static str, String)>,
    /// By index: the texts of the columns that [`crate::Guidance`] asks for.
    pub passed_on: Vec<(usize, String)>,
    /// About how many bytes it holds.
    pub weight: usize,
}

/// A value that looks damaged. It is right all the same if its record has it already.
#[derive(Debug)]
pub struct Suspect {
    pub key: &'static str,
    pub fault: RowFault,
    /// Whether an export of Registrar's could hold it without any damage.
    pub may_be_exported: bool,
}

pub struct Converter {
    /// For each field: the columns that it is read from, in the order in which they are tried.
    fields: BTreeMap<&'static str, Vec<(Column, ColumnReader)>>,
    /// The columns that are read as something other than a field.
    extras: BTreeMap<&'static str, Column>,
    /// If there are several addresses: the columns of each, in turn.
    addresses: Vec<Vec<usize>>,
    second_lines: Vec<Column>,
    /// Of a text file. A workbook's rows have no end.
    width: Option<usize>,
}

impl Line {
    pub(crate) fn of_label(row: &Row) -> Self {
        let reason = "This labels the rows below it, but a fixed value would be used for them. Remove one of the two.";
        let shown = row.filled().next().map(|(_, cell)| cell.clone()).unwrap_or(Cell::BLANK);
        let faults = vec![fault(row, "", &shown, reason.into())];
        Self {
            row: ImportRow { row: row.number, faults, ..ImportRow::default() },
            ..Self::default()
        }
    }
}

fn fault(row: &Row, column: &str, cell: &Cell, reason: String) -> RowFault {
    RowFault { row: row.number, column: column.into(), value: short(&cell.shown()), reason }
}

impl Converter {
    pub fn new(survey: &mut Survey, mut readers: Vec<(Column, ColumnReader)>) -> Self {
        let turn = |column: &Column| survey.turns.get(&column.index).copied();
        readers.sort_by_key(|(column, _)| turn(column));
        let is_extra =
            |column: &&Column| readers.iter().all(|(read, _)| read.index != column.index);
        let extras = survey
            .columns
            .iter()
            .filter(is_extra)
            .filter_map(|column| Some((column.key?, column.clone())));
        let extras: BTreeMap<_, _> = extras.collect();
        let mut fields: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (column, reader) in readers {
            fields.entry(column.key.unwrap_or_default()).or_default().push((column, reader));
        }

        let parts = || ADDRESS.iter().filter_map(|key| fields.get(key));
        let mut addresses: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (column, _) in parts().flatten().filter(|_| parts().any(|columns| columns.len() > 1)) {
            turn(column)
                .into_iter()
                .for_each(|turn| addresses.entry(turn).or_default().push(column.index));
        }
        let is_second_line = |column: &&Column| column.key == Some("street_2");
        let second_lines: Vec<Column> =
            survey.columns.iter().filter(is_second_line).cloned().collect();
        for column in &second_lines {
            turn(column)
                .and_then(|turn| addresses.get_mut(&turn))
                .into_iter()
                .for_each(|address| address.push(column.index));
        }
        if fields.values().any(|columns| columns.len() > 1) {
            survey.notes.push("Of a row's several phones, emails or addresses, the first that is filled in was taken.".into());
        }
        if let Some(subject) = extras.get("subject") {
            survey.notes.push(format!(
                "“{}” was put before each course number that lacks one.",
                subject.header
            ));
        }
        let width = matches!(survey.source, Source::Delimited(_)).then_some(survey.width);
        Self { fields, extras, addresses: addresses.into_values().collect(), second_lines, width }
    }

    pub fn reads(&self, key: &str) -> bool {
        self.fields.contains_key(key)
    }

    pub fn line(&self, row: &Row) -> Line {
        let mut line = Line::default();
        line.row.row = row.number;
        let extra = self.width.and_then(|width| row.filled().find(|(at, _)| *at >= width));
        line.row.faults.extend(extra.map(|_| {
            fault(row, "", &Cell::BLANK, "The row has more cells than the header. A value with the separator in it needs quotes.".into())
        }));
        line.remarks.extend(row.is_hidden.then(|| {
            ("hidden rows", "It is hidden in the sheet, and was read like the others.".into())
        }));

        let is_filled = |index: usize| row.cells.get(index).is_some_and(|cell| !cell.is_blank());
        let has = |columns: &[usize], key: &str| {
            let mut parts = self.fields.get(key).into_iter().flatten();
            parts.any(|(column, _)| columns.contains(&column.index) && is_filled(column.index))
        };
        let address = self.addresses.iter().rev().max_by_key(|columns| {
            (has(columns, "street"), has(columns, "city"), columns.iter().copied().any(is_filled))
        });
        for (key, columns) in &self.fields {
            let is_elsewhere = |(column, _): &&(Column, _)| {
                address.is_some_and(|address| {
                    !address.contains(&column.index)
                        && self.addresses.iter().any(|other| other.contains(&column.index))
                })
            };
            let mut own = columns.iter().filter(|column| !is_elsewhere(column));
            let Some((column, reader)) =
                own.clone().find(|(column, _)| is_filled(column.index)).or(own.next())
            else {
                line.row.values.set(*key, Value::Empty);
                continue;
            };
            let Some(cell) = self.cell(row, column, &mut line) else { continue };
            // A range under Credits has given it already.
            if *key == Course::MAX_CREDITS && cell.is_blank() && line.row.values.has(key) {
                continue;
            }
            let fault = |reason| fault(row, &column.header, cell, reason);
            match reader.put(cell, &mut line.row.values) {
                Ok(None) => {}
                Ok(Some(Caveat::Remark(topic, said))) => {
                    line.remarks.push((topic, shortened(&said, 300)))
                }
                Ok(Some(Caveat::Suspect(why))) => {
                    line.suspects.push(Suspect { key, fault: fault(why), may_be_exported: false })
                }
                Ok(Some(Caveat::Unlikely(why))) => {
                    line.suspects.push(Suspect { key, fault: fault(why), may_be_exported: true })
                }
                Err(reason) => line.row.faults.push(fault(reason)),
            }
        }
        let second = self
            .second_lines
            .iter()
            .find(|column| address.is_none_or(|address| address.contains(&column.index)));
        let second = second.and_then(|column| self.cell(row, column, &mut line)).map(Cell::shown);
        // Google joins a contact's several values so.
        let second = second.as_deref().and_then(|all| all.split(":::").next()).map(str::trim);
        if let Some(second) = second.filter(|second| !second.is_empty()) {
            let lines = format!("{}, {second}", line.row.values.of("street"));
            line.row.values.set("street", Value::text(lines.trim_start_matches(", ")));
        }
        self.add_extras(row, &mut line);
        line
    }

    /// `None` if the cell says nothing, or has been found faulty.
    fn cell<'a>(&self, row: &'a Row, column: &Column, line: &mut Line) -> Option<&'a Cell> {
        static BLANK: Cell = Cell::BLANK;
        let from = row.covering(column.index);
        // A line of text that stops short says nothing of its last columns, so it clears none.
        let cell = row
            .cells
            .get(from.unwrap_or(column.index))
            .or(self.width.is_none().then_some(&BLANK))?;
        let mut read =
            self.fields.values().flatten().map(|(column, _)| column).chain(self.extras.values());
        let refusal = match from.and_then(|from| read.find(|other| other.index == from)) {
            Some(other) => Err(format!(
                "The cell is merged with that of “{}”, and cannot be both.",
                other.header
            )),
            None if cell.weight() > MAX_CELL_BYTES => {
                Err("This is far longer than its field can hold.".into())
            }
            None => check_calculated(cell),
        };
        line.weight += cell.weight().min(MAX_CELL_BYTES);
        refusal
            .map(|()| cell)
            .map_err(|reason| line.row.faults.push(fault(row, &column.header, cell, reason)))
            .ok()
    }

    /// The text of a column that is no field: blank if there is none.
    fn extra(&self, row: &Row, key: &str, line: &mut Line) -> String {
        let cell = self.extras.get(key).and_then(|column| self.cell(row, column, line));
        cell.map(Cell::shown).unwrap_or_default()
    }

    fn add_extras(&self, row: &Row, line: &mut Line) {
        let mut text = |key: &str| self.extra(row, key, line);
        let [year, id, version, subject, title, email, name, main, given] = [
            "year",
            "id",
            "version",
            "subject",
            "course_title",
            "email",
            "name",
            "last_name",
            "first_name",
        ]
        .map(&mut text);
        let [id, version] = [("id", id), ("version", version)].map(|(key, text)| {
            let number = Some(&text).filter(|text| !text.is_empty())?.parse::<i64>().ok();
            let reason = || "This must be a whole number, or blank.".into();
            line.row.faults.extend(
                number
                    .is_none()
                    .then(|| fault(row, &self.extras[key].header, &Cell::Text(text), reason())),
            );
            number
        });
        line.row.base =
            id.map(|id| Base { id: Id(id), version: Version(version.unwrap_or_default()) });

        let values = &mut line.row.values;
        for key in ["number", "course"] {
            let number = values.of(key).as_str();
            let is_bare =
                number.chars().take(2).any(|c| c.is_ascii_digit()) && !number.starts_with(&subject);
            if is_bare {
                values.set(key, Value::Text(format!("{subject} {number}")));
            }
        }
        for key in ["name", "term"].into_iter().filter(|_| !year.is_empty()) {
            let season = values.of(key).as_str();
            if !season.is_empty() && !season.contains(|c: char| c.is_ascii_digit()) {
                values.set(key, Value::Text(format!("{season} {year}")));
            }
        }
        // The surest way that a row names its student or course is looked up. A name is then a check.
        let name = if name.is_empty() { Name { main, given }.to_string() } else { name };
        for (key, ways, name) in [("student", vec![email], name), ("course", vec![], title)] {
            let given = [values.of(key).as_str().to_owned()]
                .into_iter()
                .chain(ways)
                .find(|text| !text.is_empty());
            match given {
                Some(given) => {
                    values.set(key, Value::Text(given));
                    line.names.extend((!name.is_empty()).then_some((key, name)));
                }
                None if !name.is_empty() => values.set(key, Value::Text(name)),
                None => {}
            }
        }
    }
}
