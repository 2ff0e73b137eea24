//! Transcripts to hand out.

mod sheets;

use leptos::{
    either::{Either, EitherOf4},
    prelude::*,
};
use registrar_domain::{College, Kind, Line, ListQuery, Params, Result, TranscriptTotals};
use sheets::{Part, Sheet, address, sheets};

use crate::{
    pages::request::Visit,
    server_fns::last_lists,
    ui::{heading::Crumb, server_html::ServerHtml, widgets::SimpleTable},
};

pub async fn page(Visit { store, at, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (student, transcript) = store.transcript(at.record()?.1).await?;
    let as_left = Params::parse(last_lists::all().of(Kind::Students.slug())).at("");
    let crumbs = vec![list(as_left), Crumb(student.path(), student.name().to_string())];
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
    let back = list(query.clone().keep(|name| !name.starts_with("ids")).at(""));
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
                <div class="letterhead">
                    {college.logo_path().map(|path| view! { <img src=path alt="" /> })} <div>
                        <p class="college">{college.setting("name")}</p>
                        <p>{address(college)}</p>
                    </div>
                </div>
                <p>"Transcript"</p>
                <div>
                    <h2>{name}</h2>
                    {format!(" · {number}")}
                </div>
                <p>{format!("Page {page} of {pages}")}</p>
            </header>
            {parts.into_iter().map(|part| view! { <PrintedPart college part /> }).collect_view()}
        </article>
    }
}

#[component]
fn PrintedPart(college: &'static College, part: Part) -> impl IntoView {
    let term_figures = |(own, cumulative)| {
        view! {
            <FiguresLine college label="Term" figures=own />
            <FiguresLine college label="Cumulative" figures=cumulative />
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
                    {rows
                        .into_iter()
                        .map(|line| view! { <CourseRow college line /> })
                        .collect_view()}
                </SimpleTable>
                {figures.map(term_figures)}
            </section>
        }),
        Part::Closing { overall, key } => EitherOf4::D(view! {
            <div class="part overall">
                <FiguresLine college label="Overall" figures=overall />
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
fn FiguresLine(
    college: &'static College,
    label: &'static str,
    figures: TranscriptTotals,
) -> impl IntoView {
    let TranscriptTotals { attempted, earned, gpa } = figures;
    let gpa = gpa.map(|gpa| format!("GPA {}", college.number(&gpa.to_string())));
    view! {
        <p class="figures">
            <strong>{label}</strong>
            <span>{format!("Credits attempted {}", college.number(&attempted.to_string()))}</span>
            <span>{format!("Credits earned {}", college.number(&earned.to_string()))}</span>
            <span>{gpa.unwrap_or_else(|| "No GPA".into())}</span>
        </p>
    }
}

#[component]
fn CourseRow(college: &'static College, line: Line) -> impl IntoView {
    let Line { attempt, repeated, counted } = line;
    let remark = match (repeated, counted) {
        (false, _) => "",
        _ if attempt.grade.is_none() => "In progress",
        (true, true) => "Repeated, counted",
        (true, false) => "Repeated, not counted",
    };
    let grade = match attempt.grade {
        Some(grade) => Either::Left(college.grade(grade)),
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
            <td class="number">{college.number(&attempt.credits.to_string())}</td>
            <td>{grade}</td>
        </tr>
    }
}
