//! The key to the grades, which closes a printed transcript.

use registrar_domain::{College, GradeValue, Grading, Marks, Retakes};

/// The symbols without points that every preset has, with what they stand for.
fn spelled_out(symbol: &str) -> String {
    let words = match symbol {
        "P" => "pass",
        "S" => "satisfactory",
        "U" => "unsatisfactory",
        "W" => "withdrawn",
        "I" => "incomplete",
        "AU" => "audit",
        "TR" => "transfer",
        _ => return symbol.into(),
    };
    format!("{symbol}\u{a0}({words})")
}

pub fn grade_key(college: &College, has_repeats: bool) -> String {
    let Grading { scale, retakes } = &college.grading;
    let figure = |number| college.number(&registrar_domain::figure(number));
    let range = scale.range.map(|Marks { least, most, pass }| {
        format!(
            "Grades from {} to {} are their own points, and {} passes.",
            figure(least),
            figure(most),
            figure(pass)
        )
    });
    let points = scale.symbols.iter().filter_map(|(grade, worth)| {
        Some(format!("{grade}\u{a0}=\u{a0}{}", figure(worth.points?)))
    });
    let points = Some(Vec::from_iter(points))
        .filter(|all| !all.is_empty())
        .map(|all| format!("Points: {}.", all.join(", ")));
    type Sort = (&'static str, fn(&GradeValue) -> bool);
    let sorts: [Sort; 5] = [
        ("Points, but no credits", |worth| worth.points.is_some() && !worth.earned),
        ("Credits without points", |worth| {
            worth.points.is_none() && worth.earned && worth.attempted
        }),
        ("Credits earned but not attempted here", |worth| {
            worth.points.is_none() && worth.earned && !worth.attempted
        }),
        ("Attempted, without credits or points", |worth| {
            worth.points.is_none() && !worth.earned && worth.attempted
        }),
        ("Not counted", |worth| *worth == GradeValue::default()),
    ];
    let sorts = sorts.into_iter().filter_map(|(words, is_of)| {
        let grades = scale.symbols.iter().filter(|(_, worth)| is_of(worth));
        let grades = Vec::from_iter(grades.map(|(grade, _)| spelled_out(grade.text())));
        (!grades.is_empty()).then(|| format!("{words}: {}.", grades.join(", ")))
    });
    let repeats = has_repeats.then(|| match retakes {
        Retakes::All => "Every attempt at a repeated course counts.".into(),
        rule => format!("Of a repeated course, only the {} completed attempt is in the cumulative figures, unless the course is repeatable.", rule.as_str()),
    });
    Vec::from_iter(range.into_iter().chain(points).chain(sorts).chain(repeats)).join(" ")
}
