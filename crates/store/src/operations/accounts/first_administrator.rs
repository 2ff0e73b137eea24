//! Setting up a database that has no accounts: a one-time link makes its first administrator.

use std::time::Duration;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Error, Role};

use super::{
    AccountOwner, checked_name, insert, links, passwords,
    secrets::{SET_UP, SIGN_IN, issue},
};
use crate::{
    Result,
    context::Context,
    database::{
        Connection, clock,
        schema::{secrets, users},
    },
    mapping::log::Action,
    operations::write,
    tokens::digest,
    transaction::End,
};

const SET_UP_LASTS: Duration = Duration::from_secs(24 * 3600);

pub async fn has_accounts(cx: &Context) -> Result<bool> {
    any_account(&mut *cx.borrow().await?).await
}

pub async fn set_up_link(cx: &Context) -> Result<Option<String>> {
    cx.actor.must(Role::administers)?;
    if has_accounts(cx).await? {
        return Ok(None);
    }
    write::run(cx, Action::ACCOUNTS, |tx| {
        async {
            Ok(End::Commit(Some(issue(&mut tx.db, SET_UP, None, "", Some(SET_UP_LASTS)).await?)))
        }
        .boxed()
    })
    .await
}

pub async fn set_up(cx: &Context, link: &str, name: &str, password: &str) -> Result<String> {
    let used = add_first_administrator(cx, link, name, password).await;
    links::or_repeated(cx, used, link, Some(name), password).await
}

/// The sign-in is labelled with the link's hash.
async fn add_first_administrator(
    cx: &Context,
    link: &str,
    name: &str,
    password: &str,
) -> Result<String> {
    let link = digest(link);
    check_link(&mut *cx.borrow().await?, &link).await?;
    let (name, hash, lasts) =
        (checked_name(name)?, passwords::hash(password).await?, cx.shared.settings.sign_in_lasts);
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let db = &mut *tx.db;
            check_link(db, &link).await?;
            diesel::delete(secrets::table.filter(is_set_up_link())).execute(db).await?;
            let user = insert(db, &name, Role::Admin, AccountOwner::default(), &hash).await?;
            issue(db, SIGN_IN, Some(user), &link, Some(lasts)).await.map(End::Commit)
        }
        .boxed()
    })
    .await
}

async fn any_account(db: &mut Connection) -> Result<bool> {
    let staff = users::table.filter(users::role.ne(Role::Student.as_str())).select(users::id);
    Ok(staff.first::<i64>(db).await.optional()?.is_some())
}

/// One with an owner only sets a password.
#[diesel::dsl::auto_type]
fn is_set_up_link() -> _ {
    let purpose: &'static str = SET_UP;
    secrets::purpose.eq(purpose).and(secrets::student_id.is_null()).and(secrets::user_id.is_null())
}

async fn check_link(db: &mut Connection, hash: &str) -> Result<()> {
    let link =
        is_set_up_link().and(secrets::hash.eq(hash)).and(secrets::expires_at.gt(clock::now()));
    if secrets::table.filter(link).count().get_result::<i64>(db).await? == 0
        || any_account(db).await?
    {
        let why = "This set-up link has been used or has expired. While there are no accounts, the server prints a new one each time it starts.";
        return Err(Error::Forbidden(why.into()).into());
    }
    Ok(())
}
