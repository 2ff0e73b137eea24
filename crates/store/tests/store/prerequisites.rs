//! Prerequisites stay true to the catalogue.

use registrar_domain::{
    registration::{RegistrationAction::Add, Rule},
    *,
};
use registrar_store::{Store, testing::input};

use crate::{
    campus::{Campus, OPEN, register, rules},
    delete, last_batch, refusal, shown,
};

async fn needs(campus: &Campus, course: i64) -> String {
    shown(&campus.get(Kind::Courses, course).await, "prerequisites")
}

async fn undo(store: &Store, batch: BatchId) {
    let undone = store.undo(batch).await.unwrap();
    assert!(matches!(undone, Undone::Done { batch: Some(_), .. }), "{undone:?}");
}

/// Calls course 2 `X 2`, and gives its number to course 4.
async fn pass_the_number_on(campus: &Campus) {
    campus.set(Kind::Courses, 2, "number=X 2").await;
    campus.set(Kind::Courses, 4, "number=C 2").await;
}

#[tokio::test]
async fn they_are_spelled_one_way_and_name_courses_that_can_be_entered() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 1, "prerequisites=c2 AND c 3 or C 4").await;
    assert_eq!(needs(&campus, 1).await, "(C 2 and C 3) or C 4");
    campus.set(Kind::Courses, 2, "prerequisites=C 1").await;
    for (text, why) in [
        ("C 9", "no course with the number “C 9”"),
        ("C 1 and", "Join course numbers"),
        ("C 2", "circle"),
        ("C 4", "circle"),
    ] {
        let edit = Edit::change(
            &campus.get(Kind::Courses, 4).await,
            input(Kind::Courses, &format!("prerequisites={text}")),
        );
        assert!(refusal(campus.store.submit(vec![edit]).await).in_words().contains(why), "{text}");
    }
}

#[tokio::test]
async fn one_is_met_by_earned_credit_or_by_a_course_under_way_in_an_earlier_term() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(1, "A", "").await);
    campus.set(Kind::Courses, 1, "prerequisites=C 2").await;
    store.add(Kind::Terms, "name=Past&start_date=2020-01-01&end_date=2020-06-01").await;
    let spring = store
        .add(Kind::Terms, &format!("name=Spring&start_date=2999-01-01&end_date=2999-06-01&{OPEN}"))
        .await;
    for (student, (taken, is_met)) in (1..).zip([
        ("grade=TR", true),
        ("term=2&grade=F", false),
        ("term=2", false),
        ("term=3", true),
        ("term=1", false),
    ]) {
        store.add(Kind::Enrollments, &format!("student={student}&course=2&{taken}")).await;
        let expected = Vec::from_iter((!is_met).then_some(Rule::Prerequisite));
        assert_eq!(rules(register(store, student, &[(Add, &section)]).await), expected, "{taken}");
    }
    let earlier = store.add(Kind::Sections, &format!("course=2&term={}&code=A", spring.id)).await;
    assert_eq!(rules(register(store, 6, &[(Add, &section), (Add, &earlier)]).await), []);
}

#[tokio::test]
async fn they_follow_a_renumbered_course_there_and_back() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 1, "prerequisites=C 2 and (C 3 or C 4)").await;
    campus.set(Kind::Courses, 3, "number=D 30").await;
    let renumbered = last_batch(&campus.store).await;
    campus.set(Kind::Courses, 4, "prerequisites=D 30").await;
    assert_eq!(needs(&campus, 1).await, "C 2 and (D 30 or C 4)");
    campus.store.undo(renumbered).await.unwrap();
    assert_eq!([needs(&campus, 1).await, needs(&campus, 4).await], ["C 2 and (C 3 or C 4)", "C 3"]);

    delete(&campus.store, &campus.get(Kind::Courses, 1).await).await;
    let deleted = last_batch(&campus.store).await;
    campus.set(Kind::Courses, 2, "number=E 2").await;
    campus.store.undo(deleted).await.unwrap();
    assert_eq!(needs(&campus, 1).await, "E 2 and (C 3 or C 4)");
}

