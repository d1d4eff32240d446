//! What grounding produces: a plan for each relation, or the reason that there is none.

use std::rc::Rc;

use super::stuck::Stuck;
use crate::graph::Component;
use crate::lower::{NodeId, Origin, Term, Var};
use crate::primitives::{Mode, Primitive, Reducer};
use crate::value::Relation;

/// A position in `Grounded::demands`.
pub type DemandId = usize;

pub struct Grounded {
    /// One for each node.
    pub verdicts: Vec<Verdict>,
    pub demands: Vec<Demand>,
    /// Each comes after all that it depends on.
    pub components: Vec<Component>,
}

pub enum Verdict {
    /// Computed once, as the union of these.
    Finite(Vec<Rule>),
    /// Copied in where it is used. Each clause that is not grounded on its own says why.
    Inlined(Vec<Stuck>),
    /// Not finite, and recursive, so it cannot be copied in either.
    Endless(Vec<Stuck>),
    /// Computed for the argument values that are asked for.
    OnDemand,
}

/// The `head` tuples of the assignments that `plan` finds.
#[derive(Clone, Debug)]
pub struct Rule {
    pub plan: Plan,
    pub head: Vec<Term>,
}

/// An on-demand node, for one pattern of known arguments.
pub struct Demand {
    pub node: NodeId,
    /// The variables of the rule's head that are known when its plan starts.
    pub inputs: Vec<Var>,
    pub rule: Rule,
}

/// Steps in order. Each extends the assignments that those before it found.
pub type Plan = Vec<Rc<Step>>;

#[derive(Debug)]
pub struct Step {
    /// The step's variables that are known before it.
    pub needs: Vec<Var>,
    /// Those that it grounds.
    pub grounds: Vec<Var>,
    /// Whether the step only offers values, because its formula is checked in full by a later one.
    pub offer: bool,
    pub action: Action,
    /// `None` for a disjunction or a negation, whose own steps have origins.
    pub origin: Option<Origin>,
}

#[derive(Debug)]
pub enum Action {
    /// Matches the terms with each tuple of a finite node.
    Scan(NodeId, Vec<Term>),
    ScanTable(Rc<Relation>, Vec<Term>),
    /// Asks an on-demand node about the values of `inputs`, and matches `terms` with its answers.
    Ask {
        demand: DemandId,
        inputs: Vec<Term>,
        terms: Vec<Term>,
    },
    /// Runs a primitive on `inputs`, and matches `outputs` with what it gives.
    Solve {
        primitive: &'static Primitive,
        mode: &'static Mode,
        inputs: Vec<Term>,
        outputs: Vec<Term>,
    },
    /// Matches `pattern` with the tuple that `known` spells.
    Match {
        known: Vec<Term>,
        pattern: Vec<Term>,
    },
    /// Makes a value of a value type from its parts.
    Construct {
        parts: Vec<Term>,
        whole: Term,
    },
    /// Takes one apart.
    Deconstruct {
        whole: Term,
        parts: Vec<Term>,
    },
    /// The assignments that any of the plans finds.
    Union(Vec<Plan>),
    /// Keeps the assignments for which the plan finds nothing.
    Unless(Plan),
    /// For each assignment to `group`, matches `result` with what `reducer` makes of the argument's tuples.
    Reduce {
        reducer: &'static Reducer,
        argument: Rule,
        group: Vec<Var>,
        result: Vec<Term>,
    },
}
