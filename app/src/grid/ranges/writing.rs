//! Writing over a range of cells. Cutting, clearing and filling are each a paste, and so are checked like
//! one, and saved whole or not at all.

use registrar_domain::{College, Edit, Field, Kind, Naming, Record, Values, spreadsheet::copied};

use crate::{
    grid::{
        new_rows::{PastedRange, RowSaver},
        pastes::{Pastes, Remarks, range_text},
    },
    server_fns::records,
};

/// One empty cell, which a paste repeats over the range.
const BLANK: &str = "\n";

pub enum Source {
    Cells(Vec<Vec<String>>, Remarks),
    Blank,
    Cut,
    /// The first row of the range, as it is when the write's turn comes.
    FirstRow,
}

impl Source {
    /// As in "Undo takes back the paste".
    fn action(&self) -> &'static str {
        match self {
            Self::Cells(..) => "paste",
            Self::Blank => "clearing",
            Self::Cut => "cut",
            Self::FirstRow => "fill",
        }
    }

    /// As in "Nothing was pasted".
    pub fn done(&self) -> &'static str {
        match self {
            Self::Cells(..) => "pasted",
            Self::Blank => "cleared",
            Self::Cut => "cut",
            Self::FirstRow => "filled",
        }
    }
}

/// A range as its user saw it.
pub struct Covered {
    pub college: &'static College,
    /// Both run from its first cell to the end of the grid.
    pub fields: Vec<&'static Field>,
    pub records: Vec<Record>,
    /// How many rows and columns.
    pub selected: (usize, usize),
    /// How many of the grid's own range edits had been saved.
    pub known: usize,
    /// Whether rows beyond the last would be new records.
    pub is_at_end: bool,
}

/// A record's cells, as they go to the clipboard.
pub fn cells_of(college: &College, record: &Record, fields: &[&Field]) -> Vec<String> {
    fields.iter().map(|field| copied(college, record, field)).collect()
}

/// The error says why nothing was written.
pub async fn write(
    kind: Kind,
    Covered { college, fields, mut records, selected, known, is_at_end }: Covered,
    source: Source,
    pastes: Pastes,
    saver: RowSaver,
) -> Result<(), String> {
    // The ranges that were ahead in the queue are built upon, but a cut has not copied them.
    if !matches!(source, Source::Cut) {
        pastes.catch_up(&mut records, known);
    }
    let columns = fields.iter().map(|field| field.key.to_owned()).collect();
    let action = source.action();
    let text = match source {
        Source::Cells(cells, _) if is_at_end && cells.len() > records.len() => {
            let text = range_text(cells, &fields);
            return saver.spill(PastedRange { records, columns, selected, text }, None).await;
        }
        Source::Cells(cells, _) => range_text(cells, &fields),
        Source::Blank | Source::Cut => BLANK.into(),
        Source::FirstRow => {
            let (rows, fields) = (&records[..selected.0], &fields[..selected.1]);
            return pastes.save(fill(college, rows, fields).await?, action).await;
        }
    };
    pastes.save(check(kind, records, columns, selected, text).await?, action).await
}

async fn check(
    kind: Kind,
    records: Vec<Record>,
    columns: Vec<String>,
    selected: (usize, usize),
    text: String,
) -> Result<Vec<Edit>, String> {
    let checked = records::check_paste(kind, records, columns, selected, text).await;
    checked.unwrap_or_else(|failure| Err(failure.0.advice("save")))
}

/// The edits that make `rows` like the first of them in `fields`.
///
/// Links are handed down as they are, since their text could not tell namesakes apart. A section's
/// code still goes as text, because it means another section in another course.
async fn fill(college: &College, rows: &[Record], fields: &[&Field]) -> Result<Vec<Edit>, String> {
    let first = &rows[0];
    let is_handed_down = |field: &&&Field| {
        field.editable && field.target().is_some_and(|to| to.declared().named_by != Naming::Nothing)
    };
    let link = |field: &&Field| (field.key, first.values.of(field.key).clone());
    let links: Values = fields.iter().filter(is_handed_down).map(link).collect();
    // The check finds these links in place, and so does not look them up.
    let linked = rows.iter().map(|row| Record { values: row.values.with(&links), ..row.clone() });
    let columns = fields.iter().map(|field| field.key.to_owned()).collect();
    let text = range_text(vec![cells_of(college, first, fields); rows.len()], fields);
    let typed =
        check(first.kind, linked.collect(), columns, (rows.len(), fields.len()), text).await?;
    let edit = |row: &Record| {
        let own = typed.iter().find(|edit| edit.base == Some(row.base()));
        let mut changes = own.map_or_else(|| links.clone(), |own| links.with(&own.values));
        changes.retain(|key, value| value != row.values.of(key));
        (!changes.is_empty()).then(|| Edit::change(row, changes))
    };
    Ok(rows.iter().filter_map(edit).collect())
}
