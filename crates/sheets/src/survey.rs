//! A first look at a file: where its header is, and which column is which field.

use std::{collections::BTreeMap, path::Path, sync::Arc};

use registrar_domain::{ImportOptions, Kind, Layout, Shape};

use crate::{
    Answers, Audience, Error, Guidance, Offerings, Result,
    columns::{self, Chosen, Column},
    header_row::{self, Header},
    headers::{is_anothers_heading, same_header, sheet_names},
    mappings::{note_on, recall},
    numbers::{could_hold_numbers, number_key},
    row::Row,
    source::{Rank, Source, head},
};

const MAX_HEADER_CHARS: usize = 200;

pub struct Survey {
    pub(crate) shape: Shape,
    pub(crate) source: Source,
    /// With the number 0 if there is none.
    pub(crate) header: Row,
    is_header_clear: bool,
    /// The titles above it, which a printed list repeats on every page.
    pub(crate) titles: Vec<Row>,
    /// How many cells a row may have.
    pub(crate) width: usize,
    pub(crate) turns: BTreeMap<usize, usize>,
    pub(crate) guidance: Guidance,
    pub(crate) answers: Answers,
    /// By index: what the columns that are mapped are read as, and what they would have been taken for.
    pub(crate) mapped: BTreeMap<usize, Mapped>,
    /// The indexes of the columns that turned out not to be what they were taken for.
    pub(crate) refused: Vec<usize>,
    /// The indexes of those that are in a tie unless they are mapped, or that an earlier import mapped.
    pub(crate) asked: Vec<usize>,
    /// The indexes of those whose first values could be people's numbers.
    pub(crate) number_like: Vec<usize>,
    /// If it is a schedule that is read for its courses: what its sections say of those.
    pub(crate) offerings: Option<Arc<Offerings>>,
    pub columns: Vec<Column>,
    pub notes: Vec<String>,
    /// What has to be answered before the file can be read.
    pub questions: Vec<String>,
    /// The indexes of the columns that the questions are about.
    pub undecided: Vec<usize>,
    /// Whether its headers give the terms, so that its name and its titles do not.
    pub has_term_columns: bool,
}

pub(crate) struct Mapped {
    pub key: Option<&'static str>,
    pub guessed: Option<&'static str>,
    /// Whether it was named by its header, as nothing but a person's own choice does.
    pub is_named: bool,
}

impl Survey {
    pub fn of(path: &Path, kind: Kind, options: &ImportOptions) -> Result<Self> {
        Self::laid_out(path, kind, options, &Layout::default())
    }

    pub fn laid_out(
        path: &Path,
        kind: Kind,
        options: &ImportOptions,
        layout: &Layout,
    ) -> Result<Self> {
        Self::within(path, kind.into(), options, layout)
    }

    /// With a college's own fields among what its columns can be.
    pub fn within(
        path: &Path,
        shape: Shape,
        options: &ImportOptions,
        layout: &Layout,
    ) -> Result<Self> {
        Self::answered(path, shape, options, layout, &Answers::default())
    }

