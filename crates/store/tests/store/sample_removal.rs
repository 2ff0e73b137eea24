//! Removing a sample that has been edited and built on.

use registrar_store::{AffectedRecords, SampleRemoved};

use super::*;

async fn remove(store: &Store) -> BatchId {
    let preview = store.preview_sample_removal().await.unwrap().unwrap();
    match store.remove_sample(preview.fingerprint).await.unwrap() {
        SampleRemoved::Done(Some(batch)) => batch,
        other => panic!("{other:?}"),
    }
}

fn names(records: &AffectedRecords) -> Vec<String> {
    records.named.iter().map(|(_, link)| link.name.to_string()).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn the_living_sample_is_removed_after_an_edit_and_one_undo_brings_all_of_it_back() {
    let (_database, store) = empty().await;
    let counts = store.seed_living().await.unwrap();
    let seeding = last_batch(&store).await;
    let student = store.change(&store.get(Kind::Students, Id(1)).await.unwrap(), "hold=Mine").await;
    let Undone::Blocked(why) = store.undo(seeding).await.unwrap() else { panic!() };
    assert!(why.last().unwrap().contains("“Remove the sample”"));
    let courses = store.all(Kind::Courses, 50).await;

    let preview = store.preview_sample_removal().await.unwrap().unwrap();
    assert_eq!(preview.sample.to_string(), counts.to_string());
    assert_eq!(names(&preview.edited), [student.name().to_string()]);
    let batch = remove(&store).await;
    assert!(store.counts().await.unwrap().is_empty() && !store.has_sample().await.unwrap());
    let repeat = store.remove_sample(preview.fingerprint).await.unwrap();
    assert_eq!(repeat, SampleRemoved::Done(None));

    let Undone::Done { remarks, .. } = store.undo(batch).await.unwrap() else { panic!() };
    assert_eq!((remarks, store.counts().await.unwrap()), (vec![], counts));
    assert_eq!(store.reload(&student).await.values, student.values);
    for course in courses {
        assert_eq!(store.reload(&course).await.values, course.values);
    }
    let again = store.preview_sample_removal().await.unwrap().unwrap();
    assert_eq!(again.edited, preview.edited, "a restore is nobody's edit");
    store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_preview_names_all_other_work_that_the_removal_touches() {
    let (database, store) = sample().await;
    let outside =
        "UPDATE courses SET repeatable = repeatable, credit_hundredths = 100 WHERE id = 1";
    database.outsider().await.run(outside).await.unwrap();
    let own =
        store.add(Kind::Students, "last_name=Own&first_name=Ann&enrollment_date=2024-01-01").await;
    store.add(Kind::Enrollments, &format!("student={}&course=2&grade=A", own.id)).await;
    let course = store
        .add(Kind::Courses, "number=X 1&title=Own&credits=1&department=1&prerequisites=1045")
        .await;
    store.add(Kind::Enrollments, &format!("student={}&course={}&grade=B", own.id, course.id)).await;
    store.as_new(Role::Instructor, "I000001").await;

    let preview = store.preview_sample_removal().await.unwrap().unwrap();
    assert_eq!(names(&preview.edited), ["1045 Calculus"]);
    assert_eq!(names(&preview.added), ["Own, Ann in 1050 Chemistry"]);
    assert_eq!(names(&preview.unlinked), ["English", "X 1 Own"]);
    assert_eq!((names(&preview.kept), preview.accounts), (vec!["English".into()], 1));
    remove(&store).await;
    let left = store.counts().await.unwrap().to_string();
    assert_eq!(left, "1 student, 1 department, 1 course and 1 enrollment");
    assert_eq!(store.preview_sample_removal().await.unwrap(), None);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_removal_stops_at_work_that_came_after_its_preview() {
    let (_database, store) = sample().await;
    let fingerprint = async || store.preview_sample_removal().await.unwrap().unwrap().fingerprint;
    let before_an_edit = fingerprint().await;
    store.change(&store.get(Kind::Enrollments, Id(7)).await.unwrap(), "grade=A").await;
    assert_eq!(store.remove_sample(before_an_edit).await.unwrap(), SampleRemoved::Stale);
    let before_an_enrollment = fingerprint().await;
    store.add(Kind::Enrollments, "student=8&course=1").await;
    assert_eq!(store.remove_sample(before_an_enrollment).await.unwrap(), SampleRemoved::Stale);

    let before_an_own_contact = fingerprint().await;
    store.add(Kind::Contacts, "first_name=Own").await;
    store.remove_sample(before_an_own_contact).await.unwrap();
    assert_eq!(store.counts().await.unwrap().to_string(), "1 contact");
}
