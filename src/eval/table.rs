//! Sets of assignments to variables, and the lists that a join gathers.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::Evaluation;
use super::budget::{Budget, Lease};
use crate::lower::Var;
use crate::value::{Value, weight};

/// A set of rows, each with a value for every column, in the order in which they were first added.
pub struct Table<'b> {
    pub columns: Vec<Var>,
    /// The rows, one after another.
    cells: Vec<Value>,
    /// The hash and the number of each row.
    index: HashTable<(u32, u32)>,
    lease: Lease<'b>,
}

impl<'b> Table<'b> {
    pub fn new(columns: Vec<Var>, budget: &'b Budget) -> Self {
        Table { columns, cells: Vec::new(), index: HashTable::new(), lease: budget.lease() }
    }

    /// The table of the one assignment to no variables.
    pub fn unit(budget: &'b Budget) -> Evaluation<Self> {
        let mut table = Table::new(Vec::new(), budget);
        table.insert(&[])?;
        Ok(table)
    }

    pub fn len(&self) -> usize {
        self.index.len()
    }

    pub fn row(&self, number: usize) -> &[Value] {
        &self.cells[number * self.columns.len()..][..self.columns.len()]
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Value]> {
        (0..self.len()).map(|number| self.row(number))
    }

    pub fn sorted_rows(&self) -> Vec<&[Value]> {
        let mut rows: Vec<&[Value]> = self.rows().collect();
        rows.sort_unstable();
        rows
    }

    pub fn find(&self, row: &[Value]) -> Option<usize> {
        self.find_hashed(row, hash(row))
    }

    fn find_hashed(&self, row: &[Value], hash: u32) -> Option<usize> {
        let same = |(other, number): &(u32, u32)| *other == hash && self.row(*number as usize) == row;
        self.index.find(spread(hash), same).map(|(_, number)| *number as usize)
    }

    /// Adds the row unless it is there, and gives its number.
    pub fn insert(&mut self, row: &[Value]) -> Evaluation<usize> {
        let (hash, bytes) = (hash(row), weight(row));
        self.lease.budget.spend_on(bytes)?;
        if let Some(number) = self.find_hashed(row, hash) {
            return Ok(number);
        }
        self.lease.add_tuple(bytes)?;
        self.cells.extend_from_slice(row);
        self.index.insert_unique(spread(hash), (hash, self.len() as u32), |(hash, _)| spread(*hash));
        Ok(self.len() - 1)
    }

    /// The distinct values of some of the columns, and for each row the number of its own among those.
    pub fn project(&self, columns: &[Var]) -> Evaluation<(Table<'b>, Vec<usize>)> {
        let (positions, mut key) = (positions(columns, &self.columns), Vec::new());
        let mut keys = Table::new(columns.to_vec(), self.lease.budget);
        let numbers = self.rows().map(|row| {
            key.clear();
            key.extend(positions.iter().map(|position| row[*position].clone()));
            keys.insert(&key)
        });
        let numbers = numbers.collect::<Evaluation<_>>()?;
        Ok((keys, numbers))
    }
}

fn hash(row: &[Value]) -> u32 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    (FxBuildHasher.hash_one(row).wrapping_mul(GOLDEN_RATIO) >> 32) as u32
}

/// The index takes bits from both ends of a 64-bit hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// Where each of `wanted` is among `columns`.
pub fn positions(wanted: &[Var], columns: &[Var]) -> Vec<usize> {
    let mut places: Vec<(Var, usize)> = columns.iter().copied().zip(0..).collect();
    places.sort_unstable();
    let place =
        |var| places.binary_search_by_key(var, |place| place.0).expect("a plan grounds a variable before its use");
    wanted.iter().map(|var| places[place(var)].1).collect()
}

/// For each of a number of keys, a list of rows of one width.
pub struct Lists<'b> {
    width: usize,
    cells: Vec<Value>,
    /// The first and the last row of each list, and the row that follows each row.
    ends: Vec<Option<(u32, u32)>>,
    next: Vec<Option<u32>>,
    lease: Lease<'b>,
}

impl<'b> Lists<'b> {
    pub fn new(keys: usize, width: usize, budget: &'b Budget) -> Self {
        Lists { width, cells: Vec::new(), ends: vec![None; keys], next: Vec::new(), lease: budget.lease() }
    }

    pub fn push(&mut self, key: usize, row: &[Value]) -> Evaluation<()> {
        self.lease.add_tuple(weight(row))?;
        let number = self.next.len() as u32;
        self.cells.extend_from_slice(row);
        self.next.push(None);
        match &mut self.ends[key] {
            Some((_, last)) => self.next[std::mem::replace(last, number) as usize] = Some(number),
            ends => *ends = Some((number, number)),
        }
        Ok(())
    }

    pub fn of(&self, key: usize) -> impl Iterator<Item = &[Value]> {
        let numbers = std::iter::successors(self.ends[key].map(|(first, _)| first), |row| self.next[*row as usize]);
        numbers.map(|number| &self.cells[number as usize * self.width..][..self.width])
    }
}