#[tokio::test]
async fn a_deleted_course_takes_its_sections_and_leaves_them_and_the_question_says_both() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(3, "A", "capacity=1").await);
    campus.enroll(1, &section).await;
    campus.ask(2, registration::RegistrationAction::Wait, &section).await;
    campus.set(Kind::Courses, 1, "prerequisites=C 2 and (C 3 or C 4)").await;
    let impact = store
        .preview_delete(Kind::Courses, &Selection::Rows(vec![Id(3)]))
        .await
        .unwrap()
        .unwrap()
        .impact;
    assert_eq!(
        Vec::from_iter(impact.effects.iter().map(Effect::in_words)),
        [
            "1 course will stay, with fewer prerequisites.",
            "1 section will be deleted too.",
            "1 enrollment will be deleted too.",
            "1 waitlist entry will be deleted too."
        ]
    );
    let Deleted::Done(Some(batch)) = delete(store, &campus.get(Kind::Courses, 3).await).await
    else {
        panic!()
    };
    assert_eq!(needs(&campus, 1).await, "C 2 and C 4");
    assert_eq!(
        store
            .undo(batch)
            .await
            .map(|undone| matches!(undone, Undone::Done { remarks, .. } if remarks.is_empty()))
            .ok(),
        Some(true)
    );
    assert_eq!(needs(&campus, 1).await, "C 2 and (C 3 or C 4)");
    assert_eq!(campus.roll(&section).await, (vec![1], vec![2]));
}

#[tokio::test]
async fn a_file_may_need_its_own_later_rows_and_prose_becomes_a_note() {
    let campus = Campus::new().await;
    let file = |last| {
        format!(
            "Number,Title,Credits,Department,Prerequisites\nN 1,One,3,Arts,N 2 or c1\nN 2,Two,3,Arts,None\nN 3,Three,3,Arts,{last}"
        )
    };
    for prose in ["An audition", "MATH 220"] {
        let file = file(prose).replace("N 2 or c1", prose).replace("None", "");
        let report = campus.store.imported(Kind::Courses, file, Default::default()).await;
        assert!(report.is_clean() && report.left_out.is_empty());
        assert_eq!(
            campus.get(Kind::Courses, 5).await.values.of("prerequisite_note").as_str(),
            prose
        );
        assert_eq!(needs(&campus, 5).await, "");
    }
    assert_eq!(
        campus.store.imported(Kind::Courses, file("N 1"), Default::default()).await.changed,
        2
    );
    assert_eq!(needs(&campus, 5).await, "N 2 or C 1");
    assert_eq!(
        campus.store.imported(Kind::Courses, file("N 1"), Default::default()).await.unchanged,
        3
    );
}

#[tokio::test]
async fn unknown_courses_and_circles_become_notes_and_no_second_field() {
    for (first, unfit, is_read) in [("ART 9", "MATH 220", false), ("N 2", "N 1", true)] {
        let campus = Campus::new().await;
        let file = format!(
            "Number,Title,Credits,Department,Prerequisites\nN 1,One,3,Arts,{first}\nN 2,Two,3,Arts,{unfit}"
        );
        for _ in 0..2 {
            let books = campus.database.workbooks(&[("courses.csv", &file)]);
            assert!(campus.store.imported_whole(&books).await.written, "{unfit}");
            assert_eq!(campus.store.shape(Kind::Courses).custom_fields().len(), 0);
            let of = async |key| crate::column(&campus.store, Kind::Courses, "number=N", key).await;
            assert_eq!(of("prerequisite_note").await, [if is_read { "" } else { first }, unfit]);
            assert_eq!(of("prerequisites").await, [if is_read { first } else { "" }, ""]);
        }
    }
}

