//! The rules of a specification chapter.

use super::{Basis, chapter_of, fields};

/// A paragraph that starts like `**[apply.partial]** *(documented)*`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub id: String,
    pub basis: Basis,
    pub file: String,
    pub line: usize,
    /// The stem of the file.
    pub chapter: String,
    /// The rest of the paragraph, as Markdown.
    pub text: String,
}

/// Reads the rule that `paragraph` starts with, if it starts with one. Outside a specification, a bold id with
/// nothing like a basis after it is only prose.
pub(super) fn read(paragraph: &str, file: &str, line: usize, in_spec: bool) -> Result<Option<Rule>, String> {
    let Some((id, rest)) = paragraph.strip_prefix("**[").and_then(|rest| rest.split_once("]**")) else {
        return Ok(None);
    };
    let Some((basis, text)) = rest.trim_start().strip_prefix("*(").and_then(|rest| rest.split_once(")*")) else {
        return if in_spec && is_id(id) { Err(format!("the rule `{id}` has no basis after its id")) } else { Ok(None) };
    };
    if !is_id(id) {
        return if in_spec { Err(format!("the rule id `{id}` is not lower-case dotted words")) } else { Ok(None) };
    }
    let text = text.split("\n**[").next().unwrap_or(text).trim().to_owned();
    let basis = fields::basis(basis)?;
    Ok(Some(Rule { id: id.to_owned(), basis, file: file.to_owned(), line, chapter: chapter_of(file), text }))
}

fn is_id(text: &str) -> bool {
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '-' | '_'));
    text.split('.').all(is_word)
}
