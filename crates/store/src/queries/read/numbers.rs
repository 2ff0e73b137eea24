//! What a spreadsheet does to a text that looks like a number: it drops a plus and the zeros before
//! it, and those after its decimals.

use registrar_domain::{Kind, text::is_digits};

/// What would be left of a text. `None` if it does not look like a number.
pub fn bare(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix('+').unwrap_or(text);
    let (whole, decimals) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let trimmed = if unsigned.contains('.') {
        unsigned.trim_end_matches('0').trim_end_matches('.')
    } else {
        unsigned
    };
    (is_digits(whole) && is_digits(decimals)).then(|| trimmed.trim_start_matches('0'))
}

/// The numbers that may have become `text`. Sort keys ignore the zeros before a number, so looking
/// one up finds those. Only courses have decimals.
pub fn spellings(kind: Kind, text: &str) -> Vec<String> {
    let endings: &[&str] = match (kind, text.contains('.')) {
        (Kind::Courses, true) => &["", "0", "00"],
        (Kind::Courses, false) => &["", ".0"],
        _ => &[""],
    };
    bare(text).into_iter().flat_map(|_| endings).map(|ending| format!("{text}{ending}")).collect()
}

pub fn are_alike(one: &str, other: &str) -> bool {
    bare(one).is_some_and(|one| Some(one) == bare(other))
}
