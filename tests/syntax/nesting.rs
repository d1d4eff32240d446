//! Deep and long programs. A parser that backtracks or recurses without a bound hangs or overflows on these.

use rel_reference::{Code, Dialect, Limits, Program};

/// What stands before and after the innermost expression, once for each level.
const NESTINGS: &[(&str, &str)] = &[
    ("(", ")"),
    ("{", "}"),
    ("(1, ", ",)"),
    ("f[", "]"),
    ("f(1, ", ")"),
    ("#(", ")"),
    ("\"a%(", ")\""),
    ("\"\"\"a%(", ")\"\"\""),
    ("(x: ", ")"),
    ("(x in ", ": x)"),
    ("((x where ", "): x)"),
    ("(x for x in ", ")"),
    ("exists(x: ", ")"),
    ("forall(x in ", ": x)"),
    ("if ", " then 1 else 2 end"),
    ("if true then 1 else ", " end"),
    ("x: ", ""),
    ("exists x: ", ""),
    ("x from x where exists x: ", ""),
    ("not ", ""),
    ("-", ""),
    ("2 ^ ", ""),
    ("x implies ", ""),
    ("", " + 1"),
    ("", " . r"),
    ("", "[1]"),
    ("", " from x"),
    ("", " for x"),
];

fn error(program: Program) -> Option<Code> {
    program.lint_syntax().error().map(|error| error.code())
}

fn nested((before, after): (&str, &str), levels: usize, innermost: &str) -> Program {
    Program::from_text(&format!("def output = {}{innermost}{}", before.repeat(levels), after.repeat(levels)))
}

#[test]
fn sixty_levels_parse() {
    for &nesting in NESTINGS {
        assert_eq!(error(nested(nesting, 60, "x")), None, "{nesting:?}");
    }
}

#[test]
fn an_error_under_sixty_levels_is_found() {
    for &nesting in NESTINGS {
        assert_eq!(error(nested(nesting, 60, "x x")), Some(Code::Syntax), "{nesting:?}");
    }
}

#[test]
fn nesting_past_the_limit_is_refused_on_the_smallest_stack() {
    let mut limits = Limits::default();
    limits.depth = 100;
    for &nesting in NESTINGS {
        for levels in [101, 10_000] {
            assert_eq!(error(nested(nesting, levels, "x").with_limits(limits)), Some(Code::Limit), "{nesting:?}");
        }
    }
}

#[test]
fn a_hundred_thousand_levels_are_refused() {
    for nesting in [("(", ")"), ("(", ""), ("not ", ""), ("", " + 1")] {
        assert_eq!(error(nested(nesting, 100_000, "x")), Some(Code::Limit), "{nesting:?}");
    }
    let modules = format!("{}{}", "module m ".repeat(100_000), "end ".repeat(100_000));
    assert_eq!(error(Program::from_text(&modules)), Some(Code::Limit));
    let abstractions = format!("def output {{{}x}}", "[x]: ".repeat(10_000));
    assert_eq!(error(Program::from_text(&abstractions).with_dialect(Dialect::Modern)), Some(Code::Limit));
}

#[test]
fn nesting_just_under_the_limit_fits_the_stack() {
    for nesting in [("(", ")"), ("f[", "]"), ("\"a%(", ")\""), ("(x in ", ": x)"), ("if ", " then 1 else 2 end")] {
        assert_eq!(error(nested(nesting, 1_990, "x")), None, "{nesting:?}");
    }
}

#[test]
fn lists_are_flat() {
    for separator in [", ", "; ", " and ", " or ", " < "] {
        assert_eq!(error(Program::from_text(&["(1, x)"; 10_000].join(separator))), None, "{separator}");
    }
}
