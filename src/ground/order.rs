//! Orders the conjuncts of a conjunction into steps.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::conjunct::Attempt;
use super::{Action, Grounder, Grounding, Plan, Rule, Step};
use crate::lower::{self, Atom, Clause, Formula, Predicate, Var};
use crate::primitives::Solver;

pub type Known = FxHashSet<Var>;

/// Plans one clause in normal form.
pub struct Planner<'g, 'l> {
    pub(super) grounder: &'g mut Grounder<'l>,
    /// A conjunct is tried again each time that more is known. Without these, nesting would make that exponential.
    pub(super) attempts: FxHashMap<(*const Formula, Vec<Var>, bool), Option<Attempt>>,
    free_variables: FxHashMap<*const Formula, Rc<[Var]>>,
}

/// How far a conjunction gets.
pub struct Progress<'f> {
    pub plan: Plan,
    pub known: Known,
    /// The conjuncts that have not become whole steps.
    pub waiting: Vec<&'f Formula>,
    /// Whether none is waiting, and the conjunction's quantified variables are grounded.
    pub whole: bool,
    /// Whether some step asks an on-demand node.
    pub asks: bool,
}

impl Progress<'_> {
    fn take(&mut self, attempt: Attempt) {
        self.known.extend(&attempt.step.grounds);
        self.asks |= attempt.asks;
        self.plan.push(attempt.step);
    }

    pub fn grounds_all(&self, variables: &[Var]) -> bool {
        variables.iter().all(|var| self.known.contains(var))
    }
}

impl<'g, 'l> Planner<'g, 'l> {
    pub(super) fn new(grounder: &'g mut Grounder<'l>) -> Self {
        Planner { grounder, attempts: FxHashMap::default(), free_variables: FxHashMap::default() }
    }

    /// Rule: `ground.verdict`, `ground.every-variable`
    pub fn rule(&mut self, clause: &Clause, known: Known, backward: bool) -> Grounding<Option<Rule>> {
        let progress = self.order(&clause.body, known, backward)?;
        let grounded = progress.whole && progress.grounds_all(&clause.variables);
        Ok(grounded.then(|| Rule { plan: progress.plan, head: clause.head.clone() }))
    }

