//! Finding the students who have failed, withdrawn from or lost a course that another of theirs needs.

use std::collections::{BTreeSet, HashMap};

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Course, Date, Enrollment, Grade, Id, Kind, Permit, Student, Term,
    registration::{Lapse, LapseCheck, LapsedPrerequisite, OVERRIDE},
};

use super::of_courses;
use crate::{
    Result,
    context::Context,
    database::{Connection, clock, schema::changes},
    mapping::{Cell, Condition, Select, Slot, Statement, chunk_size, related, table},
    queries::{academic_record, read},
};

/// How many of the latest drops are looked at. The log has no index of them by course.
const MAX_DROPS: i64 = 10_000;

/// An enrollment that was deleted, as the log tells it.
struct Dropped {
    enrollment: Id,
    student: Id,
    course: Id,
    batch: i64,
}

/// In one `section`, or in all. Only the office is told, since each gives away a grade in another course.
pub async fn find(cx: &Context, section: Option<Id>) -> Result<Vec<LapsedPrerequisite>> {
    if !cx.actor.role()?.sees_everything() {
        return Ok(Vec::new());
    }
    let db = &mut *cx.borrow().await?;
    let among = Vec::from_iter(section.map(|id| related::in_sections(Kind::Enrollments, &[id])));
    let Some((check, among)) = prepare(cx, db, among).await? else { return Ok(Vec::new()) };

    let mut all = Vec::new();
    let enrolled = BTreeSet::from_iter(among.iter().map(|(_, student)| *student));
    let mut drops = latest_drops(db).await?;
    drops.retain(|one| check.is_needed(one.course) && enrolled.contains(&one.student));
    let (mut students, asked) = with_setbacks(db, &check, among).await?;
    students.extend(drops.iter().map(|one| one.student));
    for chunk in Vec::from_iter(students).chunks(chunk_size()) {
        let mut lapses = of_students(db, &check, chunk, &drops).await?;
        lapses.retain(|lapse| asked.contains(&lapse.enrollment));
        all.extend(not_overridden(db, lapses, &drops).await?);
    }
    all.sort_by_cached_key(|one| crate::fold(&one.student.name.to_string()));
    Ok(all)
}

/// The enrollments under way in courses that need others, each with its student.
type UnderWay = Vec<(Id, Id)>;

/// The check for the courses of the enrollments that are under way `among` these, if any needs another.
async fn prepare(
    cx: &Context,
    db: &mut Connection,
    mut among: Vec<Condition>,
) -> Result<Option<(LapseCheck<'static>, UnderWay)>> {
    let terms = read::bare_where(db, Kind::Terms, Condition::All(Vec::new())).await?;
    let mut terms = Vec::from_iter(terms.iter().filter_map(Term::from_record));
    let today = clock::today(cx.college());
    terms.retain(|term| Date::from_naive(today).is_some_and(|today| !term.has_ended(today)));
    let needy = "SELECT id FROM courses WHERE prerequisites IS NOT NULL";
    among.extend([
        Condition::ids(
            Slot::Value(Enrollment::TERM),
            &Vec::from_iter(terms.iter().map(|term| term.id)),
        ),
        Condition::InSubquery(Slot::Value(Enrollment::COURSE), Statement::fixed(needy)),
        Condition::IsNull(Slot::Value(Enrollment::GRADE)),
    ]);
    let columns = [Slot::Id, Slot::Value(Enrollment::STUDENT), Slot::Value(Enrollment::COURSE)];
    let rows = table(Kind::Enrollments).select(Select::of(columns, among)).rows(db).await?;
    if rows.is_empty() {
        return Ok(None);
    }
    let ids = Vec::from_iter(rows.iter().map(|row| Id(row[2].int())));
    let courses = read::bare_by_ids(db, Kind::Courses, &ids).await?;
    let courses = Vec::from_iter(courses.iter().filter_map(Course::from_record));
    let mut needs = of_courses(db, &courses).await?;
    let named = |course: Course| Some((course.id, (course.number, needs.remove(&course.id)?)));
    let check =
        LapseCheck::new(cx.college(), terms, courses.into_iter().filter_map(named).collect());
    Ok(Some((check, rows.iter().map(|row| (Id(row[0].int()), Id(row[1].int()))).collect())))
}

