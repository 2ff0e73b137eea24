//! Which row of a file is its header, if any is.

use std::collections::HashSet;

use registrar_domain::{ImportOptions, Kind, Shape};

use crate::{
    headers::{CustomNames, recognise, same_header},
    row::Row,
};

/// A longer cell names no column.
pub const MAX_NAME_BYTES: usize = 800;

#[derive(Clone, Copy, PartialEq)]
pub enum Header {
    /// Its position among the rows.
    At(usize),
    None,
    /// The row at this position could be one, or a record.
    Unclear(usize),
}

/// How many different things a row's cells name.
pub fn known(shape: Shape, options: &ImportOptions, row: &Row) -> usize {
    known_among(shape.kind, &CustomNames::of(shape), options, row)
}

fn known_among(kind: Kind, custom: &CustomNames, options: &ImportOptions, row: &Row) -> usize {
    let meaning = |header: String| {
        let mapped = options.map.iter().find(|(mapped, _)| same_header(mapped, &header));
        let guessed = || custom.recognise(&header, false).or_else(|| recognise(kind, &header));
        mapped.map(|(mapped, _)| mapped.as_str()).or_else(|| Some(guessed()?.key))
    };
    let short = row.filled().filter(|(_, cell)| cell.weight() <= MAX_NAME_BYTES);
    short.filter_map(|(_, cell)| meaning(cell.shown())).collect::<HashSet<_>>().len()
}

fn width(row: &Row) -> usize {
    row.filled().count()
}

fn has_data(row: &Row) -> bool {
    row.filled().any(|(_, cell)| cell.is_data())
}

/// `Course | MA 101 | Term | Fall 2025`: names with their values beside them, rather than below.
fn is_labels(kind: Kind, row: &Row) -> bool {
    let cells: Vec<String> = row.filled().map(|(_, cell)| cell.shown()).collect();
    let is_pair = |pair: &[String]| {
        recognise(kind, &pair[1]).is_none()
            && (pair[0].ends_with(':') || recognise(kind, &pair[0]).is_some())
    };
    let is_marked =
        |pair: &[String]| pair[0].ends_with(':') || pair[1].contains(|c: char| c.is_ascii_digit());
    let pairs = || cells.chunks_exact(2);
    cells.len().is_multiple_of(2)
        && pairs().any(|pair| is_pair(pair) && is_marked(pair))
        && pairs().all(|pair| recognise(kind, &pair[1]).is_none())
}

pub fn find(shape @ Shape { kind, .. }: Shape, options: &ImportOptions, rows: &[Row]) -> Header {
    let custom = CustomNames::of(shape);
    let counts: Vec<usize> =
        rows.iter().map(|row| known_among(kind, &custom, options, row)).collect();
    let labels: Vec<bool> = rows.iter().map(|row| is_labels(kind, row)).collect();
    let widths: Vec<usize> = rows.iter().map(width).collect();
    // One known word can be chance: a phone of the sort "Mobile", or a student called Grade.
    let is_credible = |at: &usize| {
        let row = &rows[*at];
        let recurs = |(column, cell): (usize, &crate::row::Cell)| {
            recognise(kind, &cell.shown()).is_some()
                && rows[at + 1..]
                    .iter()
                    .any(|other| other.cells.get(column) == Some(cell) && other.cells != row.cells)
        };
        let is_first_as_wide = (0..*at).all(|above| widths[above] < widths[*at] || labels[above]);
        counts[*at] > 1
            || counts[*at] == 1 && (is_first_as_wide || *at == 0) && !row.filled().any(recurs)
    };
    let credible: Vec<usize> = (0..rows.len()).filter(is_credible).collect();
    let merit = |at: &usize| {
        let (row, known) = (&rows[*at], counts[*at]);
        let is_overruled = labels[*at] && credible.last() > Some(at);
        // A title such as "Students" is a known word too, but narrower than what follows it.
        let is_title = width(row) == 1 && rows.get(at + 1).is_some_and(|next| width(next) > 1);
        (
            !is_overruled && !is_title,
            2 * known - usize::from(has_data(row)),
            known * 100 / width(row),
        )
    };
    let is_by_position =
        !options.map.is_empty() && options.map.iter().all(|(header, _)| header.starts_with('#'));
    let best = credible.iter().copied().rev().max_by_key(merit).filter(|at| merit(at).0);
    // Of two tables, the first has the header, however many more columns the second has.
    let best = best.map(|best| {
        let is_like_best = |at: &usize| {
            let shared = rows[*at].filled().filter(|(_, cell)| rows[best].cells.contains(cell));
            at + 1 < best
                && merit(at).0
                && !has_data(&rows[*at])
                && widths[at + 1] > 1
                && shared.count() > 1
        };
        credible.iter().copied().find(is_like_best).unwrap_or(best)
    });
    match best {
        Some(at) if is_by_position && counts[at] == 1 && has_data(&rows[at]) => {
            return Header::Unclear(at);
        }
        Some(at) => return Header::At(at),
        None => {}
    }

    // With no name to go by, the table begins where rows get about as wide as they stay.
    let widest = rows.iter().map(width).max().unwrap_or(0);
    let Some(at) = rows.iter().position(|row| width(row) * 2 > widest) else { return Header::None };
    let heads_data = |(column, _): (usize, _)| {
        let mut below = rows[at + 1..]
            .iter()
            .filter_map(|row| row.cells.get(column))
            .filter(|cell| !cell.is_blank());
        below.next().is_some_and(|first| first.is_data()) && below.all(|cell| cell.is_data())
    };
    match (has_data(&rows[at]), rows[at].filled().any(|cell| !cell.1.is_data() && heads_data(cell)))
    {
        (true, false) => Header::None,
        (false, true) => Header::At(at),
        _ if is_by_position => Header::Unclear(at),
        _ => Header::At(at),
    }
}
