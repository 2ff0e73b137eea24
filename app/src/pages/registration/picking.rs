//! What a press of a button does to the picks. A main section and its lab are picked as one.

use std::{fmt, str::FromStr};

use registrar_domain::{
    Credits, Id,
    registration::{
        Progress,
        RegistrationAction::{self, Add, Drop, Wait, Withdraw},
        RegistrationRequest,
    },
};

use crate::server_fns::registration::RegistrationData;

/// How a button without JavaScript spells its wish.
const WISHES: [(Option<RegistrationAction>, &str); 5] = [
    (None, "none"),
    (Some(Add), "add"),
    (Some(Drop), "drop"),
    (Some(Wait), "wait"),
    (Some(Withdraw), "withdraw"),
];

/// What a button asks for.
#[derive(Clone, Copy)]
pub struct Pick {
    pub wish: Option<RegistrationAction>,
    pub section: Id,
    /// The section itself, unless it is a lab or a discussion that is offered with this one.
    pub main: Id,
}

impl fmt::Display for Pick {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = WISHES.iter().find(|(own, _)| *own == self.wish).map_or("", |(_, word)| word);
        write!(f, "{word} {}", self.section)?;
        if self.main == self.section { Ok(()) } else { write!(f, " {}", self.main) }
    }
}

impl FromStr for Pick {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (word, ids) = text.split_once(' ').ok_or(())?;
        let (section, main) = ids.split_once(' ').unwrap_or((ids, ids));
        let (wish, _) = WISHES.iter().find(|(_, own)| *own == word).ok_or(())?;
        let id = |text: &str| text.parse().map_err(drop);
        Ok(Self { wish: *wish, section: id(section)?, main: id(main)? })
    }
}

pub fn is_entering(wish: Option<RegistrationAction>) -> bool {
    matches!(wish, Some(Add | Wait))
}

impl RegistrationData {
    pub fn pick(&self, request: &mut RegistrationRequest, Pick { wish, section, main }: Pick) {
        if section == main {
            self.pick_main(request, main, wish);
        } else {
            self.pick_part(request, main, section, wish);
        }
    }

    /// It brings along the parts that were chosen for its course, and any that is the only one offered.
    fn pick_main(
        &self,
        request: &mut RegistrationRequest,
        main: Id,
        wish: Option<RegistrationAction>,
    ) {
        if self.snapshot.offer(main).is_none() {
            return;
        }
        let before = request.clone();
        self.forget_parts(request, main);
        self.settle_rivals(request, main, wish);
        request.set(main, wish);
        if !is_entering(wish) {
            return request.set_credits(main, None);
        }
        for (_, offered) in self.snapshot.parts_offered_with(main) {
            let find = |test: &dyn Fn(Id) -> bool| offered.iter().copied().find(|part| test(*part));
            let chosen = find(&|part| is_entering(before.wish(part)))
                .or_else(|| find(&|part| self.student.wait_for(part).is_some()))
                .or_else(|| find(&|part| self.student.is_in(part)))
                .or_else(|| find(&|_| offered.len() == 1));
            chosen.into_iter().for_each(|part| request.set(part, wish));
        }
    }

    /// Picking a section gives up another of its course, but waiting for one does not. Nor does picking a
    /// second topic.
    fn settle_rivals(
        &self,
        request: &mut RegistrationRequest,
        main: Id,
        wish: Option<RegistrationAction>,
    ) {
        let Some(listing) = self.snapshot.offer(main) else { return };
        let (was, student) = (request.wish(main), &self.student);
        // A request does not say which main section a lab is meant for, so it can ask for only one.
        let has_parts = !self.snapshot.parts_offered_with(main).is_empty();
        let rivals = self.snapshot.offers().iter().filter(|other| {
            (other.course, other.term) == (listing.course, listing.term) && other.id() != main
        });
        for other in rivals.map(|other| other.id()).filter(|id| self.snapshot.stands_alone(*id)) {
            let theirs = request.wish(other);
            let instead = match (wish, theirs) {
                _ if has_parts && is_entering(wish) && is_entering(theirs) => None,
                _ if listing.is_repeatable => continue,
                (Some(Add), _) if student.is_in(other) => Some(Drop),
                (Some(Add), Some(Add)) => None,
                (None, Some(Add)) if student.is_in(main) => None,
                (_, Some(Drop)) if was == Some(Add) && student.is_in(other) => None,
                _ => continue,
            };
            self.forget_parts(request, other);
            request.set(other, instead);
        }
    }

    fn pick_part(
        &self,
        request: &mut RegistrationRequest,
        main: Id,
        part: Id,
        wish: Option<RegistrationAction>,
    ) {
        let is_alike = |other: &Id| self.is_same_component(*other, part);
        let replaced =
            Vec::from_iter(self.wished_parts(request, main).into_iter().filter(is_alike));
        replaced.into_iter().for_each(|other| request.set(other, None));
        request.set(part, wish);
        if !is_entering(wish) {
            return;
        }
        if self.student.is_in(main) {
            let held = self.held_parts(main).iter().copied().filter(is_alike);
            held.filter(|_| wish == Some(Add)).for_each(|old| request.set(old, Some(Drop)));
            return;
        }
        // The whole combination is added, or waited for.
        let was_waiting = request.wish(main) != Some(Add);
        let mut others = self.wished_parts(request, main).into_iter().chain([main]);
        let must_wait = was_waiting && others.any(|other| other != part && !self.has_seat(other));
        self.pick_main(request, main, if must_wait { Some(Wait) } else { wish });
    }

