//! Cancelling a section. The store chooses among the combinations that fit a student, and the oracle
//! says whether any does.

use registrar_domain::{
    Id, Kind, Undone,
    registration::{Cancellation, Cancelled, Displaced, Fate},
};
use registrar_store::new_key;

use super::{
    game::Game,
    oracle::{Pick, Rules, Seat, State, Wait},
    promises::assert_same,
};

/// The office moves a student within a course that they have, and that asks for none of these.
pub const NOT_ASKED_OF_A_MOVE: [&str; 3] = ["prerequisite", "credits", "consent"];

/// The college with the section closed, as its students leave it one by one.
struct Exodus {
    state: State,
    section: Id,
    move_to: Option<Id>,
    /// How many of them have been put at the head of the queue.
    ahead: usize,
}

impl Game<'_> {
    pub async fn cancel(&mut self) -> Option<State> {
        let (catalogue, held) = (self.state.catalogue.clone(), self.any_seat(|_| true)?.held());
        let own = &catalogue.sections[&self.pick(&held)];
        let others = catalogue.siblings(own.id).filter(|other| {
            other.id != own.id && other.component == own.component && !other.is_cancelled
        });
        let move_to = self.one_of(others.map(|other| other.id)).filter(|_| self.random.u8(..5) > 0);
        if own.is_cancelled {
            return None;
        }
        println!("cancel {}, and move to {move_to:?}", own.id);
        self.step.is_cancelling = true;
        let preview = self.store.preview_cancellation(own.id, move_to).await.unwrap();
        let mut cancellation = Cancellation::new(new_key(), own.id, move_to);
        cancellation.shown = Some(preview.fingerprint.clone());
        let Cancelled::Done { batch: Some(batch), .. } =
            self.store.cancel_section(cancellation).await.unwrap()
        else {
            panic!("it did not do what its preview said")
        };

        let now = State::read(&self.store).await;
        assert!(now.section(own.id).is_cancelled);
        let mut exodus =
            Exodus { state: self.state.under(&now), section: own.id, move_to, ahead: 0 };
        for displaced in &preview.students {
            exodus.displace_student(displaced);
            self.coverage.note_if("a cancellation moves", displaced.fate == Fate::Moved);
            self.coverage.note_if("a cancellation drops", displaced.fate == Fate::Dropped);
            self.coverage
                .note_if("a cancellation makes someone wait", displaced.fate == Fate::Waits);
        }
        preview.queue.iter().for_each(|displaced| exodus.displace_wait(displaced));
        exodus.state.settle();
        assert_same("seats", &now.seats, &exodus.state.seats);
        assert_same("waits", &by_section(&now.queue), &by_section(&exodus.state.queue));
        let is_left = |seat: &Seat| seat.grade.is_empty() && seat.held().contains(&own.id);
        assert!(!now.seats.iter().any(is_left), "someone is still in it");
        self.coverage.note_if("a lab is cancelled", !catalogue.stands_alone(own.id));
        if self.random.u8(..3) == 0 {
            return None;
        }

        let before = self.state.clone();
        self.verify(None).await;
        self.begin();
        println!("undo {batch:?}");
        self.step.reversed = Some(batch);
        let undone = self.store.undo(batch).await.unwrap();
        assert!(matches!(undone, Undone::Done { .. }), "{undone:?}");
        for section in self.store.all(Kind::Sections, 500).await {
            let was_cancelled = before.section(section.id).is_cancelled;
            assert_eq!(section.values.of("cancelled").is_yes(), was_cancelled);
        }
        self.coverage.note("a cancellation is undone");
        Some(before)
    }
}

/// To be first for one section says nothing of one's turn among those who wait for others.
fn by_section(queue: &[Wait]) -> Vec<Wait> {
    let mut sorted = queue.to_vec();
    sorted.sort_by_key(|wait| wait.pick.main);
    sorted
}

fn given(displaced: &Displaced) -> Option<Pick> {
    let (main, parts) = displaced.sections.split_first()?;
    Some(Pick::new(*main, parts.iter().copied()))
}

