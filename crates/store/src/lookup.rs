//! Finding the record that someone means by a number or a name, in a file or a pasted cell.

use std::collections::{BTreeSet, HashMap};

use registrar_domain::{Kind, Link, Name, NameOrder, Record, Value, Values, text};

use crate::{
    Result,
    database::Connection,
    keys::fold,
    mapping::{Cell, Condition, Slot, chunk_size},
    read,
};

/// For each text: the one record of `kind` that it names, or why there is none.
///
/// A number wins over a name. A person may be named in either order, and a course by its title, or
/// by number and title as the grid shows it.
pub async fn by_texts(
    db: &mut Connection,
    kind: Kind,
    texts: &[&str],
) -> Result<Vec<Result<Link, String>>> {
    let texts: Vec<String> = texts.iter().map(|text| text::clean(text)).collect();
    let mut open: BTreeSet<&str> = texts.iter().map(String::as_str).collect();
    let mut found: HashMap<&str, Vec<Link>> = HashMap::new();
    for way in ways(kind) {
        let cells: Vec<Cell> = open.iter().flat_map(|text| (way.keys)(kind, text)).collect();
        let mut by_spelling: HashMap<String, Vec<Link>> = HashMap::new();
        for chunk in cells.chunks(chunk_size()) {
            for record in
                read::bare_where(db, kind, Condition::one_of(way.slot, chunk.to_vec())).await?
            {
                let links =
                    by_spelling.entry((way.comparable)(&(way.spelling)(&record))).or_default();
                if !links.contains(&record.link()) {
                    links.push(record.link());
                }
            }
        }
        open.retain(|text| {
            by_spelling
                .get(&(way.comparable)(text))
                .map(|links| found.insert(text, links.clone()))
                .is_none()
        });
    }
    let one = |text: &String| match found.get(text.as_str()).map_or(&[][..], Vec::as_slice) {
        [link] => Ok(link.clone()),
        [] => Err(format!("There is no {} “{text}”.", kind.singular())),
        several => Err(format!(
            "{} are called “{text}”. Use the number.",
            kind.counted(several.len() as u64)
        )),
    };
    Ok(texts.iter().map(one).collect())
}

/// One way of naming a record.
struct Way {
    /// An indexed slot, and what it may hold for a record that a text names.
    slot: Slot,
    keys: fn(Kind, &str) -> Vec<Cell>,
    spelling: fn(&Record) -> String,
    comparable: fn(&str) -> String,
}

fn ways(kind: Kind) -> Vec<Way> {
    let number = Way {
        slot: Slot::Order("number"),
        keys: |kind, text| vec![number_key(kind, text)],
        spelling: |record| record.values.of("number").to_string(),
        comparable: text::caseless,
    };
    let named = |slot, keys, spelling| Way {
        slot,
        keys,
        spelling,
        comparable: |text| fold(text).replace(", ", ","),
    };
    let folded = |_, text: &str| vec![Cell::Text(fold(text))];
    let name = |record: &Record| record.name().to_string();
    match kind {
        Kind::Students | Kind::Instructors => vec![
            number,
            named(Slot::Order("name"), |_, text| splits(text, ','), name),
            named(
                Slot::GivenOrder("name"),
                |_, text| splits(text, ' '),
                |record| record.name().written(NameOrder::FirstLast),
            ),
        ],
        Kind::Courses => vec![
            number,
            named(Slot::Folded("title"), folded, |record| record.values.of("title").to_string()),
            named(
                Slot::Order("number"),
                |kind, text| {
                    text.match_indices(' ').map(|(at, _)| number_key(kind, &text[..at])).collect()
                },
                name,
            ),
        ],
        Kind::Departments | Kind::Terms => vec![
            Way { comparable: text::caseless, ..named(Slot::Folded("name"), folded, name) },
            named(Slot::Folded("name"), folded, name),
        ],
        Kind::Enrollments | Kind::Contacts => Vec::new(),
    }
}

fn number_key(kind: Kind, number: &str) -> Cell {
    Slot::Order("number").cell(kind, &Values::from([("number", Value::text(number))]))
}

/// The name keys of each way to split `text` in two at `mark`.
fn splits(text: &str, mark: char) -> Vec<Cell> {
    let name =
        |(at, _)| Name { main: text[..at].trim().into(), given: text[at + 1..].trim().into() };
    text.match_indices(mark)
        .take(8)
        .map(name)
        .map(|name| Cell::Text(crate::keys::person(&name, NameOrder::LastFirst)))
        .collect()
}
