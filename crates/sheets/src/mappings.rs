//! Mappings that were made by hand, for the next file that has the same headers.

use std::collections::{BTreeSet, HashMap};

use registrar_domain::{
    Kind, Params, Shape, is_custom,
    text::{caseless, listed},
};

use crate::{
    Column, Survey,
    columns::Chosen,
    header_row::MAX_NAME_BYTES,
    headers::{CustomNames, recognise, targets_in},
    row::Row,
};

/// Before the key of a field that was made of a column whose header Registrar knows, such as "Status".
/// The column keeps its own meaning, and the field gets its values only where that takes none.
const IF_SPARE: char = '+';

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mapping {
    pub kind: Kind,
    /// All that its file had, sorted. The values are empty.
    pub headers: Params,
    /// Some of those, each with its key. No key leaves the column out.
    pub choices: Params,
}

impl Mapping {
    pub fn new(kind: Kind, headers: Params, choices: Params) -> Self {
        Self { kind, headers, choices }
    }

    /// Whether a row is the header of such a file: it has several of the columns that were given a field.
    pub(crate) fn is_for(&self, row: &Row) -> bool {
        let cells = row.filled().filter(|(_, cell)| cell.weight() <= MAX_NAME_BYTES);
        let cells = BTreeSet::from_iter(cells.map(|(_, cell)| caseless(&cell.shown())));
        let known = self.headers.iter().filter(|(header, _)| cells.contains(*header)).count();
        // A college's own field says little: students and instructors may both have a "Phone".
        let is_built_in =
            |key: &str| !key.is_empty() && !is_custom(key.trim_start_matches(IF_SPARE));
        let read = || self.choices.iter().filter(|(_, key)| is_built_in(key));
        known > 1
            && known * 2 > cells.len()
            && read().count() > 0
            && read().all(|(header, _)| cells.contains(header))
    }
}

/// What each column is remembered by: its header, and for a second of that name its count.
fn names(header: &Row, columns: &[Column]) -> Vec<(usize, String)> {
    let (mut counts, mut seen) = (HashMap::new(), BTreeSet::new());
    let named = columns
        .iter()
        .filter(|column| !header.shown(column.index).is_empty() && seen.insert(column.index));
    let name = |column: &Column| {
        let name = caseless(&column.header);
        match *counts.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1) {
            1 => (column.index, name),
            count => (column.index, format!("{name}\n{count}")),
        }
    };
    named.map(name).collect()
}

fn headers_of(names: &[(usize, String)]) -> Params {
    BTreeSet::from_iter(names.iter().map(|(_, name)| (name.as_str(), ""))).into_iter().collect()
}

