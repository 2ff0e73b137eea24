//! Finding whom each row of a pasted range is about, where other columns hold other things.

use std::collections::HashSet;

use registrar_domain::{
    Id, Kind, Record, Role, grouped,
    text::{is_digits, shortened},
};

use super::{MAX_LINES, contradicts, quoted};
use crate::{
    Result, StoreError,
    context::Context,
    queries::{
        access,
        read::{self, lookup},
    },
};

const MAX_COLUMNS: usize = 100;

#[non_exhaustive]
pub struct PastedRows {
    /// All of one width.
    pub cells: Vec<Vec<String>>,
    /// The columns that name students.
    pub naming: Vec<usize>,
    /// For each row: its student, or why it has none.
    pub students: Vec<Result<Id, String>>,
}

/// A column, or two side by side, read as students.
struct StudentColumns {
    columns: Vec<usize>,
    /// For each row, those whom it might name.
    named: Vec<Vec<Id>>,
    /// Short numbers may as well be marks, credits or the rows' own numbers.
    is_doubtful: bool,
}

pub async fn find_in_rows(cx: &Context, among: &[Id], text: &str) -> Result<PastedRows> {
    cx.actor.must(Role::grades)?;
    let mut cells = registrar_sheets::pasted_rows(text);
    let width = cells.iter().map(Vec::len).max().unwrap_or_default();
    if cells.len().max(among.len()) > MAX_LINES || width > MAX_COLUMNS {
        return Err(StoreError::bad_request(format!(
            "Paste at most {} rows of {MAX_COLUMNS} columns at once.",
            grouped(MAX_LINES as u64)
        )));
    }
    cells.iter_mut().for_each(|row| row.resize(width, String::new()));
    let db = &mut *cx.borrow().await?;
    let among = access::visible(&cx.actor, db, Kind::Students, among).await?;
    let records = read::bare_by_ids(db, Kind::Students, &among).await?;
    let among: HashSet<Id> = among.into_iter().collect();

    // An export begins with numbers of the enrollment's own.
    let is_export =
        cells.first().is_some_and(|row| row.get(1).is_some_and(|cell| cell == "version"));
    let first = if is_export { 2 } else { 0 };
    let alone = (first..width).map(|at| (vec![at], ""));
    let pairs = (first + 1..width).flat_map(|at| [", ", " "].map(|by| (vec![at - 1, at], by)));
    let mut ways = Vec::new();
    for (columns, by) in alone.chain(pairs).filter(|_| width > 1) {
        let text = |row: &Vec<String>| {
            let parts = Vec::from_iter(columns.iter().map(|at| row[*at].as_str()));
            if parts.contains(&"") { String::new() } else { shortened(&parts.join(by), 500) }
        };
        let texts = Vec::from_iter(cells.iter().map(text));
        let texts = Vec::from_iter(texts.iter().map(String::as_str));
        let on_roster = |named: &lookup::Named| {
            Vec::from_iter(named.links.iter().map(|link| link.id).filter(|id| among.contains(id)))
        };
        let named = lookup::named(db, Kind::Students, &texts).await?;
        let named = Vec::from_iter(named.iter().map(on_roster));
        let mut naming = texts.iter().zip(&named).filter(|(_, ids)| !ids.is_empty());
        let filled = texts.iter().filter(|text| !text.is_empty()).count();
        if naming.clone().count() * 2 >= filled.max(1) {
            let is_doubtful = naming.all(|(text, _)| text.len() <= 3 && is_digits(text));
            ways.push(StudentColumns { columns, named, is_doubtful });
        }
    }
    let ways = trusted(ways, width);
    let mut naming = Vec::from_iter(ways.iter().flat_map(|way| way.columns.clone()));
    naming.sort_unstable();
    naming.dedup();
    let student = |(at, row): (usize, &Vec<String>)| {
        let said = Vec::from_iter(naming.iter().map(|column| row[*column].as_str()));
        student_of(&ways, at, &said.join("\t"), &records)
            .map_err(|why| format!("The line “{}” {why}.", quoted(row.join(" ").trim())))
    };
    let students = cells.iter().enumerate().map(student).collect();
    Ok(PastedRows { cells, naming, students })
}

/// Beside surer columns, short numbers count only where they agree with those in every row, and leave
/// a column over. By themselves they all count, so that two which disagree are refused; but of a
/// range of two columns, only one can name students.
fn trusted(ways: Vec<StudentColumns>, width: usize) -> Vec<StudentColumns> {
    let (mut doubtful, mut sure): (Vec<StudentColumns>, Vec<StudentColumns>) =
        ways.into_iter().partition(|way| way.is_doubtful);
    if sure.is_empty() {
        doubtful.truncate(width.saturating_sub(1));
        return doubtful;
    }
    for way in doubtful {
        let agrees = |(row, own): (usize, &Vec<Id>)| {
            let others = Vec::from_iter(sure.iter().flat_map(|other| &other.named[row]));
            others.is_empty() || own.iter().any(|id| others.contains(&id))
        };
        let taken: HashSet<_> = sure.iter().flat_map(|way| &way.columns).collect();
        if taken.len() + 1 < width && way.named.iter().enumerate().all(agrees) {
            sure.push(way);
        }
    }
    sure
}

/// The one whom every way that names anyone in a row agrees on. `said` is its cells in those ways.
fn student_of(
    ways: &[StudentColumns],
    row: usize,
    said: &str,
    roster: &[Record],
) -> Result<Id, String> {
    let mut naming = ways.iter().map(|way| &way.named[row]).filter(|ids| !ids.is_empty());
    let first = naming.next().ok_or("has no number, name or email of a student on this page")?;
    let shared = first.iter().filter(|id| naming.clone().all(|other| other.contains(id)));
    match Vec::from_iter(shared)[..] {
        [] => Err("names two different students".into()),
        [id] => match roster.iter().find(|one| one.id == *id && contradicts(said, one)) {
            Some(student) => Err(format!("fits {} only in part", student.name())),
            None => Ok(*id),
        },
        _ => Err("fits several students here. Add their numbers".into()),
    }
}
