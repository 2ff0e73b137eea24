//! Lists: one page of the records that match, in order, found by keyset.

pub mod choices;
mod filter;
pub mod in_use;
mod keyset;
mod matches;
mod snapshot;
pub mod trigrams;

pub use filter::conditions;
use futures::FutureExt;
use keyset::{Cursor, Keyset};
use matches::Matches;
use registrar_domain::{
    Field, FieldType, Id, Kind, ListQuery, Page, Person, Record, Shape, Test, Value, Values,
    grouped,
};
pub use snapshot::ListSnapshot;

use super::{access, read};
use crate::{
    Actor, Result,
    context::Context,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, table, tallies},
};

pub async fn exact_page(cx: &Context, query: &ListQuery) -> Result<Page> {
    let query = query.clone();
    cx.read(|db, cx| async move { page(db, cx, &query).await }.boxed()).await
}

pub async fn page_for_people(cx: &Context, query: &ListQuery) -> Result<Page> {
    let query = query.clone();
    cx.read(|db, cx| async move { proper_page(db, cx, &query, false).await }.boxed()).await
}

pub async fn page_soon(cx: &Context, query: &ListQuery) -> Result<Page> {
    let query = query.clone();
    cx.read(|db, cx| async move { proper_page(db, cx, &query, true).await }.boxed()).await
}

pub async fn count(cx: &Context, query: &ListQuery) -> Result<u64> {
    let db = &mut *cx.borrow().await?;
    Matches::of(db, cx, query).await?.total(db).await
}

pub async fn page(db: &mut Connection, cx: &Context, query: &ListQuery) -> Result<Page> {
    let (cursor, mut matches) = (Cursor::of(query)?, Matches::of(db, cx, query).await?);
    page_at(db, &mut matches, cursor).await
}

async fn proper_page(
    db: &mut Connection,
    cx: &Context,
    query: &ListQuery,
    soon: bool,
) -> Result<Page> {
    let cursor = Cursor::of(query)?;
    let mut matches = Matches::of(db, cx, query).await?;
    if soon {
        matches.spare_total();
    }
    let mut page = page_at(db, &mut matches, cursor).await?;
    let shown = page.records.len() as u64;
    if page.previous.is_none() && shown < page.total.min(query.size.into()) {
        page = page_at(db, &mut matches, Cursor::FIRST).await?;
    } else if shown == 0 && page.total > 0 {
        page = page_at(db, &mut matches, Cursor::LAST).await?;
    }
    add_numbers(db, matches.shape, &mut page.records).await?;
    page.filtered_by = filtered_by(query);
    read::name_given_links(db, &cx.actor, matches.shape.fields(), &mut page.filtered_by).await?;
    let mut ticked = ticked_links(query);
    read::name_given_links(db, &cx.actor, matches.shape.fields(), &mut ticked).await?;
    ticked.iter().for_each(|(key, links)| page.filtered_by.set(format!("{key}.is"), links.clone()));
    Ok(page)
}

/// How many records of `kind` the actor may see.
pub async fn count_all(db: &mut Connection, actor: &Actor, kind: Kind) -> Result<u64> {
    match access::scope(actor, kind)? {
        None => tallies::rows(db, kind).await,
        Some(scope) => Ok(table(kind).select(Select::of([Slot::COUNT], [scope])).count(db).await?),
    }
}

/// Students who share a name are told apart by their numbers, wherever they are listed.
async fn add_numbers(db: &mut Connection, shape: Shape, records: &mut [Record]) -> Result<()> {
    for field in shape.editable_fields().filter(|field| field.target() == Some(Kind::Students)) {
        let ids: Vec<Id> =
            records.iter().filter_map(|record| record.values.of(field.key).id()).collect();
        let select =
            Select::of([Slot::Id, Slot::Value(Person::NUMBER)], [Condition::ids(Slot::Id, &ids)]);
        for mut row in table(Kind::Students).select(select).rows(db).await? {
            let (id, number) = (Id(row[0].int()), Value::text(row.remove(1).into_text()));
            let theirs =
                records.iter_mut().filter(|record| record.values.of(field.key).id() == Some(id));
            theirs.for_each(|record| record.set_number_of(id, number.clone()));
        }
    }
    Ok(())
}

fn filtered_by(query: &ListQuery) -> Values {
    let links = query.filters.iter().filter_map(|filter| match &filter.test {
        Test::Equals(value) | Test::MeetsWith(value) if filter.field.target().is_some() => {
            Some((filter.field.key, value.clone()))
        }
        _ => None,
    });
    links.collect()
}

