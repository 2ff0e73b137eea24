//! What a registration comes to: first its drops, then its adds, then its waits.

use registrar_domain::Id;

use super::{Pick, Rules, Seat, State, Wait};

/// In one term.
const MOST_WAITS: usize = 20;

/// One thing that a student means to do. It may take several lines of a request to say.
#[derive(Clone, Debug)]
pub enum Wish {
    /// A main section that they are in, or wait for.
    Drop(Id),
    Withdraw(Id),
    Add(Pick, Option<i64>),
    /// Leaves one part of a combination that they hold, or takes one, or both.
    Swap {
        main: Id,
        old: Option<Id>,
        new: Option<Id>,
    },
    Wait(Pick, Option<i64>),
}

struct Trial {
    state: State,
    student: Id,
    is_in_person: bool,
    broken: Rules,
    dropped: Vec<Seat>,
    /// Each new enrollment, with the one whose place it takes.
    entered: Vec<(Seat, Option<Seat>)>,
}

impl State {
    /// What there would be before the waitlists are served, and every rule that stands against that.
    pub fn decide(&self, student: Id, wishes: &[Wish], is_in_person: bool) -> (Self, Rules) {
        let mut trial = Trial {
            state: self.clone(),
            student,
            is_in_person,
            broken: Rules::new(),
            dropped: Vec::new(),
            entered: Vec::new(),
        };
        let mut wishes = wishes.to_vec();
        wishes.sort_by_key(|wish| match wish {
            Wish::Drop(_) | Wish::Withdraw(_) => (0, Id(0)),
            Wish::Add(Pick { main, .. }, _) | Wish::Swap { main, .. } => {
                (1, self.section(*main).term)
            }
            Wish::Wait(pick, _) => (2, self.section(pick.main).term),
        });
        for wish in wishes {
            match wish {
                Wish::Drop(main) => trial.drop(main),
                Wish::Withdraw(main) => trial.withdraw(main),
                Wish::Add(pick, credits) => trial.add(&pick, credits),
                Wish::Swap { main, old, new } => trial.swap(main, old, new),
                Wish::Wait(pick, credits) => trial.wait(Wait { student, pick, credits }),
            }
        }
        trial.finish(self)
    }
}

impl Trial {
    fn refuse(&mut self, rule: &'static str, is_broken: bool) {
        self.broken.extend(is_broken.then_some(rule));
    }

    fn expect_open(&mut self, main: Id) {
        let is_open = self.state.catalogue.is_open_to(self.student, main);
        self.refuse("closed", self.is_in_person && !is_open);
    }

    fn stop_waiting(&mut self, main: Id) {
        self.state.queue.retain(|wait| (wait.student, wait.pick.main) != (self.student, main));
    }

    /// A waitlist can be left at any time.
    fn drop(&mut self, main: Id) {
        let was_awaited = self.state.wait_for(self.student, main).is_some();
        self.stop_waiting(main);
        let seat = self.state.seat_in(self.student, main).cloned();
        let Some(seat) = seat.filter(|seat| !was_awaited || !seat.is_withdrawn()) else { return };
        self.expect_open(main);
        self.refuse("graded", !seat.grade.is_empty());
        if seat.grade.is_empty() {
            self.state = self.state.without(Some(&seat));
            self.dropped.push(seat);
        }
    }

    fn withdraw(&mut self, main: Id) {
        let seat = self.state.seat_in(self.student, main).unwrap().clone();
        self.refuse("closed", self.is_in_person && !self.state.catalogue.is_time_to_withdraw(main));
        self.refuse("graded", !seat.grade.is_empty());
        self.state = self.state.without(Some(&seat));
        self.state.enter(Seat { grade: "W".into(), ..seat });
    }

    /// Takes back a drop of this request from the course of `main`, since the two make a switch.
    fn switched_from(&mut self, main: Id) -> Option<Seat> {
        let at = self.dropped.iter().position(|old| self.state.is_continuation(old, main))?;
        Some(self.dropped.remove(at))
    }

    fn add(&mut self, pick: &Pick, credits: Option<i64>) {
        self.expect_open(pick.main);
        let unseated =
            self.state.continued_by(self.student, pick.main).filter(|old| old.pick.is_none());
        let old = unseated.cloned().or_else(|| self.switched_from(pick.main));
        self.take(self.state.seat(self.student, pick, credits, old.as_ref()), old);
    }

    fn swap(&mut self, main: Id, left: Option<Id>, taken: Option<Id>) {
        self.expect_open(main);
        let old = self.state.seat_in(self.student, main).unwrap().clone();
        let pick = old.pick.as_ref().map(|pick| pick.replacing(left, taken));
        self.take(Seat { pick, ..old.clone() }, Some(old));
    }

    fn take(&mut self, new: Seat, old: Option<Seat>) {
        self.state = self.state.without(old.as_ref());
        let mut broken = self.state.broken(&new, old.as_ref());
        // The rest of the request may yet meet them.
        broken.remove("prerequisite");
        self.broken.extend(broken);
        match &old {
            Some(old) => self.state.succeed(old, new.clone()),
            None => self.state.enter(new.clone()),
        }
        self.entered.push((new, old));
    }

    /// Only what no wait can mend refuses one. Whoever could have the seat now gets it.
    fn wait(&mut self, mut wait: Wait) {
        let main = wait.pick.main;
        if self
            .state
            .seat_in(self.student, main)
            .is_some_and(|seat| seat.held() == wait.pick.sections())
        {
            return self.add(&wait.pick, wait.credits);
        }
        self.expect_open(main);
        let new = self.state.seat(self.student, &wait.pick, wait.credits, None);
        let broken = self.state.broken(&new, None);
        self.broken.extend(broken.intersection(&["component", "cancelled"].into()));
        self.refuse("credits", self.state.is_out_of_range(&new));

        let known =
            self.state.wait_for(self.student, main).filter(|old| old.pick == wait.pick).cloned();
        wait.credits = wait.credits.or(known.as_ref().and_then(|known| known.credits));
        let (mut switching, left) = (self.state.clone(), self.switched_from(main));
        switching.seats.extend(left.clone());
        if let Some(after) = switching.serving(&[&wait]) {
            self.state = after;
            return;
        }
        self.dropped.extend(left);
        if known.is_none() {
            self.stop_waiting(main);
            let in_term = self.state.queue.iter().filter(|other| {
                (other.student, self.state.section(other.pick.main).term) == (new.student, new.term)
            });
            self.refuse("waitlist", in_term.count() >= MOST_WAITS);
            self.state.queue.push(wait);
        }
    }

    /// Prerequisites are held to what the whole request leaves.
    fn finish(mut self, before: &State) -> (State, Rules) {
        let is_other_main = |(new, old): &&(Seat, Option<Seat>)| {
            old.as_ref().is_none_or(|old| old.main() != new.main())
        };
        let lacks = |seat: &Seat| !self.state.has_prerequisites(seat);
        let is_unmet = self.entered.iter().filter(is_other_main).any(|(new, _)| lacks(new));
        let is_let_down = |seat: &Seat| {
            let was_met = before.seats.contains(seat) && before.has_prerequisites(seat);
            seat.grade.is_empty() && was_met && lacks(seat)
        };
        let is_needed =
            !self.dropped.is_empty() && self.state.seats_of(self.student).any(is_let_down);
        self.refuse("prerequisite", is_unmet || is_needed);
        (self.state, self.broken)
    }
}
