//! Who is being erased. Someone who was entered, deleted and entered again has had several records,
//! and nothing but their values ties those together.

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use diesel_async::RunQueryDsl;
use registrar_domain::{Change, Error, Id, Kind, Record, Values};

use crate::{
    Fault, Result, accounts,
    database::Connection,
    history::{self, IS_LATEST, Logged},
    keys::fold,
    mapping::chunk_limit,
    read,
    schema::changes,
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
}

pub async fn erasure(db: &mut Connection, kind: Kind, id: Id) -> Result<Erasure> {
    if !kind.is_person() {
        return Err(Fault::bad_request("Only people can be erased."));
    }
    let stored = read::by_ids(db, kind, &[id]).await?.remove(&id);
    let log = history::whole(db, kind, id).await?;
    let logged_name = log.last().map(|(_, change)| change.name.clone());
    let name = stored.as_ref().map(|record| record.name().to_string()).or(logged_name);

    // Every state that they have been in, the latest first.
    let mut states = Vec::from_iter(stored.map(|Record { values, .. }| values));
    for old in log.iter().rev().filter_map(|(_, change)| change.old.as_ref()) {
        states.push(states.last().map_or_else(|| old.clone(), |later| later.with(old)));
    }
    let person = Person { kind, id, states };
    let accounts =
        if kind == Kind::Instructors { accounts::tied_to(db, id).await? } else { vec![] };
    let mut erasure = Erasure { name: name.ok_or(Error::NotFound)?, accounts, others: Vec::new() };

    let people: Vec<_> =
        Kind::ALL.into_iter().filter(|kind| kind.is_person()).map(Kind::slug).collect();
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
        let deleted = history::decoded(db, rows).await?;
        erasure.others.extend(deleted.into_iter().filter_map(|change| person.lookalike(change)));
    }
}

struct Person {
    kind: Kind,
    id: Id,
    states: Vec<Values>,
}

impl Person {
    fn lookalike(&self, deleted: Change) -> Option<Lookalike> {
        let (kind, id) = (deleted.kind, deleted.record);
        let values = deleted.old.as_ref().filter(|_| (kind, id) != (self.kind, self.id))?;
        let same = |state: &Values, key| {
            fold(&state.of(key).to_input()) == fold(&values.of(key).to_input())
        };
        let shares =
            |key| !values.of(key).is_empty() && self.states.iter().any(|state| same(state, key));
        let is_named = |state: &&Values| same(state, "last_name") && same(state, "first_name");
        let namesakes = self.states.iter().filter(is_named);
        let name = (shares("last_name") || shares("first_name")) && namesakes.clone().count() > 0;
        let (number, email) = (kind == self.kind && shares("number"), shares("email"));

        // Two records never have the same assigned number, so that is no sign of two people.
        let is_assigned = |values: &Values, id| {
            values.of("number").as_str().starts_with(&assigned_number(kind, id))
        };
        let is_compatible = |state: &Values| {
            kind.editable_fields().filter(|field| !field.is_set()).all(|field| {
                same(state, field.key)
                    || values.of(field.key).is_empty()
                    || state.of(field.key).is_empty()
                    || field.key == "number"
                        && (is_assigned(values, id) || is_assigned(state, self.id))
            })
        };
        let is_same = number && (shares("last_name") || shares("first_name"))
            || name && (email || kind == self.kind && namesakes.clone().any(is_compatible));
        (name || number || email).then_some(Lookalike {
            kind,
            id,
            deleted: deleted.clone(),
            is_same,
        })
    }
}
