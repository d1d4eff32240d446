//! Evaluation. It only follows the plans that grounding made, one component of the dependency graph at a time.

mod budget;
mod pattern;
mod step;
mod stored;
mod table;

use std::rc::Rc;

use crate::diagnostic::{Code, Diagnostic};
use crate::ground::{DemandId, Grounded, Verdict};
use crate::limits::Limits;
use crate::lower::NodeId;
use crate::value::{Relation, Tuple};
use budget::Budget;
use pattern::Pattern;
use stored::{Collector, Stored};
use table::Table;

type Evaluation<T> = Result<T, Diagnostic>;

/// The relation of each node. One that is not finite is left empty. An error comes with the node that was being computed.
pub fn evaluate(grounded: &Grounded, limits: &Limits) -> Result<Vec<Relation>, (NodeId, Diagnostic)> {
    let budget = Budget::new(limits);
    let mut evaluator = Evaluator::new(grounded, &budget);
    for (number, component) in grounded.components.iter().enumerate() {
        let finite =
            component.members.iter().copied().filter(|node| matches!(grounded.verdicts[*node], Verdict::Finite(_)));
        let finite: Vec<NodeId> = finite.collect();
        if let Some(first) = finite.first() {
            evaluator.settle(number, &finite).map_err(|error| (*first, error))?;
        }
    }
    let unshare =
        |stored| Rc::try_unwrap(stored).map_or_else(|shared: Rc<Stored>| shared.relation.clone(), |own| own.relation);
    Ok(evaluator.relations.into_iter().map(unshare).collect())
}

struct Evaluator<'a> {
    grounded: &'a Grounded,
    budget: &'a Budget,
    /// For each node, its relation: final, or that of the last round.
    relations: Vec<Rc<Stored<'a>>>,
    /// For each demand, the argument values asked for so far, and the tuples found for them in the last round.
    asked: Vec<Table<'a>>,
    answers: Vec<Rc<Stored<'a>>>,
    component_of: Vec<usize>,
    demands_in: Vec<Vec<DemandId>>,
    /// The components whose rounds are under way.
    settling: Vec<usize>,
}

impl<'a> Evaluator<'a> {
    fn new(grounded: &'a Grounded, budget: &'a Budget) -> Self {
        let mut component_of = vec![0; grounded.verdicts.len()];
        for (number, component) in grounded.components.iter().enumerate() {
            component.members.iter().for_each(|node| component_of[*node] = number);
        }
        let mut demands_in = vec![Vec::new(); grounded.components.len()];
        grounded.demands.iter().enumerate().for_each(|(id, demand)| demands_in[component_of[demand.node]].push(id));
        let empty = Collector::new(budget).finish();
        Evaluator {
            grounded,
            budget,
            relations: vec![empty.clone(); grounded.verdicts.len()],
            asked: grounded.demands.iter().map(|demand| Table::new(demand.inputs.clone(), budget)).collect(),
            answers: vec![empty; grounded.demands.len()],
            component_of,
            demands_in,
            settling: Vec::new(),
        }
    }

    /// Computes `nodes`, and what is asked of the component's on-demand nodes, in rounds until one changes nothing.
    /// Rule: `recursion.rounds`, `recursion.least`, `recursion.stratified`, `recursion.diverge`
    fn settle(&mut self, component: usize, nodes: &[NodeId]) -> Evaluation<()> {
        self.settling.push(component);
        let demands = self.demands_in[component].clone();
        let mut previous = self.state(nodes, &demands);
        let mut landmark = self.state(nodes, &demands);
        for round in 1u64.. {
            self.round(nodes, &demands).map_err(|error| match round {
                ..100 => error,
                _ => error.note(format!("the recursion had not settled after {round} rounds")),
            })?;
            let state = self.state(nodes, &demands);
            if !self.grounded.components[component].cyclic || state == previous {
                break;
            }
            // Brent's method: a cycle of any length comes back to a landmark that moves ever more rarely.
            if state == landmark {
                return Err(Diagnostic::error(
                    Code::Limit,
                    "this recursion never settles: its rounds repeat in a cycle",
                ));
            }
            if round.is_power_of_two() {
                landmark = self.state(nodes, &demands);
            }
            previous = state;
        }
        self.settling.pop();
        Ok(())
    }

    /// Every member is computed from the last round alone, and then all are replaced.
    /// Rule: `recursion.replace`, `recursion.simultaneous`
    fn round(&mut self, nodes: &[NodeId], demands: &[DemandId]) -> Evaluation<()> {
        let grounded = self.grounded;
        let asked = demands.iter().map(|id| Ok(self.asked[*id].project(&grounded.demands[*id].inputs)?.0));
        let asked: Vec<Table> = asked.collect::<Evaluation<_>>()?;
        let mut computed = Vec::new();
        for node in nodes {
            let Verdict::Finite(rules) = &grounded.verdicts[*node] else {
                unreachable!("only finite nodes are computed")
            };
            let (start, mut tuples) = (Table::unit(self.budget)?, Collector::new(self.budget));
            rules.iter().try_for_each(|rule| self.apply(rule, &start, &mut tuples))?;
            computed.push(tuples.finish());
        }
        for (id, keys) in demands.iter().zip(&asked) {
            let mut tuples = Collector::new(self.budget);
            self.apply(&grounded.demands[*id].rule, keys, &mut tuples)?;
            computed.push(tuples.finish());
        }
        demands.iter().zip(computed.drain(nodes.len()..)).for_each(|(id, answers)| self.answers[*id] = answers);
        nodes.iter().zip(computed).for_each(|(node, relation)| self.relations[*node] = relation);
        Ok(())
    }

    fn state(&self, nodes: &[NodeId], demands: &[DemandId]) -> (usize, Vec<Rc<Stored<'a>>>) {
        let relations =
            nodes.iter().map(|node| &self.relations[*node]).chain(demands.iter().map(|id| &self.answers[*id]));
        (demands.iter().map(|id| self.asked[*id].len()).sum(), relations.cloned().collect())
    }

    /// Inside its own recursion, a question is answered by later rounds. From outside, it starts the rounds afresh.
    /// Rule: `recursion.on-demand`
    fn ask(&mut self, demand: DemandId, inputs: &Pattern, keys: &Table<'a>) -> Evaluation<Rc<Stored<'a>>> {
        let component = self.component_of[self.grounded.demands[demand].node];
        let from_outside = !self.settling.contains(&component);
        for id in self.demands_in[component].iter().filter(|_| from_outside) {
            self.asked[*id] = Table::new(self.grounded.demands[*id].inputs.clone(), self.budget);
            self.answers[*id] = Collector::new(self.budget).finish();
        }
        for key in keys.rows() {
            self.asked[demand].insert(&inputs.values(key).cloned().collect::<Tuple>())?;
        }
        if from_outside {
            self.settle(component, &[])?;
        }
        Ok(self.answers[demand].clone())
    }
}
