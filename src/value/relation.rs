//! A finite relation.

use super::Tuple;

/// A sorted set of tuples, which need not agree in length or type. A formula holds if its relation has the empty tuple.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Relation {
    /// Sorted, without repeats.
    tuples: Vec<Tuple>,
}

impl Relation {
    pub fn tuples(&self) -> &[Tuple] {
        &self.tuples
    }

    pub fn into_tuples(self) -> Vec<Tuple> {
        self.tuples
    }

    /// The length of the tuples, if there are some and all have the same.
    pub fn width(&self) -> Option<usize> {
        self.tuples.first().map(Vec::len).filter(|width| self.tuples.iter().all(|tuple| tuple.len() == *width))
    }
}

impl FromIterator<Tuple> for Relation {
    fn from_iter<I: IntoIterator<Item = Tuple>>(tuples: I) -> Relation {
        let mut tuples: Vec<Tuple> = tuples.into_iter().collect();
        tuples.sort();
        tuples.dedup();
        Relation { tuples }
    }
}
