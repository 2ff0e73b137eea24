//! The preview of whole workbooks, and their result.

use std::collections::BTreeMap;

use registrar_domain::{College, Kind, Shape, grouped, text::listed};
use registrar_store::{
    Upload, targets_in,
    whole::{
        ColumnOutcome, ColumnReport, Decisions, Report, SheetDecisions, SheetReport,
        StagedWorkbooks,
    },
};

use super::{decisions, disputes, proposals, questions, reading};
use crate::server_fns::import::{
    inputs::{Control, Fields, Input},
    posted::{FREED, UNDECIDED},
    screen::{self, Changes, Column, Imported, Preview, Reading, SheetName, SheetOutcome},
};

const MAX_COLUMNS_SHOWN: usize = 150;
const MAX_REMARKS_SHOWN: usize = 12;

const REVISED: &str =
    "Nothing is imported yet. The preview now has your changes: look it over, and press Import.";
const OVERTAKEN: &str = "Nothing was imported, because someone has changed records since the preview. This is what it would do now.";

pub fn fill(
    preview: &mut Preview,
    college: &'static College,
    upload: &Upload,
    staged: &StagedWorkbooks,
) {
    let Some(report) = &staged.report else { return };
    let Preview { fields, alerts, encoding_guesses, workbook, .. } = preview;
    let (decided, in_doubt) = (&staged.decisions, decisions::conflicts_in_doubt(report));
    if alerts.is_empty() && report.is_overtaken {
        alerts.push(if staged.is_revised { REVISED } else { OVERTAKEN }.into());
    }
    if alerts.is_empty() && !report.is_clean() {
        let open_in_doubt = in_doubt.iter().filter(|conflict| conflict.side.is_none()).count();
        let has_conflicts = report.disputes.open > open_in_doubt as u64;
        workbook.held_up_by = Some(if has_conflicts { "conflicts" } else { "decisions" }.into());
    }
    fields.hide("accepted", &report.fingerprint);
    for sheet in &report.sheets {
        workbook.sheets.push(outcome(fields, decided, sheet));
        let Some(kind) = sheet.kind else { continue };
        let guess = sheet.encoding_guess.as_ref().filter(|_| !sheet.is_read_again);
        encoding_guesses.extend(guess.map(|guess| format!("{}: {guess}", sheet.name)));
        let is_open = sheet.stopped.is_some() || guess.is_some();
        let name = SheetName { place: sheet.place, name: sheet.name.clone(), is_open };
        workbook.readings.push((name, how_read(fields, college.shape(kind), decided, sheet)));
    }
    workbook.additions = match &report.waitlist_moves {
        Some(moves) => format!("{} {moves}", additions(report)),
        None => additions(report),
    };
    workbook.administrators = proposals::whom_to_ask(report);
    workbook.proposals = proposals::grouped(fields, college, report);
    workbook.changes = changes(report);
    workbook.decisions = decisions::needed(fields, college, report, decided);
    if !decisions::asks_date_order(report) {
        workbook.settings.push(reading::date_order(fields, decided.date_order));
    }
    workbook.settings.push(reading::decimal_mark(fields, upload.choices.has_decimal_commas));
    if !workbook.decisions.is_empty() {
        preview.ways_out = decisions::ways_out(fields, report, decided);
    }
    preview.questions = questions::asked(fields, &report.questions, &upload.choices);
    preview.disputes = disputes::open(fields, &report.disputes, &upload.choices, &in_doubt);
    preview.is_previewed = true;
}

pub fn imported(college: &College, report: &Report) -> Imported {
    let line = |sheet: &SheetReport| {
        let mut outcome = sheet.outcome(true);
        if sheet.unlinked > 0 {
            outcome += &format!("; links left out: {}", grouped(sheet.unlinked));
        }
        (sheet.name.clone(), sheet.kind, outcome)
    };
    let taken = report.proposals.iter().filter(|one| one.answer.is_taken && one.problem.is_none());
    let summary = match report.changed() {
        1 if adds_nothing(report) => "changes to 1 record.".into(),
        many @ 2.. if adds_nothing(report) => format!("changes to {} records.", grouped(many)),
        _ => additions(report),
    };
    let summary = report.drops().after(summary);
    Imported {
        report: screen::Report {
            summary,
            notes: Vec::from_iter(report.waitlist_moves.clone()),
            ..screen::Report::default()
        },
        list: "/".into(),
        batch: report.batch,
        sheets: report.sheets.iter().map(line).collect(),
        proposals: taken.map(|one| proposals::with_local_dates(college, one).in_words()).collect(),
        changes: changes(report),
        disputes: disputes::settled(&report.disputes),
        ..Imported::default()
    }
}

fn adds_nothing(report: &Report) -> bool {
    report.added.is_empty() && report.assigned == 0
}

fn additions(report: &Report) -> String {
    if adds_nothing(report) { "No new records.".into() } else { format!("{}.", report.additions()) }
}

