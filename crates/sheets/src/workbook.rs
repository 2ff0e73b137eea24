//! XLSX, XLS and ODS.

use std::{
    fs::File,
    io::{self, BufReader, Read},
    path::Path,
};

use calamine::{Data, Ods, Reader, SheetVisible, Sheets, Xls, Xlsx};
use registrar_domain::{Date, text};

use crate::{
    Error, Result,
    source::{Cell, MAX_COLUMNS, Row, Visitor, best_header, head},
};

const MAX_UNPACKED_BYTES: u64 = 512 << 20;

type Book = Sheets<BufReader<File>>;

#[derive(Clone, Copy, PartialEq)]
enum Container {
    Xlsx,
    Xls,
    Ods,
}

pub struct Workbook {
    container: Container,
    pub sheets: Vec<String>,
    pub sheet: String,
}

impl Workbook {
    /// `None` if a file that begins with `start` is no workbook. Unless a `sheet` is named, the
    /// one with the most known headers is read.
    pub fn open(
        path: &Path,
        start: &[u8],
        sheet: Option<&str>,
        score: &dyn Fn(&Row) -> usize,
    ) -> Result<Option<Self>> {
        let container = match start {
            [b'P', b'K', 3, 4, ..] => inspect_archive(path)?,
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Container::Xls,
            _ => return Ok(None),
        };
        let mut book = load(path, container)?;
        let visible =
            book.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
        let sheets: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
        let chosen = match sheet {
            Some(wanted) => book
                .sheet_names()
                .into_iter()
                .find(|name| text::caseless(name) == text::caseless(wanted)),
            None if sheets.len() == 1 => sheets.first().cloned(),
            None => sheets
                .iter()
                .rev()
                .max_by_key(|name| {
                    best_header(&head(|visit| read_sheet(&mut book, name, visit)).ok()?, score)
                        .map(|((known, _), _)| known)
                })
                .cloned(),
        };
        let missing = || {
            Error(format!(
                "There is no sheet “{}”. The workbook has: {}.",
                sheet.unwrap_or_default(),
                sheets.join(", ")
            ))
        };
        Ok(Some(Self { container, sheet: chosen.ok_or_else(missing)?, sheets }))
    }

    pub fn read(&self, path: &Path, visit: Visitor) -> Result<()> {
        read_sheet(&mut load(path, self.container)?, &self.sheet, visit)
    }
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error(format!(
        "The workbook cannot be read. It may be damaged, or protected by a password ({cause})."
    ))
}

/// Unpacks everything once, into nothing, because the sizes that an archive declares may be false.
fn inspect_archive(path: &Path) -> Result<Container> {
    let mut archive = zip::ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)?;
    let too_much = || {
        Error(format!(
            "The workbook unpacks to more than {} MB. Save it as CSV.",
            MAX_UNPACKED_BYTES >> 20
        ))
    };
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        room.checked_sub(entry.size()).ok_or_else(too_much)?;
        let unpacked = io::copy(&mut entry.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(unpacked).ok_or_else(too_much)?;
    }
    Ok(if archive.index_for_name("content.xml").is_some() {
        Container::Ods
    } else {
        Container::Xlsx
    })
}

fn load(path: &Path, container: Container) -> Result<Book> {
    let file = BufReader::new(File::open(path)?);
    Ok(match container {
        Container::Xlsx => Sheets::Xlsx(Xlsx::new(file).map_err(damaged)?),
        Container::Xls => Sheets::Xls(Xls::new(file).map_err(damaged)?),
        Container::Ods => Sheets::Ods(Ods::new(file).map_err(damaged)?),
    })
}

fn read_sheet(book: &mut Book, name: &str, visit: Visitor) -> Result<()> {
    if let Sheets::Xlsx(xlsx) = book {
        let mut reader = xlsx.worksheet_cells_reader(name).map_err(damaged)?;
        let cells = std::iter::from_fn(|| reader.next_cell().map_err(damaged).transpose());
        return gather(
            cells.map(|cell| {
                cell.map(|cell| (cell.get_position(), cell.get_value().clone().into()))
            }),
            visit,
        );
    }
    let range = book.worksheet_range(name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    let at =
        |start: u32, offset: usize| start.saturating_add(u32::try_from(offset).unwrap_or(u32::MAX));
    gather(
        range
            .used_cells()
            .map(|(row, column, data)| Ok(((at(top, row), at(left, column)), data.clone()))),
        visit,
    )
}

fn gather(cells: impl Iterator<Item = Result<((u32, u32), Data)>>, visit: Visitor) -> Result<()> {
    let mut row = Row { number: 0, cells: Vec::new() };
    for next in cells {
        let ((index, column), data) = next?;
        let (number, column, cell) = (u64::from(index) + 1, column as usize, cell(data));
        if number != row.number
            && visit(std::mem::replace(&mut row, Row { number, cells: Vec::new() })).is_break()
        {
            return Ok(());
        } else if cell.is_blank() {
            continue;
        } else if column >= MAX_COLUMNS {
            return Err(Error(format!("Row {number} has more than {MAX_COLUMNS} columns.")));
        }
        row.cells.resize(row.cells.len().max(column + 1), Cell::Text(String::new()));
        row.cells[column] = cell;
    }
    _ = visit(row);
    Ok(())
}

fn cell(data: Data) -> Cell {
    match data {
        Data::Float(number) => Cell::Number(number),
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Date::new(year.into(), month.into(), day.into())
                .map_or(Cell::Number(moment.as_f64()), Cell::Date)
        }
        Data::DateTimeIso(text) => text
            .get(..10)
            .and_then(|day| day.parse().ok())
            .map_or_else(|| Cell::text(&text), Cell::Date),
        Data::Error(error) => Cell::Broken(error.to_string()),
        other => Cell::text(&other.to_string()),
    }
}
