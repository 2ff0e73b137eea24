//! Deciding what edits may write, without writing: field rules, conflicts, references, uniqueness.

use std::borrow::Cow;

use registrar_domain::{
    Catalogue, ConflictCheck, ConflictPolicy, Edit, Enrollment, Id, Kind, Problems, Reason, Record,
    Section, Shape, Value, Values, Verdict, Version, enrollment_dates, is_custom, judge,
    registration::{Admission, Meetings},
};

use super::{
    catalogue,
    credits::{self, Sent},
    foresee, permission,
    planned::{Plan, Planned},
    sections, unique,
};
use crate::{
    Result,
    database::{Connection, clock},
    queries::{read, registration::snapshot::SnapshotLoader},
    transaction::{claims::Claims, policy::WritePolicy},
};

#[derive(Clone, Copy)]
pub enum ConflictMode {
    Edit(ConflictCheck, ConflictPolicy),
    /// Old values go back just as they were, where their fields have not changed.
    Reversal,
}

/// What the edits that have been planned, and are not yet written, mean for the next.
#[derive(Default)]
pub struct PlanningState {
    pub claims: Claims,
    pub catalogue: Option<Catalogue>,
    /// Whether the rules of registration are asked of each edit, and not only at the write's end.
    foresees: bool,
    loader: Option<SnapshotLoader>,
}

impl PlanningState {
    pub fn foreseeing() -> Self {
        Self { foresees: true, ..Self::default() }
    }
}

impl ConflictMode {
    pub const STRICT: Self = Self::Edit(ConflictCheck::ByVersion, ConflictPolicy::StoreWins);

    fn check(
        self,
        policy: &WritePolicy,
        shape: Shape,
        stored: Option<&Values>,
        changes: &Values,
    ) -> Result<Values, Problems> {
        let was_stored = |meetings: &&Value| {
            matches!(self, Self::Reversal)
                || matches!(policy.admission, Admission::Unchecked)
                || stored.is_some_and(|stored| stored.of(Section::MEETINGS) == *meetings)
        };
        let kept = changes
            .get(Section::MEETINGS)
            .filter(was_stored)
            .filter(|one| Meetings::can_be_kept(one));
        let without = kept.map(|_| changes.with(&[(Section::MEETINGS, Value::Empty)].into()));
        let changes = without.as_ref().unwrap_or(changes);
        let mut checked = match self {
            Self::Edit(..) => shape.check(stored, changes),
            Self::Reversal => shape.check_old(stored, changes),
        }?;
        kept.into_iter().for_each(|meetings| checked.set(Section::MEETINGS, meetings.clone()));
        clock::zone_all(shape.college, &mut checked);
        Ok(checked)
    }
}

/// Plans up to a chunk of edits, all of `kind`, with a fixed number of statements.
pub async fn plan(
    db: &mut Connection,
    policy: &WritePolicy,
    kind: Kind,
    edits: Vec<Edit>,
    mode: ConflictMode,
    planning: &mut PlanningState,
) -> Result<Plan> {
    let shape = policy.college.shape(kind);
    let is_reversal = matches!(mode, ConflictMode::Reversal);
    let mut asked = Cow::from(&edits);
    if is_reversal && !policy.actor.role()?.edits() {
        // The day of a W goes back with the grade, although only the grade is an instructor's to change.
        asked
            .to_mut()
            .iter_mut()
            .for_each(|edit| drop(edit.values.remove(Enrollment::WITHDRAWN_ON)));
    }
    permission::check_edits(&policy.actor, db, shape, &asked, policy.grading_days).await?;
    let ids: Vec<Id> = edits.iter().filter_map(|edit| Some(edit.base?.id)).collect();
    let mut stored = read::by_ids(db, shape, &ids).await?;
    let sent: Vec<Sent> = edits.iter().map(Sent::of).collect();
    let one = |mut edit: Edit| {
        // A form may have been opened before a field was erased. A program is told of its mistake.
        if !matches!(mode, ConflictMode::Edit(ConflictCheck::ByVersion, _)) {
            edit.values.retain(|key, _| !is_custom(key) || shape.any_field(key).is_some());
        }
        match edit.base {
            None => plan_add(policy, shape, &edit, mode),
            Some(base) => {
                plan_change(policy, shape, edit, stored.remove(&base.id).ok_or(Reason::Gone)?, mode)
            }
        }
    };
    let mut plan: Plan = edits.into_iter().map(one).collect();
    match kind {
        Kind::Enrollments | Kind::Waits | Kind::Permits => sections::fill_in(db, &mut plan).await?,
        Kind::Sections => {
            sections::keep_students(&mut plan, is_reversal);
            let are_old = is_reversal || policy.admission == Admission::Unchecked;
            sections::keep_links(db, &mut plan, are_old).await?;
        }
        // What old prerequisites name may come back later in the same write.
        Kind::Courses if !is_reversal => {
            catalogue::check(db, policy.college, &mut plan, &mut planning.catalogue).await?
        }
        _ => {}
    }
    resolve_links(db, shape, &mut plan).await?;
    if kind == Kind::Enrollments {
        if !is_reversal {
            credits::drop_old(db, &mut plan, &sent).await?;
            for planned in plan.iter_mut().flatten() {
                enrollment_dates::forget_withdrawal(&mut planned.pending());
            }
        }
        credits::copy_from_courses(db, &mut plan).await?;
    }
    unique::check(db, kind, &mut plan, &mut planning.claims).await?;
    if planning.foresees {
        foresee::refuse_breaches(db, policy, kind, &mut plan, &mut planning.loader).await?;
    }
    Ok(plan)
}

