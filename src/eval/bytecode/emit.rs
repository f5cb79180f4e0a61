//! The graph to register code.

use super::code::{At, BATCH_CLOCK, Block, Cell, Instruction, MEMBER_CLOCK, Program, Stretch};
use super::graph::{Graph, Known, Level, LoopId, Node, NodeId};
use super::lanes::MOST_LANES;
use super::lower::{Lowering, MOST_OPERATIONS};
use super::register::{Register, Unary};
use crate::diagnostic::Diagnostic;
use crate::model::{Model, RuleId};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

/// Below this many operations, a value is quicker to compute for each batch than to keep for its class.
const WORTH_KEEPING: usize = 3;
/// Each instruction may take memory for each row of a batch.
const MOST_NUMBERS: usize = 8 * MOST_OPERATIONS;

impl Program {
    /// The machine numbers the `goals` in this order. `known` is by input.
    pub fn compile(model: &Arc<Model>, known: &[Known], goals: &[RuleId]) -> Result<Program, Diagnostic> {
        let mut lowering = Lowering::new(model, known);
        let roots: Vec<NodeId> = goals.iter().map(|goal| lowering.rule(*goal, 0, vec![])).collect();
        if lowering.operations > MOST_OPERATIONS {
            let limit = format!("the limit of {MOST_OPERATIONS} operations for a force table");
            return Err(Diagnostic::error(format!("with its calls written out, `{}` is past {limit}", model.kind)));
        }
        Ok(Emitter::new(&lowering.graph, model, &roots).finish(&roots))
    }

    pub fn rows_in_batch(&self) -> usize {
        (MOST_NUMBERS / self.code.len().max(1)).clamp(1, MOST_LANES)
    }
}

struct Emitter<'g> {
    graph: &'g Graph,
    program: Program,
    is_cell: Vec<bool>,
    registers: Vec<Option<At>>,
    /// In the order of the program's cells. Their code is emitted last.
    cells: IndexSet<NodeId, FxBuildHasher>,
    /// The code of the blocks that are open, innermost last.
    open: Vec<Instruction>,
    /// The cells that have been ensured for all rows that come to this point.
    fresh: Vec<NodeId>,
    unaries: IndexSet<Unary>,
}

