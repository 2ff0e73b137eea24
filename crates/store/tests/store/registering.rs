//! The rules of registration, and that each entry point keeps to them.

mod combinations;
mod permits;
mod taking_back;
mod withdrawing;

use registrar_domain::{
    registration::{
        Registered,
        RegistrationAction::{Add, Drop, Wait},
        RegistrationRequest, Rule,
    },
    *,
};
use registrar_store::{
    MergeRequest, Merged, Store, new_key,
    testing::{input, saved},
};

use crate::{
    campus::{Campus, entering, register, rules},
    delete, last_batch, refusal, shown,
};

#[tokio::test]
async fn each_rule_refuses_by_its_name_and_nothing_is_written() {
    let campus = Campus::new().await;
    let (store, me) = (&campus.store, campus.as_student(1).await);
    let first = campus.section(1, "A", "meetings=MW 09:00-10:00").await;
    let same_course = campus.section(1, "B", "").await;
    let full = campus.section(2, "A", "capacity=0").await;
    let clashing = campus.section(2, "B", "meetings=W 09:59-11:00").await;
    let back_to_back = campus.section(2, "C", "meetings=MW 10:00-11:00").await;
    let (advanced, third) = (campus.section(3, "A", "").await, campus.section(4, "A", "").await);
    campus.set(Kind::Courses, 3, "prerequisites=C 1").await;
    campus.set(Kind::Terms, 1, "max_credits=6").await;

    for (other, rule) in [
        (&full, Rule::Full),
        (&clashing, Rule::Clash),
        (&advanced, Rule::Prerequisite),
        (&same_course, Rule::Duplicate),
    ] {
        assert_eq!(rules(register(&me, 1, &[(Add, &first), (Add, other)]).await), [rule]);
        assert_eq!(campus.roll(&first).await, (vec![], vec![]));
    }
    assert_eq!(rules(register(&me, 1, &[(Add, &first), (Add, &back_to_back)]).await), []);
    assert_eq!(rules(register(&me, 1, &[(Add, &third)]).await), [Rule::Credits]);
    campus.set(Kind::Students, 1, "hold=Fees&status=on_leave").await;
    assert_eq!(
        rules(register(&me, 1, &[(Add, &third), (Drop, &first)]).await),
        [Rule::Hold, Rule::Status]
    );
    assert_eq!(campus.roll(&first).await.0, [1], "a refused swap keeps the old seat");

    store.change(&store.find(Kind::Enrollments, "C 2").await, "grade=W").await;
    assert_eq!(rules(register(&me, 1, &[(Drop, &back_to_back)]).await), [Rule::Graded]);
    assert_eq!(rules(register(&me, 1, &[(Drop, &first)]).await), [], "a hold keeps nobody in");
}

#[tokio::test]
async fn only_a_student_is_held_to_the_window_and_in_an_ended_term_only_to_that() {
    let campus = Campus::new().await;
    let (me, section) = (campus.as_student(1).await, campus.section(1, "A", "capacity=1").await);
    for window in [
        "registration_opens=&registration_closes=",
        "registration_opens=2998-01-01 09:00",
        "registration_opens=2020-01-01 09:00&registration_closes=2020-02-01 09:00",
        "registration_closes=2999-01-01 09:00&start_date=2020-01-01&end_date=2020-06-01",
    ] {
        campus.set(Kind::Terms, 1, window).await;
        for wish in [Add, Drop, Wait] {
            assert_eq!(
                rules(register(&me, 1, &[(wish, &section)]).await),
                [Rule::Closed],
                "{window}"
            );
        }
        campus.ask(2, Add, &section).await;
        campus.ask(2, Drop, &section).await;
    }
    for student in 1..=3 {
        campus.enroll(student, &section).await;
    }
    assert_eq!(shown(&campus.store.reload(&section).await, "enrolled"), "3");
}

