//! A model's rules to the graph: calls are expanded, and a re-evaluation gets its own copy of what it changes.

use super::graph::{self, Graph, Known, Loop, LoopId, Node, NodeId};
use super::register::{Binary, ERROR, FAILURE, MISSING, OUT_OF_SCOPE, Register, Unary};
use crate::model::{Aggregate, Arithmetic, Body, Each, Expr, Model, Op, Requirement, RuleId, Test, Type};
use crate::units::Comparison;
use rustc_hash::FxHashMap;

/// Expanding calls can double a model at each level.
pub(super) const MOST_OPERATIONS: usize = 1_000_000;

/// The model as it is, or under a `with`.
type WorldId = usize;

struct World {
    outer: WorldId,
    reevaluation: usize,
    imposed: Vec<(RuleId, NodeId)>,
}

struct Frame {
    rule: RuleId,
    world: WorldId,
    symbols: Vec<Option<NodeId>>,
}

pub(super) struct Lowering<'m> {
    model: &'m Model,
    pub graph: Graph,
    /// World 0 is not among these.
    worlds: Vec<World>,
    known: FxHashMap<(RuleId, WorldId, Vec<NodeId>), NodeId>,
    pub operations: usize,
}

impl<'m> Lowering<'m> {
    pub fn new(model: &'m Model, known: &[Known]) -> Lowering<'m> {
        let graph = Graph { known: known.to_vec(), ..Graph::default() };
        Lowering { model, graph, worlds: vec![], known: FxHashMap::default(), operations: 0 }
    }

    fn number(&mut self, number: f64) -> NodeId {
        self.graph.constant(Register::plain(number))
    }

    fn fault(&mut self, fault: u64) -> NodeId {
        self.graph.constant(Register::fault(fault))
    }

    fn worlds(&self, world: WorldId) -> impl Iterator<Item = (WorldId, &World)> {
        let numbered = |id: WorldId| Some((id, self.worlds.get(id.checked_sub(1)?)?));
        std::iter::successors(numbered(world), move |(_, world)| numbered(world.outer))
    }

    fn imposed(&self, rule: RuleId, world: WorldId) -> Option<NodeId> {
        self.worlds(world)
            .flat_map(|(_, world)| world.imposed.iter().rev())
            .find(|(target, _)| *target == rule)
            .map(|(_, node)| *node)
    }

    /// A value, a check, or a call with its arguments.
    pub fn rule(&mut self, id: RuleId, world: WorldId, arguments: Vec<NodeId>) -> NodeId {
        if let Some(imposed) = self.imposed(id, world) {
            return imposed;
        }
        let is_stale = |(_, world): &(WorldId, &World)| {
            self.model.reevaluations[world.reevaluation].stale.binary_search(&id).is_ok()
        };
        let world = self.worlds(world).find(is_stale).map_or(0, |(world, _)| world);
        let key = (id, world, arguments);
        if let Some(known) = self.known.get(&key) {
            return *known;
        }
        let mut symbols: Vec<Option<NodeId>> = key.2.iter().copied().map(Some).collect();
        symbols.resize(self.model.rules[id].symbols.len(), None);
        let node = self.given_or_computed(&mut Frame { rule: id, world, symbols });
        self.known.insert(key, node);
        node
    }

    fn read(&mut self, rule: RuleId, node: NodeId) -> NodeId {
        if self.model.rules[rule].is_notable() { self.graph.add(Node::Read(rule, node)) } else { node }
    }

    fn given_or_computed(&mut self, frame: &mut Frame) -> NodeId {
        let rule = &self.model.rules[frame.rule];
        if let Body::Check { when, requirements } = &rule.body {
            return self.check(frame, when.as_ref(), requirements);
        }
        let node = match rule.input.map(|input| (input, self.graph.known[input])) {
            None => self.body(frame),
            Some((input, Known::OfRow)) => return self.graph.add(Node::Input(input)),
            Some((input, known)) => {
                let (mut node, action) = (self.body(frame), self.model.inputs[input].action);
                if action != 0 {
                    node = self.graph.unary(Unary::Acts(action), node);
                }
                if known == Known::OfMember {
                    let given = self.graph.add(Node::Input(input));
                    let is_given = self.graph.unary(Unary::IsGiven, given);
                    node = self.graph.cases(vec![(is_given, given)], node);
                } else if !rule.is_notable_when_absent() {
                    return node;
                }
                node
            }
        };
        self.read(frame.rule, node)
    }

    fn body(&mut self, frame: &mut Frame) -> NodeId {
        let rule = &self.model.rules[frame.rule];
        let node = match &rule.body {
            Body::Formula(formula) => self.expr(formula, frame, frame.world),
            Body::Table(_) => {
                self.graph.add(Node::Lookup(frame.rule, frame.symbols.iter().flatten().copied().collect()))
            }
            _ => self.fault(if rule.is_input() { MISSING } else { OUT_OF_SCOPE }),
        };
        self.within_limits(frame, node)
    }

    fn within_limits(&mut self, frame: &mut Frame, node: NodeId) -> NodeId {
        let limits = &self.model.rules[frame.rule].limits;
        let limits = limits.iter().map(|limit| self.expr(&limit.condition, frame, frame.world)).collect();
        let (within, beyond) = (self.graph.logic(false, limits), self.fault(OUT_OF_SCOPE));
        self.graph.cases(vec![(within, node)], beyond)
    }

    fn check(&mut self, frame: &mut Frame, when: Option<&Expr>, requirements: &[Requirement]) -> NodeId {
        let (world, mut worst) = (frame.world, None);
        for Requirement { applies, test } in requirements {
            let judged = self.unless_excused(applies.as_ref(), frame, |this, frame| match test {
                Test::Holds(condition) => {
                    let holds = this.expr(condition, frame, world);
                    this.graph.unary(Unary::Holds, holds)
                }
                Test::Ratio { demand, resistance, is_strict, .. } => {
                    let [demand, resistance] = [demand, resistance].map(|side| this.expr(side, frame, world));
                    let comparison = if *is_strict { Comparison::Less } else { Comparison::AtMost };
                    this.graph.binary(Binary::Ratio(comparison), demand, resistance)
                }
            });
            worst = Some(worst.map_or(judged, |worst| self.graph.binary(Binary::Worst, worst, judged)));
        }
        let worst = worst.unwrap_or_else(|| self.graph.constant(Register::PASS));
        self.unless_excused(when, frame, |this, frame| {
            let judged = this.within_limits(frame, worst);
            this.read(frame.rule, judged)
        })
    }

    fn unless_excused(
        &mut self,
        applies: Option<&Expr>,
        frame: &mut Frame,
        judge: impl FnOnce(&mut Self, &mut Frame) -> NodeId,
    ) -> NodeId {
        let judged = judge(self, frame);
        let Some(applies) = applies.map(|applies| self.expr(applies, frame, frame.world)) else { return judged };
        let excused = self.graph.constant(Register::NOT_APPLICABLE);
        self.graph.cases(vec![(applies, judged)], excused)
    }

    fn symbol(&mut self, index: usize, frame: &mut Frame) -> NodeId {
        if let (None, Some(formula)) = (frame.symbols[index], &self.model.rules[frame.rule].symbols[index].formula) {
            frame.symbols[index] = Some(self.expr(formula, frame, frame.world));
        }
        frame.symbols[index].expect("a parameter or loop symbol is set before it is in sight")
    }

    fn all(&mut self, exprs: &[Expr], frame: &mut Frame, world: WorldId) -> Vec<NodeId> {
        exprs.iter().map(|expr| self.expr(expr, frame, world)).collect()
    }

    fn expr(&mut self, expr: &Expr, frame: &mut Frame, world: WorldId) -> NodeId {
        self.operations += 1;
        if self.operations > MOST_OPERATIONS {
            return self.fault(ERROR);
        }
        stacker::maybe_grow(128 << 10, 4 << 20, || self.operate(&expr.op, frame, world))
    }

    fn operate(&mut self, op: &Op, frame: &mut Frame, world: WorldId) -> NodeId {
        match op {
            Op::Constant(number) => self.number(*number),
            Op::Value(id) => self.rule(*id, world, vec![]),
            Op::Symbol(index) => self.symbol(*index, frame),
            Op::Field { record, index } | Op::FieldGiven { record, index } => {
                let record = self.symbol(*record, frame);
                let field = self.graph.add(Node::Field(record, *index));
                if matches!(op, Op::Field { .. }) { field } else { self.graph.unary(Unary::IsGiven, field) }
            }
            Op::Given(id) => self.given(*id, world),
            Op::Call(id, arguments) => {
                let arguments = self.all(arguments, frame, world);
                self.rule(*id, world, arguments)
            }
            Op::Unary(function, operand) => {
                let operand = self.expr(operand, frame, world);
                self.graph.unary(Unary::Function(*function), operand)
            }
            Op::Arithmetic(operation, operands) => {
                let operands = self.all(operands, frame, world);
                operands[1..].iter().fold(operands[0], |left, right| self.arithmetic(*operation, left, *right))
            }
            Op::Compare(first, rest) => {
                let mut left = self.expr(first, frame, world);
                let link = |(comparison, right): &(Comparison, Expr)| {
                    let right = self.expr(right, frame, world);
                    self.graph.binary(Binary::Compare(*comparison), std::mem::replace(&mut left, right), right)
                };
                let links = rest.iter().map(link).collect();
                self.graph.logic(false, links)
            }
            Op::Among(subject, options) => {
                let (subject, options) = (self.expr(subject, frame, world), self.all(options, frame, world));
                let equals = |option| self.graph.binary(Binary::Compare(Comparison::Equal), subject, option);
                let options = options.into_iter().map(equals).collect();
                self.graph.logic(true, options)
            }
            Op::Logic { decided_by, operands } => {
                let operands = self.all(operands, frame, world);
                self.graph.logic(*decided_by, operands)
            }
            Op::Cases(written) => {
                let (mut arms, always, otherwise) = (vec![], self.number(1.0), self.fault(OUT_OF_SCOPE));
                for arm in written {
                    let test = arm.test.as_ref().map_or(always, |test| self.expr(test, frame, world));
                    if self.graph.value_of(test).is_none_or(|test| test.outcome() != Ok(0.0)) {
                        arms.push((test, self.expr(&arm.value, frame, world)));
                    }
                }
                self.graph.cases(arms, otherwise)
            }
            Op::Stop { fails, .. } => self.fault(if *fails { FAILURE } else { OUT_OF_SCOPE }),
            Op::With { id, values, inner } => {
                let values = self.all(values, frame, world);
                let targets = self.model.reevaluations[*id].targets.iter().zip(values);
                let imposed =
                    targets.flat_map(|(targets, value)| targets.iter().map(move |target| (*target, value))).collect();
                self.worlds.push(World { outer: world, reevaluation: *id, imposed });
                self.expr(inner, frame, self.worlds.len())
            }
            Op::Passes(checks) => {
                let passes = |check: &RuleId| {
                    let judged = self.rule(*check, world, vec![]);
                    self.graph.unary(Unary::Passes, judged)
                };
                let checks = checks.iter().map(passes).collect();
                self.graph.logic(false, checks)
            }
            Op::Aggregate { .. } | Op::Fold { .. } | Op::Solve(_) => self.repeated(op, frame, world),
        }
    }

    fn arithmetic(&mut self, operation: Arithmetic, left: NodeId, right: NodeId) -> NodeId {
        let is_square = operation == Arithmetic::Power
            && self.graph.value_of(right).is_some_and(|r| r.bits() == Register::plain(2.0).bits());
        let (operation, right) = if is_square { (Arithmetic::Multiply, left) } else { (operation, right) };
        self.graph.binary(Binary::Arithmetic(operation), left, right)
    }

    fn given(&mut self, id: RuleId, world: WorldId) -> NodeId {
        let (no, yes) = (self.number(0.0), self.number(1.0));
        match self.model.rules[id].input {
            _ if self.imposed(id, world).is_some() => yes,
            None => no,
            Some(input) if self.graph.known[input] == Known::Absent => no,
            Some(input) if self.graph.known[input] == Known::OfRow => yes,
            Some(input) => {
                let (input, read) = (self.graph.add(Node::Input(input)), self.read(id, yes));
                let is_given = self.graph.unary(Unary::IsGiven, input);
                self.graph.cases(vec![(is_given, read)], no)
            }
        }
    }

    fn variable(&mut self, id: LoopId, symbol: usize, frame: &mut Frame) -> NodeId {
        *frame.symbols[symbol].insert(self.graph.add(Node::Variable(id, symbol)))
    }

    fn each(&mut self, id: LoopId, each: &Each, frame: &mut Frame, world: WorldId) -> graph::Each<NodeId> {
        let (source, last) =
            (self.expr(&each.source, frame, world), each.last.as_ref().map(|last| self.expr(last, frame, world)));
        graph::Each { variable: self.variable(id, each.symbol, frame), source, last }
    }

    fn repeated(&mut self, op: &Op, frame: &mut Frame, world: WorldId) -> NodeId {
        let id = self.graph.loops.len();
        self.graph.loops.push(None);
        self.graph.loops[id] = match op {
            Op::Aggregate { kind, each, term, filter } => {
                let (each, one) = (self.each(id, each, frame, world), self.number(1.0));
                let filter = filter.as_ref().map_or(one, |filter| self.expr(filter, frame, world));
                let term = if *kind == Aggregate::Count { one } else { self.expr(term, frame, world) };
                Some(Loop::Aggregate { kind: *kind, each, filter, term })
            }
            Op::Fold { each, states, giving } => {
                let each = self.each(id, each, frame, world);
                let starts: Vec<_> = states
                    .iter()
                    .map(|s| (self.expr(&s.first, frame, world), self.variable(id, s.symbol, frame)))
                    .collect();
                let states = states
                    .iter()
                    .zip(starts)
                    .map(|(s, (first, variable))| [variable, first, self.expr(&s.next, frame, world)]);
                Some(Loop::Fold { each, states: states.collect(), giving: self.expr(giving, frame, world) })
            }
            Op::Solve(solve) => {
                let unknown = self.variable(id, solve.unknown, frame);
                let [from, to, probe] =
                    [&solve.from, &solve.to, &solve.probe].map(|part| self.expr(part, frame, world));
                Some(Loop::Solve { unknown, from, to, probe, is_equation: solve.probe.ty != Type::Flag })
            }
            _ => None,
        };
        self.graph.add(Node::Loop(id))
    }
}
