//! The machine's loops. The rows of a batch take each round together, and each leaves at its own end or fault.

use super::code::{At, Block};
use super::column::{Column, Mark};
use super::graph::{Each, Loop};
use super::lanes::{Lanes, MOST_LANES, each_of, first_of};
use super::machine::Machine;
use super::register::{ACTIONS, Binary, ERROR, FAULTS, OUT_OF_SCOPE, Register};
use crate::eval::loops::{Bisection, whole_range};
use crate::model::{Aggregate, Arithmetic};
use std::ops::{ControlFlow, RangeInclusive};

/// What a loop's rounds may fill before their memory is used again. It fits a processor's cache.
const MOST_BYTES: usize = 256 << 10;

impl Machine<'_> {
    pub(super) fn repeat(&mut self, index: usize, mut rest: Lanes) -> Column {
        let (gathering, (body, clock, steps)) = (self.columns.start(), &self.program.loops[index]);
        while rest != 0 {
            let (lanes, entries) = match body {
                Loop::Aggregate { each, .. } | Loop::Fold { each, .. } => self.entries(each, rest),
                Loop::Solve { .. } => (rest, Entries::none(0)),
            };
            let since = (self.columns.mark(), self.fills_before(*clock));
            let mut rounds = Rounds { machine: self, lanes, ended: vec![], clock: *clock, steps: *steps, since };
            let last = match body {
                Loop::Aggregate { kind, each, filter, term } => rounds.aggregate(*kind, each, entries, *filter, *term),
                Loop::Fold { each, states, giving } => rounds.fold(each, entries, states, *giving),
                &Loop::Solve { unknown, from, to, probe, is_equation } => {
                    rounds.solve(unknown, [from, to], probe, is_equation)
                }
            };
            let (running, ended) = (rounds.lanes, rounds.ended);
            last.into_iter().for_each(|last| self.columns.gather(gathering, running, last));
            ended.into_iter().for_each(|(lanes, value)| self.columns.gather(gathering, lanes, Column::same(value)));
            rest ^= lanes;
        }
        self.columns.finish(gathering)
    }

    /// The entries of the first row, and the rows that have the same.
    fn entries(&mut self, each: &Each<Block>, lanes: Lanes) -> (Lanes, Entries) {
        let mut first_value = |block, lanes| {
            let column = self.get(block, lanes);
            self.columns.first_value(column, lanes)
        };
        let (lanes, source) = first_value(each.source, lanes);
        let (lanes, last) = each.last.map_or((lanes, source), |last| first_value(last, lanes));
        let entries = match (source.flags | last.flags) & FAULTS {
            0 if each.last.is_some() => whole_range(source.number, last.number)
                .map_or(Entries::none(ERROR), |range| Entries { range, list: None, faults: 0 }),
            0 => {
                let range = 0..=self.inputs.list(source.number).len() as i64 - 1;
                Entries { range, list: Some(source), faults: 0 }
            }
            faults => Entries::none(faults),
        };
        (lanes, entries)
    }
}

/// Whole numbers, or the places in a list.
struct Entries {
    range: RangeInclusive<i64>,
    list: Option<Register>,
    faults: u64,
}

impl Entries {
    fn none(faults: u64) -> Entries {
        Entries { range: RangeInclusive::new(0, -1), list: None, faults }
    }

    fn fault(&self) -> Column {
        Column::same(Register::fault(self.faults))
    }

    fn next(&mut self, machine: &Machine) -> Option<Column> {
        let at = self.range.next()?;
        let entry = |list: Register| Register { number: machine.inputs.list(list.number)[at as usize], ..list };
        Some(Column::same(self.list.map_or(Register::plain(at as f64), entry)))
    }
}

/// A loop that is running. Its methods give `None` once no row is left in it.
struct Rounds<'m, 'p> {
    machine: &'m mut Machine<'p>,
    lanes: Lanes,
    ended: Vec<(Lanes, Register)>,
    clock: At,
    steps: usize,
    /// Where the rounds' own memory starts, and how many cells that outlive them had been filled by then.
    since: (Mark, usize),
}

impl Rounds<'_, '_> {
    fn end(&mut self, lanes: Lanes, value: Register) -> Option<()> {
        self.ended.push((lanes, value));
        self.lanes &= !lanes;
        (self.lanes != 0).then_some(())
    }

    fn end_faulty(&mut self, columns: &[Column]) -> Option<()> {
        let mut rest = self.lanes;
        while rest != 0 {
            let (alike, faults) = columns.iter().fold((rest, 0), |(alike, faults), column| {
                let (alike, part) = self.machine.columns.first_part(*column, alike);
                (alike, faults | part.flags & FAULTS)
            });
            if faults != 0 {
                self.end(alike, Register::fault(faults))?;
            }
            rest ^= alike;
        }
        Some(())
    }

    fn sound(&mut self, block: Block) -> Option<Column> {
        let column = self.machine.get(block, self.lanes);
        self.end_faulty(&[column]).map(|()| column)
    }

    fn set(&mut self, variable: Block, value: Column) -> Option<()> {
        self.machine.registers[variable.result as usize] = value;
        self.machine.tick(self.clock);
        self.machine.steps.spend(self.lanes, self.steps.max(1));
        if self.machine.steps.are_spent { self.end(self.lanes, Register::fault(ERROR)) } else { Some(()) }
    }

