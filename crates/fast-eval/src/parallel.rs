//! Shares the pieces of a batch among threads.

use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};

/// Threads take items in pieces of this size, so that a slow core holds no other up.
pub const PIECE_ITEMS: usize = 2048;
/// Starting a thread costs about as much as a piece of the quickest items does.
const LEAST_PIECES_PER_THREAD: usize = 4;

/// Runs `work` on every piece, on at most `threads` threads; by default, one for each core.
pub fn for_each<Piece>(
    pieces: impl ExactSizeIterator<Item = Piece> + Send,
    threads: Option<NonZeroUsize>,
    work: impl Fn(Piece) + Sync,
) {
    let thread_count = thread_count(pieces.len(), threads);
    if thread_count == 1 {
        return pieces.for_each(work);
    }
    let pieces = Mutex::new(pieces);
    let take = || pieces.lock().unwrap_or_else(PoisonError::into_inner).next();
    let take_all = || std::iter::from_fn(take).for_each(&work);
    std::thread::scope(|scope| {
        for _ in 1..thread_count {
            // If the system refuses a thread, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, take_all);
        }
        take_all();
    });
}

fn thread_count(piece_count: usize, limit: Option<NonZeroUsize>) -> usize {
    let useful = (piece_count / LEAST_PIECES_PER_THREAD).min(limit.map_or(usize::MAX, NonZeroUsize::get));
    if cfg!(target_family = "wasm") || useful < 2 {
        return 1;
    }
    std::thread::available_parallelism().map_or(1, NonZeroUsize::get).min(useful)
}
