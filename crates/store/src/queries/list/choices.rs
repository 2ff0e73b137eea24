//! The few records that a picker or the search box offers.

use registrar_domain::{
    Choice, Choices, Kind, ListQuery, Name, NameOrder, Person, Record, Role, Section, Shape,
};

use super::{fetch, keyset::Cursor, matches::Matches};
use crate::{
    Result,
    context::Context,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, keys, table},
    queries::read,
};

/// How many records a picker offers at once.
const CHOICES: u32 = 30;

pub async fn for_picker(cx: &Context, kind: Kind, search: &str) -> Result<Choices> {
    let mut choices =
        first_choices(&mut *cx.borrow().await?, cx, kind.into(), search, CHOICES).await?;
    // A section's code is so short that it is a part of any name.
    let is_meant = |one: &Choice| {
        search
            .rsplit(' ')
            .next()
            .is_some_and(|code| code.eq_ignore_ascii_case(&one.link.name.given))
    };
    if kind == Kind::Sections && choices.found.iter().any(is_meant) {
        choices.found.retain(is_meant);
    }
    Ok(choices)
}

pub async fn namesakes(cx: &Context, kind: Kind, name: &Name) -> Result<Vec<Choice>> {
    cx.actor.must(Role::edits)?;
    let key = keys::person(name, NameOrder::LastFirst);
    if !kind.is_person() || key.is_empty() {
        return Ok(Vec::new());
    }
    let same = Condition::equals(Slot::Order(Person::NAME), Cell::Text(key));
    let select = Select {
        order: vec![(Slot::Id, false)],
        limit: Some(6),
        ..Select::of(read::columns(kind), [same])
    };
    let rows = table(kind).select(select).rows(&mut *cx.borrow().await?).await?;
    rows.into_iter().map(|row| read::bare(kind, row).map(|record| choice(&record))).collect()
}

pub async fn search_all(cx: &Context, search: &str, each: u32) -> Result<Vec<(Kind, Choices)>> {
    let mut db = cx.borrow().await?;
    let mut all = Vec::new();
    let role = cx.actor.role()?;
    for kind in Kind::ALL.into_iter().filter(|kind| role.sees(*kind) && !search.trim().is_empty()) {
        all.push((
            kind,
            first_choices(&mut db, cx, cx.shape(kind), search, each.min(CHOICES)).await?,
        ));
    }
    all.retain(|(_, choices)| !choices.found.is_empty());
    Ok(all)
}

async fn first_choices(
    db: &mut Connection,
    cx: &Context,
    Shape { kind, college }: Shape,
    search: &str,
    size: u32,
) -> Result<Choices> {
    let search = search.chars().take(ListQuery::MAX_SEARCH_CHARS).collect();
    let query = ListQuery { search, size, ..ListQuery::all(kind) };
    let mut matches = Matches::within(db, cx, college, &query).await?;
    let rows = fetch(db, &mut matches, &Cursor::FIRST).await?;
    Ok(Choices { found: rows.records.iter().map(choice).collect(), more: rows.more })
}

fn choice(record: &Record) -> Choice {
    let detail = if record.kind.is_person() { Person::NUMBER } else { Section::TERM };
    Choice { link: record.link(), detail: record.values.of(detail).to_string() }
}
