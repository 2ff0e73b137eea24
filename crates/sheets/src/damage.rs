//! Texts that a spreadsheet or a program has left in place of a value.

use registrar_domain::{Field, FieldType, Kind, TextStyle, text::is_digits};

use crate::row::Cell;

const ERRORS: [&str; 12] = [
    "#N/A",
    "#NV",
    "#N/D",
    "#N/B",
    "#Н/Д",
    "#GETTING_DATA",
    "#NUM",
    "#REF",
    "#VALUE",
    "#NAME",
    "NaN",
    "\\N",
];
const AS_TEXT: &str = "Format the column as text, and enter it again from its source.";

/// Whether a field's texts may be all digits, and so be taken for numbers.
pub fn is_code(field: &Field) -> bool {
    field.target().is_some()
        || field.key == "zip_code"
        || matches!(field.style(), Some(TextStyle::Code | TextStyle::Phone))
}

/// Why a cell is unlikely to be what its author entered, if it is.
pub fn damage(kind: Kind, field: &Field, cell: &Cell) -> Option<String> {
    let text = cell.shown();
    if is_error(&text) {
        return Some("The cell holds a formula's error, or a program's word for no value.".into());
    } else if is_garbled(&text) {
        return Some("Its accented letters were garbled by a wrong encoding. Correct them, or export the file again.".into());
    } else if !is_code(field) {
        // The mark 12/20 becomes December 20.
        let is_text = matches!(field.ty, FieldType::Text { .. } | FieldType::Grade);
        return (is_text && matches!(cell, Cell::Date(_)))
            .then(|| format!("A spreadsheet seems to have turned this into a date. {AS_TEXT}"));
    }
    let (whole, decimals) = text.split_once(['.', ',']).unwrap_or((&text, ""));
    // Some colleges number their courses 6.00 and 18.06, and their students 2021.0045.
    let is_course = field.target().unwrap_or(kind) == Kind::Courses;
    let has_stray_decimals = is_digits(whole)
        && is_digits(decimals)
        && if is_course {
            decimals == "0"
        } else {
            matches!(cell, Cell::Number(_))
                || !(3..9).contains(&decimals.len())
                || decimals.bytes().all(|byte| byte == b'0')
                || whole.len() < 3 && decimals.len() == 3
                || text.contains(',')
        };
    // It keeps 15 digits of a number, or the 6 that it shows with an exponent.
    let significant = text.trim_end_matches('0').len();
    let is_rounded = is_digits(&text)
        && (text.len() > 15 && (significant <= 15 || matches!(cell, Cell::Number(_)))
            || text.len() > 11 && significant <= 6);
    let what = if has_exponent(&text) {
        "shortened this to an exponent"
    } else if is_rounded {
        "rounded this long number"
    } else if has_stray_decimals
        || is_grouped(&text) && field.style() == Some(TextStyle::Code) && !is_course
    {
        "given this number decimals or a separator"
    } else if field.target() != Some(Kind::Terms)
        && (cell.day().is_some() || is_day_and_month(&text))
    {
        "turned this into a date"
    } else {
        return None;
    };
    Some(format!("A spreadsheet seems to have {what}. {AS_TEXT}"))
}

/// `1 002` or `1'002`, but not the number `123 456`, which may be written so.
fn is_grouped(text: &str) -> bool {
    let groups: Vec<&str> = text.split([' ', '\'', '’']).collect();
    groups.len() > 1
        && groups[0].len() < 3
        && groups.iter().all(|group| is_digits(group))
        && groups[1..].iter().all(|group| group.len() == 3)
}

/// Why `Nguy?n` is unlikely to be a name.
pub fn lost_letter(field: &Field, text: &str) -> Option<String> {
    let is_lost = text.contains("??")
        || text.split('?').skip(1).any(|after| after.starts_with(char::is_lowercase));
    let why =
        "A wrong encoding has left “?” for some of its letters. Export the file again, as UTF-8.";
    (is_lost && field.key.ends_with("name")).then(|| why.into())
}

fn is_error(text: &str) -> bool {
    let is_shouted =
        |name: &str| name.len() > 2 && !name.contains(|c: char| c.is_lowercase() || c == ' ');
    ERRORS.contains(&text)
        || text
            .strip_prefix('#')
            .and_then(|name| name.strip_suffix(['!', '?']))
            .is_some_and(is_shouted)
        || text.len() > 2 && text.bytes().all(|byte| byte == b'#')
        || text.strip_prefix("Err:").is_some_and(is_digits)
}

/// UTF-8 that was once read as Windows-1252: `JosÃ©`.
fn is_garbled(text: &str) -> bool {
    let follows =
        |c: char| ('\u{80}'..='\u{bf}').contains(&c) || "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘“”•–—˜™š›œžŸ".contains(c);
    text.split('Ã').skip(1).any(|after| after.starts_with(follows)) || text.contains("â€")
}

/// `2.02501E+11`, but not the code `12E3`.
fn has_exponent(text: &str) -> bool {
    let Some((digits, exponent)) = text.split_once(['E', 'e']) else { return false };
    let (whole, decimals) = digits.split_once(['.', ',']).unwrap_or((digits, "0"));
    let is_marked = exponent.starts_with('+') || digits.len() > whole.len();
    is_marked
        && is_digits(whole)
        && is_digits(decimals)
        && is_digits(exponent.trim_start_matches('+'))
}

/// `1-Oct` or `Oct-10`, which is what `10-1` becomes.
fn is_day_and_month(text: &str) -> bool {
    let is_month = |word: &str| {
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(' ').any(|month| month == word)
    };
    let is_day = |word: &str| word.len() <= 2 && is_digits(word);
    text.split_once('-').is_some_and(|(a, b)| is_day(a) && is_month(b) || is_month(a) && is_day(b))
}
