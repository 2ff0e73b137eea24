//! Loading whole records, with the names of those that they link to. The number of statements does
//! not depend on the number of rows.

mod custom;
pub mod listed;
pub mod lookup;
pub mod numbers;

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    sync::LazyLock,
};

use registrar_domain::{Error, Field, Id, Kind, Name, Record, Shape, Values, Version};

use super::access;
use crate::{
    Actor, Result,
    context::Context,
    database::{Connection, clock},
    mapping::{Cell, Condition, Select, Slot, chunk_size, related, table},
};

pub async fn get(cx: &Context, kind: Kind, id: Id) -> Result<Record> {
    let mut db = cx.borrow().await?;
    let visible = access::visible(&cx.actor, &mut db, kind, &[id]).await?;
    let mut record =
        by_ids(&mut db, cx.shape(kind), &visible).await?.remove(&id).ok_or(Error::NotFound)?;
    cx.actor.redact(cx.shape(kind), &mut record.values);
    Ok(record)
}

pub async fn name_typed_links(
    cx: &Context,
    fields: impl Iterator<Item = &Field>,
    values: &mut Values,
) -> Result<()> {
    name_typed_links_of(cx, fields.copied().collect(), values).await
}

async fn name_typed_links_of(cx: &Context, fields: Vec<Field>, values: &mut Values) -> Result<()> {
    cx.actor.role()?;
    name_given_links(&mut *cx.borrow().await?, &cx.actor, &fields, values).await
}

fn own_fields(kind: Kind) -> impl Iterator<Item = &'static Field> {
    static OWN: LazyLock<BTreeMap<Kind, Vec<&Field>>> = LazyLock::new(|| {
        let is_own = |kind, field: &Field| {
            let is_stored_figure = field.is_figure() && field.is_number() && field.in_record;
            table(kind).has(Slot::Value(field.key)) || is_stored_figure
        };
        let own = |kind: Kind| kind.fields().iter().filter(move |field| is_own(kind, field));
        Kind::ALL.into_iter().map(|kind| (kind, own(kind).collect())).collect()
    });
    OWN[&kind].iter().copied()
}

/// The columns that [`bare`] reads.
pub fn columns(kind: Kind) -> Vec<Slot> {
    let values = own_fields(kind).map(|field| Slot::Value(field.key));
    [Slot::Id, Slot::Version].into_iter().chain(values).collect()
}

/// A record with only what its own table holds: its links have no names yet.
pub fn bare(kind: Kind, row: Vec<Cell>) -> Result<Record> {
    let mut cells = row.into_iter();
    let mut number = || cells.next().unwrap_or_default().int();
    let (id, version) = (Id(number()), Version(number()));
    let values =
        own_fields(kind).zip(cells).map(|(field, cell)| Ok((field.key, cell.into_value(field)?)));
    Ok(Record { kind, id, version, values: values.collect::<Result<_>>()? })
}

pub async fn bare_where(
    db: &mut Connection,
    kind: Kind,
    condition: Condition,
) -> Result<Vec<Record>> {
    let rows = table(kind).select(Select::of(columns(kind), [condition])).rows(db).await?;
    rows.into_iter().map(|row| bare(kind, row)).collect()
}

/// Makes bare records whole.
pub async fn complete(db: &mut Connection, shape: Shape, records: &mut [Record]) -> Result<()> {
    for chunk in records.chunks_mut(chunk_size()) {
        related::load(db, shape.kind, chunk).await?;
        custom::load(db, shape, chunk).await?;
        for record in chunk {
            clock::zone_all(shape.college, &mut record.values);
            shape.derive(&mut record.values);
        }
    }
    name_links(db, shape, records.iter_mut().map(|record| &mut record.values).collect()).await
}

pub async fn bare_by_ids(db: &mut Connection, kind: Kind, ids: &[Id]) -> Result<Vec<Record>> {
    // An id that stood in two chunks would give its record twice.
    let ids = Vec::from_iter(BTreeSet::from_iter(ids.iter().copied()));
    let mut records = Vec::with_capacity(ids.len());
    for chunk in ids.chunks(chunk_size()) {
        records.extend(bare_where(db, kind, Condition::ids(Slot::Id, chunk)).await?);
    }
    Ok(records)
}

pub async fn by_ids(db: &mut Connection, shape: Shape, ids: &[Id]) -> Result<BTreeMap<Id, Record>> {
    let mut records = bare_by_ids(db, shape.kind, ids).await?;
    complete(db, shape, &mut records).await?;
    Ok(records.into_iter().map(|record| (record.id, record)).collect())
}

/// The bare records that `field` links to in any of `values`.
pub async fn linked(
    db: &mut Connection,
    field: &Field,
    values: &[&mut Values],
) -> Result<HashMap<Id, Record>> {
    let Some(target) = field.target() else { return Ok(HashMap::new()) };
    let links = values.iter().flat_map(|values| values.of(field.key).links());
    let ids: Vec<Id> = links.map(|link| link.id).collect();
    let records = bare_by_ids(db, target, &ids).await?;
    Ok(records.into_iter().map(|record| (record.id, record)).collect())
}

pub async fn name_links(db: &mut Connection, shape: Shape, values: Vec<&mut Values>) -> Result<()> {
    name_links_of(db, shape.all_fields(), values).await
}

/// For links that the actor supplied: naming any id would tell them who is behind it.
pub async fn name_given_links(
    db: &mut Connection,
    actor: &Actor,
    fields: &[Field],
    values: &mut Values,
) -> Result<()> {
    name_links_of(db, fields, vec![values]).await?;
    for field in fields {
        let (Some(target), Some(value)) = (field.target(), values.get_mut(field.key)) else {
            continue;
        };
        let ids: Vec<Id> = value.links().iter().map(|link| link.id).collect();
        let visible = access::visible(actor, db, target, &ids).await?;
        for link in value.links_mut().iter_mut().filter(|link| !visible.contains(&link.id)) {
            link.name = Name::plain(format!("No. {}", link.id));
        }
    }
    Ok(())
}

async fn name_links_of(
    db: &mut Connection,
    fields: &[Field],
    mut values: Vec<&mut Values>,
) -> Result<()> {
    for field in fields.iter().filter(|field| field.target().is_some()) {
        let targets = linked(db, field, &values).await?;
        for value in values.iter_mut().filter_map(|values| values.get_mut(field.key)) {
            for link in value.links_mut() {
                link.name =
                    targets.get(&link.id).map_or_else(|| Name::plain("(deleted)"), Record::name);
            }
        }
    }
    Ok(())
}
