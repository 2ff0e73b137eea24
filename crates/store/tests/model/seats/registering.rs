//! Registrations, by students and by the office, each held to what the oracle makes of it.

use registrar_domain::{
    Credits, Id, Kind, Role,
    registration::{Registered, RegistrationAction as Action, RegistrationRequest},
};
use registrar_store::{Actor, NewAccount, Store, new_key};

use super::{
    game::{Game, STUDENT},
    oracle::{Pick, Rules, State, Wish},
};

const BEYOND_OVERRIDE: [&str; 3] = ["duplicate", "graded", "cancelled"];

impl Game<'_> {
    /// Gives what there is before the waitlists are served.
    pub async fn register(&mut self) -> Option<State> {
        let (student, wishes) = match self.random.u8(..20) {
            0..9 => self.draw_new_courses()?,
            9..11 => self.draw_second_choice()?,
            11..14 => self.draw_switch()?,
            14..16 => self.draw_other_part()?,
            16 => {
                let seat = self.any_seat(|_| true)?;
                (seat.student, vec![Wish::Withdraw(seat.main()?)])
            }
            _ => self.draw_drop()?,
        };
        let is_in_person = self.random.u8(..5) < 2;
        let store = if is_in_person { self.as_student(student).await } else { self.office() };
        Some(self.submit(&store, student, &wishes, is_in_person).await)
    }

    /// Adds more full sections than anyone may wait for. They would slow down every later step.
    pub async fn wait_for_too_many(&mut self) {
        let topics = "number=X 1&title=T&credits=1&department=1&repeatable=Yes";
        let (course, mut wishes) = (self.store.add(Kind::Courses, topics).await.id, Vec::new());
        for code in 0..21 {
            let fields = format!("course={course}&term=2&code=S{code}&capacity=0");
            let section = self.store.add(Kind::Sections, &fields).await.id;
            wishes.push(Wish::Wait(Pick::new(section, []), None));
        }
        let student = self.store.add(Kind::Students, STUDENT).await.id;
        self.state = self.read_if_written().await;
        for wishes in [&wishes[..], &wishes[..20], &wishes[19..20], &wishes[20..]] {
            self.begin();
            let expected = self.submit(&self.store.clone(), student, wishes, false).await;
            self.verify(Some(expected)).await;
        }
    }

    /// Time can make someone eligible, with no write to serve the queue. So can outside SQL, which
    /// takes less patience.
    pub async fn come_after_a_seat_fell_free(&mut self) -> Option<State> {
        let (student, main) =
            (self.any(Kind::Students)?.id, self.one_of(self.state.queue.clone())?.pick.main);
        let pick = self.one_of(self.state.catalogue.combinations(main))?;
        if self.state.seat_in(student, main).is_some() {
            return None;
        }
        println!("a seat falls free in {main}");
        let grow = format!("UPDATE sections SET capacity = capacity + 1 WHERE id = {main}");
        self.database.outsider().await.run(&grow).await.unwrap();
        self.state = State::read(&self.store).await;
        self.step.has_used_outside_sql = true;
        let served = self.state.settle();
        self.coverage.note_if("the queue goes before a newcomer", !served.is_empty());
        let wishes = [Wish::Add(pick, None)];
        let after = self.submit(&self.store.clone(), student, &wishes, false).await;
        self.store.serve_waitlists().await.unwrap();
        Some(after)
    }

    async fn submit(
        &mut self,
        store: &Store,
        student: Id,
        wishes: &[Wish],
        is_in_person: bool,
    ) -> State {
        println!("student {student} asks, in person: {is_in_person}, for {wishes:?}");
        let (after, mut broken) = self.state.decide(student, wishes, is_in_person);
        if self.step.is_overriding {
            self.coverage.note_if("an override", !broken.is_empty());
            broken.retain(|rule| BEYOND_OVERRIDE.contains(rule));
        }
        let refused: Rules =
            match store.submit_registration(student, request(wishes)).await.unwrap() {
                Registered::Refused(all) => all.iter().map(|one| one.rule.as_str()).collect(),
                _ => Rules::new(),
            };
        // A duplicate or a missing part leaves open what else there is to refuse.
        if broken.contains("duplicate") || broken.contains("component") {
            let is_duplicate = refused.contains("duplicate") && broken.contains("duplicate");
            let is_part = !refused.is_empty() && refused.is_subset(&broken);
            assert!(is_duplicate || is_part, "{refused:?}, {broken:?}");
        } else {
            assert_eq!(refused, broken);
        }
        if refused.is_empty() {
            self.coverage.note_granted(&self.state, student, wishes, is_in_person);
            return after;
        }
        refused.into_iter().for_each(|rule| self.coverage.note(rule));
        self.state.clone()
    }

    /// One course, or two, which may need each other.
    fn draw_new_courses(&mut self) -> Option<(Id, Vec<Wish>)> {
        let permit = self.any(Kind::Permits).filter(|_| self.random.u8(..4) == 0);
        let permitted = permit.and_then(|permit| {
            let [student, section] = ["student", "section"].map(|key| permit.values.of(key).id());
            student.zip(section).filter(|(_, id)| self.state.catalogue.stands_alone(*id))
        });
        let (student, main) =
            permitted.or(Some((self.any(Kind::Students)?.id, self.any_main()?)))?;
        let mut wishes = vec![self.draw_entry(student, main)?];
        let catalogue = self.state.catalogue.clone();
        let (course, needs) = (catalogue.sections[&main].course, catalogue.needs());
        let is_random = self.random.u8(..6) == 0;
        let second = self.any_such(Kind::Sections, |section| {
            let other = catalogue.sections[&section.id].course;
            catalogue.stands_alone(section.id)
                && other != course
                && (is_random || needs.contains(&(course, other)))
        });
        if let Some(second) = second.filter(|_| is_random || self.random.bool()) {
            wishes.push(self.draw_entry(student, second.id)?);
        }
        Some((student, wishes))
    }

    fn draw_entry(&mut self, student: Id, main: Id) -> Option<Wish> {
        let own = self.state.seat_in(student, main).and_then(|seat| seat.pick.clone());
        let is_first_time = own.is_none() && self.state.wait_for(student, main).is_none();
        let pick = own.or_else(|| self.any_pick(main))?;
        let range = self.state.catalogue.credit_range(self.state.section(main).course);
        let credits = self.pick(&[None, Some(200), Some(300), Some(400)]);
        let credits = credits.filter(|_| is_first_time && range.start() < range.end());
        Some(if self.random.u8(..5) < 2 {
            Wish::Add(pick, credits)
        } else {
            Wish::Wait(pick, credits)
        })
    }

    /// Someone who waits also waits for another section of that course.
    fn draw_second_choice(&mut self) -> Option<(Id, Vec<Wish>)> {
        let wait = self.one_of(self.state.queue.clone())?;
        let main = self.any_other_main(wait.pick.main)?;
        let pick =
            self.any_pick(main).filter(|_| self.state.seat_in(wait.student, main).is_none())?;
        Some((wait.student, vec![Wish::Wait(pick, None)]))
    }

    fn any_other_main(&mut self, main: Id) -> Option<Id> {
        let catalogue = self.state.catalogue.clone();
        let others = catalogue.siblings(main).map(|other| other.id);
        self.one_of(others.filter(|id| catalogue.stands_alone(*id) && *id != main))
    }

    fn draw_switch(&mut self) -> Option<(Id, Vec<Wish>)> {
        let seat = self.any_seat(|seat| seat.grade.is_empty())?;
        let main = self.any_other_main(seat.main()?)?;
        let entry = self.draw_entry(seat.student, main)?;
        let stays = matches!(entry, Wish::Wait(..)) && self.random.u8(..4) > 0;
        let drop = (!stays).then_some(Wish::Drop(seat.main()?));
        Some((seat.student, [entry].into_iter().chain(drop).collect()))
    }

    /// Another lab or discussion, beside the main section that they have.
    fn draw_other_part(&mut self) -> Option<(Id, Vec<Wish>)> {
        let catalogue = self.state.catalogue.clone();
        let parts_of = |main: Id| {
            catalogue
                .siblings(main)
                .filter(|part| !catalogue.stands_alone(part.id))
                .collect::<Vec<_>>()
        };
        let seat = self.any_seat(|seat| {
            let has_parts = |main| catalogue.stands_alone(main) && !parts_of(main).is_empty();
            seat.grade.is_empty() && seat.main().is_some_and(has_parts)
        })?;
        let (held, main) = (seat.pick.clone()?, seat.main()?);
        let (own, others): (Vec<_>, Vec<_>) =
            parts_of(main).into_iter().partition(|part| held.parts.contains(&part.id));
        let wish = match self.one_of(others).filter(|_| self.random.u8(..6) > 0) {
            None => Wish::Swap { main, old: Some(self.one_of(own)?.id), new: None },
            Some(new) => {
                let old =
                    own.iter().find(|part| part.component == new.component).map(|part| part.id);
                match self.random.bool() {
                    true => Wish::Swap { main, old, new: Some(new.id) },
                    false => Wish::Wait(held.replacing(old, Some(new.id)), None),
                }
            }
        };
        Some((seat.student, vec![wish]))
    }

    /// Of a seat or a wait, perhaps for another course.
    fn draw_drop(&mut self) -> Option<(Id, Vec<Wish>)> {
        let kind = self.pick(&[Kind::Enrollments, Kind::Enrollments, Kind::Waits]);
        let record = self.any(kind)?;
        let (student, main) =
            (record.values.of("student").id()?, record.values.of("section").id()?);
        let (mut wishes, other) = (vec![Wish::Drop(main)], self.any_main()?);
        if self.random.u8(..4) == 0
            && self.state.section(other).course != self.state.section(main).course
        {
            wishes.push(self.draw_entry(student, other)?);
        }
        Some((student, wishes))
    }

    /// A merge moves an account to another student, so each is asked whose it is.
    async fn as_student(&mut self, student: Id) -> Store {
        for store in &self.in_person {
            if store.own_student().await.unwrap() == Some(student) {
                return store.clone();
            }
        }
        let name = &format!("student{}", self.in_person.len());
        let person = &self.state.catalogue.text(Kind::Students, student, "number");
        let new = NewAccount { name, role: Role::Student, person, password: None, email: "" };
        self.store.add_new_account(new).await.unwrap();
        let store =
            self.store.acting_as(Actor::User(self.store.account_named(name).await.unwrap()));
        self.in_person.push(store.clone());
        store
    }
}

fn request(wishes: &[Wish]) -> RegistrationRequest {
    let mut request = RegistrationRequest::new(new_key(), Vec::new());
    for wish in wishes {
        let lines = |ids: &[Id], action| Vec::from_iter(ids.iter().map(|id| (*id, action)));
        request.wishes.extend(match wish {
            Wish::Drop(main) => lines(&[*main], Action::Drop),
            Wish::Withdraw(main) => lines(&[*main], Action::Withdraw),
            Wish::Add(pick, _) => lines(&pick.sections(), Action::Add),
            Wish::Wait(pick, _) => lines(&pick.sections(), Action::Wait),
            Wish::Swap { old, new, .. } => {
                [lines(new.as_slice(), Action::Add), lines(old.as_slice(), Action::Drop)].concat()
            }
        });
        if let Wish::Add(pick, Some(credits)) | Wish::Wait(pick, Some(credits)) = wish {
            request.set_credits(pick.main, Some(Credits(*credits)));
        }
    }
    request
}
