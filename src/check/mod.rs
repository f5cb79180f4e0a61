//! Verdicts: one result type behind every output.

mod assessment;
mod binding;
mod compare;
mod loading;
mod plan;
mod reliance;
mod results;
pub(crate) mod size;
mod wording;

pub(crate) use assessment::{assess, refuse_exhaustion};
pub(crate) use binding::{Binder, Subject};
pub use compare::{CheckComparison, CodeSummary, Comparison, ElementComparison, compare};
pub(crate) use compare::{compare_showing, design_force_warning};
pub(crate) use loading::combinations::{Combination, combine};
pub(crate) use plan::{Plan, Progress, owner};
pub use results::*;
pub(crate) use wording::evaluated;

use crate::diagnostic::{Error, Result};
use crate::model::{Model, Rulesets};
use crate::project::Project;
use crate::ruleset::Ruleset;
use crate::syntax::Change;
use assessment::{Findings, conclude};
use indexmap::IndexMap;
use rayon::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Checks every element of the project. Input or rules that are refused give an error and no partial report.
pub fn check(project: &Project, rulesets: &Rulesets) -> Result<Report, Error> {
    Plan::new(project, rulesets)?.report()
}

impl Plan<'_> {
    pub fn report(&self) -> Result<Report> {
        let (mut elements, skipped) = match &self.project.forces {
            Some(forces) => loading::Loading::new(self, forces)?.results()?,
            None => {
                let assess = |_, subject: &Subject| {
                    let mut evaluation = subject.evaluation();
                    let findings = Findings { is_brief: self.is_brief, ..Findings::of(&mut evaluation) };
                    conclude(self.project, subject, findings, &mut evaluation)
                };
                (self.each_subject(assess)?, vec![])
            }
        };
        let code = self.project.codes.iter().map(|id| id.text.as_str()).collect::<Vec<_>>().join(",");
        for (result, subject) in
            elements.iter_mut().zip(&self.subjects).filter(|(result, _)| self.uncovered.contains(&result.kind))
        {
            let needs = vec![format!("check it by other means: {code} does not cover {}", result.kind)];
            *result = ElementResult { needs, ..ElementResult::unchecked(subject.element, &code) };
        }
        self.report_of(elements, skipped)
    }

    fn report_of(&self, elements: Vec<ElementResult>, skipped: Vec<String>) -> Result<Report> {
        Ok(Report {
            normi: 1,
            title: self.project.title.clone(),
            verdict: elements.iter().map(|element| element.verdict).max().unwrap_or(Verdict::Incomplete),
            rulesets: ruleset_infos(&self.rulesets),
            departures: departures(
                self.models.values().filter(|model| !self.uncovered.contains(&model.kind)).chain(&self.combiners()?),
            ),
            skipped,
            ignored: self.project.ignored.iter().map(|action| action.text.clone()).collect(),
            elements,
        })
    }

    /// Works on all cores, and shows how far it is.
    fn each_subject<T: Send>(&self, work: impl Fn(usize, &Subject) -> Result<T> + Sync) -> Result<Vec<T>> {
        let done = AtomicUsize::new(0);
        in_order(self.subjects.iter().enumerate().collect(), |(index, subject)| {
            self.show_progress(done.fetch_add(1, Ordering::Relaxed) as f64 / self.subjects.len() as f64);
            work(index, subject)
        })
    }

    /// The models that combine this project's load cases.
    pub fn combiners(&self) -> Result<Vec<Arc<Model>>> {
        let rulesets = self.models.values().map(|model| &model.ruleset).filter(|_| !self.project.load_cases.is_empty());
        let combiners = rulesets.filter_map(|ruleset| self.known.combiner(ruleset).transpose());
        let by_id: Result<IndexMap<_, _>> =
            combiners.map(|model| model.map(|model| (model.ruleset.id.clone(), model))).collect();
        Ok(by_id?.into_values().collect())
    }
}

/// Works on all cores. Of several refusals it gives the first, as one core would, and spends no time past it.
fn in_order<T: Send, U: Send>(items: Vec<T>, work: impl Fn(T) -> Result<U> + Sync) -> Result<Vec<U>> {
    let first_refused = AtomicUsize::new(usize::MAX);
    let attempt = |(index, item)| {
        let is_wanted = index < first_refused.load(Ordering::Relaxed);
        is_wanted.then(|| work(item).inspect_err(|_| _ = first_refused.fetch_min(index, Ordering::Relaxed)))
    };
    items.into_par_iter().enumerate().map(attempt).collect::<Vec<_>>().into_iter().flatten().collect()
}

/// Each ruleset, then the layers below it and the rulesets that it uses.
pub(crate) fn ruleset_infos(rulesets: &[Arc<Ruleset>]) -> Vec<RulesetInfo> {
    let mut infos = IndexMap::new();
    for ruleset in rulesets.iter().flat_map(Ruleset::with_used) {
        for (index, layer) in ruleset.layers.iter().enumerate().rev() {
            let manifest = &layer.manifest;
            infos.entry(manifest.id.clone()).or_insert_with(|| RulesetInfo {
                id: manifest.id.clone(),
                title: manifest.title.clone(),
                version: manifest.version.clone(),
                status: manifest.status,
                sha256: ruleset.fingerprint(index),
                withdrawn: manifest.withdrawn.clone(),
            });
        }
    }
    infos.into_values().collect()
}

fn departures<'m>(models: impl Iterator<Item = &'m Arc<Model>>) -> Vec<Departure> {
    let models = models.flat_map(|model| std::iter::once(model).chain(&model.used));
    let written = models.flat_map(|model| &model.definitions.departures).map(|change| (&change.item.name.span, change));
    let departure = |change: &crate::model::Written| Departure {
        ruleset: change.layer.to_string(),
        change: if change.item.change == Change::Remove { "remove" } else { "replace" }.to_owned(),
        name: change.item.name.text.clone(),
        because: change.item.lines.because.clone().unwrap_or_default(),
    };
    written.collect::<IndexMap<_, _>>().into_values().map(departure).collect()
}
