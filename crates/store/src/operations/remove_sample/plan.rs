//! What removing the sample would do, record by record.

use std::collections::BTreeMap;

use registrar_domain::{Base, BatchId, College, Course, Field, Id, Kind, OnDelete, Shape, Version};

use crate::{
    Result,
    database::Connection,
    mapping::chunk_size,
    operations::delete::referring,
    queries::{
        history::{self, since},
        prerequisites, read, sample,
    },
    tokens::digest,
};

/// Each with its version.
pub type Records = BTreeMap<(Kind, Id), Version>;

#[derive(Default)]
pub struct Plan {
    /// All that is deleted.
    pub going: Records,
    /// Of those, the sample's that somebody has changed.
    pub edited: Records,
    /// Of those, the ones that are not the sample's, but go along with it.
    pub added: Records,
    /// Those that stay, and lose a link or a prerequisite.
    pub unlinked: Records,
    /// The sample's that stay, because other records need them.
    pub kept: Records,
}

impl Plan {
    pub async fn new(db: &mut Connection, college: &'static College) -> Result<Self> {
        let mut plan = Self::default();
        let shapes = Kind::ALL.map(|kind| college.shape(kind));
        for seeding in sample::seedings(db).await? {
            for shape in shapes {
                let own = sample::records(db, seeding, shape.kind).await?;
                plan.edited.extend(keyed(shape.kind, edited(db, shape, seeding, &own).await?));
                plan.going.extend(keyed(shape.kind, own));
            }
        }
        // An import finds departments by name, so real courses easily end up in the sample's. They must
        // not go along with those.
        if let Some(department) = Kind::Courses.field(Course::DEPARTMENT) {
            plan.keep_targets_of(db, Kind::Courses, department).await?;
        }
        // A kind comes after those that it links to, so one pass follows every chain.
        for (kind, field) in links(&shapes, OnDelete::GoAlong) {
            let along = plan.others_linking(db, kind, field).await?;
            plan.going.extend(&along);
            plan.added.extend(along);
        }
        // Backwards, since a section that is kept needs its term.
        for (kind, field) in links(&shapes, OnDelete::Refuse).into_iter().rev() {
            plan.keep_targets_of(db, kind, field).await?;
        }
        for (kind, field) in links(&shapes, OnDelete::Clear) {
            let unlinked = plan.others_linking(db, kind, field).await?;
            plan.unlinked.extend(unlinked);
        }
        let needing = prerequisites::needing(db, &ids(&plan.going, Kind::Courses)).await?;
        plan.unlinked.extend(keyed(Kind::Courses, needing.iter().map(|course| course.base())));
        Ok(plan)
    }

    /// Changes whenever a record that would be deleted or unlinked does.
    pub fn fingerprint(&self) -> String {
        digest(format!("{:?} {:?}", self.going, self.unlinked))
    }

    /// The records of `kind` that are not going so far, and whose `field` links to one that is.
    async fn others_linking(
        &self,
        db: &mut Connection,
        kind: Kind,
        field: &Field,
    ) -> Result<Records> {
        let targets = field.target().map(|target| ids(&self.going, target)).unwrap_or_default();
        let linking = referring(db, kind, field, &targets).await?.into_iter();
        let linking = linking.map(|(id, version, _)| ((kind, id), Version(version)));
        Ok(linking.filter(|(record, _)| !self.going.contains_key(record)).collect())
    }

    /// Keeps whatever `field` links to in a record of `kind` that stays.
    async fn keep_targets_of(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        field: &Field,
    ) -> Result<()> {
        let staying = ids(&self.others_linking(db, kind, field).await?, kind);
        for record in read::by_ids(db, kind.into(), &staying).await?.into_values() {
            let ids = record.values.of(field.key).ids();
            for target in ids.into_iter().filter_map(|id| Some((field.target()?, id))) {
                self.kept.extend(self.going.remove_entry(&target));
                self.edited.remove(&target);
            }
        }
        Ok(())
    }
}

/// In their order.
pub fn ids(records: &Records, kind: Kind) -> Vec<Id> {
    records.keys().filter(|(of, _)| *of == kind).map(|(_, id)| *id).collect()
}

fn keyed(kind: Kind, bases: impl IntoIterator<Item = Base>) -> Records {
    bases.into_iter().map(|base| ((kind, base.id), base.version)).collect()
}

/// Every field that links to other records, and does `this` when they are deleted.
fn links(shapes: &[Shape], this: OnDelete) -> Vec<(Kind, &'static Field)> {
    let all = shapes.iter().flat_map(|target| target.referrers());
    all.filter(|(shape, field)| shape.kind.on_delete(field) == this)
        .map(|(shape, field)| (shape.kind, field))
        .collect()
}

/// Those of `records` that have been changed since their seeding, and not changed back by an undo.
async fn edited(
    db: &mut Connection,
    shape: Shape,
    seeding: BatchId,
    records: &[Base],
) -> Result<Vec<Base>> {
    let rewritten = Vec::from_iter(records.iter().filter(|base| base.version > Version::FIRST));
    let mut edited = Vec::new();
    for chunk in rewritten.chunks(chunk_size()) {
        let ids = Vec::from_iter(chunk.iter().map(|base| base.id));
        let edits = since::standing_edits(db, shape, &ids, seeding, None).await?;
        let logged = history::latest(db, shape.kind, &ids).await?;
        for base in chunk {
            // Outside SQL raises the version, but leaves nothing in the log.
            let is_unlogged = logged.get(&base.id).is_none_or(|last| last.version < base.version.0);
            if is_unlogged || edits.get(&base.id).is_some_and(|parts| !parts.is_empty()) {
                edited.push(**base);
            }
        }
    }
    Ok(edited)
}
