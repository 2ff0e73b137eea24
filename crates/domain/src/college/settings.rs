//! What each setting may be.

use super::{ClassLevels, College};
use crate::{DateOrder, DecimalMark, Field, FieldType, Retakes, Scale, TextStyle, Value, text};

/// The text to store, which for the default is none. Which time zones there are, the store knows.
pub fn check(key: &str, typed: &str) -> Result<String, String> {
    let Some(default) = default(key) else {
        let keys = Vec::from_iter(College::settings().map(|(key, _)| key));
        return Err(format!("There is no such setting. There are {}.", text::listed(&keys)));
    };
    let word = typed.trim();
    let text = match key {
        _ if word.is_empty() => String::new(),
        "address" if word.lines().count() > 6 => return Err("Use at most 6 lines.".into()),
        "address" => plain_text(typed, 300, TextStyle::Long)?,
        "currency" if word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
            word.to_ascii_uppercase()
        }
        "currency" => return Err("Enter a code of three letters, like USD, EUR or KES.".into()),
        "date_order" => {
            word.parse::<DateOrder>().map(|_| word.into()).map_err(|_| "Choose dmy or mdy.")?
        }
        "decimal_mark" => {
            DecimalMark::named(word).map(|_| word.into()).ok_or("Choose point or comma.")?
        }
        "clock" if matches!(word, "12" | "24") => word.into(),
        "clock" => return Err("Choose 12 or 24.".into()),
        "retakes" => Retakes::named(word).ok_or("Choose latest, highest or all.")?.as_str().into(),
        "grading_scale" => text::clean(word).parse::<Scale>()?.to_string(),
        "class_levels" => word.parse::<ClassLevels>()?.to_string(),
        _ => plain_text(typed, 120, TextStyle::Plain)?,
    };
    Ok(if text == default { String::new() } else { text })
}

/// Under the rules for a record's text.
pub fn plain_text(typed: &str, max_chars: usize, style: TextStyle) -> Result<String, String> {
    let field = Field::new("", "", FieldType::Text { max_chars, style });
    field.check(&Value::text(typed)).map(|value| value.to_string())
}

pub fn default(key: &str) -> Option<&'static str> {
    College::settings().find(|(own, _)| *own == key).map(|(_, default)| default)
}

pub fn in_words(key: &str, stored: &str) -> String {
    match (key, if stored.is_empty() { default(key).unwrap_or_default() } else { stored }) {
        ("date_order", "") => "year first".into(),
        ("date_order", "dmy") => "day first".into(),
        ("date_order", "mdy") => "month first".into(),
        ("clock", hours) => format!("{hours}-hour"),
        (_, "") => "none".into(),
        (_, text) => format!("“{}”", text::clean(text)),
    }
}
