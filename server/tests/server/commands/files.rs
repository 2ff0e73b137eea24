//! The database's file, backups and the temporary folder, beside a server and without one.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    os::unix::fs::PermissionsExt,
    process::{Child, ChildStderr, Command, Stdio},
};

use registrar_domain::Role;
use registrar_store::testing::{PASSWORD, TestDatabase, write_sqlite_file};

use crate::process::{command, finish, run};

struct Server {
    process: Child,
    log: BufReader<ChildStderr>,
    address: String,
    /// The headers that say who asks.
    credentials: String,
}

impl Server {
    async fn start(database: &TestDatabase) -> Self {
        Self::start_by(database, command(database, &[])).await
    }

    /// With the sample university and an administrator.
    async fn start_by(database: &TestDatabase, mut registrar: Command) -> Self {
        let store = database.open(Default::default()).await;
        store.seed(None).await.unwrap();
        let token = store.as_new(Role::Admin, "").await.create_token("").await.unwrap();
        let cookie = store.sign_in("admin", PASSWORD).await.unwrap();
        drop(store);
        let serve = registrar.args(["serve", "--listen", "127.0.0.1:0"]);
        let mut process = serve.stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(process.stderr.take().unwrap());
        let address = (&mut log).lines().find_map(|line| {
            Some(line.unwrap().split_once("running at http://")?.1.split(' ').next()?.to_owned())
        });
        let credentials =
            format!("Authorization: Bearer {token}\r\nCookie: registrar_sign_in={cookie}");
        Self { process, log, address: address.unwrap(), credentials }
    }

    /// The whole answer, from its status line on.
    fn ask(&self, line: &str, body: &str) -> String {
        let (mut socket, mut answer) = (TcpStream::connect(&self.address).unwrap(), String::new());
        let (credentials, length) = (&self.credentials, body.len());
        let kind = if body.starts_with("--b") {
            "multipart/form-data; boundary=b"
        } else {
            "application/json"
        };
        let request = format!(
            "{line} HTTP/1.0\r\n{credentials}\r\nContent-Type: {kind}\r\nContent-Length: {length}\r\n\r\n{body}"
        );
        socket.write_all(request.as_bytes()).unwrap();
        socket.read_to_string(&mut answer).unwrap();
        answer
    }

