//! Which edits a role outside the office may make.

use registrar_domain::{Edit, Enrollment, Error, GrantScope, Id, Kind, Role, Shape};

use crate::{
    Result, StoreError,
    context::actor::Actor,
    database::Connection,
    queries::{access, grading::why_closed, read},
};

/// Outside the office, edits of `kind` are of granted fields in records within reach. Grading
/// ends `grace_days` after the term.
pub async fn check_edits(
    actor: &Actor,
    db: &mut Connection,
    Shape { kind, college }: Shape,
    edits: &[Edit],
    grace_days: u32,
) -> Result<()> {
    if actor.role()?.edits() {
        return Ok(());
    }
    let allowed = |role: Role, edit: &Edit| match edit.base {
        None => {
            role.adds(edit.kind) && edit.values.iter().all(|(key, _)| role.reads(edit.kind, key))
        }
        Some(_) => {
            role.changes_some_of(edit.kind)
                && edit.values.iter().all(|(key, _)| role.changes(edit.kind, key))
        }
    };
    actor.must(|role| edits.iter().all(|edit| allowed(role, edit)))?;
    let ids: Vec<Id> = edits.iter().filter_map(|edit| Some(edit.base?.id)).collect();
    let stored = read::bare_by_ids(db, kind, &ids).await?;
    let are_own = access::changeable(actor, db, kind, &ids).await?.len() == stored.len();
    if let Some(GrantScope::OwnSection(key)) = actor.role()?.reach(kind) {
        // What is no section's id is none of theirs.
        let section = |edit: &Edit| edit.values.of(key).to_input().parse().unwrap_or(Id(0));
        let added = Vec::from_iter(edits.iter().filter(|edit| edit.base.is_none()).map(section));
        let may = are_own && access::has_sections(actor, db, &added).await?;
        return if may { Ok(()) } else { Err(not_their_section()) };
    } else if !are_own {
        return Err(forbidden("Instructors can only grade their own courses and sections.".into()));
    }
    let terms: Vec<Id> =
        stored.iter().filter_map(|record| record.values.of(Enrollment::TERM).id()).collect();
    let terms = read::bare_by_ids(db, Kind::Terms, &terms).await?;
    let closed = terms.iter().find_map(|term| why_closed(college, term, grace_days));
    closed.map_or(Ok(()), |why| Err(forbidden(why)))
}

pub fn not_their_section() -> StoreError {
    forbidden("Instructors give permits only for the sections that they teach.".into())
}

fn forbidden(why: String) -> StoreError {
    Error::Forbidden(why).into()
}
