//! Sums over lists, `fold`, `solve` and re-evaluation.

use super::fault::{all, both};
use super::interpreter::{Known, decided};
use super::*;
use crate::model::{Aggregate, Arithmetic, Each, Expr, Solve, State, Type};
use crate::units::same;
use std::hint::select_unpredictable;
use std::ops::ControlFlow::{self, Break, Continue};

/// Enough to narrow any sensible bracket to the last bit.
const BISECTIONS: usize = 64;

pub(super) fn whole_range(first: f64, last: f64) -> Option<std::ops::RangeInclusive<i64>> {
    [first, last].iter().all(|end| same(*end, end.round())).then(|| first.round() as i64..=last.round() as i64)
}

/// A search for the last value, coming from `near`, at which a probe has the sign that it has there.
#[derive(Clone, Copy)]
pub(super) struct Bisection {
    near: f64,
    far: f64,
    is_equation: bool,
    at_start: f64,
    probes: usize,
}

impl Bisection {
    /// The first probe is at `near`.
    pub fn new(near: f64, far: f64, is_equation: bool) -> Bisection {
        Bisection { near, far, is_equation, at_start: 0.0, probes: 0 }
    }

    fn middle(&self) -> f64 {
        self.near / 2.0 + self.far / 2.0
    }

    /// Takes the probe's value. Tells where to probe next, or the result, which is nothing if the sign never changes.
    #[inline]
    pub fn advance(&mut self, value: f64) -> ControlFlow<Option<f64>, f64> {
        let is_root = self.is_equation && value == 0.0;
        let is_as_at_start = ((value > 0.0) == (self.at_start > 0.0)) & ((value < 0.0) == (self.at_start < 0.0));
        self.probes += 1;
        match self.probes {
            1 if is_root => return Break(Some(self.near)),
            1 => {
                self.at_start = value;
                return Continue(self.far);
            }
            2 if is_as_at_start => return Break(None),
            2 => {}
            _ if is_root => return Break(Some(self.middle())),
            _ => {
                let middle = self.middle();
                *select_unpredictable(is_as_at_start, &mut self.near, &mut self.far) = middle;
            }
        }
        let middle = self.middle();
        let is_narrow = self.probes == 2 + BISECTIONS || middle == self.near || middle == self.far;
        if is_narrow { Break(Some(self.near)) } else { Continue(middle) }
    }
}

impl<'m> Evaluation<'m> {
    fn set(&mut self, symbol: usize, outcome: Outcome) {
        self.symbols[self.frame.base + symbol] = Some(outcome.into());
    }

    fn unrecorded<T>(&mut self, rounds: impl FnOnce(&mut Self) -> T) -> T {
        let was_looping = self.trace.as_mut().map(|trace| std::mem::replace(&mut trace.is_looping, true));
        let result = rounds(self);
        if let (Some(trace), Some(was_looping)) = (&mut self.trace, was_looping) {
            trace.is_looping = was_looping;
        }
        result
    }