    fn add_contact(&self, name: &str) -> String {
        self.ask("POST /api/v1/contacts", &format!(r#"{{"first_name":"{name}"}}"#))
    }

    fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.process.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    /// The rest of its log.
    fn stop(mut self) -> String {
        self.signal("TERM");
        let mut log = String::new();
        self.log.read_to_string(&mut log).unwrap();
        assert!(self.process.wait().unwrap().success(), "{log}");
        log
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop((self.process.kill(), self.process.wait()));
    }
}

fn has_contact(database: &TestDatabase, file: &str, name: &str) -> bool {
    run(database, &format!("export contacts --database {file}")).ok().contains(name)
}

#[tokio::test(flavor = "multi_thread")]
async fn no_database_is_made_at_a_running_servers_path_and_its_moved_file_keeps_every_save() {
    let database = TestDatabase::sqlite();
    let (server, at) = (Server::start(&database).await, |name| database.folder.path().join(name));
    run(&database, "backup monday.db").ok();
    assert!(server.add_contact("Qqlast").contains(" 201 "));
    run(&database, "restore monday.db").fails_with(1, "A server is running");

    fs::rename(at("test.db"), at("old.db")).unwrap();
    std::os::unix::fs::symlink("test.db", at("link.db")).unwrap();
    for line in ["restore monday.db", "restore monday.db --database link.db", "migrate", "seed"] {
        run(&database, line).fails_with(1, "A server is running");
    }
    assert!(!at("test.db").exists());
    assert!(server.add_contact("Qqrefused").contains("has been moved"));
    run(&database, "restore monday.db --database other.db").ok();

    let log = server.stop();
    assert!(log.contains("received SIGTERM") && log.contains("stopped"), "{log}");
    run(&database, "restore monday.db").ok();
    assert!(
        has_contact(&database, "old.db", "Qqlast") && !has_contact(&database, "test.db", "Qqlast")
    );
    assert!(run(&database, "export students").ok().contains("Alexander"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_killed_servers_last_saves_outlast_a_new_database_at_its_path() {
    let database = TestDatabase::sqlite();
    let (server, folder) = (Server::start(&database).await, database.folder.path());
    run(&database, "backup monday.db").ok();
    assert!(server.add_contact("Qqlast").contains(" 201 "));
    drop(server);
    fs::rename(folder.join("test.db"), folder.join("old.db")).unwrap();

    let restored = run(&database, "restore monday.db");
    let aside = restored.err.split(' ').find(|word| word.contains("test.db-wal.")).unwrap();
    fs::rename(aside.trim_end_matches('.'), folder.join("old.db-wal")).unwrap();
    restored.ok();
    assert!(
        has_contact(&database, "old.db", "Qqlast") && !has_contact(&database, "test.db", "Qqlast")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_new_databases_files_are_their_owners_alone() {
    let database = TestDatabase::sqlite();
    let _server = Server::start(&database).await;
    run(&database, "backup monday.db").ok();
    run(&database, "restore monday.db --database other.db").ok();
    for name in ["test.db", "test.db-wal", "test.db-shm", "monday.db", "other.db"] {
        let mode = fs::metadata(database.folder.path().join(name)).unwrap().permissions().mode();
        assert_eq!(mode & 0o777, 0o600, "{name}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn checking_a_backup_reports_on_it_and_leaves_it_as_it_was() {
    let database = TestDatabase::new().await;
    let at = |name| database.folder.path().join(name);
    run(&database, "seed").ok();
    run(&database, "backup stale.db").ok();
    write_sqlite_file(&at("stale.db"), "UPDATE contacts SET last_name = 'Aardvark' WHERE id = 5");
    fs::copy(at("stale.db"), at("damaged.db")).unwrap();
    write_sqlite_file(
        &at("damaged.db"),
        "PRAGMA foreign_keys = OFF; DELETE FROM courses WHERE id = 1",
    );
    fs::write(
        at("old.db"),
        include_bytes!("../../../../crates/store/tests/released/0005/backup.db"),
    )
    .unwrap();

    for (name, code, said) in [
        ("stale.db", 0, "keys of 1 records"),
        ("damaged.db", 1, "that is gone"),
        ("old.db", 0, "This is a backup"),
    ] {
        let before = fs::read(at(name)).unwrap();
        let checked = run(&database, &format!("check --database {name}"));
        assert!(
            checked.code == Some(code) && checked.out.contains(said),
            "{}{}",
            checked.out,
            checked.err
        );
        assert!(fs::read(at(name)).unwrap() == before, "{name}");
    }
    assert!(!run(&database, "check").ok().contains("backup"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_temporary_folder_that_cannot_be_written_to_is_named() {
    let database = TestDatabase::new().await;
    let missing = database.folder.path().join("missing");
    let mut registrar = command(&database, &[]);
    registrar.env("TMPDIR", &missing);
    let server = Server::start_by(&database, registrar).await;
    let upload = "--b\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\nfirst_name\nAda\r\n--b--\r\n";
    for (line, body) in [
        ("POST /import/upload", upload),
        ("GET /students/export?format=xlsx", ""),
        ("GET /all/export", ""),
    ] {
        let answer = server.ask(line, body);
        assert!(answer.contains("cannot write to its temporary folder"), "{answer}");
    }
    assert!(server.ask("GET /students/export", "").contains("Alexander"));
    assert!(server.stop().contains(missing.to_str().unwrap()));

    run(&database, "backup monday.db").ok();
    for line in [
        "import contacts a.csv",
        "export all --output all.xlsx",
        "restore monday.db --database other.db",
    ] {
        let mut command = command(&database, &Vec::from_iter(line.split(' ')));
        command.env("TMPDIR", &missing);
        finish(command).fails_with(1, "cannot write to its temporary folder");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_server_under_nohup_outlives_its_terminal() {
    let database = TestDatabase::sqlite();
    let mut nohup = Command::new("nohup");
    nohup.arg(command(&database, &[]).get_program()).stdin(Stdio::null()).stdout(Stdio::null());
    nohup.env("DATABASE_URL", database.url());
    let server = Server::start_by(&database, nohup).await;
    server.signal("HUP");
    assert!(server.add_contact("Later").contains(" 201 "));
    assert!(server.stop().contains("received SIGTERM"));
}
