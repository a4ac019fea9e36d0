//! Fortran's records over a store: fixed-length, lines, or counted.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use f2rust_std::io::RecFile;
use f2rust_std::{Error, Result};

use super::Vfs;
use super::store::Store;

/// How much of a line is read at a time.
const LINE_STEP_BYTES: usize = 160;

/// How a unit's file is divided into records.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    /// Numbered records of this many bytes.
    Direct(usize),
    /// Lines of text.
    Lines,
    /// Each record between two copies of its length.
    Counted,
}

/// A file connected to a unit.
pub(super) struct Records {
    vfs: Vfs,
    store: Rc<RefCell<Store>>,
    layout: Layout,
    position: u64,
}

impl Records {
    pub fn new(vfs: Vfs, store: Rc<RefCell<Store>>, layout: Layout) -> Self {
        Self { vfs, store, layout, position: 0 }
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> Result<usize> {
        let result = self.store.borrow_mut().read_at(offset, buffer);
        result.map_err(|error| {
            self.vfs.report_fault(error.to_string());
            // The one file error that SPICE cannot catch as an I/O status.
            Error::CorruptedRecord
        })
    }

    fn read_numbered(&self, number: i32, length: usize) -> Result<Vec<u8>> {
        let mut record = vec![0; length];
        // A last record that is short is no error: SPICE sniffs text files this way.
        match self.read_at(offset_of(number, length)?, &mut record)? {
            0 => Err(Error::NonExistentRecord(number)),
            _ => Ok(record),
        }
    }

    fn read_line(&mut self) -> Result<Vec<u8>> {
        let mut line = Vec::new();
        let mut step = [0; LINE_STEP_BYTES];
        loop {
            let count = self.read_at(self.position, &mut step)?;
            if count == 0 && line.is_empty() {
                return Err(Error::EndOfFile);
            }
            let end = step[..count].iter().position(|&byte| byte == b'\n');
            line.extend_from_slice(&step[..end.unwrap_or(count)]);
            self.position += end.map_or(count, |end| end + 1) as u64;
            if end.is_some() || count == 0 {
                line.pop_if(|last| *last == b'\r');
                return Ok(line);
            }
        }
    }

    fn read_counted(&mut self) -> Result<Vec<u8>> {
        let (mut head, mut tail) = ([0; 4], [0; 4]);
        if self.read_at(self.position, &mut head)? < head.len() {
            return Err(Error::EndOfFile);
        }
        let length = u32::from_le_bytes(head);
        let tail_position = self.position + 4 + u64::from(length);
        if self.read_at(tail_position, &mut tail)? < tail.len() || tail != head {
            return Err(io::Error::from(io::ErrorKind::InvalidData).into());
        }
        let mut record = vec![0; length as usize];
        self.read_at(self.position + 4, &mut record)?;
        self.position = tail_position + 4;
        Ok(record)
    }

    /// A sequential write ends the file.
    fn write_last(&mut self, bytes: &[u8]) -> Result<()> {
        let mut store = self.store.borrow_mut();
        store.write_at(self.position, bytes)?;
        self.position += bytes.len() as u64;
        Ok(store.truncate(self.position)?)
    }
}

impl RecFile for Records {
    fn read(&mut self, number: Option<i32>) -> Result<Vec<u8>> {
        match (self.layout, number) {
            (Layout::Direct(length), Some(number)) => self.read_numbered(number, length),
            (Layout::Lines, None) => self.read_line(),
            (Layout::Counted, None) => self.read_counted(),
            _ => Err(unsupported()),
        }
    }

    fn write(&mut self, number: Option<i32>, record: &[u8]) -> Result<()> {
        match (self.layout, number) {
            (Layout::Direct(length), Some(number)) if record.len() <= length => {
                let mut padded = record.to_vec();
                padded.resize(length, 0);
                let offset = offset_of(number, length)?;
                Ok(self.store.borrow_mut().write_at(offset, &padded)?)
            }
            (Layout::Lines, None) => self.write_last(&[record, b"\n"].concat()),
            (Layout::Counted, None) => {
                let length = (record.len() as u32).to_le_bytes();
                self.write_last(&[&length, record, &length].concat())
            }
            _ => Err(unsupported()),
        }
    }

    fn backspace(&mut self) -> Result<()> {
        Err(unsupported())
    }

    fn endfile(&mut self) -> Result<()> {
        self.write_last(&[])
    }

    fn rewind(&mut self) -> Result<()> {
        self.position = 0;
        Ok(())
    }
}

impl Drop for Records {
    fn drop(&mut self) {
        self.store.borrow_mut().close();
    }
}

/// Standard output, kept for [`Vfs::take_printed`].
pub(super) struct Printer(pub Vfs);

impl RecFile for Printer {
    fn read(&mut self, _number: Option<i32>) -> Result<Vec<u8>> {
        Err(unsupported())
    }

    fn write(&mut self, _number: Option<i32>, record: &[u8]) -> Result<()> {
        self.0.print_line(record);
        Ok(())
    }
}

fn offset_of(number: i32, length: usize) -> Result<u64> {
    if number < 1 {
        return Err(Error::InvalidRecordNumber(number));
    }
    Ok((number as u64 - 1) * length as u64)
}

pub(super) fn unsupported() -> Error {
    io::Error::from(io::ErrorKind::Unsupported).into()
}
