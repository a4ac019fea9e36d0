//! A file on an HTTP server, read by range requests. From a server that ignores them it is
//! downloaded once, to a temporary file that has no name.

use indicatif::ProgressBar;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::time::Duration;
use ureq::http::{Response, StatusCode};
use ureq::{Agent, Body};

/// Most kernels have their comments and summaries within this much.
const OPENING_BYTES: usize = 65_536;
/// How long a server may stay silent.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct RemoteFile {
    agent: Agent,
    url: String,
    progress: ProgressBar,
    position: u64,
    size_bytes: u64,
    /// What the server first said of the file: its size, tag and date.
    version: Option<[String; 3]>,
    opening: Vec<u8>,
    whole: Option<File>,
}

impl RemoteFile {
    pub fn open(url: &str, progress: ProgressBar) -> io::Result<Self> {
        // It fails only if a provider is installed already.
        #[allow(
            deprecated,
            reason = "ring lacks only post-quantum ciphers, and the other provider takes minutes to build"
        )]
        let _ = rustls::crypto::ring::default_provider().install_default();
        let settings =
            Agent::config_builder().timeout_connect(Some(PATIENCE)).timeout_per_read(Some(PATIENCE));
        let agent = settings.accept_encoding("identity").build().new_agent();
        let (position, size_bytes, version, opening, whole) = Default::default();
        let mut file =
            Self { agent, url: url.to_owned(), progress, position, size_bytes, version, opening, whole };
        let mut opening = vec![0; OPENING_BYTES];
        let count = file.fetch(&mut opening)?;
        opening.truncate(count);
        Ok(Self { opening, ..file })
    }

    /// Fills the start of `buffer` from the current position, and says how much of it.
    fn fetch(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let range = format!("bytes={}-{}", self.position, self.position + buffer.len() as u64 - 1);
        let response =
            self.agent.get(&self.url).header("Range", &range).call().map_err(ureq::Error::into_io)?;
        if response.status() != StatusCode::PARTIAL_CONTENT {
            self.check_version(&response, None)?;
            let mut whole = tempfile::tempfile()?;
            self.size_bytes =
                io::copy(&mut self.progress.wrap_read(response.into_body().into_reader()), &mut whole)?;
            return read_at(self.whole.insert(whole), self.position, buffer);
        }
        let sent = content_range(&header(&response, "content-range"));
        let Some([first, last, size_bytes]) =
            sent.filter(|&[first, last, _]| first == self.position && first <= last)
        else {
            return Err(io::Error::other(format!("asked for {range}, the server sent another range")));
        };
        self.check_version(&response, Some(size_bytes))?;
        self.size_bytes = size_bytes;
        let count = (last - first).min(buffer.len() as u64 - 1) as usize + 1;
        let mut body = self.progress.wrap_read(response.into_body().into_reader());
        body.read_exact(&mut buffer[..count])?;
        // Reaching the end of the body frees its connection for the next request.
        body.read(&mut [0]).map(|_| count)
    }

    /// Parts of two versions of a file would make a kernel with wrong states.
    fn check_version(&mut self, response: &Response<Body>, size_bytes: Option<u64>) -> io::Result<()> {
        let size = size_bytes.or(response.body().content_length()).unwrap_or(self.size_bytes).to_string();
        let version = [size, header(response, "etag"), header(response, "last-modified")];
        match *self.version.get_or_insert_with(|| version.clone()) == version {
            true => Ok(()),
            false => Err(io::Error::other("it changed while it was being fetched; try again")),
        }
    }
}

fn header(response: &Response<Body>, name: &str) -> String {
    response.headers().get(name).and_then(|value| value.to_str().ok()).unwrap_or_default().to_owned()
}

/// The numbers of `bytes FIRST-LAST/SIZE`.
fn content_range(header: &str) -> Option<[u64; 3]> {
    let numbers = header.strip_prefix("bytes ")?.split(['-', '/']).map(|number| number.parse().ok());
    numbers.collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn read_at(file: &mut File, position: u64, buffer: &mut [u8]) -> io::Result<usize> {
    file.seek(SeekFrom::Start(position))?;
    file.read(buffer)
}

impl Read for RemoteFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = match &mut self.whole {
            _ if buffer.is_empty() || self.position >= self.size_bytes => 0,
            Some(whole) => read_at(whole, self.position, buffer)?,
            None if self.position < self.opening.len() as u64 => {
                (&self.opening[self.position as usize..]).read(buffer)?
            }
            None => self.fetch(buffer)?,
        };
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for RemoteFile {
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        let position = match target {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => self.size_bytes.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
