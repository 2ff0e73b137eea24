//! Which edits a role outside the office may make.

use registrar_domain::{Edit, Enrollment, Error, Id, Kind, Role, Shape};

use crate::{
    Result, StoreError,
    context::actor::Actor,
    database::Connection,
    queries::{access::visible, grading::why_closed, read},
};

/// Outside the office, edits of `kind` are of granted fields in records within reach, and end
/// `grace_days` after the term.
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
    let allowed = |role: Role, edit: &Edit| {
        edit.base.is_some()
            && role.changes_some_of(edit.kind)
            && edit.values.iter().all(|(key, _)| role.changes(edit.kind, key))
    };
    actor.must(|role| edits.iter().all(|edit| allowed(role, edit)))?;
    let ids: Vec<Id> = edits.iter().filter_map(|edit| Some(edit.base?.id)).collect();
    let stored = read::bare_by_ids(db, kind, &ids).await?;
    if visible(actor, db, kind, &ids).await?.len() < stored.len() {
        return Err(forbidden("Instructors can only grade their own courses and sections.".into()));
    }
    let terms: Vec<Id> =
        stored.iter().filter_map(|record| record.values.of(Enrollment::TERM).id()).collect();
    let terms = read::bare_by_ids(db, Kind::Terms, &terms).await?;
    let closed = terms.iter().find_map(|term| why_closed(college, term, grace_days));
    closed.map_or(Ok(()), |why| Err(forbidden(why)))
}

fn forbidden(why: String) -> StoreError {
    Error::Forbidden(why).into()
}
