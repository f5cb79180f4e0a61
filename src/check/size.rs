//! The lightest entry of a catalogue that passes, for each element.

use super::loading::{Bench, Loading};
use super::{Binder, Departure, ElementResult, Plan, RulesetInfo, Subject, Verdict, assess};
use crate::diagnostic::{Diagnostic, Faults, Result};
use crate::model::{Accepts, InputId, Model, reached};
use crate::project::{Element, Entry, Notation};
use crate::text::yaml::Text;
use crate::text::{listed, loosely};
use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Sizing {
    normi: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    pub verdict: Verdict,
    pub rulesets: Vec<RulesetInfo>,
    pub departures: Vec<Departure>,
    pub ignored: Vec<String>,
    /// Those whose kind has the input.
    pub elements: Vec<Sized>,
}

#[derive(Serialize)]
pub(crate) struct Sized {
    pub id: String,
    /// What the project has now.
    pub was: Option<String>,
    /// None if no entry passes.
    pub choice: Option<String>,
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
    pub governing: Option<String>,
    /// Why there is no choice.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Lighter entries that were passed over because they could not be checked.
    pub unchecked: Vec<String>,
    /// The element's result with the choice.
    pub result: Option<ElementResult>,
}

/// One kind's input that is varied.
struct Varied<'p> {
    binder: Binder<'p>,
    input: InputId,
    entries: Vec<String>,
    /// The inputs that the entries fill.
    filled: IndexSet<InputId>,
    /// The overridable values that depend on those. One that is given holds for one entry only.
    dependent: Vec<InputId>,
}

/// Each of `among` is an entry's name, in which `*` stands for anything.
pub(crate) fn size(plan: &Plan, name: &str, among: &[String]) -> Result<Sizing> {
    let is_varied = |model: &Model| model.inputs.get(name).is_some_and(|input| input.accepts == Accepts::Designation);
    let models = plan.models.values().filter(|model| is_varied(model));
    let varied = Faults::collect(models.map(|model| Varied::new(Binder::new(model, plan.known), name, among)))?;
    let varied: IndexMap<&str, &Varied> =
        varied.iter().map(|varied| (varied.binder.model.kind.as_str(), varied)).collect();
    if varied.is_empty() {
        let inputs = plan
            .models
            .values()
            .flat_map(|model| &model.inputs)
            .filter(|(_, input)| input.accepts == Accepts::Designation);
        let fault = Diagnostic::error(format!("no element has an input `{name}` that a catalogue looks up"));
        return Err(fault.suggest(name, inputs.map(|(name, _)| name)).into());
    }
    let loading = plan.project.forces.as_ref().map(|forces| Loading::new(plan, forces)).transpose()?;
    let held = loading.as_ref().map(Loading::hold).transpose()?;
    let sized = plan.each_subject(|index, subject| {
        let mut bench = Bench::default();
        let mut check = |variant: &Subject, may_give_up| match loading.as_ref().zip(held.as_ref()) {
            Some((loading, held)) => loading.trial(index, variant, held, &mut bench, may_give_up),
            None => assess(plan.project, variant, &mut variant.evaluation()).map(Some),
        };
        varied
            .get(subject.model.kind.as_str())
            .map(|varied| varied.choose(subject, &plan.project.defaults, &mut check))
            .transpose()
    })?;
    let elements: Vec<Sized> = sized.into_iter().flatten().collect();
    let verdict = elements.iter().map(|element| element.verdict).max().unwrap_or(Verdict::Incomplete);
    let super::Report { title, rulesets, departures, ignored, .. } = plan.report_of(vec![], vec![])?;
    Ok(Sizing { normi: 1, title, verdict, rulesets, departures, ignored, elements })
}

fn fits(pattern: &str, name: &str) -> bool {
    let pieces: Vec<String> = pattern.split('*').map(loosely).collect();
    let [first, middle @ .., last] = &pieces[..] else { return false };
    let rest = name.strip_prefix(first.as_str());
    let rest = middle.iter().fold(rest, |rest, piece| Some(rest?.split_once(piece.as_str())?.1));
    rest.is_some_and(|rest| rest.ends_with(last.as_str()))
}

