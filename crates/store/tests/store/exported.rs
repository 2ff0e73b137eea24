//! Registrar's own exports, imported later, edited, or somewhere else.

use registrar_store::Format;

use super::*;

async fn csv(store: &Store, kind: Kind) -> String {
    String::from_utf8(store.exported(kind, Format::Csv).await).unwrap()
}

/// The reasons of the flags. Nothing is written, and nothing but the flagged rows would be.
async fn flags(store: &Store, kind: Kind, file: &str) -> Vec<String> {
    let report = store.imported(kind, file, ImportOptions::default()).await;
    assert_eq!(
        (report.written, report.new + report.changed + report.faulty),
        (false, 0),
        "{report:?}"
    );
    report.faults.into_iter().map(|fault| fault.reason).collect()
}

/// How many records are new, and how many changed.
async fn write(store: &Store, kind: Kind, file: &str, overwrite: bool) -> [u64; 2] {
    let report =
        store.imported(kind, file, ImportOptions { overwrite, ..Default::default() }).await;
    assert!(report.written, "{report:?}");
    [report.new, report.changed]
}

#[tokio::test(flavor = "multi_thread")]
async fn an_old_roster_does_not_clear_the_grade_of_a_later_enrollment() {
    let (_database, store) = sample().await;
    let roster = csv(&store, Kind::Enrollments).await;
    let dropped = store.find(Kind::Enrollments, "anand chem").await;
    delete(&store, &dropped).await;
    let [student, course] = ["student", "course"].map(|key| dropped.values.of(key).to_input());
    store.add(Kind::Enrollments, &format!("student={student}&course={course}&grade=A")).await;
    let flags = flags(&store, Kind::Enrollments, &roster).await;
    assert!(matches!(&flags[..], [flag] if flag.contains("Grade: A → (empty)")), "{flags:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn another_installations_ids_rename_nothing() {
    let (_database, store) = sample().await;
    let before = store.all(Kind::Courses, 50).await;
    let theirs = "id,version,number,title,credits,department\n1,1,ART 1,Drawing,3,English\n\
        3,1,1050,Chemistry,5,Engineering\n";
    let flags = flags(&store, Kind::Courses, theirs).await;
    assert!(
        flags[0].ends_with("add a new course.") && flags[1].contains("Credits: 3 → 5"),
        "{flags:?}"
    );
    assert_eq!(write(&store, Kind::Courses, theirs, true).await, [1, 1]);
    for course in before {
        assert_eq!(store.reload(&course).await.name(), course.name());
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_number_or_name_that_has_passed_to_another_record_moves_no_link() {
    let course = "number=1050&title=Chemistry&credits=3&department=1";
    let person = "number=I000001&last_name=A&first_name=B&hire_date=2020-01-01";
    let department = "name=English&budget=1&start_date=2020-01-01";
    let term = "name=Fall&start_date=2024-09-01&end_date=2024-12-20";
    for (kind, target, search, renaming, successor, count) in [
        (Kind::Enrollments, Kind::Courses, "1050", "number=X", course, 3),
        (Kind::Instructors, Kind::Courses, "1050", "number=X", course, 2),
        (Kind::Departments, Kind::Instructors, "I000001", "number=X", person, 1),
        (Kind::Courses, Kind::Departments, "english", "name=X", department, 2),
        (Kind::Enrollments, Kind::Terms, "fall", "name=X", term, 1),
    ] {
        let (_database, store) = sample().await;
        store.add(Kind::Terms, term).await;
        store.add(Kind::Enrollments, "student=8&course=1&term=1").await;
        let untouched = csv(&store, kind).await;
        store.change(&store.find(target, search).await, renaming).await;
        store.add(target, successor).await;
        let flags = flags(&store, kind, &untouched).await;
        assert!(flags.len() >= count, "{kind} and {target}: {flags:?}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_edited_export_changes_a_number_or_a_name_but_not_both_unasked() {
    let (_database, store) = sample().await;
    let edited =
        csv(&store, Kind::Courses).await.replace("1050,", "CH 1,").replace("Calculus", "Analysis");
    assert_eq!(write(&store, Kind::Courses, &edited, false).await, [0, 2]);
    let moved =
        csv(&store, Kind::Courses).await.replace("Analysis,4,Mathematics", "Analysis,4,English");
    assert_eq!(write(&store, Kind::Courses, &moved, false).await, [0, 1]);

    let renamed = csv(&store, Kind::Departments).await.replace("English", "Letters");
    let flag = flags(&store, Kind::Departments, &renamed).await.concat();
    assert!(flag.contains("Name: English → Letters"), "{flag}");
    assert_eq!(write(&store, Kind::Departments, &renamed, true).await, [0, 1]);
}

#[tokio::test(flavor = "multi_thread")]
async fn people_who_are_alike_stay_as_many_as_they_were() {
    let (_database, store) = empty().await;
    for fields in [
        "first_name=Ana",
        "first_name=Ana",
        "first_name=Bo&email=b@x.y",
        "first_name=Cy&email=b@x.y",
    ] {
        store.add(Kind::Contacts, fields).await;
    }
    let ((_other, copy), file) = (empty().await, csv(&store, Kind::Contacts).await);
    assert_eq!(write(&copy, Kind::Contacts, &file, false).await, [4, 0]);
    assert_eq!(write(&copy, Kind::Contacts, &file, false).await, [0, 0]);
}

#[tokio::test(flavor = "multi_thread")]
async fn ids_and_versions_that_coincide_after_a_move_do_not_take_an_edit_back() {
    let ((_database, store), (_other, copy)) = (empty().await, empty().await);
    store.change(&store.add(Kind::Contacts, "first_name=Ana").await, "city=Old").await;
    let file = csv(&store, Kind::Contacts).await;
    write(&copy, Kind::Contacts, &file, false).await;
    copy.change(&copy.find(Kind::Contacts, "ana").await, "city=New").await;
    assert!(flags(&copy, Kind::Contacts, &file).await[0].contains("City: New → Old"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_number_that_coincides_does_not_make_a_wholly_other_course_the_same() {
    let (_database, store) = sample().await;
    let theirs = "id,version,number,title,credits,department\n2,1,1050,Pottery,1,English\n";
    assert_eq!(flags(&store, Kind::Courses, theirs).await.len(), 1);
}
