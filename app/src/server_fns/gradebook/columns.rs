//! Which column of a pasted range has the grades, and which row of the roster each is for.

use registrar_domain::{
    Id, Kind, Scale,
    text::{caseless, shortened},
};

use super::{Paste, Placed};

/// A pasted range, and what the store has found in it.
pub struct Range<'a> {
    pub cells: &'a [Vec<String>],
    /// The columns that name students.
    pub naming: &'a [usize],
    pub students: &'a [Result<Id, String>],
}

/// One column runs down from the row that it was pasted into. Of several, each row goes to the student
/// whom it names. A blank takes no grade away.
pub fn place(range: &Range, roster: &[Id], paste: &Paste, scale: &Scale) -> Result<Placed, String> {
    let Range { cells, naming, students } = *range;
    let width = cells.first().map_or(0, Vec::len);
    if width <= 1 {
        return run_down(cells.iter().flatten().collect(), roster.len(), paste.start);
    }
    let mut lines = Vec::from_iter(cells.iter().zip(students));
    lines.retain(|(cells, _)| cells.iter().any(|cell| !cell.is_empty()));
    let is_grade = |cell: &String| scale.read(cell).is_ok();
    let has_header = matches!(&lines[..], [(first, Err(_)), _, ..] if is_header(first, scale));
    let header = has_header.then(|| lines.remove(0).0);

    let mut rows: Vec<(usize, &Vec<String>)> = Vec::new();
    for (cells, student) in lines {
        let student = student.clone()?;
        let row = roster.iter().position(|id| *id == student).ok_or("The roster has changed.")?;
        let line = || shortened(cells.join(" ").trim(), 60);
        if roster[row + 1..].contains(&student) {
            return Err(format!(
                "The student of the line “{}” is in several sections. Paste into the gradebook of one section.",
                line()
            ));
        } else if rows.iter().any(|(other, _)| *other == row) {
            return Err(format!("The line “{}” is the second for that student.", line()));
        }
        rows.push((row, cells));
    }
    let others = Vec::from_iter((0..width).filter(|at| !naming.contains(at)));
    let evident = match header {
        Some(header) => Vec::from_iter(others.iter().filter(|at| names_grades(&header[**at]))),
        None => Vec::from_iter(&others),
    };
    let column = match (paste.column.filter(|column| others.contains(column)), &evident[..]) {
        (Some(column), _) | (None, &[&column]) => column,
        _ => {
            let offer = |at: usize| {
                let cells =
                    rows.iter().map(|(_, cells)| &cells[at]).filter(|cell| !cell.is_empty());
                let first = Vec::from_iter(cells.clone().take(3).map(|cell| shortened(cell, 12)));
                let title = header.map(|header| shortened(&header[at], 30));
                let title = title.filter(|title| !title.is_empty());
                let title = title.unwrap_or_else(|| format!("Column {}", at + 1));
                cells.clone().any(is_grade).then(|| (at, format!("{title}: {}", first.join(", "))))
            };
            let offers = Vec::from_iter(others.iter().copied().filter_map(offer));
            if offers.is_empty() {
                return Err("No column beside the students holds grades of this college's.".into());
            }
            return Ok(Placed::WhichColumn(offers));
        }
    };
    filled(rows.iter().map(|(row, cells)| (*row, &cells[column])))
}

/// For a first line that names no student. It may still be meant for one, whose name is misspelt.
fn is_header(cells: &[String], scale: &Scale) -> bool {
    let is_data = |cell: &String| {
        scale.read(cell).is_ok() || cell.contains('@') || cell.starts_with(char::is_numeric)
    };
    cells.iter().any(|cell| names_grades(cell)) || !cells.iter().any(is_data)
}

/// Whether an import would take a column with this header for the grade.
fn names_grades(header: &str) -> bool {
    let header = caseless(header).replace(|c: char| !c.is_alphanumeric(), "");
    let synonyms = Kind::Enrollments.declared().in_files.synonyms.iter().copied().flatten();
    let mut words = synonyms.filter(|(key, _)| *key == "grade").flat_map(|(_, all)| all.split(' '));
    !header.is_empty() && words.any(|word| word == header)
}

fn run_down(mut cells: Vec<&String>, students: usize, start: usize) -> Result<Placed, String> {
    if cells.first().is_some_and(|first| names_grades(first)) {
        cells.remove(0);
    }
    let count = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    let room = students.saturating_sub(start);
    if count > room {
        return Err(format!("There are {count} grades, and room for {room} from here on."));
    }
    filled((start..students).zip(cells))
}

fn filled<'a>(cells: impl Iterator<Item = (usize, &'a String)>) -> Result<Placed, String> {
    let grades = cells.filter(|(_, cell)| !cell.is_empty()).map(|(row, cell)| (row, cell.clone()));
    let grades = Vec::from_iter(grades);
    if grades.is_empty() {
        return Err("The column of grades is empty.".into());
    }
    Ok(Placed::Grades(grades))
}
