//! Importing in the browser: upload, columns, preview, and the result.

use leptos::prelude::*;
use registrar_domain::{
    DateOrder, Error, ImportOptions, ImportReport, Kind, Params, Result, Role, grouped,
    text::listed,
};
use registrar_store::{Stage, Store, Survey, Upload};

use super::{Served, forms::Again, removals::undo_button};
use crate::{
    layout::Crumb,
    widgets::{alert, button_link, hidden, options, simple_table},
};

pub async fn page(store: &Store, query: &Params, again: &Again) -> Result<Served> {
    store.actor().must(Role::edits)?;
    let Some(id) = query.get("upload") else { return Ok(upload_form(query, again)) };
    let upload = store.upload(id).await?;
    let columns = match upload.kind.filter(|_| !upload.is_done()) {
        Some(kind) => Some((kind, store.survey_upload(id, kind).await.map_err(Error::from))),
        None => None,
    };
    let result = match &upload.stage {
        Stage::Uploaded => ().into_any(),
        Stage::Stopped(why) => alert(why),
        Stage::Reported(report) => report_view(&upload, report),
    };
    let choices = match columns {
        Some((kind, Ok(survey))) => mapping(kind, &upload.options, &survey),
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
                {choices}
            </form>
        }
        .into_any()
    };
    Ok(Served::new(
        upload.file_name.clone(),
        vec![Crumb("/import".into(), "Import".into())],
        content,
    ))
}

fn upload_form(query: &Params, again: &Again) -> Served {
    let kinds = Kind::ALL.map(|kind| (kind.to_string(), kind.title().to_owned())).into_iter();
    let kinds = kinds.chain([("contoso".into(), "A Contoso University database".into())]);
    let form = view! {
        <form class="plain" method="post" action="/import/upload" enctype="multipart/form-data">
            {again.banner()}
            <label class="field">
                "What the file holds"<select name="kind">{options(kinds, query.of("kind"))}</select>
            </label>
            <label class="field">"File"<input type="file" name="file" required /></label>
            <p class="hint">
                "CSV, TSV, XLSX, XLS or ODS, up to 256 MB and 2,000,000 rows. Nothing is written before you have seen a preview."
            </p>
            <button class="primary">"Upload"</button>
        </form>
    };
    Served::new("Import", vec![], form)
}

fn mapping(kind: Kind, chosen: &ImportOptions, survey: &Survey) -> AnyView {
    let fields = kind.importable_fields().map(|field| (field.key, field.label));
    let targets: Vec<_> = [("", "Leave out")]
        .into_iter()
        .chain(fields)
        .chain([("id", "Registrar's id"), ("version", "Registrar's version")])
        .collect();
    let pairs = |pairs: &[(&str, &str)]| {
        pairs
            .iter()
            .map(|(value, label)| ((*value).to_owned(), (*label).to_owned()))
            .collect::<Vec<_>>()
    };
    let column = |column: &registrar_store::Column| {
        let select = view! {
            <select
                name=format!("#{}", column.index + 1)
                aria-label=format!("Field for {}", column.header)
            >
                {options(pairs(&targets), column.key.unwrap_or_default())}
            </select>
        };
        let examples: String = column.examples.join(" · ").chars().take(70).collect();
        vec![
            column.header.clone().into_any(),
            view! { <span class="muted">{examples}</span> }.into_any(),
            select.into_any(),
        ]
    };
    let lacking = kind.editable_fields().filter(|field| {
        !field.unique && survey.columns.iter().all(|column| column.key != Some(field.key))
    });
    let fixed = lacking.map(|field| {
        let value =
            chosen.fixed.iter().find(|(key, _)| key == field.key).map(|(_, value)| value.clone());
        let input = if field.ty == registrar_domain::FieldType::Date { "date" } else { "text" };
        view! {
            <label class="field">
                <span class:required=field.required>{field.label}</span>
                <input type=input name=format!("set.{}", field.key) value=value />
            </label>
        }
    });
    let sheets = survey.sheets().filter(|(all, _)| all.len() > 1).map(|(all, read)| {
        let choices = options(all.iter().map(|name| (name.clone(), name.clone())), read);
        view! {
            <label class="field">"Sheet"<select name="sheet">{choices}</select></label>
            {hidden("mapped_sheet", read)}
        }
    });
    let order = chosen
        .date_order
        .map_or("", |order| if order == DateOrder::DayFirst { "dmy" } else { "mdy" });
    let orders = pairs(&[
        ("", "Tell from the values"),
        ("dmy", "Day first (31/12/2024)"),
        ("mdy", "Month first (12/31/2024)"),
    ]);
    view! {
        <section class="stack mapping">
            <h2>{format!("Columns, as {kind}")}</h2>
            {simple_table(&["Column", "First values", "Field"], survey.columns.iter().map(column))}
            <div class="fields">
                {sheets}
                <label class="field">
                    "Dates"<select name="date_order">{options(orders, order)}</select>
                </label>
            </div>
            <h2>"Fixed values for new records"</h2>
            <div class="fields">{fixed.collect_view()}</div>
            <div>
                <button class="primary">"Preview"</button>
            </div>
        </section>
    }
    .into_any()
}

fn report_view(upload: &Upload, report: &ImportReport) -> AnyView {
    let left_out = (!report.left_out.is_empty())
        .then(|| format!("Columns left out: {}.", listed(&report.left_out)));
    let unlisted = (report.unlisted > 0).then(|| {
        format!(
            "{} more faults are not listed here; `registrar import --dry-run` lists them all.",
            grouped(report.unlisted)
        )
    });
    let notes = report
        .notes
        .iter()
        .cloned()
        .chain(left_out)
        .chain(unlisted)
        .map(|note| view! { <p class="muted">{note}</p> });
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
                {(report.flagged > 0)
                    .then(|| tick("overwrite", "Overwrite: write the flagged rows too"))}
                {(!report.is_clean()).then(|| tick("skip_faulty", "Import only the good rows"))}
                <button class="primary" name="write" value="yes">
                    "Import"
                </button>
            </div>
        }
        .into_any()
    };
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
            {notes.collect_view()}
            {(!report.faults.is_empty())
                .then(|| scrolling(simple_table(&["Row", "Column", "Value", "Problem"], faults)))}
            {(!report.examples.is_empty())
                .then(|| scrolling(simple_table(&["Row", "Record", "What"], examples)))}
            {actions}
        </section>
    }
    .into_any()
}

/// The options that a post asks for. An import that names no columns keeps those of its preview.
pub fn posted_options(upload: &Upload, form: &Params) -> ImportOptions {
    let (overwrite, skip_faulty) =
        (form.get("overwrite").is_some(), form.get("skip_faulty").is_some());
    let has_columns = form.iter().any(|(name, _)| name.starts_with('#'));
    if form.get("write").is_some() && !has_columns {
        return ImportOptions { overwrite, skip_faulty, ..upload.options.clone() };
    }
    // Another sheet has other columns, which are guessed afresh.
    let columns = form
        .iter()
        .filter(|(name, _)| name.starts_with('#') && form.of("sheet") == form.of("mapped_sheet"));
    let fixed = form.iter().filter_map(|(name, value)| {
        Some((name.strip_prefix("set.").filter(|_| !value.is_empty())?.into(), value.into()))
    });
    ImportOptions {
        sheet: form.get("sheet").map(String::from),
        map: columns.map(|(name, key)| (name.into(), key.into())).collect(),
        fixed: fixed.collect(),
        date_order: form.of("date_order").parse().ok(),
        overwrite: overwrite && form.get("write").is_some(),
        skip_faulty: skip_faulty && form.get("write").is_some(),
    }
}
