//! Where an import's planned writes wait until the whole file is planned: in memory while they are
//! few, and then in a temporary file that has no name.

use std::io::{BufRead, BufReader, Seek, Write};

use tempfile::SpooledTempFile;

use crate::{Result, write::planned::Planned};

const BYTES_IN_MEMORY: usize = 4 << 20;

/// A line of JSON for each chunk, in which each write has its row.
pub struct Spool(SpooledTempFile);

impl Spool {
    pub fn new() -> Self {
        Self(SpooledTempFile::new(BYTES_IN_MEMORY))
    }

    pub fn push(&mut self, chunk: &[(u64, Planned)]) -> Result<()> {
        let mut line = serde_json::to_vec(chunk)?;
        line.push(b'\n');
        Ok(self.0.write_all(&line)?)
    }

    pub fn chunks(mut self) -> Result<impl Iterator<Item = Result<Vec<(u64, Planned)>>>> {
        self.0.rewind()?;
        Ok(BufReader::new(self.0).lines().map(|line| Ok(serde_json::from_str(&line?)?)))
    }
}
