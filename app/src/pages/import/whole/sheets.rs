//! What each sheet became, and how its columns are read.

use leptos::prelude::*;
use registrar_domain::{College, Kind, Shape};
use registrar_store::{
    ENCODINGS, targets_in,
    whole::{ColumnReport, Decisions, Fate, Freed, Report, SheetDecisions, SheetReport},
};

use super::inputs;
use crate::{
    pages::import::{mapping::pairs, notes},
    ui::{views::CollectAny, widgets::simple_table},
};

/// What a column can be instead of a field that there is: in place of a key, with its label, and the kind
/// that it is for.
pub const FREED: [(&str, Freed, &str, Option<Kind>); 3] = [
    ("+", Freed::Field, "A new field", None),
    ("+instructors", Freed::Assigning, "Its instructors", Some(Kind::Courses)),
    ("+grades", Freed::Grades, "Grades in this course", Some(Kind::Enrollments)),
];
const MAX_COLUMNS_SHOWN: usize = 150;

pub fn overview(report: &Report) -> AnyView {
    let line = |sheet @ SheetReport { place: at, .. }: &SheetReport| {
        let kinds = Kind::ALL.map(|kind| (kind.to_string(), kind.title().to_owned()));
        let choices = [(String::new(), "No records".to_owned())]
            .into_iter()
            .chain(kinds.into_iter().filter(|(slug, _)| {
                !sheet.is_read_again || sheet.kind.is_none_or(|kind| kind.slug() == slug)
            }))
            .collect();
        let label = format!("What {} holds", sheet.name);
        let left_out = sheet.columns.iter().filter_map(|column| match &column.fate {
            Fate::LeftOut(why) if !why.is_empty() => {
                Some(format!("The column “{}” is left out: {why}.", column.header))
            }
            _ => None,
        });
        let left_out =
            left_out.take(12).map(|line| view! { <p class="muted">{line}</p> }).collect_any();
        let unwanted = sheet.unwanted.iter().take(12);
        let unwanted =
            unwanted.map(|(_, said)| view! { <p class="problem">{said.clone()}</p> }).collect_any();
        let term = sheet.lacks_term.then(|| {
    let input = inputs::text("text", format!("set.{at}.term"), format!("Term of {}", sheet.name), "");
    view! {
        <p class="buttons">
            <span class="problem">"These are in no term. If they are all of one, name it:"</span>
            {input}
        </p>
    }
});
        vec![
            sheet.name.clone().into_any(),
            inputs::select(format!("kind.{at}"), label, choices, sheet.kind.map_or("", Kind::slug)),
            view! { {sheet.outcome(false)} {unwanted} {left_out} {term} }.into_any(),
        ]
    };
    simple_table(&["Sheet", "Holds", "Result"], report.sheets.iter().map(line))
}

/// Folded away, unless the sheet cannot be read without a choice here.
pub fn details(
    college: &'static College,
    sheet: &SheetReport,
    decisions: &Decisions,
) -> Option<AnyView> {
    let (shape, at) = (college.shape(sheet.kind?), sheet.place);
    let SheetDecisions { options, layout, corrections, .. } =
        decisions.sheets.get(&at).cloned().unwrap_or_default();
    let columns = sheet
        .columns
        .iter()
        .take(MAX_COLUMNS_SHOWN)
        .map(|column| column_row(shape, at, &sheet.name, column));
    let header_row =
        layout.header_row.or(sheet.header_row).map(|row| row.to_string()).unwrap_or_default();
    let labelled = |label: &str, input: AnyView| view! { <label class="field">{label.to_owned()}{input}</label> };
    let encoding = sheet.is_text.then(|| {
        let choices = pairs(&[&[("", "Tell from the file")], &ENCODINGS[..]].concat());
        let label = format!("Encoding of {}", sheet.name);
        labelled(
            "Encoding",
            inputs::select(
                format!("encoding.{at}"),
                label,
                choices,
                layout.encoding.as_deref().unwrap_or(""),
            ),
        )
    });
    let fixed = options.fixed.iter().filter_map(|(key, value)| {
        let label = format!("{} of new records", shape.field(key)?.label);
        Some(labelled(
            &label,
            inputs::text("text", format!("set.{at}.{key}"), label.clone(), value),
        ))
    });
    let corrected = (!corrections.is_empty()).then(|| {
        format!("Cells corrected here: {}. The file itself is as it was.", corrections.len())
    });
    let header = inputs::text(
        "number",
        format!("header.{at}"),
        format!("Header row of {}", sheet.name),
        &header_row,
    );
    Some(
        view! {
            <details class="reading" open=sheet.stopped.is_some()>
                <summary>{sheet.name.clone()}</summary>
                <div class="stack mapping">
                    {notes(sheet.rows.notes.iter().cloned().chain(corrected))}
                    {simple_table(&["Column", "First values", "Read as"], columns)}
                    <div class="fields">
                        {labelled("Header row (0 for none)", header)} {encoding}
                        {fixed.collect_any()}
                    </div>
                </div>
            </details>
        }
        .into_any(),
    )
}

fn column_row(
    shape: Shape,
    at: usize,
    sheet: &str,
    ColumnReport { index, header, examples, fate }: &ColumnReport,
) -> Vec<AnyView> {
    let freed = FREED.iter().filter(|(.., only)| only.is_none_or(|kind| kind == shape.kind));
    let freed = freed.map(|(value, _, label, _)| (*value, *label));
    let mut choices = pairs(&Vec::from_iter(
        [("", "Leave out")].into_iter().chain(freed).chain(targets_in(shape)),
    ));
    let chosen = match fate {
        Fate::Read(key) => key,
        Fate::Undecided => "?",
        Fate::Freed(freed) => {
            FREED.iter().find(|(_, own, ..)| own == freed).map_or("", |(value, ..)| *value)
        }
        Fate::LeftOut(_) => "",
    };
    if choices.iter().all(|(key, _)| key != chosen) {
        choices.insert(
            0,
            (
                chosen.into(),
                if *fate == Fate::Undecided { "Choose…".into() } else { header.clone() },
            ),
        );
    }
    let examples: String = examples.join(" · ").chars().take(70).collect();
    vec![
        header.clone().into_any(),
        view! { <span class="muted">{examples}</span> }.into_any(),
        inputs::select(
            format!("column.{at}.{index}"),
            format!("Field for {header} in {sheet}"),
            choices,
            chosen,
        ),
    ]
}
