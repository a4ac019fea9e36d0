//! Reference frames, resolved to plain data, and the changes between them.
//!
//! ```
//! use caraway_fast_eval::frames::{self, Frame, IDENTITY};
//!
//! let j2000 = Frame::j2000();
//! assert_eq!(frames::rotation(&j2000, &j2000, 0.0), Some(IDENTITY));
//! ```
//!
//! Sums and products are taken in SPICE's order, so that results have CSPICE's bits. `None`
//! means that the data at hand cannot answer, and the caller should ask the general engine.

mod binary_pck;
mod change;
mod euler;
mod matrix;
mod text_pck;

use std::sync::{Arc, LazyLock};

use crate::geometry::vector::{cross, dot};

pub use binary_pck::BinaryPckSegment;
pub use change::{rotation, state_transform};
pub use matrix::{IDENTITY, Matrix3, StateTransform, multiply, rotate, rotate_back, transpose};
pub use text_pck::{TextPckConstants, TextPckModel};

/// The frame code of J2000, at which every chain of frames ends.
pub const J2000_ID: i32 = 1;

/// The most links between a frame and J2000. SPICE regroups the products of longer chains.
pub const MAX_CHAIN_LENGTH: usize = 8;

/// A reference frame with everything needed to relate it to J2000. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Frame {
    id: i32,
    center: i32,
    inertial: bool,
    /// From this frame up to, but without, J2000.
    links: Arc<[Link]>,
}

/// One frame of a chain, and how it is turned into the next.
#[derive(Clone, Debug)]
struct Link {
    frame_id: i32,
    to_parent: Orientation,
}

#[derive(Clone, Debug)]
enum Orientation {
    Fixed(Matrix3),
    Body(Arc<BodyOrientation>),
}

/// The loaded orientation data of one body.
#[derive(Clone, Debug, Default)]
pub struct BodyOrientation {
    /// The body's binary PCK segments, highest priority first.
    pub segments: Vec<BinaryPckSegment>,
    /// The model for epochs that no segment covers.
    pub model: Option<TextPckModel>,
}

impl BodyOrientation {
    fn segment_at(&self, et: f64) -> Option<&BinaryPckSegment> {
        self.segments.iter().find(|segment| segment.covers(et))
    }
}

impl Frame {
    /// The J2000 frame.
    pub fn j2000() -> Self {
        Self { id: J2000_ID, center: 0, inertial: true, links: Arc::new([]) }
    }

    /// The J2000 frame, to borrow.
    pub fn j2000_ref() -> &'static Self {
        static J2000: LazyLock<Frame> = LazyLock::new(Frame::j2000);
        &J2000
    }

    /// A built-in inertial frame other than J2000.
    pub fn inertial(id: i32, center: i32, to_j2000: Matrix3) -> Self {
        let link = Link { frame_id: id, to_parent: Orientation::Fixed(to_j2000) };
        Self { id, center, inertial: true, links: Arc::new([link]) }
    }

    /// A frame that turns with a body (class 2).
    pub fn body_fixed(id: i32, center: i32, orientation: BodyOrientation) -> Self {
        let link = Link { frame_id: id, to_parent: Orientation::Body(Arc::new(orientation)) };
        Self { id, center, inertial: false, links: Arc::new([link]) }
    }

    /// A frame at a fixed offset from another (class 4), or `None` if the chain is too long or
    /// the offset is a reflection, which some of SPICE's routines refuse.
    pub fn fixed_offset(id: i32, center: i32, to_parent: Matrix3, parent: &Frame) -> Option<Self> {
        let [x, y, z] = &to_parent;
        if dot(&cross(x, y), z) <= 0.0 {
            return None;
        }
        let link = Link { frame_id: id, to_parent: Orientation::Fixed(to_parent) };
        let links: Arc<[Link]> = std::iter::once(link).chain(parent.links.iter().cloned()).collect();
        (links.len() <= MAX_CHAIN_LENGTH).then_some(Self { id, center, inertial: false, links })
    }

    /// The frame's code.
    pub fn id(&self) -> i32 {
        self.id
    }

    /// The code of the body at the frame's centre.
    pub fn center(&self) -> i32 {
        self.center
    }

    /// Whether the frame is of SPICE's inertial class. A fixed offset from such a frame is not.
    pub fn is_inertial(&self) -> bool {
        self.inertial
    }

    /// Whether this is J2000 itself.
    pub fn is_j2000(&self) -> bool {
        self.id == J2000_ID
    }

    /// Whether the loaded data cover `et`; cheaper than asking for a rotation.
    pub fn is_known_at(&self, et: f64) -> bool {
        change::are_known_at(&self.links, et)
    }

    /// The rotation from this frame to J2000 at `et`, in TDB seconds past J2000.
    pub fn rotation_to_j2000(&self, et: f64) -> Option<Matrix3> {
        change::between(&self.links, &[], et)
    }

    /// The rotation from J2000 to this frame at `et`.
    pub fn rotation_from_j2000(&self, et: f64) -> Option<Matrix3> {
        change::between(&[], &self.links, et)
    }

    /// The transformation of states from this frame to J2000 at `et`.
    pub fn transform_to_j2000(&self, et: f64) -> Option<StateTransform> {
        change::between(&self.links, &[], et)
    }

    /// The transformation of states from J2000 to this frame at `et`.
    pub fn transform_from_j2000(&self, et: f64) -> Option<StateTransform> {
        change::between(&[], &self.links, et)
    }
}