    fn forget_parts(&self, request: &mut RegistrationRequest, main: Id) {
        self.wished_parts(request, main).into_iter().for_each(|part| request.set(part, None));
    }

    /// Credits that the enrollment or the wait has already are no change.
    pub fn pick_credits(&self, request: &mut RegistrationRequest, main: Id, credits: Credits) {
        let is_stored = request.wish(main).is_none() && self.stored_credits(main) == Some(credits);
        request.set_credits(main, (!is_stored).then_some(credits));
    }

    /// Takes out the wishes that have come true, or whose sections are gone. Those for a main section and
    /// its parts go together.
    pub fn prune(&self, request: &mut RegistrationRequest) {
        let before = request.clone();
        let open =
            before.wishes.iter().filter(|(section, wish)| !self.has_come_true(*section, *wish));
        let open = Vec::from_iter(open.filter_map(|(section, _)| self.main_of(&before, *section)));
        request.wishes.retain(|(section, _)| {
            self.main_of(&before, *section).is_some_and(|main| open.contains(&main))
        });
        request.credits.retain(|(main, credits)| match self.stored_credits(*main) {
            Some(stored) => stored != *credits,
            None => open.contains(main),
        });
    }

    fn has_come_true(&self, section: Id, wish: RegistrationAction) -> bool {
        let (is_in, waits) =
            (self.student.is_in(section), self.student.wait_for(section).is_some());
        match wish {
            Add => is_in,
            Wait => is_in || waits,
            Drop => !is_in && !waits,
            Withdraw => !is_in,
        }
    }

    /// The main section that a wish for `section` is about. `None` if either is gone.
    pub fn main_of(&self, request: &RegistrationRequest, section: Id) -> Option<Id> {
        let (listing, student) = (self.snapshot.offer(section)?, &self.student);
        let held = student.taken.iter().filter_map(|taken| taken.section);
        let held = held.filter(|main| student.is_in(*main));
        if self.snapshot.stands_alone(section) || held.clone().any(|main| main == section) {
            return Some(section);
        }
        let picked = request.wishes.iter().filter(|(_, wish)| is_entering(Some(*wish)));
        let awaited = student.waits.iter().map(|wait| wait.section);
        let mut mains = picked.map(|(main, _)| *main).chain(held).chain(awaited);
        mains.find(|main| {
            // A part that has been cancelled still goes with it, so that its pick stays in view.
            self.snapshot.offer(*main).is_some_and(|main| listing.can_go_with(main))
                || self.held_parts(*main).contains(&section) && self.snapshot.stands_alone(*main)
        })
    }

    /// Those that are offered with it, and any that the student has with it though it no longer is.
    pub fn parts_of(&self, main: Id) -> Vec<Id> {
        let offered = self.snapshot.parts_offered_with(main).into_iter();
        let mut all = Vec::from_iter(offered.flat_map(|(_, parts)| parts));
        let others = Vec::from_iter(
            self.held_parts(main).iter().filter(|part| !all.contains(part)).copied(),
        );
        all.extend(others);
        all
    }

    pub fn wished_parts(&self, request: &RegistrationRequest, main: Id) -> Vec<Id> {
        let wished = request.wishes.iter().map(|(section, _)| *section);
        wished.filter(|part| *part != main && self.main_of(request, *part) == Some(main)).collect()
    }

    pub fn held_parts(&self, main: Id) -> &[Id] {
        let taken = self.student.enrollment_in(main).filter(|_| self.student.is_in(main));
        taken.map_or(&[], |taken| &taken.linked_sections)
    }

    pub fn is_graded(&self, main: Id) -> bool {
        self.student.enrollment_in(main).is_some_and(|taken| taken.progress != Progress::Ungraded)
    }

    pub fn is_same_component(&self, one: Id, other: Id) -> bool {
        let component = |section| self.snapshot.offer(section).map(|listing| listing.component);
        component(one) == component(other)
    }

    pub fn stored_credits(&self, main: Id) -> Option<Credits> {
        let awaited =
            || self.student.wait_for(main)?.credits.or(Some(self.snapshot.offer(main)?.credits));
        self.student.enrollment_in(main).map(|taken| taken.credits).or_else(awaited)
    }

    /// Whether it has a free seat, or the student needs none.
    pub fn has_seat(&self, section: Id) -> bool {
        !self.snapshot.is_full(section) || self.needs_no_seat(section)
    }

    pub fn needs_no_seat(&self, section: Id) -> bool {
        self.student.is_in(section)
            || self.student.permit(section).is_some_and(|permit| permit.over_capacity)
    }
}
