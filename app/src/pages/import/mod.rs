//! Importing in the browser: upload, columns, preview, and the result.

mod disputes;
pub mod mapping;
pub mod questions;
pub mod whole;

use leptos::prelude::*;
use registrar_domain::{
    Error, ImportReport, Kind, ListQuery, Params, Result, Role, grouped, registration::OVERRIDE,
    text::listed,
};
use registrar_store::{Stage, Upload};

use self::{disputes::FileDisputes, mapping::mapping, questions::FileQuestions};
use super::{history::removals::undo_button, request::Visit};
use crate::ui::{
    forms::Again,
    heading::Crumb,
    server_html::ServerHtml,
    widgets::{alert, button_link, hidden, options, simple_table},
};
use crate::{editor::overriding::reason_input, ui::views::CollectAny};

pub async fn page(Visit { store, query, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    store.actor().must(Role::edits)?;
    let Some(id) = query.get("upload") else { return Ok(upload_form(query, again)) };
    let upload = store.upload(id).await?;
    let crumbs = vec![Crumb("/import".into(), "Import".into())];
    let mut sheets =
        upload.whole.iter().flat_map(|bundle| &bundle.report).flat_map(|report| &report.sheets);
    let enrolls = upload.kind == Some(Kind::Enrollments)
        || sheets.any(|sheet| sheet.kind == Some(Kind::Enrollments));
    let has_sections = store.count(&ListQuery::all(Kind::Sections)).await? > 0;
    let overriding =
        (enrolls && has_sections).then(|| reason_input(query.of(OVERRIDE), drop)).into_any();
    if let Some(bundle) = &upload.whole {
        return Ok(ServerHtml::new(
            upload.file_name.clone(),
            crumbs,
            whole::view(store.college(), id, &upload, bundle, overriding),
        ));
    }
    let columns = match upload.kind.filter(|_| !upload.is_done()) {
        Some(kind) => Some((kind, store.survey_upload(id, kind).await.map_err(Error::from))),
        None => None,
    };
    let result = match &upload.stage {
        Stage::Uploaded => match &columns {
            Some((_, Ok(survey))) => {
                let asked = survey.questions.iter().map(alert).collect_any();
                view! {
                    {asked}
                    {notes(survey.notes.iter().cloned())}
                }
                .into_any()
            }
            _ => ().into_any(),
        },
        Stage::Stopped(why) => alert(why),
        Stage::Reported(report) => report_view(&upload, report),
    };
    let choices = match columns {
        Some((kind, Ok(survey))) => mapping(kind, &upload, &survey),
        Some((_, Err(error))) => alert(error.advice("read the file")),
        None => view! {
            <div>
                <button>"Preview"</button>
            </div>
        }
        .into_any(),
    };
    // One form, so that Import sees a column that was changed after the preview. Enter presses the
    // first button, which therefore only previews.
    let content = if upload.is_done() {
        result
    } else {
        view! {
            <form class="stack" method="post" action="/import/run">
                {hidden("upload", id)}
                <button hidden>"Preview"</button>
                {result}
                {overriding}
                {choices}
            </form>
        }
        .into_any()
    };
    Ok(ServerHtml::new(upload.file_name.clone(), crumbs, content))
}

fn upload_form(query: &Params, again: &Again) -> ServerHtml {
    let all = ("all".to_owned(), "Anything: tell from each sheet".to_owned());
    let kinds =
        [all].into_iter().chain(Kind::ALL.map(|kind| (kind.to_string(), kind.title().to_owned())));
    let kinds = kinds.chain([("contoso".into(), "A Contoso University database".into())]);
    let form = view! {
        <form class="plain" method="post" action="/import/upload" enctype="multipart/form-data">
            {again.banner()}
            <label class="field">
                "What the file holds"<select name="kind">{options(kinds, query.of("kind"))}</select>
            </label>
            <label class="field">"File"<input type="file" name="file" multiple required /></label>
            <p class="hint">
                "CSV, TSV, XLSX, XLSB, XLS or ODS, up to 256 MB and 2,000,000 rows. Choose several to import them together. Nothing is written before you have seen a preview."
            </p>
            <button class="primary">"Upload"</button>
        </form>
        <p>
            "To move out, or on to another Registrar, " <a href="/all/export" download>
                "export everything as one workbook"
            </a>"."
        </p>
    };
    ServerHtml::new("Import", vec![], form)
}

pub fn notes(notes: impl Iterator<Item = String>) -> Option<AnyView> {
    let notes = notes.map(|note| view! { <li>{note}</li> }).collect_any();
    let list = |notes| {
        view! {
            <ul class="notes" tabindex="0" aria-label="How the file was read">
                {notes}
            </ul>
        }
    };
    (!notes.is_empty()).then(|| list(notes).into_any())
}

fn report_view(upload: &Upload, report: &ImportReport) -> AnyView {
    let left_out = (!report.left_out.is_empty())
        .then(|| format!("Columns left out: {}.", listed(&report.left_out)));
    let unlisted = (report.unlisted > 0).then(|| {
        format!(
            "{} more faults are not listed here; `registrar import --dry-run` lists up to 50,000.",
            grouped(report.unlisted)
        )
    });
    let notes = notes(report.notes.iter().cloned().chain(left_out).chain(unlisted));
    let row = |number: u64| if number == 0 { String::new() } else { number.to_string() };
    let faults = report.faults.iter().map(|fault| {
        [row(fault.row), fault.column.clone(), fault.value.clone(), fault.reason.clone()]
            .map(IntoAny::into_any)
            .into()
    });
    let examples = report.examples.iter().map(|(number, name, what)| {
        [row(*number), name.clone(), what.clone()].map(IntoAny::into_any).into()
    });
    let list = upload.kind.map_or("/".into(), Kind::path);
    let tick = |name: &'static str, label: &'static str| {
        view! {
            <label class="tick">
                <input type="checkbox" name=name />
                {label}
            </label>
        }
    };
    let actions = if report.written {
        view! {
            <div class="buttons">
                {button_link(list.clone(), "See the records")}
                {report.batch.map(|batch| undo_button(batch, &list, "Undo this import"))}
            </div>
        }
        .into_any()
    } else {
        view! {
            <div class="plain wide">
                {upload.fingerprint().map(|shown| hidden("accepted", shown))}
                {(!report.is_clean())
                    .then(|| alert(
                        "Nothing is written while any row is faulty or flagged. Correct the file and upload it again, or choose below.",
                    ))}
                {(report.flagged > 0 && !report.faults.is_empty())
                    .then(|| tick("overwrite", "Overwrite: write the flagged rows too"))}
                {(!report.is_clean()).then(|| tick("skip_faulty", "Import only the good rows"))}
                <button class="primary" name="write" value="yes">
                    "Import"
                </button>
            </div>
        }
        .into_any()
    };
    let questions = (!report.written).then(|| {
        view! { <FileQuestions questions=upload.questions.clone() choices=upload.choices.clone() /> }
    });
    let disputes = (!report.written).then(|| {
        view! { <FileDisputes disputes=upload.disputes.clone() prefer=upload.choices.merge.prefer /> }
    });
    let scrolling = |table| {
        view! {
            <div class="chart-table log" tabindex="0">
                {table}
            </div>
        }
    };
    view! {
        <section class="stack report">
            <h2>
                {format!(
                    "{}: {}",
                    if report.written { "Imported" } else { "Preview" },
                    report.summary(),
                )}
            </h2>
            {notes}
            {questions}
            {(!report.faults.is_empty())
                .then(|| scrolling(simple_table(&["Row", "Column", "Value", "Problem"], faults)))}
            {(!report.examples.is_empty())
                .then(|| scrolling(simple_table(&["Row", "Record", "What"], examples)))}
            {disputes}
            {actions}
        </section>
    }
    .into_any()
}
