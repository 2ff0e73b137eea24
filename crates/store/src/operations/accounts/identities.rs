//! Signing in as someone whom the college's OpenID Connect provider vouches for.
//!
//! An email address finds the account the first time only. From then on the provider's own name for the
//! person does, because addresses change and are handed on.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Id, Kind, StudentStatus};

use super::{
    name_key,
    passwords::NONE,
    secrets::{SIGN_IN, issue},
    sign_in_methods::{Linked, mailbox, unlink},
    students,
};
use crate::{
    Result,
    context::Context,
    database::{
        Connection,
        schema::{students as records, users},
    },
    fold,
    mapping::log::Action,
    operations::write,
    queries::{history::merges, read},
    transaction::End,
};

/// What a provider has said of someone. The caller has checked that it did.
#[derive(Clone, Debug)]
pub struct Identity {
    pub issuer: String,
    pub subject: String,
    pub email: Option<String>,
    pub is_email_verified: bool,
}

/// Why an identity leads to no account.
#[derive(Clone, Debug, PartialEq)]
pub enum SignInRefusal {
    NoEmail,
    Unverified,
    /// No account has the address, and it is not in a domain of students.
    NoAccount,
    NoActiveStudent,
    /// Only students who are not active have the address. This is one.
    NotActive(Id),
    /// A record that was merged into the student's had this account.
    Merged(Id),
    /// The student whose account this is was deleted, or merged into another.
    NoRecord(Id),
    /// The address points at all of these students.
    Shared(Vec<Id>),
    Disabled(Id),
    /// Another identity has claimed this account.
    Claimed(Id),
    /// The student's account was given an address of its own.
    OtherEmail(Id),
    /// It leads to this account, and another was asked for.
    SomeoneElse(Id),
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = users)]
struct Candidate {
    id: i64,
    name_key: String,
    disabled: i64,
    email: Option<String>,
    subject: Option<String>,
    student_id: Option<i64>,
}

pub async fn sign_in_as(
    cx: &Context,
    identity: Identity,
    student_domains: &[String],
    only_as: Option<&str>,
) -> Result<Result<String, SignInRefusal>> {
    let (domains, only_as) = (student_domains.to_vec(), only_as.map(name_key));
    let lasts = cx.shared.settings.sign_in_lasts;
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let db = &mut *tx.db;
            let account = match account_of(db, &identity, &domains).await? {
                Ok(account) => account,
                Err(why) => return Ok(End::RollBack(Err(why))),
            };
            let id = Id(account.id);
            let student = Vec::from_iter(account.student_id.map(Id));
            Ok(if read::bare_by_ids(db, Kind::Students, &student).await?.len() < student.len() {
                End::RollBack(Err(SignInRefusal::NoRecord(id)))
            } else if account.disabled != 0 {
                End::RollBack(Err(SignInRefusal::Disabled(id)))
            } else if only_as.is_some_and(|key| key != account.name_key) {
                End::RollBack(Err(SignInRefusal::SomeoneElse(id)))
            } else {
                End::Commit(Ok(issue(db, SIGN_IN, Some(id), "", Some(lasts)).await?))
            })
        }
        .boxed()
    })
    .await
}

type Found = Result<Result<Candidate, SignInRefusal>>;

/// Links it, if it was not yet.
async fn account_of(db: &mut Connection, identity: &Identity, domains: &[String]) -> Found {
    let Identity { issuer, subject, email, is_email_verified } = identity;
    let accounts = || users::table.select(Candidate::as_select());
    let linked = accounts().filter(users::issuer.eq(issuer).and(users::subject.eq(subject)));
    if let Some(account) = linked.get_result(db).await.optional()? {
        return Ok(Ok(account));
    }
    let email = match email.as_deref().and_then(mailbox) {
        None => return Ok(Err(SignInRefusal::NoEmail)),
        Some(_) if !is_email_verified => return Ok(Err(SignInRefusal::Unverified)),
        Some(email) => email,
    };
    let domain = email.rsplit('@').next().unwrap_or_default();
    let found = match accounts().filter(users::email.eq(&email)).get_result(db).await.optional()? {
        Some(account @ Candidate { student_id: Some(own), .. }) => {
            // An address is handed on, and may have been given to the account years ago.
            let holders = holders(db, &email).await?;
            let others = Vec::from_iter(
                holders.iter().filter(|(_, is_active)| *is_active).map(|(id, _)| *id),
            );
            if others.is_empty() || holders.iter().any(|(id, _)| id.0 == own) {
                Ok(account)
            } else {
                Err(SignInRefusal::Shared([&[Id(own)], &others[..]].concat()))
            }
        }
        Some(account) => Ok(account),
        None if domains.iter().any(|theirs| theirs.eq_ignore_ascii_case(domain)) => {
            account_of_student(db, &email).await?
        }
        None => Err(SignInRefusal::NoAccount),
    };
    Ok(match found {
        Ok(Candidate { id, subject: Some(_), .. }) => Err(SignInRefusal::Claimed(Id(id))),
        Ok(account) => {
            let link = Linked {
                issuer: Some(issuer.clone()),
                subject: Some(subject.clone()),
                linked_email: Some(email),
            };
            diesel::update(users::table.find(account.id)).set(link).execute(db).await?;
            Ok(account)
        }
        Err(why) => Err(why),
    })
}

