//! Which stored record, if any, each row of a file is about.

use std::collections::HashMap;

use registrar_domain::{Id, ImportRow, Kind, Record, Values, text};

use crate::{
    Result,
    database::Connection,
    history,
    mapping::{Cell, Comparison, Condition, Slot},
    read,
    write::unique,
};

pub enum Match {
    None,
    One(Record),
    /// By an email address that several records have.
    Several,
    /// One of Registrar's own exports names a record that was deleted since.
    Deleted,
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

/// `keyed` holds each row's values with the fixed ones added. People are only matched among the
/// records up to `newest`, those from before the import.
pub async fn find(
    db: &mut Connection,
    kind: Kind,
    rows: &[ImportRow],
    keyed: &[Values],
    newest: Id,
) -> Result<Vec<Match>> {
    let identities: Vec<_> = keyed.iter().map(|values| identity(kind, values)).collect();
    let by_key = match kind.fields().iter().find(|field| field.unique) {
        Some(field) => {
            unique::holders(
                db,
                kind,
                field,
                keyed.iter().map(|values| values.of(field.key).as_str()).collect(),
            )
            .await?
        }
        None => {
            let first = kind.describe().unique_together.first().copied().unwrap_or_default();
            unique::combination_holders(
                db,
                kind,
                keyed.iter().filter_map(|values| values.of(first).id()).collect(),
            )
            .await?
        }
    };
    let exported: Vec<Id> = rows.iter().filter_map(|row| Some(row.base?.id)).collect();
    let stored = read::by_ids(
        db,
        kind,
        &[&exported[..], &Vec::from_iter(by_key.values().copied())].concat(),
    )
    .await?;
    let missing: Vec<Id> = exported.into_iter().filter(|id| !stored.contains_key(id)).collect();
    let deleted = history::latest(db, kind, &missing).await?;

    let mut matches = Vec::new();
    let mut people: Vec<(usize, Slot, Cell)> = Vec::new();
    for (row, identity) in rows.iter().zip(&identities) {
        let by_id = row.base.and_then(|base| stored.get(&base.id));
        let by_identity = identity
            .as_ref()
            .filter(|(key, _)| *key != "email")
            .map(|(_, text)| by_key.get(text).and_then(|id| stored.get(id)));
        matches.push(match by_id.or(by_identity.flatten()) {
            Some(record) => Match::One(record.clone()),
            None if row.base.is_some_and(|base| deleted.contains_key(&base.id)) => Match::Deleted,
            None => Match::None,
        });
        if by_id.is_none() && by_identity.is_none() && kind.is_person() {
            let slot = person_slot(&row.values);
            people.push((matches.len() - 1, slot, slot.cell(kind, &row.values)));
        }
    }

    for slot in [
        Slot::Folded("email"),
        Slot::Order("name"),
        Slot::Folded("last_name"),
        Slot::Folded("first_name"),
    ] {
        let wanted: Vec<_> = people.iter().filter(|(_, own, _)| *own == slot).collect();
        if wanted.is_empty() {
            continue;
        }
        let keys = Condition::one_of(slot, wanted.iter().map(|(.., cell)| cell.clone()).collect());
        let older = Condition::Compare(Slot::Id, Comparison::AtMost, Cell::Int(newest.0));
        let mut found = read::bare_where(db, kind, Condition::All(vec![keys, older])).await?;
        read::complete(db, kind, &mut found).await?;
        let mut candidates: HashMap<Cell, Vec<Record>> = HashMap::new();
        found.into_iter().for_each(|record| {
            candidates.entry(slot.cell(kind, &record.values)).or_default().push(record)
        });
        for (at, _, cell) in wanted {
            if let Some(found) =
                among(&rows[*at].values, candidates.get(cell).map_or(&[], Vec::as_slice))
            {
                matches[*at] = found;
            }
        }
    }
    Ok(matches)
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
fn among(given: &Values, candidates: &[Record]) -> Option<Match> {
    if let Some(equal) = candidates.iter().find(|record| differences(given, record).is_empty()) {
        return Some(Match::One(equal.clone()));
    }
    let email = |values: &Values| text::caseless(values.of("email").as_str());
    let mut holders = candidates
        .iter()
        .filter(|record| !given.of("email").is_empty() && email(&record.values) == email(given));
    let first = holders.next()?;
    Some(if holders.next().is_some() { Match::Several } else { Match::One(first.clone()) })
}
