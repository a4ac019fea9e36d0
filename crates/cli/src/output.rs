//! Where an answer goes. A file appears whole or not at all.

use crate::failure::Failure;
use crate::table::{Format, Table};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// The options of the commands that answer with a table.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// The form of the answer [default: by the extension of --output, else table]
    #[arg(short, long)]
    format: Option<Format>,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

impl Output {
    pub fn write_table(&self, work: impl FnOnce() -> Result<Table, Failure>) -> Result<(), Failure> {
        self.write(|| Ok(work()?.written_as(self.format())))
    }

    pub fn write(&self, work: impl FnOnce() -> Result<Vec<u8>, Failure>) -> Result<(), Failure> {
        let Some(path) = &self.output else { return write_to_terminal(&work()?) };
        let file = NewFile::plan(path, self.force)?;
        file.write(&work()?)
    }

    pub fn format(&self) -> Format {
        let extension = self.output.as_deref().and_then(Path::extension).unwrap_or_default();
        self.format.unwrap_or(match extension.to_ascii_lowercase().to_str() {
            Some("csv") => Format::Csv,
            Some("json") => Format::Json,
            _ => Format::Table,
        })
    }
}

pub fn write_to_terminal(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        // A reader such as `head` has had all that it wants.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Transfer(format!("cannot write the answer: {error}")))
        }
        _ => Ok(()),
    }
}

/// A file that is yet to be written.
pub struct NewFile {
    path: PathBuf,
    may_replace: bool,
}

impl NewFile {
    /// Finds out, before any long work, whether the file can be written.
    pub fn plan(path: &Path, may_replace: bool) -> Result<Self, Failure> {
        // A link is followed, so that it is its target that is replaced.
        let file = Self { path: path.canonicalize().unwrap_or_else(|_| path.to_owned()), may_replace };
        match path.metadata() {
            Ok(found) if !found.is_file() => Err(file.failure("it is not a regular file")),
            Ok(_) if !may_replace => Err(file.failure("it exists; add --force to replace it")),
            _ => file.draft().map(drop).map_err(|error| file.failure(error.kind())),
        }?;
        Ok(file)
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        let work = || -> io::Result<()> {
            let mut draft = self.draft()?;
            draft.write_all(bytes)?;
            draft.as_file().sync_all()?;
            match self.may_replace {
                true => draft.persist(&self.path)?,
                false => draft.persist_noclobber(&self.path)?,
            };
            Ok(())
        };
        work().map_err(|error| self.failure(error.kind()))
    }

    /// Beside the file, since a rename is atomic only within one file system.
    fn draft(&self) -> io::Result<NamedTempFile> {
        let mut builder = tempfile::Builder::new();
        // Those of any new file, less the umask. A temporary file's own are private.
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let folder = self.path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let draft = builder.prefix(".caraway-").tempfile_in(folder.unwrap_or(Path::new(".")))?;
        if let Ok(replaced) = self.path.metadata() {
            draft.as_file().set_permissions(replaced.permissions())?;
        }
        Ok(draft)
    }

    fn failure(&self, reason: impl std::fmt::Display) -> Failure {
        Failure::Transfer(format!("cannot write '{}': {reason}", self.path.display()))
    }
}
