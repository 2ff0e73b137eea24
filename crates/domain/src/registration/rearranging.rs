//! Changes to sections that bear on the students who are in them: how they pair up, and what they are
//! cross-listed with.

use std::collections::{BTreeMap, HashSet};

use super::{CourseTaken, Refused, RegistrationSnapshot, Rule, Seating, SectionListing};
use crate::{Id, Section};

/// Each changed section, as the write found it. `None` for one that it has added.
pub type Rearranged = BTreeMap<Id, Option<Section>>;

impl Seating {
    /// Refuses each change that breaks up a combination, overfills a cross-listed group, or puts a student
    /// into a group twice. All the students of those courses and groups must be here.
    ///
    /// The office may add or reopen a lab, and lower a group's capacity, on purpose. An undo may not, but
    /// only its `newcomers` stand in its way: the enrollments that got their seats since.
    pub fn refusals_of_rearranging(
        &self,
        changed: &Rearranged,
        newcomers: Option<&HashSet<Id>>,
    ) -> Vec<Refused> {
        let (now, is_undo) = (&self.snapshot, newcomers.is_some());
        let counts = |taken: &&CourseTaken| {
            newcomers.is_none_or(|newcomers| taken.id.is_some_and(|id| newcomers.contains(&id)))
        };
        let held = self.students.values().flat_map(|student| &student.taken);
        let held = held.filter(|taken| !taken.is_withdrawn()).filter(counts);
        // Many students hold each combination, and one of them is enough to try it.
        let tried = BTreeMap::from_iter(held.map(|one| ((one.section, &one.linked_sections), one)));
        let before = now.before(changed, is_undo);

        let mut all = Vec::new();
        for (listing, _) in changed.keys().filter_map(|section| now.current(*section)) {
            all.extend(now.broken_up(&before, listing.id(), tried.values().copied()));
            let is_in_group = |taken: &&CourseTaken| {
                let mut seats = taken.seats().filter_map(|section| now.offer(section));
                seats.any(|one| one.is_cross_listed_with(listing))
            };
            let overfilled = now.overfilled(&before, listing);
            all.extend(overfilled.filter(|_| tried.values().any(is_in_group)));
        }
        for student in self.students.values() {
            for taken in student.taken.iter().filter(counts) {
                for other in student.taken.iter().filter(|other| *other != taken) {
                    let twice = now.joined(&before, changed, taken, other);
                    all.extend(twice.filter(|twice| !all.contains(twice)));
                }
            }
        }
        all
    }
}

impl RegistrationSnapshot {
    /// With today's students, and without what the write may not do to them.
    fn before(&self, changed: &Rearranged, is_undo: bool) -> Self {
        let mut before = self.without_sections();
        for mut listing in self.offers().iter().cloned() {
            match changed.get(&listing.id()) {
                None => {}
                Some(None) if is_undo => continue,
                Some(None) => listing.cross_list.clear(),
                Some(Some(old)) => {
                    (listing.component, listing.goes_with) = (old.component, old.goes_with.clone());
                    listing.cross_list.clone_from(&old.cross_list);
                    if old.term != listing.term {
                        listing.cross_list.clear();
                    }
                    if is_undo {
                        listing.is_cancelled = old.is_cancelled;
                        listing.cross_list_capacity = old.cross_list_capacity;
                    }
                }
            }
            before.put(listing);
        }
        before
    }

    /// Refuses a section whose group is further over its capacity than any part of it was `before`.
    fn overfilled(&self, before: &Self, listing: &SectionListing) -> Option<Refused> {
        let shared = self.shared_seats(listing)?;
        let left = shared.left().filter(|left| *left < 0)?;
        let group = self.sharing_seats_with(listing.id());
        let was_so = |member: &Id| {
            let old = before.offer(*member).and_then(|old| before.shared_seats(old)?.left());
            old.is_some_and(|old| old <= left)
                && before.sharing_seats_with(*member).iter().all(|one| group.contains(one))
        };
        let detail = format!(
            "{} and its cross-listed sections would have {} students, and a capacity of {}.",
            listing.name(),
            shared.enrolled,
            shared.capacity?
        );
        (!group.iter().any(was_so)).then(|| listing.refused(Rule::Full, detail))
    }

    /// Refuses a changed section that makes one class of two of a student's enrollments.
    fn joined(
        &self,
        before: &Self,
        changed: &Rearranged,
        taken: &CourseTaken,
        other: &CourseTaken,
    ) -> Option<Refused> {
        let are_one = |snapshot: &Self, one, other| {
            let both = snapshot.current(one).zip(snapshot.offer(other));
            both.is_some_and(|((one, _), other)| one.is_cross_listed_with(other))
        };
        let mut pairs = taken.seats().flat_map(|one| other.seats().map(move |other| (one, other)));
        let (one, other) = pairs
            .find(|(one, other)| are_one(self, *one, *other) && !are_one(before, *one, *other))?;
        let (own, other) = if changed.contains_key(&one) { (one, other) } else { (other, one) };
        let (own, other) = (self.offer(own)?, self.offer(other)?);
        let detail = format!(
            "A student is in both {} and {}, so they cannot be cross-listed.",
            own.name(),
            other.name()
        );
        Some(own.refused(Rule::Duplicate, detail))
    }
}
