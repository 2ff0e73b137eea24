//! What needs a decision: like faults together, each with its cell to correct.

use leptos::prelude::*;
use registrar_domain::{College, Shape, grouped};
use registrar_store::{
    ASKS_DATE_ORDER,
    whole::{Case, Decisions, Problem, Report, SheetReport},
};

use super::inputs;
use crate::{
    pages::import::mapping::date_order,
    ui::widgets::{alert, simple_table},
};

/// Of each problem. Flags are all shown, since one tick writes them all.
const CASES_SHOWN: usize = 8;

pub fn asks_date_order(report: &Report) -> bool {
    report
        .sheets
        .iter()
        .filter_map(|sheet| sheet.stopped.as_ref())
        .any(|why| why.ends_with(ASKS_DATE_ORDER))
}

pub fn view(college: &'static College, report: &Report, decisions: &Decisions) -> Option<AnyView> {
    let mut sheets = Vec::from_iter(
        report.sheets.iter().filter_map(|sheet| Some((sheet.kind?, sheet.place, sheet))),
    );
    // A fault in a student's row is the cause of those in their grades.
    sheets.sort_by_key(|(kind, ..)| *kind);
    let of_sheet = |(kind, at, sheet): (_, usize, &SheetReport)| {
        let stopped = sheet.stopped.iter().map(|why| {
            alert(format!(
                "{}: {}",
                sheet.name,
                why.replace(ASKS_DATE_ORDER, "Choose below which is meant.")
            ))
        });
        let is_asked = |problem: &Problem| {
            let values = report.questions.values.iter().filter(|value| value.meant.is_none());
            problem.cases.iter().all(|case| {
                values.clone().any(|value| {
                    value.column == problem.column && case.cell.as_ref() == Some(&value.written)
                })
            })
        };
        Vec::from_iter(
            stopped.chain(
                sheet
                    .problems
                    .iter()
                    .filter(|one| !is_asked(one))
                    .map(|one| problem(college.shape(kind), at, &sheet.name, one)),
            ),
        )
    };
    let mut all: Vec<AnyView> = sheets.into_iter().flat_map(of_sheet).collect();
    if report.sheets.iter().all(|sheet| sheet.kind.is_none()) {
        all.push(alert("No sheet seems to hold records. If one does, choose above what it holds."));
    } else if report.proposals.iter().any(|proposal| proposal.problem.is_some()) {
        all.insert(
            0,
            alert("A proposal above cannot be carried out as it stands. Change it, or untick it."),
        );
    }
    if report.questions.values.iter().any(|value| value.meant.is_none()) {
        all.insert(
            0,
            view! {
                <p>
                    "Say what the values mean, under "<a href="#questions" rel="external">
                        "Questions about the file"
                    </a>"."
                </p>
            }
            .into_any(),
        );
    }
    if report.sheets.iter().filter(|sheet| sheet.rows.faulty > 0).count() > 1 {
        all.insert(0, view! {
            <p>
                "Begin at the top: a record that cannot be added is also missed by the rows that name it."
            </p>
        }.into_any());
    }
    all.extend(asks_date_order(report).then(|| date_order(decisions.date_order)));
    let is_flagged =
        report.sheets.iter().flat_map(|sheet| &sheet.problems).any(|problem| problem.is_flag);
    let tick = |name: &'static str, is_ticked: bool, label: &'static str| {
        view! {
            <label class="tick">
                <input type="checkbox" name=name checked=is_ticked />
                {label}
            </label>
        }
    };
    let overwrite = is_flagged.then(|| {
        tick("overwrite", decisions.overwrite, "Overwrite: write the rows that are in doubt too")
    });
    let skip = (!report.is_clean() && !report.is_stopped()).then(|| {
        tick(
            "skip_faulty",
            decisions.skip_faulty,
            "Leave out what is not settled, and import the rest",
        )
    });
    if all.is_empty() && report.disputes.open > 0 {
        all.push(
            view! { <p>"Settle the conflicts above, or leave their rows out."</p> }.into_any(),
        );
    }
    (!all.is_empty()).then(|| {
        view! {
            <section class="stack decisions" id="decisions">
                <h2>"What needs a decision"</h2>
                {all}
                {overwrite}
                {skip}
            </section>
        }
        .into_any()
    })
}

fn problem(
    shape: Shape,
    at: usize,
    sheet: &str,
    Problem { column, index, is_flag, count, cases }: &Problem,
) -> AnyView {
    let lacking =
        shape.editable_fields().find(|field| field.label == column && index.is_none() && !is_flag);
    let case = |case @ Case { rows, reason, cell }: &Case| {
        let input = match (index.zip(cell.as_ref()), lacking) {
            (Some((index, cell)), _) => {
                let rows = Vec::from_iter(rows.iter().map(u64::to_string)).join(",");
                inputs::text(
                    "text",
                    format!("fix.{at}.{index}.{rows}"),
                    format!("{column} in {sheet}, {}", case.place()),
                    cell,
                )
            }
            (_, Some(field)) if !field.unique && cases.len() == 1 => inputs::text(
                "text",
                format!("set.{at}.{}", field.key),
                format!("{column} of new {}", shape.kind),
                "",
            ),
            _ => ().into_any(),
        };
        vec![case.place().into_any(), reason.clone().into_any(), input]
    };
    let shown = &cases[..if *is_flag { cases.len() } else { cases.len().min(CASES_SHOWN) }];
    let more = count - shown.iter().map(|case| case.rows.len() as u64).sum::<u64>();
    let rows = format!("{} row{}", grouped(*count), if *count == 1 { "" } else { "s" });
    let title = match column {
        _ if *is_flag => format!("{sheet}: {rows} in doubt"),
        _ if lacking.is_some() => format!("{sheet}: no column for “{column}”"),
        column if column.is_empty() => format!("{sheet}: {rows}"),
        column => format!("{sheet}, column “{column}”: {rows}"),
    };
    let is_grade = shape.field("grade").is_some()
        && column.to_lowercase().contains("grade")
        && *count > 20
        && !is_flag;
    view! {
        <div class="log">
            <h3>{title}</h3>
            {simple_table(
                &["Where", "Problem", "Correct it here"][..if *is_flag { 2 } else { 3 }],
                shown.iter().map(case),
            )}
            {(more > 0)
                .then(|| {
                    view! {
                        <p class="muted">{format!("… and {} more like that.", grouped(more))}</p>
                    }
                })}
            {is_grade
                .then(|| {
                    view! {
                        <p>
                            "If your college grades another way, an administrator can "
                            <a href="/settings" target="_blank">
                                "set its scale (new tab)"
                            </a>" first."
                        </p>
                    }
                })}
        </div>
    }
    .into_any()
}