fn plan_add(
    policy: &WritePolicy,
    shape: Shape,
    edit: &Edit,
    mode: ConflictMode,
) -> Result<Planned, Reason> {
    let changes = mode.check(policy, shape, None, &edit.values).map_err(Reason::Invalid)?;
    Ok(Planned { stored: None, restore_as: None, changes, merged: false, replaced: Values::new() })
}

fn plan_change(
    policy: &WritePolicy,
    shape: Shape,
    mut edit: Edit,
    stored: Record,
    mode: ConflictMode,
) -> Result<Planned, Reason> {
    if edit.base.is_some_and(|base| base.version == Version::ANY) {
        edit.base = Some(stored.base());
    }
    let (judged, conflict_policy) = match mode {
        ConflictMode::Edit(judged, conflict_policy) => (judged, conflict_policy),
        ConflictMode::Reversal => (ConflictCheck::ByField, ConflictPolicy::Merge),
    };
    edit.values = match mode.check(policy, shape, Some(&stored.values), &edit.values) {
        Ok(values) => values,
        // What makes it invalid may be the other person's change, so that is shown first.
        Err(_) if edit.base != Some(stored.base()) => return Err(Reason::Stale(stored)),
        Err(problems) => return Err(Reason::Invalid(problems)),
    };
    for field in shape.custom_fields() {
        if let Some(original) = edit.original.get_mut(field.key) {
            *original = shape.college.reread(field, original);
        }
    }
    match judge(&edit, &stored, judged, conflict_policy) {
        Verdict::Stop => Err(Reason::Stale(stored)),
        Verdict::Write { changes, merged, replaced } => {
            Ok(Planned { stored: Some(stored), restore_as: None, changes, merged, replaced })
        }
    }
}

/// Names every link, and refuses those that point at nothing.
async fn resolve_links(db: &mut Connection, shape: Shape, plan: &mut Plan) -> Result<()> {
    for field in shape.held_fields() {
        let Some(target) = field.target() else { continue };
        let changes: Vec<_> =
            plan.iter_mut().flatten().map(|planned| &mut planned.changes).collect();
        let found = read::linked(db, field, &changes).await?;
        for entry in plan.iter_mut() {
            let Some(value) =
                entry.as_mut().ok().and_then(|planned| planned.changes.get_mut(field.key))
            else {
                continue;
            };
            let mut links = value.links_mut().iter_mut();
            if links
                .try_for_each(|link| found.get(&link.id).map(|record| link.name = record.name()))
                .is_none()
            {
                *entry = Err(Reason::Invalid(Problems::from([(field.key, dead_link(target))])));
            }
        }
    }
    Ok(())
}

pub fn dead_link(target: Kind) -> String {
    format!("The chosen {} does not exist, or was deleted.", target.singular())
}
