//! Cutting a printed catalogue's sentence on prerequisites into the phrases that it is made of.
//!
//! The phrases are written as patterns: words between spaces, where `a|b` is either word, and a word
//! that ends in `?` may be missing.

use super::Catalogue;
use crate::{Credits, Grade, registration::Prerequisites};

/// No course's number has more.
const MAX_NUMBER_WORDS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Phrase {
    Condition(Prerequisites<String>),
    /// "A grade of C or better in", which holds for the courses that follow.
    Before(Qualifier),
    /// "Minimum grade of C", which holds for the course before it.
    After(Qualifier),
    /// "With a grade of C or better", which holds for all the courses before it.
    AfterAll(Qualifier),
    /// "Prerequisites:", or "Corequisites:" if what follows may be taken concurrently.
    Label {
        concurrently: bool,
    },
    OneOf,
    And,
    Or,
    Comma,
    /// With whether it joins a course and its lab, as in `CHEM 101/101L`.
    Slash {
        is_all: bool,
    },
    Semicolon,
    FullStop,
    Open,
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Qualifier {
    Least(Grade),
    Concurrently,
}

const CONCURRENTLY: Qualifier = Qualifier::Concurrently;

/// The first that fits is taken.
const FIXED: &[(&str, Phrase)] = &[
    (
        "prerequisite|prerequisites|prereq|pre|pre- or|/ corequisite|corequisites|coreq|concurrent :",
        Phrase::Label { concurrently: true },
    ),
    ("prerequisite|prereq|pre|pre- or|/ corequisite|coreq", Phrase::After(CONCURRENTLY)),
    ("corequisite|corequisites|coreq|coreqs|concurrent .? :", Phrase::Label { concurrently: true }),
    ("prerequisite|prerequisites|prereq|prereqs .? :?", Phrase::Label { concurrently: false }),
    (
        "credit|completion|prior|previous of|in|for? ,? or concurrent \
         enrollment|enrolment|registration|completion in|of ,? :?",
        Phrase::Before(CONCURRENTLY),
    ),
    (
        "requires? concurrent|simultaneous enrollment|enrolment|registration in|with :?",
        Phrase::Before(CONCURRENTLY),
    ),
    (
        "concurrent or prior|previous enrollment|enrolment|registration in",
        Phrase::Before(CONCURRENTLY),
    ),
    ("must|may|can|to? be? taken? concurrent|concurrently with", Phrase::Before(CONCURRENTLY)),
    ("must be taken together? with", Phrase::Before(CONCURRENTLY)),
    ("both|each|all|either may|can be taken concurrently", Phrase::AfterAll(CONCURRENTLY)),
    ("co-enrollment|coenrollment", Phrase::After(CONCURRENTLY)),
    (
        "which? may|can|must also? be taken? concurrently|concurrent|simultaneously",
        Phrase::After(CONCURRENTLY),
    ),
    ("may|can be taken in|during the same term|semester|quarter", Phrase::After(CONCURRENTLY)),
    ("may|can be taken at the same time", Phrase::After(CONCURRENTLY)),
    ("may|can? be? taken? as? a? corequisite|coreq", Phrase::After(CONCURRENTLY)),
    ("taken? previously|prior|before or concurrently|concurrent", Phrase::After(CONCURRENTLY)),
    (
        "taken? concurrently|concurrent enrollment|enrolment|registration? is? \
         allowed|permitted|acceptable|ok?",
        Phrase::After(CONCURRENTLY),
    ),
    ("at? least? any? one course? of|from among? the? following? courses? :?", Phrase::OneOf),
    ("any of the? following? :?", Phrase::OneOf),
    ("either of? :?", Phrase::OneOf),
    (
        "by|with? the? written|prior? consent|permission|approval|perm .? of|from the? course|program? \
         instructor|instructors|professor|department|chair|dean|faculty|director chair|head? only?",
        Phrase::Condition(Prerequisites::Consent),
    ),
    (
        "by|with? the? instructor|instructors|instructor's|department|departmental|faculty|special? \
         consent|permission|approval only?",
        Phrase::Condition(Prerequisites::Consent),
    ),
    ("poi", Phrase::Condition(Prerequisites::Consent)),
    ("and / or", Phrase::Or),
    ("and|&|+|plus", Phrase::And),
    ("or", Phrase::Or),
    (",", Phrase::Comma),
    ("/", Phrase::Slash { is_all: false }),
    (";", Phrase::Semicolon),
    (".", Phrase::FullStop),
    ("(|[", Phrase::Open),
    (")|]", Phrase::Close),
];

/// These add nothing to the phrases around them.
const FILLERS: &[&str] = &[
    "undergraduate|graduate semester|quarter? level",
    "course or test :",
    "prerequisite|prerequisites|corequisite|corequisites : none",
    "(|[? may|can not be taken concurrently )|]?",
    "successful|satisfactory? completion of",
    "students? must? have? successfully? completed",
    "credit in|for",
    "with? a? passing grade in?",
    "all of the? following? :?",
    "is|are? required",
    "both|each|requires|take|passed|earned",
];

const BEFORE_GRADE: &[&str] = &[
    "with? a|an? minimum|min .? final|letter? grade|grades? of? :?",
    "with? a|an? final|letter? grade|grades of? at? least? :?",
    "with? at least a|an? grade? of?",
    "with a|an",
    "with",
];
const OR_BETTER: &str = "or|and better|higher|above|greater";

impl Catalogue {
    /// `None` if some words are no phrase. `own` is the number of the course that the text is about.
    pub(super) fn phrases(&self, own: &str, text: &str) -> Option<Vec<Phrase>> {
        let words = words(text);
        let words = Vec::from_iter(words.iter().map(String::as_str));
        let (mut rest, mut phrases, mut last_course) = (&words[..], Vec::new(), own.to_owned());
        while !rest.is_empty() {
            let (phrase, after) = self.next_phrase(rest, &last_course)?;
            if let Some(Phrase::Condition(Prerequisites::Course(number))) = &phrase {
                if let Some(Phrase::Slash { is_all }) = phrases.last_mut() {
                    *is_all = number.strip_suffix('L').map(str::trim) == Some(last_course.as_str());
                }
                last_course.clone_from(number);
            }
            phrases.extend(phrase);
            rest = after;
        }
        Some(phrases)
    }

    /// With the words after it. A filler is no phrase.
    fn next_phrase<'a>(
        &self,
        words: Words<'a>,
        last_course: &str,
    ) -> Option<(Option<Phrase>, Words<'a>)> {
        let condition = credits(words)
            .or_else(|| self.standing(words))
            .or_else(|| self.course(words, last_course));
        let fixed = || {
            let mut all = FIXED.iter();
            all.find_map(|(pattern, phrase)| Some((phrase.clone(), skip(words, pattern)?)))
        };
        let phrase = condition
            .map(|(condition, rest)| (Phrase::Condition(condition), rest))
            .or_else(|| self.grade(words))
            .or_else(fixed);
        let filler = FILLERS.iter().find_map(|pattern| skip(words, pattern));
        // The longer wins: "completion of or concurrent enrollment in" starts as a filler does.
        let found = [filler.map(|rest| (None, rest)), phrase.map(|(one, rest)| (Some(one), rest))];
        found.into_iter().flatten().min_by_key(|(_, rest)| rest.len())
    }

    /// A number without its subject has that of the `last` course.
    fn course<'a>(
        &self,
        words: Words<'a>,
        last: &str,
    ) -> Option<(Prerequisites<String>, Words<'a>)> {
        let subject = last.split(|c: char| c.is_ascii_digit()).next().unwrap_or_default();
        // In "CS/MA 220" both subjects have the number.
        if let [own, "/", other, number, ..] = words
            && !format!("{own}{other}").contains(|c: char| c.is_ascii_digit())
            && let Some(number) = self.find(&format!("{own} {number}"))
        {
            return Some((Prerequisites::Course(number), &words[1..]));
        }
        let is_bare = words.first()?.starts_with(|c: char| c.is_ascii_digit());
        (1..=words.len().min(MAX_NUMBER_WORDS)).rev().find_map(|count| {
            let typed = words[..count].join(" ");
            let with_subject = is_bare.then(|| self.find(&format!("{subject}{typed}")));
            let number = with_subject.flatten().or_else(|| self.find(&typed))?;
            // A course that is numbered "A" or "Or" would be found in ordinary words.
            let is_number = number.contains(|c: char| c.is_ascii_digit());
            let rest = self.after_title(&number, &words[count..]).unwrap_or(&words[count..]);
            is_number.then_some((Prerequisites::Course(number), rest))
        })
    }

    /// The words after a course's title, where that follows its number.
    fn after_title<'a>(&self, number: &str, words: Words<'a>) -> Option<Words<'a>> {
        let title = self::words(self.titles.get(number)?);
        let rest = skip(words, "(|-|–|:|,").unwrap_or(words);
        let (given, rest) = rest.split_at_checked(title.len()).filter(|_| !title.is_empty())?;
        let rest = if words.first() == Some(&"(") { skip(rest, ")")? } else { rest };
        (given == title).then_some(rest)
    }

    /// A bare "C" could be anything, so some words before or after it must say that it is a minimum.
    fn grade<'a>(&self, words: Words<'a>) -> Option<(Phrase, Words<'a>)> {
        let announced = BEFORE_GRADE.iter().filter_map(|pattern| skip(words, pattern));
        let bare = [skip(words, "a|an"), Some(words)].into_iter().flatten();
        let mut starts = announced.map(|rest| (rest, true)).chain(bare.map(|rest| (rest, false)));
        starts.find_map(|(rest, is_announced)| {
            let (typed, rest) = rest.split_first()?;
            let least = Qualifier::Least(self.minimum(typed).ok()?);
            let rest = match rest {
                ["(", points, ")", rest @ ..] if points.parse::<Credits>().is_ok() => rest,
                _ => rest,
            };
            let closed = skip(rest, OR_BETTER).or_else(|| skip(rest, "minimum|min grade?"));
            let rest = closed.or(is_announced.then_some(rest))?;
            Some(match skip(rest, "is? required? in each? of? :?") {
                Some(rest) => (Phrase::Before(least), rest),
                None if words.first() == Some(&"with") => (Phrase::AfterAll(least), rest),
                None => (Phrase::After(least), rest),
            })
        })
    }

    /// "Freshman or sophomore standing" shuts out the higher levels, which no prerequisite can say.
    fn standing<'a>(&self, words: Words<'a>) -> Option<(Prerequisites<String>, Words<'a>)> {
        let levels = self.college.class_levels.all();
        let level = |words: Words<'a>| {
            levels.iter().enumerate().find_map(|(rank, level)| {
                let name = self::words(&level.name).join(" ");
                Some((rank, skip(words, &name).or_else(|| skip(words, &format!("{name}s")))?))
            })
        };
        let lead = "must? have|be? a? at? least? minimum? class? standing? of? :?";
        let limited = skip(words, "open|restricted|limited only? to");
        let (mut lowest, mut rest) = level(limited.or_else(|| skip(words, lead)).unwrap_or(words))?;
        let (mut highest, mut count) = (lowest, 1);
        while let Some((rank, after)) = skip(rest, ",|/? or|and?").and_then(level) {
            (lowest, highest, count, rest) =
                (lowest.min(rank), highest.max(rank), count + 1, after);
        }
        let mut is_open_ended = highest + 1 == levels.len() && count == highest - lowest + 1;
        for pattern in [OR_BETTER, "class|level? standing|status|classification?", OR_BETTER] {
            if let Some(after) = skip(rest, pattern) {
                (rest, is_open_ended) = (after, is_open_ended || pattern == OR_BETTER);
            }
        }
        let only = skip(rest, "only");
        (is_open_ended || count == 1 && only.or(limited).is_none())
            .then(|| (Prerequisites::Standing(levels[lowest].name.clone()), only.unwrap_or(rest)))
    }
}

