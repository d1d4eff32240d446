//! Cuts the tokens into items: a declaration, the first line of a module, or a module's `end`.
//!
//! No expression can hold a word that starts a declaration, so this needs no parsing and works on faulty text.

use super::scan::{Kind, Token};

/// The brackets and `if`s that are open at some point.
#[derive(Default)]
pub struct Nesting<'t> {
    pub open: Vec<Token<'t>>,
}

impl<'t> Nesting<'t> {
    pub fn of(tokens: &[Token<'t>]) -> Self {
        let mut nesting = Nesting::default();
        tokens.iter().for_each(|token| nesting.pass(token));
        nesting
    }

    fn pass(&mut self, token: &Token<'t>) {
        if token.kind == Kind::Open || token.is_keyword("if") {
            self.open.push(*token);
        } else if token.kind == Kind::Close || token.is_keyword("end") && self.is_in_conditional() {
            self.open.pop();
        }
    }

    fn is_in_conditional(&self) -> bool {
        self.open.last().is_some_and(|token| token.is_keyword("if"))
    }
}

pub struct Item<'a, 't> {
    /// Never empty.
    pub tokens: &'a [Token<'t>],
    /// The first token after the doc string and the annotations, if it starts a declaration.
    pub keyword: Option<Token<'t>>,
    /// The first bracket or `if` that is nested deeper than the limit.
    pub too_deep: Option<Token<'t>>,
}

impl Item<'_, '_> {
    pub fn opens_module(&self) -> bool {
        self.keyword.is_some_and(|keyword| matches!(keyword.text, "module" | "namespace"))
    }
}

/// Takes the first item off `tokens`.
pub fn next_item<'a, 't>(tokens: &mut &'a [Token<'t>], depth: u64) -> Option<Item<'a, 't>> {
    let mut in_preamble = matches!(tokens.first()?.kind, Kind::Doc | Kind::Annotation);
    let mut keyword = starts_declaration(tokens).then(|| tokens[0]);
    let (mut nesting, mut too_deep) = (Nesting::default(), None);
    let mut length = 0;
    while let Some(token) = tokens.get(length) {
        let in_import = keyword.is_some_and(|keyword| matches!(keyword.text, "with" | "from"));
        let after_the_end = || nesting.open.is_empty() && (tokens[length - 1].ends_operand() || in_import);
        let starts_item = length > 0
            && match token.kind {
                Kind::Doc | Kind::Annotation => !in_preamble && (token.starts_line || nesting.open.is_empty()),
                Kind::Keyword if token.text == "end" && nesting.is_in_conditional() => false,
                Kind::Keyword => starts_declaration(&tokens[length..]) && (token.starts_line || after_the_end()),
                Kind::Name => starts_declaration(&tokens[length..]) && after_the_end(),
                _ => false,
            };
        if starts_item && (!in_preamble || token.text == "end") {
            break;
        } else if starts_item {
            (in_preamble, keyword) = (false, Some(*token));
        }
        nesting.pass(token);
        if nesting.open.len() as u64 > depth {
            too_deep.get_or_insert(*token);
        }
        length += 1;
    }
    Some(Item { tokens: tokens.split_off(..length)?, keyword, too_deep })
}

fn starts_declaration(tokens: &[Token]) -> bool {
    let is_name = |at: usize| tokens.get(at).is_some_and(|token| token.kind == Kind::Name);
    match (tokens[0].kind, tokens[0].text) {
        (Kind::Keyword, "def" | "module" | "namespace" | "end" | "with" | "ic" | "bound" | "declare") => true,
        (Kind::Keyword, "from") => {
            let in_path = |token: &&Token| matches!(token.kind, Kind::Name | Kind::Symbol) || token.text == "::";
            tokens[1..].iter().find(|token| !in_path(token)).is_some_and(|token| token.is_keyword("import"))
        }
        // These two are names unless the words after them say otherwise.
        (Kind::Name, "value") => is_name(1) && tokens[1].text == "type",
        (Kind::Name, "entity") => is_name(1) && (tokens[1].text == "type" || is_name(2)),
        _ => false,
    }
}
