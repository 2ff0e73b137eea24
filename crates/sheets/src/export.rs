//! Writing rows as CSV or XLSX, so that no cell can run as a formula.

use std::io::Write;

use registrar_domain::{
    Params, Value,
    spreadsheet::{escape, quoted},
    text::is_digits,
};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use crate::{DEFINITIONS, Error, Result, dates::LIKELY_YEARS};

/// A sheet's rows, less the header.
pub const MAX_XLSX_ROWS: u64 = 1_048_575;

/// A little under what a spreadsheet allows.
const MAX_CELL_CHARS: usize = 30_000;

pub enum SheetWriter<W: Write> {
    Csv(Box<csv::Writer<W>>),
    /// With decimal commas.
    SemicolonCsv(Box<csv::Writer<W>>),
    /// Rows wait in a temporary file until the workbook is packed.
    Xlsx {
        book: Box<Workbook>,
        formats: Box<Formats>,
        row: u32,
        out: W,
    },
}

pub struct Formats {
    text: Format,
    date: Format,
    money: Format,
}

impl From<XlsxError> for Error {
    fn from(error: XlsxError) -> Self {
        Self(format!("The workbook cannot be written: {error}."))
    }
}

impl From<csv::Error> for Error {
    fn from(error: csv::Error) -> Self {
        Self(format!("The file cannot be written: {error}."))
    }
}

impl<W: Write + Send> SheetWriter<W> {
    pub fn csv(out: W, headers: &[String]) -> Result<Self> {
        Ok(Self::Csv(Box::new(csv_writer(out, b',', headers)?)))
    }

    /// As a spreadsheet expects it where numbers have decimal commas.
    pub fn semicolon_csv(out: W, headers: &[String]) -> Result<Self> {
        Ok(Self::SemicolonCsv(Box::new(csv_writer(out, b';', headers)?)))
    }

    pub fn xlsx(out: W, name: &str, headers: &[String]) -> Result<Self> {
        let mut book = Workbook::new();
        add_sheet(&mut book, name, headers)?;
        let [text, date, money] =
            ["@", "yyyy-mm-dd", "#,##0.00"].map(|code| Format::new().set_num_format(code));
        Ok(Self::Xlsx {
            book: Box::new(book),
            formats: Box::new(Formats { text, date, money }),
            row: 0,
            out,
        })
    }

    /// Goes on in a further sheet. A text file has no room for one.
    pub fn next_sheet(&mut self, name: &str, headers: &[String]) -> Result<()> {
        let (book, _, row) = self.workbook()?;
        *row = 0;
        add_sheet(book, name, headers)
    }

    /// Adds the sheet from which an import takes a college's settings and fields.
    pub fn definitions(&mut self, parts: &Params) -> Result<()> {
        self.next_sheet("Settings and fields", &DEFINITIONS.map(String::from))?;
        let (book, formats, _) = self.workbook()?;
        let sheet = last_sheet(book)?.set_column_width(0, 36)?;
        for (row, (part, text)) in (1..).zip(parts.iter()) {
            let pieces = Vec::from_iter(text.chars());
            let pieces = pieces.chunks(MAX_CELL_CHARS).map(String::from_iter);
            for (column, text) in (0..).zip([part.to_owned()].into_iter().chain(pieces)) {
                sheet.write_string_with_format(row, column, text, &formats.text)?;
            }
        }
        Ok(())
    }

    fn workbook(&mut self) -> Result<(&mut Workbook, &Formats, &mut u32)> {
        match self {
            Self::Xlsx { book, formats, row, .. } => Ok((book, formats, row)),
            Self::Csv(_) | Self::SemicolonCsv(_) => {
                Err(Error("Only a workbook has several sheets.".into()))
            }
        }
    }

