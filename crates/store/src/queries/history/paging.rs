//! Cutting the log into pages, newest first.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{History, Kind, ListQuery, Params};

use super::{LogEntry, LogQuery, readable};
use crate::{
    Result, StoreError,
    context::Context,
    database::{Connection, schema::changes},
};

/// The page that is asked for.
pub struct Paging {
    size: u32,
    backward: bool,
    /// The batch and the id of the row that it follows.
    anchor: Option<(i64, i64)>,
}

impl Paging {
    pub fn parse(params: &Params) -> Result<Self> {
        let ListQuery { size, cursor, .. } =
            ListQuery::parse(Kind::Terms, &params.clone().keep(ListQuery::pages))?;
        let parts = cursor.as_deref().map(|cursor| cursor.split('.').collect::<Vec<_>>());
        let (backward, anchor) = match parts.as_deref() {
            None => (false, None),
            Some([ListQuery::LAST_PAGE]) => (true, None),
            Some([way @ ("newer" | "older"), b, i])
                if let (Ok(b), Ok(i)) = (b.parse::<i64>(), i.parse::<i64>()) =>
            {
                (*way == "newer", Some((b, i)))
            }
            Some(_) => {
                return Err(StoreError::bad_request("The cursor does not belong to a history."));
            }
        };
        Ok(Self { size, backward, anchor })
    }

    /// The page's rows and one more, read along the index of one record's changes.
    pub async fn of_record(&self, db: &mut Connection, query: LogQuery) -> Result<Vec<LogEntry>> {
        let id = changes::id;
        let query = if self.backward { query.order(id.asc()) } else { query.order(id.desc()) };
        self.load(db, query).await
    }

    /// As [`Self::of_record`], by batch and then id. That is the same order, but the one that the
    /// other indexes have.
    pub async fn of_many(&self, db: &mut Connection, query: LogQuery) -> Result<Vec<LogEntry>> {
        let (batch, id) = (changes::batch_id, changes::id);
        let query = match self.anchor {
            Some((b, _)) if self.backward => query.filter(batch.ge(b)),
            Some((b, _)) => query.filter(batch.le(b)),
            None => query,
        };
        let query = if self.backward {
            query.order((batch.asc(), id.asc()))
        } else {
            query.order((batch.desc(), id.desc()))
        };
        self.load(db, query).await
    }

    async fn load(&self, db: &mut Connection, query: LogQuery) -> Result<Vec<LogEntry>> {
        let query = match self.anchor {
            Some((_, i)) if self.backward => query.filter(changes::id.gt(i)),
            Some((_, i)) => query.filter(changes::id.lt(i)),
            None => query,
        };
        Ok(query.select(LogEntry::as_select()).limit(i64::from(self.size) + 1).load(db).await?)
    }
}

/// `rows` are what `paging` has read, by one query or several.
pub(super) async fn page_of_log(
    cx: &Context,
    db: &mut Connection,
    Paging { size, backward, anchor }: Paging,
    mut rows: Vec<LogEntry>,
) -> Result<History> {
    rows.sort_by_key(|row| if backward { row.id } else { -row.id });
    let more = rows.len() > size as usize;
    rows.truncate(size as usize);
    if backward {
        rows.reverse();
    }
    let (newer, older) = if backward { (more, anchor.is_some()) } else { (anchor.is_some(), more) };
    let step = |way, row: &LogEntry| format!("{way}.{}.{}", row.batch_id, row.id);
    let previous = rows.first().filter(|_| newer).map(|row| step("newer", row));
    let next = rows.last().filter(|_| older).map(|row| step("older", row));
    Ok(History { changes: readable(cx, db, rows).await?, total: None, next, previous })
}
