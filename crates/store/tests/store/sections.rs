//! Sections as records: what they hold together, who teaches them, and copying a term's.

use registrar_domain::*;
use registrar_store::{
    MergeRequest, new_key, record_json,
    testing::{input, query},
};

use crate::{campus::Campus, column, delete, refusal, shown};

const INSTRUCTOR: &str = "first_name=A&hire_date=2000-01-01&last_name";

#[tokio::test]
async fn a_section_fills_in_course_and_term_and_neither_can_leave_it() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(2, "A", "").await);
    store.add(Kind::Terms, "name=Other&start_date=2998-01-01&end_date=2998-06-01").await;
    let enrollment = campus.enroll(1, &section).await;
    assert_eq!(
        ["course", "term", "credits", "section"].map(|key| shown(&enrollment, key)),
        ["C 2 Topic", "Fall 2999", "3", "A"]
    );
    assert_eq!(store.reload(&section).await.version, section.version, "a count is no change");

    let change = |record: &Record, fields| Edit::change(record, input(record.kind, fields));
    for (edit, why) in [
        (
            Edit::add(Kind::Enrollments, input(Kind::Enrollments, "student=2&course=1&section=1")),
            "of another course",
        ),
        (change(&enrollment, "term=2"), "Clear or change the section"),
        (change(&enrollment, "term="), "Clear or change the section"),
        (change(&section, "course=1"), "cannot change its course"),
        (change(&section, "term=2"), "cannot change its term"),
        (
            Edit::add(Kind::Sections, input(Kind::Sections, "course=2&term=1&code=a")),
            "already is a section",
        ),
        (change(&section, "capacity=2.5"), "whole number"),
        (change(&section, "meetings=Mondays"), "is not like"),
    ] {
        assert!(refusal(store.submit(vec![edit]).await).in_words().contains(why), "{why}");
    }
    assert!(matches!(delete(store, &section).await, Deleted::InUse(_)));
    store.change(&enrollment, "section=&course=1").await;
    assert!(matches!(delete(store, &section).await, Deleted::Done(Some(_))));
}

#[tokio::test]
async fn an_instructor_of_a_section_sees_and_grades_that_section_alone() {
    let campus = Campus::new().await;
    let store = &campus.store;
    store.add(Kind::Instructors, &format!("{INSTRUCTOR}=Park")).await;
    store.add(Kind::Instructors, &format!("{INSTRUCTOR}=Other&courses=2")).await;
    let (own, other) = (
        campus.section(1, "A", "instructors=1").await,
        campus.section(1, "B", "instructors=2").await,
    );
    let (mine, theirs) = (campus.enroll(1, &own).await, campus.enroll(2, &other).await);
    let moved = store.change(&campus.enroll(3, &other).await, "grade=F").await;
    store.change(&store.change(&moved, "grade=").await, "section=1").await;

    let me = store.as_new(Role::Instructor, "Park, A").await;
    assert_eq!(column(&me, Kind::Students, "", "number").await, ["1", "3"]);
    assert_eq!(me.rosters(Id(1)).await.unwrap()[0].students, 2);
    me.change(&mine, "grade=A").await;
    let commit = Commit {
        key: new_key(),
        judged: ConflictCheck::ByField,
        edits: vec![Edit::change(&theirs, input(Kind::Enrollments, "grade=A"))],
    };
    assert_eq!(Error::from(me.commit(commit).await.unwrap_err()).status(), 403);
    let seen = me.activity(&Params::default()).await.unwrap().changes;
    assert_eq!(
        Vec::from_iter(seen.iter().map(|change| change.record)),
        [mine.id, mine.id],
        "nothing from before the move"
    );

    campus.set(Kind::Instructors, 1, "courses=1").await;
    assert_eq!(column(&me, Kind::Students, "", "number").await, ["1", "2", "3"]);
}

