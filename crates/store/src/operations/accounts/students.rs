//! Students' accounts. There are thousands, so each is made only when its student first signs in.

use std::collections::{BTreeMap, HashMap};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind, Record, Role, Student};

use super::{AccountOwner, Linked, insert, name_key};
use crate::{
    Result,
    context::Context,
    database::{
        Connection,
        schema::{batches, users},
    },
    queries::read,
};

pub async fn by_account(cx: &Context) -> Result<BTreeMap<Id, Record>> {
    cx.actor.must(Role::administers)?;
    let db = &mut *cx.borrow().await?;
    let ties = users::table.filter(users::student_id.is_not_null());
    let ties: Vec<(i64, i64)> =
        ties.select((users::id, users::student_id.assume_not_null())).load(db).await?;
    let students =
        read::bare_by_ids(db, Kind::Students, &Vec::from_iter(ties.iter().map(|(_, id)| Id(*id))))
            .await?;
    let students: HashMap<i64, Record> =
        students.into_iter().map(|student| (student.id.0, student)).collect();
    Ok(ties
        .iter()
        .filter_map(|(account, id)| Some((Id(*account), students.get(id)?.clone())))
        .collect())
}

/// The account that a student's link leads to, and its name. One that is yet to be made is called by
/// their number. `None` if theirs is disabled, or they are deleted.
pub async fn account_of(db: &mut Connection, student: Id) -> Result<Option<(Option<Id>, String)>> {
    let Some(record) = read::bare_by_ids(db, Kind::Students, &[student]).await?.pop() else {
        return Ok(None);
    };
    let theirs =
        users::table.filter(users::student_id.eq(student.0)).order((users::disabled, users::id));
    if let Some((id, name, disabled)) = theirs
        .select((users::id, users::name, users::disabled))
        .first::<(i64, String, i64)>(db)
        .await
        .optional()?
    {
        return Ok((disabled == 0).then_some((Some(Id(id)), name)));
    }
    let number = record.values.of(Student::NUMBER).as_str().replace(char::is_whitespace, "-");
    let mut name = number.clone();
    for attempt in 2.. {
        if users::table
            .filter(users::name_key.eq(name_key(&name)))
            .count()
            .get_result::<i64>(db)
            .await?
            == 0
        {
            break;
        }
        name = format!("{number}-{attempt}");
    }
    Ok(Some((None, name)))
}

pub async fn add(db: &mut Connection, student: Id, name: &str, hash: &str) -> Result<Id> {
    insert(
        db,
        name,
        Role::Student,
        AccountOwner { student_id: Some(student.0), ..AccountOwner::default() },
        hash,
    )
    .await
}

/// The name of an erased student's account may be their own, or their number.
pub async fn forget_student(db: &mut Connection, student: Id) -> Result<()> {
    let theirs =
        users::table.filter(users::student_id.eq(student.0)).select((users::id, users::name));
    for (id, name) in theirs.load::<(i64, String)>(db).await? {
        // With a space, which no name that can be chosen has.
        let erased = format!("erased {id}");
        let blank = (
            users::name.eq(&erased),
            users::name_key.eq(&erased),
            users::preferences.eq(""),
            users::email.eq(None::<String>),
            Linked::default(),
            AccountOwner::default(),
        );
        diesel::update(users::table.find(id)).set(blank).execute(db).await?;
        diesel::update(batches::table.filter(batches::actor.eq(name)))
            .set(batches::actor.eq(&erased))
            .execute(db)
            .await?;
    }
    Ok(())
}