impl<'p> Varied<'p> {
    fn new(binder: Binder<'p>, name: &str, among: &[String]) -> Result<Varied<'p>> {
        let model = binder.model.clone();
        let input = model.inputs.get_index_of(name).unwrap_or(0);
        let catalogues = || model.catalogues.iter().filter(|catalogue| catalogue.designation == input);
        let fill = |entry: &str| catalogues().find_map(|catalogue| catalogue.fill(entry));
        let matching = |pattern: &String| {
            let listed =
                catalogues().flat_map(|catalogue| &catalogue.entries).filter(|(entry, _)| fits(pattern, entry));
            let mut entries: Vec<String> = listed.map(|(_, (entry, _))| entry.text().to_owned()).collect();
            entries.extend(fill(pattern).filter(|_| entries.is_empty()).map(|_| pattern.trim().to_owned()));
            let forms = catalogues().map(|catalogue| catalogue.summary()).collect::<Vec<_>>().join("; ");
            let fault = Diagnostic::error(format!("no entry for `{name}` fits `{pattern}`"))
                .hint(format!("the catalogues have: {forms}"));
            if entries.is_empty() {
                Err(fault.hint("`*` finds only listed entries; name those of a pattern one by one"))
            } else {
                Ok(entries)
            }
        };
        let entries: IndexSet<String> = Faults::collect(among.iter().map(matching))?.into_iter().flatten().collect();
        let all = catalogues().flat_map(|catalogue| catalogue.filled_inputs());
        let filled: IndexSet<InputId> = all.collect();
        let rules =
            (0..model.rules.len()).filter(|id| model.rules[*id].input.is_some_and(|input| filled.contains(&input)));
        let dependent = reached(&model.readers(), rules.collect()).into_iter().map(|id| &model.rules[id]);
        let dependent = dependent.filter(|rule| rule.item().lines.overridable).filter_map(|rule| rule.input).collect();
        Ok(Varied { binder, input, entries: entries.into_iter().collect(), filled, dependent })
    }

    /// The element with each entry in place of all that described its own.
    fn variants(&self, subject: &Subject) -> Vec<Element> {
        let replaced = || self.filled.iter().chain([&self.input]).filter_map(|input| subject.sources[*input]);
        let mut bare = subject.element.clone();
        let is_kept = |entry: &&Entry| replaced().all(|(source, _)| !std::ptr::eq(source, *entry));
        bare.entries = subject.element.entries.iter().filter(is_kept).cloned().collect();
        let variant = |entry: &String| {
            let (mut element, text) = (bare.clone(), |text: &str| Text::new(text, &bare.id.place));
            let name = text(subject.model.input_name(self.input));
            element.entries.push(Entry {
                name,
                value: text(entry).into(),
                notation: Notation::PLAIN,
                is_heading: false,
            });
            element
        };
        self.entries.iter().map(variant).collect()
    }

    fn choose(
        &self,
        subject: &Subject,
        defaults: &[Entry],
        check: &mut dyn FnMut(&Subject, bool) -> Result<Option<ElementResult>>,
    ) -> Result<Sized> {
        let model = &subject.model;
        let was = subject.sources[self.input].and_then(|(entry, _)| entry.value.text("").ok()).map(|was| was.text);
        let (id, unchecked) = (subject.element.id.text.clone(), vec![]);
        let mut sized = Sized {
            id,
            was,
            choice: None,
            verdict: Verdict::Incomplete,
            utilisation: None,
            governing: None,
            reason: None,
            unchecked,
            result: None,
        };
        let fixed: IndexSet<&str> = self
            .dependent
            .iter()
            .filter(|input| subject.sources[**input].is_some())
            .map(|input| model.input_name(*input))
            .collect();
        if !fixed.is_empty() {
            let name = model.input_name(self.input);
            return Ok(Sized {
                reason: Some(format!("leave out {}, which would change with `{name}`", listed(fixed, "and"))),
                ..sized
            });
        }
        let elements = self.variants(subject);
        let (mut variants, mut last_word) = (vec![], None);
        for (element, entry) in elements.iter().zip(&self.entries) {
            match self.binder.bind(element, defaults) {
                Ok(variant) => variants.push((self.weight(&variant), entry, variant)),
                Err(refusal) => {
                    last_word = refusal.faults.first().map(|fault| format!("{entry} is refused: {}", fault.message))
                }
            }
        }
        variants.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (index, &(_, entry, ref variant)) in variants.iter().enumerate() {
            // Only of the heaviest is it told why it fails.
            let Some(result) = check(variant, index + 1 < variants.len())? else { continue };
            if result.verdict <= Verdict::Pass {
                let (choice, verdict, utilisation, governing) =
                    (Some(entry.clone()), result.verdict, result.utilisation, result.governing.clone());
                return Ok(Sized { choice, verdict, utilisation, governing, result: Some(result), ..sized });
            }
            if result.verdict == Verdict::Incomplete {
                last_word = Some(format!("{entry} could not be checked: {}", result.needs.join("; ")));
                sized.unchecked.push(entry.clone());
            } else if sized.unchecked.is_empty() {
                last_word = Some(format!("the heaviest, {entry}, fails {}", result.governing.unwrap_or_default()));
            }
            sized.verdict = if sized.unchecked.is_empty() { Verdict::Fail } else { Verdict::Incomplete };
        }
        Ok(Sized { reason: Some(format!("none does: {}", last_word.unwrap_or_default())), ..sized })
    }

    /// Without `ordered by`, or where that has no value, the catalogue's own order holds.
    fn weight(&self, variant: &Subject) -> f64 {
        let order = variant.model.inputs[self.input].order;
        order.and_then(|order| variant.evaluation().value(order).ok()).map_or(f64::MAX, |weight| weight.number)
    }
}
