//! Runs the stages one after another, and gathers their diagnostics.

use crate::diagnostic::{Diagnostic, Severity};
use crate::explain::Explainer;
use crate::ground::{self, Grounded};
use crate::limits::Limits;
use crate::lower::{self, Lowered, NodeId, NodeRole};
use crate::resolve::{self, DefinitionId, Resolved};
use crate::source::{Dialect, Source};
use crate::syntax::{self, ast::Declaration};
use crate::value::Relation;

pub struct Pipeline<'a> {
    pub sources: &'a [Source],
    pub dialect: Dialect,
    pub limits: &'a Limits,
    pub diagnostics: Vec<Diagnostic>,
}

/// A program after the static stages.
pub struct Planned {
    pub resolved: Resolved,
    pub lowered: Lowered,
    pub grounded: Grounded,
}

/// Which definitions to ground.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Needed,
    All,
}

/// What to do after a stage has found an error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnError {
    Stop,
    /// Looks for the faults of the later stages in what is left.
    GoOn,
}

impl Planned {
    pub fn explainer<'a>(&'a self, sources: &'a [Source]) -> Explainer<'a> {
        Explainer { sources, program: &self.resolved, lowered: &self.lowered, grounded: &self.grounded }
    }

    /// The nodes whose union is `output`.
    pub fn output_nodes(&self) -> impl Iterator<Item = NodeId> {
        let nodes = &self.lowered.nodes;
        (0..nodes.len()).filter(|node| nodes[*node].root && matches!(nodes[*node].role, NodeRole::Definition(_)))
    }
}

impl Pipeline<'_> {
    /// `Some` unless an error has been found.
    pub fn accepted(&self) -> Option<()> {
        self.diagnostics.iter().all(|diagnostic| diagnostic.severity() != Severity::Error).then_some(())
    }

    pub fn report<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|error| self.diagnostics.push(error)).ok()
    }

    pub fn parse(&mut self) -> Vec<Declaration> {
        let mut declarations = Vec::new();
        for (number, source) in (0..).zip(self.sources) {
            let parsed = syntax::parse(&source.text, number, self.dialect, self.limits);
            declarations.extend(parsed.declarations);
            self.diagnostics.extend(parsed.diagnostics);
        }
        declarations
    }

    /// An `ungrounded` program is still planned, as far as it can be.
    /// Rule: `diag.whole-program`, `diag.first-error`
    pub fn plan(&mut self, extent: Extent, on_error: OnError) -> Option<Planned> {
        let go_on = |this: &Self| this.accepted().or((on_error == OnError::GoOn).then_some(()));
        let declarations = self.parse();
        go_on(self)?;
        let unparsed = if self.accepted().is_some() { Default::default() } else { names_declared_in(self.sources) };
        let resolved =
            resolve::resolve(&declarations, &|name| unparsed.contains(name), self.limits, &mut self.diagnostics);
        drop(declarations);
        go_on(self)?;

        let own = |id: &DefinitionId| {
            !resolved.definitions[*id].span.is_hidden() && resolved.definitions[*id].relation_parameters == 0
        };
        let also: Vec<DefinitionId> =
            (0..resolved.definitions.len()).filter(|id| extent == Extent::All && own(id)).collect();
        let mut lowered = self.report(lower::lower(&resolved, &also, self.limits))?;
        let grounded = self.report(ground::ground(&resolved, &mut lowered))?;
        let planned = Planned { resolved, lowered, grounded };
        self.diagnostics.extend(planned.explainer(self.sources).ungrounded_errors());
        Some(planned)
    }

    /// Rule: `def.output`, `def.no-output`
    pub fn run(&mut self) -> Option<Relation> {
        let planned = self.plan(Extent::Needed, OnError::Stop)?;
        self.accepted()?;
        let evaluated = crate::eval::evaluate(&planned.grounded, self.limits);
        let mut relations = self
            .report(evaluated.map_err(|(node, error)| error.at(planned.lowered.nodes[node].span(&planned.resolved))))?;
        self.diagnostics.extend(planned.explainer(self.sources).integrity_errors(&relations));
        self.accepted()?;
        Some(planned.output_nodes().flat_map(|node| std::mem::take(&mut relations[node]).into_tuples()).collect())
    }
}

/// The words that follow a declaring keyword. A declaration that did not parse may have defined any of them,
/// so their uses are not reported as undefined.
fn names_declared_in(sources: &[Source]) -> rustc_hash::FxHashSet<String> {
    const DECLARING: [&str; 10] =
        ["def", "module", "namespace", "bound", "declare", "type", "entity", "use", "import", "as"];
    let words =
        sources.iter().flat_map(|source| source.text.split(|each: char| !each.is_alphanumeric() && each != '_'));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words
        .windows(2)
        .filter(|pair| DECLARING.contains(&pair[0]))
        .flat_map(|pair| [pair[1].to_owned(), format!("^{}", pair[1])])
        .collect()
}