#[tokio::test]
async fn what_is_taken_back_needs_the_course_that_it_needed_whoever_has_its_number() {
    for way in ["restore", "undo of a delete", "undo of an edit", "undo of an undo"] {
        let campus = Campus::new().await;
        let store = &campus.store;
        campus.set(Kind::Courses, 1, "prerequisites=C 2 and C 3").await;
        match way {
            "undo of an edit" => drop(campus.set(Kind::Courses, 1, "prerequisites=C 4").await),
            "undo of an undo" => undo(store, last_batch(store).await).await,
            _ => drop(delete(store, &campus.get(Kind::Courses, 1).await).await),
        }
        let batch = last_batch(store).await;
        pass_the_number_on(&campus).await;
        match way {
            "restore" => {
                drop(store.restore_deleted(batch, Some((Kind::Courses, Id(1)))).await.unwrap())
            }
            _ => undo(store, batch).await,
        }
        assert_eq!(needs(&campus, 1).await, "X 2 and C 3", "{way}");
        for _ in 0..2 {
            undo(store, last_batch(store).await).await;
        }
        assert_eq!(needs(&campus, 1).await, "X 2 and C 3", "{way}, there and back");

        let section = campus.section(1, "A", "").await;
        for (student, course, expected) in [(1, 2, &[][..]), (2, 4, &[Rule::Prerequisite])] {
            for course in [course, 3] {
                store
                    .add(Kind::Enrollments, &format!("student={student}&course={course}&grade=A"))
                    .await;
            }
            assert_eq!(
                rules(register(store, student, &[(Add, &section)]).await),
                expected,
                "{way}"
            );
        }
    }
}

#[tokio::test]
async fn a_new_course_does_not_stand_in_for_the_deleted_one_whose_number_it_has() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Courses, 1, "prerequisites=C 2 and C 3").await;
    delete(store, &campus.get(Kind::Courses, 1).await).await;
    let batch = last_batch(store).await;
    delete(store, &campus.get(Kind::Courses, 2).await).await;
    store.add(Kind::Courses, "number=C 2&title=Other&credits=3&department=1").await;
    let remarks = store.restore_deleted(batch, None).await.unwrap().remarks;
    assert_eq!(remarks, ["A deleted course is left out of what C 1 needs, which was C 2 and C 3."]);
    assert_eq!(needs(&campus, 1).await, "C 3");
}

#[tokio::test]
async fn renumbering_stands_in_the_way_of_no_undo_but_an_edit_does() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Courses, 1, "prerequisites=C 2 or C 3").await;
    let given = last_batch(store).await;
    store.add(Kind::Courses, "number=N&title=New&credits=3&department=1&prerequisites=C 2").await;
    let added = last_batch(store).await;
    delete(store, &campus.get(Kind::Courses, 3).await).await;
    let deleted = last_batch(store).await;
    campus.set(Kind::Courses, 2, "number=X 2").await;
    let renumbered = last_batch(store).await;
    undo(store, added).await;
    undo(store, deleted).await;
    assert_eq!(needs(&campus, 1).await, "X 2 or C 3");
    campus.set(Kind::Courses, 1, "prerequisites=X 2 and C 4").await;
    undo(store, renumbered).await;
    assert_eq!(needs(&campus, 1).await, "C 2 and C 4");
    assert!(matches!(store.undo(given).await.unwrap(), Undone::Blocked(_)));
}

#[tokio::test]
async fn deep_and_long_ones_are_met_exported_and_restored_like_any() {
    let campus = Campus::new().await;
    let store = &campus.store;
    let deep = (0..8)
        .fold("C 3 or C 2 and C 4".to_owned(), |inner, _| format!("C 3 or C 2 and ({inner})"));
    let long = vec!["C 2"; 200].join(" and ");
    campus.set(Kind::Courses, 1, &format!("prerequisites={deep} and {long}")).await;
    campus.set(Kind::Courses, 2, &format!("number={}", "(\"".repeat(15))).await;
    let text = needs(&campus, 1).await;
    assert!(text.len() > 10_000);

    let section = campus.section(1, "A", "").await;
    store.add(Kind::Enrollments, "student=1&course=3&grade=A").await;
    assert_eq!(rules(register(store, 1, &[(Add, &section)]).await), []);
    assert_eq!(rules(register(store, 2, &[(Add, &section)]).await), [Rule::Prerequisite]);

    let (database, other) = crate::empty().await;
    let books = database.workbooks(&[("all.xlsx", store.exported_whole().await)]);
    assert!(other.imported_whole(&books).await.written);
    assert_eq!(
        crate::column(&other, Kind::Courses, "number=C 1", "prerequisites").await,
        [text.as_str()]
    );

    delete(store, &campus.get(Kind::Courses, 1).await).await;
    undo(store, last_batch(store).await).await;
    assert_eq!(needs(&campus, 1).await, text);
}

