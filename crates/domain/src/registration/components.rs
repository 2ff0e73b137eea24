//! Labs and discussions: which sections make a whole combination.

use super::{CourseTaken, Refused, Registrant, RegistrationSnapshot, Rule, SectionListing};
use crate::{Component, Id};

impl SectionListing {
    /// Whether this is a lab or a discussion that may be taken with `main`.
    pub fn can_go_with(&self, main: &Self) -> bool {
        self.component != Component::Main
            && main.component == Component::Main
            && self.is_sibling_of(main)
            && (self.goes_with.is_empty() || self.goes_with.contains(&main.id()))
    }
}

impl RegistrationSnapshot {
    /// Whether a section can be an enrollment's own: it is a main one, or its course has none in that
    /// term. A cancelled one counts, so that its labs do not become a course by themselves.
    pub fn stands_alone(&self, section: Id) -> bool {
        let is_main = |listing: &SectionListing| listing.component == Component::Main;
        self.offer(section).is_some_and(|listing| {
            is_main(listing)
                || !self.offers().iter().any(|other| other.is_sibling_of(listing) && is_main(other))
        })
    }

    /// Each component that a student of `main` must take one of, with the sections to choose from.
    pub fn parts_offered_with(&self, main: Id) -> Vec<(Component, Vec<Id>)> {
        let Some(main) = self.offer(main) else { return Vec::new() };
        let offered = self.offers().iter().filter(|one| one.can_go_with(main) && !one.is_cancelled);
        let offered = Vec::from_iter(offered);
        let choices = |component| {
            let own = offered.iter().filter(|one| one.component == component);
            let own = Vec::from_iter(own.map(|one| one.id()));
            (!own.is_empty()).then_some((component, own))
        };
        Component::ALL.into_iter().filter_map(choices).collect()
    }

    /// What is wrong with the combination that a student holds, as after its course got its first lab.
    pub fn missing_part_of(&self, student: &Registrant, section: Id) -> Option<Refused> {
        self.current(section)?;
        self.mismatches(&student.taken[student.seated_in(section)?]).into_iter().next()
    }

    /// Each part that an enrollment lacks, or has and should not.
    pub(super) fn mismatches(&self, taken: &CourseTaken) -> Vec<Refused> {
        let Some(main) = taken.section.and_then(|section| self.offer(section)) else {
            return Vec::new();
        };
        let refused = |listing: &SectionListing, detail| listing.refused(Rule::Component, detail);
        if !self.stands_alone(main.id()) {
            let detail = format!("{} is only taken with a main section.", main.name());
            return vec![refused(main, detail)];
        }
        let linked = Vec::from_iter(taken.linked_sections.iter().filter_map(|id| self.offer(*id)));
        let mut all = Vec::new();
        for (at, part) in linked.iter().enumerate() {
            if !part.can_go_with(main) {
                all.push(refused(
                    part,
                    format!("{} does not go with {}.", part.name(), main.name()),
                ));
            } else if linked[..at].iter().any(|other| other.component == part.component) {
                let noun = part.component.as_str();
                all.push(refused(part, format!("{} is taken with only one {noun}.", main.name())));
            }
        }
        for (component, _) in self.parts_offered_with(main.id()) {
            if linked.iter().all(|part| part.component != component) {
                all.push(refused(main, format!("{} needs a {}.", main.name(), component.as_str())));
            }
        }
        all
    }

    /// Refuses a `changed` section if that breaks up a combination that was whole `before`.
    pub(super) fn broken_up<'a>(
        &self,
        before: &Self,
        changed: Id,
        enrollments: impl Iterator<Item = &'a CourseTaken>,
    ) -> Option<Refused> {
        let (listing, _) = self.current(changed)?;
        let whole = enrollments
            .filter(|taken| taken.is_of(listing))
            .filter(|taken| before.mismatches(taken).is_empty());
        let first = whole.flat_map(|taken| self.mismatches(taken)).next()?;
        let detail = format!(
            "Students who are enrolled would be left with sections that do not fit together. {}",
            first.detail
        );
        Some(listing.refused(Rule::Component, detail))
    }
}
