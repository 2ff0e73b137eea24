//! The preview of a file of one kind.

use registrar_domain::{Error, Field, FieldType, ImportReport, grouped, text::listed};
use registrar_store::{Drops, Stage, Store, Survey, Upload, targets_in};

use super::{disputes, questions, reading};
use crate::server_fns::import::{
    inputs::{Control, Fields, Input, Setting},
    posted::UNDECIDED,
    screen::{Column, OVERWRITE, Preview, Report, SKIP_FAULTY},
};

pub async fn fill(preview: &mut Preview, store: &Store, upload: &Upload) {
    if let Some(kind) = upload.kind {
        match store.survey_upload(&preview.upload, kind).await {
            Ok(survey) => fill_reading(preview, upload, &survey),
            Err(error) => preview.alerts.push(Error::from(error).advice("read the file")),
        }
    }
    let Stage::Reported(last) = &upload.stage else { return };
    let fields = &mut preview.fields;
    if let Some(fingerprint) = upload.fingerprint() {
        fields.hide("accepted", fingerprint);
    }
    preview.is_previewed = true;
    preview.sheet.report = Some(report(last, upload.drops));
    preview.questions = questions::asked(fields, &upload.questions, &upload.choices);
    preview.disputes = disputes::open(fields, &upload.disputes, &upload.choices, &[]);
    let mut offer = |name: &str, label: &str| {
        preview.ways_out.push(fields.add(Input::new(name, label, Control::checkbox()), ""));
    };
    if last.flagged > 0 && !last.faults.is_empty() {
        offer(OVERWRITE, "Overwrite: write the flagged rows too");
    }
    if !last.is_clean() {
        offer(SKIP_FAULTY, "Import only the good rows");
    }
}

pub fn report(report: &ImportReport, drops: Drops) -> Report {
    let left_out = (!report.left_out.is_empty())
        .then(|| format!("Columns left out: {}.", listed(&report.left_out)));
    let unlisted = (report.unlisted > 0).then(|| {
        format!(
            "{} more faults are not listed. They come up once these are corrected.",
            grouped(report.unlisted)
        )
    });
    let row = |number: u64| if number == 0 { String::new() } else { number.to_string() };
    let faults = report.faults.iter().cloned();
    let examples = report.examples.iter().cloned();
    Report {
        summary: drops.after(report.summary()),
        notes: report.notes.iter().cloned().chain(left_out).chain(unlisted).collect(),
        faults: faults.map(|one| [row(one.row), one.column, one.value, one.reason]).collect(),
        examples: examples.map(|(number, name, what)| [row(number), name, what]).collect(),
    }
}

fn fill_reading(
    Preview { fields, alerts, encoding_guesses, sheet, .. }: &mut Preview,
    upload: &Upload,
    survey: &Survey,
) {
    encoding_guesses.extend(survey.encoding_guess());
    // Later, the report says all this.
    if matches!(upload.stage, Stage::Uploaded) {
        alerts.extend(survey.questions.iter().cloned());
        sheet.reading.notes.extend(survey.notes.iter().cloned());
    }
    let shape = survey.shape();
    let lacking = shape
        .editable_fields()
        .filter(|field| !field.unique && survey.column_for(field.key).is_none());
    sheet.kind = Some(shape.kind);
    sheet.reading.columns =
        survey.columns.iter().map(|one| column(fields, upload, survey, one)).collect();
    sheet.reading.settings = settings(fields, upload, survey);
    sheet.fixed = lacking.map(|field| fixed_value(fields, upload, field)).collect();
}

fn column(
    fields: &mut Fields,
    upload: &Upload,
    survey: &Survey,
    column: &registrar_store::Column,
) -> Column {
    let name = format!("#{}", column.index + 1);
    // A survey falls back on its guess if the choices were refused, as halfway through swapping two
    // columns. They stay on the page, to be corrected.
    let is_refused = matches!(upload.stage, Stage::Stopped(_));
    let refused = upload.options.map.iter().find(|(own, _)| is_refused && *own == name);
    let shown = match refused {
        Some((_, key)) => key.as_str(),
        None if survey.undecided.contains(&column.index) => UNDECIDED,
        None => column.key.unwrap_or_default(),
    };
    let was = if refused.is_none() && survey.takes_turns(column) { "turn" } else { "shown" };
    fields.hide(format!("{was}{name}"), shown);
    let targets = reading::targets(targets_in(survey.shape()), &column.header, shown);
    Column {
        header: column.header.clone(),
        first_values: reading::first_values(&column.examples),
        field: fields.add(Input::new(name, format!("Field for {}", column.header), targets), shown),
    }
}

fn settings(fields: &mut Fields, upload: &Upload, survey: &Survey) -> Vec<Setting> {
    let mut settings = Vec::new();
    if let Some((all, read)) = survey.sheets().filter(|(all, _)| all.len() > 1) {
        let sheets = Control::select(all.iter().map(|name| (name, name)));
        fields.hide("mapped_sheet", read);
        settings.push(fields.add(Input::new("sheet", "Sheet", sheets), read).under_its_label());
    }
    let row = survey.header_row().map(|row| row.to_string()).unwrap_or_default();
    let header_row = Input::new("header_row", reading::HEADER_ROW, Control::Number);
    fields.hide("mapped_header_row", &row);
    settings.push(fields.add(header_row, &row).under_its_label());
    if survey.encoding().is_some() {
        let encoding = Input::new("encoding", "Encoding", reading::encodings());
        let chosen = upload.layout.encoding.as_deref().unwrap_or_default();
        settings.push(fields.add(encoding, chosen).under_its_label());
    }
    settings.push(reading::date_order(fields, upload.options.date_order));
    settings.push(reading::decimal_mark(fields, upload.choices.has_decimal_commas));
    settings
}

fn fixed_value(fields: &mut Fields, upload: &Upload, field: &Field) -> Setting {
    let chosen = upload.options.fixed.iter().find(|(key, _)| key == field.key);
    let control = if field.ty == FieldType::Date { Control::Date } else { Control::Text };
    let input = Input::new(format!("set.{}", field.key), field.label, control);
    let input = fields.add(input, chosen.map_or("", |(_, value)| value));
    Setting { is_required: field.required, ..input.under_its_label() }
}
