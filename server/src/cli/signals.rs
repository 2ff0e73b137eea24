//! The signals that ask a server to stop.

use std::io;

/// Listens from now on. What it returns ends with the name of the first signal.
#[cfg(unix)]
pub fn told_to_stop() -> io::Result<impl Future<Output = &'static str>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut terminate, mut interrupt) =
        (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    let mut hang_up = is_ended_by_hang_up().then(|| signal(SignalKind::hangup())).transpose()?;
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => "SIGTERM",
            _ = interrupt.recv() => "SIGINT",
            Some(()) = async { hang_up.as_mut()?.recv().await } => "SIGHUP",
        }
    })
}

#[cfg(not(unix))]
pub fn told_to_stop() -> io::Result<impl Future<Output = &'static str>> {
    Ok(async {
        drop(tokio::signal::ctrl_c().await);
        "Ctrl-C"
    })
}

/// Under `nohup` that signal is ignored, which listening for it would undo. Linux lists the ignored
/// signals as a mask, whose lowest bit is SIGHUP.
#[cfg(unix)]
fn is_ended_by_hang_up() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    ignored
        .and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok())
        .is_some_and(|mask| mask & 1 == 0)
}
