//! Dimensions, units and the comparison of numbers. Values are held in metres, kilograms, seconds and °C.

mod dimension;
mod figures;
mod unit;

pub(crate) use dimension::{Dimension, Exponent, exponent_of};
pub(crate) use figures::{figures, utilisation_figures};
pub(crate) use unit::{Scale, Unit};

/// Numbers that differ by less than this share of their size are equal, so 48.4 is not less than 2.2 × 22.
pub(crate) const MARGIN: f64 = 1e-9;

#[inline]
pub(crate) fn same(a: f64, b: f64) -> bool {
    (a - b).abs() <= MARGIN * if a.abs() > b.abs() { a.abs() } else { b.abs() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Comparison {
    const SIGNS: [(&str, Comparison); 6] = [
        ("<", Comparison::Less),
        ("<=", Comparison::AtMost),
        ("==", Comparison::Equal),
        ("!=", Comparison::Unequal),
        (">=", Comparison::AtLeast),
        (">", Comparison::Greater),
    ];

    pub fn from_sign(sign: &str) -> Option<Comparison> {
        Self::SIGNS.iter().find(|(known, _)| *known == sign).map(|(_, comparison)| *comparison)
    }

    pub fn sign(self) -> &'static str {
        Self::SIGNS[self as usize].0
    }

    pub fn is_ordering(self) -> bool {
        !matches!(self, Comparison::Equal | Comparison::Unequal)
    }

    /// The comparison that holds when this one does not.
    pub fn negated(self) -> Comparison {
        use Comparison::*;
        [AtLeast, Greater, Unequal, Equal, Less, AtMost][self as usize]
    }

    /// The same comparison with its sides swapped.
    pub fn mirrored(self) -> Comparison {
        match self {
            Comparison::Less => Comparison::Greater,
            Comparison::AtMost => Comparison::AtLeast,
            Comparison::AtLeast => Comparison::AtMost,
            Comparison::Greater => Comparison::Less,
            symmetric => symmetric,
        }
    }

    #[inline]
    pub fn holds(self, a: f64, b: f64) -> bool {
        match self {
            Comparison::Less => (a < b) & !same(a, b),
            Comparison::AtMost => (a < b) | same(a, b),
            Comparison::Equal => same(a, b),
            Comparison::Unequal => !same(a, b),
            Comparison::AtLeast => (a > b) | same(a, b),
            Comparison::Greater => (a > b) & !same(a, b),
        }
    }
}