/// The students who have this address, and whether each is active.
async fn holders(db: &mut Connection, email: &str) -> Result<Vec<(Id, bool)>> {
    // The key is for the index. It drops accents, which tell two addresses apart.
    let alike = records::table.filter(records::email_key.eq(fold(email))).order(records::id);
    let alike: Vec<(i64, Option<String>, String)> =
        alike.select((records::id, records::email, records::status)).load(db).await?;
    let same = alike.into_iter().filter(|(_, theirs, _)| {
        theirs.as_deref().is_some_and(|theirs| theirs.eq_ignore_ascii_case(email))
    });
    Ok(same.map(|(id, _, status)| (Id(id), status == StudentStatus::Active.as_str())).collect())
}

/// Makes it, if they have none.
async fn account_of_student(db: &mut Connection, email: &str) -> Found {
    let holders = holders(db, email).await?;
    let active = holders.iter().filter(|(_, is_active)| *is_active).map(|(id, _)| *id);
    let student = match (Vec::from_iter(active).as_slice(), holders.first()) {
        ([], None) => return Ok(Err(SignInRefusal::NoActiveStudent)),
        ([], Some((student, _))) => return Ok(Err(SignInRefusal::NotActive(*student))),
        ([student], _) => *student,
        (several, _) => return Ok(Err(SignInRefusal::Shared(several.into()))),
    };
    if let Some((None, name)) = students::account_of(db, student).await? {
        // That one may have been disabled on purpose, so an administrator decides.
        let merged = merges::merged_into(db, Kind::Students, student).await?;
        let former = users::table
            .filter(users::student_id.eq_any(Vec::from_iter(merged.iter().map(|id| id.0))));
        if let Some(former) = former.select(users::id).first(db).await.optional()? {
            return Ok(Err(SignInRefusal::Merged(Id(former))));
        }
        students::add(db, student, &name, NONE).await?;
    }
    // Of several, one that is claimed already keeps everybody else from the student's records.
    let theirs = users::table.filter(users::student_id.eq(student.0));
    let theirs = theirs.order((users::disabled, users::subject.is_null(), users::id));
    let account: Candidate = theirs.select(Candidate::as_select()).first(db).await?;
    Ok(if account.email.is_some() {
        Err(SignInRefusal::OtherEmail(Id(account.id)))
    } else {
        Ok(account)
    })
}

/// Once a merge is undone: unlinks the accounts that the `parted` student's address has claimed
/// meanwhile, and gives their names.
pub async fn unlink_claims_of(db: &mut Connection, parted: Id) -> Result<Vec<String>> {
    let email =
        records::table.find(parted.0).select(records::email).get_result::<Option<String>>(db).await;
    let Some(email) = email.optional()?.flatten().as_deref().and_then(mailbox) else {
        return Ok(Vec::new());
    };
    let own = Vec::from_iter(holders(db, &email).await?.into_iter().map(|(id, _)| id.0));
    let claimed = users::linked_email
        .eq(&email)
        .and(users::email.is_null())
        .and(users::student_id.ne_all(own));
    let claimed: Vec<(i64, String)> =
        users::table.filter(claimed).select((users::id, users::name)).load(db).await?;
    for (account, _) in &claimed {
        unlink(db, Id(*account)).await?;
    }
    Ok(claimed.into_iter().map(|(_, name)| name).collect())
}
