//! The gradebook without JavaScript: which term it opens, what a paste fills in, and enrollments that move.

use registrar_domain::{Kind::*, *};
use registrar_store::{
    Format, Settings, new_key,
    testing::{input, query},
};

use crate::app::{Answer, TestApp, unescape};

/// Chemistry, whose students are Alexander with an A, Anand with no grade and Barzdukas with a B.
const BOOK: &str = "/courses/2/gradebook";
const ANANDS: Id = Id(7);

impl TestApp {
    async fn set_fields(&self, kind: Kind, id: Id, fields: &str) -> Record {
        self.store.change(&self.store.get(kind, id).await.unwrap(), fields).await
    }

    /// A term of ten days that begins so many days from today.
    async fn term_in(&self, name: &str, days: isize) -> Id {
        let day = |days: isize| {
            let mut day = self.store.today().unwrap().naive();
            for _ in 0..days.abs() {
                day = if days < 0 { day.pred_opt() } else { day.succ_opt() }.unwrap();
            }
            day
        };
        let fields = format!("name={name}&start_date={}&end_date={}", day(days), day(days + 10));
        self.store.add(Terms, &fields).await.id
    }

    async fn paste_grades(&self, path: &str, text: &str, column: &str) -> Answer {
        let form = self.fill(path, "place=yes").await.with("pasted", text).with("column", column);
        self.post(path, &form).await
    }
}

fn book(page: &Answer) -> serde_json::Value {
    serde_json::from_str(page.form("").of("gradebook")).unwrap()
}

/// The inputs of a gradebook, between commas.
fn inputs(page: &Answer) -> String {
    let unit: UnitOfWork = serde_json::from_value(book(page)["unit"].clone()).unwrap();
    Vec::from_iter(unit.rows.iter().map(|row| row.current.of("grade").to_input())).join(",")
}

