//! Checks elements against a table of forces: every station of every case or combination.

mod actions;
pub(crate) mod combinations;
mod conclusion;
mod diagram;
mod feeds;
mod stream;
mod tally;

use super::assessment::refuse_steps;
use super::{Plan, Subject};
use crate::diagnostic::{Diagnostic, Faults, Result};
use crate::eval::bytecode::{Known, Machine, Program};
use crate::model::{Model, RuleId};
use crate::project::Forces;
use crate::project::forces::{ForceReader, ForceRow, Rows};
use crate::syntax::Sight;
use actions::Actions;
use combinations::{Combined, combine};
use diagram::{Characteristic, Diagrams};
use feeds::{Feed, Force};
use indexmap::IndexMap;
use std::sync::Arc;
use tally::{Pass, Tally};

/// Stations that are gathered before they are checked.
const GATHERED: usize = 2048;
/// A trial that fails mostly does so at once.
const GATHERED_FIRST_IN_TRIAL: usize = 8;

pub(crate) struct Loading<'p> {
    plan: &'p Plan<'p>,
    reader: ForceReader<'p>,
    forces: Vec<Force>,
    /// In the order of the plan's models.
    kinds: Vec<KindLoading>,
}

/// How the forces reach one kind.
struct KindLoading {
    model: Arc<Model>,
    feeds: Vec<Feed>,
    program: Program,
    /// The checks, the assumptions, and from `first_range` on the ranges of the actions.
    goals: Vec<RuleId>,
    first_range: usize,
    /// The values that the kind always yields. The program has them after the goals.
    yielded: Vec<RuleId>,
    sights: Vec<Sight>,
    /// With load cases: their combinations, and the model that made them if the code has one.
    combined: Option<Arc<(Combined, Option<Arc<Model>>)>>,
}

/// What a thread keeps between members.
#[derive(Default)]
pub(crate) struct Bench<'p> {
    /// By kind.
    machines: Vec<Option<Machine<'p>>>,
    diagrams: Diagrams<'p>,
    actions: Actions,
}

impl<'p> Loading<'p> {
    pub fn new(plan: &'p Plan<'p>, table: &'p Forces) -> Result<Loading<'p>> {
        let (project, models) = (plan.project, plan.models.values().collect::<Vec<_>>());
        let (forces, measures) = feeds::columns(table, &models, &plan.rulesets[0].common)?;
        let mut by_combiner = IndexMap::new();
        let mut kinds = vec![];
        for model in models {
            let feeds = feeds::feeds(model, &forces, !project.load_cases.is_empty())?;
            let mut combined = None;
            if !project.load_cases.is_empty() && !feeds.is_empty() {
                let combiner = plan.known.combiner(&model.ruleset)?;
                let key = combiner.as_ref().map_or(&model.ruleset.id, |combiner| &combiner.ruleset.id).clone();
                if !by_combiner.contains_key(&key) {
                    let made = combiner.as_ref().map(|combiner| combine(project, combiner, plan.known)).transpose()?;
                    by_combiner.insert(key.clone(), Arc::new((made.unwrap_or_default(), combiner)));
                }
                combined = by_combiner.get(&key).cloned();
            }
            kinds.push(KindLoading::new(plan, model, feeds, combined)?);
        }
        let members = plan.subjects.iter().map(|subject| subject.element.id.text.as_str());
        Ok(Loading { plan, reader: table.reader(members, measures, &project.load_cases)?, forces, kinds })
    }

    fn kind_index(&self, subject: &Subject) -> usize {
        self.plan.models.get_index_of(&subject.model.kind).unwrap_or(0)
    }

    fn kind(&self, subject: &Subject) -> &KindLoading {
        &self.kinds[self.kind_index(subject)]
    }

    /// Adds the rows of whole cases, sorted, to the member's tally. With `may_give_up` it stops once one fails.
    fn run<'s>(
        &'s self,
        subject: &Subject,
        rows: &[ForceRow],
        all: &Rows,
        tally: &mut Option<Tally>,
        bench: &mut Bench<'s>,
        may_give_up: bool,
    ) -> Result<()> {
        let (kind, columns) = (self.kind(subject), self.forces.len());
        if tally.is_none() {
            refuse_own_actions(subject, kind)?;
        }
        let tally = tally.get_or_insert_with(|| Tally::new(kind, columns));
        let Bench { machines, diagrams, actions } = bench;
        machines.resize_with(self.kinds.len(), || None);
        let machine = machines[self.kind_index(subject)].get_or_insert_with(|| Machine::new(&kind.program));
        machine.start_member(&subject.inputs);
        diagrams.columns = columns;
        let by_name = |a: u32, b: u32| all.cases[a as usize].cmp(&all.cases[b as usize]);
        let order: &dyn Fn(u32, u32) -> _ =
            if kind.combined.is_some() { &|a: u32, b: u32| a.cmp(&b) } else { &by_name };
        let mut pass = Pass { kind, machine, tally, order, actions };
        let mut run_all = |add_next: &mut dyn FnMut(&mut Diagrams<'s>) -> Option<()>| {
            let mut enough = if may_give_up { GATHERED_FIRST_IN_TRIAL } else { GATHERED };
            while !(pass.machine.steps.are_spent || may_give_up && pass.tally.fails(kind)) {
                diagrams.clear();
                while diagrams.stations.len() < enough && add_next(diagrams).is_some() {}
                if diagrams.each.is_empty() {
                    break;
                }
                pass.run(diagrams);
                enough = GATHERED;
            }
        };
        if let Some(combined) = &kind.combined {
            let (mut characteristic, wants_lasting) =
                (Characteristic::new(rows, all, columns), kind.feeds.iter().any(|feed| feed.is_lasting));
            // The last combinations hold the most cases, so a trial fails soonest there.
            let combinations = combined.0.combinations.iter().enumerate().rev();
            let mut taken = combinations.filter(|(_, combination)| kind.takes(&combination.situation));
            run_all(&mut |diagrams| {
                taken.next().map(|(index, next)| characteristic.combine(index as u32, next, wants_lasting, diagrams))
            });
            pass.tally.needs.append(&mut characteristic.needs);
        } else {
            let mut cases = rows.chunk_by(|a, b| a.case == b.case);
            run_all(&mut |diagrams| cases.next().map(|rows| diagrams.add_case(rows, all)));
        }
        pass.finish();
        if machine.steps.are_spent { Err(refuse_steps(subject).into()) } else { Ok(()) }
    }
}

