//! Lists: one page of the records that match, in order, found by keyset.

mod filter;
mod keyset;

pub use filter::conditions;
use keyset::{Cursor, Keyset};
use registrar_domain::{Choice, Choices, Kind, ListQuery, Page, Record, Test, Values};

use crate::{
    Result, Store,
    database::Connection,
    mapping::{Cell, Select, Slot, table},
    read,
};

/// How many records a picker offers at once.
const CHOICES: u32 = 30;

impl Store {
    /// Exactly the rows that the cursor asks for, even if they are none: no row comes twice.
    pub async fn list(&self, query: &ListQuery) -> Result<Page> {
        let mut db = self.borrow().await?;
        let total = count(&mut db, query).await?;
        page_at(&mut db, query, Cursor::of(query, total)?, total).await
    }

    /// As [`Self::list`], for people: where deletes have left the cursor's page empty, or short at
    /// the front, the nearest proper page is shown instead.
    pub async fn page(&self, query: &ListQuery) -> Result<Page> {
        let mut db = self.borrow().await?;
        let total = count(&mut db, query).await?;
        let mut page = page_at(&mut db, query, Cursor::of(query, total)?, total).await?;
        let shown = page.records.len() as u64;
        if page.previous.is_none() && shown < total.min(query.size.into()) {
            page = page_at(&mut db, query, Cursor::first(query), total).await?;
        } else if shown == 0 && total > 0 {
            page = page_at(&mut db, query, Cursor::last(query, total), total).await?;
        }
        page.filtered_by = filtered_by(query);
        read::name_links(&mut db, query.kind, vec![&mut page.filtered_by]).await?;
        Ok(page)
    }

    pub async fn count(&self, query: &ListQuery) -> Result<u64> {
        count(&mut *self.borrow().await?, query).await
    }

    /// The first few records that `search` finds, for a picker.
    pub async fn choices(&self, kind: Kind, search: &str) -> Result<Choices> {
        let search = search.chars().take(ListQuery::MAX_SEARCH_CHARS).collect();
        let query = ListQuery { search, size: CHOICES, ..ListQuery::all(kind) };
        let mut db = self.borrow().await?;
        let rows = fetch(&mut db, &query, &Cursor::first(&query)).await?;
        let choice = |record: &Record| Choice {
            link: record.link(),
            detail: if kind.is_person() {
                record.values.of("number").to_string()
            } else {
                String::new()
            },
        };
        Ok(Choices { found: rows.records.iter().map(choice).collect(), more: rows.more })
    }
}

pub async fn count(db: &mut Connection, query: &ListQuery) -> Result<u64> {
    let select = Select::of([Slot::Count], conditions(query));
    Ok(table(query.kind).select(select).one_off().count(db).await?)
}

fn filtered_by(query: &ListQuery) -> Values {
    let links = query.filters.iter().filter_map(|filter| match &filter.test {
        Test::Equals(value) if filter.field.target().is_some() => {
            Some((filter.field.key, value.clone()))
        }
        _ => None,
    });
    links.collect()
}

async fn page_at(
    db: &mut Connection,
    query: &ListQuery,
    cursor: Cursor,
    total: u64,
) -> Result<Page> {
    let Rows { records, keys, more } = fetch(db, query, &cursor).await?;
    let shown = records.len() as u64;
    let anchored = cursor.anchor.is_some();
    let (earlier, later) = if cursor.backward { (more, anchored) } else { (anchored, more) };
    let furthest = total.saturating_sub(shown);
    let offset = match (earlier, later) {
        (false, _) => 0,
        (true, false) => furthest,
        (true, true) => cursor.offset.min(furthest),
    };
    let step = |backward, keys: Option<&Vec<Cell>>, offset| {
        Cursor { backward, anchor: keys.cloned(), offset, size: query.size }.encode(query)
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

async fn fetch(db: &mut Connection, query: &ListQuery, cursor: &Cursor) -> Result<Rows> {
    let keyset = Keyset::of(query, cursor.backward);
    let mut select = Select::of(read::columns(query.kind), conditions(query));
    let width = select.columns.len();
    select.columns.extend(keyset.slots());
    select.conditions.extend(cursor.anchor.as_deref().map(|anchor| keyset.beyond(anchor)));
    select.order = keyset.order();
    select.limit = Some(i64::from(cursor.size) + 1);
    let mut rows = table(query.kind).select(select).one_off().rows(db).await?;

    let more = rows.len() > cursor.size as usize;
    rows.truncate(cursor.size as usize);
    if cursor.backward {
        rows.reverse();
    }
    let keys = rows.iter_mut().map(|row| row.split_off(width)).collect();
    let records = rows.into_iter().map(|row| read::bare(query.kind, row));
    let mut records = records.collect::<Result<Vec<_>>>()?;
    read::complete(db, query.kind, &mut records).await?;
    Ok(Rows { records, keys, more })
}
