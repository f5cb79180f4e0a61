//! Formulas as a graph. Equal nodes are one, constants are folded, and each node knows what it changes with.

use super::register::{Binary, Register, Unary};
use crate::model::{Aggregate, InputId, RuleId};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

pub(super) type NodeId = usize;
pub(super) type LoopId = usize;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Constant((u64, u64)),
    /// Missing unless given.
    Input(InputId),
    /// A symbol that a loop sets.
    Variable(LoopId, usize),
    Unary(Unary, NodeId),
    Binary(Binary, NodeId, NodeId),
    Logic {
        decided_by: bool,
        operands: Vec<NodeId>,
    },
    Cases {
        arms: Vec<(NodeId, NodeId)>,
        otherwise: NodeId,
    },
    Field(NodeId, usize),
    Lookup(RuleId, Vec<NodeId>),
    /// Notes that a rule was read.
    Read(RuleId, NodeId),
    Loop(LoopId),
}

/// A loop over nodes, or once emitted over their places in the code.
pub(super) enum Loop<T> {
    Aggregate {
        kind: Aggregate,
        each: Each<T>,
        filter: T,
        term: T,
    },
    /// Each state is its variable, first value and next value.
    Fold {
        each: Each<T>,
        states: Vec<[T; 3]>,
        giving: T,
    },
    Solve {
        unknown: T,
        from: T,
        to: T,
        probe: T,
        is_equation: bool,
    },
}

pub(super) struct Each<T> {
    pub variable: T,
    pub source: T,
    pub last: Option<T>,
}

impl<T: Copy> Loop<T> {
    pub fn map<U>(&self, mut change: impl FnMut(T) -> U) -> Loop<U> {
        let each = |each: &Each<T>, change: &mut dyn FnMut(T) -> U| Each {
            variable: change(each.variable),
            source: change(each.source),
            last: each.last.map(change),
        };
        match *self {
            Loop::Aggregate { kind, each: ref own, filter, term } => {
                Loop::Aggregate { kind, each: each(own, &mut change), filter: change(filter), term: change(term) }
            }
            Loop::Fold { each: ref own, ref states, giving } => {
                let states = states.iter().map(|state| state.map(&mut change)).collect();
                Loop::Fold { each: each(own, &mut change), states, giving: change(giving) }
            }
            Loop::Solve { unknown, from, to, probe, is_equation } => {
                let [unknown, from, to, probe] = [unknown, from, to, probe].map(change);
                Loop::Solve { unknown, from, to, probe, is_equation }
            }
        }
    }
}

/// What is known of an input when the program is compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Known {
    /// No member gives it.
    Absent,
    /// A member may give it, and then for all its rows.
    OfMember,
    /// Every row gives it.
    OfRow,
}

/// What a node changes with, loops apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    Member,
    /// The actions reach it only through this node, which has few values: a class, or a flag.
    Class(NodeId),
    Row,
}

#[derive(Clone)]
pub(super) struct Facts {
    pub level: Level,
    /// The loops whose variables it reads, outermost first.
    pub loops: Vec<LoopId>,
    /// For one member it has few values.
    is_discrete: bool,
    /// The operations that keeping it would save, roughly.
    pub work: usize,
}

#[derive(Default)]
pub(super) struct Graph {
    pub nodes: IndexMap<Node, Facts, FxBuildHasher>,
    /// `None` while its body is being lowered.
    pub loops: Vec<Option<Loop<NodeId>>>,
    /// By input.
    pub known: Vec<Known>,
}

impl Graph {
    pub fn node(&self, id: NodeId) -> &Node {
        self.nodes.get_index(id).map(|(node, _)| node).expect("ids come from `add`")
    }

    pub fn operands(&self, node: &Node) -> Vec<NodeId> {
        match node {
            Node::Constant(_) | Node::Input(_) | Node::Variable(..) => vec![],
            Node::Unary(_, a) | Node::Field(a, _) | Node::Read(_, a) => vec![*a],
            Node::Binary(_, a, b) => vec![*a, *b],
            Node::Logic { operands, .. } | Node::Lookup(_, operands) => operands.clone(),
            Node::Cases { arms, otherwise } => {
                arms.iter().flat_map(|(test, value)| [*test, *value]).chain([*otherwise]).collect()
            }
            Node::Loop(id) => {
                let mut operands = vec![];
                self.loops[*id].as_ref().map(|body| body.map(|operand| operands.push(operand)));
                operands
            }
        }
    }

