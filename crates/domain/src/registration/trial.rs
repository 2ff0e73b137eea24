//! Playing a request through on a student, to find what it would write and what stands against it.
//!
//! Withdrawals and drops come first, so that they make room. Adds follow, and then waits.

use super::{
    CourseTaken, Progress, Refused, Registrant, RegistrationAction, RegistrationRequest,
    RegistrationSnapshot, RegistrationStep, Rule, SectionListing, Wait, Window,
};
use crate::{Grade, Id};

pub(super) struct Trial<'a> {
    snapshot: &'a mut RegistrationSnapshot,
    student: &'a mut Registrant,
    request: &'a RegistrationRequest,
    /// The student as they came.
    before: Registrant,
    /// One of these that the student enters another section of is moved there, and so is kept.
    dropped: Vec<CourseTaken>,
    refusals: Vec<Refused>,
}

impl<'a> Trial<'a> {
    pub fn run(
        snapshot: &'a mut RegistrationSnapshot,
        student: &'a mut Registrant,
        request: &'a RegistrationRequest,
        is_in_person: bool,
    ) -> (Vec<RegistrationStep>, Vec<Refused>) {
        let (before, dropped, refusals) = (student.clone(), Vec::new(), Vec::new());
        let mut trial = Self { snapshot, student, request, before, dropped, refusals };
        if is_in_person {
            trial.check_deadlines();
        }
        for listing in trial.named(RegistrationAction::Withdraw) {
            trial.withdraw(&listing);
        }
        let qualified = trial.sections_qualified_for();
        for listing in trial.named(RegistrationAction::Drop) {
            trial.drop(&listing);
        }
        for (main, wanted) in trial.combinations(RegistrationAction::Add) {
            trial.add(&main, wanted);
        }
        for (main, wanted) in trial.combinations(RegistrationAction::Wait) {
            trial.wait(&main, wanted);
        }
        trial.change_credits();
        trial.check_remaining_parts();
        trial.check_prerequisites(&qualified);
        let Registrant { waits, places, .. } = &mut *trial.student;
        places.retain(|place| waits.iter().any(|wait| wait.section == place.section));
        (trial.steps(), trial.refusals)
    }

    /// The sections that have this wish. An earlier term comes first, since it may meet a prerequisite.
    fn named(&self, action: RegistrationAction) -> Vec<SectionListing> {
        let named = self.request.wishes.iter().filter(|(_, wish)| *wish == action);
        let mut listings =
            Vec::from_iter(named.filter_map(|(section, _)| self.snapshot.offer(*section)).cloned());
        listings.sort_by_key(|listing| self.snapshot.period(listing.term).map(|term| term.start));
        listings
    }

    fn check_deadlines(&mut self) {
        use RegistrationAction::{Drop, Withdraw};

        let snapshot = &*self.snapshot;
        for listing in self.request.sections().into_iter().filter_map(|id| snapshot.offer(id)) {
            let (section, wish) = (listing.id(), self.request.wish(listing.id()));
            let is_in = self.student.is_in(section);
            // A part goes along with its main section, by that one's deadline.
            let main = self.student.enrollment_in(section).and_then(|taken| taken.section);
            let goes_along =
                main.is_some_and(|main| main != section && self.request.wish(main) == wish);
            let why = match wish {
                Some(Drop | Withdraw) if goes_along => continue,
                Some(Drop) if !is_in && self.student.wait_for(section).is_some() => continue,
                Some(Withdraw) if snapshot.may_withdraw(section) => continue,
                Some(Withdraw) => snapshot.why_not_withdraw(listing),
                _ if matches!(snapshot.window_of(section), Window::Open(_)) => continue,
                _ => snapshot.window_in_words(listing),
            };
            self.refusals.push(listing.refused(Rule::Closed, why));
        }
    }

