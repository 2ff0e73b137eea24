//! Finding instructors and courses as an office writes them from one sheet to the next: "Dr. Park" for
//! Helen Park, and "BIO101" for BIO 101. Such a name counts only where it can mean no one else.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use registrar_domain::{Course, Kind, Link, Name, Record, spreadsheet::split_list};
use registrar_sheets::read_pasted_in;

use crate::{
    Actor, Result,
    database::Connection,
    fold,
    mapping::Condition,
    queries::{
        list,
        read::{self, lookup},
    },
};

/// Among more, only exact names are found. No more texts than that are remembered.
const MAX_RECORDS: u64 = 5_000;
const TITLES: [&str; 14] = [
    "dr",
    "prof",
    "professor",
    "mr",
    "mrs",
    "ms",
    "miss",
    "rev",
    "phd",
    "edd",
    "md",
    "mba",
    "ph",
    "instructor",
];

/// Of a last name and of a first. A course has none.
type Words = [Vec<String>; 2];

#[derive(Clone)]
pub struct NameMatch {
    pub link: Link,
    /// Its number, if the text was not exactly its name.
    pub number: Option<String>,
}

/// It remembers what it has read, so it lasts only while those records stay as they are.
#[derive(Default)]
pub struct Names {
    /// By the first word of a last name, or by each spelling of a course.
    records: BTreeMap<Kind, HashMap<String, Vec<Candidate>>>,
    /// What each text could mean, as far as it takes to tell one record from several.
    loosely: HashMap<(Kind, String), Vec<NameMatch>>,
}

#[derive(Clone)]
struct Candidate {
    known: NameMatch,
    words: Words,
}

