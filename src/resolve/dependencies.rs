//! What follows from which definitions name which: their order, their arities, and cycles of `@inline`.

use super::{Arities, DefinitionId, Kind, Resolved};
use crate::diagnostic::{Code, Diagnostic};
use crate::graph;

/// Fills in each definition's relation parameters and lengths, callees first.
/// Rule: `annotation.recursive-inline`
pub fn analyse(program: &mut Resolved, may_recurse_inline: &[DefinitionId], diagnostics: &mut Vec<Diagnostic>) {
    let mut callees = vec![Vec::new(); program.definitions.len()];
    for (definition, named) in program.definitions.iter().zip(&mut callees) {
        for rule in &definition.rules {
            rule.visit(&mut |expr| {
                if let Kind::Defined(ids) = &*expr.kind {
                    named.extend(ids);
                }
            });
        }
    }
    let all: Vec<DefinitionId> = (0..callees.len()).collect();
    for component in graph::components(&all, &callees) {
        // Both facts only grow, and both are finite sets of bits, so this ends.
        while component.members.iter().fold(false, |changed, id| update(program, *id) | changed) && component.cyclic {}
    }

    let inline: Vec<DefinitionId> =
        all.into_iter().filter(|id| program.definitions[*id].inline && !program.definitions[*id].on_demand).collect();
    for cycle in graph::components(&inline, &callees).into_iter().filter(|component| component.cyclic) {
        let first = &program.definitions[cycle.members[0]];
        if !cycle.members.iter().any(|id| may_recurse_inline.contains(id)) {
            let message = format!("`{}` is `@inline` and recursive, so inlining it would never end", first.name);
            let remedy = "leave out `@inline`, or use `@outline` for a higher-order definition";
            diagnostics.push(Diagnostic::error(Code::Syntax, message).at(first.span).note(remedy));
        }
        cycle.members.iter().for_each(|id| program.definitions[*id].inline = false);
    }
}

/// Recomputes one definition from the others, and tells whether it changed.
fn update(program: &mut Resolved, id: DefinitionId) -> bool {
    let definition = &program.definitions[id];
    let before = (definition.relation_parameters, definition.lengths);
    let mut arities = Arities::new(program);
    let after = definition.rules.iter().fold(before, |(parameters, lengths), rule| {
        (parameters | rule.relation_parameters(&program.definitions, 0), lengths.or(arities.of(rule, &[])))
    });
    let definition = &mut program.definitions[id];
    (definition.relation_parameters, definition.lengths) = after;
    after != before
}
