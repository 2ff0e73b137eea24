//! The part of the import page that says how a file is read, and what a post of it asks for.

use leptos::prelude::*;
use registrar_domain::{DateOrder, Field, FieldType, ImportOptions, Kind, Layout, Params};
use registrar_store::{Column, ENCODINGS, Step, Survey, Upload, targets_in};

use super::questions::DecimalMarkChoice;
use crate::ui::widgets::{hidden, options, simple_table};

/// The value of a column that is one of several which could be the same field.
const UNDECIDED: &str = "?";

pub fn pairs(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|(value, label)| ((*value).to_owned(), (*label).to_owned())).collect()
}

pub fn mapping(kind: Kind, upload: &Upload, survey: &Survey) -> AnyView {
    let columns = survey.columns.iter().map(|column| column_row(survey, column));
    let lacking = survey
        .shape()
        .editable_fields()
        .filter(|field| !field.unique && survey.column_for(field.key).is_none());
    let fixed: Vec<AnyView> = lacking.map(|field| fixed_value(field, &upload.options)).collect();
    view! {
        <section class="stack mapping">
            <h2>{format!("Columns, as {kind}")}</h2>
            {simple_table(&["Column", "First values", "Field"], columns)}
            {file_choices(upload, survey)}
            <p class="hint">"A change here shows in the columns above after Preview."</p>
            {(!fixed.is_empty())
                .then(|| {
                    view! {
                        <h2>"Fixed values for new records"</h2>
                        <div class="fields">{fixed}</div>
                    }
                })}
            <div class="buttons">
                <button class="primary">"Preview"</button>
                <button name="propose" value="yes">
                    "Propose fields for the other columns"
                </button>
            </div>
        </section>
    }
    .into_any()
}

fn column_row(survey: &Survey, column: &Column) -> Vec<AnyView> {
    let is_undecided = survey.undecided.contains(&column.index);
    let undecided = is_undecided.then_some((UNDECIDED, "Choose…"));
    let choices: Vec<_> = undecided
        .into_iter()
        .chain([("", "Leave out")])
        .chain(targets_in(survey.shape()))
        .collect();
    let shown = if is_undecided { UNDECIDED } else { column.key.unwrap_or_default() };
    let name = format!("#{}", column.index + 1);
    let was = if survey.takes_turns(column) { "turn" } else { "shown" };
    let select = view! {
        <select name=name.clone() aria-label=format!("Field for {}", column.header)>
            {options(pairs(&choices), shown)}
        </select>
        {hidden(format!("{was}{name}"), shown)}
    };
    let examples: String = column.examples.join(" · ").chars().take(70).collect();
    vec![
        column.header.clone().into_any(),
        view! { <span class="muted">{examples}</span> }.into_any(),
        select.into_any(),
    ]
}

fn file_choices(upload: &Upload, survey: &Survey) -> AnyView {
    let sheets = survey.sheets().filter(|(all, _)| all.len() > 1).map(|(all, read)| {
        let choices = options(all.iter().map(|name| (name.clone(), name.clone())), read);
        view! {
            <label class="field">
                "Sheet"<select name="sheet" data-submits>
                    {choices}
                </select>
            </label>
            {hidden("mapped_sheet", read)}
        }
    });
    let encodings = survey.encoding().map(|_| {
        let choices = [&[("", "Tell from the file")], &ENCODINGS[..]].concat();
        let choices = options(pairs(&choices), upload.layout.encoding.as_deref().unwrap_or(""));
        view! { <label class="field">"Encoding"<select name="encoding">{choices}</select></label> }
    });
    let header_row = survey.header_row().map(|row| row.to_string()).unwrap_or_default();
    view! {
        <div class="fields">
            {sheets}
            <label class="field">
                "Header row (0 for none)"
                <input type="number" name="header_row" min="0" value=header_row.clone() />
            </label> {hidden("mapped_header_row", header_row)} {encodings}
            {date_order(upload.options.date_order)}
            <DecimalMarkChoice has_commas=upload.choices.has_decimal_commas />
        </div>
    }
    .into_any()
}

