//! Which stored record, if any, each row of a file is about.

use std::collections::{BTreeMap, HashMap};

use registrar_domain::{
    Enrollment, Id, ImportRow, Kind, Person, Record, Shape, Value, Values, text,
};
use registrar_sheets::Line;

use super::{
    exported::{self, ExportedId},
    found::{Found, Match, differences, with_zeros},
    identity::identity,
    people,
    roster::attempts,
};
use crate::{
    Result,
    database::Connection,
    edits::unique,
    mapping::keys::fold,
    queries::{
        history,
        read::{self, numbers},
    },
};

/// `fixed` are the values for what the file lacks. A line loses what it only seems to say.
pub async fn find(
    db: &mut Connection,
    shape @ Shape { kind, .. }: Shape,
    lines: &mut [Line],
    fixed: &Values,
) -> Result<Vec<Match>> {
    let keyed: Vec<Values> = lines.iter().map(|line| fixed.with(&line.row.values)).collect();
    let holders = holders(db, kind, &keyed).await?;
    let exported: Vec<Id> = lines.iter().filter_map(|line| Some(line.row.base?.id)).collect();
    let held =
        holders.iter().flatten().flat_map(|holders| holders.exact.iter().chain(&holders.near));
    let stored = read::by_ids(db, shape, &Vec::from_iter(held.chain(&exported).copied())).await?;
    let missing: Vec<Id> = exported.into_iter().filter(|id| !stored.contains_key(id)).collect();
    let deleted = history::latest(db, kind, &missing).await?;

    let by_key = |(line, holders): (&mut Line, &Option<Holders>)| match holders {
        Some(holders) => holders.choose(line, &stored),
        None => Found::None.into(),
    };
    let mut matches: Vec<Match> = lines.iter_mut().zip(&holders).map(by_key).collect();
    let is_as_exported = |row: &ImportRow| {
        let exported_id = row.base.and_then(|base| stored.get(&base.id));
        exported_id.is_some_and(|exported_id| differences(&row.values, exported_id).is_empty())
    };
    let keyless = (0..lines.len()).filter(|at| {
        kind.is_person() && holders[*at].is_none() && !is_as_exported(&lines[*at].row)
    });
    people::find(db, shape, lines, keyless.collect(), &mut matches).await?;

    for (line, found) in lines.iter_mut().zip(&mut matches) {
        if let Some(base) = line.row.base {
            let exported_id = match stored.get(&base.id) {
                Some(record) => ExportedId::Stored(record),
                None if deleted.contains_key(&base.id) => ExportedId::Deleted,
                None => ExportedId::Unknown,
            };
            let Match { found: holder, doubt } = std::mem::replace(found, Found::None.into());
            *found = exported::settle(&line.row.values, base, exported_id, holder);
            found.doubt =
                found.doubt.take().or(doubt.filter(|_| matches!(found.found, Found::None)));
        }
        if let Found::One(stored) = &found.found {
            keep_zeros(line, stored);
        }
    }
    Ok(matches)
}

/// Flags the merged rows whose changes suggest that they are about another record, or out of date.
pub async fn doubt_changes(
    db: &mut Connection,
    shape: Shape,
    lines: &[Line],
    matches: &mut [Match],
) -> Result<()> {
    exported::doubt_passed_names(db, shape, lines, matches).await?;
    exported::doubt_own_sources(db, shape, lines, matches).await?;
    people::doubt_renamings(db, shape.kind, lines, matches).await
}

fn keep_zeros(line: &mut Line, stored: &Record) {
    let kept = with_zeros(&line.row, stored);
    for (key, own) in kept.iter().filter(|(key, own)| *own != line.row.values.of(key)) {
        let (given, name) = (line.row.values.of(key), stored.name());
        line.remarks.push((
            "zeros",
            format!(
                "“{given}” differs only in its zeros from what {name} has, so “{own}” is kept."
            ),
        ));
    }
    line.row.values = kept;
}

/// The records that have a row's unique key.
struct Holders {
    exact: Option<Id>,
    /// Those whose number differs only in its zeros; or if the row has no term, those of any term.
    near: Vec<Id>,
    is_ambiguous: bool,
}

