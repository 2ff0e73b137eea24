//! What needs a decision in a workbook: like faults together, each with its cell to correct.

use registrar_domain::{College, Shape, grouped};
use registrar_store::whole::{self, Decisions, Dispute, Disputed, Report, SheetReport};

use super::{disputes, reading};
use crate::server_fns::import::{
    inputs::{Control, Fields, Input},
    screen::{Case, Decision, OVERWRITE, Problem, SKIP_FAULTY},
};

/// Of each problem. Flags are all shown, since one tick writes them all.
const CASES_SHOWN: usize = 8;

pub fn asks_date_order(report: &Report) -> bool {
    report.sheets.iter().any(|sheet| sheet.ambiguous_dates.is_some())
}

/// Why a sheet could not be read. If that is for its dates, the choice is right below.
fn why_stopped(SheetReport { name, stopped, ambiguous_dates, .. }: &SheetReport) -> Option<String> {
    match ambiguous_dates {
        Some(dates) => Some(format!("{name}: {dates} Choose below which is meant.")),
        None => stopped.as_ref().map(|why| format!("{name}: {why}")),
    }
}

/// The conflicts of rows that are in doubt as well, as when a colleague has changed a cell since the
/// first preview. They are shown once, with their rows.
pub fn conflicts_in_doubt(report: &Report) -> Vec<&Dispute> {
    let mut conflicts = Vec::new();
    for sheet in &report.sheets {
        let flags = sheet.problems.iter().filter(|problem| problem.is_flag);
        for case in flags.flat_map(|problem| &problem.cases) {
            conflicts.extend(conflicts_of(report, sheet, case));
        }
    }
    conflicts
}

fn conflicts_of<'a>(
    report: &'a Report,
    sheet: &SheetReport,
    case: &whole::Case,
) -> Vec<&'a Dispute> {
    let is_own = |one: &&Dispute| {
        one.about == Disputed::Conflict && one.sheet == sheet.name && case.rows.contains(&one.row)
    };
    report.disputes.listed.iter().filter(is_own).collect()
}

pub fn needed(
    fields: &mut Fields,
    college: &'static College,
    report: &Report,
    decided: &Decisions,
) -> Vec<Decision> {
    let mut all = first_things(report);
    let mut sheets =
        Vec::from_iter(report.sheets.iter().filter_map(|sheet| Some((sheet.kind?, sheet))));
    // A fault in a student's row is the cause of those in their grades.
    sheets.sort_by_key(|(kind, _)| *kind);
    for (kind, sheet) in sheets {
        all.extend(why_stopped(sheet).map(Decision::Alert));
        for one in sheet.problems.iter().filter(|one| !is_asked_about(report, one)) {
            let shown = problem(fields, college.shape(kind), report, decided, sheet, one);
            all.push(Decision::Problem(shown));
        }
    }
    if asks_date_order(report) {
        all.push(Decision::Setting(reading::date_order(fields, decided.date_order)));
    }
    if all.is_empty() && report.disputes.open > 0 {
        all.push(Decision::Advice("Settle the conflicts above, or leave their rows out.".into()));
    }
    all
}

pub fn ways_out(fields: &mut Fields, report: &Report, decided: &Decisions) -> Vec<Input> {
    let mut ways = Vec::new();
    let mut offer = |name: &str, label: &str, is_ticked: bool| {
        let input = Input::new(name, label, Control::checkbox());
        ways.push(fields.add(input, if is_ticked { "on" } else { "" }));
    };
    if report.sheets.iter().flat_map(|sheet| &sheet.problems).any(|problem| problem.is_flag) {
        offer(OVERWRITE, "Overwrite: write the rows that are in doubt too", decided.overwrite);
    }
    if !report.is_clean() && !report.is_stopped() {
        let label = "Leave out what is not settled, and import the rest";
        offer(SKIP_FAULTY, label, decided.skip_faulty);
    }
    ways
}