    /// With the answers to the questions that the file raises.
    pub fn answered(
        path: &Path,
        shape @ Shape { kind, .. }: Shape,
        options: &ImportOptions,
        layout: &Layout,
        answers: &Answers,
    ) -> Result<Self> {
        let find_header = |rows: &[Row]| match layout.header_row {
            None => {
                let own = || answers.mappings.iter().filter(|mapping| mapping.kind == kind);
                let remembered =
                    rows.iter().take(25).position(|row| own().any(|one| one.is_for(row)));
                remembered.map_or_else(|| header_row::find(shape, options, rows), Header::At)
            }
            Some(0) => Header::None,
            Some(_) => Header::At(0),
        };
        let rank = |sheet: &str, rows: &[Row]| -> Rank {
            let header = if let Header::At(at) = find_header(rows) { rows.get(at) } else { None };
            let known = header.map_or(0, |row| header_row::known(shape, options, row));
            let (is_own, has_own) = sheet_names(kind, sheet);
            let is_anothers =
                !has_own && Kind::ALL.iter().any(|other| sheet_names(*other, sheet).1);
            let mut widths: Vec<usize> = rows.iter().map(|row| row.cells.len()).collect();
            widths.sort_unstable();
            // The usual width tells a delimiter. It says nothing of which sheet is meant.
            let width = widths.get(widths.len() / 2).filter(|_| sheet.is_empty()).copied();
            (
                is_own && known > 0,
                !is_anothers && known > 0,
                known,
                has_own,
                width.unwrap_or(rows.len().min(1)),
            )
        };
        let audience = answers.audience;
        let source = Source::open(path, options.sheet.as_deref(), layout, audience, &rank)?;
        let mut rows = head(layout, |visit| source.read(visit))?;
        match (layout.header_row, rows.first()) {
            (Some(wanted @ 1..), first) if first.is_none_or(|first| first.number != wanted) => {
                return Err(Error(format!("Row {wanted} is empty, so it cannot be the header.")));
            }
            (_, None) => return Err(Error("The file is empty.".into())),
            _ => {}
        }

        let (mut notes, mut questions) = (notes_on(&source, kind, audience), Vec::new());
        let found = find_header(&rows);
        let (titles, header): (Vec<Row>, Row) = match found {
            Header::At(at) | Header::Unclear(at) => (rows.drain(..at).collect(), rows.remove(0)),
            Header::None => (Vec::new(), Row::default()),
        };
        match found {
            Header::Unclear(_) => questions.push(format!(
                "Row {} could be the header, or a record. Say which: under Header row{}.",
                header.number,
                audience.or_with(&format!("--header-row {} or --header-row 0", header.number))
            )),
            Header::None if layout.header_row.is_none() => {
                notes.push("The file has no header, so its first row was read as a record.".into())
            }
            Header::At(1..) => notes.push(format!("The header is in row {}.", header.number)),
            _ => {}
        }

        let shown = |row: &Row, index: usize| {
            Some(row.shown(index).chars().take(MAX_HEADER_CHARS).collect::<String>())
                .filter(|text| !text.is_empty())
        };
        let column = |index: usize| {
            let examples: Vec<String> =
                rows.iter().filter_map(|row| shown(row, index)).take(3).collect();
            let unnamed = || {
                (header.number == 0 || !examples.is_empty())
                    .then(|| format!("Column {}", index + 1))
            };
            let name = shown(&header, index).or_else(unnamed)?;
            let group = titles.last().filter(|above| above.number + 1 == header.number);
            let header = group
                .and_then(|above| group_of(above, index))
                .map_or(name.clone(), |group| format!("{group} {name}"));
            Some(Column { index, header, examples, key: None })
        };
        let widest =
            rows.iter().chain([&header]).map(|row| row.cells.len()).max().unwrap_or_default();
        let named: Vec<Column> = (0..widest).filter_map(column).collect();
        let guess = columns::choose(shape, named.clone(), &rows, &[])?;
        let mut recalled = recall(shape, &answers.mappings, &header, &guess);
        let tied = guess.ties.iter().flat_map(|tie| tie.indexes.iter().copied());
        let open = tied.chain(recalled.iter().map(|(index, _)| *index)).collect();
        let map = full_map(kind, &named, options, answers, &mut recalled);
        notes.extend(note_on(shape, &named, &recalled));
        let number_like =
            named.iter().filter(|column| kind.is_person() && could_hold_numbers(column, &rows));
        let number_like = number_like.map(|column| column.index).collect();
        let Chosen { columns, turns, notes: choices, ties, .. } =
            columns::choose(shape, named, &rows, &map)?;
        let mapped = map.iter().filter_map(|(name, _)| {
            let at = columns.iter().position(|column| column.is_called(name))?;
            let is_named = same_header(name, &columns[at].header);
            Some((
                columns[at].index,
                Mapped { key: columns[at].key, guessed: guess.columns[at].key, is_named },
            ))
        });
        let mapped = mapped.collect();
        notes.extend(choices);
        questions.extend(ties.iter().map(|tie| tie.question(audience)));
        // Without a header, the first row that is no title says how wide the others may be.
        let mut widths = rows.iter().map(|row| row.cells.len()).filter(|width| width * 2 > widest);
        let width =
            if header.number == 0 { widths.next().unwrap_or(widest) } else { header.cells.len() };
        let is_header_clear = !matches!(found, Header::Unclear(_));
        Ok(Self {
            shape,
            source,
            header,
            is_header_clear,
            titles,
            width,
            turns,
            guidance: Guidance::default(),
            answers: answers.clone(),
            mapped,
            asked: open,
            number_like,
            refused: Vec::new(),
            offerings: None,
            columns,
            notes,
            questions,
            has_term_columns: false,
            undecided: ties.into_iter().flat_map(|tie| tie.indexes).collect(),
        })
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// Whether a map says what a column is, or that it is left out.
    pub fn is_mapped(&self, column: &Column) -> bool {
        self.mapped.contains_key(&column.index)
    }

    /// Keeps a column from being read, whatever it holds.
    pub fn leave_out(&mut self, index: usize) {
        for column in self.columns.iter_mut().filter(|column| column.index == index) {
            column.key = None;
        }
        self.refused.push(index);
    }

    /// Whether someone meant a column to be read as it is. Once one column of a single file is changed on
    /// its page, the others come back mapped too, just as they were guessed.
    pub(crate) fn is_chosen(&self, column: &Column) -> bool {
        self.mapped.get(&column.index).is_some_and(|Mapped { key, guessed, is_named }| {
            key.is_some() && (key != guessed || *is_named || self.guidance.is_one_of_all)
        })
    }

    /// 0 if the file has none, and `None` while that is one of the questions.
    pub fn header_row(&self) -> Option<u64> {
        self.is_header_clear.then_some(self.header.number)
    }

    /// Whether a column is read only for rows that leave others of its sort blank.
    pub fn takes_turns(&self, column: &Column) -> bool {
        self.turns.contains_key(&column.index)
    }

    /// The column that a field is read from, or the first of them.
    pub fn column_for(&self, key: &str) -> Option<&Column> {
        let stand_ins: &[&str] = match key {
            "student" => &["email", "name", "last_name"],
            "course" => &["course_title"],
            "meetings" => &["start", "times"],
            "instructors" => &["instructor_last_name"],
            "last_name" | "first_name" => &["name"],
            _ => &[],
        };
        [key].iter().chain(stand_ins).find_map(|key| self.read_as(key))
    }

    pub(crate) fn read_as(&self, key: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.key == Some(key))
    }

