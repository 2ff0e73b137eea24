//! Saving: conflicts under each policy, retries, uniqueness and the change log.

use registrar_store::{
    new_key,
    testing::{input, saved},
};

use super::*;

/// An open form.
struct Form(UnitOfWork);

impl Form {
    fn on(record: &Record) -> Self {
        Self(UnitOfWork::new(new_key(), vec![Tracked::stored(record.clone())]))
    }

    fn row(&self) -> &Tracked {
        &self.0.rows[0]
    }

    async fn save(&mut self, store: &Store, typed: &str) -> Outcome {
        let row = &mut self.0.rows[0];
        row.current = row.current.with(&input(row.kind, typed));
        let outcome = store.commit(self.0.commit(ConflictCheck::ByPolicy).unwrap()).await.unwrap();
        self.0.settle(&Reply { outcome: outcome.clone(), next_key: new_key() });
        outcome
    }
}

const YAN: &str = "last_name=Wu&first_name=Yan&enrollment_date=2020-08-02";
const ENGLISH: &str = "name=English&budget=350000&start_date=2007-09-01";

fn contested(theirs: &str) -> Mark {
    Mark::Contested { theirs: Value::text(theirs) }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_second_of_two_changes_to_one_field_is_stopped_and_shown_the_first() {
    for policy in [ConflictPolicy::StoreWins, ConflictPolicy::Merge] {
        let (_database, store) = with_policy(policy).await;
        let student = store.add(Kind::Students, YAN).await;
        let mut form = Form::on(&student);
        store.change(&student, "last_name=Ng").await;

        assert!(matches!(refusal(form.save(&store, "last_name=Li").await), Reason::Stale(_)));
        assert_eq!(form.row().marks.get("last_name"), Some(&contested("Ng")));
        assert_eq!(form.row().current.of("last_name").as_str(), "Li");
        assert_eq!(shown(&store.reload(&student).await, "last_name"), "Ng");

        store.change(&store.reload(&student).await, "last_name=Xu").await;
        refusal(form.save(&store, "").await);
        assert_eq!(form.row().marks.get("last_name"), Some(&contested("Xu")));
        assert_eq!(shown(&saved(form.save(&store, "").await), "last_name"), "Li");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn changes_to_different_fields_both_survive_under_every_policy() {
    for policy in ConflictPolicy::ALL {
        let (_database, store) = with_policy(policy).await;
        let contact = store.add(Kind::Contacts, "first_name=Ana").await;
        let mut form = Form::on(&contact);
        store.change(&contact, "phone=555").await;

        match form.save(&store, "street=Mill Lane").await {
            Outcome::Saved(saved) => {
                assert!(policy != ConflictPolicy::StoreWins && saved.records[0].merged)
            }
            _ => {
                assert_eq!(policy, ConflictPolicy::StoreWins);
                assert_eq!(form.row().current.of("phone").as_str(), "555");
                saved(form.save(&store, "").await);
            }
        }
        let stored = store.reload(&contact).await;
        assert_eq!([shown(&stored, "phone"), shown(&stored, "street")], ["555", "Mill Lane"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn client_wins_says_what_it_replaced_and_the_log_keeps_it() {
    let (database, store) = with_policy(ConflictPolicy::ClientWins).await;
    let student = store.add(Kind::Students, YAN).await;
    store.change(&student, "last_name=Ng").await;
    let edits = vec![Edit::change(&student, input(Kind::Students, "last_name=Li"))];
    let commit = Commit { key: new_key(), judged: ConflictCheck::ByPolicy, edits };

    let strict = Commit { judged: ConflictCheck::ByVersion, ..commit.clone() };
    assert!(matches!(refusal(store.commit(strict).await.unwrap()), Reason::Stale(_)));
    for _attempt_and_retry in 0..2 {
        let Outcome::Saved(saved) = store.commit(commit.clone()).await.unwrap() else { panic!() };
        assert_eq!(saved.records[0].replaced, input(Kind::Students, "last_name=Ng"));
    }
    let log = database
        .outsider()
        .await
        .texts("SELECT old_values, new_values FROM changes WHERE version = 3")
        .await;
    assert_eq!(log, [r#"{"last_name":"Ng"}"#, r#"{"last_name":"Li"}"#]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cell_is_judged_on_its_own_field() {
    let (_database, store) = empty().await;
    let student = store.add(Kind::Students, YAN).await;
    store.change(&student, "last_name=Ng").await;
    let cell = |typed| {
        let edits = vec![Edit::change(&student, input(Kind::Students, typed))];
        store.commit(Commit { key: new_key(), judged: ConflictCheck::ByField, edits })
    };
    assert_eq!(saved(cell("first_name=Jo").await.unwrap()).name().to_string(), "Ng, Jo");
    assert!(matches!(refusal(cell("last_name=Li").await.unwrap()), Reason::Stale(_)));
}

#[tokio::test(flavor = "multi_thread")]
async fn one_open_form_saves_twice() {
    let (_database, store) = empty().await;
    let mut form = Form::on(&store.add(Kind::Departments, ENGLISH).await);
    saved(form.save(&store, "budget=100").await);
    let second = saved(form.save(&store, "budget=200").await);
    assert_eq!((shown(&second, "budget").as_str(), second.version), ("$200.00", Version(3)));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_merge_that_breaks_a_rule_is_not_saved() {
    let (_database, store) = with_policy(ConflictPolicy::ClientWins).await;
    let term = store.add(Kind::Terms, "name=Fall&start_date=2024-09-01&end_date=2024-12-20").await;
    let mut form = Form::on(&term);
    store.change(&term, "start_date=2024-11-01").await;
    refusal(form.save(&store, "end_date=2024-10-01").await);
    assert!(form.row().problems.has("end_date"));
    assert_eq!(shown(&store.reload(&term).await, "end_date"), "2024-12-20");
}

#[tokio::test(flavor = "multi_thread")]
async fn outside_sql_is_a_conflict() {
    let (database, store) = sample().await;
    let mut outsider = database.outsider().await;
    for sql in [
        "UPDATE instructors SET first_name = 'Kimberly' WHERE id = 1",
        "INSERT INTO offices VALUES (1, 'Attic')",
        "UPDATE offices SET location = 'Cellar' WHERE instructor_id = 1",
        "DELETE FROM course_assignments WHERE instructor_id = 1",
    ] {
        let mut form = Form::on(&store.get(Kind::Instructors, Id(1)).await.unwrap());
        outsider.run(sql).await.unwrap();
        assert!(
            matches!(refusal(form.save(&store, "last_name=Other").await), Reason::Stale(_)),
            "{sql}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_database_itself_enforces_keys_uniqueness_and_ranges() {
    let (database, _store) = sample().await;
    let mut outsider = database.outsider().await;
    for sql in [
        "UPDATE departments SET budget_cents = -1",
        "UPDATE departments SET name = 'ENGLISH' WHERE id = 2",
        "UPDATE departments SET start_date = '2023-02-30'",
        "UPDATE courses SET credit_hundredths = 3001",
        "UPDATE courses SET department_id = 99",
        "UPDATE enrollments SET grade = ''",
        "UPDATE students SET status = 'asleep'",
        "UPDATE contacts SET first_name = NULL, last_name = NULL",
        "INSERT INTO enrollments (student_id, course_id, credit_hundredths) VALUES (1, 2, 300)",
        "INSERT INTO terms (name, start_date, end_date) VALUES ('T', '2024-02-01', '2024-01-01')",
    ] {
        assert!(outsider.run(sql).await.is_err(), "{sql}");
    }
    outsider
        .run(
            "INSERT INTO enrollments (student_id, course_id, credit_hundredths) VALUES (8, 2, 300)",
        )
        .await
        .unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn office_and_courses_change_in_one_version_and_sets_merge_by_member() {
    let (database, store) = sample().await;
    let harui = store.find(Kind::Instructors, "harui").await;
    assert_eq!(harui.values.of("courses").to_input(), "2,5");
    let mut form = Form::on(&harui);
    let changed = store.change(&harui, "office=&courses=2,5,7").await;
    assert_eq!(changed.version, harui.version.next());
    assert_eq!(store.reload(&harui).await, changed);
    assert!(
        database
            .outsider()
            .await
            .texts("SELECT location FROM offices WHERE instructor_id = 3")
            .await
            .is_empty()
    );

    refusal(form.save(&store, "courses=1,5").await);
    assert_eq!(saved(form.save(&store, "").await).values.of("courses").to_input(), "1,5,7");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_key_applies_once_and_is_never_a_retry_of_other_content() {
    let (_database, store) = empty().await;
    let key = new_key();
    let send = |typed| {
        let edits = vec![Edit::add(Kind::Contacts, input(Kind::Contacts, typed))];
        store.commit(Commit { key: key.clone(), judged: ConflictCheck::ByPolicy, edits })
    };
    let (first, second) = tokio::join!(send("first_name=Ana"), send("first_name=Ana"));
    assert_eq!(first.unwrap(), second.unwrap());
    assert_eq!(send("first_name=Bo").await.unwrap(), Outcome::KeyReused);
    assert_eq!(column(&store, Kind::Contacts, "", "first_name").await, ["Ana"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn saving_a_deleted_record_says_so_and_keeps_the_input() {
    let (_database, store) = empty().await;
    let student = store.add(Kind::Students, YAN).await;
    let mut form = Form::on(&student);
    delete(&store, &student).await;
    assert_eq!(refusal(form.save(&store, "last_name=Li").await), Reason::Gone);
    assert_eq!(
        (form.row().state(), form.row().current.of("last_name").as_str()),
        (State::Detached, "Li")
    );
    assert!(store.add(Kind::Students, YAN).await.id > student.id, "an id is never reused");
}

#[tokio::test(flavor = "multi_thread")]
async fn unique_text_ignores_case_in_every_script_but_not_accents() {
    let (_database, store) = empty().await;
    let named =
        |name| input(Kind::Departments, &format!("name={name}&budget=0&start_date=2000-01-01"));
    let add = |name| store.submit(vec![Edit::add(Kind::Departments, named(name))]);
    let physics = saved(add("Физика").await);
    assert!(
        matches!(refusal(add("ФИЗИКА").await), Reason::Duplicate(problems) if problems.has("name"))
    );
    store.change(&physics, "name=ФИЗИКА").await;
    saved(add("Études").await);
    saved(add("Etudes").await);

    let twice = ["Art", "ART"].map(|name| Edit::add(Kind::Departments, named(name)));
    assert!(matches!(refusal(store.submit(twice.into()).await), Reason::Duplicate(_)));
    assert!(column(&store, Kind::Departments, "q=art", "name").await.is_empty(), "all or nothing");
}

#[tokio::test(flavor = "multi_thread")]
async fn numbers_keep_their_zeros_and_blank_ones_are_assigned() {
    let (_database, store) = empty().await;
    let mut numbers = Vec::new();
    for number in ["00123", "123", "s000004", "", ""] {
        numbers.push(shown(
            &store.add(Kind::Students, &format!("{YAN}&number={number}")).await,
            "number",
        ));
    }
    assert_eq!(numbers, ["00123", "123", "s000004", "S000004-2", "S000005"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_enrollment_copies_credits_and_is_one_per_term_or_none() {
    let (_database, store) = sample().await;
    let term = store.add(Kind::Terms, "name=Fall&start_date=2024-09-01&end_date=2024-12-20").await;
    let enroll = |fields: String| {
        store.submit(vec![Edit::add(Kind::Enrollments, input(Kind::Enrollments, &fields))])
    };
    for fields in ["student=8&course=1".into(), format!("student=8&course=1&term={}", term.id)] {
        saved(enroll(fields.clone()).await);
        assert!(matches!(refusal(enroll(fields).await), Reason::Duplicate(_)));
    }
    assert!(
        matches!(refusal(enroll("student=99&course=1".into()).await), Reason::Invalid(problems) if problems.has("student"))
    );

    store.change(&store.get(Kind::Courses, Id(1)).await.unwrap(), "credits=1").await;
    assert_eq!(column(&store, Kind::Enrollments, "student=8", "credits").await, ["4", "4"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_enrollment_that_moves_takes_its_new_courses_credits_unless_they_are_changed_too() {
    let (_database, store) = with_policy(ConflictPolicy::Merge).await;
    store.add(Kind::Departments, "name=D&budget=1&start_date=2020-01-01").await;
    store.add(Kind::Students, "last_name=A&first_name=B&enrollment_date=2020-01-01").await;
    for credits in [1, 5, 5] {
        let number = store.counts().await.unwrap().of(Kind::Courses);
        store
            .add(Kind::Courses, &format!("number={number}&title=T&credits={credits}&department=1"))
            .await;
    }
    let mut enrollment = store.add(Kind::Enrollments, "student=1&course=1").await;
    for (typed, credits) in [
        ("course=2", "5"),
        ("course=1&credits=2", "2"),
        ("course=3&credits=2", "2"),
        ("student=1&course=2&credits=2", "5"),
    ] {
        enrollment = store.change(&enrollment, typed).await;
        assert_eq!(shown(&enrollment, "credits"), credits, "{typed}");
    }

    // An undo puts back what was there, whatever that course is worth by now.
    enrollment = store.change(&enrollment, "course=3").await;
    let moved = last_batch(&store).await;
    store.change(&store.get(Kind::Courses, Id(2)).await.unwrap(), "credits=7").await;
    store.undo(moved).await.unwrap();
    let opened = store.reload(&enrollment).await;
    assert_eq!(shown(&opened, "credits"), "5");

    store.change(&opened, "credits=4").await;
    let merged = store.change(&opened, "course=1").await;
    assert_eq!(shown(&merged, "credits"), "4", "a colleague's unseen change stays");
}
