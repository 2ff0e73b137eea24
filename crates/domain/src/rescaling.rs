//! Warnings for a change of grading scale that leaves grades with points from another scale.

use crate::{Grade, GradeValue, Marks, Scale, figure, text::listed};

pub fn warnings(old: &Scale, new: &Scale, stored: &[(Grade, i64)]) -> Vec<String> {
    let Some(range) = new.range else { return Vec::new() };
    [of_symbols(old, new, range), of_numbers(old, range, stored)].into_iter().flatten().collect()
}

/// For symbols that kept their points while the best mark moved, or whose points the range belies.
fn of_symbols(old: &Scale, new: &Scale, range: Marks) -> Option<String> {
    let best_symbol = || old.symbols.iter().filter_map(|(_, worth)| worth.points).max();
    let was_best = old.range.map(|range| range.most).or_else(best_symbol);
    let misfit = |symbol: &(Grade, GradeValue)| {
        let (grade, worth) = *symbol;
        let points = worth.points.filter(|points| *points > 0)?;
        let is_left_behind = was_best != Some(range.most)
            && old.symbols.iter().any(|(own, was)| *own == grade && was.points == worth.points);
        let is_belied = (points > range.most || worth.earned && points < range.pass)
            && (old.range != new.range || !old.symbols.contains(symbol));
        (is_left_behind || is_belied).then_some((grade, points))
    };
    let misfits = Vec::from_iter(new.symbols.iter().filter_map(misfit));
    let (grade, points) = misfits.first()?;
    Some(format!(
        "The grade {grade} counts as {} of {} in averages, where {} passes. Give new points, from {} to {}, to {}.",
        figure(*points),
        figure(range.most),
        figure(range.pass),
        figure(range.least),
        figure(range.most),
        listed(&Vec::from_iter(misfits.iter().map(|(grade, _)| grade.to_string())))
    ))
}

/// For stored marks, which stay as they are written.
fn of_numbers(old: &Scale, range: Marks, stored: &[(Grade, i64)]) -> Option<String> {
    let was = old.range.filter(|was| was.most != range.most)?;
    let marks = stored.iter().filter(|(grade, _)| old.grades().all(|symbol| symbol != *grade));
    let mark = figure(marks.filter_map(|(grade, _)| old.worth(*grade)?.points).max()?);
    Some(format!(
        "Stored marks are not converted: {mark} of {} becomes {mark} of {}. If that is not meant, give those enrollments new marks.",
        figure(was.most),
        figure(range.most)
    ))
}
