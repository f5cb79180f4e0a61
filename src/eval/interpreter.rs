//! Values on demand, each once, along the branch taken.

use super::fault::{Stop, all, both};
use super::trace::Mark;
use super::*;
use crate::diagnostic::Span;
use crate::model::{Arithmetic, Arm, Body, Expr, Limit, Model, Op, Rule, RuleId, Table};
use crate::syntax::print::joined;
use crate::units::Comparison;
use std::collections::HashSet;

#[derive(Clone)]
pub(super) struct Known {
    pub outcome: Outcome,
    pub step: Option<StepId>,
    /// Fixed by a `with`.
    pub is_imposed: bool,
}

impl From<Outcome> for Known {
    fn from(outcome: Outcome) -> Known {
        Known { outcome, step: None, is_imposed: false }
    }
}

/// The rule at hand, and where its symbols start.
#[derive(Clone, Copy, Default)]
pub(super) struct Frame {
    pub rule: RuleId,
    pub base: usize,
    is_traced: bool,
}

pub(crate) struct Evaluation<'m> {
    pub model: &'m Model,
    pub inputs: &'m Inputs,
    /// By rule: whether it was evaluated, or asked about with `given`.
    pub read: Vec<bool>,
    pub trace: Option<Trace<'m>>,
    /// The definitions, arms and rows that were reached.
    pub reached: Option<HashSet<Span>>,
    pub(super) values: Vec<Option<Known>>,
    pub(super) symbols: Vec<Option<Known>>,
    pub(super) frame: Frame,
    pub(super) steps_left: usize,
}

