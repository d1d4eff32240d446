//! Runs a whole program: its definitions in the order of their dependencies, and then its constraints.

use rel_reference::internals::{NodeId, NodeRole, Planned, Tuple, Verdict};

use crate::database::Database;
use crate::select::{Rows, flat_map};
use crate::steps::Compiler;
use crate::{Result, Stop};

/// The tuples of `output`, in no order.
pub fn output(planned: &Planned, trace: bool) -> Result<Vec<Tuple>> {
    let database = Database::open(trace)?;
    let mut relations: Vec<Rows> = planned.grounded.verdicts.iter().map(|_| Rows::default()).collect();
    for component in &planned.grounded.components {
        // A recursive CTE is linear and monotone, and Rel's recursion need be neither. So it runs in rounds, each
        // computed from the one before, until one changes nothing or the budget is spent.
        loop {
            let compiler = Compiler { database: &database, relations: &relations };
            let round = component.members.iter().map(|node| compute(&compiler, planned, *node));
            let round: Vec<Rows> = round.collect::<Result<_>>()?;
            let mut changed = false;
            for (node, rows) in component.members.iter().zip(round) {
                changed = changed || component.cyclic && !rows.is_same(&relations[*node])?;
                relations[*node] = rows;
            }
            if !changed {
                break;
            }
        }
    }
    for (node, violations) in planned.lowered.nodes.iter().zip(&relations) {
        if let (NodeRole::Constraint(position), false) = (node.role, violations.is_empty()) {
            return Err(Stop::Violated(planned.resolved.constraints[position].title.to_string()));
        }
    }
    flat_map(planned.output_nodes(), |node| relations[node].tuples())
}

/// The union of a definition's rules. One that is not finite has none, since no plan scans it.
fn compute<'d>(compiler: &Compiler<'_, 'd>, planned: &Planned, node: NodeId) -> Result<Rows<'d>> {
    let mut tuples = Rows::default();
    if let Verdict::Finite(rules) = &planned.grounded.verdicts[node] {
        rules.iter().try_for_each(|rule| compiler.apply(rule, &mut tuples))?;
    }
    Ok(tuples)
}
