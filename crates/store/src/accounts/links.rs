//! One-time links that set an account's password, so that nobody need know another's.
//!
//! One is a set-up link that has an owner: an account, or a student. The first administrator's has none.

use std::time::Duration;

use diesel::prelude::*;
use futures::FutureExt;
use registrar_domain::{Error, Id, Role};

use super::{
    passwords,
    secrets::{SET_UP, SIGN_IN, end_links, issue},
    sign_in::set_password,
    students,
};
use crate::{
    Fault, Result, Store, boxed,
    database::{
        Connection, RunQueryDsl, clock,
        schema::{secrets, users},
    },
    write::{End, digest, log::Action},
};

pub const LASTS: Duration = Duration::from_secs(7 * 24 * 3600);

impl Store {
    /// The secret of a link that takes the place of any earlier one. The password works until it is used.
    #[boxed]
    pub async fn password_link(&self, account: Id) -> Result<String> {
        self.actor.must(Role::administers)?;
        self.write(Action::ACCOUNTS, move |writer| {
            async move {
                let db = &mut *writer.db;
                let disabled = users::table
                    .find(account.0)
                    .select(users::disabled)
                    .get_result::<i64>(db)
                    .await;
                if disabled.optional()?.ok_or(Error::NotFound)? != 0 {
                    return Err(Fault::refused("This account is disabled. Enable it first."));
                }
                end_links(db, account).await?;
                issue(db, SET_UP, Some(account), "", Some(LASTS)).await.map(End::Commit)
            }
            .boxed()
        })
        .await
    }

    /// The name of the account that a link is for. Asking does not use it up.
    #[boxed]
    pub async fn owner_of_link(&self, link: &str) -> Result<String> {
        Ok(owner(&mut *self.borrow().await?, &digest(link)).await?.1)
    }

    /// Ends the account's sign-ins, and returns the secret of a new one.
    #[boxed]
    pub async fn use_password_link(&self, link: &str, password: &str) -> Result<String> {
        self.owner_of_link(link).await?;
        let (link, hash, lasts) =
            (digest(link), passwords::hash(password).await?, self.sign_in_lasts());
        self.write(Action::OWN, move |writer| {
            async move {
                let user = match owner(&mut writer.db, &link).await? {
                    (Owner::Account(user), _) => user,
                    (Owner::Student(student), name) => {
                        students::add(&mut writer.db, student, &name, &hash).await?
                    }
                };
                set_password(&mut writer.db, user, &hash).await?;
                issue(&mut writer.db, SIGN_IN, Some(user), "", Some(lasts)).await.map(End::Commit)
            }
            .boxed()
        })
        .await
    }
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
