//! Cancelling a section.

use registrar_domain::{
    registration::{Cancellation, Cancelled, Fate, Fates, RegistrationAction::Wait, Rule},
    *,
};
use registrar_store::{new_key, testing::input};

use crate::{assert_fails, campus::Campus, refusal};

impl Campus {
    async fn cancel(&self, section: &Record, move_to: Option<&Record>) -> (BatchId, Fates) {
        let cancellation = Cancellation::new(new_key(), section.id, move_to.map(|to| to.id));
        match self.store.cancel_section(cancellation).await.unwrap() {
            Cancelled::Done { batch, fates, .. } => (batch.unwrap(), fates),
            other => panic!("{other:?}"),
        }
    }

    async fn enroll_with_part(&self, student: i64, main: &Record, part: &Record) -> Record {
        let fields = format!("student={student}&section={}&linked_sections={}", main.id, part.id);
        self.store.add(Kind::Enrollments, &fields).await
    }

    async fn is_cancelled(&self, section: &Record) -> bool {
        self.store.reload(section).await.values.of(Section::CANCELLED).is_yes()
    }

    async fn take_back(&self, batch: BatchId) -> BatchId {
        match self.store.undo(batch).await.unwrap() {
            Undone::Done { batch, .. } => batch.unwrap(),
            blocked => panic!("{blocked:?}"),
        }
    }
}

#[tokio::test]
async fn moved_students_go_first_and_the_preview_names_who_does_not_fit() {
    let campus = Campus::new().await;
    let a = campus.section(1, "A", "capacity=3&meetings=M 09:00-10:00").await;
    let b = campus.section(1, "B", "capacity=2&meetings=T 09:00-10:00").await;
    let other = campus.section(2, "A", "meetings=T 09:00-10:00").await;
    for (student, section) in [(1, &a), (2, &a), (3, &a), (1, &other), (4, &b)] {
        campus.enroll(student, section).await;
    }
    campus.ask(5, Wait, &a).await;
    campus.set(Kind::Students, 6, "hold=Fees").await;
    campus.store.add(Kind::Waits, &format!("student=6&section={}", b.id)).await;

    let preview = campus.store.preview_cancellation(a.id, Some(b.id)).await.unwrap();
    let fates = preview.students.iter().map(|one| (one.fate, one.refusals.first().map(|r| r.rule)));
    let expected =
        [(Fate::Dropped, Some(Rule::Clash)), (Fate::Moved, None), (Fate::Waits, Some(Rule::Full))];
    assert_eq!(Vec::from_iter(fates), expected);
    assert!(!campus.is_cancelled(&a).await);

    let (batch, fates) = campus.cancel(&a, Some(&b)).await;
    assert_eq!(fates, preview.fates());
    assert_eq!(campus.roll(&a).await, (vec![], vec![]));
    assert_eq!(campus.roll(&b).await, (vec![2, 4], vec![3, 5, 6]));
    assert!(campus.is_cancelled(&a).await);

    campus.take_back(batch).await;
    assert_eq!(campus.roll(&a).await, (vec![1, 2, 3], vec![5]));
    assert_eq!(campus.roll(&b).await, (vec![4], vec![6]));
    assert!(!campus.is_cancelled(&a).await);
    campus.store.assert_sound().await;
}

#[tokio::test]
async fn one_undo_also_takes_back_the_seats_that_the_waitlist_gave() {
    let campus = Campus::new().await;
    let (a, b) = (campus.section(1, "A", "capacity=1").await, campus.section(1, "B", "").await);
    campus.enroll(1, &a).await;
    campus.ask(2, Wait, &a).await;
    let preview = campus.store.preview_cancellation(a.id, Some(b.id)).await.unwrap();
    let said = "From the waitlist, A Name2 gets a seat in C 1 section B.";
    assert_eq!(preview.waitlist_moves.in_words().unwrap(), said);

    let (batch, _) = campus.cancel(&a, Some(&b)).await;
    assert_eq!(campus.roll(&b).await, (vec![1, 2], vec![]));
    let undo = campus.take_back(batch).await;
    assert_eq!(campus.roll(&a).await, (vec![1], vec![2]));
    assert_eq!(campus.roll(&b).await, (vec![], vec![]));
    campus.take_back(undo).await;
    assert_eq!(campus.roll(&b).await, (vec![1, 2], vec![]));
}