    fn withdraw(&mut self, listing: &SectionListing) {
        let Some(at) = self.student.seated_in(listing.id()) else { return };
        let taken = &self.student.taken[at];
        let main = taken.section.and_then(|main| self.request.wish(main));
        if main != Some(RegistrationAction::Withdraw) {
            let why = format!("{} is only withdrawn from with its main section.", listing.name());
            self.refusals.push(listing.refused(Rule::Component, why));
        } else if taken.progress != Progress::Ungraded {
            self.refuse_graded(listing, "withdrawn from");
        } else {
            let taken = self.snapshot.leave(self.student, at);
            self.end_other_waits(&taken);
            let (grade, progress) = (Some(Grade::WITHDRAWAL), Progress::Withdrawn);
            self.snapshot.enter(self.student, CourseTaken { grade, progress, ..taken });
        }
    }

    /// A main section takes its parts along. A part leaves the rest of its enrollment as it is.
    fn drop(&mut self, listing: &SectionListing) {
        let section = listing.id();
        let (was_in, was_awaited) = (self.before.is_in(section), self.before.wait_for(section));
        self.student.waits.retain(|wait| {
            wait.section != section && (was_in || !wait.linked_sections.contains(&section))
        });
        let Some(at) = self.student.seated_in(section) else {
            if was_awaited.is_none() && !was_in && self.before.enrollment_in(section).is_some() {
                self.refuse_graded(listing, "dropped");
            }
            return;
        };
        if self.student.taken[at].progress != Progress::Ungraded {
            return self.refuse_graded(listing, "dropped");
        }
        let mut taken = self.snapshot.leave(self.student, at);
        if taken.section == Some(section) {
            self.dropped.push(self.as_it_came(taken));
        } else {
            taken.linked_sections.retain(|part| *part != section);
            self.snapshot.enter(self.student, taken);
        }
    }

    /// Sorts the sections that have this wish into combinations, each with its main section.
    ///
    /// A lab joins a main section of the same wish, or else one that the student is in. It joins one that
    /// it does not go with rather than none, so that the refusal can name both.
    fn combinations(&self, action: RegistrationAction) -> Vec<(SectionListing, Wait)> {
        let (mains, parts): (Vec<_>, Vec<_>) =
            self.named(action).into_iter().partition(|one| self.snapshot.stands_alone(one.id()));
        let mut all = Vec::from_iter(mains.into_iter().map(|main| (main, Vec::new())));
        for part in parts {
            let has_its_like = |linked: &[SectionListing]| {
                linked.iter().any(|other| other.component == part.component)
            };
            let named = all.iter_mut().filter(|(main, _)| main.is_sibling_of(&part));
            let named =
                named.min_by_key(|(main, linked)| (!part.can_go_with(main), has_its_like(linked)));
            match (named, self.held_main_for(&part)) {
                (Some((_, linked)), _) => linked.push(part),
                (None, Some(main)) => all.push((main.clone(), vec![part])),
                (None, None) => all.push((part, Vec::new())),
            }
        }
        let wanted = |(main, linked): (SectionListing, Vec<SectionListing>)| {
            let mut wanted = Wait::new(main.id(), linked.iter().map(SectionListing::id).collect());
            let credits = wanted.sections().find_map(|section| self.request.credits_for(section));
            wanted.credits = credits;
            (main, wanted)
        };
        all.into_iter().map(wanted).collect()
    }

    fn held_main_for(&self, part: &SectionListing) -> Option<&SectionListing> {
        let held = self.student.taken.iter().filter(|one| one.is_of(part) && !one.is_withdrawn());
        let mains = held.filter_map(|taken| self.snapshot.offer(taken.section?));
        mains.min_by_key(|main| !part.can_go_with(main))
    }

    fn add(&mut self, main: &SectionListing, wanted: Wait) {
        self.check_fixed_credits(main, &wanted);
        let taken = &self.student.taken;
        let held = self.student.seated_in(main.id()).filter(|at| !wanted.is_met_by(&taken[*at]));
        let unseated = taken.iter().position(|one| {
            one.is_of(main) && one.section.is_none() && one.progress == Progress::Ungraded
        });
        let dropped = self.dropped.iter().position(|old| old.is_of(main));
        match (held, dropped, unseated) {
            (Some(at), ..) if taken[at].progress != Progress::Ungraded => {
                self.refuse_graded(main, "changed");
            }
            (Some(at), ..) => {
                let linked = [&taken[at].linked_sections[..], &wanted.linked_sections].concat();
                self.change(at, &Wait { credits: wanted.credits, ..Wait::new(main.id(), linked) });
            }
            (_, Some(at), _) => {
                let old = self.dropped[at].clone();
                if self.enter(Some(&old), old.moved_to(&wanted)) {
                    self.dropped.remove(at);
                }
            }
            (.., Some(at)) => self.change(at, &wanted),
            _ => _ = self.enter(None, main.taken().moved_to(&wanted)),
        }
    }

