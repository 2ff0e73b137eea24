//! Permits and reasons, and what the history says of the rules that they set aside.

use registrar_domain::{
    registration::{
        OVERRIDDEN, OVERRIDE,
        RegistrationAction::{Add, Drop, Wait},
        Rule,
    },
    *,
};

use crate::{
    campus::{Campus, entering, register, rules},
    last_batch,
};

/// The reason and the rules of an enrollment's last change.
async fn overridden(campus: &Campus, enrollment: i64) -> [String; 2] {
    let history = campus.store.history(Kind::Enrollments, Id(enrollment), &Params::default()).await;
    let last = history.unwrap().changes.remove(0);
    let values = last.new.or(last.old).unwrap();
    [OVERRIDE, OVERRIDDEN].map(|key| values.of(key).as_str().to_owned())
}

#[tokio::test]
async fn the_history_names_the_overridden_rules_and_a_needless_reason_is_no_override() {
    let campus = Campus::new().await;
    let (section, dean) =
        (campus.section(1, "A", "capacity=2").await, campus.store.overriding("Dean"));
    campus.set(Kind::Students, 4, "hold=Fees").await;
    for student in [1, 3] {
        register(&dean, student, &[(Add, &section)]).await;
        _ = dean.submit(vec![entering(student + 1, &section)]).await;
    }
    for (id, said) in (1..).zip([["", ""], ["", ""], ["Dean", "full"], ["Dean", "full, hold"]]) {
        assert_eq!(overridden(&campus, id).await, said);
    }
}

#[tokio::test]
async fn a_prerequisite_is_dropped_only_with_a_reason_and_that_can_be_undone() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 2, "prerequisites=C 1 concurrently").await;
    let (needed, needing) = (campus.section(1, "A", "").await, campus.section(2, "A", "").await);
    let both = campus.store.submit(vec![entering(1, &needing), entering(1, &needed)]).await;
    assert!(matches!(both, Outcome::Saved(_)), "{both:?}");
    assert_eq!(rules(register(&campus.store, 1, &[(Drop, &needed)]).await), [Rule::Prerequisite]);

    register(&campus.store.overriding("Placed out"), 1, &[(Drop, &needed)]).await;
    assert_eq!(overridden(&campus, 2).await, ["Placed out", "prerequisite"]);
    campus.store.undo(last_batch(&campus.store).await).await.unwrap();
    assert_eq!(campus.roll(&needed).await.0, [1]);
}

#[tokio::test]
async fn a_permit_lets_its_student_in_and_counts_as_an_override() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "needs_consent=yes&capacity=1").await;
    let me = campus.as_student(2).await;
    campus.ask(1, Wait, &section).await;
    assert_eq!(rules(register(&me, 2, &[(Add, &section)]).await), [Rule::Consent]);

    campus.store.add(Kind::Permits, "student=1&section=1").await;
    assert_eq!(campus.roll(&section).await, (vec![1], vec![]));
    assert_eq!(overridden(&campus, 1).await, ["Permit", "consent"]);
    campus.store.add(Kind::Permits, "student=2&section=1&over_capacity=yes").await;
    assert_eq!(rules(register(&me, 2, &[(Add, &section)]).await), []);
    assert_eq!(overridden(&campus, 2).await, ["Permit", "consent, full"]);
}
