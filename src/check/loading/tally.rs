//! Runs one member through its diagrams, and keeps the worst of each check.

use super::KindLoading;
use super::actions::Actions;
use super::diagram::Diagrams;
use crate::eval::Value;
use crate::eval::bytecode::lanes::{Lanes, each_of, lanes_of, only_first};
use crate::eval::bytecode::{Machine, Severity};
use crate::model::RuleId;
use crate::syntax::{Sense, Sight};
use std::cmp::Ordering;
use std::hint::select_unpredictable;
use std::ops::Range;

/// Where something was at its worst.
#[derive(Clone, Copy)]
pub(super) struct Worst {
    pub severity: Severity,
    /// A design case or a combination.
    pub case: u32,
    /// NaN for the member as a whole.
    pub station: f64,
}

const NOTHING: Worst = Worst { severity: Severity::NotApplicable, case: 0, station: f64::NAN };

pub(super) struct Tally {
    /// By goal: the checks, the assumptions, and the ranges of the actions.
    pub worst: Vec<Worst>,
    /// The fed actions at each of those.
    pub actions: Vec<f64>,
    /// The actions that were not zero somewhere, and entered no check there.
    pub unchecked: u64,
    /// The actions that entered a check anywhere. That is enough for those that the element gives itself.
    pub entered: u64,
    /// By column: the signs that it had anywhere, and that its greatest value had in any diagram.
    pub signs: Vec<u8>,
    pub peak_signs: Vec<u8>,
    /// A diagram whose peak moment lies between its only two stations.
    pub unseen_peak: Option<u32>,
    /// By notable rule.
    pub read: Vec<bool>,
    pub needs: Vec<String>,
    /// Some of the values that the kind yields, in the worst row.
    pub yielded: Vec<(RuleId, Value)>,
}

pub(super) const POSITIVE: u8 = 1;
pub(super) const NEGATIVE: u8 = 2;

fn sign(force: f64) -> u8 {
    u8::from(force > 0.0) * POSITIVE + u8::from(force < 0.0) * NEGATIVE
}

impl Tally {
    pub fn new(kind: &KindLoading, columns: usize) -> Tally {
        Tally {
            worst: vec![NOTHING; kind.goals.len()],
            actions: vec![0.0; kind.goals.len() * kind.feeds.len()],
            unchecked: 0,
            entered: 0,
            signs: vec![0; columns],
            peak_signs: vec![0; columns],
            unseen_peak: None,
            read: vec![false; kind.model.notable.len()],
            needs: vec![],
            yielded: vec![],
        }
    }

    /// Of equals, the first.
    pub fn worst_check(&self, kind: &KindLoading) -> Option<usize> {
        (0..kind.model.checks.len()).reduce(|a, b| if self.worst[b].severity > self.worst[a].severity { b } else { a })
    }

    pub fn fails(&self, kind: &KindLoading) -> bool {
        self.worst[..kind.model.checks.len()].iter().any(|worst| matches!(worst.severity, Severity::Fail(_)))
    }
}

/// One member's passage through the machine.
pub(super) struct Pass<'a, 'p> {
    pub kind: &'p KindLoading,
    pub machine: &'a mut Machine<'p>,
    pub tally: &'a mut Tally,
    /// Settles a tie between cases, so that the order of the rows does not.
    pub order: &'a dyn Fn(u32, u32) -> Ordering,
    pub actions: &'a mut Actions,
}

impl Pass<'_, '_> {
    pub fn run(&mut self, diagrams: &Diagrams) {
        self.note_signs(diagrams);
        self.actions.set_to(diagrams, &self.kind.feeds);
        let (rows, width) = (self.actions.places.len(), self.kind.program.rows_in_batch());
        let batches = (0..rows).step_by(width).map(|start| start..rows.min(start + width));
        let entered: Vec<Vec<Lanes>> = batches.map(|batch| self.judge(batch)).collect();
        for (index, (feed, actions)) in self.kind.feeds.iter().zip(&self.actions.by_feed).enumerate() {
            let is_unchecked = |row: usize| {
                let place = self.actions.places[row];
                place.sight != Sight::Member && entered[place.whole / width][index] >> (place.whole % width) & 1 == 0
            };
            for (batch, actions) in actions.chunks(width).enumerate() {
                let idle = lanes_of(actions, |action| *action != 0.0) & !entered[batch][index];
                if each_of(idle).any(|lane| is_unchecked(batch * width + lane)) {
                    self.tally.unchecked |= feed.bit;
                }
            }
        }
    }