    /// A workbook's sheets, and the one that is read.
    pub fn sheets(&self) -> Option<(&[String], &str)> {
        let Source::Workbook(book, sheet) = &self.source else { return None };
        Some((book.visible_names(), &book.tabs()[sheet.index].name))
    }

    /// A text file's.
    pub fn encoding(&self) -> Option<&'static str> {
        if let Source::Delimited(file) = &self.source { Some(file.encoding.name()) } else { None }
    }

    /// If a text file's encoding was guessed: the note that says so, with some words as they were read.
    pub fn encoding_guess(&self) -> Option<String> {
        let Source::Delimited(file) = &self.source else { return None };
        file.encoding_guess(self.answers.audience)
    }
}

/// The map that was given, and then what else is known of the columns that it does not settle. Of what
/// is `recalled`, only that stays.
fn full_map(
    kind: Kind,
    columns: &[Column],
    options: &ImportOptions,
    answers: &Answers,
    recalled: &mut Vec<(usize, &'static str)>,
) -> Vec<(String, String)> {
    let mut map = options.map.clone();
    let mut add = |column: &Column, key: &str| {
        let is_free = map
            .iter()
            .all(|(name, other)| !column.is_called(name) && (key.is_empty() || other != key));
        map.extend(is_free.then(|| (format!("#{}", column.index + 1), key.to_owned())));
        is_free
    };
    let numbers = answers
        .number_column
        .as_ref()
        .and_then(|name| columns.iter().find(|column| column.is_called(name)));
    if let Some((column, key)) = numbers.zip(number_key(kind)) {
        add(column, key);
    }
    recalled.retain(|(index, key)| {
        columns.iter().any(|column| column.index == *index && add(column, key))
    });
    map
}

/// "Parent", where it stands above some of the columns.
fn group_of(above: &Row, index: usize) -> Option<String> {
    let from = above.covering(index).unwrap_or(index);
    Some(above.shown(from)).filter(|text| from > 0 && text.len() < 40 && is_anothers_heading(text))
}

pub(crate) fn notes_on(source: &Source, kind: Kind, audience: Audience) -> Vec<String> {
    match source {
        // A page shows the guess above all else.
        Source::Delimited(_) if audience == Audience::Page => Vec::new(),
        Source::Delimited(file) => Vec::from_iter(file.encoding_guess(audience)),
        Source::Workbook(book, sheet) => {
            let (name, count) = (&book.tabs()[sheet.index].name, book.visible_names().len());
            let is_anothers = !sheet_names(kind, name).1
                && Kind::ALL.iter().any(|other| sheet_names(*other, name).0);
            let others = book.visible_names().iter().filter(|other| *other != name);
            let others = crate::short(&Vec::from_iter(others.map(String::as_str)).join(", "));
            let read = (count > 1)
                .then(|| format!("Of {count} sheets, “{name}” was read, and not: {others}."));
            read.into_iter()
                .chain(
                    is_anothers
                        .then(|| format!("The sheet is called “{name}”, and is read as {kind}.")),
                )
                .collect()
        }
    }
}
