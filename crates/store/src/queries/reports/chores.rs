//! What the office has to do next.

use registrar_domain::{Chore, Date, Id, Kind, ListQuery, Params, Record, registration::Window};

use super::{
    all,
    heads::{self, Among},
    size, transcript,
};
use crate::{
    Result,
    context::Context,
    database::clock,
    queries::{accounts, list, read, registration::student},
};

pub async fn chores(cx: &Context) -> Result<Vec<Chore>> {
    let (role, mut chores) = (cx.actor.role()?, Vec::new());
    if let Some(student) = accounts::own_student(cx).await? {
        return own_chores(cx, student).await;
    } else if !role.edits() {
        return Ok(chores);
    }
    let mut add = |is_due: bool, text: String, path: String| {
        chores.extend(is_due.then_some(Chore { text, path }))
    };
    let today = Date::from_naive(clock::today(cx.college()));
    let date = |term: &Record, key| term.values.of(key).date();
    let terms = all(&mut *cx.borrow().await?, Kind::Terms).await?;
    let ended = terms
        .iter()
        .filter(|term| date(term, "end_date") < today)
        .max_by_key(|term| date(term, "end_date"));
    if let Some(term) = ended {
        let heads = heads::heads(&mut *cx.borrow().await?, &cx.actor, Among::Term(term.id)).await?;
        let missing: u64 = heads.into_values().map(|heads| size(heads.ungraded)).sum();
        let text = format!(
            "Collect the grades for {} in {}, which has ended",
            Kind::Enrollments.counted(missing),
            term.name()
        );
        add(missing > 0, text, format!("/enrollments?term={}&grade=none&sort=course", term.id));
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
    let has_sections = list::count(cx, &ListQuery::all(Kind::Sections)).await? > 0;
    let is_planned = terms.iter().any(|term| date(term, "start_date") > today);
    add(!is_planned, "Add the next term".into(), "/terms".into());
    let coming = terms
        .iter()
        .filter(|term| date(term, "start_date") > today)
        .min_by_key(|term| date(term, "start_date"));
    if let Some(term) = coming.filter(|_| has_sections) {
        for Chore { text, path } in term_chores(cx, term.id).await?.into_iter().take(1) {
            add(true, format!("{}: {text}", term.name()), path);
        }
    }
    if role.administers() {
        add(
            cx.college().setting("name").is_empty(),
            "Give the college's name, for its transcripts".into(),
            "/settings".into(),
        );
        add(
            accounts::accounts(cx).await?.len() == 1,
            "Add accounts for your colleagues".into(),
            "/accounts".into(),
        );
    }
    Ok(chores)
}

pub async fn term_chores(cx: &Context, term: Id) -> Result<Vec<Chore>> {
    let record = read::get(cx, Kind::Terms, term).await?;
    if !cx.actor.role()?.edits() || record.values.of("end_date").date() < transcript::today(cx) {
        return Ok(Vec::new());
    }
    let chore = |text: &str, path| Chore { text: text.into(), path };
    let own =
        list::count(cx, &ListQuery::parse(Kind::Sections, &Params::default().with("term", term))?)
            .await?;
    let has_window = ["registration_opens", "registration_closes"]
        .iter()
        .any(|key| !record.values.of(key).is_empty());
    Ok(if own == 0 {
        let has_others = list::count(cx, &ListQuery::all(Kind::Sections)).await? > 0;
        let copy = has_others
            .then(|| chore("Copy another term's sections", format!("/terms/{term}/copy")));
        let others = [
            chore("Import a schedule", "/import?kind=sections".into()),
            chore("Add the first section", format!("/sections/new?term={term}&from=terms/{term}")),
        ];
        copy.into_iter().chain(others).collect()
    } else {
        Vec::from_iter((!has_window).then(|| {
            chore("Say when registration opens and closes", format!("/terms/{term}/edit"))
        }))
    })
}

async fn own_chores(cx: &Context, student: Id) -> Result<Vec<Chore>> {
    let (desk, me) = student::registration(cx, student, &[]).await?;
    let hold = (!me.hold.is_empty())
        .then(|| (format!("You have a hold: {}", me.hold), Kind::Students.record_path(student)));
    let windows = desk.periods.iter().filter(|period| period.window != Window::Closed);
    let windows = windows
        .map(|period| (period.window_in_words(), format!("/registration?term={}", period.term.id)));
    let always = [
        ("Your timetable".into(), "/timetable".into()),
        ("Your transcript".into(), format!("/students/{student}/transcript")),
        ("Your record".into(), Kind::Students.record_path(student)),
    ];
    Ok(hold
        .into_iter()
        .chain(windows)
        .chain(always)
        .map(|(text, path)| Chore { text, path })
        .collect())
}
