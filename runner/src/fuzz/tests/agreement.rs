//! The reference against the second evaluator.

use std::collections::BTreeMap;

use rel_reference::internals::{Printed, print_classic};

use super::brute::{self, Unjudged};
use super::{assert_none, each_program, options, program_count, verdict};
use crate::fuzz::tree;

/// The second evaluator's tuples, printed as the reference prints its own.
fn second_opinion(text: &str) -> Result<String, Unjudged> {
    let program = tree::parsed(text).expect("the program is well formed");
    Ok(brute::output(&program)?.iter().map(|tuple| format!("{}\n", Printed(tuple))).collect())
}

#[test]
fn the_second_evaluator_agrees_with_the_reference() {
    let count = program_count(250);
    let outcomes = each_program(&options(5, count), |program| {
        let text = print_classic(&program);
        match (verdict(&text), second_opinion(&text)) {
            (Err(code), _) if code == "limit" => ("beyond the reference's budget", None),
            (_, Err(Unjudged::TooLarge)) => ("beyond the second evaluator's budget", None),
            (Ok(first), Ok(second)) if first == second => ("agreed", None),
            (first, second) => ("disagreed", Some(format!("{text}reference: {first:?}\nsecond evaluator: {second:?}"))),
        }
    });
    let mut tally = BTreeMap::new();
    outcomes.iter().for_each(|(outcome, _)| *tally.entry(*outcome).or_insert(0) += 1);
    println!("{count} programs: {tally:?}");
    assert_none(outcomes.into_iter().filter_map(|(_, complaint)| complaint));
    assert!(tally["agreed"] * 100 >= count * 98, "too few programs were judged: {tally:?}");
}

#[test]
fn the_second_evaluator_gives_results_worked_out_by_hand() {
    let edges = "def e = (1, 2); (2, 3); (3, 3)\n";
    for (program, expected) in [
        ("def output(z) = exists(y: z = y * 2 and exists(x: y = x + 1 and e(x, 3)))", "(6)\n(8)\n"),
        ("def output(x) = e(x, _) and not e(_, x)", "(1)\n"),
        ("def output(x) = e(_, x) and forall(y: e(y, x) implies y < x)", "(2)\n"),
        ("def output[y] = count[x: e(x, y)]", "(2, 1)\n(3, 2)\n"),
        ("def t = e; t . e  def output = t[1]", "(2)\n(3)\n"),
        ("def output = e[3] <++ 7; e[4] <++ 8", "(3)\n(8)\n"),
        ("def output(x) = e(x - 1, 2)", "(2)\n"),
    ] {
        assert_eq!(second_opinion(&format!("{edges}{program}")).as_deref(), Ok(expected), "{program}");
    }
}

#[test]
fn the_second_evaluator_shows_an_infinite_result_by_a_stranger() {
    let program = tree::parsed("def output(x) = not {1; 2}(x)").expect("well formed");
    assert_eq!(brute::output(&program), Ok([vec![brute::stranger()]].into()));
}
