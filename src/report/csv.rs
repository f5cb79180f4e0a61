//! The report as a table: one row for each element.

use crate::check::{Departure, ElementResult, Report, RulesetInfo};
use crate::syntax::print::joined;
use rayon::prelude::*;

const ROWS_AT_ONCE: usize = 64;

pub(crate) const HEADINGS: [&str; 13] = [
    "id",
    "kind",
    "verdict",
    "utilisation",
    "governing",
    "clause",
    "combination",
    "x [m]",
    "values",
    "needs",
    "remarks",
    "code",
    "rulesets",
];

pub(crate) fn report(report: &Report) -> String {
    let rows = Rows::new(&report.rulesets, &report.departures, &report.ignored);
    let lines_of = |elements: &[ElementResult]| lines(elements.iter().map(|element| rows.of(element)));
    let headings = rayon::iter::once(lines(std::iter::once(HEADINGS)));
    headings.chain(report.elements.par_chunks(ROWS_AT_ONCE).map(lines_of)).collect::<Vec<_>>().concat()
}

/// Each row holds all that qualifies its verdict, since it may be read alone.
pub(crate) struct Rows<'r> {
    rulesets: String,
    departures: Vec<String>,
    ignored: &'r [String],
}

impl<'r> Rows<'r> {
    pub fn new(rulesets: &[RulesetInfo], departures: &[Departure], ignored: &'r [String]) -> Rows<'r> {
        let rulesets = rulesets.iter().map(|ruleset| {
            let withdrawn = if ruleset.withdrawn.is_some() { " withdrawn" } else { "" };
            format!("{} {} {}{withdrawn} {}", ruleset.id, ruleset.version, ruleset.status, &ruleset.sha256[..12])
        });
        let departures = departures.iter().map(|d| format!("{} {} ({})", d.change, d.name, d.because)).collect();
        Rows { rulesets: rulesets.collect::<Vec<_>>().join("; "), departures, ignored }
    }

    pub fn of(&self, element: &ElementResult) -> Vec<String> {
        let number = |value: Option<f64>| value.map(|value| value.to_string()).unwrap_or_default();
        vec![
            as_text(&element.id),
            as_text(&element.kind),
            element.verdict.to_string(),
            number(element.utilisation),
            element.governing.clone().unwrap_or_default(),
            as_text(element.governing_check().map_or("", |check| &check.clause)),
            as_text(element.combination.as_deref().unwrap_or_default()),
            number(element.station),
            as_text(&joined(&element.values, |value| format!("{} = {}", value.name, value.result))),
            as_text(&element.needs.join("; ")),
            as_text(&self.remarks(element).join("; ")),
            as_text(&element.code),
            as_text(&self.rulesets),
        ]
    }

    pub fn remarks(&self, element: &ElementResult) -> Vec<String> {
        let defaults: Vec<String> =
            element.defaults.iter().map(|default| format!("{} = {}", default.name, default.result)).collect();
        let lists = [
            ("ignored", self.ignored),
            ("changed by an annex", &self.departures),
            ("warnings", &element.warnings),
            ("undecided", &element.undecided),
            ("unconfirmed", &element.unconfirmed),
            ("assumed", &element.assumptions),
            ("defaults", &defaults),
            ("unread", &element.unread),
        ];
        let filled = lists.iter().filter(|(_, list)| !list.is_empty());
        filled.map(|(name, list)| format!("{name}: {}", list.join(", "))).collect()
    }
}

pub(crate) fn table(headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    lines(std::iter::once(headings.iter().map(|heading| heading.to_string()).collect()).chain(rows))
}

fn lines<Cell: AsRef<[u8]>>(mut rows: impl Iterator<Item = impl IntoIterator<Item = Cell>>) -> String {
    let mut writer = csv::Writer::from_writer(vec![]);
    rows.try_for_each(|row| writer.write_record(row)).expect("rows are of one length, and memory takes any write");
    String::from_utf8(writer.into_inner().unwrap_or_default()).expect("the cells are text")
}

/// A spreadsheet would run text that starts like a formula.
pub(crate) fn as_text(text: &str) -> String {
    let text = crate::diagnostic::printable(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}
