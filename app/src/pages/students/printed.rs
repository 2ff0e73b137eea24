//! Transcripts to hand out.
//!
//! They are cut into pages here. A browser cannot number each student's pages apart, and most cannot
//! put a name on every page. So each part says about how many lines it takes, erring high, and
//! style/print.css gives every line the same height.

use leptos::prelude::*;
use registrar_domain::{
    College, Date, Kind, Line, ListQuery, Record, Result, Shape, TermRecord, Transcript,
};

use super::{grade_key::grade_key, transcript::figures};
use crate::{
    pages::request::Visit,
    ui::{
        heading::Crumb,
        server_html::ServerHtml,
        widgets::{anchor, muted, simple_table},
    },
};

/// Of the 47 that fit on Letter paper, which is shorter than A4.
const PAGE_LINES: usize = 44;
/// A longer term goes on under a second heading.
const TERM_LINES: usize = 24;
/// Letters across A4, which is narrower than Letter: in all, and in the column of courses.
const WIDTH: (usize, usize) = (80, 44);

/// A part that stays on one page, and its lines.
type Block = (usize, AnyView);

pub async fn page(Visit { store, at, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (student, transcript) = store.transcript(at.record()?.1).await?;
    let crumbs = vec![list(String::new()), Crumb(student.path(), student.name().to_string())];
    let sheets = sheets(store.shape(Kind::Students), store.today(), &student, transcript);
    Ok(ServerHtml::new("Transcript", crumbs, to_print(store.college(), None, sheets)))
}

/// Of the students that the same parameters list.
pub async fn list_page(Visit { store, query, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (shape, today) = (store.shape(Kind::Students), store.today());
    let all = store.transcripts(ListQuery::of(shape, query)?).await?;
    let count = Kind::Students.counted(all.len() as u64);
    let sheets = all
        .into_iter()
        .flat_map(|(student, transcript)| sheets(shape, today, &student, transcript));
    let back = list(query.clone().with("ids", "").at(""));
    Ok(ServerHtml::new(
        "Transcripts",
        vec![back],
        to_print(shape.college, Some(count), sheets.collect()),
    ))
}

fn list(query: String) -> Crumb {
    Crumb(Kind::Students.path() + &query, Kind::Students.title().into())
}

fn to_print(college: &College, count: Option<String>, sheets: Vec<AnyView>) -> AnyView {
    let pages = format!("{} page{}", sheets.len(), if sheets.len() == 1 { "" } else { "s" });
    let unnamed = college
        .setting("name")
        .is_empty()
        .then_some("The college has no name yet: an administrator gives it under Settings.");
    view! {
        <div class="buttons">
            <button type="button" class="primary js-only" data-print>
                "Print"
            </button>
            <span class="muted">{count.map(|count| format!("{count}, "))}{pages}". "{unnamed}</span>
        </div>
        <div class="sheets">{sheets}</div>
    }
    .into_any()
}

fn sheets(
    shape: Shape,
    today: Option<Date>,
    student: &Record,
    transcript: Transcript,
) -> Vec<AnyView> {
    let college = shape.college;
    let (name, number) = (student.name().to_string(), student.values.of("number").to_string());
    let address = Vec::from_iter(college.setting("address").lines()).join(" · ");
    let header_lines = lines(college.setting("name"), 50)
        + lines(&address, 60)
        + lines(&format!("{name} {number}"), 55)
        + 2;
    let mut blocks = about(shape, today, student);
    let has_repeats =
        transcript.terms.iter().flat_map(|term| &term.lines).any(|line| line.repeated);
    blocks.extend(
        transcript
            .terms
            .is_empty()
            .then(|| (2, view! { <p class="part">"There are no enrollments yet."</p> }.into_any())),
    );
    blocks.extend(transcript.terms.into_iter().flat_map(term));
    let key = grade_key(&college.grading, has_repeats);
    let closing = view! {
        <div class="part overall">{figures("Overall", transcript.cumulative)}</div>
        <p class="part key">
            <strong>"Grade key. "</strong>
            {key.clone()}
        </p>
        <div class="signing">
            <span>"Registrar's signature"</span>
            <span>"Date"</span>
        </div>
    };
    blocks.push((9 + lines(&key, WIDTH.0), closing.into_any()));

    let pages = packed(blocks, PAGE_LINES - header_lines);
    let (count, hold) = (pages.len(), student.values.of("hold"));
    let sheet = |(at, blocks): (usize, Vec<AnyView>)| {
        let warning = (at == 0 && !hold.is_empty())
            .then(|| view! { <p class="banner hold">{format!("{name} has a hold: {hold}")}</p> });
        view! {
            {warning}
            <article class="sheet transcript">
                <header>
                    <div>
                        <p class="college">{college.setting("name").to_owned()}</p>
                        <p>{address.clone()}</p>
                    </div>
                    <p>"Transcript"</p>
                    <div>
                        <h2>{name.clone()}</h2>
                        {format!(" · {number}")}
                    </div>
                    <p>{format!("Page {} of {count}", at + 1)}</p>
                </header>
                {blocks}
            </article>
        }
        .into_any()
    };
    pages.into_iter().enumerate().map(sheet).collect()
}

/// Each group takes as many as fit into `room`, and at least one.
fn packed<T>(items: impl IntoIterator<Item = (usize, T)>, room: usize) -> Vec<Vec<T>> {
    let (mut groups, mut used) = (Vec::<Vec<T>>::new(), 0);
    for (lines, item) in items {
        match groups.last_mut().filter(|_| used + lines <= room) {
            Some(group) => group.push(item),
            None => {
                groups.push(vec![item]);
                used = 0;
            }
        }
        used += lines;
    }
    groups
}

/// Capitals are wider than other letters, and those of East Asia wider still.
fn lines(text: &str, width: usize) -> usize {
    let quarters = |c: char| {
        if c >= '\u{1100}' {
            8
        } else if c.is_uppercase() {
            5
        } else {
            4
        }
    };
    text.split('\n')
        .map(|line| line.chars().map(quarters).sum::<usize>().div_ceil(4 * width).max(1))
        .sum()
}

/// The date of issue, and the student's fields that are chosen for transcripts.
fn about(shape: Shape, today: Option<Date>, student: &Record) -> Vec<Block> {
    let mut blocks = Vec::new();
    let is_chosen = |key| {
        ["number", "enrollment_date"].contains(&key)
            || shape.custom(key).is_some_and(|field| field.on_transcripts)
    };
    let chosen = shape.fields().iter().filter(|field| is_chosen(field.key));
    let chosen =
        chosen.map(|field| (field.label, shape.shown(field, student.values.of(field.key))));
    for (label, value) in chosen.chain(today.map(|today| ("Date of issue", today.to_string()))) {
        // A long text may need more than one page.
        let pieces = value
            .lines()
            .flat_map(|line| packed(line.split_inclusive(' ').map(|word| (word.len(), word)), 800));
        for (at, piece) in pieces.map(|words| words.concat()).enumerate() {
            let label = if at == 0 { label } else { "" };
            let height = lines(&piece, 55).max(lines(label, 22));
            blocks.push((
                height,
                view! {
                    <p class="fact">
                        <span class="muted">{label}</span>
                        <span>{piece}</span>
                    </p>
                }
                .into_any(),
            ));
        }
    }
    blocks
}

fn term(TermRecord { term, lines: all, figures: own, cumulative }: TermRecord) -> Vec<Block> {
    let name = term.map_or("No term".into(), |term| term.name.to_string());
    let height = |line: &Line| lines(&line.attempt.course.name.main, WIDTH.1);
    let parts = packed(all.into_iter().map(|line| (height(&line), line)), TERM_LINES);
    let last = parts.len().saturating_sub(1);
    let row = |Line { attempt, repeated, counted }: Line| {
        let remark = match (repeated, counted) {
            (false, _) => "",
            (true, true) => "Repeated, counted",
            (true, false) => "Repeated, not counted",
        };
        vec![
            anchor(Kind::Courses.record_path(attempt.course.id), attempt.course.name.to_string()),
            muted(remark),
            attempt.credits.to_string().into_any(),
            attempt.grade.map_or_else(|| muted("No grade"), |grade| grade.to_string().into_any()),
        ]
    };
    let part = |(at, rows): (usize, Vec<Line>)| {
        let title = if at == 0 { name.clone() } else { format!("{name}, continued") };
        let used = 4 + lines(&title, WIDTH.0) + rows.iter().map(height).sum::<usize>();
        let section = view! {
            <section class="part">
                <h3>{title}</h3>
                {simple_table(&["Course", "Note", "#Credits", "Grade"], rows.into_iter().map(row))}
                {(at == last).then(|| (figures("Term", own), figures("Cumulative", cumulative)))}
            </section>
        };
        (used, section.into_any())
    };
    parts.into_iter().enumerate().map(part).collect()
}
