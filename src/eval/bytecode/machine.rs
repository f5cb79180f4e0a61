//! Runs a program for one member after another, on a batch of rows at a time.

use super::code::{At, BATCH_CLOCK, Block, Cell, Instruction, MEMBER_CLOCK, Program};
use super::column::{Column, Columns};
use super::lanes::{Lanes, only_first};
use super::outcomes::Outcomes;
use super::register::{Binary, FAULTS, MISSING, OUT_OF_SCOPE, Register};
use super::steps::Steps;
use crate::eval::Inputs;
use crate::model::{Body, InputId};
use rustc_hash::FxHashMap;

/// The stack is checked once in this many nested blocks.
const DEPTH_BETWEEN_CHECKS: usize = 32;

pub(crate) struct Machine<'p> {
    pub(super) program: &'p Program,
    pub(super) inputs: Inputs,
    pub(super) registers: Vec<Column>,
    pub(super) columns: Columns,
    /// By cell: the rows that it has a value for.
    done: Vec<Lanes>,
    /// By clock: the cells that have a value.
    kept: Vec<Vec<At>>,
    /// By clock: how often a cell has been filled.
    fills: Vec<usize>,
    /// The member's values, by cell and class.
    by_class: FxHashMap<(At, (u64, u64)), Register>,
    depth: usize,
    pub steps: Steps,
    /// By rule: whether it was read for this member. Only notable rules are marked.
    pub read: Vec<bool>,
}

impl<'p> Machine<'p> {
    pub fn new(program: &'p Program) -> Machine<'p> {
        Machine {
            program,
            inputs: Inputs::default(),
            registers: program.registers.iter().copied().map(Column::same).collect(),
            columns: Columns::default(),
            done: vec![0; program.cells.len()],
            kept: vec![vec![]; program.clocks],
            fills: vec![0; program.clocks],
            by_class: FxHashMap::default(),
            depth: 0,
            steps: Steps::new(false),
            read: vec![false; program.model.rules.len()],
        }
    }

    #[inline]
    pub(super) fn tick(&mut self, clock: At) {
        self.kept[clock as usize].drain(..).for_each(|cell| self.done[cell as usize] = 0);
    }

    /// Of the cells that may outlive those of this clock.
    pub(super) fn fills_before(&self, clock: At) -> usize {
        self.fills[..clock as usize].iter().sum()
    }

    /// The member's own inputs are a batch of one row.
    pub fn start_member(&mut self, inputs: &Inputs) {
        let given = inputs.values.iter().zip(self.program.model.inputs.values());
        for (register, (value, input)) in self.registers.iter_mut().zip(given) {
            let value = value.map(|number| Register { number, flags: input.action });
            *register = Column::same(value.unwrap_or(Register::fault(MISSING)));
        }
        self.inputs.lists.clone_from(&inputs.lists);
        self.read.fill(false);
        self.steps.are_spent = false;
        self.by_class.clear();
        self.tick(MEMBER_CLOCK);
        self.start_batch(1);
    }

    /// Each input that changes from row to row must then be fed.
    pub fn start_batch(&mut self, rows: usize) {
        self.steps = Steps::new(self.steps.are_spent);
        self.columns.start_batch(rows);
        self.tick(BATCH_CLOCK);
    }

    pub fn feed(&mut self, input: InputId, numbers: &[f64]) {
        let (first, flags) = (numbers[0], self.program.model.inputs[input].action);
        self.registers[input] = match numbers.iter().all(|number| number.to_bits() == first.to_bits()) {
            true => Column::same(Register { number: first, flags }),
            false => Column::varied(self.columns.vectors.holding(numbers), flags),
        };
    }

    /// The lanes must not be none.
    pub fn goal(&mut self, goal: usize, lanes: Lanes) -> Outcomes<'_> {
        let column = self.get(self.program.goals[goal], lanes);
        Outcomes { columns: &self.columns, column, lanes }
    }

