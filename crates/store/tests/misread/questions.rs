//! What a file leaves open is asked, for one kind and for a whole workbook, and the answer is obeyed.

use registrar_store::whole::{Freed, Namesakes, Report, Workbooks};

use super::*;

impl College {
    /// `file` is a fixture's name, or else its content.
    fn books(&self, file: &str) -> Workbooks {
        let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/misread/files").join(file);
        match file.contains('\n') {
            true => self.database.workbooks(&[("list.csv", file)]),
            false => self.database.workbooks(&[(file, std::fs::read(fixture).unwrap())]),
        }
    }

    /// Imports just what its preview showed.
    async fn whole(&self, books: &Workbooks, choices: &ImportChoices) -> Report {
        let preview = self.store.preview_whole_with(books.clone(), choices).await.unwrap();
        let accepted = Some(preview.fingerprint);
        let report = self.store.import_whole_with(books.clone(), choices, accepted).await.unwrap();
        assert!(!report.is_overtaken);
        report
    }

    async fn takes_whole(&self, file: &str) -> Report {
        let report = self.whole(&self.books(file), &ImportChoices::default()).await;
        assert!(report.written, "{report:?}");
        report
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn people_with_no_number_and_stored_names_are_the_same_or_others_as_answered() {
    let college = college().await;
    college.takes_whole("nonum.xlsx").await;
    let (books, mut choices) = (college.books("nonum2.xlsx"), ImportChoices::default());
    let asked = college.whole(&books, &choices).await;
    assert_eq!((asked.written, asked.questions.namesake_rows), (false, 2));
    says(&asked.questions.namesakes["Abbott, Amy"].stored, &["amy@x.edu, 555-0100"]);

    choices.namesakes = Some(Namesakes::Same);
    choices.namesakes_by_name.insert("Baker, Bo".into(), Namesakes::Others);
    assert!(college.whole(&books, &choices).await.written);
    assert_eq!(
        college.new_students("first_name email custom_phone").await,
        ["Amy|amy.abbott@x.edu|555-0100", "Bo||555-0101", "Bo||555-0199"]
    );
    assert_eq!(college.takes_whole("nonum2.xlsx").await.batch, None);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_several_namesakes_the_same_person_is_the_one_who_shares_a_detail() {
    let college = college().await;
    college.takes(Contacts, "Last,First,Phone\nAho,Bo,555 01\nAho,Bo,555 02\n", "").await;
    let moved = |phone| format!("Last,First,Phone,City\nAho,Bo,{phone},Ayr\n");
    college.stops(Contacts, &moved("555 02"), "", &["1 flagged", "--namesakes same"]).await;
    college.stops(Contacts, &moved("555 03"), "namesakes=same", &["Several contacts"]).await;
    college.takes(Contacts, &moved("555 02"), "namesakes=same").await;
    assert_eq!(college.all(Contacts, "phone city").await, ["555 01|", "555 02|Ayr"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_unknown_status_is_a_question_and_the_others_are_read() {
    let college = college().await;
    college
        .stops(Students, "inactive.xlsx", "", &["3 new", "1 faulty", "What does “Inactive” mean?"])
        .await;
    let (books, mut choices) = (college.books("inactive.xlsx"), ImportChoices::default());
    let asked = college.whole(&books, &choices).await;
    let values = Vec::from_iter(
        asked.questions.values.iter().map(|value| (value.written.as_str(), value.rows)),
    );
    assert_eq!((asked.written, asked.proposals.len(), values), (false, 0, vec![("Inactive", 1)]));

    choices.meanings.push(("Status".into(), "inactive".into(), "On leave".into()));
    assert!(college.whole(&books, &choices).await.written);
    assert_eq!(
        college.new_students("status").await,
        ["active", "on_leave", "graduated", "withdrawn"]
    );

    let staff = [("instructors.csv", "Name,Hired,Status\nAl Ruiz,2010-01-02,Inactive\n")];
    assert!(college.whole(&college.database.workbooks(&staff), &choices).await.written);
    assert_eq!(college.all(Instructors, "custom_status").await, ["Inactive"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_column_is_read_for_one_value_that_fits_however_far_down() {
    let college = college().await;
    let rows = String::from_iter((0..70).map(|n| format!("X{n},L,F,2025-09-01,No\n")));
    let file = format!(
        "Student ID,Last name,First name,Enrolled,Hold\n{rows}Last,L,F,2025-09-01,Library fine\n"
    );
    college.stops(Students, &file, "", &["1 new", "70 faulty", "What does “No” mean?"]).await;
    let (books, mut choices) = (college.books(&file), ImportChoices::default());
    assert_eq!(college.whole(&books, &choices).await.questions.values[0].rows, 70);

    choices.meanings.push(("hold".into(), "No".into(), String::new()));
    let report = college.whole(&books, &choices).await;
    assert!(report.written && report.proposals.is_empty(), "{report:?}");
    for (number, hold) in [("X69", ""), ("Last", "Library fine")] {
        assert_eq!(college.store.find(Students, number).await.values.of("hold").as_str(), hold);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn no_other_column_is_dropped_for_one_cell() {
    let college = college().await;
    let courses = "Number,Title,Credits,Department,Repeatable,Prerequisites\n\
        N 1,One,3,Art,Yes,MA 101\nN 2,Two,3,Art,Twice,\nN 3,Three,3,Art,No,Consent of instructor\n";
    college.stops(Courses, courses, "", &["2 new", "“Twice” mean?"]).await;
    let answers = "repeatable:Twice=Yes&prerequisites:Consent of instructor=";
    let unknown = format!("{courses}N 4,Four,3,Art,No,ZZ 999\n");
    says(&college.takes(Courses, &unknown, answers).await, &["4 new", "Row 5: “ZZ 999”"]);
    assert_eq!(college.after(2, Courses, "prerequisites").await, ["MA 101", "", "", ""]);

    let terms = "Name,Start,End,Registration opens,Max credits\n\
        T1,2030-01-10,2030-05-01,2029-11-02 09:00,18\nT2,2030-06-01,2030-08-01,TBA,No limit\n";
    college.stops(Terms, terms, "", &["1 new", "“TBA” mean?", "“No limit” mean?"]).await;
    college
        .takes(Terms, terms, "registration_opens:TBA=2030-04-01 08:00&max_credits:No limit=")
        .await;
    assert_eq!(
        college.after(2, Terms, "registration_opens max_credits").await,
        ["2029-11-02 09:00|18", "2030-04-01 08:00|"]
    );

    college.takes(Sections, "Course,Term,Section\nMA 101,Spring 2026,A\n", "").await;
    let roster =
        "Student,Course,Term,Section\n1002,MA 101,Spring 2026,Z\n1003,MA 101,Spring 2026,A\n";
    college.stops(Enrollments, roster, "", &["1 new", "row 2 Section", "no section “Z”"]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sort_of_student_is_no_role() {
    let college = college().await;
    says(
        &college.takes(Students, "Number,Last,First,Type\n7,A,B,Staff\n8,C,D,Regular\n", "").await,
        &["2 new"],
    );
    college.takes_whole("studenttype.xlsx").await;
    assert_eq!(
        college.after(5, Students, "custom_student_type").await,
        ["Regular", "Staff", "Transfer", "Faculty"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_withdrawn_enrollment_comes_in_and_rows_that_do_not_are_counted() {
    let college = college().await;
    let report = college.takes_whole("gradestatus.xlsx").await;
    assert_eq!(
        college.after(3, Enrollments, "grade custom_status").await,
        ["B|Completed", "|Withdrawn", "|Audit"]
    );
    says(
        &report.sheets[2].rows.notes.concat(),
        &["Row 3: It is marked Withdrawn and has no grade"],
    );

    let mixed = "Student ID,Last,First,Enrolled,Type\n7,A,B,2025-09-01,Student\n8,C,D,,Staff\n9,E,F,,Staff\nTotal: 3,,,,\n";
    let sheet = &college.takes_whole(mixed).await.sheets[0];
    assert_eq!(sheet.outcome(false), "1 new, 2 left out");
    says(&sheet.unwanted[0].1, &["2 rows are left out, being of the role Staff", "“Type”"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_private_word_over_harmless_values_is_proposed_and_a_choice_is_obeyed() {
    let college = college().await;
    let labels =
        |report: Report| Vec::from_iter(report.proposals.into_iter().map(|one| one.answer.name));
    let harmless = [
        "Placement Test Pass",
        "Nursing Pin Ordered",
        "Passport Country",
        "Credential Sought",
        "SS Teacher",
        "Library Card Number",
        "Transcript sent (pin)",
    ];
    assert_eq!(labels(college.takes_whole("private.xlsx").await), harmless);

    let mut books = college.books("Student ID,Last,First,Portal pass,Door PIN,Passport no,GPA\n1002,Brandt,Ivo,sunshine,4711,X1234567,3.5\n");
    books.decisions.sheets.entry(0).or_default().freed = [(3, Freed::Guessed)].into();
    let report = college.whole(&books, &ImportChoices::default()).await;
    assert!(report.written && report.proposals.is_empty(), "{report:?}");
    assert!(["sunshine", "X1234567"].iter().all(|text| !format!("{report:?}").contains(text)));

    books.decisions.sheets.entry(0).or_default().freed = [(4, Freed::Field)].into();
    let mut choices = ImportChoices::default();
    choices.new_fields.push("GPA".into());
    assert_eq!(labels(college.whole(&books, &choices).await), ["Door PIN", "GPA 2"]);
    assert_eq!(college.all(Students, "custom_door_pin").await[1], "4711");
}

#[tokio::test(flavor = "multi_thread")]
async fn long_numbers_under_an_unknown_header_are_neither_shown_nor_taken_unasked() {
    let college = college().await;
    let file = "Student ID,Last,First,N° sécurité sociale,Konto,Téléphone\n\
        1002,Brandt,Ivo,185057800608436,DE89 3704 0044 0532 0130 00,0612345678\n";
    let report = college.takes_whole(file).await;
    let taken =
        |report: &Report| Vec::from_iter(report.proposals.iter().map(|one| one.answer.is_taken));
    assert_eq!(taken(&report), [false, false, true]);
    let all = format!("{report:?}");
    assert!(all.contains("national id or bank numbers") && !all.contains("185057800608436"));

    let mut books = college.books(file);
    let mut answer = report.proposals[0].answer.clone();
    answer.is_taken = true;
    books.decisions.answers.insert(report.proposals[0].id.clone(), answer);
    assert_eq!(taken(&college.whole(&books, &ImportChoices::default()).await), [true, false]);
}

const IN_FRENCH: &str =
    "N° étudiant,Nom,Prénom,Courriel\n2024001,Roux,Léa,lea@x.fr\n2024002,Le Gall,Yann,yann@x.fr\n";
const BY_HAND: &str = "#1=number&#2=last_name&#3=first_name&#4=email";

#[tokio::test(flavor = "multi_thread")]
async fn a_list_of_people_with_no_number_asks_which_column_holds_it() {
    let college = college().await;
    let question = ["Which column holds the students' numbers?", "“N° étudiant”"];
    college.stops(Students, IN_FRENCH, "#2=last_name&#3=first_name", &question).await;
    college.takes(Students, IN_FRENCH, "#2=last_name&#3=first_name&number_column=").await;
    assert!(college.new_students("number").await.iter().all(|number| number.starts_with('S')));

    let books = college.books("N° étudiant,Last,First,Enrolled\n77,Fox,Ida,2025-09-01\n");
    let mut choices = ImportChoices::default();
    let asked = college.whole(&books, &choices).await;
    says(asked.sheets[0].stopped.as_ref().unwrap(), &question);
    choices.number_column = Some("N° étudiant".into());
    assert!(college.whole(&books, &choices).await.written);
    college.takes_whole("N° étudiant,Last,First,Enrolled\n77,Fox,Ada,2025-09-01\n").await;
    assert_eq!(college.after(5, Students, "number first_name").await, ["77|Ada"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_mapping_is_remembered_by_its_headers_until_it_is_changed() {
    let college = college().await;
    // An import that writes nothing leaves no mapping either.
    college.stops(Students, &format!("{IN_FRENCH}3,,,\n"), BY_HAND, &["1 faulty"]).await;
    college.stops(Students, IN_FRENCH, "", &["Which column holds"]).await;
    college.takes(Students, IN_FRENCH, BY_HAND).await;

    let said = college.takes(Students, &IN_FRENCH.replace("lea@", "l.roux@"), "").await;
    says(&said, &["0 new, 1 changed", "in an earlier import", "“Courriel” as Email"]);
    let rearranged =
        "Liste de mars\nCOURRIEL,Ville,Prénom,Nom,N° étudiant\ny@x.fr,Brest,Yann,Le Gall,2024002\n";
    assert_eq!(college.takes_whole(rearranged).await.sheets[0].rows.changed, 1);
    assert_eq!(
        college.new_students("number email").await,
        ["2024001|l.roux@x.fr", "2024002|y@x.fr"]
    );
    college.stops(Instructors, IN_FRENCH, "", &["Which column holds"]).await;

    for how in ["#4=", ""] {
        says(
            &college.takes(Students, IN_FRENCH, how).await,
            &["2 unchanged", "Left out: Courriel"],
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sheet_holds_the_kind_that_its_headers_were_mapped_for() {
    let college = college().await;
    college.takes(Instructors, IN_FRENCH, BY_HAND).await;
    let sheet = &college.takes_whole(IN_FRENCH).await.sheets[0];
    assert_eq!((sheet.kind, sheet.rows.unchanged), (Some(Instructors), 2));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_backup_carries_the_mappings() {
    let (college, folder) = (college().await, tempfile::tempdir().unwrap());
    college.takes(Students, IN_FRENCH, BY_HAND).await;
    let file = folder.path().join("backup.db");
    college.store.backup(&file).await.unwrap();
    let database = TestDatabase::new().await;
    let restored = College { store: database.open(Settings::default()).await, database };
    restored.store.restore(&file).await.unwrap();
    says(&restored.takes(Students, IN_FRENCH, "").await, &["0 new, 0 changed, 2 unchanged"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_limits_of_a_whole_import_are_named() {
    let college = college().await;
    let courses = |count| {
        let rows = String::from_iter((0..count).map(|n| format!("N {n},Title,3,Dept{n},x\n")));
        college.books(&format!("Course number,Title,Credits,Department,Level\n{rows}"))
    };
    let refused = college.store.preview_whole(courses(301)).await.unwrap();
    says(refused.sheets[0].stopped.as_ref().unwrap(), &["at most 300", "sheet of their own"]);
    assert!(college.store.preview_whole(courses(300)).await.unwrap().is_clean());

    let wide = college.books(&format!("Last,First{}\nAho,Bo\n", ",x".repeat(999)));
    let refused = college.store.preview_whole(wide).await.unwrap();
    says(refused.sheets[0].stopped.as_ref().unwrap(), &["more than 1,000 columns"]);
    let unknown = college.books(&format!("a{0}\nb{0}\n", ",x".repeat(1_000)));
    let refused = college.store.preview_whole(unknown).await.unwrap_err();
    says(&Error::from(refused).to_string(), &["more than 1,000 columns"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_decimal_mark_that_the_file_leaves_open_is_asked_for() {
    let college = college().await;
    college.takes_whole("Student ID,Last,First,Score\n1002,Brandt,Ivo,1\n").await;
    let file = "Student ID;Last;First;Score\n1002;Brandt;Ivo;12,125\n";
    college.stops(Students, file, "", &["“12,125” in row 2", "--decimal-mark comma"]).await;
    let (books, mut choices) = (college.books(file), ImportChoices::default());
    assert!(college.whole(&books, &choices).await.is_stopped());
    for (has_commas, stored) in [(true, "12.125"), (false, "12125")] {
        choices.has_decimal_commas = Some(has_commas);
        assert!(college.whole(&books, &choices).await.written);
        assert_eq!(college.all(Students, "custom_score").await[1], stored);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_word_that_is_no_known_yes_or_no_is_asked_about_once() {
    let college = college().await;
    college.store.set("students.custom_aid", "label=Aid&type=yes_no").await;
    let books = college.books("Student ID,Last,First,Aid\n1002,Brandt,Ivo,Tak\n");
    let mut choices = ImportChoices::default();
    let asked = college.whole(&books, &choices).await;
    assert_eq!((asked.written, asked.questions.values[0].written.as_str()), (false, "Tak"));
    choices.meanings.push(("custom_aid".into(), "Tak".into(), "Yes".into()));
    assert!(college.whole(&books, &choices).await.written);
    assert_eq!(college.all(Students, "custom_aid").await[1], "Yes");
}
