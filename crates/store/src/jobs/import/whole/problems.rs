//! Putting like faults together, so that each takes one decision.

use std::collections::BTreeSet;

use registrar_domain::RowFault;
use registrar_sheets::Survey;
use serde::{Deserialize, Serialize};

use crate::Result;

/// Of each sheet. Corrections reach those that are listed.
pub const MAX_FAULTS: usize = 10_000;
/// More come up once these are settled.
const MAX_PROBLEMS: usize = 30;
const MAX_CASES: usize = 100;
/// A longer cell is corrected in its file.
const MAX_CELL_CHARS: usize = 1_000;

/// Faults of one sort in one column.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Problem {
    /// The header, or the label of a field that has no column.
    pub column: String,
    pub index: Option<usize>,
    /// The rows are sound, and wait for an overwrite.
    pub is_flag: bool,
    /// In how many rows, also beyond those of `cases`.
    pub count: u64,
    pub cases: Vec<Case>,
}

/// Rows that have the same text in that column, and the same thing wrong with it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Case {
    pub rows: Vec<u64>,
    pub reason: String,
    /// The cell as it is, where that can be corrected.
    pub cell: Option<String>,
}

/// A reason, less what differs from row to row.
fn sort_of(reason: &str) -> String {
    let unquoted = reason.split(['“', '”']).step_by(2);
    unquoted.flat_map(str::chars).filter(|c| !c.is_ascii_digit()).collect()
}

/// Each fault comes with whether it is a flag.
pub fn grouped(faults: Vec<(RowFault, bool)>, survey: &Survey) -> Result<Vec<Problem>> {
    let index_of = |header: &str| {
        let is_read = |index| survey.is_passed_on(index);
        let column = survey.columns.iter().find(|column| {
            column.header == header && (column.key.is_some() || is_read(column.index))
        });
        column.map(|column| column.index)
    };
    let places = faults.iter().filter(|(_, is_flag)| !is_flag);
    let places: BTreeSet<_> =
        places.filter_map(|(fault, _)| Some((fault.row, index_of(&fault.column)?))).collect();
    let (cells, mut problems) = (survey.cells(&places)?, Vec::<(String, Problem)>::new());
    for (RowFault { row, column, reason, .. }, is_flag) in faults {
        let (index, sort) = (
            index_of(&column),
            if is_flag { String::new() } else { format!("{column} {}", sort_of(&reason)) },
        );
        if problems.len() < MAX_PROBLEMS && problems.iter().all(|(other, _)| *other != sort) {
            problems.push((
                sort.clone(),
                Problem { column, index, is_flag, count: 0, cases: Vec::new() },
            ));
        }
        let Some((_, problem)) = problems.iter_mut().find(|(other, _)| *other == sort) else {
            continue;
        };
        problem.count += 1;
        let cell = index.and_then(|index| cells.get(&(row, index))).filter(|_| !is_flag);
        let cell = cell
            .filter(|cell| cell.chars().count() <= MAX_CELL_CHARS && !cell.contains('\n'))
            .cloned();
        // Blanks have nothing in common but that.
        let is_same = |case: &&mut Case| {
            case.reason == reason && case.cell == cell && cell.as_deref() != Some("")
        };
        if let Some(case) = problem.cases.iter_mut().find(is_same) {
            case.rows.push(row);
        } else if problem.cases.len() < MAX_CASES {
            problem.cases.push(Case { rows: vec![row], reason, cell });
        }
    }
    Ok(problems.into_iter().map(|(_, problem)| problem).collect())
}

impl Case {
    /// "Row 7", "Rows 7, 9 and 12", or "Rows 7, 9, 12 and 40 more".
    pub fn place(&self) -> String {
        let mut rows: Vec<String> = self.rows.iter().take(3).map(u64::to_string).collect();
        rows.extend(
            (self.rows.len() > 3)
                .then(|| format!("{} more", registrar_domain::grouped(self.rows.len() as u64 - 3))),
        );
        format!(
            "{} {}",
            if rows.len() == 1 { "Row" } else { "Rows" },
            registrar_domain::text::listed(&rows)
        )
    }
}
