//! Whether an instructor may still change the grades of a term.

use registrar_domain::{College, Date, Id, Kind, Record, Term};

use super::read;
use crate::{Result, context::Context, database::clock};

pub async fn grading_closed(cx: &Context, term: Id) -> Result<Option<String>> {
    if cx.actor.role()?.edits() {
        return Ok(None);
    }
    let terms = read::bare_by_ids(&mut *cx.borrow().await?, Kind::Terms, &[term]).await?;
    let grace_days = cx.shared.settings.grading_days;
    Ok(terms.first().and_then(|term| why_closed(cx.college(), term, grace_days)))
}

pub fn why_closed(college: &College, term: &Record, grace_days: u32) -> Option<String> {
    let today = Date::from_naive(clock::today(college))?;
    Term::from_record(term)?.why_grading_is_closed(college, today, grace_days)
}