#[tokio::test]
async fn a_swap_within_a_course_keeps_the_enrollment_and_all_that_it_holds() {
    let campus = Campus::new().await;
    campus.store.set("enrollments.custom_paid", "label=Paid&type=text&required=yes").await;
    let (old, new) = (
        campus.section(1, "A", "meetings=M 09:00-10:00").await,
        campus.section(1, "B", "meetings=M 09:30-10:30").await,
    );
    campus.ask(1, Add, &old).await;
    campus.set(Kind::Enrollments, 1, "custom_paid=In cash&credits=2").await;
    assert_eq!(
        rules(register(&campus.as_student(1).await, 1, &[(Add, &new), (Drop, &old)]).await),
        []
    );
    let moved = campus.get(Kind::Enrollments, 1).await;
    assert_eq!(
        ["section", "custom_paid", "credits"].map(|key| shown(&moved, key)),
        ["B", "In cash", "2"]
    );
}

#[tokio::test]
async fn a_retry_is_applied_once_and_a_student_acts_for_nobody_else() {
    let campus = Campus::new().await;
    let (me, section) = (campus.as_student(1).await, campus.section(1, "A", "").await);
    let request = RegistrationRequest::new(new_key(), vec![(section.id, Add)]);
    let first = me.submit_registration(Id(1), request.clone()).await.unwrap();
    assert_eq!(me.submit_registration(Id(1), request.clone()).await.unwrap(), first);
    let other = RegistrationRequest::new(request.key.clone(), vec![(section.id, Drop)]);
    assert_eq!(me.submit_registration(Id(1), other).await.unwrap(), Registered::KeyReused);

    let status = async |store: &Store, student, wishes: &[_]| {
        Error::from(
            store
                .submit_registration(
                    Id(student),
                    RegistrationRequest::new(new_key(), wishes.into()),
                )
                .await
                .unwrap_err(),
        )
        .status()
    };
    assert_eq!(
        [status(&me, 2, &request.wishes).await, status(&me, 99, &request.wishes).await],
        [404, 404]
    );
    assert_eq!(status(&me.overriding("Please"), 1, &[]).await, 403);
    assert_eq!(status(&campus.store.as_new(Role::Viewer, "").await, 2, &request.wishes).await, 403);
    assert_eq!(status(&me, 1, &[(Id(99), Add)]).await, 400);
    assert_eq!(status(&me, 1, &[(section.id, Add), (section.id, Drop)]).await, 400);
    assert_eq!(status(&campus.store.overriding(&"x".repeat(201)), 2, &request.wishes).await, 400);
}

/// Tries to put student 2 into a full section, and gives what is said against that.
async fn through(
    entry_point: &str,
    campus: &Campus,
    store: &Store,
    full: &Record,
    gone: BatchId,
) -> Option<String> {
    let stopped = |outcome| {
        if let Outcome::Saved(_) = outcome { None } else { Some(refusal(outcome).in_words()) }
    };
    let loose = async || {
        let found = store
            .list(&registrar_store::testing::query(Kind::Enrollments, "student=2"))
            .await
            .unwrap()
            .records
            .pop();
        match found {
            Some(found) => found,
            None => store.add(Kind::Enrollments, "student=2&course=1&term=1").await,
        }
    };
    let commit = |edits| Commit { key: new_key(), judged: ConflictCheck::ByField, edits };
    match entry_point {
        "form" => stopped(store.submit(vec![entering(2, full)]).await),
        "paste" => {
            let edits = store
                .check_paste(Kind::Enrollments, &[loose().await], &["section".into()], (1, 1), "a")
                .await
                .unwrap();
            stopped(store.commit(commit(edits)).await.unwrap())
        }
        "new row" => {
            let texts = [("student", "2"), ("course", "C 1"), ("section", "A")]
                .map(|(key, text)| (key, Value::text(text)));
            stopped(
                store
                    .commit_rows(
                        Kind::Enrollments,
                        commit(vec![Edit::add(Kind::Enrollments, texts.into())]),
                    )
                    .await
                    .unwrap(),
            )
        }
        "bulk" => {
            let change = BulkChange::Set { key: "section".into(), value: Value::link(full.id) };
            let bulk = Bulk {
                kind: Kind::Enrollments,
                selection: Selection::Rows(vec![loose().await.id]),
                change,
            };
            let preview = store.preview_bulk(&bulk).await.unwrap();
            store.apply_bulk(bulk, preview.fingerprint, new_key()).await.unwrap();
            preview.faults.first().map(|(_, why)| why.clone())
        }
        "import" => {
            let report = store
                .imported(
                    Kind::Enrollments,
                    "student,course,term,section\n2,C 1,Fall 2999,A",
                    Default::default(),
                )
                .await;
            report.faults.first().map(|fault| fault.reason.clone())
        }
        "workbook" => {
            let books = campus
                .database
                .workbooks(&[("enrollments.csv", "student,course,section\n2,C 1,A")]);
            Some(store.imported_whole(&books).await)
                .filter(|report| !report.written)
                .map(|report| format!("{:?}", report.sheets[0].problems))
        }
        "restore" => store.restore_deleted(gone, None).await.unwrap().remarks.pop(),
        "register" => match register(store, 2, &[(Add, full)]).await {
            Registered::Refused(all) => Some(all[0].detail.clone()),
            _ => None,
        },
        _ => unreachable!(),
    }
}

