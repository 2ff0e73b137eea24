//! Prerequisites as they are typed, stored and shown.

use std::{fmt, iter::Peekable, str::FromStr, vec::IntoIter};

use super::Prerequisites;
use crate::{Credits, Grade, Link};

/// No catalogue nests deeper, and a parser that recurses needs an end. Brackets around nothing but
/// "and" are not counted: they are added when prerequisites are written, and those must read back.
const MAX_DEPTH: usize = 8;
/// The limit is not on characters, since renumbering a course changes those.
const MAX_COURSES: usize = 250;

/// More than anyone earns.
const MAX_CREDITS: Credits = Credits(999_999);

#[derive(PartialEq)]
enum Token {
    Open,
    Close,
    And,
    Or,
    Term(Term),
}

/// What stands between two of the other tokens.
#[derive(PartialEq)]
struct Term {
    text: String,
    /// How many of its first bytes stood in quotes. They are a course's number, whatever they say.
    quoted: usize,
}

type ReadTerm = fn(Term) -> Prerequisites<String>;

impl Term {
    fn into_condition(self) -> Prerequisites<String> {
        if let Some(condition) = without_course(&self.text).filter(|_| self.quoted == 0) {
            return condition;
        }
        let is_unquoted = |rest: &&str| rest.len() >= self.quoted;
        let concurrent = before_word(&self.text, "concurrently").filter(is_unquoted);
        let text = concurrent.unwrap_or(&self.text);
        let graded = text.rsplit_once(' ').and_then(|(rest, grade)| {
            Some((before_word(rest, "with").filter(is_unquoted)?, Grade::spelled(grade)?))
        });
        let (number, least) = graded.unzip();
        Prerequisites::qualified(number.unwrap_or(text).into(), least, concurrent.is_some())
    }
}

/// The rest of a text whose last word is `word`.
fn before_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let (rest, last) = text.rsplit_once(' ')?;
    last.eq_ignore_ascii_case(word).then_some(rest)
}

fn without_course(text: &str) -> Option<Prerequisites<String>> {
    if text.eq_ignore_ascii_case("consent") {
        return Some(Prerequisites::Consent);
    } else if let Some(level) = before_word(text, "standing") {
        return Some(Prerequisites::Standing(level.into()));
    }
    let least = before_word(text, "credits").or_else(|| before_word(text, "credit"))?;
    let least: Credits = least.parse().ok()?;
    (1..=MAX_CREDITS.0).contains(&least.0).then_some(Prerequisites::Credits(least))
}

/// "And" and "or" join only after a course, so `OR 101` is one. Any other odd number stands in quotes.
fn tokens(mut text: &str) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    while let Some(first) = text.trim_start().chars().next() {
        text = text.trim_start();
        if let Some(rest) = text.strip_prefix('"') {
            let mut end = rest.find('"')?;
            while rest[end + 1..].starts_with('"') {
                end += 2 + rest[end + 2..].find('"')?;
            }
            if end == 0 {
                return None;
            }
            let number = rest[..end].replace("\"\"", "\"");
            tokens.push(Token::Term(Term { quoted: number.len(), text: number }));
            text = &rest[end + 1..];
            continue;
        }
        let end =
            if "()".contains(first) { 1 } else { text.find([' ', '(', ')']).unwrap_or(text.len()) };
        let word;
        (word, text) = text.split_at(end.max(first.len_utf8()));
        let token = match (word.to_ascii_lowercase().as_str(), tokens.last_mut()) {
            ("(", _) => Token::Open,
            (")", _) => Token::Close,
            ("and" | "&", Some(Token::Term(_) | Token::Close)) => Token::And,
            ("or", Some(Token::Term(_) | Token::Close)) => Token::Or,
            (_, Some(Token::Term(term))) => {
                term.text.extend([" ", word]);
                continue;
            }
            _ => Token::Term(Term { text: word.into(), quoted: 0 }),
        };
        tokens.push(token);
    }
    Some(tokens)
}