    #[inline(always)]
    pub(super) fn get(&mut self, Block { code, result }: Block, lanes: Lanes) -> Column {
        match code.of(&self.program.code) {
            [] => {}
            [Instruction::Ensure { cell }] => self.ensure(*cell, lanes),
            code => self.run_nested(code, lanes),
        }
        self.registers[result as usize]
    }

    #[inline(always)]
    fn run_nested(&mut self, code: &[Instruction], lanes: Lanes) {
        self.depth += 1;
        if self.depth.is_multiple_of(DEPTH_BETWEEN_CHECKS) {
            self.run_on_enough_stack(code, lanes)
        } else {
            self.run(code, lanes)
        }
        self.depth -= 1;
    }

    #[cold]
    fn run_on_enough_stack(&mut self, code: &[Instruction], lanes: Lanes) {
        stacker::maybe_grow(512 << 10, 4 << 20, || self.run(code, lanes));
    }

    fn run(&mut self, code: &[Instruction], lanes: Lanes) {
        let program = self.program;
        for instruction in code {
            let (to, column) = match *instruction {
                Instruction::Binary { operation, to, a, b } => {
                    (to, self.columns.binary(operation, self.registers[a as usize], self.registers[b as usize], lanes))
                }
                Instruction::Unary { operation, to, a } => {
                    (to, self.columns.unary(program.unaries[operation as usize], self.registers[a as usize], lanes))
                }
                Instruction::Ensure { cell } => {
                    self.ensure(cell, lanes);
                    continue;
                }
                Instruction::Read { rule } => {
                    self.read[rule as usize] = true;
                    continue;
                }
                Instruction::Cases { to, blocks } => (to, self.cases(blocks.of(&program.blocks), lanes)),
                Instruction::Logic { decided_by, to, blocks } => {
                    (to, self.logic(decided_by, blocks.of(&program.blocks), lanes))
                }
                Instruction::Field { to, record, index } => (to, self.field(record, index as usize, lanes)),
                Instruction::Lookup { to, lookup } => (to, self.look_up(lookup as usize, lanes)),
                Instruction::Loop { to, index } => (to, self.repeat(index as usize, lanes)),
            };
            self.registers[to as usize] = column;
        }
    }

    #[inline(always)]
    fn ensure(&mut self, cell: At, lanes: Lanes) {
        let lacking = lanes & !self.done[cell as usize];
        if lacking != 0 {
            self.fill(cell, lacking);
        }
    }

    fn fill(&mut self, cell: At, lanes: Lanes) {
        let Cell { block, register, clock, class } = self.program.cells[cell as usize];
        let (done, earlier) = (self.done[cell as usize], self.registers[register as usize]);
        let gathering = self.columns.start();
        if done == 0 {
            self.kept[clock as usize].push(cell);
        } else {
            self.columns.gather(gathering, done, earlier);
        }
        let column = match class {
            Some(class) => self.for_each_class(cell, block, class, lanes),
            None => self.get_nested(block, if clock == MEMBER_CLOCK { only_first(lanes) } else { lanes }),
        };
        self.registers[register as usize] = self.columns.finish_with(gathering, lanes, column);
        self.done[cell as usize] = if clock == MEMBER_CLOCK { Lanes::MAX } else { done | lanes };
        self.fills[clock as usize] += 1;
    }

    /// The class is not computed for the cell's sake: whether its inputs were read is part of the result.
    fn for_each_class(&mut self, cell: At, block: Block, class: At, lanes: Lanes) -> Column {
        let (gathering, register) = (self.columns.start(), self.program.cells[class as usize].register as usize);
        let mut rest = lanes;
        loop {
            let (own, value) = match rest & self.done[class as usize] {
                0 => (rest, self.get_nested(block, rest)),
                classed => {
                    let (alike, class) = self.columns.first_value(self.registers[register], classed);
                    let known = self.by_class.get(&(cell, class.bits())).copied();
                    let value = known.unwrap_or_else(|| {
                        let column = self.get_nested(block, only_first(alike));
                        let (_, value) = self.columns.first_value(column, alike);
                        self.by_class.insert((cell, class.bits()), value);
                        value
                    });
                    (alike, Column::same(value))
                }
            };
            if own == rest {
                return self.columns.finish_with(gathering, own, value);
            }
            self.columns.gather(gathering, own, value);
            rest ^= own;
        }
    }

