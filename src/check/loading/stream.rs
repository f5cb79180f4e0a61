//! Takes the force table through the members, a few blocks at a time where its order allows.

use super::combinations::MOST_COMBINATIONS;
use super::tally::Tally;
use super::{Bench, Loading};
use crate::check::{ElementResult, Subject, in_order};
use crate::diagnostic::{Diagnostic, Result};
use crate::project::forces::{ForceRow, Rows};
use crate::project::table::Block;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

const BLOCKS_AT_ONCE: usize = 4;
/// Rows that may be in memory together, where they cannot be streamed.
const MOST_HELD: usize = 8_000_000;
/// Rows that may be in memory together, so that each member gets a fair batch where the members take turns.
const MOST_WAITING: usize = 500_000;
const FAIR_BATCH: usize = 32;
/// Members that a thread takes at a time. Each share sets up its own machine.
const SHARE: usize = 24;

/// The whole table, sorted by member, case and station.
pub(crate) struct Held(Rows);

impl Loading<'_> {
    /// Every element's result, and the ids of the unknown members that were skipped.
    pub fn results(&self) -> Result<(Vec<ElementResult>, Vec<String>)> {
        let streamed = if self.plan.project.load_cases.is_empty() { self.stream()? } else { None };
        let (tallies, rows) = match streamed {
            Some(streamed) => streamed,
            None => {
                let (Held(rows), mut tallies) = (self.hold()?, self.no_tallies());
                self.tally(&rows, &mut tallies, &|share| self.plan.show_progress(share))?;
                (tallies, rows)
            }
        };
        let work: Vec<_> = self.plan.subjects.iter().zip(tallies).collect();
        let results = in_order(work, |(subject, tally)| self.conclude(subject, tally, &rows))?;
        let mut skipped: Vec<String> = rows.skipped.into_iter().collect();
        skipped.sort();
        Ok((results, skipped))
    }

    /// The result of a variant of the plan's subject at `member`. With `may_give_up`, nothing once it is seen to fail.
    pub fn trial<'s>(
        &'s self,
        member: usize,
        variant: &Subject,
        Held(all): &Held,
        bench: &mut Bench<'s>,
        may_give_up: bool,
    ) -> Result<Option<ElementResult>> {
        let rows = &all.rows[all.rows.partition_point(|row| (row.member as usize) < member)..];
        let (rows, mut tally) = (&rows[..rows.partition_point(|row| row.member as usize == member)], None);
        if !rows.is_empty() {
            self.run(variant, rows, all, &mut tally, bench, may_give_up)?;
        }
        let gives_up = may_give_up && tally.as_ref().is_some_and(|tally| tally.fails(self.kind(variant)));
        (!gives_up).then(|| self.conclude(variant, tally, all)).transpose()
    }

    fn no_tallies(&self) -> Vec<Option<Tally>> {
        self.plan.subjects.iter().map(|_| None).collect()
    }

    /// The next blocks as rows, with the bytes that they took. No bytes means the end.
    fn parse(&self, blocks: &mut impl Iterator<Item = Result<Block, Diagnostic>>) -> Result<(Vec<Rows>, usize)> {
        let blocks: Vec<Block> = blocks.take(BLOCKS_AT_ONCE).collect::<Result<_, _>>()?;
        let size = blocks.iter().map(|block| block.text.len() + 1).sum();
        Ok((in_order(blocks, |block| self.reader.read(&block))?, size))
    }

    fn refuse_excess(&self, rows: &Rows) -> Result<(), Diagnostic> {
        let table = &*self.reader.table().name;
        if rows.cases.len().max(rows.skipped.len() / 10) > MOST_COMBINATIONS {
            return Err(
                Diagnostic::error(format!("the table has more cases than the limit of {MOST_COMBINATIONS}")).at(table)
            );
        }
        if rows.rows.len() > MOST_HELD {
            let fault =
                Diagnostic::error(format!("the table is past the limit of {MOST_HELD} rows in memory")).at(table);
            return Err(fault.hint("design forces have no such limit if the rows of each member and case are adjacent"));
        }
        Ok(())
    }

    pub fn hold(&self) -> Result<Held> {
        let (mut blocks, mut rows) = (self.reader.table().blocks()?, self.reader.no_rows());
        while let (parsed, 1..) = self.parse(&mut blocks)? {
            parsed.into_iter().for_each(|more| rows.append(more));
            self.refuse_excess(&rows)?;
        }
        self.sort(&mut rows);
        Ok(Held(rows))
    }

    /// Nothing if the rows of some member and case turn out to lie apart.
    fn stream(&self) -> Result<Option<(Vec<Option<Tally>>, Rows)>> {
        let (table, mut tallies) = (self.reader.table(), self.no_tallies());
        let (mut blocks, mut rows, mut done) = (table.blocks()?, self.reader.no_rows(), 0);
        // By member, a bit for each case that has been tallied.
        let mut seen: Vec<Vec<u64>> = vec![vec![]; tallies.len()];
        let (mut parsed, mut size) = self.parse(&mut blocks)?;
        loop {
            parsed.into_iter().for_each(|more| rows.append(more));
            self.refuse_excess(&rows)?;
            if size > 0 && should_wait(&rows.rows) {
                done += size;
                (parsed, size) = self.parse(&mut blocks)?;
                continue;
            }
            let unfinished = if size == 0 { vec![] } else { rows.take_last_case(self.forces.len()) };
            self.sort(&mut rows);
            for ForceRow { member, case, .. } in rows.rows.chunk_by(ForceRow::is_of_same_case).map(|rows| rows[0]) {
                let (seen, word, bit) = (&mut seen[member as usize], case as usize / 64, 1 << (case % 64));
                seen.resize(seen.len().max(word + 1), 0);
                if seen[word] & bit != 0 {
                    return Ok(None);
                }
                seen[word] |= bit;
            }
            let (tallied, next) = rayon::join(|| self.tally(&rows, &mut tallies, &|_| {}), || self.parse(&mut blocks));
            tallied?;
            if size == 0 {
                return Ok(Some((tallies, rows)));
            }
            done += size;
            self.plan.show_progress(done as f64 / table.size() as f64);
            rows.restart_with(unfinished);
            (parsed, size) = next?;
        }
    }

    /// Rows that share a station are put in the order of their forces, so that no result depends on the file's order.
    fn sort(&self, Rows { rows, forces, .. }: &mut Rows) {
        let of = |row: &ForceRow| &forces[row.start..][..self.forces.len()];
        rows.par_sort_by(|a, b| {
            let by_place = (a.member, a.case).cmp(&(b.member, b.case)).then(a.station.total_cmp(&b.station));
            by_place.then_with(|| of(a).partial_cmp(of(b)).unwrap_or(std::cmp::Ordering::Equal))
        });
    }

    fn tally(&self, all: &Rows, tallies: &mut [Option<Tally>], progress: &(dyn Fn(f64) + Sync)) -> Result<()> {
        let mut groups = all.rows.chunk_by(|a, b| a.member == b.member).peekable();
        let members = self.plan.subjects.iter().zip(tallies).zip(0..);
        let work =
            members.filter_map(|(member, index)| Some((member, groups.next_if(|rows| rows[0].member == index)?)));
        let (mut work, done): (Vec<_>, _) = (work.collect(), AtomicUsize::new(0));
        let shares = work.chunks_mut(SHARE).collect();
        in_order(shares, |share: &mut [_]| {
            let mut bench = Bench::default();
            share.iter_mut().try_for_each(|((subject, tally), rows)| {
                progress(done.fetch_add(rows.len(), Ordering::Relaxed) as f64 / all.rows.len() as f64);
                self.run(subject, rows, all, tally, &mut bench, false)
            })
        })
        .map(drop)
    }
}

/// Whether no case has ended yet, or more rows would make for better batches.
fn should_wait(rows: &[ForceRow]) -> bool {
    let turns = || rows.chunk_by(|a, b| a.member == b.member).count();
    rows.chunk_by(ForceRow::is_of_same_case).nth(1).is_none()
        || rows.len() < MOST_WAITING && rows.len() < FAIR_BATCH * turns()
}