    fn entries(&mut self, each: &'m Each) -> Result<Box<dyn Iterator<Item = Value> + 'm>, Arc<Fault>> {
        let source = self.expr(&each.source);
        let Some(last) = &each.last else {
            let list = source?;
            return Ok(Box::new(
                self.inputs.list(list.number).iter().map(move |number| Value { number: *number, ..list }),
            ));
        };
        let (first, last) = both(source, self.expr(last))?;
        let range = whole_range(first.number, last.number);
        let range = range.ok_or_else(|| self.stop(Fault::Error, "the ends of a range must be whole numbers"))?;
        self.spend(range.size_hint().0)?;
        Ok(Box::new(range.map(|number| Value::plain(number as f64))))
    }

    pub(super) fn aggregate(
        &mut self,
        kind: Aggregate,
        each: &'m Each,
        term: &'m Expr,
        filter: Option<&'m Expr>,
    ) -> Outcome {
        let entries = self.entries(each)?;
        self.unrecorded(|this| {
            let (mut total, operation) = match kind {
                Aggregate::Min => (None, Arithmetic::Min),
                Aggregate::Max => (None, Arithmetic::Max),
                _ => (Some(Ok(Value::plain((kind == Aggregate::All).into()))), Arithmetic::Add),
            };
            for entry in entries {
                this.set(each.symbol, Ok(entry));
                if !filter.map_or(Ok(true), |filter| this.expr(filter).map(Value::is_true))? {
                    continue;
                }
                let next = if kind == Aggregate::Count { Ok(Value::plain(1.0)) } else { this.expr(term) };
                this.spend(1)?;
                total = Some(match (total, kind) {
                    (None, _) => next,
                    (Some(total), Aggregate::All | Aggregate::Any) => {
                        decided(kind == Aggregate::Any, [total, next].into_iter())
                    }
                    (Some(total), _) => both(total, next).and_then(|(a, b)| this.combine(operation, a, b, term)),
                });
            }
            total.unwrap_or_else(|| {
                Err(this.stop(Fault::OutOfScope, "there is no entry to take the least or greatest of"))
            })
        })
    }

    pub(super) fn fold(&mut self, each: &'m Each, states: &'m [State], giving: &'m Expr) -> Outcome {
        let (firsts, entries) = (all(states.iter().map(|state| self.expr(&state.first))), self.entries(each));
        let (firsts, entries) = match (firsts, entries) {
            (Err(first), Err(second)) => return Err(Fault::merge(first, second)),
            (firsts, entries) => (firsts?, entries?),
        };
        states.iter().zip(firsts).for_each(|(state, first)| self.set(state.symbol, Ok(first)));
        self.unrecorded(|this| {
            for entry in entries {
                this.set(each.symbol, Ok(entry));
                for state in states {
                    let next = this.expr(&state.next)?;
                    this.set(state.symbol, Ok(next));
                }
            }
            this.expr(giving)
        })
    }

    pub(super) fn solve(&mut self, solve: &'m Solve) -> Outcome {
        let (from, to) = both(self.expr(&solve.from), self.expr(&solve.to))?;
        let is_equation = solve.probe.ty != Type::Flag;
        let mut actions = from.actions | to.actions;
        let mut probe = |this: &mut Self, at: f64| {
            this.set(solve.unknown, Ok(Value::plain(at)));
            let value = this.expr(&solve.probe)?;
            actions |= value.actions;
            Ok::<f64, Arc<Fault>>(value.number)
        };
        let (mut search, mut at) = (Bisection::new(from.number, to.number, is_equation), from.number);
        let root = self.unrecorded(|this| {
            loop {
                match search.advance(probe(this, at)?) {
                    Continue(next) => at = next,
                    Break(root) => return Ok::<_, Arc<Fault>>(root),
                }
            }
        })?;
        let unsolved = || format!("no solution lies between the ends for {}", solve.probe.span.text());
        let root = root.ok_or_else(|| self.stop(Fault::OutOfScope, unsolved()))?;
        // Once more at the root, so that the trace shows what it satisfies.
        if self.is_recording() {
            probe(self, root)?;
        }
        Ok(Value { number: root, actions })
    }

    pub(super) fn reevaluate(&mut self, id: usize, values: &'m [Expr], inner: &'m Expr) -> Outcome {
        let reevaluation = &self.model.reevaluations[id];
        self.spend(reevaluation.stale.len())?;
        let values: Vec<Outcome> = values.iter().map(|value| self.expr(value)).collect();
        let saved: Vec<Option<Known>> = reevaluation.stale.iter().map(|rule| self.values[*rule].clone()).collect();
        for rule in &reevaluation.stale {
            self.values[*rule].take_if(|known| !known.is_imposed);
        }
        let outer = self.trace.as_mut().map(|trace| {
            let outer = (trace.is_changed, trace.is_fleeting);
            (trace.is_changed, trace.is_fleeting) = (true, trace.is_fleeting || trace.is_looping);
            outer
        });
        for (targets, value) in reevaluation.targets.iter().zip(values) {
            for target in targets {
                let known = self.step(*target, None, Origin::Imposed, self.is_recording(), |_| value.clone());
                self.values[*target] = Some(Known { is_imposed: true, ..known });
            }
        }
        let outcome = self.expr(inner);
        if let (Some(trace), Some(outer)) = (&mut self.trace, outer) {
            (trace.is_changed, trace.is_fleeting) = outer;
        }
        reevaluation.stale.iter().zip(saved).for_each(|(rule, known)| self.values[*rule] = known);
        outcome
    }
}
