//! Giving a permit to a student whom its giver knows by ID or by email address.

use registrar_domain::{
    Commit, ConflictCheck, Edit, Id, Kind, Outcome, Permit, Person, Record, Role, Value, Values,
    WriteKey,
    text::{caseless, clean},
};

use super::save;
use crate::{
    Result, StoreError,
    context::Context,
    database::Connection,
    edits::permission::not_their_section,
    queries::{
        access,
        read::{self, lookup},
    },
};

pub async fn may_give(cx: &Context, section: Id) -> Result<bool> {
    Ok(cx.actor.role()?.gives_permits()
        && access::has_sections(&cx.actor, &mut *cx.borrow().await?, &[section]).await?)
}

pub async fn give(
    cx: &Context,
    section: Id,
    student: &str,
    mut ticks: Values,
    key: WriteKey,
) -> Result<Outcome> {
    cx.actor.must(Role::gives_permits)?;
    if !may_give(cx, section).await? {
        return Err(not_their_section());
    }
    let student = identified(&mut *cx.borrow().await?, &clean(student)).await?;
    ticks.set(Permit::STUDENT, Value::link(student));
    ticks.set(Permit::SECTION, Value::link(section));
    let edits = vec![Edit::add(Kind::Permits, ticks)];
    save::run(cx, Commit { key, judged: ConflictCheck::ByPolicy, edits }).await
}

/// A name finds nobody, or an instructor could try names to learn who is a student.
async fn identified(db: &mut Connection, text: &str) -> Result<Id> {
    let named = lookup::named(db, Kind::Students, &[text]).await?;
    let ids = Vec::from_iter(named.iter().flat_map(|one| one.links.iter()).map(|link| link.id));
    let mut found = read::bare_by_ids(db, Kind::Students, &ids).await?;
    let has = |student: &Record, key| caseless(student.values.of(key).as_str()) == caseless(text);
    found.retain(|one| !text.is_empty() && (has(one, Person::NUMBER) || has(one, Person::EMAIL)));
    match &found[..] {
        [student] => Ok(student.id),
        [] => Err(StoreError::bad_request("No student has this ID or email address.")),
        _ => Err(StoreError::bad_request("Several students have this email address. Use the ID.")),
    }
}
