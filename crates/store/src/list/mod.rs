//! Lists: one page of the records that match, in order, found by keyset.

mod filter;
mod keyset;

pub use filter::conditions;
use keyset::{Cursor, Keyset};
use registrar_domain::{
    Choice, Choices, Kind, ListQuery, Page, Record, Test, Value, Values, grouped,
};

use crate::{
    Actor, Result, Store,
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
        let total = count(&mut db, &self.actor, query).await?;
        page_at(&mut db, &self.actor, query, Cursor::of(query, total)?, total).await
    }

    /// As [`Self::list`], for people: where deletes have left the cursor's page empty, or short at
    /// the front, the nearest proper page is shown instead.
    pub async fn page(&self, query: &ListQuery) -> Result<Page> {
        let mut db = self.borrow().await?;
        let total = count(&mut db, &self.actor, query).await?;
        let mut page =
            page_at(&mut db, &self.actor, query, Cursor::of(query, total)?, total).await?;
        let shown = page.records.len() as u64;
        if page.previous.is_none() && shown < total.min(query.size.into()) {
            page = page_at(&mut db, &self.actor, query, Cursor::first(query), total).await?;
        } else if shown == 0 && total > 0 {
            page = page_at(&mut db, &self.actor, query, Cursor::last(query, total), total).await?;
        }
        page.filtered_by = filtered_by(query);
        read::name_given_links(&mut db, &self.actor, query.kind.fields(), &mut page.filtered_by)
            .await?;
        Ok(page)
    }

    pub async fn count(&self, query: &ListQuery) -> Result<u64> {
        count(&mut *self.borrow().await?, &self.actor, query).await
    }

    /// The first few records that `search` finds, for a picker.
    pub async fn choices(&self, kind: Kind, search: &str) -> Result<Choices> {
        choices(&mut *self.borrow().await?, &self.actor, kind, search, CHOICES).await
    }

    /// The first `each` matches of every kind that has any.
    pub async fn search_all(&self, search: &str, each: u32) -> Result<Vec<(Kind, Choices)>> {
        let mut db = self.borrow().await?;
        let mut all = Vec::new();
        let role = self.actor.role()?;
        for kind in
            Kind::ALL.into_iter().filter(|kind| role.sees(*kind) && !search.trim().is_empty())
        {
            all.push((kind, choices(&mut db, &self.actor, kind, search, each.min(CHOICES)).await?));
        }
        all.retain(|(_, choices)| !choices.found.is_empty());
        Ok(all)
    }
}

async fn choices(
    db: &mut Connection,
    actor: &Actor,
    kind: Kind,
    search: &str,
    size: u32,
) -> Result<Choices> {
    let search = search.chars().take(ListQuery::MAX_SEARCH_CHARS).collect();
    let query = ListQuery { search, size, ..ListQuery::all(kind) };
    let rows = fetch(db, actor, &query, &Cursor::first(&query)).await?;
    let detail = if kind.is_person() { "number" } else { "term" };
    let choice = |record: &Record| Choice {
        link: record.link(),
        detail: record.values.of(detail).to_string(),
    };
    Ok(Choices { found: rows.records.iter().map(choice).collect(), more: rows.more })
}

pub async fn count(db: &mut Connection, actor: &Actor, query: &ListQuery) -> Result<u64> {
    let select = Select::of([Slot::Count], conditions(actor, query)?);
    Ok(table(query.kind).select(select).one_off().count(db).await?)
}

/// A page on the way through a whole list, where the total is of no use.
pub async fn uncounted(db: &mut Connection, actor: &Actor, query: &ListQuery) -> Result<Page> {
    page_at(db, actor, query, Cursor::of(query, 0)?, 0).await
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
    actor: &Actor,
    query: &ListQuery,
    cursor: Cursor,
    total: u64,
) -> Result<Page> {
    let Rows { records, keys, more } = fetch(db, actor, query, &cursor).await?;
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

async fn fetch(
    db: &mut Connection,
    actor: &Actor,
    query: &ListQuery,
    cursor: &Cursor,
) -> Result<Rows> {
    let keyset = Keyset::of(query, cursor.backward);
    let mut select = Select::of(read::columns(query.kind), conditions(actor, query)?);
    let width = select.columns.len();
    let head_count = query.narrowed_to("term").filter(|_| query.kind == Kind::Courses);
    select.columns.extend(head_count.map(|term| Slot::HeadCount(Some(term))));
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
    let (mut records, mut keys) = (Vec::new(), Vec::new());
    for mut row in rows {
        let mut extra = row.split_off(width);
        let mut record = read::bare(query.kind, row)?;
        if head_count.is_some() {
            record
                .values
                .set("enrolled", Value::Text(grouped(extra.remove(0).int().unsigned_abs())));
        }
        actor.redact(&mut record);
        records.push(record);
        keys.push(extra);
    }
    read::complete(db, query.kind, &mut records).await?;
    Ok(Rows { records, keys, more })
}
