//! Finding a record by a number or a name that it no longer has, because it was deleted, merged or
//! renumbered. The log has no index for that, so the records that have lost a key are read once for each
//! import.

use std::collections::{BTreeSet, HashMap, hash_map::Entry};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind, Name, Record, Shape, Values, text};

use super::past::{Past, PastLoader, Step};
use crate::{
    Result,
    database::{Connection, schema::changes},
    jobs::import::{former::Former, identity::identity, names::could_mean},
    mapping::{chunk_size, keys::fold, log::Action},
    queries::read::{self, numbers},
};

/// Something that a row or a cell knows a record by.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    /// What no two records share: a number, a unique name, or an enrollment's links.
    Unique(String),
    /// A person's address and first name.
    Email(String),
    /// The words of a person's name.
    Name(BTreeSet<String>),
}

impl Key {
    /// What a row is matched by.
    pub fn of_row(kind: Kind, values: &Values) -> Option<Self> {
        match identity(kind, values) {
            Some(("email", key)) => Some(Self::Email(key)),
            Some((_, key)) => Some(Self::unique(&key)),
            None => kind.is_person().then(|| Self::name(&kind.name_of(values).to_string())),
        }
    }

    /// A spreadsheet may have taken a number's zeros.
    pub fn unique(text: &str) -> Self {
        Self::Unique(numbers::bare(text).unwrap_or(text).into())
    }

    pub fn name(text: &str) -> Self {
        let text = fold(text);
        Self::Name(
            text.split([' ', ',']).filter(|word| !word.is_empty()).map(String::from).collect(),
        )
    }

    /// Those of rows that give all of a record's keys, and of rows that lack the first of them.
    fn all_of(kind: Kind, mut values: Values) -> Vec<Self> {
        let mut keys = Vec::from_iter(Self::of_row(kind, &values));
        let optional: &[&str] = if kind.is_person() { &["number", "email"] } else { &["term"] };
        for key in optional {
            values.remove(key);
            keys.extend(Self::of_row(kind, &values));
        }
        keys
    }
}

/// By kind, and by whether records were read that have changed in more than their keys.
#[derive(Default)]
pub struct FormerKeys(HashMap<(Kind, bool), HashMap<Key, Vec<Former>>>);

impl FormerKeys {
    /// The records that had a row's key, the newest last. A name alone matches only while the whole row
    /// does, so for that any edit counts.
    pub async fn of_row(
        &mut self,
        db: &mut Connection,
        pasts: &mut PastLoader,
        shape: Shape,
        key: &Key,
    ) -> Result<&[Former]> {
        let all = self.index(db, pasts, shape, matches!(key, Key::Name(_))).await?;
        Ok(all.get(key).map_or(&[], Vec::as_slice))
    }

    /// The one record that a cell named, before that was deleted or got another number or name.
    pub async fn of_link(
        &mut self,
        db: &mut Connection,
        pasts: &mut PastLoader,
        shape: Shape,
        cell: &str,
    ) -> Result<Option<Former>> {
        let all = self.index(db, pasts, shape, false).await?;
        let known = |key| {
            let formers = all.get(&key)?.iter();
            Some(Vec::from_iter(formers.filter(|one| one.was_given() || one.is_stored)))
        };
        let by_key = known(Key::unique(&text::caseless(cell))).and_then(|mut all| all.pop());
        let by_name = || known(Key::name(cell)).filter(|all| all.len() == 1)?.pop();
        let loosely = || {
            let names = all.iter().filter(|(key, _)| matches!(key, Key::Name(_)));
            let people = names.flat_map(|(_, formers)| formers);
            let meant =
                Vec::from_iter(people.filter(|one| one.was_given() && could_mean(cell, &one.name)));
            meant.first().copied().filter(|first| meant.iter().all(|other| other.id == first.id))
        };
        // As among the stored ones, only instructors are known by less than their whole name.
        let found = by_key.or_else(by_name);
        Ok(if shape.kind == Kind::Instructors { found.or_else(loosely) } else { found }.cloned())
    }

    /// The record that imports last meant by a key which `holder` has now, if that was another.
    pub async fn before_holder(
        &mut self,
        db: &mut Connection,
        pasts: &mut PastLoader,
        shape: Shape,
        key: &Key,
        holder: Id,
    ) -> Result<Option<Former>> {
        let formers = self.index(db, pasts, shape, false).await?.get(key).into_iter().flatten();
        let others = formers
            .filter(|one| one.id != holder && !one.has_key && !one.was_dropped && one.was_given());
        let Some(other) = others.max_by_key(|one| one.last_given).cloned() else { return Ok(None) };
        let stored = read::by_ids(db, shape, &[holder]).await?;
        let past = &pasts.load(db, shape, &[holder]).await?[&holder];
        let own = former_keys(shape, &pasts.source, holder, past, stored.get(&holder)).remove(key);
        Ok(own.is_none_or(|own| own.last_given < other.last_given).then_some(other))
    }

