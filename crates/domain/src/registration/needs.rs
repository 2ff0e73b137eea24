//! A course's prerequisites: `CS 101 and (MATH 220 or MATH 221)`.

use std::{
    collections::{HashMap, HashSet},
    fmt,
    hash::Hash,
    iter::Peekable,
    str::FromStr,
    vec::IntoIter,
};

use serde::{Deserialize, Serialize};

/// No catalogue nests deeper, and a parser that recurses needs an end.
const MAX_DEPTH: usize = 8;

/// `C` names a course. Needing all of none is needing nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Needs<C> {
    Course(C),
    All(Vec<Self>),
    Any(Vec<Self>),
}

impl<C> Default for Needs<C> {
    fn default() -> Self {
        Self::All(Vec::new())
    }
}

impl<C> Needs<C> {
    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::All(parts) if parts.is_empty())
    }

    pub fn is_met(&self, has: &impl Fn(&C) -> bool) -> bool {
        match self {
            Self::Course(course) => has(course),
            Self::All(parts) => parts.iter().all(|part| part.is_met(has)),
            Self::Any(parts) => parts.iter().any(|part| part.is_met(has)),
        }
    }

    pub fn courses(&self) -> Vec<&C> {
        match self {
            Self::Course(course) => vec![course],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::courses).collect(),
        }
    }

    /// With each course named anew, and without those that get no name.
    pub fn renamed<D>(&self, name: &impl Fn(&C) -> Option<D>) -> Needs<D> {
        let each = |parts: &[Self]| parts.iter().map(|part| part.renamed(name)).collect();
        match self {
            Self::Course(course) => name(course).map(Needs::Course).unwrap_or_default(),
            Self::All(parts) => Needs::joined(true, each(parts)),
            Self::Any(parts) => Needs::joined(false, each(parts)),
        }
    }

    fn joined(is_all: bool, parts: Vec<Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts.into_iter().filter(|part| !part.is_nothing()) {
            match (part, is_all) {
                (Self::All(inner), true) | (Self::Any(inner), false) => flat.extend(inner),
                (part, _) => flat.push(part),
            }
        }
        match flat.len() {
            0 | 1 => flat.pop().unwrap_or_default(),
            _ if is_all => Self::All(flat),
            _ => Self::Any(flat),
        }
    }
}

impl<C: Eq + Hash> Needs<C> {
    /// The courses that no student could ever enter. One that `all` lacks needs nothing.
    pub fn shut(all: &HashMap<C, Self>) -> HashSet<&C> {
        let mut shut: HashSet<&C> = all.keys().collect();
        loop {
            let is_open = |course: &C| !shut.contains(course);
            let still =
                HashSet::from_iter(shut.iter().copied().filter(|one| !all[one].is_met(&is_open)));
            if still.len() == shut.len() {
                return shut;
            }
            shut = still;
        }
    }
}

#[derive(PartialEq)]
enum Token {
    Open,
    Close,
    And,
    Or,
    Course(String),
}

/// "And" and "or" join only after a course, so `OR 101` is one. Any other odd number stands in quotes.
fn tokens(mut text: &str) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    while let Some(first) = text.trim_start().chars().next() {
        text = text.trim_start();
        if let Some(rest) = text.strip_prefix('"') {
            let end = rest.replace("\"\"", "  ").find('"')?;
            tokens.push(Token::Course(rest[..end].replace("\"\"", "\"")));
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
            ("and" | "&", Some(Token::Course(_) | Token::Close)) => Token::And,
            ("or", Some(Token::Course(_) | Token::Close)) => Token::Or,
            (_, Some(Token::Course(number))) => {
                number.extend([" ", word]);
                continue;
            }
            _ => Token::Course(word.into()),
        };
        tokens.push(token);
    }
    Some(tokens)
}

/// "And" binds before "or".
fn expression(tokens: &mut Peekable<IntoIter<Token>>, depth: usize) -> Option<Needs<String>> {
    let (mut any, mut all) = (Vec::new(), Vec::new());
    loop {
        all.push(match tokens.next()? {
            Token::Course(number) if !number.is_empty() => Needs::Course(number),
            Token::Open if depth < MAX_DEPTH => {
                expression(tokens, depth + 1).filter(|_| tokens.next() == Some(Token::Close))?
            }
            _ => return None,
        });
        if tokens.next_if_eq(&Token::And).is_none() {
            any.push(Needs::joined(true, std::mem::take(&mut all)));
            if tokens.next_if_eq(&Token::Or).is_none() {
                return Some(Needs::joined(false, any));
            }
        }
    }
}

impl FromStr for Needs<String> {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if ["", "none", "-"].iter().any(|word| word.eq_ignore_ascii_case(text.trim())) {
            return Ok(Self::default());
        }
        let read = tokens(text).and_then(|tokens| {
            let mut tokens = tokens.into_iter().peekable();
            expression(&mut tokens, 0).filter(|_| tokens.next().is_none())
        });
        read.ok_or(
            "Join course numbers with “and” and “or”, as in CS 101 and (MATH 220 or MATH 221)."
                .into(),
        )
    }
}

impl fmt::Display for Needs<String> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (parts, word) = match self {
            Self::Course(number) if number.parse().as_ref() == Ok(self) => {
                return f.write_str(number);
            }
            Self::Course(number) => return write!(f, "\"{}\"", number.replace('"', "\"\"")),
            Self::All(parts) => (parts, " and "),
            Self::Any(parts) => (parts, " or "),
        };
        let written = |part: &Self| {
            if let Self::Course(_) = part { part.to_string() } else { format!("({part})") }
        };
        f.write_str(&Vec::from_iter(parts.iter().map(written)).join(word))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Needs<String> {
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
            assert!(typed.parse::<Needs<String>>().is_err(), "{typed}");
        }
    }

    #[test]
    fn any_course_number_reads_back() {
        for number in ["or", "AND 1", "A or B", "(1)", "\"", "5\" or 6\"", "&", "é)", "None"] {
            let one = || Needs::Course(number.to_owned());
            let needs = Needs::Any(vec![one(), Needs::All(vec![one(), one()])]);
            assert_eq!(read(&needs.to_string()), needs);
        }
    }

    #[test]
    fn a_course_that_is_taken_out_leaves_the_others() {
        let without_b =
            |text| read(text).renamed(&|number| Some(number.clone()).filter(|one| one != "B"));
        assert_eq!(without_b("A and (B or (C and D))"), read("A and C and D"));
        assert_eq!(without_b("A or B"), read("A"));
        assert!(without_b("B").is_nothing());
    }

    #[test]
    fn a_circle_is_shut_only_without_a_way_in() {
        let shut = |all: &[(&str, &str)]| {
            let all = HashMap::from_iter(
                all.iter().map(|(course, needs)| ((*course).to_owned(), read(needs))),
            );
            Needs::shut(&all).len()
        };
        assert_eq!(shut(&[("A", "B or C"), ("B", "A")]), 0);
        assert_eq!(shut(&[("A", "B and C"), ("B", "A"), ("D", "B")]), 3);
        assert_eq!(shut(&[("A", "A")]), 1);
    }
}
