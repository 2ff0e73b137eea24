//! Importing each edition of the Contoso University database.

use registrar_store::{ContosoReport, testing::write_sqlite_file};

use super::*;

const SEPARATE_PEOPLE: &str = "
    CREATE TABLE Student (ID, LastName, FirstName, EnrollmentDate);
    INSERT INTO Student VALUES (7, 'Li', 'Yan', '2018-09-01 00:00:00');
    CREATE TABLE Instructor (ID, LastName, FirstName, HireDate);
    INSERT INTO Instructor VALUES (9, 'Harui', 'Roger', '1998-07-01');
    CREATE TABLE CourseAssignment (CourseID, InstructorID);
    INSERT INTO CourseAssignment VALUES (1050, 9);";

const ONE_PERSON_TABLE: &str = "
    CREATE TABLE Person (Discriminator, HireDate, EnrollmentDate, FirstName, LastName, ID);
    INSERT INTO Person VALUES ('Student', NULL, '2018-09-01T00:00:00', 'Yan', 'Li', 7),
                              ('Instructor', '1998-07-01 00:00:00.000', NULL, 'Roger', 'Harui', 9);
    CREATE TABLE CourseInstructor (CoursesCourseID, InstructorsID);
    INSERT INTO CourseInstructor VALUES (1050, 9);";

const FIRST_LESSON: &str = "
    CREATE TABLE Student (ID, LastName, FirstMidName, EnrollmentDate);
    INSERT INTO Student VALUES (1, 'Li', 'Yan', '2018-09-01');
    CREATE TABLE Course (CourseID, Title, Credits);
    INSERT INTO Course VALUES (1050, 'Chemistry', 3);
    CREATE TABLE Enrollment (EnrollmentID, CourseID, StudentID, Grade);
    INSERT INTO Enrollment VALUES (1, 1050, 1, 0);";

fn other_tables(s: &str, budget: &str) -> String {
    format!(
        "CREATE TABLE Department{s} (DepartmentID, Name, Budget, StartDate, InstructorID, RowVersion);
         INSERT INTO Department{s} VALUES (3, 'Engineering', {budget}, '2007-09-01', 9, x'ff00');
         CREATE TABLE OfficeAssignment{s} (InstructorID, Location);
         INSERT INTO OfficeAssignment{s} VALUES (9, 'Gowan 27');
         CREATE TABLE Course{s} (CourseID, Title, Credits, DepartmentID);
         INSERT INTO Course{s} VALUES (1050, 'Chemistry', 3, 3);
         CREATE TABLE Enrollment{s} (EnrollmentID, CourseID, StudentID, Grade);
         INSERT INTO Enrollment{s} VALUES (1, 1050, 7, 4);"
    )
}

async fn import(
    store: &Store,
    sql: &str,
    skip_faulty: bool,
) -> registrar_store::Result<ContosoReport> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("CU.db");
    write_sqlite_file(&path, &format!("PRAGMA journal_mode = WAL; {sql}"));
    let before = std::fs::read(&path).unwrap();
    let report = store.import_contoso(&path, skip_faulty, false).await;
    assert_eq!(std::fs::read(&path).unwrap(), before);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
    report
}

#[tokio::test(flavor = "multi_thread")]
async fn every_later_edition_gives_the_same_records() {
    for (people, plural, budget, expected) in [
        (SEPARATE_PEOPLE, "", "350000", "$350,000.00"),
        (SEPARATE_PEOPLE, "s", "1234.1", "$1,234.10"),
        (ONE_PERSON_TABLE, "s", "'100.000'", "$100.00"),
    ] {
        let (_database, store) = empty().await;
        let report =
            import(&store, &[people, &other_tables(plural, budget)].concat(), false).await.unwrap();
        assert_eq!((report.faults, report.offices, report.assignments), (vec![], 1, 1));
        let all = async |kind, keys: &[&str]| {
            let record = store.find(kind, "").await;
            keys.iter().map(|key| shown(&record, key)).collect::<Vec<_>>()
        };
        assert_eq!(
            all(Kind::Departments, &["budget", "administrator"]).await,
            [expected, "Harui, Roger"]
        );
        assert_eq!(
            all(Kind::Instructors, &["hire_date", "office", "courses"]).await,
            ["1998-07-01", "Gowan 27", "1050 Chemistry"]
        );
        assert_eq!(all(Kind::Students, &["enrollment_date"]).await, ["2018-09-01"]);
        assert_eq!(
            all(Kind::Enrollments, &["student", "grade", "credits"]).await,
            ["Li, Yan", "F", "3"]
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_first_lessons_courses_get_a_named_placeholder_department() {
    let (_database, store) = empty().await;
    assert!(import(&store, FIRST_LESSON, false).await.unwrap().to_string().contains("Unassigned"));
    assert_eq!(column(&store, Kind::Courses, "", "department").await, ["Unassigned"]);
    assert!(
        import(&store, FIRST_LESSON, false).await.unwrap_err().to_string().contains("no records")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn faulty_rows_are_listed_and_stop_the_import_unless_skipped() {
    let (_database, store) = empty().await;
    let faulty = format!(
        "{FIRST_LESSON} INSERT INTO Course VALUES (2021, NULL, 3);
         INSERT INTO Enrollment VALUES (2, 1050, 1, 1), (3, 2021, 1, NULL);"
    );
    let report = import(&store, &faulty, false).await.unwrap();
    let places: Vec<_> =
        report.faults.iter().map(|fault| fault.split(':').next().unwrap()).collect();
    assert_eq!(places, ["Course 2021", "Enrollment 3", "Enrollment 2"]);
    assert!(!report.written && store.counts().await.unwrap().is_empty());

    assert!(import(&store, &faulty, true).await.unwrap().written);
    assert_eq!(column(&store, Kind::Enrollments, "", "grade").await, ["A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn another_kind_of_file_is_refused_with_the_cause() {
    let (database, store) = empty().await;
    assert!(
        import(&store, "CREATE TABLE Pets (Name)", false)
            .await
            .unwrap_err()
            .to_string()
            .contains("no Student")
    );
    let text = database.folder.path().join("notes.txt");
    std::fs::write(&text, "Dear registrar, ".repeat(100)).unwrap();
    assert!(
        store
            .import_contoso(&text, false, false)
            .await
            .unwrap_err()
            .to_string()
            .contains("not a SQLite database")
    );
}