/// Those of the students who have a grade that is too low for some course. Few have, so only their
/// records need to be read whole.
async fn with_setbacks(
    db: &mut Connection,
    check: &LapseCheck<'_>,
    under_way: UnderWay,
) -> Result<(BTreeSet<Id>, BTreeSet<Id>)> {
    let (asked, students): (BTreeSet<Id>, BTreeSet<Id>) = under_way.into_iter().unzip();
    let [student, course, grade] =
        [Enrollment::STUDENT, Enrollment::COURSE, Enrollment::GRADE].map(Slot::Value);
    let mut found = BTreeSet::new();
    for chunk in Vec::from_iter(students).chunks(chunk_size()) {
        let safe = check.safe_grades().into_iter().map(|grade| Cell::Text(grade.into()));
        let doubtful = [Condition::IsNull(grade), Condition::one_of(grade, safe.collect())]
            .map(|condition| condition.negated_if(true));
        let theirs = [Condition::ids(student, chunk), Condition::All(doubtful.into())];
        let select = Select::of([student, course, grade], theirs);
        for row in table(Kind::Enrollments).select(select).rows(db).await? {
            let grade = Grade::spelled(&row[2].clone().into_text());
            if grade.is_some_and(|grade| check.falls_short(Id(row[1].int()), grade)) {
                found.insert(Id(row[0].int()));
            }
        }
    }
    Ok((found, asked))
}

/// The latest first.
async fn latest_drops(db: &mut Connection) -> Result<Vec<Dropped>> {
    let rows = changes::table
        .filter(changes::new_values.is_null().and(changes::kind.eq(Kind::Enrollments.slug())))
        .order(changes::batch_id.desc())
        .limit(MAX_DROPS)
        .select((changes::record_id, changes::batch_id, changes::old_values));
    let rows: Vec<(i64, i64, Option<String>)> = rows.load(db).await?;
    let dropped = |(enrollment, batch, old): (i64, i64, Option<String>)| {
        let old: HashMap<String, String> = serde_json::from_str(&old?).ok()?;
        let id = |key: &str| old.get(key)?.parse().ok();
        let (student, course) = (id(Enrollment::STUDENT)?, id(Enrollment::COURSE)?);
        Some(Dropped { enrollment: Id(enrollment), student, course, batch })
    };
    Ok(rows.into_iter().filter_map(dropped).collect())
}

async fn of_students(
    db: &mut Connection,
    check: &LapseCheck<'_>,
    ids: &[Id],
    drops: &[Dropped],
) -> Result<Vec<Lapse>> {
    let records = academic_record::of_students(db, ids).await?;
    let theirs = Condition::ids(Slot::Value(Permit::STUDENT), ids);
    let permits = read::bare_where(db, Kind::Permits, theirs).await?;
    let permits = Vec::from_iter(permits.iter().filter_map(Permit::from_record));
    let mut lapses = Vec::new();
    for student in read::bare_by_ids(db, Kind::Students, ids).await? {
        let Some(record) = records.get(&student.id) else { continue };
        let earned = student.values.of(Student::CREDITS_EARNED).credits().unwrap_or_default();
        let enrollments = Vec::from_iter(record.enrollments().cloned());
        let own = Vec::from_iter(permits.iter().copied().filter(|one| one.student == student.id));
        let dropped = drops.iter().filter(|one| one.student == student.id);
        let dropped = Vec::from_iter(dropped.map(|one| (one.enrollment, one.course)));
        lapses.extend(check.of_student((&student.link(), earned), &enrollments, &own, &dropped));
    }
    Ok(lapses)
}

/// Leaves out those whom the office let in by an override when the grade or the drop was there to be seen.
async fn not_overridden(
    db: &mut Connection,
    lapses: Vec<Lapse>,
    drops: &[Dropped],
) -> Result<Vec<LapsedPrerequisite>> {
    let overridden =
        last_writes(db, OVERRIDE, lapses.iter().map(|one| one.enrollment.0).collect()).await?;
    let graded =
        last_writes(db, Enrollment::GRADE, lapses.iter().map(|one| one.cause.0).collect()).await?;
    let is_news = |lapse: &Lapse| {
        let dropped = drops.iter().find(|one| one.enrollment == lapse.cause).map(|one| one.batch);
        let caused = dropped.max(graded.get(&lapse.cause.0).copied().flatten());
        overridden.get(&lapse.enrollment.0).is_none_or(|then| caused > *then)
    };
    Ok(lapses.into_iter().filter(is_news).map(|lapse| lapse.told).collect())
}

/// By enrollment: the last batch that gave it a value for `key`.
async fn last_writes(
    db: &mut Connection,
    key: &str,
    enrollments: Vec<i64>,
) -> Result<HashMap<i64, Option<i64>>> {
    let last = changes::table
        .filter(changes::kind.eq(Kind::Enrollments.slug()))
        .filter(changes::record_id.eq_any(enrollments))
        .filter(changes::new_values.like(format!("%\"{key}\":%")))
        .group_by(changes::record_id)
        .select((changes::record_id, dsl::max(changes::batch_id)));
    Ok(last.load::<(i64, Option<i64>)>(db).await?.into_iter().collect())
}
