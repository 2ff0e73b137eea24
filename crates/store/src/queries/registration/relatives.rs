//! Reading sections with their relatives: the labs and discussions of their course, and the sections that
//! they are cross-listed with. A college that has neither pays for no further statement.

use std::collections::{BTreeMap, HashMap};

use registrar_domain::{College, Component, Enrollment, Id, Kind, Link, Record, Section, Value};

use crate::{
    Result,
    database::{Connection, clock},
    mapping::{Condition, Select, Slot, Statement, chunk_size, sets, table},
    queries::read,
};

/// All the sections of a course in a term, if any of them is a lab or a discussion.
const SIBLINGS: &str = "SELECT sibling.id FROM sections AS own \
    JOIN sections AS sibling ON sibling.course_id = own.course_id AND sibling.term_id = own.term_id \
    WHERE own.id IN ({}) AND EXISTS (SELECT 1 FROM sections AS part \
        WHERE part.course_id = own.course_id AND part.term_id = own.term_id AND part.component <> 'main')";

const CROSS_LISTED: &str = "SELECT partner.id FROM sections AS own \
    JOIN sections AS partner ON partner.cross_list_key = own.cross_list_key AND partner.term_id = own.term_id \
    WHERE own.id IN ({}) AND own.cross_list IS NOT NULL";

/// The sections `alone`, those `with_siblings` and their siblings, and all that any of them is cross-listed
/// with, in the order of their ids. Of their links they have only `goes_with`, unnamed.
pub async fn read(
    db: &mut Connection,
    college: &College,
    alone: &[Id],
    with_siblings: &[Id],
) -> Result<Vec<Record>> {
    let mut found: BTreeMap<Id, Record> = BTreeMap::new();
    let asked = [with_siblings, alone].concat();
    let mut families = with_siblings.chunks(chunk_size());
    for chunk in asked.chunks(chunk_size()) {
        let siblings = Statement::spliced(SIBLINGS, [ids(families.next().unwrap_or_default())]);
        let both = Statement::spliced("{} UNION {}", [ids(chunk), siblings]);
        found.extend(read_selected(db, both).await?);
    }
    let labelled = having(&found, |section| !section.values.of(Section::CROSS_LIST).is_empty());
    for chunk in labelled.chunks(chunk_size()) {
        found.extend(read_selected(db, cross_listed_with(chunk)).await?);
    }
    let parts = having(&found, |one| {
        one.values.of(Section::COMPONENT).as_str() != Component::Main.as_str()
    });
    for (part, mains) in members(db, Kind::Sections, Section::GOES_WITH, &parts).await? {
        let mains = Value::set(mains.into_iter().map(Link::to));
        found.entry(part).and_modify(|part| part.values.set(Section::GOES_WITH, mains));
    }
    found.values_mut().for_each(|section| clock::zone_all(college, &mut section.values));
    Ok(found.into_values().collect())
}

/// Selects the ids of the sections that share a label with any of these, which are no more than a chunk.
pub fn cross_listed_with(sections: &[Id]) -> Statement {
    Statement::spliced(CROSS_LISTED, [ids(sections)])
}

/// Selects the ids of these sections, which are no more than a chunk.
pub fn ids(sections: &[Id]) -> Statement {
    table(Kind::Sections).select(Select::of([Slot::Id], [Condition::ids(Slot::Id, sections)]))
}

/// Of those enrollments that have any, in the order of their ids.
pub async fn linked_sections(
    db: &mut Connection,
    enrollments: &[Id],
) -> Result<HashMap<Id, Vec<Id>>> {
    members(db, Kind::Enrollments, Enrollment::LINKED_SECTIONS, enrollments).await
}

async fn read_selected(db: &mut Connection, ids: Statement) -> Result<Vec<(Id, Record)>> {
    let sections =
        read::bare_where(db, Kind::Sections, Condition::InSubquery(Slot::Id, ids)).await?;
    Ok(sections.into_iter().map(|section| (section.id, section)).collect())
}

fn having(sections: &BTreeMap<Id, Record>, test: impl Fn(&Record) -> bool) -> Vec<Id> {
    sections.values().filter(|section| test(section)).map(|section| section.id).collect()
}

async fn members(
    db: &mut Connection,
    kind: Kind,
    key: &str,
    owners: &[Id],
) -> Result<HashMap<Id, Vec<Id>>> {
    let mut members: HashMap<Id, Vec<Id>> = HashMap::new();
    let Some(set) = sets::read(kind).find(|set| set.key == key) else { return Ok(members) };
    for chunk in owners.chunks(chunk_size()) {
        for (owner, member) in set.pairs(db, chunk).await? {
            members.entry(owner).or_default().push(member);
        }
    }
    members.values_mut().for_each(|members| members.sort_unstable());
    Ok(members)
}
