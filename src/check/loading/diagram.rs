//! A member's rows as diagrams: its forces at each station in one case or combination.

use super::combinations::{Combination, Term};
use crate::project::forces::{ForceRow, Rows};
use crate::units::{figures, same};

/// Two rows of a case may share a station, one for each side of a point load. Row order tells nothing,
/// so each pairing of the cases' sides is checked, up to this many at a station.
const MOST_PAIRINGS: usize = 256;

pub(super) struct Diagram<'p> {
    /// A design case or a combination.
    pub case: u32,
    pub situation: Option<&'p str>,
    /// Its share of the stations.
    pub rows: std::ops::Range<usize>,
}

/// Diagrams that are checked together.
#[derive(Default)]
pub(super) struct Diagrams<'p> {
    pub columns: usize,
    pub each: Vec<Diagram<'p>>,
    pub stations: Vec<f64>,
    /// A row of `columns` for each station.
    pub forces: Vec<f64>,
    /// The same for the part that lasts, if it is wanted.
    pub lasting: Vec<f64>,
}

impl<'p> Diagrams<'p> {
    pub fn clear(&mut self) {
        self.each.clear();
        self.stations.clear();
        self.forces.clear();
        self.lasting.clear();
    }

    pub fn along(&self, diagram: &Diagram, column: usize) -> impl Iterator<Item = f64> {
        diagram.rows.clone().map(move |row| self.forces[row * self.columns + column])
    }

    fn add(&mut self, case: u32, situation: Option<&'p str>, stations: impl Iterator<Item = f64>) {
        let start = self.stations.len();
        self.stations.extend(stations);
        self.each.push(Diagram { case, situation, rows: start..self.stations.len() });
    }

    /// The rows of one design case.
    pub fn add_case(&mut self, rows: &[ForceRow], all: &Rows) {
        self.add(rows[0].case, None, rows.iter().map(|row| row.station));
        rows.iter().for_each(|row| self.forces.extend_from_slice(&all.forces[row.start..][..self.columns]));
    }

    pub fn has_two_stations(&self, diagram: &Diagram) -> bool {
        let stations = &self.stations[diagram.rows.clone()];
        stations.len() > 1 && stations.chunk_by(|a, b| same(*a, *b)).count() == 2
            || stations.len() == 2 && stations[0].is_nan()
    }
}

/// One member's characteristic forces, by case, on the stations of all its cases.
pub(super) struct Characteristic {
    columns: usize,
    stations: Vec<f64>,
    /// For each case, a diagram's forces.
    forces: Vec<Vec<f64>>,
    /// What the rows lack.
    pub needs: Vec<String>,
}

fn is_at(row: &ForceRow, station: f64) -> bool {
    same(row.station, station) || station.is_nan()
}

impl Characteristic {
    /// A case with no row at a station counts as zero there, and keeps the member from passing.
    pub fn new(rows: &[ForceRow], all: &Rows, columns: usize) -> Characteristic {
        let mut sorted = rows.to_vec();
        sorted.sort_by(|a, b| a.station.total_cmp(&b.station));
        let (zeros, cases) = (vec![0.0; columns], all.cases.len());
        let mut own = Characteristic { columns, stations: vec![], forces: vec![vec![]; cases], needs: vec![] };
        let mut lacking: Vec<Vec<f64>> = vec![vec![]; cases];
        let groups: Vec<&[ForceRow]> = sorted.chunk_by(|a, b| is_at(a, b.station)).collect();
        for group in &groups {
            let (station, mut sides) = (group[0].station, vec![vec![]; cases]);
            group.iter().for_each(|row| sides[row.case as usize].push(&all.forces[row.start..][..columns]));
            for (sides, lacking) in sides.iter_mut().zip(&mut lacking) {
                sides.dedup();
                if sides.is_empty() {
                    sides.push(&zeros);
                    lacking.push(station);
                }
            }
            let pairings = sides.iter().fold(1usize, |pairings, sides| pairings.saturating_mul(sides.len()));
            if pairings > MOST_PAIRINGS {
                own.needs.push(format!(
                    "too many differing rows share {}: set the sides of a load slightly apart",
                    place(station)
                ));
            }
            for mut pairing in 0..pairings.min(MOST_PAIRINGS) {
                own.stations.push(station);
                for (forces, sides) in own.forces.iter_mut().zip(&sides) {
                    forces.extend_from_slice(sides[pairing % sides.len()]);
                    pairing /= sides.len();
                }
            }
        }
        for (case, stations) in all.cases.iter().zip(lacking).filter(|(_, stations)| !stations.is_empty()) {
            let at = if stations.len() == groups.len() { String::new() } else { format!(" at {}", place(stations[0])) };
            own.needs.push(format!("give the forces of load case {case}{at}, even if they are zero"));
        }
        own
    }

    pub fn combine<'p>(
        &self,
        index: u32,
        combination: &'p Combination,
        wants_lasting: bool,
        diagrams: &mut Diagrams<'p>,
    ) {
        diagrams.add(index, combination.situation.as_deref(), self.stations.iter().copied());
        let add_sums = |sums: &mut Vec<f64>, factor: fn(&Term) -> f64| {
            let start = sums.len();
            sums.resize(start + self.stations.len() * self.columns, 0.0);
            for term in &combination.terms {
                let factor = factor(term);
                sums[start..].iter_mut().zip(&self.forces[term.case]).for_each(|(sum, force)| *sum += factor * force);
            }
        };
        add_sums(&mut diagrams.forces, |term| term.factor);
        if wants_lasting {
            // Where the rules do not say what lasts, all of it does.
            add_sums(&mut diagrams.lasting, |term| term.lasting.unwrap_or(term.factor));
        }
    }
}

pub(super) fn place(station: f64) -> String {
    if station.is_nan() { "one station".into() } else { format!("x = {} m", figures(station)) }
}
