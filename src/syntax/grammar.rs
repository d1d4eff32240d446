//! The pest parser for `rel.pest`, and the Pratt parser for the operator table.

use std::sync::LazyLock;

use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::operators::{Fixity, OPERATORS};

include!(concat!(env!("OUT_DIR"), "/grammar.rs"));

pub type Pair<'t> = pest::iterators::Pair<'t, Rule>;

pub const MINUS: Rule = Rule::level_5;
pub const QUANTIFIER: Rule = Rule::level_11;
pub const COMMA: Rule = Rule::level_18;
pub const SEMICOLON: Rule = Rule::level_19;
pub const COLON: Rule = Rule::level_22;

/// `,` and the infix operators that are looser still, `:` apart. An argument and an `in` domain stop at these.
pub fn is_separator(rule: Rule) -> bool {
    matches!(rule, COMMA | SEMICOLON | Rule::level_20 | Rule::level_21)
}

pub fn is_application(rule: Rule) -> bool {
    matches!(rule, Rule::round_arguments | Rule::square_arguments)
}

/// The level and fixity of an operator's rule.
pub fn precedence(rule: Rule) -> Option<(u8, Fixity)> {
    static BY_RULE: LazyLock<Vec<Option<(u8, Fixity)>>> = LazyLock::new(|| {
        let mut by_rule = vec![None; Rule::all_rules().len() + 1];
        for &(level, rule) in LEVELS {
            by_rule[rule as usize] = OPERATORS.iter().find(|row| row.level == level).map(|row| (level, row.fixity));
        }
        by_rule
    });
    BY_RULE[rule as usize]
}

/// Knows every level but that of `:`, whose left side is not an expression.
pub static PRATT: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let mut pratt = PrattParser::new();
    for &(_, rule) in LEVELS.iter().rev().filter(|(_, rule)| *rule != COLON) {
        if rule == Rule::level_2 {
            pratt = pratt.op(Op::postfix(Rule::round_arguments) | Op::postfix(Rule::square_arguments));
        }
        pratt = pratt.op(match precedence(rule) {
            Some((_, Fixity::Prefix)) => Op::prefix(rule),
            Some((_, Fixity::Right)) => Op::infix(rule, Assoc::Right),
            _ => Op::infix(rule, Assoc::Left),
        });
        // The operators that only the modern dialect has.
        match rule {
            COMMA => pratt = pratt.op(Op::infix(Rule::where_word, Assoc::Left)),
            Rule::level_8 => pratt = pratt.op(Op::infix(Rule::later_infix, Assoc::Left)),
            _ => {}
        }
    }
    pratt
});
