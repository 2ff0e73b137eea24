//! The grading scale and the other settings, and the figures that are stored of each student.

use Kind::*;
use registrar_store::{SettingsOutcome, testing::input};

use super::*;

mod time_zones;

#[tokio::test(flavor = "multi_thread")]
async fn a_college_grades_out_of_twenty() {
    let (_database, store) = empty().await;
    store.set("grading_scale", "0-20").await;
    store.add(Departments, "name=D&budget=1&start_date=2020-01-01").await;
    let student = store.add(Students, "last_name=A&first_name=B&enrollment_date=2024-01-01").await;
    for (n, grade) in (1..).zip(["9", "AU", "14,50", "", "100"]) {
        store.add(Courses, &format!("number={n}&title=T&credits=2&department=1")).await;
        let added = Edit::add(
            Enrollments,
            input(Enrollments, &format!("student=1&course={n}&grade={grade}")),
        );
        assert_eq!(matches!(store.submit(vec![added]).await, Outcome::Saved(_)), grade != "100");
    }
    assert_eq!(column(&store, Enrollments, "sort=grade", "grade").await, ["14.5", "9", "AU", ""]);
    assert_eq!(column(&store, Enrollments, "grade=14.50", "grade").await, ["14.5"]);
    let now = store.reload(&student).await;
    assert_eq!(
        (shown(&now, "gpa").as_str(), shown(&now, "credits_earned").as_str(), now.version),
        ("11.75", "2", student.version)
    );
    assert!(
        objection(store.try_to_set(&[("grading_scale", "letters")]).await)
            .contains("14.5 (1) and 9 (1)")
    );
    let file = "Student,Course,Grade\nS000001,4,17.25\n";
    assert_eq!(store.imported(Enrollments, file, Default::default()).await.changed, 1);
    assert_fails(store.seed(None).await, "needs a database with no records");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_change_of_scale_says_whom_it_moves_and_can_be_undone() {
    let (_database, store) = sample().await;
    let averages = async || column(&store, Students, "sort=-gpa", "gpa").await;
    let before = averages().await;
    let scale = "A 5 attempted earned; B 3 attempted earned; C 2 attempted earned; F 0 attempted";
    let SettingsOutcome::Done { batch, effects } =
        store.try_to_set(&[("grading_scale", scale)]).await
    else {
        panic!()
    };
    assert_eq!(effects, ["This moves the GPA of 1 student."]);
    assert_ne!(averages().await, before);
    store.assert_sound().await;
    store.undo(batch.unwrap()).await.unwrap();
    assert_eq!(averages().await, before);
}

#[tokio::test(flavor = "multi_thread")]
async fn points_from_another_scale_are_warned_of_and_new_ones_asked_for() {
    let (_database, store) = sample().await;
    let warnings = async |scale: &str| {
        let settings_change = SettingsChange::of(store.college(), [("grading_scale", scale)]);
        let SettingsOutcome::Done { mut effects, .. } =
            store.preview_amendment(&settings_change).await.unwrap()
        else {
            panic!("{scale}")
        };
        assert!(effects.pop().unwrap().contains("moves the GPA"));
        effects.join(" ")
    };
    let letters = |a, b, c| {
        format!(
            "A {a} attempted earned; B {b} attempted earned; C {c} attempted earned; F 0 attempted"
        )
    };
    assert_eq!(
        warnings(&format!("0-20 pass 10; {}", letters(4, 3, 2))).await,
        "The grade A counts as 4 of 20 in averages, where 10 passes. Give new points, from 0 to 20, to A, B and C."
    );
    for (range, points, said) in [
        ("0-100 pass 60", letters(4, 3, 2), "A counts as 4 of 100"),
        ("0-10 pass 1", letters(4, 3, 2), "A counts as 4 of 10"),
        ("0-20 pass 10", letters(18, 15, 2), "to C."),
        ("0-20 pass 10", letters(95, 15, 12), "A counts as 95 of 20"),
    ] {
        let warning = warnings(&format!("{range}; {points}")).await;
        assert!(warning.contains(said), "{warning}");
    }
    assert_eq!(warnings(&format!("0-4 pass 1; {}", letters(4, 3, 2))).await, "");
    let sound = format!("0-20 pass 10; {}", letters(18, 15, 12));
    assert_eq!(warnings(&sound).await, "");

    store.set("grading_scale", &sound).await;
    store.change(&store.get(Enrollments, Id(1)).await.unwrap(), "grade=14.5").await;
    assert_eq!(warnings(&format!("{sound}; W")).await, "");
    assert!(warnings(&format!("{sound}; D 1 earned")).await.ends_with("to D."));
    let wider = warnings(&format!("0-100 pass 50; {}", letters(90, 75, 60))).await;
    assert!(wider.contains("14.5 of 20 becomes 14.5 of 100"), "{wider}");
}

#[tokio::test(flavor = "multi_thread")]
async fn check_renews_the_figures_after_outside_sql() {
    let (database, store) = sample().await;
    database
        .outsider()
        .await
        .run("UPDATE enrollments SET grade = 'F' WHERE student_id = 1")
        .await
        .unwrap();
    assert!(
        store
            .check_up()
            .await
            .unwrap()
            .mended
            .contains(&"Renewed the GPA and credits of 1 student.".into())
    );
    assert_eq!(column(&store, Students, "ids=1", "gpa").await, ["0.00"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_history_is_told_in_the_colleges_time_zone() {
    let (_database, store) = sample().await;
    assert!(
        objection(store.try_to_set(&[("time_zone", "Mars/Olympus")]).await)
            .contains("America/Chicago")
    );
    store.set("time_zone", "Asia/Kolkata").await;
    assert!(store.activity(&Params::default()).await.unwrap().changes[0].at.ends_with("+05:30"));
}

#[tokio::test(flavor = "multi_thread")]
async fn at_most_five_hundred_transcripts_come_at_once() {
    let (_database, store) = empty().await;
    store.seed(Some(501)).await.unwrap();
    let why = store.transcripts(ListQuery::all(Students)).await.unwrap_err().to_string();
    assert!(why.contains("501 students, and at most 500"), "{why}");
    let ids = Some((1..=500).map(Id).collect());
    let all = store.transcripts(ListQuery { ids, ..ListQuery::all(Students) }).await.unwrap();
    assert_eq!((all.len(), &all[499]), (500, &store.transcript(all[499].0.id).await.unwrap()));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_students_history_has_their_enrollments_on_request_even_those_that_left() {
    let (_database, store) = sample().await;
    let [first, second] = [1, 2].map(Id);
    store.change(&store.get(Enrollments, first).await.unwrap(), "student=8").await;
    delete(&store, &store.get(Enrollments, second).await.unwrap()).await;
    let total =
        async |params| store.history(Students, Id(1), &Params::parse(params)).await.unwrap().total;
    assert_eq!([total("").await, total("related=true").await], [Some(1), Some(6)]);
}
