//! Lets an export be read at the database's pace, however slowly its file is taken.

use std::{
    io::{self, BufWriter, Read, Seek, SeekFrom, Write},
    sync::{Mutex, MutexGuard, PoisonError, mpsc},
};

use tempfile::SpooledTempFile;

use crate::{Result, StoreError, temporary_folder_fault};

const BYTES_IN_MEMORY: usize = 4 << 20;
const CHUNK_BYTES: usize = 1 << 16;

/// What has been written and not yet passed on.
struct Backlog {
    file: SpooledTempFile,
    start: u64,
    end: u64,
}

/// Passes on to `out` whatever `write` writes. That never waits for `out`, and fails soon after `out` has.
pub fn through_backlog(
    out: impl Write + Send,
    write: impl FnOnce(&mut (dyn Write + Send)) -> Result<()>,
) -> Result<()> {
    let file = SpooledTempFile::new(BYTES_IN_MEMORY);
    let (backlog, (added, lengths)) =
        (&Mutex::new(Backlog { file, start: 0, end: 0 }), mpsc::channel());
    let runtime = tokio::runtime::Handle::current();
    std::thread::scope(|scope| {
        let passing = scope.spawn(move || {
            let _runtime = runtime.enter();
            pass_on(backlog, lengths, out)
        });
        let written = {
            let mut inlet = BufWriter::with_capacity(CHUNK_BYTES, Inlet { backlog, added });
            write(&mut inlet).and_then(|()| Ok(inlet.flush()?))
        };
        passing.join().map_err(|_| StoreError::other("an export's thread panicked"))?.and(written)
    })
}

fn pass_on(
    backlog: &Mutex<Backlog>,
    lengths: mpsc::Receiver<usize>,
    mut out: impl Write,
) -> Result<()> {
    for length in lengths {
        let chunk = locked(backlog).pop(length).map_err(temporary_folder_fault)?;
        out.write_all(&chunk)?;
    }
    Ok(out.flush()?)
}

fn locked(backlog: &Mutex<Backlog>) -> MutexGuard<'_, Backlog> {
    backlog.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Backlog {
    fn push(&mut self, chunk: &[u8]) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(self.end))?;
        self.file.write_all(chunk)?;
        self.end += chunk.len() as u64;
        Ok(())
    }

    fn pop(&mut self, length: usize) -> io::Result<Vec<u8>> {
        let mut chunk = vec![0; length];
        self.file.seek(SeekFrom::Start(self.start))?;
        self.file.read_exact(&mut chunk)?;
        self.start += length as u64;
        // So a reader that keeps up needs no temporary file.
        if self.start == self.end {
            (self.start, self.end) = (0, 0);
        }
        Ok(chunk)
    }
}

struct Inlet<'a> {
    backlog: &'a Mutex<Backlog>,
    added: mpsc::Sender<usize>,
}

impl Write for Inlet<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let chunk = &bytes[..bytes.len().min(CHUNK_BYTES)];
        let pushed = locked(self.backlog).push(chunk);
        pushed.map_err(|error| io::Error::other(temporary_folder_fault(error)))?;
        self.added.send(chunk.len()).map_err(|_| io::ErrorKind::BrokenPipe)?;
        Ok(chunk.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