enum Unread {
    Malformed,
    TooDeep,
}

struct Expression {
    needs: Prerequisites<String>,
    /// Of the brackets within it that count.
    depth: usize,
    is_only_and: bool,
}

/// "And" binds before "or". `open` is the number of brackets around it.
fn expression(
    tokens: &mut Peekable<IntoIter<Token>>,
    open: usize,
    read: ReadTerm,
) -> Result<Expression, Unread> {
    let (mut any, mut all, mut depth) = (Vec::new(), Vec::new(), 0);
    loop {
        all.push(match tokens.next() {
            Some(Token::Term(term)) if !term.text.is_empty() => read(term),
            Some(Token::Open) if open > 2 * MAX_DEPTH => return Err(Unread::TooDeep),
            Some(Token::Open) => {
                let inner = expression(tokens, open + 1, read)?;
                tokens.next_if_eq(&Token::Close).ok_or(Unread::Malformed)?;
                depth = depth.max(inner.depth + usize::from(!inner.is_only_and));
                inner.needs
            }
            _ => return Err(Unread::Malformed),
        });
        if depth > MAX_DEPTH {
            return Err(Unread::TooDeep);
        } else if tokens.next_if_eq(&Token::And).is_none() {
            let is_only_and = any.is_empty() && all.len() > 1;
            any.push(Prerequisites::joined(true, std::mem::take(&mut all)));
            if tokens.next_if_eq(&Token::Or).is_none() {
                return Ok(Expression {
                    needs: Prerequisites::joined(false, any),
                    depth,
                    is_only_and,
                });
            }
        }
    }
}

fn parse(text: &str, read: ReadTerm) -> Result<Prerequisites<String>, String> {
    const MALFORMED: &str =
        "Join course numbers with “and” and “or”, as in CS 101 and (MATH 220 or MATH 221).";
    if ["", "none", "-"].iter().any(|word| word.eq_ignore_ascii_case(text.trim())) {
        return Ok(Prerequisites::default());
    }
    let tokens = tokens(text).ok_or(MALFORMED)?;
    if tokens.iter().filter(|token| matches!(token, Token::Term(_))).count() > MAX_COURSES {
        return Err(format!("Prerequisites can name at most {MAX_COURSES} courses."));
    }
    let mut tokens = tokens.into_iter().peekable();
    match expression(&mut tokens, 0, read) {
        Ok(whole) if tokens.next().is_none() => Ok(whole.needs),
        Err(Unread::TooDeep) => Err(format!("Brackets can be at most {MAX_DEPTH} deep.")),
        _ => Err(MALFORMED.into()),
    }
}

impl Prerequisites<String> {
    /// Reads a text in which all are courses, even one that is numbered `consent`. The releases that
    /// had no other conditions wrote such texts.
    pub fn of_courses_alone(text: &str) -> Result<Self, String> {
        parse(text, |term| Self::Course(term.text))
    }
}

impl FromStr for Prerequisites<String> {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        parse(text, Term::into_condition)
    }
}

impl fmt::Display for Prerequisites<String> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined = |parts: &[Self], word| {
            let written = |part: &Self| match part {
                Self::All(_) | Self::Any(_) => format!("({part})"),
                _ => part.to_string(),
            };
            Vec::from_iter(parts.iter().map(written)).join(word)
        };
        let (number, least, concurrently) = match self {
            Self::All(parts) => return f.write_str(&joined(parts, " and ")),
            Self::Any(parts) => return f.write_str(&joined(parts, " or ")),
            Self::Standing(level) => return write!(f, "{level} standing"),
            Self::Credits(Credits(100)) => return f.write_str("1 credit"),
            Self::Credits(least) => return write!(f, "{least} credits"),
            Self::Consent => return f.write_str("consent"),
            Self::Course(number) => (number, None, false),
            Self::Qualified { course, least, concurrently } => (course, *least, *concurrently),
        };
        let with = least.map(|grade| format!(" with {grade}")).unwrap_or_default();
        let qualifiers = with + if concurrently { " concurrently" } else { "" };
        let plain = format!("{number}{qualifiers}");
        if plain.parse().as_ref() == Ok(self) {
            f.write_str(&plain)
        } else {
            write!(f, "\"{}\"{qualifiers}", number.replace('"', "\"\""))
        }
    }
}

