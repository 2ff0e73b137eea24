//! Who gets a free seat: the first in the queue whom no rule refuses, again and again.

use super::{Seat, State, Wait};

impl State {
    /// Takes a seat, which ends the student's waits for its course.
    pub fn enter(&mut self, new: Seat) {
        self.end_waits(&new);
        self.put(new);
    }

    /// Puts `new` in the place of `old`, which has left. Only a seat that `old` lacked ends any wait.
    pub fn succeed(&mut self, old: &Seat, new: Seat) {
        if new.held().iter().all(|id| old.held().contains(id)) {
            self.put(new);
        } else {
            self.enter(new);
        }
    }

    pub fn end_waits(&mut self, seat: &Seat) {
        let mut queue = std::mem::take(&mut self.queue);
        queue.retain(|wait| {
            wait.student != seat.student || !self.is_continuation(seat, wait.pick.main)
        });
        self.queue = queue;
    }

    /// What there is once these waits of one student's are served together, if the rules allow that.
    pub fn serving(&self, waits: &[&Wait]) -> Option<Self> {
        let (mut after, mut entered) = (self.clone(), Vec::new());
        for Wait { student, pick, credits } in waits {
            let old = after.continued_by(*student, pick.main).cloned();
            if old.as_ref().is_some_and(|old| old.pick.as_ref() == Some(pick)) {
                return None;
            }
            let new = after.seat(*student, pick, *credits, old.as_ref());
            after = after.without(old.as_ref());
            after.enter(new.clone());
            entered.push((new, old));
        }
        let passes = |(new, old): &(Seat, Option<Seat>)| {
            after.seats.contains(new) && after.broken_by(new, old.as_ref()).is_empty()
        };
        entered.iter().all(passes).then_some(after)
    }

    /// The waitlist gives only seats that are free, whatever a permit says.
    fn has_seats_for(&self, Wait { student, pick, .. }: &Wait) -> bool {
        let old = self.continued_by(*student, pick.main);
        let (kept, rest) = (old.map(Seat::held).unwrap_or_default(), self.without(old));
        !self.catalogue.has_closed(pick.main)
            && pick.sections().iter().all(|id| kept.contains(id) || !rest.is_full(*id))
    }

    /// The next wait to be served, and what there is then. Two courses that need each other are given
    /// together, at the turn of the later.
    pub fn next_served(&self) -> Option<(&Wait, Self)> {
        let ready = Vec::from_iter(self.queue.iter().filter(|wait| self.has_seats_for(wait)));
        ready.iter().enumerate().find_map(|(at, wait)| {
            let mut earlier = ready[..at].iter().filter(|other| other.student == wait.student);
            let together = || earlier.find_map(|other| self.serving(&[other, wait]));
            Some((*wait, self.serving(&[wait]).or_else(together)?))
        })
    }

    /// Gives out every seat that can be given. Returns the waits that were served.
    pub fn settle(&mut self) -> Vec<Wait> {
        let mut served = Vec::new();
        while let Some((wait, after)) = self.next_served() {
            served.push(wait.clone());
            *self = after;
        }
        served
    }
}
