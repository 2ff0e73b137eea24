//! What the office has to do next.

use std::collections::HashSet;

use registrar_domain::{
    Date, Id, Kind, ListQuery, MissingGrades, Params, Section, Term, ToDoItem, academic_calendar,
    registration::Window,
};

use super::{head_counts, terms};
use crate::{
    Result,
    context::Context,
    mapping::{
        Condition, Slot,
        related::{self, Members},
    },
    queries::{accounts, list, read, registration::student},
};

pub async fn to_do_items(cx: &Context) -> Result<Vec<ToDoItem>> {
    let (role, mut to_do_items) = (cx.actor.role()?, Vec::new());
    if let Some(student) = accounts::own_student(cx).await? {
        return for_student(cx, student).await;
    } else if !role.edits() {
        return Ok(to_do_items);
    }
    let mut add = |is_due: bool, text: String, path: String| {
        to_do_items.extend(is_due.then_some(ToDoItem { text, path }))
    };
    let today = terms::today(cx)?;
    let mut terms = terms::typed(&mut *cx.borrow().await?).await?;
    terms.sort_by_key(|term| term.end_date);
    let ungraded = head_counts::ungraded_by_term(&mut *cx.borrow().await?).await?;
    for term in terms.iter().rev().filter(|term| term.has_ended(today)) {
        let count = ungraded.get(&Some(term.id)).copied().unwrap_or(0);
        let missing = MissingGrades::new(Some(term), count, today, cx.shared.settings.grading_days);
        let enrollments = Kind::Enrollments.counted(count);
        let text =
            format!("Collect the grades for {enrollments} in {}, which has ended", term.name);
        add(count > 0, text, missing.list_path());
    }
    for (kind, query, [before, after]) in [
        (Kind::Students, "hold.empty=false", ["Follow up ", " with a hold"]),
        (Kind::Courses, "instructors.empty=true", ["Find an instructor for ", ""]),
    ] {
        let count = list::count(cx, &ListQuery::parse(kind, &Params::parse(query))?).await?;
        add(
            count > 0,
            format!("{before}{}{after}", kind.counted(count)),
            format!("/{kind}?{query}"),
        );
    }
    for ToDoItem { text, path } in untaught_sections(cx, &terms, today).await? {
        add(true, text, path);
    }
    let has_sections = list::count(cx, &ListQuery::all(Kind::Sections)).await? > 0;
    let next_term = academic_calendar::next_term(&terms, today);
    add(next_term.is_none(), "Add the next term".into(), "/terms".into());
    if let Some(term) = next_term.filter(|_| has_sections) {
        for ToDoItem { text, path } in for_term(cx, term.id).await?.into_iter().take(1) {
            add(true, format!("{}: {text}", term.name), path);
        }
    }
    if role.administers() {
        add(
            cx.college().setting("name").is_empty(),
            "Give the college's name, for its transcripts".into(),
            "/settings".into(),
        );
        add(
            accounts::all(cx).await?.len() == 1,
            "Add accounts for your colleagues".into(),
            "/accounts".into(),
        );
    }
    Ok(to_do_items)
}

/// A line for each term, running or to come, in which nobody could grade some section. It counts all
/// the sections that name no instructor, since those are what its list has.
async fn untaught_sections(cx: &Context, terms: &[Term], today: Date) -> Result<Vec<ToDoItem>> {
    let (db, mut items) = (&mut *cx.borrow().await?, Vec::new());
    let assignments = related::course_assignments(db).await?;
    let assigned: HashSet<Id> = assignments.into_iter().map(|(course, _)| course).collect();
    for term in terms.iter().filter(|term| !term.has_ended(today)) {
        let in_term = Condition::ids(Slot::Value(Section::TERM), &[term.id]);
        let untaught =
            related::having(Kind::Sections, Section::INSTRUCTORS, Members::Any).negated_if(true);
        let sections =
            read::bare_where(db, Kind::Sections, Condition::All(vec![in_term, untaught])).await?;
        let mut courses = sections.iter().filter_map(|one| one.values.of(Section::COURSE).id());
        if courses.any(|course| !assigned.contains(&course)) {
            let count = Kind::Sections.counted(sections.len() as u64);
            items.push(ToDoItem {
                text: format!("Find an instructor for {count} in {}", term.name),
                path: format!("/sections?term={}&instructors.empty=true", term.id),
            });
        }
    }
    Ok(items)
}

pub async fn for_term(cx: &Context, id: Id) -> Result<Vec<ToDoItem>> {
    let (record, today) = (read::get(cx, Kind::Terms, id).await?, terms::today(cx)?);
    if !cx.actor.role()?.edits() {
        return Ok(Vec::new());
    }
    let Some(term) = Term::from_record(&record).filter(|term| !term.has_ended(today)) else {
        return Ok(Vec::new());
    };
    let item = |text: &str, path| ToDoItem { text: text.into(), path };
    let own = list::count(
        cx,
        &ListQuery::parse(Kind::Sections, &Params::default().with(Section::TERM, id))?,
    )
    .await?;
    let has_window = term.registration_opens.is_some() || term.registration_closes.is_some();
    Ok(if own == 0 {
        let has_others = list::count(cx, &ListQuery::all(Kind::Sections)).await? > 0;
        let copy =
            has_others.then(|| item("Copy another term's sections", format!("/terms/{id}/copy")));
        let others = [
            item("Import a schedule", "/import?kind=sections".into()),
            item("Add the first section", format!("/sections/new?term={id}&from=terms/{id}")),
        ];
        copy.into_iter().chain(others).collect()
    } else {
        Vec::from_iter(
            (!has_window).then(|| {
                item("Say when registration opens and closes", format!("/terms/{id}/edit"))
            }),
        )
    })
}

async fn for_student(cx: &Context, student: Id) -> Result<Vec<ToDoItem>> {
    let (snapshot, me) = student::registration(cx, student, &[]).await?;
    let hold = (!me.hold.is_empty())
        .then(|| (format!("You have a hold: {}", me.hold), Kind::Students.record_path(student)));
    let windows = snapshot.periods.iter().filter(|term_state| term_state.window != Window::Closed);
    let windows = windows.map(|term_state| {
        (
            term_state.window_in_words_for(cx.college()),
            format!("/registration?term={}", term_state.term.id),
        )
    });
    let always = [
        ("Your timetable".into(), "/timetable".into()),
        ("Your transcript".into(), format!("/students/{student}/transcript")),
        ("Your record".into(), Kind::Students.record_path(student)),
    ];
    Ok(hold
        .into_iter()
        .chain(windows)
        .chain(always)
        .map(|(text, path)| ToDoItem { text, path })
        .collect())
}
