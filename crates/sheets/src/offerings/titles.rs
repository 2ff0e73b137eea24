//! Which of the titles in a course's rows is the course's, where the others are topics.

use std::collections::HashMap;

use registrar_domain::text::{caseless, shortened};

const MAX_CHARS: usize = 120;
/// Between the title of a course and its topic.
const JOINTS: [&str; 3] = [":", " - ", " – "];

/// From each section: whether it is a main one, and its title. It is what those of the main ones begin
/// with, or else the commonest of them. Blank if none has a title.
pub fn of_course<'a>(sections: impl Iterator<Item = (bool, &'a str)>) -> String {
    let mut titled = Vec::from_iter(sections.filter(|(_, title)| !title.is_empty()));
    if titled.iter().any(|(is_main, _)| *is_main) {
        titled.retain(|(is_main, _)| *is_main);
    }
    let titles = Vec::from_iter(titled.into_iter().map(|(_, title)| title));
    let mut counts = HashMap::<String, usize>::new();
    titles.iter().for_each(|title| *counts.entry(caseless(title)).or_default() += 1);
    let commonest = || titles.iter().copied().rev().max_by_key(|title| counts[&caseless(title)]);
    let title =
        shared_start(&titles).filter(|_| counts.len() > 1).or_else(commonest).unwrap_or_default();
    if title.chars().count() > MAX_CHARS { shortened(title, MAX_CHARS - 1) } else { title.into() }
}

/// "Topics", of "Topics: Ghosts" and "Topics: Travel".
fn shared_start<'a>(titles: &[&'a str]) -> Option<&'a str> {
    let start = |title: &'a str| {
        let end = JOINTS.iter().filter_map(|joint| title.find(joint)).min();
        title[..end.unwrap_or(title.len())].trim()
    };
    let first = start(titles.first()?);
    let is_shared = titles.iter().all(|title| caseless(start(title)) == caseless(first));
    (is_shared && !first.is_empty()).then_some(first)
}
