//! Grounds an on-demand node once for each pattern of known arguments that it is used with.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::conjunct::is_known;
use super::inline::Inlining;
use super::order::{Known, Planner};
use super::{Action, Demand, DemandId, Grounder, Grounding};
use crate::lower::{Clause, NodeId, Origin, Term};
use crate::value::Value;

/// What is known of one argument before the program runs.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Column {
    Symbol(Value),
    Other { run: bool, known: bool },
}

type Pattern = (NodeId, Vec<Column>);

#[derive(Default)]
pub struct Demands {
    /// `None` while the pattern is being grounded. Its own recursive uses take it that it will be.
    accepted: IndexMap<Pattern, Option<Demand>, FxBuildHasher>,
    refused: indexmap::IndexSet<Pattern, FxBuildHasher>,
}

impl Demands {
    pub fn mark(&self) -> (usize, usize) {
        (self.accepted.len(), self.refused.len())
    }

    pub fn forget_since(&mut self, (accepted, refused): (usize, usize)) {
        self.accepted.truncate(accepted);
        self.refused.truncate(refused);
    }

    pub fn finish(self) -> Vec<Demand> {
        self.accepted.into_values().map(|demand| demand.expect("no pattern is still being grounded")).collect()
    }
}

impl Grounder<'_> {
    /// Rule: `recursion.on-demand`, `recursion.demand-pattern`
    pub(super) fn ask(
        &mut self,
        node: NodeId,
        terms: &[Term],
        known: &Known,
        site: &Origin,
    ) -> Grounding<Option<Action>> {
        let column = |term: &Term| match term {
            Term::Constant(symbol @ Value::Symbol(_)) => Column::Symbol(symbol.clone()),
            _ => Column::Other { run: term.is_run(), known: is_known(term, known) },
        };
        let inputs =
            terms.iter().filter(|term| matches!(column(term), Column::Other { known: true, .. })).cloned().collect();
        let demand = self.demand((node, terms.iter().map(column).collect()), site)?;
        Ok(demand.map(|demand| Action::Ask { demand, inputs, terms: terms.to_vec() }))
    }

    fn demand(&mut self, pattern: Pattern, site: &Origin) -> Grounding<Option<DemandId>> {
        if self.demands.refused.contains(&pattern) {
            return Ok(None);
        }
        let (id, seen) = (self.demands.accepted.len(), self.demands.accepted.get_index_of(&pattern));
        if seen.is_some() {
            return Ok(seen);
        }
        self.demands.accepted.insert(pattern.clone(), None);
        let (mut head, mut inputs, mut variables) = (Vec::new(), Vec::new(), Vec::new());
        for column in &pattern.1 {
            head.push(match column {
                Column::Symbol(symbol) => Term::Constant(symbol.clone()),
                Column::Other { run, known } => {
                    let var = self.supply.fresh(*run, Vec::new());
                    if *known { &mut inputs } else { &mut variables }.push(var);
                    Term::Var(var)
                }
            });
        }
        let body = self.inline(pattern.0, &head, site)?;
        let clause = self.normalise(Clause { variables, head, body }, Inlining::All)?;
        // With nothing known, running `n - 1` backwards would count upwards for ever.
        let backward = !inputs.is_empty();
        match Planner::new(self).rule(&clause, inputs.iter().copied().collect(), backward)? {
            Some(rule) => {
                self.demands.accepted[id] = Some(Demand { node: pattern.0, inputs, rule });
                Ok(Some(id))
            }
            None => {
                // Every pattern accepted since this one began may have relied on it.
                self.demands.accepted.truncate(id);
                self.demands.refused.insert(pattern);
                Ok(None)
            }
        }
    }
}
