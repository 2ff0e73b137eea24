//! Putting like faults together, so that each takes one decision.

use std::collections::BTreeSet;

use registrar_domain::RowFault;
use registrar_sheets::Survey;
use serde::{Deserialize, Serialize};

use crate::{
    Result,
    jobs::import::{
        choices::ValueQuestion,
        fault_kind::{FaultKind, SortedFault},
    },
};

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

/// What the faults of one problem have in common.
#[derive(PartialEq)]
enum Group {
    /// Of whatever column, since one overwrite writes them all.
    InDoubt,
    /// Their cells are asked about, and a page shows those questions in their place.
    Asked {
        column: String,
    },
    Faulty {
        column: String,
        kind: FaultKind,
    },
}

/// A fault with the index of its column, and its cell where that can be corrected.
struct Located {
    kind: FaultKind,
    fault: RowFault,
    index: Option<usize>,
    cell: Option<String>,
}

impl Located {
    fn group(&self, questions: &[ValueQuestion]) -> Group {
        let column = self.fault.column.clone();
        let is_asked = questions.iter().any(|asked| {
            asked.meant.is_none()
                && asked.column == column
                && self.cell.as_ref() == Some(&asked.written)
        });
        match self.kind {
            FaultKind::InDoubt => Group::InDoubt,
            _ if is_asked => Group::Asked { column },
            kind => Group::Faulty { column, kind },
        }
    }
}

/// It reads the sheet for the faulty cells, so it blocks.
pub fn grouped(
    faults: Vec<SortedFault>,
    survey: &Survey,
    questions: &[ValueQuestion],
) -> Result<Vec<Problem>> {
    let index_of = |header: &str| {
        let is_read = |index| survey.is_passed_on(index);
        let column = survey.columns.iter().find(|column| {
            column.header == header && (column.key.is_some() || is_read(column.index))
        });
        column.map(|column| column.index)
    };
    let place = |(kind, fault): &SortedFault| {
        Some((fault.row, index_of(&fault.column)?)).filter(|_| *kind != FaultKind::InDoubt)
    };
    let cells = survey.cells(&BTreeSet::from_iter(faults.iter().filter_map(place)))?;
    let locate = |sorted: SortedFault| {
        let cell = place(&sorted).and_then(|place| cells.get(&place));
        let cell =
            cell.filter(|cell| cell.chars().count() <= MAX_CELL_CHARS && !cell.contains('\n'));
        let (kind, fault) = sorted;
        Located { kind, index: index_of(&fault.column), cell: cell.cloned(), fault }
    };
    Ok(gathered(faults.into_iter().map(locate), questions))
}

fn gathered(faults: impl Iterator<Item = Located>, questions: &[ValueQuestion]) -> Vec<Problem> {
    let mut problems = Vec::<(Group, Problem)>::new();
    for located in faults {
        let group = located.group(questions);
        let Located { fault: RowFault { row, column, reason, .. }, index, cell, .. } = located;
        if let Some((_, problem)) = problems.iter_mut().find(|(other, _)| *other == group) {
            problem.add(row, reason, cell);
        } else if problems.len() < MAX_PROBLEMS {
            let (is_flag, cases) =
                (group == Group::InDoubt, vec![Case { rows: vec![row], reason, cell }]);
            problems.push((group, Problem { column, index, is_flag, count: 1, cases }));
        }
    }
    problems.into_iter().map(|(_, problem)| problem).collect()
}

impl Problem {
    fn add(&mut self, row: u64, reason: String, cell: Option<String>) {
        // A row with several grades has the same fault for each.
        if self.cases.iter().any(|case| case.rows.last() == Some(&row) && case.reason == reason) {
            return;
        }
        self.count += 1;
        // A case shows one reason for all its rows. Blanks have nothing in common but that.
        let is_same = |case: &&mut Case| {
            case.reason == reason && case.cell == cell && cell.as_deref() != Some("")
        };
        if let Some(case) = self.cases.iter_mut().find(is_same) {
            case.rows.push(row);
        } else if self.cases.len() < MAX_CASES {
            self.cases.push(Case { rows: vec![row], reason, cell });
        }
    }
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

#[cfg(test)]
mod tests {
    use super::{FaultKind::*, *};

    /// The rows of each problem's cases, for faults with a kind, a column, a cell and a reason. The first is in row 1.
    fn rows(
        faults: &[(FaultKind, &str, &str, &str)],
        asked: &[ValueQuestion],
    ) -> Vec<Vec<Vec<u64>>> {
        let located = faults.iter().zip(1..).map(|(&(kind, column, cell, reason), row)| Located {
            kind,
            fault: RowFault {
                row,
                column: column.into(),
                value: cell.into(),
                reason: reason.into(),
            },
            index: Some(0),
            cell: Some(cell.into()),
        });
        let cases = |problem: Problem| problem.cases.into_iter().map(|case| case.rows).collect();
        gathered(located, asked).into_iter().map(cases).collect()
    }

    #[test]
    fn faults_are_grouped_by_kind_and_column_whatever_their_words() {
        let faults = [
            (Duplicate, "ID", "7", "Aho has it."),
            (Invalid, "ID", "x", "Aho has it."),
            (Duplicate, "ID", "8", "Bell has it."),
            (Duplicate, "Email", "a@x.org", "Aho has it."),
            (Duplicate, "ID", "7", "Aho has it."),
        ];
        assert_eq!(rows(&faults, &[]), [vec![vec![1, 5], vec![3]], vec![vec![2]], vec![vec![4]]]);
    }

    #[test]
    fn rows_in_doubt_are_one_problem_whatever_their_columns() {
        let faults = [(InDoubt, "ID", "7", "Changed."), (InDoubt, "Email", "a@x.org", "Gone.")];
        assert_eq!(rows(&faults, &[]), [[[1], [2]]]);
    }

    #[test]
    fn a_row_is_listed_once_for_a_fault_that_all_its_grades_have() {
        let fault =
            RowFault { row: 2, column: "ID".into(), value: "7".into(), reason: "Unknown.".into() };
        let located =
            |_| Located { kind: Unreadable, fault: fault.clone(), index: None, cell: None };
        let problem = gathered((0..2).map(located), &[]).remove(0);
        assert_eq!((problem.count, problem.cases[0].place().as_str()), (1, "Row 2"));
    }

    #[test]
    fn each_blank_cell_is_corrected_on_its_own() {
        assert_eq!(rows(&[(Invalid, "Name", "", "Required."); 2], &[]), [[[1], [2]]]);
    }

    #[test]
    fn cells_that_are_asked_about_stand_apart_from_the_other_faults_of_their_column() {
        let asked = ValueQuestion {
            kind: registrar_domain::Kind::Enrollments,
            key: "grade".into(),
            column: "Grade".into(),
            written: "Q".into(),
            rows: 1,
            meant: None,
        };
        let faults =
            [(Unreadable, "Grade", "Q", "Unknown."), (Unreadable, "Grade", "#REF!", "Broken.")];
        assert_eq!(rows(&faults, &[asked]), [[[1]], [[2]]]);
    }
}
