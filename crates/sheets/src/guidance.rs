//! What is said about a sheet beyond its columns' names: new fields for some, and corrected cells.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::ControlFlow,
};

use registrar_domain::{DateOrder, Kind, Shape};

use crate::{
    Column, Result, Survey,
    headers::comparable,
    limits::MAX_COLUMNS,
    row::{Cell, Visitor},
    schedule::Dittos,
    survey::notes_on,
};

/// A row's number, and a column's index.
pub type Place = (u64, usize);

#[derive(Clone, Default)]
pub struct Guidance {
    /// By index: the key of the custom field that a column is read as.
    pub fields: Vec<(usize, &'static str)>,
    /// The indexes of the columns whose texts each line hands on as they are.
    pub passed_on: Vec<usize>,
    pub corrections: BTreeMap<Place, String>,
    /// It may name a term, as a sheet's name may.
    pub file_name: String,
    /// The order that other dates in the files can only have.
    pub date_order: Option<DateOrder>,
    /// The columns whose meaning was chosen by hand.
    pub map: Vec<(String, String)>,
    /// The workbook's other sheets are read too, so they need no mention.
    pub is_one_of_all: bool,
}

impl Guidance {
    fn is_mapped(&self, column: &Column) -> bool {
        self.map.iter().any(|(name, _)| column.is_called(name))
    }
}

/// Gives the keys that no column has yet to those that go by one of the kind's further headers.
pub(crate) fn read_by_signs(kind: Kind, columns: &mut [Column], is_open: impl Fn(&Column) -> bool) {
    for (key, headers) in kind.declared().in_files.signs.headers {
        let is_sign =
            |column: &Column| headers.split(' ').any(|known| known == comparable(&column.header));
        // Beside "Parent name", a plain "First name" is the student's.
        let is_outright = |column: &Column| {
            is_open(column) && is_sign(column) && comparable(&column.header).ends_with(key)
        };
        if columns.iter().any(is_outright) {
            let is_rival = |other: &str| {
                other == *key || *key == "name" && ["last_name", "first_name"].contains(&other)
            };
            for column in columns.iter_mut().filter(|column| is_open(column) && !is_sign(column)) {
                column.key = column.key.filter(|other| !is_rival(other));
            }
        }
        let is_taken = |key| columns.iter().any(|column| column.key == Some(key));
        if is_taken(key) || *key == "name" && is_taken("last_name") {
            continue;
        }
        let is_meant =
            |column: &&mut Column| column.key.is_none() && is_open(column) && is_sign(column);
        columns.iter_mut().find(is_meant).into_iter().for_each(|column| column.key = Some(key));
    }
}

/// A schedule that was saved from a web page has the page's way to write these signs.
fn unescape(cell: &mut Cell) {
    for (escaped, sign) in [("&#39;", "'"), ("&#039;", "'"), ("&quot;", "\""), ("&amp;", "&")] {
        if let Cell::Text(text) = cell
            && text.contains(escaped)
        {
            *text = text.replace(escaped, sign);
        }
    }
}

impl Survey {
    /// `shape` may have fields that the surveyed one lacked.
    #[must_use]
    pub fn guided(mut self, shape: Shape, guidance: Guidance) -> Self {
        let is_open = |column: &Column| {
            !guidance.is_mapped(column)
                && !self.mapped.contains_key(&column.index)
                && !self.undecided.contains(&column.index)
        };
        read_by_signs(shape.kind, &mut self.columns, is_open);
        for (index, key) in &guidance.fields {
            let Some(at) = self.columns.iter().position(|column| column.index == *index) else {
                continue;
            };
            match self.columns[at].key {
                None => self.columns[at].key = Some(key),
                // A status or a role goes on telling which rows are wanted.
                Some(_) => self.columns.push(Column { key: Some(key), ..self.columns[at].clone() }),
            }
        }
        if guidance.is_one_of_all && self.sheets().is_some() {
            let others = notes_on(&self.source, shape.kind, self.answers.audience);
            self.notes.retain(|note| !others.contains(note));
        }
        (self.shape, self.guidance) = (shape, guidance);
        self
    }

    pub fn is_passed_on(&self, index: usize) -> bool {
        self.guidance.passed_on.contains(&index)
    }

    /// Hands over each row, as it has been corrected, and with what its ditto marks stand for.
    pub(crate) fn read(&self, visit: Visitor) -> Result<()> {
        let mut dittos =
            [Kind::Sections, Kind::Courses].contains(&self.shape.kind).then(Dittos::default);
        // In an export, a text is just what it says.
        dittos.take_if(|_| self.read_as("id").is_some());
        self.source.read(&mut |mut row| {
            let own = self.guidance.corrections.range((row.number, 0)..(row.number, MAX_COLUMNS));
            for ((_, column), text) in own {
                row.cells.resize(row.cells.len().max(column + 1), Cell::BLANK);
                row.cells[*column] = Cell::text(text);
                row.covered.retain(|(covered, _)| covered != column);
            }
            if let Some(dittos) = dittos.as_mut().filter(|_| row.number > self.header.number) {
                dittos.fill_in(&mut row);
                if self.shape.kind == Kind::Sections || self.offerings.is_some() {
                    row.cells.iter_mut().for_each(unescape);
                }
            }
            visit(row)
        })
    }

    /// What these cells hold.
    pub fn cells(&self, places: &BTreeSet<Place>) -> Result<BTreeMap<Place, String>> {
        let mut cells = BTreeMap::new();
        let Some((last, _)) = places.last() else { return Ok(cells) };
        self.read(&mut |row| {
            let own = places.range((row.number, 0)..(row.number + 1, 0));
            cells.extend(own.map(|place| (*place, row.written(place.1))));
            if row.number < *last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        Ok(cells)
    }
}
