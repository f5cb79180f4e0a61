//! The machine's loops.

use super::code::{At, Block};
use super::column::Column;
use super::graph::{Each, Loop};
use super::lanes::{Lanes, each_of, first_of};
use super::machine::Machine;
use super::register::{ACTIONS, Binary, ERROR, FAULTS, OUT_OF_SCOPE, Register};
use crate::eval::loops::{bisect, whole_range};
use crate::model::{Aggregate, Arithmetic};

impl Machine<'_> {
    pub(super) fn repeat(&mut self, index: usize, lanes: Lanes) -> Column {
        let gathering = self.columns.start();
        for lane in each_of(lanes) {
            let outcome = self.repeat_in(index, 1 << lane);
            self.columns.gather(gathering, 1 << lane, Column::same(outcome));
        }
        self.columns.finish(gathering)
    }

    fn repeat_in(&mut self, index: usize, lane: Lanes) -> Register {
        let (body, clock, steps) = &self.program.loops[index];
        let mut round = Round { machine: self, lane, clock: *clock, steps: *steps };
        let outcome = stacker::maybe_grow(64 << 10, 1 << 20, || match body {
            Loop::Aggregate { kind, each, filter, term } => round.aggregate(*kind, each, *filter, *term),
            Loop::Fold { each, states, giving } => round.fold(each, states, *giving),
            &Loop::Solve { unknown, from, to, probe, is_equation } => {
                round.solve(unknown, [from, to], probe, is_equation)
            }
        });
        outcome.unwrap_or_else(Register::fault)
    }
}

/// A loop that is running for one row. A fault's flags end it.
struct Round<'m, 'p> {
    machine: &'m mut Machine<'p>,
    lane: Lanes,
    clock: At,
    steps: usize,
}

impl Round<'_, '_> {
    fn set(&mut self, variable: Block, value: Register) -> Result<(), u64> {
        self.machine.registers[variable.result as usize] = Column::same(value);
        self.machine.tick(self.clock);
        let steps_left = &mut self.machine.steps_left[first_of(self.lane)];
        *steps_left = steps_left.saturating_sub(self.steps.max(1));
        self.machine.is_exhausted |= *steps_left == 0;
        if self.machine.is_exhausted { Err(ERROR) } else { Ok(()) }
    }

    fn get(&mut self, block: Block) -> Register {
        let column = self.machine.get(block, self.lane);
        self.machine.columns.first_value(column, self.lane).1
    }

    fn sound(&mut self, block: Block) -> Result<Register, u64> {
        let value = self.get(block);
        if value.has_fault() { Err(value.flags) } else { Ok(value) }
    }

    fn all_sound(&mut self, blocks: impl IntoIterator<Item = Block>) -> Result<Vec<Register>, u64> {
        let values: Vec<Register> = blocks.into_iter().map(|block| self.get(block)).collect();
        match values.iter().fold(0, |faults, value| faults | value.flags & FAULTS) {
            0 => Ok(values),
            faults => Err(faults),
        }
    }

    fn entries(&mut self, each: &Each<Block>) -> Result<Box<dyn Iterator<Item = Register>>, u64> {
        Ok(match self.all_sound(std::iter::once(each.source).chain(each.last))?[..] {
            [first, last] => {
                Box::new(whole_range(first.number, last.number).ok_or(ERROR)?.map(|n| Register::plain(n as f64)))
            }
            [list] => {
                let entries = self.machine.inputs.list(list.number).to_vec();
                Box::new(entries.into_iter().map(move |number| Register { number, ..list }))
            }
            _ => return Err(ERROR),
        })
    }

    fn aggregate(&mut self, kind: Aggregate, each: &Each<Block>, filter: Block, term: Block) -> Result<Register, u64> {
        let mut total = (!matches!(kind, Aggregate::Min | Aggregate::Max))
            .then(|| Register::plain((kind == Aggregate::All).into()));
        for entry in self.entries(each)? {
            self.set(each.variable, entry)?;
            if self.sound(filter)?.number == 0.0 {
                continue;
            }
            let next = self.get(term);
            let combined = |operation, total| Binary::Arithmetic(operation).apply(total, next);
            total = Some(total.map_or(next, |total| match kind {
                Aggregate::Sum | Aggregate::Count => combined(Arithmetic::Add, total),
                Aggregate::Min => combined(Arithmetic::Min, total),
                Aggregate::Max => combined(Arithmetic::Max, total),
                Aggregate::All | Aggregate::Any => {
                    let deciding = [total, next].into_iter().find(|operand| operand.decides(kind == Aggregate::Any));
                    deciding.unwrap_or(Register { flags: total.flags | next.flags, ..total })
                }
            }));
        }
        total.ok_or(OUT_OF_SCOPE)
    }

    fn fold(&mut self, each: &Each<Block>, states: &[[Block; 3]], giving: Block) -> Result<Register, u64> {
        let (firsts, entries) = match (self.all_sound(states.iter().map(|[_, first, _]| *first)), self.entries(each)) {
            (Err(first), Err(second)) => return Err(first | second),
            (firsts, entries) => (firsts?, entries?),
        };
        states.iter().zip(firsts).try_for_each(|([variable, ..], first)| self.set(*variable, first))?;
        // Every variable that is set spends a round's steps, and a round sets them all.
        self.steps /= states.len() + 1;
        for entry in entries {
            self.set(each.variable, entry)?;
            for [variable, _, next] in states {
                let next = self.sound(*next)?;
                self.set(*variable, next)?;
            }
        }
        self.sound(giving)
    }

    fn solve(&mut self, unknown: Block, ends: [Block; 2], probe: Block, is_equation: bool) -> Result<Register, u64> {
        let ends = self.all_sound(ends)?;
        let mut flags = ends[0].flags | ends[1].flags;
        let root = bisect(ends[0].number, ends[1].number, is_equation, |at| {
            self.set(unknown, Register::plain(at))?;
            let value = self.sound(probe)?;
            flags |= value.flags & ACTIONS;
            Ok::<f64, u64>(value.number)
        })?;
        Ok(Register { number: root.ok_or(OUT_OF_SCOPE)?, flags })
    }
}
