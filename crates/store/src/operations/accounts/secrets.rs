//! Sign-ins, API tokens and set-up links. Only their hashes are stored, so a copy of the database
//! lets nobody in. They are random enough for a plain hash to do.

use std::time::Duration;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Account, Error, Id, Token, text};

use crate::{
    Actor, Result, StoreError,
    context::Context,
    database::{
        Connection, clock,
        schema::{college, secrets, users},
        threads::in_place,
    },
    mapping::{Statement, log::Action, users::User},
    operations::write,
    tokens::{digest, random_token},
    transaction::End,
};

pub const SIGN_IN: &str = "sign-in";
pub const SET_UP: &str = "set-up";
const TOKEN: &str = "token";

/// What a request shows to say who sent it.
#[derive(Clone)]
pub enum Credential {
    SignIn(String),
    Token(String),
}

pub async fn acting_for(cx: &Context, credential: Option<&Credential>) -> Context {
    cx.acting_as(match owner(cx, credential).await {
        Ok(Some(account)) => Actor::User(account),
        Ok(None) => Actor::Nobody(Error::SignedOut),
        Err(error) => Actor::Nobody(error.into()),
    })
}

async fn owner(cx: &Context, credential: Option<&Credential>) -> Result<Option<Account>> {
    let (purpose, secret) = match credential {
        None => return Ok(None),
        Some(Credential::SignIn(secret)) => (SIGN_IN, secret),
        Some(Credential::Token(secret)) => (TOKEN, secret),
    };
    let owner = secrets::table
        .inner_join(users::table)
        .filter(
            secrets::hash
                .eq(digest(secret))
                .and(secrets::purpose.eq(purpose))
                .and(users::disabled.eq(0)),
        )
        .filter(secrets::expires_at.is_null().or(secrets::expires_at.gt(clock::now())))
        .select((User::as_select(), college::table.select(college::revision).single_value()));
    let db = &mut *cx.borrow().await?;
    let Some((user, revision)) =
        in_place(async { owner.get_result::<(User, Option<i64>)>(db).await }).await.optional()?
    else {
        return Ok(None);
    };
    if revision != Some(cx.whole_college().revision) {
        cx.shared.college.renew(db).await?;
    }
    Ok(Some(user.into()))
}

pub async fn sign_out(cx: &Context, secret: &str) -> Result<()> {
    let delete = diesel::delete(secrets::table.filter(secrets::hash.eq(digest(secret))));
    write::run_own(cx, Statement::new(delete)).await.map(drop)
}

pub async fn tokens(cx: &Context) -> Result<Vec<Token>> {
    let own =
        secrets::table.filter(secrets::user_id.eq(cx.user()?.id.0).and(secrets::purpose.eq(TOKEN)));
    let rows = own.select((secrets::id, secrets::label, secrets::made_at)).order(secrets::id);
    let rows: Vec<(i64, String, _)> = rows.load(&mut *cx.borrow().await?).await?;
    Ok(rows
        .into_iter()
        .map(|(id, label, at)| Token {
            id: Id(id),
            label,
            made: clock::to_the_minute(cx.college(), at),
        })
        .collect())
}

pub async fn create_token(cx: &Context, label: &str) -> Result<String> {
    let (owner, label) = (cx.user()?.id, text::clean(label));
    if label.chars().count() > 100 || label.contains(char::is_control) {
        return Err(StoreError::bad_request(
            "A token's label has at most 100 printable characters.",
        ));
    }
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let token = issue(&mut tx.db, TOKEN, Some(owner), &label, None).await?;
            Ok(End::Commit(token))
        }
        .boxed()
    })
    .await
}

pub async fn revoke_token(cx: &Context, token: Id) -> Result<()> {
    let own = secrets::user_id.eq(cx.user()?.id.0).and(secrets::purpose.eq(TOKEN));
    let delete = diesel::delete(secrets::table.filter(secrets::id.eq(token.0).and(own)));
    if write::run_own(cx, Statement::new(delete)).await? == 0 {
        Err(StoreError::refused("This account has no such token."))
    } else {
        Ok(())
    }
}

pub fn new_secret() -> String {
    format!("rg_{}", random_token())
}

pub async fn issue(
    db: &mut Connection,
    purpose: &'static str,
    owner: Option<Id>,
    label: &str,
    lasts: Option<Duration>,
) -> Result<String> {
    let (secret, now) = (new_secret(), clock::now());
    diesel::delete(secrets::table.filter(secrets::expires_at.lt(now))).execute(db).await?;
    let row = (
        secrets::hash.eq(digest(&secret)),
        secrets::purpose.eq(purpose),
        secrets::user_id.eq(owner.map(|id| id.0)),
        secrets::label.eq(label),
        secrets::made_at.eq(now),
        secrets::expires_at.eq(lasts.map(|lasts| now + lasts)),
    );
    diesel::insert_into(secrets::table).values(row).execute(db).await?;
    Ok(secret)
}

pub async fn end_sign_ins(db: &mut Connection, owner: Id) -> Result<()> {
    let theirs =
        secrets::table.filter(secrets::user_id.eq(owner.0).and(secrets::purpose.eq(SIGN_IN)));
    Ok(diesel::delete(theirs).execute(db).await.map(drop)?)
}

/// Also the one that was made for its student.
pub async fn end_links(db: &mut Connection, owner: Id) -> Result<()> {
    let student = users::table.find(owner.0).select(users::student_id);
    let theirs = secrets::user_id.eq(owner.0).or(secrets::student_id.eq_any(student));
    Ok(diesel::delete(secrets::table.filter(theirs.and(secrets::purpose.eq(SET_UP))))
        .execute(db)
        .await
        .map(drop)?)
}

/// Returns how many sign-ins and tokens there were.
pub async fn revoke_those_of_disabled(db: &mut Connection) -> Result<usize> {
    let disabled = users::table.filter(users::disabled.eq(1)).select(users::id.nullable());
    Ok(diesel::delete(secrets::table.filter(secrets::user_id.eq_any(disabled))).execute(db).await?)
}