impl<'g> Emitter<'g> {
    fn new(graph: &'g Graph, model: &Arc<Model>, roots: &[NodeId]) -> Emitter<'g> {
        let count = graph.nodes.len();
        let (mut is_cell, mut is_used) = (vec![false; count], vec![false; count]);
        roots.iter().for_each(|root| (is_cell[*root], is_used[*root]) = (true, true));
        // Operands come before their readers.
        for (id, node) in graph.nodes.keys().enumerate().rev() {
            if !is_used[id] {
                continue;
            }
            for operand in graph.operands(node) {
                let outlives = lifetime(graph, operand) != lifetime(graph, id);
                is_cell[operand] |= std::mem::replace(&mut is_used[operand], true) || outlives;
            }
            if let (Level::Class(class), None) = lifetime(graph, id) {
                is_cell[class] |= is_cell[id];
            }
        }
        let (code, blocks, cells, goals, unaries, lookups, loops) = Default::default();
        let (registers, clocks) =
            (vec![Register::default(); model.inputs.len()], loop_clock(graph.loops.len()) as usize);
        let program =
            Program { model: model.clone(), code, blocks, cells, registers, goals, unaries, lookups, loops, clocks };
        let (cells, open, fresh, unaries) = Default::default();
        Emitter { graph, program, is_cell, registers: vec![None; count], cells, open, fresh, unaries }
    }

    fn finish(mut self, roots: &[NodeId]) -> Program {
        self.program.goals = roots.iter().map(|root| self.branch(*root)).collect();
        while let Some(&id) = self.cells.get_index(self.program.cells.len()) {
            self.fresh.clear();
            let block = self.block(|this| this.compute(id));
            let (clock, class) = match lifetime(self.graph, id) {
                (_, Some(innermost)) => (loop_clock(innermost), None),
                (Level::Member, _) => (MEMBER_CLOCK, None),
                (Level::Class(class), _) => (BATCH_CLOCK, Some(self.cell(class))),
                (Level::Row, _) => (BATCH_CLOCK, None),
            };
            let register = self.register(id);
            self.program.cells.push(Cell { block, register, clock, class });
        }
        Program { unaries: self.unaries.into_iter().collect(), ..self.program }
    }

    fn cell(&mut self, id: NodeId) -> At {
        self.cells.insert_full(id).0 as At
    }

    fn register(&mut self, id: NodeId) -> At {
        if let Node::Input(input) = self.graph.node(id) {
            return *input as At;
        }
        *self.registers[id].get_or_insert_with(|| {
            self.program.registers.push(self.graph.value_of(id).unwrap_or_default());
            self.program.registers.len() as At - 1
        })
    }

    fn block(&mut self, emit: impl FnOnce(&mut Self) -> At) -> Block {
        let start = self.open.len();
        let result = emit(self);
        Block { code: Stretch::appended(&mut self.program.code, self.open.drain(start..)), result }
    }

    /// A block that the code after it cannot count on having run.
    fn branch(&mut self, id: NodeId) -> Block {
        let fresh = self.fresh.len();
        let block = self.block(|this| this.operand(id));
        self.fresh.truncate(fresh);
        block
    }

    /// Emits what makes the node's value ready, and tells where it then is.
    fn operand(&mut self, id: NodeId) -> At {
        let is_leaf = matches!(self.graph.node(id), Node::Constant(_) | Node::Input(_) | Node::Variable(..));
        if is_leaf || !self.is_cell[id] {
            return self.compute(id);
        }
        if !self.fresh.contains(&id) {
            let cell = self.cell(id);
            self.fresh.push(id);
            self.open.push(Instruction::Ensure { cell });
        }
        self.register(id)
    }

    fn compute(&mut self, id: NodeId) -> At {
        stacker::maybe_grow(64 << 10, 2 << 20, || {
            let to = self.register(id);
            let instruction = match *self.graph.node(id) {
                Node::Constant(_) | Node::Input(_) | Node::Variable(..) => return to,
                Node::Unary(operation, a) => Instruction::Unary {
                    operation: self.unaries.insert_full(operation).0 as At,
                    to,
                    a: self.operand(a),
                },
                Node::Binary(operation, a, b) => {
                    Instruction::Binary { operation, to, a: self.operand(a), b: self.operand(b) }
                }
                Node::Logic { decided_by, ref operands } => {
                    Instruction::Logic { decided_by, to, blocks: self.choice(operands, |_| true) }
                }
                ref cases @ Node::Cases { .. } => {
                    Instruction::Cases { to, blocks: self.choice(&self.graph.operands(cases), |at| at % 2 == 0) }
                }
                Node::Field(record, index) => {
                    Instruction::Field { to, record: self.operand(record), index: index as At }
                }
                Node::Lookup(rule, ref keys) => {
                    let keys = keys.iter().map(|key| self.operand(*key)).collect();
                    self.program.lookups.push((rule, keys));
                    Instruction::Lookup { to, lookup: self.program.lookups.len() as At - 1 }
                }
                Node::Read(rule, inner) => {
                    self.open.push(Instruction::Read { rule: rule as At });
                    return self.operand(inner);
                }
                Node::Loop(own) => {
                    let body =
                        self.graph.loops[own].as_ref().expect("lowering has ended").map(|part| self.branch(part));
                    let steps = self.graph.nodes.values().filter(|facts| facts.loops.last() == Some(&own)).count();
                    self.program.loops.push((body, loop_clock(own), steps));
                    Instruction::Loop { to, index: self.program.loops.len() as At - 1 }
                }
            };
            self.open.push(instruction);
            to
        })
    }

    /// The first operand runs for all rows, so it needs no block of its own. A test runs for all rows that go past it.
    fn choice(&mut self, operands: &[NodeId], is_test: impl Fn(usize) -> bool) -> Stretch {
        let mut blocks = vec![Block { code: Stretch::default(), result: self.operand(operands[0]) }];
        let fresh = self.fresh.len();
        for (at, &operand) in operands.iter().enumerate().skip(1) {
            blocks.push(if is_test(at) { self.block(|this| this.operand(operand)) } else { self.branch(operand) });
        }
        self.fresh.truncate(fresh);
        Stretch::appended(&mut self.program.blocks, blocks)
    }
}

fn loop_clock(id: LoopId) -> At {
    BATCH_CLOCK + 1 + id as At
}

/// How long a node's value is kept: its level, and the innermost loop that it changes with.
fn lifetime(graph: &Graph, id: NodeId) -> (Level, Option<LoopId>) {
    let facts = &graph.nodes[id];
    match (facts.level, facts.loops.last()) {
        (_, Some(innermost)) => (Level::Row, Some(*innermost)),
        (Level::Class(_), _) if facts.work < WORTH_KEEPING => (Level::Row, None),
        (level, _) => (level, None),
    }
}