fn words(text: &str) -> Vec<String> {
    fold(text)
        .split(|c: char| !c.is_alphanumeric() && c != '\'')
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

fn squeezed(text: &str) -> String {
    fold(text).replace([' ', '-', '_', ':', '–'], "")
}

/// The whole last name must be there. The rest are first names or their initials, or middle initials.
fn is_person(given: &[String], [last, first]: &Words) -> bool {
    let is_initial = |word: &String| word.chars().count() == 1;
    let rest: Vec<&String> = given
        .iter()
        .filter(|word| !last.contains(word) && !TITLES.contains(&word.as_str()))
        .collect();
    let is_own = |word: &&String| {
        first
            .iter()
            .any(|name| name == *word || is_initial(word) && name.starts_with(word.as_str()))
    };
    last.iter().all(|word| given.contains(word))
        && rest.first().is_none_or(is_own)
        && rest.iter().all(|word| is_own(word) || is_initial(word))
}

/// Whether a text could be a loose way to write a person's name.
pub fn could_mean(text: &str, name: &Name) -> bool {
    is_person(&words(text), &[words(&name.main), words(&name.given)])
}

impl Names {
    /// For each text: the one record that it names, or why there is none.
    pub async fn find(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        texts: &[&str],
    ) -> Result<Vec<Result<NameMatch, String>>> {
        let mut found = Vec::new();
        for (named, text) in lookup::named(db, kind, texts).await?.into_iter().zip(texts) {
            let near = match named.links.is_empty() {
                true => self.loosely(db, kind, text).await?,
                false => Vec::new(),
            };
            found.push(match &near[..] {
                [one] => Ok(one.clone()),
                _ => named.one(kind, text).map(|link| NameMatch { link, number: None }),
            });
        }
        Ok(found)
    }

    /// Those of the texts that could mean no record at all.
    pub async fn unknown<'a>(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        texts: &[&'a str],
    ) -> Result<Vec<&'a str>> {
        let mut unknown = Vec::new();
        for (named, text) in lookup::named(db, kind, texts).await?.into_iter().zip(texts) {
            if named.links.is_empty() && self.loosely(db, kind, text).await?.is_empty() {
                unknown.push(*text);
            }
        }
        Ok(unknown)
    }

    /// Each member of a list in one cell, with what it names. Commas part members only where need be.
    pub async fn members(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        text: &str,
    ) -> Result<Vec<(String, Result<NameMatch, String>)>> {
        let mut members = Vec::new();
        for member in text.lines().flat_map(split_list).take(50) {
            let mut found = self.find(db, kind, &[&member]).await?;
            let apart = member.replace(" and ", "/");
            let mut parts: Vec<&str> =
                apart.split(['/', '&']).map(str::trim).filter(|part| !part.is_empty()).collect();
            let finer: Vec<&str> =
                parts.iter().flat_map(|part| part.split(',')).map(str::trim).collect();
            if !kind.is_person() || finer.iter().all(|part| part.contains(' ')) {
                parts = finer;
            }
            if found[0].is_err() && parts.len() > 1 && !member.eq_ignore_ascii_case("n/a") {
                found = self.find(db, kind, &parts).await?;
            } else {
                parts = vec![&member];
            }
            members.extend(parts.into_iter().map(String::from).zip(found));
        }
        Ok(members)
    }

    async fn loosely(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        text: &str,
    ) -> Result<Vec<NameMatch>> {
        let asked = (kind, text.to_owned());
        if ![Kind::Instructors, Kind::Courses].contains(&kind) {
            return Ok(Vec::new());
        } else if let Some(known) = self.loosely.get(&asked) {
            return Ok(known.clone());
        } else if let std::collections::btree_map::Entry::Vacant(entry) = self.records.entry(kind) {
            let are_few = list::count_all(db, &Actor::Operator, kind).await? <= MAX_RECORDS;
            let all = match are_few {
                true => read::bare_where(db, kind, Condition::All(Vec::new())).await?,
                false => Vec::new(),
            };
            entry.insert(indexed(&all));
        }
        // As a column of names would be read, less its titles and degrees.
        let read = kind
            .field("name")
            .and_then(|field| read_pasted_in(kind.into(), field, &[text]).ok()?.pop()?.ok());
        let given =
            words(&read.map_or_else(|| text.into(), |name| kind.name_of(&name).to_string()));
        let keys: BTreeSet<String> = if kind.is_person() {
            given.iter().cloned().collect()
        } else {
            [squeezed(text)].into()
        };
        let candidates = keys.iter().filter_map(|key| self.records[&kind].get(key)).flatten();
        let fitting = candidates.filter(|one| !kind.is_person() || is_person(&given, &one.words));
        let known = Vec::from_iter(fitting.take(2).map(|one| one.known.clone()));
        if (self.loosely.len() as u64) < MAX_RECORDS {
            self.loosely.insert(asked, known.clone());
        }
        Ok(known)
    }
}

fn indexed(records: &[Record]) -> HashMap<String, Vec<Candidate>> {
    let mut index = HashMap::<String, Vec<Candidate>>::new();
    for record in records {
        let (name, number) = (record.name(), record.values.of(Course::NUMBER).to_string());
        let (keys, words): (BTreeSet<String>, Words) = if record.kind.is_person() {
            let own = [words(&name.main), words(&name.given)];
            (own[0].first().cloned().into_iter().collect(), own)
        } else {
            ([squeezed(&number), squeezed(&name.main)].into(), Words::default())
        };
        let one =
            Candidate { known: NameMatch { link: record.link(), number: Some(number) }, words };
        keys.into_iter().for_each(|key| index.entry(key).or_default().push(one.clone()));
    }
    index
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_loose_only_in_what_leaves_no_doubt() {
        let helen = [words("Park"), words("Helen")];
        for text in ["Dr. Helen Park", "Park", "H. Park", "Park, H.", "Helen J. Park, PhD"] {
            assert!(is_person(&words(text), &helen), "{text}");
        }
        for text in ["Helen", "J. Park", "Helen Park Smith", "Hal Park", "Parker", ""] {
            assert!(!is_person(&words(text), &helen), "{text}");
        }
    }
}
