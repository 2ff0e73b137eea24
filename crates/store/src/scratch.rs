//! The temporary folder, in which files wait on their way in and out.

use std::io;

use registrar_domain::Error;

use crate::{Result, StoreError};

/// Fails with the cause, before work that needs the folder has begun.
pub fn expect_temporary_folder() -> Result<()> {
    tempfile::tempfile().map(drop).map_err(temporary_folder_fault)
}

/// For an error in writing there, which has nothing to do with the database. Only the log has the path.
pub fn temporary_folder_fault(error: io::Error) -> StoreError {
    let folder = std::env::temp_dir();
    tracing::error!("cannot write to the temporary folder {}: {error}", folder.display());
    let cause = error.kind();
    Error::TryLater(format!(
        "Registrar cannot write to its temporary folder ({cause}). Whoever runs it can mend that, or name another folder in TMPDIR."
    ))
    .into()
}
