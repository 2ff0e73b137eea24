//! The few records that a picker or the search box offers.

use registrar_domain::{
    Choice, Choices, College, Kind, Link, ListQuery, Name, NameOrder, Params, Person, Record, Role,
    Section, Shape, Sort,
};

use super::{Rows, fetch, keyset::Cursor, matches::Matches};
use crate::{
    Result,
    context::Context,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, keys, table},
    queries::read,
};

/// How many records a picker offers at once.
const CHOICES: u32 = 30;

/// `within` are a list's filters, as [`registrar_domain::section_links::offered`] gives them.
pub async fn for_picker(
    cx: &Context,
    kind: Kind,
    search: &str,
    within: &Params,
) -> Result<Choices> {
    let mut query = ListQuery::exact(kind.into(), within)?;
    let are_parts = query.filters.iter().any(|filter| filter.field.key == Section::COMPONENT);
    // A course's parts are all offered, and need not say which course they are of.
    query.size = if are_parts { ListQuery::MAX_SIZE } else { CHOICES };
    if kind == Kind::Sections {
        // The latest term is the one that students are being enrolled in.
        query.sort = Sort::parse(kind, "-term,course,code")?;
    }
    let shown =
        |record: &Record| if are_parts { part(cx.shape(kind), record) } else { choice(record) };
    let rows = first_rows(&mut *cx.borrow().await?, cx, College::plain(), query, search).await?;
    let mut choices = Choices { found: rows.records.iter().map(shown).collect(), more: rows.more };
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
        let query = ListQuery { size: each.min(CHOICES), ..ListQuery::all(kind) };
        let Rows { records, more, .. } =
            first_rows(&mut db, cx, cx.college(), query, search).await?;
        all.push((kind, Choices { found: records.iter().map(choice).collect(), more }));
    }
    all.retain(|(_, choices)| !choices.found.is_empty());
    Ok(all)
}

async fn first_rows(
    db: &mut Connection,
    cx: &Context,
    college: &'static College,
    query: ListQuery,
    search: &str,
) -> Result<Rows> {
    let search = search.chars().take(ListQuery::MAX_SEARCH_CHARS).collect();
    let query = ListQuery { search, ..query };
    let mut matches = Matches::within(db, cx, college, &query).await?;
    fetch(db, &mut matches, &Cursor::FIRST).await
}

/// A section by its code, with its component and its times.
fn part(shape: Shape, section: &Record) -> Choice {
    let details = [Section::COMPONENT, Section::MEETINGS].into_iter();
    let details = details.filter(|key| !section.values.of(key).is_empty());
    let details = details.map(|key| shape.in_words(key, section.values.of(key)));
    let name = Name { main: String::new(), ..section.name() };
    Choice {
        link: Link { id: section.id, name },
        detail: marked(section, Vec::from_iter(details).join(", ")),
    }
}

fn choice(record: &Record) -> Choice {
    let detail = if record.kind.is_person() { Person::NUMBER } else { Section::TERM };
    Choice { link: record.link(), detail: marked(record, record.values.of(detail).to_string()) }
}

fn marked(record: &Record, detail: String) -> String {
    if record.values.of(Section::CANCELLED).is_yes() {
        format!("{detail}, cancelled")
    } else {
        detail
    }
}