#[tokio::test]
async fn the_preview_says_which_other_waits_a_move_ends() {
    let campus = Campus::new().await;
    let (a, b) = (campus.section(1, "A", "").await, campus.section(1, "B", "").await);
    let full = campus.section(1, "C", "capacity=0").await;
    campus.enroll(1, &a).await;
    campus.ask(1, Wait, &full).await;
    let preview = campus.store.preview_cancellation(a.id, Some(b.id)).await.unwrap();
    assert_eq!(preview.students[0].ended_waits, [Link::to(full.id)]);
    let (batch, _) = campus.cancel(&a, Some(&b)).await;
    assert_eq!(campus.roll(&full).await, (vec![], vec![]));
    campus.take_back(batch).await;
    assert_eq!(campus.roll(&full).await, (vec![], vec![1]));
}

#[tokio::test]
async fn without_a_new_section_all_are_dropped_but_no_grade_is_lost() {
    let campus = Campus::new().await;
    let a = campus.section(1, "A", "capacity=2").await;
    let graded = campus.enroll(1, &a).await;
    campus.store.change(&graded, "grade=B").await;
    campus.enroll(2, &a).await;
    campus.ask(3, Wait, &a).await;
    let (_, fates) = campus.cancel(&a, None).await;
    assert_eq!((fates.graded, fates.dropped), (vec![Id(1)], vec![Id(2)]));
    assert_eq!(campus.roll(&a).await, (vec![1], vec![]));
}

#[tokio::test]
async fn a_cancellation_is_tied_to_its_preview_and_made_once() {
    let campus = Campus::new().await;
    let (a, store) = (campus.section(1, "A", "").await, &campus.store);
    let mut cancellation = Cancellation::new(new_key(), a.id, None);
    cancellation.shown = Some(store.preview_cancellation(a.id, None).await.unwrap().fingerprint);
    campus.enroll(1, &a).await;
    let Cancelled::Stale(now) = store.cancel_section(cancellation.clone()).await.unwrap() else {
        panic!("a student was dropped unseen");
    };
    assert!(!campus.is_cancelled(&a).await);
    cancellation.shown = Some(now.fingerprint);
    let done = store.cancel_section(cancellation.clone()).await.unwrap();
    assert!(matches!(done, Cancelled::Done { batch: Some(_), .. }));
    assert_eq!(store.cancel_section(cancellation).await.unwrap(), done);
}

#[tokio::test]
async fn students_move_only_to_an_open_section_of_their_course_and_component() {
    let campus = Campus::new().await;
    let (a, store) = (campus.section(1, "A", "").await, &campus.store);
    let strangers =
        [campus.section(2, "A", "").await, campus.section(1, "L", "component=lab").await];
    let cancel = |to| store.cancel_section(Cancellation::new(new_key(), a.id, Some(to)));
    for to in [a.id, strangers[0].id, strangers[1].id] {
        assert_fails(cancel(to).await, "Choose another section");
    }
    assert_fails(cancel(Id(99)).await, "There is no section 99");
    let closed = campus.section(1, "B", "cancelled=yes").await;
    let Cancelled::Refused(refusals) = cancel(closed.id).await.unwrap() else { panic!() };
    assert_eq!(refusals[0].rule, Rule::Cancelled);
}