    #[inline(always)]
    fn get_nested(&mut self, block: Block, lanes: Lanes) -> Column {
        self.run_nested(block.code.of(&self.program.code), lanes);
        self.registers[block.result as usize]
    }

    /// A fault in a test becomes the result.
    fn cases(&mut self, blocks: &[Block], mut lanes: Lanes) -> Column {
        let (gathering, (arms, otherwise)) = (self.columns.start(), blocks.as_chunks());
        for &[test, value] in arms {
            let (test, mut taken, mut untested) = (self.get(test, lanes), 0, lanes);
            while untested != 0 {
                let (alike, test) = self.columns.first_value(test, untested);
                untested ^= alike;
                if test.has_fault() {
                    self.columns.gather(gathering, alike, Column::same(Register::fault(test.flags)));
                    lanes ^= alike;
                } else if test.number != 0.0 {
                    taken |= alike;
                }
            }
            if lanes == 0 {
                return self.columns.finish(gathering);
            }
            if taken != 0 {
                let value = self.get(value, taken);
                if taken == lanes {
                    return self.columns.finish_with(gathering, lanes, value);
                }
                self.columns.gather(gathering, taken, value);
                lanes ^= taken;
            }
        }
        let value = self.get(otherwise[0], lanes);
        self.columns.finish_with(gathering, lanes, value)
    }

    fn logic(&mut self, decided_by: bool, operands: &[Block], mut lanes: Lanes) -> Column {
        let (gathering, mut so_far) = (self.columns.start(), self.get(operands[0], lanes));
        for operand in &operands[1..] {
            let decided = self.columns.lanes_where(so_far, lanes, |value| value.decides(decided_by));
            if decided == lanes {
                break;
            }
            self.columns.gather(gathering, decided, so_far);
            lanes ^= decided;
            let next = self.get(*operand, lanes);
            so_far = self.columns.binary(Binary::Logic { decided_by }, so_far, next, lanes);
        }
        self.columns.finish_with(gathering, lanes, so_far)
    }

    fn field(&mut self, record: At, index: usize, lanes: Lanes) -> Column {
        self.columns.piecewise(lanes, |columns, rest| {
            let (alike, record) = columns.first_value(self.registers[record as usize], rest);
            let number = record.outcome().map(|start| self.inputs.field(start, index));
            let found =
                |number: Option<f64>| number.map_or(Register::fault(MISSING), |number| Register { number, ..record });
            (alike, Column::same(number.map_or(record, found)))
        })
    }

    fn look_up(&mut self, lookup: usize, lanes: Lanes) -> Column {
        let (rule, keys) = &self.program.lookups[lookup];
        let Body::Table(table) = &self.program.model.rules[*rule].body else { unreachable!("a lookup is of a table") };
        let mut numbers = Vec::with_capacity(keys.len());
        self.columns.piecewise(lanes, |columns, mut alike| {
            let (mut faults, mut flags) = (0, 0);
            numbers.clear();
            for (at, key) in keys.iter().enumerate() {
                let key = columns.first_value(self.registers[*key as usize], alike);
                (alike, faults) = (key.0, faults | key.1.flags & FAULTS);
                flags |= if table.interpolated.contains(&at) { key.1.flags } else { 0 };
                numbers.push(key.1.number);
            }
            let found = || table.find(&numbers).and_then(|lookup| lookup.value(&numbers));
            let value = match faults {
                0 => found().map_or(Register::fault(OUT_OF_SCOPE), |number| Register { number, flags }),
                _ => Register::fault(faults),
            };
            (alike, Column::same(value))
        })
    }
}
