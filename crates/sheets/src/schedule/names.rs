//! Cells that name a course, a section and a title at once: `POT-100-A`, `POT 100-A - Clay`.

use super::tokens::has_digit;

const JOINTS: [char; 4] = [' ', '-', '*', '_'];

#[derive(Debug, PartialEq)]
pub struct SectionName<'a> {
    pub course: String,
    /// Blank where the text has none, as `title` is.
    pub code: &'a str,
    pub title: &'a str,
}

impl<'a> SectionName<'a> {
    /// `None` unless the text begins with a subject and a number, or ends with them in brackets.
    pub fn read(text: &'a str) -> Option<Self> {
        Self::number_first(text).or_else(|| {
            let (title, number) = text.strip_suffix(')')?.rsplit_once('(')?;
            Some(Self { title: title.trim_end(), ..Self::number_first(number)? })
        })
    }

    fn number_first(text: &'a str) -> Option<Self> {
        let (subject, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
        let is_of_number = |c: char| c.is_alphanumeric() || c == '.';
        let (number, rest) = rest.split_at(rest.find(|c| !is_of_number(c)).unwrap_or(rest.len()));
        let is_subject = subject.starts_with(char::is_alphabetic)
            && subject.len() <= 12
            && subject.chars().all(|c| c.is_alphabetic() || JOINTS.contains(&c) || c == '&');
        if !is_subject {
            return None;
        }
        let course = match subject.strip_suffix(['-', '*']) {
            Some(subject) => format!("{subject} {number}"),
            None => format!("{subject}{number}"),
        };
        let after = rest.trim_start_matches(JOINTS);
        let (word, more) = after.split_once(' ').unwrap_or((after, ""));
        let is_short = (1..=5).contains(&word.len())
            && word.chars().all(|c| c.is_ascii_digit() || c.is_uppercase());
        // After a space, a word may as well begin the title.
        let is_code = rest.starts_with(['-', '*', '_'])
            || is_short
                && (more.is_empty()
                    && (has_digit(word) || word.len() == 1 || !rest.contains(" - "))
                    || has_digit(word) && more.starts_with(['-', '(']));
        let (code, title) = if is_code { (word, more) } else { ("", rest) };
        // Colleague has the section's id before the title.
        let title = title
            .strip_prefix('(')
            .and_then(|rest| rest.split_once(')'))
            .map_or(title, |(_, title)| title);
        let course = Vec::from_iter(course.split_whitespace()).join(" ");
        Some(Self { course, code, title: title.trim_start_matches([' ', '-', '–', ':']) })
    }

    /// As [`Self::read`], for a text that must have a code. Its subject may be a number, as in `21-127-A`.
    pub fn with_code(text: &'a str) -> Option<Self> {
        Self::read(text).filter(|name| !name.code.is_empty()).or_else(|| {
            let (course, code) = text.rsplit_once(['-', '*'])?;
            let (subject, number) =
                course.split_once(['-', '*']).filter(|_| !text.contains(' '))?;
            Some(Self { course: format!("{subject} {number}"), code, title: "" })
        })
    }
}

/// "AEROSP", of "Aerospace Engineering (AEROSP)" or "AEROSP - Aerospace Engineering".
pub fn subject_code(text: &str) -> Option<&str> {
    let in_brackets =
        text.rsplit_once('(').and_then(|(_, rest)| rest.split_once(')')).map(|(code, _)| code);
    let code = in_brackets.or(text.split(" - ").next())?;
    let is_of_code = |c: char| c.is_uppercase() || " &_-".contains(c);
    ((2..=8).contains(&code.len()) && code.chars().all(is_of_code)).then_some(code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_parted_into_course_code_and_title() {
        for (text, parts) in [
            ("POT-100-A", "POT 100|A|"),
            ("POT*100L*01", "POT 100L|01|"),
            ("POT  100  01", "POT 100|01|"),
            ("POT 100-A - Clay - Wet", "POT 100|A|Clay - Wet"),
            ("POT-100-01 (4711) Clay", "POT 100|01|Clay"),
            ("POT 100 - Clay", "POT 100||Clay"),
            ("POT 100 A Year of Clay", "POT 100||A Year of Clay"),
            ("Wet Clay (POT 100)", "POT 100||Wet Clay"),
            ("POT100", "POT100||"),
        ] {
            let SectionName { course, code, title } = SectionName::read(text).unwrap();
            assert_eq!([course.as_str(), code, title].join("|"), parts);
        }
    }
}