    /// `numbers` come first: a record's id and version. References must already be text.
    pub fn row(&mut self, numbers: [i64; 2], values: &[Value]) -> Result<()> {
        match self {
            Self::Csv(writer) => {
                let cells = values.iter().map(|value| csv_cell(&value.to_exact()));
                writer.write_record(numbers.iter().map(i64::to_string).chain(cells))?;
            }
            Self::SemicolonCsv(writer) => {
                let cell = |value: &Value| {
                    with_decimal_comma(value).unwrap_or_else(|| csv_cell(&value.to_exact()))
                };
                let cells = values.iter().map(cell);
                writer.write_record(numbers.iter().map(i64::to_string).chain(cells))?;
            }
            Self::Xlsx { book, formats, row, .. } => {
                *row += 1;
                let sheet = last_sheet(book)?;
                sheet.write_row(*row, 0, numbers.map(|number| number as f64))?;
                for (column, value) in (2..).zip(values) {
                    match (value, value.date().and_then(excel_date)) {
                        (Value::Empty, _) => continue,
                        (_, Some(date)) => {
                            sheet.write_datetime_with_format(*row, column, date, &formats.date)?
                        }
                        (Value::Money(money), _) => sheet.write_number_with_format(
                            *row,
                            column,
                            money.0 as f64 / 100.0,
                            &formats.money,
                        )?,
                        // A spreadsheet keeps fifteen digits, so a longer number stays text.
                        (Value::Number(_) | Value::Gpa(_) | Value::Count(_), _)
                            if let Some(number) = exactly(value) =>
                        {
                            sheet.write_number(*row, column, number)?
                        }
                        (Value::Credits(credits), _) => {
                            sheet.write_number(*row, column, credits.0 as f64 / 100.0)?
                        }
                        _ => sheet.write_string_with_format(
                            *row,
                            column,
                            value.to_exact(),
                            &formats.text,
                        )?,
                    };
                }
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        match self {
            Self::Csv(mut writer) | Self::SemicolonCsv(mut writer) => Ok(writer.flush()?),
            Self::Xlsx { mut book, mut out, .. } => {
                book.save_to_writer(&mut out)?;
                Ok(out.flush()?)
            }
        }
    }
}

/// A small CSV file, written as an export is.
pub fn csv_text(headers: &[String], rows: impl Iterator<Item = Vec<String>>) -> Result<String> {
    let mut writer = csv_writer(Vec::new(), b',', headers)?;
    for row in rows {
        writer.write_record(row.iter().map(|text| csv_cell(text)))?;
    }
    writer.flush()?;
    Ok(String::from_utf8_lossy(writer.get_ref()).into_owned())
}

/// Begins with a byte-order mark, without which Excel does not take a file for UTF-8.
fn csv_writer<W: Write>(mut out: W, delimiter: u8, headers: &[String]) -> Result<csv::Writer<W>> {
    out.write_all("\u{feff}".as_bytes())?;
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::Never)
        .from_writer(out);
    writer.write_record(headers)?;
    Ok(writer)
}

/// Some spreadsheets also split at semicolons or tabs, which would start a cell that could run. The csv
/// crate cannot be told to quote for those, so cells are quoted here.
fn csv_cell(text: &str) -> String {
    quoted(&escape(text), &[',', ';', '\t'])
}

/// `None` for a value that is no number. A number cannot run, so a negative one needs no guard.
fn with_decimal_comma(value: &Value) -> Option<String> {
    let is_number = match value {
        Value::Money(_) | Value::Credits(_) | Value::Number(_) | Value::Gpa(_) => true,
        Value::Grade(grade) => grade
            .text()
            .split_once('.')
            .is_some_and(|(whole, rest)| is_digits(whole) && is_digits(rest) && rest.len() <= 2),
        _ => false,
    };
    is_number.then(|| value.to_exact().replace('.', ","))
}

fn add_sheet(book: &mut Workbook, name: &str, headers: &[String]) -> Result<()> {
    let sheet =
        book.add_worksheet_with_constant_memory()?.set_name(name)?.set_freeze_panes(1, 0)?;
    for (column, header) in (0..).zip(headers) {
        sheet.set_column_width(column, if column < 2 { 8 } else { 20 })?;
        sheet.write_string_with_format(0, column, header, &Format::new().set_bold())?;
    }
    Ok(())
}

fn last_sheet(book: &mut Workbook) -> Result<&mut Worksheet> {
    let last = book.worksheets().len().saturating_sub(1);
    Ok(book.worksheet_from_index(last)?)
}

fn exactly(number: &Value) -> Option<f64> {
    let text = number.to_input();
    text.parse().ok().filter(|_| text.bytes().filter(u8::is_ascii_digit).count() <= 15)
}

/// An import doubts the date cells of other years, so those dates are written out as text.
fn excel_date(date: registrar_domain::Date) -> Option<ExcelDateTime> {
    let (year, month, day) = Some(date.parts()).filter(|(year, ..)| LIKELY_YEARS.contains(year))?;
    ExcelDateTime::from_ymd(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?)
        .ok()
}
