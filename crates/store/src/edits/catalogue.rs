//! Holding the prerequisites of planned courses to the catalogue.

use registrar_domain::{Catalogue, College, Course, Reason};

use super::planned::{Plan, Planned};
use crate::{Result, database::Connection, queries::prerequisites};

/// Spells them in the one way, and refuses those that cannot be met. `catalogue` carries a chunk's
/// courses on to the next.
pub async fn check(
    db: &mut Connection,
    college: &'static College,
    plan: &mut Plan,
    catalogue: &mut Option<Catalogue>,
) -> Result<()> {
    let gives_none = |planned: &Planned| planned.changes.of(Course::PREREQUISITES).is_empty();
    let catalogue = match catalogue {
        Some(catalogue) => catalogue,
        None if plan.iter().flatten().all(gives_none) => return Ok(()),
        None => catalogue.insert(prerequisites::catalogue(db, college).await?),
    };
    let sound = plan.iter_mut().enumerate();
    let (places, mut edits): (Vec<usize>, Vec<_>) =
        sound.filter_map(|(at, entry)| Some((at, entry.as_mut().ok()?.pending()))).unzip();
    for (at, problems) in catalogue.check(&mut edits) {
        plan[places[at]] = Err(Reason::Invalid(problems));
    }
    Ok(())
}
