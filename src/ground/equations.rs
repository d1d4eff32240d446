//! Solves the equations between tuples that lowering and inlining leave, by substitution.
//! This is what gives most runs a fixed length, so that `add[1]` has two columns left.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::lower::{self, Formula, Origin, Supply, Term, Var};
use crate::value::Value;

pub struct Equation {
    pub left: Vec<Term>,
    pub right: Vec<Term>,
    pub origin: Origin,
}

/// What each variable that an enclosing conjunction has solved stands for.
#[derive(Default)]
pub struct Substitution {
    solutions: FxHashMap<Var, Vec<Term>>,
    /// The solved variables in order, so that leaving a conjunction can forget its own.
    solved: Vec<Var>,
}

impl Substitution {
    pub fn apply(&self, terms: &[Term]) -> Vec<Term> {
        let (mut result, mut stack): (Vec<Term>, Vec<&Term>) = (Vec::new(), terms.iter().rev().collect());
        while let Some(term) = stack.pop() {
            match term.var().and_then(|var| self.solutions.get(&var)) {
                Some(solution) => stack.extend(solution.iter().rev()),
                None => result.push(term.clone()),
            }
        }
        result
    }

    pub fn is_solved(&self, var: Var) -> bool {
        self.solutions.contains_key(&var)
    }

    pub fn mark(&self) -> usize {
        self.solved.len()
    }

    pub fn forget_since(&mut self, mark: usize) {
        for var in self.solved.drain(mark..) {
            self.solutions.remove(&var);
        }
    }

    /// Solves a conjunction's equations, given its own variables. Gives what must stay of the equations as atoms,
    /// or `None` if they cannot hold.
    pub fn solve(&mut self, mut open: Vec<Equation>, own: &[Var], supply: &mut Supply) -> Option<Vec<Formula>> {
        let mut solver = Solver { substitution: self, own: own.iter().copied().collect(), supply, kept: Vec::new() };
        loop {
            let mark = solver.substitution.mark();
            let mut unsolved = Vec::new();
            for equation in open {
                unsolved.extend(solver.simplify(equation)?);
            }
            open = unsolved;
            if open.is_empty() || solver.substitution.mark() == mark {
                break;
            }
        }
        // The left side of a kept equation is a solved variable, so it must not be substituted.
        let kept = solver.kept.into_iter().chain(open);
        Some(kept.map(|equation| Formula::same(equation.left, self.apply(&equation.right), &equation.origin)).collect())
    }
}

struct Solver<'a> {
    substitution: &'a mut Substitution,
    own: FxHashSet<Var>,
    supply: &'a mut Supply,
    /// Solutions for outer variables, and comparisons of constants. They still have to be checked when the program runs.
    kept: Vec<Equation>,
}

impl Solver<'_> {
    /// Gives what is left of the equation, if anything. The outer `None` means that it cannot hold.
    fn simplify(&mut self, Equation { left, right, origin }: Equation) -> Option<Option<Equation>> {
        let (left, right) = (self.substitution.apply(&left), self.substitution.apply(&right));
        let (mut left, mut right) = (&left[..], &right[..]);
        let pairs = |a: &Term, b: &Term| a == b || !a.is_run() && !b.is_run();
        while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right)
            && pairs(a, b)
        {
            self.equate(a, b, &origin)?;
            (left, right) = (left_rest, right_rest);
        }
        while let ([left_rest @ .., a], [right_rest @ .., b]) = (left, right)
            && pairs(a, b)
        {
            self.equate(a, b, &origin)?;
            (left, right) = (left_rest, right_rest);
        }
        let (left, right) = (self.substitution.apply(left), self.substitution.apply(right));
        for (fixed, other) in [(&left, &right), (&right, &left)] {
            let Some(width) = lower::width(fixed) else { continue };
            let runs: Vec<Var> = lower::variables(other).filter(|var| var.run).collect();
            let spare = width.checked_sub(other.len() - runs.len())?;
            let Some(first) = runs.first() else { return (spare == 0).then_some(None) };
            // The first run is at the front. Its length follows if no room is left, or if there is no other run.
            if spare == 0 || runs.iter().all(|run| run == first) {
                self.bind(*first, fixed[..spare / runs.len()].to_vec(), &origin);
                return Some(Some(Equation { left: fixed.clone(), right: other.clone(), origin }));
            }
        }
        let lone_run = |side: &[Term], other: &[Term]| match side {
            [term @ Term::Var(var)] if var.run && !other.contains(term) => Some((*var, other.to_vec())),
            _ => None,
        };
        let choices = [lone_run(&left, &right), lone_run(&right, &left)];
        match choices.into_iter().flatten().max_by_key(|(var, _)| self.own.contains(var)) {
            Some((run, solution)) => self.bind(run, solution, &origin),
            None => return Some(Some(Equation { left, right, origin })),
        }
        Some(None)
    }

    /// Rule: `ground.static`
    fn equate(&mut self, a: &Term, b: &Term, origin: &Origin) -> Option<()> {
        if a == b {
            return Some(());
        }
        let [a, b] = [a, b].map(|term| self.substitution.apply(std::slice::from_ref(term)).remove(0));
        // The conjunction's own variable gives way, so that it disappears. Of two alike, the younger does.
        let weakest = [(&a, &b), (&b, &a)].into_iter().filter_map(|(term, other)| Some((term.var()?, other)));
        match (weakest.max_by_key(|(var, _)| (self.own.contains(var), *var)), &a, &b) {
            _ if a == b => {}
            (Some((var, other)), ..) => self.bind(var, vec![other.clone()], origin),
            (None, Term::Constant(Value::Symbol(_)), Term::Constant(Value::Symbol(_))) => return None,
            (None, ..) => self.kept.push(Equation { left: vec![a], right: vec![b], origin: origin.clone() }),
        }
        Some(())
    }

    fn bind(&mut self, var: Var, solution: Vec<Term>, origin: &Origin) {
        if !self.own.contains(&var) {
            self.kept.push(Equation { left: vec![Term::Var(var)], right: solution.clone(), origin: origin.clone() });
        } else if var.run {
            lower::variables(&solution)
                .filter(|heir| heir.run)
                .take(1)
                .for_each(|heir| self.supply.bequeath_aliases(var, heir));
        } else {
            lower::variables(&solution).for_each(|heir| self.supply.bequeath_aliases(var, heir));
        }
        self.substitution.solutions.insert(var, solution);
        self.substitution.solved.push(var);
    }
}
