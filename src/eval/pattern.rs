//! Terms with their variables replaced by positions in a row.

use super::Evaluation;
use super::budget::Budget;
use super::table::positions;
use crate::lower::{Term, Var, variables};
use crate::value::{Tuple, Value};

/// Receives each assignment that is found.
pub type Emit<'e> = &'e mut dyn FnMut(&[Value]) -> Evaluation<()>;

const STEPS_TO_MAKE_A_RUN: u64 = 3;

pub struct Pattern(Vec<Slot>);

enum Slot {
    Constant(Value),
    /// `set` tells whether the variable has its value by the time that matching reaches it.
    Variable {
        position: usize,
        run: bool,
        set: bool,
    },
}

impl Pattern {
    /// The first `known` of `columns` have their values before matching starts.
    pub fn new(terms: &[Term], columns: &[Var], known: usize) -> Pattern {
        let mut set: Vec<bool> = (0..columns.len()).map(|position| position < known).collect();
        let mut positions = positions(&variables(terms).collect::<Vec<_>>(), columns).into_iter();
        let slot = |term: &Term| match term {
            Term::Constant(value) => Slot::Constant(value.clone()),
            Term::Var(var) => {
                let position = positions.next().expect("each variable has a position");
                Slot::Variable { position, run: var.run, set: std::mem::replace(&mut set[position], true) }
            }
        };
        Pattern(terms.iter().map(slot).collect())
    }

    /// One value for each term. A run stays one value.
    pub fn values<'a>(&'a self, row: &'a [Value]) -> impl Iterator<Item = &'a Value> {
        self.0.iter().map(move |slot| match slot {
            Slot::Constant(value) => value,
            Slot::Variable { position, .. } => &row[*position],
        })
    }

    /// The flat tuple that the terms spell.
    pub fn tuple(&self, row: &[Value]) -> Tuple {
        let mut tuple = Vec::with_capacity(self.0.len());
        for value in self.values(row) {
            match value {
                Value::Run(values) => tuple.extend_from_slice(values),
                _ => tuple.push(value.clone()),
            }
        }
        tuple
    }

    /// Emits `row` once for each way of setting its variables so that the terms spell `tuple`.
    /// Rule: `apply.variable`, `apply.repeated-variable`, `apply.length`, `varargs.splits`
    pub fn each_match(&self, tuple: &[Value], row: &mut [Value], budget: &Budget, emit: Emit) -> Evaluation<()> {
        each_match(&self.0, tuple, row, budget, emit)
    }
}

fn each_match(slots: &[Slot], mut tuple: &[Value], row: &mut [Value], budget: &Budget, emit: Emit) -> Evaluation<()> {
    budget.spend(1 + tuple.len() as u64 / 8)?;
    for (done, slot) in slots.iter().enumerate() {
        let expected = match *slot {
            Slot::Constant(ref value) => std::slice::from_ref(value),
            Slot::Variable { position, set: true, .. } => match &row[position] {
                Value::Run(values) => values,
                value => std::slice::from_ref(value),
            },
            Slot::Variable { position, run: false, .. } => {
                let Some((first, rest)) = tuple.split_first() else { return Ok(()) };
                (row[position], tuple) = (first.clone(), rest);
                continue;
            }
            Slot::Variable { position, run: true, .. } => {
                let later = &slots[done + 1..];
                let single = later.iter().filter(|slot| !matches!(slot, Slot::Variable { run: true, .. })).count();
                let Some(longest) = tuple.len().checked_sub(single) else { return Ok(()) };
                // The last run has no choice of length.
                for length in if single == later.len() { longest } else { 0 }..=longest {
                    budget.spend(STEPS_TO_MAKE_A_RUN)?;
                    row[position] = Value::Run(tuple[..length].into());
                    each_match(later, &tuple[length..], row, budget, emit)?;
                }
                return Ok(());
            }
        };
        let Some(rest) = tuple.strip_prefix(expected) else { return Ok(()) };
        tuple = rest;
    }
    if tuple.is_empty() { emit(row) } else { Ok(()) }
}
