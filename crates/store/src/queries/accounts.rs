//! Reading the accounts, and the student that one is tied to.

use std::collections::BTreeMap;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Account, Id, Kind, Role};

use super::read;
use crate::{
    Result,
    context::Context,
    database::{Connection, schema::users, threads::in_place},
    mapping::users::User,
    tokens::digest,
};

pub async fn all(cx: &Context) -> Result<Vec<Account>> {
    cx.actor.must(Role::administers)?;
    let mut db = cx.borrow().await?;
    let users: Vec<User> =
        users::table.select(User::as_select()).order(users::name_key).load(&mut db).await?;
    let mut accounts: Vec<Account> = users.into_iter().map(Account::from).collect();
    let ids: Vec<Id> =
        accounts.iter().filter_map(|account| Some(account.instructor.as_ref()?.id)).collect();
    let instructors = read::by_ids(&mut db, Kind::Instructors.into(), &ids).await?;
    for account in &mut accounts {
        account.instructor =
            account.instructor.take().and_then(|link| Some(instructors.get(&link.id)?.link()));
    }
    Ok(accounts)
}

pub async fn own_student(cx: &Context) -> Result<Option<Id>> {
    let Some(me) = cx.actor.account().filter(|me| me.role == Role::Student) else {
        return Ok(None);
    };
    let tie = users::table.find(me.id.0).select(users::student_id);
    let db = &mut *cx.shared.pool.borrow(false).await?;
    Ok(in_place(async { tie.get_result::<Option<i64>>(db).await }).await?.map(Id))
}

/// For each account, or for `only` one, a text that changes with its role, its person and its address.
/// Accounts have no versions, so a form carries this instead.
pub async fn fingerprints(db: &mut Connection, only: Option<Id>) -> Result<BTreeMap<Id, String>> {
    type Parts = (String, Option<i64>, Option<i64>, Option<String>);

    let parts = (users::role, users::instructor_id, users::student_id, users::email);
    let mut query = users::table.select((users::id, parts)).into_boxed();
    if let Some(account) = only {
        query = query.filter(users::id.eq(account.0));
    }
    let rows: Vec<(i64, Parts)> = query.load(db).await?;
    Ok(rows.into_iter().map(|(id, parts)| (Id(id), digest(format!("{parts:?}")))).collect())
}

pub async fn all_fingerprints(cx: &Context) -> Result<BTreeMap<Id, String>> {
    cx.actor.must(Role::administers)?;
    fingerprints(&mut *cx.borrow().await?, None).await
}
