//! Names for the translation: fresh ones, and new ones for those that only the modern dialect reserves.

use rustc_hash::FxHashSet;

use super::{Result, refusal};
use crate::source::Dialect;
use crate::syntax::ast::{Declaration, DeclarationKind, Head, Name};
use crate::syntax::words::is_keyword;

pub fn all(declarations: &mut [Declaration]) -> FxHashSet<String> {
    let mut names = FxHashSet::default();
    for declaration in declarations {
        declaration.walk_names_mut(&mut |name| _ = names.insert(name.text.clone()));
    }
    names
}

pub fn fresh(wanted: &str, taken: &FxHashSet<String>) -> String {
    let mut name = wanted.to_owned();
    while taken.contains(&name) || is_keyword(&name, Dialect::Modern) {
        name.push('_');
    }
    name
}

/// Besides the new keywords, this finds one that could start a qualified name but cannot stand alone, as in `end:a`.
fn is_reserved(name: &Name) -> bool {
    is_keyword(&name.text, Dialect::Modern)
}

/// A variable or a top-level relation can take any fresh name. A member cannot, since its name is also a Symbol.
pub fn rename_keywords(declarations: &mut [Declaration], taken: &FxHashSet<String>) -> Result<()> {
    let (mut fixed, mut imports_all) = (Vec::new(), false);
    declarations.iter().for_each(|declaration| observable(declaration, false, &mut fixed, &mut imports_all));
    let mut stuck = fixed.into_iter().find(|name| is_reserved(name)).cloned();
    for declaration in declarations {
        declaration.walk_names_mut(&mut |name| {
            if is_reserved(name) {
                stuck = stuck.take().or(imports_all.then(|| name.clone()));
                name.text = fresh(&name.text, taken);
            }
        });
    }
    let Some(name) = stuck else { return Ok(()) };
    Err(refusal(&format!("the name `{}`", name.text), name.span)
        .note("it is a keyword there, and a name that may be a member's or a type's cannot be changed"))
}

/// Collects the names that can show in a result, and notes whether some import could bring in any name at all.
fn observable<'a>(declaration: &'a Declaration, in_module: bool, names: &mut Vec<&'a Name>, imports_all: &mut bool) {
    let mut add = |head: &'a Head, whole: bool| names.extend(whole.then_some(&head.name).into_iter().chain(&head.path));
    match &declaration.kind {
        DeclarationKind::Definition { head, .. } | DeclarationKind::Bound { head, .. } => add(head, in_module),
        DeclarationKind::ValueType { head, .. } | DeclarationKind::EntityType { head, .. } => add(head, true),
        DeclarationKind::Module { head, members } => {
            // A type's values carry the names of the modules around it.
            add(head, true);
            members.iter().for_each(|member| observable(member, true, names, imports_all));
        }
        DeclarationKind::Import { items, .. } => {
            *imports_all |= items.is_empty();
            names.extend(items.iter().map(|item| &item.member));
        }
        DeclarationKind::Query(_) | DeclarationKind::Constraint { .. } | DeclarationKind::Entity { .. } => {}
    }
}
