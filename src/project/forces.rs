//! The table of forces: members, cases and stations, in any order.

use super::table::{Block, CASE, Column, ID, Row, STATION, Table};
use super::value::fit;
use super::{Entry, Notation};
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::syntax::quantity::plain_number;
use crate::text::yaml::Text;
use crate::units::{Scale, Unit};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

#[derive(Clone)]
pub(crate) struct Forces {
    pub table: Table,
    /// What makes the axial force positive in tension: 1 or -1.
    pub axial_sign: Option<f64>,
    pub skips_unknown_members: bool,
    pub place: Place,
}

/// A characteristic load case. Its entries are inputs of the kind that combines loads.
#[derive(Clone)]
pub(crate) struct LoadCase {
    pub name: Text,
    /// The cases of one group exclude each other.
    pub group: Option<String>,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub(crate) struct ForceRow {
    pub member: u32,
    pub case: u32,
    /// In metres. NaN if the table has no stations.
    pub station: f64,
    /// Where its forces start in `Rows::forces`.
    pub start: usize,
}

/// Rows in base units, with tension positive. Their cases are indices into `cases`.
#[derive(Default)]
pub(crate) struct Rows {
    pub rows: Vec<ForceRow>,
    pub forces: Vec<f64>,
    pub cases: IndexSet<String, FxBuildHasher>,
    /// The ids of unknown members that were skipped.
    pub skipped: IndexSet<String>,
}

/// A column of numbers, with the unit that the rules want of it.
pub(crate) struct Measure<'t> {
    column: &'t Column,
    wanted: Option<Unit>,
    notation: Notation,
    /// From a bare number to base units, if the heading has a unit that fits.
    scale: Option<Scale>,
    sign: f64,
}

impl<'t> Measure<'t> {
    pub fn new(table: &Table, column: &'t Column, wanted: Option<&Unit>, sign: f64) -> Result<Measure<'t>, Diagnostic> {
        let fits = fit(&column.name.text, column.unit.as_ref(), wanted).map_err(|fault| fault.at(&column.name.place));
        // With no unit in the heading, each cell may have its own.
        let scale = match &column.unit {
            Some(unit) => Some(fits.map(|()| unit.scale)?),
            None => fits.ok().map(|()| Scale::ONE),
        };
        Ok(Measure { column, wanted: wanted.cloned(), notation: table.notation(column), scale, sign })
    }

    #[inline(always)]
    fn read(&self, row: &Row) -> Result<f64, Diagnostic> {
        let value = match self.scale.zip(plain_number(row.cell(self.column), self.notation.mark)) {
            Some((scale, number)) => scale.apply(number),
            None => self.read_in_full(row)?,
        };
        Ok(value * self.sign + 0.0)
    }

    #[cold]
    fn read_in_full(&self, row: &Row) -> Result<f64, Diagnostic> {
        self.notation.number(&self.column.name.text, &row.required(self.column)?, self.wanted.as_ref())
    }
}

pub(crate) struct ForceReader<'t> {
    forces: &'t Forces,
    members: FxHashMap<&'t str, u32>,
    id: &'t Column,
    case: Option<&'t Column>,
    station: Option<Measure<'t>>,
    measures: Vec<Measure<'t>>,
    load_cases: &'t [LoadCase],
}

impl Forces {
    /// The columns that are neither the id, the case nor the station.
    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        let is_key = |column: &Column| [ID, CASE, STATION].iter().any(|key| column.name.text.eq_ignore_ascii_case(key));
        self.table.columns.iter().filter(move |column| !is_key(column))
    }

    pub fn reader<'t>(
        &'t self,
        members: impl Iterator<Item = &'t str>,
        measures: Vec<Measure<'t>>,
        load_cases: &'t [LoadCase],
    ) -> Result<ForceReader<'t>, Diagnostic> {
        let table = &self.table;
        let station =
            table.column(STATION).map(|column| Measure::new(table, column, Unit::from_symbol("m").as_ref(), 1.0));
        let case = if load_cases.is_empty() { table.column(CASE) } else { Some(table.required(CASE)?) };
        let (members, id) = (members.zip(0..).collect(), table.required(ID)?);
        Ok(ForceReader { forces: self, members, id, case, station: station.transpose()?, measures, load_cases })
    }
}

