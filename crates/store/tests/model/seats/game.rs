//! A small college whose few seats are much in demand, and what is known of it between two steps.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use registrar_domain::{BatchId, Error, Id, Kind, Params, Record};
use registrar_store::{Settings, Store, StoreError, testing::TestDatabase};

use super::{
    changes::{EARLY_FOR_JUNIORS, MEETINGS},
    coverage::Coverage,
    oracle::{CLASS_LEVELS, Pick, Seat, State},
};

pub const STUDENT: &str = "last_name=Li&first_name=A&enrollment_date=2020-01-01";

/// The first has labs and a discussion, the second a range of credits, the fourth topics, and the fifth
/// only labs. The sixth has no sections, and is what students have grades in at first.
const COURSES: [&str; 6] = [
    "credits=3",
    "credits=1&max_credits=3",
    "credits=3",
    "credits=3&repeatable=Yes",
    "credits=1",
    "credits=3",
];
const SECTIONS: [&str; 14] = [
    "course=1&term=1&code=A",
    "course=1&term=1&code=B",
    "course=1&term=1&code=L1&component=lab",
    "course=1&term=1&code=L2&component=lab&goes_with=1",
    "course=1&term=1&code=D1&component=discussion&goes_with=2",
    "course=2&term=1&code=A&cross_list=X&cross_list_capacity=2",
    "course=2&term=1&code=B&needs_consent=Yes",
    "course=3&term=1&code=A&cross_list=X&cross_list_capacity=3",
    "course=4&term=1&code=A&title=Owls&meetings=T 13:00-14:00&end_date=2997-03-12",
    "course=4&term=1&code=B&title=Bats&meetings=T 13:00-14:00&start_date=2997-03-13",
    "course=5&term=1&code=L1&component=lab",
    "course=2&term=2&code=A&cross_list=X&cross_list_capacity=1",
    "course=3&term=2&code=A",
    "course=4&term=2&code=A",
];

pub struct Game<'a> {
    pub random: Rng,
    pub database: TestDatabase,
    pub store: Store,
    /// As the last step left it.
    pub state: State,
    pub last: BatchId,
    pub coverage: &'a mut Coverage,
    pub step: Step,
    /// What there was before each batch, by the first batch of its step.
    pub earlier: BTreeMap<BatchId, State>,
    /// Each course, with each that it was ever said to need.
    pub needed: BTreeSet<(Id, Id)>,
    /// Handles that act for students' accounts.
    pub in_person: Vec<Store>,
}

/// What the checks must know of the step under way.
#[derive(Default)]
pub struct Step {
    pub is_overriding: bool,
    /// The batch that it takes back.
    pub reversed: Option<BatchId>,
    /// It moves students within their courses.
    pub is_cancelling: bool,
    pub sets_prerequisites: bool,
    pub has_used_outside_sql: bool,
    /// As the coverage names it. It counts if it changes anything.
    pub entry_point: Option<&'static str>,
}

/// A refusal in words is an answer like any other.
pub fn answered<T>(result: Result<T, StoreError>) -> Option<T> {
    match result {
        Ok(answer) => Some(answer),
        Err(StoreError::Told(Error::Refused(_) | Error::NotFound)) => None,
        Err(error) => panic!("{error:?}"),
    }
}

/// Chance alone would take too long to bring each of these about.
async fn put_rules_in_force(store: &Store) {
    for (grade, student) in ["A", "A", "C", "C", "D", "P"].into_iter().zip(1..) {
        store
            .add(Kind::Enrollments, &format!("student={student}&course=6&term=2&grade={grade}"))
            .await;
    }
    for student in [1, 3, 5, 7] {
        store.add(Kind::Permits, &format!("student={student}&section=7")).await;
    }
    let changes = [
        (Kind::Courses, 3, "prerequisites=C 6 with C or C 1 concurrently"),
        (Kind::Courses, 5, "prerequisites=Junior standing"),
        (Kind::Students, 8, "hold=Fees"),
        (Kind::Terms, 2, EARLY_FOR_JUNIORS),
    ];
    for (kind, id, fields) in changes {
        store.change(&store.get(kind, Id(id)).await.unwrap(), fields).await;
    }
}

async fn last_batch(store: &Store) -> BatchId {
    store.activity(&Params::parse("size=1")).await.unwrap().changes[0].batch
}

