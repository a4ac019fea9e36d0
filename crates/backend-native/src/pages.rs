//! Asks for huge pages under large new arrays.
//!
//! The system maps fresh memory 4 kB at a time as it is first written, which for a batch of states
//! takes as long as computing them.

/// Says that `memory` is about to be filled. It changes no contents, and does nothing except on Linux.
#[cfg_attr(not(target_os = "linux"), allow(unused_variables))]
pub fn expect_to_fill<T>(memory: &[T]) {
    #[cfg(target_os = "linux")]
    {
        const HUGE_PAGE_BYTES: usize = 2 << 20;
        let start = memory.as_ptr().cast::<u8>();
        let skipped = start.align_offset(HUGE_PAGE_BYTES);
        let length = size_of_val(memory).saturating_sub(skipped) / HUGE_PAGE_BYTES * HUGE_PAGE_BYTES;
        if length > 0 {
            // SAFETY: the range lies within `memory`, and this advice leaves its contents alone.
            // A system that cannot follow it returns an error, which does no harm.
            unsafe { libc::madvise(start.add(skipped).cast_mut().cast(), length, libc::MADV_HUGEPAGE) };
        }
    }
}
