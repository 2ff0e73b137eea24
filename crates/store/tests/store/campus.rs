//! A small college with a term that is open for registration, for the tests of sections.

use registrar_domain::{
    registration::{Registered, RegistrationAction, RegistrationRequest, Rule},
    *,
};
use registrar_store::{
    Actor, Store, new_key,
    testing::{PASSWORD, TestDatabase, input},
};

use crate::empty;

pub const OPEN: &str = "registration_opens=2020-01-01 09:00&registration_closes=2999-09-10 17:00";

pub struct Campus {
    pub database: TestDatabase,
    pub store: Store,
    pub term: Record,
}

impl Campus {
    /// With the courses `C 1` to `C 4`, of 3 credits each, and the students 1 to 6.
    pub async fn new() -> Self {
        let (database, store) = empty().await;
        store.add(Kind::Departments, "name=Arts&budget=1&start_date=2000-01-01").await;
        for number in 1..=4 {
            store
                .add(
                    Kind::Courses,
                    &format!("number=C {number}&title=Topic&credits=3&department=1"),
                )
                .await;
        }
        for number in 1..=6 {
            store.add(Kind::Students, &format!("number={number}&last_name=Name{number}&first_name=A&enrollment_date=2020-01-01")).await;
        }
        let term = store
            .add(
                Kind::Terms,
                &format!("name=Fall 2999&start_date=2999-09-01&end_date=2999-12-20&{OPEN}"),
            )
            .await;
        Self { database, store, term }
    }

    pub async fn section(&self, course: i64, code: &str, more: &str) -> Record {
        self.store
            .add(
                Kind::Sections,
                &format!("course={course}&term={}&code={code}&{more}", self.term.id),
            )
            .await
    }

    pub async fn get(&self, kind: Kind, id: i64) -> Record {
        self.store.get(kind, Id(id)).await.unwrap()
    }

    pub async fn set(&self, kind: Kind, id: i64, fields: &str) -> Record {
        self.store.change(&self.get(kind, id).await, fields).await
    }

    pub async fn as_student(&self, number: i64) -> Store {
        let name = format!("s{number}");
        if self.store.account_named(&name).await.is_err() {
            self.store
                .add_account(&name, Role::Student, &number.to_string(), PASSWORD)
                .await
                .unwrap();
        }
        self.store.acting_as(Actor::User(self.store.account_named(&name).await.unwrap()))
    }

    pub async fn enroll(&self, student: i64, section: &Record) -> Record {
        self.store
            .add(Kind::Enrollments, &format!("student={student}&section={}", section.id))
            .await
    }

    pub async fn try_to_enroll(&self, student: i64, section: &Record) -> Outcome {
        self.store.submit(vec![entering(student, section)]).await
    }

    /// As the office, and it must be granted.
    pub async fn ask(&self, student: i64, wish: RegistrationAction, section: &Record) -> BatchId {
        match register(&self.store, student, &[(wish, section)]).await {
            Registered::Done(Some(batch)) => batch,
            other => panic!("{other:?}"),
        }
    }

    /// The students in a section, by their ids, and those who wait for it, in turn.
    pub async fn roll(&self, section: &Record) -> (Vec<i64>, Vec<i64>) {
        let mut lists = Vec::new();
        for kind in [Kind::Enrollments, Kind::Waits] {
            let page = self
                .store
                .list(&registrar_store::testing::query(kind, &format!("section={}", section.id)))
                .await
                .unwrap();
            lists.push(Vec::from_iter(
                page.records.iter().map(|record| record.values.of("student").id().unwrap().0),
            ));
        }
        (lists.remove(0), lists.remove(0))
    }
}

pub fn entering(student: i64, section: &Record) -> Edit {
    Edit::add(
        Kind::Enrollments,
        input(Kind::Enrollments, &format!("student={student}&section={}", section.id)),
    )
}

pub async fn register(
    store: &Store,
    student: i64,
    wishes: &[(RegistrationAction, &Record)],
) -> Registered {
    let wishes = wishes.iter().map(|(wish, section)| (section.id, *wish)).collect();
    store
        .submit_registration(Id(student), RegistrationRequest::new(new_key(), wishes))
        .await
        .unwrap()
}

/// The rules of registration that refuse an edit. None if it is saved.
pub async fn broken_by(store: &Store, edit: Edit) -> Vec<Rule> {
    match store.submit(vec![edit]).await {
        Outcome::Saved(_) => Vec::new(),
        stopped => match crate::refusal(stopped) {
            Reason::Refused(all) => all.iter().map(|refused| refused.rule).collect(),
            other => panic!("{other:?}"),
        },
    }
}

/// None if it was granted.
pub fn rules(registered: Registered) -> Vec<Rule> {
    match registered {
        Registered::Refused(all) => all.iter().map(|refused| refused.rule).collect(),
        Registered::Done(_) => Vec::new(),
        other => panic!("{other:?}"),
    }
}
