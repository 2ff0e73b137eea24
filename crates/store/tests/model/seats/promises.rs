//! What holds after every step, whatever the step was.

use registrar_domain::{Id, Kind};

use super::{
    cancelling::NOT_ASKED_OF_A_MOVE,
    game::{Game, Step},
    oracle::{Rules, Seat, State},
};

/// One step, as what there was before it and what there is now.
struct Check<'a> {
    step: &'a Step,
    before: &'a State,
    now: &'a State,
    /// Before the batch that the step takes back, which may break the rules that it broke then.
    then: Option<&'a State>,
}

impl Game<'_> {
    /// `expected` is what the step should leave before the waitlists are served, if the oracle can say.
    pub async fn verify(&mut self, expected: Option<State>) {
        let now = self.read_if_written().await;
        if let Some(mut expected) = expected.map(|expected| expected.under(&now)) {
            let waiting = expected.clone();
            self.coverage.note_served(&waiting, &expected.settle());
            assert_same("seats", &now.seats, &expected.seats);
            assert_same("waits", &now.queue, &expected.queue);
        }
        let then = self.step.reversed.and_then(|batch| self.earlier.range(..=batch).next_back());
        let then = then.map(|(_, state)| state);
        let check = Check { step: &self.step, before: &self.state, now: &now, then };
        check.no_seat_is_given_twice();
        check.nobody_holds_half_a_combination();
        check.no_seat_is_empty_while_someone_may_take_it();
        check.newcomers_keep_the_rules();
        check.sections_count_right();
        if self.step.sets_prerequisites {
            self.needed.extend(now.catalogue.needs());
        }
        assert!(now.catalogue.needs().is_subset(&self.needed), "a course needs a stranger");
        if !self.step.is_overriding && then.is_none() {
            check.newcomers().for_each(|(seat, _)| self.coverage.note_newcomer(&now, seat));
        }
        if let Some(name) = self.step.entry_point {
            self.coverage.note_if(name, now.catalogue.records != self.state.catalogue.records);
        }
        self.state = now;
    }
}

#[track_caller]
pub fn assert_same<T: PartialEq + std::fmt::Debug>(what: &str, stored: &[T], expected: &[T]) {
    let only = |own: &[T], other: &[T]| {
        format!("{:?}", Vec::from_iter(own.iter().filter(|one| !other.contains(one))))
    };
    assert!(
        stored == expected,
        "the {what} or their order differ\nonly the store has {}\nonly the oracle has {}",
        only(stored, expected),
        only(expected, stored),
    );
}