impl Prerequisites<Link> {
    /// As they are typed, for links that are named by their courses' numbers.
    pub fn in_words(&self) -> String {
        self.renamed(&|course| Some(course.name.main.clone())).to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Prerequisites<String> {
        text.parse().unwrap()
    }

    #[test]
    fn it_is_written_with_the_brackets_that_it_needs() {
        for (typed, stored) in [
            ("CS 101 AND(MATH 220 or MATH 221)", "CS 101 and (MATH 220 or MATH 221)"),
            ("A or B and C", "A or (B and C)"),
            ("((A) and (B & C))", "A and B and C"),
            ("OR 101 or OR 102", "OR 101 or OR 102"),
            (r#""R and D" OR "LAB (2)""#, r#""R and D" or "LAB (2)""#),
        ] {
            assert_eq!(read(typed).to_string(), stored);
        }
        for typed in [
            "A and",
            "(A or B",
            "A or B)",
            "()",
            "(A) B",
            "\"A",
            &format!("{}A{}", "(".repeat(9), ")".repeat(9)),
        ] {
            assert!(typed.parse::<Prerequisites<String>>().is_err(), "{typed}");
        }
    }

    #[test]
    fn the_deepest_and_the_longest_read_back() {
        let nested = |depth| {
            (0..depth).fold("A or B and C".to_owned(), |inner, _| format!("A or B and ({inner})"))
        };
        let listed = |count| vec!["A"; count].join(" & ");
        for typed in (0..=MAX_DEPTH).map(nested).chain([listed(MAX_COURSES)]) {
            assert_eq!(read(&read(&typed).to_string()), read(&typed));
        }
        let refusal = |text: String| text.parse::<Prerequisites<String>>().unwrap_err();
        assert_eq!(refusal(nested(MAX_DEPTH + 1)), "Brackets can be at most 8 deep.");
        assert!(refusal(listed(MAX_COURSES + 1)).contains("at most 250 courses"));
    }

    #[test]
    fn any_course_number_reads_back() {
        for number in ["or", "AND 1", "A or B", "(1)", "\"", "5\" or 6\"", "&", "é)", "None"] {
            let one = || Prerequisites::Course(number.to_owned());
            let needs = Prerequisites::Any(vec![one(), Prerequisites::All(vec![one(), one()])]);
            assert_eq!(read(&needs.to_string()), needs);
        }
    }

    #[test]
    fn grades_concurrent_courses_standing_credits_and_consent_are_conditions() {
        let typed = "CS 1 WITH C- Concurrently or First year Standing and 30.50 credits or Consent";
        let course = Prerequisites::qualified("CS 1".to_owned(), Grade::spelled("C-"), true);
        let standing = Prerequisites::Standing("First year".into());
        let both = Prerequisites::All(vec![standing, Prerequisites::Credits(Credits(3_050))]);
        assert_eq!(read(typed), Prerequisites::Any(vec![course, both, Prerequisites::Consent]));
        assert_eq!(
            read(typed).to_string(),
            "CS 1 with C- concurrently or (First year standing and 30.5 credits) or consent"
        );
    }

    #[test]
    fn a_course_whose_number_reads_as_another_condition_stays_that_course() {
        for number in ["Consent", "30 credits", "Good standing", "A with B", "A concurrently"] {
            for least in [None, Grade::spelled("C")] {
                let needs = Prerequisites::qualified(number.to_owned(), least, false);
                assert_eq!(read(&needs.to_string()), needs);
            }
            let released = Prerequisites::of_courses_alone(number);
            assert_eq!(released, Ok(Prerequisites::Course(number.into())));
        }
    }
}
