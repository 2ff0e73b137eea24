//! Accounts, their roles, and the records that they belong to.

use std::collections::BTreeMap;

use registrar_domain::{Account, Id, Record, Role};

use super::Store;
use crate::{
    Result,
    operations::accounts::{
        self, AccountChange, NewAccount,
        sign_in_methods::{self, SignInMethods},
        students,
    },
    queries,
};

impl Store {
    pub async fn accounts(&self) -> Result<Vec<Account>> {
        queries::accounts::all(&self.0).await
    }

    pub async fn account_named(&self, name: &str) -> Result<Account> {
        accounts::named(&self.0, name).await
    }

    /// As [`Self::add_new_account`], with a password and no address.
    pub async fn add_account(
        &self,
        name: &str,
        role: Role,
        person: &str,
        password: &str,
    ) -> Result<()> {
        accounts::add_with_password(&self.0, name, role, person, password).await
    }

    pub async fn add_new_account<'a>(&'a self, new: NewAccount<'a>) -> Result<()> {
        accounts::add(&self.0, new).await
    }

    /// A new password ends the account's sign-ins. Disabling or unlinking it revokes its tokens too.
    pub async fn change_account(&self, account: Id, change: AccountChange) -> Result<()> {
        accounts::change(&self.0, account, change, None).await
    }

    /// For each account, a text that changes with its role, its person and its address.
    pub async fn account_fingerprints(&self) -> Result<BTreeMap<Id, String>> {
        queries::accounts::all_fingerprints(&self.0).await
    }

    /// As [`Self::change_account`], unless the account's [fingerprint](Self::account_fingerprints) is no
    /// longer the one that was `seen`.
    pub async fn change_account_as_seen(
        &self,
        account: Id,
        change: AccountChange,
        seen: String,
    ) -> Result<()> {
        accounts::change(&self.0, account, change, Some(seen)).await
    }

    /// The student whose account this acts for, if it is a student's.
    pub async fn own_student(&self) -> Result<Option<Id>> {
        queries::accounts::own_student(&self.0).await
    }

    /// By account: its student, unless they are deleted.
    pub async fn students_of_accounts(&self) -> Result<BTreeMap<Id, Record>> {
        students::by_account(&self.0).await
    }

    /// By account.
    pub async fn ways_in(&self) -> Result<BTreeMap<Id, SignInMethods>> {
        sign_in_methods::by_account(&self.0).await
    }

    pub async fn own_ways_in(&self) -> Result<SignInMethods> {
        sign_in_methods::own(&self.0).await
    }

    /// For a college that leaves a provider. Ends those accounts' sign-ins but not their tokens, and returns how many accounts there were.
    pub async fn unlink_all(&self, issuer: &str) -> Result<usize> {
        sign_in_methods::unlink_all(&self.0, issuer).await
    }
}
