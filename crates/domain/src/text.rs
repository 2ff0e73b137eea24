//! Text as it is stored: trimmed, on one line, in Unicode's composed form.

/// Trims `text`, turns its line breaks and tabs into spaces, and composes it (NFC).
pub fn clean(text: &str) -> String {
    let is_blank = |c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}');
    let text = text.trim_matches(is_blank);
    let text = match text.bytes().any(|byte| byte < b' ') {
        true => text.replace("\r\n", " ").replace(['\r', '\n', '\t'], " "),
        false => text.into(),
    };
    if text.is_ascii() { text } else { compose(&text) }
}

/// As [`clean`], but keeps the line breaks within it.
pub fn clean_lines(text: &str) -> String {
    let text = text.replace("\r\n", "\n");
    Vec::from_iter(text.split(['\r', '\n']).map(clean)).join("\n").trim_matches('\n').into()
}

/// The form in which texts that differ only in letter case are equal.
pub fn caseless(text: &str) -> String {
    // Through upper case, so that `ß` meets `SS` and a final sigma the ordinary one.
    lower(&upper(text)).replace('ς', "σ")
}

/// Joins words as a sentence does: "a, b and c".
pub fn listed(words: &[impl AsRef<str>]) -> String {
    joined(words, "and")
}

/// Joins words of which one is meant: "a, b or c".
pub fn alternatives(words: &[impl AsRef<str>]) -> String {
    joined(words, "or")
}

fn joined(words: &[impl AsRef<str>], conjunction: &str) -> String {
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => words.concat(),
    }
}

#[cfg(target_arch = "wasm32")]
fn compose(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

#[cfg(not(target_arch = "wasm32"))]
fn compose(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// Whether a text is one or more of the digits 0 to 9.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The first `most` characters, and an ellipsis if there are more.
pub fn shortened(text: &str, most: usize) -> String {
    let end = text.char_indices().nth(most);
    end.map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// As [`str::to_lowercase`]. The browser has the tables for this already, and the wasm borrows them.
pub fn lower(text: &str) -> String {
    #[cfg(target_arch = "wasm32")]
    return js_sys::JsString::from(text).to_lower_case().into();
    #[cfg(not(target_arch = "wasm32"))]
    text.to_lowercase()
}

fn upper(text: &str) -> String {
    #[cfg(target_arch = "wasm32")]
    return js_sys::JsString::from(text).to_upper_case().into();
    #[cfg(not(target_arch = "wasm32"))]
    text.to_uppercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alternatives_keep_an_and_that_is_part_of_one() {
        assert_eq!(alternatives(&["a", "b and c", "d"]), "a, b and c or d");
        assert_eq!(alternatives(&["a"]), "a");
    }
}