    /// Takes steps until none is left. A step that can run stays able to, so the order of the conjuncts cannot change
    /// what is known at the end. `backward` tells whether backward modes may be used.
    /// Rule: `ground.tiers`, `ground.order-independent`
    pub fn order<'f>(&mut self, formula: &'f Formula, known: Known, backward: bool) -> Grounding<Progress<'f>> {
        self.grounder.supply.descend()?;
        let (variables, conjuncts) = formula.conjunction();
        let mut progress =
            Progress { plan: Vec::new(), known, waiting: conjuncts.iter().collect(), whole: false, asks: false };
        loop {
            if let Some((position, attempt)) = self.best_forward_step(&progress)? {
                if !attempt.step.offer {
                    progress.waiting.remove(position);
                }
                progress.take(attempt);
            } else if !(backward && self.backward_steps(&mut progress)?) {
                break;
            }
        }
        progress.whole = progress.waiting.is_empty() && progress.grounds_all(variables);
        self.grounder.supply.ascend();
        Ok(progress)
    }

    fn best_forward_step(&mut self, progress: &Progress) -> Grounding<Option<(usize, Attempt)>> {
        let mut ready = Vec::new();
        for (position, conjunct) in progress.waiting.iter().enumerate() {
            match self.attempt(conjunct, &progress.known, false)? {
                Some(attempt) if !attempt.asks && cost(&attempt.step) == Cost::Nothing => {
                    return Ok(Some((position, attempt)));
                }
                attempt => ready.extend(attempt.map(|attempt| (position, attempt))),
            }
        }
        let computed = computed_variables(&progress.waiting);
        Ok(ready.into_iter().min_by_key(|(_, Attempt { step, asks })| {
            // `Q(x + 1) and P(x)` is a join if `P` comes first, and a product if `Q` does.
            let premature = cost(step) >= Cost::Product && step.grounds.iter().any(|var| computed.contains(var));
            (*asks, step.offer, if *asks { step.grounds.len() } else { 0 }, premature, cost(step))
        }))
    }

    /// Runs at once every conjunct that can ground something backwards. Each variable gets the union of what is
    /// offered for it, so no conjunct is favoured. They all stay waiting, and so are confirmed forwards.
    /// Rule: `ground.backward`
    fn backward_steps(&mut self, progress: &mut Progress) -> Grounding<bool> {
        let attempts = progress.waiting.iter().map(|conjunct| self.attempt(conjunct, &progress.known, true));
        let offers: Vec<Attempt> = attempts.filter_map(Result::transpose).collect::<Grounding<_>>()?;
        let mut offered_by: BTreeMap<Var, Vec<usize>> = BTreeMap::new();
        for (position, offer) in offers.iter().enumerate() {
            offer.step.grounds.iter().for_each(|var| offered_by.entry(*var).or_default().push(position));
        }
        let mut together: BTreeMap<Vec<usize>, Vec<Var>> = BTreeMap::new();
        offered_by.into_iter().for_each(|(var, sources)| together.entry(sources).or_default().push(var));
        for (sources, grounds) in together {
            let sources = || sources.iter().map(|position| &offers[*position]);
            let needs = sorted(sources().flat_map(|offer| offer.step.needs.iter().copied()));
            let action = Action::Union(sources().map(|offer| vec![offer.step.clone()]).collect());
            let step = Rc::new(Step { needs, grounds, offer: true, action, origin: None });
            progress.take(Attempt { step, asks: sources().any(|offer| offer.asks) });
        }
        Ok(offers.iter().any(|offer| !offer.step.grounds.is_empty()))
    }

    /// In ascending order.
    pub fn free_variables(&mut self, formula: &Formula) -> Rc<[Var]> {
        if let Some(free) = self.free_variables.get(&std::ptr::from_ref(formula)) {
            return free.clone();
        }
        let below: Vec<Var> = formula.children().iter().flat_map(|child| self.free_variables(child).to_vec()).collect();
        let (terms, bound): ([&[lower::Term]; 2], &[Var]) = match formula {
            Formula::Atom(atom) => ([&atom.terms, &[]], &[]),
            Formula::Reduce { argument, result, .. } => ([&argument.head, result], &argument.variables),
            Formula::Exists(variables, _) => ([&[], &[]], variables),
            _ => ([&[], &[]], &[]),
        };
        let bound: Known = bound.iter().copied().collect();
        let mentioned = terms.into_iter().flat_map(lower::variables).chain(below);
        let free: Rc<[Var]> = sorted(mentioned.filter(|var| !bound.contains(var))).into();
        self.free_variables.insert(formula, free.clone());
        free
    }
}

pub fn sorted(variables: impl Iterator<Item = Var>) -> Vec<Var> {
    let mut variables: Vec<Var> = variables.collect();
    variables.sort_unstable();
    variables.dedup();
    variables
}

/// How much a step may multiply the assignments. Among the steps of one tier this changes the speed and nothing else.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cost {
    Nothing,
    Join,
    Product,
    /// A range is better tested than listed, if something else can give its values.
    Range,
}

fn cost(step: &Step) -> Cost {
    match &step.action {
        _ if step.offer => Cost::Join,
        Action::Solve { primitive, .. } if primitive.name == "range" && !step.grounds.is_empty() => Cost::Range,
        Action::Solve { mode, .. } if !matches!(mode.solver, Solver::Many(_)) => Cost::Nothing,
        Action::Match { .. } | Action::Construct { .. } | Action::Deconstruct { .. } => Cost::Nothing,
        _ if step.grounds.is_empty() => Cost::Nothing,
        _ if step.needs.is_empty() => Cost::Product,
        _ => Cost::Join,
    }
}

/// The variables that a waiting function will compute, and those said to equal them.
fn computed_variables(waiting: &[&Formula]) -> Known {
    let primitives = waiting.iter().filter_map(|conjunct| match conjunct {
        Formula::Atom(Atom { predicate: Predicate::Primitive(primitive), terms, .. }) => Some((*primitive, terms)),
        _ => None,
    });
    let (equalities, others): (Vec<_>, Vec<_>) = primitives.partition(|(primitive, _)| primitive.name == "eq");
    let functions =
        others.into_iter().filter(|(primitive, _)| matches!(primitive.modes[0].solver, Solver::Function(_)));
    let mut computed: Known = functions.filter_map(|(_, terms)| terms.last()?.var()).collect();
    for (_, sides) in equalities {
        if lower::variables(sides).any(|var| computed.contains(&var)) {
            computed.extend(lower::variables(sides));
        }
    }
    computed
}
