//! From an element's checks to its verdict.

use super::binding::{Subject, is_zero};
use super::reliance::{self, notable_reads};
use super::results::*;
use super::wording::{cited, describe, missing_names, named, needs_of, nothing_applies};
use crate::diagnostic::{Diagnostic, Result};
use crate::eval::{Evaluation, Fault, Finding, Judgement, MOST_STEPS, Outcome};
use crate::model::{InputId, Model, RuleId};
use crate::project::Project;
use crate::syntax::Form;

/// What either interpreter found of one element.
#[derive(Default)]
pub(super) struct Findings<'a> {
    /// The worst of each check.
    pub judgements: Vec<Judgement>,
    /// By check, if there is a force table.
    pub row_of: Option<&'a dyn Fn(usize) -> Governing>,
    /// By assumption.
    pub assumed: Vec<bool>,
    /// The notable rules that another evaluation read.
    pub read: Vec<RuleId>,
    /// The actions that entered a check.
    pub entered: u64,
    /// The table's forces that entered none.
    pub unchecked: Vec<String>,
    pub needs: Vec<String>,
    pub warnings: Vec<String>,
    /// The result is to leave out the checks that no summary names.
    pub is_brief: bool,
}

/// The row of a force table in which a check was at its worst.
#[derive(Default)]
pub(super) struct Governing {
    pub combination: Option<String>,
    pub station: Option<f64>,
    pub actions: Vec<(InputId, f64)>,
}

impl Findings<'_> {
    /// Under the element's own actions.
    pub fn of(evaluation: &mut Evaluation) -> Self {
        let model = evaluation.model;
        let judgements: Vec<Judgement> = model.checks.iter().map(|check| evaluation.judge(*check)).collect();
        let assumed =
            model.assumptions.iter().map(|id| evaluation.judge(*id).finding != Finding::NotApplicable).collect();
        // A check that stopped short has not shown which actions it takes.
        let taken = |judgement: &Judgement| match judgement.finding {
            Finding::Unknown(_) | Finding::Fail(Some(_)) => u64::MAX,
            _ => judgement.actions,
        };
        let entered = judgements.iter().fold(0, |entered, judgement| entered | taken(judgement));
        Findings { judgements, assumed, entered, ..Findings::default() }
    }
}

/// The result under the element's own actions.
pub(crate) fn assess(project: &Project, subject: &Subject, evaluation: &mut Evaluation) -> Result<ElementResult> {
    conclude(project, subject, Findings::of(evaluation), evaluation)
}

/// `evaluation` gives the values that the kind yields, and its defaults.
pub(super) fn conclude(
    project: &Project,
    subject: &Subject,
    findings: Findings,
    evaluation: &mut Evaluation,
) -> Result<ElementResult> {
    let (model, element) = (&*subject.model, subject.element);
    let is_confirmed = |id: &String| project.confirmed.contains(id) || element.confirmed.contains(id);
    let ratings: Vec<Rating> =
        model.checks.iter().zip(&findings.judgements).map(|(id, judged)| rating(model, *id, judged)).collect();
    let governing = governing(&ratings);
    let is_kept = |check: &usize| {
        let is_quiet = matches!(ratings[*check].verdict, CheckVerdict::Pass | CheckVerdict::NotApplicable);
        !(findings.is_brief && is_quiet) || governing == Some(*check)
    };
    let result_of = |check: usize| {
        let row = findings.row_of.filter(|_| ratings[check].verdict != CheckVerdict::NotApplicable).map(|of| of(check));
        check_result(model, model.checks[check], &ratings[check], row.unwrap_or_default(), &is_confirmed)
    };
    let kept: Vec<usize> = (0..ratings.len()).filter(is_kept).collect();
    let checks: Vec<CheckResult> = kept.iter().copied().map(result_of).collect();
    let results = results(model, evaluation);
    refuse_exhaustion(subject, evaluation)?;

    let only_yields = model.checks.iter().all(|check| model.rules[*check].item().form != Form::Check);
    let values: Vec<NamedValue> = results.iter().map(|(id, outcome)| named(model, *id, outcome)).collect();
    let yielded = results
        .iter()
        .filter(|_| only_yields)
        .map(|(_, outcome)| outcome.as_ref().map_or(u64::MAX, |value| value.actions));
    let mut unchecked =
        unchecked_actions(subject, yielded.fold(findings.entered, |entered, actions| entered | actions));
    unchecked.extend(findings.unchecked);

    let mut needs = findings.needs;
    needs.extend(needs_of(model, &checks, if only_yields { &values } else { &[] }));
    let is_excused = |action: &&String| project.ignored.iter().any(|ignored| ignored.text == **action);
    needs.extend(unchecked.iter().filter(|action| !is_excused(action)).map(|action| {
        format!("{action} enters no check of this code: check it by other means, and list it under `ignore:`")
    }));
    let has = |wanted: CheckVerdict| ratings.iter().any(|check| check.verdict == wanted);
    let verdict = match () {
        _ if has(CheckVerdict::Fail) => Verdict::Fail,
        _ if !needs.is_empty() => Verdict::Incomplete,
        _ if has(CheckVerdict::Pass) => Verdict::Pass,
        _ if only_yields && !values.is_empty() => Verdict::Computed,
        _ if only_yields && has(CheckVerdict::Manual) => Verdict::Pass,
        _ => {
            needs.push(nothing_applies(model));
            Verdict::Incomplete
        }
    };

    let mut read = [findings.read, notable_reads(evaluation)].concat();
    let idle = model
        .checks
        .iter()
        .zip(&ratings)
        .filter(|(_, check)| check.verdict == CheckVerdict::NotApplicable)
        .map(|(id, _)| id);
    let assumptions = || model.assumptions.iter().zip(&findings.assumed);
    let idle: Vec<&RuleId> = idle.chain(assumptions().filter(|(_, applies)| !**applies).map(|(id, _)| id)).collect();
    read.retain(|rule| !idle.contains(&rule));
    read.sort_unstable();
    read.dedup();
    let governing = kept.iter().position(|check| Some(*check) == governing).map(|at| &checks[at]);
    let assumptions = assumptions().filter(|(_, applies)| **applies).map(|(id, _)| &model.rules[*id]);
    let mut result = ElementResult {
        verdict,
        utilisation: governing.and_then(|check| check.utilisation),
        governing: governing.map(|check| check.id.clone()),
        combination: governing.and_then(|check| check.combination.clone()),
        station: governing.and_then(|check| check.station),
        values,
        needs,
        unchecked,
        warnings: findings.warnings.into_iter().chain(idle_settings(project)).collect(),
        unread: reliance::unread(subject, &read),
        assumptions: assumptions.map(|rule| cited(rule, &rule.item().title)).collect(),
        checks,
        ..ElementResult::unchecked(element, &model.ruleset.id)
    };
    let computed: Vec<RuleId> = read.iter().copied().filter(|rule| !subject.is_given(*rule)).collect();
    result.rely_on(model, &computed, &reliance::defaults_relied_on(subject, &computed, evaluation));
    Ok(result)
}

