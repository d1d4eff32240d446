//! Says in Rel's own terms what is wrong at the place where the grammar could not go on.

use super::outline::{Item, Nesting};
use super::scan::{Kind, Token};
use super::syntax_error;
use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// `at` is the offset in `text` that the grammar could not get past.
pub fn describe(item: &Item, text: &str, source: u32, at: u32) -> Diagnostic {
    let (before, after) = item.tokens.split_at(item.tokens.partition_point(|token| token.end() <= at));
    let open = Nesting::of(before).open.pop();
    let place = Place { text, source, keyword: item.keyword, before, after, open };
    let Some(found) = after.first() else { return place.unfinished() };
    (place.foreign_operator(found))
        .or_else(|| place.malformed_token(found))
        .or_else(|| place.keyword_as_name(found))
        .or_else(|| place.wrong_closer(found))
        .unwrap_or_else(|| place.unexpected(found))
}

struct Place<'a, 't> {
    text: &'t str,
    source: u32,
    keyword: Option<Token<'t>>,
    before: &'a [Token<'t>],
    after: &'a [Token<'t>],
    /// The innermost bracket or `if` that is open here.
    open: Option<Token<'t>>,
}

impl Place<'_, '_> {
    fn span(&self, token: &Token) -> Span {
        Span { source: self.source, start: token.start, end: token.end() }
    }

    fn error(&self, token: &Token, message: impl Into<String>) -> Diagnostic {
        syntax_error(message, self.span(token))
    }

    fn wants_operand(&self) -> bool {
        self.before.last().is_none_or(|previous| !previous.ends_operand())
    }

