//! The layout of a message: a run of values in 8-byte slots.
//!
//! A value starts with a slot of two 32-bit integers, its tag and its "count": an integer's own
//! value, or the length of what follows. What follows is padded to whole slots.

pub const NULL: i32 = 0;
pub const BOOL: i32 = 1;
pub const INT: i32 = 2;
/// One slot follows.
pub const FLOAT: i32 = 3;
/// UTF-8 follows.
pub const TEXT: i32 = 4;
/// A byte follows for each flag.
pub const BOOLS: i32 = 5;
pub const INTS: i32 = 6;
pub const FLOATS: i32 = 7;
/// Text values follow.
pub const TEXTS: i32 = 8;
/// The next attachment holds the bytes.
pub const BYTES: i32 = 9;
/// The next attachment holds the doubles.
pub const ATTACHED_FLOATS: i32 = 10;
/// One slot follows, with the handle as a double.
pub const HANDLE: i32 = 11;
/// The count is the function's number on the JavaScript side.
pub const CALLBACK: i32 = 12;
/// Values follow.
pub const LIST: i32 = 13;
/// Pairs of a text and a value follow.
pub const OBJECT: i32 = 14;
/// A text follows, and the next attachment holds the kernel.
pub const KERNEL_BYTES: i32 = 15;
/// A text follows.
pub const VIRTUAL_OUTPUT: i32 = 16;
/// The whole message was too long for the scratch buffer, and is attached: last in a request, first in a reply.
pub const OVERFLOW: i32 = 17;
/// The reply of a routine that found nothing.
pub const NOT_FOUND: i32 = 18;
/// The count is the number of a name that was defined earlier.
pub const NAME: i32 = 19;
/// The same, and a text follows that defines it.
pub const NEW_NAME: i32 = 20;
/// The next array that was lent for reading holds the doubles.
pub const LENT_FLOATS: i32 = 21;

#[inline]
pub fn header(tag: i32, count: i32) -> u64 {
    bytemuck::cast([tag, count])
}
