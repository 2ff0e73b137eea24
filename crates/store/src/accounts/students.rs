//! Students' accounts. There are thousands, so each is made only when its student first signs in.

use std::collections::{BTreeMap, HashMap};

use diesel::prelude::*;
use futures::FutureExt;
use registrar_domain::{
    Id, Kind, ListQuery, Record, Role, grouped,
    spreadsheet::{escape, quoted},
};

use super::{
    Linked, Tie, insert,
    links::LASTS,
    name_key,
    secrets::{SET_UP, new_secret},
};
use crate::{
    Fault, Result, Store, boxed,
    database::{
        Connection, RunQueryDsl, clock,
        schema::{batches, secrets, users},
        threads::in_place,
    },
    list,
    mapping::{Cell, bulk, chunk_size},
    read,
    write::{End, digest, log::Action},
};

const MAX_LINKS: u64 = 20_000;

pub struct StudentLink {
    pub student: Record,
    /// `None` if their account is disabled.
    pub secret: Option<String>,
}

impl StudentLink {
    /// As a CSV file. `site` is the server's address.
    pub fn mail_merge(links: &[Self], site: &str) -> String {
        const KEYS: [&str; 4] = ["number", "last_name", "first_name", "email"];
        let line = |Self { student, secret }: &Self| {
            let cells =
                KEYS.map(|key| quoted(&escape(student.values.of(key).as_str()), &[',', ';', '\t']));
            let link = secret.as_ref().map(|secret| {
                format!("{}/set-password?token={secret}", site.trim_end_matches('/'))
            });
            let remark = if link.is_none() { "Their account is disabled." } else { "" };
            format!(
                "{},{},{remark}\r\n",
                cells.join(","),
                quoted(&escape(&link.unwrap_or_default()), &[',', ';'])
            )
        };
        format!(
            "\u{feff}{},link,remark\r\n{}",
            KEYS.join(","),
            String::from_iter(links.iter().map(line))
        )
    }
}

impl Store {
    /// The student whose account this acts for, if it is a student's.
    #[boxed]
    pub async fn own_student(&self) -> Result<Option<Id>> {
        let Some(me) = self.actor.account().filter(|me| me.role == Role::Student) else {
            return Ok(None);
        };
        let tie = users::table.find(me.id.0).select(users::student_id);
        let db = &mut *self.shared.pool.borrow(false).await?;
        Ok(in_place(async { tie.get_result::<Option<i64>>(db).await }).await?.map(Id))
    }

    /// By account: its student, unless they are deleted.
    #[boxed]
    pub async fn students_of_accounts(&self) -> Result<BTreeMap<Id, Record>> {
        self.actor.must(Role::administers)?;
        let db = &mut *self.borrow().await?;
        let ties = users::table.filter(users::student_id.is_not_null());
        let ties: Vec<(i64, i64)> =
            ties.select((users::id, users::student_id.assume_not_null())).load(db).await?;
        let students = read::bare_by_ids(
            db,
            Kind::Students,
            &Vec::from_iter(ties.iter().map(|(_, id)| Id(*id))),
        )
        .await?;
        let students: HashMap<i64, Record> =
            students.into_iter().map(|student| (student.id.0, student)).collect();
        Ok(ties
            .iter()
            .filter_map(|(account, id)| Some((Id(*account), students.get(id)?.clone())))
            .collect())
    }

    /// A one-time link for each student of a list, in place of any that they had.
    #[boxed]
    pub async fn student_links(&self, query: ListQuery) -> Result<Vec<StudentLink>> {
        self.actor.must(Role::administers)?;
        let size = u32::try_from(chunk_size()).unwrap_or(u32::MAX);
        let (mut query, mut students) =
            (ListQuery { kind: Kind::Students, size, cursor: None, ..query }, Vec::new());
        if self.count(&query).await? > MAX_LINKS {
            return Err(Fault::bad_request(format!(
                "Make at most {} links at once. Narrow the list.",
                grouped(MAX_LINKS)
            )));
        }
        loop {
            let (page, next) = list::uncounted(&mut *self.borrow().await?, self, &query).await?;
            students.extend(page);
            query.cursor = next;
            if query.cursor.is_none() {
                break;
            }
        }
        self.write(Action::ACCOUNTS, move |writer| {
            async move {
                let mut links = Vec::new();
                for chunk in students.chunks(chunk_size()) {
                    links.extend(issue(&mut writer.db, chunk).await?);
                }
                Ok(End::Commit(links))
            }
            .boxed()
        })
        .await
    }
}

async fn issue(db: &mut Connection, students: &[Record]) -> Result<Vec<StudentLink>> {
    let ids = Vec::from_iter(students.iter().map(|student| student.id.0));
    let accounts = users::table.filter(users::student_id.eq_any(&ids));
    let theirs = secrets::student_id
        .eq_any(&ids)
        .or(secrets::user_id.eq_any(accounts.clone().select(users::id.nullable())));
    diesel::delete(secrets::table.filter(secrets::purpose.eq(SET_UP).and(theirs)))
        .execute(db)
        .await?;
    // Of a student's accounts, one that is enabled counts.
    let accounts = accounts
        .order(users::disabled.desc())
        .select((users::student_id.assume_not_null(), users::disabled));
    let disabled: HashMap<i64, i64> = accounts.load(db).await?.into_iter().collect();
    let link = |student: &Record| StudentLink {
        secret: (disabled.get(&student.id.0) != Some(&1)).then(new_secret),
        student: student.clone(),
    };
    let (links, now) = (Vec::from_iter(students.iter().map(link)), clock::now());
    let columns =
        ["hash", "purpose", "student_id", "label", "made_at", "expires_at"].map(String::from);
    let row = |link: &StudentLink| {
        Some(vec![
            Cell::Text(digest(link.secret.as_ref()?)),
            Cell::Text(SET_UP.into()),
            Cell::Int(link.student.id.0),
            Cell::Text(String::new()),
            Cell::Text(now.to_string()),
            Cell::Text((now + LASTS).to_string()),
        ])
    };
    let json = bulk::json(&columns, links.iter().filter_map(row))?;
    bulk::insert(db, "secrets", &columns, json).await?;
    Ok(links)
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
    let number = record.values.of("number").as_str().replace(char::is_whitespace, "-");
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
    insert(db, name, Role::Student, Tie { student_id: Some(student.0), ..Tie::default() }, hash)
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
            Tie::default(),
        );
        diesel::update(users::table.find(id)).set(blank).execute(db).await?;
        diesel::update(batches::table.filter(batches::actor.eq(name)))
            .set(batches::actor.eq(&erased))
            .execute(db)
            .await?;
    }
    Ok(())
}
