//! The register code. It has no jumps: a choice names blocks, and each runs for the rows that take it.

use super::graph::Loop;
use super::register::{Binary, Register, Unary};
use crate::model::{Model, RuleId};
use std::sync::Arc;

/// An index into the registers, or into one of the program's lists.
pub(super) type At = u32;

/// A cell's value is kept until its clock ticks. Each loop has a further clock.
pub(super) const MEMBER_CLOCK: At = 0;
pub(super) const BATCH_CLOCK: At = 1;

#[derive(Clone, Copy)]
pub(super) enum Instruction {
    Binary {
        operation: Binary,
        to: At,
        a: At,
        b: At,
    },
    Unary {
        operation: At,
        to: At,
        a: At,
    },
    /// Runs the cell for the rows that it has no value for.
    Ensure {
        cell: At,
    },
    /// Tests and their values by turns, and last the value otherwise.
    Cases {
        to: At,
        blocks: Stretch,
    },
    /// An `or` if `decided_by` is true, else an `and`.
    Logic {
        decided_by: bool,
        to: At,
        blocks: Stretch,
    },
    Field {
        to: At,
        record: At,
        index: At,
    },
    Lookup {
        to: At,
        lookup: At,
    },
    Read {
        rule: At,
    },
    Loop {
        to: At,
        index: At,
    },
}

/// Of the code, or of the blocks.
#[derive(Clone, Copy, Default)]
pub(super) struct Stretch {
    start: At,
    end: At,
}

impl Stretch {
    pub fn appended<T>(list: &mut Vec<T>, more: impl IntoIterator<Item = T>) -> Stretch {
        let start = list.len() as At;
        list.extend(more);
        Stretch { start, end: list.len() as At }
    }

    #[inline]
    pub fn of<T>(self, list: &[T]) -> &[T] {
        &list[self.start as usize..self.end as usize]
    }
}

/// Code, and the register that holds a value once it has run.
#[derive(Clone, Copy, Default)]
pub(super) struct Block {
    pub code: Stretch,
    pub result: At,
}

/// A value that is computed on demand, and kept.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub block: Block,
    pub register: At,
    pub clock: At,
    /// The cell of its class, if the rows reach it through nothing else. It is then kept for each class of the member.
    pub class: Option<At>,
}

/// Some of a model's rules, compiled for inputs of which some change from row to row.
pub(crate) struct Program {
    pub(super) model: Arc<Model>,
    pub(super) code: Vec<Instruction>,
    pub(super) blocks: Vec<Block>,
    pub(super) cells: Vec<Cell>,
    /// The inputs come first, by `InputId`.
    pub(super) registers: Vec<Register>,
    pub(super) goals: Vec<Block>,
    pub(super) unaries: Vec<Unary>,
    pub(super) lookups: Vec<(RuleId, Vec<At>)>,
    /// Each with its clock, and the steps that a round of it counts as.
    pub(super) loops: Vec<(Loop<Block>, At, usize)>,
    pub(super) clocks: usize,
}
