//! What stands against one enrollment.

use std::collections::BTreeSet;

use registrar_domain::{Id, Kind};

use super::{Seat, State};

/// By their names in the API.
pub type Rules = BTreeSet<&'static str>;

impl State {
    pub fn is_full(&self, section: Id) -> bool {
        let (group, capacity) = self.catalogue.group(section);
        self.count(&[section]) >= self.section(section).capacity || self.count(&group) >= capacity
    }

    /// The rules that `new` breaks. Neither it nor `old`, whose place it takes, is among the seats.
    /// The seats that `old` held are not asked for again.
    pub fn broken(&self, new: &Seat, old: Option<&Seat>) -> Rules {
        let (catalogue, student, pick) = (&self.catalogue, new.student, new.pick.as_ref().unwrap());
        let kept = old.map(Seat::held).unwrap_or_default();
        let asked = Vec::from_iter(pick.sections().into_iter().filter(|id| !kept.contains(id)));
        let is_other_main = asked.contains(&pick.main);
        let any = |is_so: &dyn Fn(Id) -> bool| asked.iter().any(|id| is_so(*id));

        let held = Vec::from_iter(self.seats_of(student).flat_map(Seat::held));
        let in_term = self.seats_of(student).filter(|seat| seat.term == new.term);
        let has_course = in_term.clone().any(|seat| {
            let may_be_both = catalogue.is_repeatable(new.course) || seat.is_withdrawn();
            seat.course == new.course && (seat.main() == new.main() || !may_be_both)
        });
        let has_listing = |id| catalogue.group(id).0.iter().any(|other| held.contains(other));
        let clashes = |id| {
            let mut others = held.iter().copied().chain(pick.sections()).filter(|one| *one != id);
            others.any(|other| !self.section(id).hours.is_disjoint(&self.section(other).hours))
        };
        let lacks_consent =
            |id| self.section(id).needs_consent && catalogue.permit(student, id).is_none();
        let load: i64 = in_term.filter(|seat| !seat.is_withdrawn()).map(|seat| seat.credits).sum();
        let is_too_much = catalogue
            .credits(Kind::Terms, new.term, "max_credits")
            .is_some_and(|most| load + new.credits > most);
        let own = |key| catalogue.text(Kind::Students, student, key);
        let rules = [
            ("duplicate", has_course || any(&has_listing)),
            ("cancelled", any(&|id| self.section(id).is_cancelled)),
            ("component", !catalogue.is_whole(pick)),
            (
                "full",
                any(&|id| self.is_full(id) && !catalogue.permits(student, id, "over_capacity")),
            ),
            ("consent", any(&lacks_consent)),
            ("prerequisite", is_other_main && !self.has_prerequisites(new)),
            ("clash", any(&clashes) || is_other_main && pick.sections().into_iter().any(clashes)),
            ("credits", is_other_main && (is_too_much || self.is_out_of_range(new))),
            ("hold", !asked.is_empty() && !own("hold").is_empty()),
            ("status", !asked.is_empty() && own("status") != "active"),
        ];
        rules.into_iter().filter(|(_, is_broken)| *is_broken).map(|(rule, _)| rule).collect()
    }

    pub fn is_out_of_range(&self, seat: &Seat) -> bool {
        !self.catalogue.credit_range(seat.course).contains(&seat.credits)
    }

    /// The rules that one of the seats stands against, as if it came last.
    pub fn broken_by(&self, seat: &Seat, old: Option<&Seat>) -> Rules {
        self.without(Some(seat)).broken(seat, old)
    }

    /// The student's enrollment that one in `main` would take the place of. In a repeatable course, that
    /// is none in another section.
    pub fn continued_by(&self, student: Id, main: Id) -> Option<&Seat> {
        let mut seats = self.seats_of(student).filter(|seat| seat.grade.is_empty());
        seats.find(|seat| self.is_continuation(seat, main))
    }

    pub fn is_continuation(&self, old: &Seat, main: Id) -> bool {
        let section = self.section(main);
        (old.course, old.term) == (section.course, section.term)
            && (!self.catalogue.is_repeatable(old.course)
                || old.main().is_none_or(|own| own == main))
    }
}
