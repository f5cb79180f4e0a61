//! A value in all rows of a batch. Rows that agree are one part, so what they share is stored and computed once.

use super::lanes::{Lanes, MOST_LANES, Vector, Vectors, first_of, only_first};
use super::register::Register;

/// Past this, parts that differ only in their numbers become one vector.
const MOST_PARTS: usize = 16;

/// A signalling NaN, which no arithmetic gives. Its low bits are free.
const NOT_SAME: u64 = 0x7ff1 << 48;
const MIXED: u64 = 1 << 47;

/// A `Shape` in two words, which the processor passes and copies much faster than three.
/// It means something only in the lanes that it was computed for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Column {
    numbers: u64,
    /// A mixed column has them in its parts.
    pub flags: u64,
}

pub(super) enum Shape {
    Same(Register),
    /// The numbers differ, and the flags do not.
    Varied(Vector),
    /// An index into `Columns::mixtures`.
    Mixed(usize),
}

impl Column {
    #[inline]
    pub fn same(Register { number, flags }: Register) -> Column {
        Column { numbers: number.to_bits(), flags }
    }

    #[inline]
    pub fn varied(Vector(index): Vector, flags: u64) -> Column {
        Column { numbers: NOT_SAME | index as u64, flags }
    }

    #[inline]
    pub fn with_flags(self, flags: u64) -> Column {
        Column { flags, ..self }
    }

    #[inline]
    pub fn shape(self) -> Shape {
        let index = (self.numbers & (MIXED - 1)) as usize;
        match self.numbers {
            numbers if numbers >> 48 != NOT_SAME >> 48 => {
                Shape::Same(Register { number: f64::from_bits(numbers), flags: self.flags })
            }
            numbers if numbers & MIXED == 0 => Shape::Varied(Vector(index)),
            _ => Shape::Mixed(index),
        }
    }
}

/// Some lanes, and their column, which is not mixed.
pub(super) type Part = (Lanes, Column);

struct Mixture {
    parts: std::ops::Range<usize>,
    /// The numbers of all its parts, once an operation has needed them together.
    joined: Option<Vector>,
}

/// A column in the making. Another may start and finish in the meantime.
#[derive(Clone, Copy)]
pub(super) struct Gathering(usize);

/// How much of the store was in use at some time.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    numbers: usize,
    mixtures: usize,
    parts: usize,
}

/// The store behind the columns of one batch.
#[derive(Default)]
pub(super) struct Columns {
    pub vectors: Vectors,
    mixtures: Vec<Mixture>,
    parts: Vec<Part>,
    gathered: Vec<Part>,
}

impl Columns {
    pub fn start_batch(&mut self, rows: usize) {
        self.vectors.start_batch(rows);
        self.mixtures.clear();
        self.parts.clear();
    }

    pub fn mark(&self) -> Mark {
        Mark { numbers: self.vectors.used, mixtures: self.mixtures.len(), parts: self.parts.len() }
    }

    #[inline]
    pub fn bytes_since(&self, mark: Mark) -> usize {
        (self.vectors.used - mark.numbers) * size_of::<f64>() + (self.parts.len() - mark.parts) * size_of::<Part>()
    }

    /// No column that was made since the mark may be used again, except these, which are made anew.
    pub fn free_since(&mut self, mark: Mark, kept: &mut [Column], lanes: Lanes) {
        let values: Vec<Vec<_>> = kept.iter().map(|column| self.values(*column, lanes).collect()).collect();
        self.vectors.used = mark.numbers;
        self.mixtures.truncate(mark.mixtures);
        self.parts.truncate(mark.parts);
        for mixture in &mut self.mixtures {
            mixture.joined.take_if(|joined| joined.at(0) >= mark.numbers);
        }
        for (column, values) in kept.iter_mut().zip(values) {
            let gathering = self.start();
            values.into_iter().for_each(|(lanes, value)| self.gather(gathering, lanes, Column::same(value)));
            *column = self.finish(gathering);
        }
    }

    /// With no flags.
    pub fn of_numbers(&mut self, numbers: &[f64; MOST_LANES], lanes: Lanes) -> Column {
        match lanes.is_power_of_two() {
            true => Column::same(Register::plain(numbers[first_of(lanes)])),
            false => Column::varied(self.vectors.holding_all(numbers), 0),
        }
    }

    /// The part that holds the first of the lanes, as far as it lies among them.
    #[inline]
    pub fn first_part(&self, column: Column, lanes: Lanes) -> Part {
        let Shape::Mixed(mixture) = column.shape() else { return (lanes, column) };
        let first = only_first(lanes);
        let part = self.parts[self.mixtures[mixture].parts.clone()].iter().find(|(own, _)| own & first != 0);
        part.map(|(own, column)| (own & lanes, *column)).expect("a lane is computed before it is read")
    }

    /// The value in the first of the lanes, and those among them that are known to share it.
    #[inline]
    pub fn first_value(&self, column: Column, lanes: Lanes) -> (Lanes, Register) {
        let (alike, part) = self.first_part(column, lanes);
        let value = Register { number: self.number_in(part, first_of(lanes)), flags: part.flags };
        (if matches!(part.shape(), Shape::Same(_)) { alike } else { only_first(lanes) }, value)
    }

    #[inline]
    pub fn number_in(&self, part: Column, lane: usize) -> f64 {
        match part.shape() {
            Shape::Same(value) => value.number,
            Shape::Varied(numbers) => self.vectors.get(numbers, lane),
            Shape::Mixed(_) => unreachable!("a part is not mixed"),
        }
    }