    /// Takes the seats if nothing stands against that, and otherwise joins the waitlist.
    fn wait(&mut self, main: &SectionListing, mut wanted: Wait) {
        self.check_fixed_credits(main, &wanted);
        if let Some(taken) = self.student.seated_in(main.id()).map(|at| &self.student.taken[at]) {
            if wanted.is_met_by(taken) {
                return self.refusals.extend(self.snapshot.refusals(self.student, taken));
            }
            wanted = self.snapshot.with_parts_kept(wanted, taken);
        }
        // A wait for other parts starts at the end of the line.
        let stored = self.student.waits.iter().find(|own| own.sections().eq(wanted.sections()));
        if let Some(stored) = stored {
            wanted = Wait { credits: wanted.credits.or(stored.credits), ..stored.clone() };
        }
        self.student.waits.retain(|own| own.section != wanted.section);

        if let Some(at) = self.dropped.iter().position(|old| old.is_of(main)) {
            let (old, new) = (&self.dropped[at], self.dropped[at].moved_to(&wanted));
            if self.snapshot.refusals_of_change(self.student, Some(old), &new).is_empty() {
                self.dropped.remove(at);
                self.end_other_waits(&new);
                return self.snapshot.enter(self.student, new);
            }
        }
        match self.snapshot.promote(self.student, &wanted) {
            Ok(taken) => self.end_other_waits(&taken),
            Err(_) => {
                self.refusals.extend(self.snapshot.refusals_of_wait(self.student, &wanted));
                self.student.waits.push(wanted);
            }
        }
    }

    /// For the sections that the request gives credits for, and has no wish about.
    fn change_credits(&mut self) {
        let request = self.request;
        for &(section, credits) in
            request.credits.iter().filter(|(id, _)| request.wish(*id).is_none())
        {
            let Some(listing) = self.snapshot.offer(section).cloned() else { continue };
            let awaits = |wait: &&mut Wait| wait.sections().any(|part| part == section);
            if let Some(at) = self.student.seated_in(section) {
                let taken = &self.student.taken[at];
                let main = taken.section.unwrap_or(section);
                let wanted = Wait::new(main, taken.linked_sections.clone());
                let wanted = Wait { credits: Some(credits), ..wanted };
                if taken.credits == credits {
                    continue;
                } else if taken.progress != Progress::Ungraded {
                    self.refuse_graded(&listing, "changed");
                } else {
                    self.check_fixed_credits(&listing, &wanted);
                    self.change(at, &wanted);
                }
            } else if let Some(wait) = self.student.waits.iter_mut().find(awaits) {
                wait.credits = Some(credits);
                self.refusals.extend(listing.outside_range(credits));
            }
        }
    }

    /// Gives an enrollment that the student has other sections or credits.
    fn change(&mut self, at: usize, wanted: &Wait) {
        let taken = self.snapshot.leave(self.student, at);
        if !self.enter(Some(&self.as_it_came(taken.clone())), taken.moved_to(wanted)) {
            self.snapshot.enter(self.student, taken);
        }
    }

    /// Enters it whatever is refused, unless it is a duplicate.
    fn enter(&mut self, old: Option<&CourseTaken>, new: CourseTaken) -> bool {
        let against = self.snapshot.refusals_of_change(self.student, old, &new);
        let enters = against.iter().all(|refused| refused.rule != Rule::Duplicate);
        self.refusals.extend(against);
        if enters {
            self.snapshot.enter(self.student, new.clone());
            if new.seats().any(|section| !self.before.is_in(section)) {
                self.end_other_waits(&new);
            }
        }
        enters
    }

