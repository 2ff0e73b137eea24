//! Writing planned records: the row, its derived keys, its related rows and its line in the log.

use std::collections::{BTreeMap, HashSet};

use diesel_async::RunQueryDsl;
use registrar_domain::{
    Base, Credits, FieldType, Id, Kind, Record, Value, Values, Version, registration::OVERRIDE,
    text,
};

use super::{Writer, planned::Planned, sequences, unique};
use crate::{
    Fault, Result,
    mapping::{Slot, chunk_size, related, rows, table, tallies},
    read,
    registration::admission::Admission,
};

impl Writer {
    /// Writes up to a chunk of planned edits of `kind`, and returns the records as they now are.
    pub async fn write_planned(
        &mut self,
        kind: Kind,
        mut planned: Vec<Planned>,
    ) -> Result<Vec<Record>> {
        let known =
            |planned: &Planned| planned.stored.as_ref().map(Record::base).or(planned.restore_as);
        let fresh = planned.iter().filter(|planned| known(planned).is_none()).count();
        let mut fresh = self.fresh_ids(kind, fresh).await?.into_iter();
        let bases = planned.iter().map(|planned| {
            known(planned).or_else(|| Some(Base { id: fresh.next()?, version: Version::FIRST }))
        });
        let bases: Vec<Base> =
            bases.collect::<Option<_>>().ok_or_else(|| Fault::other("ran out of ids"))?;
        self.assign_numbers(kind, &mut planned, &bases).await?;
        if kind == Kind::Waits {
            self.time_waits(&mut planned).await?;
        }

        let mut records = Vec::with_capacity(planned.len());
        let mut added = Vec::new();
        for (Planned { stored, changes, .. }, Base { id, version }) in
            planned.into_iter().zip(bases)
        {
            records.push(match stored {
                Some(stored) => self.update(stored, &changes).await?,
                None => {
                    added.push(records.len());
                    Record { kind, id, version, values: with_no_figures(kind, changes) }
                }
            });
        }
        self.insert(kind, added.into_iter().map(|index| &records[index]).collect()).await?;
        Ok(records)
    }

    async fn fresh_ids(&mut self, kind: Kind, count: usize) -> Result<Vec<Id>> {
        let Some(taken) = &mut self.rehearsed else {
            return sequences::next(&mut self.db, kind, count).await;
        };
        let last = sequences::last(&mut self.db, kind.slug())
            .await?
            .max(taken.get(&kind).copied().unwrap_or(0));
        let ids: Vec<Id> = (last + 1..).take(count).map(Id).collect();
        taken.extend(ids.last().map(|id| (kind, id.0)));
        Ok(ids)
    }

    async fn insert(&mut self, kind: Kind, records: Vec<&Record>) -> Result<()> {
        if records.is_empty() {
            return Ok(());
        }
        let shape = self.shape(kind);
        let cells = related::cells(&mut self.db, shape, &records, |_| true).await?;
        let cells = cells.into_iter().map(|row| row.into_iter().flatten().collect());
        let rows = records.iter().map(|record| record.base()).zip(cells).collect();
        rows::insert(&mut self.db, shape, rows).await?;
        for record in records {
            related::save(&mut self.db, kind, record.id, &Values::new(), &record.values).await?;
            self.note(record, None, Some(&record.values));
        }
        self.batch.flush_if_full(&mut self.db).await
    }

    /// Writes only the columns that `changes` touch.
    pub async fn update(&mut self, stored: Record, changes: &Values) -> Result<Record> {
        if changes.is_empty() { Ok(stored) } else { self.write_version(stored, changes).await }
    }

    /// As [`Self::update`], even without any `changes`.
    pub(super) async fn write_version(
        &mut self,
        stored: Record,
        changes: &Values,
    ) -> Result<Record> {
        self.updates += 1;
        if self.updates == tallies::updates_in_place() {
            tallies::count_apart(&mut self.db).await?;
        }
        let Record { kind, id, version, .. } = stored;
        let record =
            Record { kind, id, version: version.next(), values: stored.values.with(changes) };
        let follows = |slot: Slot| slot.follows(kind, changes);
        let shape = self.shape(kind);
        let mut cells = related::cells(&mut self.db, shape, &[&record], follows).await?.concat();
        let custom = cells.split_off(table(kind).slots().len());
        let update = table(kind).versioned_update(stored.base(), cells);
        expect_rows(update.execute(&mut self.db).await?, 1)?;
        rows::set_custom(&mut self.db, shape, (Slot::Id, id), custom).await?;
        related::save(&mut self.db, kind, id, &stored.values, changes).await?;
        if follows(Slot::Search) {
            self.spread_keys(&record, record.name() != stored.name()).await?;
        }
        self.note(&record, Some(&stored.values.for_keys_of(changes)), Some(changes));
        self.batch.flush_if_full(&mut self.db).await?;
        Ok(record)
    }

