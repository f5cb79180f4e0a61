//! Which column of the force table feeds which action of a kind.

use crate::diagnostic::{Diagnostic, Result};
use crate::model::{Arithmetic, InputId, Model};
use crate::project::forces::Measure;
use crate::project::{Forces, heading_among};
use crate::ruleset::Folder;
use crate::syntax::{Action, Form, Item, Sense};
use crate::units::Unit;
use std::sync::Arc;

/// A column that holds a force.
#[derive(Clone)]
pub(super) struct Force {
    pub name: String,
    unit: Option<Unit>,
    is_axial: bool,
}

/// One action's share of one column.
pub(super) struct Feed {
    pub input: InputId,
    pub bit: u64,
    pub column: usize,
    pub sense: Sense,
    drops_sign: bool,
    pub situation: Option<Arc<str>>,
    pub is_lasting: bool,
}

impl Feed {
    #[inline]
    pub fn action(&self, force: f64) -> f64 {
        match self.sense {
            Sense::Compression => Arithmetic::Max.apply(0.0, -force),
            Sense::Tension => Arithmetic::Max.apply(0.0, force),
            _ if self.drops_sign => force.abs(),
            _ => force,
        }
    }

    /// What a check of the whole member sees of two stations: the greater, but of tension, which may help, the lesser.
    #[inline]
    pub fn worse(&self, a: f64, b: f64) -> f64 {
        std::hint::select_unpredictable((b.abs() > a.abs()) != (self.sense == Sense::Tension), b, a)
    }
}

fn actions(model: &Model) -> impl Iterator<Item = (InputId, &Item, &Action)> {
    let inputs = model.inputs.values().enumerate().filter(|(_, input)| input.accepts.ty().is_numeric());
    let items = inputs.map(|(id, input)| (id, model.rules[input.rule].item()));
    items.filter_map(|(id, item)| Some((id, item, item.lines.action.as_ref()?)))
}

fn mapped(item: &Item) -> Option<Force> {
    let action = item.lines.action.as_ref().filter(|_| item.form == Form::Input)?;
    let is_axial = matches!(action.sense, Sense::Compression | Sense::Tension);
    Some(Force { name: action.column.as_ref()?.text.clone(), unit: item.unit().cloned(), is_axial })
}

/// The table's forces, and how to read them. A column may also have an action's own name.
pub(super) fn columns<'t>(
    forces: &'t Forces,
    models: &[&Arc<Model>],
    common: &Folder,
) -> Result<(Vec<Force>, Vec<Measure<'t>>)> {
    let items = || models.iter().flat_map(|model| actions(model)).map(|(_, item, _)| item);
    let direct =
        items().map(|item| Force { name: item.name.text.clone(), unit: item.unit().cloned(), is_axial: false });
    let mut known: Vec<Force> = items().filter_map(mapped).chain(direct).collect();
    // A table may hold a force that none of these kinds takes. It must then be zero, or ignored.
    if forces.columns().any(|column| known.iter().all(|force| force.name != column.name.text)) {
        known.extend(common.files(|_| true)?.iter().flat_map(|file| &file.items).filter_map(|item| mapped(item)));
    }
    let (mut found, mut measures) = (Vec::<Force>::new(), vec![]);
    for column in forces.columns() {
        let (heading, names) = (&column.name, || known.iter().map(|force| force.name.as_str()));
        let fault = |message: String| Diagnostic::error(message).at(&heading.place);
        let name = heading_among(&heading.text, names()).ok_or_else(|| {
            let fault = fault(format!("`{}` is no force that these elements take", heading.text));
            let fault = fault.among(&heading.text, names().collect::<indexmap::IndexSet<_>>());
            fault.hint(format!("map or skip it under `forces`: `columns: {{{}: skip}}`", heading.text))
        })?;
        let alike: Vec<&Force> = known.iter().filter(|force| force.name == name).collect();
        let dimension = |force: &Force| force.unit.as_ref().map(|unit| unit.dimension);
        if found.iter().any(|force| force.name == name)
            || alike.iter().any(|force| dimension(force) != dimension(alike[0]))
        {
            return Err(fault(format!("`{name}` stands twice, or means different things to different kinds")).into());
        }
        let sign = if alike.iter().any(|force| force.is_axial) { forces.axial_sign } else { Some(1.0) };
        let sign = sign.ok_or_else(|| {
            let fault = fault(format!("the project does not say which sign of `{name}` is tension")).at(&forces.place);
            fault.hint(
                "programs differ, so add `axial: tension_positive` or `axial: compression_positive` under `forces`",
            )
        })?;
        measures.push(Measure::new(&forces.table, column, alike[0].unit.as_ref(), sign)?);
        found.push(alike[0].clone());
    }
    if found.is_empty() {
        return Err(Diagnostic::error("the table has no column of forces").at(&*forces.table.name).into());
    }
    Ok((found, measures))
}

/// Design forces tell nothing of other situations, nor of what lasts.
pub(super) fn feeds(model: &Model, forces: &[Force], are_combined: bool) -> Result<Vec<Feed>, Diagnostic> {
    let column = |name: &str| forces.iter().position(|force| force.name == name);
    let mut feeds = vec![];
    for (input, item, action) in actions(model) {
        let is_fed = are_combined || action.situation.is_none() && !action.is_lasting;
        let mapped = action.column.as_ref().filter(|_| is_fed).and_then(|name| column(&name.text));
        let (column, sense) = match (mapped, column(&item.name.text)) {
            (Some(mapped), Some(own)) if mapped != own => {
                let (name, other) = (&item.name.text, &forces[mapped].name);
                return Err(Diagnostic::error(format!(
                    "the force table gives `{name}` twice: by that name and as `{other}`"
                )));
            }
            (Some(column), _) => (column, action.sense),
            (_, Some(column)) => (column, if action.sense == Sense::Shear { Sense::Shear } else { Sense::Plain }),
            _ => continue,
        };
        let situation =
            action.situation.as_ref().filter(|_| are_combined).map(|situation| situation.text.as_str().into());
        let (bit, drops_sign, is_lasting) =
            (model.inputs[input].action, action.drops_sign, action.is_lasting && are_combined);
        feeds.push(Feed { input, bit, column, sense, drops_sign, situation, is_lasting });
    }
    Ok(feeds)
}
