//! Rows that have no number, match nobody, and have the name of a stored person. A name alone cannot
//! tell whether that is the same person with a new phone or another, so the importer is asked.

use std::collections::HashMap;

use registrar_domain::{Field, Kind, Person, Record, Shape, TextStyle, Values, text::caseless};
use registrar_sheets::Line;

use super::{
    choices::{MAX_NAMESAKES, NamesakeQuestion, Namesakes, SheetQuestions},
    found::{Found, Match},
    people::name_slot,
};
use crate::{
    Result,
    database::Connection,
    mapping::{Cell, Condition, Slot},
    queries::read,
};

/// The keys of the fields that tell two people of one name apart. A student's phone is a custom field.
fn telling(shape: Shape) -> Vec<&'static str> {
    let is_contact =
        |field: &&Field| matches!(field.style(), Some(TextStyle::Email | TextStyle::Phone));
    let contact = shape.fields().iter().filter(is_contact).map(|field| field.key);
    ["number"].into_iter().chain(contact).chain(["street"]).collect()
}

impl SheetQuestions {
    /// Changes the matches of such rows as the answers say, and flags those that have no answer.
    pub async fn settle_namesakes(
        &mut self,
        db: &mut Connection,
        shape @ Shape { kind, .. }: Shape,
        lines: &[Line],
        matches: &mut [Match],
    ) -> Result<()> {
        let are_all_others = self.choices.namesakes == Some(Namesakes::Others)
            && self.choices.namesakes_by_name.is_empty();
        if !kind.is_person() || are_all_others && self.questions.namesakes.len() >= MAX_NAMESAKES {
            return Ok(());
        }
        let open =
            lines.iter().zip(matches).filter(|(Line { row, .. }, Match { found, doubt })| {
                matches!(found, Found::None | Found::Namesakes(0))
                    && doubt.is_none()
                    && row.base.is_none()
                    && row.values.of(Person::NUMBER).is_empty()
                    && ["last_name", "first_name"].iter().any(|key| !row.values.of(key).is_empty())
            });
        let open = Vec::from_iter(open.map(|(line, found)| (&line.row.values, found)));
        let stored = bearers(db, shape, &Vec::from_iter(open.iter().map(|(row, _)| *row))).await?;
        let keys = &telling(shape);
        for (given, found) in open {
            let Some(bearers) = stored.get(&key_of(kind, given)) else { continue };
            let name = kind.name_of(given).to_string();
            match (self.ask(keys, &name, given, bearers), likeliest(keys, given, bearers)) {
                (Some(Namesakes::Others), _) => {}
                (Some(Namesakes::Same), Some(one)) => found.found = Found::One(one.clone()),
                (Some(Namesakes::Same), None) => {
                    found.doubt = Some(format!(
                        "Several {kind} are called {name}, and nothing in the row tells which is meant."
                    ));
                }
                (None, _) => {
                    found.doubt = Some(format!(
                        "{name} is already here ({}). Is this the same person, or another? Answer in the preview{}.",
                        details_of_all(keys, bearers),
                        self.choices.audience.or_with("--namesakes same or --namesakes others")
                    ));
                }
            }
        }
        Ok(())
    }

    /// Notes the question, and gives its answer if it has one.
    fn ask(
        &mut self,
        keys: &[&str],
        name: &str,
        given: &Values,
        bearers: &[Record],
    ) -> Option<Namesakes> {
        self.questions.namesake_rows += 1;
        if self.questions.namesakes.len() < MAX_NAMESAKES {
            let question = NamesakeQuestion {
                given: details(keys, given),
                stored: details_of_all(keys, bearers),
            };
            self.questions.namesakes.entry(name.into()).or_insert(question);
        }
        self.choices.namesakes_by_name.get(name).copied().or(self.choices.namesakes)
    }
}

/// The place in [`NAME_SLOTS`] of the slot by which a row's name is looked up, and what it holds there.
type NameKey = (usize, Cell);

const NAME_SLOTS: [Slot; 3] =
    [Slot::Order(Person::NAME), Slot::Folded(Person::LAST_NAME), Slot::Folded(Person::FIRST_NAME)];

fn key_of(kind: Kind, values: &Values) -> NameKey {
    let slot = name_slot(values);
    (NAME_SLOTS.iter().position(|other| *other == slot).unwrap_or(0), slot.cell(kind, values))
}

/// The stored people who have the name of one of these rows.
async fn bearers(
    db: &mut Connection,
    shape @ Shape { kind, .. }: Shape,
    rows: &[&Values],
) -> Result<HashMap<NameKey, Vec<Record>>> {
    let keys = Vec::from_iter(rows.iter().map(|values| key_of(kind, values)));
    let mut bearers: HashMap<NameKey, Vec<Record>> = HashMap::new();
    for (place, slot) in NAME_SLOTS.into_iter().enumerate() {
        let cells = keys.iter().filter(|(own, _)| *own == place).map(|(_, cell)| cell.clone());
        let cells = Vec::from_iter(cells);
        if cells.is_empty() {
            continue;
        }
        let mut records = read::bare_where(db, kind, Condition::one_of(slot, cells)).await?;
        records.sort_by_key(|record| record.id);
        read::complete(db, shape, &mut records).await?;
        for record in records {
            bearers.entry((place, slot.cell(kind, &record.values))).or_default().push(record);
        }
    }
    Ok(bearers)
}

/// The only one, or the only one who has a detail in common with the row.
fn likeliest<'a>(keys: &[&str], given: &Values, bearers: &'a [Record]) -> Option<&'a Record> {
    let shares = |record: &&Record| {
        keys.iter().any(|key| {
            let [own, stored] = [given, &record.values].map(|values| values.of(key).as_str());
            !own.is_empty() && caseless(own) == caseless(stored)
        })
    };
    match (bearers, &Vec::from_iter(bearers.iter().filter(shares).take(2))[..]) {
        ([only], _) | (_, &[only]) => Some(only),
        _ => None,
    }
}

fn details(keys: &[&str], values: &Values) -> String {
    let known = keys.iter().map(|key| values.of(key).as_str()).filter(|text| !text.is_empty());
    let known = Vec::from_iter(known);
    if known.is_empty() { "no further details".into() } else { known.join(", ") }
}

fn details_of_all(keys: &[&str], bearers: &[Record]) -> String {
    let more = (bearers.len() > 3).then(|| format!("{} more", bearers.len() - 3));
    let first = bearers.iter().take(3).map(|record| details(keys, &record.values));
    Vec::from_iter(first.chain(more)).join("; ")
}