    /// Those that this request asks for stay: they ask to switch.
    fn end_other_waits(&mut self, taken: &CourseTaken) {
        let asked = self.combinations(RegistrationAction::Wait);
        let is_asked = |wait: &Wait| asked.iter().any(|(main, _)| main.id() == wait.section);
        self.student.waits.retain(|wait| is_asked(wait) || !self.snapshot.replaces(taken, wait));
    }

    /// The rules let the office's forms give any credits for a course that has no range.
    fn check_fixed_credits(&mut self, main: &SectionListing, wanted: &Wait) {
        let credits = wanted.credits.filter(|_| main.max_credits.is_none());
        self.refusals.extend(credits.and_then(|credits| main.outside_range(credits)));
    }

    /// Refuses the drop of a lab or a discussion that got no other in its place.
    fn check_remaining_parts(&mut self) {
        let lost_a_part = |taken: &&CourseTaken| {
            let old = self.before.taken.iter().find(|old| old.id.is_some() && old.id == taken.id);
            old.is_some_and(|old| old.sections().count() > taken.sections().count())
        };
        let current = self.student.taken.iter().filter(|one| self.snapshot.is_current(one.term));
        for refused in current.filter(lost_a_part).flat_map(|one| self.snapshot.mismatches(one)) {
            if !self.refusals.contains(&refused) {
                self.refusals.push(refused);
            }
        }
    }

    /// The student's ungraded sections whose prerequisites they meet.
    fn sections_qualified_for(&self) -> Vec<Id> {
        let ungraded = self.student.taken.iter().filter(|one| one.progress == Progress::Ungraded);
        let sections = ungraded.filter_map(|taken| taken.section);
        sections.filter(|section| self.snapshot.lacking(self.student, *section).is_none()).collect()
    }

    /// Prerequisites go by all that the student ends up with. So two courses that need each other can be
    /// added together, and none can be dropped from under a section that was `qualified` for.
    fn check_prerequisites(&mut self, qualified: &[Id]) {
        let (snapshot, student) = (&*self.snapshot, &*self.student);
        self.refusals.retain(|refused| {
            refused.rule != Rule::Prerequisite
                || snapshot.lacking(student, refused.section).is_some()
        });
        for dependent in qualified.iter().filter(|section| student.is_in(**section)) {
            let Some((lacking, dependent)) =
                snapshot.lacking(student, *dependent).zip(snapshot.offer(*dependent))
            else {
                continue;
            };
            let needed = self.dropped.iter().filter_map(|old| snapshot.offer(old.section?));
            for old in needed.filter(|old| lacking.courses().iter().any(|one| one.id == old.course))
            {
                let (number, name) = (&old.number, dependent.name());
                let why = format!("{number} cannot be dropped without {name}, which needs it.");
                self.refusals.push(old.refused(Rule::Prerequisite, why));
            }
        }
    }

    fn refuse_graded(&mut self, listing: &SectionListing, done: &str) {
        let why = format!("{} has a grade, and cannot be {done} here.", listing.number);
        self.refusals.push(listing.refused(Rule::Graded, why));
    }

    /// An enrollment with the parts that it had before the request dropped any.
    fn as_it_came(&self, taken: CourseTaken) -> CourseTaken {
        let stored = self.before.taken.iter().find(|old| old.id.is_some() && old.id == taken.id);
        stored.cloned().unwrap_or(taken)
    }

    /// The difference between the student as they came and as they are now.
    fn steps(&self) -> Vec<RegistrationStep> {
        let (before, after) = (&self.before, &*self.student);
        let mut steps = Vec::from_iter(self.dropped.iter().cloned().map(RegistrationStep::Drop));
        let ended =
            before.waits.iter().filter(|old| after.waits.iter().all(|new| new.id != old.id));
        steps.extend(ended.filter_map(|wait| wait.id).map(RegistrationStep::StopWaiting));
        for taken in after.taken.iter().filter(|taken| !before.taken.contains(taken)) {
            steps.push(match taken.id.filter(|_| taken.is_withdrawn()) {
                Some(id) => RegistrationStep::Withdraw(id),
                None => RegistrationStep::Enter(taken.clone()),
            });
        }
        let new = after.waits.iter().filter(|wait| !before.waits.contains(wait));
        steps.extend(new.cloned().map(RegistrationStep::Wait));
        steps
    }
}

#[cfg(test)]
mod tests;
