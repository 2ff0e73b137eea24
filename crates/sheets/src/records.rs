//! Going through a surveyed file. It is read twice: first to settle, column by column, what single
//! cells leave open, and then for the values.

use std::ops::ControlFlow;

use registrar_domain::{DateOrder, ImportOptions, ImportRow, Kind};

use crate::{
    Error, Result, Survey,
    asides::{Aside, aside},
    cells::{ColumnReader, Evidence},
    limits::{MAX_ROWS, too_long},
    lines::{Converter, Line},
    row::Row,
    short,
    source::Source,
};

/// How the error ends when a column's dates can be read in two ways.
pub const ASKS_DATE_ORDER: &str =
    "Say which order is meant: under Dates, or with --date-order dmy or --date-order mdy.";

pub struct Reading {
    pub survey: Survey,
    /// All but the header and the blank ones.
    pub rows: u64,
    kind: Kind,
    converter: Converter,
}

pub enum Entry {
    Record(Box<Line>),
    /// A sentence that names a row, and says why it is no record.
    LeftOut(String),
}

impl Reading {
    pub fn of(mut survey: Survey, kind: Kind, options: &ImportOptions) -> Result<Self> {
        if !survey.questions.is_empty() {
            return Err(Error(survey.questions.join(" ")));
        }
        let is_of_record = |key| !["id", "version", "role", "status"].contains(&key);
        if !survey.columns.iter().any(|column| column.key.is_some_and(is_of_record)) {
            let headers = survey.columns.iter().map(|column| column.header.as_str());
            let seen = match survey.header.number {
                0 => "The file seems to have no header".into(),
                _ => format!(
                    "The header seems to be: {}",
                    headers.take(12).collect::<Vec<_>>().join(", ")
                ),
            };
            return Err(Error(format!(
                "No column is a field of {kind}. {seen}. Map the columns to fields: under Columns, or as in --map '#1=FIELD'."
            )));
        }
        let fields = survey
            .columns
            .iter()
            .filter_map(|column| Some((column.clone(), kind.field(column.key?)?)));
        let mut fields: Vec<_> =
            fields.map(|(column, field)| (column, field, Evidence::default())).collect();
        let mut rows = 0;
        survey.source.read(&mut |row| {
            rows += u64::from(row.number != survey.header.number);
            if row.number > survey.header.number {
                for (column, field, evidence) in &mut fields {
                    row.cells
                        .get(column.index)
                        .inspect(|cell| evidence.add(field, cell, row.number));
                }
            }
            if rows > MAX_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        if rows > MAX_ROWS {
            return Err(too_long());
        }

        let mut proven = fields.iter().filter_map(|(.., evidence)| evidence.proven());
        let beside = proven.next().filter(|first| proven.all(|other| other == *first));
        let mut readers = Vec::new();
        for (column, field, evidence) in fields {
            let header = &column.header;
            let ask =
                |cause| Error(format!("In the column “{header}”, {cause}. {ASKS_DATE_ORDER}"));
            let mut reader = ColumnReader::new(kind, field, &evidence, options.date_order, beside)
                .map_err(ask)?;
            reader.is_1904 = matches!(&survey.source, Source::Workbook(book, _) if book.is_1904());
            reader.is_literal = survey.columns.iter().any(|column| column.key == Some("id"));
            if let Some(order) = evidence
                .proven()
                .or(beside)
                .filter(|_| evidence.is_open() && options.date_order.is_none())
            {
                let first = if order == DateOrder::DayFirst { "day" } else { "month" };
                survey.notes.push(format!("Dates in “{header}” were read with the {first} first, which others in the file must have."));
            }
            if evidence.short_year {
                survey
                    .notes
                    .push(format!("Two-digit years in “{header}” were read as 1930 to 2029."));
            }
            readers.push((column, reader));
        }
        let converter = Converter::new(&mut survey, readers);
        Ok(Self { survey, rows, kind, converter })
    }

    /// Every row but the header and the blank ones, in order.
    pub fn entries(&self, mut visit: impl FnMut(Entry) -> ControlFlow<()>) -> Result<()> {
        let (survey, kind) = (&self.survey, self.kind);
        survey.source.read(&mut |row| {
            let aside = match row.number.cmp(&survey.header.number) {
                std::cmp::Ordering::Less => Some(Aside::LeftOut("above the header".into())),
                std::cmp::Ordering::Equal => return ControlFlow::Continue(()),
                std::cmp::Ordering::Greater => aside(survey, kind, &row),
            };
            visit(match aside {
                Some(Aside::LeftOut(what)) => Entry::LeftOut(format!(
                    "Row {} was left out, being {what}: {}",
                    row.number,
                    self.in_short(&row)
                )),
                Some(Aside::Label) => Entry::Record(Line::of_label(&row).into()),
                None => Entry::Record(self.converter.line(&row).into()),
            })
        })
    }

    /// The records alone, with whatever is suspect in one as its fault.
    pub fn read(&self, mut visit: impl FnMut(ImportRow) -> ControlFlow<()>) -> Result<()> {
        self.entries(|entry| {
            let Entry::Record(mut line) = entry else { return ControlFlow::Continue(()) };
            line.row.faults.extend(line.suspects.into_iter().map(|suspect| suspect.fault));
            visit(line.row)
        })
    }

    /// Of someone's row, only the columns that are read: another may hold a password.
    fn in_short(&self, row: &Row) -> String {
        let is_read = |at: usize| {
            self.survey.columns.iter().any(|column| column.index == at && column.key.is_some())
        };
        let is_aside =
            row.number < self.survey.header.number || row.filled().all(|(at, _)| !is_read(at));
        let most = if row.number < self.survey.header.number || !is_aside { 4 } else { 1 };
        let cells = row.filled().filter(|(at, _)| is_aside || is_read(*at)).take(most);
        short(&cells.map(|(_, cell)| cell.shown()).collect::<Vec<_>>().join(", "))
    }
}
