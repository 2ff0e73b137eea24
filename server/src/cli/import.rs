//! `registrar import`.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, builder::BoolishValueParser};

use super::Target;

#[derive(Args)]
pub struct Import {
    /// What the file holds
    #[arg(value_parser = ["contoso"])]
    kind: String,
    file: PathBuf,
    /// Import the good rows even if others are faulty
    #[arg(long, env = "REGISTRAR_SKIP_FAULTY", value_parser = BoolishValueParser::new())]
    skip_faulty: bool,
}

impl Import {
    pub async fn run(self, target: &Target) -> Result<()> {
        let report = target.open().await?.import_contoso(&self.file, self.skip_faulty).await?;
        report.faults.iter().for_each(|fault| eprintln!("{fault}"));
        ensure!(report.written, "{report} Correct them, or pass --skip-faulty to leave them out.");
        println!("{report}");
        Ok(())
    }
}
