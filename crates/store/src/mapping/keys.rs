//! The folded keys by which text is searched and sorted. They are stored, and compared byte by byte,
//! so both databases agree and can use an index. A change here needs a migration of stored keys.

use registrar_domain::{Name, NameOrder, text};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Keeps a key within PostgreSQL's limit for an index entry, whatever its characters expand to.
const MAX_KEY_BYTES: usize = 1_000;

/// Removes the differences that people do not type: case, accents and letter variants.
pub fn fold(text: &str) -> String {
    let mut folded = fold_whole(text);
    folded.truncate(folded.floor_char_boundary(MAX_KEY_BYTES));
    folded
}

/// For a text that no index holds whole.
pub(crate) fn fold_whole(text: &str) -> String {
    // ASCII joins nothing that stands before it, so only a middle part needs Unicode's tables.
    let first = text.bytes().position(|byte| !byte.is_ascii());
    let (start, rest) = text.split_at(first.map_or(text.len(), |at| at.saturating_sub(1)));
    let (middle, end) = rest.split_at(rest.trim_end_matches(|c: char| c.is_ascii()).len());
    let mut folded = String::with_capacity(text.len());
    push_ascii(&mut folded, start);
    if !middle.is_empty() {
        push_letters(&mut folded, middle);
        push_ascii(&mut folded, end);
    }
    folded
}

fn push_ascii(folded: &mut String, text: &str) {
    let plain = |byte: u8| if byte == b'`' { '\'' } else { byte.to_ascii_lowercase().into() };
    folded.extend(text.bytes().filter(|byte| !byte.is_ascii_control()).map(plain));
}

fn push_letters(folded: &mut String, text: &str) {
    // The acute accent, typed as an apostrophe, would decompose into a space.
    let caseless = text::caseless(text).replace('´', "'");
    let letters = caseless.nfkd().filter(|c| !is_accent(*c)).flat_map(char::to_lowercase);
    letters.nfc().for_each(|c| push_plain(folded, c));
}

/// Marks that are optional in their script. The vowel signs of Indic scripts are not.
fn is_accent(c: char) -> bool {
    is_combining_mark(c)
        && matches!(c, '\u{300}'..='\u{6ff}' | '\u{93c}' | '\u{1ab0}'..='\u{1aff}' | '\u{1dc0}'..='\u{20ff}' | '\u{fe00}'..='\u{fe2f}')
}

fn push_plain(folded: &mut String, c: char) {
    folded.push_str(match c {
        'æ' => "ae",
        'œ' => "oe",
        'ß' => "ss",
        'þ' => "th",
        'đ' | 'ð' => "d",
        'ø' => "o",
        'ł' => "l",
        'ħ' => "h",
        'ŧ' => "t",
        'ŋ' => "n",
        'ə' => "e",
        'ς' => "σ",
        '‘' | '’' | '‚' | '‛' | 'ʼ' | 'ʻ' | '`' | '′' => "'",
        '“' | '”' | '„' | '«' | '»' => "\"",
        '‐'..='―' | '−' => "-",
        '\u{ad}' | '\u{640}' | '\u{200b}'..='\u{200f}' | '\u{feff}' => "",
        _ if c.is_control() => "",
        _ => return folded.push(c),
    });
}

/// Rewrites each run of digits so that it sorts by value: its length first, then its digits.
pub(crate) fn natural(folded: &str) -> String {
    let mut key = String::with_capacity(folded.len() + 4);
    let mut rest = folded;
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, run) = rest.split_at(start);
        let (digits, after) =
            run.split_at(run.find(|c: char| !c.is_ascii_digit()).unwrap_or(run.len()));
        let digits = digits.trim_start_matches('0');
        key.extend([before, &format!("{:03}", digits.len()), digits]);
        rest = after;
    }
    key + rest
}

/// Sorts a person by one name and then the other: the separator is below every letter and space.
pub(crate) fn person(name: &Name, order: NameOrder) -> String {
    let (first, second) = match order {
        NameOrder::LastFirst => (&name.main, &name.given),
        NameOrder::FirstLast => (&name.given, &name.main),
    };
    let parts = [first, second].into_iter().filter(|part| !part.is_empty());
    parts.map(|part| fold(part)).collect::<Vec<_>>().join("\u{1}")
}

/// The folded words of a search. Commas around them are dropped, so "Li, Yan" finds her.
pub(crate) fn words(search: &str) -> Vec<String> {
    let bare = |word| Some(str::trim_matches(word, ',')).filter(|bare| !bare.is_empty());
    let mut words: Vec<String> =
        search.split_whitespace().map(|word| fold(bare(word).unwrap_or(word))).collect();
    words.sort();
    words.dedup();
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variants_that_people_type_around_fold_together() {
        for (stored, typed) in [
            ("GARCI\u{301}A", "garcía"),
            ("Đặng", "dang"),
            ("Ærø", "aero"),
            ("O’Neil", "o'neil"),
            ("Weiß", "WEISS"),
            ("Işık", "isik"),
            ("İpek", "ipek"),
            ("Ёлкин", "елкин"),
            ("Οδυσσεύς", "ΟΔΥΣΣΕΥΣ"),
            ("مُحَمَّد", "محمد"),
            ("Ｌｉ", "li"),
        ] {
            assert_eq!(fold(stored), fold(typed));
        }
    }

    #[test]
    fn a_text_folds_in_parts_as_it_does_whole() {
        let letters =
            "aZ=<` \t\u{7f}ÉßΣςİ´\u{301}\u{338}\u{345}\u{200b}ﬁか\u{3099}\u{1100}\u{1161}😀";
        let letters = Vec::from_iter(letters.chars());
        for n in 0..letters.len().pow(4) {
            let letter = |place| letters[n / letters.len().pow(place) % letters.len()];
            let (text, mut whole) = (String::from_iter((0..4).map(letter)), String::new());
            push_letters(&mut whole, &text);
            assert_eq!(fold_whole(&text), whole, "{text:?}");
        }
    }

    #[test]
    fn marks_that_make_another_word_are_kept() {
        assert_ne!(fold("कुल"), fold("कल"));
        assert_ne!(fold("が"), fold("か"));
    }

    #[test]
    fn numbers_sort_by_value() {
        let keys =
            ["9", "0010", "1050", "CS 9", "CS 101", "CS 101a", "CS A"].map(|n| natural(&fold(n)));
        assert!(keys.is_sorted(), "{keys:?}");
    }
}