#[tokio::test]
async fn every_entry_point_refuses_a_full_section_and_opens_to_a_reason_which_the_history_keeps() {
    for entry_point in
        ["form", "paste", "new row", "bulk", "import", "workbook", "restore", "register"]
    {
        let campus = Campus::new().await;
        let (store, full) = (&campus.store, campus.section(1, "A", "capacity=1").await);
        delete(store, &campus.enroll(2, &full).await).await;
        let gone = last_batch(store).await;
        campus.enroll(1, &full).await;

        let why = through(entry_point, &campus, store, &full, gone).await;
        assert!(
            why.as_ref().is_some_and(|why| why.contains("C 1 section A is full.")),
            "{entry_point}: {why:?}"
        );
        assert_eq!(campus.roll(&full).await.0, [1], "{entry_point}");
        assert_eq!(
            through(entry_point, &campus, &store.overriding("The dean said so"), &full, gone).await,
            None,
            "{entry_point}"
        );
        assert_eq!(campus.roll(&full).await.0, [1, 2], "{entry_point}");
        let last = store.activity(&Params::default()).await.unwrap().changes.remove(0);
        assert_eq!(last.new.unwrap().of("override").as_str(), "The dean said so", "{entry_point}");
    }
}

#[tokio::test]
async fn the_rows_of_one_file_count_against_each_other() {
    let campus = Campus::new().await;
    let section = campus.section(1, "01", "capacity=2").await;
    let file =
        "Student,Course,Term,Section\n1,C 1,Fall 2999,1\n2,C 1,Fall 2999,1\n3,C 1,Fall 2999,1";
    let report = campus
        .store
        .imported(
            Kind::Enrollments,
            file,
            ImportOptions { skip_faulty: true, ..Default::default() },
        )
        .await;
    assert_eq!(
        (report.new, report.faults[0].row, report.faults[0].column.as_str()),
        (2, 4, "Section")
    );
    assert_eq!(campus.roll(&section).await.0, [1, 2]);
}

#[tokio::test]
async fn two_students_swap_full_sections_in_one_save_and_its_undo() {
    let campus = Campus::new().await;
    let (a, b) =
        (campus.section(1, "A", "capacity=1").await, campus.section(1, "B", "capacity=1").await);
    let to = |enrollment: &Record, section: &Record| {
        Edit::change(enrollment, input(Kind::Enrollments, &format!("section={}", section.id)))
    };
    saved(
        campus
            .store
            .submit(vec![to(&campus.enroll(1, &a).await, &b), to(&campus.enroll(2, &b).await, &a)])
            .await,
    );
    assert_eq!(campus.roll(&a).await.0, [2]);
    campus.store.undo(last_batch(&campus.store).await).await.unwrap();
    assert_eq!(campus.roll(&a).await.0, [1]);
}

