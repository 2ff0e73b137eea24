//! Transcripts to hand out.
//!
//! They are cut into pages here. A browser cannot number each student's pages apart, and most cannot
//! put a name on every page. So each part says about how many lines it takes, erring high, and
//! style/print.css gives every line the same height.

use leptos::{
    either::{Either, EitherOf4},
    prelude::*,
};
use registrar_domain::{
    College, Date, Kind, Line, ListQuery, Record, Result, Shape, Student, TermRecord, Transcript,
    TranscriptTotals,
};

use super::{grade_key::grade_key, transcript::FiguresLine};
use crate::{
    pages::request::Visit,
    ui::{heading::Crumb, server_html::ServerHtml, widgets::SimpleTable},
};

/// Of the 47 that fit on Letter paper, which is shorter than A4.
const PAGE_LINES: usize = 44;
/// A longer term goes on under a second heading.
const TERM_LINES: usize = 24;
/// Letters across A4, which is narrower than Letter: in all, and in the column of courses.
const WIDTH: (usize, usize) = (80, 44);

/// A part that stays on one page.
enum Part {
    Fact {
        label: &'static str,
        text: String,
    },
    NoEnrollments,
    /// Only a term's last part has its own figures and the cumulative ones.
    Term {
        title: String,
        rows: Vec<Line>,
        figures: Option<(TranscriptTotals, TranscriptTotals)>,
    },
    Closing {
        overall: TranscriptTotals,
        key: String,
    },
}

/// A part, after the number of its lines.
type Block = (usize, Part);

/// One page of a student's transcript.
struct Sheet {
    name: String,
    number: String,
    /// Only on their first page.
    hold: Option<String>,
    page: usize,
    pages: usize,
    parts: Vec<Part>,
}