#[tokio::test]
async fn an_override_moves_those_who_do_not_fit() {
    let campus = Campus::new().await;
    let (a, b) = (campus.section(1, "A", "").await, campus.section(1, "B", "capacity=0").await);
    campus.enroll(1, &a).await;
    let cancellation = Cancellation::new(new_key(), a.id, Some(b.id));
    campus.store.overriding("Dean").cancel_section(cancellation).await.unwrap();
    assert_eq!(campus.roll(&b).await, (vec![1], vec![]));
}

#[tokio::test]
async fn a_lecture_takes_its_own_labs_along_and_its_students_get_one_that_fits() {
    let campus = Campus::new().await;
    let (a, b) = (campus.section(1, "A", "").await, campus.section(1, "B", "").await);
    let own = campus.section(1, "L1", &format!("component=lab&goes_with={}", a.id)).await;
    let shared = campus.section(1, "L2", "component=lab&capacity=2").await;
    for (student, lab) in [(1, &own), (2, &own), (3, &shared)] {
        campus.enroll_with_part(student, &a, lab).await;
    }
    let (batch, _) = campus.cancel(&a, Some(&b)).await;
    assert!(campus.is_cancelled(&own).await && !campus.is_cancelled(&shared).await);
    for section in [&b, &shared] {
        assert_eq!(campus.roll(section).await, (vec![1, 3], vec![2]));
    }
    campus.take_back(batch).await;
    assert_eq!(campus.roll(&own).await, (vec![1, 2], vec![]));
}

#[tokio::test]
async fn a_cancelled_lab_leaves_nobody_with_half_of_a_combination() {
    let campus = Campus::new().await;
    let a = campus.section(1, "A", "").await;
    let mut labs = Vec::new();
    for (student, code) in [(1, "L1"), (2, "L2"), (3, "L3")] {
        let lab = campus.section(1, code, "component=lab").await;
        campus.enroll_with_part(student, &a, &lab).await;
        labs.push(lab);
    }
    campus.cancel(&labs[0], Some(&labs[2])).await;
    assert_eq!(campus.cancel(&labs[1], None).await.1.dropped, [Id(2)]);
    assert_eq!(campus.roll(&labs[2]).await.0, [1, 3]);
    // With its last lab gone, the lecture needs none.
    campus.cancel(&labs[2], None).await;
    assert_eq!((campus.roll(&a).await.0, campus.roll(&labs[2]).await.0), (vec![1, 3], vec![]));
}

#[tokio::test]
async fn cancelling_one_listing_gives_its_seats_to_the_queue_of_the_other() {
    let campus = Campus::new().await;
    let shared = "cross_list=X&cross_list_capacity=1";
    let (a, b) = (campus.section(1, "A", shared).await, campus.section(2, "A", shared).await);
    campus.enroll(1, &a).await;
    campus.ask(2, Wait, &b).await;
    let roster = format!("section.group={}", b.id);
    assert_eq!(crate::column(&campus.store, Kind::Enrollments, &roster, "student").await.len(), 1);
    let (batch, _) = campus.cancel(&a, None).await;
    assert_eq!(campus.roll(&b).await, (vec![2], vec![]));
    campus.take_back(batch).await;
    assert_eq!((campus.roll(&a).await.0, campus.roll(&b).await.1), (vec![1], vec![2]));
}

#[tokio::test]
async fn neither_an_edit_nor_an_undo_strands_students_in_a_cancelled_section() {
    let campus = Campus::new().await;
    let a = campus.section(1, "A", "").await;
    let (batch, _) = campus.cancel(&a, None).await;
    let reopening = campus.take_back(batch).await;
    campus.enroll(1, &a).await;
    let edit = Edit::change(&campus.store.reload(&a).await, input(Kind::Sections, "cancelled=yes"));
    assert!(refusal(campus.store.submit(vec![edit]).await).in_words().contains("Cancel section"));
    assert!(matches!(campus.store.undo(reopening).await.unwrap(), Undone::Blocked(_)));
    assert!(!campus.is_cancelled(&a).await);
}
