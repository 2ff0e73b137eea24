//! Finding the records that a file's rows link to, where a row may name one in several ways.

use std::collections::BTreeSet;

use registrar_domain::{Field, Id, Kind, Link, Name, Shape, Value};
use registrar_sheets::{Line, short};

use super::references::resolve;
use crate::{
    Result,
    database::Connection,
    mapping::keys::fold,
    queries::{
        history,
        read::{self, lookup},
    },
};

/// What stands in the way of a row's link: the row's position, the text, and the reason.
pub type LinkProblem = (usize, String, String);

#[derive(Default)]
pub struct Linked {
    pub faults: Vec<LinkProblem>,
    pub doubts: Vec<LinkProblem>,
}

/// Turns the texts of one field into links.
pub async fn link(
    db: &mut Connection,
    shape: Shape,
    field: &'static Field,
    lines: &mut [Line],
) -> Result<Linked> {
    let mut linked = Linked::default();
    let Some(target) = field.target() else { return Ok(linked) };
    // However odd a text looks, it is right if it is just what a record is called.
    let suspicion = |line: &mut Line| {
        let at = line.suspects.iter().position(|suspect| suspect.key == field.key)?;
        Some(line.suspects.remove(at).fault.reason)
    };
    if field.is_set() {
        lines.iter_mut().for_each(|line| drop(suspicion(line)));
        linked.faults =
            resolve(db, field, lines.iter_mut().map(|line| &mut line.row.values).collect()).await?;
        return Ok(linked);
    }
    let given: Vec<(usize, String)> = lines
        .iter()
        .map(|line| line.row.values.of(field.key).as_str().to_owned())
        .enumerate()
        .filter(|(_, text)| !text.is_empty())
        .collect();
    let texts: Vec<&str> = given.iter().map(|(_, text)| text.as_str()).collect();
    let mut misnamed = Vec::new();
    for ((at, text), mut named) in
        given.iter().cloned().zip(lookup::named(db, target, &texts).await?)
    {
        let line = &mut lines[at];
        let name =
            line.names.iter().find(|(key, _)| *key == field.key).map(|(_, name)| name.clone());
        // Siblings share an email address.
        if let Some(name) = name.as_ref().filter(|_| named.links.len() > 1) {
            let fitting: Vec<Link> =
                named.links.iter().filter(|link| is_named(link, name)).cloned().collect();
            named.links = if fitting.len() == 1 { fitting.into() } else { named.links };
        }
        // A contact has no number, so an export names one as it would a namesake.
        if let (Some(base), 2..) = (line.row.base, named.links.len())
            && let Some(stored) = read::by_ids(db, shape, &[base.id]).await?.remove(&base.id)
            && let [own] = stored.values.of(field.key).links()
            && named.links.contains(own)
        {
            named.links = [own.clone()].into();
        }
        match (named.one(target, &text), suspicion(line)) {
            (Ok(_), Some(reason)) if named.is_near => linked.faults.push((at, text, reason)),
            (Err(_), Some(reason)) | (Err(reason), None) => linked.faults.push((at, text, reason)),
            (Ok(link), _) => {
                let remark = || {
                    (
                        "zeros",
                        format!(
                            "“{text}” was taken for the number of {}, which has more or fewer zeros.",
                            link.name
                        ),
                    )
                };
                line.remarks.extend(named.is_near.then(remark));
                misnamed.extend(
                    name.filter(|name| !is_named(&link, name))
                        .map(|name| (at, text, name, link.clone())),
                );
                line.row.values.set(field.key, Value::Link(link));
            }
        }
    }
    if !misnamed.is_empty() {
        linked.doubts = doubt_names(db, target, lines, misnamed).await?;
    }
    Ok(linked)
}

/// In any order, and whatever stands between them.
fn words(name: &str) -> BTreeSet<String> {
    fold(name)
        .split(|c| " .-".contains(c) || Name::COMMAS.contains(&c))
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

/// Whether a name is a record's, or a part of it.
fn is_named(link: &Link, name: &str) -> bool {
    words(name).is_subset(&words(&link.name.to_string()))
}

/// The number wins over a name that is only spelled another way. An export has names as they were.
async fn doubt_names(
    db: &mut Connection,
    kind: Kind,
    lines: &mut [Line],
    misnamed: Vec<(usize, String, String, Link)>,
) -> Result<Vec<LinkProblem>> {
    let ids: Vec<Id> = misnamed.iter().map(|(.., link)| link.id).collect();
    let former = history::former_names(db, kind, &ids).await?;
    let names: Vec<&str> = misnamed.iter().map(|(_, _, name, _)| name.as_str()).collect();
    let (others, mut doubts) = (lookup::named(db, kind, &names).await?, Vec::new());
    for ((at, text, name, link), others) in misnamed.into_iter().zip(others) {
        let (line, given) = (&mut lines[at], words(&name));
        let shares = |part: &str| {
            words(part)
                .intersection(&given)
                .any(|word| word.chars().count() > 1 || !word.is_ascii())
        };
        let is_recognisable =
            shares(&link.name.given) || shares(&link.name.main) && !text.contains('@');
        let said =
            format!("{} is {}, but the row says “{}”", short(&text), link.name, short(&name));
        if former.contains(&(link.id, name)) {
        } else if !others.links.is_empty() {
            doubts.push((at, text, format!("{said}, which is another {}.", kind.singular())));
        } else if line.row.base.is_some() || kind.is_person() && !is_recognisable {
            doubts.push((at, text, format!("{said}.")));
        } else {
            line.remarks.push(("spellings", format!("{said}. The former was taken.")));
        }
    }
    Ok(doubts)
}
