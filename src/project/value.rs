//! A user's text as the value of an input.

use crate::diagnostic::{Diagnostic, Place, Source};
use crate::eval::Inputs;
use crate::model::{Accepts, Model};
use crate::syntax::quantity::{self, DecimalMark};
use crate::text::yaml::{self, Content, Node, Text};
use crate::units::Unit;

/// One `name: value`, or one cell under its heading.
#[derive(Clone)]
pub(crate) struct Entry {
    pub name: Text,
    pub value: Node,
    pub notation: Notation,
    /// A table's heading may be in another letter case than its input.
    pub is_heading: bool,
}

/// What the file tells about how a number is written.
#[derive(Clone)]
pub(crate) struct Notation {
    /// From a table's heading.
    pub unit: Option<(Unit, Place)>,
    pub mark: DecimalMark,
}

impl Notation {
    pub const PLAIN: Notation = Notation { unit: None, mark: DecimalMark::Point };

    /// A number in base units. `wanted` is the unit of the input, unless it is a plain number.
    pub fn number(&self, name: &str, text: &Text, wanted: Option<&Unit>) -> Result<f64, Diagnostic> {
        let Text { text, place } = text;
        let in_input =
            |fault: Diagnostic| Diagnostic { message: format!("`{name}`: {}", fault.message), ..fault }.at(place);
        let (value, own_unit) = match quantity::plain_number(text, self.mark) {
            Some(value) => (value, None),
            None => quantity::parse(text, self.mark).map_err(in_input)?,
        };
        let (unit, place) = match (&own_unit, &self.unit) {
            (None, Some((heading, at))) => (Some(heading), at),
            _ => (own_unit.as_ref(), place),
        };
        fit(name, unit, wanted).map_err(|fault| fault.at(place))?;
        Ok(unit.map_or(value, |unit| unit.to_base(value)))
    }
}

/// Refuses a unit that is not of the wanted kind. The fault has no place.
pub(crate) fn fit(name: &str, given: Option<&Unit>, wanted: Option<&Unit>) -> Result<(), Diagnostic> {
    let plain = Unit::none();
    let (given, wanted) = (given.unwrap_or(&plain), wanted.unwrap_or(&plain));
    if given.text.is_empty() && !wanted.text.is_empty() {
        let fault = Diagnostic::error(format!("`{name}` is {} and needs a unit", wanted.measures()));
        return Err(
            fault.hint(format!("write one after the number, or in a table's heading: `{name} [{}]`", wanted.text))
        );
    }
    if !given.converts_to(wanted)
        || given.is_angle != wanted.is_angle
        || wanted.text.is_empty() && !given.text.is_empty()
    {
        return Err(Diagnostic::error(format!("`{name}` is {}, but this is {}", wanted.measures(), given.measures())));
    }
    Ok(())
}

/// The name that a heading stands for: itself, or else the only one that differs from it in letter case alone.
pub(crate) fn heading_among<'n>(heading: &str, names: impl Iterator<Item = &'n str>) -> Option<&'n str> {
    let alike: Vec<&str> = names.filter(|name| name.eq_ignore_ascii_case(heading)).collect();
    let exact = alike.iter().find(|name| **name == heading);
    exact.or(alike.first().filter(|first| alike.iter().all(|name| name == *first))).copied()
}

impl From<&(Text, Node)> for Entry {
    fn from((name, value): &(Text, Node)) -> Entry {
        Entry { name: name.clone(), value: value.clone(), notation: Notation::PLAIN, is_heading: false }
    }
}

impl Entry {
    /// The entry as an input of the model. A list goes into `inputs`.
    pub fn read(&self, accepts: &Accepts, model: &Model, inputs: &mut Inputs) -> Result<f64, Diagnostic> {
        self.read_node(&self.name.text, &self.value, accepts, model, inputs)
    }

    fn read_node(
        &self,
        name: &str,
        node: &Node,
        accepts: &Accepts,
        model: &Model,
        inputs: &mut Inputs,
    ) -> Result<f64, Diagnostic> {
        let what = format!("`{name}`");
        let unfit = |text: &str| Diagnostic::error(format!("{what} cannot be `{text}`")).at(&node.place);
        let stored = |values: Vec<f64>, inputs: &mut Inputs| {
            let start = inputs.lists.len();
            inputs.lists.extend(values);
            start as f64
        };
        match accepts {
            Accepts::List(_) if matches!(node.content, Content::Empty) => node.text(&what).map(|_| 0.0),
            Accepts::List(entry) => {
                let in_cell = list_in_cell(node)?;
                let nodes = in_cell.as_ref().unwrap_or(node).list(&what)?;
                let entries = nodes.iter().map(|node| self.read_node(name, node, entry, model, inputs));
                let values = std::iter::once(Ok(nodes.len() as f64)).chain(entries).collect::<Result<_, _>>()?;
                Ok(stored(values, inputs))
            }
            Accepts::Record(fields) => {
                let mut values = vec![f64::NAN; fields.len()];
                for (key, value) in node.entries(&format!("each entry of {what}"))? {
                    let index = fields.iter().position(|(field, _)| *field == key.text).ok_or_else(|| {
                        let fault = Diagnostic::error(format!("an entry of {what} has no field `{}`", key.text));
                        fault.at(&key.place).among(&key.text, fields.iter().map(|(field, _)| field))
                    })?;
                    values[index] =
                        self.read_node(&format!("{name}.{}", key.text), value, &fields[index].1, model, inputs)?;
                }
                Ok(stored(values, inputs))
            }
            Accepts::Designation => node.text(&what).map(|_| 0.0),
            Accepts::Flag => match node.text(&what)?.text.to_lowercase().as_str() {
                "true" | "yes" | "1" => Ok(1.0),
                "false" | "no" | "0" => Ok(0.0),
                other => Err(unfit(other).hint("it can be: true, false")),
            },
            Accepts::Choice { words, .. } => {
                let text = node.text(&what)?.text;
                accepts
                    .word_for(&text)
                    .and_then(|word| model.word(word))
                    .ok_or_else(|| unfit(&text).among(&text, words))
            }
            _ => {
                let text = node.text(&what)?;
                let value = self.notation.number(name, &text, accepts.unit())?;
                match *accepts == Accepts::Integer && value.fract() != 0.0 {
                    true => Err(unfit(&text.text).hint("it is a whole number")),
                    false => Ok(value),
                }
            }
        }
    }
}

/// A table's cell holds a list as a project file would: `[10 mm, 20 mm]`.
fn list_in_cell(node: &Node) -> Result<Option<Node>, Diagnostic> {
    match &node.content {
        Content::Text(text) if text.starts_with('[') => {
            yaml::parse(&Source::new(node.place.to_string(), text)).map(Some)
        }
        _ => Ok(None),
    }
}
