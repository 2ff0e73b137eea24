//! Checking the enrollments that enter a section, at every door.
//!
//! What counts is the state that a write leaves, so two students can swap their full sections in one
//! save. A door that shows a preview, or leaves single records out, also foresees that row by row.

use std::sync::Arc;

use registrar_domain::{
    Id, Reason, Role, Values,
    registration::{Refused, Rule, Taken},
    text,
};

use crate::{
    Context, Fault, Result,
    database::Connection,
    edits::{
        plan::Rules,
        planned::{Plan, Planned},
    },
    operations::write::Writer,
    queries::registration::ledger::Ledger,
};

const MAX_REASON_CHARS: usize = 200;

#[derive(Clone, Default)]
pub enum Admission {
    #[default]
    Checked,
    /// For this reason, which the history keeps.
    Overridden(Arc<str>),
    /// The records were checked where they come from.
    Unchecked,
}

impl Context {
    /// A handle whose writes override the rules of registration, unless `reason` is blank.
    #[must_use]
    pub fn overriding(&self, reason: &str) -> Self {
        let reason = Some(text::clean(reason)).filter(|reason| !reason.is_empty());
        Self {
            admission: reason
                .map_or(Admission::Checked, |reason| Admission::Overridden(reason.into())),
            ..self.clone()
        }
    }

    pub(crate) fn check_override(&self) -> Result<()> {
        let Admission::Overridden(reason) = &self.admission else { return Ok(()) };
        self.actor.must(Role::edits)?;
        if reason.chars().count() > MAX_REASON_CHARS || reason.contains(char::is_control) {
            return Err(Fault::bad_request(format!(
                "A reason to override has at most {MAX_REASON_CHARS} printable characters."
            )));
        }
        Ok(())
    }
}

impl Admission {
    /// Takes out the refusals that do not stand.
    pub fn sift(&self, refusals: &mut Vec<Refused>) {
        refusals
            .retain(|refused| matches!(self, Self::Checked) || !refused.rule.can_be_overridden());
    }
}

impl Ledger {
    async fn refusals(
        &self,
        db: &mut Connection,
        rules: &Rules,
        student: Id,
        new: &Taken,
        takes_seat: bool,
    ) -> Result<Vec<Refused>> {
        let Some(student) = self.students.get(&student) else { return Ok(Vec::new()) };
        let mut refusals = self.desk.refusals(student, new);
        refusals.retain(|refused| takes_seat || refused.rule != Rule::Full);
        rules.admission.sift(&mut refusals);
        if let Some(past) = rules.past.as_ref().filter(|_| !refusals.is_empty()) {
            past.excuse(db, self, student, new, &mut refusals).await?;
        }
        Ok(refusals)
    }

    fn leave(&mut self, student: Id, enrollment: Id) -> Option<Taken> {
        let student = self.students.get_mut(&student)?;
        let at = student.taken.iter().position(|taken| taken.id == Some(enrollment))?;
        Some(self.desk.leave(student, at))
    }

    fn enter(&mut self, student: Id, taken: Taken) {
        if let Some(student) = self.students.get_mut(&student) {
            self.desk.enter(student, taken);
        }
    }
}

/// Checks what has entered a section since it was last called. Each refused enrollment comes with
/// why, and the write must then be rolled back.
pub async fn admit(tx: &mut Writer) -> Result<Vec<(Id, Vec<Refused>)>> {
    let entered = std::mem::take(&mut tx.stirred.entered);
    if entered.is_empty() || matches!(tx.rules.admission, Admission::Unchecked) {
        return Ok(Vec::new());
    }
    let mut ledger = Ledger::open(&mut tx.db, tx.rules.college).await?;
    ledger
        .learn(&mut tx.db, &Vec::from_iter(entered.values().map(|(student, _)| *student)), &[])
        .await?;
    let left = entered.into_iter().filter_map(|(id, (student, takes_seat))| {
        Some((id, student, takes_seat, ledger.leave(student, id)?))
    });
    let mut left = Vec::from_iter(left);
    // Those that had their seats first, and then term by term, for the prerequisites.
    left.sort_by_key(|(.., takes_seat, taken)| {
        (*takes_seat, taken.term.and_then(|term| Some(ledger.desk.period(term)?.start)))
    });
    let mut refused = Vec::new();
    for (id, student, takes_seat, taken) in left {
        let refusals = ledger.refusals(&mut tx.db, &tx.rules, student, &taken, takes_seat).await?;
        refused.extend((!refusals.is_empty()).then_some((id, refusals)));
        ledger.enter(student, taken);
    }
    Ok(refused)
}

/// As [`admit`], for a door that has no rows to tell them by.
pub async fn refusals(tx: &mut Writer) -> Result<Vec<Refused>> {
    Ok(admit(tx).await?.into_iter().flat_map(|(_, refusals)| refusals).take(20).collect())
}

/// Refuses the planned enrollments that the rules would. `ledger` carries a chunk's on to the next.
pub async fn foresee(
    db: &mut Connection,
    rules: &Rules,
    plan: &mut Plan,
    ledger: &mut Option<Ledger>,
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
    if matches!(rules.admission, Admission::Unchecked) || seated.is_empty() && ledger.is_none() {
        return Ok(());
    }
    let ledger = match ledger {
        Some(ledger) => ledger,
        None => ledger.insert(Ledger::open(db, rules.college).await?),
    };
    let current = |key| {
        let current = seated.iter().filter(|values| ledger.is_current(values.of("term").id()));
        Vec::from_iter(current.filter_map(|values| values.of(key).id()))
    };
    let (students, sections) = (current("student"), current("section"));
    ledger.learn(db, &students, &sections).await?;

    let enters = |planned: &Planned| {
        !planned.value("section").is_empty()
            && ["section", "student"].iter().any(|key| planned.changes.has(key))
    };
    let mut entries = Vec::from_iter(plan.iter_mut());
    // The others first: they free seats, and meet prerequisites.
    entries.sort_by_key(|entry| {
        let planned = entry.as_ref().ok().filter(|planned| enters(planned))?;
        Some(ledger.desk.period(planned.value("term").id()?)?.start)
    });
    for entry in entries {
        let Ok(planned) = entry else { continue };
        let (id, [new, old]) = (planned.stored.as_ref().map(|stored| stored.id), sides(planned));
        let Some(student) = new.of("student").id() else { continue };
        let left = old
            .of("student")
            .id()
            .zip(id)
            .and_then(|(owner, id)| Some((owner, ledger.leave(owner, id)?)));
        let taken = ledger.taken(id, &new);
        let refusals = match enters(planned) {
            true => {
                ledger.refusals(db, rules, student, &taken, planned.changes.has("section")).await?
            }
            false => Vec::new(),
        };
        if refusals.is_empty() {
            ledger.enter(student, taken);
        } else {
            left.into_iter().for_each(|(owner, taken)| ledger.enter(owner, taken));
            *entry = Err(Reason::Refused(refusals));
        }
    }
    Ok(())
}
