//! A file of any supported format, as rows of cells. The format is told by content, not by name.

use std::{fs::File, io::Read, ops::ControlFlow, path::Path};

use registrar_domain::{Layout, text};

use crate::{
    Audience, Error, Result,
    delimited::Delimited,
    encodings,
    limits::{MAX_BYTES, too_large},
    row::{Cell, Row, Visitor},
    strangers,
    workbook::{Sheet, Workbook},
};

/// How many rows are looked at to find the header, and to tell what the columns hold.
const HEAD_ROWS: usize = 60;
/// Fewer are, if they hold this much.
const HEAD_BYTES: usize = 32 << 20;
const SHEETS_COMPARED: usize = 50;

pub enum Source {
    Delimited(Delimited),
    Workbook(Workbook, Sheet),
}

/// How well a sheet's name, and the first rows of one way to read a file, suit what is wanted.
pub type Rank = (bool, bool, usize, bool, usize);

impl Source {
    /// `rank` picks the delimiter, or the sheet unless one is named.
    pub fn open(
        path: &Path,
        sheet: Option<&str>,
        layout: &Layout,
        audience: Audience,
        rank: &dyn Fn(&str, &[Row]) -> Rank,
    ) -> Result<Self> {
        let start = start_of(path)?;
        let encoding = layout.encoding.as_deref().map(encodings::named).transpose()?;
        // A fault further down must not count against the right reading. It is reported later.
        let rank = |name: &str, read: &dyn Fn(Visitor) -> Result<()>| {
            rank(name, &head(layout, |visit| read(visit).or(Ok(()))).unwrap_or_default())
        };
        let Some(book) = Workbook::open(path, &start, encoding)? else {
            strangers::refuse_binary(&start)?;
            let ways = Delimited::ways(path, encoding, audience)?.into_iter().rev();
            let best = ways.max_by_key(|way| rank("", &|visit| way.read(visit)));
            return best.map(Self::Delimited).ok_or_else(|| Error("The file is empty.".into()));
        };
        let visible = || book.tabs().iter().enumerate().filter(|(_, tab)| tab.is_visible);
        let chosen = match sheet {
            Some(wanted) => {
                let is_wanted =
                    |name: &str| text::caseless(name.trim()) == text::caseless(wanted.trim());
                let exact = book.tabs().iter().position(|tab| tab.name == wanted);
                exact.or_else(|| book.tabs().iter().position(|tab| is_wanted(&tab.name)))
            }
            None if visible().count() == 1 => visible().next().map(|(at, _)| at),
            None => Vec::from_iter(visible().take(SHEETS_COMPARED))
                .into_iter()
                .rev()
                .max_by_key(|(at, tab)| {
                    rank(&tab.name, &|visit| book.read(&Sheet::bare(*at), visit))
                })
                .map(|(at, _)| at),
        };
        let chosen = chosen.ok_or_else(|| {
            let (wanted, all) = (sheet.unwrap_or_default(), book.visible_names());
            Error(format!("There is no sheet “{wanted}”. The workbook has: {}.", all.join(", ")))
        })?;
        let sheet = book.sheet(chosen)?;
        Ok(Self::Workbook(book, sheet))
    }

    /// Hands over each row that is not blank. Only the row in hand is kept in memory, where the
    /// format allows.
    pub fn read(&self, visit: Visitor) -> Result<()> {
        match self {
            Self::Delimited(delimited) => delimited.read(visit),
            Self::Workbook(book, sheet) => book.read(sheet, visit),
        }
    }
}

/// The bytes that tell a file's format.
pub fn start_of(path: &Path) -> Result<Vec<u8>> {
    let file = File::open(path)
        .map_err(|error| Error(format!("Cannot read {}: {error}.", path.display())))?;
    if file.metadata()?.len() > MAX_BYTES {
        return Err(too_large());
    }
    let mut start = Vec::new();
    file.take(32).read_to_end(&mut start)?;
    Ok(start)
}

/// The first rows that `read` hands over: from the header on, if it is said where that is.
pub fn head(layout: &Layout, read: impl FnOnce(Visitor) -> Result<()>) -> Result<Vec<Row>> {
    let (mut rows, mut bytes) = (Vec::new(), 0);
    read(&mut |row| {
        if row.number >= layout.header_row.unwrap_or(0) {
            bytes += row.cells.iter().map(Cell::weight).sum::<usize>();
            rows.push(row);
        }
        let has_room = rows.len() < HEAD_ROWS && bytes < HEAD_BYTES;
        if has_room { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(rows)
}
