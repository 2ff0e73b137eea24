//! Writing planned records: the row, its derived keys, its related rows and its line in the log.

use std::collections::{BTreeMap, HashSet};

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Base, Credits, FieldType, Id, Kind, Person, Record, Shape, Value, Values, Version,
    WaitlistEntry, text,
};

use super::{days, planned::Planned, unique};
use crate::{
    Result, StoreError,
    database::{clock, schema::waits},
    mapping::{Slot, chunk_size, related, rows, sequences, table, tallies},
    queries::read,
    transaction::Transaction,
};

/// Writes up to a chunk of planned edits of `kind`, and returns the records as they now are.
pub async fn write_planned(
    tx: &mut Transaction,
    kind: Kind,
    mut planned: Vec<Planned>,
) -> Result<Vec<Record>> {
    let known =
        |planned: &Planned| planned.stored.as_ref().map(Record::base).or(planned.restore_as);
    let fresh = planned.iter().filter(|planned| known(planned).is_none()).count();
    let mut fresh = fresh_ids(tx, kind, fresh).await?.into_iter();
    let bases = planned.iter().map(|planned| {
        known(planned).or_else(|| Some(Base { id: fresh.next()?, version: Version::FIRST }))
    });
    let bases: Vec<Base> =
        bases.collect::<Option<_>>().ok_or_else(|| StoreError::other("ran out of ids"))?;
    assign_numbers(tx, kind, &mut planned, &bases).await?;
    match kind {
        Kind::Enrollments => days::fill_in(tx, &mut planned).await?,
        Kind::Waits => time_waits(tx, &mut planned).await?,
        _ => {}
    }

    let mut records = Vec::with_capacity(planned.len());
    let mut added = Vec::new();
    for (Planned { stored, changes, .. }, Base { id, version }) in planned.into_iter().zip(bases) {
        records.push(match stored {
            Some(stored) => update(tx, stored, &changes).await?,
            None => {
                added.push(records.len());
                Record { kind, id, version, values: with_no_figures(tx.shape(kind), changes) }
            }
        });
    }
    insert(tx, kind, added.into_iter().map(|index| &records[index]).collect()).await?;
    Ok(records)
}

async fn fresh_ids(tx: &mut Transaction, kind: Kind, count: usize) -> Result<Vec<Id>> {
    let Some(taken) = &mut tx.rehearsed else {
        return sequences::next(&mut tx.db, kind, count).await;
    };
    let last =
        sequences::last(&mut tx.db, kind.slug()).await?.max(taken.get(&kind).copied().unwrap_or(0));
    let ids: Vec<Id> = (last + 1..).take(count).map(Id).collect();
    taken.extend(ids.last().map(|id| (kind, id.0)));
    Ok(ids)
}

async fn insert(tx: &mut Transaction, kind: Kind, records: Vec<&Record>) -> Result<()> {
    if records.is_empty() {
        return Ok(());
    }
    let shape = tx.shape(kind);
    let cells = related::cells(&mut tx.db, shape, &records, |_| true).await?;
    let cells = cells.into_iter().map(|row| row.into_iter().flatten().collect());
    let rows = records.iter().map(|record| record.base()).zip(cells).collect();
    rows::insert(&mut tx.db, shape, rows).await?;
    for record in records {
        related::save(&mut tx.db, kind, record.id, &Values::new(), &record.values).await?;
        note(tx, record, None, Some(&record.values));
    }
    tx.batch.flush_if_full(&mut tx.db).await
}

/// Writes only the columns that `changes` touch.
pub async fn update(tx: &mut Transaction, stored: Record, changes: &Values) -> Result<Record> {
    if changes.is_empty() { Ok(stored) } else { write_version(tx, stored, changes).await }
}

/// As [`update`], even without any `changes`.
pub async fn write_version(
    tx: &mut Transaction,
    stored: Record,
    changes: &Values,
) -> Result<Record> {
    tx.updates += 1;
    if tx.updates == tallies::updates_in_place() {
        tallies::count_apart(&mut tx.db).await?;
    }
    let Record { kind, id, version, .. } = stored;
    let record = Record { kind, id, version: version.next(), values: stored.values.with(changes) };
    let follows = |slot: Slot| slot.follows(kind, changes);
    let shape = tx.shape(kind);
    let mut cells = related::cells(&mut tx.db, shape, &[&record], follows).await?.concat();
    let custom = cells.split_off(table(kind).slots().len());
    let update = table(kind).versioned_update(stored.base(), cells);
    expect_rows(update.execute(&mut tx.db).await?, 1)?;
    rows::set_custom(&mut tx.db, shape, (Slot::Id, id), custom).await?;
    related::save(&mut tx.db, kind, id, &stored.values, changes).await?;
    if follows(Slot::Search) {
        spread_keys(tx, &record, record.name() != stored.name()).await?;
    }
    note(tx, &record, Some(&stored.values.for_keys_of(changes)), Some(changes));
    tx.batch.flush_if_full(&mut tx.db).await?;
    Ok(record)
}

