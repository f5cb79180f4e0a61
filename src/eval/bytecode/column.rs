//! A value in all rows of a batch. Rows that agree are one part, so what they share is stored and computed once.

use super::lanes::{Lanes, Vector, Vectors, first_of, only_first};
use super::register::Register;

/// Past this, parts that differ only in their numbers become one vector.
const MOST_PARTS: usize = 16;

/// It means something only in the lanes that it was computed for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Column {
    Same(Register),
    /// The numbers differ, and the flags do not.
    Varied(Vector, u64),
    /// An index into `Columns::mixtures`.
    Mixed(usize),
}

impl Column {
    /// Of a column that is not `Mixed`.
    #[inline]
    pub fn flags(self) -> u64 {
        match self {
            Column::Same(Register { flags, .. }) | Column::Varied(_, flags) => flags,
            Column::Mixed(_) => unreachable!("a part is not mixed"),
        }
    }

    #[inline]
    pub fn with_flags(self, flags: u64) -> Column {
        match self {
            Column::Same(value) => Column::Same(Register { flags, ..value }),
            Column::Varied(numbers, _) => Column::Varied(numbers, flags),
            Column::Mixed(_) => unreachable!("a part is not mixed"),
        }
    }

    #[inline]
    fn has_numbers_of(self, other: Column) -> bool {
        match (self, other) {
            (Column::Same(a), Column::Same(b)) => a.number.to_bits() == b.number.to_bits(),
            (Column::Varied(a, _), Column::Varied(b, _)) => a == b,
            _ => false,
        }
    }
}

/// Some lanes, and their column, which is not `Mixed`.
pub(super) type Part = (Lanes, Column);

struct Mixture {
    parts: std::ops::Range<usize>,
    /// The numbers of all its parts, once an operation has needed them together.
    joined: Option<Vector>,
}

/// A column in the making. Another may start and finish in the meantime.
#[derive(Clone, Copy)]
pub(super) struct Gathering(usize);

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

    /// The part that holds the first of the lanes, as far as it lies among them.
    #[inline]
    pub fn first_part(&self, column: Column, lanes: Lanes) -> Part {
        let Column::Mixed(mixture) = column else { return (lanes, column) };
        let first = only_first(lanes);
        let part = self.parts[self.mixtures[mixture].parts.clone()].iter().find(|(own, _)| own & first != 0);
        part.map(|(own, column)| (own & lanes, *column)).expect("a lane is computed before it is read")
    }

    /// The value in the first of the lanes, and those among them that are known to share it.
    #[inline]
    pub fn first_value(&self, column: Column, lanes: Lanes) -> (Lanes, Register) {
        match self.first_part(column, lanes) {
            (_, Column::Varied(numbers, flags)) => {
                (only_first(lanes), Register { number: self.vectors.get(numbers, first_of(lanes)), flags })
            }
            (alike, Column::Same(value)) => (alike, value),
            (_, Column::Mixed(_)) => unreachable!("a part is not mixed"),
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

    pub fn varies(&self, column: Column, lanes: Lanes) -> bool {
        self.parts(column, lanes).any(|(_, part)| matches!(part, Column::Varied(..)))
    }

    #[inline]
    pub fn vector(&mut self, column: Column, lanes: Lanes) -> Vector {
        match column {
            Column::Same(value) => self.vectors.repeating(value.number),
            Column::Varied(numbers, _) => numbers,
            Column::Mixed(mixture) => self.vector_of_mixture(mixture, lanes),
        }
    }

    fn vector_of_mixture(&mut self, mixture: usize, lanes: Lanes) -> Vector {
        let (_, first) = self.first_part(Column::Mixed(mixture), lanes);
        let Mixture { parts, joined } = &mut self.mixtures[mixture];
        let parts = &self.parts[parts.clone()];
        if parts.iter().all(|(own, part)| own & lanes == 0 || part.has_numbers_of(first)) {
            return self.vector(first, lanes);
        }
        *joined.get_or_insert_with(|| join(parts, &mut self.vectors))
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
        if let Some((own, _)) =
            known.iter_mut().find(|(_, part)| part.flags() == column.flags() && part.has_numbers_of(column))
        {
            return *own |= lanes;
        }
        let is_full = known.len() == MOST_PARTS;
        self.gathered.push((lanes, column));
        if is_full {
            let parts = self.gathered.split_off(gathering.0);
            let joined = join(&parts, &mut self.vectors);
            for (lanes, part) in parts {
                match self.gathered[gathering.0..].iter_mut().find(|(_, known)| known.flags() == part.flags()) {
                    Some((own, _)) => *own |= lanes,
                    None => self.gathered.push((lanes, Column::Varied(joined, part.flags()))),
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
            Column::Mixed(self.mixtures.len() - 1)
        };
        self.gathered.truncate(start);
        column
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

/// The numbers of all the parts in one vector. Those of the largest part are copied in bulk.
fn join(parts: &[Part], vectors: &mut Vectors) -> Vector {
    let numbers = |part: Column, vectors: &mut Vectors| match part {
        Column::Varied(numbers, _) => numbers,
        Column::Same(value) => vectors.repeating(value.number),
        Column::Mixed(_) => unreachable!("a part is not mixed"),
    };
    let (joined, all) = (vectors.blank(), parts.iter().fold(0, |all, (lanes, _)| all | lanes));
    let &(_, largest) = parts.iter().max_by_key(|(lanes, _)| lanes.count_ones()).expect("a column has a part");
    let bulk = numbers(largest, vectors);
    vectors.cover(joined, bulk, all);
    for &(lanes, part) in parts.iter().filter(|(_, part)| !part.has_numbers_of(largest)) {
        let from = numbers(part, vectors);
        vectors.patch(joined, from, lanes);
    }
    joined
}
