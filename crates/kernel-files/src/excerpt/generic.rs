//! Cuts types 10 and 14, which are "generic segments": their last words say where each part lies.

use super::segment::{Cut, DIRECTORY_STEP, Piece, Words, directory};
use super::uneven::epochs_over;
use crate::Refusal;
use crate::describe::Interval;

/// Positions in the table. A base is the number of words before its part.
const CONSTANTS_BASE: usize = 0;
const CONSTANT_COUNT: usize = 1;
const DIRECTORY_BASE: usize = 2;
const DIRECTORY_COUNT: usize = 3;
const INDEX_KIND: usize = 4;
const EPOCHS_BASE: usize = 5;
const EPOCH_COUNT: usize = 6;
const PACKET_DIRECTORY_COUNT: usize = 8;
const PACKETS_VARY: usize = 9;
const PACKETS_BASE: usize = 10;
const PACKET_COUNT: usize = 11;
const RESERVED_COUNT: usize = 13;
const PACKET_WORDS: usize = 14;
const PACKET_PREFIX_WORDS: usize = 15;
const TABLE_WORDS: usize = 17;

/// The kinds of index that list an epoch for each packet.
const EXPLICIT_INDEXES: [f64; 3] = [2.0, 3.0, 4.0];

pub fn packets(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let mut table: [f64; TABLE_WORDS] = words.trailer()?;
    let is_as_spice_writes_it = table[TABLE_WORDS - 1] == TABLE_WORDS as f64
        && EXPLICIT_INDEXES.contains(&table[INDEX_KIND])
        && table[EPOCH_COUNT] == table[PACKET_COUNT]
        && [PACKET_DIRECTORY_COUNT, PACKETS_VARY, RESERVED_COUNT].iter().all(|&item| table[item] == 0.0);
    if !is_as_spice_writes_it {
        // Its bases count from its own start, so it can move as it is.
        return Ok(words.whole());
    }
    let item = |position: usize| words.count(table[position]);
    let (count, size) = (item(PACKET_COUNT)?, item(PACKET_WORDS)? + item(PACKET_PREFIX_WORDS)?);
    let part = |base, length: usize| words.part(item(base)?..item(base)?.saturating_add(length));
    words.require(count > 0)?;
    let constants = part(CONSTANTS_BASE, item(CONSTANT_COUNT)?)?;
    let (all_packets, all_epochs) =
        (part(PACKETS_BASE, count.saturating_mul(size))?, part(EPOCHS_BASE, count)?);

    // Type 10 blends the packet nearest to an epoch with one of that packet's neighbours.
    let kept = epochs_over(&all_epochs, span, 2)?;
    let epochs = all_epochs.read(kept.clone())?;
    let index = directory(&epochs, (kept.len() - 1) / DIRECTORY_STEP);
    let epochs_base = constants.length + kept.len() * size;
    for (position, value) in [
        (CONSTANTS_BASE, 0),
        (PACKETS_BASE, constants.length),
        (PACKET_COUNT, kept.len()),
        (EPOCHS_BASE, epochs_base),
        (EPOCH_COUNT, kept.len()),
        (DIRECTORY_BASE, epochs_base + kept.len()),
        (DIRECTORY_COUNT, index.len()),
    ] {
        table[position] = value as f64;
    }
    let rest = Piece::Fresh([&epochs[..], &index, &table].concat());
    Ok(Cut(vec![constants.copied(), all_packets.records(&kept, size)?, rest]))
}
