//! Restates every expression as the formula "this tuple belongs to it".
//!
//! A first-order definition becomes a node of the dependency graph. A higher-order one is copied in where it is used.

mod abstraction;
mod expression;
mod formula;
mod instance;
mod scope;
mod supply;

use rustc_hash::FxHashMap;

pub use formula::*;
pub use supply::{Alias, Supply, TERMS_PER_FORMULA};

use crate::diagnostic::Diagnostic;
use crate::limits::Limits;
use crate::resolve::{DefinitionId, Expr, Resolved};
use crate::source::Span;
use scope::{Argument, Scope};

pub struct Lowered {
    /// Only those that the roots need.
    pub nodes: Vec<Node>,
    pub supply: Supply,
}

/// A first-order relation: the union of its clauses.
pub struct Node {
    pub role: NodeRole,
    /// Whether the query needs all of it, so that it must be finite.
    pub root: bool,
    pub clauses: Vec<Clause>,
}

impl Node {
    pub fn span(&self, program: &Resolved) -> Span {
        match self.role {
            NodeRole::Definition(id) | NodeRole::Instance(id) => program.definitions[id].span,
            NodeRole::Constraint(position) => program.constraints[position].span,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NodeRole {
    Definition(DefinitionId),
    /// A recursive higher-order definition for one list of arguments.
    Instance(DefinitionId),
    /// The violations of the constraint at this position.
    Constraint(usize),
}

type Lowering<T> = Result<T, Diagnostic>;

/// Lowers `output`, the constraints, the definitions in `also`, and all that those need.
/// Rule: `ground.needed`
pub fn lower(program: &Resolved, also: &[DefinitionId], limits: &Limits) -> Lowering<Lowered> {
    let mut lowerer = Lowerer {
        program,
        supply: Supply::new(limits),
        nodes: Vec::new(),
        recipes: Vec::new(),
        node_of: FxHashMap::default(),
    };
    for id in &program.output {
        let node = lowerer.definition_node(*id);
        lowerer.nodes[node].root = true;
    }
    for (position, constraint) in program.constraints.iter().enumerate() {
        let node =
            lowerer.add_node(NodeRole::Constraint(position), Recipe::of(std::slice::from_ref(&constraint.violations)));
        lowerer.nodes[node].root = true;
    }
    for id in also {
        lowerer.definition_node(*id);
    }
    // Lowering a node adds those that it uses, so a long chain of definitions needs no deep stack.
    while let Some((node, recipe)) = lowerer.recipes.pop() {
        let clauses =
            recipe.rules.iter().map(|rule| lowerer.clause(rule, &recipe).map_err(|error| error.at(rule.span)));
        lowerer.nodes[node].clauses = clauses.collect::<Lowering<_>>()?;
    }
    Ok(Lowered { nodes: lowerer.nodes, supply: lowerer.supply })
}

struct Lowerer<'p> {
    program: &'p Resolved,
    supply: Supply,
    nodes: Vec<Node>,
    /// The nodes whose clauses are still to be made.
    recipes: Vec<(NodeId, Recipe<'p>)>,
    node_of: FxHashMap<(DefinitionId, Vec<instance::Outline>), NodeId>,
}

/// A node's tuples are its `columns`, followed by those of its `rules` applied to its `arguments`.
#[derive(Default)]
struct Recipe<'p> {
    rules: &'p [Expr],
    scope: Scope<'p>,
    columns: Vec<Var>,
    arguments: Vec<Argument<'p>>,
}

impl<'p> Recipe<'p> {
    fn of(rules: &'p [Expr]) -> Self {
        Recipe { rules, ..Recipe::default() }
    }
}

impl<'p> Lowerer<'p> {
    fn add_node(&mut self, role: NodeRole, recipe: Recipe<'p>) -> NodeId {
        self.nodes.push(Node { role, root: false, clauses: Vec::new() });
        self.recipes.push((self.nodes.len() - 1, recipe));
        self.nodes.len() - 1
    }

    /// Rule: `ground.node`
    fn definition_node(&mut self, id: DefinitionId) -> NodeId {
        if let Some(node) = self.node_of.get(&(id, Vec::new())) {
            return *node;
        }
        let node = self.add_node(NodeRole::Definition(id), Recipe::of(&self.program.definitions[id].rules));
        self.node_of.insert((id, Vec::new()), node);
        node
    }

    fn clause(&mut self, rule: &'p Expr, recipe: &Recipe<'p>) -> Lowering<Clause> {
        let rest = self.supply.run();
        let arguments = [&recipe.arguments[..], &[Argument::Term(Term::Var(rest))]].concat();
        let mut conjuncts = vec![self.member(rule, &recipe.scope, arguments)?];
        let mut variables = [&recipe.columns[..], &[rest]].concat();
        let mut head = self.delimit(&recipe.columns, &recipe.scope.origin(rule.span), &mut variables, &mut conjuncts);
        head.push(Term::Var(rest));
        Ok(Clause { variables, head, body: Formula::And(conjuncts) })
    }
}