    /// Deletes records that nothing refers to any more.
    pub async fn remove(&mut self, kind: Kind, records: &[Record]) -> Result<()> {
        for chunk in records.chunks(chunk_size()) {
            let mut by_version: BTreeMap<Version, Vec<Id>> = BTreeMap::new();
            for record in chunk {
                by_version.entry(record.version).or_default().push(record.id);
                self.note(record, Some(&record.values), None);
            }
            for (version, ids) in by_version {
                expect_rows(
                    table(kind).versioned_delete(&ids, version).execute(&mut self.db).await?,
                    ids.len(),
                )?;
            }
            self.batch.flush_if_full(&mut self.db).await?;
        }
        Ok(())
    }

    pub async fn remove_by_ids(&mut self, kind: Kind, ids: &[Id]) -> Result<()> {
        let shape = self.shape(kind);
        let records = read::by_ids(&mut self.db, shape, ids).await?;
        self.remove(kind, &Vec::from_iter(records.into_values())).await
    }

    fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        let has_entered = self.stirred.note(record, old, new);
        match (&self.rules.admission, new) {
            (Admission::Overridden(reason), Some(new)) if has_entered => {
                self.batch.note(
                    record,
                    old,
                    Some(&new.with(&[(OVERRIDE, Value::text(&**reason))].into())),
                );
            }
            _ => self.batch.note(record, old, new),
        }
        self.renumbered.note(record, old, new);
        self.moved.note(record, old, new);
    }

    /// Renews the keys that those who refer to a record keep of it. That is no change to them.
    async fn spread_keys(&mut self, record: &Record, is_renamed: bool) -> Result<()> {
        for (shape, field) in
            self.shape(record.kind).referrers().into_iter().filter(|(_, field)| !field.is_set())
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
            rows::set(&mut self.db, shape, (Slot::Value(field.key), record.id), cells).await?;
        }
        Ok(())
    }

    /// Gives people whose number is blank one made from their id: `S000012`, or `S000012-2` should
    /// that be taken.
    async fn assign_numbers(
        &mut self,
        kind: Kind,
        planned: &mut [Planned],
        bases: &[Base],
    ) -> Result<()> {
        let Some(field) = kind.field("number") else { return Ok(()) };
        for attempt in 1.. {
            let suffix = if attempt == 1 { String::new() } else { format!("-{attempt}") };
            let blank =
                (0..planned.len()).filter(|index| planned[*index].value(field.key).is_empty());
            let offers: Vec<_> = blank
                .map(|index| (index, assigned_number(kind, bases[index].id) + &suffix))
                .collect();
            if offers.is_empty() {
                break;
            }
            let given: HashSet<_> = planned
                .iter()
                .map(|planned| text::caseless(planned.value(field.key).as_str()))
                .collect();
            let numbers = offers.iter().map(|(_, number)| number.as_str()).collect();
            let holders = unique::holders(&mut self.db, kind, field, numbers).await?;
            for (index, number) in offers {
                let caseless = text::caseless(&number);
                if !given.contains(&caseless)
                    && !self.reserved.has(field.key, &caseless)
                    && holders.get(&caseless).is_none_or(|id| *id == bases[index].id)
                {
                    planned[index].changes.set(field.key, Value::Text(number));
                }
            }
        }
        Ok(())
    }
}

/// As a new row has them.
fn with_no_figures(kind: Kind, mut values: Values) -> Values {
    for field in kind.fields().iter().filter(|field| field.is_figure() && field.in_record) {
        let none = match field.ty {
            FieldType::Credits => Value::Credits(Credits(0)),
            FieldType::Count => Value::Count(0),
            _ => Value::Empty,
        };
        values.set(field.key, none);
    }
    values
}

/// The letter keeps these clear of the plain numbers that colleges bring along.
pub fn assigned_number(kind: Kind, id: Id) -> String {
    format!("{}{:06}", kind.title().chars().next().unwrap_or_default(), id.0)
}

/// The write lock does not bind outside SQL on PostgreSQL, so a row can still change between being
/// read and being written. The version in the `WHERE` clause catches that.
fn expect_rows(written: usize, expected: usize) -> Result<()> {
    if written == expected { Ok(()) } else { Err(Fault::Overtaken) }
}
