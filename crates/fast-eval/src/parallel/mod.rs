//! Shares the pieces of a batch among threads.

#[cfg(target_os = "linux")]
mod placement;

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};

/// Threads take items in pieces of this size, so that a slow core holds no other up.
pub const PIECE_ITEMS: usize = 2048;
/// Starting a thread costs about as much as a piece of the quickest items does.
const LEAST_PIECES_PER_THREAD: usize = 4;

/// Runs `work` on every piece, on at most `threads` threads; by default, one for each core.
pub fn for_each<Piece: Send>(
    mut pieces: impl ExactSizeIterator<Item = Piece>,
    threads: Option<NonZeroUsize>,
    work: impl Fn(Piece) + Sync,
) {
    let thread_count = thread_count(pieces.len(), threads);
    if thread_count == 1 {
        return pieces.for_each(work);
    }
    // Each thread has a run of its own, so that two do not wait on the same fresh page of results.
    // One that has finished takes pieces from the far ends of the others' runs.
    let run_length = pieces.len().div_ceil(thread_count);
    let runs: Vec<Mutex<VecDeque<_>>> =
        (0..thread_count).map(|_| Mutex::new(pieces.by_ref().take(run_length).collect())).collect();
    let lock = |run: usize| runs[run].lock().unwrap_or_else(PoisonError::into_inner);
    let take_all = &|own: usize| {
        std::iter::from_fn(|| lock(own).pop_front()).for_each(&work);
        (0..thread_count).for_each(|other| std::iter::from_fn(|| lock(other).pop_back()).for_each(&work));
    };
    #[cfg(target_os = "linux")]
    let origin = placement::Origin::here();
    std::thread::scope(|scope| {
        for own in 1..thread_count {
            // If the system refuses a thread, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, move || {
                #[cfg(target_os = "linux")]
                origin.leave();
                take_all(own);
            });
        }
        // A thread that was queued on this core must run before it can leave.
        #[cfg(target_os = "linux")]
        std::thread::yield_now();
        take_all(0);
    });
}

fn thread_count(piece_count: usize, limit: Option<NonZeroUsize>) -> usize {
    let useful = (piece_count / LEAST_PIECES_PER_THREAD).min(limit.map_or(usize::MAX, NonZeroUsize::get));
    if cfg!(target_family = "wasm") || useful < 2 {
        return 1;
    }
    std::thread::available_parallelism().map_or(1, NonZeroUsize::get).min(useful)
}