impl ForceReader<'_> {
    pub fn table(&self) -> &Table {
        &self.forces.table
    }

    /// No rows yet. The load cases keep their own indices.
    pub fn no_rows(&self) -> Rows {
        Rows { cases: self.load_cases.iter().map(|case| case.name.text.clone()).collect(), ..Rows::default() }
    }

    pub fn read(&self, block: &Block) -> Result<Rows> {
        let mut rows = self.no_rows();
        rows.rows.reserve(block.lines);
        rows.forces.reserve(block.text.len().min(block.lines * self.measures.len()));
        self.table().rows(block, |row| Ok(self.add(&row?, &mut rows)?))?;
        Ok(rows)
    }

    fn add(&self, row: &Row, rows: &mut Rows) -> Result<(), Diagnostic> {
        let Some(&member) = self.members.get(row.cell(self.id)) else {
            let id = row.required(self.id)?;
            if self.forces.skips_unknown_members {
                rows.skipped.insert(id.text);
                return Ok(());
            }
            let fault = Diagnostic::error(format!("the project has no element `{}`", id.text)).at(&id.place);
            let fault = fault.suggest(&id.text, self.members.keys());
            return Err(fault.hint("to pass over such rows, add `unknown_members: skip` under `forces`"));
        };
        let case = match rows.cases.get_index_of(self.case.map_or("", |column| row.cell(column))) {
            Some(case) => case,
            None => rows.cases.insert_full(self.new_case(row)?).0,
        };
        let station = self.station.as_ref().map_or(Ok(f64::NAN), |station| station.read(row))?;
        rows.rows.push(ForceRow { member, case: case as u32, station, start: rows.forces.len() });
        for measure in &self.measures {
            rows.forces.push(measure.read(row)?);
        }
        Ok(())
    }

    fn new_case(&self, row: &Row) -> Result<String, Diagnostic> {
        let Some(Text { text, place }) = self.case.map(|column| row.required(column)).transpose()? else {
            return Ok(String::new());
        };
        if self.load_cases.is_empty() {
            return Ok(text);
        }
        let fault = Diagnostic::error(format!("`load_cases` has no case `{text}`")).at(&place);
        Err(fault.among(&text, self.load_cases.iter().map(|case| &case.name.text)))
    }
}

impl ForceRow {
    pub fn is_of_same_case(&self, other: &ForceRow) -> bool {
        (self.member, self.case) == (other.member, other.case)
    }
}

impl Rows {
    /// Takes out the rows of the last member and case, of which more may follow, each with its forces.
    pub fn take_last_case(&mut self, columns: usize) -> Vec<(ForceRow, Vec<f64>)> {
        let count = self.rows.chunk_by(ForceRow::is_of_same_case).next_back().map_or(0, <[_]>::len);
        let last = self.rows.split_off(self.rows.len() - count);
        last.into_iter().map(|row| (row, self.forces[row.start..][..columns].to_vec())).collect()
    }

    /// Drops all rows but these. The cases keep their indices.
    pub fn restart_with(&mut self, kept: Vec<(ForceRow, Vec<f64>)>) {
        self.rows.clear();
        self.forces.clear();
        for (row, forces) in kept {
            self.rows.push(ForceRow { start: self.forces.len(), ..row });
            self.forces.extend(forces);
        }
    }

    pub fn append(&mut self, other: Rows) {
        let cases: Vec<u32> = other.cases.into_iter().map(|name| self.cases.insert_full(name).0 as u32).collect();
        let offset = self.forces.len();
        self.rows.extend(other.rows.iter().map(|row| ForceRow {
            case: cases[row.case as usize],
            start: row.start + offset,
            ..*row
        }));
        self.forces.extend(other.forces);
        self.skipped.extend(other.skipped);
    }
}