impl Check<'_> {
    /// Each enrollment that holds a seat which its student did not hold, with the one that it continues.
    fn newcomers(&self) -> impl Iterator<Item = (&Seat, Option<&Seat>)> {
        let had = |seat: &Seat, id: &Id| {
            self.before.seats_of(seat.student).any(|old| old.held().contains(id))
        };
        let is_new = move |seat: &&Seat| !seat.held().iter().all(|id| had(seat, id));
        self.now.seats.iter().filter(is_new).map(|seat| {
            let mut earlier = self.before.seats_of(seat.student).filter(|old| !old.is_withdrawn());
            (seat, earlier.find(|old| self.now.is_continuation(old, seat.main().unwrap())))
        })
    }

    /// A capacity may be lowered under those who are in, and a permit may let its student in over it.
    fn no_seat_is_given_twice(&self) {
        let catalogue = &self.now.catalogue;
        for section in catalogue.sections.values().filter(|_| !self.step.is_overriding) {
            for (ids, capacity) in
                [(vec![section.id], section.capacity), catalogue.group(section.id)]
            {
                let is_permitted = |seat: &Seat| {
                    let mut own = seat.held().into_iter().filter(|id| ids.contains(id));
                    own.any(|id| catalogue.permits(seat.student, id, "over_capacity"))
                };
                let permitted = self.newcomers().filter(|(seat, _)| is_permitted(seat)).count();
                let had = self.before.count(&ids).max(self.then.map_or(0, |then| then.count(&ids)));
                let count = self.now.count(&ids) - permitted;
                assert!(count <= capacity.max(had), "a seat in {ids:?} was given twice");
            }
        }
    }

    /// But for an override, and for a lab that came to a course after its students did.
    fn nobody_holds_half_a_combination(&self) {
        let (before, now) = (&self.before.catalogue, &self.now.catalogue);
        for seat in self.now.seats.iter().filter(|seat| !seat.held().is_empty()) {
            let pick = seat.pick.as_ref().unwrap();
            let own = self.now.section(pick.main);
            assert_eq!((seat.course, seat.term), (own.course, own.term));
            assert!(pick.parts.iter().all(|part| now.siblings(own.id).any(|it| it.id == *part)));

            let was_held = |state: &State| state.seats.iter().any(|old| old.pick == seat.pick);
            let was_half = |state: &State| was_held(state) && !state.catalogue.is_whole(pick);
            let has_new_section = now.siblings(own.id).any(|it| {
                !it.is_cancelled && before.sections.get(&it.id).is_none_or(|old| old.is_cancelled)
            });
            let is_excused = self.step.is_overriding
                || was_half(self.before)
                || self.then.is_some_and(was_half)
                || was_held(self.before) && has_new_section;
            // A grade stays in a section that is cancelled.
            let is_graded_and_cancelled = !seat.grade.is_empty()
                && pick.sections().iter().any(|id| self.now.section(*id).is_cancelled);
            assert!(
                now.is_whole(pick) || is_excused || is_graded_and_cancelled,
                "{seat:?} is half"
            );
        }
    }

    fn no_seat_is_empty_while_someone_may_take_it(&self) {
        assert_eq!(self.now.next_served().map(|(wait, _)| wait), None, "it could be served");
        for wait in &self.now.queue {
            let held = self.now.seat_in(wait.student, wait.pick.main).map(Seat::held);
            assert_ne!(held, Some(wait.pick.sections()), "{wait:?} is met already");
            let is_cancelled = |id: &Id| self.now.section(*id).is_cancelled;
            assert!(!wait.pick.sections().iter().any(is_cancelled), "{wait:?} is in vain");
        }
    }

    fn newcomers_keep_the_rules(&self) {
        for (seat, old) in self.newcomers() {
            let mut broken = self.now.broken_by(seat, old);
            let excused = self.excused(seat);
            broken.retain(|rule| !excused.contains(rule));
            if self.step.is_overriding {
                broken.retain(|rule| ["duplicate", "cancelled"].contains(rule));
            }
            assert!(broken.is_empty(), "{seat:?} came in against {broken:?}");
        }
    }

    fn excused(&self, seat: &Seat) -> Rules {
        // These two have promises of their own.
        let mut excused = Rules::from(["full", "component"]);
        let main = seat.main().unwrap();
        if self.step.is_cancelling {
            excused.extend(NOT_ASKED_OF_A_MOVE);
        }
        if self.before.seat_in(seat.student, main).is_some_and(Seat::is_withdrawn) {
            excused.extend(["prerequisite", "consent", "hold", "status"]);
        }
        if let Some((then, old)) =
            self.then.and_then(|it| Some((it, it.seat_in(seat.student, main)?)))
        {
            excused.extend(then.broken_by(old, None));
        }
        excused
    }

    fn sections_count_right(&self) {
        for id in self.now.catalogue.sections.keys() {
            let waiting = self.now.queue.iter().filter(|wait| wait.pick.sections().contains(id));
            assert_eq!(
                ["enrolled", "waiting"].map(|key| self.now.catalogue.text(
                    Kind::Sections,
                    *id,
                    key
                )),
                [self.now.count(&[*id]), waiting.count()].map(|count| count.to_string()),
                "section {id}"
            );
        }
    }
}
