//! Turning a surveyed file's rows into values. The file is read twice: first to settle, column by
//! column, what single cells leave open, and then for the values.

use std::ops::ControlFlow;

use registrar_domain::{Base, Id, ImportOptions, ImportRow, Kind, RowFault, Version};

use crate::{
    Column, Error, Result, Survey,
    cells::{ColumnReader, Evidence},
    source::{Cell, Format, MAX_ROWS, Row, too_long},
};

/// How the error ends when a column's dates can be read in two ways.
pub const ASKS_DATE_ORDER: &str =
    "Say which order is meant: under Dates, or with --date-order dmy or --date-order mdy.";

pub struct Reading {
    pub survey: Survey,
    pub rows: u64,
    fields: Vec<(Column, ColumnReader)>,
}

impl Reading {
    pub fn of(survey: Survey, kind: Kind, options: &ImportOptions) -> Result<Self> {
        let fields: Vec<_> = survey
            .columns
            .iter()
            .filter_map(|column| Some((column.clone(), kind.field(column.key?)?)))
            .collect();
        if fields.is_empty() {
            let headers: Vec<&str> =
                survey.columns.iter().map(|column| column.header.as_str()).take(12).collect();
            return Err(Error(format!(
                "No column is a field of {kind}. The header seems to be: {}. Map the columns to fields.",
                headers.join(", ")
            )));
        }
        let mut reading = Self { survey, rows: 0, fields: Vec::new() };
        let mut evidence: Vec<Evidence> = fields.iter().map(|_| Evidence::default()).collect();
        let mut rows = 0;
        reading.each_row(|row| {
            rows += 1;
            for ((column, field), evidence) in fields.iter().zip(&mut evidence) {
                row.cells.get(column.index).inspect(|cell| evidence.add(field, cell, row.number));
            }
            if rows > MAX_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        reading.rows = Some(rows).filter(|rows| *rows <= MAX_ROWS).ok_or_else(too_long)?;
        for ((column, field), evidence) in fields.into_iter().zip(evidence) {
            let header = column.header.clone();
            let ask =
                |cause| Error(format!("In the column “{header}”, {cause}. {ASKS_DATE_ORDER}"));
            reading.fields.push((
                column,
                ColumnReader::new(field, &evidence, options.date_order).map_err(ask)?,
            ));
            if evidence.short_year {
                reading
                    .survey
                    .notes
                    .push(format!("Two-digit years in “{header}” were read as 1930 to 2029."));
            }
        }
        Ok(reading)
    }

    pub fn read(&self, mut visit: impl FnMut(ImportRow) -> ControlFlow<()>) -> Result<()> {
        self.each_row(|row| visit(self.convert(&row)))
    }

    fn each_row(&self, mut visit: impl FnMut(Row) -> ControlFlow<()>) -> Result<()> {
        self.survey.source.read(&mut |row| {
            if row.number > self.survey.header_row { visit(row) } else { ControlFlow::Continue(()) }
        })
    }

    fn convert(&self, row: &Row) -> ImportRow {
        let mut result = ImportRow { row: row.number, ..ImportRow::default() };
        let fault = |column: &str, cell: &Cell, reason: String| RowFault {
            row: row.number,
            column: column.into(),
            value: cell.shown().chars().take(80).collect(),
            reason,
        };
        let (blank, is_text) =
            (Cell::Text(String::new()), matches!(self.survey.source.format, Format::Delimited(_)));
        if let Some(extra) =
            row.cells.iter().skip(self.survey.width).find(|cell| is_text && !cell.is_blank())
        {
            result.faults.push(fault("", extra, "The row has more cells than the header. A value with the separator in it needs quotes.".into()));
        }
        for (column, reader) in &self.fields {
            // A line of text that stops short says nothing of its last columns, so it clears none.
            let Some(cell) = row.cells.get(column.index).or((!is_text).then_some(&blank)) else {
                continue;
            };
            if let Err(reason) = reader.put(cell, &mut result.values) {
                result.faults.push(fault(&column.header, cell, reason));
            }
        }
        let [id, version] = ["id", "version"].map(|key| {
            let column = self.survey.columns.iter().find(|column| column.key == Some(key))?;
            let cell = row.cells.get(column.index).filter(|cell| !cell.is_blank())?;
            let number = cell.shown().parse::<i64>().ok();
            result.faults.extend(number.is_none().then(|| {
                fault(&column.header, cell, "This must be a whole number, or blank.".into())
            }));
            number
        });
        result.base =
            id.map(|id| Base { id: Id(id), version: Version(version.unwrap_or_default()) });
        result
    }
}