    #[inline]
    pub fn parts(&self, column: Column, mut lanes: Lanes) -> impl Iterator<Item = Part> {
        std::iter::from_fn(move || {
            (lanes != 0).then(|| self.first_part(column, lanes)).inspect(|(own, _)| lanes ^= own)
        })
    }

    #[inline]
    pub fn values(&self, column: Column, mut lanes: Lanes) -> impl Iterator<Item = (Lanes, Register)> {
        std::iter::from_fn(move || {
            (lanes != 0).then(|| self.first_value(column, lanes)).inspect(|(own, _)| lanes ^= own)
        })
    }

    #[inline]
    pub fn lanes_where(&self, column: Column, lanes: Lanes, holds: impl Fn(Register) -> bool) -> Lanes {
        self.values(column, lanes).fold(0, |found, (own, value)| if holds(value) { found | own } else { found })
    }

    #[inline]
    pub fn varies(&self, column: Column, lanes: Lanes) -> bool {
        self.parts(column, lanes).any(|(_, part)| matches!(part.shape(), Shape::Varied(_)))
    }

    #[inline]
    pub fn vector(&mut self, column: Column, lanes: Lanes) -> Vector {
        let (_, first) = self.first_part(column, lanes);
        if let Shape::Mixed(mixture) = column.shape() {
            let Mixture { parts, joined } = &mut self.mixtures[mixture];
            let parts = &self.parts[parts.clone()];
            if parts.iter().any(|(own, part)| own & lanes != 0 && part.numbers != first.numbers) {
                return *joined.get_or_insert_with(|| join(parts, &mut self.vectors));
            }
        }
        numbers_of(first, &mut self.vectors)
    }

    #[inline]
    pub fn start(&self) -> Gathering {
        Gathering(self.gathered.len())
    }

    #[inline]
    pub fn gather(&mut self, gathering: Gathering, mut lanes: Lanes, column: Column) {
        while lanes != 0 {
            let part = self.first_part(column, lanes);
            self.gather_part(gathering, part);
            lanes ^= part.0;
        }
    }

    fn gather_part(&mut self, gathering: Gathering, (lanes, column): Part) {
        let known = &mut self.gathered[gathering.0..];
        if let Some((own, _)) = known.iter_mut().find(|(_, part)| *part == column) {
            return *own |= lanes;
        }
        let is_full = known.len() == MOST_PARTS;
        self.gathered.push((lanes, column));
        if is_full {
            let parts = self.gathered.split_off(gathering.0);
            let joined = join(&parts, &mut self.vectors);
            for (lanes, part) in parts {
                match self.gathered[gathering.0..].iter_mut().find(|(_, known)| known.flags == part.flags) {
                    Some((own, _)) => *own |= lanes,
                    None => self.gathered.push((lanes, Column::varied(joined, part.flags))),
                }
            }
        }
    }

    /// Takes the last lanes, which must not be none if no others were gathered.
    #[inline]
    pub fn finish_with(&mut self, gathering: Gathering, lanes: Lanes, column: Column) -> Column {
        if self.gathered.len() == gathering.0 {
            return column;
        }
        self.gather(gathering, lanes, column);
        self.finish(gathering)
    }

    pub fn finish(&mut self, Gathering(start): Gathering) -> Column {
        let column = if let [(_, only)] = self.gathered[start..] {
            only
        } else {
            let first = self.parts.len();
            self.parts.extend_from_slice(&self.gathered[start..]);
            self.mixtures.push(Mixture { parts: first..self.parts.len(), joined: None });
            Column { numbers: NOT_SAME | MIXED | (self.mixtures.len() - 1) as u64, flags: 0 }
        };
        self.gathered.truncate(start);
        column
    }

    /// Of the lanes, those that are chosen take the first column, and the rest the other.
    #[inline]
    pub fn choose(&mut self, lanes: Lanes, chosen: Lanes, column: Column, other: Column) -> Column {
        if lanes & !chosen == 0 {
            return column;
        }
        let gathering = self.start();
        self.gather(gathering, lanes & chosen, column);
        self.finish_with(gathering, lanes & !chosen, other)
    }

    /// `piece` is given the lanes that are left, and answers for some of them.
    #[inline]
    pub fn piecewise(&mut self, mut lanes: Lanes, mut piece: impl FnMut(&mut Self, Lanes) -> Part) -> Column {
        let gathering = self.start();
        loop {
            let (own, column) = piece(self, lanes);
            if own == lanes {
                return self.finish_with(gathering, own, column);
            }
            self.gather(gathering, own, column);
            lanes ^= own;
        }
    }
}

#[inline]
fn numbers_of(part: Column, vectors: &mut Vectors) -> Vector {
    match part.shape() {
        Shape::Same(value) => vectors.repeating(value.number),
        Shape::Varied(numbers) => numbers,
        Shape::Mixed(_) => unreachable!("a part is not mixed"),
    }
}

/// The numbers of all the parts in one vector. Those of the largest part are copied in bulk.
fn join(parts: &[Part], vectors: &mut Vectors) -> Vector {
    let all = parts.iter().fold(0, |all, (lanes, _)| all | lanes);
    let &(_, largest) = parts.iter().max_by_key(|(lanes, _)| lanes.count_ones()).expect("a column has a part");
    let bulk = numbers_of(largest, vectors);
    let joined = vectors.copy(bulk, all);
    for &(lanes, part) in parts.iter().filter(|(_, part)| part.numbers != largest.numbers) {
        let from = numbers_of(part, vectors);
        vectors.patch(joined, from, lanes);
    }
    joined
}
