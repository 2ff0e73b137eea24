//! What a file says once for many rows: "Course: MA 101" above its header, or a term in a title, a
//! heading or the sheet's name.

use registrar_domain::Kind;

use crate::{headers::recognise, row::Row, short};

const SEASONS: [&str; 5] = ["fall", "autumn", "winter", "spring", "summer"];

/// A link's key, and the text that names its record.
pub type StatedLink = (&'static str, String);

/// The key of the link that `name` labels.
pub fn labelled(kind: Kind, name: &str) -> Option<&'static str> {
    let field = kind.field(recognise(kind, name)?.key)?;
    (field.target().is_some() && !field.is_set()).then_some(field.key)
}

/// Of a row that is no record.
pub fn stated_in(kind: Kind, row: &Row) -> Vec<StatedLink> {
    let cells: Vec<String> = row.filled().take(20).map(|(_, cell)| short(&cell.shown())).collect();
    let by_label = |(at, cell): (usize, &String)| {
        let (name, value) = cell.split_once(':').unwrap_or((cell, ""));
        let beside =
            cells.get(at + 1).filter(|next| !next.contains(':') && recognise(kind, next).is_none());
        let value =
            Some(value.trim()).filter(|value| !value.is_empty()).or(beside.map(String::as_str));
        Some((labelled(kind, name)?, value?.to_owned()))
    };
    let mut stated: Vec<StatedLink> = cells.iter().enumerate().filter_map(by_label).collect();
    if stated.iter().all(|(key, _)| *key != "term") {
        stated.extend(term_in(kind, &cells.join(" ")));
    }
    stated
}

/// A season with its year, if `text` has just one season.
pub fn term_in(kind: Kind, text: &str) -> Option<StatedLink> {
    let key = kind.field("term")?.key;
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let is_season = |at: &usize| SEASONS.contains(&words[*at].to_lowercase().as_str());
    let [season] = Vec::from_iter((0..words.len()).filter(is_season))[..] else { return None };
    let near = [season + 1, season.wrapping_sub(1), season + 2];
    let year = near
        .iter()
        .filter_map(|at| words.get(*at))
        .find(|word| matches!(word.parse(), Ok(1920..=2100)))?;
    Some((key, format!("{} {year}", words[season])))
}
