//! The command line.

mod files;

use registrar_store::testing::{TestDatabase, write_sqlite_file};

use crate::process::{command, run};

#[tokio::test(flavor = "multi_thread")]
async fn exit_codes_tell_success_failure_and_wrong_usage_apart() {
    let database = TestDatabase::new().await;
    assert!(run(&database, "seed").ok().contains("8 students"));
    run(&database, "seed").fails_with(1, "no records");
    run(&database, "seed --students many").fails_with(2, "--students");
    run(&database, "serve --conflict-policy mine").fails_with(2, "store-wins");
}

#[tokio::test(flavor = "multi_thread")]
async fn processes_that_start_at_once_all_migrate() {
    let database = TestDatabase::new().await;
    let start =
        |_| command(&database, &["migrate"]).stdout(std::process::Stdio::null()).spawn().unwrap();
    for mut process in (0..4).map(start).collect::<Vec<_>>() {
        assert!(process.wait().unwrap().success());
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn sql_is_logged_on_request_and_its_values_only_on_a_second() {
    for (flag, statements, values) in
        [("", false, false), (" --log-sql", true, false), (" --log-sql-values", true, true)]
    {
        let log = run(&TestDatabase::new().await, &format!("seed{flag}")).err;
        assert_eq!(
            (log.contains("INSERT INTO"), log.contains("Barzdukas")),
            (statements, values),
            "{flag}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_contoso_import_lists_its_faults_and_reports_what_came_in() {
    let database = TestDatabase::new().await;
    write_sqlite_file(
        &database.folder.path().join("CU.db"),
        "CREATE TABLE Student (ID, LastName, FirstName, EnrollmentDate);
         INSERT INTO Student VALUES (1, 'Li', 'Yan', '2018-09-01'), (2, NULL, 'X', '2018-09-01');
         CREATE TABLE Course (CourseID); CREATE TABLE Enrollment (EnrollmentID);",
    );
    run(&database, "import contoso CU.db").fails_with(1, "Student 2: last_name");
    assert!(
        run(&database, "import contoso CU.db --skip-faulty").ok().starts_with("Imported 1 student")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_import_can_be_held_to_its_dry_run() {
    let database = TestDatabase::new().await;
    run(&database, "seed").ok();
    let write = |budget| {
        std::fs::write(
            database.folder.path().join("a.csv"),
            format!("Name,Budget\nEnglish,{budget}\n"),
        )
    };
    write(1).unwrap();
    let said = run(&database, "import departments a.csv --dry-run").err;
    let import =
        format!("import departments a.csv --expect {}", said.split_whitespace().last().unwrap());
    write(2).unwrap();
    run(&database, &import).fails_with(1, "no longer do what the preview showed");
    write(1).unwrap();
    assert!(run(&database, &import).ok().starts_with("Imported: 0 new, 1 changed"));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_import_shows_a_guessed_encoding_and_obeys_a_given_one() {
    let database = TestDatabase::new().await;
    run(&database, "seed").ok();
    let text = "First name,Last name,Enrollment date\nJosé,Li,2024-09-01\n";
    let write = |bytes: &[u8]| std::fs::write(database.folder.path().join("contacts.csv"), bytes);
    for kind in ["contacts", "all"] {
        let import = format!("import {kind} contacts.csv --dry-run");
        write(b"First name,Last name,Enrollment date\nJos\xe9,Li,2024-09-01\n").unwrap();
        let guessed = run(&database, &import).err;
        assert_eq!(guessed.matches("read as windows-1252: “José”").count(), 1, "{guessed}");
        let given = run(&database, &format!("{import} --encoding windows-1252"));
        assert!(!given.err.contains("not Unicode"), "{}", given.err);
        given.ok();

        write(&Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes))).unwrap();
        run(&database, &import).fails_with(1, "UTF-16 text without a byte-order mark");
        run(&database, &format!("{import} --encoding utf-16le")).ok();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_guessed_encoding_respells_no_stored_name() {
    let database = TestDatabase::new().await;
    let write = |bytes: &[u8]| std::fs::write(database.folder.path().join("students.csv"), bytes);
    let sound = "Number,Last name,First name,Enrollment date\n1,Yılmaz,Ali,2024-09-01\n";
    write(sound.as_bytes()).unwrap();
    run(&database, "import students students.csv").ok();

    write(&[sound.as_bytes(), b"9,Roy,Ren\xe9e,2024-09-01\n"].concat()).unwrap();
    run(&database, "import students students.csv").fails_with(1, "It would replace “Yılmaz”");
    let exported = run(&database, "export students").ok();
    assert!(exported.contains("Yılmaz") && !exported.contains("Roy"), "{exported}");

    write(b"Number,Last name\n1,M\xfcller\n").unwrap();
    run(&database, "import students students.csv --encoding windows-1252").ok();
    assert!(run(&database, "export students").ok().contains("Müller"));
}

#[tokio::test(flavor = "multi_thread")]
async fn libpqs_pairs_are_no_file_name_and_their_password_is_not_shown() {
    let database = TestDatabase::sqlite();
    let pairs = format!("host={} password=s3cret dbname=college", database.folder.path().display());
    let finished = crate::process::finish(command(&database, &["migrate", "--database", &pairs]));
    assert!(!finished.err.contains("s3cret"), "{}", finished.err);
    finished.fails_with(1, "cannot connect to PostgreSQL");
    assert_eq!(std::fs::read_dir(database.folder.path()).unwrap().count(), 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn accounts_and_tokens_are_managed_from_the_command_line() {
    let database = TestDatabase::new().await;
    let password = database.folder.path().join("password");
    std::fs::write(&password, "a long password\r\n").unwrap();
    let with_password = |args: &[&str]| {
        let mut command = command(&database, &[args, &["--password-stdin"]].concat());
        command.stdin(std::fs::File::open(&password).unwrap());
        crate::process::finish(command).ok()
    };
    with_password(&["user", "add", "ann", "--role", "admin"]);
    with_password(&["user", "add", "bo", "--role", "viewer"]);
    with_password(&["user", "password", "bo"]);
    database.open(Default::default()).await.sign_in("bo", "a long password").await.unwrap();
    run(&database, "user add cy --role editor").fails_with(1, "--password-stdin");
    run(&database, "user disable ann").fails_with(1, "last administrator");
    run(&database, "user disable bo").ok();
    assert_eq!(run(&database, "user list").ok(), "ann\tadmin\tactive\nbo\tviewer\tdisabled\n");

    assert!(run(&database, "token create ann").ok().starts_with("rg_"));
    let listed = run(&database, "token list ann").ok();
    run(&database, &format!("token revoke ann {}", listed.split('\t').next().unwrap())).ok();
    assert_eq!(run(&database, "token list ann").ok(), "");
}

#[tokio::test(flavor = "multi_thread")]
async fn settings_and_fields_are_managed_from_the_command_line() {
    let database = TestDatabase::new().await;
    run(&database, "seed").ok();
    let all = "name=Elm\naddress=1\\n2\ncurrency=EUR\ntime_zone=\ndate_order=\nretakes=latest\ngrading_scale=letters";
    assert_eq!(run(&database, "settings name=Elm address=1\\n2 currency=eur").ok().trim(), all);
    run(&database, "settings name=Oak colour=red").fails_with(1, "no such setting");
    run(&database, "settings grading_scale=0-20").fails_with(1, "outside the scale");
    assert!(
        run(&database, "settings retakes=all --dry-run")
            .err
            .contains("moves the GPA of 0 students")
    );
    assert_eq!(run(&database, "settings").ok().trim(), all);

    assert_eq!(
        run(&database, "field add students Major --type choice --choices Art,Law --required")
            .ok()
            .trim(),
        "custom_major"
    );
    run(&database, "field add students Advisor --type link").fails_with(2, "--to");
    run(&database, "field add students major --type text").fails_with(1, "already have");
    run(&database, "field optional students last_name")
        .fails_with(1, "only first_name and enrollment_date");
    run(&database, "field optional students first_name").ok();
    assert!(
        run(&database, "export students --query sort=custom_major")
            .ok()
            .contains("gpa,credits_earned,custom_major")
    );
    run(&database, "field remove students custom_major").ok();
    let listed = run(&database, "field list students");
    assert!(listed.ok().contains("first_name\tFirst name\tbuilt in\n"));
    assert!(
        run(&database, "field list students")
            .ok()
            .contains("custom_major\tMajor\tchoice\tArt,Law; removed")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_workbook_moves_in_with_accept_and_on_as_one_export() {
    let (database, other) = (TestDatabase::new().await, TestDatabase::new().await);
    let folder = database.folder.path();
    std::fs::write(
        folder.join("office.xlsx"),
        include_bytes!("../../../crates/store/tests/office.xlsx"),
    )
    .unwrap();
    run(&database, "import all office.xlsx").fails_with(1, "Pass --accept");
    run(&database, "import all office.xlsx --sheet Grades").fails_with(1, "about one sheet");
    let dry = run(&database, "import all office.xlsx --accept --dry-run");
    let code = dry.err.rsplit(' ').next().unwrap().trim().to_owned();
    assert!(dry.ok().contains("Would import: 120 students"));
    run(&database, "import all office.xlsx --accept --expect other").fails_with(1, "no longer");
    assert!(
        run(&database, &format!("import all office.xlsx --accept --expect {code}"))
            .ok()
            .contains("480 enrollments")
    );

    std::fs::write(folder.join("more.csv"), "Student ID,Name,Shoe,Hat\n900,Ida Fox,38,7\n")
        .unwrap();
    run(&database, "import students more.csv --accept --map Hat=").ok();
    let fields = run(&database, "field list students").ok();
    assert!(fields.contains("custom_shoe") && !fields.contains("custom_hat"), "{fields}");

    run(&database, "export all --output all.csv").fails_with(1, "as a workbook");
    run(&database, "export all --output all.xlsx").ok();
    run(&other, &format!("import all {}", folder.join("all.xlsx").display())).ok();
    let less_ids = |database| {
        let export = run(database, "export students --query sort=number").ok();
        Vec::from_iter(export.lines().map(|line| line.splitn(3, ',').last().unwrap().to_owned()))
    };
    assert_eq!(less_ids(&other), less_ids(&database));
}

#[tokio::test(flavor = "multi_thread")]
async fn links_that_still_work_are_replaced_with_a_warning_or_kept() {
    let database = TestDatabase::new().await;
    run(&database, "seed").ok();
    let links =
        |more: &str| run(&database, &format!("user links --public-url http://college.test{more}"));
    assert!(!links(" --query ids=1,2").err.contains("warning"));
    assert_eq!(links(" --keep").ok().lines().count(), 1 + 6);
    assert!(links("").err.contains("the earlier links of 8 students now stop working"));

    run(&database, "user add ann --role admin --email ann@example.edu").ok();
    let warns = || run(&database, "user link ann").err.contains("already has a link");
    assert_eq!([warns(), warns()], [false, true]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_with_semicolons_has_decimal_commas_and_imports_unchanged() {
    let database = TestDatabase::new().await;
    run(&database, "settings grading_scale=0-20").ok();
    let marks = "Student ID;Name;Course;Title;Credits;Grade\n1;Ida Fox;BIO 101;Cells;1,5;14,5/20\n";
    std::fs::write(database.folder.path().join("marks.csv"), marks).unwrap();
    run(&database, "import all marks.csv --accept").ok();
    run(&database, "export enrollments --format csv-semicolon --output out.csv").ok();
    let exported = std::fs::read_to_string(database.folder.path().join("out.csv")).unwrap();
    assert!(exported.contains(";14,5;1,5;"), "{exported}");
    assert!(run(&database, "import enrollments out.csv").ok().contains("0 changed, 1 unchanged"));
}
