//! The two interpreters agree bit for bit: on every bundled example, and on seeded changes to its inputs.

use super::lanes::{Lanes, MOST_LANES, each_of};
use super::outcomes::Outcomes;
use super::register::ACTIONS;
use super::{Known, Machine, Program, Severity};
use crate::audit::examples;
use crate::check::Binder;
use crate::eval::{Evaluation, Finding, Inputs};
use crate::model::{Accepts, Model, RuleId, Rulesets};
use crate::text::yaml::Text;
use proptest::prelude::{Rng, RngExt};
use proptest::test_runner::{RngAlgorithm, TestRng};
use rayon::prelude::*;
use std::sync::Arc;

const CHANGED_MEMBERS: usize = 12;
/// The rows of each member's batches. The first few members also get a full one.
const BATCHES: [usize; 2] = [9, 3];

/// A value's bits or its fault, or how a check came out; and the actions that entered it.
#[derive(Debug, PartialEq)]
enum Seen {
    Value(Result<(u64, u64), u8>),
    Check(Severity, u64),
}

fn traced(evaluation: &mut Evaluation, id: RuleId) -> Seen {
    if !evaluation.model.rules[id].item().form.is_requirement() {
        let outcome = evaluation.value(id);
        return Seen::Value(outcome.map(|value| (value.number.to_bits(), value.actions)).map_err(|fault| fault.rank()));
    }
    let judgement = evaluation.judge(id);
    let severity = match &judgement.finding {
        Finding::NotApplicable => Severity::NotApplicable,
        Finding::Pass => Severity::Pass(judgement.utilisation),
        Finding::Unknown(fault) => Severity::Unknown(fault.rank()),
        Finding::Fail(_) => Severity::Fail(judgement.utilisation),
    };
    Seen::Check(severity, judgement.actions)
}

/// What a tally takes from a check is what its rows show one by one.
fn assert_summaries(outcomes: &Outcomes, rows: &[Seen]) {
    let (mut worst, mut entered) = ((Severity::NotApplicable, 0), vec![0; rows.len()]);
    outcomes.entered(|lanes, actions| each_of(lanes).for_each(|lane| entered[lane] |= actions));
    for (lane, row) in rows.iter().enumerate() {
        let Seen::Check(severity, actions) = *row else { return };
        worst = if severity > worst.0 { (severity, 0) } else { worst };
        worst.1 |= Lanes::from(severity == worst.0) << lane;
        let has_stopped = matches!(severity, Severity::Unknown(_) | Severity::Fail(None));
        assert_eq!(entered[lane], if has_stopped { u64::MAX } else { actions });
    }
    assert_eq!(outcomes.worst(), worst);
}

/// Each goal is first asked for some of the rows only, so that cells are filled in several goes.
fn assert_agreement(model: &Model, goals: &[RuleId], machine: &mut Machine, rows: &[Inputs], random: &mut impl Rng) {
    let all = Lanes::MAX >> (MOST_LANES - rows.len());
    for goal in 0..goals.len() {
        let some = all & random.random::<Lanes>() & random.random::<Lanes>();
        if some != 0 && random.random_bool(0.1) {
            machine.goal(goal, some);
        }
    }
    let mut evaluations: Vec<Evaluation> = rows.iter().map(|row| Evaluation::new(model, row)).collect();
    for (goal, &id) in goals.iter().enumerate() {
        let expected: Vec<Seen> = evaluations.iter_mut().map(|evaluation| traced(evaluation, id)).collect();
        let outcomes = machine.goal(goal, all);
        for (lane, register) in outcomes.values().flat_map(|(lanes, value)| each_of(lanes).map(move |at| (at, value))) {
            let actions = register.flags & ACTIONS;
            let seen = match expected[lane] {
                Seen::Value(_) => Seen::Value(register.outcome().map(|number| (number.to_bits(), actions))),
                Seen::Check(..) => Seen::Check(register.severity(), actions),
            };
            let (name, row) = (&model.rules[id].name, &rows[lane]);
            assert_eq!(seen, expected[lane], "{name} of {} under {} with {row:?}", model.kind, model.ruleset.id);
        }
        assert_summaries(&outcomes, &expected);
    }
}