type Words<'a> = &'a [&'a str];

fn credits<'a>(words: Words<'a>) -> Option<(Prerequisites<String>, Words<'a>)> {
    let rest = skip(words, "earned? a? minimum? at? least? of?").unwrap_or(words);
    let (count, rest) = rest.split_first()?;
    let least: Credits = count.trim_end_matches('+').parse().ok()?;
    let rest = skip(rest, "or more").unwrap_or(rest);
    let rest = skip(rest, "earned|completed? college? semester|quarter?").unwrap_or(rest);
    let rest = skip(rest, "credit hours").or_else(|| skip(rest, "credits|hours|units"))?;
    let rest = skip(rest, "earned|completed").unwrap_or(rest);
    Some((Prerequisites::Credits(least), skip(rest, "or more").unwrap_or(rest)))
}

/// The words after a pattern, if they start with it and that takes at least one of them.
fn skip<'a>(words: Words<'a>, pattern: &str) -> Option<Words<'a>> {
    let mut rest = words;
    for part in pattern.split_whitespace() {
        let choices = part.strip_suffix('?');
        match rest.split_first() {
            Some((word, after)) if choices.unwrap_or(part).split('|').any(|one| one == *word) => {
                rest = after
            }
            _ if choices.is_some() => {}
            _ => return None,
        }
    }
    (rest.len() < words.len()).then_some(rest)
}

/// In lower case, with each mark as a word. A full stop within a word stays there, as in `6.006`.
fn words(text: &str) -> Vec<String> {
    let mut text = crate::text::lower(text).replace(['"', '“', '”'], " ").replace('’', "'");
    for (written, plain) in [("(s)", ""), ("co-req", "coreq"), ("pre-req", "prereq")] {
        text = text.replace(written, plain);
    }
    for mark in [",", ";", ":", "(", ")", "[", "]", "/", "&"] {
        text = text.replace(mark, &format!(" {mark} "));
    }
    let parts = text.split_whitespace().flat_map(|word| match word.strip_suffix('.') {
        Some(word) => [word, "."],
        None => [word, ""],
    });
    parts.filter(|word| !word.is_empty()).map(String::from).collect()
}
