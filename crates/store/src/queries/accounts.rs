//! Reading the accounts, and the student that one is tied to.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Account, Id, Kind, Role};

use super::read;
use crate::{
    Result,
    context::Context,
    database::{schema::users, threads::in_place},
    mapping::users::User,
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