#[tokio::test]
async fn a_long_chain_is_imported_but_for_the_row_that_closes_it() {
    let campus = Campus::new().await;
    let row = |at: u32| format!("N {at},Link,3,Arts,N {}\n", (at + 749) % 750);
    let file = "Number,Title,Credits,Department,Prerequisites\n".to_owned()
        + &String::from_iter((0..750).map(row));
    let options = ImportOptions {
        map: vec![("Prerequisites".into(), "prerequisites".into())],
        ..Default::default()
    };
    let report = campus.store.imported(Kind::Courses, &file, options.clone()).await;
    assert_eq!(Vec::from_iter(report.faults.iter().map(|fault| fault.row)), [751]);
    assert!(!report.written && report.faults[0].reason.contains("circle"));

    let open = file.replacen("Arts,N 749", "Arts,", 1);
    assert_eq!(campus.store.imported(Kind::Courses, open, options).await.new, 750);
    assert_eq!(needs(&campus, 754).await, "N 748");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_texts_of_an_earlier_release_are_linked_with_their_history() {
    for is_backup in [false, true] {
        let campus = Campus::new().await;
        campus.set(Kind::Courses, 1, "prerequisites=C 2 and C 3").await;
        campus.set(Kind::Courses, 3, "prerequisites=C 2").await;
        campus.set(Kind::Courses, 3, "prerequisites=C 4").await;
        let edited = last_batch(&campus.store).await;
        delete(&campus.store, &campus.get(Kind::Courses, 1).await).await;
        let deleted = last_batch(&campus.store).await;
        pass_the_number_on(&campus).await;
        // As the migration leaves it.
        let unlink = "DELETE FROM prerequisites; UPDATE college SET has_unlinked_prerequisites = 1";
        campus.database.outsider().await.run(unlink).await.unwrap();

        let (_other, restored) = crate::empty().await;
        let store = if is_backup {
            let file = campus.database.folder.path().join("backup.db");
            campus.store.backup(&file).await.unwrap();
            restored.restore(&file).await.unwrap();
            restored
        } else {
            campus.database.open(Default::default()).await
        };
        undo(&store, deleted).await;
        undo(&store, edited).await;
        let all = crate::column(&store, Kind::Courses, "number=C", "prerequisites").await;
        assert_eq!(all, ["X 2 and C 3", "", "X 2"]);
    }
}

#[tokio::test]
async fn outside_sql_renumbers_no_link_away_and_may_write_one() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(1, "A", "").await);
    campus.set(Kind::Courses, 1, "prerequisites=C 2").await;
    let sql = "UPDATE courses SET number = 'X 2' WHERE id = 2; UPDATE courses SET number = 'C 2' WHERE id = 4;
        UPDATE courses SET prerequisites = 'C 1' WHERE id = 3";
    campus.database.outsider().await.run(sql).await.unwrap();
    store.add(Kind::Enrollments, "student=1&course=2&grade=A").await;
    assert_eq!(rules(register(store, 1, &[(Add, &section)]).await), []);
    assert_eq!(rules(register(store, 2, &[(Add, &section)]).await), [Rule::Prerequisite]);
    let mended = store.check_up().await.unwrap().mended;
    assert_eq!(mended, ["The prerequisites of C 1 now have their courses' numbers."]);
    campus.set(Kind::Courses, 1, "number=Y 1").await;
    assert_eq!([needs(&campus, 1).await, needs(&campus, 3).await], ["X 2", "Y 1"]);
}

#[tokio::test]
async fn an_old_version_is_offered_with_the_numbers_that_its_courses_have_now() {
    let campus = Campus::new().await;
    let old = campus.set(Kind::Courses, 1, "prerequisites=C 2 or C 3").await;
    campus.set(Kind::Courses, 1, "prerequisites=C 3").await;
    pass_the_number_on(&campus).await;
    let offered = campus.store.values_at(old.kind, old.id, old.version).await.unwrap();
    assert_eq!(offered.of("prerequisites").as_str(), "X 2 or C 3");
    let history = campus.store.history(old.kind, old.id, &Params::default()).await.unwrap();
    assert_eq!(history.changes[0].old.as_ref().unwrap().of("prerequisites").as_str(), "C 2 or C 3");
}