#[tokio::test]
async fn a_sections_instructors_follow_merges_deletes_and_their_undos() {
    let campus = Campus::new().await;
    let store = &campus.store;
    for name in ["One", "Two", "Three"] {
        store.add(Kind::Instructors, &format!("{INSTRUCTOR}={name}")).await;
    }
    let section = campus.section(1, "A", "instructors=2,3").await;
    let taught = async || store.reload(&section).await.values.of("instructors").to_input();
    let into = Base { id: Id(1), version: Version::ANY };
    store
        .merge(MergeRequest {
            key: new_key(),
            kind: Kind::Instructors,
            into,
            from: Id(2),
            choices: None,
        })
        .await
        .unwrap();
    assert_eq!(taught().await, "1,3");
    let Deleted::Done(Some(batch)) = delete(store, &campus.get(Kind::Instructors, 3).await).await
    else {
        panic!()
    };
    assert_eq!(taught().await, "1");
    store.undo(batch).await.unwrap();
    assert_eq!(column(store, Kind::Sections, "q=three", "code").await, ["A"]);

    let before = store.reload(&section).await.version;
    campus.database.outsider().await.run("DELETE FROM section_assignments WHERE instructor_id = 1; UPDATE sections SET capacity = 4").await.unwrap();
    assert_eq!(store.reload(&section).await.version.0, before.0 + 2);
}

#[tokio::test]
async fn a_term_gets_the_sections_that_it_lacks_and_double_bookings_are_warnings() {
    let campus = Campus::new().await;
    let store = &campus.store;
    store.add(Kind::Instructors, &format!("{INSTRUCTOR}=Park")).await;
    let first =
        campus.section(1, "A", "instructors=1&capacity=9&meetings=MW 09:00-10:00 Hall 2").await;
    campus.section(2, "A", "instructors=1&meetings=W 09:30-10:30 hall 2").await;
    campus.section(3, "A", "instructors=1&meetings=M 10:00-11:00 Hall 2").await;
    campus.enroll(1, &first).await;
    assert_eq!(
        store.double_bookings(campus.term.id, None).await.unwrap(),
        ["Hall 2", "Park, A"].map(|who| format!(
            "{who} is booked for both C 1 section A and C 2 section A, MW 09:00."
        ))
    );
    assert!(store.double_bookings(campus.term.id, Some(Id(3))).await.unwrap().is_empty());

    let next = store.add(Kind::Terms, "name=Next&start_date=3000-09-01&end_date=3000-12-20").await;
    store.add(Kind::Sections, "course=2&term=2&code=a&capacity=5").await;
    let key = new_key();
    let (count, batch) = store.copy_sections(campus.term.id, next.id, key.clone()).await.unwrap();
    assert_eq!((count, batch), store.copy_sections(campus.term.id, next.id, key).await.unwrap());
    for (key, expected) in [
        ("capacity", ["9", "5", ""]),
        ("enrolled", ["0"; 3]),
        ("instructors", ["Park, A", "", "Park, A"]),
    ] {
        assert_eq!(column(store, Kind::Sections, "term=2", key).await, expected);
    }
    store.undo(batch.unwrap()).await.unwrap();
    assert_eq!((count, store.count(&query(Kind::Sections, "term=2")).await.unwrap()), (2, 1));
}

#[tokio::test]
async fn a_window_is_typed_in_the_colleges_zone_and_stays_the_same_instant_in_another() {
    let campus = Campus::new().await;
    campus.store.set("time_zone", "America/Chicago").await;
    let term = campus
        .set(
            Kind::Terms,
            1,
            "registration_opens=2030-07-01 9:00 AM&registration_closes=2030-12-01T15:00:00Z",
        )
        .await;
    let window = |term: &Record| {
        ["registration_opens", "registration_closes"]
            .map(|key| record_json(term)[key].as_str().unwrap().to_owned())
    };
    assert_eq!(window(&term), ["2030-07-01T09:00:00-05:00", "2030-12-01T09:00:00-06:00"]);
    for (filter, count) in
        [("from=2030-07-01 09:00", 1), ("from=2030-07-01 09:01", 0), ("empty=true", 0)]
    {
        assert_eq!(
            campus
                .store
                .count(&query(Kind::Terms, &format!("registration_opens.{filter}")))
                .await
                .unwrap(),
            count
        );
    }
    campus.store.set("time_zone", "UTC").await;
    assert_eq!(
        window(&campus.store.reload(&term).await),
        ["2030-07-01T14:00:00Z", "2030-12-01T15:00:00Z"]
    );
}
