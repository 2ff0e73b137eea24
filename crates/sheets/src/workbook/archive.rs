//! The ZIP archive that XLSX, XLSB and ODS files are.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read},
    path::Path,
    sync::{Mutex, PoisonError},
};

use memchr::memmem;
use zip::ZipArchive;

use super::events::{Flow, damaged};
use crate::{
    Result,
    limits::{MAX_UNPACKED_BYTES, too_many, unpacks_too_far},
};

const MAX_PARTS: u64 = 50_000;
/// What a part's entry in the directory is counted as taking, beside its name and comments.
const ENTRY_BYTES: u64 = 400;

pub struct Archive {
    zip: Mutex<ZipArchive<BufReader<File>>>,
    /// In lower case and with forward slashes, which not every program writes.
    names: Vec<String>,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self> {
        bound_directory(File::open(path)?)?;
        let zip = ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)?;
        if zip.decompressed_size().is_some_and(|size| size > MAX_UNPACKED_BYTES.into()) {
            return Err(unpacks_too_far());
        }
        let names = zip
            .file_names()
            .map(|name| name.map(|name| plain(&name)).unwrap_or_default())
            .collect();
        Ok(Self { zip: Mutex::new(zip), names })
    }

    /// Whether a part's name starts so.
    pub fn has(&self, start: &str) -> bool {
        let start = plain(start);
        self.names.iter().any(|name| name.starts_with(&start))
    }

    /// Reads a part, if there is one. The size that it declares may be false, so the limit is kept here.
    pub fn read(&self, name: &str, read: impl FnOnce(&mut dyn BufRead) -> Flow) -> Flow {
        let name = plain(name);
        let Some(index) = self.names.iter().position(|other| *other == name) else { return Ok(()) };
        let mut zip = self.zip.lock().unwrap_or_else(PoisonError::into_inner);
        let mut part =
            BufReader::new(zip.by_index(index).map_err(damaged)?.take(MAX_UNPACKED_BYTES));
        let flow = read(&mut part);
        if part.get_ref().limit() == 0 { Err(unpacks_too_far().into()) } else { flow }
    }
}

fn plain(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

/// The directory is read into memory whole, with room for as many entries as it claims to have.
fn bound_directory(mut file: File) -> Result<()> {
    const OVERLAP: usize = 40;
    let number = |bytes: &[u8]| bytes.iter().rev().fold(0, |sum, byte| sum << 8 | u64::from(*byte));
    let (mut block, mut bytes) = (Vec::new(), 0_u64);
    while io::copy(&mut file.by_ref().take(1 << 20), &mut block)? > 0 {
        for record in memmem::find_iter(&block, b"PK").filter_map(|at| block.get(at..at + OVERLAP))
        {
            bytes = bytes.saturating_add(match record[2..4] {
                [1, 2] => ENTRY_BYTES + record[28..34].chunks(2).map(number).sum::<u64>(),
                [6, 6] if number(&record[8..12]) == 0 => number(&record[24..32])
                    .max(number(&record[32..40]))
                    .saturating_mul(ENTRY_BYTES / 2),
                _ => 0,
            });
        }
        block.drain(..block.len().saturating_sub(OVERLAP - 1));
    }
    if bytes > MAX_PARTS * ENTRY_BYTES { Err(too_many(MAX_PARTS, "parts")) } else { Ok(()) }
}
