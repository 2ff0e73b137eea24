//! Signing in, passwords, one-time links and API tokens.

use std::time::Duration;

use registrar_domain::{Id, ListQuery, Token};

use super::Store;
use crate::{
    Result,
    operations::accounts::{
        first_administrator,
        identities::{self, Identity, SignInRefusal},
        links::{self, LiveLinks},
        secrets::{self, Credential},
        sign_in,
        student_links::{self, EarlierLinks, StudentLink},
    },
};

impl Store {
    /// The secret of a new sign-in. A student with an address in one of `student_domains` gets an account
    /// if they have none. With `only_as`, any account but the one of that name is turned away.
    pub async fn sign_in_as(
        &self,
        identity: Identity,
        student_domains: &[String],
        only_as: Option<&str>,
    ) -> Result<Result<String, SignInRefusal>> {
        identities::sign_in_as(&self.0, identity, student_domains, only_as).await
    }

    /// The secret of a link that takes the place of any earlier one. The password works until it is used.
    pub async fn password_link(&self, account: Id) -> Result<String> {
        links::make(&self.0, account).await
    }

    /// As [`Self::password_link`], unless the account has a link that is [later](LiveLinks::latest) than
    /// `seen`. So a form that is sent twice leaves the first link as it is.
    pub async fn password_link_replacing(
        &self,
        account: Id,
        seen: i64,
    ) -> Result<Result<String, LiveLinks>> {
        links::make_replacing(&self.0, account, seen).await
    }

    /// The name of the account that a link is for. Asking does not use it up.
    pub async fn owner_of_link(&self, link: &str) -> Result<String> {
        links::owner_name(&self.0, link).await
    }

    /// Ends the account's sign-ins, and returns the secret of a new one.
    pub async fn use_password_link(&self, link: &str, password: &str) -> Result<String> {
        links::redeem(&self.0, link, password).await
    }

    /// A handle that acts for the owner of `credential`, or for nobody.
    pub async fn acting_for(&self, credential: Option<&Credential>) -> Self {
        Self(secrets::acting_for(&self.0, credential).await)
    }

    pub async fn sign_out(&self, secret: &str) -> Result<()> {
        secrets::sign_out(&self.0, secret).await
    }

    /// The acting user's own tokens.
    pub async fn tokens(&self) -> Result<Vec<Token>> {
        secrets::tokens(&self.0).await
    }

    /// Returns the token itself, which cannot be had again.
    pub async fn create_token(&self, label: &str) -> Result<String> {
        secrets::create_token(&self.0, label).await
    }

    pub async fn revoke_token(&self, token: Id) -> Result<()> {
        secrets::revoke_token(&self.0, token).await
    }

    /// Students' do not count: they can come by themselves, before any administrator has.
    pub async fn has_accounts(&self) -> Result<bool> {
        first_administrator::has_accounts(&self.0).await
    }

    /// The secret of a link that makes the first administrator, while there are no accounts.
    pub async fn set_up_link(&self) -> Result<Option<String>> {
        first_administrator::set_up_link(&self.0).await
    }

    pub async fn set_up(&self, link: &str, name: &str, password: &str) -> Result<String> {
        first_administrator::set_up(&self.0, link, name, password).await
    }

    pub async fn sign_in(&self, name: &str, password: &str) -> Result<String> {
        sign_in::with_password(&self.0, name, password).await
    }

    /// Ends every other sign-in of the acting user.
    pub async fn change_password(&self, current: &str, new: &str) -> Result<String> {
        sign_in::change_password(&self.0, current, new).await
    }

    pub fn sign_in_lasts(&self) -> Duration {
        self.settings().sign_in_lasts
    }

    /// A one-time link for each student of a list, in place of any that they had.
    pub async fn student_links(&self, query: ListQuery) -> Result<Vec<StudentLink>> {
        student_links::make(&self.0, query).await
    }

    /// `None`, and nothing is done, if one of the students has a link that is
    /// [later](LiveLinks::latest) than `seen`.
    pub async fn student_links_after(
        &self,
        query: ListQuery,
        seen: i64,
        earlier: EarlierLinks,
    ) -> Result<Option<Vec<StudentLink>>> {
        student_links::make_after(&self.0, query, seen, earlier).await
    }

    /// The links that the students of a list have now.
    pub async fn live_student_links(&self, query: ListQuery) -> Result<LiveLinks> {
        student_links::live(&self.0, query).await
    }
}
