//! Deciding where each student of a cancelled section goes. Nobody keeps half of a combination.

use super::{CancellationPreview, Displaced, Fate};
use crate::{
    Enrollment, Error, Id, Link, Name, WaitlistEntry,
    registration::{
        Admission, CourseTaken, Overridden, Refused, Registrant, RegistrationSnapshot, Rule,
        Seating, SectionListing, Wait, Window,
    },
    schedule::place_in_words,
};

/// What a cancellation writes, and its preview.
#[derive(Default)]
#[non_exhaustive]
pub struct CancellationPlan {
    /// The section, and the parts that are cancelled along.
    pub closed: Vec<Id>,
    /// Each student, with their enrollment in its new sections.
    pub moved: Vec<(Id, CourseTaken)>,
    /// For each of those, the rules that it breaks.
    pub overridden: Vec<Vec<Overridden>>,
    pub dropped: Vec<Id>,
    pub ended_waits: Vec<Id>,
    /// Stored waits, with their new sections.
    pub moved_waits: Vec<Wait>,
    /// Each student, with a new wait that goes ahead of all others.
    pub first_in_line: Vec<(Id, Wait)>,
    /// Without the waitlists' moves and the fingerprint, which only the write can tell.
    pub preview: CancellationPreview,
    move_to: Option<Id>,
}

/// A main section and the parts that are taken with it.
type Combination = (Id, Vec<Id>);

impl CancellationPlan {
    /// Closes `section` in the snapshot, which has all the sections of its course and term. The inner
    /// error is a refusal by the rules.
    pub fn close(
        snapshot: &mut RegistrationSnapshot,
        section: Id,
        move_to: Option<Id>,
    ) -> Result<Result<Self, Refused>, Error> {
        let own = snapshot.offer(section).ok_or(Error::NotFound)?;
        let target = move_to.map(|id| target_for(snapshot, own, id)).transpose()?;
        if let Some(target) = target.filter(|target| target.is_cancelled) {
            let detail = format!("{} is cancelled, and takes nobody.", target.name());
            return Ok(Err(Refused { section: target.id(), rule: Rule::Cancelled, detail }));
        }
        let is_gone = |main: &Id| {
            *main == section || snapshot.offer(*main).is_none_or(|one| one.is_cancelled)
        };
        let is_orphan = |part: &&SectionListing| {
            !part.is_cancelled
                && part.goes_with.contains(&section)
                && part.goes_with.iter().all(is_gone)
        };
        let along = Vec::from_iter(snapshot.offers().iter().filter(is_orphan));
        let link = |part: &&SectionListing| Link { id: part.id(), name: Name::plain(part.name()) };
        let preview = CancellationPreview {
            section: own.name(),
            move_to: target.map(SectionListing::name),
            along: along.iter().map(link).collect(),
            ..CancellationPreview::default()
        };
        let closing = Vec::from_iter([own].into_iter().chain(along).cloned());
        let closed = closing.iter().map(SectionListing::id).collect();
        for listing in closing {
            snapshot.put(SectionListing { is_cancelled: true, ..listing });
        }
        Ok(Ok(Self { closed, preview, move_to, ..Self::default() }))
    }

    /// `enrollments` are those in the closed sections, and `waits` all of the course and term, both
    /// earliest first. `seating` has their students.
    pub fn displace(
        &mut self,
        seating: &mut Seating,
        enrollments: &[Enrollment],
        waits: &[WaitlistEntry],
        admission: &Admission,
    ) {
        let Seating { snapshot, students, .. } = seating;
        for enrollment in enrollments {
            if let Some(student) = students.get_mut(&enrollment.student) {
                self.displace_student(snapshot, student, enrollment, admission);
            }
        }
        for wait in waits {
            if let Some(student) = students.get(&wait.student) {
                self.displace_wait(snapshot, student, wait, waits);
            }
        }
    }

