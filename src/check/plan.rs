//! A project with its rulesets loaded and its elements' inputs accepted.

use super::binding::{Binder, Subject};
use crate::diagnostic::{Diagnostic, ENOUGH_FAULTS, Faults, Result};
use crate::model::{Model, Rulesets};
use crate::project::{KEYS, Project};
use crate::ruleset::Ruleset;
use crate::text::yaml::Text;
use indexmap::IndexMap;
use rayon::prelude::*;
use std::sync::Arc;

const BOUND_AT_ONCE: usize = 1000;

/// Is told the share of the work that is done, from any thread.
pub(crate) type Progress<'a> = &'a (dyn Fn(f64) + Sync);

pub(crate) struct Plan<'p> {
    pub project: &'p Project,
    pub known: &'p Rulesets,
    pub rulesets: Vec<Arc<Ruleset>>,
    /// By kind.
    pub models: IndexMap<String, Arc<Model>>,
    /// The kinds that these rulesets lack. Another ruleset's model stands in, to accept their inputs.
    pub uncovered: Vec<String>,
    pub subjects: Vec<Subject<'p>>,
    pub progress: Option<Progress<'p>>,
    /// Results keep only the checks that a summary names, which for a large building is most of the memory saved.
    pub is_brief: bool,
}

impl<'p> Plan<'p> {
    pub fn new(project: &'p Project, known: &'p Rulesets) -> Result<Plan<'p>> {
        Plan::with_stand_ins(project, known, false)
    }

    pub fn with_stand_ins(project: &'p Project, known: &'p Rulesets, allows_stand_ins: bool) -> Result<Plan<'p>> {
        if project.codes.is_empty() {
            let fault = Diagnostic::error("the project names no `code`");
            return Err(fault.hint("add a line `code: ID`, or give `--code ID`; `normi list` shows the ids").into());
        }
        let rulesets = Faults::collect(project.codes.iter().map(|id| known.load(id)))?;
        let (mut kinds, mut uncovered) = (IndexMap::new(), vec![]);
        for element in &project.elements {
            kinds.entry(&element.kind.text).or_insert(&element.kind);
        }
        let models = Faults::collect(kinds.values().map(|kind| {
            let is_lacking = allows_stand_ins && rulesets.iter().all(|ruleset| ruleset.owner_of(&kind.text).is_none());
            let stand_in =
                all_rulesets(known).take_while(|_| is_lacking).find_map(|ruleset| ruleset.owner_of(&kind.text));
            uncovered.extend(stand_in.iter().map(|_| kind.text.clone()));
            known.model(&stand_in.map_or_else(|| owner(&rulesets, kind), Ok)?, &kind.text)
        }))?;
        let binders: IndexMap<&str, Binder> =
            models.iter().map(|model| (model.kind.as_str(), Binder::new(model, known))).collect();
        let mut faults = Faults::default();
        refuse_idle_names(project, &binders, &mut faults);
        faults.keep(refuse_unknown_keys(project, &rulesets, known));
        let (mut subjects, mut refused) = (vec![], 0);
        for elements in project.elements.chunks(BOUND_AT_ONCE) {
            let bound: Vec<_> =
                elements.par_iter().map(|e| binders[e.kind.text.as_str()].bind(e, &project.defaults)).collect();
            refused += bound.iter().filter(|subject| subject.is_err()).count();
            subjects.extend(bound.into_iter().filter_map(|subject| faults.keep(subject)));
            if refused >= ENOUGH_FAULTS {
                break;
            }
        }
        let models = models.iter().map(|model| (model.kind.clone(), model.clone())).collect();
        faults.or(Plan { project, known, rulesets, models, uncovered, subjects, progress: None, is_brief: false })
    }

    pub fn show_progress(&self, share: f64) {
        self.progress.inspect(|progress| progress(share));
    }

    /// The subject in the row of the force table that governs this check, or else the element; and that row in words.
    pub fn governed(&self, subject: &Subject<'p>, check: Option<&str>) -> Result<(Subject<'p>, Option<String>)> {
        let report = self.project.forces.as_ref().map(|_| self.report()).transpose()?;
        let result =
            report.iter().flat_map(|report| &report.elements).find(|result| result.id == subject.element.id.text);
        let check = result.and_then(|result| {
            let loaded = || result.checks.iter().filter(|known| !known.actions.is_empty());
            loaded().find(|known| Some(known.id.as_str()) == check).or(result.governing_check()).or(loaded().next())
        });
        Ok(check.map_or((subject.clone(), None), |check| (subject.under(check), check.place())))
    }

    /// The element with this id, or the only one.
    pub fn subject(&self, id: Option<&str>) -> Result<&Subject<'p>> {
        let ids = || self.subjects.iter().map(|subject| &subject.element.id.text);
        match (id, &self.subjects[..]) {
            (None, [only]) => Ok(only),
            (None, _) => {
                Err(Diagnostic::error("the project has several elements").hint("name one with `--element ID`").into())
            }
            (Some(id), subjects) => subjects.iter().find(|subject| subject.element.id.text == id).ok_or_else(|| {
                Diagnostic::error(format!("the project has no element `{id}`")).suggest(id, ids()).into()
            }),
        }
    }
}

