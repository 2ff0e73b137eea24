//! The charts of the statistics page. Each count reads one index or one tally, and nothing else.

use std::{
    collections::{BTreeMap, HashMap},
    ops::RangeInclusive,
};

use chrono::{Datelike, Months, NaiveDate};
use diesel::{dsl::count_star, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Bar, Chart, College, Course, Date, Department, Enrollment, Filter, Grade, Kind, Marks, Params,
    Record, Student, Value, figure, grouped,
};

use super::{all, size, terms};
use crate::{
    Result,
    context::Context,
    database::schema::enrollments,
    mapping::{Cell, Condition, NO_DATE, Select, Slot, Statement, keys::fold, table},
    queries::access,
};

/// Beyond this many, enrollment dates are gathered into months, and then into years.
const MAX_DATES: usize = 36;

pub async fn statistics(cx: &Context) -> Result<Vec<Chart>> {
    let db = &mut *cx.borrow().await?;
    let (term, grade) = (enrollments::term_id, enrollments::grade);
    let seen =
        |kind| access::scope(&cx.actor, kind).map(|scope| Condition::All(Vec::from_iter(scope)));
    let by_date =
        Select::of([Slot::Order(Student::ENROLLMENT_DATE), Slot::COUNT], [seen(Kind::Students)?]);
    let by_date = Statement::spliced("{} GROUP BY 1", [table(Kind::Students).select(by_date)]);
    let dated = |row: Vec<Cell>| {
        Some((
            row[0].clone().into_text().parse().ok().filter(|date| *date != NO_DATE)?,
            row[1].int(),
        ))
    };
    let by_date = by_date.rows(db).await?.into_iter().filter_map(dated).collect();
    let by_term_and_grade: Vec<(Option<i64>, Option<String>, i64)> = enrollments::table
        .filter(table(Kind::Enrollments).columns().predicate(seen(Kind::Enrollments)?))
        .group_by((term, grade))
        .select((term, grade, count_star()))
        .load(db)
        .await?;
    let by_course = match access::scope(&cx.actor, Kind::Enrollments)? {
        None => table(Kind::Courses).select(Select::of([Slot::Id, Slot::HeadCount(None)], [])),
        Some(scope) => {
            let own = table(Kind::Enrollments)
                .select(Select::of([Slot::Value(Enrollment::COURSE), Slot::COUNT], [scope]));
            Statement::spliced("{} GROUP BY 1", [own])
        }
    };
    let by_course = by_course.rows(db).await?;
    let mut terms = terms::typed(db).await?;
    terms.sort_by_key(|term| term.start_date);
    let mut departments = all(db, Kind::Departments).await?;
    departments.sort_by_cached_key(|department| fold(&department.name().main));
    let courses = all(db, Kind::Courses).await?;

    let by_term = totals(by_term_and_grade.iter().map(|(term, _, count)| (*term, *count)));
    let by_grade =
        totals(by_term_and_grade.iter().map(|(_, grade, count)| (grade.as_deref(), *count)));
    let by_course = totals(by_course.iter().map(|row| (row[0].int(), row[1].int())));
    let by_department = totals(courses.iter().map(|course| {
        (
            course.values.of(Course::DEPARTMENT).id(),
            by_course.get(&course.id.0).copied().unwrap_or(0),
        )
    }));
    let enrolled = |label: &str, count: Option<&i64>, filter: String| {
        counted(label, *count.unwrap_or(&0), format!("/enrollments?{filter}"))
    };

    let terms = terms.iter().map(|term| {
        enrolled(&term.name, by_term.get(&Some(term.id.0)), format!("term={}", term.id))
    });
    let no_term =
        by_term.get(&None).map(|count| enrolled("No term", Some(count), "term.empty=true".into()));
    let college = cx.college();
    let of_department = |department: &Record| {
        enrolled(
            &department.name().main,
            by_department.get(&Some(department.id)),
            format!("department={}", department.id),
        )
    };
    let mut charts = vec![
        chart("Students by enrollment date", ("Enrolled", "Students"), date_bars(college, by_date)),
        chart("Enrollments by term", ("Term", "Enrollments"), no_term.into_iter().chain(terms)),
        chart(
            "Enrollments by department",
            ("Department", "Enrollments"),
            departments.iter().map(of_department),
        ),
        chart("Grade distribution", ("Grade", "Enrollments"), grade_bars(college, &by_grade)),
    ];
    if cx.actor.role()?.sees_everything() {
        charts.push(chart(
            "Budgets",
            ("Department", "Budget"),
            departments.iter().filter_map(|department| budget(college, department, &departments)),
        ));
    }
    Ok(charts)
}

