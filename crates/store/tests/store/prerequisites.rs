//! Prerequisites stay true to the catalogue.

use registrar_domain::{
    registration::{Rule, Wish::Add},
    *,
};
use registrar_store::testing::input;

use crate::{
    campus::{Campus, OPEN, register, rules},
    delete, last_batch, refusal, shown,
};

async fn needs(campus: &Campus, course: i64) -> String {
    shown(&campus.get(Kind::Courses, course).await, "prerequisites")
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
    campus.ask(2, registration::Wish::Wait, &section).await;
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
            "1 wait will be deleted too."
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
async fn a_file_may_need_its_own_later_rows_and_a_column_of_prose_is_left_out() {
    let campus = Campus::new().await;
    let file = |last| {
        format!(
            "Number,Title,Credits,Department,Prerequisites\nN 1,One,3,Arts,N 2 or c1\nN 2,Two,3,Arts,None\nN 3,Three,3,Arts,{last}"
        )
    };
    for prose in ["Consent of instructor", "MATH 220"] {
        let report = campus.store.imported(Kind::Courses, file(prose), Default::default()).await;
        assert_eq!(
            (report.is_clean(), &report.left_out[..]),
            (true, &["Prerequisites".to_owned()][..])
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
async fn a_column_that_is_no_prerequisites_still_becomes_a_field_of_that_name() {
    for unfit in ["MATH 220", "N 1", "Consent of instructor"] {
        let campus = Campus::new().await;
        let file = format!(
            "Number,Title,Credits,Department,Prerequisites\nN 1,One,3,Arts,N 2\nN 2,Two,3,Arts,{unfit}"
        );
        for _ in 0..2 {
            let books = campus.database.workbooks(&[("courses.csv", &file)]);
            assert!(campus.store.imported_whole(&books).await.written, "{unfit}");
            assert_eq!(campus.store.shape(Kind::Courses).custom_fields().len(), 1);
            let of = async |key| crate::column(&campus.store, Kind::Courses, "number=N", key).await;
            assert_eq!(of("custom_prerequisites").await, ["N 2", unfit]);
            assert_eq!(of("prerequisites").await, ["", ""]);
        }
    }
}
