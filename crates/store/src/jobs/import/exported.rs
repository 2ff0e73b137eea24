//! What the id in one of Registrar's own exports is worth. The file may be old, edited, or another
//! installation's, so an id names a record only while the row is still about the same thing.

use registrar_domain::{Base, Field, Id, ImportRow, Record, Shape, Value, Values, Version, text};
use registrar_sheets::Line;

use super::{
    found::{Found, Match, differences},
    identity::identity,
};
use crate::{
    Result,
    database::Connection,
    mapping::{keys::fold, log::Action},
    queries::{history, read},
};

/// What a row's id is here.
pub enum ExportedId<'a> {
    Stored(&'a Record),
    Deleted,
    Unknown,
}

/// Which record an exported row is about. `holder` is what it would match without its id.
pub fn settle(given: &Values, exported: Base, exported_id: ExportedId, holder: Found) -> Match {
    let flagged = |found, doubt| Match { found, doubt: Some(doubt) };
    match (exported_id, holder) {
        (ExportedId::Stored(stored), holder)
            if is_about(given, stored) && !fits_better(given, &holder, stored) =>
        {
            let doubt = match exported.version.cmp(&stored.version) {
                // The merge looks at the record as it was then.
                std::cmp::Ordering::Less => None,
                std::cmp::Ordering::Equal if !is_mostly_other(given, stored) => None,
                _ => from_elsewhere(given, stored),
            };
            Match { found: Found::One(stored.clone()), doubt }
        }
        (ExportedId::Deleted, found) => {
            let again = if matches!(found, Found::One(_)) { ", and entered again" } else { "" };
            flagged(found, format!("Its record was deleted after this file was exported{again}."))
        }
        (_, Found::One(holder)) => {
            Match { doubt: from_elsewhere(given, &holder), found: Found::One(holder) }
        }
        (ExportedId::Stored(stored), Found::None) => {
            let is_edit = exported.version == stored.version && looks_edited(given, stored);
            let differing: Vec<_> = disagreements(given, stored).collect();
            flagged(
                if is_edit { Found::One(stored.clone()) } else { Found::None },
                format!(
                    "Its id is that of {}, but it gives another {}.",
                    stored.name(),
                    text::listed(&differing)
                ),
            )
        }
        (_, found) => Match { found, doubt: None },
    }
}

/// Whether a row is about a record as that was `then`, which has kept its number or other key since.
pub fn is_same_record(given: &Values, then: &Record, now: &Record) -> bool {
    let key =
        |record: &Record| identity(record.kind, &record.values).filter(|(key, _)| *key != "email");
    is_about(given, then) && !is_mostly_other(given, then) && key(then) == key(now)
}

fn agrees(given: &Values, stored: &Record, key: &str) -> bool {
    let (given, stored) = (given.of(key), stored.values.of(key));
    given == stored || (!given.as_str().is_empty() && fold(given.as_str()) == fold(stored.as_str()))
}

/// The marks in which a row differs from a record. A column that the file lacks says nothing.
fn disagreements(given: &Values, stored: &Record) -> impl Iterator<Item = &'static str> {
    let differs = |key: &&str| given.has(key) && !agrees(given, stored, key);
    stored
        .kind
        .declared()
        .marks
        .iter()
        .filter(move |(_, keys)| keys.iter().any(differs))
        .map(|mark| mark.0)
}

/// Its number or its name agrees; where links tell records apart, all of those do.
pub fn is_about(given: &Values, stored: &Record) -> bool {
    let marks = stored.kind.declared().marks;
    let given_marks =
        marks.iter().filter(|(_, keys)| keys.iter().any(|key| given.has(key))).count();
    let differing = disagreements(given, stored).count();
    differing == 0 || (differing < given_marks && stored.kind.describe().unique_together.is_empty())
}

/// Ids can coincide with those of a namesake, or of another attempt at the same course.
fn fits_better(given: &Values, holder: &Found, stored: &Record) -> bool {
    let Found::One(holder) = holder else { return false };
    holder.id != stored.id
        && disagreements(given, holder).next().is_none()
        && differences(given, holder).iter().count() < differences(given, stored).iter().count()
}

/// Whether a row that is no longer about its record is likely that record, renamed or moved: it
/// differs in one mark, and agrees in most of the rest.
fn looks_edited(given: &Values, stored: &Record) -> bool {
    let (same, other) = likeness(given, stored);
    disagreements(given, stored).count() == 1 && (other == 0 || same > other)
}

/// Whether a row with its record's number has another name, and differs in most of the rest too.
/// Two installations readily give one number to different things.
fn is_mostly_other(given: &Values, stored: &Record) -> bool {
    let (same, other) = likeness(given, stored);
    disagreements(given, stored).next().is_some() && other > same.max(1)
}

