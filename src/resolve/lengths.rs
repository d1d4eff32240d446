//! Sets of tuple lengths.

use std::fmt;

/// The lengths that the tuples of a relation may have. Bit `n` stands for length `n`,
/// and the last bit for that length and all greater ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lengths(u128);

const LAST: usize = 127;

impl Lengths {
    pub const NONE: Lengths = Lengths(0);
    pub const ANY: Lengths = Lengths(u128::MAX);

    pub fn exactly(length: usize) -> Lengths {
        Lengths(1 << length.min(LAST))
    }

    pub fn contains(self, length: usize) -> bool {
        self.and(Lengths::exactly(length)) != Lengths::NONE
    }

    pub fn is_bounded(self) -> bool {
        !self.contains(LAST)
    }

    /// The length, if there is just one.
    pub fn only(self) -> Option<usize> {
        self.iter().next().filter(|_| self.is_bounded() && self.0.is_power_of_two())
    }

    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..u128::BITS - self.0.leading_zeros()).map(|bit| bit as usize).filter(move |length| self.contains(*length))
    }

    pub fn or(self, other: Lengths) -> Lengths {
        Lengths(self.0 | other.0)
    }

    pub fn and(self, other: Lengths) -> Lengths {
        Lengths(self.0 & other.0)
    }

    /// The lengths of a tuple of `self` followed by a tuple of `other`.
    pub fn plus(self, other: Lengths) -> Lengths {
        other.iter().fold(Lengths::NONE, |all, extra| {
            let overflows = self.0 >> (LAST - extra) != 0;
            all.or(Lengths(self.0 << extra | u128::from(overflows) << LAST))
        })
    }

    /// The lengths that are left of a tuple of `self` without a tuple of `other`.
    pub fn minus(self, other: Lengths) -> Lengths {
        // An arithmetic shift repeats the last bit, as its meaning requires.
        other.iter().fold(Lengths::NONE, |all, taken| all.or(Lengths((self.0.cast_signed() >> taken).cast_unsigned())))
    }
}

impl fmt::Display for Lengths {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut lengths = self.iter().map(|length| length.to_string());
        if self.is_bounded() {
            out.write_str(&lengths.collect::<Vec<_>>().join(" or "))
        } else {
            write!(out, "{} or more", lengths.next().unwrap_or_default())
        }
    }
}
