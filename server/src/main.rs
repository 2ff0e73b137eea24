//! The `registrar` binary.

use std::process::ExitCode;

use clap::Parser;
use registrar::cli::{Cli, announce_failure};

/// Rendering a page is mostly small allocations, which this makes faster than the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[tokio::main]
async fn main() -> ExitCode {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    // A bare `cargo leptos watch` starts the binary with no command.
    if arguments.len() == 1 && std::env::var_os("LEPTOS_SITE_ROOT").is_some() {
        arguments.push("serve".into());
    }
    match Cli::parse_from(arguments).run().await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            announce_failure(&error);
            ExitCode::FAILURE
        }
    }
}