/// Some inputs are dropped, zeroed, turned round or scaled, with no regard for their ranges.
fn changed(model: &Model, inputs: &Inputs, is_open: impl Fn(usize) -> bool, random: &mut impl Rng) -> Inputs {
    let mut inputs = inputs.clone();
    for (id, (value, input)) in inputs.values.iter_mut().zip(model.inputs.values()).enumerate() {
        *value = match (&input.accepts, random.random_range(0..20)) {
            _ if !is_open(id) => continue,
            (Accepts::Quantity(unit), 0..12) if input.action != 0 => {
                Some(unit.to_base(random.random_range(-40.0..200.0f64).max(0.0)))
            }
            (_, 0) if input.action == 0 => None,
            (Accepts::Flag, 1..6) => Some(random.random_range(0..2).into()),
            (Accepts::Choice { words, .. }, 1..4) => model.word(&words[random.random_range(0..words.len())]),
            (Accepts::Quantity(_) | Accepts::Number, 1) => {
                value.map(|number| number * f64::from(random.random_range(-1..1)))
            }
            (Accepts::Quantity(_) | Accepts::Number, 2..10) => {
                value.map(|number| number * random.random_range(0.5..2.0))
            }
            _ => continue,
        };
    }
    inputs
}

fn compare_interpreters(rulesets: &Rulesets, model: &Arc<Model>, full_batches: usize) -> usize {
    let read = |layer: &crate::ruleset::Layer| examples::read(&layer.folder, &model.kind).unwrap();
    let (binder, own) = (Binder::new(model, rulesets), read(model.ruleset.top()).len());
    let examples: Vec<_> = model.ruleset.layers.iter().rev().flat_map(read).collect();
    let bound = examples.iter().filter_map(|example| binder.bind(&example.element, &[]).ok());
    let samples: Vec<Inputs> = bound.map(|subject| subject.inputs).collect();
    let goals: Vec<RuleId> =
        model.checks.iter().chain(&model.assumptions).chain(model.values.values()).copied().collect();

    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let program = Program::compile(model, &vec![Known::OfMember; model.inputs.len()], &goals).unwrap();
    let mut machine = Machine::new(&program);
    for inputs in samples.iter().take(own) {
        machine.start_member(inputs);
        assert_agreement(model, &goals, &mut machine, std::slice::from_ref(inputs), &mut random);
    }

    let actions =
        model.inputs.values().enumerate().filter(|(_, input)| input.action != 0 && input.accepts.unit().is_some());
    let varying: Vec<usize> = actions.map(|(id, _)| id).collect();
    let count = if samples.is_empty() { 0 } else { CHANGED_MEMBERS.max(own) };
    let mut member = |_| changed(model, &samples[random.random_range(0..samples.len())], |_| true, &mut random);
    let members: Vec<Inputs> = (0..count).map(&mut member).collect();
    let mut full = std::iter::repeat_n(MOST_LANES, full_batches);
    for members in members.chunks(CHANGED_MEMBERS / 2) {
        let known = |id: usize| match () {
            _ if varying.contains(&id) => Known::OfRow,
            _ if members.iter().any(|member| member.values[id].is_some()) => Known::OfMember,
            _ => Known::Absent,
        };
        let program = Program::compile(model, &(0..model.inputs.len()).map(known).collect::<Vec<_>>(), &goals).unwrap();
        let mut machine = Machine::new(&program);
        for member in members {
            machine.start_member(member);
            for size in BATCHES.into_iter().chain(full.next()).map(|size| if varying.is_empty() { 1 } else { size }) {
                let row = |_| changed(model, member, |id| varying.contains(&id), &mut random);
                let mut rows: Vec<Inputs> = (0..size).map(row).collect();
                machine.start_batch(size);
                for &id in &varying {
                    let numbers: Vec<f64> = rows.iter_mut().map(|row| *row.values[id].get_or_insert(0.0)).collect();
                    machine.feed(id, &numbers);
                }
                assert_agreement(model, &goals, &mut machine, &rows, &mut random);
            }
        }
    }
    members.len()
}

#[test]
fn the_bytecode_agrees_with_the_tracing_interpreter_on_every_kind() {
    let rulesets = Rulesets::bundled();
    let models = |id: &String| rulesets.all_models(&rulesets.load(&Text::new(id, "")).unwrap()).unwrap();
    let models: Vec<Arc<Model>> = rulesets.ids().iter().flat_map(models).collect();
    let members: Vec<usize> = models.par_iter().map(|model| compare_interpreters(&rulesets, model, 2)).collect();
    assert!(members.len() > 100 && members.iter().all(|count| *count > 0));
}

#[test]
fn it_agrees_where_the_rows_of_a_batch_part_ways_in_every_construct() {
    let rulesets = Rulesets::bundled().with_folder(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/rules")).unwrap();
    let model = rulesets.model(&rulesets.load(&Text::new("diverging@1", "")).unwrap(), "member").unwrap();
    assert_eq!(compare_interpreters(&rulesets, &model, CHANGED_MEMBERS), CHANGED_MEMBERS);
}
