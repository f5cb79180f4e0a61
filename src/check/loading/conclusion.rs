//! A member's tally to its result. The tracing interpreter runs only where a result must say why.

use super::diagram::place;
use super::tally::{NEGATIVE, POSITIVE, Tally};
use super::{KindLoading, Loading};
use crate::check::assessment::{Findings, Governing, conclude};
use crate::check::{ElementResult, Subject, refuse_exhaustion};
use crate::diagnostic::Result;
use crate::eval::bytecode::Severity;
use crate::eval::{Finding, Judgement};
use crate::model::{Accepts, Body};
use crate::project::forces::Rows;
use crate::syntax::Sense;
use indexmap::IndexSet;

impl Loading<'_> {
    pub(super) fn conclude(&self, subject: &Subject, tally: Option<Tally>, rows: &Rows) -> Result<ElementResult> {
        let (project, kind, model) = (self.plan.project, self.kind(subject), &subject.model);
        let Some(tally) = tally else {
            let mut evaluation = subject.evaluation();
            let mut findings = Findings { is_brief: self.plan.is_brief, ..Findings::of(&mut evaluation) };
            if !kind.feeds.is_empty() && kind.feeds.iter().all(|feed| subject.inputs.values[feed.input].is_none()) {
                findings.needs.push("give its forces: the force table has no row for it".to_owned());
            }
            return conclude(project, subject, findings, &mut evaluation);
        };
        let member = Member { kind, tally: &tally, rows };
        let row_of = |goal| member.governing(goal);
        let mut findings = Findings {
            row_of: Some(&row_of),
            is_brief: self.plan.is_brief,
            assumed: (model.checks.len()..kind.first_range)
                .map(|goal| tally.worst[goal].severity != Severity::NotApplicable)
                .collect(),
            read: model
                .notable
                .iter()
                .zip(&tally.read)
                .filter(|(_, is_read)| **is_read)
                .map(|(rule, _)| *rule)
                .collect(),
            entered: tally.entered,
            unchecked: self.unchecked(kind, &tally),
            needs: member.needs(subject),
            warnings: self.warnings(subject, &tally),
            ..Findings::default()
        };
        for (goal, check) in model.checks.iter().enumerate() {
            let rated = |finding, utilisation| Judgement { utilisation, ..Judgement::of(finding) };
            findings.judgements.push(match tally.worst[goal].severity {
                Severity::NotApplicable => Judgement::of(Finding::NotApplicable),
                Severity::Pass(utilisation) => rated(Finding::Pass, utilisation),
                Severity::Fail(Some(utilisation)) => rated(Finding::Fail(None), Some(utilisation)),
                Severity::Fail(None) | Severity::Unknown(_) => {
                    let subject = subject.with_actions(&member.governing(goal).actions);
                    let mut evaluation = subject.evaluation();
                    let judgement = evaluation.judge(*check);
                    refuse_exhaustion(&subject, &evaluation)?;
                    judgement
                }
            });
        }
        // The values that the kind yields are those of the worst row.
        let worst = tally.worst_check(kind);
        let loaded = subject.with_actions(&worst.map(|goal| member.governing(goal).actions).unwrap_or_default());
        let mut result = conclude(project, subject, findings, &mut loaded.evaluation().knowing(&tally.yielded))?;
        if let Some((combined, Some(combiner))) = kind.combined.as_deref() {
            result.rely_on(combiner, &combined.read, &combined.defaults);
        }
        Ok(result)
    }

    /// The fed actions that entered no check in some row, and the forces that no action of the kind takes.
    fn unchecked(&self, kind: &KindLoading, tally: &Tally) -> Vec<String> {
        let actions = kind
            .feeds
            .iter()
            .filter(|feed| tally.unchecked & feed.bit != 0)
            .map(|feed| kind.model.input_name(feed.input));
        let taken = |column: usize| {
            kind.feeds.iter().filter(|feed| feed.column == column).fold(0, |signs, feed| match feed.sense {
                Sense::Compression => signs | NEGATIVE,
                Sense::Tension => signs | POSITIVE,
                Sense::Plain | Sense::Shear => POSITIVE | NEGATIVE,
            })
        };
        let forces = self.forces.iter().enumerate().filter(|(column, _)| tally.signs[*column] & !taken(*column) != 0);
        actions.chain(forces.map(|(_, force)| force.name.as_str())).map(str::to_owned).collect()
    }

    fn warnings(&self, subject: &Subject, tally: &Tally) -> Vec<String> {
        let (model, feeds) = (&subject.model, &self.kind(subject).feeds);
        let warning = |((name, input), value): ((&String, &crate::model::Input), &Option<f64>)| {
            value.filter(|value| *value != 0.0 || input.accepts != Accepts::Flag)?;
            let force = &model.rules[input.rule].item().lines.describes.as_ref()?.text;
            let takes = |feed: &&super::Feed| {
                let action = model.rules[model.inputs[feed.input].rule].item().lines.action.as_ref();
                action.and_then(|action| action.column.as_ref()).is_some_and(|column| column.text == *force)
            };
            let reverses = feeds.iter().filter(takes).any(|feed| tally.peak_signs[feed.column] == POSITIVE | NEGATIVE);
            reverses.then(|| format!("{name} applies to every combination, but {force} changes sign between them"))
        };
        model.inputs.iter().zip(&subject.inputs.values).filter_map(warning).collect()
    }
}