pub async fn page(Visit { store, at, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (student, transcript) = store.transcript(at.record()?.1).await?;
    let crumbs = vec![list(String::new()), Crumb(student.path(), student.name().to_string())];
    let sheets = sheets(store.shape(Kind::Students), store.today(), &student, transcript);
    Ok(ServerHtml::new("Transcript", crumbs, view! { <Printout college=store.college() sheets /> }))
}

/// Of the students that the same parameters list.
pub async fn list_page(Visit { store, query, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (shape, today) = (store.shape(Kind::Students), store.today());
    let all = store.transcripts(ListQuery::of(shape, query)?).await?;
    let count = Kind::Students.counted(all.len() as u64);
    let sheets = all
        .into_iter()
        .flat_map(|(student, transcript)| sheets(shape, today, &student, transcript))
        .collect();
    let back = list(query.clone().with("ids", "").at(""));
    let printout = view! { <Printout college=shape.college count sheets /> };
    Ok(ServerHtml::new("Transcripts", vec![back], printout))
}

fn list(query: String) -> Crumb {
    Crumb(Kind::Students.path() + &query, Kind::Students.title().into())
}

#[component]
fn Printout(
    college: &'static College,
    #[prop(optional)] count: Option<String>,
    sheets: Vec<Sheet>,
) -> impl IntoView {
    let pages = format!("{} page{}", sheets.len(), if sheets.len() == 1 { "" } else { "s" });
    let unnamed = college
        .setting("name")
        .is_empty()
        .then_some("The college has no name yet: an administrator gives it under Settings.");
    let sheets = sheets.into_iter().map(|sheet| view! { <PrintedSheet college sheet /> });
    view! {
        <div class="buttons">
            <button type="button" class="primary js-only" data-print>
                "Print"
            </button>
            <span class="muted">{count.map(|count| format!("{count}, "))}{pages}". "{unnamed}</span>
        </div>
        <div class="sheets">{sheets.collect_view()}</div>
    }
}

#[component]
fn PrintedSheet(college: &'static College, sheet: Sheet) -> impl IntoView {
    let Sheet { name, number, hold, page, pages, parts } = sheet;
    let warning = hold.map(|hold| format!("{name} has a hold: {hold}"));
    view! {
        {warning.map(|warning| view! { <p class="banner hold">{warning}</p> })}
        <article class="sheet transcript">
            <header>
                <div>
                    <p class="college">{college.setting("name")}</p>
                    <p>{address(college)}</p>
                </div>
                <p>"Transcript"</p>
                <div>
                    <h2>{name}</h2>
                    {format!(" · {number}")}
                </div>
                <p>{format!("Page {page} of {pages}")}</p>
            </header>
            {parts.into_iter().map(|part| view! { <PrintedPart part /> }).collect_view()}
        </article>
    }
}

#[component]
fn PrintedPart(part: Part) -> impl IntoView {
    let term_figures = |(own, cumulative)| {
        view! {
            <FiguresLine label="Term" figures=own />
            <FiguresLine label="Cumulative" figures=cumulative />
        }
    };
    match part {
        Part::Fact { label, text } => EitherOf4::A(view! {
            <p class="fact">
                <span class="muted">{label}</span>
                <span>{text}</span>
            </p>
        }),
        Part::NoEnrollments => {
            EitherOf4::B(view! { <p class="part">"There are no enrollments yet."</p> })
        }
        Part::Term { title, rows, figures } => EitherOf4::C(view! {
            <section class="part">
                <h3>{title}</h3>
                <SimpleTable headers=[
                    "Course",
                    "Note",
                    "#Credits",
                    "Grade",
                ]>
                    {rows.into_iter().map(|line| view! { <CourseRow line /> }).collect_view()}
                </SimpleTable>
                {figures.map(term_figures)}
            </section>
        }),
        Part::Closing { overall, key } => EitherOf4::D(view! {
            <div class="part overall">
                <FiguresLine label="Overall" figures=overall />
            </div>
            <p class="part key">
                <strong>"Grade key. "</strong>
                {key}
            </p>
            <div class="signing">
                <span>"Registrar's signature"</span>
                <span>"Date"</span>
            </div>
        }),
    }
}

#[component]
fn CourseRow(line: Line) -> impl IntoView {
    let Line { attempt, repeated, counted } = line;
    let remark = match (repeated, counted) {
        (false, _) => "",
        (true, true) => "Repeated, counted",
        (true, false) => "Repeated, not counted",
    };
    let grade = match attempt.grade {
        Some(grade) => Either::Left(grade.to_string()),
        None => Either::Right(view! { <span class="muted">"No grade"</span> }),
    };
    view! {
        <tr>
            <td>
                <a href=Kind::Courses
                    .record_path(attempt.course.id)>{attempt.course.name.to_string()}</a>
            </td>
            <td>
                <span class="muted">{remark}</span>
            </td>
            <td class="number">{attempt.credits.to_string()}</td>
            <td>{grade}</td>
        </tr>
    }
}

fn address(college: &College) -> String {
    Vec::from_iter(college.setting("address").lines()).join(" · ")
}

fn sheets(
    shape: Shape,
    today: Option<Date>,
    student: &Record,
    transcript: Transcript,
) -> Vec<Sheet> {
    let college = shape.college;
    let (name, number) =
        (student.name().to_string(), student.values.of(Student::NUMBER).to_string());
    let header_lines = lines(college.setting("name"), 50)
        + lines(&address(college), 60)
        + lines(&format!("{name} {number}"), 55)
        + 2;
    let mut blocks = about(shape, today, student);
    let has_repeats =
        transcript.terms.iter().flat_map(|term| &term.lines).any(|line| line.repeated);
    blocks.extend(transcript.terms.is_empty().then_some((2, Part::NoEnrollments)));
    blocks.extend(transcript.terms.into_iter().flat_map(term));
    let key = grade_key(&college.grading, has_repeats);
    blocks.push((9 + lines(&key, WIDTH.0), Part::Closing { overall: transcript.cumulative, key }));

    let all = packed(blocks, PAGE_LINES - header_lines);
    let (pages, hold) = (all.len(), student.values.of(Student::HOLD));
    let sheet = |(parts, page)| Sheet {
        name: name.clone(),
        number: number.clone(),
        hold: (page == 1 && !hold.is_empty()).then(|| hold.to_string()),
        page,
        pages,
        parts,
    };
    all.into_iter().zip(1..).map(sheet).collect()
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
            blocks.push((height, Part::Fact { label, text: piece }));
        }
    }
    blocks
}

fn term(TermRecord { term, lines: all, figures: own, cumulative }: TermRecord) -> Vec<Block> {
    let name = term.map_or("No term".into(), |term| term.name.to_string());
    let height = |line: &Line| lines(&line.attempt.course.name.main, WIDTH.1);
    let parts = packed(all.into_iter().map(|line| (height(&line), line)), TERM_LINES);
    let last = parts.len().saturating_sub(1);
    let part = |(at, rows): (usize, Vec<Line>)| {
        let title = if at == 0 { name.clone() } else { format!("{name}, continued") };
        let used = 4 + lines(&title, WIDTH.0) + rows.iter().map(height).sum::<usize>();
        (used, Part::Term { title, rows, figures: (at == last).then_some((own, cumulative)) })
    };
    parts.into_iter().enumerate().map(part).collect()
}
