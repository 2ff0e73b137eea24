//! Who is being erased. Someone who was entered, deleted and entered again has had several records,
//! and nothing but their values ties those together.

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use registrar_domain::{Change, College, Error, Field, Id, Kind, Values, Version};

use crate::{
    Fault, Result, accounts,
    database::{Connection, RunQueryDsl, schema::changes},
    history::{self, IS_LATEST, Logged},
    mapping::{chunk_limit, keys::fold},
    read,
    write::rows::assigned_number,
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
        return Err(Fault::bad_request("Only people can be erased."));
    }
    let stored = read::by_ids(db, kind.into(), &[id]).await?.remove(&id);
    let log = history::whole(db, kind.into(), id).await?;
    let logged_name = log.last().map(|(_, change)| change.name.clone());
    let name = stored.as_ref().map(|record| record.name().to_string()).or(logged_name);

    let states = states(stored.map(|record| record.values), log.iter().map(|(_, change)| change));
    let person = Person { kind, id, states };
    let accounts = accounts::tied_to(db, kind, id).await?;
    let mut erasure = Erasure { name: name.ok_or(Error::NotFound)?, accounts, others: Vec::new() };

    let people: Vec<_> =
        Kind::ALL.into_iter().filter(|kind| kind.is_person()).map(Kind::slug).collect();
    let merged = history::merges::merged_into(db, kind, id).await?;
    let mut after = (0, 0);
    loop {
        let deletes = changes::table
            .filter(changes::new_values.is_null().and(changes::kind.eq_any(&people)))
            .filter(changes::batch_id.ge(after.0).and(changes::id.gt(after.1)))
            .filter(sql::<Bool>(IS_LATEST))
            .order((changes::batch_id, changes::id));
        let rows: Vec<Logged> =
            deletes.limit(chunk_limit()).select(Logged::as_select()).load(db).await?;
        let Some(last) = rows.last() else { return Ok(erasure) };
        after = (last.batch_id, last.id);
        for deleted in history::decoded(db, College::plain(), rows).await? {
            let log = match deleted.version {
                Version::FIRST => vec![(0, deleted.clone())],
                _ => history::whole(db, deleted.kind.into(), deleted.record).await?,
            };
            let states = self::states(None, log.iter().map(|(_, change)| change));
            let other = Person { kind: deleted.kind, id: deleted.record, states };
            let is_merged = other.kind == kind && merged.contains(&other.id);
            if is_merged || (other.kind, other.id) != (kind, id) && person.resembles(&other) {
                let is_same = is_merged || person.is_plainly(&other);
                erasure.others.push(Lookalike {
                    kind: other.kind,
                    id: other.id,
                    deleted,
                    is_same,
                    is_merged,
                });
            }
        }
    }
}

/// Every state that a record has been in, the latest first.
pub fn states<'a>(
    stored: Option<Values>,
    log: impl DoubleEndedIterator<Item = &'a Change>,
) -> Vec<Values> {
    let mut states = Vec::from_iter(stored);
    for old in log.rev().filter_map(|change| change.old.as_ref()) {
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

const NAME: [&str; 2] = ["last_name", "first_name"];

struct Person {
    kind: Kind,
    id: Id,
    states: Vec<Values>,
}

impl Person {
    fn resembles(&self, other: &Self) -> bool {
        let alike = |a, b| {
            are_namesakes(a, b)
                || share(a, b, "email")
                || self.kind == other.kind && share(a, b, "number")
        };
        self.states.iter().any(|own| other.states.iter().any(|theirs| alike(own, theirs)))
    }

    fn is_plainly(&self, other: &Self) -> bool {
        // Two records never have the same assigned number, so that is no sign of two people.
        let is_assigned = |person: &Self, state: &Values| {
            state.of("number").as_str().starts_with(&assigned_number(person.kind, person.id))
        };
        let is_nothing_at_odds = |a: &Values, b: &Values| {
            let telling =
                |field: &&Field| !field.is_set() && !["status", "hold"].contains(&field.key);
            self.kind.editable_fields().filter(telling).all(|field| {
                equal(a, b, field.key)
                    || [a, b].iter().any(|state| state.of(field.key).is_empty())
                    || field.key == "number" && (is_assigned(self, a) || is_assigned(other, b))
            })
        };
        let is_same = |a, b| {
            let is_one_kind = self.kind == other.kind;
            is_one_kind && share(a, b, "number") && NAME.iter().any(|key| share(a, b, key))
                || are_namesakes(a, b)
                    && (share(a, b, "email") || is_one_kind && is_nothing_at_odds(a, b))
        };
        ends(&self.states).any(|own| ends(&other.states).any(|theirs| is_same(own, theirs)))
    }
}