/// What earlier imports say about the columns, by their indexes. `mappings` has the newest first.
///
/// A mapping of just these headers counts whole. Otherwise any counts for the headers that mean nothing
/// to Registrar, so that a file may gain or lose a column.
pub fn recall(
    shape: Shape,
    mappings: &[Mapping],
    header: &Row,
    guess: &Chosen,
) -> Vec<(usize, &'static str)> {
    let (names, targets) = (names(header, &guess.columns), targets_in(shape));
    let own = mappings.iter().filter(|mapping| mapping.kind == shape.kind);
    let headers = headers_of(&names);
    let exact = own.clone().find(|mapping| mapping.headers == headers);
    let mut recalled: Vec<(usize, &'static str)> = Vec::new();
    for (name, key) in exact
        .map_or_else(|| own.collect(), |exact| vec![exact])
        .into_iter()
        .flat_map(|one| one.choices.iter())
    {
        let column = names
            .iter()
            .find(|(_, own)| own == name)
            .and_then(|(index, _)| guess.columns.iter().find(|column| column.index == *index));
        // Its field may have been removed since.
        let key = targets.iter().map(|(key, _)| *key).chain([""]).find(|known| *known == key);
        let Some((column, key)) = column.zip(key) else { continue };
        let holds = match exact {
            // A field may have been made for it since.
            Some(_) => !(key.is_empty() && column.key.is_some_and(is_custom)),
            None => {
                !key.is_empty()
                    && column.key.is_none()
                    && recognise(shape.kind, &column.header).is_none()
                    && guess.columns.iter().all(|other| other.key != Some(key))
            }
        };
        let is_free = recalled
            .iter()
            .all(|(index, other)| *index != column.index && (key.is_empty() || *other != key));
        recalled.extend((holds && is_free).then_some((column.index, key)));
    }
    recalled
}

/// Says which columns were read as they were remembered.
pub fn note_on(shape: Shape, columns: &[Column], recalled: &[(usize, &str)]) -> Option<String> {
    let targets = targets_in(shape);
    let part = |(index, key): &(usize, &str)| {
        let header = &columns.iter().find(|column| column.index == *index)?.header;
        Some(match targets.iter().find(|(own, _)| own == key) {
            Some((_, label)) => format!("“{header}” as {label}"),
            None => format!("“{header}” not at all"),
        })
    };
    let parts = Vec::from_iter(recalled.iter().filter_map(part));
    (!parts.is_empty()).then(|| {
        format!("Columns were read as they were mapped in an earlier import: {}.", listed(&parts))
    })
}

impl Survey {
    /// What is worth remembering of how its columns are mapped, but for those that are `used_otherwise`.
    pub fn mapping(&self, used_otherwise: impl Fn(usize) -> bool) -> Option<Mapping> {
        // A row that is a record, and was only said to be the header, must not outlive that record.
        let data = self.header.filled().filter(|(_, cell)| cell.is_data());
        if data.clone().count() * 2 > self.header.filled().count()
            || data.clone().any(|(_, cell)| cell.shown().contains('@'))
        {
            return None;
        }
        let names = names(&self.header, &self.columns);
        let choice = |(index, name): &(usize, String)| {
            let mapped = self.mapped.get(index)?;
            // A column of links is left out while its records are still to come.
            let is_passing = mapped.key.is_none()
                && mapped
                    .guessed
                    .and_then(|key| self.shape.field(key))
                    .is_some_and(|field| field.target().is_some());
            let is_answer = self.asked.contains(index)
                || self.number_like.contains(index) && self.lacks_number();
            let is_news = !is_passing && (mapped.key != mapped.guessed || is_answer);
            is_news.then(|| (*index, name.clone(), mapped.key.unwrap_or_default()))
        };
        let choices = Vec::from_iter(names.iter().filter_map(choice));
        let kept = choices.iter().filter(|(index, ..)| !used_otherwise(*index));
        let kept = kept.map(|(_, name, key)| (name.as_str(), *key));
        let renamed = self.renamed_fields(&names);
        let all = kept.chain(renamed.iter().map(|(name, key)| (*name, key.as_str()))).collect();
        (choices.len() + renamed.len() > 0)
            .then(|| Mapping::new(self.shape.kind, headers_of(&names), all))
    }

    /// The columns that were made into fields which their headers do not name, each with what to remember.
    fn renamed_fields<'a>(&self, names: &'a [(usize, String)]) -> Vec<(&'a str, String)> {
        let custom = CustomNames::of(self.shape);
        let renamed = |(index, key): &(usize, &str)| {
            let (_, name) = names.iter().find(|(own, _)| own == index)?;
            let header = &self.columns.iter().find(|column| column.index == *index)?.header;
            let has_no_meaning = match self.mapped.get(index) {
                Some(mapped) => mapped.key.is_none(),
                None => recognise(self.shape.kind, header).is_none(),
            };
            let is_named = custom.recognise(header, false).is_some_and(|named| named.key == *key);
            let key = if has_no_meaning { (*key).to_owned() } else { format!("{IF_SPARE}{key}") };
            (!is_named).then_some((name.as_str(), key))
        };
        self.guidance.fields.iter().filter_map(renamed).collect()
    }

    /// The key of the field that an earlier import made of a spare column, if that field is still there.
    pub(crate) fn field_made_of(&self, column: &Column) -> Option<&'static str> {
        let names = names(&self.header, &self.columns);
        let (_, name) = names.iter().find(|(index, _)| *index == column.index)?;
        let own = self.answers.mappings.iter().filter(|mapping| mapping.kind == self.shape.kind);
        let mut keys = own.flat_map(|mapping| mapping.choices.all(name));
        keys.find_map(|key| Some(self.shape.field(key.strip_prefix(IF_SPARE)?)?.key))
    }
}
