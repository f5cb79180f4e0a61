//! What a batch gave for one goal.

use super::column::{Column, Columns, Part, Shape};
use super::lanes::Lanes;
use super::register::{ACTIONS, FAILED, FAULTS, Register, Severity};

pub(crate) struct Outcomes<'m> {
    pub(super) columns: &'m Columns,
    pub(super) column: Column,
    pub(super) lanes: Lanes,
}

impl Outcomes<'_> {
    /// Each value, with rows that have it.
    pub fn values(&self) -> impl Iterator<Item = (Lanes, Register)> {
        self.columns.values(self.column, self.lanes)
    }

    /// Of a check: how it came out at its worst, and all the rows in which it did.
    pub fn worst(&self) -> (Severity, Lanes) {
        let vectors = &self.columns.vectors;
        let worst_of = |(lanes, part): Part| match part.shape() {
            Shape::Varied(numbers) => {
                let number = vectors.greatest(numbers, lanes);
                match (Register { number, flags: part.flags }).severity() {
                    rated @ (Severity::Pass(_) | Severity::Fail(_)) => {
                        (rated, vectors.find(numbers, numbers, lanes, |other, _| other == number))
                    }
                    unrated => (unrated, lanes),
                }
            }
            _ => (self.columns.first_value(part, lanes).1.severity(), lanes),
        };
        let worse = |a: (Severity, Lanes), b: (Severity, Lanes)| match () {
            _ if a.0 == b.0 => (a.0, a.1 | b.1),
            _ if a.0 > b.0 => a,
            _ => b,
        };
        self.columns.parts(self.column, self.lanes).map(worst_of).fold((Severity::NotApplicable, 0), worse)
    }

    /// Of a check: rows, with the actions that entered it there. One that stopped short counts as taking them all.
    pub fn entered(&self, mut note: impl FnMut(Lanes, u64)) {
        for (lanes, part) in self.columns.parts(self.column, self.lanes) {
            let stopped = match part.shape() {
                _ if part.flags & FAILED == 0 => {
                    if part.flags & FAULTS == 0 {
                        0
                    } else {
                        lanes
                    }
                }
                Shape::Varied(numbers) => self.columns.vectors.find(numbers, numbers, lanes, |rate, _| rate < 0.0),
                _ => self.columns.lanes_where(part, lanes, |check| check.severity() == Severity::Fail(None)),
            };
            note(lanes, part.flags & ACTIONS);
            if stopped != 0 {
                note(stopped, u64::MAX);
            }
        }
    }
}
