//! An undo or a restore is stopped only by a seat that was given away since, or a rule broken since.

use registrar_domain::{
    registration::RegistrationAction::{Drop, Wait},
    *,
};
use registrar_store::testing::saved;

use crate::{
    campus::{Campus, entering},
    delete, last_batch,
};

const RULES: [&str; 6] = ["hold", "status", "full", "prerequisite", "clash", "credits"];
const FILLERS: u64 = 1_000;

/// Student 1 is in a section of course 1 and in one of course 2, and student 2 in the first.
async fn seated() -> (Campus, Record) {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=2&meetings=M 09:00-10:00").await;
    let other = campus.section(2, "A", "meetings=T 09:00-10:00").await;
    for (student, section) in [(1, &section), (2, &section), (1, &other)] {
        campus.enroll(student, section).await;
    }
    (campus, section)
}

/// For student 1 in course 1.
async fn break_rule(campus: &Campus, rule: &str) {
    let (kind, id, fields) = match rule {
        "hold" => (Kind::Students, 1, "hold=Fees"),
        "status" => (Kind::Students, 1, "status=on_leave"),
        "full" => (Kind::Sections, 1, "capacity=1"),
        "prerequisite" => (Kind::Courses, 1, "prerequisites=C 3"),
        "clash" => (Kind::Sections, 2, "meetings=M 09:30-10:30"),
        _ => (Kind::Terms, 1, "max_credits=3"),
    };
    campus.set(kind, id, fields).await;
}

async fn is_undone(campus: &Campus, batch: BatchId) -> bool {
    let undone = campus.store.undo(batch).await.unwrap();
    matches!(undone, Undone::Done { batch: Some(_), remarks } if remarks.is_empty())
}

#[tokio::test]
async fn all_that_a_delete_took_is_back_whatever_rule_it_stood_against() {
    for rule in RULES {
        let (campus, section) = seated().await;
        break_rule(&campus, rule).await;
        campus.ask(3, Wait, &section).await;
        campus.set(Kind::Terms, 1, "registration_closes=2021-01-01 09:00").await;
        let counts = campus.store.counts().await.unwrap();
        for kind in [Kind::Enrollments, Kind::Students, Kind::Courses, Kind::Departments] {
            delete(&campus.store, &campus.get(kind, 1).await).await;
            assert!(is_undone(&campus, last_batch(&campus.store).await).await, "{rule} {kind}");
            assert_eq!(campus.store.counts().await.unwrap(), counts, "{rule} {kind}");
            assert_eq!(campus.roll(&section).await, (vec![1, 2], vec![3]));
        }
    }
}

#[tokio::test]
async fn a_drop_is_undone_against_a_rule_broken_before_it_but_not_one_broken_since() {
    for (rule, is_broken_since) in RULES.into_iter().flat_map(|rule| [(rule, false), (rule, true)])
    {
        let (campus, section) = seated().await;
        if !is_broken_since {
            break_rule(&campus, rule).await;
        }
        let dropped = campus.ask(1, Drop, &section).await;
        if is_broken_since {
            break_rule(&campus, rule).await;
        }
        assert_eq!(is_undone(&campus, dropped).await, !is_broken_since, "{rule}");
        assert_eq!(campus.roll(&section).await.0.contains(&1), !is_broken_since, "{rule}");
    }
}

#[tokio::test]
async fn a_prerequisite_that_was_met_on_the_colleges_own_scale_is_no_old_breach() {
    let (campus, section) = seated().await;
    campus.store.set("grading_scale", "0-20").await;
    let passed = campus.store.add(Kind::Enrollments, "student=1&course=3&grade=15").await;
    campus.set(Kind::Courses, 1, "prerequisites=C 3").await;
    let dropped = campus.ask(1, Drop, &section).await;
    campus.store.change(&passed, "grade=2").await;
    assert!(!is_undone(&campus, dropped).await);
    assert_eq!(campus.roll(&section).await.0, [2]);
}

#[tokio::test]
async fn an_old_breach_does_not_excuse_a_further_one_of_its_rule() {
    for rule in ["full", "clash", "credits"] {
        let (campus, section) = seated().await;
        break_rule(&campus, rule).await;
        delete(&campus.store, &campus.get(Kind::Enrollments, 1).await).await;
        let deleted = last_batch(&campus.store).await;
        let (student, entered) = match rule {
            "full" => (3, section.clone()),
            "clash" => (1, campus.section(3, "A", "meetings=M 08:30-09:15").await),
            _ => (1, campus.section(3, "A", "").await),
        };
        let edit = entering(student, &entered);
        saved(campus.store.overriding("Agreed").submit(vec![edit]).await);
        assert!(!is_undone(&campus, deleted).await, "{rule}");
        assert!(!campus.roll(&section).await.0.contains(&1), "{rule}");
    }
}

#[tokio::test]
async fn an_enrollment_waits_for_its_prerequisite_to_be_back() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Courses, 1, "prerequisites=C 2").await;
    let section = campus.section(1, "A", "").await;
    store.add(Kind::Enrollments, "student=1&course=2&grade=A").await;
    // So many that the two are in different chunks of the log.
    let filler = |at| format!("{at},Filler,A,2020-01-01\n");
    let students = "Number,Last name,First name,Enrollment date\n".to_owned()
        + &String::from_iter((100..100 + FILLERS).map(filler));
    store.imported(Kind::Students, students, Default::default()).await;
    let grades = "Student,Course,Grade\n".to_owned()
        + &String::from_iter((100..100 + FILLERS).map(|at| format!("{at},C 3,A\n")));
    assert_eq!(store.imported(Kind::Enrollments, grades, Default::default()).await.new, FILLERS);
    campus.enroll(1, &section).await;
    let counts = store.counts().await.unwrap();
    for kind in [Kind::Students, Kind::Departments] {
        delete(store, &campus.get(kind, 1).await).await;
        assert!(is_undone(&campus, last_batch(store).await).await, "{kind}");
        assert_eq!(store.counts().await.unwrap(), counts);
    }
}
