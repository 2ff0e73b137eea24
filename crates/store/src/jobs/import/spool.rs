//! Where an import's planned writes wait until the whole file is planned: in memory while they are
//! few, and then in a temporary file that has no name.

use std::{
    io::{BufRead, BufReader, Seek, Write},
    marker::PhantomData,
};

use serde::{Serialize, de::DeserializeOwned};
use tempfile::SpooledTempFile;

use crate::{Result, edits::planned::Planned};

const BYTES_IN_MEMORY: usize = 4 << 20;

/// A line of JSON for each chunk. By default it holds writes, each with its row.
pub struct Spool<T = (u64, Planned)> {
    file: SpooledTempFile,
    items: PhantomData<T>,
}

impl<T: Serialize + DeserializeOwned> Spool<T> {
    pub fn new() -> Self {
        Self { file: SpooledTempFile::new(BYTES_IN_MEMORY), items: PhantomData }
    }

    pub fn push(&mut self, chunk: &[T]) -> Result<()> {
        if chunk.is_empty() {
            return Ok(());
        }
        let mut line = serde_json::to_vec(chunk)?;
        line.push(b'\n');
        Ok(self.file.write_all(&line)?)
    }

    pub fn chunks(mut self) -> Result<impl Iterator<Item = Result<Vec<T>>>> {
        self.file.rewind()?;
        Ok(BufReader::new(self.file).lines().map(|line| Ok(serde_json::from_str(&line?)?)))
    }
}
