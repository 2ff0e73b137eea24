//! What one header might mean.

mod wording;

use registrar_domain::{CustomField, CustomType, Field, InFiles, Kind, Shape, text};
use wording::{ABBREVIATIONS, BIRTH_DATE, OTHERS, QUALIFIERS};

const MAX_HEADER_BYTES: usize = 200;

/// Lower is better, in the order of the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// 0 for none; otherwise how far down the list of qualifiers its own is.
    pub qualifier: usize,
    tier: usize,
    /// Unlike "Student name", "Name" does not say whose.
    is_generic: bool,
}

impl Rank {
    /// As if all qualifiers were equally good.
    pub fn with_any_qualifier(self) -> Self {
        Self { qualifier: self.qualifier.min(1), ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Meaning {
    pub key: &'static str,
    pub rank: Rank,
}

impl Meaning {
    /// Of a header that can mean nothing else.
    pub fn certain(key: &'static str) -> Self {
        Self { key, rank: Rank { qualifier: 0, tier: 0, is_generic: false } }
    }
}

/// Everything that a column can be read as, each with its label.
pub fn targets_in(shape @ Shape { kind, .. }: Shape) -> Vec<(&'static str, &'static str)> {
    let custom = shape.fields().iter().filter(|field| field.is_custom());
    let fields = kind.importable_fields().chain(custom).map(|field| (field.key, field.label));
    let own = [("id", "Registrar's id"), ("version", "Registrar's version")];
    fields.chain(kind.declared().in_files.extras.iter().copied()).chain(own).collect()
}

/// In lower case, parted at marks, at capitals and at digits. `#` is a word.
pub fn words(text: &str) -> Vec<String> {
    let (mut words, mut before) = (Vec::<String>::new(), ' ');
    for c in text.replace("'s ", " ").replace("’s ", " ").chars() {
        let goes_on = before.is_alphabetic()
            && c.is_alphabetic()
            && !(before.is_lowercase() && c.is_uppercase())
            || before.is_numeric() && c.is_numeric();
        match words.last_mut() {
            Some(word) if goes_on => word.extend(c.to_lowercase()),
            _ if c.is_alphanumeric() || c == '#' => words.push(c.to_lowercase().collect()),
            _ => {}
        }
        before = c;
    }
    words
}

/// Letters and digits alone, in lower case.
pub fn comparable(header: &str) -> String {
    words(header).concat()
}

pub fn same_header(a: &str, b: &str) -> bool {
    text::caseless(&text::clean(a)) == text::caseless(b)
}

/// Whether a header might as well stand over a count of the rows.
pub fn may_count_rows(header: &str) -> bool {
    ["#", "no", "nr", "num", "number", "id"].contains(&comparable(header).as_str())
}

fn written_out(word: &String) -> String {
    let known = ABBREVIATIONS.iter().find(|(_, short)| short.split(' ').any(|short| short == word));
    known.map_or(if word == "#" { "number" } else { word }, |(long, _)| long).into()
}

/// The names of a college's own fields, in the forms in which headers are compared with them.
pub struct CustomNames(Vec<(&'static str, String, String)>);

impl CustomNames {
    pub fn of(shape: Shape) -> Self {
        let custom = shape.fields().iter().filter(|field| field.is_custom());
        Self(
            custom
                .map(|field| (field.key, text::caseless(field.label), comparable(field.label)))
                .collect(),
        )
    }

    /// The field that has a header as its key or, unless that must be `by_key`, as its label.
    pub fn recognise(&self, header: &str, by_key: bool) -> Option<Meaning> {
        let by_label = || {
            let (exact, loose) = (text::caseless(&text::clean(header)), comparable(header));
            let is_birth_date = |name: &String| BIRTH_DATE.contains(&name.as_str());
            let all = || self.0.iter();
            all()
                .find(|(_, label, _)| *label == exact)
                .or_else(|| all().find(|(.., label)| *label == loose))
                .or_else(|| all().find(|(.., label)| is_birth_date(label) && is_birth_date(&loose)))
        };
        let (key, ..) = match self.0.iter().find(|(key, ..)| *key == header) {
            None if !by_key && !self.0.is_empty() => by_label()?,
            found => found?,
        };
        Some(Meaning::certain(key))
    }
}

/// The college's own field that was made under this header, and has had another label since. Its key tells.
pub fn renamed_field(shape: Shape, header: &str) -> Option<Meaning> {
    let key_of = |label| CustomField::new(shape.kind, label, CustomType::Text).key;
    let Field { key, label, .. } = *shape.field(&key_of(header))?;
    // A long label's key is cut short, and one that was taken got a number.
    let is_whole = comparable(key).ends_with(&comparable(header));
    let unnumbered = key.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches('_');
    let is_renamed = ![key, unnumbered].contains(&key_of(label).as_str());
    let rank = Rank { qualifier: 0, tier: 1, is_generic: false };
    (is_whole && is_renamed).then_some(Meaning { key, rank })
}

pub fn recognise(kind: Kind, header: &str) -> Option<Meaning> {
    // Blackboard ends a gradebook's header with the column's id.
    let header = header.split('|').next().filter(|header| header.len() < MAX_HEADER_BYTES)?;
    let (name, remark) = header.split_once(['(', '[']).unwrap_or((header, ""));
    let (mut name, remark) = (words(name), words(remark));
    if kind != Kind::Contacts && remark.iter().any(|word| OTHERS.contains(&word.as_str())) {
        return None;
    } else if matches!(name.concat().as_str(), "#" | "no" | "nr") {
        return listed(kind, "#", 0);
    }
    // Banner's names begin with their table: SPRIDEN_LAST_NAME.
    let table = header.split_once('_').map(|(table, _)| table.to_lowercase());
    let is_banner = table.is_some_and(|table| {
        ["sp", "sg", "sf", "sh", "sc", "ss", "stv", "go"]
            .iter()
            .any(|start| table.starts_with(start))
            && (table.len() == 7 || table.starts_with("stv") || table == "goremal")
            && !["student", "section", "scholar"].contains(&table.as_str())
    });
    if is_banner && name.concat() != "spridenid" && name.len() > 1 {
        name.remove(0);
    }

    let (plain, long) = (name.concat(), name.iter().map(written_out).collect::<Vec<_>>());
    // A remark may be part of the name, as in "Grade (Final)" or "Course total (Letter)".
    let joined = [
        remark.concat() + &long.concat(),
        long.concat() + remark.last().map_or("", String::as_str),
    ];
    let whole = joined.iter().filter(|_| !remark.is_empty()).find_map(|name| listed(kind, name, 0));
    let place = |word: &String| QUALIFIERS.iter().position(|known| known == word).map(|at| at + 1);
    let by_remark = remark.iter().find_map(place).unwrap_or(usize::from(!remark.is_empty()));
    let unqualified = || {
        // A 2 at the end of a street is its second line, and not a second address.
        let (long, line) = match &long[..] {
            [start @ .., word, last]
                if ["address", "line", "street"].contains(&word.as_str())
                    && ["2", "3"].contains(&last.as_str())
                    && !start.concat().contains("mail") =>
            {
                (&long[..long.len() - 1], last.as_str())
            }
            all => (all, ""),
        };
        let qualifier = long.iter().filter_map(place).max()?;
        let mut rest: Vec<&str> =
            long.iter().filter(|word| place(word).is_none()).map(String::as_str).collect();
        if rest.len() > 1 && rest[0] == "address" && rest[1] != "line" {
            rest.remove(0);
        }
        rest.push(line);
        // A school's id is no student's, nor a campus's description a course's.
        let is_personal = |meaning: &Meaning| {
            !["number", "student", "name", "role", "status", "description"].contains(&meaning.key)
        };
        listed(kind, &rest.concat(), qualifier)
            .filter(|meaning| is_personal(meaning) || long[0] == "legal")
    };
    whole
        .or_else(|| [plain, long.concat()].iter().find_map(|name| listed(kind, name, by_remark)))
        .or_else(unqualified)
}

fn listed(kind: Kind, name: &str, qualifier: usize) -> Option<Meaning> {
    let find = |name: &str, is_generic| {
        kind.declared().in_files.synonyms.iter().copied().flatten().find_map(|(key, tiers)| {
            let tier = tiers
                .split('|')
                .position(|tier| tier.split_whitespace().any(|known| known == name))?;
            Some(Meaning { key, rank: Rank { qualifier, tier, is_generic } })
        })
    };
    let own = kind
        .declared()
        .in_files
        .own_words
        .iter()
        .find_map(|word| Some((word, name.strip_prefix(word)?)));
    match own {
        Some((word, rest)) => {
            find(&format!("@{rest}"), false)
                .or_else(|| find(rest, false))
                .or_else(|| find(name, false))
                .or_else(|| {
                    // A course alone may be a number or a title, which its values will tell.
                    (rest.is_empty() && kind == Kind::Courses)
                        .then(|| find("title", *word != "course"))
                        .flatten()
                })
        }
        None => find(&name.replace(kind.singular(), "@"), true).or_else(|| find(name, true)),
    }
}

/// Whether a word makes the column below it someone else's.
pub fn is_anothers_heading(text: &str) -> bool {
    let words = words(text);
    words.len() < 4 && words.iter().any(|word| OTHERS.contains(&word.as_str()))
}

/// Whether the header of a whole name puts the last name before the first.
pub fn says_last_first(header: &str) -> bool {
    let words = words(header);
    let at = |names: &[&str]| words.iter().position(|word| names.contains(&word.as_str()));
    at(&["last", "surname", "family"])
        .zip(at(&["first", "given", "forename"]))
        .is_some_and(|(last, first)| last < first)
}

/// Whether a header is just a word for the kind, as "Student" or "Course" is.
pub fn is_own_word(kind: Kind, header: &str) -> bool {
    kind.declared()
        .in_files
        .own_words
        .contains(&words(header).iter().map(written_out).collect::<String>().as_str())
}

/// Whether a sheet's name is a word for the kind, and whether it has one in it.
pub fn sheet_names(kind: Kind, sheet: &str) -> (bool, bool) {
    let InFiles { own_words, sheet_words, .. } = kind.declared().in_files;
    let is_word = |word: &String| {
        sheet_words.unwrap_or(own_words).contains(&word.strip_suffix('s').unwrap_or(word))
    };
    let words = words(sheet);
    (matches!(&words[..], [word] if is_word(word)), words.iter().any(is_word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_names_a_renamed_field_only_where_it_can_come_from_no_other_header() {
        let long = "How likely are you to recommend this college to a";
        let cut = CustomField::new(Kind::Students, long, CustomType::Text).part();
        let parts = [
            ("students.custom_major", "label=Degree"),
            ("students.custom_score_2", "label=Score"),
            (cut.as_str(), "label=Recommends"),
        ];
        let shape =
            registrar_domain::College::of(1, parts.into_iter().collect()).shape(Kind::Students);
        let key = |header: &str| renamed_field(shape, header).map(|meaning| meaning.key);
        assert_eq!(key("Major"), Some("custom_major"));
        assert_eq!([key("Score 2"), key(&format!("{long} friend"))], [None; 2]);
    }

    #[test]
    fn every_fields_key_and_label_is_known() {
        for kind in Kind::ALL {
            // Outside an export, these two stand for a student's name and a course's title.
            let is_plain = |field: &&Field| {
                field.key != "student" && (kind, field.key) != (Kind::Sections, "title")
            };
            for field in kind.importable_fields().filter(is_plain) {
                for header in [field.key, field.header(), field.label] {
                    assert_eq!(
                        recognise(kind, header).map(|meaning| meaning.key),
                        Some(field.key),
                        "{kind}"
                    );
                }
            }
        }
    }
}