/// `None` for a row that has no unique key.
async fn holders(
    db: &mut Connection,
    kind: Kind,
    keyed: &[Values],
) -> Result<Vec<Option<Holders>>> {
    let together = kind.describe().unique_together;
    let mut attempts = HashMap::new();
    let exact = match kind.fields().iter().find(|field| field.unique) {
        Some(field) => {
            let texts = keyed.iter().map(|values| values.of(field.key).as_str());
            let others: Vec<String> = texts
                .clone()
                .flat_map(|text| numbers::spellings(kind, text).into_iter().skip(1))
                .collect();
            unique::holders(
                db,
                kind,
                field,
                texts.chain(others.iter().map(String::as_str)).collect(),
            )
            .await?
        }
        None if kind == Kind::Enrollments => {
            let students = keyed.iter().filter_map(|values| values.of(Enrollment::STUDENT).id());
            attempts = attempts::of_students(db, &Vec::from_iter(students)).await?;
            HashMap::new()
        }
        None => {
            let firsts = keyed.iter().filter_map(|values| values.of(together.first()?).id());
            unique::combination_holders(db, kind, firsts.collect()).await?
        }
    };
    let loosely = |key: &'_ str| match together {
        [] => kind.field("number").and(numbers::bare(key)).map(String::from),
        [.., "term"] => key.rsplit_once(' ').map(|(start, _)| start.to_owned()),
        _ => None,
    };
    let mut loose: HashMap<String, Vec<Id>> = HashMap::new();
    let attempted =
        attempts.iter().flat_map(|(key, all)| all.iter().map(move |one| (key, &one.id)));
    for (key, id) in exact.iter().chain(attempted) {
        loosely(key).into_iter().for_each(|key| loose.entry(key).or_default().push(*id));
    }
    let of = |values: &Values| {
        let (_, key) = identity(kind, values).filter(|(key, _)| *key != "email")?;
        let is_open = together.last().is_none_or(|last| values.of(last).is_empty());
        let near = loosely(&key).filter(|_| is_open).and_then(|key| loose.get(&key)).cloned();
        let meant = match attempts.get(&key) {
            Some(attempts) => attempts::meant_by(values, attempts),
            None => Ok(exact.get(&key).copied()),
        };
        let is_ambiguous = meant.is_err();
        Some(Holders { exact: meant.unwrap_or(None), near: near.unwrap_or_default(), is_ambiguous })
    };
    Ok(keyed.iter().map(of).collect())
}

impl Holders {
    fn choose(&self, line: &mut Line, stored: &BTreeMap<Id, Record>) -> Match {
        let exact = self.exact.and_then(|id| stored.get(&id));
        let mut near: Vec<&Record> = self.near.iter().filter_map(|id| stored.get(id)).collect();
        near.sort_by_key(|record| record.id);
        let one = |record: Option<&Record>| record.cloned().map_or(Found::None, Found::One);
        match near.last().map(|record| record.kind) {
            _ if self.is_ambiguous => Found::Several.into(),
            Some(Kind::Enrollments) if line.row.base.is_none() => without_term(line, exact, &near),
            Some(kind) if kind != Kind::Enrollments && exact.is_none() => {
                by_near_number(&line.row, &near)
            }
            _ => one(exact).into(),
        }
    }
}

/// A number that differs only in its zeros is that record's, if the name bears that out.
fn by_near_number(row: &ImportRow, near: &[&Record]) -> Match {
    let given = ["last_name", "first_name", "title"].into_iter().filter(|key| row.values.has(key));
    let is_named = |record: &&&Record| {
        given
            .clone()
            .all(|key| fold(row.values.of(key).as_str()) == fold(record.values.of(key).as_str()))
    };
    if let [one] = Vec::from_iter(near.iter().filter(is_named))[..] {
        return Found::One((*one).clone()).into();
    }
    let others = near
        .iter()
        .take(3)
        .map(|record| format!("{} ({})", record.name(), record.values.of(Person::NUMBER)));
    let doubt = format!(
        "But for its zeros, this is the number of {}.",
        text::listed(&Vec::from_iter(others))
    );
    Match { found: Found::None, doubt: Some(doubt) }
}

/// A row with no term is about the student's only enrollment in its course.
fn without_term(line: &mut Line, exact: Option<&Record>, attempts: &[&Record]) -> Match {
    let is_blank = line.row.values.remove(Enrollment::TERM).is_some();
    let Some(chosen) = exact.or(attempts.last().copied()) else { return Found::None.into() };
    let term = |record: &&Record| {
        Some(record.values.of(Enrollment::TERM))
            .filter(|term| !term.is_empty())
            .map_or("no term".into(), Value::to_string)
    };
    let terms = text::listed(&Vec::from_iter(attempts.iter().take(5).map(term)));
    let doubt = match attempts {
        _ if exact.is_some() && (is_blank || attempts.len() == 1) => None,
        [_] if is_blank => {
            Some(format!("Its term is blank, and the student has this course in {terms}."))
        }
        [_] => {
            line.remarks.push((
                "terms",
                format!("It has no term, and was taken for {}, in {terms}.", chosen.name()),
            ));
            None
        }
        _ => Some(format!(
            "The student has this course in {terms}. Give the term: in a column, or as a fixed value. Otherwise it is taken for {}.",
            term(&chosen)
        )),
    };
    Match { found: Found::One(chosen.clone()), doubt }
}
