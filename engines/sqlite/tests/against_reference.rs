//! Runs the harness's commands on the engine's real binary.
//!
//! Cargo gives a test only the binaries of its own package, so this one doubles as the `relspec` command.

use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Trial};

const AS_RELSPEC: &str = "RUN_AS_RELSPEC";

fn main() -> ExitCode {
    if std::env::var_os(AS_RELSPEC).is_some() {
        return relspec::internals::main();
    }
    let tests: [(&str, fn()); _] = [
        ("the_suite_shows_no_difference", the_suite_shows_no_difference),
        ("edges_are_answered_or_declined_as_stated", edges_are_answered_or_declined_as_stated),
        ("primitives_agree_on_values_of_every_type", primitives_agree_on_values_of_every_type),
        ("arithmetic_agrees_on_extreme_numbers", arithmetic_agrees_on_extreme_numbers),
        ("generated_programs_show_no_difference", generated_programs_show_no_difference),
    ];
    let trial = |(name, test): (&str, fn())| {
        Trial::test(name, move || {
            test();
            Ok(())
        })
    };
    libtest_mimic::run(&Arguments::from_args(), tests.map(trial).into()).exit_code()
}

/// Runs a command that must succeed, with the engine file's settings and this build of the engine.
fn relspec(arguments: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let command = format!("command: ['{}']", env!("CARGO_BIN_EXE_relspec-sqlite").replace('\'', "''"));
    let lines = include_str!("../engine.yaml").lines();
    let file: Vec<_> = lines.map(|line| if line.starts_with("command:") { &command } else { line }).collect();
    // The edges hold cases that expect `limit`, and here they must reach the engine.
    std::fs::write(folder.path().join("engine.yaml"), file.join("\n").replace(" limits,", "")).unwrap();

    let mut relspec = Command::new(std::env::current_exe().unwrap());
    relspec.env(AS_RELSPEC, "1").args(arguments).args(["--strict", "--timeout=120", "--engine-file"]);
    let ran = relspec.arg(folder.path().join("engine.yaml")).output().unwrap();
    let (stdout, stderr) = (String::from_utf8(ran.stdout).unwrap(), String::from_utf8_lossy(&ran.stderr));
    assert!(ran.status.success(), "{stdout}{stderr}");
    stdout
}

/// How many cases passed and how many were skipped, in a run with no failure.
fn passed_and_skipped(arguments: &[&str]) -> (u64, u64) {
    let stdout = relspec(arguments);
    let totals =
        stdout.lines().last().and_then(|line| line.strip_suffix(" skipped")?.split_once(" passed, 0 failed, "));
    let (passed, skipped) = totals.unwrap_or_else(|| panic!("no totals end this output:\n{stdout}"));
    (passed.parse().unwrap(), skipped.parse().unwrap())
}

fn diff(programs: impl IntoIterator<Item = String>) -> (u64, u64) {
    let folder = tempfile::tempdir().unwrap();
    for (number, program) in programs.into_iter().enumerate() {
        std::fs::write(folder.path().join(format!("p{number}.rel")), program).unwrap();
    }
    passed_and_skipped(&["diff", folder.path().to_str().unwrap()])
}

fn the_suite_shows_no_difference() {
    let (passed, _) = passed_and_skipped(&["diff"]);
    assert!(passed >= 1300, "only {passed} cases were compared");
}

fn generated_programs_show_no_difference() {
    let stdout = relspec(&["fuzz", "--seed=1", "--count=300"]);
    let agreed = stdout.lines().find_map(|line| line.split_once(" agreed, 0 differed, ")?.0.parse::<u64>().ok());
    assert!(agreed >= Some(270), "too few programs were compared:\n{stdout}");
}

fn edges_are_answered_or_declined_as_stated() {
    let (_, skipped) = passed_and_skipped(&["check", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/edges.yaml")]);
    assert_eq!(skipped, 0);
}

/// Each program applies one primitive to every choice of arguments, none of which the engine may decline.
fn primitives_agree_on_values_of_every_type() {
    let sets = r#"
        def Ints = -7; -2; -1; 0; 1; 2; 3; 7
        def Others = ""; "2"; "é"; "aé😀b"; "b"; 'b'; '2'; :b; 2020-02-29
        def Texts = Ints; Others
        def Nonzero = -7; 1; 2; -2.5; 1.0; 0.1; 1e100; Others
        def All = Nonzero; 0; 0.0; 9007199254740993; 9007199254740992.0; 2019-12-31; 2020-02-29T10:00:00Z;
            2021-01-01T00:00:00Z; boolean_true; boolean_false; missing
    "#;
    let table = [
        ("a in All", "Any Int Float Number Char String RelName Date DateTime Missing abs num_chars char"),
        ("a in Nonzero", "negate"),
        ("a in Texts", "string"),
        ("a in All, b in All", "eq neq lt gt lt_eq gt_eq minimum maximum add subtract char"),
        ("a in All, b in All", "contains starts_with ends_with"),
        ("a in Nonzero, b in Nonzero", "multiply divide"),
        ("a in Texts, b in Texts", "trunc_divide floor_divide remainder modulo power concat"),
        ("a in Others, b in Texts, c in Texts", "substring"),
        ("a in Ints, b in Ints, c in Texts", "range"),
        ("a in Ints, b in Ints, c in Ints, d in Ints", "range"),
    ];
    let applications = table.iter().flat_map(|(bindings, names)| {
        let arguments = ["a", "b", "c", "d"][..bindings.split(',').count()].join(", ");
        names.split(' ').map(move |name| format!("[{bindings}] = {name}[{arguments}]"))
    });
    let aggregates = ["count", "sum", "product", "min", "max", "sort", "reverse_sort", "enumerate"].map(|name| {
        let values = if name == "product" { "Nonzero" } else { "All" };
        format!("[a in {values}, b in {values}] = {name}[{{(1, a); (1, b); (2, b)}}]")
    });
    let backwards = ["add(a, x, b)", "add(x, a, b)", "subtract(a, x, b)", "subtract(x, a, b)"]
        .map(|formula| format!("(a in Nonzero, b in {{0; 3; 0.3; \"b\"}}, x) = {formula}"));
    let rules = applications.chain(aggregates).chain(backwards);
    assert_eq!(diff(rules.map(|rule| format!("{sets}\ndef output{rule}"))).1, 0);
}

/// One pair a program, since the engine declines a whole program for one overflow.
fn arithmetic_agrees_on_extreme_numbers() {
    let numbers = ["-9223372036854775808", "9223372036854775807", "-1", "0", "0.0", "-1e308", "1e-320", "(1 / 0)"];
    let names = ["add", "subtract", "multiply", "divide", "floor_divide", "modulo", "power"];
    let pairs = numbers.iter().flat_map(|a| numbers.map(|b| format!("{a}, {b}")));
    let (passed, skipped) = diff(pairs.flat_map(|pair| names.map(|name| format!("def output = {name}[{pair}]"))));
    assert!(passed > skipped, "{passed} passed and {skipped} were declined");
}
