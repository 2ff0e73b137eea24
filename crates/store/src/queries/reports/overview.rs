//! How far grading has come: in the current term, and in each term of a course.

use std::cmp::Reverse;

use registrar_domain::{College, Date, Id, Kind, Overview, Record, Roster, TermProgress};

use super::{
    all, counts,
    heads::{self, Among, Heads},
    size,
};
use crate::{
    Result,
    context::Context,
    database::{Connection, clock},
    queries::read,
};

const COURSES_SHOWN: usize = 12;

pub async fn overview(cx: &Context) -> Result<Overview> {
    let mut db = cx.borrow().await?;
    let counts = counts::counts(&mut db, &cx.actor).await?.0;
    let Some((term, is_running)) = latest_term(&mut db, cx.college()).await? else {
        return Ok(Overview { counts, term: None });
    };

    let heads = heads::heads(&mut db, &cx.actor, Among::Term(term.id)).await?.into_iter();
    let mut missing: Vec<(Id, i64)> =
        heads.map(|((course, _), heads)| (course, heads.ungraded)).collect();
    missing.retain(|(_, count)| *count > 0);
    let missing_grades = missing.iter().map(|(_, count)| size(*count)).sum();
    missing.sort_by_key(|(course, count)| (Reverse(*count), *course));
    missing.truncate(COURSES_SHOWN);
    let ids: Vec<Id> = missing.iter().map(|(course, _)| *course).collect();
    let named = read::by_ids(&mut db, Kind::Courses.into(), &ids).await?;
    let courses =
        missing.iter().filter_map(|(id, count)| Some((named.get(id)?.link(), size(*count))));
    let progress = TermProgress { term, is_running, missing_grades, courses: courses.collect() };
    Ok(Overview { counts, term: Some(progress) })
}

pub async fn current_term(cx: &Context) -> Result<Option<Record>> {
    cx.actor.role()?;
    let latest = latest_term(&mut *cx.borrow().await?, cx.college()).await?;
    Ok(latest.and_then(|(term, is_running)| is_running.then_some(term)))
}

pub async fn term_to_enroll_in(cx: &Context) -> Result<Option<Record>> {
    if let Some(term) = current_term(cx).await? {
        return Ok(Some(term));
    }
    let today = Date::from_naive(clock::today(cx.college()));
    let start = |term: &Record| term.values.of("start_date").date();
    let terms = all(&mut *cx.borrow().await?, Kind::Terms).await?;
    Ok(terms.into_iter().filter(|term| start(term) > today).min_by_key(start))
}

pub async fn term_to_grade(cx: &Context, rosters: &[Roster]) -> Result<Option<Id>> {
    cx.actor.role()?;
    let today = clock::today(cx.college());
    let terms = all(&mut *cx.borrow().await?, Kind::Terms).await?;
    let urgency = |roster: &Roster| {
        let term = terms.iter().find(|term| Some(term.link()) == roster.term)?;
        let days_since = |key| Some((today - term.values.of(key).date()?.naive()).num_days());
        days_since("start_date").filter(|days| *days >= 0)?;
        let over_for = days_since("end_date")?;
        let is_owed = roster.graded < roster.students
            && (1..=i64::from(cx.shared.settings.grading_days)).contains(&over_for);
        Some(((is_owed, over_for <= 0, -over_for.abs()), term.id))
    };
    Ok(rosters.iter().filter_map(urgency).max().map(|(_, term)| term))
}

pub async fn rosters(cx: &Context, course: Id) -> Result<Vec<Roster>> {
    let mut db = cx.borrow().await?;

    let groups = heads::heads(&mut db, &cx.actor, Among::Course(course)).await?;
    let terms = all(&mut db, Kind::Terms).await?;
    let roster = |((_, term), Heads { enrolled, ungraded }): ((Id, Id), Heads)| {
        let term = terms.iter().find(|record| record.id == term);
        let roster = Roster {
            term: term.map(Record::link),
            students: size(enrolled),
            graded: size(enrolled - ungraded),
        };
        (term.and_then(|term| term.values.of("start_date").date()), roster)
    };
    let mut rosters: Vec<_> = groups.into_iter().map(roster).collect();
    rosters.sort_by_key(|(start, _)| Reverse(*start));
    Ok(rosters.into_iter().map(|(_, roster)| roster).collect())
}

/// Of the terms that have begun, the latest that is still running, or else the one that ended last.
async fn latest_term(db: &mut Connection, college: &College) -> Result<Option<(Record, bool)>> {
    let today = Date::from_naive(clock::today(college));
    let date = |term: &Record, key| term.values.of(key).date();
    let begun =
        all(db, Kind::Terms).await?.into_iter().filter(|term| date(term, "start_date") <= today);
    let latest =
        begun.max_by_key(|term| (date(term, "end_date").min(today), date(term, "start_date")));
    Ok(latest.map(|term| (term.clone(), date(&term, "end_date") >= today)))
}
