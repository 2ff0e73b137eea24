//! Text that must survive a spreadsheet: cells that look like formulas, and lists in one cell.

mod header;
mod range;

use std::borrow::Cow;

pub use header::FirstRow;
pub use range::{copied, read_range, takes_lines, write_range};

/// Looks past apostrophes, so that escaping can be told from text that began with one.
fn could_run(text: &str) -> bool {
    text.trim_start_matches('\'')
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠', '\t', '\r'])
}

pub fn escape(text: &str) -> Cow<'_, str> {
    if could_run(text) { format!("'{text}").into() } else { text.into() }
}

/// Reverses [`escape`]. Also reads `="00123"`, with which other programs protect leading zeros.
pub fn unescape(text: &str) -> &str {
    let digits = |inner: &&str| crate::text::is_digits(inner);
    let protected = || text.strip_prefix("=\"")?.strip_suffix('"').filter(digits);
    text.strip_prefix('\'').filter(|_| could_run(text)).or_else(protected).unwrap_or(text)
}

/// Separates by semicolons. One that is part of a member is doubled.
pub fn join_list<'a>(members: impl Iterator<Item = &'a str>) -> String {
    members.map(|member| member.replace(';', ";;")).collect::<Vec<_>>().join(" ; ")
}

pub fn split_list(text: &str) -> Vec<String> {
    let text = text.replace(";;", "\0");
    text.split(';')
        .map(|member| member.trim().replace('\0', ";"))
        .filter(|member| !member.is_empty())
        .collect()
}

/// In quotes if it holds a quote, a line break or one of `separators`.
pub fn quoted(text: &str, separators: &[char]) -> String {
    if text.contains(['"', '\r', '\n']) || text.contains(separators) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.into()
    }
}