/// The one ruleset that has the kind. One that is only used comes second to those that are named.
pub(crate) fn owner(rulesets: &[Arc<Ruleset>], kind: &Text) -> Result<Arc<Ruleset>> {
    let mut owners: Vec<Arc<Ruleset>> = rulesets.iter().filter_map(|ruleset| ruleset.owner_of(&kind.text)).collect();
    let is_named = |owner: &Arc<Ruleset>| rulesets.iter().any(|ruleset| ruleset.id == owner.id);
    if owners.iter().any(is_named) {
        owners.retain(is_named);
    }
    owners.sort_by(|a, b| a.id.cmp(&b.id));
    owners.dedup_by(|a, b| a.id == b.id);
    let ids = |rulesets: &[Arc<Ruleset>], link| crate::text::listed(rulesets.iter().map(|ruleset| &ruleset.id), link);
    let fault = match &owners[..] {
        [owner] => return Ok(owner.clone()),
        [] => Diagnostic::error(format!("there is no kind `{}` in {}", kind.text, ids(rulesets, "or")))
            .among(&kind.text, rulesets.iter().flat_map(|ruleset| ruleset.kinds())),
        _ => Diagnostic::error(format!("the kind `{}` is in {}", kind.text, ids(&owners, "and")))
            .hint("name one of them; `normi compare` sets two codes side by side"),
    };
    Err(fault.at(&kind.place).into())
}

/// A default or an ignored action that fits no element is a slip, and would be lost without a word.
fn refuse_idle_names(project: &Project, binders: &IndexMap<&str, Binder>, faults: &mut Faults) {
    let inputs = || binders.values().flat_map(|binder| &binder.model.inputs);
    let declared = |name: &str| {
        let own = inputs().find(|(known, _)| *known == name).map(|(_, input)| input);
        own.or_else(|| binders.values().find_map(|binder| binder.foreign(name)).map(|(_, input)| input))
    };
    let idle = project.defaults.iter().map(|entry| &entry.name).filter(|name| declared(&name.text).is_none());
    for name in idle.take(ENOUGH_FAULTS) {
        let fault = Diagnostic::error(format!("no element of this project has an input `{}`", name.text));
        faults.push(fault.at(&name.place).suggest(&name.text, inputs().map(|(name, _)| name)));
    }
    let is_force = |name: &str| {
        project.forces.iter().flat_map(|forces| forces.columns()).any(|c| c.name.text.eq_ignore_ascii_case(name))
    };
    for name in project
        .ignored
        .iter()
        .filter(|name| !is_force(&name.text) && declared(&name.text).is_none_or(|input| input.action == 0))
    {
        let actions = inputs().filter(|(_, input)| input.action != 0).map(|(name, _)| name);
        let fault = Diagnostic::error(format!("no element of this project has an action `{}`", name.text));
        faults.push(fault.at(&name.place).suggest(&name.text, actions));
    }
}

fn all_rulesets(known: &Rulesets) -> impl Iterator<Item = Arc<Ruleset>> {
    known.library.folders().filter_map(|folder| known.library.ruleset(&Text::new(&folder.id, "")).ok())
}

/// A key that the project format does not have must be an input of some code's load combinations.
fn refuse_unknown_keys(project: &Project, rulesets: &[Arc<Ruleset>], known: &Rulesets) -> Result<()> {
    let refusal = |Text { text, place }: &Text| {
        let mut inputs = vec![];
        for ruleset in rulesets.iter().cloned().chain(all_rulesets(known)) {
            inputs
                .extend(known.combiner(&ruleset).ok().flatten().iter().flat_map(|model| model.inputs.keys().cloned()));
            if inputs.contains(text) {
                return Ok(());
            }
        }
        let fault = Diagnostic::error(format!("the project has no key `{text}`")).at(place);
        let fault = fault.suggest(text, KEYS.into_iter().chain(inputs.iter().map(String::as_str)));
        Err(fault.hint(format!("it can be: {}, or an input of the load combinations", KEYS.join(", "))))
    };
    Faults::collect(
        project.settings.iter().map(|entry| refusal(&entry.name)).filter(Result::is_err).take(ENOUGH_FAULTS),
    )
    .map(drop)
}
