//! Asking the rules of registration about each planned enrollment, for entry points that show a preview.

use registrar_domain::{Reason, Values};

use super::planned::{Plan, Planned};
use crate::{
    Result, context::admission::Admission, database::Connection,
    queries::registration::snapshot::SnapshotLoader, transaction::rules::Rules,
};

/// Refuses the planned enrollments that the rules would. `loader` carries a chunk's on to the next.
pub async fn foresee(
    db: &mut Connection,
    rules: &Rules,
    plan: &mut Plan,
    loader: &mut Option<SnapshotLoader>,
) -> Result<()> {
    let sides = |planned: &Planned| {
        let old = planned.stored.as_ref().map(|stored| stored.values.clone()).unwrap_or_default();
        [old.with(&planned.changes), old]
    };
    let has_section = |planned: &&Planned| {
        planned.changes.has("section") && planned.stored.is_some()
            || !planned.value("section").is_empty()
    };
    let seated: Vec<Values> = plan.iter().flatten().filter(has_section).flat_map(sides).collect();
    if matches!(rules.admission, Admission::Unchecked) || seated.is_empty() && loader.is_none() {
        return Ok(());
    }
    let loader = match loader {
        Some(loader) => loader,
        None => loader.insert(SnapshotLoader::open(db, rules.college).await?),
    };
    let current = |key| {
        let current = seated.iter().filter(|values| loader.is_current(values.of("term").id()));
        Vec::from_iter(current.filter_map(|values| values.of(key).id()))
    };
    let (students, sections) = (current("student"), current("section"));
    loader.learn(db, &students, &sections).await?;

    let enters = |planned: &Planned| {
        !planned.value("section").is_empty()
            && ["section", "student"].iter().any(|key| planned.changes.has(key))
    };
    let mut entries = Vec::from_iter(plan.iter_mut());
    // The others first: they free seats, and meet prerequisites.
    entries.sort_by_key(|entry| {
        let planned = entry.as_ref().ok().filter(|planned| enters(planned))?;
        Some(loader.desk.period(planned.value("term").id()?)?.start)
    });
    for entry in entries {
        let Ok(planned) = entry else { continue };
        let (id, [new, old]) = (planned.stored.as_ref().map(|stored| stored.id), sides(planned));
        let Some(student) = new.of("student").id() else { continue };
        let left = old
            .of("student")
            .id()
            .zip(id)
            .and_then(|(owner, id)| Some((owner, loader.leave(owner, id)?)));
        let taken = loader.taken(id, &new);
        let refusals = match enters(planned) {
            true => {
                loader.refusals(db, rules, student, &taken, planned.changes.has("section")).await?
            }
            false => Vec::new(),
        };
        if refusals.is_empty() {
            loader.enter(student, taken);
        } else {
            left.into_iter().for_each(|(owner, taken)| loader.enter(owner, taken));
            *entry = Err(Reason::Refused(refusals));
        }
    }
    Ok(())
}
