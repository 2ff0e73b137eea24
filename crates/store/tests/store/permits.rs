//! What an instructor may do with permits, and whom a lab's instructor sees.

use registrar_domain::*;
use registrar_store::{
    Store, StoreError, new_key,
    testing::{input, saved},
};

use crate::campus::Campus;

/// With a handle that acts for the instructor 1.
async fn with_instructor() -> (Campus, Store) {
    let campus = Campus::new().await;
    let fields = "number=T1&last_name=Roe&first_name=A&hire_date=2020-01-01";
    campus.store.add(Kind::Instructors, fields).await;
    let instructor = campus.store.as_new(Role::Instructor, "T1").await;
    (campus, instructor)
}

async fn commit(store: &Store, edit: Edit) -> Result<Outcome, StoreError> {
    store
        .commit(Commit { key: new_key(), judged: ConflictCheck::ByPolicy, edits: vec![edit] })
        .await
}

fn is_forbidden<T>(result: Result<T, StoreError>) -> bool {
    matches!(result.map_err(Error::from), Err(Error::Forbidden(_)))
}

fn deletion(record: &Record) -> Deletion {
    let (kind, records) = (record.kind, vec![record.base()]);
    Deletion { key: new_key(), kind, records, shown: None, with_grades: true }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_instructor_gives_changes_and_takes_back_only_their_own_sections_permits() {
    let (campus, instructor) = with_instructor().await;
    let (own, other) =
        (campus.section(1, "A", "instructors=1").await, campus.section(1, "B", "").await);
    let others = campus.store.add(Kind::Permits, &format!("student=2&section={}", other.id)).await;
    let permit = instructor.add(Kind::Permits, &format!("student=1&section={}", own.id)).await;
    let permit = instructor.change(&permit, "over_capacity=yes").await;
    assert_eq!(instructor.all(Kind::Permits, 10).await.len(), 1);
    assert_eq!(campus.as_student(2).await.all(Kind::Permits, 10).await[0].id, others.id);

    let elsewhere = input(Kind::Permits, &format!("section={}", other.id));
    let edits = [
        Edit::add(Kind::Permits, elsewhere.with(&input(Kind::Permits, "student=1"))),
        Edit::change(&permit, elsewhere),
        Edit::change(&others, input(Kind::Permits, "over_capacity=yes")),
    ];
    for edit in edits {
        assert!(is_forbidden(commit(&instructor, edit).await));
    }
    let enrollment = campus.enroll(3, &own).await;
    assert!(is_forbidden(instructor.delete(deletion(&enrollment)).await));
    assert!(is_forbidden(campus.as_student(2).await.delete(deletion(&others)).await));
    for record in [&others, &permit] {
        instructor.delete(deletion(record)).await.unwrap();
    }
    assert_eq!(campus.store.all(Kind::Permits, 10).await, [others]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_id_or_an_address_names_the_student_and_opens_no_record() {
    let (campus, instructor) = with_instructor().await;
    let section = campus.section(1, "A", "instructors=1").await;
    campus.set(Kind::Students, 2, "email=two@example.edu").await;
    let give =
        async |text| instructor.give_permit(section.id, text, Values::new(), new_key()).await;
    for (text, student) in [("1", 1), (" Two@Example.edu ", 2)] {
        assert_eq!(saved(give(text).await.unwrap()).values.of("student").id(), Some(Id(student)));
    }
    for text in ["Name3, A", "77", ""] {
        let why = Error::from(give(text).await.unwrap_err()).to_string();
        assert!(why.contains("No student has this ID"), "{text}: {why}");
    }
    assert!(instructor.all(Kind::Students, 10).await.is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn the_instructor_of_a_lab_or_a_cross_listed_section_sees_the_roster_and_does_not_grade() {
    let (campus, instructor) = with_instructor().await;
    campus.section(1, "A", "").await;
    campus.section(1, "L1", "component=lab&instructors=1").await;
    campus.section(1, "L2", "component=lab").await;
    campus.section(2, "A", "cross_list=X&instructors=1").await;
    let partner = campus.section(3, "A", "cross_list=x").await;
    let in_lab = campus.store.add(Kind::Enrollments, "student=1&section=1&linked_sections=2").await;
    campus.store.add(Kind::Enrollments, "student=2&section=1&linked_sections=3").await;
    let beside = campus.enroll(3, &partner).await;

    let seen = instructor.all(Kind::Students, 10).await;
    assert_eq!(Vec::from_iter(seen.iter().map(|student| student.id.0)), [1, 3]);
    for enrollment in [in_lab, beside] {
        let edit = Edit::change(&enrollment, input(Kind::Enrollments, "grade=A"));
        assert!(is_forbidden(commit(&instructor, edit).await));
    }
}
