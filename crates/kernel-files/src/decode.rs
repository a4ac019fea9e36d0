//! From bytes in any encoding that an editor may have used, to lines of text.

use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it agrees with Latin-1 and with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Decodes UTF-8, UTF-16 or UTF-32. Bytes that are not UTF-8 are read as Windows-1252, one by
/// one, since kernels are pasted together from several sources.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map_or_else(|_| mixed(bytes), Cow::Borrowed),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, half_pair) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(Result::ok)
        .chain(half_pair.first().map(|_| None))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn mixed(bytes: &[u8]) -> Cow<'static, str> {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
            _ => char::from(byte),
        }));
    }
    Cow::Owned(text)
}

/// Splits at LF, CRLF or CR, and cleans each line with [`clean_line`].
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Cow<'_, str>> {
    // DOS editors end a file with Ctrl-Z, and some transfers pad it with zeros.
    text.trim_end_matches(['\u{1a}', '\0'])
        .split('\n')
        .flat_map(|line| line.trim_end_matches('\r').split('\r'))
        .map(clean_line)
}

/// Makes every kind of space a blank, and drops the characters that have no width.
fn clean_line(line: &str) -> Cow<'_, str> {
    if line.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Cow::Borrowed(line);
    }
    line.chars()
        .filter(|&character| !is_invisible(character))
        .map(|character| match character.is_whitespace() {
            true => ' ',
            false => character,
        })
        .collect()
}

/// The byte-order mark, the soft hyphen, zero-width spaces and direction marks.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'
    )
}
