//! Which student each line of a pasted range of grades is for.

use registrar_domain::text::{caseless, shortened};

/// Rows of the roster with their new input, or why none is to get any. `numbers` are the roster's.
/// One column runs down from the row `start`. Of several, one has students' numbers, and the last
/// other that is not empty has the grades. A blank takes no grade away.
pub fn place(text: &str, numbers: &[String], start: usize) -> Result<Vec<(usize, String)>, String> {
    if !text.contains('\t') {
        let grades: Vec<&str> = text.trim_end().lines().map(str::trim).collect();
        let room = numbers.len().saturating_sub(start);
        return match grades.len() {
            count if count > room => {
                Err(format!("There are {count} grades, and room for {room} from here on."))
            }
            _ => Ok(filled((start..).zip(grades))),
        };
    }
    let (numbers, mut placed) =
        (Vec::from_iter(numbers.iter().map(|one| caseless(one))), Vec::new());
    for line in text.lines().filter(|line| !line.trim().is_empty()) {
        let mut cells: Vec<&str> = line.split('\t').map(str::trim).collect();
        let refuse = |why| format!("The line “{}” {why}.", shortened(&line.replace('\t', " "), 60));
        // Only the first cell may be a number that could as well be a mark.
        let row_of = |(at, cell): (usize, &&str)| {
            let is_clear = at == 0 || cell.len() > 3 || cell.parse::<u8>().is_err();
            let cell = Some(caseless(cell)).filter(|cell| is_clear && !cell.is_empty())?;
            Some((at, numbers.iter().position(|number| *number == cell)?))
        };
        let found = cells.iter().enumerate().find_map(row_of);
        let (at, row) = found.ok_or_else(|| refuse("has no number of a student on this page"))?;
        if placed.iter().any(|(other, _)| *other == row) {
            return Err(refuse("is the second for that student"));
        }
        cells[at] = "";
        placed.push((row, cells));
    }
    let lasts =
        placed.iter().filter_map(|(_, cells)| cells.iter().rposition(|cell| !cell.is_empty()));
    let column = lasts.max().ok_or("There are no grades beside the numbers.")?;
    Ok(filled(placed.iter().filter_map(|(row, cells)| Some((*row, *cells.get(column)?)))))
}

fn filled<'a>(grades: impl Iterator<Item = (usize, &'a str)>) -> Vec<(usize, String)> {
    grades.filter(|(_, grade)| !grade.is_empty()).map(|(row, grade)| (row, grade.into())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn placed(text: &str, start: usize) -> String {
        match place(text, &["S1", "0002", "14"].map(String::from), start) {
            Ok(rows) => {
                String::from_iter(rows.iter().map(|(row, grade)| format!("{row}={grade};")))
            }
            Err(why) => why,
        }
    }

    #[test]
    fn a_column_runs_down_with_its_gaps_if_it_fits() {
        assert_eq!(placed("A\r\n\r\nB\r\n", 0), "0=A;2=B;");
        assert!(placed("A\n\nB", 1).contains("3 grades, and room for 2"));
    }

    #[test]
    fn lines_with_numbers_go_to_their_students_or_none_does() {
        assert_eq!(placed("Li, Yan\t0002\tA\nAho, Bo\ts1\tB\n", 2), "1=A;0=B;");
        assert_eq!(placed("S1\tB\t\n0002\n14\t14\t\n", 0), "0=B;2=14;");
        assert_eq!(placed("B\tS1", 0), "0=B;");
        assert!(placed("S1\tA\nS9\t14", 0).contains("“S9 14” has no number"));
        assert!(placed("S1\tA\nS1\tB", 0).contains("the second"));
    }
}
