//! `check` on what the faults of an earlier release have left behind. SQL that passes for Registrar's
//! own leaves the same rows as they did.

use registrar_store::{Credential, testing::PASSWORD};

use super::*;

async fn as_the_release(database: &TestDatabase, sql: &str) {
    let (mark, unmark) = match database.is_sqlite() {
        true => ("INSERT INTO own_write VALUES (1)", "DELETE FROM own_write"),
        false => ("SET registrar.own_write = on", ""),
    };
    database.outsider().await.run(&format!("{mark}; {sql}; {unmark}")).await.unwrap();
}

/// What was mended, after which there is nothing left to mend.
async fn mended(store: &Store) -> String {
    let report = store.check_up().await.unwrap();
    assert_eq!(report.problems, Vec::<String>::new());
    store.assert_sound().await;
    report.mended.join("\n")
}

fn set_sequence(database: &TestDatabase, table: &str, last: i64) -> String {
    match database.is_sqlite() {
        true => format!("UPDATE sqlite_sequence SET seq = {last} WHERE name = '{table}'"),
        false => format!("SELECT setval('{table}_id_seq', {last} + 1, false)"),
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn sequences_that_fell_behind_are_raised_by_a_check_and_by_a_start() {
    let (database, store) = sample().await;
    delete(&store, &store.get(Kind::Contacts, Id(500)).await.unwrap()).await;
    let reset = ["students", "contacts", "batches"].map(|table| set_sequence(&database, table, 0));
    as_the_release(&database, &reset.join(";")).await;
    assert!(mended(&store).await.starts_with("The id sequences of students, contacts and batches"));
    assert_eq!(store.add(Kind::Contacts, "first_name=A").await.id, Id(501));

    as_the_release(&database, &reset.join(";")).await;
    let started = database.open(Settings::default()).await;
    assert_eq!(started.add(Kind::Contacts, "first_name=B").await.id, Id(502));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_deleted_record_whose_id_was_taken_gets_its_history_back() {
    let (database, store) = sample().await;
    let fields = "number=1&last_name=Old&first_name=A&enrollment_date=2020-01-01";
    let old = store.add(Kind::Students, fields).await;
    store.add(Kind::Enrollments, "student=9&course=1&grade=A").await;
    delete(&store, &store.change(&old, "email=a@x.y").await).await;
    let deleted = last_batch(&store).await;
    as_the_release(&database, &set_sequence(&database, "students", 8)).await;
    let new =
        store.add(Kind::Students, "last_name=New&first_name=B&enrollment_date=2020-01-01").await;
    assert_eq!(new.id, old.id);

    assert!(mended(&store).await.ends_with("That one is now /students/10."));
    assert_eq!(store.history(new.kind, new.id, &Params::default()).await.unwrap().total, Some(1));
    store.restore_deleted(deleted, None).await.unwrap();
    assert_eq!(column(&store, Kind::Enrollments, "student=10", "student").await, ["Old, A"]);
    assert_eq!(store.reload(&new).await, new);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_version_that_was_set_back_goes_on_above_its_history() {
    let (database, store) = sample().await;
    let changed = store.change(&store.get(Kind::Contacts, Id(1)).await.unwrap(), "city=X").await;
    as_the_release(&database, "UPDATE contacts SET version = 1 WHERE id = 1").await;
    assert!(mended(&store).await.contains("version of 1 contact"));
    assert_eq!(store.reload(&changed).await.version, changed.version.next());
}

#[tokio::test(flavor = "multi_thread")]
async fn ways_in_that_were_left_open_are_closed() {
    let (database, store) = sample().await;
    store.as_new(Role::Instructor, "I000004").await;
    let token = store.as_new(Role::Editor, "").await.create_token("script").await.unwrap();
    store.erase(Kind::Instructors, Id(4)).await.unwrap();
    let left = "UPDATE users SET disabled = 0, instructor_id = 4 WHERE id = 1; UPDATE users SET disabled = 1 WHERE id = 2";
    as_the_release(&database, left).await;
    assert_eq!(
        mended(&store).await,
        "Revoked the tokens of disabled accounts: editor.\nDisabled the account of an erased instructor: instructor."
    );
    assert_fails(store.sign_in("instructor", PASSWORD).await, "name or the password is wrong");
    as_the_release(&database, "UPDATE users SET disabled = 0").await;
    assert!(store.acting_for(Some(&Credential::Token(token))).await.actor().account().is_none());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_moved_enrollment_gets_the_credits_that_its_course_had_then_unless_others_were_meant() {
    let (database, store) = sample().await;
    let course = store.add(Kind::Courses, "number=X&title=T&credits=5&department=1").await;
    let left = store.add(Kind::Courses, "number=Y&title=T&credits=1&department=1").await;
    let enroll = async |fields: &str| {
        store.add(Kind::Enrollments, &format!("course={}&{fields}", left.id)).await
    };
    let edited = store.change(&enroll("student=6&credits=2").await, "credits=1").await;
    let moved = [enroll("student=8").await, enroll("student=7&credits=1.5").await, edited];
    let there_and_back = enroll("student=5").await;
    store.change(&left, "credits=4").await;
    let before = last_batch(&store).await.0;
    for enrollment in moved.iter().chain([&there_and_back]) {
        store
            .change(
                enrollment,
                &format!("course={}&credits={}", course.id, shown(enrollment, "credits")),
            )
            .await;
    }
    store
        .change(&store.reload(&there_and_back).await, &format!("course={}&credits=1", left.id))
        .await;
    assert_eq!(mended(&store).await, "", "credits that are kept on purpose are in the log");
    let forgotten = format!(
        r#"UPDATE changes SET old_values = replace(replace(old_values, ',"credits":"1"', ''), ',"credits":"1.5"', ''),
            new_values = replace(replace(new_values, ',"credits":"1"', ''), ',"credits":"1.5"', '') WHERE batch_id > {before}"#
    );
    as_the_release(&database, &forgotten).await;
    store.change(&course, "credits=9").await;

    let said = mended(&store).await;
    assert!(
        said.starts_with("Olivetto") && said.ends_with("Credits: 1 → 5.") && !said.contains('\n'),
        "{said}"
    );
    let credits = async || shown(&store.reload(&moved[0]).await, "credits");
    assert_eq!(credits().await, "5");
    store.undo(last_batch(&store).await).await.unwrap();
    assert_eq!((mended(&store).await, credits().await), (String::new(), "1".into()));
}

#[tokio::test(flavor = "multi_thread")]
async fn rows_that_an_import_overwrote_with_its_own_are_added_again_once() {
    let (database, store) = sample().await;
    let file = "Student,Course,Grade\nS000008,1050,A\nS000008,1045,B\nS000008,2042,C\n";
    let import = store.imported(Kind::Enrollments, file, Default::default()).await.batch.unwrap();
    for (search, typed) in [
        ("olivetto chem", "student=7&grade=C"),
        ("olivetto calc", "student=7"),
        ("olivetto lit", "student=7"),
    ] {
        store.change(&store.find(Kind::Enrollments, search).await, typed).await;
    }
    as_the_release(
        &database,
        &format!("UPDATE changes SET batch_id = {0} WHERE batch_id > {0}", import.0),
    )
    .await;
    let calculus = store.find(Kind::Courses, "calculus").await.id;
    store.add(Kind::Enrollments, &format!("student=8&course={calculus}&grade=F")).await;
    let literature = store.find(Kind::Courses, "literature").await.id;
    delete(&store, &store.add(Kind::Enrollments, &format!("student=8&course={literature}")).await)
        .await;

    let said = mended(&store).await;
    assert!(
        said.contains("overwrote 3 enrollments") && said.contains("Added 1 enrollment again"),
        "{said}"
    );
    assert_eq!(
        column(&store, Kind::Enrollments, "student=8&sort=grade", "grade").await,
        ["A", "F"]
    );
    delete(&store, &store.find(Kind::Enrollments, "olivetto chem").await).await;
    assert_eq!(mended(&store).await, "");
}
