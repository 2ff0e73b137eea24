//! The terms and today's date, from which the academic calendar chooses a term.

use registrar_domain::{Date, Id, Kind, Record, Roster, Term, academic_calendar};

use super::all;
use crate::{
    Result, StoreError,
    context::Context,
    database::{Connection, clock},
};

pub async fn current_term(cx: &Context) -> Result<Option<Record>> {
    cx.actor.role()?;
    chosen(&mut *cx.borrow().await?, today(cx)?, academic_calendar::current_term).await
}

pub async fn term_to_enroll_in(cx: &Context) -> Result<Option<Record>> {
    cx.actor.role()?;
    chosen(&mut *cx.borrow().await?, today(cx)?, academic_calendar::term_to_enroll_in).await
}

pub async fn term_to_grade(cx: &Context, rosters: &[Roster]) -> Result<Option<Id>> {
    cx.actor.role()?;
    let terms = typed(&mut *cx.borrow().await?).await?;
    let grace_days = cx.shared.settings.grading_days;
    let term = academic_calendar::term_to_grade(&terms, rosters, today(cx)?, grace_days);
    Ok(term.map(|term| term.id))
}

/// In the college's time zone.
pub fn today(cx: &Context) -> Result<Date> {
    Date::from_naive(clock::today(cx.college()))
        .ok_or_else(|| StoreError::Other("the clock's year does not have four digits".into()))
}

/// Every term.
pub(super) async fn typed(db: &mut Connection) -> Result<Vec<Term>> {
    Ok(all(db, Kind::Terms).await?.iter().filter_map(Term::from_record).collect())
}

/// The bare record of the term that `choose` picks.
pub(super) async fn chosen(
    db: &mut Connection,
    today: Date,
    choose: fn(&[Term], Date) -> Option<&Term>,
) -> Result<Option<Record>> {
    let records = all(db, Kind::Terms).await?;
    let terms = Vec::from_iter(records.iter().filter_map(Term::from_record));
    let id = choose(&terms, today).map(|term| term.id);
    Ok(records.into_iter().find(|record| Some(record.id) == id))
}
