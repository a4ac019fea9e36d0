//! Between blank-padded strings and C's terminated ones, whose buffers are one byte wider.

use caraway_backend_contract::TextArray;

/// `text` in a buffer with room for at least `width` bytes and a terminator.
pub fn terminated(text: &str, width: usize) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    bytes.resize(width.max(text.len()) + 1, 0);
    bytes
}

/// The string in a buffer, padded to `width` bytes.
pub fn padded(buffer: &[u8], width: usize) -> String {
    let mut text = String::from_utf8_lossy(before_terminator(buffer)).into_owned();
    text.push_str(&" ".repeat(width.saturating_sub(text.len())));
    text
}

/// The rows as a C array of strings, and a spare one so that the array is never empty.
pub fn terminated_rows(rows: &TextArray) -> Vec<u8> {
    let stride = rows.width + 1;
    let mut bytes = vec![0; (rows.rows() + 1) * stride];
    for (index, buffer) in bytes.chunks_exact_mut(stride).take(rows.rows()).enumerate() {
        let row = rows.row(index);
        buffer[..row.len()].copy_from_slice(row);
    }
    bytes
}

/// The reverse of [`terminated_rows`].
pub fn read_rows(bytes: &[u8], rows: &mut TextArray) {
    for (index, buffer) in bytes.chunks_exact(rows.width + 1).take(rows.rows()).enumerate() {
        rows.set(index, before_terminator(&buffer[..rows.width]));
    }
}

fn before_terminator(buffer: &[u8]) -> &[u8] {
    &buffer[..buffer.iter().position(|&byte| byte == 0).unwrap_or(buffer.len())]
}
