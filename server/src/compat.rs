//! What earlier releases exported. Each goes on working.

use crate::cli::Cli;

impl Cli {
    #[deprecated = "await `Cli::run`"]
    pub fn run_to_the_end(self) -> anyhow::Result<()> {
        tokio::runtime::Runtime::new()?.block_on(self.run())
    }
}
