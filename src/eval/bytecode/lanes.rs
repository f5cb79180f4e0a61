//! The rows of a batch are its lanes. These are sets of lanes, and loops over numbers that a compiler can vectorise.

use multiversion::multiversion;
use std::ops::Range;

/// A bit for each row.
pub(crate) type Lanes = u128;

pub(crate) const MOST_LANES: usize = Lanes::BITS as usize;

/// Loops run over whole chunks, so that they have no odd end.
const CHUNK: usize = 8;

#[inline]
pub(super) fn first_of(lanes: Lanes) -> usize {
    lanes.trailing_zeros() as usize
}

#[inline]
pub(crate) fn only_first(lanes: Lanes) -> Lanes {
    lanes & lanes.wrapping_neg()
}

#[inline]
pub(crate) fn each_of(lanes: Lanes) -> impl Iterator<Item = usize> {
    let (mut word, mut next_word, mut start) = (lanes as u64, (lanes >> u64::BITS) as u64, 0);
    std::iter::from_fn(move || {
        if word == 0 {
            (word, next_word, start) = (next_word, 0, u64::BITS);
        }
        let lane = (word != 0).then(|| start + word.trailing_zeros())?;
        word &= word - 1;
        Some(lane as usize)
    })
}

/// The lanes whose entries fit.
#[inline]
pub(crate) fn lanes_of<T>(entries: &[T], fits: impl Fn(&T) -> bool) -> Lanes {
    let mut found = [false; MOST_LANES];
    found.iter_mut().zip(entries).for_each(|(found, entry)| *found = fits(entry));
    packed(&found)
}

#[inline]
fn packed(found: &[bool; MOST_LANES]) -> Lanes {
    // The product has the lowest bit of each byte in its highest byte.
    let byte = |chunk: [bool; CHUNK]| u64::from_le_bytes(chunk.map(u8::from)).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    Lanes::from_le_bytes(std::array::from_fn(|at| byte(found.as_chunks().0[at]) as u8))
}

#[inline]
fn span_of(lanes: Lanes) -> Range<usize> {
    first_of(lanes) / CHUNK * CHUNK..(MOST_LANES - lanes.leading_zeros() as usize).next_multiple_of(CHUNK)
}

/// A number for each lane. Those of lanes that nobody asked for may be anything.
/// It is twice the place of its first number, plus one unless that number serves all lanes.
#[derive(Clone, Copy)]
pub(super) struct Vector(pub usize);

impl Vector {
    #[inline]
    pub fn at(self, lane: usize) -> usize {
        self.0 / 2 + lane * (self.0 % 2)
    }

    #[inline]
    fn over(self, span: &Range<usize>) -> Range<usize> {
        self.at(span.start)..self.at(span.end - 1) + 1
    }
}

/// The vectors of one batch.
#[derive(Default)]
pub(super) struct Vectors {
    numbers: Vec<f64>,
    pub used: usize,
    width: usize,
}

impl Vectors {
    pub fn start_batch(&mut self, rows: usize) {
        (self.used, self.width) = (0, rows.next_multiple_of(CHUNK));
    }

    #[inline]
    fn take(&mut self, count: usize) -> usize {
        self.used += count;
        if self.numbers.len() < self.used {
            self.numbers.resize(self.used, 0.0);
        }
        self.used - count
    }

    #[inline]
    fn blank(&mut self) -> Vector {
        Vector(2 * self.take(self.width) + 1)
    }

    #[inline]
    pub fn repeating(&mut self, number: f64) -> Vector {
        let place = self.take(CHUNK);
        self.numbers[place] = number;
        Vector(2 * place)
    }

    /// The lanes past the last number repeat it, so that they give no results that look odd.
    pub fn holding(&mut self, numbers: &[f64]) -> Vector {
        let vector = self.blank();
        let (own, rest) = self.numbers[vector.at(0)..self.used].split_at_mut(numbers.len());
        own.copy_from_slice(numbers);
        rest.fill(numbers[numbers.len() - 1]);
        vector
    }