#[tokio::test]
async fn a_merge_is_checked_and_keeps_the_earlier_place() {
    let campus = Campus::new().await;
    let (a, b) = (
        campus.section(1, "A", "meetings=M 09:00-10:00").await,
        campus.section(2, "A", "meetings=M 09:00-10:00").await,
    );
    let wanted = campus.section(3, "A", "capacity=0").await;
    campus.enroll(1, &a).await;
    campus.enroll(2, &b).await;
    campus.store.change(&b, "capacity=0").await;
    for student in [2, 3, 1] {
        campus.ask(student, Wait, &wanted).await;
    }
    campus.as_student(2).await;
    let request = || MergeRequest {
        key: new_key(),
        kind: Kind::Students,
        into: Base { id: Id(1), version: Version::ANY },
        from: Id(2),
        choices: None,
    };
    let Merged::Refused(all) = campus.store.merge(request()).await.unwrap() else { panic!() };
    assert_eq!(
        Vec::from_iter(all.iter().map(|one| one.rule)),
        [Rule::Clash],
        "and not for a seat that it had"
    );
    assert!(!campus.store.account_named("s2").await.unwrap().disabled);

    let Merged::Done(batch) = campus.store.overriding("One person").merge(request()).await.unwrap()
    else {
        panic!()
    };
    assert_eq!((campus.roll(&b).await.0, campus.roll(&wanted).await.1), (vec![1], vec![1, 3]));
    assert!(!campus.store.account_named("s2").await.unwrap().disabled, "it follows its student");
    assert!(matches!(campus.store.undo(batch).await.unwrap(), Undone::Done { .. }));
    assert_eq!((campus.roll(&b).await.0, campus.roll(&wanted).await.1), (vec![2], vec![2, 3, 1]));
}

#[tokio::test]
async fn an_export_of_everything_moves_unchecked_with_its_waitlists() {
    let campus = Campus::new().await;
    campus.store.set("time_zone", "Asia/Kolkata").await;
    let section = campus.section(1, "A", "capacity=1&meetings=TR 9:00 AM-10:15 AM Hall 2").await;
    campus.set(Kind::Courses, 1, "prerequisites=C 4").await;
    for student in [1, 2] {
        saved(campus.store.overriding("Because").submit(vec![entering(student, &section)]).await);
    }
    for student in [5, 3, 4] {
        campus.ask(student, Wait, &section).await;
    }
    let (database, store) = crate::empty().await;
    let report = store
        .imported_whole(&database.workbooks(&[("all.xlsx", campus.store.exported_whole().await)]))
        .await;
    assert!(
        report.written,
        "{:?}",
        Vec::from_iter(report.sheets.iter().map(|sheet| (
            &sheet.name,
            sheet.kind,
            &sheet.stopped,
            &sheet.problems
        )))
    );
    for kind in [Kind::Courses, Kind::Terms, Kind::Sections, Kind::Enrollments, Kind::Waits] {
        let texts = |all: Vec<Record>| {
            Vec::from_iter(all.iter().map(|record| {
                Vec::from_iter(record.values.iter().map(|(_, value)| value.to_string()))
            }))
        };
        assert_eq!(texts(store.all(kind, 50).await), texts(campus.store.all(kind, 50).await));
    }
    assert!(matches!(store.undo(report.batch.unwrap()).await.unwrap(), Undone::Done { .. }));
    assert!(store.counts().await.unwrap().is_empty());
}

#[tokio::test]
async fn a_merge_keeps_the_seat_of_the_enrollment_that_goes() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=1").await;
    let seatless = campus.store.add(Kind::Enrollments, "student=1&course=1&term=1").await;
    campus.enroll(2, &section).await;
    campus.ask(3, Wait, &section).await;
    let pair = campus.store.preview_merge(Kind::Students, Id(1), Id(2)).await.unwrap();
    let choices = registrar_store::MergeChoices {
        fingerprint: pair.fingerprint,
        kept: vec![seatless.id],
        ..Default::default()
    };
    let request = MergeRequest {
        key: new_key(),
        kind: Kind::Students,
        into: pair.into.base(),
        from: Id(2),
        choices: Some(choices),
    };
    assert!(matches!(campus.store.merge(request).await.unwrap(), Merged::Done(_)));
    assert_eq!(campus.roll(&section).await, (vec![1], vec![3]));
}

#[tokio::test]
async fn the_catalogue_finds_a_number_without_its_space() {
    let campus = Campus::new().await;
    campus.section(1, "A", "").await;
    campus.section(3, "A", "").await;
    let (found, _) = campus.store.find_sections(campus.term.id, "c3", 10).await.unwrap();
    assert_eq!(Vec::from_iter(found.iter().map(|offer| offer.number.as_str())), ["C 3"]);
}