pub(super) fn refuse_steps(subject: &Subject) -> Diagnostic {
    let id = &subject.element.id;
    Diagnostic::error(format!("`{}` takes more than the limit of {MOST_STEPS} steps to evaluate", id.text))
        .at(&id.place)
}

pub(crate) fn refuse_exhaustion(subject: &Subject, evaluation: &Evaluation) -> Result<(), Diagnostic> {
    if evaluation.is_exhausted() { Err(refuse_steps(subject)) } else { Ok(()) }
}

fn results(model: &Model, evaluation: &mut Evaluation) -> Vec<(RuleId, Outcome)> {
    let shown = |(id, when): &(RuleId, Option<RuleId>)| match when.map(|when| evaluation.value(when)) {
        Some(Ok(applies)) if !applies.is_true() => None,
        Some(Err(unknown)) => Some((*id, Err(unknown))),
        _ => Some((*id, evaluation.value(*id))),
    };
    model.results.iter().filter_map(shown).collect()
}

/// How a check came out.
struct Rating<'j> {
    verdict: CheckVerdict,
    utilisation: Option<f64>,
    fault: Option<&'j Fault>,
}

fn rating<'j>(model: &Model, id: RuleId, judgement: &'j Judgement) -> Rating<'j> {
    let item = model.rules[id].item();
    let (verdict, fault) = match &judgement.finding {
        Finding::NotApplicable => (CheckVerdict::NotApplicable, None),
        Finding::Pass if item.form == Form::Manual => (CheckVerdict::Manual, None),
        Finding::Pass => (CheckVerdict::Pass, None),
        Finding::Fail(cause) => (CheckVerdict::Fail, cause.as_deref()),
        Finding::Unknown(fault) => match **fault {
            Fault::Missing(_) => (CheckVerdict::MissingInput, Some(&**fault)),
            Fault::Error(_) => (CheckVerdict::Error, Some(&**fault)),
            _ => (CheckVerdict::OutOfScope, Some(&**fault)),
        },
    };
    let utilisation = judgement.utilisation.filter(|_| !item.lines.unrated || verdict == CheckVerdict::Fail);
    Rating { verdict, utilisation, fault }
}

fn check_result(
    model: &Model,
    id: RuleId,
    &Rating { verdict, utilisation, fault }: &Rating,
    Governing { combination, station, actions }: Governing,
    is_confirmed: &dyn Fn(&String) -> bool,
) -> CheckResult {
    let (rule, item) = (&model.rules[id], model.rules[id].item());
    CheckResult {
        id: item.name.text.clone(),
        title: item.title.clone(),
        clause: rule.definition.clause_number().to_owned(),
        reference: item.lines.citation.clone().unwrap_or_default(),
        verdict,
        utilisation,
        combination,
        station,
        confirmed: verdict == CheckVerdict::Manual && is_confirmed(&item.name.text),
        missing: fault.map(missing_names).unwrap_or_default(),
        reason: fault.map(|fault| describe(model, fault)),
        actions,
    }
}

/// The failing check with the greatest utilisation, or else the passing one. Of equals, the first.
fn governing(checks: &[Rating]) -> Option<usize> {
    let made = (0..checks.len()).filter(|at| matches!(checks[*at].verdict, CheckVerdict::Pass | CheckVerdict::Fail));
    let order = |at: usize| (checks[at].verdict == CheckVerdict::Fail, checks[at].utilisation.unwrap_or(-1.0));
    made.reduce(|worst, check| if order(check) > order(worst) { check } else { worst })
}

fn unchecked_actions(subject: &Subject, entered: u64) -> Vec<String> {
    let inputs = subject.model.inputs.iter().zip(&subject.inputs.values);
    let own = inputs.filter(|((_, input), value)| {
        input.action & !entered != 0 && value.is_some_and(|value| !is_zero(&input.accepts, value, &subject.inputs))
    });
    let foreign = subject.foreign.iter().filter(|(_, acts)| *acts).map(|(name, _)| name);
    own.map(|((name, _), _)| name).chain(foreign).cloned().collect()
}

/// An input of the load combinations must not look as if it had scaled design values.
fn idle_settings(project: &Project) -> impl Iterator<Item = String> {
    project.settings.iter().filter(|_| project.load_cases.is_empty()).map(|entry| {
        format!("`{}` has no effect: without `load_cases`, the actions are taken as design values", entry.name.text)
    })
}