    /// What must follow the token before this place, if that token cannot end an operand.
    fn wanted(&self) -> &'static str {
        match self.before.last().map(|previous| previous.text) {
            None => "a declaration or an expression",
            Some("def" | "module" | "namespace" | "bound" | "declare" | "use" | "as" | "import") => "a name",
            Some("ic") => "a name, parameters or a body",
            Some("from" | "for") => "a variable",
            Some(_) => "an expression",
        }
    }

    /// What the declaration still lacks, if this place is before its body.
    fn missing_part(&self) -> Option<&'static str> {
        let keyword = self.keyword.filter(|_| self.open.is_none())?;
        let has = |texts: &[&str]| self.before.iter().any(|token| texts.contains(&token.text));
        match keyword.text {
            "def" | "ic" | "entity" if !has(&["=", "{", ":", "requires"]) => Some("body"),
            "with" if !has(&["use"]) => Some("`use`"),
            _ => None,
        }
    }

    fn unfinished(&self) -> Diagnostic {
        let last = &self.before[self.before.len() - 1];
        match (&self.open, self.keyword.zip(self.missing_part())) {
            (Some(open), _) => self.unclosed(open),
            _ if self.wants_operand() => {
                self.error(last, format!("{} must be followed by {}", quoted(last), self.wanted()))
            }
            (_, Some((keyword, part))) => self.error(&keyword, format!("this `{}` has no {part}", keyword.text)),
            _ if self.keyword.is_none() && matches!(self.before[0].kind, Kind::Doc | Kind::Annotation) => {
                self.error(last, "a doc string or an annotation must be followed by a declaration")
            }
            _ => self.error(last, "the declaration ends too soon"),
        }
    }

    fn unclosed(&self, open: &Token) -> Diagnostic {
        match open.text {
            "if" => self.error(open, format!("this `if` has no `{}`", self.awaited_word(open))),
            bracket => self.error(open, format!("this `{bracket}` has no closing `{}`", closer(bracket))),
        }
    }

    /// The next keyword that the `if` at `open` needs.
    fn awaited_word(&self, open: &Token) -> &'static str {
        let (mut inner, mut awaited) = (0, "then");
        for token in self.before.iter().filter(|token| token.start > open.start && token.kind == Kind::Keyword) {
            match token.text {
                "if" => inner += 1,
                "end" => inner -= 1,
                "then" if inner == 0 => awaited = "else",
                "else" if inner == 0 => awaited = "end",
                _ => {}
            }
        }
        awaited
    }

    /// Operators of other languages, and doubled separators.
    fn foreign_operator(&self, found: &Token) -> Option<Diagnostic> {
        let glued = |first: &Token, second: &Token| {
            let both = self.text.get(first.start as usize..second.end() as usize)?;
            let remedy = match both {
                "==" => "equality is `=`",
                "<>" | "/=" => "inequality is `!=`",
                "=<" => "write `<=`",
                "=>" | "->" => "implication is `implies`",
                "&&" => "conjunction is `and`",
                "||" => "disjunction is `or`",
                "**" => "a power is `^`",
                ":=" => "a definition is `def name = body`",
                ";;" | ",," => "write the separator once",
                _ => return None,
            };
            Some(syntax_error(format!("`{both}` is not Rel"), self.span(first).to(self.span(second))).note(remedy))
        };
        self.before.last().and_then(|previous| glued(previous, found)).or_else(|| glued(found, self.after.get(1)?))
    }

    fn malformed_token(&self, found: &Token) -> Option<Diagnostic> {
        let after_operand = !self.wants_operand();
        let is_time = |token: &Token| token.kind == Kind::Number && token.text.find('T') == Some(2);
        if let Some(hash) = self.before.last().into_iter().chain([found]).find(|token| token.text == "#") {
            let error = self.error(hash, "`#` must stand in an expression, directly before an integer or `(`");
            return Some(error.note("a comment starts with `//`"));
        }
        Some(match found.kind {
            Kind::Number if self.after.iter().take(5).any(is_time) => self
                .error(found, "this is not a well-formed DateTime")
                .note("it needs seconds and a time zone, as in `2030-01-05T08:00:00Z`"),
            Kind::Number if after_operand && found.text.starts_with('.') => self
                .error(found, format!("{} is read as a number, and no operator stands before it", quoted(found)))
                .note("for a composition, put a space after the `.`"),
            Kind::Number if !after_operand && self.wanted().ends_with("expression") => {
                self.error(found, format!("{} is not a well-formed number", quoted(found)))
            }
            Kind::Symbol if after_operand => self
                .error(found, "this is read as a symbol, and no operator stands before it")
                .note("after the `:` of an abstraction, put a space"),
            Kind::Name if after_operand && found.text.starts_with('^') => self
                .error(found, format!("{} is read as a name, and no operator stands before it", quoted(found)))
                .note("for a power, put a space after the `^`"),

            _ => return None,
        })
    }

    fn keyword_as_name(&self, found: &Token) -> Option<Diagnostic> {
        let stands_as_name =
            |next: Option<&Token>| next.is_none_or(|next| matches!(next.kind, Kind::Sign | Kind::Close));
        let keyword = match self.before {
            _ if found.kind == Kind::Keyword && self.wants_operand() => {
                Some(found).filter(|_| self.wanted() == "a name" || stands_as_name(self.after.get(1)))
            }
            // These start an operand, so the grammar stops only at what follows them.
            [.., earlier, previous] if !earlier.ends_operand() && stands_as_name(Some(found)) => {
                Some(previous).filter(|token| matches!(token.text, "if" | "not" | "exists" | "forall"))
            }
            _ => None,
        }?;
        Some(self.error(keyword, format!("`{}` is a keyword and cannot be a name", keyword.text)))
    }

    fn wrong_closer(&self, found: &Token) -> Option<Diagnostic> {
        let in_conditional = ["then", "else", "end"].iter().any(|word| found.is_keyword(word));
        match &self.open {
            _ if found.kind != Kind::Close && !in_conditional => None,
            None if in_conditional => Some(self.error(found, format!("this `{}` belongs to no `if`", found.text))),
            None => Some(self.error(found, format!("this `{}` closes nothing", found.text))),
            Some(open) if open.text == "if" && self.wants_operand() => None,
            Some(open) if open.kind == Kind::Open && closer(open.text) == found.text => None,
            Some(open) => Some(self.unclosed(open).label(self.span(found), "it must come before this")),
        }
    }

    fn unexpected(&self, found: &Token) -> Diagnostic {
        let expected = match self.missing_part() {
            _ if self.wants_operand() => self.wanted(),
            Some("body") => "the body of the declaration",
            Some(part) => part,
            None if matches!(found.kind, Kind::Sign | Kind::Keyword) => {
                return self.error(found, format!("{} cannot stand here", quoted(found)));
            }
            None => "an operator",
        };
        let error = self.error(found, format!("expected {expected}, found {}", quoted(found)));
        match &self.open {
            Some(open) if found.starts_line => error.label(self.span(open), "this is still open"),
            _ => error,
        }
    }
}

fn closer(opener: &str) -> &'static str {
    match opener {
        "(" => ")",
        "[" => "]",
        _ => "}",
    }
}

fn quoted(token: &Token) -> String {
    match token.kind {
        Kind::Text if token.text.starts_with('\'') => "a character".into(),
        Kind::Text => "a string".into(),
        Kind::Doc => "a doc string".into(),
        _ => format!("`{}`", token.text.chars().take(60).collect::<String>()),
    }
}