    /// Notes what was read, and takes the kind's values while the machine still holds most of what they need.
    pub fn finish(self) {
        let Pass { kind, machine, tally, .. } = self;
        tally.read.iter_mut().zip(&kind.model.notable).for_each(|(read, rule)| *read |= machine.read[*rule]);
        let Some(worst) = tally.worst_check(kind) else { return };
        machine.start_batch(1);
        for (feed, action) in kind.feeds.iter().zip(&tally.actions[worst * kind.feeds.len()..]) {
            machine.feed(feed.input, &[*action]);
        }
        let value = |(id, goal): (&RuleId, usize)| Some((*id, machine.goal(goal, 1).values().next()?.1.value()?));
        tally.yielded = kind.yielded.iter().zip(kind.goals.len()..).filter_map(value).collect();
        // A later row may be worse, so what only these values read must not count yet.
        if kind.model.notable.iter().zip(&tally.read).any(|(rule, is_read)| machine.read[*rule] && !is_read) {
            tally.yielded.clear();
        }
    }

    /// Returns, by feed, the rows in which its action entered a check.
    fn judge(&mut self, batch: Range<usize>) -> Vec<Lanes> {
        let kind = self.kind;
        self.machine.start_batch(batch.len());
        for (feed, actions) in kind.feeds.iter().zip(&self.actions.by_feed) {
            self.machine.feed(feed.input, &actions[batch.clone()]);
        }
        let seen_but_for = |unseen| lanes_of(&self.actions.places[batch.clone()], |place| place.sight != unseen);
        let (stations, wholes) = (seen_but_for(Sight::Member), seen_but_for(Sight::Stations));
        let mut entered = vec![0; kind.feeds.len()];
        for (goal, sight) in kind.sights.iter().enumerate() {
            let lanes = match sight {
                Sight::Stations => stations,
                Sight::Member => wholes,
                Sight::Both => stations | wholes,
            };
            if lanes == 0 {
                continue;
            }
            let outcomes = self.machine.goal(goal, lanes);
            let (severity, lanes) = if goal < kind.model.checks.len() {
                outcomes.entered(|lanes, actions| {
                    self.tally.entered |= actions;
                    for (entered, feed) in entered.iter_mut().zip(&kind.feeds) {
                        *entered |= if actions & feed.bit == 0 { 0 } else { lanes };
                    }
                });
                outcomes.worst()
            } else if goal >= kind.first_range {
                let refused = outcomes.values().filter(|(_, holds)| holds.refuses());
                (Severity::Fail(None), refused.fold(0, |all, (lanes, _)| all | lanes))
            } else {
                // Of an assumption it only matters whether it applies anywhere.
                let (severity, lanes) = outcomes.worst();
                (severity, only_first(lanes))
            };
            if severity != Severity::NotApplicable && severity >= self.tally.worst[goal].severity {
                self.note_worst(goal, severity, each_of(lanes).map(|lane| batch.start + lane));
            }
        }
        entered
    }

    fn note_worst(&mut self, goal: usize, severity: Severity, rows: impl Iterator<Item = usize>) {
        let (Actions { places, by_feed }, worst) = (&*self.actions, &mut self.tally.worst[goal]);
        let Some(row) = rows.min_by(|a, b| (self.order)(places[*a].case, places[*b].case)) else { return };
        if severity > worst.severity || (self.order)(places[row].case, worst.case).is_lt() {
            let station = if self.kind.sights[goal] == Sight::Member { f64::NAN } else { places[row].station };
            *worst = Worst { severity, case: places[row].case, station };
            let kept = &mut self.tally.actions[goal * by_feed.len()..];
            kept.iter_mut().zip(by_feed).for_each(|(kept, actions)| *kept = actions[row]);
        }
    }

    fn note_signs(&mut self, diagrams: &Diagrams) {
        for column in 0..diagrams.columns {
            let is_shear = self.kind.feeds.iter().any(|feed| feed.column == column && feed.sense == Sense::Shear);
            let (mut all_signs, mut peak_signs) = (0, 0);
            for diagram in &diagrams.each {
                let (signs, peak) = diagrams.along(diagram, column).fold((0, 0.0f64), |(signs, peak), force| {
                    (signs | sign(force), select_unpredictable(force.abs() > peak.abs(), force, peak))
                });
                (all_signs, peak_signs) = (all_signs | signs, peak_signs | sign(peak));
                if is_shear && signs == POSITIVE | NEGATIVE && diagrams.has_two_stations(diagram) {
                    let earlier = self.tally.unseen_peak.filter(|known| (self.order)(*known, diagram.case).is_lt());
                    self.tally.unseen_peak = earlier.or(Some(diagram.case));
                }
            }
            self.tally.signs[column] |= all_signs;
            self.tally.peak_signs[column] |= peak_signs;
        }
    }
}