    fn displace_student(
        &mut self,
        snapshot: &mut RegistrationSnapshot,
        student: &mut Registrant,
        enrollment: &Enrollment,
        admission: &Admission,
    ) -> Option<()> {
        if enrollment.grade.is_some() {
            self.preview.students.push(told(snapshot, student, Fate::Stays, None, Vec::new()));
            return Some(());
        }
        let at = student.taken.iter().position(|taken| taken.id == Some(enrollment.id))?;
        let unmet_before = unmet(snapshot, student);
        let old = snapshot.leave(student, at);
        let ways = self.combinations(snapshot, old.section?, &old.linked_sections);
        let tried = ways.into_iter().map(|(main, linked_sections)| {
            let new = CourseTaken { section: Some(main), linked_sections, ..old.clone() };
            let mut refusals = snapshot.refusals_of_change(student, Some(&old), &new);
            // The student has the course already, and it is the office that moves them.
            refusals.retain(|refused| {
                !matches!(refused.rule, Rule::Prerequisite | Rule::Credits | Rule::Consent)
            });
            (fate_of(snapshot, main, &refusals, admission), refusals, new)
        });
        let best = tried.min_by_key(|(fate, refusals, _)| (*fate as u8, refusals.len()));
        let (fate, refusals, new) = match best {
            Some((fate, refusals, new)) => (fate, refusals, Some(new)),
            None => (Fate::Dropped, self.lacking_part(snapshot, &old), None),
        };
        let new = new.filter(|_| fate != Fate::Dropped);
        let way = new.as_ref().and_then(|new| Some((new.section?, new.linked_sections.clone())));
        let overridden = admission.sift(&mut refusals.clone());
        let mut displaced = told(snapshot, student, fate, way.clone(), refusals);
        if fate != Fate::Moved {
            displaced.unmet = unmet(snapshot, student);
            displaced.unmet.retain(|refused| !unmet_before.contains(refused));
        }
        self.preview.students.push(displaced);
        let id = student.student.id;
        if let Some(new) = new.filter(|_| fate == Fate::Moved) {
            snapshot.enter(student, new.clone());
            self.moved.push((id, new));
            self.overridden.push(overridden);
            return Some(());
        }
        self.dropped.push(enrollment.id);
        let (main, parts) = way?;
        let credits = snapshot.offer(main)?.max_credits.map(|_| old.credits);
        self.first_in_line.push((id, Wait { credits, ..Wait::new(main, parts) }));
        Some(())
    }

    /// A wait keeps its time, and so its turn among those who wait for the new section.
    fn displace_wait(
        &mut self,
        snapshot: &RegistrationSnapshot,
        student: &Registrant,
        wait: &WaitlistEntry,
        all: &[WaitlistEntry],
    ) {
        let is_first_in_line = |first_in_line: &[(Id, Wait)], main| {
            first_in_line.iter().any(|(id, new)| (*id, new.section) == (wait.student, main))
        };
        let mut parts = wait.linked_sections.iter().chain([&wait.section]);
        if !parts.any(|part| self.closed.contains(part)) {
            let is_replaced = is_first_in_line(&self.first_in_line, wait.section);
            self.ended_waits.extend(is_replaced.then_some(wait.id));
            return;
        }
        let clashes =
            |parts: &[Id]| parts.iter().any(|id| snapshot.clash_of(student, *id).is_some());
        let is_new = |(main, parts): &Combination| {
            let is_twin = |other: &WaitlistEntry| {
                other.id != wait.id && (other.student, other.section) == (wait.student, *main)
            };
            !(parts.iter().chain([main]).all(|part| student.is_in(*part))
                || all.iter().any(is_twin)
                || is_first_in_line(&self.first_in_line, *main))
        };
        let ways = self.combinations(snapshot, wait.section, &wait.linked_sections);
        let way = ways.into_iter().min_by_key(|(_, parts)| clashes(parts)).filter(is_new);
        let fate = if way.is_some() { Fate::Moved } else { Fate::Dropped };
        self.preview.queue.push(told(snapshot, student, fate, way.clone(), Vec::new()));
        match way {
            Some((main, parts)) => {
                self.moved_waits.push(Wait { id: Some(wait.id), ..Wait::new(main, parts) });
            }
            None => self.ended_waits.push(wait.id),
        }
    }

