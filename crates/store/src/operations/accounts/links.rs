//! One-time links that set an account's password, so that nobody need know another's.
//!
//! One is a set-up link that has an owner: an account, or a student. The first administrator's has none.

use std::{collections::HashSet, time::Duration};

use chrono::TimeDelta;
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Error, Id, Role};

use super::{
    name_key, passwords,
    secrets::{SET_UP, SIGN_IN, end_links, issue},
    sign_in::{self, set_password},
    students,
};
use crate::{
    Result, StoreError,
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

pub const LASTS: Duration = Duration::from_secs(7 * 24 * 3600);
/// For so long after a link is used, its form may come again.
const REPEATS_FOR: TimeDelta = TimeDelta::minutes(2);

/// The links that some people have, and that still work.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LiveLinks {
    /// Accounts or students.
    owners: HashSet<Id>,
    latest: i64,
}

impl LiveLinks {
    /// How many of the people have one.
    pub fn count(&self) -> usize {
        self.owners.len()
    }

    /// Rises with each new link. A form sends it back, to say which links its user was warned of.
    pub fn latest(&self) -> i64 {
        self.latest
    }

    pub(super) fn has(&self, owner: Id) -> bool {
        self.owners.contains(&owner)
    }

    pub(super) fn add(&mut self, owner: Id, link: i64) {
        self.owners.insert(owner);
        self.latest = self.latest.max(link);
    }
}

pub async fn make(cx: &Context, account: Id) -> Result<String> {
    let made = make_replacing(cx, account, i64::MAX).await?;
    made.map_err(|_| StoreError::other("a link is later than any can be"))
}

pub async fn make_replacing(
    cx: &Context,
    account: Id,
    seen: i64,
) -> Result<Result<String, LiveLinks>> {
    cx.actor.must(Role::administers)?;
    write::run(cx, Action::ACCOUNTS, move |tx| {
        async move {
            let db = &mut *tx.db;
            let disabled =
                users::table.find(account.0).select(users::disabled).get_result::<i64>(db).await;
            if disabled.optional()?.ok_or(Error::NotFound)? != 0 {
                return Err(StoreError::refused("This account is disabled. Enable it first."));
            }
            let live = live_links(db, account).await?;
            if live.latest > seen {
                return Ok(End::RollBack(Err(live)));
            }
            end_links(db, account).await?;
            Ok(End::Commit(Ok(issue(db, SET_UP, Some(account), "", Some(LASTS)).await?)))
        }
        .boxed()
    })
    .await
}

pub async fn owner_name(cx: &Context, link: &str) -> Result<String> {
    Ok(owner(&mut *cx.borrow().await?, &digest(link)).await?.1)
}

pub async fn redeem(cx: &Context, link: &str, password: &str) -> Result<String> {
    or_repeated(cx, set_password_at(cx, link, password).await, link, None, password).await
}

/// A double click sends a link's form twice, and the browser keeps only the second answer. That
/// one signs in with the password which the first has set, and changes nothing.
pub(super) async fn or_repeated(
    cx: &Context,
    used: Result<String>,
    link: &str,
    typed_name: Option<&str>,
    password: &str,
) -> Result<String> {
    if !matches!(used, Err(StoreError::Told(Error::Forbidden(_)))) {
        return used;
    }
    let through_link = secrets::purpose
        .eq(SIGN_IN)
        .and(secrets::label.eq(digest(link)))
        .and(secrets::made_at.gt(clock::now() - REPEATS_FOR));
    let owner = secrets::table.inner_join(users::table).filter(through_link).select(users::name);
    let owner = owner.first::<String>(&mut *cx.borrow().await?).await.optional()?;
    let is_same = |name: &String| typed_name.is_none_or(|typed| name_key(typed) == name_key(name));
    let Some(name) = owner.filter(is_same) else { return used };
    match sign_in::with_password(cx, &name, password).await {
        Err(StoreError::Told(Error::Forbidden(_))) => used,
        signed_in => signed_in,
    }
}

/// The sign-in is labelled with the link's hash.
async fn set_password_at(cx: &Context, link: &str, password: &str) -> Result<String> {
    owner_name(cx, link).await?;
    let (link, hash, lasts) =
        (digest(link), passwords::hash(password).await?, cx.shared.settings.sign_in_lasts);
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let user = match owner(&mut tx.db, &link).await? {
                (Owner::Account(user), _) => user,
                (Owner::Student(student), name) => {
                    students::add(&mut tx.db, student, &name, &hash).await?
                }
            };
            set_password(&mut tx.db, user, &hash).await?;
            issue(&mut tx.db, SIGN_IN, Some(user), &link, Some(lasts)).await.map(End::Commit)
        }
        .boxed()
    })
    .await
}

/// Also the one that was made for its student.
async fn live_links(db: &mut Connection, account: Id) -> Result<LiveLinks> {
    let student = users::table.find(account.0).select(users::student_id);
    let theirs = secrets::user_id.eq(account.0).or(secrets::student_id.eq_any(student));
    let is_live = secrets::purpose.eq(SET_UP).and(secrets::expires_at.gt(clock::now()));
    let mut live = LiveLinks::default();
    for link in
        secrets::table.filter(theirs.and(is_live)).select(secrets::id).load::<i64>(db).await?
    {
        live.add(account, link);
    }
    Ok(live)
}

enum Owner {
    Account(Id),
    /// Who has no account yet.
    Student(Id),
}

async fn owner(db: &mut Connection, hash: &str) -> Result<(Owner, String)> {
    let link = secrets::hash
        .eq(hash)
        .and(secrets::purpose.eq(SET_UP))
        .and(secrets::expires_at.gt(clock::now()));
    let ties = secrets::table.filter(link).select((secrets::user_id, secrets::student_id));
    let owner = match ties.get_result::<(Option<i64>, Option<i64>)>(db).await.optional()? {
        Some((Some(user), _)) => {
            let name = users::table.find(user).filter(users::disabled.eq(0)).select(users::name);
            name.get_result(db).await.optional()?.map(|name| (Owner::Account(Id(user)), name))
        }
        Some((_, Some(student))) => {
            students::account_of(db, Id(student)).await?.map(|(account, name)| {
                (account.map_or(Owner::Student(Id(student)), Owner::Account), name)
            })
        }
        _ => None,
    };
    let spent = || {
        Error::Forbidden(
            "This link has been used or has expired. Ask an administrator for a new one.".into(),
        )
    };
    Ok(owner.ok_or_else(spent)?)
}
