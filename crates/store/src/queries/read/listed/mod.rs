//! Finding the people in a pasted list: of numbers, email addresses or names, or of a sheet's rows.

pub mod rows;

use std::collections::HashMap;

use registrar_domain::{Kind, Link, Listed, Person, Record, Role, grouped, text::shortened};

use super::lookup::{self, Named};
use crate::{Result, StoreError, context::Context, fold};

const MAX_LINES: usize = 2_000;

fn cells(line: &str) -> Vec<&str> {
    line.split(['\t', '<', '>'])
        .map(|cell| cell.trim().trim_matches('"'))
        .filter(|cell| !cell.is_empty())
        .take(8)
        .collect()
}

/// The texts by which a line might name someone: its cells, each two of them together, and an address
/// in angle brackets.
fn ways(line: &str) -> Vec<String> {
    let cells = cells(line);
    let pairs = cells.windows(2).flat_map(|pair| [pair.join(", "), pair.join(" ")]);
    // Beside other cells, a short number only counts the rows.
    let alone = cells
        .iter()
        .filter(|cell| cells.len() == 1 || cell.len() > 3 || cell.parse::<u16>().is_err());
    alone.map(|cell| (*cell).to_owned()).chain(pairs).collect()
}

fn quoted(line: &str) -> String {
    shortened(&line.replace('\t', " "), 80)
}

/// The one whom every way that names anyone agrees on.
fn agreed(kind: Kind, line: &str, ways: &[(String, Named)]) -> Result<Link, String> {
    let mut naming = ways.iter().filter(|(_, named)| !named.links.is_empty());
    let Some((text, first)) = naming.next() else {
        return Err(format!("There is no {} “{}”.", kind.singular(), quoted(line)));
    };
    let is_shared = |link: &&Link| naming.clone().all(|(_, other)| other.links.contains(link));
    match Vec::from_iter(first.links.iter().filter(is_shared))[..] {
        [one] => Ok(one.clone()),
        [] => Err(format!("“{}” names two different {kind}.", quoted(line))),
        _ => first.one(kind, text),
    }
}

/// Whether a line has a number, an address or a name that cannot be this person's.
fn contradicts(line: &str, record: &Record) -> bool {
    let words = |text: &str| {
        Vec::from_iter(
            fold(text)
                .split(|c: char| !c.is_alphabetic())
                .filter(|word| !word.is_empty())
                .map(String::from),
        )
    };
    let [number, email] =
        [Person::NUMBER, Person::EMAIL].map(|key| fold(record.values.of(key).as_str()));
    let cells = Vec::from_iter(cells(line).into_iter().map(fold));
    let (addresses, rest): (Vec<&String>, Vec<&String>) =
        cells.iter().partition(|cell| cell.contains('@'));
    let digits = |cell: &str| cell.matches(|c: char| c.is_ascii_digit()).count();
    let has_any_number =
        rest.iter().any(|cell| digits(cell) > 4 && cell.chars().all(char::is_alphanumeric));
    let names =
        Vec::from_iter(rest.iter().filter(|cell| digits(cell) == 0).flat_map(|cell| words(cell)));
    let has_own_number =
        cells.iter().any(|cell| cell.trim_start_matches('0') == number.trim_start_matches('0'));
    let is_sure = has_own_number || addresses.contains(&&email);
    let own = words(&record.name().to_string());
    cells.len() > 1
        && (!is_sure && (has_any_number || !addresses.is_empty() && !email.is_empty())
            || names.len() > 1 && !names.iter().any(|word| own.contains(word)))
}

pub async fn find_listed(cx: &Context, kind: Kind, text: &str) -> Result<Listed> {
    cx.actor.must(Role::edits)?;
    // A comma parts people only where it cannot stand in a name.
    let is_handle = |part: &str| part.contains('@') || part.contains(|c: char| c.is_ascii_digit());
    let parts =
        |line: &'_ str| match line.split(',').filter(|part| !part.trim().is_empty()).all(is_handle)
            && !line.contains('\t')
        {
            true => Vec::from_iter(line.split(',').map(String::from)),
            false => vec![line.to_owned()],
        };
    let lines =
        text.split(['\n', '\r', ';']).flat_map(parts).filter(|line| !line.trim().is_empty());
    let lines: Vec<String> =
        lines.map(|line| shortened(line.trim(), 1_000)).take(MAX_LINES + 1).collect();
    if lines.len() > MAX_LINES {
        return Err(StoreError::bad_request(format!(
            "Paste at most {} at once, or use Import.",
            grouped(MAX_LINES as u64)
        )));
    }
    let ways: Vec<Vec<String>> = lines.iter().map(|line| ways(line)).collect();
    let texts: Vec<&str> = ways.iter().flatten().map(String::as_str).collect();
    let db = &mut *cx.borrow().await?;
    let mut named = lookup::named(db, kind, &texts).await?.into_iter();
    let meant = Vec::from_iter(lines.iter().zip(ways).map(|(line, ways)| {
        agreed(kind, line, &Vec::from_iter(ways.into_iter().zip(named.by_ref())))
    }));
    let ids = Vec::from_iter(meant.iter().flatten().map(|link| link.id));
    let records = crate::queries::read::bare_by_ids(db, kind, &ids).await?;
    let records: HashMap<_, _> = records.iter().map(|record| (record.id, record)).collect();
    let mut listed = Listed::default();
    for (line, meant) in lines.into_iter().zip(meant) {
        match meant {
            Ok(link) if records.get(&link.id).is_some_and(|one| contradicts(&line, one)) => {
                let why = format!(
                    "Only part of “{}” fits {}. Keep the part that is right.",
                    quoted(&line),
                    link.name
                );
                listed.missing.push((line, why));
            }
            Ok(link) => listed.found.push(link),
            Err(why) => listed.missing.push((line, why)),
        }
    }
    Ok(listed)
}