impl Exodus {
    /// The whole combinations that someone could have in place of `old`.
    fn alternatives(&self, old: &Pick) -> Vec<Pick> {
        let catalogue = &self.state.catalogue;
        if old.main == self.section {
            return self.move_to.map(|main| catalogue.combinations(main)).unwrap_or_default();
        }
        let lost = &self.state.section(self.section).component;
        let is_chosen =
            |part: &Id| self.state.section(*part).component != *lost || Some(*part) == self.move_to;
        let mut picks = catalogue.combinations(old.main);
        picks.retain(|pick| {
            !self.state.section(pick.main).is_cancelled && pick.parts.iter().all(is_chosen)
        });
        picks
    }

    fn displace_student(&mut self, displaced: &Displaced) {
        let student = displaced.student.id;
        let is_hit = |seat: &&Seat| {
            let mut sections = seat.pick.iter().flat_map(Pick::sections);
            seat.grade.is_empty() == (displaced.fate != Fate::Stays)
                && sections.any(|id| self.state.section(id).is_cancelled)
        };
        let old = self.state.seats_of(student).find(is_hit).unwrap().clone();
        if displaced.fate == Fate::Stays {
            return;
        }
        self.state = self.state.without(Some(&old));
        let moved = |pick: &Pick| Seat { pick: Some(pick.clone()), ..old.clone() };
        let against = |pick: &Pick| {
            &self.state.broken(&moved(pick), Some(&old)) - &NOT_ASKED_OF_A_MOVE.into()
        };
        let (mut fitting, mut hopeful) =
            (self.alternatives(old.pick.as_ref().unwrap()), Vec::new());
        hopeful.extend(fitting.extract_if(.., |pick| !against(pick).is_empty()));
        hopeful.retain(|pick| {
            against(pick).is_subset(&Rules::from(["full", "hold"]))
                && !self.state.catalogue.has_closed(pick.main)
        });
        match (displaced.fate, given(displaced)) {
            (Fate::Moved, Some(pick)) if fitting.contains(&pick) => {
                self.state.succeed(&old, moved(&pick))
            }
            (Fate::Waits, Some(pick)) if fitting.is_empty() && hopeful.contains(&pick) => {
                let range = self.state.catalogue.credit_range(old.course);
                let credits = (range.start() < range.end()).then_some(old.credits);
                self.state
                    .queue
                    .retain(|wait| (wait.student, wait.pick.main) != (student, pick.main));
                self.state.queue.insert(self.ahead, Wait { student, pick, credits });
                self.ahead += 1;
            }
            (Fate::Dropped, None) if fitting.is_empty() && hopeful.is_empty() => {}
            _ => panic!("{displaced:?}, though {fitting:?} fit, and {hopeful:?} may yet"),
        }
    }

    /// A wait that moves keeps its turn.
    fn displace_wait(&mut self, displaced: &Displaced) {
        let is_hit = |wait: &Wait| {
            let is_cancelled = |id: &Id| self.state.section(*id).is_cancelled;
            wait.student == displaced.student.id && wait.pick.sections().iter().any(is_cancelled)
        };
        // It has ended already if its student was moved.
        let Some(at) = self.state.queue.iter().position(is_hit) else { return };
        let old = self.state.queue.remove(at);
        let mut ways = self.alternatives(&old.pick);
        let is_had = |pick: &Pick| {
            let held = self.state.seat_in(old.student, pick.main).map(Seat::held);
            self.state.wait_for(old.student, pick.main).is_some() || held == Some(pick.sections())
        };
        match given(displaced) {
            Some(pick) => {
                ways.retain(|way| !is_had(way));
                assert!(ways.contains(&pick), "{displaced:?} is not among {ways:?}");
                self.state.queue.insert(at, Wait { pick, ..old });
            }
            None => assert!(ways.is_empty() || ways.iter().any(is_had), "{displaced:?}: {ways:?}"),
        }
    }
}