/// In how many filled fields beside their marks a row and a record agree, and in how many they do not.
fn likeness(given: &Values, stored: &Record) -> (usize, usize) {
    let is_mark =
        |key: &str| stored.kind.declared().marks.iter().any(|(_, keys)| keys.contains(&key));
    let is_blank = |key: &str| {
        let blanks =
            [Value::Empty, stored.kind.field(key).map(Field::default_value).unwrap_or_default()];
        blanks.contains(given.of(key)) && blanks.contains(stored.values.of(key))
    };
    let rest = given.iter().map(|(key, _)| key).filter(|key| !is_mark(key) && !is_blank(key));
    let (same, other): (Vec<_>, Vec<_>) = rest.partition(|key| agrees(given, stored, key));
    (same.len(), other.len())
}

/// Nothing tells whether the row or the record is the newer. Links that are missing may be filled
/// in all the same: kinds that refer to each other can only be moved in two passes.
fn from_elsewhere(given: &Values, stored: &Record) -> Option<String> {
    let fills_a_link = |key: &str| {
        stored.version == Version::FIRST
            && stored.values.of(key).is_empty()
            && !given.of(key).links().is_empty()
    };
    (!differences(given, stored).iter().all(|(key, _)| fills_a_link(key))).then(|| {
        format!(
            "This matches {} but was exported from another record, so it may be out of date.",
            stored.name()
        )
    })
}

/// Flags the rows that would set an imported record back to just what it came in as. Such a file is
/// likely the one that it came from, whose version matches only because both have since been edited.
pub async fn doubt_own_sources(
    db: &mut Connection,
    shape: Shape,
    lines: &[Line],
    matches: &mut [Match],
) -> Result<()> {
    for (row, Match { found, doubt }) in lines.iter().map(|line| &line.row).zip(matches) {
        if let (Some(_), Found::One(stored), None) = (row.base, &found, &doubt)
            && stored.version > Version::FIRST
            && !differences(&row.values, stored).is_empty()
            && let Some((_, first)) = history::whole(db, shape, stored.id).await?.first()
            && let (Some(added), true) = (&first.new, first.action == Action::IMPORT.name)
            && differences(&row.values, stored).iter().all(|(key, value)| value == added.of(key))
            && row.values.iter().all(|(key, value)| {
                added.get(key).is_none_or(|added| value == added) || matches!(value, Value::Set(_))
            })
        {
            *doubt = Some(format!(
                "{} was changed after it was imported with these values.",
                stored.name()
            ));
        }
    }
    Ok(())
}

/// Flags the rows that would move a link only because its number or name has passed to another
/// record since. Their own records have not changed, so no version tells of that.
pub async fn doubt_passed_names(
    db: &mut Connection,
    shape: Shape,
    lines: &[Line],
    matches: &mut [Match],
) -> Result<()> {
    for field in shape.editable_fields() {
        let Some(target) = field.target() else { continue };
        let moves =
            lines.iter().zip(matches.iter()).map(|(line, found)| moved(field, &line.row, found));
        let moves: Vec<_> = moves.collect();
        let (left, taken): (Vec<Id>, Vec<Id>) = moves.iter().flatten().copied().unzip();
        let key = if target.field("number").is_some() { "number" } else { "name" };
        let former = history::former_texts(db, target, &left, key).await?;
        let taken = read::by_ids(db, target.into(), &taken).await?;
        for (moves, found) in moves.iter().zip(matches.iter_mut()) {
            let passed = moves.iter().find_map(|(left, to)| {
                let to = taken.get(to)?;
                former.contains(&(*left, text::caseless(to.values.of(key).as_str()))).then_some(to)
            });
            if let Some(to) = passed {
                let (kind, name) = (target.singular(), to.values.of(key));
                found.doubt = Some(format!(
                    "“{name}” was another {kind}'s {key} before, and now means {}.",
                    to.name()
                ));
            }
        }
    }
    Ok(())
}

/// Each link that an exported row would drop, paired with each that it would make.
fn moved(field: &Field, row: &ImportRow, found: &Match) -> Vec<(Id, Id)> {
    let (Some(_), Some(given), Match { found: Found::One(stored), .. }) =
        (row.base, row.values.get(field.key), found)
    else {
        return Vec::new();
    };
    let (before, after) = (stored.values.of(field.key).links(), given.links());
    let dropped = before.iter().filter(|link| !after.contains(link));
    let made = after.iter().filter(|link| !before.contains(link));
    dropped.flat_map(|left| made.clone().map(|to| (left.id, to.id))).collect()
}
