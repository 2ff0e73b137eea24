//! How far grading has come: in the current term, and in each term of a course.

use std::cmp::Reverse;

use registrar_domain::{Id, Kind, Overview, Roster, Term, TermProgress, academic_calendar};

use super::{
    counts,
    head_counts::{self, HeadCount, HeadCountScope},
    size, terms,
};
use crate::{Result, context::Context, queries::read};

const COURSES_SHOWN: usize = 12;

pub async fn overview(cx: &Context) -> Result<Overview> {
    let mut db = cx.borrow().await?;
    let counts = counts::counts(&mut db, &cx.actor).await?.0;
    let today = terms::today(cx)?;
    let Some(term) = terms::chosen(&mut db, today, academic_calendar::latest_term).await? else {
        return Ok(Overview { counts, term: None });
    };

    let heads =
        head_counts::heads(&mut db, &cx.actor, HeadCountScope::Term(term.id)).await?.into_iter();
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
    let is_running = Term::from_record(&term).is_some_and(|term| !term.has_ended(today));
    let progress = TermProgress { term, is_running, missing_grades, courses: courses.collect() };
    Ok(Overview { counts, term: Some(progress) })
}

pub async fn rosters(cx: &Context, course: Id) -> Result<Vec<Roster>> {
    let mut db = cx.borrow().await?;

    let groups = head_counts::heads(&mut db, &cx.actor, HeadCountScope::Course(course)).await?;
    let terms = terms::typed(&mut db).await?;
    let roster = |((_, term), HeadCount { enrolled, ungraded }): ((Id, Id), HeadCount)| {
        let term = terms.iter().find(|one| one.id == term);
        let roster = Roster {
            term: term.map(Term::link),
            students: size(enrolled),
            graded: size(enrolled - ungraded),
        };
        (term.map(|term| term.start_date), roster)
    };
    let mut rosters: Vec<_> = groups.into_iter().map(roster).collect();
    rosters.sort_by_key(|(start, _)| Reverse(*start));
    Ok(rosters.into_iter().map(|(_, roster)| roster).collect())
}
