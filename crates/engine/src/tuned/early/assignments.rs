//! Reads assignments of numbers in the form that the facade writes: `NAME = ( 1 2.5D3 @2000-JAN-1 )`.
//!
//! Any other text, right or wrong, is left to SPICE.

use caraway_fast_eval::time::kernel_date;
use rsspice::raw;

use crate::context::Context;
use crate::tuned::pool::NAME_BYTES;

/// SPICE reads this much of a line.
const LINE_BYTES: usize = 132;

/// The room that SPICE gives its number parser for a message.
const NO_COMPLAINT: [u8; 256] = [b' '; 256];

pub struct Assignment<'a> {
    pub name: &'a str,
    pub appends: bool,
    /// Never empty.
    pub numbers: Vec<f64>,
}

/// Whether SPICE would take all of this, and nothing more, as a variable's name.
pub fn is_name(word: &str) -> bool {
    let is_plain = |byte: u8| byte.is_ascii_graphic() && !matches!(byte, b',' | b'(' | b')' | b'=' | b'\'');
    (1..=NAME_BYTES).contains(&word.len()) && word.bytes().all(is_plain)
}

pub fn read<'a>(context: &mut Context, lines: &'a [String]) -> Option<Vec<Assignment<'a>>> {
    let (mut assignments, mut open) = (Vec::new(), None);
    for line in lines {
        let mut words = (line.len() <= LINE_BYTES).then_some(line)?.split(' ');
        let mut assignment = open.take().or_else(|| begin(&mut words))?;
        loop {
            match words.next() {
                None => break open = Some(assignment),
                Some(")") if assignment.numbers.is_empty() || words.next().is_some() => return None,
                Some(")") => break assignments.push(assignment),
                Some(word) => assignment.numbers.push(number(context, word)?),
            }
        }
    }
    (open.is_none() && !assignments.is_empty()).then_some(assignments)
}

fn begin<'a>(words: &mut impl Iterator<Item = &'a str>) -> Option<Assignment<'a>> {
    match (words.next()?, words.next()?, words.next()?) {
        (name, operator @ ("=" | "+="), "(") if is_name(name) => {
            Some(Assignment { name, appends: operator == "+=", numbers: Vec::new() })
        }
        _ => None,
    }
}

/// SPICE's own parser decides the last bit, which is not always the nearest.
fn number(context: &mut Context, word: &str) -> Option<f64> {
    if let Some(date) = word.strip_prefix('@') {
        return kernel_date(date);
    }
    let is_numeral = |byte| matches!(byte, b'0'..=b'9' | b'+' | b'-' | b'.' | b'D' | b'E' | b'd' | b'e');
    if word.is_empty() || !word.bytes().all(is_numeral) {
        return None;
    }
    let (mut number, mut complaint, mut place) = (0.0, NO_COMPLAINT, 0);
    raw::nparsd(context, word, &mut number, str::from_utf8_mut(&mut complaint).ok()?, &mut place);
    (complaint == NO_COMPLAINT && number.is_finite()).then_some(number)
}
