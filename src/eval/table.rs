//! Sets of assignments to variables, and the join that extends them.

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

    /// The distinct values of some of the columns, and for each of those the numbers of the rows that have it.
    pub fn group_by(&self, columns: &[Var]) -> Evaluation<(Table<'b>, Groups)> {
        let (positions, mut key) = (positions(columns, &self.columns), Vec::new());
        let mut keys = Table::new(columns.to_vec(), self.lease.budget);
        let mut groups = Groups { last: Vec::new(), before: Vec::new() };
        for (number, row) in (0..).zip(self.rows()) {
            key.clear();
            key.extend(positions.iter().map(|position| row[*position].clone()));
            let group = keys.insert(&key)?;
            groups.last.resize(keys.len(), None);
            groups.before.push(groups.last[group].replace(number));
        }
        Ok((keys, groups))
    }

    pub fn project(&self, columns: &[Var]) -> Evaluation<Table<'b>> {
        Ok(self.group_by(columns)?.0)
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

/// The rows of each group, as linked lists.
pub struct Groups {
    last: Vec<Option<u32>>,
    before: Vec<Option<u32>>,
}

impl Groups {
    pub fn rows(&self, group: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.last[group], |row| self.before[*row as usize]).map(|row| row as usize)
    }
}
