//! Finds out why a clause has no plan: which variables are stuck, and what each is waiting for.
//! It reads the planner's own progress, so it cannot disagree with the verdict.

use super::conjunct::{is_known, marked};
use super::order::{Known, Planner, Progress, sorted};
use super::{Grounding, Plan, Verdict};
use crate::lower::{self, Atom, Clause, Formula, NodeId, Origin, Predicate, Var};
use crate::primitives::Primitive;

pub struct Stuck {
    /// The steps that could be taken.
    pub plan: Plan,
    /// The variables that should be grounded and are not.
    pub variables: Vec<Var>,
    pub obstacles: Vec<Obstacle>,
    pub head: Vec<lower::Term>,
}

/// Why one formula does not ground one variable, or (with no variable) why it can never run.
pub struct Obstacle {
    pub variable: Option<Var>,
    pub origin: Option<Origin>,
    pub reason: Reason,
}

pub enum Reason {
    /// It would, once these are known.
    Waits(Vec<Var>),
    /// The primitive has no mode that gives this argument.
    NoMode(&'static Primitive),
    Negated,
    /// This branch of a disjunction does not mention the variable.
    NotInBranch,
    /// The node is recursive and not finite.
    Endless(NodeId),
    /// The on-demand node is not grounded with so few known arguments.
    TooFewKnown(NodeId),
    MissingArgument,
}

impl Planner<'_, '_> {
    pub fn diagnose(&mut self, clause: &Clause) -> Grounding<Stuck> {
        let progress = self.order(&clause.body, Known::default(), true)?;
        let mut stuck = Stuck {
            plan: progress.plan.clone(),
            variables: Vec::new(),
            obstacles: Vec::new(),
            head: clause.head.clone(),
        };
        stuck.variables = self.look_inside(&clause.body, &clause.variables, &progress, &mut stuck.obstacles)?;
        Ok(stuck)
    }

    /// Gives the obstacles in a conjunction, and the variables of its own, or else of its conjuncts', that are stuck.
    fn look_inside(
        &mut self,
        formula: &Formula,
        own: &[Var],
        progress: &Progress,
        found: &mut Vec<Obstacle>,
    ) -> Grounding<Vec<Var>> {
        let stuck: Vec<Var> =
            own.iter().chain(formula.conjunction().0).copied().filter(|var| !progress.known.contains(var)).collect();
        let mut below = Vec::new();
        for conjunct in &progress.waiting {
            below.extend(self.look_at(conjunct, &progress.known, found)?);
        }
        Ok(if stuck.is_empty() { below } else { stuck })
    }

    fn look_at(&mut self, conjunct: &Formula, known: &Known, found: &mut Vec<Obstacle>) -> Grounding<Vec<Var>> {
        let (needs, unknown): (Vec<Var>, Vec<Var>) =
            self.free_variables(conjunct).iter().partition(|var| known.contains(var));
        let obstacle = |variable: &Var, formula, reason| Obstacle {
            variable: Some(*variable),
            origin: first_origin(formula),
            reason,
        };
        match conjunct {
            Formula::Atom(atom) => {
                let variables = unknown.iter().copied().map(Some).chain(unknown.is_empty().then_some(None));
                let origin = || Some(atom.origin.clone());
                found.extend(variables.map(|variable| Obstacle {
                    variable,
                    origin: origin(),
                    reason: self.reason(atom, variable, known),
                }));
                return Ok(Vec::new());
            }
            Formula::Not(body, _) if !unknown.is_empty() => {
                found.extend(unknown.iter().map(|var| {
                    let origin = origin_where(body, &|terms| lower::variables(terms).any(|other| other == *var));
                    Obstacle { variable: Some(*var), origin, reason: Reason::Negated }
                }));
                return Ok(Vec::new());
            }
            _ => {}
        }
        let own = if let Formula::Reduce { argument, .. } = conjunct { &argument.variables[..] } else { &[] };
        let mut stuck = Vec::new();
        for child in conjunct.children() {
            let progress = self.order(child, needs.iter().copied().collect(), true)?;
            stuck.extend(self.look_inside(child, own, &progress, found)?);
            let mentioned = self.free_variables(child);
            let absent = unknown.iter().filter(|var| !mentioned.contains(var));
            if let Formula::Reduce { argument, origin, .. } = conjunct {
                let group = self.group(argument).into_iter().filter(|var| !progress.known.contains(var));
                let wanted: Vec<Var> = stuck.iter().copied().chain(group).collect();
                found.extend(absent.filter(|var| !wanted.contains(var)).map(|var| Obstacle {
                    variable: Some(*var),
                    origin: Some(origin.clone()),
                    reason: Reason::Waits(wanted.clone()),
                }));
            } else {
                found.extend(absent.map(|var| obstacle(var, child, Reason::NotInBranch)));
            }
        }
        Ok(stuck)
    }

    fn reason(&self, Atom { predicate, terms, .. }: &Atom, variable: Option<Var>, known: &Known) -> Reason {
        let unknown = |terms: &mut dyn Iterator<Item = &lower::Term>| {
            sorted(terms.filter(|term| !is_known(term, known)).filter_map(lower::Term::var))
        };
        let is_it = |term: &lower::Term| term.var() == variable;
        let other_side = |middle: usize| {
            let (left, right) = terms.split_at(middle);
            Reason::Waits(unknown(&mut if left.iter().any(is_it) { right } else { left }.iter()))
        };
        match predicate {
            Predicate::Primitive(primitive) => {
                let giving = primitive.modes.iter().filter(|mode| !marked(mode, b'+', terms).any(is_it));
                let waits = giving.map(|mode| unknown(&mut marked(mode, b'+', terms))).min_by_key(Vec::len);
                waits.map_or(Reason::NoMode(primitive), Reason::Waits)
            }
            Predicate::Same(middle) => other_side(*middle),
            Predicate::Construct => other_side(terms.len().saturating_sub(1)),
            Predicate::Node(node) if matches!(self.grounder.verdicts[*node], Verdict::OnDemand) => {
                Reason::TooFewKnown(*node)
            }
            Predicate::Node(node) => Reason::Endless(*node),
            Predicate::MissingArgument | Predicate::Table(_) => Reason::MissingArgument,
        }
    }
}

fn first_origin(formula: &Formula) -> Option<Origin> {
    origin_where(formula, &|_| true)
}

fn origin_where(formula: &Formula, wanted: &dyn Fn(&[lower::Term]) -> bool) -> Option<Origin> {
    match formula {
        Formula::Atom(Atom { terms, origin, .. }) | Formula::Reduce { result: terms, origin, .. } if wanted(terms) => {
            Some(origin.clone())
        }
        _ => formula.children().iter().find_map(|child| origin_where(child, wanted)),
    }
}