pub fn date_order(order: Option<DateOrder>) -> AnyView {
    let order = order.map_or("", |order| if order == DateOrder::DayFirst { "dmy" } else { "mdy" });
    let orders = pairs(&[
        ("", "Tell from the values"),
        ("dmy", "Day first (31/12/2024)"),
        ("mdy", "Month first (12/31/2024)"),
    ]);
    view! {
        <label class="field">
            "Dates"<select name="date_order">{options(orders, order)}</select>
        </label>
    }
    .into_any()
}

fn fixed_value(field: &Field, chosen: &ImportOptions) -> AnyView {
    let value = chosen.fixed.iter().find(|(key, _)| key == field.key);
    let placeholder = (field.ty == FieldType::Date).then_some("YYYY-MM-DD");
    view! {
        <label class="field" data-fixed=field.key>
            <span class:required=field.required>{field.label}</span>
            <input
                type="text"
                placeholder=placeholder
                name=format!("set.{}", field.key)
                value=value.map(|(_, value)| value.clone())
            />
        </label>
    }
    .into_any()
}

/// What a post asks for. An import that names no columns keeps the choices of its preview.
pub fn posted_step(upload: &Upload, form: &Params) -> Step {
    let write = form.get("write").is_some();
    let accepted = form.get("accepted").map(String::from);
    let [overwrite, skip_faulty] =
        ["overwrite", "skip_faulty"].map(|tick| write && form.get(tick).is_some());
    if write && !form.iter().any(|(name, _)| name.starts_with('#')) {
        let options = ImportOptions { overwrite, skip_faulty, ..upload.options.clone() };
        return Step { options, layout: upload.layout.clone(), write, accepted };
    }
    let is_other_sheet = form.of("sheet") != form.of("mapped_sheet");
    let is_other_header = form.of("header_row") != form.of("mapped_header_row");
    // Another sheet has other columns, which are guessed afresh.
    let map = if is_other_sheet { Vec::new() } else { posted_map(upload, form, is_other_header) };
    // Columns that were chosen by hand were chosen under the header that was shown.
    let is_said = !map.is_empty() || upload.layout.header_row.is_some();
    let header_row = form.of("header_row").trim().parse().ok();
    let layout = Layout {
        header_row: header_row.filter(|_| is_other_header || is_said && !is_other_sheet),
        encoding: form.get("encoding").filter(|label| !label.is_empty()).map(String::from),
    };
    let fixed = form.iter().filter_map(|(name, value)| {
        Some((name.strip_prefix("set.").filter(|_| !value.is_empty())?.into(), value.into()))
    });
    let options = ImportOptions {
        sheet: form.get("sheet").map(String::from),
        map,
        fixed: fixed.collect(),
        date_order: form.of("date_order").parse().ok(),
        overwrite,
        skip_faulty,
    };
    Step { options, layout, write, accepted }
}

pub fn posted_options(upload: &Upload, form: &Params) -> ImportOptions {
    posted_step(upload, form).options
}

/// Until a column is changed, all stay guessed, so that the report says what was guessed. From then
/// on they are read as the page showed them.
fn posted_map(upload: &Upload, form: &Params, is_other_header: bool) -> Vec<(String, String)> {
    let hidden: std::collections::HashMap<&str, &str> = form.iter().collect();
    let was = |how: &str, (name, key): (&str, &str)| {
        hidden.get(format!("{how}{name}").as_str()) == Some(&key)
    };
    let is_changed = |column| !was("shown", column) && !was("turn", column);
    let columns = || form.iter().filter(|(name, key)| name.starts_with('#') && *key != UNDECIDED);
    let are_fixed =
        !is_other_header && (!upload.options.map.is_empty() || columns().any(is_changed));
    let chosen =
        columns().filter(|column| is_changed(*column) || are_fixed && was("shown", *column));
    chosen.map(|(name, key)| (name.into(), key.into())).collect()
}
