//! Runs the built binary.

use std::process::{Command, Stdio};

use registrar_store::testing::TestDatabase;

pub struct Finished {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

/// `registrar ARGS` on the test's database, in its folder.
pub fn command(database: &TestDatabase, args: &[&str]) -> Command {
    let binary =
        std::env::var("REGISTRAR_BINARY").unwrap_or(env!("CARGO_BIN_EXE_registrar").into());
    let mut command = Command::new(binary);
    command.args(args).env("DATABASE_URL", database.url()).current_dir(database.folder.path());
    command.stdin(Stdio::null());
    command
}

pub fn finish(mut command: Command) -> Finished {
    let output = command.output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Finished { code: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
}

/// Runs a command line whose arguments hold no spaces.
pub fn run(database: &TestDatabase, line: &str) -> Finished {
    finish(command(database, &line.split(' ').collect::<Vec<_>>()))
}

impl Finished {
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.err);
        self.out
    }

    #[track_caller]
    pub fn fails_with(self, code: i32, message: &str) {
        assert_eq!(self.code, Some(code), "{}", self.err);
        assert!(self.err.contains(message), "no “{message}” in {}", self.err);
    }
}
