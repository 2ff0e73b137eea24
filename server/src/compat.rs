//! What earlier releases exported. Each goes on working.

use crate::cli::Cli;

impl Cli {
    #[deprecated = "await `Cli::run`"]
    pub fn run_to_the_end(self) -> anyhow::Result<()> {
        tokio::runtime::Runtime::new()?.block_on(self.run())
    }
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::Cli;

    #[test]
    #[expect(deprecated)]
    fn a_command_still_runs_without_a_runtime() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("college.db");
        let cli = Cli::parse_from(["registrar", "--database", file.to_str().unwrap(), "seed"]);
        cli.run_to_the_end().unwrap();
        assert!(file.exists());
    }
}
