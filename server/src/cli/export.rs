//! `registrar export`.

use std::{
    io::{IsTerminal, Write, stdout},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use clap::{Args, builder::PossibleValuesParser};
use registrar_domain::{Kind, ListQuery, Params};
use registrar_store::Format;

use super::Target;

#[derive(Args)]
pub struct Export {
    /// `all` is one workbook of every kind, with the settings and fields
    #[arg(value_parser = PossibleValuesParser::new(Kind::ALL.map(Kind::slug).into_iter().chain(["all"])))]
    kind: String,
    /// csv, xlsx or json, or csv-semicolon for semicolons and decimal commas [default: by the output's extension, or else csv]
    #[arg(long, env = "REGISTRAR_FORMAT")]
    format: Option<Format>,
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE", env = "REGISTRAR_OUTPUT")]
    output: Option<PathBuf>,
    /// A list's query string, like 'q=smith&sort=-enrollment_date'
    #[arg(long, env = "REGISTRAR_QUERY", default_value = "")]
    query: String,
}

impl Export {
    pub async fn run(self, target: &Target) -> Result<()> {
        let by_extension =
            || self.output.as_ref()?.extension()?.to_str()?.to_lowercase().parse().ok();
        let kind = self.kind.parse::<Kind>().ok();
        let format =
            self.format.or_else(by_extension).unwrap_or(kind.map_or(Format::Xlsx, |_| Format::Csv));
        ensure!(
            kind.is_some() || format == Format::Xlsx && self.query.is_empty(),
            "everything is exported as a workbook, and with no --query; pass --output FILE.xlsx"
        );
        let store = target.open_as_is().await?;
        let write_to = async |out: Box<dyn Write + Send>| match kind {
            Some(kind) => {
                let query = ListQuery::exact(store.shape(kind), &Params::parse(&self.query))?;
                store.export(query, format).await?.write_to(out).await
            }
            None => store.export_whole().await?.write_to(out).await,
        };
        let Some(output) = &self.output else {
            ensure!(
                format != Format::Xlsx || !stdout().is_terminal(),
                "a workbook is not text; pass --output FILE"
            );
            return Ok(write_to(Box::new(stdout())).await?);
        };
        // Written beside its place and then moved there, so that a failure leaves no half file.
        let folder =
            output.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        let (file, path) = tempfile::NamedTempFile::new_in(folder)
            .with_context(|| format!("cannot write {}", output.display()))?
            .into_parts();
        write_to(Box::new(file)).await?;
        Ok(path.persist(output)?)
    }
}
