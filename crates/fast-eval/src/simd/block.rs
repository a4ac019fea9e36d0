//! Several groups of lanes that go through each stage of a calculation together.
//!
//! Finding segments and records then costs once for the block, and the groups' long chains of
//! dependent operations overlap in the processor.

use arrayvec::ArrayVec;

use super::Lanes;

/// One item for each group of a block, which has from 1 to `G` groups.
type Block<T, const G: usize> = ArrayVec<T, G>;

/// The epochs of a block.
#[derive(Clone, Copy)]
pub(crate) struct Epochs<'a, const N: usize, const G: usize>(&'a [Lanes<N>]);

impl<'a, const N: usize, const G: usize> Epochs<'a, N, G> {
    #[inline(always)]
    pub fn new(groups: &'a [Lanes<N>]) -> Self {
        assert!((1..=G).contains(&groups.len()));
        Self(groups)
    }

    #[inline(always)]
    pub fn groups(self) -> &'a [Lanes<N>] {
        // Said this way, a single call has no loops.
        if G == 1 { &self.0[..1] } else { self.0 }
    }

    /// An item for each group, made from its epochs.
    #[inline(always)]
    pub fn map<T>(self, item: impl Fn(Lanes<N>) -> T) -> Block<T, G> {
        let mut block = Block::new();
        for &et in self.groups() {
            block.push(item(et));
        }
        block
    }

    /// The same item for each group.
    #[inline(always)]
    pub fn repeat<T: Copy>(self, item: T) -> Block<T, G> {
        self.map(
            #[inline(always)]
            |_| item,
        )
    }

    /// The earliest and the latest epoch, if all are finite.
    #[inline(always)]
    pub fn range(self) -> Option<(f64, f64)> {
        let (&first, rest) = self.groups().split_first()?;
        let (mut least, mut greatest, mut zero_if_finite) = (first, first, first * 0.0);
        for &et in rest {
            (least, greatest) = (least.if_above(et, et, least), et.max(greatest));
            zero_if_finite = zero_if_finite + et * 0.0;
        }
        zero_if_finite.all(|sum| sum == 0.0).then_some((least.range()?.0, greatest.range()?.1))
    }
}
