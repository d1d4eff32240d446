//! What the locals of an expression stand for while it is lowered.

use std::rc::Rc;

use super::{Origin, Term, Use};
use crate::resolve::{DefinitionId, Expr, LocalId};
use crate::source::Span;

/// An argument stays an expression until it is known whether it fills a column or a relation parameter.
#[derive(Clone)]
pub enum Argument<'p> {
    Term(Term),
    Expr(&'p Expr, Scope<'p>),
}

impl Argument<'_> {
    pub fn term(&self) -> Option<&Term> {
        if let Argument::Term(term) = self { Some(term) } else { None }
    }

    pub fn is_run(&self) -> bool {
        self.term().is_some_and(Term::is_run)
    }
}

pub fn arguments<'p>(terms: impl IntoIterator<Item = Term>) -> Vec<Argument<'p>> {
    terms.into_iter().map(Argument::Term).collect()
}

#[derive(Clone, Default)]
pub struct Scope<'p> {
    innermost: Option<Rc<Link<'p>>>,
    within: Option<Rc<Use>>,
}

struct Link<'p> {
    local: LocalId,
    meaning: Argument<'p>,
    outer: Option<Rc<Link<'p>>>,
}

impl<'p> Scope<'p> {
    /// The scope at the start of a definition's body.
    pub fn of_use(definition: DefinitionId, site: Origin) -> Self {
        Scope { innermost: None, within: Some(Rc::new(Use { definition, site })) }
    }

    pub fn without_locals(&self) -> Self {
        Scope { innermost: None, within: self.within.clone() }
    }

    pub fn bind(&mut self, local: LocalId, meaning: Argument<'p>) {
        self.innermost = Some(Rc::new(Link { local, meaning, outer: self.innermost.take() }));
    }

    pub fn locals(&self) -> impl Iterator<Item = (LocalId, &Argument<'p>)> {
        std::iter::successors(self.innermost.as_deref(), |link| link.outer.as_deref())
            .map(|link| (link.local, &link.meaning))
    }

    pub fn meaning(&self, local: LocalId) -> Argument<'p> {
        self.locals().find(|(bound, _)| *bound == local).expect("a resolved local is in scope").1.clone()
    }

    pub fn origin(&self, span: Span) -> Origin {
        Origin { span, within: self.within.clone() }
    }
}
