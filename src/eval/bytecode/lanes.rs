//! The rows of a batch are its lanes. These are sets of lanes, and loops over numbers that a compiler can vectorise.

use crate::model::Arithmetic;

/// A bit for each row.
pub(crate) type Lanes = u128;

pub(crate) const MOST_LANES: usize = Lanes::BITS as usize;

const CHUNK: usize = 8;
type Chunk = [f64; CHUNK];

/// By a chunk's share of a set of lanes: all bits set in each of those lanes.
static MASKS: [[u64; CHUNK]; 1 << CHUNK] = {
    let (mut masks, mut at) = ([[0; CHUNK]; 1 << CHUNK], 0);
    while at < CHUNK << CHUNK {
        masks[at / CHUNK][at % CHUNK] = if (at / CHUNK) >> (at % CHUNK) & 1 == 1 { u64::MAX } else { 0 };
        at += 1;
    }
    masks
};

/// `chosen` in the lanes of this share, and `other` in the rest.
#[inline(always)]
fn blend(share: u8, chosen: Chunk, other: Chunk) -> Chunk {
    let mask = MASKS[usize::from(share)];
    std::array::from_fn(|lane| {
        f64::from_bits(chosen[lane].to_bits() & mask[lane] | other[lane].to_bits() & !mask[lane])
    })
}

#[inline]
pub(crate) fn first_of(lanes: Lanes) -> usize {
    lanes.trailing_zeros() as usize
}

#[inline]
pub(super) fn only_first(lanes: Lanes) -> Lanes {
    lanes & lanes.wrapping_neg()
}

#[inline]
pub(crate) fn each_of(mut lanes: Lanes) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (lanes != 0).then(|| first_of(lanes))?;
        lanes &= lanes - 1;
        Some(lane)
    })
}

fn chunks_of(lanes: Lanes) -> std::ops::Range<usize> {
    first_of(lanes) / CHUNK..(MOST_LANES - lanes.leading_zeros() as usize).div_ceil(CHUNK)
}

/// A number for each lane. Those of lanes that nobody asked for may be anything.
/// It is twice the place of its first chunk, plus one unless that chunk serves all lanes.
#[derive(Clone, Copy)]
pub(super) struct Vector(pub usize);

impl Vector {
    #[inline(always)]
    fn at(self, chunk: usize) -> usize {
        self.0 / 2 + chunk * (self.0 % 2)
    }
}

/// The vectors of one batch.
#[derive(Default)]
pub(super) struct Vectors {
    chunks: Vec<Chunk>,
    used: usize,
    width: usize,
}

impl Vectors {
    pub fn start_batch(&mut self, rows: usize) {
        (self.used, self.width) = (0, rows.div_ceil(CHUNK));
    }

    #[inline]
    fn take(&mut self, chunks: usize, step: usize) -> Vector {
        let start = self.used;
        self.used += chunks;
        if self.chunks.len() < self.used {
            self.chunks.resize(self.used, Chunk::default());
        }
        Vector(2 * start + step)
    }

    #[inline]
    pub fn blank(&mut self) -> Vector {
        self.take(self.width, 1)
    }

    #[inline]
    pub fn repeating(&mut self, number: f64) -> Vector {
        let vector = self.take(1, 0);
        self.chunks[vector.at(0)] = [number; CHUNK];
        vector
    }

    /// The lanes past the last number repeat it, so that they give no results that look odd.
    pub fn holding(&mut self, numbers: &[f64]) -> Vector {
        let vector = self.blank();
        let (own, rest) = self.numbers_mut(vector).split_at_mut(numbers.len());
        own.copy_from_slice(numbers);
        rest.fill(numbers[numbers.len() - 1]);
        vector
    }

    #[inline]
    pub fn get(&self, vector: Vector, lane: usize) -> f64 {
        self.chunks[vector.at(lane / CHUNK)][lane % CHUNK]
    }

    #[inline]
    pub fn numbers_mut(&mut self, blank: Vector) -> &mut [f64] {
        self.chunks[blank.at(0)..][..self.width].as_flattened_mut()
    }

    /// The results, and the lanes in which they are not finite.
    #[inline]
    pub fn zip(&mut self, a: Vector, b: Vector, lanes: Lanes, apply: impl Fn(f64, f64) -> f64) -> (Vector, Lanes) {
        let (result, chunks) = (self.blank(), chunks_of(lanes));
        let (operands, results) = self.chunks.split_at_mut(result.at(0));
        let mut spoilt = [0; CHUNK];
        for (numbers, chunk) in results[chunks.clone()].iter_mut().zip(chunks) {
            let (a, b) = (operands[a.at(chunk)], operands[b.at(chunk)]);
            *numbers = std::array::from_fn(|lane| apply(a[lane], b[lane]));
            // The product is NaN unless the number is finite.
            spoilt = std::array::from_fn(|lane| spoilt[lane] | (numbers[lane] * 0.0).to_bits());
        }
        let is_sound = f64::from_bits(spoilt.iter().fold(0, |all, bits| all | bits)) == 0.0;
        (result, if is_sound { 0 } else { self.find(result, result, lanes, |number, _| !number.is_finite()) })
    }

    /// Those of the lanes in which the condition holds.
    #[inline]
    pub fn find(&self, a: Vector, b: Vector, lanes: Lanes, holds: impl Fn(f64, f64) -> bool) -> Lanes {
        let mut found = [0; MOST_LANES / CHUNK];
        for chunk in chunks_of(lanes) {
            let (a, b) = (self.chunks[a.at(chunk)], self.chunks[b.at(chunk)]);
            found[chunk] = (0..CHUNK).fold(0, |bits, lane| bits | u8::from(holds(a[lane], b[lane])) << lane);
        }
        Lanes::from_le_bytes(found) & lanes
    }

    pub fn greatest(&self, vector: Vector, lanes: Lanes) -> f64 {
        let (mut greatest, shares) = ([f64::MIN; CHUNK], lanes.to_le_bytes());
        for chunk in chunks_of(lanes) {
            let numbers = blend(shares[chunk], self.chunks[vector.at(chunk)], [f64::MIN; CHUNK]);
            greatest = std::array::from_fn(|lane| Arithmetic::Max.apply(greatest[lane], numbers[lane]));
        }
        greatest.into_iter().fold(f64::MIN, f64::max)
    }

    /// Sets at least these lanes.
    pub fn cover(&mut self, blank: Vector, from: Vector, lanes: Lanes) {
        chunks_of(lanes).for_each(|chunk| self.chunks[blank.at(chunk)] = self.chunks[from.at(chunk)]);
    }

    /// Sets these lanes only.
    pub fn patch(&mut self, blank: Vector, from: Vector, lanes: Lanes) {
        let shares = lanes.to_le_bytes();
        for chunk in chunks_of(lanes) {
            self.chunks[blank.at(chunk)] =
                blend(shares[chunk], self.chunks[from.at(chunk)], self.chunks[blank.at(chunk)]);
        }
    }
}