    /// Between rounds. Frees what those so far took, but for the columns that they hand on.
    fn tidy(&mut self, handed_on: &mut [Column], lanes: Lanes) {
        if self.machine.columns.bytes_since(self.since.0) > MOST_BYTES {
            match self.machine.fills_before(self.clock) {
                fills if fills == self.since.1 => self.machine.columns.free_since(self.since.0, handed_on, lanes),
                fills => self.since = (self.machine.columns.mark(), fills),
            }
        }
    }

    fn aggregate(
        &mut self,
        kind: Aggregate,
        each: &Each<Block>,
        mut entries: Entries,
        filter: Block,
        term: Block,
    ) -> Option<Column> {
        self.end_faulty(&[entries.fault()])?;
        // The rows with no entry yet have no least or greatest.
        let (operation, start, mut empty) = match kind {
            Aggregate::Sum | Aggregate::Count => (Binary::Arithmetic(Arithmetic::Add), Register::plain(0.0), 0),
            Aggregate::All => (Binary::Logic { decided_by: false }, Register::plain(1.0), 0),
            Aggregate::Any => (Binary::Logic { decided_by: true }, Register::plain(0.0), 0),
            Aggregate::Min => (Binary::Arithmetic(Arithmetic::Min), Register::fault(OUT_OF_SCOPE), self.lanes),
            Aggregate::Max => (Binary::Arithmetic(Arithmetic::Max), Register::fault(OUT_OF_SCOPE), self.lanes),
        };
        let mut total = Column::same(start);
        while let Some(entry) = entries.next(self.machine) {
            self.tidy(std::slice::from_mut(&mut total), self.lanes);
            self.set(each.variable, entry)?;
            let filter = self.sound(filter)?;
            let taken = self.machine.columns.lanes_where(filter, self.lanes, |holds| holds.number != 0.0);
            if taken != 0 {
                let (next, columns) = (self.machine.get(term, taken), &mut self.machine.columns);
                let combined = columns.binary(operation, total, next, taken);
                let next = columns.choose(taken, empty, next, combined);
                (total, empty) = (columns.choose(self.lanes, taken, next, total), empty & !taken);
            }
        }
        Some(total)
    }

    fn fold(
        &mut self,
        each: &Each<Block>,
        mut entries: Entries,
        states: &[[Block; 3]],
        giving: Block,
    ) -> Option<Column> {
        let mut values: Vec<Column> = states.iter().map(|[_, first, _]| self.machine.get(*first, self.lanes)).collect();
        self.end_faulty(&[&values[..], &[entries.fault()]].concat())?;
        states.iter().zip(&values).try_for_each(|([variable, ..], first)| self.set(*variable, *first))?;
        // Every variable that is set spends a round's steps, and a round sets them all.
        self.steps /= states.len() + 1;
        while let Some(entry) = entries.next(self.machine) {
            self.tidy(&mut values, self.lanes);
            for ([variable, ..], value) in states.iter().zip(&values) {
                self.machine.registers[variable.result as usize] = *value;
            }
            self.set(each.variable, entry)?;
            for ([variable, _, next], value) in states.iter().zip(&mut values) {
                *value = self.sound(*next)?;
                self.set(*variable, *value)?;
            }
        }
        self.sound(giving)
    }

    fn solve(&mut self, unknown: Block, ends: [Block; 2], probe: Block, is_equation: bool) -> Option<Column> {
        let ends = ends.map(|end| self.machine.get(end, self.lanes));
        self.end_faulty(&ends)?;
        // By lane from the first, each with the actions that have entered it.
        let (first, mut searches, mut trials) = (first_of(self.lanes), vec![], [0.0; MOST_LANES]);
        for lane in each_of(self.lanes) {
            let [near, far] = ends.map(|end| self.machine.columns.first_value(end, 1 << lane).1);
            let search = (Bisection::new(near.number, far.number, is_equation), near.flags | far.flags);
            searches.resize(lane - first + 1, search);
            trials[lane] = near.number;
        }
        loop {
            self.tidy(&mut [], self.lanes);
            let trial = self.machine.columns.of_numbers(&trials, self.lanes);
            self.set(unknown, trial)?;
            let probed = self.sound(probe)?;
            let (mut rest, columns) = (self.lanes, &self.machine.columns);
            while rest != 0 {
                let (alike, part) = columns.first_part(probed, rest);
                rest ^= alike;
                for lane in each_of(alike) {
                    let (search, flags) = &mut searches[lane - first];
                    *flags |= part.flags & ACTIONS;
                    match search.advance(columns.number_in(part, lane)) {
                        ControlFlow::Continue(next) => trials[lane] = next,
                        ControlFlow::Break(root) => {
                            let found = |number| Register { number, flags: *flags };
                            self.ended.push((1 << lane, root.map_or(Register::fault(OUT_OF_SCOPE), found)));
                            self.lanes ^= 1 << lane;
                        }
                    }
                }
            }
            if self.lanes == 0 {
                return None;
            }
        }
    }
}
