//! The command line. Results go to standard output; messages and progress to standard error.

mod check;
mod college;
mod export;
mod files;
mod logging;
mod serve;
mod signals;
mod users;
mod whole;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, Parser, Subcommand};
pub use logging::announce_failure;
use registrar_store::{Location, Settings, Store, expect_temporary_folder};

/// A college's records in a grid that many people edit at once.
#[derive(Parser)]
#[command(name = "registrar", version)]
pub struct Cli {
    #[command(flatten)]
    database: Database,
    #[command(flatten)]
    logging: logging::Logging,
    #[command(subcommand)]
    command: Command,
}

#[derive(Args)]
struct Database {
    /// A SQLite file, a postgres:// URL, or libpq's 'host=… dbname=…' [default: registrar.db]
    #[arg(
        long = "database",
        global = true,
        value_name = "URL",
        env = "DATABASE_URL",
        hide_env_values = true
    )]
    location: Option<Location>,
    /// The most connections to keep to the database
    #[arg(long, global = true, value_name = "N", env = "REGISTRAR_POOL_SIZE", default_value_t = 8, value_parser = clap::value_parser!(u16).range(1..))]
    pool_size: u16,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the app
    Serve(serve::Serve),
    /// Fill an empty database with a sample university
    Seed {
        /// Generate a university with this many students instead
        #[arg(long, value_name = "N", env = "REGISTRAR_STUDENTS", value_parser = clap::value_parser!(u32).range(1..=5_000_000))]
        students: Option<u32>,
        /// Make a small college in the middle of a term instead
        #[arg(long, env = "REGISTRAR_LIVING", value_parser = clap::builder::BoolishValueParser::new())]
        living: bool,
    },
    /// Bring in records from a file
    Import(files::Import),
    /// Write records as CSV, XLSX or JSON
    Export(export::Export),
    /// Print the college's settings, after changing any that are given
    Settings(college::Settings),
    /// Manage the college's own fields
    #[command(subcommand)]
    Field(college::Fields),
    /// Manage accounts
    #[command(subcommand)]
    User(users::User),
    /// Manage API tokens
    #[command(subcommand)]
    Token(users::Token),
    /// Write a consistent copy of the database to a new file, also while the server runs
    Backup { file: PathBuf },
    /// Load a backup into an empty database of either kind
    Restore { file: PathBuf },
    /// Verify the database, and mend what outside SQL or an earlier release has left in it
    Check,
    /// Create the database, or bring it up to date
    Migrate,
}

/// The database that the command line names, not yet opened.
struct Target {
    location: Location,
    settings: Settings,
}

impl Target {
    async fn open_as_is(&self) -> Result<Store> {
        Ok(Store::open_as_is(&self.location, self.settings.clone()).await?)
    }

    async fn open(&self) -> Result<Store> {
        Ok(Store::open(&self.location, self.settings.clone()).await?)
    }
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        let sql_log = self.logging.start();
        let settings =
            Settings { sql_log, pool_size: self.database.pool_size.into(), ..Settings::default() };
        let usual = match &self.command {
            Command::Serve(serve) if serve.demo => serve::DEMO_FILE,
            _ => "registrar.db",
        };
        let location = match self.database.location.unwrap_or(Location::Sqlite(usual.into())) {
            Location::Sqlite(path) => Location::Sqlite(std::path::absolute(path)?),
            postgres => postgres,
        };
        // The server names it once it is running.
        if !matches!(self.command, Command::Serve(_)) {
            logging::announce(&format!("Using the database {location}"));
        }
        let target = Target { location, settings };
        match self.command {
            Command::Serve(serve) => serve.run(target).await?,
            Command::Seed { students, living: true } => {
                ensure!(students.is_none(), "pass --living or --students, but not both");
                println!("Added {}.", target.open().await?.seed_living().await?)
            }
            Command::Seed { students, .. } => {
                println!("Added {}.", target.open().await?.seed(students).await?)
            }
            Command::Import(import) => {
                expect_temporary_folder()?;
                import.run(&target).await?
            }
            Command::Export(export) => export.run(&target).await?,
            Command::Settings(settings) => settings.run(&target).await?,
            Command::Field(fields) => fields.run(&target.open().await?).await?,
            Command::User(user) => user.run(&target.open().await?).await?,
            Command::Token(token) => token.run(&target.open().await?).await?,
            Command::Backup { file } => {
                println!("Backed up {}.", target.open_as_is().await?.backup(&file).await?)
            }
            Command::Restore { file } => {
                target.location.expect_no_server()?;
                println!("Restored {}.", target.open().await?.restore(&file).await?)
            }
            Command::Check => check::run(&target).await?,
            Command::Migrate => {
                target.open().await?;
                println!("{} is up to date.", target.location);
            }
        }
        Ok(())
    }
}