/// What is said before any single sheet's problems.
fn first_things(report: &Report) -> Vec<Decision> {
    let mut all = Vec::new();
    if report.sheets.iter().filter(|sheet| sheet.rows.faulty > 0).count() > 1 {
        let advice = "Begin at the top: a record that cannot be added is also missed by the rows that name it.";
        all.push(Decision::Advice(advice.into()));
    }
    if report.questions.values.iter().any(|value| value.meant.is_none()) {
        all.push(Decision::OpenQuestions);
    }
    if report.sheets.iter().all(|sheet| sheet.kind.is_none()) {
        let alert = "No sheet seems to hold records. If one does, choose above what it holds.";
        all.push(Decision::Alert(alert.into()));
    } else if report.proposals.iter().any(|proposal| proposal.problem.is_some()) {
        let alert = "A proposal above cannot be carried out as it stands. Change it, or untick it.";
        all.push(Decision::Alert(alert.into()));
    }
    all
}

fn is_asked_about(report: &Report, problem: &whole::Problem) -> bool {
    let open = report.questions.values.iter().filter(|value| value.meant.is_none());
    problem.cases.iter().all(|case| {
        open.clone().any(|value| {
            value.column == problem.column && case.cell.as_ref() == Some(&value.written)
        })
    })
}

fn problem(
    fields: &mut Fields,
    shape: Shape,
    report: &Report,
    decided: &Decisions,
    sheet @ SheetReport { place: at, name, .. }: &SheetReport,
    whole::Problem { column, index, is_flag, count, cases }: &whole::Problem,
) -> Problem {
    let lacking =
        shape.editable_fields().find(|field| field.label == column && index.is_none() && !is_flag);
    let show = |case: &whole::Case| {
        let correction = match (index.zip(case.cell.as_ref()), lacking) {
            (Some((index, cell)), _) => {
                let rows = Vec::from_iter(case.rows.iter().map(u64::to_string)).join(",");
                let label = format!("{column} in {name}, {}", case.place());
                let input = Input::new(format!("fix.{at}.{index}.{rows}"), label, Control::Text);
                Some(fields.add_guess(input, cell))
            }
            (_, Some(field)) if !field.unique && cases.len() == 1 => {
                let label = format!("{column} of new {}", shape.kind);
                Some(reading::fixed_value(fields, decided, *at, field.key, label))
            }
            _ => None,
        };
        let conflicts = if *is_flag { conflicts_of(report, sheet, case) } else { Vec::new() };
        let conflicts =
            conflicts.into_iter().map(|one| disputes::with_sides(fields, one)).collect();
        Case { place: case.place(), reason: case.reason.clone(), correction, conflicts }
    };
    let shown = &cases[..if *is_flag { cases.len() } else { cases.len().min(CASES_SHOWN) }];
    let rows = format!("{} row{}", grouped(*count), if *count == 1 { "" } else { "s" });
    let is_of_grades = shape.field("grade").is_some() && column.to_lowercase().contains("grade");
    Problem {
        title: match column {
            _ if *is_flag => format!("{name}: {rows} in doubt"),
            _ if lacking.is_some() => format!("{name}: no column for “{column}”"),
            column if column.is_empty() => format!("{name}: {rows}"),
            column => format!("{name}, column “{column}”: {rows}"),
        },
        is_flag: *is_flag,
        cases: shown.iter().map(show).collect(),
        unlisted: count - shown.iter().map(|case| case.rows.len() as u64).sum::<u64>(),
        doubts_scale: is_of_grades && *count > 20 && !is_flag,
    }
}

#[cfg(test)]
mod tests {
    use registrar_domain::AmbiguousDates;

    use super::*;

    #[test]
    fn a_sheet_that_is_stopped_by_its_dates_points_to_the_choice_below() {
        let mut sheet = SheetReport::default();
        sheet.name = "Students".into();
        assert_eq!(why_stopped(&sheet), None);
        sheet.stopped = Some("It is too long.".into());
        assert_eq!(why_stopped(&sheet).unwrap(), "Students: It is too long.");
        sheet.ambiguous_dates = Some(AmbiguousDates::new("Born", "03/04/2001 is unclear"));
        assert_eq!(
            why_stopped(&sheet).unwrap(),
            "Students: In the column “Born”, 03/04/2001 is unclear. Choose below which is meant."
        );
    }
}