    /// What someone who has `main` and `parts` can have instead, with the parts that they have first.
    /// For a cancelled lab there is only the one that the office chose, and no lab is needed once
    /// none is offered.
    fn combinations(
        &self,
        snapshot: &RegistrationSnapshot,
        main: Id,
        parts: &[Id],
    ) -> Vec<Combination> {
        let (main, lost) = match self.closed.first() {
            Some(first) if *first == main => (self.move_to, None),
            _ if self.closed.contains(&main) => (None, None),
            first => (Some(main), first.and_then(|first| snapshot.offer(*first))),
        };
        let Some(main) = main else { return Vec::new() };
        let mut ways = vec![Vec::new()];
        for (component, mut offered) in snapshot.parts_offered_with(main) {
            if lost.is_some_and(|lost| lost.component == component) {
                offered.retain(|part| Some(*part) == self.move_to);
            }
            offered.sort_by_key(|part| !parts.contains(part));
            let longer = |way: &Vec<Id>| {
                Vec::from_iter(offered.iter().map(|part| [&way[..], &[*part]].concat()))
            };
            ways = ways.iter().flat_map(longer).collect();
        }
        ways.into_iter().map(|parts| (main, parts)).collect()
    }

    /// Why a student whose lab is cancelled cannot keep the lecture.
    fn lacking_part(&self, snapshot: &RegistrationSnapshot, old: &CourseTaken) -> Vec<Refused> {
        let refusal = || {
            let main = snapshot.offer(old.section?).filter(|main| !main.is_cancelled)?;
            let part = snapshot.offer(*self.closed.first()?)?.component.as_str();
            let detail = match &self.preview.move_to {
                Some(target) => format!("{target} does not go with {}.", main.name()),
                None => format!("{} cannot be taken without a {part}.", main.name()),
            };
            Some(Refused { section: main.id(), rule: Rule::Component, detail })
        };
        refusal().into_iter().collect()
    }
}

impl RegistrationSnapshot {
    /// The sections that could take the students of `section`.
    pub fn replacements_for(&self, section: Id) -> Vec<&SectionListing> {
        let Some(own) = self.offer(section) else { return Vec::new() };
        let fits = |other: &&SectionListing| !other.is_cancelled && can_replace(other, own);
        self.offers().iter().filter(fits).collect()
    }
}

fn can_replace(other: &SectionListing, own: &SectionListing) -> bool {
    other.id() != own.id()
        && (other.course, other.term, other.component) == (own.course, own.term, own.component)
}

fn target_for<'a>(
    snapshot: &'a RegistrationSnapshot,
    own: &SectionListing,
    target: Id,
) -> Result<&'a SectionListing, Error> {
    let why = match snapshot.offer(target) {
        Some(other) if can_replace(other, own) => return Ok(other),
        Some(other) => format!(
            "The students of {} cannot move to {}. Choose another section of the same course, term and component.",
            own.name(),
            other.name()
        ),
        None => format!("There is no section {target}. It may have been deleted."),
    };
    Err(Error::BadRequest(why))
}

/// A student who only lacks a seat, or has a hold to settle, waits for as long as the waitlist moves.
fn fate_of(
    snapshot: &RegistrationSnapshot,
    main: Id,
    refusals: &[Refused],
    admission: &Admission,
) -> Fate {
    let mut standing = refusals.to_vec();
    admission.sift(&mut standing);
    let may_pass = |refused: &Refused| matches!(refused.rule, Rule::Full | Rule::Hold);
    if standing.is_empty() {
        Fate::Moved
    } else if standing.iter().all(may_pass) && snapshot.window_of(main) != Window::Closed {
        Fate::Waits
    } else {
        Fate::Dropped
    }
}

/// The prerequisites that a student lacks for the sections that they are in.
fn unmet(snapshot: &RegistrationSnapshot, student: &Registrant) -> Vec<Refused> {
    let under_way = student.taken.iter().filter(|taken| taken.grade.is_none());
    under_way.filter_map(|taken| snapshot.unmet_of(student, taken.section?)).collect()
}

fn told(
    snapshot: &RegistrationSnapshot,
    student: &Registrant,
    fate: Fate,
    way: Option<Combination>,
    refusals: Vec<Refused>,
) -> Displaced {
    let sections = way.map(|(main, parts)| [vec![main], parts].concat()).unwrap_or_default();
    let listings = Vec::from_iter(sections.iter().filter_map(|id| snapshot.offer(*id)));
    let codes = listings.iter().map(|listing| &*listing.code);
    let place =
        listings.first().map(|main| place_in_words(&main.number, codes)).unwrap_or_default();
    Displaced {
        student: student.student.clone(),
        fate,
        sections,
        place,
        refusals,
        ended_waits: Vec::new(),
        unmet: Vec::new(),
    }
}
