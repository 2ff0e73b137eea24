//! Deciding what edits may write, without writing: field rules, conflicts, references, uniqueness.

use registrar_domain::{
    Base, ConflictPolicy, Edit, Id, Judged, Kind, Problems, Reason, Record, Shape, Value, Values,
    Verdict, Version, is_custom, judge,
};

use super::{
    catalogue::{self, Catalogue},
    foresee, permission,
    planned::{Plan, Planned},
    unique,
};
use crate::{
    Result,
    context::admission::Admission,
    database::{Connection, clock},
    edits,
    queries::{history::since, read, registration::snapshot::SnapshotLoader},
    transaction::{claims::Claims, rules::Rules},
};

#[derive(Clone, Copy)]
pub enum Judging {
    Edit(Judged, ConflictPolicy),
    /// Old values go back just as they were, where their fields have not changed.
    Reversal,
}

/// What the edits that have been planned, and are not yet written, mean for the next.
#[derive(Default)]
pub struct Earlier {
    pub claims: Claims,
    pub catalogue: Option<Catalogue>,
    /// Whether the rules of registration are asked of each edit, and not only at the write's end.
    foresees: bool,
    loader: Option<SnapshotLoader>,
}

impl Earlier {
    pub fn foreseeing() -> Self {
        Self { foresees: true, ..Self::default() }
    }
}

impl Judging {
    pub const STRICT: Self = Self::Edit(Judged::ByVersion, ConflictPolicy::StoreWins);

    fn check(
        self,
        rules: &Rules,
        shape: Shape,
        stored: Option<&Values>,
        changes: &Values,
    ) -> Result<Values, Problems> {
        let was_stored = |meetings: &&Value| {
            matches!(self, Self::Reversal)
                || matches!(rules.admission, Admission::Unchecked)
                || stored.is_some_and(|stored| stored.of("meetings") == *meetings)
        };
        let kept = changes
            .get("meetings")
            .filter(was_stored)
            .filter(|one| edits::sections::are_stored_meetings(one));
        let without = kept.map(|_| changes.with(&[("meetings", Value::Empty)].into()));
        let changes = without.as_ref().unwrap_or(changes);
        let mut checked = match self {
            Self::Edit(..) => shape.check(stored, changes),
            Self::Reversal => shape.check_old(stored, changes),
        }?;
        kept.into_iter().for_each(|meetings| checked.set("meetings", meetings.clone()));
        clock::zone_all(shape.college, &mut checked);
        Ok(checked)
    }
}

/// Plans up to a chunk of edits, all of `kind`, with a fixed number of statements.
pub async fn plan(
    db: &mut Connection,
    rules: &Rules,
    kind: Kind,
    edits: Vec<Edit>,
    judging: Judging,
    earlier: &mut Earlier,
) -> Result<Plan> {
    let shape = rules.college.shape(kind);
    permission::check_edits(&rules.actor, db, shape, &edits, rules.grading_days).await?;
    let ids: Vec<Id> = edits.iter().filter_map(|edit| Some(edit.base?.id)).collect();
    let mut stored = read::by_ids(db, shape, &ids).await?;
    let sent: Vec<Sent> = edits.iter().map(Sent::of).collect();
    let one = |mut edit: Edit| {
        // A form may have been opened before a field was erased. A program is told of its mistake.
        if !matches!(judging, Judging::Edit(Judged::ByVersion, _)) {
            edit.values.retain(|key, _| !is_custom(key) || shape.any_field(key).is_some());
        }
        match edit.base {
            None => plan_add(rules, shape, &edit, judging),
            Some(base) => plan_change(
                rules,
                shape,
                edit,
                stored.remove(&base.id).ok_or(Reason::Gone)?,
                judging,
            ),
        }
    };
    let mut plan: Plan = edits.into_iter().map(one).collect();
    let is_reversal = matches!(judging, Judging::Reversal);
    match kind {
        Kind::Enrollments | Kind::Waits => edits::sections::fill_in(db, &mut plan).await?,
        Kind::Sections => edits::sections::keep_students(&mut plan, is_reversal),
        // What old prerequisites name may come back later in the same write.
        Kind::Courses if !is_reversal => {
            catalogue::check(db, &mut plan, &mut earlier.catalogue).await?
        }
        _ => {}
    }
    resolve_links(db, shape, &mut plan).await?;
    if kind == Kind::Enrollments {
        if !is_reversal {
            drop_old_course_credits(db, &mut plan, &sent).await?;
        }
        copy_course_credits(db, &mut plan).await?;
    }
    unique::check(db, kind, &mut plan, &mut earlier.claims).await?;
    if kind == Kind::Enrollments && earlier.foresees {
        foresee::foresee(db, rules, &mut plan, &mut earlier.loader).await?;
    }
    Ok(plan)
}

