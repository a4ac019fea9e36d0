//! Strings as Fortran holds them.

/// Rows of equal width, padded with blanks.
#[derive(Debug, Clone, PartialEq)]
pub struct TextArray {
    /// The rows, one after another.
    pub bytes: Vec<u8>,
    /// The bytes in each row; at least 1.
    pub width: usize,
}

impl TextArray {
    /// Rows as wide as the longest string, or as `least_width` if that is more.
    pub fn new(texts: &[String], least_width: usize) -> Self {
        let width = texts.iter().map(String::len).max().unwrap_or(0).max(least_width).max(1);
        let mut array = Self { bytes: vec![b' '; width * texts.len()], width };
        for (row, text) in texts.iter().enumerate() {
            array.set(row, text.as_bytes());
        }
        array
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.bytes.len() / self.width
    }

    /// A row without its padding.
    pub fn row(&self, row: usize) -> &[u8] {
        let padded = &self.bytes[row * self.width..][..self.width];
        &padded[..padded.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)]
    }

    /// A row as a string.
    pub fn get(&self, row: usize) -> String {
        String::from_utf8_lossy(self.row(row)).into_owned()
    }

    /// Replaces a row.
    ///
    /// # Panics
    /// If the text is wider than a row.
    pub fn set(&mut self, row: usize, text: &[u8]) {
        let padded = &mut self.bytes[row * self.width..][..self.width];
        padded.fill(b' ');
        padded[..text.len()].copy_from_slice(text);
    }
}
