//! `registrar serve --demo`.

use std::{
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    process::Stdio,
};

use registrar_store::testing::TestDatabase;

use crate::process::{command, run};

#[tokio::test(flavor = "multi_thread")]
async fn the_demo_has_a_file_of_its_own_and_lets_anyone_in() {
    let database = TestDatabase::sqlite();
    let mut serve = command(&database, &["serve", "--demo", "--listen", "127.0.0.1:0"]);
    let mut server = serve.env_remove("DATABASE_URL").stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(server.stderr.take().unwrap()).lines().map(Result::unwrap);
    let address = lines.find_map(|line| {
        Some(line.split_once("running at http://")?.1.split(' ').next()?.to_owned())
    });
    let mut answer = String::new();
    if let Some(address) = address {
        let (mut connection, form) = (TcpStream::connect(&address).unwrap(), "enter_as=student");
        let head =
            format!("Host: {address}\r\nConnection: close\r\nContent-Length: {}", form.len());
        write!(connection, "POST /sign-in HTTP/1.1\r\n{head}\r\n\r\n{form}").unwrap();
        connection.read_to_string(&mut answer).unwrap();
    }
    server.kill().unwrap();
    server.wait().unwrap();

    assert!(answer.contains("set-cookie: registrar_sign_in=rg_"), "{answer}");
    let has = |file| database.folder.path().join(file).exists();
    assert!(has("registrar-demo.db") && !has("registrar.db"));
    let for_real = "serve --database registrar-demo.db --listen 127.0.0.1:0";
    run(&database, for_real).fails_with(1, "served only with --demo");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_demo_does_not_start_on_a_database_that_is_in_use() {
    let database = TestDatabase::new().await;
    run(&database, "settings name=Oak").ok();
    run(&database, "serve --demo --listen 127.0.0.1:0").fails_with(1, "cannot open the demo in");
}

#[test]
fn a_refused_demo_does_not_upgrade_an_earlier_releases_database() {
    let database = TestDatabase::sqlite();
    let released = include_bytes!("../../../crates/store/tests/released/0009/sqlite.db");
    std::fs::write(database.url(), released).unwrap();
    run(&database, "serve --demo --listen 127.0.0.1:0").fails_with(1, "left as they are");
    assert!(std::fs::read(database.url()).unwrap() == released);
}

#[test]
fn the_demo_is_not_opened_to_the_network_unasked() {
    let database = TestDatabase::sqlite();
    run(&database, "serve --demo --listen 0.0.0.0:0").fails_with(1, "--public-url");
    assert!(!std::fs::exists(database.url()).unwrap());
}