impl KindLoading {
    fn new(
        plan: &Plan,
        model: &Arc<Model>,
        feeds: Vec<Feed>,
        combined: Option<Arc<(Combined, Option<Arc<Model>>)>>,
    ) -> Result<KindLoading> {
        let ranges = model
            .inputs
            .values()
            .filter(|input| input.action != 0)
            .flat_map(|input| &input.ranges)
            .map(|(range, _)| range);
        let goals: Vec<RuleId> = model.checks.iter().chain(&model.assumptions).chain(ranges).copied().collect();
        let first_range = model.checks.len() + model.assumptions.len();
        let is_assumption = |goal: usize| (model.checks.len()..first_range).contains(&goal);
        let sight =
            |goal: usize| if is_assumption(goal) { Sight::Both } else { model.rules[goals[goal]].item().lines.sight };
        let sights: Vec<Sight> = (0..goals.len()).map(sight).collect();
        let subjects = || plan.subjects.iter().filter(|subject| subject.model.kind == model.kind);
        // `size` may put another entry's inputs in place of any that a catalogue fills.
        let filled: Vec<_> = model
            .catalogues
            .iter()
            .flat_map(|catalogue| catalogue.filled_inputs().chain([catalogue.designation]))
            .collect();
        let known = |input: usize| match () {
            _ if feeds.iter().any(|feed| feed.input == input) => Known::OfRow,
            _ if filled.contains(&input) || subjects().any(|subject| subject.inputs.values[input].is_some()) => {
                Known::OfMember
            }
            _ => Known::Absent,
        };
        let yielded: Vec<RuleId> = model.results.iter().filter(|(_, when)| when.is_none()).map(|(id, _)| *id).collect();
        let known: Vec<Known> = (0..model.inputs.len()).map(known).collect();
        let program = Program::compile(model, &known, &[&goals[..], &yielded].concat())?;
        Ok(KindLoading { model: model.clone(), feeds, program, goals, first_range, yielded, sights, combined })
    }

    fn takes(&self, situation: &Option<Arc<str>>) -> bool {
        self.feeds.iter().any(|feed| feed.situation == *situation)
    }
}

fn refuse_own_actions(subject: &Subject, kind: &KindLoading) -> Result<()> {
    let refusal = |feed: &Feed| {
        let (entry, _) = subject.sources[feed.input]?;
        let message = format!("`{}` is given here, and by the force table too", kind.model.input_name(feed.input));
        Some(Err::<(), _>(
            Diagnostic::error(message).at(&entry.value.place).within(format!("element {}", subject.element.id.text)),
        ))
    };
    Faults::collect(kind.feeds.iter().filter_map(refusal)).map(drop)
}
