//! Who is being erased. Someone who was entered, deleted and entered again has had several records,
//! and nothing but their values ties those together.

use std::collections::{HashMap, HashSet};

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use diesel_async::RunQueryDsl;
use registrar_domain::{Change, Error, Field, Id, Kind, Person, Student, Value, Values};
use serde::Deserialize;

use crate::{
    Result, StoreError,
    database::{Connection, schema::changes},
    edits::rows::assigned_number,
    mapping::{chunk_limit, keys::fold},
    operations::accounts,
    queries::{
        history::{self, IS_LATEST},
        read,
    },
};

/// What erasing a person would reach.
#[derive(Clone, Debug, PartialEq)]
pub struct Erasure {
    pub name: String,
    /// The names of the accounts that are tied to them.
    pub accounts: Vec<String>,
    pub others: Vec<Lookalike>,
}

/// A deleted record with a name, number or email address that the person has had.
#[derive(Clone, Debug, PartialEq)]
pub struct Lookalike {
    pub kind: Kind,
    pub id: Id,
    /// Its deletion, which holds its last values.
    pub deleted: Change,
    /// Plainly the same person, rather than a namesake, a relative or the next holder of a number.
    pub is_same: bool,
    /// Merged into the person, and so erased with them whether chosen or not.
    pub is_merged: bool,
}

pub async fn erasure(db: &mut Connection, kind: Kind, id: Id) -> Result<Erasure> {
    if !kind.is_person() {
        return Err(StoreError::bad_request("Only people can be erased."));
    }
    let stored = read::by_ids(db, kind.into(), &[id]).await?.remove(&id);
    let log = history::whole(db, kind.into(), id).await?;
    let logged_name = log.last().map(|(_, change)| change.name.clone());
    let name = stored.as_ref().map(|record| record.name().to_string()).or(logged_name);

    let states = states(stored.map(|record| record.values), &log);
    let person = Biography { kind, id, states };
    let accounts = accounts::tied_to(db, kind, id).await?;
    let mut erasure = Erasure { name: name.ok_or(Error::NotFound)?, accounts, others: Vec::new() };

    let people: Vec<_> =
        Kind::ALL.into_iter().filter(|kind| kind.is_person()).map(Kind::slug).collect();
    let merged = history::merges::merged_into(db, kind, id).await?;
    let own_marks: HashSet<Mark> =
        person.states.iter().flat_map(|state| marks(kind, state)).collect();
    let mut after = (0, 0);
    loop {
        let deletes = changes::table
            .filter(changes::new_values.is_null().and(changes::kind.eq_any(&people)))
            .filter(changes::batch_id.ge(after.0).and(changes::id.gt(after.1)))
            .filter(sql::<Bool>(IS_LATEST))
            .order((changes::batch_id, changes::id))
            .select(((changes::batch_id, changes::id), changes::kind, changes::record_id));
        let rows: Vec<((i64, i64), String, i64)> = deletes.limit(chunk_limit()).load(db).await?;
        let Some((last, ..)) = rows.last() else { return Ok(erasure) };
        after = *last;
        let deleted = rows.iter().map(|(_, kind, id)| Ok((kind.parse::<Kind>()?, Id(*id))));
        let deleted: Vec<(Kind, Id)> = deleted.collect::<Result<_>>()?;
        let alike = with_any_of(db, &deleted, &own_marks).await?;
        for other in deleted.into_iter().filter(|other| *other != (kind, id)) {
            let is_merged = other.0 == kind && merged.contains(&other.1);
            if is_merged || alike.contains(&other) {
                erasure.others.extend(person.lookalike(db, other, is_merged).await?);
            }
        }
    }
}

/// What people are known by, folded. Two who have ever had the same one may be one person.
#[derive(PartialEq, Eq, Hash)]
enum Mark {
    Name([String; 2]),
    Email(String),
    Number(Kind, String),
}

fn marks(kind: Kind, state: &Values) -> impl Iterator<Item = Mark> + use<> {
    let folded = |key: &str| Some(fold(state.of(key).as_str())).filter(|text| !text.is_empty());
    let name = NAME.map(folded);
    let name = name.iter().any(Option::is_some).then(|| name.map(Option::unwrap_or_default));
    let number = folded(Person::NUMBER).map(|number| Mark::Number(kind, number));
    [name.map(Mark::Name), folded(Person::EMAIL).map(Mark::Email), number].into_iter().flatten()
}

/// As much of a side of a change as marks are made of.
#[derive(Deserialize)]
struct Marked {
    last_name: Option<String>,
    first_name: Option<String>,
    email: Option<String>,
    number: Option<String>,
}

