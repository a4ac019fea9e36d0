//! Evaluates a function at many epochs, across threads.

use std::num::NonZeroUsize;

use caraway_fast_eval::parallel::{self, PIECE_ITEMS};

/// One flat list for each output, in the form of `SpiceBackend::sweep`. `evaluate` gives an
/// epoch's outputs one after another, and `widths` says how many numbers each output has.
pub(super) fn each_epoch<const OUTPUTS: usize, const NUMBERS: usize>(
    epochs: &[f64],
    threads: Option<NonZeroUsize>,
    widths: [usize; OUTPUTS],
    evaluate: impl Fn(f64) -> Option<[f64; NUMBERS]> + Sync,
) -> Option<Vec<Vec<f64>>> {
    let allocate = |width: usize| bytemuck::try_zeroed_vec(epochs.len().checked_mul(width)?).ok();
    let mut outputs: Vec<Vec<f64>> = widths.into_iter().map(allocate).collect::<Option<_>>()?;
    let mut parts: Vec<_> = outputs
        .iter_mut()
        .zip(widths)
        .map(|(output, width)| output.chunks_mut(PIECE_ITEMS * width))
        .collect();
    let pieces = epochs.chunks(PIECE_ITEMS).map(|epochs| {
        let parts: [_; OUTPUTS] = std::array::from_fn(|output| parts[output].next().unwrap_or_default());
        (epochs, parts)
    });
    parallel::for_each(pieces, threads, |(epochs, mut parts)| {
        for (item, &et) in epochs.iter().enumerate() {
            let answer = evaluate(et).unwrap_or([f64::NAN; NUMBERS]);
            let mut start = 0;
            for (part, width) in parts.iter_mut().zip(widths) {
                part[item * width..][..width].copy_from_slice(&answer[start..start + width]);
                start += width;
            }
        }
    });
    Some(outputs)
}
