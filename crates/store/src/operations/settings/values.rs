//! The values that records hold in a custom field, and what a change of the field does to them.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Field, Id, Kind, Record, Role, Shape, Values, text::shortened};

use crate::{
    Result,
    context::Context,
    database::{
        Connection,
        schema::{batches, changes},
    },
    edits::reverse::converted,
    mapping::{
        Cell, Comparison, Condition, Select, Slot, Statement, bulk, chunk_limit, custom,
        log::{decode, encode},
        table,
    },
    queries::read,
};

/// How many values a change of field meets, and the first few of each sort.
#[derive(Default)]
pub struct Conversion {
    pub all: u64,
    pub rewritten: (u64, Vec<String>),
    pub lost: (u64, Vec<String>),
}

/// Goes through the values of `key`, and if `writes`, stores each with its keys as `new` has the field.
/// Like a link's new name, that is no change to the records.
pub async fn convert(
    db: &mut Connection,
    old: Shape,
    new: Shape,
    key: &str,
    writes: bool,
) -> Result<Conversion> {
    let (mut conversion, mut last) = (Conversion::default(), Id(i64::MIN));
    let Some(field) = new.any_field(key) else { return Ok(conversion) };
    let slots: Vec<Slot> = custom::slots_of(field).chain([Slot::CustomSearch]).collect();
    let names = slots.iter().filter_map(|slot| custom::name(*slot));
    let columns: Vec<String> = ["id".into()].into_iter().chain(names).collect();
    loop {
        let mut records = holding(db, old, field, last).await?;
        let Some(end) = records.last() else { return Ok(conversion) };
        last = end.id;
        for record in &mut records {
            let (name, before) = (record.name(), record.values.of(key).to_input());
            let note = |(count, examples): &mut (u64, Vec<String>), example| {
                *count += 1;
                if examples.len() < 3 && !examples.contains(&example) {
                    examples.push(example);
                }
            };
            conversion.all += 1;
            match converted(new, field, &before) {
                None => {
                    note(&mut conversion.lost, format!("“{}” of {name}", shortened(&before, 40)))
                }
                Some(value) => {
                    if value.to_input() != before {
                        note(&mut conversion.rewritten, format!("“{before}” as “{value}”"));
                    }
                    record.values.set(field.key, value);
                }
            }
        }
        if writes {
            let cells = |record: &Record| {
                let cells = slots.iter().map(|slot| slot.cell(new, &record.values));
                [Cell::Int(record.id.0)].into_iter().chain(cells).collect()
            };
            let json = bulk::json(&columns, records.iter().map(cells))?;
            bulk::update(db, new.kind.slug(), &columns[1..], json).await?;
        }
    }
}

/// The next chunk of the records that have a value.
pub async fn holding(
    db: &mut Connection,
    shape: Shape,
    field: &Field,
    after: Id,
) -> Result<Vec<Record>> {
    let later = Condition::Compare(Slot::Id, Comparison::Above, Cell::Int(after.0));
    let select = Select {
        order: vec![(Slot::Id, false)],
        limit: Some(chunk_limit()),
        ..Select::of([Slot::Id], [later, is_filled(field)])
    };
    let rows = table(shape.kind).select(select).rows(db).await?;
    let ids: Vec<Id> = rows.iter().map(|row| Id(row[0].int())).collect();
    Ok(read::by_ids(db, shape, &ids).await?.into_values().collect())
}

pub fn is_filled(field: &Field) -> Condition {
    Condition::IsNull(Slot::Value(field.key)).negated_if(true)
}

/// Takes an erased field out of the history.
pub async fn forget(db: &mut Connection, kind: Kind, key: &str) -> Result<()> {
    let (pattern, mut last) = (format!("%\"{key}%"), 0);
    let without = |json: Option<String>| -> Result<Cell> {
        let Some(json) = json else { return Ok(Cell::Null) };
        let mut values: Values = decode(kind.into(), &json)?;
        values.remove(key);
        Ok(Cell::Text(encode(kind, &values)))
    };
    let columns = ["id", "old_values", "new_values"].map(String::from);
    loop {
        // The concatenation keeps the index of kinds from being read whole for each chunk.
        let rows = changes::table
            .filter(changes::id.gt(last).and(changes::kind.concat("").eq(kind.slug())))
            .filter(changes::old_values.like(&pattern).or(changes::new_values.like(&pattern)))
            .select((changes::id, changes::old_values, changes::new_values));
        let rows: Vec<(i64, Option<String>, Option<String>)> =
            rows.order(changes::id).limit(chunk_limit()).load(db).await?;
        let Some((end, ..)) = rows.last() else { break };
        last = *end;
        let row = |(id, old, new)| Ok(vec![Cell::Int(id), without(old)?, without(new)?]);
        let rows: Vec<Vec<Cell>> = rows.into_iter().map(row).collect::<Result<_>>()?;
        bulk::update(db, "changes", &columns[1..], bulk::json(&columns, rows)?).await?;
    }
    // What a save replaced is kept for answering its retries.
    let blank = (batches::fingerprint.eq(""), batches::receipt.eq(""));
    diesel::update(batches::table.filter(batches::receipt.like(&pattern)))
        .set(blank)
        .execute(db)
        .await?;
    Ok(())
}

pub async fn held(cx: &Context, kind: Kind, key: &str, most: u32) -> Result<Vec<String>> {
    cx.actor.must(Role::administers)?;
    let Some(field) = cx.shape(kind).any_field(key).filter(|field| field.is_custom()) else {
        return Ok(Vec::new());
    };
    let all = table(kind).select(Select::of([Slot::Value(field.key)], [is_filled(field)]));
    let most = Statement::new(i64::from(most).into_sql::<diesel::sql_types::BigInt>());
    let rows = Statement::spliced("{} GROUP BY 1 LIMIT {}", [all, most])
        .rows(&mut *cx.borrow().await?)
        .await?;
    let mut texts = Vec::from_iter(rows.into_iter().flatten().map(|cell| cell.into_text()));
    texts.sort_by_cached_key(|text| (crate::fold(text), text.clone()));
    Ok(texts)
}
