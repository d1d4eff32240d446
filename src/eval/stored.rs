//! Relations that count against the budget while they are held.

use std::rc::Rc;

use super::Evaluation;
use super::budget::{Budget, Lease};
use crate::value::{Relation, Tuple, weight};

pub struct Stored<'b> {
    pub relation: Relation,
    _lease: Lease<'b>,
}

/// Gathers the tuples of a relation.
pub struct Collector<'b> {
    tuples: Vec<Tuple>,
    lease: Lease<'b>,
}

impl<'b> Collector<'b> {
    pub fn new(budget: &'b Budget) -> Self {
        Collector { tuples: Vec::new(), lease: budget.lease() }
    }

    pub fn add(&mut self, tuple: Tuple) -> Evaluation<()> {
        self.lease.budget.spend_on(weight(&tuple))?;
        self.lease.add_tuple(weight(&tuple))?;
        self.tuples.push(tuple);
        Ok(())
    }

    pub fn finish(self) -> Rc<Stored<'b>> {
        Rc::new(Stored { relation: self.tuples.into_iter().collect(), _lease: self.lease })
    }
}

impl PartialEq for Stored<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.relation == other.relation
    }
}
