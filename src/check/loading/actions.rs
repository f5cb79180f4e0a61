//! Diagrams as the rows that the checks see: one for each station, and one for the member as a whole.

use super::diagram::Diagrams;
use super::feeds::Feed;
use crate::syntax::Sight;

#[derive(Clone, Copy)]
pub(super) struct Place {
    /// A design case or a combination.
    pub case: u32,
    /// NaN for the member as a whole.
    pub station: f64,
    /// The checks that see it. A diagram's only station stands for the member too.
    pub sight: Sight,
    /// The row of the member as a whole in the same diagram.
    pub whole: usize,
}

/// The rows of the member as a whole come first, so that few batches hold both kinds.
#[derive(Default)]
pub(super) struct Actions {
    pub places: Vec<Place>,
    pub by_feed: Vec<Vec<f64>>,
}

impl Actions {
    pub fn set_to(&mut self, diagrams: &Diagrams, feeds: &[Feed]) {
        let with_stations = || diagrams.each.iter().filter(|diagram| diagram.rows.len() > 1);
        self.places.clear();
        self.places.extend(with_stations().enumerate().map(|(whole, diagram)| Place {
            case: diagram.case,
            station: f64::NAN,
            sight: Sight::Member,
            whole,
        }));
        let (wholes, mut next_whole) = (self.places.len(), 0..);
        for diagram in &diagrams.each {
            let (sight, whole) = match diagram.rows.len() {
                1 => (Sight::Both, self.places.len()),
                _ => (Sight::Stations, next_whole.next().unwrap_or(0)),
            };
            for &station in &diagrams.stations[diagram.rows.clone()] {
                self.places.push(Place { case: diagram.case, station, sight, whole });
            }
        }
        self.by_feed.resize(feeds.len(), vec![]);
        for (feed, actions) in feeds.iter().zip(&mut self.by_feed) {
            let forces = if feed.is_lasting { &diagrams.lasting } else { &diagrams.forces };
            actions.clear();
            actions.resize(wholes, 0.0);
            actions.extend(forces.chunks_exact(diagrams.columns).map(|row| feed.action(row[feed.column])));
            let (of_wholes, of_stations) = actions.split_at_mut(wholes);
            for diagram in diagrams.each.iter().filter(|diagram| diagram.situation != feed.situation.as_deref()) {
                of_stations[diagram.rows.clone()].fill(0.0);
            }
            for (action, diagram) in of_wholes.iter_mut().zip(with_stations()) {
                let along = of_stations[diagram.rows.clone()].iter().copied();
                *action = along.reduce(|a, b| feed.worse(a, b)).unwrap_or(0.0);
            }
        }
    }
}
