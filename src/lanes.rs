//! Arithmetic that is written once, and runs on one number or on four side by side.
//!
//! The vector instructions are chosen at run time. None fuses a product with a sum, so every processor gives the
//! same digits. A function that takes [`Lanes`] must be inlined into the one that chose them, or it runs without them.

use fearless_simd::{Select, Simd, SimdBase, SimdFloat, SimdMask, f64x4, mask64x4};
use std::ops::{Add, AddAssign, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

/// The numbers that are worked on together.
pub(crate) const WIDTH: usize = 4;

/// Four numbers in memory.
pub(crate) type Block = [f64; WIDTH];

/// Four numbers in the registers of the instruction set `S`.
pub(crate) type Vector<S> = f64x4<S>;

/// Takes a block, or one number for every lane, into the registers.
#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, value: impl fearless_simd::SimdInto<Vector<S>, S>) -> Vector<S> {
    value.simd_into(simd)
}

/// The sum of the lanes of each of four vectors.
#[inline(always)]
pub(crate) fn sums<S: Simd>([a, b, c, d]: [Vector<S>; WIDTH]) -> Vector<S> {
    let first = a.unzip_low(b) + a.unzip_high(b);
    let second = c.unzip_low(d) + c.unzip_high(d);
    first.unzip_low(second) + first.unzip_high(second)
}

#[inline(always)]
pub(crate) fn sum_of_lanes<S: Simd>(vector: Vector<S>) -> f64 {
    (vector[0] + vector[1]) + (vector[2] + vector[3])
}

/// None of them may be NaN.
#[inline(always)]
pub(crate) fn greatest_lane<S: Simd>(vector: Vector<S>) -> f64 {
    vector.reduce_max()
}

/// One number, or several on which every operation works lane by lane.
pub(crate) trait Lanes:
    Operand<Self>
    + Add<Output = Self>
    + Add<f64, Output = Self>
    + AddAssign
    + Sub<Output = Self>
    + Sub<f64, Output = Self>
    + Mul<Output = Self>
    + Mul<f64, Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    type Mask: Mask;

    /// `value` in as many lanes as this has.
    fn filled(self, value: f64) -> Self;
    fn is_below(self, other: impl Operand<Self>) -> Self::Mask;
    fn is_at_most(self, other: impl Operand<Self>) -> Self::Mask;
    /// Reads as "this, if `mask`, else `other`".
    fn if_else(self, mask: Self::Mask, other: impl Operand<Self>) -> Self;
    fn abs(self) -> Self;
    /// 1 or −1, also for a zero.
    fn sign(self) -> Self;
    fn exp(self) -> Self;

    #[inline(always)]
    fn is_above(self, other: impl Operand<Self>) -> Self::Mask {
        other.beside(self).is_below(self)
    }

    #[inline(always)]
    fn is_at_least(self, other: impl Operand<Self>) -> Self::Mask {
        other.beside(self).is_at_most(self)
    }

    /// The greater of the two; `other` if either is NaN.
    #[inline(always)]
    fn or_more(self, other: Self) -> Self {
        self.if_else(self.is_above(other), other)
    }

    #[inline(always)]
    fn inverse(self) -> Self {
        self.filled(1.0) / self
    }
}

/// What can stand beside lanes `V` in an operation: other such lanes, or one number for all.
pub(crate) trait Operand<V>: Copy {
    fn beside(self, lanes: V) -> V;
}

/// A truth for each lane.
pub(crate) trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    fn any(self) -> bool;
    fn all(self) -> bool;
    fn holds_in(self, lane: usize) -> bool;
}

impl<V: Lanes> Operand<V> for f64 {
    #[inline(always)]
    fn beside(self, lanes: V) -> V {
        lanes.filled(self)
    }
}

impl Lanes for f64 {
    type Mask = bool;

    #[inline(always)]
    fn filled(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn is_below(self, other: impl Operand<Self>) -> bool {
        self < other.beside(self)
    }

    #[inline(always)]
    fn is_at_most(self, other: impl Operand<Self>) -> bool {
        self <= other.beside(self)
    }

    #[inline(always)]
    fn if_else(self, mask: bool, other: impl Operand<Self>) -> Self {
        if mask { self } else { other.beside(self) }
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self::abs(self)
    }

    #[inline(always)]
    fn sign(self) -> Self {
        1.0_f64.copysign(self)
    }

    #[inline(always)]
    fn exp(self) -> Self {
        Self::exp(self)
    }
}

impl Mask for bool {
    #[inline(always)]
    fn any(self) -> bool {
        self
    }

    #[inline(always)]
    fn all(self) -> bool {
        self
    }

    #[inline(always)]
    fn holds_in(self, _: usize) -> bool {
        self
    }
}

impl<S: Simd> Operand<Self> for Vector<S> {
    #[inline(always)]
    fn beside(self, _: Self) -> Self {
        self
    }
}

impl<S: Simd> Lanes for Vector<S> {
    type Mask = mask64x4<S>;

    #[inline(always)]
    fn filled(self, value: f64) -> Self {
        Self::splat(self.simd, value)
    }

    #[inline(always)]
    fn is_below(self, other: impl Operand<Self>) -> mask64x4<S> {
        self.simd_lt(other.beside(self))
    }

    #[inline(always)]
    fn is_at_most(self, other: impl Operand<Self>) -> mask64x4<S> {
        self.simd_le(other.beside(self))
    }

    #[inline(always)]
    fn if_else(self, mask: mask64x4<S>, other: impl Operand<Self>) -> Self {
        mask.select(self, other.beside(self))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        SimdBase::abs(self)
    }

    #[inline(always)]
    fn sign(self) -> Self {
        self.filled(1.0).copysign(self)
    }

    #[inline(always)]
    fn exp(self) -> Self {
        load(self.simd, self.to_array().map(f64::exp))
    }
}

impl<S: Simd> Mask for mask64x4<S> {
    #[inline(always)]
    fn any(self) -> bool {
        self.any_true()
    }

    #[inline(always)]
    fn all(self) -> bool {
        self.all_true()
    }

    #[inline(always)]
    fn holds_in(self, lane: usize) -> bool {
        self.test(lane)
    }
}
