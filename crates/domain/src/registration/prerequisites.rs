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

/// No catalogue nests deeper, and a parser that recurses needs an end. Brackets around nothing but
/// "and" are not counted: they are added when prerequisites are written, and those must read back.
const MAX_DEPTH: usize = 8;
/// The limit is not on characters, since renumbering a course changes those.
const MAX_COURSES: usize = 250;

/// `C` names a course. Needing all of none is needing nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Prerequisites<C> {
    Course(C),
    All(Vec<Self>),
    Any(Vec<Self>),
}

impl<C> Default for Prerequisites<C> {
    fn default() -> Self {
        Self::All(Vec::new())
    }
}

impl<C> Prerequisites<C> {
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
    pub fn renamed<D>(&self, name: &impl Fn(&C) -> Option<D>) -> Prerequisites<D> {
        let each = |parts: &[Self]| parts.iter().map(|part| part.renamed(name)).collect();
        match self {
            Self::Course(course) => name(course).map(Prerequisites::Course).unwrap_or_default(),
            Self::All(parts) => Prerequisites::joined(true, each(parts)),
            Self::Any(parts) => Prerequisites::joined(false, each(parts)),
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

impl<C: Eq + Hash> Prerequisites<C> {
    /// The courses that no student could ever enter. One that `all` lacks needs nothing.
    pub fn shut(all: &HashMap<C, Self>) -> HashSet<&C> {
        let mut gates = Gates { all: Vec::new(), waiting: HashMap::new(), met: Vec::new() };
        for (course, needs) in all {
            gates.add(needs, Opens::Course(course), all);
        }
        let mut shut: HashSet<&C> = all.keys().collect();
        while let Some(opened) = gates.met.pop() {
            match opened {
                Opens::Course(course) => {
                    shut.remove(course);
                    gates.met.extend(gates.waiting.remove(course).unwrap_or_default());
                }
                Opens::Gate(at) => {
                    if let Some((lacking, next)) = gates.all[at].take() {
                        match lacking {
                            1 => gates.met.push(next),
                            _ => gates.all[at] = Some((lacking - 1, next)),
                        }
                    }
                }
            }
        }
        shut
    }
}

/// A catalogue's prerequisites as gates that open one another, so that each part is visited once.
struct Gates<'a, C> {
    /// For each "and" and "or" that is still shut: how many parts it lacks, and what it counts toward.
    all: Vec<Option<(usize, Opens<'a, C>)>>,
    /// What each course that is still shut counts toward.
    waiting: HashMap<&'a C, Vec<Opens<'a, C>>>,
    /// What has had a part met, and has not been told yet.
    met: Vec<Opens<'a, C>>,
}

enum Opens<'a, C> {
    Course(&'a C),
    Gate(usize),
}

impl<'a, C: Eq + Hash> Gates<'a, C> {
    fn add(
        &mut self,
        needs: &'a Prerequisites<C>,
        next: Opens<'a, C>,
        courses: &HashMap<C, Prerequisites<C>>,
    ) {
        match needs {
            Prerequisites::Course(course) if courses.contains_key(course) => {
                self.waiting.entry(course).or_default().push(next)
            }
            Prerequisites::All(parts) | Prerequisites::Any(parts) if !needs.is_nothing() => {
                let (at, is_all) = (self.all.len(), matches!(needs, Prerequisites::All(_)));
                self.all.push(Some((if is_all { parts.len() } else { 1 }, next)));
                parts.iter().for_each(|part| self.add(part, Opens::Gate(at), courses));
            }
            _ => self.met.push(next),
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
            let mut end = rest.find('"')?;
            while rest[end + 1..].starts_with('"') {
                end += 2 + rest[end + 2..].find('"')?;
            }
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
fn expression(tokens: &mut Peekable<IntoIter<Token>>, open: usize) -> Result<Expression, Unread> {
    let (mut any, mut all, mut depth) = (Vec::new(), Vec::new(), 0);
    loop {
        all.push(match tokens.next() {
            Some(Token::Course(number)) if !number.is_empty() => Prerequisites::Course(number),
            Some(Token::Open) if open > 2 * MAX_DEPTH => return Err(Unread::TooDeep),
            Some(Token::Open) => {
                let inner = expression(tokens, open + 1)?;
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

impl FromStr for Prerequisites<String> {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        const MALFORMED: &str =
            "Join course numbers with “and” and “or”, as in CS 101 and (MATH 220 or MATH 221).";
        if ["", "none", "-"].iter().any(|word| word.eq_ignore_ascii_case(text.trim())) {
            return Ok(Self::default());
        }
        let tokens = tokens(text).ok_or(MALFORMED)?;
        if tokens.iter().filter(|token| matches!(token, Token::Course(_))).count() > MAX_COURSES {
            return Err(format!("Prerequisites can name at most {MAX_COURSES} courses."));
        }
        let mut tokens = tokens.into_iter().peekable();
        match expression(&mut tokens, 0) {
            Ok(whole) if tokens.next().is_none() => Ok(whole.needs),
            Err(Unread::TooDeep) => Err(format!("Brackets can be at most {MAX_DEPTH} deep.")),
            _ => Err(MALFORMED.into()),
        }
    }
}

impl fmt::Display for Prerequisites<String> {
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
    fn a_long_chain_is_shut_only_once_it_is_closed() {
        let mut all =
            HashMap::from_iter((1..50_000).map(|one| (one, Prerequisites::Course(one - 1))));
        assert!(Prerequisites::shut(&all).is_empty());
        all.insert(0, Prerequisites::Course(49_999));
        assert_eq!(Prerequisites::shut(&all).len(), 50_000);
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
            Prerequisites::shut(&all).len()
        };
        assert_eq!(shut(&[("A", "B or C"), ("B", "A")]), 0);
        assert_eq!(shut(&[("A", "B and C"), ("B", "A"), ("D", "B")]), 3);
        assert_eq!(shut(&[("A", "A")]), 1);
    }
}
