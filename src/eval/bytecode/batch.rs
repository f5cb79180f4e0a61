//! The operations on columns. Only ordinary lanes take a short cut: any other gets the operation on one register.

use super::column::{Column, Columns, Part, Shape};
use super::lanes::{Lanes, Vector};
use super::register::{APPLIED, Binary, FAILED, FAULTS, Register, Unary};
use crate::model::{Arithmetic, Function};
use crate::units::Comparison;

/// Repeats the code for each of these variants, so that no loop over lanes asks which one it has.
macro_rules! for_known {
    ($value:ident: $kind:ident::{$($variant:ident),*} => $code:expr $(, else $other:expr)?) => {
        match $value {
            $($kind::$variant => {
                const KNOWN: $kind = $kind::$variant;
                $code
            })*
            $(_ => $other)?
        }
    };
}

impl Columns {
    #[inline(always)]
    pub fn unary(&mut self, operation: Unary, a: Column, lanes: Lanes) -> Column {
        match a.shape() {
            Shape::Same(a) => Column::same(operation.apply(a)),
            _ => self.unary_by_lane(operation, a, lanes),
        }
    }

    #[inline(always)]
    pub fn binary(&mut self, operation: Binary, a: Column, b: Column, lanes: Lanes) -> Column {
        match (a.shape(), b.shape()) {
            (Shape::Same(a), Shape::Same(b)) => Column::same(operation.apply(a, b)),
            _ => self.binary_by_lane(operation, a, b, lanes),
        }
    }

    #[inline(never)]
    fn unary_by_lane(&mut self, operation: Unary, a: Column, lanes: Lanes) -> Column {
        let (numbers, odd) = match operation {
            Unary::Function(function) if !lanes.is_power_of_two() && self.varies(a, lanes) => {
                let a = self.vector(a, lanes);
                for_known!(function: Function::{Negate, Abs, Sqrt} => {
                    self.vectors.zip(a, a, lanes, |a, _| KNOWN.apply(a))
                }, else self.vectors.zip_sparingly(a, a, lanes, |a, _| function.apply(a)))
            }
            _ => {
                return self.piecewise(lanes, |this, rest| {
                    let (alike, a) = this.first_value(a, rest);
                    (alike, Column::same(operation.apply(a)))
                });
            }
        };
        self.piecewise(lanes, |this, rest| match rest & odd {
            0 => {
                let (alike, a) = this.first_part(a, rest);
                (alike, Column::varied(numbers, a.flags))
            }
            odd => {
                let (alike, a) = this.first_value(a, odd);
                (alike, Column::same(operation.apply(a)))
            }
        })
    }

    #[inline(never)]
    fn binary_by_lane(&mut self, operation: Binary, a: Column, b: Column, lanes: Lanes) -> Column {
        let varies = !lanes.is_power_of_two() && (self.varies(a, lanes) || self.varies(b, lanes));
        let operands = Operands { operation, a, b };
        match operation {
            Binary::Arithmetic(arithmetic) if varies => {
                let (a, b) = (self.vector(a, lanes), self.vector(b, lanes));
                let (numbers, odd) = self.arithmetic(arithmetic, a, b, lanes);
                self.by_flags(operands, lanes, odd, |lanes, flags| (lanes, Column::varied(numbers, flags)))
            }
            Binary::Compare(comparison) if varies => {
                let (a, b) = (self.vector(a, lanes), self.vector(b, lanes));
                let holding = self.compare(comparison, a, b, lanes);
                self.by_flags(operands, lanes, 0, |lanes, flags| match lanes & holding {
                    0 => (lanes, Column::same(Register { number: 0.0, flags })),
                    holding => (holding, Column::same(Register { number: 1.0, flags })),
                })
            }
            Binary::Ratio(comparison) if varies => {
                let (a, b) = (self.vector(a, lanes), self.vector(b, lanes));
                let (utilisations, odd) =
                    self.vectors.zip(a, b, lanes, |a, b| if (a >= 0.0) & (b > 0.0) { a.abs() / b } else { f64::NAN });
                let holding = self.compare(comparison, a, b, lanes);
                self.by_flags(operands, lanes, odd, |lanes, flags| match lanes & holding {
                    0 => (lanes, Column::varied(utilisations, flags | FAILED)),
                    holding => (holding, Column::varied(utilisations, flags | APPLIED)),
                })
            }
            Binary::Worst if varies => self.worst(a, b, lanes),
            _ => self.piecewise(lanes, |this, rest| operands.in_first(this, rest)),
        }
    }

    fn arithmetic(&mut self, operation: Arithmetic, a: Vector, b: Vector, lanes: Lanes) -> (Vector, Lanes) {
        for_known!(operation: Arithmetic::{Add, Subtract, Multiply, Divide, Resist, Min, Max} => {
            self.vectors.zip(a, b, lanes, |a, b| KNOWN.apply(a, b))
        }, else self.vectors.zip_sparingly(a, b, lanes, |a, b| operation.apply(a, b)))
    }

    fn compare(&self, comparison: Comparison, a: Vector, b: Vector, lanes: Lanes) -> Lanes {
        for_known!(comparison: Comparison::{Less, AtMost, Equal, Unequal, AtLeast, Greater} => {
            self.vectors.find(a, b, lanes, |a, b| KNOWN.holds(a, b))
        })
    }

    /// `ordinary` is given lanes that are not odd, and the flags that their operands share, which show no fault.
    #[inline]
    fn by_flags(
        &mut self,
        operands: Operands,
        lanes: Lanes,
        odd: Lanes,
        ordinary: impl Fn(Lanes, u64) -> Part,
    ) -> Column {
        self.piecewise(lanes, |this, rest| {
            let (alike, a) = this.first_part(operands.a, rest);
            let (alike, b) = this.first_part(operands.b, alike);
            match a.flags | b.flags {
                flags if flags & FAULTS != 0 => (alike, Column::same(operands.in_first_value(this, alike).1)),
                _ if alike & odd != 0 => operands.in_first(this, alike & odd),
                flags => ordinary(alike, flags),
            }
        })
    }

    fn worst(&mut self, a: Column, b: Column, lanes: Lanes) -> Column {
        let (of_a, of_b) = (self.vector(a, lanes), self.vector(b, lanes));
        let (greater, _) = self.arithmetic(Arithmetic::Max, of_a, of_b, lanes);
        self.piecewise(lanes, |this, rest| {
            let (alike, a) = this.first_part(a, rest);
            let (alike, b) = this.first_part(b, alike);
            let worse = match (a.flags & FAILED).cmp(&(b.flags & FAILED)) {
                std::cmp::Ordering::Greater => a,
                std::cmp::Ordering::Less => b,
                std::cmp::Ordering::Equal => Column::varied(greater, 0),
            };
            (alike, worse.with_flags(a.flags | b.flags))
        })
    }
}

#[derive(Clone, Copy)]
struct Operands {
    operation: Binary,
    a: Column,
    b: Column,
}

impl Operands {
    /// The result in the first of the lanes, and those among them that have the same operands.
    #[inline]
    fn in_first_value(self, columns: &Columns, lanes: Lanes) -> (Lanes, Register) {
        let (alike, a) = columns.first_value(self.a, lanes);
        let (alike, b) = columns.first_value(self.b, alike);
        (alike, self.operation.apply(a, b))
    }

    #[inline]
    fn in_first(self, columns: &Columns, lanes: Lanes) -> Part {
        let (alike, value) = self.in_first_value(columns, lanes);
        (alike, Column::same(value))
    }
}
