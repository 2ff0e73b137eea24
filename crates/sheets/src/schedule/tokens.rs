//! A cell's text as numbers, words and signs, for finding the times and dates in it.

use std::ops::Range;

pub struct Tokens<'a> {
    pub all: Vec<&'a str>,
    starts: Vec<usize>,
}

impl<'a> Tokens<'a> {
    /// `8/25 9am` is `8`, `/`, `25`, `9` and `am`.
    pub fn of(text: &'a str) -> Self {
        let (mut all, mut starts, mut rest) = (Vec::new(), Vec::new(), text.trim_start());
        while let Some(first) = rest.chars().next() {
            let after = match first {
                '0'..='9' => rest.trim_start_matches(|c: char| c.is_ascii_digit()),
                // Text from a web page may have lost the line break in `10:20amDell 4`.
                'a' | 'p'
                    if matches!(all[..], [.., ":", _])
                        && rest[1..].starts_with('m')
                        && text[..text.len() - rest.len()]
                            .ends_with(|c: char| c.is_ascii_digit()) =>
                {
                    &rest[2..]
                }
                _ if first.is_alphabetic() => rest.trim_start_matches(char::is_alphabetic),
                _ => &rest[first.len_utf8()..],
            };
            all.push(&rest[..rest.len() - after.len()]);
            starts.push(text.len() - rest.len());
            rest = after.trim_start();
        }
        Self { all, starts }
    }

    /// Blank beyond the last.
    pub fn get(&self, at: usize) -> &'a str {
        self.all.get(at).copied().unwrap_or_default()
    }

    /// Blank before the first.
    pub fn before(&self, at: usize) -> &'a str {
        at.checked_sub(1).map_or("", |at| self.get(at))
    }

    /// Whether a token follows the one before it with no space between them.
    pub fn is_joined(&self, at: usize) -> bool {
        (1..self.all.len()).contains(&at) && self.bytes(at - 1..at).end == self.starts[at]
    }

    /// Where in the text one or more tokens stand.
    pub fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        self.starts[tokens.start]..self.starts[tokens.end - 1] + self.all[tokens.end - 1].len()
    }
}

/// Whether a token can stand between the two ends of a range.
pub fn is_dash(token: &str) -> bool {
    ["-", "–", "—", "to", "through", "thru", "until"].contains(&token)
}

/// Whether a word is one of those in a list that has spaces between them.
pub fn is_among(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|known| known.eq_ignore_ascii_case(word))
}

/// The runs of letters and digits in a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}