fn changes(report: &Report) -> Changes {
    let mut listed = Vec::new();
    for sheet in &report.sheets {
        let line = |(row, record, what)| [format!("{}, row {row}", sheet.name), record, what];
        listed.extend(sheet.changes().cloned().map(line));
    }
    Changes { unlisted: report.changed().saturating_sub(listed.len() as u64), listed }
}

fn outcome(fields: &mut Fields, decided: &Decisions, sheet: &SheetReport) -> SheetOutcome {
    let SheetReport { place: at, name, .. } = sheet;
    let may_hold = |kind: &Kind| !sheet.is_read_again || sheet.kind.is_none_or(|own| own == *kind);
    let kinds = Kind::ALL.into_iter().filter(may_hold).map(|kind| (kind.slug(), kind.title()));
    let kinds = Control::select([("", "No records")].into_iter().chain(kinds));
    let holds = Input::new(format!("kind.{at}"), format!("What {name} holds"), kinds);
    let remarked = (sheet.remarked_rows > 0).then(|| {
        let count = grouped(sheet.remarked_rows);
        format!("Rows with a cell that was left out or guessed at: {count}. They are named under “How each sheet was read”.")
    });
    let unwanted = sheet.unwanted.iter().map(|(_, said)| said.clone());
    let unwanted = sheet.warnings.iter().cloned().chain(remarked).chain(unwanted);
    SheetOutcome {
        name: name.clone(),
        holds: fields.add_guess(holds, sheet.kind.map_or("", Kind::slug)),
        outcome: sheet.outcome(false),
        unwanted_rows: unwanted.take(MAX_REMARKS_SHOWN).collect(),
        left_out_columns: left_out_columns(sheet),
        term: sheet
            .lacks_term
            .then(|| reading::fixed_value(fields, decided, *at, "term", format!("Term of {name}"))),
    }
}

/// A sentence for each reason.
fn left_out_columns(sheet: &SheetReport) -> Vec<String> {
    let mut by_reason = BTreeMap::<&str, Vec<String>>::new();
    for column in sheet.columns.iter().take(MAX_COLUMNS_SHOWN) {
        if let ColumnOutcome::LeftOut(why) = &column.fate
            && !why.is_empty()
        {
            by_reason.entry(why).or_default().push(format!("“{}”", column.header));
        }
    }
    let said = |(why, headers): (&str, Vec<String>)| match &headers[..] {
        [header] => format!("The column {header} is left out: {why}."),
        _ => format!("Each of the columns {} is left out: {why}.", listed(&headers)),
    };
    by_reason.into_iter().map(said).collect()
}

fn how_read(
    fields: &mut Fields,
    shape: Shape,
    decided: &Decisions,
    sheet: &SheetReport,
) -> Reading {
    let SheetReport { place: at, name, .. } = sheet;
    let SheetDecisions { options, layout, corrections, .. } =
        decided.sheets.get(at).cloned().unwrap_or_default();
    let row = layout.header_row.or(sheet.header_row).map(|row| row.to_string()).unwrap_or_default();
    let input =
        Input::new(format!("header.{at}"), format!("Header row of {name}"), Control::Number);
    let mut settings = vec![fields.add_guess(input, &row).under(reading::HEADER_ROW)];
    if sheet.is_text {
        let label = format!("Encoding of {name}");
        let input = Input::new(format!("encoding.{at}"), label, reading::encodings());
        let chosen = layout.encoding.unwrap_or_default();
        settings.push(fields.add_guess(input, &chosen).under("Encoding"));
    }
    for field in options.fixed.iter().filter_map(|(key, _)| shape.field(key)) {
        let label = format!("{} of new records", field.label);
        settings
            .push(reading::fixed_value(fields, decided, *at, field.key, label).under_its_label());
    }
    let corrected = (!corrections.is_empty()).then(|| {
        format!("Cells corrected here: {}. The file itself is as it was.", corrections.len())
    });
    let columns = sheet.columns.iter().take(MAX_COLUMNS_SHOWN);
    Reading {
        notes: sheet.rows.notes.iter().cloned().chain(corrected).collect(),
        columns: columns.map(|one| column(fields, shape, sheet, one)).collect(),
        settings,
    }
}

fn column(fields: &mut Fields, shape: Shape, sheet: &SheetReport, column: &ColumnReport) -> Column {
    let ColumnReport { index, header, examples, fate } = column;
    let chosen = match fate {
        ColumnOutcome::Read(key) => key,
        ColumnOutcome::Undecided => UNDECIDED,
        ColumnOutcome::Freed(freed) => {
            FREED.iter().find(|(_, own, ..)| own == freed).map_or("", |(value, ..)| *value)
        }
        ColumnOutcome::LeftOut(_) => "",
    };
    let freed = FREED.iter().filter(|(.., only)| only.is_none_or(|kind| kind == shape.kind));
    let offered = freed.map(|(value, _, label, _)| (*value, *label)).chain(targets_in(shape));
    let input = Input::new(
        format!("column.{}.{index}", sheet.place),
        format!("Field for {header} in {}", sheet.name),
        reading::targets(offered, header, chosen),
    );
    Column {
        header: header.clone(),
        first_values: reading::first_values(examples),
        field: fields.add_guess(input, chosen),
    }
}
