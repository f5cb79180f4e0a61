//! The one error type: what is wrong, where, and what would mend it.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::collections::HashSet;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

/// Faults beyond this many are counted, not shown.
const MOST_SHOWN: usize = 30;
/// Past this many faults the rest of a large input is not read, for each suggestion takes time.
pub(crate) const ENOUGH_FAULTS: usize = 100;

/// A decoded file, with `\n` for every line end.
#[derive(Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Source> {
        Arc::new(Source { name: name.into(), text: text.into() })
    }
}

/// A stretch of one source.
#[derive(Clone)]
pub(crate) struct Span {
    pub source: Arc<Source>,
    pub range: Range<usize>,
}

impl Span {
    pub fn new(source: &Arc<Source>, range: Range<usize>) -> Span {
        Span { source: source.clone(), range }
    }

    pub fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }

    pub fn to(&self, end: &Span) -> Span {
        Span::new(&self.source, self.range.start..end.range.end)
    }

    pub fn line(&self) -> usize {
        1 + self.source.text[..self.range.start].matches('\n').count()
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Span) -> bool {
        self.range == other.range && Arc::ptr_eq(&self.source, &other.source)
    }
}

impl Eq for Span {}

impl Hash for Span {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.range.hash(state);
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.source.name, self.line())
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Text(Span),
    /// Rows count from 1 and columns from 0.
    Cell {
        table: Arc<str>,
        row: usize,
        column: usize,
    },
    /// What has no text to show: a file or an argument.
    Named(Arc<str>),
}

impl From<&Span> for Place {
    fn from(span: &Span) -> Place {
        Place::Text(span.clone())
    }
}

impl From<&Place> for Place {
    fn from(place: &Place) -> Place {
        place.clone()
    }
}

impl From<&str> for Place {
    fn from(name: &str) -> Place {
        Place::Named(name.into())
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Place::Text(span) => span.fmt(f),
            Place::Cell { table, row, column } => {
                write!(f, "{table}, row {row}, column {} ({})", column + 1, letters(*column))
            }
            Place::Named(name) => f.write_str(name),
        }
    }
}

/// A column as spreadsheets name it.
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Severity {
    Error,
    Warning,
    Note,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    /// The first place is the fault's own.
    pub places: Vec<(Place, String)>,
    pub context: Option<Box<str>>,
    pub hints: Vec<String>,
}

impl Diagnostic {
    pub fn error(message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Error, message: message.into(), places: vec![], context: None, hints: vec![] }
    }

    pub fn severity(self, severity: Severity) -> Diagnostic {
        Diagnostic { severity, ..self }
    }

    pub fn at(self, place: impl Into<Place>) -> Diagnostic {
        self.label(place, "")
    }

    pub fn label(mut self, place: impl Into<Place>, label: impl Into<String>) -> Diagnostic {
        self.places.push((place.into(), label.into()));
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Diagnostic {
        self.hints.push(hint.into());
        self
    }

    /// Names the clause or element that the fault is in, unless a nearer one is named.
    pub fn within(mut self, context: impl Into<Box<str>>) -> Diagnostic {
        self.context.get_or_insert(context.into());
        self
    }

    pub fn suggest<S: AsRef<str>>(self, wrong: &str, known: impl IntoIterator<Item = S>) -> Diagnostic {
        match closest(wrong, known) {
            Some(name) => self.hint(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// Suggests the nearest of a few words, and lists them.
    pub fn among<S: AsRef<str>>(self, wrong: &str, known: impl IntoIterator<Item = S>) -> Diagnostic {
        let known: Vec<String> = known.into_iter().map(|word| word.as_ref().to_owned()).collect();
        self.suggest(wrong, &known).hint(format!("it can be: {}", known.join(", ")))
    }

    pub fn render(&self, renderer: &Renderer) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut group = Group::with_title(level.primary_title(shortened(&self.message)));
        let mut shown: Vec<&Arc<Source>> = vec![];
        for (place, label) in &self.places {
            match place {
                Place::Text(span) if !shown.iter().any(|source| Arc::ptr_eq(source, &span.source)) => {
                    shown.push(&span.source);
                    group = group.element(self.snippet(&span.source));
                }
                Place::Text(_) => {}
                name => {
                    let text = if label.is_empty() { name.to_string() } else { format!("{name}: {label}") };
                    group = group.element(Level::NOTE.with_name("at").message(shortened(&text)));
                }
            }
        }
        let context = self.context.iter().map(|text| Level::NOTE.with_name("in").message(shortened(text)));
        let hints = self.hints.iter().map(|hint| Level::HELP.message(shortened(hint)));
        renderer.render(&[group.elements(context).elements(hints)])
    }

    fn snippet<'a>(&'a self, source: &'a Arc<Source>) -> Snippet<'a, annotate_snippets::Annotation<'a>> {
        let annotations = self.places.iter().enumerate().filter_map(|(index, (place, label))| match place {
            Place::Text(span) if Arc::ptr_eq(&span.source, source) => {
                let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
                Some(kind.span(span.range.clone()).label((!label.is_empty()).then_some(label.as_str())))
            }
            _ => None,
        });
        Snippet::source(&source.text).path(&source.name).annotations(annotations)
    }
}

/// Users' text may be of any length, and may hold terminal escapes.
fn shortened(text: &str) -> String {
    const LONGEST: usize = 1000;
    let mut short = printable(text.char_indices().nth(LONGEST).map_or(text, |(end, _)| &text[..end]));
    if text.chars().nth(LONGEST).is_some() {
        short.push('…');
    }
    short
}

/// The text without what would move a terminal's cursor or turn the writing direction.
pub(crate) fn printable(text: &str) -> String {
    if text.bytes().fold(true, |is_plain, byte| is_plain & (b' '..=b'~').contains(&byte)) {
        return text.to_owned();
    }
    let steers = |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if steers(c) { if c.is_whitespace() { ' ' } else { '\u{fffd}' } } else { c }).collect()
}

