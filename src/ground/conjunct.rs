//! What one conjunct can do, given which variables are known.

use std::rc::Rc;

use super::order::{Known, Planner, Progress};
use super::{Action, Grounding, Rule, Step, Verdict};
use crate::lower::{self, Atom, Formula, Origin, Predicate, Term, Var};
use crate::primitives::{Mode, Primitive};

#[derive(Clone)]
pub struct Attempt {
    pub step: Rc<Step>,
    /// Whether the step, or one inside it, asks an on-demand node.
    pub asks: bool,
}

pub fn is_known(term: &Term, known: &Known) -> bool {
    term.var().is_none_or(|var| known.contains(&var))
}

/// The terms at the columns that a mode marks with `sign`.
pub fn marked<'t>(mode: &Mode, sign: u8, terms: &'t [Term]) -> impl Iterator<Item = &'t Term> + use<'t> {
    mode.pattern.bytes().zip(terms).filter(move |(mark, _)| *mark == sign).map(|(_, term)| term)
}

/// Rule: `ground.mode`, `ground.mode-table`, `ground.equality`, `ground.filter`
fn fitting_mode(primitive: &'static Primitive, terms: &[Term], known: &Known, backward: bool) -> Option<&'static Mode> {
    let fits =
        |mode: &&Mode| (backward || !mode.backward) && marked(mode, b'+', terms).all(|term| is_known(term, known));
    primitive.modes.iter().filter(fits).min_by_key(|mode| mode.backward)
}

impl Planner<'_, '_> {
    /// The conjunct as a step that is whole or that offers new values, if it can be one.
    pub fn attempt(&mut self, conjunct: &Formula, known: &Known, backward: bool) -> Grounding<Option<Attempt>> {
        self.grounder.supply.exert(1)?;
        let split = |free: &[Var]| -> (Vec<Var>, Vec<Var>) { free.iter().partition(|var| known.contains(var)) };
        if let Formula::Atom(atom) = conjunct {
            let Some(action) = self.atom(atom, known, backward)? else { return Ok(None) };
            let (needs, grounds) = split(&self.free_variables(conjunct));
            let offer = matches!(action, Action::Solve { mode, .. } if mode.backward);
            let asks = matches!(action, Action::Ask { .. });
            return Ok(Some(Attempt {
                step: Rc::new(Step { needs, grounds, offer, action, origin: Some(atom.origin.clone()) }),
                asks,
            }));
        }
        let (needs, unknown) = split(&self.free_variables(conjunct));
        self.grounder.supply.exert(needs.len() + unknown.len())?;
        // Once all its free variables are known, no step outside can come before a backward step inside.
        let key = (std::ptr::from_ref(conjunct), needs.clone(), backward || unknown.is_empty());
        if !self.attempts.contains_key(&key) {
            let attempt = self.compound(conjunct, needs, unknown, key.2)?;
            self.attempts.insert(key.clone(), attempt);
        }
        Ok(self.attempts[&key].clone())
    }

    /// Rule: `ground.finite`, `varargs.grounding`, `value-type.constructor`, `value-type.parts`
    fn atom(
        &mut self,
        Atom { predicate, terms, origin }: &Atom,
        known: &Known,
        backward: bool,
    ) -> Grounding<Option<Action>> {
        let all_known = |terms: &[Term]| terms.iter().all(|term| is_known(term, known));
        Ok(match predicate {
            Predicate::Table(table) => Some(Action::ScanTable(table.clone(), terms.clone())),
            Predicate::Node(node) => match self.grounder.verdicts[*node] {
                Verdict::Finite(_) => Some(Action::Scan(*node, terms.clone())),
                Verdict::OnDemand => self.grounder.ask(*node, terms, known, origin)?,
                Verdict::Inlined(_) | Verdict::Endless(_) => None,
            },
            Predicate::Primitive(primitive) => fitting_mode(primitive, terms, known, backward).map(|mode| {
                let [inputs, outputs] = [b'+', b'-'].map(|sign| marked(mode, sign, terms).cloned().collect());
                Action::Solve { primitive, mode, inputs, outputs }
            }),
            Predicate::Same(middle) => {
                let (left, right) = terms.split_at(*middle);
                let sides = [(left, right), (right, left)].into_iter().find(|(side, _)| all_known(side));
                sides.map(|(known, pattern)| Action::Match { known: known.to_vec(), pattern: pattern.to_vec() })
            }
            Predicate::Construct => match terms.split_last() {
                Some((whole, parts)) if is_known(whole, known) => {
                    Some(Action::Deconstruct { whole: whole.clone(), parts: parts.to_vec() })
                }
                Some((whole, parts)) if all_known(parts) => {
                    Some(Action::Construct { parts: parts.to_vec(), whole: whole.clone() })
                }
                _ => None,
            },
            Predicate::MissingArgument => None,
        })
    }

    /// Rule: `ground.not`, `ground.or`, `ground.or-all-branches`, `ground.or-offer`, `ground.aggregate`
    fn compound(
        &mut self,
        conjunct: &Formula,
        needs: Vec<Var>,
        unknown: Vec<Var>,
        backward: bool,
    ) -> Grounding<Option<Attempt>> {
        if matches!(conjunct, Formula::Not(..)) && !unknown.is_empty() {
            return Ok(None);
        }
        let inside =
            conjunct.children().iter().map(|child| self.order(child, needs.iter().copied().collect(), backward));
        let mut inside: Vec<Progress> = inside.collect::<Grounding<_>>()?;
        let asks = inside.iter().any(|progress| progress.asks);
        let (offered, missing): (Vec<Var>, Vec<Var>) =
            unknown.iter().partition(|var| inside.iter().all(|each| each.known.contains(var)));
        let all_whole = inside.iter().all(|progress| progress.whole);
        let step = |grounds, offer, action, origin: Option<&Origin>| {
            Some(Attempt {
                step: Rc::new(Step { needs: needs.clone(), grounds, offer, action, origin: origin.cloned() }),
                asks,
            })
        };
        Ok(match conjunct {
            Formula::Not(..) if all_whole => step(Vec::new(), false, Action::Unless(inside.remove(0).plan), None),
            Formula::Or(_) if all_whole && missing.is_empty() => step(offered, false, union(inside), None),
            Formula::Reduce { reducer, argument, result, origin }
                if all_whole
                    && inside[0].grounds_all(&argument.variables)
                    && self.grounds_group(argument, &inside[0]) =>
            {
                let group = self.group(argument);
                let argument = Rule { plan: inside.remove(0).plan, head: argument.head.clone() };
                step(unknown, false, Action::Reduce { reducer, argument, group, result: result.clone() }, Some(origin))
            }
            _ if offered.is_empty() => None,
            // The steps that did run are consequences of the conjunct, so they miss none of its values.
            _ => step(offered, true, union(inside), None),
        })
    }

    /// The variables that an aggregate's argument shares with its surroundings.
    pub fn group(&mut self, argument: &lower::Clause) -> Vec<Var> {
        let own: Known = argument.variables.iter().copied().collect();
        let free = self.free_variables(&argument.body);
        super::order::sorted(
            free.iter().copied().chain(lower::variables(&argument.head)).filter(|var| !own.contains(var)),
        )
    }

    fn grounds_group(&mut self, argument: &lower::Clause, progress: &Progress) -> bool {
        progress.grounds_all(&self.group(argument))
    }
}

fn union(branches: Vec<Progress>) -> Action {
    Action::Union(branches.into_iter().map(|branch| branch.plan).collect())
}
