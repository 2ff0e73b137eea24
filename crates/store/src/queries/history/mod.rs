//! Reading the change log: a record's history, everyone's activity, and who changed what.

pub mod batch;
pub mod cancellations;
pub mod live;
pub mod live_update;
pub mod merges;
mod paging;
mod past;
pub mod record;
pub mod removals;
pub mod since;
pub mod undoable;
pub mod updates;
pub mod waitlist_moves;

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDateTime;
use diesel::{
    dsl::{self, sql},
    prelude::*,
    sql_types::Bool,
};
use diesel_async::RunQueryDsl;
use paging::Paging;
pub use past::{changed_by, former_names, former_texts, latest, whole};
use registrar_domain::{
    BatchId, Change, College, Date, Enrollment, History, Id, Kind, Name, Params, Role, Values,
    Version,
};
pub use removals::IS_LATEST;

use super::{access, prerequisites, read};
use crate::{
    Result, StoreError,
    context::Context,
    database::{
        Connection, Db, clock,
        schema::{batches, changes},
    },
    mapping::{
        Select, Slot, Statement, chunk_size,
        log::{COLLEGE, decode},
        table,
    },
};

/// A row of the log, as it is stored.
#[derive(Queryable, Selectable)]
#[diesel(table_name = changes)]
pub struct LogEntry {
    pub id: i64,
    pub batch_id: i64,
    kind: String,
    pub record_id: i64,
    pub version: i64,
    name: String,
    old_values: Option<String>,
    new_values: Option<String>,
}

pub type LogQuery = dsl::IntoBoxed<'static, changes::table, Db>;

pub async fn activity(cx: &Context, params: &Params) -> Result<History> {
    let params = params.clone().keep_filled();
    let mut query = visible_changes(cx)?;
    if let Some(kind) = params.get("kind") {
        let kind: Kind = kind
            .parse()
            .map_err(|_| StoreError::bad_request(format!("“{kind}” is no kind of record.")))?;
        query = query.filter(changes::kind.eq(kind.slug()));
    }
    let day = |name| {
        params
            .get(name)
            .map(|day| Date::typed(day.trim(), cx.college().date_order))
            .map(|day| day.map(Date::naive).map_err(StoreError::bad_request))
            .transpose()
    };
    let mut chosen = batches::table.select(batches::id).into_boxed::<Db>();
    if let Some(who) = params.get("who") {
        chosen = chosen.filter(batches::actor.eq(who.replace('\0', "")));
    }
    if let Some(from) = day("from")? {
        chosen = chosen.filter(batches::made_at.ge(clock::start_of(cx.college(), from)));
    }
    if let Some(after) = day("to")?.and_then(|to| to.succ_opt()) {
        chosen = chosen.filter(batches::made_at.lt(clock::start_of(cx.college(), after)));
    }
    if ["who", "from", "to"].iter().any(|name| params.get(name).is_some()) {
        query = query.filter(Statement::new(chosen).includes(changes::batch_id));
    }
    let (paging, db) = (Paging::parse(&params)?, &mut *cx.borrow().await?);
    let rows = paging.of_many(db, query).await?;
    paging::page_of_log(cx, db, paging, rows).await
}

pub async fn people(cx: &Context) -> Result<Vec<String>> {
    use crate::database::schema::users;

    cx.actor.must(Role::sees_some_history)?;
    let staff = users::table.filter(users::role.ne(Role::Student.as_str()));
    let names = staff.select(users::name).order(users::name_key);
    let mut names: Vec<String> = names.load(&mut *cx.borrow().await?).await?;
    names.push(crate::Actor::Operator.name().into());
    Ok(names)
}

pub async fn values_at(cx: &Context, kind: Kind, id: Id, version: Version) -> Result<Values> {
    cx.actor.must(Role::edits)?;
    let mut db = cx.borrow().await?;
    let later =
        of_record(kind, id).filter(changes::version.gt(version.0)).order(changes::id.desc());
    let later = later.select(LogEntry::as_select()).load(&mut db).await?;
    let mut later = readable(cx, &mut db, later).await?;
    prerequisites::respell_old(&mut db, &mut later).await?;
    Ok(later
        .iter()
        .filter_map(|change| change.old.as_ref())
        .fold(Values::new(), |values, old| values.with(old)))
}

pub fn visible_changes(cx: &Context) -> Result<LogQuery> {
    let all = changes::table.into_boxed();
    if cx.actor.role()?.sees_everything() {
        return Ok(all.filter(changes::kind.ne(COLLEGE)));
    }
    cx.actor.must(|role| role.sees_history(Kind::Enrollments))?;
    let scope = access::scope(&cx.actor, Kind::Enrollments)?;
    let rosters = table(Kind::Enrollments).select(Select::of([Slot::Id], Vec::from_iter(scope)));
    Ok(as_it_was_seen(cx, all)
        .filter(changes::kind.eq(Kind::Enrollments.slug()))
        .filter(rosters.includes(changes::record_id)))
}

