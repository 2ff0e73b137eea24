//! The systemd unit, and commands that are run by hand beside it.

use std::process::Command;

use registrar_store::testing::TestDatabase;

use crate::process::{finish, run};

const UNIT: &str = include_str!("../../../packaging/registrar.service");

#[test]
fn the_unit_never_gives_up_on_a_database_that_is_late() {
    let (unit, service) = UNIT.split_once("[Service]").unwrap();
    assert!(unit.contains("\nStartLimitIntervalSec=0\n"));
    assert!(service.contains("\nRestart=on-failure\nRestartSec=5\n"));
}

#[tokio::test(flavor = "multi_thread")]
async fn registrarctl_reaches_the_services_database_and_names_it() {
    let database = TestDatabase::new().await;
    run(&database, "seed").ok();
    let home = tempfile::tempdir().unwrap();
    let (settings, unit) = (home.path().join("env"), home.path().join("unit"));
    let user = Command::new("id").arg("-un").output().unwrap().stdout;
    let text = UNIT
        .replace("User=registrar", &format!("User={}", String::from_utf8_lossy(&user)))
        .replace("/var/lib/registrar", home.path().to_str().unwrap())
        .replace("/etc/registrar.env", settings.to_str().unwrap())
        .replace("/usr/local/bin/registrar", env!("CARGO_BIN_EXE_registrar"));
    std::fs::write(&unit, text).unwrap();

    let options = if database.is_sqlite() { "" } else { "?application_name=a$b&connect_timeout=9" };
    for (at, quote) in ["", "\"", "'"].into_iter().enumerate() {
        let lines = format!(
            "# DATABASE_URL=old.db\n\n DATABASE_URL = {quote}{}{options}{quote} \n",
            database.url()
        );
        std::fs::write(&settings, lines).unwrap();
        let mut command =
            Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../packaging/registrarctl"));
        command
            .args(["backup", &format!("{at}.db")])
            .env("REGISTRAR_UNIT", &unit)
            .env("DATABASE_URL", "mine.db");
        let finished = finish(command);
        assert!(
            finished.err.contains(&format!("Using the database {}\n", database.location)),
            "{}",
            finished.err
        );
        assert!(finished.ok().starts_with("Backed up 8 students"));
        assert!(home.path().join(format!("{at}.db")).exists());
    }
    assert!(!home.path().join("registrar.db").exists());
}
