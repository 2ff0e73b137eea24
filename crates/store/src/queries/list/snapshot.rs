//! Reading whole lists, page by page, as they all were at one moment.

use registrar_domain::{College, ListQuery, Record};

use super::{Cursor, Matches, Rows, fetch};
use crate::{Result, context::Context, database::Session};

pub struct ListSnapshot {
    pub db: Session,
    pub cx: Context,
    /// The fields of that moment, as far as the actor may know of them.
    pub college: &'static College,
}

impl ListSnapshot {
    pub async fn take(cx: &Context) -> Result<Self> {
        let (role, mut db) = (cx.actor.role()?, cx.snapshot().await?);
        let college = cx.shared.college.renew(&mut db).await?.seen_by(Some(role));
        Ok(Self { db, cx: cx.clone(), college })
    }

    pub async fn count(&mut self, query: &ListQuery) -> Result<u64> {
        let (_in_use, db) = (self.db.in_use(), &mut *self.db);
        Matches::within(db, &self.cx, self.college, query).await?.total(db).await
    }

    /// A page on the way through a whole list, and the cursor of the next.
    pub async fn page(&mut self, query: &ListQuery) -> Result<(Vec<Record>, Option<String>)> {
        let (_in_use, db) = (self.db.in_use(), &mut *self.db);
        let mut matches = Matches::within(db, &self.cx, self.college, query).await?;
        let Rows { records, mut keys, more } = fetch(db, &mut matches, &Cursor::of(query)?).await?;
        Ok((records, more.then(|| Cursor { anchor: keys.pop(), ..Cursor::FIRST }.encode(query))))
    }
}
