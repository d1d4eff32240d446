//! Messages for faults in single tokens: characters that are not Rel, and quotes or comments left open.

use super::scan::Fault;
use super::syntax_error;
use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// `text` is the faulty token.
pub fn describe(fault: Fault, text: &str, span: Span) -> Diagnostic {
    let opening = |length: usize| Span { end: span.start + length as u32, ..span };
    match fault {
        Fault::StrayCharacter => stray(text.chars().next().unwrap_or_default(), span),
        Fault::StrayPercent => syntax_error("a `%` in this string is followed by neither a name nor `(`", span)
            .note("`%` starts an interpolation; write `\\%` for a percent sign"),
        Fault::UnclosedComment => syntax_error("this comment has no closing `*/`", span),
        Fault::UnclosedCharacter => syntax_error("this character has no closing `'`", opening(1)),
        Fault::UnclosedString if text.starts_with("\"\"\"") => {
            syntax_error("this string has no closing `\"\"\"`", opening(3))
        }
        Fault::UnclosedString if text.ends_with(['“', '”']) => {
            syntax_error("this string ends with a curly quote", span).note("write a straight `\"`")
        }
        Fault::UnclosedString => syntax_error("this string has no closing `\"` on its line", opening(1))
            .note("only a string in `\"\"\"` can span lines"),
        Fault::UnclosedRawString => {
            syntax_error(format!("this `{}` string has no closing `{}`", &text[..3], &text[3..]), span)
        }
        Fault::EvenQuotes => {
            syntax_error(format!("a `{}` string opens with an odd number of quotes", &text[..3]), span)
        }
    }
}

fn stray(character: char, span: Span) -> Diagnostic {
    let (what, remedy) = match character {
        '“' | '”' | '„' | '‟' => ("a curly quote", "write a straight `\"`"),
        '‘' | '’' | '‚' | '‛' => ("a curly quote", "write a straight `'`"),
        '«' | '»' | '″' | '＂' | '`' | '´' => {
            ("a quotation mark", "a string stands between straight `\"` quotes")
        }
        '\u{a0}' | '\u{202f}' | '\u{2007}' => ("a non-breaking space", "write an ordinary space"),
        '\u{feff}' => ("a byte-order mark", "only the start of a file may have one; delete it"),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => {
            ("an invisible character", "delete it")
        }
        '‐'..='―' | '−' => ("a typographic dash", "write `-`"),
        '\u{fffd}' => ("a replacement character", "the text was once read in the wrong encoding; save it as UTF-8"),
        '\u{ff01}'..='\u{ff5e}' => ("a full-width character", "write its ASCII form"),
        '!' => ("an exclamation mark", "negation is `not`, and inequality is `!=`"),
        _ if character.is_whitespace() => ("an unusual space", "write an ordinary space or line break"),
        _ if character.is_control() => ("a control character", "delete it"),
        _ if character.is_alphabetic() => ("a letter", "a name holds only ASCII and Greek letters, digits and `_`"),
        _ => ("a character", "it may stand only in a string, a character or a comment"),
    };
    let shown = if character.is_ascii_graphic() || character.is_alphabetic() || what == "a curly quote" {
        format!("`{character}`, ")
    } else {
        String::new()
    };
    syntax_error(format!("{what} ({shown}U+{:04X}) cannot stand here", u32::from(character)), span).note(remedy)
}
