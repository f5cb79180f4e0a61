//! The steps that each row of a batch may still take in loops.

use super::lanes::{Lanes, MOST_LANES, each_of};
use crate::eval::MOST_STEPS;

/// Rounds mostly run on the same rows as the last, so rows are charged one by one only when that changes.
pub(crate) struct Steps {
    left: [usize; MOST_LANES],
    running: Lanes,
    uncharged: usize,
    least_left: usize,
    /// In any row of the member.
    pub are_spent: bool,
}

impl Steps {
    pub(super) fn new(are_spent: bool) -> Steps {
        Steps { left: [MOST_STEPS; MOST_LANES], running: 0, uncharged: 0, least_left: MOST_STEPS, are_spent }
    }

    #[inline]
    pub(super) fn spend(&mut self, lanes: Lanes, steps: usize) {
        if lanes != self.running {
            each_of(self.running).for_each(|lane| self.left[lane] = self.left[lane].saturating_sub(self.uncharged));
            self.least_left = each_of(lanes).map(|lane| self.left[lane]).min().unwrap_or(MOST_STEPS);
            (self.running, self.uncharged) = (lanes, 0);
        }
        self.uncharged += steps;
        self.are_spent |= self.uncharged >= self.least_left;
    }
}
