//! Finding the people in a pasted list: of numbers, email addresses or names, or of a sheet's rows.

use registrar_domain::{Kind, Link, Listed, Role, grouped, text::shortened};

use super::lookup::{self, Named};
use crate::{Fault, Result, Store, boxed};

const MAX_LINES: usize = 2_000;

/// The texts by which a line might name someone: its cells, each two of them together, and an address
/// in angle brackets.
fn ways(line: &str) -> Vec<String> {
    let cells: Vec<&str> = line
        .split(['\t', '<', '>'])
        .map(|cell| cell.trim().trim_matches('"'))
        .filter(|cell| !cell.is_empty())
        .take(8)
        .collect();
    let pairs = cells.windows(2).flat_map(|pair| [pair.join(", "), pair.join(" ")]);
    // Beside other cells, a short number only counts the rows.
    let alone = cells
        .iter()
        .filter(|cell| cells.len() == 1 || cell.len() > 3 || cell.parse::<u16>().is_err());
    alone.map(|cell| (*cell).to_owned()).chain(pairs).collect()
}

/// The one whom every way that names anyone agrees on.
fn agreed(kind: Kind, line: &str, ways: &[(String, Named)]) -> Result<Link, String> {
    let mut naming = ways.iter().filter(|(_, named)| !named.links.is_empty());
    let Some((text, first)) = naming.next() else {
        return Err(format!(
            "There is no {} “{}”.",
            kind.singular(),
            shortened(&line.replace('\t', " "), 80)
        ));
    };
    let is_shared = |link: &&Link| naming.clone().all(|(_, other)| other.links.contains(link));
    match Vec::from_iter(first.links.iter().filter(is_shared))[..] {
        [one] => Ok(one.clone()),
        [] => Err(format!(
            "“{}” names two different {kind}.",
            shortened(&line.replace('\t', " "), 80)
        )),
        _ => first.one(kind, text),
    }
}

impl Store {
    #[boxed]
    pub async fn find_listed(&self, kind: Kind, text: &str) -> Result<Listed> {
        self.actor.must(Role::edits)?;
        // A comma parts people only where it cannot stand in a name.
        let is_handle =
            |part: &str| part.contains('@') || part.contains(|c: char| c.is_ascii_digit());
        let parts = |line: &'_ str| match line
            .split(',')
            .filter(|part| !part.trim().is_empty())
            .all(is_handle)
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
            return Err(Fault::bad_request(format!(
                "Paste at most {} at once, or use Import.",
                grouped(MAX_LINES as u64)
            )));
        }
        let ways: Vec<Vec<String>> = lines.iter().map(|line| ways(line)).collect();
        let texts: Vec<&str> = ways.iter().flatten().map(String::as_str).collect();
        let mut named = lookup::named(&mut *self.borrow().await?, kind, &texts).await?.into_iter();
        let mut listed = Listed::default();
        for (line, ways) in lines.into_iter().zip(ways) {
            match agreed(kind, &line, &Vec::from_iter(ways.into_iter().zip(named.by_ref()))) {
                Ok(link) => listed.found.push(link),
                Err(why) => listed.missing.push((line, why)),
            }
        }
        Ok(listed)
    }
}
