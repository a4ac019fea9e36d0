//! Records as C structures of `SpiceInt` and `SpiceDouble` members.

use caraway_backend_contract::Slot;
use caraway_backend_contract::model::{Element, Field};

/// Where one number lies in an array of structures.
#[derive(Clone, Copy)]
struct Member {
    offset: usize,
    is_double: bool,
}

/// The members of an endless array of these structures, laid out by C's rules.
fn members(fields: &[Field]) -> impl Iterator<Item = Member> {
    let (mut first, mut end, mut widest) = (Vec::new(), 0_usize, 1);
    for field in fields {
        let is_double = field.element == Element::Float;
        let (size, alignment) = if is_double { (8, align_of::<f64>()) } else { (4, 4) };
        let start = end.next_multiple_of(alignment);
        first.extend((0..field.count).map(|index| Member { offset: start + index * size, is_double }));
        (end, widest) = (start + field.count * size, widest.max(alignment));
    }
    let (stride, count) = (end.next_multiple_of(widest), first.len());
    (0..).map(move |index| Member {
        offset: first[index % count].offset + index / count * stride,
        ..first[index % count]
    })
}

/// The structures whose fields a slot holds.
pub fn pack(fields: &[Field], slot: &Slot) -> Vec<u64> {
    let numbers: Vec<f64> = match slot {
        Slot::Ints(items) => items.iter().map(|&item| item.into()).collect(),
        Slot::Floats(items) => items.to_vec(),
        _ => Vec::new(),
    };
    // No member takes more than a word with its padding. The spare structure keeps the array from being empty.
    let span: usize = fields.iter().map(|field| field.count).sum();
    let mut words = vec![0_u64; numbers.len() + span];
    let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut words);
    for (member, number) in members(fields).zip(numbers) {
        if member.is_double {
            bytes[member.offset..][..8].copy_from_slice(&number.to_ne_bytes());
        } else {
            bytes[member.offset..][..4].copy_from_slice(&(number as i32).to_ne_bytes());
        }
    }
    words
}

/// The reverse of [`pack`].
pub fn unpack(fields: &[Field], words: &[u64], slot: &mut Slot) {
    let bytes: &[u8] = bytemuck::cast_slice(words);
    let numbers = members(fields).take(slot.length()).map(|member| match member.is_double {
        true => bytemuck::pod_read_unaligned(&bytes[member.offset..][..8]),
        false => f64::from(bytemuck::pod_read_unaligned::<i32>(&bytes[member.offset..][..4])),
    });
    match slot {
        Slot::Ints(items) => *items = numbers.map(|number| number as i32).collect(),
        Slot::Floats(items) => *items = numbers.collect(),
        _ => {}
    }
}