fn plan_add(rules: &Rules, shape: Shape, edit: &Edit, judging: Judging) -> Result<Planned, Reason> {
    let changes = judging.check(rules, shape, None, &edit.values).map_err(Reason::Invalid)?;
    Ok(Planned { stored: None, restore_as: None, changes, merged: false, replaced: Values::new() })
}

fn plan_change(
    rules: &Rules,
    shape: Shape,
    mut edit: Edit,
    stored: Record,
    judging: Judging,
) -> Result<Planned, Reason> {
    if edit.base.is_some_and(|base| base.version == Version::ANY) {
        edit.base = Some(stored.base());
    }
    let (judged, policy) = match judging {
        Judging::Edit(judged, policy) => (judged, policy),
        Judging::Reversal => (Judged::ByField, ConflictPolicy::Merge),
    };
    edit.values = match judging.check(rules, shape, Some(&stored.values), &edit.values) {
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
    match judge(&edit, &stored, judged, policy) {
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

/// What planning an edit forgets about it.
struct Sent {
    base: Option<Base>,
    /// It gives credits on purpose, and not because a program sends a whole record back.
    insists_on_credits: bool,
}

impl Sent {
    fn of(edit: &Edit) -> Self {
        let insists_on_credits = edit.values.has("credits") && !edit.values.has("student");
        Self { base: edit.base, insists_on_credits }
    }
}

/// An enrollment that moves to another course takes that one's credits, unless it is given others:
/// by this edit, or by someone whose change its author has not seen.
async fn drop_old_course_credits(
    db: &mut Connection,
    plan: &mut Plan,
    sent: &[Sent],
) -> Result<()> {
    for (entry, sent) in plan.iter_mut().zip(sent) {
        if let (Ok(Planned { stored: Some(stored), changes, merged, .. }), Some(base)) =
            (entry, &sent.base)
            && changes.has("course")
            && !changes.has("credits")
        {
            let unseen =
                if *merged { since::edits(db, Kind::Enrollments, *base).await? } else { vec![] };
            let were_edited = unseen.iter().any(|edit| edit.has("credits") && !edit.has("course"));
            if sent.insists_on_credits {
                // Written though unchanged, so that the log shows them to be meant.
                changes.set("credits", stored.values.of("credits").clone());
            } else if !were_edited {
                changes.set("credits", Value::Empty);
            }
        }
    }
    Ok(())
}

/// An enrollment keeps its own copy, so that later changes to the course leave transcripts alone.
async fn copy_course_credits(db: &mut Connection, plan: &mut Plan) -> Result<()> {
    let mut blank: Vec<&mut Planned> =
        plan.iter_mut().flatten().filter(|planned| planned.value("credits").is_empty()).collect();
    let ids: Vec<Id> = blank.iter().filter_map(|planned| planned.value("course").id()).collect();
    let mut courses = read::bare_by_ids(db, Kind::Courses, &ids).await?;
    courses.sort_by_key(|course| course.id);
    for planned in &mut blank {
        let wanted = planned.value("course").id();
        let Ok(found) = courses.binary_search_by_key(&wanted, |course| Some(course.id)) else {
            continue;
        };
        let credits = courses[found].values.of("credits");
        planned.changes.remove("credits");
        if planned.value("credits") != credits {
            planned.changes.set("credits", credits.clone());
        }
    }
    Ok(())
}