struct Member<'a> {
    kind: &'a KindLoading,
    tally: &'a Tally,
    rows: &'a Rows,
}

impl Member<'_> {
    fn case_name(&self, case: u32) -> &str {
        match &self.kind.combined {
            Some(combined) => combined.0.combinations.get(case as usize).map_or("", |combination| &combination.name),
            None => &self.rows.cases[case as usize],
        }
    }

    fn governing(&self, goal: usize) -> Governing {
        let (feeds, worst) = (&self.kind.feeds, self.tally.worst[goal]);
        Governing {
            combination: Some(self.case_name(worst.case).to_owned()).filter(|name| !name.is_empty()),
            station: Some(worst.station).filter(|station| !station.is_nan()),
            actions: feeds
                .iter()
                .map(|feed| feed.input)
                .zip(self.tally.actions[goal * feeds.len()..].iter().copied())
                .collect(),
        }
    }

    fn needs(&self, subject: &Subject) -> Vec<String> {
        let (kind, model) = (self.kind, &self.kind.model);
        let within = |case: u32| {
            Some(self.case_name(case))
                .filter(|name| !name.is_empty())
                .map_or(String::new(), |name| format!(" in {name}"))
        };
        let mut needs: IndexSet<String> = self.tally.needs.iter().cloned().collect();
        if let Some((combined, combiner)) = kind.combined.as_deref() {
            needs.extend(
                combined.needs.iter().filter(|(situation, _)| kind.takes(situation)).map(|(_, need)| need.clone()),
            );
            let is_served = |feed: &&super::Feed| {
                combined.combinations.iter().any(|combination| combination.situation == feed.situation)
            };
            let code = combiner.as_ref().map_or(&model.ruleset.id, |combiner| &combiner.ruleset.id);
            let unserved = kind.feeds.iter().find(|feed| combined.needs.is_empty() && !is_served(feed));
            needs.extend(unserved.map(|feed| {
                format!("give design forces: {code} has no combination for {}", model.input_name(feed.input))
            }));
        }
        needs.extend(self.tally.unseen_peak.map(|case| {
            format!("give a station in the span: the shear changes sign between the only two{}, so the peak moment is unseen", within(case))
        }));
        for goal in (kind.first_range..kind.goals.len())
            .filter(|goal| self.tally.worst[*goal].severity != Severity::NotApplicable)
        {
            let (worst, subject) = (self.tally.worst[goal], subject.with_actions(&self.governing(goal).actions));
            let (mut evaluation, range) = (subject.evaluation(), kind.goals[goal]);
            if let (_, Body::Formula(condition)) = (evaluation.value(range), &model.rules[range].body) {
                let limit = evaluation.with_figures(condition);
                needs.insert(format!(
                    "the forces at {}{} are out of range: it must hold that {limit}",
                    place(worst.station),
                    within(worst.case)
                ));
            }
        }
        needs.into_iter().collect()
    }
}
