//! One record's history. A page of it costs the same however long that is.

use diesel::{
    dsl::{self, sql},
    prelude::*,
    sql_types::BigInt,
};
use diesel_async::RunQueryDsl;
use registrar_domain::{Enrollment, Error, History, Id, Kind, Params};

use super::{
    LogQuery, as_it_was_seen, merges, of_record,
    paging::{self, Paging},
};
use crate::{
    Result, StoreError,
    context::Context,
    database::{Connection, schema::changes},
    mapping::{Statement, log::decode},
    queries::{access, read},
};

/// The rows that make up a history, as far as the actor may see them.
struct Sources<'a> {
    cx: &'a Context,
    kind: Kind,
    id: Id,
    /// Whether some of the record's own changes may be none of the actor's business.
    is_filtered: bool,
    /// None of the lists is empty.
    related: Vec<(Kind, Vec<i64>)>,
}

pub async fn history(cx: &Context, kind: Kind, id: Id, params: &Params) -> Result<History> {
    cx.actor.must(|role| role.sees_history(kind))?;
    let db = &mut *cx.borrow().await?;
    let sources = Sources::of(cx, db, kind, id, params).await?;
    let mut total = 0;
    for rows in [sources.own()].into_iter().chain(sources.related()) {
        total += rows.count().get_result::<i64>(db).await?.unsigned_abs();
    }
    Ok(History { total: Some(total), ..sources.page(db, params).await? })
}

pub async fn uncounted_history(
    cx: &Context,
    kind: Kind,
    id: Id,
    params: &Params,
) -> Result<History> {
    cx.actor.must(|role| role.sees_history(kind))?;
    let db = &mut *cx.borrow().await?;
    Sources::of(cx, db, kind, id, params).await?.page(db, params).await
}

impl<'a> Sources<'a> {
    async fn of(
        cx: &'a Context,
        db: &mut Connection,
        kind: Kind,
        id: Id,
        params: &Params,
    ) -> Result<Self> {
        let is_asked = params.get("related").map_or(Ok(false), str::parse);
        let is_asked =
            is_asked.map_err(|_| StoreError::bad_request("related is true or false."))?;
        if access::visible(&cx.actor, db, kind, &[id]).await?.is_empty() {
            return Err(Error::NotFound.into());
        }
        let mut related = Vec::new();
        if is_asked && kind == Kind::Students {
            related.push((Kind::Enrollments, enrollments_ever(db, id).await?));
        }
        if is_asked && kind.is_person() && cx.actor.role()?.sees_everything() {
            let merged = merges::merged_into(db, kind, id).await?;
            related.push((kind, merged.iter().map(|id| id.0).collect()));
        }
        related.retain(|(_, ids)| !ids.is_empty());
        let is_filtered = cx.actor.confined_to().is_some() && !has_stayed(db, kind, id).await?;
        Ok(Self { cx, kind, id, is_filtered, related })
    }

    fn own(&self) -> LogQuery {
        let all = of_record(self.kind, self.id);
        if self.is_filtered { as_it_was_seen(self.cx, all) } else { all }
    }

    fn related(&self) -> Vec<LogQuery> {
        let rows = |(kind, ids): &(Kind, Vec<i64>)| {
            let theirs = changes::kind.eq(kind.slug()).and(changes::record_id.eq_any(ids.clone()));
            changes::table.filter(theirs).into_boxed()
        };
        self.related.iter().map(rows).collect()
    }

    async fn page(&self, db: &mut Connection, params: &Params) -> Result<History> {
        let paging = Paging::parse(params)?;
        let mut rows = paging.of_record(db, self.own()).await?;
        for related in self.related() {
            // By their ids, or SQLite would look for them along the index that has the page's order.
            let ids = Statement::new(related.select(changes::id));
            let related = changes::table.into_boxed().filter(ids.includes(changes::id));
            rows.extend(paging.of_record(db, related).await?);
        }
        if rows.is_empty() && read::bare_by_ids(db, self.kind, &[self.id]).await?.is_empty() {
            let last = self.own().select(dsl::max(changes::id));
            last.get_result::<Option<i64>>(db).await?.ok_or(Error::NotFound)?;
        }
        paging::page_of_log(self.cx, db, paging, rows).await
    }
}

/// Whether an enrollment was added to the course and the section that it is in, and never left them.
async fn has_stayed(db: &mut Connection, kind: Kind, id: Id) -> Result<bool> {
    const PLACE: [&str; 2] = [Enrollment::COURSE, Enrollment::SECTION];
    let Some(stored) = read::bare_by_ids(db, kind, &[id]).await?.pop() else { return Ok(false) };
    let [course, section] = PLACE.map(|key| changes::new_values.like(format!("%\"{key}\":%")));
    let placings = of_record(kind, id).filter(course.or(section)).limit(2);
    let placings = placings.select((changes::old_values, changes::new_values));
    let placings: Vec<(Option<String>, Option<String>)> = placings.load(db).await?;
    let [(None, Some(added))] = &placings[..] else { return Ok(false) };
    let added = decode(kind.into(), added)?;
    Ok(PLACE.iter().all(|key| added.of(key).id() == stored.values.of(key).id()))
}

/// Those that a student has, and those that were deleted or moved to another. Some come twice: to weed
/// those out, SQLite would read the whole log of enrollments in the order of their ids.
async fn enrollments_ever(db: &mut Connection, student: Id) -> Result<Vec<i64>> {
    let former = match db {
        Connection::Postgres(_) => "old_values::json ->> 'student'",
        Connection::Sqlite(_) => "json_extract(old_values, '$.student')",
    };
    let all = format!(
        "SELECT id FROM enrollments WHERE student_id = {student}
        UNION ALL SELECT record_id FROM changes WHERE kind = 'enrollments' AND {former} = '{student}'"
    );
    Ok(sql::<BigInt>(&all).load(db).await?)
}
