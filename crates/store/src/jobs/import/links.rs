//! Finding the records that a file's rows link to, where a row may name one in several ways.

use std::collections::BTreeSet;

use registrar_domain::{
    Enrollment, Field, Id, Kind, Link, Name, Shape, Value, Values, spreadsheet::join_list,
};
use registrar_sheets::{Line, short};

use super::{names::Names, references::resolve};
use crate::{
    Result,
    database::Connection,
    mapping::keys::fold,
    queries::{
        history,
        read::{self, lookup},
        registration::sections,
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
    if shape.kind == Kind::Sections && field.is_set() {
        spell_out(db, field.key, lines).await?;
    }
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

/// A schedule gives its instructors loosely, as "Park, H".
async fn spell_out(db: &mut Connection, key: &'static str, lines: &mut [Line]) -> Result<()> {
    let mut names = Names::default();
    for line in lines.iter_mut().filter(|line| !line.row.values.of(key).is_empty()) {
        let members =
            names.members(db, Kind::Instructors, line.row.values.of(key).as_str()).await?;
        let mut exact = Vec::new();
        for (text, found) in members {
            let loose = found.ok().and_then(|known| Some((known.number?, known.link.name)));
            line.notes
                .extend(loose.as_ref().map(|(_, name)| format!("“{text}” was taken for {name}.")));
            exact.push(loose.map_or(text, |(number, _)| number));
        }
        // Names are looked at only so far.
        if exact.len() < 50 {
            line.row.values.set(key, Value::text(join_list(exact.iter().map(String::as_str))));
        }
    }
    Ok(())
}

/// As [`link`], for sections, once the courses and terms are links. A row that has no term gets its section's.
pub async fn link_sections(
    db: &mut Connection,
    lines: &mut [Line],
    fixed: &Values,
) -> Result<Linked> {
    let mut linked = Linked::default();
    if lines.iter().all(|line| {
        line.row.values.of(Enrollment::SECTION).is_empty() && !fixed.has(Enrollment::SECTION)
    }) {
        return Ok(linked);
    }
    let keyed = Vec::from_iter(lines.iter().map(|line| fixed.with(&line.row.values)));
    for (at, found) in sections::by_codes(db, &keyed).await?.into_iter().enumerate() {
        let line = &mut lines[at];
        line.suspects.retain(|suspect| suspect.key != "section");
        match found {
            Some(Ok((section, term))) => {
                line.row.values.set(Enrollment::SECTION, Value::Link(section));
                if keyed[at].of(Enrollment::TERM).is_empty() {
                    line.row.values.set(Enrollment::TERM, term);
                }
            }
            Some(Err(why)) if line.row.faults.is_empty() => {
                linked.faults.push((at, keyed[at].of(Enrollment::SECTION).to_string(), why))
            }
            _ => {}
        }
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
