//! A loopback server of the starter ephemeris.

use caraway_kernels::PLANETS;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Clone, Copy, PartialEq)]
pub enum Habit {
    HonoursRanges,
    SendsLess,
    IgnoresRanges,
    LacksTheFile,
    ReplacesTheFile,
    HangsUp,
}

pub struct Server {
    pub url: String,
    sent_bytes: Arc<AtomicUsize>,
}

impl Server {
    pub fn sent_bytes(&self) -> usize {
        self.sent_bytes.load(Ordering::SeqCst)
    }
}

/// It serves until the tests end.
pub fn serve(habit: Habit) -> Server {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/kernel.bsp", listener.local_addr().unwrap());
    let server = Server { url, sent_bytes: Arc::default() };
    let sent_bytes = server.sent_bytes.clone();
    std::thread::spawn(move || {
        for (count, stream) in listener.incoming().enumerate() {
            answer(&stream.unwrap(), habit, count > 1, &sent_bytes);
        }
    });
    server
}

fn answer(mut stream: &TcpStream, habit: Habit, is_late: bool, sent_bytes: &AtomicUsize) {
    let lines = BufReader::new(stream).lines().map(Result::unwrap).take_while(|line| !line.is_empty());
    let range =
        lines.filter_map(|line| Some(line.to_lowercase().strip_prefix("range: bytes=")?.to_owned())).last();
    let ends: Vec<usize> = range.unwrap().split('-').map(|end| end.parse().unwrap()).collect();
    let (first, size) = (ends[0], PLANETS.bytes.len());
    let last = ends[1].min(if habit == Habit::SendsLess { first + 4999 } else { size - 1 });

    let (status, body) = match habit {
        Habit::IgnoresRanges => ("200 OK".to_owned(), PLANETS.bytes),
        Habit::LacksTheFile => ("404 Not Found".to_owned(), &[][..]),
        _ => (
            format!("206 Partial\r\nContent-Range: bytes {first}-{last}/{size}"),
            &PLANETS.bytes[first..=last],
        ),
    };
    let (tag, length) = (is_late && habit == Habit::ReplacesTheFile, body.len());
    let head = format!(
        "HTTP/1.1 {status}\r\nETag: \"{tag}\"\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
    );
    let body = if is_late && habit == Habit::HangsUp { &body[..length / 2] } else { body };
    sent_bytes.fetch_add(body.len(), Ordering::SeqCst);
    // A client that has seen enough may have left.
    let _ = stream.write_all(&[head.as_bytes(), body].concat());
}
