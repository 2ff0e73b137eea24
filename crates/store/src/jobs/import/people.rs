//! Which stored person a row is about when it has no number, and who else has its name.

use std::collections::HashMap;

use registrar_domain::{ImportRow, Kind, Person, Record, Shape, Values, text};
use registrar_sheets::Line;

use super::{
    exported,
    found::{Found, Match, differences, with_zeros},
};
use crate::{
    Result,
    database::Connection,
    mapping::{Cell, Condition, Slot, keys::fold},
    queries::read::{self, lookup},
};

/// Looks for the people of the lines at `positions`.
pub async fn find(
    db: &mut Connection,
    shape @ Shape { kind, .. }: Shape,
    lines: &mut [Line],
    positions: Vec<usize>,
    matches: &mut [Match],
) -> Result<()> {
    for slot in [
        Slot::Folded(Person::EMAIL),
        Slot::Order(Person::NAME),
        Slot::Folded(Person::LAST_NAME),
        Slot::Folded(Person::FIRST_NAME),
    ] {
        let wanted = positions.iter().filter(|at| person_slot(&lines[**at].row.values) == slot);
        let wanted: Vec<_> =
            wanted.map(|at| (*at, slot.cell(kind, &lines[*at].row.values))).collect();
        if wanted.is_empty() {
            continue;
        }
        let keys = Condition::one_of(slot, wanted.iter().map(|(_, cell)| cell.clone()).collect());
        let mut records = read::bare_where(db, kind, keys).await?;
        records.sort_by_key(|record| record.id);
        read::complete(db, shape, &mut records).await?;
        let mut candidates: HashMap<Cell, Vec<Record>> = HashMap::new();
        for record in records {
            candidates.entry(slot.cell(kind, &record.values)).or_default().push(record);
        }
        for (at, cell) in wanted {
            matches[at] = among(&mut lines[at], candidates.get(&cell).map_or(&[], Vec::as_slice));
        }
    }
    Ok(())
}

/// The indexed slot by which to look for a person with no number.
fn person_slot(values: &Values) -> Slot {
    if values.of(Person::EMAIL).is_empty() {
        name_slot(values)
    } else {
        Slot::Folded(Person::EMAIL)
    }
}

/// The one that holds as much of a name as the row has.
pub fn name_slot(values: &Values) -> Slot {
    match (values.has(Person::LAST_NAME), values.has(Person::FIRST_NAME)) {
        (true, false) => Slot::Folded(Person::LAST_NAME),
        (false, true) => Slot::Folded(Person::FIRST_NAME),
        _ => Slot::Order(Person::NAME),
    }
}

/// Whether a row has nothing that would tell two people of one name apart.
pub fn is_bare_name(row: &ImportRow) -> bool {
    row.base.is_none()
        && ["number", "email", "phone", "street"].iter().all(|key| row.values.of(key).is_empty())
}

/// `None` if the row does not give that part of a name.
fn has_same(given: &Values, stored: &Record, key: &str) -> Option<bool> {
    Some(fold(given.get(key)?.as_str()) == fold(stored.values.of(key).as_str()))
}

/// A record that equals the row is a match. Failing that, only an email address makes one, together
/// with the first name, because a family shares an address.
fn among(line: &mut Line, candidates: &[Record]) -> Match {
    let (row, given) = (&line.row, &line.row.values);
    let mut equal =
        candidates.iter().filter(|record| differences(&with_zeros(row, record), record).is_empty());
    if is_bare_name(row) {
        return Found::Namesakes(equal.count()).into();
    } else if let Some(equal) = equal.next() {
        return Found::One(equal.clone()).into();
    }
    let email = |values: &Values| text::caseless(values.of(Person::EMAIL).as_str());
    let holders = candidates.iter().filter(|record| {
        !given.of(Person::EMAIL).is_empty() && email(&record.values) == email(given)
    });
    let is_named = |record: &&Record| match row.base {
        Some(_) => exported::is_about(given, record),
        None => has_same(given, record, "first_name")
            .or(has_same(given, record, "last_name"))
            .unwrap_or(true),
    };
    match (&Vec::from_iter(holders.clone().filter(is_named).take(2))[..], holders.clone().next()) {
        ([one], _) => {
            let remark = format!(
                "It has no first name, and was taken for {}, who has its email address.",
                one.name()
            );
            line.remarks.extend((!given.has("first_name")).then_some(("emails", remark)));
            Found::One((*one).clone()).into()
        }
        ([], Some(other)) if row.base.is_none() => Match {
            found: Found::None,
            doubt: Some(format!(
                "{} has this email address, and may be a relative. To change that record, correct the name there first.",
                other.name()
            )),
        },
        ([], _) => Found::None.into(),
        _ => Found::Several.into(),
    }
}

/// Flags the rows that would give a person a wholly other name, or someone else's.
pub async fn doubt_renamings(
    db: &mut Connection,
    kind: Kind,
    lines: &[Line],
    matches: &mut [Match],
) -> Result<()> {
    let mut renamings = Vec::new();
    for (line, Match { found, doubt }) in lines.iter().zip(matches) {
        let (Found::One(stored), None) = (found, &doubt) else { continue };
        match ["last_name", "first_name"]
            .map(|key| has_same(&line.row.values, stored, key) == Some(false))
        {
            [true, true] => {
                let name = stored.name();
                *doubt = Some(format!(
                    "This matches {name}, whose first and last names both differ from the row's."
                ));
            }
            // In an export, the id says who is meant.
            [false, false] => {}
            _ if line.row.base.is_some() => {}
            _ => renamings.push((
                kind.name_of(&stored.values.with(&line.row.values)).to_string(),
                stored.name(),
                doubt,
            )),
        }
    }
    let names: Vec<&str> = renamings.iter().map(|(name, ..)| name.as_str()).collect();
    for (named, (name, stored, doubt)) in
        lookup::named(db, kind, &names).await?.iter().zip(renamings)
    {
        if !named.links.is_empty() {
            *doubt =
                Some(format!("This matches {stored}, but {name} is another {}.", kind.singular()));
        }
    }
    Ok(())
}

/// For each new person: a stored one of the same name, in words, if there is one.
pub async fn namesakes(
    db: &mut Connection,
    kind: Kind,
    new: &[&Values],
) -> Result<Vec<Option<String>>> {
    let slot = Slot::Order(Person::NAME);
    let keys: Vec<Cell> = new.iter().map(|values| slot.cell(kind, values)).collect();
    let stored = read::bare_where(db, kind, Condition::one_of(slot, keys.clone())).await?;
    let stored: HashMap<Cell, &Record> =
        stored.iter().map(|record| (slot.cell(kind, &record.values), record)).collect();
    let in_words = |record: &&Record| {
        let known_by = ["number", "email", "phone"]
            .iter()
            .map(|key| record.values.of(key))
            .find(|value| !value.is_empty());
        format!(
            "{}{}",
            record.name(),
            known_by.map(|value| format!(" ({value})")).unwrap_or_default()
        )
    };
    Ok(keys.iter().map(|key| stored.get(key).map(in_words)).collect())
}