#[tokio::test(flavor = "multi_thread")]
async fn a_paste_goes_by_its_header_and_finds_students_as_a_list_does() {
    let app = TestApp::new().await;
    app.set_fields(Students, Id(3), "number=00417&email=aa@x.y").await;
    app.set_fields(Students, Id(4), "number=0014").await;
    for (text, filled) in [
        ("C\r\n\r\nD\r\n\r\n", "C,,D"),
        ("Final grade\nC\nD", "C,D,B"),
        ("00417\tC\ns000001\tD\n", "D,C,B"),
        ("417\tC\n14\tD", "A,C,D"),
        ("C\tAA@x.y", "A,C,B"),
        ("anand, arturo\tC\nGytis Barzdukas\t\n", "A,C,B"),
        ("Arturo\tAnand\tC", "A,C,B"),
        ("417\tAnand\tArturo\taa@x.y\tC", "A,C,B"),
        ("Student\tFinal\tMidterm\n417\tC\tD\n14\tF\tD", "A,C,F"),
        ("No.\tName\tGRADE\tSection\n14\tAnand, Arturo\tC\tA", "A,C,B"),
    ] {
        assert_eq!(inputs(&app.paste_grades(BOOK, text, "").await), filled, "{text}");
    }
    for (text, why) in [
        ("A\nA\nA\nA", "4 grades, and room for 3"),
        ("S000001\tC\nS000002\tC", "“S000002 C” has no number"),
        ("Anant, Arturo\tC\nAlexander, Carson\tC", "“Anant, Arturo C” has no number"),
        ("S000001\tC\nAlexander, Carson\tD", "the second for that student"),
        ("S000001\tAnand, Arturo\tC", "two different students"),
        ("S000001\tSmith, Jo\tC\n00417\tAnand, Arturo\tC", "only in part"),
        ("Student\tMidterm\tFinal\nS000001\tC\t", "column of grades is empty"),
        ("S000001\tArt\tLaw", "No column"),
        (&"\t".repeat(100), "100 columns"),
    ] {
        assert_eq!(inputs(app.paste_grades(BOOK, text, "").await.says(why)), "A,,B", "{text}");
    }
    for (text, offer) in [
        ("S000001\tC\t\n00417\tD\t", "Column 2: C, D"),
        ("Élève\tPartiel\tNote\nS000001\tC\tF\n00417\tD\tF", "Partiel: C, D"),
        ("Student\tGrade\tFinal grade\nS000001\tC\tF\n00417\tD\tF", "Final grade: F, F"),
    ] {
        assert_eq!(inputs(app.paste_grades(BOOK, text, "").await.says(offer)), "A,,B");
        assert_eq!(inputs(&app.paste_grades(BOOK, text, "1").await), "C,D,B");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sections_own_export_gives_its_grades_and_never_its_code() {
    let app = TestApp::new().await;
    let term = app.term_in("Now", -5).await;
    let section = app.store.add(Sections, &format!("course=2&term={term}&code=A")).await.id;
    for student in [7, 8] {
        app.store.add(Enrollments, &format!("student={student}&section={section}")).await;
    }
    // These are also the ids of the two enrollments, the other way round.
    app.set_fields(Students, Id(7), "number=13").await;
    app.set_fields(Students, Id(8), "number=12").await;
    let file = tempfile::NamedTempFile::new().unwrap();
    let export = app.store.export(query(Enrollments, &format!("section={section}")), Format::Csv);
    export.await.unwrap().write_to(file.reopen().unwrap()).await.unwrap();
    let csv = std::fs::read_to_string(file).unwrap().replace(['"', '\u{feff}'], "");
    let copied = csv.replace(',', "\t").replace("\t ", ", ");
    let copied = copied.replacen("Now\t\t", "Now\tC\t", 1).replacen("Now\t\t", "Now\tD\t", 1);
    assert_eq!(inputs(&app.paste_grades(BOOK, &copied, "").await), "C,D");

    let (_, rows) = copied.split_once('\n').unwrap();
    let asked = app.paste_grades(BOOK, rows, "").await;
    assert_eq!(inputs(asked.says("Column 8: C, D").says("Column 10: A, A")), ",");
    assert_eq!(inputs(&app.paste_grades(BOOK, rows, "7").await), "C,D");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_paste_leaves_a_withdrawal_and_names_the_grades_that_it_replaces() {
    let app = TestApp::new().await;
    for standing in ["W", "AU", "I"] {
        app.set_fields(Enrollments, ANANDS, &format!("grade={standing}")).await;
        for text in ["A\nF\nF", "S000003\tF\nS000004\tF"] {
            let page = app.paste_grades(BOOK, text, "").await;
            page.says(&format!("The {standing} for Anand, Arturo stays"));
            assert_eq!(
                inputs(page.says("replaces the B for Barzdukas")),
                format!("A,{standing},F")
            );
        }
    }
    assert_eq!(app.post(BOOK, &app.fill(BOOK, "grade-1=C").await).await.status, 303);
    assert_eq!(inputs(&app.get(BOOK).await), "A,C,B");
}

#[tokio::test(flavor = "multi_thread")]
async fn it_opens_the_term_whose_grades_are_due() {
    let (app, path) = (TestApp::new().await, "/courses/1/gradebook");
    let enroll = async |name, days| {
        let term = app.term_in(name, days).await;
        (term, app.store.add(Enrollments, &format!("student=8&course=1&term={term}")).await)
    };
    let opened = async || book(&app.get(path).await)["term"].as_str().unwrap().parse::<Id>().ok();
    let (next, _) = enroll("Next", 20).await;
    enroll("Later", 200).await;
    app.get(&format!("{path}?term={next}")).await.says("Next has not begun");
    let (old, _) = enroll("Old", -300).await;
    assert_eq!(opened().await, Some(old));
    let (last, owed) = enroll("Last", -20).await;
    assert_eq!(opened().await, Some(last));
    let (now, _) = enroll("Now", -2).await;
    assert_eq!(opened().await, Some(last));
    let saved = app.post(path, &app.fill(path, "grade-0=B").await).await;
    assert_eq!(saved.header("location"), format!("{path}?term={last}"));
    assert_eq!(app.store.reload(&owed).await.values.of("grade").to_string(), "B");
    assert_eq!(opened().await, Some(now));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_grade_does_not_follow_an_enrollment_that_was_moved() {
    for conflict_policy in ConflictPolicy::ALL {
        let mut app =
            TestApp::with(Settings { conflict_policy, ..Settings::default() }, None).await;
        let long_ago = app.term_in("Closed", -300).await;
        app.set_fields(Instructors, Id(1), "courses=2").await;
        app.become_new(Role::Instructor).await;
        for (moved, other) in
            [("student=8", "C"), ("course=1", "D"), (&format!("term={long_ago}"), "F")]
        {
            let path = format!("{BOOK}?term=none");
            let form = app.fill(&path, &format!("grade-0={other}&grade-1=F")).await;
            app.set_fields(Enrollments, ANANDS, moved).await;
            let stopped = app.post(&path, &form).await;
            stopped.says("moved the marked rows").says("No longer enrolled here");
            assert_eq!(app.post(&path, &stopped.form("")).await.status, 303, "{moved}");
            app.set_fields(Enrollments, ANANDS, "student=3&course=2&term=").await;
            assert_eq!(inputs(&app.get(&path).await), format!("{other},,B"));
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_form_says_where_its_enrollment_went_and_a_move_meets_a_new_grade() {
    let settings = Settings { conflict_policy: ConflictPolicy::Merge, ..Settings::default() };
    let (app, path) = (TestApp::with(settings, None).await, "/enrollments/7/edit");
    let form = app.fill(path, "grade=F").await;
    app.set_fields(Enrollments, ANANDS, "student=8").await;
    let stopped = app.post(path, &form).await;
    assert!(unescape(&stopped.text).contains("is now Olivetto, Nino instead of Anand, Arturo"));

    let save = async |seen: &Record, fields| {
        let edits = vec![Edit::change(seen, input(Enrollments, fields))];
        let commit = Commit { key: new_key(), judged: ConflictCheck::ByField, edits };
        matches!(app.store.commit(commit).await.unwrap(), Outcome::Saved(_))
    };
    let seen = app.store.get(Enrollments, ANANDS).await.unwrap();
    app.set_fields(Enrollments, ANANDS, "student=7").await;
    app.set_fields(Enrollments, ANANDS, "student=8&credits=1").await;
    assert!(save(&seen, "grade=C").await, "it is where it was");
    assert!(!save(&seen, "student=7").await, "the C is not Norman's");

    let seen = app.store.get(Enrollments, ANANDS).await.unwrap();
    let outside = "UPDATE enrollments SET student_id = 7 WHERE id = 7";
    app.database.outsider().await.run(outside).await.unwrap();
    assert!(!save(&seen, "grade=D").await);
}
