//! The grounding pass. It never looks at data.
//!
//! - `normalise`, with `inline` and `equations`, puts a clause in the form that the rest works on.
//! - `order` puts a conjunction's conjuncts in order, and `conjunct` says what one of them can do.
//! - `demand` does the same for on-demand recursion, and `stuck` finds out why a clause has no plan.
//! - This file decides for each node whether it is finite.

mod conjunct;
mod demand;
mod equations;
mod inline;
mod normalise;
mod order;
mod plan;
mod stuck;

pub use plan::*;
pub use stuck::{Obstacle, Reason, Stuck};

use crate::diagnostic::Diagnostic;
use crate::graph::{self, Component};
use crate::lower::{self, Clause, Lowered, Node, NodeId, NodeRole, Supply};
use crate::resolve::Resolved;
use order::{Known, Planner};

type Grounding<T> = Result<T, Diagnostic>;

/// Gives every node its verdict. The only error is `limit`: a root that is not finite is the caller's to report.
pub fn ground(program: &Resolved, lowered: &mut Lowered) -> Grounding<Grounded> {
    let Lowered { nodes, supply } = lowered;
    let mut uses = vec![Vec::new(); nodes.len()];
    for (node, used) in nodes.iter().zip(&mut uses) {
        node.clauses.iter().for_each(|clause| clause.body.each_node(&mut |other, _| used.push(other)));
    }
    let mut grounder = Grounder {
        verdicts: nodes.iter().map(|_| Verdict::Finite(Vec::new())).collect(),
        widths: vec![None; nodes.len()],
        inert: vec![false; nodes.len()],
        demands: demand::Demands::default(),
        nodes,
        supply,
    };
    let components = graph::components(&(0..nodes.len()).collect::<Vec<_>>(), &uses);
    for component in &components {
        let place = nodes[component.members[0]].span(program);
        grounder.component(program, component, &uses).map_err(|error| error.at(place))?;
    }
    Ok(Grounded { verdicts: grounder.verdicts, demands: grounder.demands.finish(), components })
}

struct Grounder<'l> {
    nodes: &'l [Node],
    supply: &'l mut Supply,
    verdicts: Vec<Verdict>,
    /// The one length of a node's tuples, where that is known.
    widths: Vec<Option<usize>>,
    /// Whether a node is known to ground nothing until one of its arguments is known.
    inert: Vec<bool>,
    demands: demand::Demands,
}

impl Grounder<'_> {
    /// Takes the members to be finite, and gives that up for each that then has no plan, until all that are left have one.
    /// Rule: `ground.node`, `recursion.grounding`, `annotation.inline`, `annotation.ondemand`
    fn component(&mut self, program: &Resolved, component: &Component, uses: &[Vec<NodeId>]) -> Grounding<()> {
        for id in component.members.iter().copied().filter(|id| !self.nodes[*id].root) {
            if let NodeRole::Definition(definition) | NodeRole::Instance(definition) = self.nodes[id].role {
                let definition = &program.definitions[definition];
                // The heads of a recursion cannot show their length before they are grounded.
                self.widths[id] =
                    definition.lengths.only().filter(|_| component.cyclic && definition.relation_parameters == 0);
                if definition.on_demand && component.cyclic {
                    self.verdicts[id] = Verdict::OnDemand;
                } else if definition.on_demand || definition.inline || !component.cyclic && self.is_inert(id)? {
                    self.verdicts[id] = Verdict::Inlined(Vec::new());
                }
            }
        }
        loop {
            if component.cyclic {
                self.break_inlining_cycles(program, component, uses);
            }
            let demands_before = self.demands.mark();
            let finite = component.members.iter().filter(|id| matches!(self.verdicts[**id], Verdict::Finite(_)));
            let finite: Vec<NodeId> = finite.copied().collect();
            let verdicts: Vec<Verdict> = finite.iter().map(|id| self.on_its_own(*id)).collect::<Grounding<_>>()?;
            let settled = !component.cyclic || verdicts.iter().all(|verdict| matches!(verdict, Verdict::Finite(_)));
            for (id, verdict) in finite.into_iter().zip(verdicts) {
                if let (Verdict::Finite(rules), true) = (&verdict, settled) {
                    let width = rules.first().and_then(|rule| lower::width(&rule.head));
                    self.widths[id] = width.filter(|_| rules.iter().all(|rule| lower::width(&rule.head) == width));
                }
                self.verdicts[id] = verdict;
            }
            if settled {
                return Ok(());
            }
            self.demands.forget_since(demands_before);
        }
    }

    /// Rule: `ground.recursive`, `higher-order.instance`
    fn break_inlining_cycles(&mut self, program: &Resolved, component: &Component, uses: &[Vec<NodeId>]) {
        let inlined = component.members.iter().copied().filter(|id| matches!(self.verdicts[*id], Verdict::Inlined(_)));
        let cycles = graph::components(&inlined.collect::<Vec<_>>(), uses).into_iter().filter(|cycle| cycle.cyclic);
        for id in cycles.flat_map(|cycle| cycle.members) {
            // An instance, or a definition with `@outline`, is on demand, and so it stays.
            if let Verdict::Inlined(why) = std::mem::replace(&mut self.verdicts[id], Verdict::OnDemand)
                && matches!(self.nodes[id].role, NodeRole::Definition(it) if !program.definitions[it].outline)
            {
                self.verdicts[id] = Verdict::Endless(why);
            }
        }
    }

    /// Rule: `ground.verdict`
    fn on_its_own(&mut self, id: NodeId) -> Grounding<Verdict> {
        let (mut rules, mut failures) = (Vec::new(), Vec::new());
        for clause in &self.nodes[id].clauses {
            let clause = self.normalise(clause.clone(), inline::Inlining::All)?;
            let mut planner = Planner::new(self);
            match planner.rule(&clause, Known::default(), true)? {
                _ if clause.body.is_false() => {}
                Some(rule) => rules.push(rule),
                None => failures.push(planner.diagnose(&clause)?),
            }
        }
        Ok(if failures.is_empty() { Verdict::Finite(rules) } else { Verdict::Inlined(failures) })
    }

    /// A node that uses inert nodes, and in which no step can run before those are inlined, is inert too, and so not
    /// finite. Seeing that without inlining keeps a long chain of functions from costing the square of its length.
    fn is_inert(&mut self, id: NodeId) -> Grounding<bool> {
        let clauses: &[Clause] = &self.nodes[id].clauses;
        let (mut uses_inlined, mut all_inert) = (false, true);
        for clause in clauses {
            clause.body.each_node(&mut |used, _| {
                uses_inlined |= matches!(self.verdicts[used], Verdict::Inlined(_));
                all_inert &= self.inert[used];
            });
        }
        let mut inert = all_inert && clauses.len() == 1;
        if inert {
            let clause = self.normalise(clauses[0].clone(), inline::Inlining::None)?;
            clause.body.each_node(&mut |_, terms| inert &= terms.iter().all(|term| term.var().is_some()));
            inert &= clause.head.iter().all(|term| term.var().is_some_and(|var| !var.run)) && !clause.head.is_empty();
            inert &= clause.body.conjunction().1.iter().all(|conjunct| matches!(conjunct, lower::Formula::Atom(_)));
            inert = inert && Planner::new(self).order(&clause.body, Known::default(), true)?.plan.is_empty();
        }
        self.inert[id] = inert;
        // The first of a chain takes the usual way, which records why it is not finite.
        Ok(inert && uses_inlined)
    }
}
