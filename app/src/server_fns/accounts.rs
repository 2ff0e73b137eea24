//! What an administrator does with accounts, and what anyone does with their own.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Role, Token};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::store,
    registrar_domain::{Account, Error, Kind, Params, Student},
    registrar_store::{AccountChange, NewAccount, SignInMethods, StudentLink, fold},
};

use super::{
    Failure,
    answer::{Done, FormAnswer},
    notice::Notice,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AccountLine {
    pub id: Id,
    pub name: String,
    pub role: Role,
    pub is_disabled: bool,
    /// What finds its instructor or student.
    pub handle: String,
    pub person: String,
    pub has_password: bool,
    /// The address that a college account must have to be linked, and that of the one which is.
    pub email: Option<String>,
    pub linked_email: Option<String>,
    pub is_linked: bool,
    /// Goes back with a new role or address, so that it overwrites no change which was not shown.
    pub fingerprint: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Accounts {
    pub staff: Vec<AccountLine>,
    /// Students have thousands, so theirs are searched for.
    pub students: Vec<AccountLine>,
    pub student_count: u64,
}

#[server(name = ListAccounts, prefix = "/fn", endpoint = "accounts", input = Json)]
pub async fn accounts(search: String) -> Result<Accounts, Failure> {
    const STUDENTS_SHOWN: usize = 25;

    let store = store()?;
    // First, so that none is of a later state than its line shows.
    let mut fingerprints = store.account_fingerprints().await?;
    let (people, mut ways_in) = (store.students_of_accounts().await?, store.ways_in().await?);
    let line = |Account { id, name, role, disabled, instructor, .. }| {
        let student = people.get(&id).map(|student| {
            (student.values.of(Student::NUMBER).to_string(), student.name().to_string())
        });
        let instructor = instructor.map(|link| (link.name.to_string(), link.name.to_string()));
        let (handle, person) = student.or(instructor).unwrap_or_default();
        let SignInMethods { has_password, email, linked_email, issuer, .. } =
            ways_in.remove(&id).unwrap_or_default();
        let (is_disabled, is_linked) = (disabled, issuer.is_some());
        AccountLine {
            id,
            name,
            role,
            is_disabled,
            handle,
            person,
            has_password,
            email,
            linked_email,
            is_linked,
            fingerprint: fingerprints.remove(&id).unwrap_or_default(),
        }
    };
    let all = store.accounts().await?.into_iter().map(line);
    let (students, staff): (Vec<_>, Vec<_>) = all.partition(|line| line.role == Role::Student);
    let is_found = |AccountLine { name, handle, person, email, linked_email, .. }: &AccountLine| {
        let [email, linked] =
            [email, linked_email].map(|email| email.as_deref().unwrap_or_default());
        fold(&format!("{name} {handle} {person} {email} {linked}")).contains(&fold(&search))
    };
    let student_count = students.len() as u64;
    let students = students.into_iter().filter(is_found).take(STUDENTS_SHOWN).collect();
    Ok(Accounts { staff, students, student_count })
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum AccountAnswer {
    Saved(Notice),
    /// A one-time link or an API token, which is shown this once.
    Secret {
        name: String,
        secret: String,
    },
    /// The account has a link that still works. Whoever has `seen` that may replace it.
    HasLink {
        name: String,
        seen: i64,
    },
}

impl FormAnswer for AccountAnswer {
    fn done(&self) -> Option<Done> {
        if let Self::Saved(notice) = self { notice.done() } else { None }
    }

    fn is_saved(&self) -> bool {
        !matches!(self, Self::HasLink { .. })
    }
}

#[cfg(feature = "ssr")]
fn saved(text: &str) -> AccountAnswer {
    AccountAnswer::Saved(Notice::new(text, None))
}

#[cfg(feature = "ssr")]
fn role_named(name: &str) -> Result<Role, Error> {
    name.parse().map_err(|why: &str| Error::BadRequest(format!("For the role, {why}.")))
}

/// With neither a password nor an email address, it gets a one-time link.
#[server(prefix = "/fn", endpoint = "add_account", input = Json)]
pub async fn add_account(
    name: String,
    role: String,
    person: String,
    password: String,
    email: String,
) -> Result<AccountAnswer, Failure> {
    let store = store()?;
    store.actor().must(Role::administers)?;
    let (role, email) = (role_named(&role)?, email.trim());
    let password = Some(password.as_str()).filter(|password| !password.is_empty());
    store
        .add_new_account(NewAccount { name: &name, role, person: &person, password, email })
        .await?;
    if password.is_none() && email.is_empty() {
        return make_link(name, 0).await;
    }
    Ok(saved("The account is saved."))
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum AccountEdit {
    Unlink,
    Disabled(bool),
    Password(String),
    Email(String),
    Role { role: String, person: String },
}

#[server(prefix = "/fn", endpoint = "change_account", input = Json)]
pub async fn change_account(
    id: Id,
    edit: AccountEdit,
    fingerprint: Option<String>,
) -> Result<AccountAnswer, Failure> {
    let store = store()?;
    let is_linked = store.ways_in().await?.get(&id).is_some_and(|ways| ways.issuer.is_some());
    let said = match edit {
        AccountEdit::Email(_) if is_linked => {
            "The address is saved, but whoever linked the account still has it. To hand it to someone else, unlink it too."
        }
        AccountEdit::Unlink => {
            "Unlinked, and its sign-ins and API tokens have ended. The next college account with the right email address is linked in its place; to keep someone out, disable the account."
        }
        _ => "The account is saved.",
    };
    let change = match edit {
        AccountEdit::Unlink => AccountChange::Unlink,
        AccountEdit::Disabled(is_disabled) => AccountChange::Disabled(is_disabled),
        AccountEdit::Password(password) => AccountChange::Password(password),
        AccountEdit::Email(email) => AccountChange::Email(email),
        AccountEdit::Role { role, person } => AccountChange::Role(role_named(&role)?, person),
    };
    match fingerprint {
        Some(seen) => store.change_account_as_seen(id, change, seen).await?,
        None => store.change_account(id, change).await?,
    }
    Ok(saved(said))
}

/// `seen` is the link that the user agreed to replace, or 0.
#[server(prefix = "/fn", endpoint = "make_link", input = Json)]
pub async fn make_link(name: String, seen: i64) -> Result<AccountAnswer, Failure> {
    let store = store()?;
    store.actor().must(Role::administers)?;
    let Account { id, name, .. } = store.account_named(&name).await?;
    Ok(match store.password_link_replacing(id, seen).await? {
        Ok(secret) => AccountAnswer::Secret { name, secret },
        Err(live) => AccountAnswer::HasLink { name, seen: live.latest() },
    })
}

/// The students of a list, as one-time links are about to be made for them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LinksPreview {
    pub count: u64,
    /// How many have a link that still works, and the latest of those links.
    pub with_link: u64,
    pub seen: i64,
    pub is_only_active: bool,
}

#[server(prefix = "/fn", endpoint = "preview_links", input = Json)]
pub async fn preview_links(query: String) -> Result<LinksPreview, Failure> {
    let (store, query) = (store()?, Params::parse(&query));
    store.actor().must(Role::administers)?;
    let students = StudentLink::list(store.shape(Kind::Students), &query)?;
    let (count, live) = (store.count(&students).await?, store.live_student_links(students).await?);
    let is_only_active = !StudentLink::chooses_statuses(&query);
    Ok(LinksPreview { count, with_link: live.count() as u64, seen: live.latest(), is_only_active })
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnAccount {
    pub name: String,
    pub role: Role,
    pub linked_email: Option<String>,
    pub has_password: bool,
}

#[server(name = GetOwnAccount, prefix = "/fn", endpoint = "own_account", input = Json)]
pub async fn own_account() -> Result<OwnAccount, Failure> {
    let store = store()?;
    let ways = store.own_ways_in().await?;
    let Account { name, role, .. } = store.actor().account().ok_or(Error::SignedOut)?.clone();
    let SignInMethods { linked_email, has_password, .. } = ways;
    Ok(OwnAccount { name, role, linked_email, has_password })
}

#[server(prefix = "/fn", endpoint = "tokens", input = Json)]
pub async fn tokens() -> Result<Vec<Token>, Failure> {
    Ok(store()?.tokens().await?)
}

#[server(prefix = "/fn", endpoint = "make_token", input = Json)]
pub async fn make_token(label: String) -> Result<AccountAnswer, Failure> {
    Ok(AccountAnswer::Secret { secret: store()?.create_token(&label).await?, name: label })
}

#[server(prefix = "/fn", endpoint = "revoke_token", input = Json)]
pub async fn revoke_token(id: Id) -> Result<AccountAnswer, Failure> {
    store()?.revoke_token(id).await?;
    Ok(saved("The token is revoked."))
}

#[cfg(feature = "ssr")]
pub const PASSWORD_CHANGED: &str = "Your password is changed, and your other sign-ins have ended.";

#[server(prefix = "/fn", endpoint = "change_password", input = Json)]
pub async fn change_password(current: String, password: String) -> Result<Notice, Failure> {
    let store = store()?;
    super::account::keep_signed_in(&store, &store.change_password(&current, &password).await?);
    Ok(Notice::new(PASSWORD_CHANGED, None))
}