impl<'m> Evaluation<'m> {
    pub fn new(model: &'m Model, inputs: &'m Inputs) -> Evaluation<'m> {
        let (read, values) = (vec![false; model.rules.len()], vec![None; model.rules.len()]);
        let (trace, reached, symbols, frame) = Default::default();
        Evaluation { model, inputs, read, trace, reached, values, symbols, frame, steps_left: MOST_STEPS }
    }

    pub fn traced(self) -> Evaluation<'m> {
        Evaluation { trace: Some(Trace::default()), ..self }
    }

    /// With values that the bytecode has computed for the same inputs.
    pub fn knowing(mut self, values: &[(RuleId, Value)]) -> Evaluation<'m> {
        values.iter().for_each(|(id, value)| self.values[*id] = Some(Ok(*value).into()));
        self
    }

    pub fn is_exhausted(&self) -> bool {
        self.steps_left == 0
    }

    pub fn value(&mut self, id: RuleId) -> Outcome {
        self.value_and_step(id).0
    }

    pub fn value_and_step(&mut self, id: RuleId) -> (Outcome, Option<StepId>) {
        if self.values[id].is_none() {
            self.values[id] = Some(self.first_value(id));
        }
        let known = self.values[id].clone().expect("it was just computed");
        self.read[id] |= !known.is_imposed;
        self.note_read(known.step);
        (known.outcome, known.step)
    }

    fn first_value(&mut self, id: RuleId) -> Known {
        let rule = &self.model.rules[id];
        let actions = rule.input.map_or(0, |input| self.model.inputs[input].action);
        let is_recorded = self.trace.as_ref().is_some_and(|trace| !trace.is_fleeting);
        match rule.input.and_then(|input| self.inputs.values[input]) {
            Some(number) => self.step(id, None, Origin::Given, is_recorded, |_| Ok(Value { number, actions })),
            None => self.in_frame(id, vec![], is_recorded, |this| match this.body(rule) {
                // What a default lacks is mended by giving the input itself.
                Err(fault) if rule.is_input() && matches!(*fault, Fault::Missing(_)) => Err(this.missing(rule)),
                outcome => outcome.map(|value| Value { actions: value.actions | actions, ..value }),
            }),
        }
    }

    fn note_read(&mut self, step: Option<StepId>) {
        if let (Some(trace), Some(step)) = (&mut self.trace, step) {
            trace.read(step);
        }
    }

    pub(super) fn reach(&mut self, span: &Span) {
        if let Some(reached) = self.reached.as_mut().filter(|reached| !reached.contains(span)) {
            reached.insert(span.clone());
        }
    }

    pub(super) fn is_recording(&self) -> bool {
        self.trace.as_ref().is_some_and(|trace| !trace.is_looping)
    }

    pub(super) fn step(
        &mut self,
        rule: RuleId,
        symbol: Option<usize>,
        origin: Origin,
        is_recorded: bool,
        compute: impl FnOnce(&mut Self) -> Outcome,
    ) -> Known {
        let Some(trace) = self.trace.as_mut().filter(|_| is_recorded) else { return compute(self).into() };
        let (id, is_changed, was_looping) =
            (trace.steps.len(), trace.is_changed, std::mem::take(&mut trace.is_looping));
        let (arguments, marks, lookup, reads) = Default::default();
        trace.steps.push(Step {
            rule,
            symbol,
            origin,
            is_changed,
            arguments,
            outcome: Ok(Value::plain(0.0)),
            marks,
            lookup,
            reads,
        });
        trace.open.push(id);
        let outcome = compute(self);
        if let Some(trace) = &mut self.trace {
            trace.open.pop();
            trace.is_looping = was_looping;
            trace.steps[id].outcome = outcome.clone();
        }
        Known { outcome, step: Some(id), is_imposed: false }
    }

    /// Evaluates within a rule, as one step.
    pub(super) fn in_frame(
        &mut self,
        id: RuleId,
        arguments: Vec<Outcome>,
        is_traced: bool,
        compute: impl FnOnce(&mut Self) -> Outcome,
    ) -> Known {
        let rule = &self.model.rules[id];
        self.read[id] = true;
        self.reach(&rule.item().name.span);
        let base = self.symbols.len();
        let outer = std::mem::replace(&mut self.frame, Frame { rule: id, base, is_traced });
        let known = self.step(id, None, Origin::Computed, is_traced, |this| {
            if let Some(step) = this.trace.as_mut().filter(|_| is_traced).and_then(Trace::current) {
                step.arguments.clone_from(&arguments);
            }
            this.symbols.extend(arguments.into_iter().map(|argument| Some(argument.into())));
            this.symbols.resize(base + rule.symbols.len(), None);
            stacker::maybe_grow(1 << 20, 8 << 20, || compute(this))
        });
        self.symbols.truncate(base);
        self.frame = outer;
        known
    }

    fn missing(&self, rule: &Rule) -> Arc<Fault> {
        Arc::new(Fault::Missing(vec![
            rule.input.map_or(rule.name.as_str(), |input| self.model.input_name(input)).to_owned(),
        ]))
    }

    pub(super) fn stop(&self, kind: fn(Stop) -> Fault, reason: impl Into<String>) -> Arc<Fault> {
        Arc::new(kind(Stop { rule: self.frame.rule, reason: reason.into() }))
    }

    fn body(&mut self, rule: &'m Rule) -> Outcome {
        let within = self.within_limits(&rule.limits);
        if within.as_ref().is_err_and(|fault| !matches!(**fault, Fault::Missing(_))) {
            return within;
        }
        let outcome = match &rule.body {
            Body::Formula(formula) => self.expr(formula),
            Body::Table(table) => self.look_up(rule, table),
            _ if rule.is_input() => Err(self.missing(rule)),
            _ => Err(self.stop(Fault::OutOfScope, "the code leaves it to a national annex, and none has set it")),
        };
        match (within, outcome) {
            (Ok(_), outcome) => outcome,
            (Err(first), Err(more)) if matches!(*more, Fault::Missing(_)) => Err(Fault::merge(first, more)),
            (unknown, _) => unknown,
        }
    }

    pub(super) fn within_limits(&mut self, limits: &'m [Limit]) -> Outcome {
        let mut broken = None;
        let within = decided(
            false,
            limits.iter().map(|limit| {
                broken = Some(limit);
                self.expr(&limit.condition)
            }),
        )?;
        let Some(Limit { condition, reason }) = broken.filter(|_| !within.is_true()) else { return Ok(within) };
        let limit = format!("valid only if {}", self.with_figures(condition));
        Err(self.stop(Fault::OutOfScope, reason.as_ref().map_or(limit.clone(), |reason| format!("{reason} ({limit})"))))
    }

    /// A condition as written, and the figures that are known of its names.
    pub fn with_figures(&self, condition: &Expr) -> String {
        let (mut pending, mut figures) = (vec![condition], vec![]);
        while let Some(part) = pending.pop() {
            pending.extend(part.operands().into_iter().rev());
            let (known, unit) = match part.op {
                Op::Value(id) => (self.values[id].as_ref(), &self.model.rules[id].unit),
                Op::Symbol(at) if self.frame.base + at < self.symbols.len() => {
                    (self.symbols[self.frame.base + at].as_ref(), &self.model.rules[self.frame.rule].symbols[at].unit)
                }
                _ => continue,
            };
            if let Some(Known { outcome: Ok(value), .. }) = known {
                let figure = format!("{} is {}", part.span.text(), self.model.shown(value.number, &part.ty, unit));
                if !figures.contains(&figure) {
                    figures.push(figure);
                }
            }
        }
        let text = condition.span.text().split_whitespace().collect::<Vec<_>>().join(" ");
        if figures.is_empty() { text } else { format!("{text}; {}", figures.join(", ")) }
    }

    fn look_up(&mut self, rule: &'m Rule, table: &'m Table) -> Outcome {
        let keys = all((0..rule.item().parameters.len()).map(|key| self.symbol(key)))?;
        let actions = table.interpolated.iter().fold(0, |actions, key| actions | keys[*key].actions);
        let keys: Vec<f64> = keys.iter().map(|key| key.number).collect();
        let lookup = table.find(&keys);
        let value = lookup.as_ref().and_then(|lookup| lookup.value(&keys));
        if self.reached.is_some() {
            lookup.iter().flat_map(|lookup| lookup.rows()).for_each(|row| self.reach(&row.span));
        }
        if let Some(step) = self.trace.as_mut().filter(|_| self.frame.is_traced).and_then(Trace::current) {
            step.lookup = lookup;
        }
        value.map(|number| Value { number, actions }).ok_or_else(|| {
            let shown = |(key, value): (&crate::model::Symbol, &f64)| {
                format!("{} = {}", key.name, self.model.shown(*value, &key.ty, &key.unit))
            };
            self.stop(
                Fault::OutOfScope,
                format!("the table has no value for {}", joined(rule.symbols.iter().zip(&keys), shown)),
            )
        })
    }

    pub(super) fn symbol(&mut self, index: usize) -> Outcome {
        let Frame { rule, base, is_traced } = self.frame;
        if let (None, Some(formula)) = (&self.symbols[base + index], &self.model.rules[rule].symbols[index].formula) {
            let compute = |this: &mut Self| stacker::maybe_grow(1 << 20, 8 << 20, || this.expr(formula));
            self.symbols[base + index] = Some(self.step(rule, Some(index), Origin::Computed, is_traced, compute));
        }
        let known =
            self.symbols[base + index].clone().expect("a parameter or loop symbol is set before it is in sight");
        self.note_read(known.step);
        known.outcome
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Arc<Fault>> {
        self.steps_left = self.steps_left.saturating_sub(steps);
        if self.is_exhausted() { Err(self.stop(Fault::Error, "the calculation takes too many steps")) } else { Ok(()) }
    }

    #[inline]
    pub(super) fn expr(&mut self, expr: &'m Expr) -> Outcome {
        if self.steps_left > 1 && !self.is_recording() {
            self.steps_left -= 1;
            return self.operate(expr);
        }
        self.marked(expr)
    }

    fn marked(&mut self, expr: &'m Expr) -> Outcome {
        self.spend(1)?;
        let outcome = self.operate(expr);
        if let Some(step) = self.trace.as_mut().filter(|trace| !trace.is_looping).and_then(Trace::current) {
            step.marks.push(Mark { expr, outcome: outcome.clone() });
        }
        outcome
    }

    fn operate(&mut self, expr: &'m Expr) -> Outcome {
        match &expr.op {
            Op::Constant(number) => Ok(Value::plain(*number)),
            Op::Value(id) => self.value(*id),
            Op::Symbol(index) => self.symbol(*index),
            Op::Field { record, index } => self.field(*record, *index, expr),
            Op::FieldGiven { record, index } => {
                let record = self.symbol(*record)?;
                Ok(Value::plain(self.inputs.field(record.number, *index).is_some().into()))
            }
            Op::Given(id) => Ok(self.given(*id)),
            Op::Call(id, arguments) => self.call(*id, arguments),
            Op::Unary(function, operand) => {
                let operand = self.expr(operand)?;
                self.finite(Value { number: function.apply(operand.number), ..operand }, expr)
            }
            Op::Arithmetic(operation, operands) => {
                let first = self.expr(&operands[0]);
                operands[1..].iter().fold(first, |left, right| {
                    let (left, right) = both(left, self.expr(right))?;
                    self.combine(*operation, left, right, expr)
                })
            }
            Op::Compare(first, rest) => self.compare(first, rest),
            Op::Among(subject, options) => {
                let subject = self.expr(subject);
                decided(
                    true,
                    options.iter().map(|option| compared(subject.clone(), Comparison::Equal, self.expr(option))),
                )
            }
            Op::Logic { decided_by, operands } => {
                decided(*decided_by, operands.iter().map(|operand| self.expr(operand)))
            }
            Op::Cases(arms) => self.cases(arms),
            Op::Stop { fails, reason } => {
                Err(self.stop(if *fails { Fault::Failure } else { Fault::OutOfScope }, reason))
            }
            Op::Aggregate { kind, each, term, filter } => self.aggregate(*kind, each, term, filter.as_deref()),
            Op::Fold { each, states, giving } => self.fold(each, states, giving),
            Op::Solve(solve) => self.solve(solve),
            Op::With { id, values, inner } => self.reevaluate(*id, values, inner),
            Op::Passes(checks) => decided(false, checks.iter().map(|check| self.judge(*check).passes())),
        }
    }

    fn field(&mut self, record: usize, index: usize, expr: &Expr) -> Outcome {
        let record = self.symbol(record)?;
        let name = expr.span.text().rsplit('.').next().unwrap_or_default();
        let number = self.inputs.field(record.number, index);
        let lacking = || Arc::new(Fault::Missing(vec![format!("{name} in each entry of the list")]));
        number.map(|number| Value { number, ..record }).ok_or_else(lacking)
    }

    fn given(&mut self, id: RuleId) -> Value {
        let is_imposed = self.values[id].as_ref().is_some_and(|known| known.is_imposed);
        let is_given = self.model.rules[id].input.is_some_and(|input| self.inputs.values[input].is_some());
        self.read[id] |= is_given && !is_imposed;
        Value::plain((is_imposed || is_given).into())
    }

    /// An argument that is unknown matters only if the function reads it.
    fn call(&mut self, id: RuleId, arguments: &'m [Expr]) -> Outcome {
        let arguments = arguments.iter().map(|argument| self.expr(argument)).collect();
        self.apply(id, arguments)
    }

    pub fn apply(&mut self, id: RuleId, arguments: Vec<Outcome>) -> Outcome {
        let rule = &self.model.rules[id];
        let known = self.in_frame(id, arguments, self.is_recording(), |this| this.body(rule));
        self.note_read(known.step);
        known.outcome
    }

    pub(super) fn combine(&self, operation: Arithmetic, left: Value, right: Value, expr: &Expr) -> Outcome {
        let value = Value { number: operation.apply(left.number, right.number), actions: left.actions | right.actions };
        if operation == Arithmetic::Resist && value.number.is_nan() {
            return Err(self.stop(Fault::Failure, format!("a divisor is zero or less in {}", self.with_figures(expr))));
        }
        self.finite(value, expr)
    }

    fn finite(&self, value: Value, expr: &Expr) -> Outcome {
        match value.number.is_finite() {
            true => Ok(value),
            false => Err(self.stop(Fault::Error, format!("there is no finite value for {}", self.with_figures(expr)))),
        }
    }

    fn compare(&mut self, first: &'m Expr, rest: &'m [(Comparison, Expr)]) -> Outcome {
        let mut left = self.expr(first);
        let links = rest.iter().map(|(comparison, right)| {
            let right = self.expr(right);
            compared(std::mem::replace(&mut left, right.clone()), *comparison, right)
        });
        decided(false, links)
    }

    fn cases(&mut self, arms: &'m [Arm]) -> Outcome {
        for arm in arms {
            if arm.test.as_ref().map_or(Ok(true), |test| self.expr(test).map(Value::is_true))? {
                self.reach(&arm.span);
                return self.expr(&arm.value);
            }
        }
        let last = arms.last().and_then(|arm| arm.test.as_ref()).map(|test| self.with_figures(test));
        Err(self.stop(Fault::OutOfScope, format!("no case holds; the last is {}", last.unwrap_or_default())))
    }
}

fn compared(left: Outcome, comparison: Comparison, right: Outcome) -> Outcome {
    let (a, b) = both(left, right)?;
    Ok(Value { number: comparison.holds(a.number, b.number).into(), actions: a.actions | b.actions })
}

/// `or` if `decided_by` is true, else `and`. An operand that decides it does so even after one that is unknown.
pub(super) fn decided(decided_by: bool, operands: impl Iterator<Item = Outcome>) -> Outcome {
    let mut so_far = Ok(Value::plain((!decided_by).into()));
    for operand in operands {
        match &operand {
            Ok(value) if value.is_true() == decided_by => return operand,
            Err(fault) if matches!(**fault, Fault::Error(_)) => return operand,
            _ => so_far = both(so_far, operand).map(|(a, b)| Value { actions: a.actions | b.actions, ..a }),
        }
    }
    so_far
}
