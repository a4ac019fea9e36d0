//! Where the bytes of a kernel come from: memory or a file read by position.

use std::io;
use std::sync::Arc;

/// The bytes of one kernel, readable from any thread.
pub trait ByteSource: Send + Sync {
    /// The size in bytes.
    fn len(&self) -> u64;

    /// Whether there are no bytes at all.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Fills all of `buffer` with the bytes that start at `offset`.
    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()>;

    /// The whole kernel, if it lies in memory.
    fn as_slice(&self) -> Option<&[u8]> {
        None
    }
}

macro_rules! in_memory_source {
    ($($holder:ty),*) => {$(
        impl ByteSource for $holder {
            fn len(&self) -> u64 {
                self[..].len() as u64
            }

            fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
                let bytes = usize::try_from(offset)
                    .ok()
                    .and_then(|start| self.get(start..)?.get(..buffer.len()))
                    .ok_or(io::ErrorKind::UnexpectedEof)?;
                buffer.copy_from_slice(bytes);
                Ok(())
            }

            fn as_slice(&self) -> Option<&[u8]> {
                Some(&self[..])
            }
        }
    )*};
}

in_memory_source!(Vec<u8>, &'static [u8], Arc<[u8]>, Arc<Vec<u8>>);

#[cfg(any(unix, windows))]
impl ByteSource for std::fs::File {
    fn len(&self) -> u64 {
        self.metadata().map_or(0, |metadata| metadata.len())
    }

    #[cfg(unix)]
    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        std::os::unix::fs::FileExt::read_exact_at(self, buffer, offset)
    }

    #[cfg(windows)]
    fn read_exact_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> io::Result<()> {
        while !buffer.is_empty() {
            match std::os::windows::fs::FileExt::seek_read(self, buffer, offset)? {
                0 => return Err(io::ErrorKind::UnexpectedEof.into()),
                count => {
                    buffer = &mut buffer[count..];
                    offset += count as u64;
                }
            }
        }
        Ok(())
    }
}