    pub fn holding_all(&mut self, numbers: &[f64; MOST_LANES]) -> Vector {
        self.holding(&numbers[..self.width])
    }

    #[inline]
    pub fn get(&self, vector: Vector, lane: usize) -> f64 {
        self.numbers[vector.at(lane)]
    }

    /// The results, and the lanes in which they are not finite.
    #[inline]
    pub fn zip(&mut self, a: Vector, b: Vector, lanes: Lanes, apply: impl Fn(f64, f64) -> f64) -> (Vector, Lanes) {
        let (result, span) = (self.blank(), span_of(lanes));
        let (earlier, results) = self.numbers.split_at_mut(result.at(0));
        let is_finite = zip(&earlier[a.over(&span)], &earlier[b.over(&span)], &mut results[span], apply);
        (result, if is_finite { 0 } else { self.not_finite(result, lanes) })
    }

    /// As `zip`, for an operation that is too slow to spend on lanes that nobody asked for.
    pub fn zip_sparingly(
        &mut self,
        a: Vector,
        b: Vector,
        lanes: Lanes,
        apply: impl Fn(f64, f64) -> f64,
    ) -> (Vector, Lanes) {
        let result = self.copy(a, lanes);
        each_of(lanes).for_each(|lane| self.numbers[result.at(lane)] = apply(self.get(a, lane), self.get(b, lane)));
        (result, self.not_finite(result, lanes))
    }

    fn not_finite(&self, vector: Vector, lanes: Lanes) -> Lanes {
        self.find(vector, vector, lanes, |number, _| !number.is_finite())
    }

    /// Those of the lanes in which the condition holds.
    #[inline]
    pub fn find(&self, a: Vector, b: Vector, lanes: Lanes, holds: impl Fn(f64, f64) -> bool) -> Lanes {
        let (span, mut found) = (span_of(lanes), [false; MOST_LANES]);
        test(&self.numbers[a.over(&span)], &self.numbers[b.over(&span)], &mut found[span], holds);
        packed(&found) & lanes
    }

    pub fn greatest(&self, vector: Vector, lanes: Lanes) -> f64 {
        let numbers = each_of(lanes).map(|lane| self.get(vector, lane));
        numbers.fold(f64::MIN, |greatest, number| if number > greatest { number } else { greatest })
    }

    /// Of at least these lanes.
    pub fn copy(&mut self, vector: Vector, lanes: Lanes) -> Vector {
        self.zip(vector, vector, lanes, |number, _| number).0
    }

    pub fn patch(&mut self, copy: Vector, from: Vector, lanes: Lanes) {
        each_of(lanes).for_each(|lane| self.numbers[copy.at(lane)] = self.get(from, lane));
    }
}

/// Returns whether all results are finite. Wider instructions round as the narrow ones do.
#[multiversion(targets("x86_64+avx2"))]
fn zip<F: Fn(f64, f64) -> f64>(a: &[f64], b: &[f64], results: &mut [f64], apply: F) -> bool {
    let mut spoilt = 0;
    pair(a, b, results, |a, b| {
        let number = apply(a, b);
        // The product is NaN unless the number is finite.
        spoilt |= (number * 0.0).to_bits();
        number
    });
    f64::from_bits(spoilt) == 0.0
}

#[multiversion(targets("x86_64+avx2"))]
fn test<F: Fn(f64, f64) -> bool>(a: &[f64], b: &[f64], results: &mut [bool], holds: F) {
    pair(a, b, results, holds);
}

/// An operand of one number serves all results.
#[inline(always)]
fn pair<T: Copy>(a: &[f64], b: &[f64], results: &mut [T], mut apply: impl FnMut(f64, f64) -> T) {
    match (a, b) {
        (&[a], &[b]) => results.fill(apply(a, b)),
        (&[a], _) => results.iter_mut().zip(b).for_each(|(result, b)| *result = apply(a, *b)),
        (_, &[b]) => results.iter_mut().zip(a).for_each(|(result, a)| *result = apply(*a, b)),
        _ => results.iter_mut().zip(a.iter().zip(b)).for_each(|(result, (a, b))| *result = apply(*a, *b)),
    }
}
