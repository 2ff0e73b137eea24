//! The one preview of whole workbooks: what each sheet became, what will be added, and then only what
//! needs a decision.

mod inputs;
mod posted;
mod problems;
mod proposals;
mod sheets;

use leptos::prelude::*;
pub use posted::posted_decisions;
use registrar_domain::{College, grouped};
use registrar_store::{
    Stage, Upload,
    whole::{Bundle, Report, SheetReport},
};

use super::{
    disputes::FileDisputes,
    mapping::date_order,
    questions::{DecimalMarkChoice, FileQuestions},
};
use crate::{
    pages::history::removals::undo_button,
    ui::{
        views::CollectAny,
        widgets::{alert, button_link, hidden, simple_table},
    },
};

pub fn view(
    college: &'static College,
    id: &str,
    upload: &Upload,
    bundle: &Bundle,
    overriding: AnyView,
) -> AnyView {
    let stopped = if let Stage::Stopped(why) = &upload.stage { Some(alert(why)) } else { None };
    let report = match &bundle.report {
        Some(report) if report.written => return imported(report),
        Some(report) => report,
        None => {
            return view! {
                {stopped}
                <form class="buttons" method="post" action="/import/run">
                    {hidden("upload", id)}
                    {button_link("/import", "Choose another file")}
                    <button>"Try again"</button>
                </form>
            }
            .into_any();
        }
    };
    let first_decision = if report.disputes.open > 0 { "#conflicts" } else { "#decisions" };
    let news = match report.is_overtaken {
        _ if stopped.is_some() => stopped,
        true if bundle.is_revised => Some(alert(
            "Nothing is imported yet. The preview now has your changes: look it over, and press Import.",
        )),
        true => Some(alert(
            "Nothing was imported, because someone has changed records since the preview. This is what it would do now.",
        )),
        false if report.is_clean() => None,
        false => Some(
            view! {
                <p class="banner" role="alert">
                    "Nothing is imported while something "
                    <a href=first_decision rel="external">
                        "needs a decision"
                    </a>
                    "."
                </p>
            }
            .into_any(),
        ),
    };
    let details =
        report.sheets.iter().filter_map(|sheet| sheets::details(college, sheet, &bundle.decisions));
    let dates =
        (!problems::asks_date_order(report)).then(|| date_order(bundle.decisions.date_order));
    // Enter presses the first button, which therefore only previews.
    view! {
        <form class="stack whole" method="post" action="/import/run">
            {hidden("upload", id)}
            {hidden("accepted", &report.fingerprint)}
            <button hidden>"Update the preview"</button>
            {news}
            <FileQuestions questions=report.questions.clone() choices=upload.choices.clone() />
            <section class="stack">
                <h2>"What each sheet became"</h2>
                {sheets::overview(report)}
            </section>
            <section class="stack">
                <h2>"What will be added"</h2>
                <p class="additions">{sentence(report)}</p>
                {proposals::view(report)}
            </section>
            {changes(report, "What will be changed")}
            <FileDisputes disputes=report.disputes.clone() prefer=upload.choices.merge.prefer />
            {problems::view(college, report, &bundle.decisions)}
            {overriding}
            <section class="stack">
                <h2>"How each sheet was read"</h2>
                {details.collect_any()}
                <div class="fields">
                    {dates} <DecimalMarkChoice has_commas=upload.choices.has_decimal_commas />
                </div>
            </section>
            <div class="buttons">
                <button class="primary" name="write" value="yes">
                    "Import"
                </button>
                <button>"Update the preview"</button>
                <span class="muted">
                    "Nothing is written until you import, and one Undo takes it all back."
                </span>
            </div>
        </form>
    }
    .into_any()
}

fn sentence(report: &Report) -> String {
    if report.added.is_empty() && report.assigned == 0 {
        "No new records.".into()
    } else {
        format!("{}.", report.additions())
    }
}

/// To the records that were there before.
fn changes(report: &Report, title: &'static str) -> Option<AnyView> {
    let of_sheet = |sheet: &SheetReport| {
        let line = |(row, name, what): &(u64, String, String)| {
            [format!("{}, row {row}", sheet.name), name.clone(), what.clone()]
                .map(IntoAny::into_any)
                .into()
        };
        Vec::from_iter(sheet.changes().map(line))
    };
    let lines: Vec<Vec<AnyView>> = report.sheets.iter().flat_map(of_sheet).collect();
    let more = report.changed().saturating_sub(lines.len() as u64);
    (report.changed() > 0).then(|| {
        view! {
            <section class="stack">
                <h2>{title}</h2>
                <div class="chart-table log" tabindex="0">
                    {simple_table(&["Where", "Record", "What"], lines)}
                </div>
                {(more > 0).then(|| view! { <p>{format!("… and {} more.", grouped(more))}</p> })}
            </section>
        }
        .into_any()
    })
}

fn imported(report: &Report) -> AnyView {
    let line = |sheet: &SheetReport| {
        let outcome = sheet.outcome(true);
        let unlinked =
            (sheet.unlinked > 0).then(|| format!("; links left out: {}", grouped(sheet.unlinked)));
        let list = sheet.kind.map(|kind| view! { <a href=kind.path()>{kind.title()}</a> });
        vec![
            sheet.name.clone().into_any(),
            list.into_any(),
            view! { {outcome} {unlinked} }.into_any(),
        ]
    };
    let taken = report
        .proposals
        .iter()
        .filter(|proposal| proposal.answer.is_taken && proposal.problem.is_none());
    let done = match report.changed() {
        changed @ 1.. if report.added.is_empty() && report.assigned == 0 => {
            format!(
                "changes to {} record{}.",
                grouped(changed),
                if changed == 1 { "" } else { "s" }
            )
        }
        _ => sentence(report),
    };
    view! {
        <section class="stack report">
            <h2>{format!("Imported: {done}")}</h2>
            <div class="buttons">
                <a class="button primary" href="/">
                    "See the records"
                </a>
                {report.batch.map(|batch| undo_button(batch, "/", "Undo this import"))}
            </div>
            {simple_table(&["Sheet", "List", "Result"], report.sheets.iter().map(line))}
            {super::notes(taken.map(|proposal| proposal.in_words()))
                .map(|list| {
                    view! {
                        <h3>"The proposals that were carried out"</h3>
                        {list}
                    }
                })}
        </section>
        {changes(report, "What was changed")}
        <FileDisputes disputes=report.disputes.clone() prefer=None is_imported=true />
    }
    .into_any()
}