/// Deletes records that nothing refers to any more.
pub async fn remove(tx: &mut Transaction, kind: Kind, records: &[Record]) -> Result<()> {
    for chunk in records.chunks(chunk_size()) {
        let mut by_version: BTreeMap<Version, Vec<Id>> = BTreeMap::new();
        for record in chunk {
            by_version.entry(record.version).or_default().push(record.id);
            note(tx, record, Some(&record.values), None);
        }
        for (version, ids) in by_version {
            expect_rows(
                table(kind).versioned_delete(&ids, version).execute(&mut tx.db).await?,
                ids.len(),
            )?;
        }
        tx.batch.flush_if_full(&mut tx.db).await?;
    }
    Ok(())
}

pub async fn remove_by_ids(tx: &mut Transaction, kind: Kind, ids: &[Id]) -> Result<()> {
    let shape = tx.shape(kind);
    let records = read::by_ids(&mut tx.db, shape, ids).await?;
    remove(tx, kind, &Vec::from_iter(records.into_values())).await
}

fn note(tx: &mut Transaction, record: &Record, old: Option<&Values>, new: Option<&Values>) {
    tx.batch.note(record, old, new);
    tx.seat_changes.note(record, old, new);
    tx.renumbered.note(record, old, new);
    tx.stale_gpas.note(record, old, new);
}

/// Renews the keys that those who refer to a record keep of it. That is no change to them.
async fn spread_keys(tx: &mut Transaction, record: &Record, is_renamed: bool) -> Result<()> {
    for (shape, field) in
        tx.shape(record.kind).referrers().into_iter().filter(|(_, field)| !field.is_set())
    {
        let link = Values::from([(field.key, Value::Link(record.link()))]);
        let cell = |slot: &Slot| match *slot {
            Slot::Order(key) | Slot::GivenOrder(key) if key == field.key && is_renamed => {
                Some(slot.cell(shape, &link))
            }
            Slot::LinkedSearch(key) if key == field.key => {
                Some(Slot::Search.cell(record.kind, &record.values))
            }
            _ => None,
        };
        let cells = rows::slots(shape).iter().map(cell).collect();
        rows::set(&mut tx.db, shape, (Slot::Value(field.key), record.id), cells).await?;
    }
    Ok(())
}

/// Gives people whose number is blank one made from their id: `S000012`, or `S000012-2` should
/// that be taken.
async fn assign_numbers(
    tx: &mut Transaction,
    kind: Kind,
    planned: &mut [Planned],
    bases: &[Base],
) -> Result<()> {
    let Some(field) = kind.field(Person::NUMBER) else { return Ok(()) };
    for attempt in 1.. {
        let suffix = if attempt == 1 { String::new() } else { format!("-{attempt}") };
        let blank = (0..planned.len()).filter(|index| planned[*index].value(field.key).is_empty());
        let offers: Vec<_> =
            blank.map(|index| (index, assigned_number(kind, bases[index].id) + &suffix)).collect();
        if offers.is_empty() {
            break;
        }
        let given: HashSet<_> = planned
            .iter()
            .map(|planned| text::caseless(planned.value(field.key).as_str()))
            .collect();
        let numbers = offers.iter().map(|(_, number)| number.as_str()).collect();
        let holders = unique::holders(&mut tx.db, kind, field, numbers).await?;
        for (index, number) in offers {
            let caseless = text::caseless(&number);
            if !given.contains(&caseless)
                && !tx.reserved.has(field.key, &caseless)
                && holders.get(&caseless).is_none_or(|id| *id == bases[index].id)
            {
                planned[index].changes.set(field.key, Value::Text(number));
            }
        }
    }
    Ok(())
}

/// As a new row has them.
fn with_no_figures(shape: Shape, mut values: Values) -> Values {
    for field in shape.kind.fields().iter().filter(|field| field.is_figure() && field.in_record) {
        let none = match field.ty {
            FieldType::Credits => Value::Credits(Credits(0)),
            FieldType::Count => Value::Count(0),
            _ => Value::Empty,
        };
        values.set(field.key, none);
    }
    shape.derive(&mut values);
    values
}

/// The letter keeps these clear of the plain numbers that colleges bring along.
pub fn assigned_number(kind: Kind, id: Id) -> String {
    format!("{}{:06}", kind.title().chars().next().unwrap_or_default(), id.0)
}

/// The write lock does not bind outside SQL on PostgreSQL, so a row can still change between being
/// read and being written. The version in the `WHERE` clause catches that.
fn expect_rows(written: usize, expected: usize) -> Result<()> {
    if written == expected { Ok(()) } else { Err(StoreError::Overtaken) }
}

/// Puts the waits that have no time at the end of their lists, even if this server's clock is behind.
pub async fn time_waits(tx: &mut Transaction, planned: &mut [Planned]) -> Result<()> {
    let (college, now) = (tx.policy.college, clock::now());
    for wait in planned.iter_mut().filter(|wait| wait.value(WaitlistEntry::SINCE).is_empty()) {
        let others = waits::table.filter(
            waits::section_id.eq(wait.value(WaitlistEntry::SECTION).id().map_or(0, |id| id.0)),
        );
        let last: Option<i64> =
            others.select(dsl::max(waits::since_order)).get_result(&mut tx.db).await?;
        let behind = last
            .zip(clock::moment(college, now))
            .map_or(0, |(last, now)| (last - now.instant()).max(0));
        let since = clock::moment(college, now + chrono::TimeDelta::seconds(behind));
        wait.changes.set(WaitlistEntry::SINCE, since.map_or(Value::Empty, Value::Moment));
    }
    Ok(())
}
