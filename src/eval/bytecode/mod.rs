//! The interpreter for force tables. It gives what the tracing interpreter gives, bit for bit, but not why.
//!
//! A model is expanded into a graph with no calls, names or re-evaluations, in which equal formulas are one node.
//! Each node has a level: it changes with the member, with a class that the actions give, with the row, or with a loop.
//! The graph becomes register code, and a node that is shared or outlives its reader is a cell, computed on demand
//! and kept until its level moves on. A register holds a column: one value for each row of a batch.

mod batch;
mod code;
mod column;
mod emit;
mod graph;
pub(crate) mod lanes;
mod lower;
mod machine;
mod outcomes;
mod register;
mod rounds;
mod steps;
#[cfg(test)]
mod tests;

pub(crate) use code::Program;
pub(crate) use graph::Known;
pub(crate) use machine::Machine;
pub(crate) use register::Severity;
