//! Which stored record, if any, each row of a file is about.

use std::collections::HashMap;

use registrar_domain::{Id, ImportRow, Kind, Record, Values, text};

use super::exported::{self, Bearer};
use crate::{
    Result,
    database::Connection,
    history,
    keys::fold,
    mapping::{Cell, Condition, Slot},
    read,
    write::unique,
};

pub struct Match {
    pub found: Found,
    /// Why the row may not be written without an explicit overwrite.
    pub doubt: Option<String>,
}

pub enum Found {
    None,
    One(Record),
    /// By an email address that several records have.
    Several,
}

/// What makes two rows of a file rows about one record.
pub fn identity(kind: Kind, values: &Values) -> Option<(&'static str, String)> {
    let text = |key| {
        Some((key, text::caseless(values.of(key).as_str()))).filter(|(_, text)| !text.is_empty())
    };
    match kind.describe().unique_together {
        [] => kind
            .fields()
            .iter()
            .find(|field| field.unique)
            .and_then(|field| text(field.key))
            .or_else(|| text("email")),
        keys => Some((keys[0], unique::combination(keys.iter().map(|key| values.of(key).id())))),
    }
}

/// The fields of a row that differ from `stored`. A blank that would only be filled in again is none.
pub fn differences(given: &Values, stored: &Record) -> Values {
    let fields =
        stored.kind.editable_fields().filter_map(|field| Some((field, given.get(field.key)?)));
    let differing = fields.filter(|(field, value)| {
        *value != stored.values.of(field.key) && !(value.is_empty() && field.filled_in)
    });
    differing.map(|(field, value)| (field.key, value.clone())).collect()
}

/// `keyed` holds each row's values with the fixed ones added.
pub async fn find(
    db: &mut Connection,
    kind: Kind,
    rows: &[ImportRow],
    keyed: &[Values],
) -> Result<Vec<Match>> {
    let by_key = holders(db, kind, keyed).await?;
    let exported: Vec<Id> = rows.iter().filter_map(|row| Some(row.base?.id)).collect();
    let ids = [&exported[..], &Vec::from_iter(by_key.iter().flatten().flatten().copied())].concat();
    let stored = read::by_ids(db, kind, &ids).await?;
    let missing: Vec<Id> = exported.into_iter().filter(|id| !stored.contains_key(id)).collect();
    let deleted = history::latest(db, kind, &missing).await?;

    let record = |id: &Option<Id>| id.and_then(|id| stored.get(&id)).cloned();
    let found =
        by_key.iter().map(|id| id.as_ref().and_then(record).map_or(Found::None, Found::One));
    let mut found: Vec<Found> = found.collect();
    let is_as_exported = |row: &ImportRow| {
        let bearer = row.base.and_then(|base| stored.get(&base.id));
        bearer.is_some_and(|bearer| differences(&row.values, bearer).is_empty())
    };
    let people = (0..rows.len())
        .filter(|at| kind.is_person() && by_key[*at].is_none() && !is_as_exported(&rows[*at]));
    find_people(db, kind, rows, people.collect(), &mut found).await?;

    let settle = |(row, found): (&ImportRow, Found)| {
        let Some(base) = row.base else { return Match { found, doubt: None } };
        let bearer = match stored.get(&base.id) {
            Some(record) => Bearer::Stored(record),
            None if deleted.contains_key(&base.id) => Bearer::Deleted,
            None => Bearer::Unknown,
        };
        exported::settle(&row.values, base, bearer, found)
    };
    let mut matches: Vec<Match> = rows.iter().zip(found).map(settle).collect();
    exported::doubt_passed_names(db, kind, rows, &mut matches).await?;
    exported::doubt_own_sources(db, rows, &mut matches).await?;
    for (row, Match { found, doubt }) in rows.iter().zip(&mut matches) {
        if let (Found::One(stored), None) = (found, &doubt) {
            *doubt = other_person(&row.values, stored);
        }
    }
    Ok(matches)
}

