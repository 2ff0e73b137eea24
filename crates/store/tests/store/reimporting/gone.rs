//! Records that were deleted, merged or renumbered after a file gave them.

use registrar_store::{MergeRequest, new_key};

use super::*;

const GRADES: &str = "Student ID,Course,Grade\n1,1050,A\n2,1050,B\n";

/// The sample college, with two imported students and their grades.
async fn graded() -> (TestDatabase, Store) {
    let (database, store) = sample().await;
    import(&store, &students("a@x.org")).await;
    assert_eq!(outcome(&import_grades(&store, GRADES).await), (true, [2, 0, 0]));
    (database, store)
}

async fn import_grades(store: &Store, file: &str) -> ImportReport {
    store.imported(Kind::Enrollments, file, ImportOptions::default()).await
}

fn assert_listed(report: &ImportReport, fate: &str) {
    assert_eq!(outcome(report), (true, [0, 0, 0]));
    let is_listed = |note: &String| note.contains(fate) && note.ends_with("is not added again.");
    assert!(report.notes.iter().any(is_listed), "{report:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_deleted_student_and_their_grades_come_back_only_when_asked_for() {
    let (_database, store) = graded().await;
    delete(&store, &store.find(Kind::Students, "Ida").await).await;
    assert_listed(
        &import(&store, &students("a@x.org")).await,
        "Fox, Ida was deleted by command line",
    );
    assert_listed(&import_grades(&store, GRADES).await, "was deleted");
    let new_grade = import_grades(&store, "Student ID,Course,Grade\n1,4022,A\n").await;
    assert!(
        new_grade.faults[0].reason.starts_with("The student Fox, Ida was deleted"),
        "{new_grade:?}"
    );

    let asked = choices(None, Some(Side::File));
    let report = import_with(&store, Kind::Students, &students("a@x.org"), &asked).await;
    assert_eq!(outcome(&report), (true, [1, 0, 0]));
    assert_eq!(outcome(&import_grades(&store, GRADES).await), (true, [1, 0, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_renumbered_student_is_not_added_again_and_their_old_number_is_free_for_another() {
    let (_database, store) = graded().await;
    edit_ida(&store, "number=77").await;
    assert_listed(&import(&store, &students("a@x.org")).await, "was given the student ID “77”");
    assert_eq!(
        outcome(&import_grades(&store, &GRADES.replace(",A", ",C")).await),
        (true, [0, 1, 0])
    );
    // Nothing says that a new row means her.
    let new_grade = import_grades(&store, "Student ID,Course,Grade\n1,4022,A\n").await;
    assert_eq!(outcome(&new_grade), (false, [0, 0, 1]));
    let other = students("c@x.org").replace("Fox,Ida", "Dee,Cy");
    assert_eq!(outcome(&import(&store, &other).await), (true, [1, 0, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_merged_student_and_a_moved_enrollment_are_not_added_again() {
    let (_database, store) = graded().await;
    let (into, from) =
        (store.find(Kind::Students, "Alonso").await, store.find(Kind::Students, "Ida").await);
    store.change(&store.find(Kind::Enrollments, "Ida").await, "course=4").await;
    assert_listed(&import_grades(&store, GRADES).await, "was given the course");
    let request = MergeRequest {
        key: new_key(),
        kind: Kind::Students,
        into: into.base(),
        from: from.id,
        choices: None,
    };
    store.merge(request).await.unwrap();
    assert_listed(&import(&store, &students("a@x.org")).await, "was merged into another");
    assert_eq!(outcome(&import_grades(&store, GRADES).await), (true, [0, 0, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn what_an_undone_import_added_can_be_imported_again() {
    let (_database, store) = empty().await;
    crate::workbooks::undo(&store, import(&store, &students("a@x.org")).await.batch).await;
    assert_eq!(outcome(&import(&store, &students("a@x.org")).await), (true, [2, 0, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_record_that_a_file_only_agreed_with_is_not_added_again_either() {
    let (_database, store) = empty().await;
    let by_hand = "number=001&last_name=Fox&first_name=Ida&enrollment_date=2024-09-01";
    let ida = store.add(Kind::Students, by_hand).await;
    import(&store, &students("")).await;
    delete(&store, &ida).await;
    assert_listed(&import(&store, &students("")).await, "was deleted");
}

#[tokio::test(flavor = "multi_thread")]
async fn people_without_numbers_are_known_by_what_they_were() {
    let (_database, store) = empty().await;
    let file = "First name,Last name,Email,Phone,City\nAna,Li,ana@x.org,,Ayr\nBo,Aho,,555 0100,Ayr\n\
        Cy,Dee,,,Ayr\nDi,Fox,di@x.org,,Ayr\n";
    let import =
        async |file: &str| store.imported(Kind::Contacts, file, ImportOptions::default()).await;
    assert_eq!(outcome(&import(file).await), (true, [4, 0, 0]));
    for (name, edit) in
        [("Ana", "email=new@x.org"), ("Aho", "phone=555 0199"), ("Dee", "last_name=Day")]
    {
        store.change(&store.find(Kind::Contacts, name).await, edit).await;
    }
    delete(&store, &store.find(Kind::Contacts, "Fox").await).await;
    assert_listed(&import(file).await, "was deleted");
    assert_eq!(outcome(&import(&file.replacen("Ayr", "Oslo", 1)).await), (true, [0, 1, 0]));
    let ana = store.find(Kind::Contacts, "Ana").await;
    assert_eq!([shown(&ana, "email"), shown(&ana, "city")], ["new@x.org", "Oslo"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_record_that_has_taken_anothers_key_is_not_written_over() {
    let (_database, store) = graded().await;
    let first = store.find(Kind::Enrollments, "Ida").await;
    delete(&store, &first).await;
    let [student, course] = ["student", "course"].map(|key| first.values.of(key).to_input());
    let again =
        store.add(Kind::Enrollments, &format!("student={student}&course={course}&grade=C")).await;
    assert_listed(&import_grades(&store, GRADES).await, "was deleted");
    let asked = choices(None, Some(Side::File));
    assert_eq!(
        outcome(&import_with(&store, Kind::Enrollments, GRADES, &asked).await),
        (false, [0, 0, 1])
    );
    let new_grade = import_grades(&store, &GRADES.replace(",A", ",F")).await;
    assert_eq!(outcome(&new_grade), (false, [0, 0, 1]));
    assert_eq!(store.reload(&again).await, again);

    // Once a file has agreed with the new one, that is what it means.
    for (grade, changed) in [(",C", 0), (",D", 1)] {
        assert_eq!(
            outcome(&import_grades(&store, &GRADES.replace(",A", grade)).await),
            (true, [0, changed, 0])
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn swapped_numbers_move_no_grade_until_a_file_has_the_new_ones() {
    let (_database, store) = graded().await;
    edit_ida(&store, "number=9").await;
    store.change(&store.find(Kind::Students, "Aho").await, "number=1").await;
    edit_ida(&store, "number=2").await;
    assert_listed(&import(&store, &students("a@x.org")).await, "was given the student ID");
    assert_eq!(outcome(&import_grades(&store, GRADES).await), (false, [0, 0, 2]));

    let swapped = students("a@x.org").replace("1,Fox", "2,Fox").replace("2,Aho", "1,Aho");
    assert_eq!(outcome(&import(&store, &swapped).await), (true, [0, 0, 0]));
    let grades = "Student ID,Course,Grade\n2,1050,C\n1,1050,B\n";
    assert_eq!(outcome(&import_grades(&store, grades).await), (true, [0, 1, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_changed_row_with_the_name_of_a_deleted_or_renamed_person_is_flagged() {
    let (_database, store) = empty().await;
    let file = "First name,Last name,Email\nBo,Li,\nDi,Po,\n";
    store.imported(Kind::Contacts, file, ImportOptions::default()).await;
    store.change(&store.find(Kind::Contacts, "Bo").await, "last_name=Lee").await;
    delete(&store, &store.find(Kind::Contacts, "Di").await).await;
    let filled = file.replace("Li,", "Li,bo@x.org").replace("Po,", "Po,di@x.org");
    let report = store.imported(Kind::Contacts, filled, ImportOptions::default()).await;
    assert_eq!(outcome(&report), (false, [0, 0, 2]));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_erased_persons_address_leaves_the_bases_of_one_who_was_merged_with_them() {
    let (database, store) = empty().await;
    import(&store, &students("").replace("bo@x.org", "erased@x.org")).await;
    let (ida, bo) =
        (store.find(Kind::Students, "Ida").await, store.find(Kind::Students, "Aho").await);
    let request = MergeRequest {
        key: new_key(),
        kind: Kind::Students,
        into: ida.base(),
        from: bo.id,
        choices: None,
    };
    store.merge(request).await.unwrap();
    let merge = last_batch(&store).await;
    import(&store, "Student ID,Email\n1,erased@x.org\n").await;
    crate::workbooks::undo(&store, Some(merge)).await;
    let bases = async || database.outsider().await.texts("SELECT given FROM import_bases").await;
    assert!(bases().await.concat().contains("erased@x.org"));
    store.erase(Kind::Students, bo.id).await.unwrap();
    assert_eq!(bases().await, [""; 0]);
}