/// Those of up to a chunk of deleted people who have ever had one of `wanted`.
async fn with_any_of(
    db: &mut Connection,
    deleted: &[(Kind, Id)],
    wanted: &HashSet<Mark>,
) -> Result<HashSet<(Kind, Id)>> {
    let mut found = HashSet::new();
    for kind in deleted.iter().map(|(kind, _)| *kind).collect::<HashSet<_>>() {
        let ids = Vec::from_iter(deleted.iter().filter(|one| one.0 == kind).map(|(_, id)| *id));
        let olds = history::of_records(kind, &ids)
            .filter(changes::old_values.is_not_null())
            .select((changes::id, changes::record_id, changes::old_values.assume_not_null()));
        let mut olds: Vec<(i64, i64, String)> = olds.load(db).await?;
        olds.sort_unstable_by_key(|(row, ..)| -row);
        let mut states: HashMap<i64, Values> = HashMap::new();
        for (_, id, old) in olds {
            let Marked { last_name, first_name, email, number } = serde_json::from_str(&old)?;
            let state = states.entry(id).or_default();
            for (key, text) in [
                (Person::LAST_NAME, last_name),
                (Person::FIRST_NAME, first_name),
                (Person::EMAIL, email),
                (Person::NUMBER, number),
            ] {
                if let Some(text) = text {
                    state.set(key, Value::text(text));
                }
            }
            if marks(kind, state).any(|mark| wanted.contains(&mark)) {
                found.insert((kind, Id(id)));
            }
        }
    }
    Ok(found)
}

/// Every state that a record has been in, the latest first.
pub fn states(stored: Option<Values>, log: &[(i64, Change)]) -> Vec<Values> {
    let mut states = Vec::from_iter(stored);
    for old in log.iter().rev().filter_map(|(_, change)| change.old.as_ref()) {
        states.push(states.last().map_or_else(|| old.clone(), |later| later.with(old)));
    }
    states
}

/// The state that a record was entered in, and its last. One between may be a mistake that was undone.
pub fn ends(states: &[Values]) -> impl Iterator<Item = &Values> {
    states.first().into_iter().chain(states.last())
}

fn equal(a: &Values, b: &Values, key: &str) -> bool {
    fold(&a.of(key).to_input()) == fold(&b.of(key).to_input())
}

pub fn share(a: &Values, b: &Values, key: &str) -> bool {
    !a.of(key).is_empty() && equal(a, b, key)
}

pub fn are_namesakes(a: &Values, b: &Values) -> bool {
    NAME.iter().any(|key| share(a, b, key)) && NAME.iter().all(|key| equal(a, b, key))
}

const NAME: [&str; 2] = [Person::LAST_NAME, Person::FIRST_NAME];

/// A record of a person, with every state that it has been in.
struct Biography {
    kind: Kind,
    id: Id,
    states: Vec<Values>,
}

impl Biography {
    async fn lookalike(
        &self,
        db: &mut Connection,
        (kind, id): (Kind, Id),
        is_merged: bool,
    ) -> Result<Option<Lookalike>> {
        let mut log = history::whole(db, kind.into(), id).await?;
        let is_same = is_merged || self.is_plainly(&Self { kind, id, states: states(None, &log) });
        Ok(log.pop().map(|(_, deleted)| Lookalike { kind, id, deleted, is_same, is_merged }))
    }

    fn is_plainly(&self, other: &Self) -> bool {
        // Two records never have the same assigned number, so that is no sign of two people.
        let is_assigned = |person: &Self, state: &Values| {
            state.of(Person::NUMBER).as_str().starts_with(&assigned_number(person.kind, person.id))
        };
        let is_nothing_at_odds = |a: &Values, b: &Values| {
            let telling = |field: &&Field| {
                !field.is_set() && ![Student::STATUS, Student::HOLD].contains(&field.key)
            };
            self.kind.editable_fields().filter(telling).all(|field| {
                equal(a, b, field.key)
                    || [a, b].iter().any(|state| state.of(field.key).is_empty())
                    || field.key == Person::NUMBER
                        && (is_assigned(self, a) || is_assigned(other, b))
            })
        };
        let is_same = |a, b| {
            let is_one_kind = self.kind == other.kind;
            is_one_kind && share(a, b, Person::NUMBER) && NAME.iter().any(|key| share(a, b, key))
                || are_namesakes(a, b)
                    && (share(a, b, Person::EMAIL) || is_one_kind && is_nothing_at_odds(a, b))
        };
        ends(&self.states).any(|own| ends(&other.states).any(|theirs| is_same(own, theirs)))
    }
}
