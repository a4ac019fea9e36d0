//! The frames that the tuned path knows.

use caraway_fast_eval::frames::{Frame, J2000_ID};

use super::Model;

impl Model<'_> {
    /// The frame with this name.
    pub(super) fn frame(&mut self, name: &str) -> Option<Frame> {
        (name == "J2000").then(Frame::j2000)
    }

    /// The frame with this id.
    pub(super) fn frame_with_id(&mut self, id: i32) -> Option<Frame> {
        (id == J2000_ID).then(Frame::j2000)
    }
}
