//! What a word is, and which words are reserved.

use crate::source::Dialect;

pub fn is_letter(character: char) -> bool {
    matches!(character, 'a'..='z' | 'A'..='Z' | '_' | 'α'..='ω' | 'Α'..='Ω')
}

pub fn is_word_character(character: char) -> bool {
    is_letter(character) || character.is_ascii_digit()
}

/// Whether `text` is one word, with or without a `^` before it.
///
/// Rule: `lex.identifier`
pub fn is_identifier(text: &str) -> bool {
    let word = text.strip_prefix('^').unwrap_or(text);
    word.starts_with(is_letter) && word.chars().all(is_word_character)
}

/// Rule: `lex.keyword`, `modern.keywords`
pub fn is_keyword(word: &str, dialect: Dialect) -> bool {
    match word {
        "and" | "as" | "def" | "end" | "exists" | "false" | "forall" | "from" | "ic" | "iff" | "implies" | "in"
        | "module" | "not" | "or" | "true" | "use" | "where" | "with" | "xor" => true,
        "bound" | "else" | "for" | "if" | "then" => dialect == Dialect::Classic,
        "declare" | "import" | "namespace" | "requires" => dialect == Dialect::Modern,
        _ => false,
    }
}