/// By field: the records that its `.is` and `.not` filters name.
fn ticked_links(query: &ListQuery) -> Values {
    let mut ticked = Values::new();
    for filter in &query.filters {
        let links = match &filter.test {
            Test::Not(value) => value.links().to_vec(),
            Test::AnyOf(tests) => {
                let of = |test: &Test| {
                    if let Test::Equals(value) = test { value.links().to_vec() } else { Vec::new() }
                };
                tests.iter().flat_map(of).collect()
            }
            _ => continue,
        };
        let all = Value::set(links.into_iter().chain(ticked.of(filter.field.key).links().to_vec()));
        ticked.set(filter.field.key, all);
    }
    ticked
}

async fn page_at(db: &mut Connection, matches: &mut Matches<'_>, cursor: Cursor) -> Result<Page> {
    matches.wants_total = true;
    let query = matches.query;
    let Rows { mut records, mut keys, mut more } = fetch(db, matches, &cursor).await?;
    let total = match matches.known_total() {
        None if cursor.anchor.is_none() && !more => records.len() as u64,
        None if matches.spares_total() && more && !cursor.backward => Page::UNCOUNTED,
        _ => matches.total(db).await?,
    };
    let rest = usize::try_from(total % u64::from(query.size)).unwrap_or_default();
    // The last page has the same rows that paging forward from the start would end on.
    if cursor.backward && cursor.anchor.is_none() && (1..records.len()).contains(&rest) {
        records.drain(..records.len() - rest);
        keys.drain(..keys.len() - rest);
        more = true;
    }
    let shown = records.len() as u64;
    let anchored = cursor.anchor.is_some();
    let (earlier, later) = if cursor.backward { (more, anchored) } else { (anchored, more) };
    let furthest = total.saturating_sub(shown);
    let offset = match (earlier, later) {
        (false, _) => 0,
        (true, false) => furthest,
        (true, true) => cursor.offset.min(furthest).min(u64::MAX / 2),
    };
    let step = |backward, keys: Option<&Vec<Cell>>, offset| {
        Cursor { backward, anchor: keys.cloned(), offset }.encode(query)
    };
    Ok(Page {
        previous: earlier
            .then(|| step(true, keys.first(), offset.saturating_sub(query.size.into()))),
        next: later.then(|| step(false, keys.last(), offset + shown)),
        records,
        total,
        offset,
        filtered_by: Values::new(),
    })
}

/// Records in the list's order, with their sort keys.
struct Rows {
    records: Vec<Record>,
    keys: Vec<Vec<Cell>>,
    /// Whether others lie beyond them in the direction of travel.
    more: bool,
}

async fn fetch(db: &mut Connection, matches: &mut Matches<'_>, cursor: &Cursor) -> Result<Rows> {
    let query = matches.query;
    let keyset = Keyset::of(query, cursor.backward);
    let mut columns = read::columns(query.kind);
    let width = columns.len();
    let term = query.term();
    let of_term = |field: &'static Field| match field.ty {
        FieldType::HeadCount => Some((field, Slot::HeadCount(Some(term?)))),
        _ => Some((field, Slot::Standing(field.key, term?))).filter(|_| field.is_of_term()),
    };
    let (of_term, slots): (Vec<&Field>, Vec<Slot>) =
        query.kind.fields().iter().filter_map(of_term).unzip();
    columns.extend(slots);
    columns.extend(keyset.slots());
    let mut rows = matches.first_beyond(db, columns, &keyset, cursor.anchor.as_deref()).await?;

    let more = rows.len() > query.size as usize;
    rows.truncate(query.size as usize);
    if cursor.backward {
        rows.reverse();
    }
    let (mut records, mut keys) = (Vec::new(), Vec::new());
    for mut row in rows {
        let mut extra = row.split_off(width);
        let mut record = read::bare(query.kind, row)?;
        for (field, cell) in of_term.iter().zip(extra.drain(..of_term.len())) {
            let value = match field.ty {
                FieldType::HeadCount => Value::Text(grouped(cell.int().unsigned_abs())),
                _ => cell.into_value(field)?,
            };
            record.values.set(field.key, value);
        }
        records.push(record);
        keys.push(extra);
    }
    read::complete(db, matches.shape, &mut records).await?;
    records.iter_mut().for_each(|record| matches.actor.redact(matches.shape, &mut record.values));
    Ok(Rows { records, keys, more })
}
