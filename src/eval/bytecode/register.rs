//! A value with its outcome, and the operations on it. A fault is a flag that spreads, so no operation branches on one.

use crate::eval::Value;
use crate::model::{Arithmetic, Function, MOST_ACTIONS};
use crate::units::Comparison;

pub(super) const ACTIONS: u64 = (1 << MOST_ACTIONS) - 1;
/// Of a check: a requirement applied.
pub(super) const APPLIED: u64 = 1 << 58;
/// Of a check: a requirement failed.
pub(super) const FAILED: u64 = 1 << 59;
// In the order of `Fault::rank`, so the highest bit is the outcome.
pub(super) const MISSING: u64 = 1 << 60;
pub(super) const OUT_OF_SCOPE: u64 = 1 << 61;
pub(super) const FAILURE: u64 = 1 << 62;
pub(super) const ERROR: u64 = 1 << 63;
pub(super) const FAULTS: u64 = MISSING | OUT_OF_SCOPE | FAILURE | ERROR;

/// A check's number when it has no utilisation.
const UNRATED: f64 = -1.0;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Register {
    /// Means nothing if there is a fault.
    pub(super) number: f64,
    pub(super) flags: u64,
}

/// How a check came out, in an order in which the worse is the greater.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Severity {
    NotApplicable,
    Pass(Option<f64>),
    /// With the rank of its fault.
    Unknown(u8),
    Fail(Option<f64>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Unary {
    Function(Function),
    IsGiven,
    /// Adds an action's bit.
    Acts(u64),
    /// A condition as a requirement.
    Holds,
    /// A check as a condition.
    Passes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Binary {
    Arithmetic(Arithmetic),
    Compare(Comparison),
    /// A demand and a resistance as a requirement.
    Ratio(Comparison),
    Worst,
    /// An `or` if `decided_by` is true, else an `and`.
    Logic {
        decided_by: bool,
    },
}

impl Register {
    pub(super) const NOT_APPLICABLE: Register = Register { number: UNRATED, flags: 0 };
    pub(super) const PASS: Register = Register { number: UNRATED, flags: APPLIED };

    pub(super) fn plain(number: f64) -> Register {
        Register { number, flags: 0 }
    }

    pub(super) fn fault(flags: u64) -> Register {
        Register { number: 0.0, flags: flags & FAULTS }
    }

    #[inline]
    pub(super) fn has_fault(self) -> bool {
        self.flags >= MISSING
    }

    pub(super) fn bits(self) -> (u64, u64) {
        (self.number.to_bits(), self.flags)
    }

    /// The number, or the rank of the fault.
    #[inline]
    pub fn outcome(self) -> Result<f64, u8> {
        if self.has_fault() { Err(3 - self.flags.leading_zeros() as u8) } else { Ok(self.number) }
    }

    pub fn value(self) -> Option<Value> {
        self.outcome().ok().map(|number| Value { number, actions: self.actions() })
    }

    /// Whether a range is false, or is an error.
    #[inline]
    pub fn refuses(self) -> bool {
        self.decides(false)
    }

    fn actions(self) -> u64 {
        self.flags & ACTIONS
    }

    #[inline]
    pub fn severity(self) -> Severity {
        let utilisation = Some(self.number).filter(|number| *number >= 0.0);
        match self.outcome() {
            _ if self.flags & FAILED != 0 => Severity::Fail(utilisation),
            Err(rank) => Severity::Unknown(rank),
            Ok(_) if self.flags & APPLIED != 0 => Severity::Pass(utilisation),
            Ok(_) => Severity::NotApplicable,
        }
    }

    /// Whether this operand settles an `or`, if `decided_by` is true, or an `and`.
    #[inline]
    pub(super) fn decides(self, decided_by: bool) -> bool {
        if self.has_fault() { self.flags & ERROR != 0 } else { (self.number != 0.0) == decided_by }
    }

    #[inline]
    fn checked(number: f64, flags: u64, fault: impl FnOnce() -> u64) -> Register {
        if number.is_finite() { Register { number, flags } } else { Register::not_finite(flags, fault()) }
    }

    #[cold]
    #[inline]
    fn not_finite(flags: u64, fault: u64) -> Register {
        Register::fault(if flags >= MISSING { flags } else { fault })
    }

    /// A requirement whose operands have a fault.
    fn unmade(flags: u64) -> Register {
        match flags & (ERROR | FAILURE) {
            FAILURE => Register { number: UNRATED, flags: FAILED },
            _ => Register::fault(flags),
        }
    }
}

impl Unary {
    #[inline]
    pub fn apply(self, a: Register) -> Register {
        match self {
            Unary::Function(function) => Register::checked(function.apply(a.number), a.flags, || ERROR),
            Unary::IsGiven => Register::plain((!a.has_fault()).into()),
            Unary::Acts(action) => Register { flags: a.flags | action, ..a },
            Unary::Holds if a.has_fault() => Register::unmade(a.flags),
            Unary::Holds if a.number == 0.0 => Register::unmade(FAILURE),
            Unary::Holds => Register { number: UNRATED, flags: a.flags | APPLIED },
            Unary::Passes if a.flags & FAILED != 0 => Register { number: 0.0, flags: a.actions() },
            Unary::Passes => Register { number: 1.0, flags: a.flags & !APPLIED },
        }
    }
}

impl Binary {
    #[inline(always)]
    pub fn apply(self, a: Register, b: Register) -> Register {
        let flags = a.flags | b.flags;
        match self {
            Binary::Arithmetic(operation) => {
                let number = operation.apply(a.number, b.number);
                Register::checked(number, flags, || {
                    if operation == Arithmetic::Resist && number.is_nan() { FAILURE } else { ERROR }
                })
            }
            Binary::Compare(comparison) => Register { number: comparison.holds(a.number, b.number).into(), flags },
            Binary::Ratio(_) if flags >= MISSING => Register::unmade(flags),
            Binary::Ratio(comparison) => match if a.number == 0.0 { 0.0 } else { a.number / b.number } {
                utilisation if b.number < 0.0 || !utilisation.is_finite() => Register::unmade(FAILURE),
                _ if a.number < 0.0 => Register::fault(ERROR),
                number => Register {
                    number,
                    flags: flags | if comparison.holds(a.number, b.number) { APPLIED } else { FAILED },
                },
            },
            Binary::Logic { decided_by } if a.decides(decided_by) => a,
            Binary::Logic { decided_by } => {
                if b.decides(decided_by) {
                    b
                } else {
                    Register { flags, ..b }
                }
            }
            Binary::Worst => {
                let rank = |check: Register| (check.flags & FAILED, check.number);
                Register { number: if rank(b) > rank(a) { b.number } else { a.number }, flags }
            }
        }
    }
}
