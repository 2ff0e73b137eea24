//! Importing and exporting files.

use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use registrar_store::{Format, Step, testing::import_of};

use super::*;

/// New, changed, unchanged, faulty and flagged.
async fn import(store: &Store, kind: Kind, content: impl AsRef<[u8]>) -> [u64; 5] {
    counts(&store.imported(kind, content, ImportOptions::default()).await)
}

fn step_with(options: ImportOptions, write: bool) -> Step {
    Step { options, write, ..Step::default() }
}

fn counts(report: &ImportReport) -> [u64; 5] {
    [report.new, report.changed, report.unchanged, report.faulty, report.flagged]
}

#[tokio::test(flavor = "multi_thread")]
async fn export_and_then_import_changes_nothing() {
    let (_database, store) = empty().await;
    store.seed(Some(30)).await.unwrap();
    let runner = &mut TestRunner::deterministic();
    let tricky: BoxedStrategy<String> = prop_oneof![
        "['=+@\";,0-9a -]{1,8}",
        "\\PC{1,8}",
        Just("_x000D_".to_owned()),
        Just("=\"007\"".to_owned()),
        Just("1e5".to_owned())
    ]
    .boxed();
    for kind in Kind::ALL {
        for record in store.list(&ListQuery::all(kind)).await.unwrap().records {
            for attempt in 0.. {
                let mut draw = |field: &Field| match field.ty {
                    _ if field.key == "prerequisites" => None,
                    _ if field.key == "early_registration" => {
                        Some("Senior 2031-04-01 08:00; Junior 2031-04-02 08:00".into())
                    }
                    FieldType::Text { style: TextStyle::Meetings, .. } => Some(format!(
                        "MW 09:00-10:00 {}",
                        tricky.new_tree(runner).unwrap().current().replace(';', "")
                    )),
                    FieldType::Text { .. } if field.style() != Some(TextStyle::Email) => {
                        Some(tricky.new_tree(runner).unwrap().current())
                    }
                    FieldType::Money => {
                        Some(Money((0..=Money::MAX.0).new_tree(runner).unwrap().current()).plain())
                    }
                    FieldType::Date if field.key != "end_date" => Some(format!(
                        "{}-02-28",
                        (1850..2000_i32).new_tree(runner).unwrap().current()
                    )),
                    _ => None,
                };
                let values: Values = kind
                    .editable_fields()
                    .filter_map(|field| Some((field.key, Value::text(draw(field)?))))
                    .collect();
                // A drawn text may be blank, or another record's number: then the next draw is tried.
                let refusal = match store.submit(vec![Edit::change(&record, values)]).await {
                    Outcome::Saved(_) => break,
                    stopped => refusal(stopped),
                };
                assert!(attempt < 20, "{refusal:?}");
            }
        }
    }
    for (kind, all) in store.counts().await.unwrap().0 {
        for format in [Format::Csv, Format::SemicolonCsv, Format::Xlsx] {
            let report = store
                .imported(kind, store.exported(kind, format).await, ImportOptions::default())
                .await;
            assert_eq!(counts(&report), [0, 0, all, 0, 0], "{kind} as {format:?}: {report:?}");
        }
    }
    assert_same_when_moved(&store, Format::Xlsx).await;
    assert_same_when_moved(&store, Format::SemicolonCsv).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn exports_of_several_chunks_give_the_same_records_in_an_empty_database() {
    let (_database, store) = empty().await;
    assert_eq!(store.seed(Some(900)).await.unwrap().of(Kind::Enrollments), 4_500);
    assert_same_when_moved(&store, Format::Csv).await;
}

async fn assert_same_when_moved(store: &Store, format: Format) {
    use Kind::*;

    let (_database, copy) = empty().await;
    let instructors = store.exported(Instructors, format).await;
    let too_early = copy.imported(Instructors, &instructors, ImportOptions::default()).await;
    assert!(too_early.notes[0].contains("--map 'courses='"), "{too_early:?}");
    let map = vec![("courses".into(), String::new())];
    copy.imported(Instructors, &instructors, ImportOptions { map, ..Default::default() }).await;
    let lines = async |store: &Store, kind| {
        let csv = String::from_utf8(store.exported(kind, Format::Csv).await).unwrap();
        // Without id and version; a set is in the order of its ids, so its members are sorted.
        let line = |line: &str| {
            let mut pieces: Vec<_> = line.splitn(3, ',').last().unwrap().chars().collect();
            // Whichever member is first may need the apostrophe that guards a formula.
            pieces.retain(|piece| kind != Instructors || *piece != '\'');
            pieces.sort_by_key(|piece| (kind == Instructors).then_some(*piece));
            String::from_iter(pieces)
        };
        let mut lines: Vec<String> = csv.lines().map(line).collect();
        lines.sort();
        lines
    };
    let order =
        [Departments, Courses, Instructors, Terms, Sections, Students, Enrollments, Contacts];
    for kind in order {
        let report =
            copy.imported(kind, store.exported(kind, format).await, Default::default()).await;
        assert!(report.written, "{kind}: {:?}", report.faults);
    }
    for kind in order {
        assert_eq!(lines(&copy, kind).await, lines(store, kind).await, "{kind}");
        let again = import(&copy, kind, store.exported(kind, format).await).await;
        assert_eq!(again, [0, 0, store.counts().await.unwrap().of(kind), 0, 0], "{kind} again");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn formulas_are_inert_and_zeros_and_apostrophes_survive() {
    let (_database, store) = empty().await;
    import(
        &store,
        Kind::Contacts,
        "\u{feff}Surname;First name;Phone;ZIP\n=SUM(1+1);'t Hooft;+1 555 0100;02138\n",
    )
    .await;
    let csv = String::from_utf8(store.exported(Kind::Contacts, Format::Csv).await).unwrap();
    assert!(
        csv.starts_with('\u{feff}')
            && csv.ends_with("\r\n1,1,'t Hooft,'=SUM(1+1),'+1 555 0100,,,,,02138,\r\n"),
        "{csv}"
    );
    let json: serde_json::Value =
        serde_json::from_slice(&store.exported(Kind::Contacts, Format::Json).await).unwrap();
    assert_eq!([&json[0]["last_name"], &json[0]["zip_code"]], ["=SUM(1+1)", "02138"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_old_export_takes_nothing_back_without_an_overwrite() {
    let (_database, store) = sample().await;
    let old = store.exported(Kind::Enrollments, Format::Csv).await;
    let graded = store.change(&store.find(Kind::Enrollments, "anand chem").await, "grade=A").await;
    delete(&store, &store.find(Kind::Enrollments, "justice").await).await;
    assert_eq!(import(&store, Kind::Enrollments, &old).await, [0, 0, 10, 0, 1]);
    assert_eq!(store.reload(&graded).await, graded);
    let overwrite = ImportOptions { overwrite: true, ..ImportOptions::default() };
    assert_eq!(counts(&store.imported(Kind::Enrollments, &old, overwrite).await), [1, 1, 9, 0, 0]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_overwrite_covers_only_the_changes_that_were_reported() {
    let (database, store) = sample().await;
    let store = store.as_new(Role::Editor, "").await;
    let file = database.folder.path().join("budgets.csv");
    std::fs::write(&file, "Name,Budget\nEnglish,1\n").unwrap();
    let id = store.stage(Some(Kind::Departments), "budgets.csv".into(), &file).await.unwrap();
    let writes = async |write, overwrite| {
        let options = ImportOptions { overwrite, ..ImportOptions::default() };
        store.take_step(id.clone(), step_with(options, write), Default::default()).await.unwrap();
        store.upload(&id).await.unwrap().is_done()
    };
    assert!(!writes(false, false).await);
    store.change(&store.find(Kind::Departments, "english").await, "budget=9").await;
    assert!(!writes(true, true).await, "nobody has seen the change");
    assert!(!writes(true, false).await);
    assert!(writes(true, true).await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_record_deleted_after_the_preview_comes_back_only_by_an_overwrite() {
    let (database, store) = empty().await;
    let store = store.as_new(Role::Editor, "").await;
    let people = "First name,Email\nAna,ana@x.y\nBo,bo@x.y\n";
    store.imported(Kind::Contacts, people.to_owned(), ImportOptions::default()).await;
    let file = database.folder.path().join("people.csv");
    std::fs::write(&file, format!("{people}Cy,cy@x.y\n")).unwrap();
    let id = store.stage(Some(Kind::Contacts), "people.csv".into(), &file).await.unwrap();
    let run = async |write, overwrite| {
        let options = ImportOptions { overwrite, ..ImportOptions::default() };
        store.take_step(id.clone(), step_with(options, write), Default::default()).await.unwrap();
        match store.upload(&id).await.unwrap().stage {
            registrar_store::Stage::Reported(report) => (counts(&report), report.written),
            other => panic!("{other:?}"),
        }
    };
    assert_eq!(run(false, false).await, ([1, 0, 2, 0, 0], false));
    delete(&store, &store.find(Kind::Contacts, "bo@").await).await;
    assert_eq!(run(true, false).await, ([1, 0, 1, 0, 1], false));
    assert_eq!(run(true, true).await, ([2, 0, 1, 0, 0], true));
}

#[tokio::test(flavor = "multi_thread")]
async fn whatever_changes_after_a_preview_stops_its_import_whole() {
    let (database, store) = sample().await;
    let file = database.folder.path().join("roster.csv");
    std::fs::write(&file, "Student,Course\nS000008,1050\nS000008,9999\nS000007,1050\n").unwrap();
    let options = ImportOptions { overwrite: true, skip_faulty: true, ..ImportOptions::default() };
    let import = || import_of(Kind::Enrollments, &file, options.clone());
    let chemistry = store.find(Kind::Courses, "chemistry").await;
    for step in 0..4 {
        let (_, fingerprint) = store.plan_import(import()).await.unwrap();
        match step {
            // A faulty row becomes sound; a new one gets other credits; a new one is there already.
            0 => drop(store.add(Kind::Courses, "number=9999&title=A&credits=1&department=1").await),
            1 => drop(store.change(&chemistry, "credits=9").await),
            2 => drop(
                store.add(Kind::Enrollments, &format!("student=7&course={}", chemistry.id)).await,
            ),
            _ => drop(store.add(Kind::Contacts, "first_name=Unrelated").await),
        }
        let before = store.counts().await.unwrap();
        let report = store.import_exactly(import(), fingerprint).await.unwrap();
        assert_eq!(
            (report.written, store.counts().await.unwrap() != before),
            (step == 3, step == 3)
        );
        assert_eq!(report.notes.iter().any(|note| note.contains("no longer")), step < 3);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_import_does_not_follow_the_preview_of_another_tab() {
    let (database, store) = empty().await;
    let store = store.as_new(Role::Editor, "").await;
    let file = database.folder.path().join("people.csv");
    std::fs::write(&file, "First name,Town\nAna,Oslo\n").unwrap();
    let id = store.stage(Some(Kind::Contacts), "people.csv".into(), &file).await.unwrap();
    store
        .take_step(id.clone(), step_with(Default::default(), false), Default::default())
        .await
        .unwrap();
    let accepted = store.upload(&id).await.unwrap().fingerprint().unwrap().to_owned();
    let other =
        ImportOptions { map: vec![("Town".into(), "country".into())], ..Default::default() };
    store.take_step(id.clone(), step_with(other.clone(), false), Default::default()).await.unwrap();
    let step = Step { options: other, write: true, accepted: Some(accepted), ..Step::default() };
    store.take_step(id.clone(), step, Default::default()).await.unwrap();
    assert!(store.counts().await.unwrap().is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_report_counts_what_it_does_not_list() {
    let (_database, store) = empty().await;
    let file = |city: fn(u32) -> &'static str| {
        format!(
            "First,Email,City\n{}",
            (0..1_100).map(|n| format!("A,{n}@x.y,{}\n", city(n))).collect::<String>()
        )
    };
    store.imported(Kind::Contacts, file(|_| "Ayr"), Default::default()).await;
    let report = store
        .imported(Kind::Contacts, file(|n| if n < 1_083 { "Rye" } else { "" }), Default::default())
        .await;
    assert_eq!(
        report.notes,
        [
            "City: changed for 1,083 contacts, and cleared for 17 contacts.",
            "Only the first 1,000 of the 1,100 changed records are listed."
        ]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_assigned_number_keeps_clear_of_those_in_later_chunks() {
    let (_database, store) = empty().await;
    let blank: String = (0..1_000).map(|n| format!(",L{n},A,2020-01-01\n")).collect();
    let file = format!("Number,Last,First,Enrolled\n{blank}S000001,L0,B,2020-01-01\n");
    assert_eq!(import(&store, Kind::Students, file).await, [1_001, 0, 0, 0, 0]);
    assert_eq!(
        column(&store, Kind::Students, "q=S000001", "number").await,
        ["S000001-2", "S000001"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn people_match_by_number_or_email_and_never_by_name_alone() {
    let (_database, store) = empty().await;
    let fixed = ImportOptions {
        fixed: vec![("enrollment_date".into(), "2020-01-01".into())],
        ..ImportOptions::default()
    };
    let students = async |rows: &str| {
        counts(
            &store
                .imported(
                    Kind::Students,
                    format!("ID,Last,First,Email,Password\n{rows}"),
                    fixed.clone(),
                )
                .await,
        )
    };
    let first = "7,Li,Yan,,secret\n,Ng,Bo,bo@x.y,\n,Wu,Al,,\n,Wu,Al,,\n";
    assert_eq!(students(first).await, [4, 0, 0, 0, 0]);
    assert_eq!(students(first).await, [0, 0, 4, 0, 0]);
    store
        .change(
            &store.find(Kind::Students, "yan").await,
            "enrollment_date=1999-09-09&email=yan@x.y",
        )
        .await;
    assert_eq!(students(",Wu,Al,al@x.y,\n").await, [0, 0, 0, 0, 1], "the same, or another?");
    assert_eq!(students("7,Lee,Yan,,\n,Ong,Bo,BO@x.y,\n").await, [0, 2, 0, 0, 0]);
    assert_eq!(students("7,Other,Person,,\n8,A,B,,\n8,A,C,,\n").await, [1, 0, 0, 1, 1]);

    let yan = store.find(Kind::Students, "yan").await;
    assert_eq!(
        [shown(&yan, "enrollment_date"), shown(&yan, "email")],
        ["1999-09-09", "yan@x.y"],
        "a fixed value fills only new records; a blank takes back no edit"
    );
    assert_eq!(students("7,Lee,Yan,new@x.y,\n").await, [0, 0, 0, 0, 1]);
    assert_eq!(students("7,Lee,Yan,yan@x.y,\n").await, [0, 0, 1, 0, 0]);
    assert!(!format!("{:?}", store.activity(&Params::default()).await.unwrap()).contains("secret"));
}

#[tokio::test(flavor = "multi_thread")]
async fn every_fault_is_listed_and_the_good_rows_are_one_batch_to_undo() {
    let (_database, store) = sample().await;
    let file = "Student,Course,Grade\nNino Olivetto,Calculus, A \nS000099,1045,E\n\"Norman, Laura\",1050 Chemistry,\n";
    let report = store.imported(Kind::Enrollments, file, ImportOptions::default()).await;
    let faults: Vec<_> = report
        .faults
        .iter()
        .map(|fault| (fault.row, fault.column.as_str(), fault.value.as_str()))
        .collect();
    assert_eq!(faults, [(3, "Grade", "E"), (3, "Student", "S000099")]);
    let enrollments = async || store.counts().await.unwrap().of(Kind::Enrollments);
    assert_eq!(enrollments().await, 11);

    let report = store
        .imported(
            Kind::Enrollments,
            file,
            ImportOptions { skip_faulty: true, ..ImportOptions::default() },
        )
        .await;
    assert_eq!(enrollments().await, 13);
    store.undo(report.batch.unwrap()).await.unwrap();
    assert_eq!(enrollments().await, 11);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_upload_is_its_owners_on_any_server_until_it_expires() {
    let (database, store) = empty().await;
    let (editor, admin) =
        (store.as_new(Role::Editor, "").await, store.as_new(Role::Admin, "").await);
    let file = database.folder.path().join("people.csv");
    std::fs::write(&file, "First name\nAna\n").unwrap();
    let id = editor.stage(Some(Kind::Contacts), "people.csv".into(), &file).await.unwrap();
    assert_fails(admin.upload(&id).await, "upload has expired");
    let elsewhere = database.open(Settings::default()).await.acting_as(editor.actor().clone());
    elsewhere
        .take_step(id.clone(), step_with(ImportOptions::default(), true), Default::default())
        .await
        .unwrap();
    assert!(editor.upload(&id).await.unwrap().is_done());

    let mut outsider = database.outsider().await;
    outsider.run("UPDATE uploads SET expires_at = '2000-01-01 00:00:00'").await.unwrap();
    assert_fails(editor.upload(&id).await, "upload has expired");
    store.drop_expired_uploads().await.unwrap();
    assert!(
        outsider
            .texts("SELECT id FROM uploads UNION SELECT upload_id FROM upload_parts")
            .await
            .is_empty()
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn exports_obey_roles() {
    let (_database, store) = sample().await;
    let kapoor = store.as_new(Role::Instructor, "I000004").await;
    let csv = async |kind| String::from_utf8(kapoor.exported(kind, Format::Csv).await).unwrap();
    assert_eq!(csv(Kind::Enrollments).await.lines().count(), 4);
    assert!(!csv(Kind::Departments).await.contains("350000"));
    assert_fails(
        kapoor.export(ListQuery::all(Kind::Contacts), Format::Json).await,
        "instructor role does not allow",
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn one_file_imported_twice_at_once_adds_its_people_once() {
    let (_database, store) = empty().await;
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "First name,Last name\nAna,Li\nBo,Xu\n").unwrap();
    let run =
        || store.import(import_of(Kind::Contacts, file.path(), ImportOptions::default()), None);
    futures::future::try_join_all([run(), run(), run()]).await.unwrap();
    assert_eq!(store.counts().await.unwrap().of(Kind::Contacts), 2);
}

#[tokio::test(flavor = "multi_thread")]
async fn what_an_upload_is_asked_names_no_flag_of_the_command_line() {
    let (database, store) = sample().await;
    let (store, file) =
        (store.as_new(Role::Editor, "").await, database.folder.path().join("a.csv"));
    for (kind, content, words) in [
        (Kind::Terms, &b"Name,Start\nA,01/02/2024\n"[..], "under Dates"),
        (Kind::Departments, b"Name;Budget\nA;1,250\n", "under Numbers"),
        (Kind::Contacts, b"Surname,Surname\nA,B\n", "under Columns"),
        (Kind::Contacts, b"Colour,Size\nred,12\n", "under Columns"),
        (Kind::Contacts, b"N\0a\0m\0e\0", "UTF-16"),
        (Kind::Students, b"Ref,Last,First\n4711,A,B\n", "Which column"),
        (Kind::Students, b"Last,First,Status\nA,B,Active\nC,D,Away\n", "mean?"),
        (Kind::Students, b"Last,First,Enrolled\nLi,Yan,2025-09-01\n", "the same person"),
        (Kind::Instructors, b"Last,First,Courses\nA,B,ZZ 9\n", "still to come"),
    ] {
        std::fs::write(&file, content).unwrap();
        let id = store.stage(Some(kind), "a.csv".into(), &file).await.unwrap();
        let step = step_with(ImportOptions::default(), false);
        store.take_step(id.clone(), step, Default::default()).await.unwrap();
        let said = format!("{:?}", store.upload(&id).await.unwrap().stage);
        assert!(said.contains(words) && !said.contains("--"), "{said}");
    }
}
