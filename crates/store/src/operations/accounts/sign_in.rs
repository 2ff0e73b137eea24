//! Signing in with a password, and changing one's own password.
//! Each returns the secret of a new sign-in.

use chrono::{NaiveDateTime, TimeDelta};
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Error, Id};

use super::{
    name_key, passwords,
    secrets::{SIGN_IN, end_links, end_sign_ins, issue},
};
use crate::{
    Result, StoreError,
    context::Context,
    database::{
        Connection, clock,
        schema::{failed_sign_ins as failures, users},
    },
    mapping::log::Action,
    operations::write,
    tokens::digest,
    transaction::End,
};

const FREE_ATTEMPTS: i64 = 5;

pub async fn with_password(cx: &Context, name: &str, password: &str) -> Result<String> {
    admit(cx, name, password, None).await
}

pub async fn change_password(cx: &Context, current: &str, new: &str) -> Result<String> {
    let name = &cx.user()?.name;
    admit(cx, name, current, Some(passwords::hash(new).await?)).await
}

async fn admit(
    cx: &Context,
    name: &str,
    password: &str,
    new_hash: Option<String>,
) -> Result<String> {
    let wrong = || StoreError::from(Error::Forbidden("The name or the password is wrong.".into()));
    let (key, lasts) = (name_key(name), cx.shared.settings.sign_in_lasts);
    let tried = digest(&key);
    // Counted before the password is looked at, so that guesses sent at once are all counted.
    let counted = tried.clone();
    write::run(cx, Action::OWN, |tx| {
        async move { count_attempt(&mut tx.db, counted).await.map(End::Commit) }.boxed()
    })
    .await?;

    let stored = enabled_user(&mut *cx.borrow().await?, &key).await?;
    if !passwords::matches(password, stored.clone().map(|(_, hash)| hash)).await? {
        return Err(wrong());
    }
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let db = &mut *tx.db;
            // The password may have been changed while it was being checked.
            let still = enabled_user(db, &key).await?.filter(|now| Some(now) == stored.as_ref());
            let user = Id(still.ok_or_else(wrong)?.0);
            diesel::delete(failures::table.find(tried)).execute(db).await?;
            if let Some(hash) = new_hash {
                set_password(db, user, &hash).await?;
            }
            issue(db, SIGN_IN, Some(user), "", Some(lasts)).await.map(End::Commit)
        }
        .boxed()
    })
    .await
}

/// Also ends its one-time link, and lifts a wait after failed attempts. Returns how many accounts have this id.
pub async fn set_password(db: &mut Connection, user: Id, hash: &str) -> Result<usize> {
    end_sign_ins(db, user).await?;
    end_links(db, user).await?;
    let update = diesel::update(users::table.find(user.0)).set(users::password_hash.eq(hash));
    let keys: Vec<String> = update.returning(users::name_key).load(db).await?;
    for key in &keys {
        diesel::delete(failures::table.find(digest(key))).execute(db).await?;
    }
    Ok(keys.len())
}

async fn enabled_user(db: &mut Connection, key: &str) -> Result<Option<(i64, String)>> {
    let user = users::table.filter(users::name_key.eq(key).and(users::disabled.eq(0)));
    Ok(user.select((users::id, users::password_hash)).get_result(db).await.optional()?)
}

/// After five failures a name must wait 30 seconds, and twice as long after each further one, up to
/// 16 minutes. Names that no account has are treated alike.
async fn count_attempt(db: &mut Connection, name_hash: String) -> Result<()> {
    let now = clock::now();
    diesel::delete(failures::table.filter(failures::last_at.lt(now - TimeDelta::days(1))))
        .execute(db)
        .await?;
    let taken = diesel::delete(failures::table.find(&name_hash))
        .returning((failures::attempts, failures::last_at));
    let (attempts, last_at): (i64, NaiveDateTime) =
        taken.get_result(db).await.optional()?.unwrap_or((0, now));
    let wait = last_at + TimeDelta::seconds(30 << (attempts - FREE_ATTEMPTS).clamp(0, 5)) - now;
    if attempts >= FREE_ATTEMPTS && wait > TimeDelta::zero() {
        return Err(Error::Throttled(format!(
            "Too many failed attempts. Try again in {} seconds.",
            wait.num_seconds() + 1
        ))
        .into());
    }
    let row = (
        failures::name_hash.eq(name_hash),
        failures::attempts.eq(attempts + 1),
        failures::last_at.eq(now),
    );
    Ok(diesel::insert_into(failures::table).values(row).execute(db).await.map(drop)?)
}