impl<'a> Game<'a> {
    pub async fn new(seed: u64, database: TestDatabase, coverage: &'a mut Coverage) -> Self {
        let (mut random, store) = (Rng::with_seed(seed), database.open(Settings::default()).await);
        let levels = CLASS_LEVELS.map(|(name, credits)| format!("{name} {credits}"));
        store.set("class_levels", &levels.join("; ")).await;
        store.add(Kind::Departments, "name=Arts&budget=1&start_date=2000-01-01").await;
        for year in [2997, 2998] {
            let dates = format!("start_date={year}-01-01&end_date={year}-06-01");
            let term = format!("name={year}&{dates}&registration_closes=2990-01-01 00:00");
            store.add(Kind::Terms, &term).await;
        }
        for (more, number) in COURSES.iter().zip(1..) {
            store
                .add(Kind::Courses, &format!("number=C {number}&title=T&department=1&{more}"))
                .await;
        }
        for section in SECTIONS {
            let mut fields = format!("{section}&capacity={}", random.u8(1..3));
            if !section.contains("meetings") && random.u8(..3) == 0 {
                fields += &format!("&meetings={}", random.choice(MEETINGS).unwrap());
            }
            store.add(Kind::Sections, &fields).await;
        }
        for _ in 0..8 {
            store.add(Kind::Students, STUDENT).await;
        }
        put_rules_in_force(&store).await;
        let state = State::read(&store).await;
        Self {
            needed: state.catalogue.needs(),
            state,
            last: last_batch(&store).await,
            random,
            database,
            store,
            coverage,
            step: Step::default(),
            earlier: BTreeMap::new(),
            in_person: Vec::new(),
        }
    }

    pub fn begin(&mut self) {
        println!("after {:?}", self.last);
        self.earlier.insert(BatchId(self.last.0 + 1), self.state.clone());
        self.step = Step::default();
    }

    /// Reading takes most of the game's time, and many steps are refused and leave nothing in the log.
    pub async fn read_if_written(&mut self) -> State {
        let earlier = std::mem::replace(&mut self.last, last_batch(&self.store).await);
        if earlier == self.last && !self.step.has_used_outside_sql {
            return self.state.clone();
        }
        State::read(&self.store).await
    }

    /// Now and then it gives a reason to override the rules.
    pub fn office(&mut self) -> Store {
        self.step.is_overriding = self.random.u8(..10) == 0;
        if self.step.is_overriding {
            println!("overriding");
        }
        self.store.overriding(if self.step.is_overriding { "Because" } else { "" })
    }

    pub fn pick<T: Clone>(&mut self, among: &[T]) -> T {
        self.random.choice(among).unwrap().clone()
    }

    pub fn one_of<T>(&mut self, among: impl IntoIterator<Item = T>) -> Option<T> {
        self.random.choice(Vec::from_iter(among))
    }

    pub fn any(&mut self, kind: Kind) -> Option<Record> {
        self.any_such(kind, |_| true)
    }

    pub fn any_such(&mut self, kind: Kind, is_wanted: impl Fn(&Record) -> bool) -> Option<Record> {
        let catalogue = self.state.catalogue.clone();
        self.one_of(catalogue.all(kind).filter(|one| is_wanted(one))).cloned()
    }

    /// One that can be an enrollment's section.
    pub fn any_main(&mut self) -> Option<Id> {
        let catalogue = self.state.catalogue.clone();
        Some(self.any_such(Kind::Sections, |section| catalogue.stands_alone(section.id))?.id)
    }

    /// Mostly a whole combination. Otherwise a part may be missing, cancelled or for another section.
    pub fn any_pick(&mut self, main: Id) -> Option<Pick> {
        let catalogue = self.state.catalogue.clone();
        if self.random.u8(..6) > 0 || !catalogue.sections[&main].is_main() {
            return self.one_of(catalogue.combinations(main));
        }
        let parts = ["lab", "discussion"].map(|component| {
            let all = catalogue.siblings(main).filter(|part| part.component == component);
            self.one_of(all.map(|part| Some(part.id)).chain([None])).flatten()
        });
        Some(Pick::new(main, parts.into_iter().flatten()))
    }

    /// Among those that hold a seat.
    pub fn any_seat(&mut self, is_wanted: impl Fn(&Seat) -> bool) -> Option<Seat> {
        let mut seats = self.state.seats.clone();
        seats.retain(|seat| !seat.held().is_empty() && is_wanted(seat));
        self.one_of(seats)
    }
}
