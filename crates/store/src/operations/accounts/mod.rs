//! Accounts: adding them, their roles and their passwords. None is ever deleted, so that a name in
//! the history always means one person.

pub mod demo;
pub mod first_administrator;
pub mod identities;
pub mod links;
mod owners;
mod passwords;
pub mod secrets;
pub mod sign_in;
pub mod sign_in_methods;
pub mod student_links;
pub mod students;
pub mod workplace;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
pub use identities::{Identity, SignInRefusal, unlink_claims_of};
pub use links::LiveLinks;
use owners::{AccountOwner, owner};
pub use owners::{close_tied_to, people_of_enabled, tied_to};
use registrar_domain::{Account, Error, Id, Role, text};
pub use secrets::{Credential, revoke_those_of_disabled};
use sign_in_methods::Linked;
pub use sign_in_methods::SignInMethods;
pub use student_links::{EarlierLinks, StudentLink};
pub use students::forget_student;

use super::write;
use crate::{
    Result, StoreError,
    context::Context,
    database::{Connection, schema::users},
    mapping::log::Action,
    queries,
    transaction::End,
};

/// What an administrator can change about an account.
pub enum AccountChange {
    /// With the number or name of the instructor or the student, for those roles.
    Role(Role, String),
    Disabled(bool),
    Password(String),
    /// By which the college's provider may claim it. Blank is none.
    Email(String),
    /// Forgets who has claimed it at the provider.
    Unlink,
}

/// An account to add. It needs neither a password nor an address: a one-time link can follow.
pub struct NewAccount<'a> {
    pub name: &'a str,
    pub role: Role,
    /// The number or name of the record that an instructor's or a student's account is tied to.
    pub person: &'a str,
    pub password: Option<&'a str>,
    /// By which the college's provider may claim it. Blank is none.
    pub email: &'a str,
}

pub async fn named(cx: &Context, name: &str) -> Result<Account> {
    let found = queries::accounts::all(cx)
        .await?
        .into_iter()
        .find(|account| name_key(&account.name) == name_key(name));
    found.ok_or_else(|| StoreError::refused(format!("There is no account named “{name}”.")))
}

pub async fn add_with_password(
    cx: &Context,
    name: &str,
    role: Role,
    person: &str,
    password: &str,
) -> Result<()> {
    add(cx, NewAccount { name, role, person, password: Some(password), email: "" }).await
}

pub async fn add<'a>(cx: &'a Context, new: NewAccount<'a>) -> Result<()> {
    cx.actor.must(Role::administers)?;
    let (name, role) = (checked_name(new.name)?, new.role);
    let (person, email) = (new.person.to_owned(), new.email.to_owned());
    let hash = match new.password {
        Some(password) => passwords::hash(password).await?,
        None => passwords::NONE.into(),
    };
    write::run(cx, Action::ACCOUNTS, move |tx| {
        async move {
            let owner = owner(&mut tx.db, role, &person).await?;
            let account = insert(&mut tx.db, &name, role, owner, &hash).await?;
            sign_in_methods::set_email(&mut tx.db, account, &email).await?;
            Ok(End::Commit(()))
        }
        .boxed()
    })
    .await
}

pub async fn change(
    cx: &Context,
    account: Id,
    mut change: AccountChange,
    seen: Option<String>,
) -> Result<()> {
    cx.actor.must(Role::administers)?;
    if let AccountChange::Password(password) = &mut change {
        *password = passwords::hash(password).await?;
    }
    write::run(cx, Action::ACCOUNTS, move |tx| {
        async move {
            let (db, update) = (&mut *tx.db, diesel::update(users::table.find(account.0)));
            if let Some(seen) = seen
                && queries::accounts::fingerprints(db, Some(account)).await?.values().any(|now| *now != seen)
            {
                return Err(StoreError::refused(
                    "Nothing was saved, because this account has been changed since the page showed it. Look at it again first.",
                ));
            }
            let had_administrator = !administrators(db).await?.is_empty();
            let found = match change {
                AccountChange::Role(role, person) => {
                    let owner = owner(db, role, &person).await?;
                    update.set((users::role.eq(role.as_str()), owner)).execute(db).await?
                }
                AccountChange::Disabled(disabled) => {
                    // Before and after, as an account may have been given a token while disabled.
                    secrets::revoke_those_of_disabled(db).await?;
                    let found =
                        update.set(users::disabled.eq(i64::from(disabled))).execute(db).await?;
                    secrets::revoke_those_of_disabled(db).await?;
                    found
                }
                AccountChange::Password(hash) => sign_in::set_password(db, account, &hash).await?,
                AccountChange::Email(email) => sign_in_methods::set_email(db, account, &email).await?,
                AccountChange::Unlink => sign_in_methods::unlink(db, account).await?,
            };
            if had_administrator && administrators(db).await?.is_empty() {
                return Err(StoreError::refused(
                    "This is the last administrator. Make someone else one first.",
                ));
            }
            if found == 0 { Err(Error::NotFound.into()) } else { Ok(End::Commit(())) }
        }
        .boxed()
    })
    .await
}

pub async fn administrators(db: &mut Connection) -> Result<Vec<String>> {
    let active =
        users::table.filter(users::role.eq(Role::Admin.as_str()).and(users::disabled.eq(0)));
    Ok(active.select(users::name).order(users::name_key).load(db).await?)
}

async fn insert(
    db: &mut Connection,
    name: &str,
    role: Role,
    owner: AccountOwner,
    hash: &str,
) -> Result<Id> {
    if users::table.filter(users::name_key.eq(name_key(name))).count().get_result::<i64>(db).await?
        > 0
    {
        return Err(StoreError::refused(format!("There already is an account named “{name}”.")));
    }
    let row = (
        users::name.eq(name),
        users::name_key.eq(name_key(name)),
        users::password_hash.eq(hash),
        users::role.eq(role.as_str()),
        users::instructor_id.eq(owner.instructor_id),
        users::student_id.eq(owner.student_id),
    );
    Ok(Id(diesel::insert_into(users::table)
        .values(row)
        .returning(users::id)
        .get_result(db)
        .await?))
}

fn name_key(name: &str) -> String {
    text::caseless(&text::clean(name)).replace('\0', " ")
}

fn checked_name(name: &str) -> Result<String> {
    let name = text::clean(name);
    if !(1..=100).contains(&name.chars().count())
        || name.contains(|c: char| c.is_whitespace() || c.is_control())
    {
        return Err(StoreError::bad_request(
            "An account's name has 1 to 100 characters, and no spaces.",
        ));
    }
    Ok(name)
}
