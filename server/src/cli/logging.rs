//! What is logged, and in which form.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use clap::{Args, ValueEnum, builder::BoolishValueParser};
use registrar_store::SqlLog;
use tracing::Level;
use tracing_subscriber::{filter::Targets, fmt, prelude::*};

static IS_JSON: AtomicBool = AtomicBool::new(false);

#[derive(Args)]
#[command(next_help_heading = "Logging")]
pub struct Logging {
    /// The least severe messages to log: error, warn, info or debug
    #[arg(
        long,
        global = true,
        value_name = "LEVEL",
        env = "REGISTRAR_LOG_LEVEL",
        default_value = "info"
    )]
    log_level: Level,
    /// The form of log lines
    #[arg(
        long,
        global = true,
        value_name = "FORMAT",
        env = "REGISTRAR_LOG_FORMAT",
        default_value = "text"
    )]
    log_format: Format,
    /// Log each SQL statement, without its values
    #[arg(long, global = true, env = "REGISTRAR_LOG_SQL", value_parser = BoolishValueParser::new())]
    log_sql: bool,
    /// Log each SQL statement with its values (debug builds only)
    #[cfg(debug_assertions)]
    #[arg(long, global = true, env = "REGISTRAR_LOG_SQL_VALUES", value_parser = BoolishValueParser::new())]
    log_sql_values: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

impl Logging {
    pub fn start(&self) -> SqlLog {
        // Libraries stay at warnings: below that, some of them log the values of queries.
        let wanted = Targets::new()
            .with_default(self.log_level.min(Level::WARN))
            .with_target("registrar", self.log_level)
            .with_target("announce", Level::INFO)
            .with_target("sql", Level::INFO);
        let lines = fmt::layer().with_writer(std::io::stderr);
        let lines = match self.log_format {
            Format::Text => lines.with_target(false).boxed(),
            Format::Json => lines.json().flatten_event(true).with_span_list(false).boxed(),
        };
        tracing_subscriber::registry().with(lines).with(wanted).init();
        IS_JSON.store(matches!(self.log_format, Format::Json), Relaxed);

        #[cfg(debug_assertions)]
        if self.log_sql_values {
            return SqlLog::StatementsAndValues;
        }
        if self.log_sql { SqlLog::Statements } else { SqlLog::Off }
    }
}

/// Tells the operator something whatever the log level: as a bare line, unless the log is JSON.
pub fn announce(message: &str) {
    if IS_JSON.load(Relaxed) {
        tracing::info!(target: "announce", "{message}");
    } else {
        eprintln!("{message}");
    }
}

/// Says why a command failed, in the same way.
pub fn announce_failure(error: &anyhow::Error) {
    if IS_JSON.load(Relaxed) {
        tracing::error!(target: "announce", "{error:#}");
    } else {
        eprintln!("error: {error:#}");
    }
}