    async fn index(
        &mut self,
        db: &mut Connection,
        pasts: &mut PastLoader,
        shape: Shape,
        any_edit: bool,
    ) -> Result<&HashMap<Key, Vec<Former>>> {
        Ok(match self.0.entry((shape.kind, any_edit)) {
            Entry::Occupied(read) => read.into_mut(),
            Entry::Vacant(unread) => unread.insert(read_index(db, pasts, shape, any_edit).await?),
        })
    }
}

/// The fields that a kind's records are known by.
fn key_fields(kind: Kind) -> Vec<&'static str> {
    let unique = kind.fields().iter().filter(|field| field.unique).map(|field| field.key);
    let personal = ["email", "last_name", "first_name"].into_iter().filter(|_| kind.is_person());
    unique.chain(kind.describe().unique_together.iter().copied()).chain(personal).collect()
}

async fn read_index(
    db: &mut Connection,
    pasts: &mut PastLoader,
    shape: Shape,
    any_edit: bool,
) -> Result<HashMap<Key, Vec<Former>>> {
    let mut edits = changes::table.select(changes::record_id).distinct().into_boxed();
    for key in key_fields(shape.kind) {
        let pattern = if any_edit { "%".into() } else { format!("%\"{key}\":%") };
        edits = edits.or_filter(changes::old_values.like(pattern));
    }
    let ids: Vec<i64> = edits.filter(changes::kind.eq(shape.kind.slug())).load(db).await?;
    let mut ids = Vec::from_iter(ids.into_iter().map(Id));
    ids.sort_unstable();

    let mut index: HashMap<Key, Vec<Former>> = HashMap::new();
    for chunk in ids.chunks(chunk_size()) {
        let stored = read::by_ids(db, shape, chunk).await?;
        let loaded = pasts.load(db, shape, chunk).await?;
        for id in chunk {
            for (key, former) in former_keys(shape, &pasts.source, *id, &loaded[id], stored.get(id))
            {
                index.entry(key).or_default().push(former);
            }
        }
    }
    Ok(index)
}

fn former_keys(
    shape: Shape,
    source: &str,
    id: Id,
    past: &Past,
    stored: Option<&Record>,
) -> HashMap<Key, Former> {
    let (states, mut keys) = (past.states(stored), HashMap::<Key, Former>::new());
    let present = stored.map_or(Vec::new(), |now| Key::all_of(shape.kind, now.values.clone()));
    for (at, (step, values)) in states.iter().enumerate() {
        let until = states.get(at + 1).map_or(i64::MAX, |(next, _)| next.write.batch.0);
        let last_given = past.last_given_in(source, step.write.batch.0..until);
        let was_given = last_given.iter().any(Option::is_some);
        let Some((fate, by)) =
            fate(shape, past, values, stored).filter(|_| was_given || step.write.stands)
        else {
            continue;
        };
        // The log names an enrollment's student and course, which its values only have the ids of.
        let name = match shape.kind.is_person() {
            true => shape.kind.name_of(values),
            false => Name::plain(step.name.clone()),
        };
        let is_stored = stored.is_some();
        let was_dropped = past.steps.last().is_some_and(Step::is_drop);
        let former =
            Former { id, name, last_given, is_stored, has_key: false, was_dropped, fate, by };
        for key in Key::all_of(shape.kind, values.clone()) {
            let has_key = present.contains(&key);
            let known = keys.entry(key).or_insert_with(|| Former { has_key, ..former.clone() });
            known.last_given = [0, 1].map(|at| known.last_given[at].max(last_given[at]));
        }
    }
    keys
}

/// What has become of a record since it held `then`, and at whose hands.
fn fate(
    shape: Shape,
    past: &Past,
    then: &Values,
    stored: Option<&Record>,
) -> Option<(String, String)> {
    let Some(stored) = stored else {
        let write = &past.steps.last()?.write;
        let fate =
            if write.action == Action::MERGE.name { "merged into another" } else { "deleted" };
        return Some((fate.into(), write.by.clone()));
    };
    let fields = key_fields(shape.kind).into_iter().filter_map(|key| shape.field(key));
    let mut changed = fields.filter(|field| then.of(field.key) != stored.values.of(field.key));
    let Some(field) = changed.next() else {
        return Some(("changed".into(), crate::jobs::import::merging::by(None)));
    };
    let now = stored.values.of(field.key);
    let fate = format!(
        "given the {} {}",
        field.in_sentence(),
        crate::jobs::import::merging::quoted(shape, field, now)
    );
    Some((fate, crate::jobs::import::merging::by(past.writer_of(field.key, now))))
}