    pub fn constant(&mut self, value: Register) -> NodeId {
        self.add(Node::Constant(value.bits()))
    }

    pub fn value_of(&self, id: NodeId) -> Option<Register> {
        match *self.node(id) {
            Node::Constant((number, flags)) => Some(Register { number: f64::from_bits(number), flags }),
            _ => None,
        }
    }

    pub fn unary(&mut self, operation: Unary, a: NodeId) -> NodeId {
        match self.value_of(a) {
            Some(a) => self.constant(operation.apply(a)),
            None => self.add(Node::Unary(operation, a)),
        }
    }

    pub fn binary(&mut self, operation: Binary, a: NodeId, b: NodeId) -> NodeId {
        match self.value_of(a).zip(self.value_of(b)) {
            Some((a, b)) => self.constant(operation.apply(a, b)),
            None => self.add(Node::Binary(operation, a, b)),
        }
    }

    pub fn logic(&mut self, decided_by: bool, all: Vec<NodeId>) -> NodeId {
        let (mut operands, mut undecided) = (vec![], Register::plain((!decided_by).into()));
        for operand in all {
            match self.value_of(operand) {
                Some(value) if !value.decides(decided_by) => undecided.flags |= value.flags,
                Some(_) if operands.is_empty() => return operand,
                value => {
                    operands.push(operand);
                    if value.is_some() {
                        break;
                    }
                }
            }
        }
        if operands.is_empty() || undecided.flags != 0 {
            operands.insert(0, self.constant(undecided));
        }
        if let [only] = operands[..] { only } else { self.add(Node::Logic { decided_by, operands }) }
    }

    pub fn cases(&mut self, all: Vec<(NodeId, NodeId)>, mut otherwise: NodeId) -> NodeId {
        let mut arms = vec![];
        for (test, value) in all {
            match self.value_of(test) {
                None => arms.push((test, value)),
                Some(test) if test.outcome() == Ok(0.0) => {}
                Some(test) => {
                    otherwise = if test.has_fault() { self.constant(Register::fault(test.flags)) } else { value };
                    break;
                }
            }
        }
        if arms.is_empty() { otherwise } else { self.add(Node::Cases { arms, otherwise }) }
    }

    pub fn add(&mut self, node: Node) -> NodeId {
        if let Some(known) = self.nodes.get_index_of(&node) {
            return known;
        }
        let facts = self.facts(&node);
        self.nodes.insert_full(node, facts).0
    }

    fn facts(&self, node: &Node) -> Facts {
        let mut facts = Facts { level: Level::Member, loops: vec![], is_discrete: true, work: 1 };
        let operands = self.operands(node);
        for &id in &operands {
            let operand = &self.nodes[id];
            let is_class = operand.level == Level::Row && operand.is_discrete && operand.loops.is_empty();
            facts.level = match (facts.level, if is_class { Level::Class(id) } else { operand.level }) {
                (Level::Member, level) | (level, Level::Member) => level,
                (known, level) => {
                    if known == level {
                        level
                    } else {
                        Level::Row
                    }
                }
            };
            facts.loops.extend(&operand.loops);
            facts.is_discrete &= operand.is_discrete;
            facts.work =
                facts.work.saturating_add(if matches!(operand.level, Level::Class(_)) { operand.work } else { 0 });
        }
        match node {
            Node::Input(input) if self.known[*input] == Known::OfRow => {
                (facts.level, facts.is_discrete) = (Level::Row, false)
            }
            Node::Variable(own, _) => facts.loops.push(*own),
            Node::Loop(own) => facts.loops.retain(|other| other != own),
            Node::Binary(Binary::Compare(_), ..) | Node::Logic { .. } => facts.is_discrete = true,
            Node::Cases { arms, otherwise } => {
                facts.is_discrete =
                    arms.iter().map(|(_, value)| value).chain([otherwise]).all(|id| self.nodes[*id].is_discrete);
            }
            _ => {}
        }
        facts.loops.sort_unstable();
        facts.loops.dedup();
        facts
    }
}