/// For each row that has a unique key: the record that holds it, if one does.
async fn holders(
    db: &mut Connection,
    kind: Kind,
    keyed: &[Values],
) -> Result<Vec<Option<Option<Id>>>> {
    let holders = match kind.fields().iter().find(|field| field.unique) {
        Some(field) => {
            let texts = keyed.iter().map(|values| values.of(field.key).as_str());
            unique::holders(db, kind, field, texts.collect()).await?
        }
        None => {
            let first = kind.describe().unique_together.first().copied().unwrap_or_default();
            let firsts = keyed.iter().filter_map(|values| values.of(first).id());
            unique::combination_holders(db, kind, firsts.collect()).await?
        }
    };
    let holder = |values| {
        let (_, text) = identity(kind, values).filter(|(key, _)| *key != "email")?;
        Some(holders.get(&text).copied())
    };
    Ok(keyed.iter().map(holder).collect())
}

/// Looks for the people of the rows at `positions`, who have no number.
async fn find_people(
    db: &mut Connection,
    kind: Kind,
    rows: &[ImportRow],
    positions: Vec<usize>,
    found: &mut [Found],
) -> Result<()> {
    for slot in [
        Slot::Folded("email"),
        Slot::Order("name"),
        Slot::Folded("last_name"),
        Slot::Folded("first_name"),
    ] {
        let wanted = positions.iter().filter(|at| person_slot(&rows[**at].values) == slot);
        let wanted: Vec<_> = wanted.map(|at| (*at, slot.cell(kind, &rows[*at].values))).collect();
        if wanted.is_empty() {
            continue;
        }
        let keys = Condition::one_of(slot, wanted.iter().map(|(_, cell)| cell.clone()).collect());
        let mut records = read::bare_where(db, kind, keys).await?;
        records.sort_by_key(|record| record.id);
        read::complete(db, kind, &mut records).await?;
        let mut candidates: HashMap<Cell, Vec<Record>> = HashMap::new();
        for record in records {
            candidates.entry(slot.cell(kind, &record.values)).or_default().push(record);
        }
        for (at, cell) in wanted {
            found[at] = among(&rows[at], candidates.get(&cell).map_or(&[], Vec::as_slice));
        }
    }
    Ok(())
}

/// The indexed slot by which to look for a person with no number.
fn person_slot(values: &Values) -> Slot {
    match (values.of("email").is_empty(), values.has("last_name"), values.has("first_name")) {
        (false, ..) => Slot::Folded("email"),
        (_, true, false) => Slot::Folded("last_name"),
        (_, false, true) => Slot::Folded("first_name"),
        _ => Slot::Order("name"),
    }
}

/// A record that equals the row is a match. Failing that, only an email address makes one.
fn among(row: &ImportRow, candidates: &[Record]) -> Found {
    let given = &row.values;
    if let Some(equal) = candidates.iter().find(|record| differences(given, record).is_empty()) {
        return Found::One(equal.clone());
    }
    let email = |values: &Values| text::caseless(values.of("email").as_str());
    let mut holders = candidates
        .iter()
        .filter(|record| !given.of("email").is_empty() && email(&record.values) == email(given))
        .filter(|record| row.base.is_none() || exported::is_about(given, record));
    match (holders.next(), holders.next()) {
        (Some(one), None) => Found::One(one.clone()),
        (Some(_), Some(_)) => Found::Several,
        (None, _) => Found::None,
    }
}

fn other_person(given: &Values, stored: &Record) -> Option<String> {
    let differs = |key| {
        let stored = fold(stored.values.of(key).as_str());
        given.get(key).is_some_and(|given| fold(given.as_str()) != stored)
    };
    (differs("last_name") && differs("first_name")).then(|| {
        format!(
            "This matches {}, whose first and last names both differ from the row's.",
            stored.name()
        )
    })
}