/// The known name that `wrong` is most likely a slip for.
pub(crate) fn closest<S: AsRef<str>>(wrong: &str, known: impl IntoIterator<Item = S>) -> Option<String> {
    let bare = |name: &str| name.to_lowercase().replace(['_', ' '], "");
    let target = bare(wrong);
    let allowed = target.chars().count().div_ceil(3).min(4);
    let scored = known.into_iter().filter(|name| name.as_ref().len().abs_diff(wrong.len()) < 16).map(|name| {
        let name = name.as_ref();
        (strsim::osa_distance(&target, &bare(name)), strsim::osa_distance(wrong, name), name.to_owned())
    });
    scored.min().filter(|(distance, ..)| *distance <= allowed && *distance < target.len()).map(|(.., name)| name)
}

/// Input or rules that were refused. It displays every fault found, each with its place and cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", self.render(&Renderer::plain()))]
pub struct Error {
    pub(crate) faults: Vec<Diagnostic>,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn render(&self, renderer: &Renderer) -> String {
        let mut blocks: Vec<String> = self.faults.iter().take(MOST_SHOWN).map(|fault| fault.render(renderer)).collect();
        if self.faults.len() > MOST_SHOWN {
            blocks.push(format!("and {} more", self.faults.len() - MOST_SHOWN));
        }
        blocks.join("\n\n")
    }
}

impl From<Diagnostic> for Error {
    fn from(fault: Diagnostic) -> Error {
        Error { faults: vec![fault] }
    }
}

/// Gathers faults, so that one run shows them all.
#[derive(Default)]
pub(crate) struct Faults {
    found: Vec<Diagnostic>,
    seen: HashSet<(String, Option<Place>)>,
}

impl Faults {
    /// A fault in a shared file or a table's heading is met many times, and kept once.
    pub fn push(&mut self, faults: impl Into<Error>) {
        for fault in faults.into().faults {
            if self.seen.insert((fault.message.clone(), fault.places.first().map(|(place, _)| place.clone()))) {
                self.found.push(fault);
            }
        }
    }

    pub fn keep<T>(&mut self, result: Result<T, impl Into<Error>>) -> Option<T> {
        result.map_err(|faults| self.push(faults)).ok()
    }

    pub fn len(&self) -> usize {
        self.found.len()
    }

    pub fn into_vec(self) -> Vec<Diagnostic> {
        self.found
    }

    pub fn or<T>(self, value: T) -> Result<T> {
        if self.found.is_empty() { Ok(value) } else { Err(Error { faults: self.found }) }
    }

    /// Every value, or every fault.
    pub fn collect<T, E: Into<Error>>(results: impl IntoIterator<Item = Result<T, E>>) -> Result<Vec<T>> {
        let mut faults = Faults::default();
        let values = results.into_iter().filter_map(|result| faults.keep(result)).collect();
        faults.or(values)
    }
}
