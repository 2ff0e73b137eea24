//! Which value a cell means.

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn what_was_never_calculated_is_a_fault_and_clears_nothing() {
    let college = college().await;
    college.stops(Departments, "array-formula.xlsx", "", &["2 faulty"]).await;
    college.stops(Enrollments, "formula-grade.xlsx", "overwrite", &["row 2 Grade", "save"]).await;
    college
        .stops(Departments, "formula-zero.xlsx", "overwrite", &["row 2 Budget", "calculated"])
        .await;
}

#[tokio::test(flavor = "multi_thread")]
async fn what_a_spreadsheet_has_damaged_is_a_fault() {
    let college = college().await;
    college
        .stops(Students, "scientific-number.csv", "overwrite", &["2 faulty", "row 2 Number"])
        .await;
    college.stops(Students, "error-text.csv", "overwrite", &["row 2 Last name", "error"]).await;
    for number in ["1234567890123450000", "1002.5", "1002.000", "1 002", "#REF!", "####", "1E+05"] {
        let file = format!("Number,Last name,First name\n{number},Aho,Bo\n");
        college.stops(Students, &file, "overwrite", &["1 faulty", "row 2 Number"]).await;
    }
    college.stops(Students, "Last,First\nNguy?n,Bo\n", "", &["row 2 Last", "encoding"]).await;
    let error = "Number,Email\n1002,#N/A\n";
    college.stops(Students, error, "overwrite", &["1 faulty", "row 2 Email"]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cell_means_what_the_spreadsheet_shows() {
    let college = college().await;
    college.takes(Enrollments, "merged-term.xlsx", "").await;
    assert_eq!(
        college.all(Enrollments, "term grade").await,
        ["Fall 2025|A", "Fall 2025|A", "Fall 2025|"]
    );
    college.takes(Students, "serial-1904.xlsx", "").await;
    assert_eq!(college.new_students("enrollment_date").await, ["2024-09-01"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_date_is_settled_and_likely_or_else_a_fault() {
    let college = college().await;
    let words = ["1 faulty", "row 4 Enrollment date"];
    college.stops(Students, "date-order-overridden.csv", "date_order=dmy", &words).await;
    college.stops(Students, "year-in-date-cell.xlsx", "", &["row 2 Enrollment date"]).await;
    let dated = |date| format!("Number,Last name,First name,Enrollment date\n1,Aho,Bo,{date}\n");
    college.stops(Students, &dated("24-09-01"), "", &["year first"]).await;
    for date in ["2021", "99999"] {
        college.stops(Students, &dated(date), "", &["row 2 Enrollment date"]).await;
    }
    college.takes(Students, &dated("13 July 1905"), "").await;
    assert_eq!(college.new_students("enrollment_date").await, ["1905-07-13"]);
    college.takes(Students, "digits-in-date-cell.xlsx", "").await;
    assert_eq!(college.new_students("enrollment_date").await, ["2024-09-01"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_whole_name_is_parted_as_people_would() {
    let college = college().await;
    college.takes(Students, "name-suffix.csv", "").await;
    assert_eq!(college.new_students("first_name").await, ["Omar", "Omar", "Omar", "Lena"]);
    says(&college.takes(Students, "three-words.csv", "").await, &["Row 2", "Holt"]);
    college.takes(Students, "Name\nJan van der Berg\nInés de la Cruz\n", "").await;
    assert_eq!(
        college.after(7, Students, "last_name first_name").await,
        ["Holt|Ann Marie", "van der Berg|Jan", "de la Cruz|Inés"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn credits_may_name_their_unit_but_not_a_falling_range() {
    let college = college().await;
    college.takes(Courses, "credits-with-unit.csv", "").await;
    assert_eq!(college.after(2, Courses, "credits").await, ["3"]);
    college.stops(Courses, "Number,Credits\nX1,4 to 1 hours.\n", "", &["row 2 Credits"]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_guessed_encoding_is_said_and_a_given_one_obeyed() {
    let college = college().await;
    says(&college.takes(Students, "windows-1252.csv", "").await, &["windows-1250", "Hélčne"]);
    college.takes(Students, "windows-1252.csv", "encoding=windows-1252&overwrite").await;
    assert_eq!(college.new_students("last_name").await[0], "Hélène");
    college.stops(Students, "mac-roman.csv", "encoding=klingon", &["klingon"]).await;
    college.takes(Students, "mac-roman.csv", "encoding=macintosh&overwrite").await;
    assert_eq!(college.new_students("last_name first_name").await[0], "Muñoz|José");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_file_that_cannot_be_read_is_named_for_what_it_is() {
    let college = college().await;
    college.stops(Students, "html-table.xls", "", &["web page", "XLSX"]).await;
    college.stops(Contacts, "filled-block.ods", "", &["more than"]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_paste_is_read_as_a_file_is() {
    let college = college().await;
    let paste = async |kind, search, key: &str, text: &str| {
        let (record, columns) = ([college.store.find(kind, search).await], [key.to_owned()]);
        let edits = college.store.check_paste(kind, &record, &columns, (1, 1), text).await;
        edits.map_or_else(
            |error| Error::from(error).to_string(),
            |edits| edits.iter().map(|edit| edit.values.of(key).to_string()).collect(),
        )
    };
    for (key, text, said) in [
        ("number", "2.02501E+11", "exponent"),
        ("number", "417", "less its zeros"),
        ("email", "#N/A", "error"),
        ("last_name", "#REF!", "error"),
        ("enrollment_date", "2021", "not a date"),
        ("enrollment_date", "01/02/2024", "Write dates like"),
    ] {
        says(&paste(Students, "nia", key, text).await, &[said]);
    }
    let vast = format!("a{}{}", "\t".repeat(50_000), "\nb".repeat(50_000));
    says(&paste(Students, "nia", "email", &vast).await, &["50001 by 50001"]);
    assert_eq!(paste(Students, "nia", "number", "'00418").await, "00418");
    assert_eq!(paste(Students, "nia", "enrollment_date", "45536").await, "2024-09-01");
    assert_eq!(paste(Courses, "algebra", "credits", "4 hours.").await, "4");
}

#[tokio::test(flavor = "multi_thread")]
async fn one_name_is_enough_once_the_first_is_optional() {
    let college = college().await;
    college.stops(Students, "one-name.csv", "", &["First name is required"]).await;
    college.store.set("students.first_name", Part::OPTIONAL).await;
    college.takes(Students, "one-name.csv", "").await;
    assert_eq!(college.new_students("last_name first_name").await, ["Wulandari|"]);
    college.takes(Enrollments, "Student,Course\nWulandari,MA 101\n", "").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn satisfactory_is_a_grade() {
    let college = college().await;
    college.takes(Enrollments, "grade-s.csv", "").await;
    assert_eq!(college.grades().await, ["B", "C", "S"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_status_or_a_hold_that_means_something_else_changes_nobody() {
    let college = college().await;
    college.takes(Students, "Number,Status\n1002,Graduated\n", "").await;
    let before = college.all(Students, "status hold").await;
    for file in [
        "sourcedId,status,dateLastModified,identifier,email\nu-1,active,,1002,a@x.org\n",
        "user_id,login_id,email,status\n1002,bo1,b@x.org,active\n",
        "id,version,number,Status,Hold\n,,1002,Full-time,No\n",
        "Number,Status,Status\n1002,Full-time,Resident\n",
        "Number,Hold\n1002,No holds\n",
        "Number,Hold\n1002,0.00\n",
    ] {
        says(&college.takes(Students, file, "").await, &["Left out: "]);
        assert_eq!(college.all(Students, "status hold").await, before, "{file}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn any_comma_parts_a_name_also_where_it_names_a_record() {
    let college = college().await;
    college.takes(Students, "Name\nحداد، ليلى\n", "").await;
    assert_eq!(college.new_students("last_name first_name").await, ["حداد|ليلى"]);
    college.takes(Enrollments, "Student name,Course\nحداد، ليلى,MA 101\n", "").await;
    assert_eq!(college.after(3, Enrollments, "student").await, ["حداد, ليلى"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_limit_on_columns_is_named_in_a_whole_import() {
    let database = TestDatabase::new().await;
    let store = database.open(Settings::default()).await;
    let others = String::from_iter((3..1_001).map(|at| format!(",c{at}")));
    for start in ["Student number,Last name,First name", "a,b,c"] {
        let books = database.workbooks(&[("wide.csv", format!("{start}{others}\n1,Aho,Bo\n"))]);
        let said = match store.preview_whole(books).await {
            Ok(report) => report.sheets.into_iter().filter_map(|sheet| sheet.stopped).collect(),
            Err(error) => Error::from(error).to_string(),
        };
        says(&said, &["Row 1 has more than 1,000 columns"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn rows_with_more_values_than_one_statement_takes_are_all_added() {
    let college = college().await;
    let field = |at| (format!("contacts.custom_n_{at}"), format!("label=N+{at}&type=number"));
    let fields = Vec::from_iter((0..100).map(field));
    let parts = Vec::from_iter(fields.iter().map(|(part, text)| (&**part, &**text)));
    college.store.try_to_set(&parts).await;
    let rows = String::from_iter((0..200).map(|at| format!("Bo,Aho {at},{at}\n")));
    college.takes(Contacts, &format!("First name,Last name,N 99\n{rows}"), "").await;
    let numbers = Vec::from_iter((0..200).map(|at| at.to_string()));
    let mut added = college.store.all(Contacts, 500).await;
    added.sort_by_key(|record| record.id);
    assert_eq!(
        Vec::from_iter(added.iter().map(|one| one.values.of("custom_n_99").to_string())),
        numbers
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_fullest_record_that_can_be_saved_can_be_imported_again() {
    let (from, to) = (TestDatabase::new().await, TestDatabase::new().await);
    let (store, other) = (from.open(Settings::default()).await, to.open(Settings::default()).await);
    let keys = Vec::from_iter((0..100).map(|at| format!("custom_note_{at}")));
    let field = |(at, key)| (format!("contacts.{key}"), format!("label=Note+{at}&type=long_text"));
    let fields = Vec::from_iter(keys.iter().enumerate().map(field));
    store.try_to_set(&Vec::from_iter(fields.iter().map(|(part, text)| (&**part, &**text)))).await;
    // Each of these characters takes four bytes.
    let text = "𠮷".repeat(5_000);
    let notes = String::from_iter(keys.iter().map(|key| format!("&{key}={text}")));
    store.add(Contacts, &format!("first_name=Yan&last_name=Li{notes}")).await;

    let csv = store.exported(Contacts, registrar_store::Format::Csv).await;
    let books = from.workbooks(&[("contacts.csv", csv)]);
    let import = import_of(Contacts, &books.files[0].1, ImportOptions::default());
    let report = store.import(import, None).await.unwrap();
    assert_eq!((report.unchanged, report.is_clean()), (1, true), "{}", report.summary());
    let books = to.workbooks(&[("all.xlsx", store.exported_whole().await)]);
    assert!(other.import_whole(books, None).await.unwrap().written);
    let copy = other.find(Contacts, "Li").await;
    assert!(keys.iter().all(|key| copy.values.of(key).as_str() == text));
}