/// An enrollment can move. An instructor sees a change of one only if it was in a course or a
/// section of theirs both before and after, as the nearest changes that name those tell.
fn as_it_was_seen(cx: &Context, mut query: LogQuery) -> LogQuery {
    let Some(instructor) = cx.actor.confined_to() else { return query };
    for (side, comparison, order) in [("new_values", "<=", "DESC"), ("old_values", ">=", "ASC")] {
        // Where no change names one, it is where it is now.
        let was_theirs = [Enrollment::COURSE, Enrollment::SECTION].map(|key| {
                format!(
                    r#"EXISTS (SELECT 1 FROM {key}_assignments theirs WHERE theirs.instructor_id = {instructor} AND coalesce((
                        SELECT {side} FROM changes near
                        WHERE near.kind = changes.kind AND near.record_id = changes.record_id
                            AND near.id {comparison} changes.id AND {side} LIKE '%"{key}":%'
                        ORDER BY near.id {order} LIMIT 1
                    ) LIKE '%"{key}":"' || theirs.{key}_id || '"%',
                    {is_known} AND theirs.{key}_id = (SELECT {key}_id FROM enrollments WHERE id = changes.record_id)))"#,
                    // Before sections there were none to be in.
                    is_known = key == Enrollment::COURSE || side == "old_values",
                )
            });
        query = query.filter(sql::<Bool>(&format!("({})", was_theirs.join(" OR "))));
    }
    query
}

fn of_record(kind: Kind, id: Id) -> LogQuery {
    changes::table
        .filter(changes::kind.eq(kind.slug()).and(changes::record_id.eq(id.0)))
        .into_boxed()
}

/// `ids` are no more than a chunk.
pub fn of_records(kind: Kind, ids: &[Id]) -> LogQuery {
    let ids: Vec<i64> = ids.iter().map(|id| id.0).collect();
    changes::table
        .filter(changes::kind.eq(kind.slug()).and(changes::record_id.eq_any(ids)))
        .into_boxed()
}

/// As [`decoded`], less what the actor may not see, and with every link named.
async fn readable(cx: &Context, db: &mut Connection, rows: Vec<LogEntry>) -> Result<Vec<Change>> {
    let college = cx.whole_college();
    let mut changes = decoded(db, college, rows).await?;
    for Change { kind, old, new, .. } in &mut changes {
        old.iter_mut().chain(new).for_each(|side| cx.actor.redact(college.shape(*kind), side));
    }
    name_links(db, college, &mut changes).await?;
    Ok(changes)
}

/// Adds who and when. Links stay bare.
pub async fn decoded(
    db: &mut Connection,
    college: &'static College,
    rows: Vec<LogEntry>,
) -> Result<Vec<Change>> {
    let mut ids: Vec<i64> = rows.iter().map(|row| row.batch_id).collect();
    ids.dedup();
    let mut batches: HashMap<i64, (String, NaiveDateTime, String)> = HashMap::new();
    for chunk in ids.chunks(chunk_size()) {
        let rows = batches::table
            .filter(batches::id.eq_any(chunk))
            .select((batches::id, (batches::actor, batches::made_at, batches::action)));
        batches.extend(rows.load::<(i64, (String, NaiveDateTime, String))>(db).await?);
    }
    let change = |row: LogEntry| {
        let kind: Kind = row.kind.parse()?;
        let values =
            |json: Option<String>| json.map(|json| decode(college.shape(kind), &json)).transpose();
        let (who, at, action) = batches.get(&row.batch_id).cloned().unwrap_or_default();
        let (batch, record, version) =
            (BatchId(row.batch_id), Id(row.record_id), Version(row.version));
        let (old, new) = (values(row.old_values)?, values(row.new_values)?);
        Ok(Change {
            batch,
            who,
            at: clock::rfc3339(college, at),
            action,
            kind,
            record,
            version,
            name: row.name,
            old,
            new,
        })
    };
    rows.into_iter().map(change).collect()
}

/// Each as its record is now, or was last.
async fn name_links(
    db: &mut Connection,
    college: &'static College,
    changes: &mut [Change],
) -> Result<()> {
    let mut links: BTreeMap<Kind, Vec<&mut registrar_domain::Link>> = BTreeMap::new();
    for Change { kind, old, new, .. } in changes {
        for (key, value) in old.iter_mut().chain(new).flat_map(Values::iter_mut) {
            if let Some(target) = college.shape(*kind).field(key).and_then(|field| field.target()) {
                links.entry(target).or_default().extend(value.links_mut());
            }
        }
    }
    for (kind, links) in links {
        let ids: Vec<Id> = links.iter().map(|link| link.id).collect();
        let mut names: HashMap<Id, Name> = read::bare_by_ids(db, kind, &ids)
            .await?
            .iter()
            .map(|record| (record.id, record.name()))
            .collect();
        let gone: Vec<Id> = ids.into_iter().filter(|id| !names.contains_key(id)).collect();
        names.extend(
            latest(db, kind, &gone).await?.into_iter().map(|(id, row)| (id, Name::plain(row.name))),
        );
        for link in links {
            link.name = names.get(&link.id).cloned().unwrap_or_else(|| Name::plain("(deleted)"));
        }
    }
    Ok(())
}