fn totals<K: std::hash::Hash + Eq>(counts: impl IntoIterator<Item = (K, i64)>) -> HashMap<K, i64> {
    let mut totals = HashMap::new();
    counts.into_iter().for_each(|(key, count)| *totals.entry(key).or_default() += count);
    totals
}

fn chart(
    title: &str,
    (what, how_much): (&str, &str),
    bars: impl IntoIterator<Item = Bar>,
) -> Chart {
    Chart {
        title: title.into(),
        columns: (what.into(), how_much.into()),
        bars: bars.into_iter().collect(),
    }
}

fn counted(label: &str, count: i64, path: String) -> Bar {
    Bar { label: label.into(), size: count, shown: grouped(size(count)), path }
}

/// A numeric scale's marks in bands, then each symbol, then the enrollments that have no grade.
fn grade_bars(college: &College, by_grade: &HashMap<Option<&str>, i64>) -> Vec<Bar> {
    let scale = &college.grading.scale;
    let (mut symbols, mut marks) = (Vec::from_iter(scale.grades()), Vec::new());
    for (text, count) in by_grade {
        let Some(grade) = text.and_then(Grade::spelled) else { continue };
        if !symbols.contains(&grade) {
            match scale.worth(grade).and_then(|worth| worth.points) {
                Some(mark) => marks.push((mark, *count)),
                None => symbols.push(grade),
            }
        }
    }
    symbols.sort_by_key(|grade| (scale.rank(*grade), *grade));

    let band = |band: RangeInclusive<i64>| {
        let within = marks.iter().filter(|(mark, _)| band.contains(mark));
        let (from, to) = (figure(*band.start()), figure(*band.end()));
        let label = format!("{}–{}", college.number(&from), college.number(&to));
        let path = format!("/enrollments?grade.from={from}&grade.to={to}");
        counted(&label, within.map(|(_, count)| count).sum(), path)
    };
    let exactly = |label: &str, grade: Option<&str>| {
        let filter = Params::default().with(Enrollment::GRADE, grade.unwrap_or(Filter::NO_GRADE));
        counted(label, by_grade.get(&grade).copied().unwrap_or(0), filter.at("/enrollments"))
    };
    let bands = scale.range.into_iter().flat_map(Marks::bands).map(band);
    let symbols = symbols.iter().map(|grade| exactly(grade.text(), Some(grade.text())));
    bands.chain(symbols).chain([exactly("No grade", None)]).collect()
}

fn budget(college: &College, department: &Record, all: &[Record]) -> Option<Bar> {
    let Value::Money(budget) = department.values.of(Department::BUDGET) else { return None };
    let name = department.name().main;
    // A filter does not tell names apart that differ only in their accents.
    let path = match all.iter().filter(|other| fold(&other.name().main) == fold(&name)).count() {
        1 => Params::default().with("name.is", &name).at("/departments"),
        _ => department.path(),
    };
    Some(Bar { label: name, size: budget.0, shown: college.money(*budget), path })
}

fn date_bars(college: &College, by_date: Vec<(NaiveDate, i64)>) -> Vec<Bar> {
    // A day, a month and a year, by their length in months.
    let mut periods = [0, 1, 12].into_iter().map(|months| {
        let start = |date: NaiveDate| match months {
            0 => Some(date),
            1 => date.with_day(1),
            _ => date.with_ordinal(1),
        };
        let counts =
            totals(by_date.iter().filter_map(|(date, count)| Some((start(*date)?, *count))));
        let bar = |(from, count): (NaiveDate, i64)| {
            let to = if months == 0 {
                from
            } else {
                (from + Months::new(months)).pred_opt().unwrap_or(from)
            };
            let label = match (months, Date::from_naive(from)) {
                (0, Some(day)) => college.date(day),
                (1, _) if college.date_order.is_some() => from.format("%m/%Y").to_string(),
                (1, _) => from.format("%Y-%m").to_string(),
                _ => from.year().to_string(),
            };
            counted(
                &label,
                count,
                format!("/students?enrollment_date.from={from}&enrollment_date.to={to}"),
            )
        };
        (months, BTreeMap::from_iter(counts).into_iter().map(bar).collect::<Vec<_>>())
    });
    periods
        .find(|(months, bars)| bars.len() <= MAX_DATES || *months == 12)
        .map(|(_, bars)| bars)
        .unwrap_or_default()
}
