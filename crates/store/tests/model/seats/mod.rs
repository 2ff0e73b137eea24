//! No seat is given twice, and none stays empty while someone who may take it waits: after any write.

mod oracle;

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use oracle::{MEETINGS, State};
use registrar_domain::{
    registration::{Registered, RegistrationAction, Request},
    *,
};
use registrar_store::{
    MergeRequest, Store, StoreError, new_key,
    testing::{TestDatabase, input},
};

const STEPS: usize = 150;
const STUDENT: &str = "last_name=Li&first_name=A&enrollment_date=2020-01-01";

struct Game {
    random: Rng,
    store: Store,
    state: State,
    /// What there was before each batch, by the first batch of its step.
    earlier: BTreeMap<BatchId, State>,
    /// The batch that this step takes back.
    reversed: Option<BatchId>,
    /// Each course, with each that it was ever said to need.
    needed: BTreeSet<(Id, Id)>,
}

#[tokio::test(flavor = "multi_thread")]
async fn seats_and_waitlists_agree_with_the_oracle_after_every_step() {
    let mut seated_from_waitlists = 0;
    for seed in crate::seeds() {
        let database = TestDatabase::new().await;
        let mut game = Game::new(seed, crate::world::open(&database).await).await;
        for _ in 0..STEPS {
            game.step().await;
        }
        game.store.assert_sound().await;
        seated_from_waitlists += game
            .store
            .activity(&Params::parse("who=the waitlist&kind=enrollments"))
            .await
            .unwrap()
            .changes
            .len();
    }
    assert!(seated_from_waitlists > 0);
}

/// A refusal in words is an answer like any other.
fn answered<T>(result: Result<T, StoreError>) {
    assert!(
        matches!(
            result.as_ref().err(),
            None | Some(StoreError::Told(Error::Refused(_) | Error::NotFound))
        ),
        "{:?}",
        result.err()
    );
}

impl Game {
    async fn new(seed: u64, store: Store) -> Self {
        store.add(Kind::Departments, "name=Arts&budget=1&start_date=2000-01-01").await;
        for year in [2998, 2999] {
            store.add(Kind::Terms, &format!("name={year}&start_date={year}-01-01&end_date={year}-06-01&registration_closes=2990-01-01 00:00")).await;
        }
        for number in 1..=4 {
            store
                .add(Kind::Courses, &format!("number=C {number}&title=T&credits=3&department=1"))
                .await;
        }
        let mut game = Self {
            random: Rng::with_seed(seed),
            state: State::read(&store).await,
            store,
            earlier: BTreeMap::new(),
            reversed: None,
            needed: BTreeSet::new(),
        };
        for (course, term, code) in
            [(1, 1, "A"), (1, 1, "B"), (2, 1, "A"), (3, 1, "A"), (2, 2, "A"), (4, 2, "A")]
        {
            let (meetings, capacity) = (game.pick(&MEETINGS).0, game.random.u8(1..3));
            game.store.add(Kind::Sections, &format!("course={course}&term={term}&code={code}&meetings={meetings}&capacity={capacity}")).await;
        }
        for _ in 0..8 {
            game.store.add(Kind::Students, STUDENT).await;
        }
        game.state = State::read(&game.store).await;
        game
    }

    fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        *self.random.choice(among).unwrap()
    }

    fn any(&mut self, kind: Kind) -> Option<Record> {
        self.random
            .choice(Vec::from_iter(
                self.state.records.values().filter(|record| record.kind == kind),
            ))
            .cloned()
    }

    async fn step(&mut self) {
        let (is_overriding, mut expected) = (self.random.u8(..12) == 0, None);
        let store = self.store.overriding(if is_overriding { "Because" } else { "" });
        let last = store.activity(&Params::parse("size=1")).await.unwrap().changes[0].batch;
        self.earlier.insert(BatchId(last.0 + 1), self.state.clone());
        match self.random.u8(..20) {
            0..10 => expected = self.register(&store, is_overriding).await,
            10..14 => expected = self.change().await,
            _ => drop(self.other_entry_point(&store).await),
        }
        let (before, now) = (self.state.clone(), State::read(&self.store).await);
        // What is taken back may break the rules that it broke then.
        let then = self.reversed.take().and_then(|batch| self.earlier.range(..=batch).next_back());
        let then = then.map(|(_, state)| state);
        assert!(now.needs().is_subset(&self.needed), "a course needs a stranger");
        if let Some(mut expected) = expected {
            expected.settle();
            assert_eq!((&now.seats, &now.queue), (&expected.seats, &expected.queue));
        }
        assert_eq!(now.clone().settle(), 0, "a seat is empty, and someone who may take it waits");
        for section in now.records.values().filter(|record| record.kind == Kind::Sections) {
            let count = now.count(section.id);
            let had = before.count(section.id).max(then.map_or(0, |then| then.count(section.id)));
            assert!(
                is_overriding || count <= now.capacity(section.id).max(had),
                "a seat was given twice"
            );
            assert_eq!(section.values.of("enrolled").to_string(), count.to_string());
        }
        for seat in now.seats.iter().filter(|seat| seat.section.is_some()) {
            let of_section = now.seat(seat.student, seat.section.unwrap());
            assert_eq!((seat.course, seat.term), (of_section.course, of_section.term));
            assert!(!now.queue.contains(&(seat.student, seat.section.unwrap())));
            if !is_overriding
                && before
                    .seats
                    .iter()
                    .all(|old| (old.student, old.section) != (seat.student, seat.section))
            {
                let mut others = now.clone();
                others.seats.retain(|other| other != seat);
                let excused = then.map(|then| then.broken_by(seat)).unwrap_or_default();
                assert!(
                    others
                        .broken(seat)
                        .iter()
                        .all(|rule| *rule == "full" || excused.contains(rule)),
                    "{seat:?} came in against {:?}",
                    others.broken(seat)
                );
            }
        }
        self.state = now;
    }

    /// One wish, or a swap. Gives what there is before the waitlist is served.
    async fn register(&mut self, store: &Store, is_overriding: bool) -> Option<State> {
        let (student, section) = (self.any(Kind::Students)?.id, self.any(Kind::Sections)?.id);
        let (mut wishes, mut after, mut broken) = (Vec::new(), self.state.clone(), Vec::new());
        let held = after
            .seats
            .iter()
            .filter(|seat| seat.student == student)
            .filter_map(|seat| seat.section);
        let waited =
            after.queue.iter().filter(|(who, _)| *who == student).map(|(_, section)| *section);
        let own =
            self.random.choice(Vec::from_iter(held.chain(waited).filter(|own| *own != section)));
        if let Some(dropped) = own.filter(|_| self.random.u8(..5) < 2) {
            wishes.push((dropped, RegistrationAction::Drop));
            after.seats.retain(|seat| *seat != self.state.seat(student, dropped));
            after.queue.retain(|wait| *wait != (student, dropped));
            broken.extend(
                after
                    .seats
                    .iter()
                    .any(|seat| (seat.student, seat.section) == (student, Some(dropped)))
                    .then_some("graded"),
            );
        }
        let (wish, new) = (
            self.pick(&[
                RegistrationAction::Add,
                RegistrationAction::Wait,
                RegistrationAction::Wait,
            ]),
            after.seat(student, section),
        );
        if wishes.is_empty() || self.random.bool() {
            wishes.insert(0, (section, wish));
            if wish == RegistrationAction::Add
                || after
                    .seats
                    .iter()
                    .any(|seat| (seat.student, seat.section) == (student, Some(section)))
            {
                broken.extend(after.broken(&new));
                after.enter(new);
            } else if !after.promote(student, section) && !after.queue.contains(&(student, section))
            {
                after.queue.push((student, section));
            }
        }
        broken.retain(|rule| !is_overriding || ["duplicate", "graded"].contains(rule));
        let refused =
            match store.register(student, Request { key: new_key(), wishes }).await.unwrap() {
                Registered::Refused(all) => {
                    Vec::from_iter(all.iter().map(|one| format!("{:?}", one.rule).to_lowercase()))
                }
                _ => Vec::new(),
            };
        assert_eq!(refused, broken);
        Some(if broken.is_empty() { after } else { self.state.clone() })
    }

    /// Of something that the rules look at.
    async fn change(&mut self) -> Option<State> {
        let meetings = MEETINGS.map(|(text, _)| text);
        let numbers = Vec::from_iter(
            (0..2).filter_map(|_| Some(self.any(Kind::Courses)?.values.of("number").to_string())),
        );
        let either = numbers.join(" or ");
        let choices: [(Kind, &str, &[&str]); 9] = [
            (Kind::Sections, "capacity", &["0", "1", "2", "3", ""]),
            (Kind::Sections, "capacity", &["2", "3", "4"]),
            (Kind::Sections, "meetings", &meetings),
            (Kind::Students, "hold", &["", "", "Fees"]),
            (Kind::Students, "status", &["active", "active", "on_leave"]),
            (Kind::Terms, "max_credits", &["", "3", "6"]),
            (
                Kind::Terms,
                "registration_closes",
                &["2990-01-01 00:00", "2990-01-01 00:00", "2001-01-01 00:00"],
            ),
            (Kind::Courses, "prerequisites", &["", "", numbers.first()?, &either]),
            (Kind::Enrollments, "grade", &["A", "F", ""]),
        ];
        let (kind, key, texts) = self.pick(&choices);
        let (record, text) = (self.any(kind)?, self.pick(texts));
        let Outcome::Saved(saved) =
            self.store.submit(vec![Edit::change(&record, [(key, Value::text(text))].into())]).await
        else {
            assert_eq!(key, "prerequisites");
            return None;
        };
        let mut after = self.state.clone();
        after.records.insert((kind, record.id), saved.records[0].record.clone());
        if key == "prerequisites" {
            self.needed.extend(after.needs());
        }
        let is_it = |seat: &&mut oracle::Seat| {
            [seat.student, seat.course, seat.term].map(Some)
                == ["student", "course", "term"].map(|key| record.values.of(key).id())
        };
        after.seats.iter_mut().filter(is_it).for_each(|seat| seat.grade = text.into());
        Some(after)
    }

    /// Whatever these come to, the promise holds afterwards.
    async fn other_entry_point(&mut self, store: &Store) -> Option<()> {
        let (student, section) = (self.any(Kind::Students)?, self.any(Kind::Sections)?);
        match self.random.u8(..12) {
            0 => {
                let kind = self.pick(&[Kind::Enrollments, Kind::Waits]);
                _ = store
                    .submit(vec![Edit::add(
                        kind,
                        input(kind, &format!("student={}&section={}", student.id, section.id)),
                    )])
                    .await;
            }
            1 => {
                let (key, id) = self.pick(&[("section", section.id), ("student", student.id)]);
                let rows = Vec::from_iter(
                    (0..self.random.u8(1..6)).filter_map(|_| Some(self.any(Kind::Enrollments)?.id)),
                );
                let bulk = Bulk {
                    kind: Kind::Enrollments,
                    selection: Selection::Rows(rows),
                    change: BulkChange::Set { key: key.into(), value: Value::link(id) },
                };
                store
                    .apply_bulk(
                        bulk.clone(),
                        store.preview_bulk(&bulk).await.unwrap().fingerprint,
                        new_key(),
                    )
                    .await
                    .unwrap();
            }
            2 | 3 => {
                let mut file = "student,course,term,section\n".to_owned();
                for _ in 0..7 {
                    let (student, section) = (self.any(Kind::Students)?, self.any(Kind::Sections)?);
                    let [course, term, code] =
                        ["course", "term", "code"].map(|key| section.values.of(key));
                    file += &format!("{},{course},{term},{code}\n", student.values.of("number"));
                }
                store
                    .imported(
                        Kind::Enrollments,
                        file,
                        ImportOptions { skip_faulty: true, ..Default::default() },
                    )
                    .await;
            }
            4 | 5 => {
                let kind = self.pick(&[
                    Kind::Enrollments,
                    Kind::Enrollments,
                    Kind::Enrollments,
                    Kind::Waits,
                    Kind::Students,
                    Kind::Sections,
                    Kind::Courses,
                ]);
                let records = vec![self.any(kind)?.base()];
                answered(
                    store
                        .delete(Deletion {
                            key: new_key(),
                            kind,
                            records,
                            shown: None,
                            with_grades: true,
                        })
                        .await,
                );
            }
            6..9 => {
                let log = store.activity(&Params::parse("size=15")).await.unwrap().changes;
                self.reversed = Some(self.random.choice(log)?.batch);
                answered(store.undo(self.reversed?).await);
            }
            9 => {
                self.reversed =
                    Some(self.random.choice(store.removals(None).await.unwrap().0)?.change.batch);
                answered(store.restore_deleted(self.reversed?, None).await);
            }
            10 => {
                let from = self.any(Kind::Students).filter(|other| other.id != student.id)?.id;
                answered(
                    store
                        .merge(MergeRequest {
                            key: new_key(),
                            kind: Kind::Students,
                            into: student.base(),
                            from,
                            choices: None,
                        })
                        .await,
                );
                store.add(Kind::Students, STUDENT).await;
            }
            _ if self.random.bool() => {
                let (one, other) = (self.any(Kind::Courses)?, self.any(Kind::Courses)?);
                store.change(&one, &format!("number=D {}", self.random.u32(..))).await;
                store
                    .change(
                        &store.reload(&other).await,
                        &format!("number={}", one.values.of("number")),
                    )
                    .await;
            }
            _ => answered(store.copy_sections(Id(1), Id(2), new_key()).await),
        }
        Some(())
    }
}
