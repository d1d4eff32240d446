//! Reports the constraints that do not hold, with the values that break them.

use super::Explainer;
use crate::diagnostic::{Code, Diagnostic};
use crate::lower::NodeRole;
use crate::value::{Printed, Relation, Tuple};

const MOST_SHOWN: usize = 20;

impl Explainer<'_> {
    /// `relations` has the relation of each node.
    /// Rule: `ic.violation`, `ic.always-checked`, `ic.parameters`
    pub fn integrity_errors(&self, relations: &[Relation]) -> Vec<Diagnostic> {
        let violated = self.lowered.nodes.iter().zip(relations).filter_map(|(node, relation)| match node.role {
            NodeRole::Constraint(position) if !relation.tuples().is_empty() => {
                Some((&self.program.constraints[position], relation.tuples()))
            }
            _ => None,
        });
        let errors = violated.map(|(constraint, tuples)| {
            let witness = |tuple: &Tuple| match &constraint.columns[..] {
                [] => format!("it fails for {}", Printed(tuple)),
                names => {
                    let pairs: Vec<String> =
                        names.iter().zip(tuple).map(|(name, value)| format!("{name} = {value}")).collect();
                    format!("it fails for {}", pairs.join(", "))
                }
            };
            let shown = tuples.iter().take(MOST_SHOWN).filter(|tuple| !tuple.is_empty()).map(witness);
            let others = (tuples.len() > MOST_SHOWN).then(|| format!("and for {} more", tuples.len() - MOST_SHOWN));
            let error =
                Diagnostic::error(Code::Integrity, format!("{} is violated", constraint.title)).at(constraint.span);
            shown.chain(others).fold(error, Diagnostic::note)
        });
        errors.collect()
    }
}
