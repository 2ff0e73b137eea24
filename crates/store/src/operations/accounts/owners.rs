//! The record that an instructor's or a student's account belongs to.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind, Role};

use super::{Linked, revoke_those_of_disabled};
use crate::{
    Result, StoreError,
    database::{
        Connection,
        schema::{secrets, users},
    },
    queries::read::lookup,
};

#[derive(Default, AsChangeset)]
#[diesel(table_name = users, treat_none_as_null = true)]
pub struct AccountOwner {
    pub instructor_id: Option<i64>,
    pub student_id: Option<i64>,
}

/// `person` is a number or a name.
pub async fn owner(db: &mut Connection, role: Role, person: &str) -> Result<AccountOwner> {
    let (kind, whose) = match role {
        Role::Instructor => (Kind::Instructors, "An instructor's"),
        Role::Student => (Kind::Students, "A student's"),
        _ => return Ok(AccountOwner::default()),
    };
    if person.trim().is_empty() {
        return Err(StoreError::bad_request(format!(
            "{whose} account needs the number or name of their {role} record."
        )));
    }
    let id = lookup::by_texts(db, kind, &[person])
        .await?
        .remove(0)
        .map_err(StoreError::bad_request)?
        .id
        .0;
    Ok(AccountOwner {
        instructor_id: (kind == Kind::Instructors).then_some(id),
        student_id: (kind == Kind::Students).then_some(id),
    })
}

/// The names of a person's accounts.
pub async fn tied_to(db: &mut Connection, kind: Kind, person: Id) -> Result<Vec<String>> {
    let names = users::table.select(users::name).order(users::name_key);
    Ok(match kind {
        Kind::Instructors => names.filter(users::instructor_id.eq(person.0)).load(db).await?,
        Kind::Students => names.filter(users::student_id.eq(person.0)).load(db).await?,
        _ => Vec::new(),
    })
}

/// For each enabled account that belongs to an instructor or a student, that person.
pub async fn people_of_enabled(db: &mut Connection) -> Result<Vec<(Kind, Id)>> {
    let enabled = users::table.filter(users::disabled.eq(0));
    let ties: Vec<(Option<i64>, Option<i64>)> =
        enabled.select((users::instructor_id, users::student_id)).load(db).await?;
    let person = |(instructor, student): (Option<i64>, Option<i64>)| {
        let instructor = instructor.map(|id| (Kind::Instructors, Id(id)));
        instructor.or(student.map(|id| (Kind::Students, Id(id))))
    };
    Ok(ties.into_iter().filter_map(person).collect())
}

/// Disables the accounts of a person who is erased or merged away, and gives their names. A student's
/// stays tied, so that erasing whom they were merged into finds it. An instructor's address and identity are
/// set free for the account that remains.
pub async fn close_tied_to(db: &mut Connection, kind: Kind, person: Id) -> Result<Vec<String>> {
    let (names, disabled) = (tied_to(db, kind, person).await?, users::disabled.eq(1));
    if kind == Kind::Instructors {
        let freed = (users::email.eq(None::<String>), Linked::default());
        let theirs = users::table.filter(users::instructor_id.eq(person.0));
        diesel::update(theirs).set((disabled, AccountOwner::default(), freed)).execute(db).await?;
    } else if kind == Kind::Students {
        diesel::update(users::table.filter(users::student_id.eq(person.0)))
            .set(disabled)
            .execute(db)
            .await?;
        diesel::delete(secrets::table.filter(secrets::student_id.eq(person.0))).execute(db).await?;
    }
    revoke_those_of_disabled(db).await?;
    Ok(names)
}
