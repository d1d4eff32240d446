//! The modern dialect's `::name`, which is the top-level `name` wherever it stands.

use rustc_hash::FxHashSet;

use super::ast::{Binding, Declaration, DeclarationKind, ExprKind};

/// Drops each leading `::`. The tree cannot name what an inner name hides, so such a use becomes unsupported.
///
/// Rule: `modern.anchored`
pub fn resolve(declaration: &mut Declaration) {
    let inner = inner_names(declaration);
    declaration.walk_mut(&mut |declaration| {
        for expr in declaration.expressions_mut() {
            expr.walk_mut(&mut |expr| {
                let (ExprKind::Name(name) | ExprKind::Qualified { name, .. }) = &mut *expr.kind else { return };
                let feature = match name.text.strip_prefix("::") {
                    None => return,
                    Some("std") => "the namespaces of the library",
                    Some(plain) if inner.as_ref().is_none_or(|inner| inner.contains(plain)) => {
                        "reaching past an inner name with `::`"
                    }
                    Some(plain) => return name.text = plain.to_owned(),
                };
                *expr.kind = ExprKind::UnsupportedLiteral { text: name.text.clone(), feature };
            });
        }
    });
}

/// The names that are bound, declared or imported anywhere inside a top-level declaration. `None` means any name.
fn inner_names(top: &mut Declaration) -> Option<FxHashSet<String>> {
    let (mut names, mut imports_all) = (FxHashSet::default(), false);
    let mut is_top = true;
    top.walk_mut(&mut |declaration| {
        let is_member = !std::mem::take(&mut is_top);
        match &declaration.kind {
            DeclarationKind::Import { items, .. } if is_member => {
                imports_all |= items.is_empty();
                names.extend(items.iter().map(|item| item.alias.as_ref().unwrap_or(&item.member).text.clone()));
            }
            DeclarationKind::Constraint { parameters, .. } => names.extend(variables(parameters)),
            _ => {}
        }
        if let Some(head) = declaration.head() {
            names.extend(variables(head.brackets.iter().chain(head.parentheses.iter().flatten())));
            names.extend([head.name.text.clone(), format!("^{}", head.name.text)].into_iter().filter(|_| is_member));
        }
        for expr in declaration.expressions() {
            expr.walk(&mut |expr| {
                names.extend(expr.bindings().into_iter().flat_map(|bindings| variables(&bindings.list)))
            });
        }
    });
    (!imports_all).then_some(names)
}

fn variables<'a>(list: impl IntoIterator<Item = &'a Binding>) -> impl Iterator<Item = String> {
    list.into_iter().filter_map(|binding| match binding {
        Binding::Variable { name, .. } | Binding::Relation { name, .. } => Some(name.text.clone()),
        Binding::Varargs(_) | Binding::Constant(_) => None,
    })
}
