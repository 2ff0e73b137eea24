//! One-time links for a list of students, as a file for a mail merge.

use std::collections::{HashMap, HashSet};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{
    Id, Kind, ListQuery, Params, Person, Record, Role, Shape, Student, StudentStatus, grouped,
};
use registrar_sheets::csv_text;

use super::{
    links::{LASTS, LiveLinks},
    secrets::{SET_UP, new_secret},
};
use crate::{
    Result, StoreError,
    context::Context,
    database::{
        Connection, clock,
        schema::{secrets, users},
    },
    mapping::{Cell, bulk, chunk_size, log::Action},
    operations::write,
    queries::list::ListSnapshot,
    tokens::digest,
    transaction::End,
};

const MAX_LINKS: u64 = 20_000;

pub struct StudentLink {
    pub student: Record,
    /// `None` if their account is disabled.
    pub secret: Option<String>,
}

impl StudentLink {
    /// Whether a list's parameters select students, or filter them by status.
    pub fn chooses_statuses(list: &Params) -> bool {
        let is_choice =
            |name: &str| name == "ids" || name.split('.').next() == Some(Student::STATUS);
        list.iter().any(|(name, value)| is_choice(name) && !value.trim().is_empty())
    }

    /// Who of a list gets a link: the active students, unless it [says otherwise](Self::chooses_statuses).
    pub fn list(students: Shape, list: &Params) -> Result<ListQuery> {
        let active = (!Self::chooses_statuses(list))
            .then(|| list.clone().with(Student::STATUS, StudentStatus::Active.as_str()));
        Ok(ListQuery::of(students, active.as_ref().unwrap_or(list))?)
    }

    /// As a CSV file. `site` is the server's address.
    pub fn mail_merge(links: &[Self], site: &str) -> String {
        const KEYS: [&str; 4] =
            [Person::NUMBER, Person::LAST_NAME, Person::FIRST_NAME, Person::EMAIL];
        let site = site.trim_end_matches('/');
        let row = |Self { student, secret }: &Self| {
            let (link, remark) = match secret {
                Some(secret) => (format!("{site}/set-password?token={secret}"), ""),
                None => (String::new(), "Their account is disabled."),
            };
            let cells = KEYS.map(|key| student.values.of(key).as_str().to_owned());
            cells.into_iter().chain([link, remark.into()]).collect()
        };
        let headers = Vec::from_iter(KEYS.into_iter().chain(["link", "remark"]).map(String::from));
        // Writing to memory does not fail.
        csv_text(&headers, links.iter().map(row)).unwrap_or_default()
    }
}

/// What becomes of the links that students already have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EarlierLinks {
    Replace,
    /// Those students get no new one.
    Keep,
}

pub async fn make(cx: &Context, query: ListQuery) -> Result<Vec<StudentLink>> {
    Ok(make_after(cx, query, i64::MAX, EarlierLinks::Replace).await?.unwrap_or_default())
}

pub async fn make_after(
    cx: &Context,
    query: ListQuery,
    seen: i64,
    earlier: EarlierLinks,
) -> Result<Option<Vec<StudentLink>>> {
    let mut students = students_for_links(cx, query).await?;
    write::run(cx, Action::ACCOUNTS, move |tx| {
        async move {
            let live = live_links(&mut tx.db, &students).await?;
            if live.latest() > seen {
                return Ok(End::RollBack(None));
            }
            students.retain(|student| earlier == EarlierLinks::Replace || !live.has(student.id));
            let mut links = Vec::new();
            for chunk in students.chunks(chunk_size()) {
                links.extend(issue(&mut tx.db, chunk).await?);
            }
            Ok(End::Commit(Some(links)))
        }
        .boxed()
    })
    .await
}

pub async fn live(cx: &Context, query: ListQuery) -> Result<LiveLinks> {
    let students = students_for_links(cx, query).await?;
    live_links(&mut *cx.borrow().await?, &students).await
}

async fn students_for_links(cx: &Context, query: ListQuery) -> Result<Vec<Record>> {
    cx.actor.must(Role::administers)?;
    let size = u32::try_from(chunk_size()).unwrap_or(u32::MAX);
    let (mut query, mut students) =
        (ListQuery { kind: Kind::Students, size, cursor: None, ..query }, Vec::new());
    let mut snapshot = ListSnapshot::take(cx).await?;
    if snapshot.count(&query).await? > MAX_LINKS {
        return Err(StoreError::bad_request(format!(
            "Make at most {} links at once. Narrow the list.",
            grouped(MAX_LINKS)
        )));
    }
    loop {
        let (page, next) = snapshot.page(&query).await?;
        students.extend(page);
        query.cursor = next;
        if query.cursor.is_none() {
            return Ok(students);
        }
    }
}

/// Also those that were made for their accounts.
async fn live_links(db: &mut Connection, students: &[Record]) -> Result<LiveLinks> {
    let is_live = secrets::purpose.eq(SET_UP).and(secrets::expires_at.gt(clock::now()));
    let links = secrets::table.left_join(users::table).filter(is_live);
    let links = links.select((secrets::id, secrets::student_id, users::student_id.nullable()));
    let (mut live, students) =
        (LiveLinks::default(), HashSet::<Id>::from_iter(students.iter().map(|student| student.id)));
    for (link, own, of_account) in links.load::<(i64, Option<i64>, Option<i64>)>(db).await? {
        if let Some(student) = own.or(of_account).map(Id).filter(|id| students.contains(id)) {
            live.add(student, link);
        }
    }
    Ok(live)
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
