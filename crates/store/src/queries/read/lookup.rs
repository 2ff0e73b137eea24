//! Finding the record that someone means by a number or a name, in a file or a pasted cell.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    sync::Arc,
};

use registrar_domain::{
    Course, Kind, Link, Name, NameOrder, Naming, Person, Record, Term, Value, Values, text,
};

use super::numbers;
use crate::{
    Result,
    database::Connection,
    mapping::{Cell, Condition, Slot, chunk_size, keys::fold, table},
    queries::read,
};

/// The records that a text might name.
#[derive(Clone, Default)]
pub struct Named {
    pub links: Arc<[Link]>,
    /// Whether the text is their number only as a spreadsheet would have changed it.
    pub is_near: bool,
}

impl Named {
    pub fn one(&self, kind: Kind, text: &str) -> Result<Link, String> {
        let text = registrar_sheets::short(&text::clean(text));
        match &self.links[..] {
            [link] => Ok(link.clone()),
            [] => Err(format!("There is no {} “{text}”.", kind.singular())),
            several if self.is_near => Err(format!(
                "{} have the number “{text}” but for its zeros. Write it in full.",
                kind.counted(several.len() as u64)
            )),
            several if text.contains('@') => Err(format!(
                "{} have the email address “{text}”. Use the number, or add the first name.",
                kind.counted(several.len() as u64)
            )),
            several => Err(format!(
                "{} are called “{text}”. Use the number.",
                kind.counted(several.len() as u64)
            )),
        }
    }
}

/// For each text: the one record of `kind` that it names, or why there is none.
pub async fn by_texts(
    db: &mut Connection,
    kind: Kind,
    texts: &[&str],
) -> Result<Vec<Result<Link, String>>> {
    let named = named(db, kind, texts).await?;
    Ok(named.iter().zip(texts).map(|(named, text)| named.one(kind, text)).collect())
}

/// The ways of the kind's [`Naming`] are tried in turn, so a number wins over a name.
pub async fn named(db: &mut Connection, kind: Kind, texts: &[&str]) -> Result<Vec<Named>> {
    let texts: Vec<String> = texts.iter().map(|text| text::clean(text)).collect();
    let mut open: BTreeSet<&str> = texts.iter().map(String::as_str).collect();
    let mut found: HashMap<&str, Named> = HashMap::new();
    for way in ways(kind) {
        let cells: HashSet<Cell> = open.iter().flat_map(|text| (way.keys)(kind, text)).collect();
        let cells = Vec::from_iter(cells);
        let mut by_spelling: HashMap<String, Vec<Link>> = HashMap::new();
        for chunk in cells.chunks(chunk_size()) {
            for record in
                read::bare_where(db, kind, Condition::one_of(way.slot, chunk.to_vec())).await?
            {
                let spelling = (way.comparable)(&(way.spelling)(&record));
                by_spelling.entry(spelling).or_default().push(record.link());
            }
        }
        let by_spelling: HashMap<String, Arc<[Link]>> =
            by_spelling.into_iter().map(|(spelling, links)| (spelling, links.into())).collect();
        open.retain(|text| {
            let links = by_spelling.get(&(way.comparable)(text)).cloned();
            links.map(|links| found.insert(text, Named { links, is_near: way.is_near })).is_none()
        });
    }
    Ok(texts.iter().map(|text| found.get(text.as_str()).cloned().unwrap_or_default()).collect())
}

/// One way of naming a record.
struct NamingScheme {
    /// An indexed slot, and what it may hold for a record that a text names.
    slot: Slot,
    keys: fn(Kind, &str) -> Vec<Cell>,
    spelling: fn(&Record) -> String,
    comparable: fn(&str) -> String,
    is_near: bool,
}

/// A course has its number under the same key as a person, and a department its name as a term.
fn ways(kind: Kind) -> Vec<NamingScheme> {
    let number = NamingScheme {
        slot: Slot::Order(Person::NUMBER),
        keys: |kind, text| vec![number_key(kind, text)],
        spelling: |record| record.values.of(Person::NUMBER).to_string(),
        comparable: text::caseless,
        is_near: false,
    };
    let near_number = NamingScheme {
        keys: |kind, text| {
            numbers::spellings(kind, text).iter().map(|text| number_key(kind, text)).collect()
        },
        comparable: |text| numbers::bare(text).unwrap_or(text).into(),
        is_near: true,
        ..number
    };
    let named = |slot, keys, spelling| NamingScheme {
        slot,
        keys,
        spelling,
        comparable: |text| fold(text).replace(Name::COMMAS, ",").replace(", ", ","),
        is_near: false,
    };
    let folded = |_, text: &str| vec![Cell::Text(fold(text))];
    let name = |record: &Record| record.name().to_string();
    let mut ways = match kind.declared().named_by {
        Naming::Person => vec![
            number,
            named(
                Slot::Order(Person::NAME),
                |_, text| [splits(text, Name::COMMAS), vec![Cell::Text(fold(text))]].concat(),
                name,
            ),
            named(
                Slot::GivenOrder(Person::NAME),
                |_, text| splits(text, &[' ']),
                |record| record.name().written(NameOrder::FirstLast),
            ),
            named(
                Slot::Folded(Person::EMAIL),
                |_, text| Vec::from_iter(text.contains('@').then(|| Cell::Text(fold(text)))),
                |record| record.values.of(Person::EMAIL).to_string(),
            ),
            near_number,
        ],
        Naming::NumberOrTitle => vec![
            number,
            named(Slot::Folded(Course::TITLE), folded, |record| {
                record.values.of(Course::TITLE).to_string()
            }),
            named(
                Slot::Order(Person::NUMBER),
                |kind, text| {
                    text.match_indices(' ')
                        .take(8)
                        .map(|(at, _)| number_key(kind, &text[..at]))
                        .collect()
                },
                name,
            ),
            near_number,
        ],
        Naming::Name => vec![
            NamingScheme {
                comparable: text::caseless,
                ..named(Slot::Folded(Term::NAME), folded, name)
            },
            named(Slot::Folded(Term::NAME), folded, name),
        ],
        Naming::Nothing => Vec::new(),
    };
    ways.retain(|way| table(kind).has(way.slot));
    ways
}

fn number_key(kind: Kind, number: &str) -> Cell {
    Slot::Order(Person::NUMBER).cell(kind, &Values::from([(Person::NUMBER, Value::text(number))]))
}

/// The name keys of each way to split `text` in two at one of the `marks`.
fn splits(text: &str, marks: &[char]) -> Vec<Cell> {
    let name = |(at, mark): (usize, &str)| Name {
        main: text[..at].trim().into(),
        given: text[at + mark.len()..].trim().into(),
    };
    text.match_indices(marks)
        .take(8)
        .map(name)
        .map(|name| Cell::Text(crate::mapping::keys::person(&name, NameOrder::LastFirst)))
        .collect()
}
